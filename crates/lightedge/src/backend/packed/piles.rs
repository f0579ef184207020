//! How a batch of edges is cut by weight into piles that fit the cache, from a sample of it.

/// The most places that are sampled.
const SAMPLE: usize = 1024;
const MOST_PILES: usize = 256;

/// One place in each stretch of `0..len`. They are scattered, so no regular input fools them.
pub(super) fn sample_places(len: usize) -> impl Iterator<Item = usize> {
    let stride = len.div_ceil(SAMPLE).max((len / 2).clamp(1, 32));
    (0..len).step_by(stride).map(move |start| {
        let scrambled = (start as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 33;
        start + scrambled as usize % stride.min(len - start)
    })
}

/// `amount * part / whole`, which must not overflow on a 32-bit machine.
pub(super) fn share_of(amount: usize, part: usize, whole: usize) -> usize {
    (amount as u64 * part as u64 / whole as u64) as usize
}

/// Piles `1 << shift` radix keys wide, from `low` on. The first and the last also take the keys beyond them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Piles {
    low: u64,
    shift: u32,
    pub count: usize,
}

impl Piles {
    /// Up to `wanted` piles, over the sorted keys of a sample.
    pub fn over(keys: &[u64], wanted: usize) -> Self {
        // The least key of a float may be far below the rest, so the piles start above it.
        let low = keys.get(keys.len() / 64).copied().unwrap_or_default();
        let span = keys.last().map_or(0, |high| high.saturating_sub(low));
        let wanted = wanted.clamp(1, MOST_PILES);
        let shift = (u64::BITS - (span / wanted as u64).leading_zeros()).min(63);
        Self { low, shift, count: wanted.min((span >> shift) as usize + 1) }
    }

    #[inline]
    pub fn of(&self, key: u64) -> usize {
        (key.saturating_sub(self.low) >> self.shift).min(self.count as u64 - 1) as usize
    }
}

#[test]
fn a_sample_is_small_and_falls_on_no_regular_pattern() {
    assert!([0, 1, 3, 64, 1 << 20].iter().all(|&len| sample_places(len).count() <= len.min(SAMPLE)));
    let places = Vec::from_iter(sample_places(3190));
    assert!(places.iter().enumerate().all(|(stretch, place)| place / 32 == stretch && *place < 3190));
    assert!((10..40).contains(&places.iter().filter(|place| *place % 4 == 0).count()));
}

#[test]
fn piles_cover_the_sample_but_for_its_least_keys() {
    let keys = Vec::from_iter([0].into_iter().chain((0..100).map(|at| 5000 + 10 * at)));
    let piles = Piles::over(&keys, 10);
    assert_eq!(piles, Piles { low: 5000, shift: 7, count: 8 });
    assert_eq!([0, 5127, 5128, 5990, u64::MAX].map(|key| piles.of(key)), [0, 0, 1, 7, 7]);
    assert_eq!([&[][..], &[0, u64::MAX]].map(|keys| Piles::over(keys, 0).count), [1, 1]);
    assert_eq!(share_of(1 << 30, 3 << 20, 1 << 22), 3 << 28);
}
