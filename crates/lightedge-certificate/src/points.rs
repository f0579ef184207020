//! The judges of a minimum spanning tree of a complete graph whose edges are never listed. They are tested against
//! [`forest::check`](crate::forest::check), which is the one that is proved.
//!
//! A spanning tree is minimum exactly if no two points are nearer than the heaviest edge on the tree's path between them.
//! Both judges first put the points in the order of the leaves of the tree's dendrogram. That heaviest edge is then the
//! greatest of the merges that lie between the two points' places.

mod boxes;
mod leaves;
mod maxima;

use alloc::vec::Vec;

use lightedge_generic::Weight;

use leaves::Leaves;

/// What is wrong with a tree.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Fault {
    /// The edge at this position has an end that is no point.
    #[error("edge {0} has an end that is no point")]
    Foreign(usize),
    /// The edge at this position closes a cycle with lighter ones.
    #[error("edge {0} closes a cycle")]
    Cycle(usize),
    /// There are too few edges to connect the points.
    #[error("the edges do not connect all the points")]
    Unspanned,
    /// These two points are nearer than the heaviest edge on the tree's path between them.
    #[error("points {0} and {1} are nearer than an edge on the tree's path between them")]
    Nearer(u32, u32),
    /// The caller's coordinates, distances or order are not as documented.
    #[error("a coordinate or a distance is not a finite number, or the order does not list each point once")]
    Input,
}

/// How the differences of two points' coordinates add up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Norm {
    /// The sum of their squares, which orders pairs as their Euclidean distances do.
    Squares,
    /// The sum of their sizes.
    Manhattan,
}

/// The most dimensions that [`check`] takes.
pub const MOST_DIMENSIONS: usize = 8;

/// Judges a tree of points in a few dimensions, without looking at most pairs.
///
/// `coordinates` has the points row by row, and sums over them must not overflow. `order` lists each point once. It is only
/// a hint: the check is quick if each half of it, each quarter and so on holds points that are close together.
///
/// # Errors
/// The first fault that is found.
pub fn check(
    coordinates: &[f64],
    dimensions: usize,
    norm: Norm,
    order: &[u32],
    edges: &[(u32, u32)],
) -> Result<(), Fault> {
    if order.len().checked_mul(dimensions) != Some(coordinates.len())
        || !coordinates.iter().all(Weight::is_valid)
    {
        return Err(Fault::Input);
    }
    let judge = match (dimensions, norm) {
        (1..=2, Norm::Squares) => boxes::check::<2, true>,
        (3, Norm::Squares) => boxes::check::<3, true>,
        (4..=5, Norm::Squares) => boxes::check::<5, true>,
        (6..=MOST_DIMENSIONS, Norm::Squares) => boxes::check::<MOST_DIMENSIONS, true>,
        (1..=3, Norm::Manhattan) => boxes::check::<3, false>,
        (4..=MOST_DIMENSIONS, Norm::Manhattan) => boxes::check::<MOST_DIMENSIONS, false>,
        _ => return Err(Fault::Input),
    };
    judge(coordinates, dimensions, order, edges)
}

/// Judges a tree of the points `0..count` under any symmetric `distance`. It asks for the distance of every pair, and stores
/// none.
///
/// # Errors
/// The first fault that is found.
pub fn check_pairs<W: Weight>(
    count: u32,
    edges: &[(u32, u32)],
    distance: impl Fn(u32, u32) -> W,
) -> Result<(), Fault> {
    let Leaves { points, merges } = Leaves::of(count, edges.iter().copied(), &distance)?;
    for (place, &first) in points.iter().enumerate() {
        let mut heaviest: Option<&W> = None;
        for (&second, merge) in points[place + 1..].iter().zip(&merges[place..]) {
            let so_far = heaviest.filter(|&heaviest| heaviest >= merge).unwrap_or(merge);
            let between = distance(first, second);
            if !between.is_valid() {
                return Err(Fault::Input);
            } else if between < *so_far {
                return Err(Fault::Nearer(first, second));
            }
            heaviest = Some(so_far);
        }
    }
    Ok(())
}

/// Where each point stands in `order`, if that lists each point once.
fn places_in(order: &[u32]) -> Option<Vec<u32>> {
    let mut places = alloc::vec![u32::MAX; order.len()];
    for (place, &point) in (0..).zip(order) {
        let known = places.get_mut(point as usize).filter(|known| **known == u32::MAX)?;
        *known = place;
    }
    Some(places)
}
