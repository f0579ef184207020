//! Follows the imports of a crate to the files that they name, and finds files that import one another in a circle. A
//! module and its children may.

use std::collections::{BTreeMap, BTreeSet};

use syn::UseTree;
use syn::visit::{self, Visit};

use crate::shell::{Error, Result, read};
use crate::workspace::rust_files;

/// A path from the crate's root.
type Path = Vec<String>;

/// What one file names.
#[derive(Default)]
struct Mentions {
    paths: Vec<Path>,
    /// The names that `use` brings in, so that a re-export leads to the file behind it.
    bound: BTreeMap<String, Path>,
}

/// A problem if the crate whose sources are in `folder` has such a circle.
pub fn circle(folder: &str) -> Result<Option<String>> {
    let modules = on_circles(&files_in(folder, &|file| read(file))?)?;
    Ok((!modules.is_empty()).then(|| format!("{folder}: {} import one another", modules.join(", "))))
}

/// The text of each file, by its path in `folder`.
fn files_in(folder: &str, rust: &dyn Fn(&str) -> Result<String>) -> Result<Vec<(String, String)>> {
    let files = rust_files(folder)?.into_iter().filter(|file| !file.ends_with("/main.rs"));
    files.map(|file| Ok((file[folder.len() + 1..].to_owned(), rust(&file)?))).collect()
}

/// The module that a file is, given its path in the crate's `src`.
fn module_of(file: &str) -> Path {
    file.trim_end_matches(".rs")
        .split('/')
        .filter(|part| !["lib", "mod"].contains(part))
        .map(String::from)
        .collect()
}

/// The modules of one crate.
pub struct Crate(BTreeMap<Path, Mentions>);

impl Crate {
    /// `rust` gives the text of a file.
    pub fn read(folder: &str, rust: &dyn Fn(&str) -> Result<String>) -> Result<Self> {
        modules(&files_in(folder, rust)?).map(Self)
    }

    /// Each name that `file` imports, with the path that it is written as.
    pub fn imports(&self, file: &str) -> impl Iterator<Item = (&String, &Path)> {
        self.0.get(&module_of(file)).into_iter().flat_map(|mentions| &mentions.bound)
    }

    /// The module that defines what `path` names in `file`, through any re-exports. A name that is not imported is
    /// taken to be the file's own.
    pub fn home(&self, file: &str, path: &[String]) -> Option<String> {
        let (start, own) = (module_of(file), [&["self".into()], path].concat());
        let module = defined_in(&self.0, &start, path).or_else(|| {
            let is_foreign = path.len() > 1 && !self.0.get(&start)?.bound.contains_key(&path[0]);
            defined_in(&self.0, &start, &own).filter(|_| !is_foreign)
        });
        module.map(|module| module.join("::"))
    }
}

fn modules(files: &[(String, String)]) -> Result<BTreeMap<Path, Mentions>> {
    let mut modules = BTreeMap::new();
    for (file, code) in files {
        let mut mentions = Mentions::default();
        mentions
            .visit_file(&syn::parse_file(code).map_err(|error| Error::Failed(format!("{file}: {error}")))?);
        modules.insert(module_of(file), mentions);
    }
    Ok(modules)
}

fn on_circles(files: &[(String, String)]) -> Result<Vec<String>> {
    let (modules, mut imports) = (modules(files)?, BTreeSet::new());
    for (module, mentions) in &modules {
        for other in mentions.paths.iter().filter_map(|path| defined_in(&modules, module, path)) {
            if !other.starts_with(module) && !module.starts_with(&other) {
                imports.insert((module.join("::"), other.join("::")));
            }
        }
    }
    // What is left, once no import begins or ends a chain, lies on or between circles.
    loop {
        let before = imports.clone();
        imports.retain(|(from, to)| {
            before.iter().any(|(_, earlier)| earlier == from) && before.iter().any(|(later, _)| later == to)
        });
        if imports == before {
            return Ok(BTreeSet::from_iter(imports.into_iter().map(|(from, _)| from)).into_iter().collect());
        }
    }
}

/// The module that defines what `path` names in the module `start`, if that is in this crate.
fn defined_in(modules: &BTreeMap<Path, Mentions>, start: &Path, path: &[String]) -> Option<Path> {
    // Code that does not compile can import a name in a circle.
    const MOST_RE_EXPORTS: usize = 32;
    followed(modules, start, path, MOST_RE_EXPORTS)
}

fn followed(modules: &BTreeMap<Path, Mentions>, start: &Path, path: &[String], hops: usize) -> Option<Path> {
    let mut here = start.clone();
    for (position, part) in path.iter().enumerate() {
        let child = [here.as_slice(), std::slice::from_ref(part)].concat();
        match part.as_str() {
            "crate" => here.clear(),
            "self" => {}
            "super" => drop(here.pop()),
            _ if modules.contains_key(&child) => here = child,
            _ if position == 0 => return None,
            _ => match modules.get(&here)?.bound.get(part) {
                Some(origin) => return followed(modules, &here, origin, hops.checked_sub(1)?),
                None => break,
            },
        }
    }
    Some(here)
}

impl Mentions {
    fn add_use(&mut self, prefix: &[String], tree: &UseTree) {
        let with = |part: &syn::Ident| [prefix, &[part.to_string()]].concat();
        let (name, path) = match tree {
            UseTree::Path(path) => return self.add_use(&with(&path.ident), &path.tree),
            UseTree::Group(group) => return group.items.iter().for_each(|tree| self.add_use(prefix, tree)),
            UseTree::Glob(_) => return self.paths.push(prefix.to_vec()),
            UseTree::Name(name) => (&name.ident, with(&name.ident)),
            UseTree::Rename(rename) => (&rename.rename, with(&rename.ident)),
        };
        self.bound.insert(name.to_string(), path.clone());
        self.paths.push(path);
    }
}

impl Visit<'_> for Mentions {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        if item.leading_colon.is_none() {
            self.add_use(&[], &item.tree);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.paths.push(path.segments.iter().map(|part| part.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    /// Only tests are modules within a file.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
}

#[test]
fn a_circle_is_seen_through_a_re_export_but_not_with_a_child() {
    let found = |b: &str| {
        let files = [
            ("lib.rs", "pub use a::A;"),
            ("a.rs", "use crate::b::B; use c::C;"),
            ("a/c.rs", "use super::A;"),
            ("b.rs", b),
        ];
        on_circles(&files.map(|(file, code)| (file.into(), code.into()))).unwrap()
    };
    assert_eq!(found("use std::fmt;"), [""; 0]);
    assert_eq!(found("use crate::A;"), ["a", "b"]);
    assert_eq!(found("fn f() { super::a::g() }"), ["a", "b"]);
}
