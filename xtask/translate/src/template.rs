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
//! | `#instances PATH SCOPE...` | The calls of a generic function are, in turn, to its translations in these scopes |
//! | `#theorem SIGNATURE` and clauses | A function of the proof file's own, with this contract. Its body follows. |
//!
//! A theorem, and a function that can be called from outside, gets a *false claim*: that its preconditions never hold.
//! Hints go into `ghost` blocks, which Why3 does not let change what the code does.

use syn::Item;

use crate::hints::{Clauses, Hints, Line, marked, split};
use crate::source::Sources;
use crate::types::translate_type;
use crate::{Refusal, Result, item};

/// A proof file with its directives carried out.
#[derive(Default)]
pub struct Expanded {
    /// The WhyML.
    pub text: String,
    /// The file and name of each function translated.
    pub functions: Vec<(String, String)>,
    /// The file and name of each type translated.
    pub types: Vec<(String, String)>,
    /// The Rust files that were read.
    pub sources: Vec<String>,
    /// The contract of each theorem, and of each function that another crate or module can call.
    pub statements: Vec<Statement>,
    /// The places of hints that fit no statement or loop.
    pub stale_hints: Vec<String>,
}

/// What is claimed of a function.
pub struct Statement {
    /// The module of the proof file.
    pub module: String,
    /// Its directive.
    pub header: String,
    /// Its preconditions and postconditions, on one line.
    pub clauses: String,
}

/// Expands the proof file called `file`. `read` gives the text of a Rust file.
///
/// # Errors
/// At the first thing that cannot be translated.
pub fn expand(file: &str, text: &str, read: &dyn Fn(&str) -> std::io::Result<String>) -> Result<Expanded> {
    let mut template = Template {
        file,
        read,
        module: String::new(),
        sources: Sources::default(),
        expanded: Expanded::default(),
    };
    for (first, nested) in split(&Vec::from_iter((1..).zip(text.lines()))) {
        template.add(first, nested).map_err(|refusal| refusal.in_file(file))?;
    }
    Ok(template.expanded)
}

struct Template<'a> {
    file: &'a str,
    read: &'a dyn Fn(&str) -> std::io::Result<String>,
    module: String,
    sources: Sources,
    expanded: Expanded,
}

impl Template<'_> {
    fn add(&mut self, (number, line): Line, nested: &[Line]) -> Result<()> {
        let text = match Vec::from_iter(line.split_whitespace())[..] {
            ["#source", path] if nested.is_empty() => {
                self.expanded.sources.push(path.into());
                return self
                    .sources
                    .add(path, &(self.read)(path).map_err(|error| Refusal::at(number, error))?);
            }
            ["#item", ref names @ ..] if nested.is_empty() => {
                let text = self.items(number, names)?;
                marked(self.file, &[(number, &text)])
            }
            ["#fn", name] => self.function(number, name, nested)?,
            ["#theorem", ..] => self.theorem((number, line), nested)?,
            ["module", module] => {
                (self.module, self.sources) = (module.into(), Sources::default());
                marked(self.file, &[(number, line)])
            }
            [word, ..] if word.starts_with('#') => return Err(Refusal::at(number, "this is no directive")),
            _ => marked(self.file, &[(number, line)]),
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
            self.expanded.types.push((file.clone(), name.to_string()));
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
        let mut hints = Hints::read(self.file, nested)?;
        let (header, clauses) = (format!("#fn {name}"), hints.contract.statement());
        let statement =
            function.is_public.then(|| Statement { module: self.module.clone(), header, clauses });
        let text = item::function(function, &self.sources, &mut hints)
            .map_err(|refusal| refusal.in_file(&function.file))?;
        self.expanded.functions.push((function.file.clone(), name.into()));
        self.expanded.statements.extend(statement);
        self.expanded.stale_hints.extend(hints.unused());
        Ok(text)
    }

    /// The header is `NAME PARAMETERS : RESULT`, and goes on over the lines before the first clause.
    fn theorem(&mut self, (number, line): Line, nested: &[Line]) -> Result {
        let (more, clauses) = nested.split_at(nested.iter().take_while(|line| !line.1.contains('{')).count());
        let words = [line].into_iter().chain(more.iter().map(|line| line.1)).flat_map(str::split_whitespace);
        let header = Vec::from_iter(words.skip(1)).join(" ");
        let signature = header.trim_start_matches("ghost ").split_once(") : ");
        let Some((name, parameters)) = signature.and_then(|(start, _)| start.split_once(' ')) else {
            return Err(Refusal::at(number, "a theorem needs a name, parameters and a result"));
        };
        let contract = Clauses::read(self.file, clauses)?;
        let claim = contract.false_claim(name, &format!(" {parameters})"));
        let text = claim + &marked(self.file, &[(number, &format!("  let {header}"))]) + &contract.text();
        let (module, header) = (self.module.clone(), format!("#theorem {header}"));
        self.expanded.statements.push(Statement { module, header, clauses: contract.statement() });
        Ok(text)
    }
}
