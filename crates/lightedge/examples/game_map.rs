//! A* on a map of tiles, with diagonal moves and a straight line for the estimate.
//!
//! `cargo run -p lightedge --example game_map`

type Tile = (i32, i32);

/// `#` is a wall, and a step into the swamp, `~`, takes three times as long.
const MAP: [&str; 7] = [
    "....................",
    ".S......#...........",
    "........#....~~~....",
    "....~~..#...~~~~~...",
    "....~~..####~~~~~.G.",
    "............~~~~~...",
    ".............~~~....",
];

fn ground((x, y): Tile) -> Option<char> {
    MAP.get(usize::try_from(y).ok()?)?.chars().nth(usize::try_from(x).ok()?).filter(|&ground| ground != '#')
}

fn straight_line(from: Tile, to: Tile) -> f64 {
    f64::from(from.0 - to.0).hypot(f64::from(from.1 - to.1))
}

fn moves(&from: &Tile) -> impl Iterator<Item = (Tile, f64)> + use<> {
    let around =
        (0..9).map(move |nth| (from.0 + nth % 3 - 1, from.1 + nth / 3 - 1)).filter(move |&to| to != from);
    around.filter_map(move |to| {
        Some((to, straight_line(from, to) * if ground(to)? == '~' { 3.0 } else { 1.0 }))
    })
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (start, goal) = ((1, 1), (18, 4));
    // No move is quicker than the straight line, so the estimate is consistent.
    let path = lightedge::astar(start, moves, |&tile| straight_line(tile, goal), |&tile| tile == goal)?;
    let path = path.ok_or("the goal is walled in")?;
    for (y, row) in (0..).zip(MAP) {
        let draw = |(x, ground)| if ground == '.' && path.nodes().contains(&(x, y)) { '*' } else { ground };
        println!("{}", String::from_iter((0..).zip(row.chars()).map(draw)));
    }
    println!("{} moves, which take {:.1}", path.edges().len(), path.distance());

    let without_estimate = lightedge::search([start], moves).until(|&tile| tile == goal)?;
    assert!(without_estimate.is_some_and(|other| (other.distance() - path.distance()).abs() < 1e-9));
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
