//! Pairs as weights, at the limits of their parts.

use lightedge_generic::{Additive, Reversed, Weight};

#[test]
fn the_second_part_stops_at_its_limits_and_the_first_overflows() {
    let doubled = |pair: (u8, i8)| pair.plus(&pair);
    assert_eq!(
        [(1, 60), (1, 70), (1, -70), (200, 0)].map(doubled),
        [Some((2, 120)), Some((2, 127)), Some((2, -128)), None]
    );
}

#[test]
fn only_a_limit_other_than_zero_is_saturated() {
    let signed = [127i8, -128, 126, 0].map(|second| (1, second));
    assert_eq!(signed.map(|pair| pair.is_saturated()), [true, true, false, false]);
    assert_eq!(signed.map(|pair| Reversed(pair).is_saturated()), [true, true, false, false]);
    assert!(!(1, 0u8).is_saturated() && !u8::MAX.is_saturated());
}

#[test]
fn a_pair_is_as_valid_as_its_float() {
    assert_eq!([0.5, f64::NAN].map(|second| (1, second).is_valid()), [true, false]);
}

#[test]
fn a_difference_is_zero_or_more_though_its_second_part_may_not_be() {
    let differences = [(3, 5), (2, 9), (3, 6), (4, 0)].map(|other| (3u8, 5i8).minus(&other));
    assert_eq!(differences, [Some((0, 0)), Some((1, -4)), None, None]);
}
