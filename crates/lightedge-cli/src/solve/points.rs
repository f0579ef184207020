//! Puts a file's points to the `lightedge` crate.

use indicatif::ProgressBar;
use lightedge::Error;
use lightedge::points::{Metric, Points, minimum_spanning_tree_by_with_progress};
use lightedge_formats::{EdgeList, Geometry, PointList};

use super::refuse_past_memory;
use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::terminal;

/// Fewer coordinates than this are done before a bar could be seen.
const LONG_WORK: usize = 20_000;
/// About what a point costs, beside three copies of its coordinates.
const POINT_BYTES: usize = 110;

/// A file's points, and how their distances are measured.
struct Space<'a> {
    input: &'a Input,
    list: &'a PointList,
    /// Under a metric that orders the pairs as their distances do, if there is one.
    points: Option<Points>,
}

impl<'a> Space<'a> {
    fn new(input: &'a Input, list: &'a PointList, asked: Option<Metric>) -> Result<Self> {
        let metric = match (list.geometry(), asked) {
            (Geometry::Unstated, _) => Some(asked.unwrap_or_default()),
            (Geometry::Globe, _) => Some(asked.unwrap_or(Metric::GreatCircle)),
            (_, Some(_)) => {
                return Err(Failure::refused("a TSPLIB file defines its own distances, so drop --metric"));
            }
            (Geometry::Euclidean | Geometry::Ceiling | Geometry::Att, None) => Some(Metric::Euclidean),
            (Geometry::Manhattan, None) => Some(Metric::Manhattan),
            (_, None) => None,
        };
        refuse_past_memory(
            input,
            input.graph.names().len() * POINT_BYTES + 3 * size_of_val(list.coordinates()),
        )?;
        let mut space = Self { input, list, points: None };
        let points = metric.map(|metric| Points::with_metric(list.coordinates(), list.dimensions(), metric));
        space.points = points.transpose().map_err(|error| space.refusal(error))?;
        Ok(space)
    }

    fn distance(&self, a: u32, b: u32) -> f64 {
        let measured = || self.points.as_ref()?.distance(a as usize, b as usize);
        self.list.stated_distance(a, b).or_else(measured).unwrap_or(f64::NAN)
    }

    /// The library's error, with lines in the place of rows.
    fn refusal(&self, error: Error) -> Failure {
        let (file, line) = (&self.input.label, |point: usize| self.list.line(point as u32));
        match error {
            Error::InvalidPoint(point, flaw) if flaw.contains("latitude") => Failure::refused(format!(
                "{file}: line {}: the point has {flaw}; name the columns with --columns LATITUDE,LONGITUDE, or pass --metric euclidean",
                line(point)
            )),
            Error::InvalidDistance(a, b) => Failure::refused(format!(
                "{file}: the distance between the points on lines {} and {} overflows the limit of 1.7e308",
                line(a),
                line(b)
            )),
            error => error.into(),
        }
    }

    /// The ends of the edges of an optimal tree.
    fn tree(&self, maximum: bool, verify: bool) -> std::result::Result<Vec<[u32; 2]>, Error> {
        let is_long = self.list.coordinates().len() >= LONG_WORK;
        let bar =
            if is_long { terminal::progress("Finding the tree", Some(1)) } else { ProgressBar::hidden() };
        let report = |done: usize, all: usize| {
            bar.set_length(all as u64);
            bar.set_position(done as u64);
        };
        let ends = |(a, b, _): (usize, usize, f64)| [a as u32, b as u32];
        let check = |verdict: &dyn Fn() -> std::result::Result<(), lightedge::Violation>| {
            bar.set_message("Checking the certificate");
            if verify { verdict() } else { Ok(()) }
        };
        if let Some(points) = self.points.as_ref().filter(|_| !maximum) {
            let tree = points.minimum_spanning_tree_with_progress(report)?;
            check(&|| tree.verify())?;
            return Ok(tree.edges().map(ends).collect());
        }
        let (nodes, sign) =
            (Vec::from_iter(0..self.input.graph.names().len() as u32), if maximum { -1.0 } else { 1.0 });
        let tree = minimum_spanning_tree_by_with_progress(
            &nodes,
            |&a, &b| sign * self.distance(a.min(b), a.max(b)),
            report,
        )?;
        check(&|| tree.verify())?;
        Ok(tree.edges().map(ends).collect())
    }
}

/// If the input holds points, this gives it the edges of their optimal tree, and no others.
pub(crate) fn with_tree(input: Input, metric: Option<Metric>, maximum: bool, verify: bool) -> Result<Input> {
    let Some(list) = input.graph.points() else { return Ok(input) };
    let space = Space::new(&input, list, metric)?;
    let ends = space.tree(maximum, verify).map_err(|error| space.refusal(error))?;
    let edges = Vec::from_iter(ends.into_iter().map(|ends @ [a, b]| (ends, space.distance(a, b))));
    drop(space);
    linked(input, |graph| graph.with_edges(edges))
}

/// If the input holds points, this gives it an edge for each pair of them.
pub(crate) fn with_all_pairs(input: Input, metric: Option<Metric>) -> Result<Input> {
    let Some(list) = input.graph.points() else { return Ok(input) };
    let points = Space::new(&input, list, metric)?.points;
    let distance =
        |a: u32, b: u32| points.as_ref().and_then(|points| points.distance(a as usize, b as usize));
    linked(input, |graph| graph.with_all_pairs(|a, b| distance(a, b).unwrap_or(f64::NAN)))
}

fn linked(
    input: Input,
    link: impl FnOnce(EdgeList) -> std::result::Result<EdgeList, lightedge_formats::Error>,
) -> Result<Input> {
    Ok(Input { graph: link(input.graph).map_err(|error| Failure::in_file(&input.label, &error))?, ..input })
}
