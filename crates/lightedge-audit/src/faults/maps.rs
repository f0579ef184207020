//! Maps with one mistake.

use std::collections::BTreeMap;

use lightedge_generic::{Map, Structure};

use crate::Exact;
use crate::parts::Parts;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Flaw {
    MarksLate,
    NeverFinished,
    KeepsFirstParent,
    GrowthLoses,
    SetGrowthLoses,
    SharedPage,
    LeftOver,
}

pub(super) fn plant<W: Exact>(flaw: Flaw, parts: &mut Parts<'_, W>) {
    match flaw {
        Flaw::MarksLate => parts.in_tree = Flawed::boxed(flaw),
        Flaw::SetGrowthLoses => parts.in_tree = Flawed::boxed(Flaw::GrowthLoses),
        Flaw::NeverFinished | Flaw::LeftOver => parts.finished = Flawed::boxed(flaw),
        Flaw::KeepsFirstParent | Flaw::GrowthLoses | Flaw::SharedPage => parts.parent = Flawed::boxed(flaw),
    }
    // The first two act out mistakes in the algorithms' own lines.
    parts.laws = !matches!(flaw, Flaw::MarksLate | Flaw::NeverFinished);
}

struct Flawed<V> {
    flaw: Flaw,
    entries: BTreeMap<u32, V>,
    latest: Option<u32>,
}

impl<V> Flawed<V> {
    fn boxed(flaw: Flaw) -> Box<Self> {
        Box::new(Self { flaw, entries: BTreeMap::new(), latest: None })
    }
}

impl<V> Map<u32, V> for Flawed<V> {
    fn get(&self, node: &u32) -> Option<&V> {
        let same_slot = || self.entries.get(&(node % 2)).filter(|_| self.flaw == Flaw::SharedPage);
        self.entries.get(node).or_else(same_slot)
    }

    fn insert(&mut self, node: u32, value: V) {
        let known = self.entries.contains_key(&node);
        match self.flaw {
            Flaw::KeepsFirstParent if known => return,
            Flaw::GrowthLoses if !known && self.entries.len() == 1 => self.entries.clear(),
            _ => {}
        }
        self.entries.insert(node, value);
        self.latest = Some(node);
    }

    fn contains(&self, node: &u32) -> bool {
        match self.flaw {
            Flaw::NeverFinished => false,
            Flaw::LeftOver if *node == 1 => true,
            Flaw::MarksLate if self.latest == Some(*node) => false,
            _ => self.entries.contains_key(node),
        }
    }
}

impl<V> Structure for Flawed<V> {}
