//! A warning or a refusal in words, and the settings that it names.

use std::fmt::{self, Display};

/// What a caller can settle in place of detection. Each but the last is the field of that name in
/// [`Options`](crate::Options).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Setting {
    /// The file's format.
    Format,
    /// The encoding of its text.
    Encoding,
    /// What stands between its fields.
    Separator,
    /// Whether its first row is a header.
    Header,
    /// Which columns hold the ends and the weight.
    Columns,
    /// The decimal mark.
    Decimal,
    /// Whether unreadable rows are dropped.
    SkipInvalid,
    /// Which weight means that there is no edge.
    NoEdge,
    /// The sheet of a workbook.
    Sheet,
    /// Whether every edge goes both ways. That is settled by whoever searches the graph, and not while reading it.
    Undirected,
}

const NAMES: [(Setting, &str); 10] = [
    (Setting::Format, "format"),
    (Setting::Encoding, "encoding"),
    (Setting::Separator, "separator"),
    (Setting::Header, "header"),
    (Setting::Columns, "columns"),
    (Setting::Decimal, "decimal"),
    (Setting::SkipInvalid, "skip-invalid"),
    (Setting::NoEdge, "no-edge"),
    (Setting::Sheet, "sheet"),
    (Setting::Undirected, "undirected"),
];

impl Setting {
    /// Its flag in the `lightedge` command, without the dashes.
    pub fn name(self) -> &'static str {
        NAMES[self as usize].1
    }
}

/// A sentence about a file, which knows the settings that would settle the matter. It displays them as the flags of the
/// `lightedge` command, and [`worded`](Self::worded) calls them by your own names.
///
/// ```
/// use lightedge_formats::{Options, Setting, read_graph};
///
/// let error = read_graph("a;b;1,320\n".as_bytes(), &Options::default()).unwrap_err();
/// assert!(error.message().settings().eq([Setting::Decimal]));
/// let words = error.message().worded(|setting| format!("the option `{}`:", setting.name()));
/// assert!(words.ends_with("with the option `decimal`: point|comma"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// Each setting, with the words before it.
    mentions: Vec<(String, Setting)>,
    ending: String,
}

/// In a format string, a [`Mention`] leaves this and its setting's number, from which [`Message::new`] makes the parts.
/// No text of the input can pass for that, since a message shows control characters by their escapes.
const MARK: char = '\u{1}';

impl Message {
    pub(crate) fn new(text: &str) -> Self {
        let mut pieces = text.split(MARK);
        let mut message = Self { mentions: Vec::new(), ending: pieces.next().unwrap_or_default().into() };
        for mut piece in pieces.map(str::chars) {
            if let Some(number) = piece.next().and_then(|digit| digit.to_digit(10)) {
                message.mentions.push((std::mem::take(&mut message.ending), NAMES[number as usize].0));
            }
            message.ending += piece.as_str();
        }
        message
    }

    /// The settings that it names, in order.
    pub fn settings(&self) -> impl Iterator<Item = Setting> {
        self.mentions.iter().map(|(_, setting)| *setting)
    }

    /// The sentence, with each setting called what `name` gives.
    pub fn worded(&self, name: impl Fn(Setting) -> String) -> String {
        let mentions = self.mentions.iter().map(|(words, setting)| words.clone() + &name(*setting));
        mentions.chain([self.ending.clone()]).collect()
    }
}

impl Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.worded(|setting| format!("--{}", setting.name())))
    }
}

/// A setting, for use in the format string of a refusal or a rival.
#[derive(Clone, Copy)]
pub(crate) struct Mention(Setting);

impl Display for Mention {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{MARK}{}", self.0 as usize)
    }
}

pub(crate) const FORMAT: Mention = Mention(Setting::Format);
pub(crate) const ENCODING: Mention = Mention(Setting::Encoding);
pub(crate) const SEPARATOR: Mention = Mention(Setting::Separator);
pub(crate) const HEADER: Mention = Mention(Setting::Header);
pub(crate) const COLUMNS: Mention = Mention(Setting::Columns);
pub(crate) const DECIMAL: Mention = Mention(Setting::Decimal);
pub(crate) const NO_EDGE: Mention = Mention(Setting::NoEdge);
pub(crate) const SHEET: Mention = Mention(Setting::Sheet);
pub(crate) const UNDIRECTED: Mention = Mention(Setting::Undirected);

/// Words that several messages end in: what to do, the setting, and its values.
#[derive(Clone, Copy)]
pub(crate) struct Advice(pub(crate) &'static str, pub(crate) Mention, pub(crate) &'static str);

impl Display for Advice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.0, self.1, self.2)
    }
}

#[test]
fn every_setting_comes_back_from_its_mention() {
    for (setting, name) in NAMES {
        let message = Message::new(&format!("a {} b", Mention(setting)));
        assert!(message.settings().eq([setting]) && message.to_string() == format!("a --{name} b"));
    }
}
