//! A map, held against an ordered map.

use std::collections::BTreeMap;

use lightedge_generic::{Map, Structure};

use super::{Log, M_LOOKUP, node};
use crate::teaching::tape::{Call, MapValue};

pub(crate) struct WatchedMap<'a, V> {
    inner: Box<dyn Map<u32, V> + 'a>,
    model: BTreeMap<u32, V>,
    log: Log,
}

impl<'a, V: PartialEq> WatchedMap<'a, V> {
    pub fn new(inner: Box<dyn Map<u32, V> + 'a>, log: &Log) -> Self {
        Self { inner, model: BTreeMap::new(), log: log.clone() }
    }

    /// What the real map says that it holds.
    pub fn entries(&self) -> impl Iterator<Item = (usize, &V)> {
        (0..self.log.nodes).filter_map(|key| Some((key as usize, self.inner.get(&key)?)))
    }

    pub fn compare(&self) {
        let differs = |key: &u32| {
            (self.inner.get(key), self.inner.contains(key))
                != (self.model.get(key), self.model.contains_key(key))
        };
        let wrong = (0..self.log.nodes).find(differs).map(|key| [node(key)]);
        self.log.note(&M_LOOKUP, "a map does not give what was last stored for {}", wrong);
    }
}

impl<V: Clone + MapValue> Map<u32, V> for WatchedMap<'_, V> {
    fn get(&self, key: &u32) -> Option<&V> {
        self.inner.get(key)
    }

    fn contains(&self, key: &u32) -> bool {
        let found = self.inner.contains(key);
        self.log.tape.call(Call::Contains { node: *key, found });
        found
    }

    fn insert(&mut self, key: u32, value: V) {
        self.log.tape.call(value.inserted_at(key));
        self.model.insert(key, value.clone());
        self.inner.insert(key, value);
    }
}

impl<V> Structure for WatchedMap<'_, V> {
    fn invariant(&self) -> Result<(), String> {
        self.inner.invariant()
    }
}
