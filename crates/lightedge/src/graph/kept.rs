//! What a graph makes at its first route, and keeps for the next.

use std::any::Any;
use std::panic::AssertUnwindSafe;
use std::sync::OnceLock;

/// At most one value of each type. It names none of those types, because a cell of weights in a `Digraph` would
/// stop programs from shortening the lifetimes in its weights. A clone is empty.
#[derive(Default)]
pub(crate) struct Kept(OnceLock<AssertUnwindSafe<Box<Link>>>);

/// A value, and those that came after it.
type Link = (Box<dyn Any + Send + Sync>, Kept);

impl Kept {
    pub fn get_or_init<T: Any + Send + Sync>(&self, make: impl Fn() -> T) -> &T {
        let link = self.0.get_or_init(|| AssertUnwindSafe(Box::new((Box::new(make()), Self::default()))));
        let (value, later) = &*link.0;
        value.downcast_ref().unwrap_or_else(|| later.get_or_init(make))
    }
}

impl Clone for Kept {
    fn clone(&self) -> Self {
        Self::default()
    }
}

#[test]
fn the_first_value_of_each_type_is_kept_but_not_cloned() {
    let kept = Kept::default();
    let both = |kept: &Kept, value: u8| (*kept.get_or_init(|| value), *kept.get_or_init(|| i32::from(value)));
    assert_eq!([both(&kept, 1), both(&kept, 2), both(&kept.clone(), 3)], [(1, 1), (1, 1), (3, 3)]);
}
