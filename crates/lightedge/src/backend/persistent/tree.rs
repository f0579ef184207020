//! The persistent map.

use lightedge_generic::{Map, Structure};
use lightedge_pst::red_black::TreeMap;

/// A red-black tree as a [`Map`].
#[derive(Clone, Debug)]
pub struct Tree<K, V>(pub(super) TreeMap<K, V>);

impl<K, V> Default for Tree<K, V> {
    fn default() -> Self {
        Self(TreeMap::new())
    }
}

impl<K: Ord + Clone, V: Clone> Map<K, V> for Tree<K, V> {
    fn get(&self, key: &K) -> Option<&V> {
        self.0.get(key)
    }

    fn insert(&mut self, key: K, value: V) {
        self.0.insert(key, value);
    }
}

impl<K: Ord, V> Structure for Tree<K, V> {
    fn invariant(&self) -> Result<(), String> {
        self.0.validate().map_err(|invalid| invalid.to_string())
    }
}

#[test]
fn invariant_sees_keys_out_of_order() {
    let (low, high) = (std::rc::Rc::new(std::cell::Cell::new(1)), std::rc::Rc::new(std::cell::Cell::new(2)));
    let mut tree = Tree::default();
    tree.insert(low.clone(), ());
    tree.insert(high, ());
    assert_eq!(tree.invariant(), Ok(()));
    low.set(3);
    assert!(tree.invariant().is_err());
}
