//! Points, and the distances between them.

use std::sync::Arc;

use crate::Error;
use crate::error::narrow;

const EARTH_RADIUS_KM: f64 = 6371.0;

/// The largest coordinate is scaled to about this power of two. No sum of squares can then overflow, and the square of a
/// difference is lost only if that difference is below 10⁻³⁰⁰ of the largest coordinate.
const SCALED_EXPONENT: i32 = 480;

/// How the distance between two [`Points`] is measured.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Metric {
    /// The length of the straight line.
    #[default]
    Euclidean,
    /// The sum of the differences of the coordinates.
    Manhattan,
    /// Kilometres over a sphere of radius 6371 km. A point is a latitude and then a longitude, in degrees.
    GreatCircle,
}

/// Points with a metric, numbered from 0. Repeated points are ordinary. A clone shares the coordinates.
#[derive(Clone, Debug)]
pub struct Points {
    /// The coordinates times `scale`. Places on the globe are unit vectors, whose chords are ordered as their arcs are.
    pub(super) scaled: Arc<[f64]>,
    pub(super) dimensions: usize,
    pub(super) metric: Metric,
    /// A power of two, so that scaling rounds nothing.
    scale: f64,
}

impl Points {
    /// Takes a copy of the `coordinates`, which come row by row, with `dimensions` for each point. Distances are Euclidean.
    ///
    /// # Errors
    /// [`Error::InvalidPoint`] names the first point that lacks a coordinate, or has one that is NaN or infinite.
    pub fn new(coordinates: &[f64], dimensions: usize) -> Result<Self, Error> {
        Self::with_metric(coordinates, dimensions, Metric::Euclidean)
    }

    /// Like [`new`](Self::new), under any metric.
    ///
    /// # Errors
    /// As for `new`. On the globe, a point must also have two coordinates, and a latitude from −90 to 90.
    pub fn with_metric(coordinates: &[f64], dimensions: usize, metric: Metric) -> Result<Self, Error> {
        if dimensions == 0 {
            return Err(Error::InvalidPoint(0, "no coordinates"));
        }
        for (point, row) in coordinates.chunks(dimensions).enumerate() {
            narrow(point)?;
            flaw_of(row, dimensions, metric).map_or(Ok(()), |flaw| Err(Error::InvalidPoint(point, flaw)))?;
        }
        let on_sphere: Vec<f64>;
        let (values, dimensions) = if metric == Metric::GreatCircle {
            on_sphere = coordinates.chunks(2).flat_map(|row| unit_vector(row[0], row[1])).collect();
            (&on_sphere[..], 3)
        } else {
            (coordinates, dimensions)
        };
        let largest = values.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
        let exponent = (largest.to_bits() >> 52) as i32 - 1023;
        let scale = f64::from_bits(((1023 + (SCALED_EXPONENT - exponent).min(1000)) as u64) << 52);
        Ok(Self { scaled: values.iter().map(|value| value * scale).collect(), dimensions, metric, scale })
    }

    /// How many points there are.
    pub fn len(&self) -> usize {
        self.scaled.len() / self.dimensions
    }

    /// Whether there are no points.
    pub fn is_empty(&self) -> bool {
        self.scaled.is_empty()
    }

    /// The distance between two points, which is infinite if it overflows. It is `None` if either number is no point's.
    pub fn distance(&self, a: usize, b: usize) -> Option<f64> {
        (a.max(b) < self.len()).then(|| self.distance_of(self.measure(a as u32, b as u32)))
    }

    pub(super) fn has_squares(&self) -> bool {
        self.metric != Metric::Manhattan
    }

    pub(super) fn row(&self, point: u32) -> &[f64] {
        &self.scaled[point as usize * self.dimensions..][..self.dimensions]
    }

    /// A number that orders pairs as their distances do, and is quicker to compute.
    #[inline]
    pub(super) fn measure(&self, a: u32, b: u32) -> f64 {
        match self.has_squares() {
            true => sum_over(self.row(a), self.row(b), |difference| difference * difference),
            false => sum_over(self.row(a), self.row(b), f64::abs),
        }
    }

    pub(super) fn distance_of(&self, measure: f64) -> f64 {
        match self.metric {
            Metric::Euclidean => measure.sqrt() / self.scale,
            Metric::Manhattan => measure / self.scale,
            Metric::GreatCircle => {
                2.0 * EARTH_RADIUS_KM * (measure.sqrt() / self.scale / 2.0).min(1.0).asin()
            }
        }
    }
}

/// Up to eight terms are added in order, as the k-d tree and its certificate add them. Longer rows are added in eight lanes,
/// which the compiler turns into vector instructions.
#[inline]
fn sum_over(a: &[f64], b: &[f64], term: impl Fn(f64) -> f64) -> f64 {
    let ((blocks_a, rest_a), (blocks_b, rest_b)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut lanes = [0.0; 8];
    for (block_a, block_b) in blocks_a.iter().zip(blocks_b) {
        (0..8).for_each(|lane| lanes[lane] += term(block_a[lane] - block_b[lane]));
    }
    lanes.into_iter().chain(rest_a.iter().zip(rest_b).map(|(a, b)| term(a - b))).sum()
}

fn flaw_of(row: &[f64], dimensions: usize, metric: Metric) -> Option<&'static str> {
    let is_on_globe = metric == Metric::GreatCircle;
    match row {
        _ if row.len() < dimensions => Some("a missing coordinate"),
        _ if row.iter().any(|value| !value.is_finite()) => Some("a coordinate that is not a finite number"),
        [latitude, _] if is_on_globe && latitude.abs() > 90.0 => {
            Some("a latitude that is not between -90 and 90")
        }
        _ if is_on_globe && dimensions != 2 => Some("other coordinates than a latitude and a longitude"),
        _ => None,
    }
}

/// A pole has one vector whatever its longitude, and so has the meridian of 180° and −180°.
fn unit_vector(latitude: f64, longitude: f64) -> [f64; 3] {
    let (height, radius) = latitude.to_radians().sin_cos();
    let radius = if latitude.abs() == 90.0 { 0.0 } else { radius };
    let longitude = if longitude > -180.0 && longitude <= 180.0 {
        longitude
    } else {
        180.0 - (180.0 - longitude).rem_euclid(360.0)
    };
    let (east, front) = longitude.to_radians().sin_cos();
    [radius * front, radius * east, height]
}
