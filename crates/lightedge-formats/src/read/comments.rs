//! What the opening comments of SNAP's and KONECT's edge lists say about the edges.
//!
//! A comment never changes what is read. It can only lead to a warning or a refusal.

use crate::doubt::Rival;
use crate::error::Result;
use crate::graph::Builder;
use crate::message::COLUMNS;
use crate::options::Options;
use crate::spelling::count;
use crate::text::{split_lines, trim};

#[derive(Default)]
pub(super) struct Comments {
    says_undirected: bool,
    /// The number of edges, and the line that gives it.
    edges: Option<(u64, u64)>,
}

impl Comments {
    pub(super) fn read(start: &str, options: &Options) -> Result<Self> {
        let mut comments = Self::default();
        let lines = split_lines(start).map(trim).take(30).take_while(|line| line.starts_with(['#', '%']));
        for (text, line) in lines.zip(1..) {
            match text.split_ascii_whitespace().take(6).collect::<Vec<_>>()[..] {
                ["%", "sym", _] | ["#", "Undirected", "graph" | "graph:", ..] => {
                    comments.says_undirected = true
                }
                ["#", "Nodes:", _, "Edges:", edges] => {
                    comments.edges = count(edges).map(|edges| (edges, line))
                }
                ["%", "bip", _] if options.columns.is_empty() => {
                    let message = format!(
                        "this is a bipartite KONECT network, whose two columns number different nodes; \
                                   give each side names of its own, and pass {COLUMNS} 1,2 or {COLUMNS} 1,2,3"
                    );
                    return Err(Rival::equal(message).at(line, text).into());
                }
                _ => {}
            }
        }
        Ok(comments)
    }

    pub(super) fn apply(&self, builder: &mut Builder) -> Result<()> {
        if self.says_undirected {
            builder.doubt_direction()?;
        }
        let rows = builder.rows();
        builder.doubts().weigh(self.edges.filter(|&(edges, _)| rows < edges).map(|(edges, line)| {
            Rival::possible(format!("the comment on line {line} counts {edges} edges, but the file holds {rows}: it may be cut short"))
        }))
    }
}
