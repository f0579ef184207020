//! A routing service: some threads answer requests from one index, while another swaps in new traffic.
//!
//! `cargo run -p lightedge --example router`

use std::sync::{Arc, OnceLock, PoisonError, RwLock};
use std::thread;

use lightedge::{Costs, Digraph, Error, Path, RouteIndex};

type Crossing = (u32, u32);
/// The seconds that a street takes, and its metres. The seconds decide, and the metres are summed beside them.
type Effort = (u32, u32);

const SIDE: u32 = 30;
const BLOCK_METRES: u32 = 150;

/// A grid of two-way streets. Every fifth is an avenue.
fn town() -> Result<Digraph<Crossing, Effort>, Error> {
    let effort = |line: u32| (if line.is_multiple_of(5) { 20 } else { 45 }, BLOCK_METRES);
    let blocks = (0..SIDE).flat_map(|line| (1..SIDE).map(move |at| (line, at)));
    let streets = blocks.flat_map(|(line, at)| {
        [((line, at - 1), (line, at), effort(line)), ((at - 1, line), (at, line), effort(line))]
    });
    Digraph::from_edges(streets.flat_map(|(a, b, effort)| [(a, b, effort), (b, a, effort)]))
}

struct Service {
    index: RouteIndex<Crossing, Effort>,
    /// The lock is held only to clone or replace the `Arc`, so no request waits while new costs are worked out.
    traffic: RwLock<Arc<Costs<Effort>>>,
}

impl Service {
    fn new() -> Result<Self, Error> {
        let index = RouteIndex::new(town()?)?;
        let traffic = RwLock::new(Arc::new(index.customize(|street| Some(street.weight()))?));
        Ok(Self { index, traffic })
    }

    /// A request sees one whole set of costs, even if they are replaced while it runs.
    fn route(&self, from: Crossing, to: Crossing) -> Result<Option<Path<Crossing, usize, Effort>>, Error> {
        let traffic = self.traffic.read().unwrap_or_else(PoisonError::into_inner).clone();
        Ok(self.index.with(&traffic)?.route(&from, &to)?.map(Path::into_owned))
    }

    /// Closes a crossing, and makes every street take twice as long.
    fn report_accident(&self, closed: Crossing) -> Result<(), Error> {
        let jam = self.index.customize(|street| {
            let (seconds, metres) = street.weight();
            (*street.to() != closed).then_some((2 * seconds, metres))
        })?;
        *self.traffic.write().unwrap_or_else(PoisonError::into_inner) = Arc::new(jam);
        Ok(())
    }
}

/// Asks for one route again and again, until the answer changes or no more traffic is to come.
fn follow(service: &Service, to: Crossing, is_over: impl Fn() -> bool) -> Result<Option<Effort>, Error> {
    loop {
        let was_over = is_over();
        let effort = service.route((0, 0), to)?.map(|route| route.distance());
        if was_over || effort != service.index.distance(&(0, 0), &to)? {
            return Ok(effort);
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (service, goals) = (&Service::new()?, [(0, 4), (29, 29)]);
    let reported = &OnceLock::new();
    let answers = thread::scope(|scope| {
        let workers = goals.map(|to| scope.spawn(move || follow(service, to, || reported.get().is_some())));
        reported.get_or_init(|| service.report_accident((0, 2)));
        workers.map(|worker| worker.join())
    });
    reported.wait().clone()?;

    for (to, answer) in goals.into_iter().zip(answers) {
        let (seconds, metres) = answer.map_err(|_| "a worker failed")??.ok_or("there is no route")?;
        let (usually, _) = service.index.distance(&(0, 0), &to)?.ok_or("there is no route")?;
        println!("To {to:?}: {seconds} s over {metres} m, and usually {usually} s.");
        assert!(seconds >= 2 * usually);
    }
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
    let service = Service::new().unwrap();
    service.report_accident((0, 2)).unwrap();
    assert_eq!(service.route((0, 0), (0, 4)).unwrap().unwrap().distance(), (440, 900));
}
