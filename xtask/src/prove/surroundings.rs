//! The translator reads single files, and takes a name to mean what those files define. These guards see that the rest
//! of a crate gives it no other meaning.

use std::collections::{BTreeMap, BTreeSet};

use quote::ToTokens;
use syn::visit::{self, Visit};

use super::coverage::read_files;
use super::generate::Workshop;
use super::pinned::Pinned;
use crate::imports::Crate;
use crate::shell::{Error, Result};
use crate::workspace::rust_files;

const PINNED: Pinned = Pinned {
    file: "xtask/src/prove/imports.txt",
    heading: "What each proved file imports, with the module that defines it, and the file's type aliases.",
};

/// The folder of a file's crate, and the file's path in it.
fn split(file: &str) -> (&str, &str) {
    file.find("/src/").map_or((file, ""), |at| (&file[..at + 4], &file[at + 5..]))
}

fn parse(file: &str, rust: &dyn Fn(&str) -> Result<String>) -> Result<Items> {
    let mut items = Items::default();
    items.visit_file(
        &syn::parse_file(&rust(file)?).map_err(|error| Error::Failed(format!("{file}: {error}")))?,
    );
    Ok(items)
}

/// `rust` gives the text of a source file.
pub fn problems(
    workshop: &Workshop,
    rust: &dyn Fn(&str) -> Result<String>,
    repin: bool,
) -> Result<Vec<String>> {
    let read = read_files()?;
    let mut crates = BTreeMap::new();
    for folder in BTreeSet::from_iter(read.iter().map(|file| split(file).0)) {
        crates.insert(folder, Crate::read(folder, rust)?);
    }
    let mut problems = PINNED.differences(&imports(&read, &crates, rust)?, repin)?;
    let sources = BTreeSet::from_iter(workshop.files.values().flat_map(|proof| &proof.sources));
    problems.extend(
        sources.iter().filter(|file| !read.contains(file)).map(|file| format!("{file} is no proved file")),
    );

    let types = BTreeSet::from_iter(workshop.files.values().flat_map(|proof| &proof.types));
    for (folder, modules) in &crates {
        let own = types.iter().filter(|(file, _)| split(file).0 == *folder);
        let proved = Vec::from_iter(
            own.map(|(file, name)| (modules.home(split(file).1, std::slice::from_ref(name)), name)),
        );
        for file in rust_files(folder)?.into_iter().filter(|file| !read.contains(file)) {
            let is_proved = |path: &Vec<String>| {
                let home = modules.home(split(&file).1, path);
                // An import may have renamed it.
                let imported = modules.imports(split(&file).1).find(|(name, _)| path[..] == [name.as_str()]);
                let name = imported.map_or(path, |(_, original)| original).last();
                proved.iter().any(|(other, proved)| *other == home && Some(*proved) == name)
            };
            let Items { implemented, aliased, in_macros, moves_a_module, .. } = parse(&file, rust)?;
            for path in implemented.iter().chain(&aliased).chain(&in_macros).filter(|path| is_proved(path)) {
                let name = path.join("::");
                problems.push(format!(
                    "{file} may implement the proved type {name}, but the translator does not read it"
                ));
            }
            problems.extend(moves_a_module.then(|| format!("{file} gives a module another path")));
        }
    }
    Ok(problems)
}

fn imports(
    files: &[String],
    crates: &BTreeMap<&str, Crate>,
    rust: &dyn Fn(&str) -> Result<String>,
) -> Result<Vec<String>> {
    let mut lines = Vec::new();
    for file in files {
        let (folder, inner) = split(file);
        let home = |path: &[String]| match crates
            .get(format!("crates/{}/src", path[0].replace('_', "-")).as_str())
        {
            Some(other) => Some(format!(
                "{}::{}",
                path[0],
                other.home("lib.rs", &[&["crate".into()], &path[1..]].concat())?
            )),
            None => crates[folder].home(inner, path).map(|module| format!("crate::{module}")),
        };
        let imports = crates[folder].imports(inner).map(|(name, path)| {
            // The crate's root may pass the name on from another crate.
            let passed_on =
                crates[folder].imports("lib.rs").find(|(other, _)| path[..] == ["crate", other.as_str()]);
            let path = passed_on.map_or(path, |(_, origin)| if home(path).is_some() { path } else { origin });
            let parent = || path[..path.len() - 1].join("::");
            format!("{name} from {}", home(path).unwrap_or_else(parent).trim_end_matches("::"))
        });
        let all = Vec::from_iter(imports.chain(parse(file, rust)?.aliases));
        lines.push(format!("{}: {}", file.trim_start_matches("crates/"), all.join("; ")).trim_end().into());
    }
    Ok(lines)
}

/// What in a file could give a type further methods.
#[derive(Default)]
struct Items {
    /// The types that an `impl` is for.
    implemented: Vec<Vec<String>>,
    /// The types that are given another name, under which they could be implemented anywhere.
    aliased: Vec<Vec<String>>,
    /// Each name in a macro that makes items.
    in_macros: Vec<Vec<String>>,
    aliases: Vec<String>,
    moves_a_module: bool,
}

fn path_of(rust: &syn::Type) -> Option<Vec<String>> {
    match rust {
        syn::Type::Reference(syn::TypeReference { elem, .. })
        | syn::Type::Paren(syn::TypeParen { elem, .. }) => path_of(elem),
        syn::Type::Path(named) => {
            Some(named.path.segments.iter().map(|part| part.ident.to_string()).collect())
        }
        _ => None,
    }
}

impl Visit<'_> for Items {
    fn visit_item_impl(&mut self, item: &syn::ItemImpl) {
        self.implemented.extend(path_of(&item.self_ty));
        visit::visit_item_impl(self, item);
    }

    fn visit_item_type(&mut self, item: &syn::ItemType) {
        self.aliased.extend(path_of(&item.ty));
        self.aliases.push(format!(
            "type {} = {}",
            item.ident,
            item.ty.to_token_stream().to_string().replace(' ', "")
        ));
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        let text = item.mac.tokens.to_string();
        self.in_macros
            .extend(text.split(|letter: char| !letter.is_alphanumeric()).map(|name| vec![name.into()]));
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        let settings = item.attrs.iter().filter(|attribute| !attribute.path().is_ident("doc"));
        let settings = Vec::from_iter(settings.map(|attribute| attribute.meta.to_token_stream().to_string()));
        if !settings.iter().any(|setting| setting.replace(' ', "") == "cfg(test)") {
            self.moves_a_module |=
                settings.iter().any(|setting| setting.split([' ', '(']).any(|word| word == "path"));
            visit::visit_item_mod(self, item);
        }
    }
}
