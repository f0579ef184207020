//! One step of a trace, as it is serialized. Nodes and edges are positions in the trace's lists. Weights are
//! decimal text, because JavaScript would round a number.

use std::collections::BTreeMap;

use lightedge_pst::red_black::{Colour, Shape};
use lightedge_queue::Parents;
use lightedge_spec::{Edge, Mention, Names, Node};
use serde::Serialize;

use crate::teaching::tape::Drawing;
use crate::{Plan, Violation};

#[derive(Clone, Debug, Serialize)]
pub(super) struct Frame {
    pub step: usize,
    pub kind: Kind,
    pub why: String,
    pub level1: Level1,
    pub level2: Level2,
    pub level3: Vec<Called>,
    pub level4: Level4,
    /// The names of those evaluated at this step.
    pub checks: Vec<&'static str>,
    pub violations: Vec<Failed>,
}

/// What one algorithm makes of two level-2 states in a row.
pub(super) struct Scene {
    pub kind: Kind,
    pub why: String,
    pub level1: Level1,
    pub level2: Level2,
}

/// What level 1 sees.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Kind {
    Start,
    Choose,
    Discard,
    Unseen,
    End,
}

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Level1 {
    /// `S`, after the step.
    pub nodes: Vec<Node>,
    /// `A` or `T`, or the last edges of the finished nodes' paths.
    pub edges: Vec<usize>,
    /// `D`.
    pub estimates: Vec<Entry>,
    /// `E`.
    pub remaining: Vec<usize>,
    /// One side of the cut at which the choice was made.
    pub cut: Vec<Node>,
    pub crossing: Vec<usize>,
    pub allowed: Things,
    pub chosen: Things,
    pub discarded: Vec<usize>,
}

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Level2 {
    /// `Q`, least first.
    pub queue: Vec<Entry>,
    pub parents: Vec<Parent>,
    /// `V`, nearest first.
    pub finished: Vec<Entry>,
    pub work: Vec<usize>,
    pub classes: Vec<Vec<Node>>,
}

#[derive(Clone, Debug, Default, Serialize)]
pub(super) struct Things {
    pub nodes: Vec<Node>,
    pub edges: Vec<usize>,
}

impl FromIterator<Mention> for Things {
    fn from_iter<I: IntoIterator<Item = Mention>>(mentions: I) -> Self {
        let mut things = Self::default();
        for mention in mentions {
            match mention {
                Mention::Node(node) => things.nodes.push(node),
                Mention::Edge(edge) => things.edges.extend(ids([edge])),
                Mention::Weight(_) => {}
            }
        }
        things
    }
}

/// A faulty run can name an edge that the graph lacks, which has no place in a drawing.
pub(super) fn ids(edges: impl IntoIterator<Item = Edge>) -> Vec<usize> {
    edges.into_iter().map(|edge| edge.id).filter(|&id| id != usize::MAX).collect()
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Entry {
    node: Node,
    value: String,
}

impl Entry {
    fn new(names: &Names, (node, value): (u32, i128)) -> Self {
        Self { node: node as usize, value: names.show(value) }
    }

    /// Least first.
    pub fn sorted(names: &Names, map: &BTreeMap<Node, i128>) -> Vec<Self> {
        let mut entries = Vec::from_iter(map.iter().map(|(&node, &value)| (node as u32, value)));
        entries.sort_by_key(|&(_, value)| value);
        entries.into_iter().map(|entry| Self::new(names, entry)).collect()
    }
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Parent {
    node: Node,
    from: Node,
    edge: Option<usize>,
}

impl Parent {
    pub fn all(parents: &Parents) -> Vec<Self> {
        let parent = |(&node, edge): (&Node, &Edge)| Self {
            node,
            from: edge.other(node).unwrap_or(edge.from),
            edge: ids([*edge]).pop(),
        };
        parents.iter().map(parent).collect()
    }
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Called {
    /// The line of the trace's `code`, from 1.
    pub line: usize,
    pub function: &'static str,
    pub arguments: Vec<String>,
    pub reply: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(tag = "structure", rename_all = "lowercase")]
pub(super) enum Level4 {
    Tree {
        root: Option<Box<Branch>>,
    },
    Forest {
        parents: Vec<Option<u32>>,
    },
    List {
        entries: Vec<Entry>,
    },
    /// Some faults run on the packed backend, whose arrays are private.
    Packed,
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Branch {
    entry: Entry,
    red: bool,
    least: Entry,
    left: Option<Box<Branch>>,
    right: Option<Box<Branch>>,
}

impl Level4 {
    pub fn new(names: &Names, drawing: Option<&Drawing>) -> Self {
        match drawing {
            Some(Drawing::Tree(shape)) => Self::Tree { root: branch(names, shape) },
            Some(Drawing::Forest(parents)) => Self::Forest { parents: parents.clone() },
            Some(Drawing::List(entries)) => {
                Self::List { entries: entries.iter().map(|&entry| Entry::new(names, entry)).collect() }
            }
            None => Self::Packed,
        }
    }
}

fn branch(names: &Names, shape: &Shape<u32, i128>) -> Option<Box<Branch>> {
    let Shape::Node { left, key, priority, colour, least, right } = shape else { return None };
    Some(Box::new(Branch {
        entry: Entry::new(names, (*key, *priority)),
        red: *colour == Colour::Red,
        least: Entry::new(names, *least),
        left: branch(names, left),
        right: branch(names, right),
    }))
}

#[derive(Clone, Debug, Serialize)]
pub(super) struct Failed {
    check: &'static str,
    level: u8,
    step: usize,
    witness: String,
    marks: Things,
}

impl Failed {
    pub fn new(plan: &Plan, violation: &Violation) -> Self {
        let (check, witness) = (violation.check(), violation.witness());
        let nodes = witness.marked("node").into_iter().map(Mention::Node);
        let edges = witness.marked("edge").into_iter().filter_map(|id| plan.edge(id)).map(Mention::Edge);
        Self {
            check: check.name(),
            level: check.level(),
            step: violation.step(),
            witness: witness.to_string(),
            marks: nodes.chain(edges).collect(),
        }
    }
}
