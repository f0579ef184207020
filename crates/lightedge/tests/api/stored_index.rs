//! A stored index opens only if it passes its certificate.

use lightedge::{Digraph, Path, RouteIndex};
use lightedge_spec::routes::Hierarchy;
use lightedge_spec::{self as spec, Edge};
use serde_json::{Value, from_str, from_value, json, to_string, to_value};

use crate::random_edges;

const INDEX: &str = include_str!("../fixtures/route_index.json");
const PATH: &str = include_str!("../fixtures/path.json");

#[test]
fn a_stored_index_and_path_open_whole() {
    let (index, path): (RouteIndex<String, u32>, Path<String, usize, u32>) =
        (from_str(INDEX).unwrap(), from_str(PATH).unwrap());
    let route = index.route("s", "t").unwrap().unwrap();
    assert_eq!(to_value(&route).unwrap()["edges"][0], json!({"id": 1, "from": "s", "to": "a", "weight": 1}));
    assert_eq!(route.into_owned(), path);
    assert_eq!([to_string(&index).unwrap(), to_string(&path).unwrap()], [INDEX.trim(), PATH.trim()]);
    assert!(
        from_str::<Path<String, usize, u32>>(&PATH.replace("[1,2]", "[1]"))
            .unwrap_err()
            .to_string()
            .contains("one node more")
    );
}

#[test]
fn a_damaged_index_is_refused_with_its_cause() {
    let refusal = |old: &str, new: &str| {
        from_str::<RouteIndex<String, i32>>(&INDEX.replace(old, new)).unwrap_err().to_string()
    };
    assert!(
        refusal("[[1,2]]", "[]")
            .starts_with(r#"`valleys` fails: no shortcut or other way replaces "s" to "a" to "t""#)
    );
    assert!(
        ["[[2,1]]", "[[1,3]]", "[[1,9]]", "[[1,2],[0,2]]"]
            .iter()
            .all(|new| refusal("[[1,2]]", new).starts_with("`shortcuts`"))
    );
    assert!(
        ["[1,2]", "[1,1,0,9]", "[0,1,0]"].iter().all(|new| refusal("[1,2,0]", new).starts_with("`ranks`"))
    );
    assert!(refusal("[0,1,9]", "[0,1,-9]").contains("negative"));
}

/// Level 1's view of a stored form, unless a shortcut is no valley of earlier arcs or an arc's ends are ranked alike.
fn at_level_1(graph: &spec::Digraph, form: &Value) -> Option<Hierarchy> {
    let (ranks, shortcuts): (Vec<usize>, Vec<[usize; 2]>) =
        (from_value(form["ranks"].clone()).ok()?, from_value(form["shortcuts"].clone()).ok()?);
    let (mut arcs, mut hierarchy) =
        (Vec::from_iter(graph.edges().iter().copied()), Hierarchy::new(graph, ranks.clone()));
    for [down, up] in shortcuts {
        let [down, up] = [*arcs.get(down)?, *arcs.get(up)?];
        (down.to == up.from && ranks[down.to] < ranks[down.from].min(ranks[up.to]))
            .then(|| hierarchy.add_shortcut([down, up]))?;
        arcs.push(Edge { to: up.to, weight: down.weight + up.weight, ..down });
    }
    let is_apart = |arc: &Edge| {
        arc.from == arc.to || ranks[arc.from] != ranks[arc.to] || ranks.iter().max() == Some(&ranks[arc.to])
    };
    arcs.iter().all(is_apart).then_some(hierarchy)
}

/// The form with one shortcut removed or changed, or one rank.
fn damaged(form: &Value, edges: usize) -> Vec<Value> {
    let shortcuts: Vec<[usize; 2]> = from_value(form["shortcuts"].clone()).unwrap();
    let with = |key: &str, value: Value| {
        let mut form = form.clone();
        form[key] = value;
        form
    };
    let mut forms = Vec::new();
    for at in 0..shortcuts.len() {
        let renumbered =
            shortcuts.iter().map(|halves| halves.map(|half| half - usize::from(half > edges + at)));
        forms.push(with(
            "shortcuts",
            renumbered
                .enumerate()
                .filter(|(other, _)| *other != at)
                .map(|(_, halves)| json!(halves))
                .collect(),
        ));
        for (half, arc) in (0..edges + shortcuts.len()).map(|arc| (arc % 2, arc)) {
            let mut changed = shortcuts.clone();
            changed[at][half] = arc;
            forms.push(with("shortcuts", json!(changed)));
        }
    }
    for (node, rank) in (0..6).flat_map(|node| [0, 2, 4, 9].map(|rank| (node, rank))) {
        let mut ranks = form["ranks"].clone();
        ranks[node] = rank.into();
        forms.push(with("ranks", ranks));
    }
    forms
}

#[test]
fn a_changed_index_opens_exactly_if_level_1_accepts_it_and_then_every_route_is_right() {
    let mut seen = [0; 3];
    for seed in 0..25 {
        let edges = random_edges(seed, 6, 13, 4);
        let graph = spec::Digraph::new(
            0..6,
            Edge::list(edges.iter().map(|&(a, b, weight)| (a as usize, b as usize, weight.into()))),
        );
        let form = to_value(RouteIndex::new(Digraph::from_indexed(0..6, edges).unwrap()).unwrap()).unwrap();
        for form in damaged(&form, 13) {
            let (abstractly, opened) =
                (at_level_1(&graph, &form), from_value::<RouteIndex<usize, u64>>(form.clone()));
            assert_eq!(
                abstractly.as_ref().is_some_and(|hierarchy| hierarchy.open_valley().is_none()),
                opened.is_ok(),
                "{form}"
            );
            seen[usize::from(abstractly.is_some()) + usize::from(opened.is_ok())] += 1;
            for (index, from) in opened.iter().flat_map(|index| (0..6).map(move |from| (index, from))) {
                let found =
                    (0..6).filter_map(|to| Some((to, index.route(&from, &to).unwrap()?.distance().into())));
                assert!(found.eq(graph.distances(&[from].into())), "{form}");
            }
        }
    }
    assert!(seen.iter().all(|&count| count > 50), "{seen:?}");
}

#[test]
fn a_large_index_is_checked_too() {
    let chain = (1..70_000).map(|node| (node - 1, node, 1));
    let mut form =
        to_value(RouteIndex::new(Digraph::from_indexed(0..70_000, chain).unwrap()).unwrap()).unwrap();
    assert!(form["shortcuts"].as_array_mut().unwrap().pop().is_some());
    assert!(from_value::<RouteIndex<u32, u32>>(form).unwrap_err().to_string().starts_with("`valleys`"));
}

#[test]
fn an_index_that_left_out_a_shortcut_for_a_saturated_sum_is_prepared_anew() {
    let stored = include_str!("../fixtures/route_index_of_pairs.json");
    let index: RouteIndex<u32, (u32, u8)> = from_str(stored).unwrap();
    assert!(index.verify().is_ok() && index.graph().edges().count() == 3);
    assert!(matches!(index.route(&2, &3), Err(lightedge::Error::DistanceOverflow(_))));
}
