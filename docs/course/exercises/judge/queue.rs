//! Lesson 4: the student's queue must keep the laws, on every short series of calls and then under the audit.

use std::collections::BTreeMap;

use lightedge_generic::PriorityQueue;

use crate::{Verdict, lists, on_each};

const KEYS: [u32; 3] = [0, 1, 2];
const MOST_CALLS: usize = 4;

#[derive(Clone, Copy)]
enum Call {
    Pop,
    Lower(u32, i64),
}

/// The map that a queue stands for.
type Model = BTreeMap<u32, i64>;

/// Judges a priority queue.
pub fn queue<Q: PriorityQueue<u32, i64> + Default + 'static>() -> Verdict {
    let offers = KEYS.into_iter().flat_map(|key| [10, 20, 30].map(|priority| Call::Lower(key, priority)));
    let calls = Vec::from_iter(offers.chain([Call::Pop]));
    let series = (1..=MOST_CALLS).flat_map(|length| lists(&calls, length));
    let count = on_each(
        series,
        |calls| describe(calls),
        |calls| {
            let (mut queue, mut model) = (Q::default(), Model::new());
            calls.iter().try_for_each(|&call| make(call, &mut queue, &mut model))
        },
    );
    Verdict(count.and_then(|count| {
        lightedge_audit::own::priority_queue(|_| Q::default())
            .map_err(|failure| format!("Every short series of calls is right, but {failure}"))?;
        Ok(format!(
            "the laws hold on {count} series of calls, and Prim and Dijkstra run rightly on your queue."
        ))
    }))
}

fn describe(calls: &[Call]) -> String {
    let show = |call: &Call| match call {
        Call::Pop => "pop()".into(),
        Call::Lower(key, priority) => format!("lower({key}, {priority})"),
    };
    format!("Call {} on an empty queue.", Vec::from_iter(calls.iter().map(show)).join(", then "))
}

/// Makes one call on both, and holds the queue to its law.
fn make(call: Call, queue: &mut impl PriorityQueue<u32, i64>, model: &mut Model) -> Result<(), String> {
    let law = match call {
        Call::Lower(key, priority) => {
            let is_due = model.get(&key).is_none_or(|&known| priority < known);
            if is_due {
                model.insert(key, priority);
            }
            if queue.lower(key, priority) != is_due {
                return Err(format!("`Q_update` fails: the last call must return {is_due}."));
            }
            "Q_update"
        }
        Call::Pop => {
            let (held, least, given) = (model.clone(), model.values().min().copied(), queue.pop());
            let removed = given.and_then(|(key, _)| model.remove(&key));
            if given.map(|(_, priority)| priority) != least || removed != least {
                return Err(format!(
                    "`Q_getmin` fails: pop() gives {given:?}, which is no least entry of {held:?}."
                ));
            }
            "Q_getmin"
        }
    };
    let held = Model::from_iter(KEYS.into_iter().filter_map(|key| Some((key, *queue.priority(&key)?))));
    if held == *model {
        Ok(())
    } else {
        Err(format!("`{law}` fails: it now holds {held:?}, and should hold {model:?}."))
    }
}
