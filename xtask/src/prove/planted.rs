//! Mistakes that cargo-mutants does not make, each of which a weaker proof or translator lets through.

/// `right` occurs once in the file, and `wrong` takes its place.
pub struct Planted {
    pub name: &'static str,
    pub file: &'static str,
    pub right: &'static str,
    pub wrong: &'static str,
}

const BELLMAN_FORD: &str = "crates/lightedge-generic/src/bellman_ford.rs";
const BORUVKA: &str = "crates/lightedge-generic/src/boruvka.rs";
const DIJKSTRA: &str = "crates/lightedge-generic/src/dijkstra.rs";
const KRUSKAL: &str = "crates/lightedge-generic/src/kruskal.rs";
const FOREST: &str = "crates/lightedge-certificate/src/forest.rs";
const PATHS: &str = "crates/lightedge-certificate/src/paths.rs";
const BALANCE: &str = "crates/lightedge-pst/src/red_black/balance.rs";
const NODE: &str = "crates/lightedge-pst/src/red_black/node.rs";
const UPDATE: &str = "crates/lightedge-pst/src/red_black/update.rs";
const PRIM: &str = "crates/lightedge-generic/src/prim.rs";
const SEARCH_TREE: &str = "crates/lightedge-pst/src/red_black/priority_search_tree.rs";
const HEAP: &str = "crates/lightedge/src/backend/packed/heap.rs";
const NODE_MAP: &str = "crates/lightedge/src/backend/packed/node_map.rs";
const CLASSES: &str = "crates/lightedge/src/backend/packed/union_find.rs";
const PARTITION: &str = "crates/lightedge/src/backend/persistent/partition.rs";
const SORTED: &str = "crates/lightedge/src/backend/persistent/sorted.rs";
const TABLE: &str = "crates/lightedge/src/backend/table.rs";
const LISTS: &str = "crates/lightedge/src/lists/numbered.rs";
const CUSTOMIZE: &str = "crates/lightedge-generic/src/index/customize.rs";
const PIECES: &str = "crates/lightedge-generic/src/index/pieces.rs";
const MEETING: &str = "crates/lightedge-generic/src/index/meeting.rs";
const SWEEP: &str = "crates/lightedge-generic/src/index/sweep.rs";

pub const PLANTED: &[Planted] = &[
    Planted {
        name: "an equal offer replaces a last edge, which lets a cycle of zero pass for a negative one",
        file: BELLMAN_FORD,
        right: "*known <= offer",
        wrong: "*known < offer",
    },
    Planted {
        name: "a sum that overflows is forgotten",
        file: BELLMAN_FORD,
        right: "self.aside.push(end);",
        wrong: "self.aside.push(node.clone());",
    },
    Planted {
        name: "a pick that closes a cycle is chosen",
        file: BORUVKA,
        right: "else { Step::Dropped }",
        wrong: "else { Step::Chose(inner, outer, edge) }",
    },
    Planted {
        name: "each node is its own component",
        file: BORUVKA,
        right: "component.push(self.partition.find(node));",
        wrong: "component.push(node);",
    },
    Planted {
        name: "a shortcut's halves are swapped",
        file: CUSTOMIZE,
        right: "(far_down as u32, near_up as u32)",
        wrong: "(near_up as u32, far_down as u32)",
    },
    Planted {
        name: "the pass from the top takes an arc the wrong way",
        file: CUSTOMIZE,
        right: "lengths[far_up].plus(&falling)",
        wrong: "lengths[far_up].plus(&rising)",
    },
    Planted {
        name: "an arc's second half is not kept",
        file: CUSTOMIZE,
        right: "needed[second as usize] = true;",
        wrong: "",
    },
    Planted {
        name: "a piece's first half is unpacked twice",
        file: PIECES,
        right: "pending.push(piece.1);",
        wrong: "pending.push(piece.0);",
    },
    Planted {
        name: "the search from a route's end goes up",
        file: MEETING,
        right: "climb(shape, metric, to, Direction::Down)",
        wrong: "climb(shape, metric, to, Direction::Up)",
    },
    Planted {
        name: "a sweep trusts the levels below the last target",
        file: SWEEP,
        right: "known = bottom + 1;",
        wrong: "known = known.max(bottom + 1);",
    },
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
    Planted {
        name: "a popped node keeps its place",
        file: HEAP,
        right: "self.places[node as usize] = 0;",
        wrong: "",
    },
    Planted {
        name: "the eighth child is never the least",
        file: HEAP,
        right: "lesser(entries, 6, 7)",
        wrong: "lesser(entries, 6, 6)",
    },
    Planted {
        name: "a gap in the array map counts as filled",
        file: NODE_MAP,
        right: "resize(new, Slot::Empty)",
        wrong: "resize(new, Slot::Filled)",
    },
    Planted {
        name: "a union leaves one root a root",
        file: CLASSES,
        right: "root_a, root_b] {",
        wrong: "root_a] {",
    },
    Planted {
        name: "a union links a node and not its root",
        file: PARTITION,
        right: "insert(smaller, larger)",
        wrong: "insert(b, larger)",
    },
    Planted {
        name: "edges are sorted heaviest first",
        file: SORTED,
        right: "order(&a.weight, &b.weight)",
        wrong: "order(&b.weight, &a.weight)",
    },
    Planted {
        name: "the way back leads nowhere",
        file: TABLE,
        right: "prepend(*to, (*from,",
        wrong: "prepend(*to, (*to,",
    },
    Planted {
        name: "Prim's list is read one way",
        file: LISTS,
        right: "edges, true)",
        wrong: "edges, false)",
    },
    Planted {
        name: "Prim's list answers with links",
        file: LISTS,
        right: "true), Names::Ids)",
        wrong: "true), Names::Links)",
    },
    Planted {
        name: "a clone of a queue is empty",
        file: SEARCH_TREE,
        right: "Self(self.0.clone())",
        wrong: "Self::new()",
    },
    Planted {
        name: "a removal counts twice",
        file: UPDATE,
        right: "saturating_sub(1)",
        wrong: "saturating_sub(2)",
    },
];
