//! What the benchmarks share: interleaved timing and medians.

use std::time::Instant;

/// One contender: does the job once and returns a digest of its answer.
pub type Contender<'a> = &'a mut dyn FnMut() -> u128;

/// Runs the contenders in turn, `rounds` times over, and gives each one's median in seconds.
///
/// # Panics
/// If two answers differ: the time of a wrong answer is worth nothing.
pub fn race(rounds: usize, contenders: &mut [Contender]) -> Vec<f64> {
    race_timed(rounds, contenders.len(), |index| timed(&mut *contenders[index], |digest| digest))
}

/// The same for contenders that time themselves: `run` gives one's seconds and digest.
///
/// # Panics
/// If two answers differ.
pub fn race_timed(rounds: usize, contenders: usize, mut run: impl FnMut(usize) -> (f64, u128)) -> Vec<f64> {
    let mut times = vec![Vec::new(); contenders];
    let mut agreed = None;
    for index in (0..rounds).flat_map(|_| 0..contenders) {
        let (seconds, answer) = run(index);
        times[index].push(seconds);
        assert_eq!(answer, *agreed.get_or_insert(answer), "contender {index}");
    }
    times.into_iter().map(median).collect()
}

/// The middle value.
pub fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Runs a job, and gives its time in seconds and its answer's digest. Only the job is timed.
pub fn timed<A>(job: impl FnOnce() -> A, digest: impl FnOnce(A) -> u128) -> (f64, u128) {
    let start = Instant::now();
    let answer = std::hint::black_box(job());
    (start.elapsed().as_secs_f64(), digest(answer))
}

/// Medians, in seconds.
pub struct Race {
    /// lightedge.
    pub ours: f64,
    /// The peer.
    pub theirs: f64,
}

/// At least five rounds, and for a quick job as many as fill about a second.
pub fn against(mut ours: impl FnMut() -> u128, mut theirs: impl FnMut() -> u128) -> Race {
    let (seconds, _) = timed(&mut theirs, |digest| digest);
    let times = race(((0.5 / seconds) as usize).clamp(5, 2001), &mut [&mut ours, &mut theirs]);
    Race { ours: times[0], theirs: times[1] }
}
