//! Each type of weight keeps the laws, and gives certified answers on every backend.

use std::time::Duration;

use lightedge::{Additive, Digraph, Weight};
use lightedge_audit::own;
use num_rational::Ratio;
use num_traits::CheckedAdd;

#[derive(Clone, Debug, PartialEq, PartialOrd)]
struct Fraction(Ratio<i64>);

impl Weight for Fraction {
    fn zero() -> Self {
        Self(0.into())
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        self.0.checked_add(&other.0).map(Self)
    }
}

fn fraction(numerator: i64, denominator: i64) -> Fraction {
    Fraction(Ratio::new(numerator, denominator))
}

#[test]
fn floats_and_durations_are_weights_as_they_are() {
    own::weight(&[f64::MIN, -2.5, -0.0, 5e-324, 0.1, 0.7, 1e16, f64::MAX, f64::NAN]).unwrap();
    own::weight(&[-1.0, 0.1, 0.2, 16_777_216.0, f32::MAX, f32::INFINITY]).unwrap();
    own::weight(&[Duration::from_nanos(1), Duration::from_secs(90), Duration::MAX]).unwrap();
}

#[test]
fn rationals_are_weights_through_the_trait() {
    own::weight(&[fraction(-1, 2), fraction(1, 3), fraction(1, 6), fraction(1, 2), fraction(22, 7)]).unwrap();
    let roads = Digraph::from_edges([(0, 1, fraction(1, 3)), (1, 2, fraction(1, 7)), (0, 2, fraction(1, 2))])
        .unwrap();
    assert_eq!(roads.shortest_paths(&0).unwrap().distance(&2), Some(fraction(10, 21)));
}

#[test]
fn pairs_keep_the_laws_though_their_second_part_saturates() {
    own::weight(&[(0u8, 1u8), (1, 0), (1, 200), (1, 255), (2, 100), (200, 200), (255, 0)]).unwrap();
    own::weight(&[(-1i8, 5i8), (0, -1), (0, 127), (1, -128), (1, 100), (127, -100)]).unwrap();
}

#[test]
fn a_difference_is_what_must_be_added_and_is_never_negative() {
    assert_eq!(
        [5i8.minus(&3), 3i8.minus(&3), 3i8.minus(&5), 100i8.minus(&-100)],
        [Some(2), Some(0), None, None]
    );
    assert_eq!(
        [1.0f64, 1.0 + 1e-10, 1.0 + 1e-8, 0.25].map(|other| 1.0.minus(&other)),
        [Some(0.0), Some(0.0), None, Some(0.75)]
    );
    assert_eq!([1.000_001f32, 1.0001].map(|other| 1.0.minus(&other)), [Some(0.0), None]);
    assert_eq!(
        [(1, 5), (2, 1), (2, 5), (3, 0)].map(|other| (2u8, 3i8).minus(&other)),
        [Some((1, -2)), Some((0, 2)), None, None]
    );
    assert_eq!(
        [(1u8, 0.5).minus(&(0, 1.0)), (1, 0.3).minus(&(1, 0.1 + 0.2))],
        [Some((1, -0.5)), Some((0, 0.0))]
    );
    assert!(!(0u8, f64::NAN).is_valid() && (0u8, 1.0).is_valid());
}

#[cfg(feature = "ordered-float")]
#[test]
fn ordered_floats_are_weights() {
    use ordered_float::{NotNan, OrderedFloat};

    own::weight(&[-2.5, -0.0, 0.1, f64::MAX, f64::NAN].map(OrderedFloat)).unwrap();
    let roads = Digraph::from_edges([(0, 1, NotNan::new(0.5f32).unwrap())]).unwrap();
    assert_eq!(*roads.astar(&0, |_| Weight::zero(), |&node| node == 1).unwrap().unwrap().distance(), 0.5);
}
