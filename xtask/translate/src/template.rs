//! A proof file is WhyML with directives, which begin with `#` and last over the lines indented further.
//!
//! | Directive | Meaning |
//! |---|---|
//! | `#source FILE` | The module's items may come from this Rust file |
//! | `#item NAME...` | A type or constant. Several types refer to one another. |
//! | `#fn NAME` and clauses | A function with this contract. The directives below come inside it. |
//! | `#loop` and clauses | The invariants of its next loop |
//! | `#before CODE`, `#after CODE` and ghost code | A hint at each statement that begins with `CODE` |
//! | `#ghost NAME CODE` and a value | A ghost variable, declared before such a statement |
//!
//! Hints go into `ghost` blocks, which Why3 does not let change what the code does.

use std::collections::VecDeque;

use syn::Item;

use crate::item::{self, translate_type};
use crate::source::Sources;
use crate::{Refusal, Result};

/// Opens a comment that gives the file and line which the text after it came from.
pub const MARK: &str = "(*@ ";

/// A proof file with its directives carried out.
#[derive(Default)]
pub struct Expanded {
    /// The WhyML.
    pub text: String,
    /// The file and name of each function translated.
    pub functions: Vec<(String, String)>,
    /// The places of hints that fit no statement or loop.
    pub stale_hints: Vec<String>,
}

#[derive(Default)]
pub struct Hints {
    pub contract: String,
    loops: VecDeque<(String, String)>,
    anchored: Vec<Anchored>,
}

struct Anchored {
    place: String,
    code: String,
    is_after: bool,
    text: String,
    is_used: bool,
}

impl Hints {
    pub fn next_loop(&mut self) -> String {
        self.loops.pop_front().map(|(_, clauses)| clauses).unwrap_or_default()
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
}

/// A line's number and text.
type Line<'a> = (usize, &'a str);

/// Expands the proof file called `file`. `read` gives the text of a Rust file.
///
/// # Errors
/// At the first thing that cannot be translated.
pub fn expand(file: &str, text: &str, read: &dyn Fn(&str) -> std::io::Result<String>) -> Result<Expanded> {
    let mut template = Template { file, read, sources: Sources::default(), expanded: Expanded::default() };
    for (first, nested) in split(&Vec::from_iter((1..).zip(text.lines()))) {
        template.add(first, nested).map_err(|refusal| refusal.in_file(file))?;
    }
    Ok(template.expanded)
}

/// Each directive with the lines under it, and each other line alone.
fn split<'a>(mut lines: &'a [Line<'a>]) -> Vec<(Line<'a>, &'a [Line<'a>])> {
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

struct Template<'a> {
    file: &'a str,
    read: &'a dyn Fn(&str) -> std::io::Result<String>,
    sources: Sources,
    expanded: Expanded,
}

impl Template<'_> {
    fn marked(&self, lines: &[Line]) -> String {
        lines
            .iter()
            .map(|(number, text)| format!("\n{MARK}{}:{number} *) {text}", self.file))
            .collect::<String>()
            + "\n"
    }

    fn add(&mut self, (number, line): Line, nested: &[Line]) -> Result<()> {
        let text = match Vec::from_iter(line.split_whitespace())[..] {
            ["#source", path] if nested.is_empty() => {
                return self
                    .sources
                    .add(path, &(self.read)(path).map_err(|error| Refusal::at(number, error))?);
            }
            ["#item", ref names @ ..] if nested.is_empty() => {
                let text = self.items(number, names)?;
                self.marked(&[(number, &text)])
            }
            ["#fn", name] => self.function(number, name, nested)?,
            ["module", _] => {
                self.sources = Sources::default();
                self.marked(&[(number, line)])
            }
            [word, ..] if word.starts_with('#') => return Err(Refusal::at(number, "this is no directive")),
            _ => self.marked(&[(number, line)]),
        };
        self.expanded.text += text.trim_end();
        Ok(())
    }

    fn items(&mut self, line: usize, names: &[&str]) -> Result {
        let (home, others) = names.split_first().ok_or(Refusal::at(line, "no item is named"))?;
        // Types that refer to one another must share a scope, which is that of the first.
        self.sources.homes.extend(others.iter().map(|other| (other.to_string(), home.to_string())));
        let local = |name: &str| if name == *home { "t".into() } else { format!("{}'", name.to_lowercase()) };
        let named = |rust: &syn::Type| {
            let localise = |text: String, name: &&str| text.replace(&format!("{name}.t"), &local(name));
            Ok(names.iter().fold(translate_type(rust, None)?, localise))
        };
        let mut definitions = Vec::new();
        for name in names {
            let (file, item) =
                self.sources.items.get(*name).ok_or(Refusal::at(line, format!("no source has {name}")))?;
            if let Item::Const(constant) = item {
                return item::constant(constant, &self.sources, file)
                    .map_err(|refusal| refusal.in_file(file));
            }
            let definition = item::definition(item, &named).map_err(|refusal| refusal.in_file(file))?;
            definitions.push(format!("{} = {definition}", local(name)));
        }
        let aliases = others.iter().map(|name| format!(" scope {name} type t = {home}.{} end", local(name)));
        Ok(format!("scope {home} type {} end{}", definitions.join(" with "), String::from_iter(aliases)))
    }

    fn function(&mut self, line: usize, name: &str, nested: &[Line]) -> Result {
        let Some(function) = self.sources.functions.get(name) else {
            return Err(Refusal::at(line, format!("no source has {name}")));
        };
        let mut hints = self.hints(nested)?;
        let text = item::function(function, &self.sources, &mut hints)
            .map_err(|refusal| refusal.in_file(&function.file))?;
        self.expanded.functions.push((function.file.clone(), name.into()));
        let unused = hints.anchored.into_iter().filter(|hint| !hint.is_used).map(|hint| hint.place);
        self.expanded.stale_hints.extend(unused.chain(hints.loops.into_iter().map(|(place, _)| place)));
        Ok(text)
    }

    fn hints(&self, lines: &[Line]) -> Result<Hints> {
        let (mut hints, mut contract) = (Hints::default(), Vec::new());
        for ((number, line), nested) in split(lines) {
            let (place, code) = (format!("{}:{number}", self.file), self.marked(nested));
            let (is_after, anchor, text) = match Vec::from_iter(line.split_whitespace())[..] {
                ["#loop"] => {
                    hints.loops.push_back((place, self.clauses(nested)?));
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
        hints.contract = self.clauses(&contract)?;
        Ok(hints)
    }

    /// The lines, if they hold nothing but clauses.
    fn clauses(&self, lines: &[Line]) -> Result {
        let is_keyword = |word| ["requires", "ensures", "invariant", "variant"].contains(&word);
        match outside_brackets(lines, ['{', '}'])?.split_whitespace().find(|word| !is_keyword(word)) {
            Some(word) => Err(Refusal::at(lines[0].0, format!("`{word}` begins no clause"))),
            None => Ok(self.marked(lines)),
        }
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
