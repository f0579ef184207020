//! Small graphs on which a saturated sum of pairs, if it were compared as an exact one, would give a longer route.

use lightedge::{Digraph, Error, RouteIndex};

#[test]
fn a_sum_that_saturates_only_backwards_does_not_mislead_a_route() {
    for (direct, shortest) in [(50, 50), (110, 100)] {
        let edges =
            [("s", "a", (1u32, -100i8)), ("a", "b", (1, 100)), ("b", "t", (1, 100)), ("s", "t", (3, direct))];
        assert_eq!(
            Digraph::from_edges(edges).unwrap().route(&"s", &"t").unwrap().unwrap().distance(),
            (3, shortest)
        );
    }
}

#[test]
fn an_index_keeps_a_way_whose_second_part_overflows() {
    let edges = [(1, 3, (1u32, 200u8)), (2, 3, (3, 100)), (2, 1, (1, 180))];
    let index = RouteIndex::new(Digraph::from_indexed(0..5u32, edges).unwrap()).unwrap();
    assert!(matches!(index.route(&2, &3), Err(Error::DistanceOverflow(_))));
    assert_eq!(index.verify(), Ok(()));
}

#[test]
fn astar_does_not_go_on_from_a_saturated_distance_whatever_the_estimate_adds_to_it() {
    let edges = [(0, 2, (3u32, -60i8)), (2, 3, (2, -100)), (3, 4, (1, 100)), (2, 4, (3, 20))];
    let graph = Digraph::from_edges(edges).unwrap();
    for at_3 in [(0, 0), (1, 100)] {
        let path = graph.astar(&0, |&node| if node == 3 { at_3 } else { (0, 0) }, |&node| node == 4);
        assert_eq!(path, Err(Error::DistanceOverflow("3".into())));
    }
}

#[test]
fn a_saturated_distance_passes_no_certificate() {
    let edges = [("s", "a", (1u32, 200u8)), ("a", "t", (1, 100)), ("a", "t", (1, 250))];
    let graph = Digraph::from_edges(edges).unwrap();
    for last_edge in [1, 2] {
        let rows = [(&"s", (0, 0), None), (&"a", (1, 200), Some(0)), (&"t", (2, 255), Some(last_edge))];
        let refusal = graph.paths().from(&"s").verify(rows).unwrap_err().to_string();
        assert!(refusal.contains(r#""t" is at (2, 255), where a sum stops"#), "{refusal}");
        assert!(graph.paths().from(&"s").verify_route([0, last_edge]).is_err());
    }
}
