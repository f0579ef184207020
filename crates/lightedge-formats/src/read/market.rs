//! NIST's Matrix Market exchange format: a banner, comments, a size line, then entries.
//!
//! The entry in row `i` and column `j` is the edge from `i` to `j`.

use super::dimacs::node_number;
use super::no_edge::{Zeros, decide_zeros};
use crate::error::{Error, ErrorKind, Result, no_edges, quoted};
use crate::graph::{Builder, EdgeList};
use crate::limits;
use crate::number::Number;
use crate::options::Options;
use crate::spelling::{count, is_infinity, ungrouped};
use crate::text::{Lines, split_lines, trim};

/// The words after `%%MatrixMarket`, if this is the banner. Some collections write a single `%`.
fn banner_words(line: &str) -> Option<&str> {
    let (name, rest) = line.strip_prefix('%')?.trim_start_matches(['%', ' ']).split_at_checked(12)?;
    name.eq_ignore_ascii_case("MatrixMarket").then_some(rest)
}

fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with(['%', '#'])
}

pub(crate) fn is_announced(start: &str) -> bool {
    split_lines(start).map(trim).take_while(|line| is_comment(line)).any(|line| banner_words(line).is_some())
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Symmetry {
    #[default]
    General,
    Symmetric,
    Skew,
}

#[derive(Clone, Copy, Default)]
struct Banner {
    array: bool,
    pattern: bool,
    symmetry: Symmetry,
}

impl Banner {
    fn parse(words: &str) -> Result<Self> {
        let unsupported = |word: &str, known: &str| {
            let message = format!(
                "a Matrix Market file that is {} is not read as a graph; it must be {known}",
                quoted(word)
            );
            Err(Error::new(ErrorKind::Unsupported, message))
        };
        let words = words.to_ascii_lowercase();
        let ["matrix", format, field, symmetry, ..] = words.split_ascii_whitespace().collect::<Vec<_>>()[..]
        else {
            return Err(Error::malformed(
                "the banner must be \"%%MatrixMarket matrix FORMAT FIELD SYMMETRY\"",
            ));
        };
        let array = match format {
            "coordinate" => false,
            "array" => true,
            _ => return unsupported(format, "coordinate or array"),
        };
        let pattern = match field {
            "real" | "double" | "integer" | "unsigned-integer" => false,
            "pattern" if !array => true,
            _ => return unsupported(field, "real, integer, or a pattern in coordinate form"),
        };
        let symmetry = match symmetry {
            "general" => Symmetry::General,
            "symmetric" => Symmetry::Symmetric,
            "skew-symmetric" if !pattern => Symmetry::Skew,
            _ => {
                return unsupported(symmetry, "general, symmetric, or skew-symmetric with values");
            }
        };
        Ok(Self { array, pattern, symmetry })
    }

    /// The number of nodes and of entries that a size line declares.
    fn size(self, text: &str) -> Result<(u64, u64)> {
        let numbers: Option<Vec<u64>> = text.split_ascii_whitespace().take(4).map(count).collect();
        let (rows, columns, entries) = match (numbers.as_deref(), self.array) {
            (Some(&[rows, columns, entries]), false) => (rows, columns, entries),
            (Some(&[rows, columns]), true) => (rows, columns, 0),
            (_, false) => {
                return Err(Error::malformed("the size line must be \"ROWS COLUMNS ENTRIES\""));
            }
            (_, true) => {
                return Err(Error::malformed("the size line of an array must be \"ROWS COLUMNS\""));
            }
        };
        limits::check_declared(rows.max(columns), entries)?;
        if rows != columns || rows == 0 {
            return Err(Error::malformed(format!(
                "the matrix is {rows} by {columns}, but a graph's is square and not empty"
            )));
        }
        let entries = match self.symmetry {
            _ if !self.array => entries,
            Symmetry::General => rows * rows,
            Symmetry::Symmetric => rows * (rows + 1) / 2,
            Symmetry::Skew => rows * (rows - 1) / 2,
        };
        limits::check_declared(rows, entries).map(|()| (rows, entries))
    }

    /// The first row that an array stores of a column: only the lower triangle, if that tells the rest.
    fn top(self, column: u32) -> u32 {
        match self.symmetry {
            Symmetry::General => 1,
            Symmetry::Symmetric => column,
            Symmetry::Skew => column + 1,
        }
    }
}

fn value(text: &str) -> Result<Number> {
    // Fortran writes the exponent of a double with a D.
    ungrouped(text, "value")
        .or_else(|error| ungrouped(&text.replace(['D', 'd'], "e"), "value").map_err(|_| error))
}

pub(crate) fn read(mut lines: Lines, options: &Options) -> Result<EdgeList> {
    super::refuse_columns(options, "a Matrix Market file")?;
    let mut banner = None;
    let (nodes, entries, size_line, size_text) = loop {
        let Some(range) = lines.advance()? else {
            return Err(no_edges("the file ends before its size line"));
        };
        let text = trim(&lines.block()[range]);
        let blame = |error: Error| error.at(lines.number(), text);
        if let Some(words) = banner_words(text).filter(|_| banner.is_none()) {
            banner = Some(Banner::parse(words).map_err(blame)?);
        } else if !is_comment(text) {
            let (nodes, entries) = banner.unwrap_or_default().size(text).map_err(blame)?;
            break (nodes, entries, lines.number(), text.to_owned());
        }
    };
    let banner = banner.unwrap_or_default();
    let builder = Builder::new(options);
    let mut reader = Reader { banner, nodes, builder, next: [banner.top(1), 1], has_infinity: false };
    let mut held = 0;
    while let Some(range) = lines.advance()? {
        let (text, line) = (trim(&lines.block()[range]), lines.number());
        if is_comment(text) {
            continue;
        }
        held += 1;
        if held > entries {
            return Err(Error::malformed(format!(
                "the file holds more entries than the {entries} it declares"
            ))
            .at(line, text));
        }
        if let Err(error) = reader.read(text, line) {
            reader.builder.tolerate(error.at(line, text))?;
        }
    }
    if held < entries {
        let message = format!("the file declares {entries} entries but holds {held}: it is cut short");
        return Err(Error::malformed(message).at(size_line, &size_text));
    }
    let Reader { mut builder, has_infinity, .. } = reader;
    let form = if banner.array { "array" } else { "coordinate" };
    let symmetry = ["general", "symmetric", "skew-symmetric"][banner.symmetry as usize];
    builder.describe(format!("Matrix Market, {form}, {symmetry}"));
    if banner.array {
        decide_zeros(
            &mut builder,
            nodes as usize,
            if has_infinity { Zeros::BesideMarks } else { Zeros::Unknown },
            0,
        )?;
    }
    if banner.pattern {
        builder.set_unweighted();
    }
    let names = builder.number_nodes(1..nodes as u32 + 1)?;
    builder.finish(names, lines.describe())
}

struct Reader {
    banner: Banner,
    nodes: u64,
    builder: Builder,
    /// The row and column of an array's next entry. Arrays go down each column in turn.
    next: [u32; 2],
    has_infinity: bool,
}

impl Reader {
    fn read(&mut self, text: &str, line: u64) -> Result<()> {
        let mut words = text.split_ascii_whitespace();
        let words: [_; 4] = std::array::from_fn(|_| words.next());
        let cell = words[if self.banner.array { 0 } else { 2 }];
        let is_closed = cell.is_some_and(|cell| self.builder.closes(cell));
        let value = |text| if is_closed { Ok(Number::ONE) } else { value(text) };
        let (ends, weight) = if self.banner.array {
            let [row, column] = self.next;
            self.next = if u64::from(row) < self.nodes {
                [row + 1, column]
            } else {
                [self.banner.top(column + 1), column + 1]
            };
            if words[1].is_some() {
                return Err(Error::malformed("an array has one value on each line"));
            }
            if is_infinity(text) {
                self.has_infinity = true;
                return Ok(());
            }
            ([row, column], value(text)?)
        } else {
            let (row, column, weight) = match (words, self.banner.pattern) {
                ([Some(row), Some(column), None, _], true) => (row, column, Number::ONE),
                ([Some(row), Some(column), Some(text), None], false) => (row, column, value(text)?),
                (_, true) => {
                    return Err(Error::invalid_row("an entry of a pattern is \"ROW COLUMN\""));
                }
                (_, false) => return Err(Error::invalid_row("an entry is \"ROW COLUMN VALUE\"")),
            };
            ([node_number(row, self.nodes)?, node_number(column, self.nodes)?], weight)
        };
        if is_closed {
            return Ok(());
        }
        self.builder.push(ends, weight, line, self.banner.symmetry == Symmetry::Symmetric)?;
        if self.banner.symmetry == Symmetry::Skew && ends[0] != ends[1] {
            self.builder.push([ends[1], ends[0]], weight.negated(), line, false)?;
        }
        Ok(())
    }
}
