//! Patterns, and the names of constructors and fields. Fields go by name, never by position.

use syn::{Expr, Member, Pat};

use super::Body;
use crate::types::{field_name, head};
use crate::{Result, each, last_segment, name, refuse};

const STD_CONSTRUCTORS: [&str; 7] = ["Some", "None", "Ok", "Err", "Less", "Equal", "Greater"];

impl Body<'_> {
    pub fn pattern(&self, rust: &Pat) -> Result {
        let parts = |parts| each(parts, |part| self.pattern(part));
        Ok(match rust {
            Pat::Wild(_) => "_".into(),
            Pat::Ident(syn::PatIdent { ident, by_ref: None, mutability: None, subpat: None, .. }) => {
                if ident.to_string().starts_with(char::is_uppercase) {
                    self.constructor(&ident.clone().into())?
                } else {
                    name(ident)
                }
            }
            Pat::Reference(reference) if reference.mutability.is_none() => self.pattern(&reference.pat)?,
            Pat::Path(path) => self.constructor(&path.path)?,
            Pat::Tuple(tuple) if tuple.elems.len() != 1 => format!("({})", parts(&tuple.elems)?.join(", ")),
            Pat::TupleStruct(variant) => self.construct(&variant.path, &parts(&variant.elems)?)?,
            Pat::Struct(record) => {
                let Some(owner) = self.struct_named(&record.path) else {
                    return refuse("this pattern", rust);
                };
                let field = |field: &syn::FieldPat| {
                    Ok(format!("{owner}.{} = {}", member(&field.member)?, self.pattern(&field.pat)?))
                };
                format!("{{ {} }}", each(&record.fields, field)?.join("; "))
            }
            _ => return refuse("this pattern", rust),
        })
    }

    /// The scope of the fields of the struct that a path names.
    fn struct_named(&self, path: &syn::Path) -> Option<String> {
        let named =
            if path.is_ident("Self") { self.owner?.to_owned() } else { path.get_ident()?.to_string() };
        self.sources.structs().any(|(name, _)| *name == named).then(|| self.sources.home(&named).into())
    }

    pub fn constructor(&self, path: &syn::Path) -> Result {
        match self.sources.variant(path) {
            Some((owner, variant)) => Ok(format!("{}.{}", self.sources.home(owner), variant.ident)),
            None if STD_CONSTRUCTORS.contains(&last_segment(path).as_str()) => Ok(last_segment(path)),
            None => refuse("this constructor", path),
        }
    }

    /// A tuple struct or variant, as a pattern or a value.
    pub fn construct(&self, path: &syn::Path, parts: &[String]) -> Result {
        Ok(match (self.struct_named(path), parts) {
            (Some(owner), [inner]) => format!("{{ {owner}.inner = {inner} }}"),
            _ => format!("({} {})", self.constructor(path)?, parts.join(" ")),
        })
    }

    pub fn struct_literal(&mut self, literal: &syn::ExprStruct) -> Result {
        let labels = each(&literal.fields, |field| member(&field.member))?;
        let operands = literal.fields.iter().map(|field| &field.expr).chain(literal.rest.as_deref());
        self.in_order(operands, |body, values| {
            if let Some(owner) = body.struct_named(&literal.path) {
                let base = values.get(labels.len()).map(|base| format!("{base} with ")).unwrap_or_default();
                let fields =
                    labels.iter().zip(&values).map(|(label, value)| format!("{owner}.{label} = {value}"));
                return Ok(format!("{{ {base}{} }}", Vec::from_iter(fields).join("; ")));
            }
            let Some((_, variant)) = body.sources.variant(&literal.path) else {
                return refuse("this literal", literal);
            };
            let value = |field| match labels.iter().position(|label| *label == field_name(field)) {
                Some(position) => Ok(values[position].clone()),
                None => refuse("a literal that lacks a field", literal),
            };
            body.construct(&literal.path, &each(&variant.fields, value)?)
        })
    }

    /// The field's name, with the scope of its struct. A number that no struct declares is of a pair.
    pub fn field(&self, access: &syn::ExprField) -> Result {
        match self.declaration(access) {
            Some((owner, field)) => Ok(format!("{}.{}", self.sources.home(owner), field_name(field))),
            None => match access.member {
                Member::Unnamed(syn::Index { index: 0, .. }) => Ok("Std.first".into()),
                Member::Unnamed(syn::Index { index: 1, .. }) => Ok("Std.second".into()),
                _ => refuse("a field whose struct is not plain to see", access),
            },
        }
    }

    /// The struct is the one that the base was declared as, or else the only one with such a field.
    fn declaration(&self, access: &syn::ExprField) -> Option<(&String, &syn::Field)> {
        let (label, base) = (member(&access.member).ok()?, self.type_name(&access.base));
        let fields =
            self.sources.structs().flat_map(|(owner, fields)| fields.iter().map(move |field| (owner, field)));
        let candidates = Vec::from_iter(fields.filter(|(_, field)| field_name(field) == label));
        let declared = candidates.iter().find(|(owner, _)| base.as_ref() == Some(owner));
        declared.or(candidates.first().filter(|_| candidates.len() == 1 && label != "inner")).copied()
    }

    /// The name of the type that a parameter or a field was declared with.
    pub fn type_name(&self, rust: &Expr) -> Option<String> {
        match rust {
            Expr::Path(path) => self.declared.get(&name(path.path.get_ident()?)).cloned(),
            Expr::Field(access) => {
                self.declaration(access).and_then(|(owner, field)| head(&field.ty, Some(owner)))
            }
            _ => None,
        }
    }
}

fn member(member: &Member) -> Result {
    match member {
        Member::Named(ident) => Ok(name(ident)),
        Member::Unnamed(position) if position.index == 0 => Ok("inner".into()),
        Member::Unnamed(_) => refuse("a part of a tuple", member),
    }
}
