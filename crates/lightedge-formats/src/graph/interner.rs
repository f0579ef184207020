//! Gives each distinct name the next index.

use std::hash::BuildHasher;
use std::hint::black_box;

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::{Names, canonical_number, clean};
use crate::doubt::Doubts;
use crate::error::{Result, out_of_memory};
use crate::limits::{self, NAME_BYTES};

/// Numbers below this are looked up in an array, which is several times as fast as hashing them.
const DIRECT: u32 = 1 << 25;
/// Enough names to keep the memory busy, and few enough that what they fetch stays in the cache.
const BATCH: usize = 512;

#[derive(Default)]
pub(crate) struct Interner {
    pub(crate) names: Names,
    /// One more than the index of each small number, or 0.
    by_number: Vec<u32>,
    by_text: HashTable<(Key, u32)>,
    hasher: RandomState,
    queue: Vec<Lookup>,
    /// The long names of the queue, end to end.
    queued_text: String,
}

/// A short name whole, so that finding it touches no other memory, or a long name's hash and length.
/// The last byte is the short name's length, or [`LONG`].
type Key = [u8; 12];
const LONG: u8 = u8::MAX;

#[derive(Clone, Copy)]
enum Lookup {
    Number(u32),
    Text(Key),
}

impl Lookup {
    /// The length of a name that the key does not hold, else 0.
    fn long_length(self) -> usize {
        match self {
            Self::Text([.., a, b, c, LONG]) => u32::from_le_bytes([a, b, c, 0]) as usize,
            _ => 0,
        }
    }
}

fn hash(hasher: &RandomState, key: &Key) -> u64 {
    let [a, b, c, d, rest @ ..] = *key;
    hasher.hash_one((u32::from_le_bytes([a, b, c, d]), u64::from_le_bytes(rest)))
}

impl Interner {
    pub(crate) fn intern(&mut self, name: &str) -> Result<u32> {
        let name = clean(name);
        self.resolve(self.lookup(&name)?, &name)
    }

    /// Puts off [`intern`](Self::intern) until [`drain`](Self::drain), and says whether it is time for that.
    ///
    /// In a large graph each name misses the cache, and the misses of a batch overlap.
    #[inline]
    pub(crate) fn enqueue(&mut self, name: &str) -> Result<bool> {
        let lookup = match canonical_number(name) {
            Some(number @ ..DIRECT) => Lookup::Number(number),
            _ => {
                let name = clean(name);
                let lookup = self.lookup(&name)?;
                self.queued_text.push_str(&name[..lookup.long_length()]);
                lookup
            }
        };
        self.queue.push(lookup);
        Ok(self.queue.len() >= BATCH)
    }

    /// Writes the indexes of the queued names over the last of `nodes`.
    pub(crate) fn drain(&mut self, nodes: &mut [u32]) -> Result<()> {
        let (mut queue, mut text) = (std::mem::take(&mut self.queue), std::mem::take(&mut self.queued_text));
        let first = nodes.len() - queue.len();
        let nodes = &mut nodes[first..];
        // These loops only fetch. They are short, so the processor runs many of their rounds at once.
        for (node, lookup) in nodes.iter_mut().zip(&queue) {
            *node = match lookup {
                Lookup::Number(number) => self.by_number.get(*number as usize).copied().unwrap_or(0),
                Lookup::Text(key) => {
                    self.by_text.iter_hash(hash(&self.hasher, key)).next().map_or(0, |entry| entry.1)
                }
            };
        }
        if !text.is_empty() {
            for &node in nodes.iter().filter(|&&node| (node as usize) < self.names.len()) {
                black_box(self.names.get(node));
            }
        }
        let mut rest = text.as_str();
        for (node, lookup) in nodes.iter_mut().zip(queue.drain(..)) {
            let name;
            (name, rest) = rest.split_at(lookup.long_length());
            *node = self.resolve(lookup, name)?;
        }
        text.clear();
        (self.queue, self.queued_text) = (queue, text);
        Ok(())
    }

    #[inline]
    fn lookup(&self, name: &str) -> Result<Lookup> {
        let mut key = [0; 12];
        match (canonical_number(name), name.len()) {
            (Some(number @ ..DIRECT), _) => return Ok(Lookup::Number(number)),
            (_, length @ ..12) => {
                key[..length].copy_from_slice(name.as_bytes());
                key[11] = length as u8;
            }
            (_, length @ ..=NAME_BYTES) => {
                key[..8].copy_from_slice(&self.hasher.hash_one(name).to_le_bytes());
                key[8..].copy_from_slice(&(length as u32).to_le_bytes());
                key[11] = LONG;
            }
            _ => return Err(limits::past(NAME_BYTES, "bytes in a name")),
        }
        Ok(Lookup::Text(key))
    }

    /// `name` is read only if it is too long for the key.
    #[inline]
    fn resolve(&mut self, lookup: Lookup, name: &str) -> Result<u32> {
        match lookup {
            Lookup::Number(number) => match self.by_number.get(number as usize) {
                Some(&slot @ 1..) => Ok(slot - 1),
                _ => self.add_number(number as usize),
            },
            Lookup::Text(key) => {
                let is_same = |(known, node): &(Key, u32)| {
                    *known == key && (key[11] != LONG || self.names.get(*node) == name)
                };
                match self.by_text.find(hash(&self.hasher, &key), is_same) {
                    Some(&(_, node)) => Ok(node),
                    None => self.add_text(key, name),
                }
            }
        }
    }

    fn add_number(&mut self, number: usize) -> Result<u32> {
        if number >= self.by_number.len() {
            // Fresh zeroed memory costs nothing until it is touched, so one large number is cheap. It cannot be
            // asked for without the risk of an abort, hence the trial.
            let length = (number + 1).next_power_of_two();
            black_box(&mut Vec::<u32>::new()).try_reserve_exact(length).map_err(out_of_memory)?;
            let mut wider = vec![0; length];
            wider[..self.by_number.len()].copy_from_slice(&self.by_number);
            self.by_number = wider;
        }
        let node = self.names.push(itoa::Buffer::new().format(number))?;
        self.by_number[number] = node + 1;
        Ok(node)
    }

    fn add_text(&mut self, key: Key, name: &str) -> Result<u32> {
        let short = key.get(..usize::from(key[11])).and_then(|bytes| str::from_utf8(bytes).ok());
        let node = self.names.push(short.unwrap_or(name))?;
        let rehash = |(key, _): &(Key, u32)| hash(&self.hasher, key);
        self.by_text.try_reserve(1, rehash).map_err(out_of_memory)?;
        self.by_text.insert_unique(hash(&self.hasher, &key), (key, node), rehash);
        Ok(node)
    }

    /// The names, and a warning if some look alike.
    pub(crate) fn finish(self, doubts: &mut Doubts) -> Result<Names> {
        let Self { names, by_number, by_text, .. } = self;
        let has_text = !by_text.is_empty();
        drop((by_number, by_text));
        if has_text {
            super::alike::warnings(&names)?.into_iter().for_each(|warning| doubts.warn(warning));
        }
        Ok(names)
    }
}
