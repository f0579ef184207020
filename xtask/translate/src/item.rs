//! The definitions of types, constants and functions.

use syn::{Fields, FnArg, Item, Pat, ReturnType, Type, TypeParamBound};

use crate::body::Body;
use crate::hints::Hints;
use crate::source::{Function, Sources};
use crate::types::{field_name, head, method_name, translate_type};
use crate::variables::Variables;
use crate::{Result, each, last_segment, name, refuse};

/// Bounds that say nothing that a proof could use, beyond `Clone`, `==` and `<` keeping their usual laws.
const PLAIN_BOUNDS: [&str; 6] = ["Clone", "Eq", "Ord", "Sized", "Borrow", "Sync"];

/// A type's definition after the `=`, with `named` to say how it refers to other types.
pub fn definition(item: &Item, named: &dyn Fn(&Type) -> Result) -> Result {
    Ok(match item {
        Item::Struct(item) if matches!(item.fields, Fields::Named(_)) || item.fields.len() == 1 => {
            let field = |field: &syn::Field| Ok(format!("{}: {}", field_name(field), named(&field.ty)?));
            format!("{{ {} }}", each(&item.fields, field)?.join("; "))
        }
        Item::Struct(item) if item.fields.is_empty() => "unit".into(),
        Item::Enum(item) => {
            let variant = |variant: &syn::Variant| {
                Ok(format!(
                    "| {} {}",
                    variant.ident,
                    each(&variant.fields, |field| named(&field.ty))?.join(" ")
                ))
            };
            each(&item.variants, variant)?.join(" ")
        }
        Item::Type(alias) => named(&alias.ty)?,
        _ => return refuse("this type", item),
    })
}

pub fn constant(item: &syn::ItemConst, sources: &Sources, file: &str) -> Result {
    let value = Body::new(sources, file, None, Variables::new(sources), &mut Hints::default())
        .expression(&item.expr)?;
    let (name, of_type) = (item.ident.to_string().to_lowercase(), translate_type(&item.ty, None)?);
    Ok(format!("scope Const let constant {name} : {of_type} = {value} end"))
}

pub fn function(function: &Function, sources: &Sources, hints: &mut Hints) -> Result {
    let (signature, owner) = (&function.signature, function.owner.as_deref());
    let Some(block) =
        function.body.as_ref().filter(|_| signature.asyncness.is_none() && signature.unsafety.is_none())
    else {
        return refuse("this function", signature);
    };
    let contract = std::mem::take(&mut hints.contract);
    let mut body = Body::new(sources, &function.file, owner, Variables::of(sources, function, block), hints);
    let (mut parameters, mut prologue) = (String::new(), bounds(function).concat());
    for input in &signature.inputs {
        match input {
            FnArg::Receiver(receiver) if receiver.colon_token.is_none() => {
                body.borrowed.extend(receiver.mutability.map(|_| "self".into()));
                let mode =
                    if receiver.mutability.is_some() && receiver.reference.is_some() { "ref " } else { "" };
                parameters += &format!(" ({mode}self: {}.t)", owner.unwrap_or_default());
                body.declared.insert("self".into(), owner.unwrap_or_default().into());
            }
            FnArg::Typed(typed)
                if let Type::Reference(syn::TypeReference { mutability: Some(_), elem, .. }) = &*typed.ty =>
            {
                let Pat::Ident(syn::PatIdent { ident, by_ref: None, mutability: None, .. }) = &*typed.pat
                else {
                    return refuse("this parameter", typed);
                };
                parameters += &format!(" (ref {}: {})", name(ident), translate_type(elem, owner)?);
                body.borrowed.insert(name(ident));
                body.declared.extend(head(elem, owner).map(|head| (name(ident), head)));
            }
            FnArg::Typed(typed) => {
                let of_type = translate_type(&typed.ty, owner)?;
                match &*typed.pat {
                    Pat::Wild(_) => parameters += &format!(" (_: {of_type})"),
                    Pat::Ident(variable) if variable.by_ref.is_none() => {
                        let called = name(&variable.ident);
                        parameters += &format!(" ({called}: {of_type})");
                        prologue
                            .extend(variable.mutability.map(|_| format!("let ref {called} = {called} in ")));
                        body.declared.extend(head(&typed.ty, owner).map(|head| (called, head)));
                    }
                    _ => return refuse("this parameter", typed),
                }
            }
            _ => return refuse("this receiver", input),
        }
    }
    let result = match &signature.output {
        ReturnType::Default => "unit".into(),
        ReturnType::Type(_, rust) => translate_type(rust, owner)?,
    };
    body.returns_result = result.starts_with("(outcome");
    let keyword = if contract.has("variant") { "let rec" } else { "let" };
    let called = method_name(sources, owner.unwrap_or_default(), &signature.ident);
    let parameters = if parameters.is_empty() { " ()" } else { &parameters };
    let mark = body.mark(signature);
    let claim = if function.is_public { contract.false_claim(&called, parameters) } else { String::new() };
    let text = format!(
        "{claim}{mark}{keyword} {called}{parameters} : {result}{}{mark}= {prologue}{}",
        contract.text(),
        body.block(block)?
    );
    Ok(owner.map_or(format!("{mark}{text}"), |owner| format!("{mark}scope {owner} {text} end")))
}

/// A mention of `X.is_Trait` for each bound `X: Trait`. Only that trait's laws define the name, so a
/// proof cannot assume more of a parameter than the Rust asks for.
fn bounds(function: &Function) -> Vec<String> {
    let mut bounded = Vec::new();
    for generics in [&function.generics_of_owner, &function.signature.generics] {
        bounded
            .extend(generics.type_params().map(|parameter| (parameter.ident.to_string(), &parameter.bounds)));
        for predicate in generics.where_clause.iter().flat_map(|clause| &clause.predicates) {
            if let syn::WherePredicate::Type(predicate) = predicate {
                bounded.extend(
                    head(&predicate.bounded_ty, None).map(|parameter| (parameter, &predicate.bounds)),
                );
            }
        }
    }
    let mut mentions = Vec::new();
    for (parameter, bound) in
        bounded.iter().flat_map(|(parameter, bounds)| bounds.iter().map(move |bound| (parameter, bound)))
    {
        if let TypeParamBound::Trait(bound) = bound
            && !PLAIN_BOUNDS.contains(&last_segment(&bound.path).as_str())
        {
            mentions.push(format!("let _ = {parameter}.is_{} in ", last_segment(&bound.path)));
        }
    }
    mentions
}
