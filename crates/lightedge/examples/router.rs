//! One certified index that serves several threads, and a detour round a street that is closed for one request.
//!
//! `cargo run -p lightedge --example router`

use std::thread;

use lightedge::{Digraph, Error, Path, RouteIndex};

type Crossing = (u32, u32);

const SIDE: u32 = 30;

/// A grid of two-way streets, each with the seconds that it takes. Every fifth is an avenue.
fn town() -> Result<Digraph<Crossing, u32>, Error> {
    let seconds = |line: u32| if line.is_multiple_of(5) { 20 } else { 45 };
    let blocks = (0..SIDE).flat_map(|line| (1..SIDE).map(move |at| (line, at)));
    let streets = blocks.flat_map(|(line, at)| {
        [((line, at - 1), (line, at), seconds(line)), ((at - 1, line), (at, line), seconds(line))]
    });
    Digraph::from_edges(streets.flat_map(|(a, b, seconds)| [(a, b, seconds), (b, a, seconds)]))
}

/// The answer owns its nodes, so it could be sent on or stored.
fn serve(
    index: &RouteIndex<Crossing, u32>,
    from: Crossing,
    to: Crossing,
) -> Result<Option<Path<Crossing, usize, u32>>, Error> {
    Ok(index.route(&from, &to)?.map(Path::into_owned))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let index = &RouteIndex::new(town()?)?;
    index.verify()?;

    let requests = [((0, 0), (29, 29)), ((3, 7), (21, 2)), ((0, 0), (0, 4))];
    let answers = thread::scope(|scope| {
        requests.map(|(from, to)| scope.spawn(move || serve(index, from, to))).map(|worker| worker.join())
    });
    for ((from, to), answer) in requests.into_iter().zip(answers) {
        let route = answer.map_err(|_| "a worker failed")??.ok_or("there is no route")?;
        println!("{from:?} to {to:?}: {} s over {} blocks", route.distance(), route.edges().len());
    }

    // The index holds the usual times, so a closure is put to the graph itself.
    let open = index.graph().weighed(|street| (*street.to() != (0, 2)).then(|| street.weight()));
    let detour = open.route(&(0, 0), &(0, 4))?.ok_or("there is no detour")?;
    println!("with (0, 2) closed: {} s", detour.distance());
    assert_eq!(detour.distance(), 220);
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
