//! Excel workbooks (xlsx). A sheet becomes comma-separated text with a line for each row, which is then read as any
//! table is.

use std::fmt::Write;
use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use crate::doubt::Rival;
use crate::error::{Error, ErrorKind, Result, no_edges, out_of_memory, quoted};
use crate::graph::EdgeList;
use crate::limits::{self, LINE_BYTES, WORKBOOK_BYTES};
use crate::options::{Options, Separator};
use crate::read;
use crate::read::columns::Purpose;
use crate::spelling::count;
use crate::text::{Bytes, Lines, refuse_zip};

/// The parts that are no sheets, such as the shared strings, are held in memory at several times their size.
const MOST_HELD_BYTES: u64 = WORKBOOK_BYTES / 4;
const MOST_SHEETS: usize = 200;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// How surely a sheet holds the graph.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Empty,
    Unreadable,
    /// It splits into pairs of names, as almost any two columns do.
    Readable,
    Weighted,
    Headed,
}

pub(crate) fn read(bytes: Bytes, purpose: Purpose, options: &Options) -> Result<EdgeList> {
    let mut file = Vec::new();
    bytes.source.take(WORKBOOK_BYTES + 1).read_to_end(&mut file)?;
    check_size(&file)?;
    let mut workbook = Workbook::new(Cursor::new(&file)).map_err(|_| refuse_zip(&file))?;
    let options = &Options { separator: Some(Separator::Comma), ..options.clone() };

    let (mut fits, mut best, mut room) = (Vec::new(), None, WORKBOOK_BYTES as usize);
    for name in candidates(&workbook, options.sheet.as_deref())? {
        let text = as_text(&mut workbook, &name, room)?;
        room -= text.len();
        let (fit, outcome) = attempt(&text, purpose, options);
        if fits.iter().all(|(other, _)| *other < fit) {
            best = Some((fit, quoted(&name), outcome));
        }
        fits.push((fit, quoted(&name)));
    }
    let (fit, name, outcome) = best.ok_or_else(|| no_edges("the workbook has no sheet"))?;
    let others = |wanted: Fit| {
        Vec::from_iter(
            fits.iter().filter(|other| other.0 == wanted && other.1 != name).map(|other| &*other.1),
        )
        .join(", ")
    };
    if fit >= Fit::Readable && !others(fit).is_empty() {
        return Err(Rival::equal(format!(
            "the sheets {name}, {} may each hold the graph; pick one with --sheet",
            others(fit)
        ))
        .into());
    }
    let advice = if fits.len() > 1 {
        format!("that is in the sheet {name}, and --sheet picks another")
    } else {
        format!("that is in the sheet {name}")
    };
    let mut graph = outcome.map_err(|error| error.advise(&advice))?;
    let rival = Some(others(Fit::Weighted)).filter(|others| !others.is_empty());
    let rival = rival.map(|others| {
        Rival::possible(format!("the sheet {name} is read, and not {others}; to read another, pass --sheet"))
    });
    graph.place_in(&format!("xlsx, sheet {name}"), rival)?;
    Ok(graph)
}

/// The sheet that was asked for, or else each that is visible.
fn candidates(workbook: &Workbook, wanted: Option<&str>) -> Result<Vec<String>> {
    let sheets =
        Vec::from_iter(workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet));
    if sheets.len() > MOST_SHEETS {
        return Err(limits::past(MOST_SHEETS, "sheets"));
    }
    let Some(wanted) = wanted else {
        return Ok(sheets
            .iter()
            .filter(|sheet| sheet.visible == SheetVisible::Visible)
            .map(|sheet| sheet.name.clone())
            .collect());
    };
    let by_name = sheets.iter().find(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase());
    let sheet =
        by_name.or_else(|| sheets.get((count(wanted)? as usize).checked_sub(1)?)).ok_or_else(|| {
            let all = Vec::from_iter(sheets.iter().map(|sheet| quoted(&sheet.name))).join(", ");
            Error::malformed(format!("--sheet names {}, but the sheets are {all}", quoted(wanted)))
        })?;
    Ok(vec![sheet.name.clone()])
}

fn attempt(text: &str, purpose: Purpose, options: &Options) -> (Fit, Result<EdgeList>) {
    let lines = Lines::open(Bytes {
        source: Box::new(text.as_bytes()),
        encoding: Some(encoding_rs::UTF_8),
        gzip: None,
    });
    let is_headed = lines.as_ref().is_ok_and(|lines| read::is_headed(lines.block(), purpose, options));
    let outcome = lines.and_then(|lines| read::table(lines, purpose, options));
    let fit = match &outcome {
        Err(error) if error.kind() == ErrorKind::Empty => Fit::Empty,
        Ok(graph) if graph.ends().is_empty() && !is_headed => Fit::Empty,
        _ if is_headed && (outcome.is_ok() || options.columns.is_empty()) => Fit::Headed,
        Ok(graph) if graph.is_weighted() && graph.warnings().is_empty() => Fit::Weighted,
        Ok(_) => Fit::Readable,
        Err(_) => Fit::Unreadable,
    };
    (fit, outcome)
}

/// Unpacks every part that will be parsed, since the sizes that an archive states may be false.
fn check_size(file: &[u8]) -> Result<()> {
    let too_large = || {
        limits::past(
            WORKBOOK_BYTES,
            "bytes in a workbook once it is unpacked, or a quarter of that outside its sheets",
        )
    };
    if file.len() as u64 > WORKBOOK_BYTES {
        return Err(too_large());
    }
    let mut archive = ZipArchive::new(Cursor::new(file)).map_err(|_| refuse_zip(file))?;
    let (mut unpacked, mut held) = (0, 0);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| refuse_zip(file))?;
        let is_sheet = String::from_utf8_lossy(part.name_raw()).to_lowercase().contains("worksheets/");
        let room = if is_sheet {
            WORKBOOK_BYTES - unpacked
        } else {
            (WORKBOOK_BYTES - unpacked).min(MOST_HELD_BYTES - held)
        };
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| refuse_zip(file))?;
        if size > room {
            return Err(too_large());
        }
        (unpacked, held) = (unpacked + size, if is_sheet { held } else { held + size });
    }
    Ok(())
}

/// Every row has as many fields as the widest, and the text has at most `room` bytes.
fn as_text(workbook: &mut Workbook, name: &str, room: usize) -> Result<String> {
    let damaged = |_| Error::malformed(format!("the sheet {} is damaged", quoted(name)));
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    // Each row that has a cell: its number, its last column, and where its text ends.
    let (mut rows, mut text) = (Vec::<(u32, u32, usize)>::new(), String::new());
    while let Some(cell) = cells.next_cell().map_err(damaged)? {
        let ((row, column), value) = (cell.get_position(), field(cell.get_value())?);
        if value.is_empty() {
            continue;
        }
        if rows.last().is_some_and(|last| (last.0, last.1) >= (row, column)) {
            return Err(Error::malformed(format!(
                "the cells of the sheet {} are out of order",
                quoted(name)
            )));
        }
        let commas = column - rows.pop_if(|last| last.0 == row).map_or(0, |last| last.1);
        append(&mut text, (',', commas as usize), &value, room)?;
        limits::push(&mut rows, (row, column, text.len()))?;
    }
    let (widest, mut padded, mut before) =
        (rows.iter().map(|row| row.1).max().unwrap_or(0), String::new(), (0, 0));
    for (row, last, end) in rows {
        append(&mut padded, ('\n', (row - before.0) as usize), &text[before.1..end], room)?;
        append(&mut padded, (',', (widest - last) as usize), "", room)?;
        before = (row, end);
    }
    Ok(padded)
}

fn append(text: &mut String, (mark, times): (char, usize), value: &str, room: usize) -> Result<()> {
    if text.len() + times + value.len() > room {
        return Err(limits::past(WORKBOOK_BYTES, "bytes in a workbook's cells"));
    }
    text.try_reserve(times + value.len()).map_err(out_of_memory)?;
    text.extend(std::iter::repeat_n(mark, times));
    text.push_str(value);
    Ok(())
}

/// A cell as a field of CSV. A date is text, so that a weight which Excel took for one is refused.
fn field(value: &DataRef) -> Result<String> {
    let mut field = String::new();
    let text = match value {
        DataRef::SharedString(text) => *text,
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text,
        other => {
            let _ = match other {
                DataRef::Int(number) => write!(field, "{number}"),
                DataRef::Float(number) if number.fract() == 0.0 => write!(field, "{number}"),
                // Excel itself shows fifteen digits, which hides the rounding of its sums.
                DataRef::Float(number) => {
                    write!(field, "{}", format!("{number:.14e}").parse().unwrap_or(*number))
                }
                DataRef::Bool(flag) => write!(field, "{flag}"),
                DataRef::DateTime(moment) => {
                    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
                    write!(field, "{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
                }
                DataRef::Error(error) => write!(field, "\"{error}\""),
                _ => Ok(()),
            };
            return Ok(field);
        }
    };
    if text.len() > LINE_BYTES {
        return Err(limits::past(LINE_BYTES, "bytes in a cell"));
    }
    let text = text.trim().replace(['\n', '\r', '\0'], " ");
    let needs_quotes = text.starts_with(['#', '%']) || text.contains([',', '"']);
    Ok(if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text })
}
