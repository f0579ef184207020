//! The words that students write around their steps.

/// They say nothing that the names and numbers do not.
pub(super) const FILLER: &str = "edge edges node nodes vertex vertices visit visited visiting finish finished settle settled pop \
     popped extract extracted then next finally first the order tree mst t s a an answer prim prims kruskal kruskals \
     dijkstra dijkstras weight cost length distance dist d w key with of at is in km m min miles minutes units";
pub(super) const ACCEPTS: &str = "add added adding accept accepted take taken took keep kept choose chosen chose pick picked select \
     selected include included use used ok yes ✓ ✔";
pub(super) const REJECTS: &str = "reject rejected rejects skip skipped discard discarded drop dropped ignore ignored omit omitted \
     exclude excluded x ✗ ✘ × ❌";
pub(super) const CYCLE: &str = "cycle cycles loop circuit";
pub(super) const NEGATIONS: &str = "no not don dont cannot";
pub(super) const LINKS: &str = "to and from via";
pub(super) const VIA: &str = "via from parent predecessor pred prev previous through p π pi";
pub(super) const NO_PARENT: &str = "none nil null source start root";
pub(super) const INFINITY: &str = "inf infty infinity infinite unreachable ∞";
pub(super) const REASONS: &str = "because since as";
pub(super) const STEP: &str = "step iteration iter round no nr order";
pub(super) const START: &str = "start starting source root begin";
pub(super) const TOTAL: &str = "total sum";
/// What follows such a word and a colon is about the student, whatever nodes it seems to name.
pub(super) const PERSONAL: &str = "name student id date class course section author group email";
/// A line that has one of these, and no step, is plainly a heading.
pub(super) const HEADING: &str = "prim prims kruskal kruskals dijkstra dijkstras algorithm homework hw assignment exercise \
     problem question task part solution answer name student mst tree edges steps order done end";

const SIGNS: [char; 7] = ['✓', '✔', '✗', '✘', '×', '❌', '∞'];

pub(super) fn is_in(list: &str, word: &str) -> bool {
    let word = word.to_lowercase();
    list.split(' ').any(|known| known == word)
}

/// The first word of `text`, or else its first character, and the rest.
pub(super) fn token(text: &str) -> Option<(&str, &str)> {
    let first = text.chars().next()?;
    let end = text.find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len());
    Some(text.split_at(end.max(first.len_utf8())))
}

/// Whether a token is more than punctuation.
pub(super) fn is_word(token: &str) -> bool {
    token.starts_with(|c: char| c.is_alphanumeric() || SIGNS.contains(&c))
}

/// Each token, and all of the text from its start on.
pub(super) fn tokens(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let starts = std::iter::successors(Some(text), |&text| Some(token(text)?.1));
    starts.filter_map(|text| Some((token(text)?.0, text)))
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    tokens(text).map(|(token, _)| token).filter(|token| is_word(token))
}

/// Whether these words turn an edge down, or `None` if they give no verdict.
pub(super) fn rejects(words: &[&str]) -> Option<bool> {
    let place = |list| words.iter().position(|word| is_in(list, word));
    let negation = place(NEGATIONS);
    match (place(REJECTS), place(ACCEPTS), place(CYCLE)) {
        (Some(_), ..) => Some(true),
        // "not added", but not "no cycle, added".
        (_, Some(accept), cycle) => {
            Some(negation.is_some_and(|at| at < accept) && cycle.is_none_or(|at| at > accept))
        }
        // "no cycle", but not "no, it closes a cycle".
        (.., Some(cycle)) => {
            Some(negation.is_none_or(|at| words[at].eq_ignore_ascii_case("no") && at + 1 != cycle))
        }
        _ => negation.map(|_| true),
    }
}
