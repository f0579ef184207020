//! Gives a list of points its edges.

use super::{Builder, EdgeList, Geometry, PointList};
use crate::error::{Error, Result};
use crate::limits::{self, PAIRED_POINTS};
use crate::number::Number;

impl EdgeList {
    /// The nodes' coordinates, if the file holds points. [`Options::keep_points`](crate::Options::keep_points) says when such a
    /// list has edges.
    pub fn points(&self) -> Option<&PointList> {
        self.points.as_ref()
    }

    /// Adds undirected edges with these ends and distances to a list of points. An edge's line is that of its later point.
    ///
    /// # Errors
    /// If the nodes are no points, an end is none of them, or a distance is not finite.
    pub fn with_edges(mut self, edges: impl IntoIterator<Item = ([u32; 2], f64)>) -> Result<Self> {
        let points = self.points.take().ok_or_else(|| Error::malformed("the nodes are no points"))?;
        let list = self.linked(edges, &points)?;
        Ok(Self { points: Some(points), ..list })
    }

    /// Adds an edge for every pair of points. Its weight is the distance that the file's format defines, or else `distance`.
    ///
    /// # Errors
    /// As for [`with_edges`](Self::with_edges), or if there are more than [`PAIRED_POINTS`].
    pub fn with_all_pairs(mut self, distance: impl Fn(u32, u32) -> f64) -> Result<Self> {
        let points = self.points.take().ok_or_else(|| Error::malformed("the nodes are no points"))?;
        if points.lines.len() > PAIRED_POINTS {
            return Err(limits::past(PAIRED_POINTS, "points in a list of all their pairs"));
        }
        let pairs =
            (0..points.lines.len() as u32).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
        let edges =
            pairs.map(|[a, b]| ([a, b], points.stated_distance(a, b).unwrap_or_else(|| distance(a, b))));
        let list = self.linked(edges, &points)?;
        Ok(Self { points: Some(points), ..list })
    }

    fn linked(self, edges: impl IntoIterator<Item = ([u32; 2], f64)>, points: &PointList) -> Result<Self> {
        let are_whole = !matches!(points.geometry, Geometry::Unstated | Geometry::Globe);
        let mut builder = Builder::reopen(self);
        for (ends @ [a, b], distance) in edges {
            let line =
                *points.lines.get(a.max(b) as usize).ok_or_else(|| Error::malformed("an end is no point"))?;
            if !distance.is_finite() {
                let earlier = points.line(a.min(b));
                return Err(Error::malformed(format!(
                    "the distance to the point on line {earlier} overflows"
                ))
                .at(line, ""));
            }
            let is_exact = are_whole && distance.fract() == 0.0 && distance.abs() < 1e30;
            let weight =
                if is_exact { Number::scaled(distance as i128, 0) } else { Number::rounded(distance) };
            builder.push(ends, weight, line, true)?;
        }
        builder.close()
    }
}
