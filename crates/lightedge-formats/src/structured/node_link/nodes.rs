//! The nodes of node-link JSON, and which of them the end of a link means.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet};

use foldhash::fast::RandomState;

use super::{each_end, members, plain, value_of};
use crate::doubt::Rival;
use crate::error::{Error, Result, counted, out_of_memory, quoted};
use crate::graph::clean;
use crate::limits;
use crate::spelling::is_digits;

/// The keys that may name a node which has no `id`, the likeliest first.
const NAMES: [&str; 3] = ["name", "label", "key"];
/// So many of a node's other keys are tried too.
const MOST_TRIED: usize = 12;

pub(super) struct Nodes<'a> {
    pub(super) names: Vec<Cow<'a, str>>,
    /// The position and the label of each node that has one beside its name.
    pub(super) labels: Vec<(u32, Cow<'a, str>)>,
    /// Whether a number at the end of a link is a position in the list of nodes, as in D3.
    is_indexed: bool,
    pub(super) rival: Option<Rival>,
}

/// How the ends of the links compare with the nodes' names.
#[derive(Default)]
struct Tally {
    /// How many ends are whole numbers, and how many of those are names.
    numbers: usize,
    named_numbers: usize,
    greatest: u64,
    /// The least few of the numbers that are no names.
    strays: BTreeSet<u64>,
    /// How many ends are something else, and how many of those are names.
    others: usize,
    named_others: usize,
}

impl Tally {
    fn of(names: &[Cow<str>], links: &str) -> Result<Self> {
        let (mut tally, known) = (Self::default(), distinct(names)?);
        each_end(links, |end| {
            let is_name = known.contains(&*clean(&name_at_end(end)?));
            if is_digits(end) {
                let number = end.parse().unwrap_or(u64::MAX);
                (tally.numbers, tally.greatest) = (tally.numbers + 1, tally.greatest.max(number));
                tally.named_numbers += usize::from(is_name);
                if !is_name && tally.strays.insert(number) && tally.strays.len() > 3 {
                    tally.strays.pop_last();
                }
            } else {
                (tally.others, tally.named_others) =
                    (tally.others + 1, tally.named_others + usize::from(is_name));
            }
            Ok(())
        })?;
        Ok(tally)
    }
}

/// The names as the graph will hold them, each once.
fn distinct<'a>(names: &'a [Cow<str>]) -> Result<HashSet<Cow<'a, str>, RandomState>> {
    let mut known = HashSet::default();
    known.try_reserve(names.len()).map_err(out_of_memory)?;
    known.extend(names.iter().map(|name| clean(name)));
    Ok(known)
}

/// After a simulation, D3 has put the node itself at the end of a link.
fn name_at_end(end: &str) -> Result<Cow<'_, str>> {
    let name = if end.starts_with('{') { value_of(end, &["id", "name", "label", "key"])? } else { Some(end) };
    Ok(plain(name.unwrap_or("null")))
}

/// What a node shows to people, in itself or among its attributes.
fn label_of(node: &str) -> Result<Option<&str>> {
    match value_of(node, &["label", "name", "data", "attributes"])? {
        Some(nested) if nested.starts_with('{') => value_of(nested, &["label", "name"]),
        label => Ok(label),
    }
}

impl<'a> Nodes<'a> {
    pub(super) fn read(list: &'a str, links: &str) -> Result<Self> {
        let (mut nodes, has_ids) = Self::named_by(list, &["id", "name", "label", "key"])?;
        let is_running = nodes.names.iter().zip(0u64..).all(|(name, position)| name.parse() == Ok(position));
        if nodes.names.is_empty() || has_ids && is_running {
            return Ok(nodes);
        }
        // If no id is a number, a number at an end can only be a position, and the links need no second look.
        let are_words = has_ids && !nodes.names.iter().any(|name| is_digits(&clean(name)));
        if are_words && nodes.all_differ()? {
            return Ok(Self { is_indexed: true, ..nodes });
        }
        let tally = Tally::of(&nodes.names, links)?;
        if has_ids {
            nodes.weigh_ids_against_positions(&tally);
        } else if tally.numbers > 0 {
            nodes.is_indexed = !is_running;
        } else if tally.named_others < tally.others {
            nodes = Self::named_as_the_ends_are(list, links, &tally)?.unwrap_or(nodes);
        }
        if nodes.is_indexed && !nodes.all_differ()? {
            nodes.names =
                limits::collect((0..nodes.names.len()).map(|position| position.to_string().into()))?;
        }
        Ok(nodes)
    }

    fn all_differ(&self) -> Result<bool> {
        Ok(distinct(&self.names)?.len() == self.names.len())
    }

    /// Calls each node by the first of `keys` that it has, or else by its position. It also says whether all have an `id`.
    fn named_by(list: &'a str, keys: &[&str]) -> Result<(Self, bool)> {
        let mut nodes = Self { names: Vec::new(), labels: Vec::new(), is_indexed: false, rival: None };
        let mut have_ids = true;
        members(list, |_, node| {
            let position = nodes.names.len();
            if !node.starts_with('{') {
                return limits::push(&mut nodes.names, plain(node));
            }
            let first = value_of(node, &keys[..1])?;
            have_ids &= first.is_some();
            let name = if first.is_some() { first } else { value_of(node, keys)? };
            if node.contains("\"label\"") || node.contains("\"name\"") {
                let label = label_of(node)?.filter(|&label| Some(label) != name);
                label
                    .into_iter()
                    .try_for_each(|label| limits::push(&mut nodes.labels, (position as u32, plain(label))))?;
            }
            limits::push(&mut nodes.names, name.map_or_else(|| position.to_string().into(), plain))
        })?;
        Ok((nodes, have_ids))
    }

    /// The nodes have no ids, and some ends are none of their names. So another key may be what the ends speak of. If none
    /// is, the nodes would all stand alone beside those of the links, and so are left out.
    fn named_as_the_ends_are(list: &'a str, links: &str, so_far: &Tally) -> Result<Option<Self>> {
        let mut keys = Vec::from(NAMES.map(String::from));
        let mut is_first = true;
        members(list, |_, node| match std::mem::take(&mut is_first) && node.starts_with('{') {
            true => members(node, |key, _| {
                keys.extend((keys.len() < MOST_TRIED && !NAMES.contains(&key)).then(|| key.into()));
                Ok(())
            }),
            false => Ok(()),
        })?;
        let (mut best, mut most) = (None, so_far.named_others);
        for key in &keys {
            let (nodes, all_have_it) = Self::named_by(list, &[key])?;
            if all_have_it && nodes.all_differ()? {
                let named = Tally::of(&nodes.names, links)?.named_others;
                if named > most {
                    (best, most) = (Some(nodes), named);
                }
            }
        }
        let message = "no end of a link is the id or the name of a node, so the list of nodes is passed over";
        let none = || Self {
            names: Vec::new(),
            labels: Vec::new(),
            is_indexed: false,
            rival: Some(Rival::possible(message)),
        };
        Ok(best.or_else(|| (most == 0).then(none)))
    }

    /// Ends are ids, as the file declares. They are positions only if that explains them far better: if none is an id, or
    /// if all could be positions and either most are no ids or one is a 0 that is no id.
    fn weigh_ids_against_positions(&mut self, tally: &Tally) {
        let Some(&stray) = tally.strays.first() else { return };
        let strays = tally.numbers - tally.named_numbers;
        let could_be_positions = tally.greatest < self.names.len() as u64;
        self.is_indexed =
            tally.named_numbers == 0 || could_be_positions && (stray == 0 || strays > tally.named_numbers);
        let (stray, more) = (quoted(&stray.to_string()), counted(strays, "such end"));
        self.rival = match (self.is_indexed, could_be_positions) {
            _ if tally.named_numbers == 0 => None,
            (true, _) => Some(format!(
                "the end {stray} is no node's id ({more}), so every end is read as a position in the list of nodes; \
                 if the ends are ids, declare the missing nodes"
            )),
            (false, true) => Some(format!(
                "the end {stray} is no node's id ({more}), so it is added as a node; \
                 if the ends are positions in the list of nodes, replace them by the ids"
            )),
            (false, false) => Some(format!("the end {stray} is no node's id ({more}), so it is added as a node")),
        }
        .map(Rival::possible);
    }

    pub(super) fn name(&self, end: &'a str) -> Result<Cow<'_, str>> {
        let Some(position) = end.parse::<usize>().ok().filter(|_| self.is_indexed) else {
            return name_at_end(end);
        };
        let name = self.names.get(position).map(|name| Cow::from(&**name));
        name.ok_or_else(|| {
            Error::malformed(format!(
                "the end {position} is no node's id, and no position in the list of nodes"
            ))
        })
    }
}
