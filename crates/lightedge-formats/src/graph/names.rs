//! Node names, stored once each in one buffer.

use std::borrow::Cow;
use std::hash::BuildHasher;
use std::sync::OnceLock;

use foldhash::fast::RandomState;
use hashbrown::HashTable;
use unicode_normalization::{UnicodeNormalization, is_nfc};

use crate::error::{Result, out_of_memory};
use crate::limits::{self, NODES};
use crate::text::trim;

/// The names of nodes, by index: trimmed text in Unicode NFC.
#[derive(Debug, Default)]
pub struct Names {
    text: String,
    ends: Vec<u32>,
    /// Built by the first search, which most runs never make.
    index: OnceLock<(HashTable<u32>, RandomState)>,
}

impl Names {
    /// How many names there are.
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The name of a node.
    ///
    /// # Panics
    /// If `node` is not below [`len`](Self::len).
    #[inline]
    pub fn get(&self, node: u32) -> &str {
        let start = node.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.text[start as usize..self.ends[node as usize] as usize]
    }

    /// Every name, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len() as u32).map(|node| self.get(node))
    }

    /// The node called `name`, once that is trimmed and in NFC. The first call indexes all names.
    pub fn find(&self, name: &str) -> Option<u32> {
        let (table, hasher) = self.index.get_or_init(|| {
            let (mut table, hasher) = (HashTable::with_capacity(self.len()), RandomState::default());
            let hash = |node: &u32| hasher.hash_one(self.get(*node));
            for node in 0..self.len() as u32 {
                table.insert_unique(hash(&node), node, hash);
            }
            (table, hasher)
        });
        let name = clean(name);
        table.find(hasher.hash_one(&*name), |&node| self.get(node) == name).copied()
    }

    pub(crate) fn push(&mut self, name: &str) -> Result<u32> {
        if self.len() as u64 == NODES {
            return Err(limits::past(NODES, "nodes"));
        }
        let end =
            u32::try_from(self.text.len() + name.len()).map_err(|_| limits::past("4 GiB", "of names"))?;
        self.text.try_reserve(name.len()).map_err(out_of_memory)?;
        self.text.push_str(name);
        limits::push(&mut self.ends, end)?;
        self.index.take();
        Ok(self.len() as u32 - 1)
    }

    /// As [`push`](Self::push), but an index is kept up, and not built anew by the next search.
    pub(crate) fn push_between_searches(&mut self, name: &str) -> Result<u32> {
        let index = self.index.take();
        let node = self.push(name)?;
        if let Some((mut table, hasher)) = index {
            let hash = |node: &u32| hasher.hash_one(self.get(*node));
            table.try_reserve(1, hash).map_err(out_of_memory)?;
            table.insert_unique(hash(&node), node, hash);
            self.index = OnceLock::from((table, hasher));
        }
        Ok(node)
    }

    /// As [`find`](Self::find), but it builds no index, which one search does not repay.
    pub(crate) fn find_once(&self, name: &str) -> Option<u32> {
        if self.index.get().is_some() {
            return self.find(name);
        }
        self.iter().position(|known| known == name).map(|node| node as u32)
    }
}

/// A name as it is stored.
#[inline]
pub(crate) fn clean(name: &str) -> Cow<'_, str> {
    let name = trim(name);
    if name.is_ascii() || is_nfc(name) { name.into() } else { name.nfc().collect::<String>().into() }
}

/// The number that prints as exactly `name`, so not `007`.
#[inline]
pub(crate) fn canonical_number(name: &str) -> Option<u32> {
    let bytes = name.as_bytes();
    if bytes.is_empty() || bytes.len() > 9 || bytes.len() > 1 && bytes[0] == b'0' {
        return None;
    }
    bytes
        .iter()
        .try_fold(0, |number, byte| byte.is_ascii_digit().then(|| number * 10 + u32::from(byte - b'0')))
}
