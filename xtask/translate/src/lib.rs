//! Translates Rust to WhyML, for `cargo xtask prove`. An auditor must trust this crate, so it handles
//! only the Rust that the proved code uses, and refuses the rest. `docs/proofs.md` has the rules.
//!
//! Every value is immutable in WhyML. So a reference, an `Arc` and a clone are the value itself, and
//! a call copies what it borrows mutably in and out. That is faithful because a `&mut` has no alias.
//!
//! It infers only the types of integers that are added, subtracted, multiplied or cast, and refuses arithmetic whose
//! type is not plain to see. Where it picks the wrong function for a name, Why3's type checker objects.
//!
//! | Module | Translates |
//! |---|---|
//! | `template` | A proof file, whose directives ask for items and attach contracts and hints |
//! | `item` | The definitions of types, constants and functions |
//! | `body` and its parts | Statements and expressions; patterns; calls; closures; arithmetic; assignments |
//! | `types` | The names of types, fields and methods |
//! | `hints`, `source`, `variables` | Nothing: they read a function's hints, a file's items and the types of variables |

mod body;
mod hints;
mod item;
mod source;
mod template;
mod types;
mod variables;

use quote::ToTokens;
use syn::spanned::Spanned;

pub use hints::{FALSE_CLAIM, MARK};
pub use source::functions_of;
pub use template::{Expanded, Statement, expand};

/// What cannot be translated, and where.
#[derive(Debug, thiserror::Error)]
#[error("{file}:{line}: {what}")]
pub struct Refusal {
    file: String,
    line: usize,
    what: String,
}

type Result<T = String> = std::result::Result<T, Refusal>;

impl Refusal {
    fn at(line: usize, what: impl ToString) -> Self {
        Self { file: String::new(), line, what: what.to_string() }
    }

    fn in_file(mut self, file: &str) -> Self {
        if self.file.is_empty() {
            self.file = file.into();
        }
        self
    }
}

fn refuse<T>(what: &str, code: &impl ToTokens) -> Result<T> {
    let shown = String::from_iter(code.to_token_stream().to_string().chars().take(80));
    Err(Refusal::at(code.span().start().line, format!("cannot translate {what}: `{shown}`")))
}

/// Each item, translated.
fn each<T, R>(items: impl IntoIterator<Item = T>, translate: impl FnMut(T) -> Result<R>) -> Result<Vec<R>> {
    items.into_iter().map(translate).collect()
}

/// A Rust name in WhyML. Names that the translation makes up end in `'`, which no Rust name does.
fn name(ident: &impl ToString) -> String {
    const KEYWORDS: &str = "abstract absurd alias any assert assume at axiom begin break by check clone coinductive \
        constant diverges do done downto end ensures epsilon exception exists export float forall fun function \
        ghost goal import inductive invariant label lemma meta module mutable not old partial predicate private \
        pure raise raises range reads rec requires result returns scope so then theory to val variant with writes";
    let name = ident.to_string();
    if KEYWORDS.split_whitespace().any(|keyword| keyword == name) { name + "'" } else { name }
}

fn last_segment(path: &syn::Path) -> String {
    path.segments.last().map(|segment| segment.ident.to_string()).unwrap_or_default()
}
