//! A map is stored as its entries alone. No shape is written, so none is trusted.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::PriorityMap;

impl<K: Serialize, P: Serialize, V: Serialize> Serialize for PriorityMap<K, P, V> {
    /// Writes a sequence of `(key, priority, value)` in key order. In JSON, the value of a map without values is
    /// `null`. It takes O(n) time.
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter().with_values())
    }
}

impl<'de, K, P, V> Deserialize<'de> for PriorityMap<K, P, V>
where
    K: Deserialize<'de> + Ord + Clone,
    P: Deserialize<'de> + Ord + Clone,
    V: Deserialize<'de> + Clone,
{
    /// Inserts the entries, which may come in any order. A repeated key is an error, since one of its entries would
    /// be lost. It takes O(n log n) time.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Rebuild(PhantomData))
    }
}

struct Rebuild<K, P, V>(PhantomData<(K, P, V)>);

impl<'de, K, P, V> Visitor<'de> for Rebuild<K, P, V>
where
    K: Deserialize<'de> + Ord + Clone,
    P: Deserialize<'de> + Ord + Clone,
    V: Deserialize<'de> + Clone,
{
    type Value = PriorityMap<K, P, V>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence of (key, priority, value) entries")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut entries: A) -> Result<Self::Value, A::Error> {
        let mut map = PriorityMap::new();
        while let Some((key, priority, value)) = entries.next_element()? {
            if map.insert_with_value(key, priority, value).is_some() {
                let index = map.len();
                return Err(A::Error::custom(format_args!(
                    "the entry at index {index} repeats an earlier key"
                )));
            }
        }
        Ok(map)
    }
}
