//! Mistakes that cargo-mutants does not make, each of which a weaker proof or translator lets through.

/// `right` occurs once in the file, and `wrong` takes its place.
pub struct Planted {
    pub name: &'static str,
    pub file: &'static str,
    pub right: &'static str,
    pub wrong: &'static str,
}

const DIJKSTRA: &str = "crates/lightedge-generic/src/dijkstra.rs";
const KRUSKAL: &str = "crates/lightedge-generic/src/kruskal.rs";
const FOREST: &str = "crates/lightedge-certificate/src/forest.rs";
const PATHS: &str = "crates/lightedge-certificate/src/paths.rs";
const BALANCE: &str = "crates/lightedge-pst/src/red_black/balance.rs";
const NODE: &str = "crates/lightedge-pst/src/red_black/node.rs";
const UPDATE: &str = "crates/lightedge-pst/src/red_black/update.rs";
const PRIM: &str = "crates/lightedge-generic/src/prim.rs";

pub const PLANTED: &[Planted] = &[
    Planted {
        name: "a clone of `over` is set",
        file: DIJKSTRA,
        right: "self.over = true;",
        wrong: "let _ = core::mem::replace(&mut self.over.clone(), true);",
    },
    Planted {
        name: "a bad edge's ends are swapped",
        file: DIJKSTRA,
        right: "{ from: node.clone(), to: end,",
        wrong: "{ to: node.clone(), from: end,",
    },
    Planted {
        name: "only a debug build finishes nodes",
        file: DIJKSTRA,
        right: "self.finished.insert(",
        wrong: "#[cfg(debug_assertions)] self.finished.insert(",
    },
    Planted {
        name: "offers that overflow are dropped",
        file: DIJKSTRA,
        right: "None => Arc::make_mut(self.aside.get_or_insert_default()).push((end, (node.clone(), edge))),",
        wrong: "None => {}",
    },
    Planted {
        name: "every step overflows",
        file: DIJKSTRA,
        right: "self.graph.prepare(",
        wrong: "if self.over { return Err(Error::Overflow(node)); } self.graph.prepare(",
    },
    Planted {
        name: "`until` forgets the cut-off",
        file: DIJKSTRA,
        right: "Self { target, within, ..self }",
        wrong: "Self { target, ..self }",
    },
    Planted { name: "paths are backwards", file: DIJKSTRA, right: "path.reverse();", wrong: "" },
    Planted {
        name: "Prim discards a root at each step",
        file: PRIM,
        right: "self.in_tree.insert(",
        wrong: "self.roots.next(); self.in_tree.insert(",
    },
    Planted {
        name: "`Prim::new` loses the first root",
        file: PRIM,
        right: "queue.lower(root, Weight::zero());",
        wrong: "",
    },
    Planted {
        name: "Prim takes the weights as zero",
        file: PRIM,
        right: "lower(end.clone(), weight)",
        wrong: "lower(end.clone(), Weight::zero())",
    },
    Planted {
        name: "two trees count as a basis",
        file: KRUSKAL,
        right: "self.classes <= 1",
        wrong: "self.classes <= 2",
    },
    Planted {
        name: "every edge unites two classes",
        file: KRUSKAL,
        right: "usize::from(united)",
        wrong: "usize::from(true)",
    },
    Planted {
        name: "a tie goes to the greater key",
        file: NODE,
        right: "min2(left, entry)",
        wrong: "min2(entry, left)",
    },
    Planted {
        name: "a new node is black",
        file: UPDATE,
        right: "node(&Leaf, new, Red, &Leaf)",
        wrong: "node(&Leaf, new, Black, &Leaf)",
    },
    Planted {
        name: "a deletion leaves a red root",
        file: UPDATE,
        right: "paint(Black, &without(&self.tree, key))",
        wrong: "without(&self.tree, key)",
    },
    Planted {
        name: "a rotation swaps two subtrees",
        file: BALANCE,
        right: "balance_right(t3, c, &paint(Red, t4))",
        wrong: "balance_right(t2, c, &paint(Red, t4))",
    },
    Planted {
        name: "last edges may form a circle",
        file: PATHS,
        right: "*earlier < *later",
        wrong: "*earlier <= *later",
    },
    Planted {
        name: "an overflow excuses a missing node",
        file: PATHS,
        right: "None => self.within.is_none() && self.horizon.is_none()",
        wrong: "None => false",
    },
    Planted {
        name: "a maximum is judged as a minimum",
        file: FOREST,
        right: "{ *other < *one }",
        wrong: "{ *one < *other }",
    },
    Planted {
        name: "an end that is no node causes a panic",
        file: FOREST,
        right: "*to < nodes &&",
        wrong: "*to <= nodes &&",
    },
];
