//! What a proof file attaches to one function: its contract, the clauses of its loops, and ghost code.

use std::collections::{BTreeMap, VecDeque};

use crate::{Refusal, Result};

/// Opens a comment that gives the file and line which the text after it came from.
pub const MARK: &str = "(*@ ";

/// Begins the name of a goal that must not be proved.
pub const FALSE_CLAIM: &str = "false_claim";

/// A line's number and text.
pub type Line<'a> = (usize, &'a str);

/// The lines, each with its place in `file`.
pub fn marked(file: &str, lines: &[Line]) -> String {
    lines.iter().map(|(number, text)| format!("\n{MARK}{file}:{number} *) {text}")).collect::<String>() + "\n"
}

/// Each directive with the lines under it, and each other line alone.
pub fn split<'a>(mut lines: &'a [Line<'a>]) -> Vec<(Line<'a>, &'a [Line<'a>])> {
    let indent = |line: &Line| line.1.len() - line.1.trim_start().len();
    let mut parts = Vec::new();
    while let Some((first, rest)) = lines.split_first() {
        let is_directive = first.1.trim_start().starts_with('#');
        let nested = rest.iter().take_while(|line| is_directive && indent(line) > indent(first)).count();
        parts.push((*first, &rest[..nested]));
        lines = &rest[nested..];
    }
    parts
}

/// Clauses such as `requires { ... }`, each of which begins a line.
#[derive(Default)]
pub struct Clauses(Vec<Clause>);

struct Clause {
    keyword: String,
    marked: String,
    on_one_line: String,
}

impl Clauses {
    pub fn read(file: &str, mut lines: &[Line]) -> Result<Self> {
        let mut clauses = Vec::new();
        while let Some(&(number, _)) = lines.first() {
            let length = (1..lines.len()).find(|&end| outside_brackets(&lines[..end], ['{', '}']).is_ok());
            let (clause, rest) = lines.split_at(length.unwrap_or(lines.len()));
            let keyword = outside_brackets(clause, ['{', '}'])?.trim().to_owned();
            if !["requires", "ensures", "invariant", "variant"].contains(&keyword.as_str()) {
                return Err(Refusal::at(number, format!("`{keyword}` is not the keyword of one clause")));
            }
            let on_one_line =
                Vec::from_iter(clause.iter().flat_map(|line| line.1.split_whitespace())).join(" ");
            clauses.push(Clause { keyword, marked: marked(file, clause), on_one_line });
            lines = rest;
        }
        Ok(Self(clauses))
    }

    pub fn has(&self, keyword: &str) -> bool {
        self.0.iter().any(|clause| clause.keyword == keyword)
    }

    pub fn text(&self) -> String {
        self.0.iter().map(|clause| clause.marked.trim_end()).collect::<String>() + "\n"
    }

    /// What a caller can rely on.
    pub fn statement(&self) -> String {
        let stated = self.0.iter().filter(|clause| clause.keyword != "variant");
        Vec::from_iter(stated.map(|clause| clause.on_one_line.as_str())).join(" ")
    }

    /// A function whose only goal is that these preconditions contradict one another, if there are any.
    pub fn false_claim(&self, name: &str, parameters: &str) -> String {
        let preconditions = self.0.iter().filter(|clause| clause.keyword == "requires");
        match preconditions.map(|clause| clause.marked.trim_end()).collect::<String>() {
            none if none.is_empty() => none,
            some => format!(
                " let ghost {FALSE_CLAIM}_of_{}_{parameters}{some} ensures {{ false }} = ()",
                name.replace('\'', "")
            ),
        }
    }
}

#[derive(Default)]
pub struct Hints {
    pub contract: Clauses,
    loops: VecDeque<(String, Clauses)>,
    anchored: Vec<Anchored>,
    /// By the path of a function: the place of the directive, and the scopes that its calls have yet to go to.
    instances: BTreeMap<String, (String, VecDeque<String>)>,
}

struct Anchored {
    place: String,
    code: String,
    is_after: bool,
    text: String,
    is_used: bool,
}

impl Hints {
    /// From the lines under a `#fn` in `file`.
    pub fn read(file: &str, lines: &[Line]) -> Result<Self> {
        let (mut hints, mut contract) = (Self::default(), Vec::new());
        for ((number, line), nested) in split(lines) {
            let (place, code) = (format!("{file}:{number}"), marked(file, nested));
            let (is_after, anchor, text) = match Vec::from_iter(line.split_whitespace())[..] {
                ["#loop"] => {
                    hints.loops.push_back((place, Clauses::read(file, nested)?));
                    continue;
                }
                ["#instances", path, ref scopes @ ..]
                    if scopes.concat().split('.').flat_map(str::chars).all(char::is_alphabetic) =>
                {
                    hints
                        .instances
                        .insert(path.into(), (place, scopes.iter().map(|&scope| scope.into()).collect()));
                    continue;
                }
                [word @ ("#before" | "#after"), ref anchor @ ..] => {
                    (word == "#after", anchor.concat(), format!("(ghost ({code})); "))
                }
                ["#ghost", name, ref anchor @ ..] => {
                    (false, anchor.concat(), format!("let ghost ref {name} = ({code}) in "))
                }
                _ => {
                    contract.push((number, line));
                    contract.extend(nested);
                    continue;
                }
            };
            outside_brackets(nested, ['(', ')'])?;
            hints.anchored.push(Anchored { place, code: anchor, is_after, text, is_used: false });
        }
        hints.contract = Clauses::read(file, &contract)?;
        Ok(hints)
    }

    pub fn next_loop(&mut self) -> Clauses {
        self.loops.pop_front().map(|(_, clauses)| clauses).unwrap_or_default()
    }

    /// What stands before the name of this function at its next call.
    pub fn next_instance(&mut self, path: &str) -> String {
        let scope = self.instances.get_mut(path).and_then(|(_, scopes)| scopes.pop_front());
        scope.map(|scope| scope + ".").unwrap_or_default()
    }

    /// The hints before and after a statement.
    pub fn around(&mut self, statement: &str) -> (String, String) {
        let (statement, mut before, mut after) = (statement.replace(' ', ""), String::new(), String::new());
        for hint in self.anchored.iter_mut().filter(|hint| statement.starts_with(&hint.code)) {
            hint.is_used = true;
            *(if hint.is_after { &mut after } else { &mut before }) += &hint.text;
        }
        (before, after)
    }

    /// The places of the hints that fitted nothing.
    pub fn unused(self) -> impl Iterator<Item = String> {
        let anchored = self.anchored.into_iter().filter(|hint| !hint.is_used).map(|hint| hint.place);
        let instances = self.instances.into_values().filter(|(_, scopes)| !scopes.is_empty());
        anchored
            .chain(self.loops.into_iter().map(|(place, _)| place))
            .chain(instances.map(|(place, _)| place))
    }
}

/// The text that no bracket encloses. Text that closes a bracket of the translation's is refused, and so
/// are comments and strings, which could hide one.
fn outside_brackets(lines: &[Line], [open, close]: [char; 2]) -> Result {
    let (mut depth, mut outside) = (0usize, String::new());
    for &(number, line) in lines {
        if line.contains("(*") || line.contains('"') {
            return Err(Refusal::at(number, "a comment or string belongs before the function"));
        }
        for letter in line.chars().chain([' ']) {
            depth += usize::from(letter == open);
            outside.push(if depth == 0 { letter } else { ' ' });
            depth = depth
                .checked_sub(usize::from(letter == close))
                .ok_or(Refusal::at(number, "a bracket too many"))?;
        }
    }
    if depth == 0 { Ok(outside) } else { Err(Refusal::at(lines[0].0, "a bracket is not closed")) }
}
