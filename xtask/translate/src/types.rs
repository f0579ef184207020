//! The names of types, fields and methods in WhyML.
//!
//! A type or type parameter `X` becomes `X.t`, and its arguments are dropped: a proof module has one
//! instance of each, and says what the parameters stand for.

use syn::{GenericArgument, PathArguments, Type, TypeParamBound};

use crate::source::Sources;
use crate::{Result, each, last_segment, name, refuse};

pub fn translate_type(rust: &Type, owner: Option<&str>) -> Result {
    let inner = |rust| translate_type(rust, owner);
    Ok(match rust {
        Type::Reference(reference) if reference.mutability.is_none() => inner(&reference.elem)?,
        // An array's length is not in its WhyML type, so a proof must know it by other means.
        Type::Slice(syn::TypeSlice { elem, .. }) | Type::Array(syn::TypeArray { elem, .. }) => {
            format!("(seq {})", inner(elem)?)
        }
        Type::Tuple(tuple) if tuple.elems.is_empty() => "unit".into(),
        Type::Tuple(tuple) if tuple.elems.len() > 1 => format!("({})", each(&tuple.elems, inner)?.join(", ")),
        Type::ImplTrait(bounds) => match bounds.bounds.first() {
            Some(TypeParamBound::Trait(bound))
                if ["IntoIterator", "Iterator"].contains(&last_segment(&bound.path).as_str()) =>
            {
                format!("(seq {})", each(arguments(&bound.path), inner)?.join(" "))
            }
            Some(TypeParamBound::Trait(bound)) => format!("{}.t", last_segment(&bound.path)),
            _ => return refuse("this type", rust),
        },
        Type::Paren(enclosed) => inner(&enclosed.elem)?,
        // A predicate is handed over as the values that it holds of. See `with_predicate`.
        Type::TraitObject(object) => match object.bounds.first() {
            Some(TypeParamBound::Trait(bound))
                if let Some(last) = bound.path.segments.last().filter(|last| last.ident == "Fn")
                    && let PathArguments::Parenthesized(call) = &last.arguments =>
            {
                format!("(seq {})", each(&call.inputs, inner)?.join(" "))
            }
            _ => return refuse("this type", rust),
        },
        // `G::Node`, or `<G as Adjacency>::Node`.
        Type::Path(named) if named.path.segments.len() == 2 => {
            let graph = named.qself.as_ref().and_then(|qualified| head(&qualified.ty, owner));
            let graph = graph.unwrap_or_else(|| named.path.segments[0].ident.to_string());
            format!("{graph}.{}", last_segment(&named.path).to_lowercase())
        }
        Type::Path(named) if named.path.segments.len() == 1 => {
            let arguments = || Ok(each(arguments(&named.path), inner)?.join(" "));
            match head(rust, owner).unwrap_or_default().as_str() {
                "bool" => "bool".into(),
                "u8" | "i32" | "u32" | "usize" => "int".into(),
                "Ordering" => "ordering".into(),
                "Arc" => arguments()?,
                "Vec" => format!("(seq {})", arguments()?),
                "Option" => format!("(option {})", arguments()?),
                "Result" => format!("(outcome {})", arguments()?),
                other if other.starts_with(char::is_uppercase) => format!("{other}.t"),
                _ => return refuse("this type", rust),
            }
        }
        _ => return refuse("this type", rust),
    })
}

pub fn arguments(path: &syn::Path) -> Vec<&Type> {
    let Some(PathArguments::AngleBracketed(list)) = path.segments.last().map(|last| &last.arguments) else {
        return Vec::new();
    };
    let types = list.args.iter().filter_map(|argument| match argument {
        GenericArgument::Type(rust) | GenericArgument::AssocType(syn::AssocType { ty: rust, .. }) => {
            Some(rust)
        }
        _ => None,
    });
    types.collect()
}

/// The name of a type, behind any references: the scope that holds its fields and methods.
pub fn head(rust: &Type, owner: Option<&str>) -> Option<String> {
    match rust {
        Type::Reference(reference) => head(&reference.elem, owner),
        Type::Path(named) if named.path.is_ident("Self") => owner.map(String::from),
        Type::Path(named) if named.path.segments.len() == 1 => Some(last_segment(&named.path)),
        Type::ImplTrait(bounds) => match bounds.bounds.first()? {
            TypeParamBound::Trait(bound) => Some(last_segment(&bound.path)),
            _ => None,
        },
        _ => None,
    }
}

/// The one field of a tuple struct is called `inner`.
pub fn field_name(field: &syn::Field) -> String {
    field.ident.as_ref().map_or("inner".into(), name)
}

/// A method's name in its owner's scope, where a field may have taken it.
pub fn method_name(sources: &Sources, owner: &str, method: &syn::Ident) -> String {
    let mut fields = sources.structs().filter(|(name, _)| *name == owner).flat_map(|(_, fields)| fields);
    if fields.any(|field| field.ident.as_ref() == Some(method)) { format!("{method}'") } else { name(method) }
}
