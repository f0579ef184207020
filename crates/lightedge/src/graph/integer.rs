//! Tells nodes that are plain integers, of whatever type, by how they hash.

use std::hash::{Hash, Hasher};

/// Notes what it is fed. Inlined, it costs nothing for a type that is no integer.
#[derive(Default)]
struct Probe {
    last: u64,
    parts: usize,
}

impl Hasher for Probe {
    fn finish(&self) -> u64 {
        self.last
    }

    #[inline]
    fn write(&mut self, _: &[u8]) {
        self.parts = 2;
    }

    #[inline]
    fn write_u8(&mut self, part: u8) {
        self.write_u64(part.into());
    }

    #[inline]
    fn write_u16(&mut self, part: u16) {
        self.write_u64(part.into());
    }

    #[inline]
    fn write_u32(&mut self, part: u32) {
        self.write_u64(part.into());
    }

    #[inline]
    fn write_usize(&mut self, part: usize) {
        self.write_u64(part as u64);
    }

    #[inline]
    fn write_u64(&mut self, part: u64) {
        (self.last, self.parts) = (part, 2.min(self.parts + 1));
    }
}

/// The one integer that `node` hashes as. Nodes that differ may still have the same.
#[inline]
pub(crate) fn integer_of<N: Hash + ?Sized>(node: &N) -> Option<usize> {
    let mut probe = Probe::default();
    node.hash(&mut probe);
    probe.finish().try_into().ok().filter(|_| probe.parts == 1)
}

#[test]
fn only_what_hashes_as_one_integer_has_one() {
    assert_eq!(
        [integer_of(&7u32), integer_of(&7i64), integer_of(&(7usize,)), integer_of(&7u16)],
        [Some(7); 4]
    );
    assert_eq!(
        [integer_of("7"), integer_of(&(7u32, 7u32)), integer_of(&()), integer_of(&(7u32, 1u8))],
        [None; 4]
    );
}
