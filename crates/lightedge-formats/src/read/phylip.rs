//! PHYLIP's distance matrices: the number of taxa, and then for each its name and its distances, which may run over several
//! lines. Nothing says whether the matrix is square or a triangle, or where a name ends, so each way is tried on the first rows.

use std::ops::Range;

use super::triangle::Shape;
use crate::doubt::Rival;
use crate::error::{Error, Result, counted, quoted};
use crate::graph::{Builder, EdgeList, Interner, Names};
use crate::limits;
use crate::message::{FORMAT, NO_EDGE};
use crate::number::Number;
use crate::options::Options;
use crate::spelling::{count, is_number, ungrouped};
use crate::text::{Lines, split_lines, trim};

/// Where a row's name ends.
#[derive(Clone, Copy, PartialEq)]
enum Naming {
    /// At the first blank, as most programs write.
    OneWord,
    /// After ten characters, as PHYLIP itself writes.
    TenCharacters,
    /// Before the numbers at the end of the line.
    Words,
}

/// One way to read the file.
#[derive(Clone, Copy)]
pub(crate) struct Style {
    size: u64,
    shape: Shape,
    naming: Naming,
}

/// The rows so far.
struct Progress {
    style: Style,
    rows: u64,
    /// The columns that the last row still lacks.
    lacking: Range<u64>,
    has_wrapped: bool,
}

/// The name of a row, or a distance with its row and column.
enum Item<'a> {
    Name(&'a str),
    Distance([u32; 2], &'a str, Number),
}

impl Progress {
    fn new(style: Style) -> Self {
        Self { style, rows: 0, lacking: 0..0, has_wrapped: false }
    }

    fn whole_rows(&self) -> u64 {
        self.rows - u64::from(!self.lacking.is_empty())
    }

    fn split_name<'a>(&self, line: &'a str) -> (&'a str, &'a str) {
        let end = match self.style.naming {
            Naming::TenCharacters => line.char_indices().nth(10).map_or(line.len(), |(at, _)| at),
            Naming::OneWord => {
                line.len() - line.trim_start().trim_start_matches(|c: char| !c.is_whitespace()).len()
            }
            Naming::Words => self
                .lacking
                .clone()
                .try_fold(line.trim_end(), |rest, _| {
                    let shorter = rest
                        .rsplit_once([' ', '\t'])
                        .filter(|(name, last)| is_number(last) && !trim(name).is_empty());
                    shorter.map(|(name, _)| name.trim_end()).ok_or(rest)
                })
                .unwrap_or_else(|rest| rest)
                .len(),
        };
        (trim(&line[..end]), &line[end..])
    }

    fn read<'a>(&mut self, line: &'a str, mut take: impl FnMut(Item<'a>) -> Result<()>) -> Result<()> {
        let Style { size, shape, naming } = self.style;
        let mut cells = line;
        if !self.lacking.is_empty() {
            self.has_wrapped = true;
        } else if self.rows == size {
            return Err(Error::malformed(format!(
                "the matrix has more than the {} that it opens with",
                counted(size, "row")
            )));
        } else {
            (self.lacking, self.rows) = (shape.columns(self.rows, size), self.rows + 1);
            let name;
            (name, cells) = self.split_name(line);
            if naming == Naming::Words && ends_in_distances(name) {
                return Err(too_many_distances(self.rows));
            }
            take(Item::Name(name))?;
        }
        for cell in cells.split_whitespace() {
            let row = self.rows - 1;
            let column = self.lacking.clone().next().ok_or_else(|| too_many_distances(self.rows))?;
            let distance = ungrouped(cell, "distance").map_err(|error| {
                error.advise(format!(
                    "row {} lacks {} here",
                    row + 1,
                    counted(self.lacking.end - column, "distance")
                ))
            })?;
            if row == column && !distance.is_zero() {
                return Err(Error::malformed(format!(
                    "row {} has {cell} on the diagonal, where 0 is expected",
                    row + 1
                )));
            }
            take(Item::Distance([row as u32, column as u32], cell, distance))?;
            self.lacking.start += 1;
        }
        Ok(())
    }
}

fn too_many_distances(row: u64) -> Error {
    Error::malformed(format!("row {row} has too many distances"))
}

/// The numbers at the end of a name, apart from its first word.
fn last_numbers(name: &str) -> impl Iterator<Item = &str> {
    let rest = name.split_once(char::is_whitespace).map_or("", |(_, rest)| rest);
    rest.split_whitespace().rev().take_while(|word| is_number(word))
}

/// A name may end in one whole number, as `Strain 12` does. Anything more is distances that the row should not have.
fn ends_in_distances(name: &str) -> bool {
    last_numbers(name).count() > 1 || last_numbers(name).any(|word| count(word).is_none())
}

/// If only one name has several words, and it ends in a number, that number may be one distance too many.
fn rival_of_name(names: &Names) -> Option<Rival> {
    let mut long_names = names.iter().filter(|name| name.contains(char::is_whitespace));
    let name = long_names.next().filter(|_| long_names.next().is_none())?;
    let number = last_numbers(name).next()?;
    Some(Rival::possible(format!(
        "{} is read as a name; if {number} is a distance, its row has one too many",
        quoted(name)
    )))
}

fn filled_lines(start: &str) -> impl Iterator<Item = &str> {
    split_lines(start).filter(|line| !trim(line).is_empty())
}

/// The way of reading that gets furthest into the text, and how far that is.
fn furthest(start: &str) -> Option<Progress> {
    const ENOUGH_LINES: usize = 5000;
    let size = count(trim(filled_lines(start).next()?)).filter(|&size| size > 0)?;
    let shapes = [Shape::Square, Shape::Lower, Shape::LowerWithDiagonal, Shape::Upper];
    let styles = [Naming::OneWord, Naming::TenCharacters, Naming::Words]
        .into_iter()
        .flat_map(|naming| shapes.map(|shape| Style { size, shape, naming }));
    let attempts = styles.map(|style| {
        let mut progress = Progress::new(style);
        let is_faulty = filled_lines(start)
            .skip(1)
            .take(ENOUGH_LINES)
            .any(|line| progress.read(line, |_| Ok(())).is_err());
        // A row with too many distances, or one row too many, is not whole.
        if is_faulty && progress.lacking.is_empty() {
            progress.rows = progress.rows.saturating_sub(1);
        }
        progress
    });
    attempts.min_by_key(|progress| std::cmp::Reverse(progress.whole_rows()))
}

/// How to read the text, if it is surely PHYLIP's and no other format's. A square with a row on each line and a word for each
/// name is also an adjacency matrix, and is left to that reader.
pub(crate) fn detect(start: &str) -> Option<Style> {
    let progress = furthest(start)?;
    let Style { size, shape, naming } = progress.style;
    let has_words = !is_number(filled_lines(start).nth(1)?.split_whitespace().next()?);
    let is_plain = shape == Shape::Square && naming == Naming::OneWord && !progress.has_wrapped && has_words;
    // Edges under a count, and a matrix without labels, can pass for a few rows of it.
    let is_sure = match (has_words, shape) {
        (true, Shape::Square | Shape::Upper) => progress.whole_rows() >= size.min(50) && size > 1,
        (true, _) => progress.whole_rows() >= size.min(3) && size > 1,
        (false, _) => progress.whole_rows() >= size.min(50) && size > 3 && naming == Naming::OneWord,
    };
    (is_sure && !is_plain).then_some(progress.style)
}

/// Advice for a refusal of text that opens as a square matrix does: with a count, and then a name, a zero and more numbers.
pub(crate) fn advice_if_damaged(start: &str) -> Option<String> {
    let mut lines = filled_lines(start);
    count(trim(lines.next()?))?;
    let cells = Vec::from_iter(lines.next()?.split_whitespace());
    let [name, diagonal, distances @ ..] = &cells[..] else { return None };
    let opens_so = !is_number(name)
        && diagonal.parse() == Ok(0.0)
        && distances.len() > 1
        && distances.iter().all(|cell| is_number(cell));
    opens_so.then(|| format!("if this is a PHYLIP matrix, {FORMAT} phylip says what is wrong with it"))
}

/// Reads the text in this style, or without one in the way that suits it best.
pub(crate) fn read(mut lines: Lines, style: Option<Style>, options: &Options) -> Result<EdgeList> {
    super::refuse_columns(options, "a PHYLIP matrix")?;
    let style = style.or_else(|| Some(furthest(lines.block())?.style));
    let style = style.ok_or_else(|| {
        Error::malformed("a PHYLIP matrix opens with the number of its rows, on a line of its own")
    })?;
    limits::check_declared(style.size, 0)?;
    let (mut builder, mut names, mut progress) =
        (Builder::new(options), Interner::default(), Progress::new(style));
    let (mut has_count, mut first_negative) = (false, None);
    while let Some(range) = lines.advance()? {
        let (text, line) = (&lines.block()[range], lines.number());
        if trim(text).is_empty() || !std::mem::replace(&mut has_count, true) {
            continue;
        }
        let row = progress.rows as u32;
        let take = |item: Item| match item {
            Item::Name(name) if name.is_empty() || names.intern(name)? != row => {
                Err(Error::malformed(format!("the name {} is empty or repeated", quoted(name))))
            }
            Item::Distance(ends, cell, distance) if ends[0] != ends[1] && !builder.closes(cell) => {
                first_negative = first_negative.or(distance.is_negative().then_some(line));
                builder.push(ends, distance, line, style.shape != Shape::Square)
            }
            _ => Ok(()),
        };
        progress.read(text, take).map_err(|error| error.not_for_skipping().at(line, text))?;
    }
    if progress.whole_rows() < style.size {
        return Err(Error::malformed(format!(
            "the matrix is cut short in row {} of {}",
            progress.whole_rows() + 1,
            style.size
        )));
    }
    builder.doubts().weigh(first_negative.filter(|_| options.no_edge.is_none()).map(|line| {
        let message = format!("a distance is negative; if -1 stands for one that could not be computed, pass {NO_EDGE}=-1, and else {NO_EDGE} none");
        Rival::possible(message).at(line, "")
    }))?;
    builder.doubts().weigh(rival_of_name(&names.names).filter(|_| style.naming == Naming::Words))?;
    builder.describe(if style.shape == Shape::Square { "PHYLIP, square" } else { "PHYLIP, triangular" });
    let names = names.finish(builder.doubts())?;
    builder.finish(names, lines.describe())
}
