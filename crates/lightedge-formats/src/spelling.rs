//! The ways a number is written, and the choice of one decimal mark for a whole column.

use std::str::FromStr;

use crate::cell::{Cell, Kind};
use crate::doubt::{Decision, Rival};
use crate::error::{Error, Result, quoted};
use crate::limits;
use crate::message::{Advice, DECIMAL};
use crate::number::Number;
use crate::options::{DecimalMark, Options, Separator};

/// Marks that can only group thousands.
const GROUPERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

const NAME_THE_MARK: Advice = Advice("name the decimal mark with", DECIMAL, "point|comma");

/// The common case, in one pass: up to 18 digits, with a sign and a point at most. Also says if it had a point.
#[inline]
fn plain(text: &str) -> Option<(Number, bool)> {
    let (negative, bytes) = match text.as_bytes() {
        [b'-', rest @ ..] => (true, rest),
        bytes => (false, bytes),
    };
    if bytes.is_empty() || bytes.len() > 18 || bytes == b"." {
        return None;
    }
    let (mut digits, mut point) = (0i64, None);
    for (index, &byte) in bytes.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = digits * 10 + i64::from(byte - b'0'),
            b'.' if point.is_none() => point = Some(index),
            _ => return None,
        }
    }
    let mut places = point.map_or(0, |point| bytes.len() - point - 1) as i32;
    while places > 0 && digits % 10 == 0 {
        (digits, places) = (digits / 10, places - 1);
    }
    Some((Number::exact(if negative { -digits } else { digits }.into(), -places), point.is_some()))
}

pub(crate) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// A count or a node's number. One too large for `u64` becomes the largest, which is past every limit.
pub(crate) fn count(text: &str) -> Option<u64> {
    is_digits(text).then(|| text.parse().unwrap_or(u64::MAX))
}

/// Groups of three, or the Indian groups of two before a last group of three.
fn is_grouped(whole: &str, other_mark: char) -> bool {
    let Some(mark) = whole.chars().find(|c| !c.is_ascii_digit()) else {
        return false;
    };
    let groups: Vec<&str> = whole.split(mark).collect();
    let [first, middle @ .., last] = &groups[..] else {
        return false;
    };
    (mark == other_mark || GROUPERS.contains(&mark))
        && groups.iter().all(|group| is_digits(group))
        && !first.starts_with('0')
        && last.len() == 3
        && [3, 2].iter().any(|&size| first.len() <= size && middle.iter().all(|group| group.len() == size))
}

enum Unread {
    NotANumber,
    OutOfRange,
}

fn with_mark(text: &str, mark: DecimalMark) -> std::result::Result<Number, Unread> {
    let (mark, other_mark) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (negative, text) = match text.strip_prefix(['-', '−']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    };
    let (mantissa, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    // A comma at either end is punctuation, where a point there is a common way to write a number.
    let well_formed = is_digits(power.strip_prefix(['+', '-']).unwrap_or(power))
        && (is_digits(fraction) || fraction.is_empty() && !mantissa.ends_with(','))
        && (is_digits(whole)
            || whole.is_empty() && mark == '.' && !fraction.is_empty()
            || mantissa.len() == text.len() && is_grouped(whole, other_mark));
    if !well_formed {
        return Err(Unread::NotANumber);
    }
    let all: String = whole.chars().filter(char::is_ascii_digit).chain(fraction.chars()).collect();
    let digits = all.trim_matches('0');
    if digits.is_empty() {
        return Ok(Number::exact(0, 0));
    }
    let trailing_zeros = all.len() - all.trim_end_matches('0').len();
    let power: i32 = power.parse().map_err(|_| Unread::OutOfRange)?;
    let exponent = i64::from(power) + trailing_zeros as i64 - fraction.len() as i64;
    // A column may have to fall back on floats, so every value must be one that a float can tell from 0 and ∞.
    let float = || {
        format!("{digits}e{exponent}").parse().ok().filter(|value: &f64| value.is_finite() && *value != 0.0)
    };
    let number = match digits.parse() {
        Ok(digits) if exponent.abs() < 250 || float().is_some() => Number::exact(digits, exponent as i32),
        _ => Number::rounded(float().ok_or(Unread::OutOfRange)?),
    };
    Ok(if negative { number.negated() } else { number })
}

fn refusal(text: &str, noun: &str, why: Unread) -> Error {
    Error::invalid_row(match why {
        _ if text.is_empty() => format!("the {noun} is empty"),
        Unread::NotANumber => format!("the {noun} {} is not a number", quoted(text)),
        Unread::OutOfRange => {
            format!("the {noun} {} is out of range: the limits of size are 5e-324 and 1.7e308", quoted(text))
        }
    })
}

/// A number as programs write them: a decimal point and no grouping.
#[inline]
pub(crate) fn ungrouped(text: &str, noun: &str) -> Result<Number> {
    if let Some((number, _)) = plain(text) {
        return Ok(number);
    }
    if text.contains(',') || text.contains(GROUPERS) {
        return Err(refusal(text, noun, Unread::NotANumber));
    }
    with_mark(text, DecimalMark::Point).map_err(|why| refusal(text, noun, why))
}

/// Reads a number with a decimal point and no grouping, as programs write them.
impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        ungrouped(text, "number")
    }
}

/// Whether the text is a number under either mark, however large.
pub(crate) fn is_number(text: &str) -> bool {
    [DecimalMark::Point, DecimalMark::Comma]
        .into_iter()
        .any(|mark| !matches!(with_mark(text, mark), Err(Unread::NotANumber)))
}

pub(crate) fn is_infinity(text: &str) -> bool {
    let text = text.strip_prefix('+').unwrap_or(text);
    ["inf", "infinity", "∞"].iter().any(|word| text.eq_ignore_ascii_case(word))
}

/// The value of `--no-edge`, however a cell spells it. `none` is no cell's.
pub(crate) struct Value {
    text: Option<String>,
    number: Option<Number>,
    mark: Option<DecimalMark>,
}

impl Value {
    pub(crate) fn new(text: &str, mark: Option<DecimalMark>) -> Self {
        let number = text.parse().ok().or_else(|| with_mark(text, DecimalMark::Comma).ok());
        Self { text: (text != "none").then(|| text.into()), number, mark }
    }

    pub(crate) fn is_cell(&self, cell: Cell) -> bool {
        match cell.kind {
            Kind::Text | Kind::Error => self.is(cell.text),
            Kind::Number | Kind::Placeholder => {
                let is_equal = cell
                    .text
                    .parse()
                    .ok()
                    .zip(self.number)
                    .is_some_and(|(a, b): (Number, _)| a.is_close_to(b, 0.0));
                is_equal || !is_number(cell.text) && self.is(cell.text)
            }
            Kind::Uncomputed | Kind::Merged => false,
        }
    }

    fn is(&self, cell: &str) -> bool {
        let is_equal =
            |mark| with_mark(cell, mark).ok().zip(self.number).is_some_and(|(a, b)| a.is_close_to(b, 0.0));
        // 1.000 may be a thousand, and is hardly 1.
        let mut marks =
            [DecimalMark::Point, DecimalMark::Comma].into_iter().filter(|&mark| match self.mark {
                Some(named) => named == mark,
                None => {
                    !cell.ends_with(if mark == DecimalMark::Point { ".000" } else { ",000" })
                        || !fits_either_mark(cell)
                        || cell.starts_with('-')
                }
            });
        let is_same_text =
            |text: &String| text.eq_ignore_ascii_case(cell) || is_infinity(text) && is_infinity(cell);
        self.text.as_ref().is_some_and(is_same_text) || marks.any(is_equal)
    }
}

/// `1,320` or `1.320`.
#[inline]
fn fits_either_mark(text: &str) -> bool {
    let text = text.trim_start_matches(['-', '+', '−']).as_bytes();
    let [whole @ .., b'.' | b',', a, b, c] = text else { return false };
    (1..=3).contains(&whole.len())
        && whole[0] != b'0'
        && whole.iter().chain([a, b, c]).all(u8::is_ascii_digit)
}

/// Reads the numbers of one column, which all have the same decimal mark.
///
/// `1,320` fits either mark. Until another cell tells, it is read as 1.32, and [`Column::finish`] lists the
/// cells that turned out to be a thousand times that.
pub(crate) struct Column {
    noun: &'static str,
    separator: Separator,
    mark: Option<DecimalMark>,
    /// The cell that told the mark, and its line.
    witness: Option<(String, u64)>,
    /// The doubtful cells with a point, and those with a comma.
    doubtful: [Doubtful; 2],
    /// How many cells tell the mark, and how many are whole numbers of three digits.
    telling: usize,
    small_wholes: usize,
    has_whole_numbers: bool,
    has_two_marks: bool,
    /// Whether the file declares some cell to be a number, and that has a fraction.
    has_declared_fraction: bool,
}

#[derive(Default)]
struct Doubtful {
    count: usize,
    /// Of those that came before the mark was known.
    indexes: Vec<u32>,
    first: Option<(String, u64)>,
}

impl Column {
    pub(crate) fn new(noun: &'static str, separator: Separator, options: &Options) -> Self {
        let mark = options.decimal;
        Self {
            noun,
            separator,
            mark,
            witness: None,
            doubtful: Default::default(),
            telling: 0,
            small_wholes: 0,
            has_two_marks: false,
            has_whole_numbers: false,
            has_declared_fraction: false,
        }
    }

    /// As [`read`](Self::read), but a cell that is declared to be a number has no say in the mark, and is not subject to it.
    #[inline]
    pub(crate) fn read_cell(&mut self, cell: Cell, index: usize, line: u64) -> Result<Number> {
        match cell.kind {
            Kind::Text => self.read(cell.text, index, line),
            Kind::Number | Kind::Placeholder => {
                let number = ungrouped(cell.text, self.noun)?;
                self.has_declared_fraction |= number.places() > 0;
                Ok(number)
            }
            _ => Err(cell.refusal(self.noun)),
        }
    }

    /// Reads the cell that the caller will store at `index`.
    #[inline]
    pub(crate) fn read(&mut self, text: &str, index: usize, line: u64) -> Result<Number> {
        match plain(text) {
            Some((number, false)) => {
                self.has_whole_numbers = true;
                self.small_wholes += usize::from(text.len() == 3);
                Ok(number)
            }
            Some((number, true)) if self.mark == Some(DecimalMark::Point) && !fits_either_mark(text) => {
                self.telling += 1;
                Ok(number)
            }
            _ => self.read_marked(text, index, line),
        }
    }

    fn read_marked(&mut self, text: &str, index: usize, line: u64) -> Result<Number> {
        use DecimalMark::{Comma, Point};
        if fits_either_mark(text) {
            let doubtful = &mut self.doubtful[usize::from(text.contains(','))];
            doubtful.count += 1;
            doubtful.first.get_or_insert_with(|| (text.into(), line));
        } else if text.contains(['.', ',']) {
            // A cell with two marks is no slip.
            self.telling += 1;
            self.has_two_marks |= text.matches(['.', ',']).count() > 1;
        }
        if let Some(mark) = self.mark {
            if let Some((number, _)) = plain(text).filter(|_| mark == Point) {
                return Ok(number);
            }
            return with_mark(text, mark).map_err(|why| self.mismatch(text, why));
        }
        let (number, mark) = match (with_mark(text, Point), with_mark(text, Comma)) {
            (Ok(number), Ok(_)) if !text.contains(['.', ',']) => return Ok(number),
            (Ok(with_point), Ok(with_comma)) => {
                let has_comma = text.contains(',');
                limits::push(&mut self.doubtful[usize::from(has_comma)].indexes, index as u32)?;
                return Ok(if has_comma { with_comma } else { with_point });
            }
            (Ok(number), Err(_)) => (number, Point),
            (Err(_), Ok(number)) => (number, Comma),
            (Err(Unread::NotANumber), Err(why)) | (Err(why), Err(_)) => {
                return Err(refusal(text, self.noun, why));
            }
        };
        self.mark = Some(mark);
        self.witness = Some((text.into(), line));
        Ok(number)
    }

    fn mismatch(&self, text: &str, why: Unread) -> Error {
        if !matches!(why, Unread::NotANumber) || !is_number(text) {
            return refusal(text, self.noun, why);
        }
        let (noun, text) = (self.noun, quoted(text));
        match &self.witness {
            Some((other, line)) => Rival::equal(format!(
                "the {noun} {text} has another decimal mark than {} on line {line}; \
                 correct one of them, or name the mark with {DECIMAL} point|comma",
                quoted(other)
            ))
            .into(),
            None => {
                Error::invalid_row(format!("the {noun} {text} does not have the mark that {DECIMAL} names"))
            }
        }
    }

    /// Forgets the cells from this index on, whose row is skipped.
    pub(crate) fn forget_from(&mut self, index: usize) {
        for Doubtful { indexes, .. } in &mut self.doubtful {
            indexes.truncate(indexes.partition_point(|&earlier| (earlier as usize) < index));
        }
    }

    pub(crate) fn has_decimal_commas(&self) -> bool {
        self.mark == Some(DecimalMark::Comma)
    }

    /// Decides the mark, and gives the indexes whose values must then be multiplied by 1000.
    pub(crate) fn finish(self) -> Decision<Vec<u32>> {
        if let (None, true, Some((text, line))) =
            (self.mark, self.has_declared_fraction, &self.doubtful[1].first)
        {
            let (noun, text, large) = (self.noun, quoted(text), text.replace(',', ""));
            let message = format!(
                "the {noun} {text} is text, and is read as {large}; if it is a fraction, pass {DECIMAL} comma"
            );
            let rival = Rival::possible(message).at(*line, "");
            let [_, commas] = self.doubtful;
            return Decision::against(commas.indexes, [rival]);
        }
        let rival = if self.mark.is_some() { self.rival_of_witness() } else { self.rival_of_fractions() };
        let [points, commas] = self.doubtful;
        let thousands =
            self.mark.map(|mark| if mark == DecimalMark::Point { commas.indexes } else { points.indexes });
        Decision::against(thousands.unwrap_or_default(), rival)
    }

    /// No cell tells, so the doubtful ones are read as fractions.
    fn rival_of_fractions(&self) -> Option<Rival> {
        let [points, commas] = self.doubtful.each_ref().map(|doubtful| doubtful.first.as_ref());
        // Semicolons come from places where a point groups thousands. Elsewhere a lone point is a decimal point.
        if let Some((text, line)) = commas.or(points.filter(|_| self.separator == Separator::Semicolon)) {
            let (noun, small, large) = (self.noun, text.replace(',', "."), text.replace(['.', ','], ""));
            let doubt = format!(
                "the {noun} {} could be {large} or the fraction {small}, and no other {noun} tells",
                quoted(text)
            );
            return Some(Rival::equal(format!("{doubt}; {NAME_THE_MARK}")).at(*line, ""));
        }
        let (text, line) = points.filter(|_| self.has_whole_numbers && self.separator != Separator::Comma)?;
        let message =
            format!("{text} is read as a fraction; if its point groups thousands, pass {DECIMAL} comma");
        Some(Rival::possible(message).at(*line, ""))
    }

    /// A few cells tell the mark against many that look like grouped thousands, so those few may be mistyped.
    fn rival_of_witness(&self) -> Option<Rival> {
        let (witness, line) = self.witness.as_ref().filter(|_| !self.has_two_marks)?;
        let is_comma = self.mark == Some(DecimalMark::Comma);
        let (same, other) = (&self.doubtful[usize::from(is_comma)], &self.doubtful[usize::from(!is_comma)]);
        let say = |doubtful: &Doubtful, effect: &str| {
            let (noun, example) = (self.noun, &doubtful.first.as_ref()?.0);
            Some(format!(
                "the {noun} {} makes {effect} of {} others such as {example}; correct it, or {NAME_THE_MARK}",
                quoted(witness),
                doubtful.count
            ))
        };
        // Among fractions of three places, one in ten is shorter, and hardly any is a whole number.
        let are_thousands = same.count >= 2 * self.telling
            && (self.small_wholes >= self.telling || is_comma && same.count >= 40 * self.telling);
        let rival = if are_thousands && (is_comma || self.separator == Separator::Semicolon) {
            Rival::equal(say(same, "fractions")?)
        } else if are_thousands && self.separator != Separator::Comma {
            Rival::possible(say(same, "fractions")?)
        } else {
            Rival::possible(
                say(other, "thousands")
                    .filter(|_| self.telling == 1 && other.count > 2 && self.small_wholes == 0)?,
            )
        };
        Some(rival.at(*line, ""))
    }
}
