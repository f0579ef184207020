//! Arrays with a place for every node, which one short search after another reuses.

use std::cell::RefCell;

/// As many as a search from both ends needs.
const MOST_KEPT: usize = 6;

/// Two bits and a slot for each node. Between uses every bit is clear, and the slots may hold anything.
type Arrays = (Vec<Bits>, Vec<u32>);

/// Of 64 nodes.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Bits {
    pub present: u64,
    pub marked: u64,
}

/// Which [`Bits`] a node is in, and its bit there.
#[inline]
pub(super) fn place(node: u32) -> (usize, u64) {
    (node as usize / 64, 1 << (node % 64))
}

thread_local! {
    /// Oldest first. They are freed with their thread, by a long search, or with their graph.
    static SPARE: RefCell<Vec<Arrays>> = const { RefCell::new(Vec::new()) };
}

fn with_spare<R>(work: impl FnOnce(&mut Vec<Arrays>) -> R) -> Option<R> {
    SPARE.try_with(|spare| work(&mut spare.borrow_mut())).ok()
}

/// The nodes of a map. The type has no parameter, so its `Drop` lengthens no borrow of a value's.
#[derive(Debug, Default)]
pub(super) struct Keys {
    pub bits: Vec<Bits>,
    /// For a node that is present, its position in `listed`. Empty unless the arrays are borrowed.
    pub slots: Vec<u32>,
    pub listed: Vec<u32>,
}

impl Keys {
    /// Takes arrays for `nodes` nodes or more, and enters the listed ones.
    pub fn borrow_arrays(&mut self, nodes: usize) {
        let fitting = |spare: &mut Vec<Arrays>| {
            let position = spare.iter().rposition(|(_, slots)| slots.len() >= nodes)?;
            Some(spare.remove(position))
        };
        let words = nodes.div_ceil(64);
        (self.bits, self.slots) = with_spare(fitting)
            .flatten()
            .unwrap_or_else(|| (vec![Bits::default(); words], vec![0; 64 * words]));
        for (position, &node) in (0..).zip(&self.listed) {
            let (word, bit) = place(node);
            self.bits[word].present |= bit;
            self.slots[node as usize] = position;
        }
    }

    /// Gives borrowed arrays back, at the cost of the nodes listed.
    pub fn return_arrays(&mut self) {
        if self.slots.is_empty() {
            return;
        }
        let (mut bits, slots) = (std::mem::take(&mut self.bits), std::mem::take(&mut self.slots));
        self.listed.iter().for_each(|&node| bits[place(node).0] = Bits::default());
        with_spare(|spare| {
            if spare.len() == MOST_KEPT {
                spare.remove(0);
            }
            spare.push((bits, slots));
        });
    }
}

impl Drop for Keys {
    fn drop(&mut self) {
        self.return_arrays();
    }
}

/// Part of a graph of this many nodes. When it is dropped, so are this thread's spare arrays of that size.
#[derive(Clone, Debug)]
pub(crate) struct Lease(pub usize);

impl Drop for Lease {
    fn drop(&mut self) {
        with_spare(|spare| spare.retain(|(bits, _)| bits.len() != self.0.div_ceil(64)));
    }
}

#[cfg(test)]
pub(super) fn spare_sizes() -> Vec<usize> {
    with_spare(|spare| spare.iter().map(|(_, slots)| slots.len()).collect()).unwrap()
}

#[test]
fn a_thread_keeps_its_last_six_arrays_until_their_graph_is_dropped() {
    let borrowed = |nodes| {
        let mut keys = Keys::default();
        keys.borrow_arrays(nodes);
        keys
    };
    drop([64, 100, 192, 192, 192, 192, 320].map(borrowed));
    assert_eq!(spare_sizes(), [128, 192, 192, 192, 192, 320]);
    let _in_use = borrowed(320);
    drop(Lease(100));
    assert_eq!(spare_sizes(), [192; 4]);
}
