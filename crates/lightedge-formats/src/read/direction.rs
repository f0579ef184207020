//! Decides which way each row's edge goes.

use super::table::Table;
use super::vocabulary::{Role, is_one_of, numbered_pair, rank, words};
use crate::doubt::{Decision, Rival};
use crate::error::{Result, counted, quoted};
use crate::graph::Builder;
use crate::limits;
use crate::message::UNDIRECTED;
use crate::text::Row;

/// What a column's name says that its cells tell.
#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    /// Yes or no. An empty cell is no, as in OpenStreetMap.
    OneWay,
    Directed,
    TwoWay,
    /// A word for the direction.
    Word,
    /// Perhaps such a word, as in Gephi; and perhaps a kind of edge.
    Type,
}

const NAMES: [(Meaning, &str); 5] = [
    (Meaning::OneWay, "oneway isoneway"),
    (Meaning::Directed, "directed isdirected isdirect"),
    (
        Meaning::TwoWay,
        "undirected isundirected bidirectional isbidirectional bidirected bidir twoway istwoway bothways bothdirections",
    ),
    (Meaning::Word, "direction dir dirflag directionality"),
    (Meaning::Type, "type edgetype"),
];
const YES: &str = "true yes y t oui ja si sim wahr vrai";
const NO: &str = "false no n f non nein nao falsch faux";
const NO_DIRECTION: &str =
    "undirected mutual nonoriente nonorientee ungerichtet nodirigida nodirigido naodirecionada";
const BOTH: &str = "both bidirectional twoway 2way bothways";
const FORWARD: &str =
    "directed oneway 1way unidirectional forward ft oriente orientee gerichtet dirigida dirigido direcionada";
const BACKWARD: &str = "reverse reversed backward tf";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Way {
    Forward,
    Backward,
    /// Both ways, unless the opposite is listed too.
    Both,
    Undirected,
}

/// What the format itself says of an edge's direction. No column overrides that.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Declared {
    Nothing,
    Directed,
    Undirected,
}

#[derive(Clone, Copy)]
pub(super) struct Direction {
    pub(super) column: usize,
    meaning: Meaning,
}

impl Direction {
    fn of(table: Table, column: usize) -> Option<Self> {
        NAMES
            .iter()
            .find(|(_, names)| is_one_of(names, table.name(column)))
            .map(|&(meaning, _)| Self { column, meaning })
    }

    /// Whether this column is the one that tells the direction, and is understood.
    pub(super) fn is_read_from(self, table: Table, column: usize) -> bool {
        column == self.column && table.cells(column).all(|cell| self.way(cell).is_some())
    }

    /// `None` if the cell is not understood.
    fn way(self, cell: &str) -> Option<Way> {
        let is_flag = !matches!(self.meaning, Meaning::Word | Meaning::Type);
        let [yes, no] = if self.meaning == Meaning::TwoWay {
            [Way::Both, Way::Forward]
        } else {
            [Way::Forward, Way::Both]
        };
        match cell.strip_suffix(".0").unwrap_or(cell) {
            "1" if is_flag => Some(yes),
            "0" if is_flag => Some(no),
            "-1" if self.meaning == Meaning::OneWay => Some(Way::Backward),
            "" | "NA" | "NaN" | "nan" if self.meaning == Meaning::OneWay => Some(no),
            "" if !is_flag => Some(Way::Forward),
            cell if is_flag && is_one_of(YES, cell) => Some(yes),
            cell if is_flag && is_one_of(NO, cell) => Some(no),
            cell => by_word(cell),
        }
    }
}

fn by_word(cell: &str) -> Option<Way> {
    let lists = [
        (NO_DIRECTION, Way::Undirected),
        (BOTH, Way::Both),
        (FORWARD, Way::Forward),
        (BACKWARD, Way::Backward),
    ];
    lists.into_iter().find(|(list, _)| is_one_of(list, cell)).map(|(_, way)| way)
}

/// The name of the column whose way back this one is, as `cost` is for `reverse_cost`.
fn forward_name(name: &str) -> Option<String> {
    let (marks, rest): (Vec<_>, Vec<_>) =
        words(name).into_iter().partition(|word| is_one_of("reverse rev backward", word));
    (!marks.is_empty() && !rest.is_empty())
        .then(|| rest.concat())
        .or((name == "rcost").then(|| "cost".into()))
}

/// Whether a column is about direction, and so is not the weight.
pub(super) fn is_its_column(table: Table, column: usize) -> bool {
    let is_reverse =
        |forward: String| table.names.iter().take(1000).any(|name| words(name).concat() == forward);
    Direction::of(table, column).is_some() || forward_name(table.name(column)).is_some_and(is_reverse)
}

/// The column that tells each row's direction, or the one with the weight of the way back.
pub(super) fn decide(
    table: Table,
    ends: [usize; 2],
    weight: Option<usize>,
    unused: &[usize],
) -> Decision<(Option<Direction>, Option<usize>)> {
    let weight_name = weight.map(|weight| words(table.name(weight)).concat());
    let reverse = unused
        .iter()
        .copied()
        .find(|&column| weight_name.is_some() && forward_name(table.name(column)) == weight_name);
    let is_understood =
        |direction: &Direction| table.cells(direction.column).any(|cell| direction.way(cell).is_some());
    let named =
        unused.iter().filter_map(|&column| Direction::of(table, column)).filter(|_| reverse.is_none());
    let mut direction = named.min_by_key(|direction| (!is_understood(direction), direction.meaning as u8));
    // Under any header but Gephi's, a type that is no word for a direction is a kind of edge.
    let is_gephi = ends.map(|end| table.name(end)) == ["Source", "Target"];
    let hints = |cell: &str| {
        ["dir", "way", "orient", "richt"].iter().any(|part| cell.to_lowercase().contains(part))
            && !cell.ends_with("way")
    };
    if let Some(kind) = direction.as_mut().filter(|direction| direction.meaning == Meaning::Type)
        && (is_gephi || is_understood(kind) || table.cells(kind.column).any(hints))
    {
        kind.meaning = Meaning::Word;
    }
    let speaks_of_direction = |&column: &usize| {
        table.all(column, |cell| by_word(cell).is_some())
            || forward_name(table.name(column)).is_some() && rank(table.name(column), Role::Weight).is_some()
    };
    let unread =
        unused.iter().copied().filter(|_| direction.is_none() && reverse.is_none()).find(speaks_of_direction);
    let message = |column| {
        format!(
            "column {} seems to tell directions, but is not read, so each edge goes one way; call it \"direction\", or pass {UNDIRECTED}",
            table.list(&[column])
        )
    };
    Decision::against((direction, reverse), unread.map(|column| Rival::of_direction(message(column))))
}

/// Whether the names of the ends give neither the lead, as `station1` and `station2` do.
pub(super) fn are_named_alike([from, to]: [&str; 2]) -> bool {
    !from.is_empty() && (from == to || numbered_pair(from, to))
}

/// Reads a column of directions, row by row.
pub(super) struct Ways {
    direction: Direction,
    /// The few distinct cells so far.
    known: Vec<(String, Option<Way>)>,
    /// The first cell that was not understood, and its line.
    unknown: Option<(String, u64)>,
    two_way: Vec<u32>,
    /// The edges that the format declares directed, and the column does not; each with its line.
    overruled: Vec<(u32, u64)>,
}

impl Ways {
    pub(super) fn new(direction: Direction) -> Self {
        Self { direction, known: Vec::new(), unknown: None, two_way: Vec::new(), overruled: Vec::new() }
    }

    fn way_in(&mut self, cell: &str) -> Option<Way> {
        self.known.iter().find(|known| known.0 == cell).map(|known| known.1).unwrap_or_else(|| {
            self.known.truncate(31);
            self.known.push((cell.into(), self.direction.way(cell)));
            self.known[self.known.len() - 1].1
        })
    }

    /// The edge that will have the index `edge` goes forward, whatever its cell says.
    pub(super) fn overrule(&mut self, row: &Row, edge: usize) -> Result<Way> {
        if self.way_in(row.get(self.direction.column)).is_some_and(|way| way != Way::Forward) {
            limits::push(&mut self.overruled, (edge as u32, row.line))?;
        }
        Ok(Way::Forward)
    }

    /// An edge that was overruled matters only if the file lists no edge back.
    fn rival_of_declaration(&self, ends: &[[u32; 2]], name: &str) -> Result<Option<Rival>> {
        if self.overruled.is_empty() {
            return Ok(None);
        }
        let mut listed = limits::collect(ends.iter().copied())?;
        listed.sort_unstable();
        let has_no_opposite = |&&(edge, _): &&(u32, u64)| {
            let [from, to] = ends[edge as usize];
            listed.binary_search(&[to, from]).is_err()
        };
        let mut one_way = self.overruled.iter().filter(has_no_opposite);
        let Some(&(_, line)) = one_way.next() else { return Ok(None) };
        let (edges, name) = (counted(1 + one_way.count(), "edge"), quoted(name));
        let message = format!(
            "the file declares its edges directed, so {name} is not read, though it gives {edges} a way back that is not \
             listed; if such a way is open, list it, or pass {UNDIRECTED} if every edge goes both ways"
        );
        Ok(Some(Rival::of_direction(message).at(line, "")))
    }

    /// The way of the edge that will have the index `edge`.
    pub(super) fn read(&mut self, row: &Row, edge: usize) -> Result<Way> {
        let (cell, line) = (row.get(self.direction.column), row.line);
        let way = self.way_in(cell);
        match way {
            Some(Way::Both) => limits::push(&mut self.two_way, edge as u32)?,
            None if self.direction.meaning != Meaning::Type => {
                _ = self.unknown.get_or_insert_with(|| (cell.into(), line))
            }
            _ => {}
        }
        Ok(way.unwrap_or(Way::Forward))
    }

    /// Makes a two-way edge go one way if its opposite is a two-way edge too, so that each keeps its own weight.
    pub(super) fn finish(mut self, builder: &mut Builder, names: &[String]) -> Result<()> {
        let rival = self.rival_of_declaration(builder.ends(), &names[self.direction.column])?;
        builder.doubts().weigh(rival)?;
        let ends = builder.ends();
        let mut listed = limits::collect(self.two_way.iter().map(|&edge| ends[edge as usize]))?;
        listed.sort_unstable();
        let is_opposed = |[from, to]: [u32; 2]| from != to && listed.binary_search(&[to, from]).is_ok();
        self.two_way.retain(|&edge| is_opposed(ends[edge as usize]));
        builder.make_directed(&self.two_way)?;
        builder.doubts().weigh(self.unknown.map(|(cell, line)| {
            let (cell, name) = (quoted(&cell), quoted(&names[self.direction.column]));
            let advice = format!("write \"directed\" or \"undirected\" there, or pass {UNDIRECTED}");
            Rival::of_direction(format!(
                "{cell} in column {name} is not understood, so that edge goes one way; {advice}"
            ))
            .at(line, "")
        }))
    }
}
