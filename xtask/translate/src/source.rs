//! The items of Rust files, by name.

use std::collections::{BTreeMap, BTreeSet};

use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{Attribute, Block, Generics, ImplItem, Item, Signature, TraitItem, Type};

use crate::{Refusal, Result, last_segment, refuse};

/// Attributes that do not change what code does.
const HARMLESS: [&str; 9] =
    ["doc", "inline", "cold", "must_use", "derive", "error", "non_exhaustive", "no_std", "expect"];

const FORCED_INLINING: &str = "cfg_attr(not(debug_assertions),inline(always))";

pub struct Function {
    pub file: String,
    /// The type or trait that it belongs to.
    pub owner: Option<String>,
    /// Whether it is a method of a trait or has any visibility, so that code which is not proved may call it.
    pub is_public: bool,
    pub generics_of_owner: Generics,
    pub signature: Signature,
    /// `None` for a method that a trait only declares.
    pub body: Option<Block>,
}

#[derive(Default)]
pub struct Sources {
    /// Structs, enums, aliases and constants, with their files.
    pub items: BTreeMap<String, (String, Item)>,
    /// By `name` or `Owner::name`.
    pub functions: BTreeMap<String, Function>,
    /// The names of the traits.
    pub traits: Vec<String>,
    /// The scope of a type's fields and variants, where that is not its own name.
    pub homes: BTreeMap<String, String>,
    /// The macros that are called for items, which may hide functions.
    macros: BTreeSet<String>,
}

/// All in a file that holds code: its functions, and as `name!` the macros that may make more.
///
/// # Errors
/// If an attribute or import could make the file mean something else than it seems to.
pub fn functions_of(file: &str, code: &str) -> Result<Vec<String>> {
    let mut sources = Sources::default();
    sources.add(file, code)?;
    let defined = sources.functions.into_iter().filter(|(_, function)| function.body.is_some());
    Ok(defined.map(|(name, _)| name).chain(sources.macros).collect())
}

impl Sources {
    pub fn add(&mut self, file: &str, code: &str) -> Result<()> {
        let parsed = syn::parse_file(code).map_err(|error| Refusal::at(error.span().start().line, error));
        let added = parsed.and_then(|mut parsed| {
            parsed.items.retain(|item| !is_test(item));
            let mut screen = Screen(Ok(()));
            screen.visit_file(&parsed);
            screen.0?;
            parsed.items.into_iter().try_for_each(|item| self.add_item(file, item))
        });
        added.map_err(|refusal| refusal.in_file(file))
    }

    fn add_item(&mut self, file: &str, item: Item) -> Result<()> {
        let mut add = |owner: Option<String>,
                       is_public: bool,
                       generics: &Generics,
                       signature: &Signature,
                       body: Option<&Block>| {
            let key = owner.iter().map(|owner| format!("{owner}::")).collect::<String>()
                + &signature.ident.to_string();
            let (generics_of_owner, body) = (generics.clone(), body.cloned());
            let function = Function {
                file: file.into(),
                owner,
                is_public,
                generics_of_owner,
                signature: signature.clone(),
                body,
            };
            self.functions
                .insert(key, function)
                .map_or(Ok(()), |_| refuse("a second function of this name", signature))
        };
        let name = match &item {
            Item::Fn(function) => {
                return add(
                    None,
                    is_visible(&function.vis),
                    &Generics::default(),
                    &function.sig,
                    Some(&function.block),
                );
            }
            Item::Impl(block) => {
                return block.items.iter().try_for_each(|item| match item {
                    ImplItem::Fn(method) => add(
                        Some(owner(&block.self_ty)),
                        block.trait_.is_some() || is_visible(&method.vis),
                        &block.generics,
                        &method.sig,
                        Some(&method.block),
                    ),
                    ImplItem::Type(_) => Ok(()),
                    _ => refuse("this member", item),
                });
            }
            Item::Trait(block) => {
                self.traits.push(block.ident.to_string());
                return block.items.iter().try_for_each(|item| match item {
                    TraitItem::Fn(method) => add(
                        Some(block.ident.to_string()),
                        true,
                        &block.generics,
                        &method.sig,
                        method.default.as_ref(),
                    ),
                    TraitItem::Type(_) => Ok(()),
                    _ => refuse("this member", item),
                });
            }
            Item::Macro(call) => {
                self.macros.extend(call.ident.is_none().then(|| last_segment(&call.mac.path) + "!"));
                return Ok(());
            }
            Item::Use(_) | Item::ExternCrate(_) | Item::Mod(syn::ItemMod { content: None, .. }) => {
                return Ok(());
            }
            Item::Struct(item) => item.ident.to_string(),
            Item::Enum(item) => item.ident.to_string(),
            Item::Type(item) => item.ident.to_string(),
            Item::Const(item) => item.ident.to_string(),
            _ => return refuse("this item", &item),
        };
        self.items
            .insert(name, (file.into(), item))
            .map_or(Ok(()), |(_, old)| refuse("a second item of this name", &old))
    }

    pub fn home<'a>(&'a self, name: &'a str) -> &'a str {
        self.homes.get(name).map_or(name, String::as_str)
    }

    /// Each struct's name and fields.
    pub fn structs(&self) -> impl Iterator<Item = (&String, &syn::Fields)> {
        self.items.iter().filter_map(|(name, (_, item))| match item {
            Item::Struct(item) => Some((name, &item.fields)),
            _ => None,
        })
    }

    /// The enum and the variant that a path names. With one segment, any enum's variant will do.
    pub fn variant(&self, path: &syn::Path) -> Option<(&String, &syn::Variant)> {
        let stated = path.segments.iter().rev().nth(1).map(|segment| segment.ident.to_string());
        self.items.iter().find_map(|(name, (_, item))| match item {
            Item::Enum(item) if stated.as_ref().is_none_or(|stated| stated == name) => item
                .variants
                .iter()
                .find(|variant| variant.ident == last_segment(path))
                .map(|variant| (name, variant)),
            _ => None,
        })
    }
}

fn owner(implementor: &Type) -> String {
    match implementor {
        Type::Path(named) => last_segment(&named.path),
        Type::Tuple(tuple) if tuple.elems.is_empty() => "Unit".into(),
        other => other.to_token_stream().to_string().replace(' ', ""),
    }
}

fn is_visible(visibility: &syn::Visibility) -> bool {
    !matches!(visibility, syn::Visibility::Inherited)
}

fn is_test(item: &Item) -> bool {
    let (Item::Fn(syn::ItemFn { attrs, .. }) | Item::Mod(syn::ItemMod { attrs, .. })) = item else {
        return false;
    };
    attrs.iter().any(|attribute| {
        ["test", "cfg (test)"].contains(&attribute.meta.to_token_stream().to_string().as_str())
    })
}

/// Refuses, anywhere in a file, what could change the meaning of code from afar.
struct Screen(Result<()>);

impl Visit<'_> for Screen {
    fn visit_attribute(&mut self, attribute: &Attribute) {
        let is_inlining = attribute.meta.to_token_stream().to_string().replace(' ', "") == FORCED_INLINING;
        if !is_inlining && !HARMLESS.iter().any(|name| attribute.path().is_ident(name)) {
            self.0 = refuse("this attribute", attribute);
        }
    }

    fn visit_use_tree(&mut self, tree: &syn::UseTree) {
        if matches!(tree, syn::UseTree::Rename(_) | syn::UseTree::Glob(_)) {
            self.0 = refuse("an import that hides where a name is from", tree);
        }
        visit::visit_use_tree(self, tree);
    }
}
