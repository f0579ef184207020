//! What a caller may settle in place of detection.

/// How to read a file. Whatever is left at its default is told from the content.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// `--format`: the file's format.
    pub format: Option<Format>,
    /// `--encoding`: a label of the WHATWG Encoding Standard, such as `utf-16le` or `windows-1251`.
    pub encoding: Option<String>,
    /// `--separator`: what stands between fields.
    pub separator: Option<Separator>,
    /// `--header`: whether the first row holds names or counts, and not data.
    pub header: Option<bool>,
    /// `--columns`: the columns of the two ends and, if there is a third, the weight. Each is a name or a
    /// number from 1.
    pub columns: Vec<String>,
    /// `--decimal`: the decimal mark of the weights.
    pub decimal: Option<DecimalMark>,
    /// `--skip-invalid`: drop and count the edges of unreadable rows, and keep their nodes.
    pub skip_invalid: bool,
    /// `--no-edge`: the weight that means no edge, or `none`. With it, 0 is a weight unless it is that one.
    pub no_edge: Option<String>,
    /// `--sheet`: a workbook's sheet, by name or by number from 1.
    pub sheet: Option<String>,
    /// Whether TSPLIB's coordinates are left as [points](crate::EdgeList::points) without edges. Otherwise each pair gets an
    /// edge. A table of [`Format::Points`] never has edges, since it says nothing of distances.
    pub keep_points: bool,
    /// Whether a matrix holds distances, so that a 0 off its diagonal is an edge. There is a warning if half of those cells are 0.
    pub zero_is_distance: bool,
}

/// The graph formats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One edge a row.
    Edges,
    /// The format of the 9th DIMACS Implementation Challenge.
    Dimacs,
    /// NIST's Matrix Market exchange format.
    MatrixMarket,
    /// An adjacency matrix.
    Matrix,
    /// One point a row. It is never told from the content. The option `columns` lists the coordinates, perhaps after the names.
    Points,
    /// A symmetric instance of TSPLIB.
    Tsplib,
    /// A distance matrix of PHYLIP.
    Phylip,
}

/// What stands between the fields of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Separator {
    /// One tab.
    Tab,
    /// `;`
    Semicolon,
    /// `|`
    Bar,
    /// `,`
    Comma,
    /// Any run of spaces and tabs.
    Blanks,
    /// Tabs, or two or more spaces: aligned columns whose names hold single spaces.
    Aligned,
}

impl Separator {
    /// In the order that settles a tie: the rarer a character is inside a name or number, the earlier.
    pub(crate) const ALL: [Self; 6] =
        [Self::Tab, Self::Semicolon, Self::Bar, Self::Comma, Self::Blanks, Self::Aligned];

    /// The byte that ends each field, where fields can be empty.
    pub(crate) fn byte(self) -> Option<u8> {
        match self {
            Self::Tab => Some(b'\t'),
            Self::Semicolon => Some(b';'),
            Self::Bar => Some(b'|'),
            Self::Comma => Some(b','),
            Self::Blanks | Self::Aligned => None,
        }
    }

    pub(crate) fn describe(self) -> &'static str {
        match self {
            Self::Tab => "tab-separated",
            Self::Semicolon => "semicolon-separated",
            Self::Bar => "bar-separated",
            Self::Comma => "comma-separated",
            Self::Blanks => "blank-separated",
            Self::Aligned => "in aligned columns",
        }
    }
}

/// What stands before a number's fraction. The other mark may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}
