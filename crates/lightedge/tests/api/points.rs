//! Trees of points and of items, and clusters.

use std::cell::Cell;

use lightedge::points::{Metric, Points, minimum_spanning_tree_by, minimum_spanning_tree_by_with_progress};
use lightedge::{Error, Graph};

/// With few `values`, points repeat and distances tie.
fn random_points(count: usize, dimensions: usize, values: u32) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed((count * dimensions) as u64);
    (0..count * dimensions).map(|_| f64::from(random.u32(..values)) / f64::from(values) * 90.0).collect()
}

fn distances(points: &Points) -> Result<Vec<f64>, Error> {
    let tree = points.minimum_spanning_tree()?;
    tree.verify()?;
    Ok(tree.edges().map(|(.., distance)| distance).collect())
}

#[test]
fn a_tree_of_points_weighs_what_the_forest_of_all_their_pairs_does() -> Result<(), Error> {
    let metrics = [Metric::Euclidean, Metric::Manhattan]
        .into_iter()
        .flat_map(|metric| (1..=10).chain([17]).map(move |dimensions| (metric, dimensions)));
    for (metric, dimensions) in metrics.chain([(Metric::GreatCircle, 2)]) {
        for (count, values) in [(0, 1), (1, 1), (2, 9), (40, 1), (70, 3), (150, 1 << 20)] {
            let points = Points::with_metric(&random_points(count, dimensions, values), dimensions, metric)?;
            let pairs = (0..count).flat_map(|b| (0..b).map(move |a| (a, b)));
            let graph = Graph::from_edges(pairs.map(|(a, b)| (a, b, points.distance(a, b).unwrap())))?;
            let expected = Vec::from_iter(graph.minimum_spanning_forest().edges().map(|edge| edge.weight()));
            assert_eq!(distances(&points)?, expected, "{metric:?}, {count} by {dimensions}");
        }
    }
    Ok(())
}

#[test]
fn many_points_give_one_tree_on_any_number_of_threads() {
    let points = Points::new(&random_points(30_000, 2, 150), 2).unwrap();
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| points.minimum_spanning_tree().unwrap())
    };
    let tree = on(3);
    assert!(tree.verify().is_ok() && tree.edges().eq(on(1).edges()));
}

#[test]
fn each_metric_has_its_known_distance() -> Result<(), Error> {
    let corner = [0.0, 0.0, 3.0, 4.0];
    assert_eq!(distances(&Points::new(&corner, 2)?)?, [5.0]);
    assert_eq!(distances(&Points::with_metric(&corner, 2, Metric::Manhattan)?)?, [7.0]);
    let on_globe = |places: &[f64]| distances(&Points::with_metric(places, 2, Metric::GreatCircle)?);
    let degree = 6371.0 * std::f64::consts::PI / 180.0;
    assert!((on_globe(&[0.0, 179.5, 0.0, -179.5])?[0] - degree).abs() < 1e-9);
    assert!((on_globe(&[90.0, 0.0, -90.0, 0.0])?[0] - 180.0 * degree).abs() < 1e-9);
    assert_eq!([on_globe(&[90.0, 10.0, 90.0, -70.0])?, on_globe(&[5.0, 180.0, 5.0, -180.0])?], [[0.0]; 2]);
    Ok(())
}

#[test]
fn huge_and_tiny_distances_are_exact_and_only_one_that_is_needed_overflows() -> Result<(), Error> {
    for unit in [2f64.powi(1000), 2f64.powi(-1000), 5e-324] {
        assert_eq!(distances(&Points::new(&[0.0, 0.0, 3.0 * unit, 4.0 * unit, 0.0, unit], 2)?)?[0], unit);
    }
    let far_apart = Points::new(&[-1.5e308, 0.0, 1.5e308], 1)?;
    assert_eq!(distances(&far_apart)?, [1.5e308; 2]);
    assert_eq!(far_apart.minimum_spanning_tree()?.total(), Err(Error::TotalOverflow));
    assert_eq!(distances(&Points::new(&[-1.5e308, 1.5e308], 1)?), Err(Error::InvalidDistance(0, 1)));
    Ok(())
}

#[test]
fn a_bad_point_is_named_by_its_row() {
    let refusal = |coordinates: &[f64], dimensions, metric| {
        Points::with_metric(coordinates, dimensions, metric).unwrap_err().to_string()
    };
    assert_eq!(
        refusal(&[0.0, 0.0, 1.0], 2, Metric::Euclidean),
        "the point in row 1 has a missing coordinate"
    );
    assert!(
        refusal(&[0.0, 1.0, f64::NAN], 1, Metric::Euclidean).contains("row 2 has a coordinate that is not")
    );
    assert!(refusal(&[f64::INFINITY], 1, Metric::Manhattan).contains("row 0"));
    assert!(refusal(&[0.0, 0.0, 91.0, 0.0], 2, Metric::GreatCircle).contains("row 1 has a latitude"));
    assert!(refusal(&[0.0; 3], 3, Metric::GreatCircle).contains("other coordinates"));
    assert!(refusal(&[], 0, Metric::Euclidean).contains("no coordinates"));
}

#[test]
fn a_distance_function_is_asked_once_for_each_pair_and_progress_rises_to_its_end() -> Result<(), Error> {
    let (items, calls, progress) =
        (Vec::from_iter((0..50i32).map(|item| item * 37 % 101)), Cell::new(0), Cell::new((0, 0)));
    let distance = |a: &i32, b: &i32| (calls.set(calls.get() + 1), (a - b).abs() - 3).1;
    let report = |done, all| assert!(progress.replace((done, all)).0 <= done);
    let tree = minimum_spanning_tree_by_with_progress(&items, distance, report)?;
    assert_eq!((calls.get(), progress.get().0), (50 * 49 / 2, progress.get().1));
    assert_eq!(tree.total()?, items.iter().max().unwrap() - 3 * 49);
    Ok(tree.verify()?)
}

#[test]
fn a_distance_function_that_fails_or_is_not_symmetric_is_seen() {
    let failing = minimum_spanning_tree_by(&[0.0, 1.0, 2.0, 3.0], |a: &f64, b: &f64| 1.0 / (a + b - 5.0));
    assert_eq!(failing.unwrap_err(), Error::InvalidDistance(2, 3));
    let one_way = minimum_spanning_tree_by(&[0, 2, 1], |a, b| if a < b { b - a } else { 9 }).unwrap();
    assert!(one_way.verify().is_err());
}

#[test]
fn a_dendrogram_labels_every_node_and_says_why_a_count_cannot_be_had() -> Result<(), Error> {
    let graph = Graph::new(["alone"], [("a", "b", 2), ("c", "d", -1), ("b", "c", 7), ("x", "y", 3)])?;
    let dendrogram = graph.forest().algorithm(lightedge::Algorithm::Prim).run()?.dendrogram();
    assert_eq!(dendrogram.cut_at(2)?, [0, 1, 1, 2, 2, 3, 4]);
    assert_eq!(dendrogram.cut_into(4)?, [0, 1, 1, 2, 2, 3, 3]);
    assert_eq!(dendrogram.linkage(), [(3, 4, -1, 2), (1, 2, 2, 2), (5, 6, 3, 2), (7, 8, 7, 4)]);
    assert_eq!(dendrogram.cut_into(2), Err(Error::TooFewClusters(2, 3)));
    assert_eq!(dendrogram.cut_into(8), Err(Error::TooManyClusters(8, 7)));
    assert_eq!(graph.forest().maximum().run()?.dendrogram().cut_at(3)?, [0, 1, 2, 2, 3, 4, 4]);
    assert_eq!(graph.minimum_spanning_tree(&"x")?.dendrogram().cut_at(9)?, [0, 1, 2, 3, 4, 5, 5]);
    let of_points = Points::new(&[0.0], 1)?.minimum_spanning_tree()?.dendrogram();
    assert!(matches!(of_points.cut_at(f64::NAN), Err(Error::InvalidCutOff(_))));
    Ok(())
}
