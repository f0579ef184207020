//! The types that a file's weights are held in.

use lightedge::Additive;
use lightedge_formats::Number;

/// One of those types. A value stands for itself divided by ten to the power `scale`.
pub(crate) trait FileWeight: Additive + Copy {
    const LARGEST: Self;

    fn to_number(self, scale: u16) -> Number;

    /// The largest value that is at most `cut_off`.
    fn at_most(cut_off: Number, scale: u16) -> Self;
}

impl FileWeight for i64 {
    const LARGEST: Self = Self::MAX;

    fn to_number(self, scale: u16) -> Number {
        Number::scaled(self.into(), scale)
    }

    fn at_most(cut_off: Number, scale: u16) -> Self {
        i128::at_most(cut_off, scale).try_into().unwrap_or(Self::MAX)
    }
}

impl FileWeight for i128 {
    const LARGEST: Self = Self::MAX;

    fn to_number(self, scale: u16) -> Number {
        Number::scaled(self, scale)
    }

    fn at_most(cut_off: Number, scale: u16) -> Self {
        cut_off.floor_scaled(scale)
    }
}

impl FileWeight for f64 {
    const LARGEST: Self = Self::MAX;

    fn to_number(self, _: u16) -> Number {
        Number::rounded(self)
    }

    fn at_most(cut_off: Number, _: u16) -> Self {
        cut_off.to_f64()
    }
}

/// Evaluates `$work` with `$weights` as the slice of whichever type the input's weights have.
macro_rules! with_weights {
    ($input:expr, |$weights:ident| $work:expr) => {
        match $input.graph.weights().values() {
            lightedge_formats::Values::Narrow($weights) => $work,
            lightedge_formats::Values::Wide($weights) => $work,
            lightedge_formats::Values::Float($weights) => $work,
        }
    };
}
pub(crate) use with_weights;
