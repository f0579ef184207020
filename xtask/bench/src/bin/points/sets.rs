//! Sets of points.

use fastrand::Rng;

pub struct Set {
    pub name: String,
    pub dimensions: usize,
    pub coordinates: Vec<f64>,
}

pub fn of(
    name: &str,
    count: usize,
    dimensions: usize,
    mut coordinate: impl FnMut(&mut Rng, usize, usize) -> f64,
) -> Set {
    let mut random = Rng::with_seed(1);
    let all = (0..count * dimensions).map(|at| coordinate(&mut random, at / dimensions, at % dimensions));
    Set { name: format!("{name}, {count} × {dimensions}"), dimensions, coordinates: all.collect() }
}

pub fn uniform(count: usize, dimensions: usize) -> Set {
    of("uniform", count, dimensions, |random, _, _| random.f64())
}

/// Fifty normal clouds with spreads from 0.1 to 2, in a cube of side 100.
pub fn blobs(count: usize, dimensions: usize) -> Set {
    let mut random = Rng::with_seed(2);
    let spreads = Vec::from_iter((0..50).map(|_| 0.1 + 1.9 * random.f64()));
    let centres = Vec::from_iter((0..50 * dimensions).map(|_| 100.0 * random.f64()));
    of("blobs", count, dimensions, |random, point, axis| {
        let normal = (-2.0 * (1.0 - random.f64()).ln()).sqrt() * (std::f64::consts::TAU * random.f64()).cos();
        let blob = point * 50 / count;
        centres[blob * dimensions + axis] + spreads[blob] * normal
    })
}
