//! The attributes that a file's edges have, and which of them are read.

use crate::doubt::{Decision, Rival};
use crate::error::{Result, quoted};
use crate::limits;
use crate::options::Options;
use crate::read::columns::{Columns, Purpose};
use crate::read::sample::SampleRow;
use crate::read::table::CHOOSE;
use crate::read::vocabulary::{Role, rank};
use crate::spelling::is_number;

use super::{KEPT_BYTES, SOURCE, TARGET};

const MOST_ATTRIBUTES: usize = 1000;

/// Where an attribute stands in its edge.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::structured) enum Place {
    /// Where the format means it to: in GraphML's `data`, or in the link itself.
    Usual,
    /// In an XML attribute or a foreign element, or in a nested object. It is the weight only if its name says so and
    /// no usual attribute is, since programs also keep their styles there.
    Unusual,
}

/// The name and the place of each column. The first two are the ends.
pub(super) struct Attributes(Vec<(String, Place)>);

impl Attributes {
    pub(super) fn new() -> Self {
        Self(vec![("source".into(), Place::Usual), ("target".into(), Place::Usual)])
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn name(&self, column: usize) -> &str {
        &self.0[column].0
    }

    /// The attribute's column, which is added if it is new. Past the limit, an unusual attribute has none.
    pub(super) fn column(&mut self, name: &str, place: Place) -> Result<Option<usize>> {
        if let Some(attribute) = self.0[2..].iter().position(|known| known.0 == name && known.1 == place) {
            return Ok(Some(2 + attribute));
        }
        let in_this_place = self.0.iter().filter(|known| known.1 == place).count();
        if in_this_place > MOST_ATTRIBUTES || name.len() > KEPT_BYTES {
            let refusal = limits::past(MOST_ATTRIBUTES, "attributes of edges, with names of as many bytes");
            return if place == Place::Usual { Err(refusal) } else { Ok(None) };
        }
        self.0.push((name.into(), place));
        Ok(Some(self.0.len() - 1))
    }

    /// Moves the unusual attributes after the others, and gives each column's new number if any has changed.
    pub(super) fn sort(&mut self) -> Option<Vec<u16>> {
        if self.0.is_sorted_by_key(|attribute| attribute.1) {
            return None;
        }
        let mut order = Vec::from_iter(0..self.len());
        order.sort_by_key(|&column| self.0[column].1);
        let mut numbers = vec![0; self.len()];
        (0..).zip(order).for_each(|(number, column)| numbers[column] = number);
        self.0.sort_by_key(|attribute| attribute.1);
        Some(numbers)
    }

    /// Decides among the usual attributes, and only if those give no weight, among the unusual ones that are named as
    /// weights or are no numbers.
    pub(super) fn decide(
        &self,
        sample: &[SampleRow],
        purpose: Purpose,
        options: &Options,
    ) -> Result<Decision<Columns>> {
        let among = |is_open: &dyn Fn(usize) -> bool| self.decide_among(is_open, sample, purpose, options);
        let is_usual = |column: usize| self.0[column].1 == Place::Usual;
        if !options.columns.is_empty() || (0..self.len()).all(is_usual) {
            return among(&|_| true);
        }
        let is_numeric = |column: usize| sample.iter().any(|row| is_number(row.get(column)));
        let rank = |column: usize| rank(self.name(column), Role::Weight).filter(|_| is_numeric(column));
        let mut usual = among(&is_usual)?;
        let Some(weight) = usual.choice.weight else {
            return among(&|column| is_usual(column) || rank(column).is_some_and(|rank| rank != 3));
        };
        let passed_over = (0..self.len()).find(|&column| !is_usual(column) && rank(column) == Some(0));
        usual.rivals.extend(passed_over.filter(|_| rank(weight) != Some(0)).map(|column| {
            let (taken, other) = (quoted(self.name(weight)), quoted(self.name(column)));
            Rival::possible(format!("the weight is read from {taken}, and not from {other}; {CHOOSE}"))
        }));
        Ok(usual)
    }

    /// A column that `may_be_weight` refuses can still tell the direction. An attribute that is declared and never given
    /// says nothing, and so loses its name.
    fn decide_among(
        &self,
        may_be_weight: &dyn Fn(usize) -> bool,
        sample: &[SampleRow],
        purpose: Purpose,
        options: &Options,
    ) -> Result<Decision<Columns>> {
        let is_given =
            |column: usize| column <= TARGET || sample.iter().any(|row| !row.get(column).is_empty());
        let name = |column: usize| if is_given(column) { self.name(column).into() } else { String::new() };
        let names = Vec::from_iter((0..self.len()).map(name));
        let declared = crate::read::columns::Declared { ends: [SOURCE, TARGET], may_be_weight };
        Columns::decide(&names, sample, names.len(), Some(declared), purpose, options)
    }
}
