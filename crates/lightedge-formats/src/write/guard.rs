//! Keeps text in CSV from being run as a formula, by an apostrophe before whatever would open one.
//!
//! A spreadsheet that expects another separator ignores the quotes of a field in the middle of a line. It then starts a
//! new cell after each semicolon, tab or line break in the field, so those places need the guard too.

use std::borrow::Cow;

const BREAKS: [char; 4] = [';', '\t', '\n', '\r'];
const OPENERS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Whether a cell with this text would be run, or its own apostrophe be taken for the guard. A spreadsheet may drop blanks
/// and quotes before a formula.
fn needs_guard(cell: &str) -> bool {
    cell.starts_with('\'')
        || cell.trim_start_matches(|c: char| c.is_whitespace() || c == '"').starts_with(OPENERS)
}

/// The text, with a guard at each place that needs one.
pub(super) fn guarded(text: &str) -> Cow<'_, str> {
    if text.starts_with(char::is_alphanumeric) && !text.contains(BREAKS) {
        return text.into();
    }
    // Some programs run a cell that only begins with a tab or a line break.
    let mut guarded = String::from(if text.starts_with(&BREAKS[1..]) { "'" } else { "" });
    for part in text.split_inclusive(BREAKS) {
        guarded.extend([if needs_guard(part) { "'" } else { "" }, part]);
    }
    guarded.into()
}

/// The name without its guards, if it has any.
pub(crate) fn unguarded(name: &str) -> Option<String> {
    let parts = name
        .split_inclusive(BREAKS)
        .map(|part| part.strip_prefix('\'').filter(|bare| needs_guard(bare)).unwrap_or(part));
    name.contains('\'').then(|| parts.collect::<String>()).filter(|bare| bare != name)
}

/// The name without the guard at its start, which is the only one that files in the older form have.
pub(crate) fn unguarded_at_start(name: &str) -> Option<&str> {
    name.strip_prefix('\'').filter(|bare| needs_guard(bare))
}

#[test]
fn no_part_of_a_name_opens_a_formula_and_the_name_comes_back() {
    let cases = [
        ("x;=2+3", "x;'=2+3"),
        ("x\n@SUM(1)\t-2", "x\n'@SUM(1)\t'-2"),
        ("x; \"=1", "x;' \"=1"),
        ("'x;'y", "''x;''y"),
        ("=a;b", "'=a;b"),
    ];
    for (name, written) in cases {
        assert_eq!((&*guarded(name), unguarded(written).as_deref()), (written, Some(name)));
    }
    assert_eq!([guarded("\tfile"), guarded("a-b; c=d")], ["'\tfile", "a-b; c=d"]);
}
