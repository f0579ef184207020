//! A square of tiles, of which a fifth are walls, and twenty routes on it.

use std::ops::Range;

use fastrand::Rng;

pub type Tile = (i32, i32);

pub struct Game {
    side: i32,
    /// What it costs to step on each tile.
    costs: Vec<Option<u32>>,
    ends: Vec<Tile>,
}

impl Game {
    pub fn new(side: i32, costs: Range<u32>) -> Self {
        let mut random = Rng::with_seed(10);
        let costs =
            (0..side * side).map(|_| (random.u32(..5) > 0).then(|| random.u32(costs.clone()))).collect();
        let game = Self { side, costs, ends: Vec::new() };
        let tiles = std::iter::repeat_with(|| (random.i32(0..side), random.i32(0..side)));
        Self { ends: tiles.filter(|&tile| game.cost(tile).is_some()).take(40).collect(), ..game }
    }

    #[inline]
    fn cost(&self, (x, y): Tile) -> Option<u32> {
        let is_inside = (0..self.side).contains(&x) && (0..self.side).contains(&y);
        if is_inside { self.costs[(y * self.side + x) as usize] } else { None }
    }

    #[inline]
    pub fn moves(&self, (x, y): Tile) -> impl Iterator<Item = (Tile, u32)> {
        let around = [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)];
        around.into_iter().filter_map(|tile| Some((tile, self.cost(tile)?)))
    }

    /// Of the routes' distances.
    pub fn total(&self, distance: impl Fn(Tile, Tile) -> Option<u32>) -> u128 {
        self.ends.chunks(2).filter_map(|route| distance(route[0], route[1])).map(u128::from).sum()
    }
}
