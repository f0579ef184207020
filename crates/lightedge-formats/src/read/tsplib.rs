//! The symmetric instances of Reinelt's TSPLIB, by coordinates or by an explicit matrix.

mod explicit;

use crate::error::{Error, ErrorKind, Result, counted, no_edges, quoted};
use crate::graph::{Builder, EdgeList, Geometry, Interner, PointList};
use crate::limits;
use crate::options::Options;
use crate::spelling::{count, ungrouped};
use crate::text::{Lines, split_lines, trim};
use explicit::Matrix;

const KEYS: &str = "NAME TYPE COMMENT DIMENSION CAPACITY EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT EDGE_DATA_FORMAT NODE_COORD_TYPE DISPLAY_DATA_TYPE";

/// A line's keyword, and what follows it and its colon.
fn entry(line: &str) -> (&str, &str) {
    let (key, value) = line.split_at(line.find([':', ' ', '\t']).unwrap_or(line.len()));
    (key, trim(trim(value).trim_start_matches(':')))
}

/// Whether the text opens with one of the format's keywords, and soon says what its edges are.
pub(crate) fn is_announced(start: &str) -> bool {
    let keys =
        || split_lines(start).map(trim).filter(|line| !line.is_empty()).take(60).map(|line| entry(line).0);
    let has = |key: &str| keys().any(|other| other == key);
    keys().next().is_some_and(|first| KEYS.split(' ').any(|key| key == first))
        && (has("EDGE_WEIGHT_TYPE") || has("DIMENSION") && keys().any(|key| key.ends_with("_SECTION")))
}

enum Section {
    Specification,
    Coordinates,
    Weights,
    /// Demands, depots, tours or the places for a display.
    Other,
}

struct Reader {
    builder: Builder,
    section: Section,
    size: Option<u64>,
    weight_type: String,
    weight_format: String,
    names: Interner,
    points: Option<PointList>,
    matrix: Option<Matrix>,
}

pub(crate) fn read(mut lines: Lines, options: &Options) -> Result<EdgeList> {
    super::refuse_columns(options, "a TSPLIB file")?;
    let mut reader = Reader {
        builder: Builder::new(options),
        section: Section::Specification,
        size: None,
        weight_type: String::new(),
        weight_format: String::new(),
        names: Interner::default(),
        points: None,
        matrix: None,
    };
    while let Some(range) = lines.advance()? {
        let text = trim(&lines.block()[range]);
        if text == "EOF" {
            break;
        }
        reader
            .read(text, lines.number())
            .map_err(|error| error.not_for_skipping().at(lines.number(), text))?;
    }
    let list = reader.finish(lines.describe())?;
    if list.points().is_some() && !options.keep_points {
        list.with_all_pairs(|_, _| f64::NAN)
    } else {
        Ok(list)
    }
}

fn unsupported(message: String) -> Error {
    Error::new(ErrorKind::Unsupported, message)
}

impl Reader {
    fn read(&mut self, text: &str, line: u64) -> Result<()> {
        if text.starts_with(|first: char| first.is_ascii_uppercase()) {
            let (key, value) = entry(text);
            self.read_keyword(key, value)?;
            return if key.ends_with("_SECTION") { self.read_data(value, line) } else { Ok(()) };
        }
        self.read_data(text, line)
    }

    fn read_data(&mut self, text: &str, line: u64) -> Result<()> {
        match (&self.section, &mut self.matrix) {
            _ if text.is_empty() => Ok(()),
            (Section::Coordinates, _) => self.read_point(text, line),
            (Section::Weights, Some(matrix)) => {
                text.split_ascii_whitespace().try_for_each(|cell| matrix.read(cell, line, &mut self.builder))
            }
            _ => Ok(()),
        }
    }

    fn read_keyword(&mut self, key: &str, value: &str) -> Result<()> {
        let word = value.split_ascii_whitespace().next().unwrap_or("");
        let is_explicit = self.weight_type == "EXPLICIT";
        match key {
            "TYPE" if ["ATSP", "SOP", "HCP", "TOUR"].contains(&word) => {
                return Err(unsupported(format!(
                    "this TSPLIB file has the type {word}, and only symmetric instances with distances are read"
                )));
            }
            "DIMENSION" | "EDGE_WEIGHT_TYPE" if self.points.is_some() || self.matrix.is_some() => {
                return Err(Error::malformed(format!("{key} must come before the data")));
            }
            "DIMENSION" => {
                let size = count(word).ok_or_else(|| {
                    Error::malformed(format!("the DIMENSION {} is no count", quoted(value)))
                })?;
                limits::check_declared(size, 0)?;
                self.size = Some(size);
            }
            "EDGE_WEIGHT_TYPE" => self.weight_type = word.into(),
            "EDGE_WEIGHT_FORMAT" => self.weight_format = word.into(),
            "NODE_COORD_SECTION" if !is_explicit && self.points.is_none() => {
                let (geometry, dimensions) = geometry(&self.weight_type)?;
                self.points =
                    Some(PointList { coordinates: Vec::new(), dimensions, lines: Vec::new(), geometry });
                self.section = Section::Coordinates;
            }
            "EDGE_WEIGHT_SECTION" if is_explicit && self.matrix.is_none() => {
                self.matrix = Some(Matrix::new(&self.weight_format, self.size()?)?);
                self.section = Section::Weights;
            }
            "EDGE_DATA_SECTION" => {
                return Err(unsupported(
                    "this TSPLIB file lists its edges, and only complete graphs are read".into(),
                ));
            }
            _ if key.ends_with("_SECTION") => self.section = Section::Other,
            _ if matches!(self.section, Section::Coordinates | Section::Weights)
                && !KEYS.split(' ').any(|known| known == key) =>
            {
                return Err(Error::malformed(format!(
                    "{} is neither a number nor a keyword of TSPLIB",
                    quoted(key)
                )));
            }
            _ => {}
        }
        Ok(())
    }

    fn size(&self) -> Result<u64> {
        self.size.ok_or_else(|| Error::malformed("the TSPLIB file has no DIMENSION before its data"))
    }

    fn read_point(&mut self, text: &str, line: u64) -> Result<()> {
        let (Some(points), mut words) = (&mut self.points, text.split_ascii_whitespace()) else {
            return Ok(());
        };
        let (name, cells) = (words.next().unwrap_or(""), Vec::from_iter(words));
        let name =
            count(name).ok_or_else(|| Error::malformed(format!("{} is no node's number", quoted(name))))?;
        if cells.len() != points.dimensions {
            let found = counted(cells.len(), "coordinate");
            return Err(Error::malformed(format!(
                "the node has {found} where {} are expected",
                points.dimensions
            )));
        } else if self.names.intern(itoa::Buffer::new().format(name))? as usize != points.lines.len() {
            return Err(Error::malformed(format!("node {name} is listed twice")));
        }
        for cell in cells {
            let value = ungrouped(cell, "coordinate")?.to_f64();
            // GEO writes 12° 30′ as 12.30.
            let degrees = value.trunc() + 5.0 * value.fract() / 3.0;
            limits::push(
                &mut points.coordinates,
                if points.geometry == Geometry::Geographic { degrees } else { value },
            )?;
        }
        limits::push(&mut points.lines, line)
    }

    fn finish(mut self, details: Vec<String>) -> Result<EdgeList> {
        let size = self.size()?;
        if size == 0 {
            return Err(no_edges("the file declares an empty graph"));
        }
        match (self.points, self.matrix) {
            (Some(points), _) if points.lines.len() as u64 != size => Err(Error::malformed(format!(
                "the DIMENSION is {size}, but the file has {}",
                counted(points.lines.len(), "node")
            ))),
            (Some(points), _) => {
                self.builder.describe(format!("TSPLIB, {}", self.weight_type));
                self.builder.set_points(points);
                self.builder.finish(self.names.names, details)
            }
            (None, Some(matrix)) => {
                matrix.finish()?;
                self.builder.describe(format!("TSPLIB, {}", self.weight_format));
                let names = self.builder.number_nodes(1..size as u32 + 1)?;
                self.builder.finish(names, details)
            }
            (None, None) => Err(Error::malformed(
                "the TSPLIB file lacks the section of coordinates or weights that its EDGE_WEIGHT_TYPE needs",
            )),
        }
    }
}

/// The distances and the number of dimensions that an `EDGE_WEIGHT_TYPE` stands for.
fn geometry(weight_type: &str) -> Result<(Geometry, usize)> {
    Ok(match weight_type {
        "EUC_2D" => (Geometry::Euclidean, 2),
        "EUC_3D" => (Geometry::Euclidean, 3),
        "CEIL_2D" => (Geometry::Ceiling, 2),
        "ATT" => (Geometry::Att, 2),
        "MAN_2D" => (Geometry::Manhattan, 2),
        "MAN_3D" => (Geometry::Manhattan, 3),
        "MAX_2D" => (Geometry::Maximum, 2),
        "MAX_3D" => (Geometry::Maximum, 3),
        "GEO" => (Geometry::Geographic, 2),
        "" => return Err(Error::malformed("the TSPLIB file has no EDGE_WEIGHT_TYPE before its coordinates")),
        other => {
            return Err(unsupported(format!(
                "the EDGE_WEIGHT_TYPE {} has no formula that is read here",
                quoted(other)
            )));
        }
    })
}
