//! Points, boxes and curves.

use std::fmt;
use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-9))
    }

    /// A quarter turn.
    pub fn normal(self) -> Self {
        Self::new(-self.y, self.x)
    }

    pub fn distance_to_segment(self, start: Self, end: Self) -> f64 {
        let along = end - start;
        let share = ((self - start).dot(along) / along.dot(along).max(1e-9)).clamp(0.0, 1.0);
        (self - start - along * share).length()
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// As SVG paths write it.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{:.1},{:.1}", self.x, self.y)
    }
}

/// Sixteen unit vectors, in order around the circle.
pub(super) fn compass() -> impl Iterator<Item = Point> {
    let turn = |way: &Point| Some(*way * 0.923_879_533 + way.normal() * 0.382_683_432);
    std::iter::successors(Some(Point::new(1.0, 0.0)), turn).take(16)
}

pub(super) fn segments_cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let parts = |start: Point, end: Point, one: Point, other: Point| {
        let (x, y) = (end.x - start.x, end.y - start.y);
        (x * (one.y - start.y) - y * (one.x - start.x)) * (x * (other.y - start.y) - y * (other.x - start.x))
            < 0.0
    };
    parts(a, b, c, d) && parts(c, d, a, b)
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Rect {
    pub centre: Point,
    pub size: Point,
}

impl Rect {
    pub fn at(centre: Point) -> Self {
        Self { centre, size: Point::default() }
    }

    /// The space between two boxes, or minus the depth of their overlap.
    pub fn gap(self, other: Self) -> f64 {
        let (apart, reach) = (self.centre - other.centre, (self.size + other.size) * 0.5);
        let (x, y) = (apart.x.abs() - reach.x, apart.y.abs() - reach.y);
        if x > 0.0 && y > 0.0 { Point::new(x, y).length() } else { x.max(y) }
    }

    /// Whether the point is in the box with its ends rounded, as a node is drawn.
    pub fn holds(self, point: Point) -> bool {
        let half = Point::new((self.size.x - self.size.y).max(0.0) / 2.0, 0.0);
        point.distance_to_segment(self.centre - half, self.centre + half) < self.size.y / 2.0
    }

    /// The space between the rounded box and a segment, or `enough` if there is more.
    pub fn clearance(self, [start, end]: [Point; 2], enough: f64) -> f64 {
        let (Point { x, y }, wide, tall) =
            (self.centre, self.size.x / 2.0 + enough, self.size.y / 2.0 + enough);
        // Most segments are wholly to one side, and this is where the layout spends its time.
        if (start.x < x - wide && end.x < x - wide)
            || (start.x > x + wide && end.x > x + wide)
            || (start.y < y - tall && end.y < y - tall)
            || (start.y > y + tall && end.y > y + tall)
        {
            return enough;
        }
        let middle = self.centre.distance_to_segment(start, end);
        if middle >= wide {
            return enough;
        }
        let half = Point::new((self.size.x - self.size.y).max(0.0) / 2.0, 0.0);
        let shares = [-1.0, -0.5, 0.5, 1.0].into_iter().filter(|_| half.x > 1.0);
        let nearest = shares.map(|share| (self.centre + half * share).distance_to_segment(start, end));
        (nearest.fold(middle, f64::min) - self.size.y / 2.0).min(enough)
    }

    /// Moved as little as it takes to lie `margin` inside the canvas.
    pub fn within(self, canvas: Point, margin: f64) -> Self {
        let hold =
            |at: f64, size: f64, most: f64| at.max(size / 2.0 + margin).min(most - size / 2.0 - margin);
        let centre = Point::new(
            hold(self.centre.x, self.size.x, canvas.x),
            hold(self.centre.y, self.size.y, canvas.y),
        );
        Self { centre, ..self }
    }
}

/// A cubic Bézier curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Curve(pub [Point; 4]);

impl Curve {
    /// De Casteljau's construction with a share for each of its rounds.
    fn blossom(self, shares: [f64; 3]) -> Point {
        let mut points = self.0;
        for (round, share) in shares.into_iter().enumerate() {
            for at in 0..3 - round {
                points[at] = points[at] * (1.0 - share) + points[at + 1] * share;
            }
        }
        points[0]
    }

    pub fn at(self, share: f64) -> Point {
        self.blossom([share; 3])
    }

    pub fn between(self, from: f64, to: f64) -> Self {
        Self([[from; 3], [from, from, to], [from, to, to], [to; 3]].map(|shares| self.blossom(shares)))
    }

    /// Straight segments that follow it.
    pub fn segments<const N: usize>(self) -> [[Point; 2]; N] {
        std::array::from_fn(|piece| [piece, piece + 1].map(|end| self.at(end as f64 / N as f64)))
    }
}

/// A linear congruential generator, for starts and moves that are the same on every run.
pub(super) struct Dice(pub u64);

impl Dice {
    /// From 0 to 1.
    pub fn roll(&mut self) -> f64 {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 40) as f64 / f64::from(1 << 24)
    }

    /// Each coordinate from -1 to 1.
    pub fn point(&mut self) -> Point {
        Point::new(self.roll() * 2.0 - 1.0, self.roll() * 2.0 - 1.0)
    }
}
