//! Excel workbooks (xlsx): which sheet holds the graph. Its layout is told as that of any table, and its cells keep the
//! kinds that the workbook declares.

mod archive;
mod sheet;

use std::io::Read;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use crate::cell::RECALCULATE;
use crate::doubt::Rival;
use crate::error::{Error, ErrorKind, Result, no_edges, quoted};
use crate::graph::EdgeList;
use crate::limits::{self, WORKBOOK_BYTES};
use crate::message::SHEET;
use crate::options::{Options, Separator};
use crate::read;
use crate::read::columns::Purpose;
use crate::spelling::count;
use crate::text::{Bytes, Lines, refuse_zip};
use archive::{Allowance, Guarded};
use sheet::Sheet;

const MOST_SHEETS: usize = 200;

type Workbook<'a> = Xlsx<Guarded<'a>>;

/// How surely a sheet holds the graph.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Empty,
    Unreadable,
    /// It was not read.
    TooLarge,
    /// It splits into pairs of names, as almost any two columns do.
    Readable,
    Weighted,
    Headed,
}

pub(crate) fn read(bytes: Bytes, purpose: Purpose, options: &Options) -> Result<EdgeList> {
    let mut file = Vec::new();
    bytes.source.take(WORKBOOK_BYTES + 1).read_to_end(&mut file)?;
    if file.len() as u64 > WORKBOOK_BYTES {
        return Err(limits::past(WORKBOOK_BYTES, "bytes in a workbook"));
    }
    let allowance = Allowance::new();
    let mut archive = Guarded::new(&file, &allowance)?;
    let may_have_placeholders = archive.asks_for_recalculation();
    let mut workbook = Workbook::new(archive).map_err(|_| allowance.explain(refuse_zip(&file)))?;
    let options = &Options { separator: Some(Separator::Comma), ..options.clone() };

    let (mut fits, mut best) = (Vec::new(), None);
    for name in candidates(&workbook, options.sheet.as_deref())? {
        allowance.renew_for_a_sheet();
        let sheet = sheet::read(&mut workbook, &name, &allowance, may_have_placeholders)
            .map_err(|error| allowance.explain(error));
        let (fit, outcome) = match sheet {
            Ok(sheet) => attempt(&sheet, purpose, options),
            Err(error) if error.kind() == ErrorKind::Limit => (Fit::TooLarge, Err(error)),
            Err(error) => return Err(error),
        };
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
            "the sheets {name}, {} may each hold the graph; pick one with {SHEET}",
            others(fit)
        ))
        .into());
    }
    let advice = if fits.len() > 1 {
        format!("that is in the sheet {name}, and {SHEET} picks another")
    } else {
        format!("that is in the sheet {name}")
    };
    let mut graph = outcome.map_err(|error| error.advise(&advice))?;
    let rival = [Fit::Weighted, Fit::TooLarge].map(others).into_iter().find(|others| !others.is_empty());
    let rival = rival.map(|others| {
        Rival::possible(format!("the sheet {name} is read, and not {others}; to read another, pass {SHEET}"))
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
            Error::malformed(format!("{SHEET} names {}, but the sheets are {all}", quoted(wanted)))
        })?;
    Ok(vec![sheet.name.clone()])
}

fn attempt(sheet: &Sheet, purpose: Purpose, options: &Options) -> (Fit, Result<EdgeList>) {
    let lines = Lines::open(Bytes {
        source: Box::new(sheet.text.as_bytes()),
        encoding: Some(encoding_rs::UTF_8),
        gzip: None,
    });
    let is_headed = lines.as_ref().is_ok_and(|lines| read::is_headed(lines.block(), purpose, options));
    let outcome = lines.and_then(|mut lines| {
        lines.kinds = Some(&sheet.kinds);
        read::table(lines, purpose, options)
    });
    // Such a formula may be why the layout is not understood.
    let outcome = outcome.map_err(|error| match sheet.first_uncomputed {
        Some(line) if error.kind() != ErrorKind::InvalidRow => error.advise(format!(
            "line {line} has a formula that has not been worked out, so first {RECALCULATE}"
        )),
        _ => error,
    });
    let fit = match &outcome {
        Err(error) if error.kind() == ErrorKind::Empty => Fit::Empty,
        Ok(graph) if graph.points().is_some() => Fit::Readable,
        Ok(graph) if graph.ends().is_empty() && !is_headed => Fit::Empty,
        _ if is_headed && (outcome.is_ok() || options.columns.is_empty()) => Fit::Headed,
        Ok(graph) if graph.is_weighted() && graph.warnings().is_empty() => Fit::Weighted,
        Ok(_) => Fit::Readable,
        Err(_) => Fit::Unreadable,
    };
    (fit, outcome)
}
