//! Where points stand in the picture.

use lightedge::points::Metric;
use lightedge_formats::{Geometry, PointList};

/// In pixels, with `y` growing downwards.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub(super) x: f64,
    pub(super) y: f64,
}

/// The least and the greatest of the values.
pub(super) fn extent(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::INFINITY, f64::NEG_INFINITY), |(least, greatest), value| {
        (least.min(value), greatest.max(value))
    })
}

/// The points to scale, with north or the second coordinate upwards, and a sentence that says so.
pub(super) fn of_points(points: &PointList, metric: Option<Metric>) -> (Vec<Place>, &'static str) {
    let rows = points.coordinates().chunks(points.dimensions());
    let is_on_globe = matches!(points.geometry(), Geometry::Globe | Geometry::Geographic)
        || metric == Some(Metric::GreatCircle);
    let (mut places, caption) = match points.dimensions() {
        2 if is_on_globe => {
            (on_map(points.coordinates()), "The points stand at their latitudes and longitudes.")
        }
        dimensions => {
            // Halves, so that the extent cannot overflow.
            let places =
                rows.map(|row| Place { x: row[0] / 2.0, y: -row.get(1).unwrap_or(&0.0) / 2.0 }).collect();
            (
                places,
                if dimensions > 2 {
                    "The points stand at their first two coordinates."
                } else {
                    "The points stand at their coordinates."
                },
            )
        }
    };
    let ((left, right), (top, bottom)) =
        (extent(places.iter().map(|place| place.x)), extent(places.iter().map(|place| place.y)));
    let (span, pixels) = (
        (right - left).max(bottom - top).max(f64::MIN_POSITIVE),
        if places.len() > 100 { 1400.0 } else { 900.0 },
    );
    places.iter_mut().for_each(|place| {
        *place = Place { x: (place.x - left) / span * pixels, y: (place.y - top) / span * pixels }
    });
    (places, caption)
}

/// An equirectangular map that is true at the middle latitude. It is cut at the widest gap between longitudes, so that points
/// on both sides of the date line stay together.
fn on_map(coordinates: &[f64]) -> Vec<Place> {
    let rows = || coordinates.as_chunks::<2>().0.iter();
    let mut longitudes = Vec::from_iter(rows().map(|[_, longitude]| longitude.rem_euclid(360.0)));
    longitudes.sort_by(f64::total_cmp);
    let before = longitudes.last().map(|last| last - 360.0).into_iter().chain(longitudes.iter().copied());
    let widest = before
        .zip(&longitudes)
        .max_by(|(a, after_a), (b, after_b)| (*after_a - a).total_cmp(&(*after_b - b)));
    let west = widest.map_or(0.0, |(_, &after)| after);
    let (south, north) = extent(rows().map(|&[latitude, _]| latitude));
    let squeeze = south.midpoint(north).to_radians().cos().max(0.05);
    rows()
        .map(|[latitude, longitude]| Place {
            x: (longitude.rem_euclid(360.0) - west).rem_euclid(360.0) * squeeze,
            y: -latitude,
        })
        .collect()
}
