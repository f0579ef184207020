//! Nodes that are points, and the distances that TSPLIB defines between them.

/// The coordinates of an [`EdgeList`](super::EdgeList)'s nodes, in the order of their indexes.
#[derive(Debug)]
pub struct PointList {
    pub(crate) coordinates: Vec<f64>,
    pub(crate) dimensions: usize,
    pub(crate) lines: Vec<u64>,
    pub(crate) geometry: Geometry,
}

/// What a file says about the distances of its points. All but the first two are TSPLIB's, which are whole numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Geometry {
    /// It says nothing.
    Unstated,
    /// Its columns are named as latitude and longitude. The coordinates come in that order.
    Globe,
    /// `EUC_2D` and `EUC_3D`: Euclidean distances, rounded to the nearest.
    Euclidean,
    /// `CEIL_2D`: Euclidean distances, rounded up.
    Ceiling,
    /// `ATT`: Euclidean distances divided by √10, rounded up.
    Att,
    /// `MAN_2D` and `MAN_3D`: Manhattan distances, rounded to the nearest.
    Manhattan,
    /// `MAX_2D` and `MAX_3D`: the greatest difference of a coordinate, rounded to the nearest.
    Maximum,
    /// `GEO`: kilometres on TSPLIB's sphere. The coordinates are latitude and longitude, in decimal degrees.
    Geographic,
}

impl PointList {
    /// The coordinates, row by row.
    pub fn coordinates(&self) -> &[f64] {
        &self.coordinates
    }

    /// How many coordinates each point has.
    pub fn dimensions(&self) -> usize {
        self.dimensions
    }

    /// What the file says about distances.
    pub fn geometry(&self) -> Geometry {
        self.geometry
    }

    /// The line that a point stands on, counted from 1.
    ///
    /// # Panics
    /// If there is no such point.
    pub fn line(&self, point: u32) -> u64 {
        self.lines[point as usize]
    }

    /// The distance between two points, if the file's format defines one.
    ///
    /// # Panics
    /// If there is no such point.
    pub fn stated_distance(&self, a: u32, b: u32) -> Option<f64> {
        let [a, b] =
            [a, b].map(|point| &self.coordinates[point as usize * self.dimensions..][..self.dimensions]);
        let differences = || a.iter().zip(b).map(|(a, b)| (a - b).abs());
        let squares = || differences().map(|difference| difference * difference).sum::<f64>();
        let nearest = |value: f64| (value + 0.5).floor();
        Some(match self.geometry {
            Geometry::Unstated | Geometry::Globe => return None,
            Geometry::Euclidean => nearest(squares().sqrt()),
            Geometry::Ceiling => squares().sqrt().ceil(),
            Geometry::Att => (squares() / 10.0).sqrt().ceil(),
            Geometry::Manhattan => nearest(differences().sum()),
            Geometry::Maximum => nearest(differences().fold(0.0, f64::max)),
            Geometry::Geographic => geographic(a, b),
        })
    }
}

/// By the formula of Reinelt's *TSPLIB 95*, with its own radius and its own value of π.
fn geographic(a: &[f64], b: &[f64]) -> f64 {
    #[expect(clippy::approx_constant, reason = "the format fixes these digits")]
    const PI: f64 = 3.141592;
    const RADIUS: f64 = 6378.388;
    let [latitude, longitude, other_latitude, other_longitude] =
        [a[0], a[1], b[0], b[1]].map(|degrees| PI * degrees / 180.0);
    let q1 = (longitude - other_longitude).cos();
    let (q2, q3) = ((latitude - other_latitude).cos(), (latitude + other_latitude).cos());
    (RADIUS * (0.5 * ((1.0 + q1) * q2 - (1.0 - q1) * q3)).clamp(-1.0, 1.0).acos() + 1.0).floor()
}
