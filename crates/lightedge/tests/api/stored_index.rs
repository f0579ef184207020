//! Every stored index opens, and a damaged one is refused or still right.

use lightedge::{Digraph, Graph, Path, RouteIndex, UndirectedRouteIndex};
use serde_json::{Value, from_str, from_value, json, to_value};

use crate::random_edges;

type Index = RouteIndex<u32, u64>;

/// The graph of the fixtures called `town`: 36 crossings, and a few streets that are parallel or self-loops.
fn town() -> Vec<(u32, u32, u64)> {
    let streets = (0..36)
        .flat_map(|at| [(at, at + 1), (at + 6, at), (at, at * 7 % 36)])
        .filter(|&(a, b)| a.max(b) < 36);
    (0u64..).zip(streets).map(|(id, (from, to))| (from, to, id * id % 11)).collect()
}

fn assert_right(index: &Index) {
    let (graph, nodes) = (index.graph(), index.graph().nodes());
    assert_eq!(index.verify(), Ok(()));
    assert_eq!(index.distances().to_all(nodes), graph.distances().to_all(nodes));
    for to in nodes {
        let Some(route) = index.route(&nodes[0], to).unwrap() else { continue };
        assert_eq!(
            graph.paths().from(&nodes[0]).to(to).verify_route(route.into_owned().edges().to_vec()),
            Ok(())
        );
    }
}

fn has_hierarchy(index: &Index) -> bool {
    format!("{index:?}").contains("arcs: Some")
}

#[test]
fn a_stored_index_and_path_open_whole() {
    let stored_path = include_str!("../fixtures/path.json");
    let index: RouteIndex<String, u32> = from_str(include_str!("../fixtures/route_index.json")).unwrap();
    let path: Path<String, usize, u32> = from_str(stored_path).unwrap();
    let route = index.route("s", "t").unwrap().unwrap();
    assert_eq!(to_value(&route).unwrap()["edges"][0], json!({"id": 1, "from": "s", "to": "a", "weight": 1}));
    assert_eq!(route.into_owned(), path);
    assert_eq!(serde_json::to_string(&path).unwrap(), stored_path.trim());
    let refusal = from_str::<Path<String, usize, u32>>(&stored_path.replace("[1,2]", "[1]")).unwrap_err();
    assert!(refusal.to_string().contains("one node more"));
}

#[test]
fn both_forms_open_from_json_and_from_postcard() {
    let indexes: [Index; 4] = [
        from_str(include_str!("../fixtures/town_with_shortcuts.json")).unwrap(),
        postcard::from_bytes(include_bytes!("../fixtures/town_with_shortcuts.postcard")).unwrap(),
        from_str(include_str!("../fixtures/town.json")).unwrap(),
        postcard::from_bytes(include_bytes!("../fixtures/town.postcard")).unwrap(),
    ];
    for index in &indexes {
        assert!(*index.graph() == Digraph::from_indexed(0..36, town()).unwrap() && has_hierarchy(index));
        assert_right(index);
        assert_right(&postcard::from_bytes(&postcard::to_allocvec(index).unwrap()).unwrap());
    }
}

#[test]
fn an_older_form_whose_ranks_tie_opens() {
    let stored = include_str!("../fixtures/core_with_tied_ranks.json");
    let ranks: Vec<u32> = from_value(from_str::<Value>(stored).unwrap()["ranks"].take()).unwrap();
    assert!(ranks.iter().filter(|&rank| Some(rank) == ranks.iter().max()).count() > 1);
    let index: Index = from_str(stored).unwrap();
    assert!(has_hierarchy(&index));
    assert_right(&index);
}

#[test]
fn an_undirected_index_opens_as_that_and_as_nothing_else() {
    let stored = include_str!("../fixtures/town_undirected.json");
    let index: UndirectedRouteIndex<u32, u64> = from_str(stored).unwrap();
    let graph = Graph::from_indexed(0..36, town()).unwrap();
    assert!(
        *index.graph() == graph && index.distances().to_all(&[3, 20]) == graph.distances().to_all(&[3, 20])
    );
    assert_eq!(to_value(&index).unwrap(), from_str::<Value>(stored).unwrap());
    assert!(from_str::<Index>(stored).unwrap_err().to_string().contains("undirected"));
}

#[test]
fn opening_keeps_the_stored_order_and_does_not_look_for_another() {
    let chain = Digraph::from_indexed(0..9u32, (1..9).map(|node| (node - 1, node, 1u64))).unwrap();
    let mut form = to_value(RouteIndex::new(chain).unwrap()).unwrap();
    for ranks in [json!([0, 1, 2, 3, 4, 5, 6, 7, 8]), json!([])] {
        assert_ne!(form["ranks"], ranks);
        form["ranks"] = ranks;
        let index: Index = from_value(form.clone()).unwrap();
        assert_right(&index);
        assert_eq!(to_value(index).unwrap(), form);
    }
}

#[test]
fn an_index_with_any_ranks_or_shortcuts_is_still_right() {
    for mut random in (0..200).map(fastrand::Rng::with_seed) {
        let graph = Digraph::from_indexed(0..8, random_edges(random.u64(..), 8, 18, 4)).unwrap();
        let mut ranks = Vec::from_iter(0..8);
        random.shuffle(&mut ranks);
        let mut shortcuts = Vec::new();
        match random.u8(..6) {
            0 => ranks[random.usize(..8)] = random.choice([0, 7, 8, u32::MAX]).unwrap(),
            1 => ranks.retain(|&rank| rank < 7),
            2 => ranks.push(8),
            3 => shortcuts.push([random.u32(..), 0]),
            _ => {}
        }
        assert_right(&from_value(json!({"graph": graph, "ranks": ranks, "shortcuts": shortcuts})).unwrap());
    }
}

#[test]
fn a_damaged_graph_is_refused_with_its_cause() {
    let refusal = |edge: Value, ranks: Value| {
        let graph = json!({"directed": true, "nodes": [0, 1], "edges": [edge]});
        from_value::<RouteIndex<u8, i8>>(json!({"graph": graph, "ranks": ranks, "shortcuts": []}))
            .unwrap_err()
            .to_string()
    };
    for ranks in [json!([0, 1]), json!([0, 0]), json!([])] {
        assert!(refusal(json!([0, 1, -9]), ranks.clone()).contains("negative"));
        assert!(refusal(json!([0, 2, 9]), ranks).contains("not in the list of nodes"));
    }
}

/// With the centre lowest, every two leaves would need an arc: five billion of them.
#[test]
fn ranks_that_would_exhaust_memory_are_replaced() {
    let star = Digraph::from_indexed(0..100_000u32, (1..100_000).map(|leaf| (0, leaf, 1u64))).unwrap();
    let form = json!({"graph": star, "ranks": Vec::from_iter(0..100_000), "shortcuts": []});
    let index: Index = from_value(form).unwrap();
    assert!(has_hierarchy(&index) && index.distance(&0, &77_777) == Ok(Some(1)));
}

#[test]
fn an_index_that_left_out_a_shortcut_for_a_saturated_sum_gives_no_longer_route() {
    let stored = include_str!("../fixtures/route_index_of_pairs.json");
    let index: RouteIndex<u32, (u32, u8)> = from_str(stored).unwrap();
    assert!(index.verify().is_ok() && index.graph().edges().count() == 3);
    assert!(matches!(index.route(&2, &3), Err(lightedge::Error::DistanceOverflow(_))));
}
