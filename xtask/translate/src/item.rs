//! Types, constants and signatures.
//!
//! A type or type parameter `X` becomes `X.t`, and its arguments are dropped: a proof module has one
//! instance of each, and says what the parameters stand for.

use syn::{Fields, FnArg, GenericArgument, Item, Pat, PathArguments, ReturnType, Type, TypeParamBound};

use crate::body::Body;
use crate::source::{Function, Sources};
use crate::template::Hints;
use crate::{Result, each, last_segment, name, refuse};

/// Bounds that say nothing that a proof could use, beyond `Clone`, `==` and `<` keeping their usual laws.
const PLAIN_BOUNDS: [&str; 6] = ["Clone", "Eq", "Ord", "Sized", "Borrow", "Sync"];

pub fn translate_type(rust: &Type, owner: Option<&str>) -> Result {
    let inner = |rust| translate_type(rust, owner);
    Ok(match rust {
        Type::Reference(reference) if reference.mutability.is_none() => inner(&reference.elem)?,
        Type::Slice(slice) => format!("(seq {})", inner(&slice.elem)?),
        Type::Tuple(tuple) if tuple.elems.is_empty() => "unit".into(),
        Type::Tuple(tuple) if tuple.elems.len() > 1 => format!("({})", each(&tuple.elems, inner)?.join(", ")),
        Type::ImplTrait(bounds) => match bounds.bounds.first() {
            Some(TypeParamBound::Trait(bound)) if last_segment(&bound.path) == "IntoIterator" => {
                format!("(seq {})", each(arguments(&bound.path), inner)?.join(" "))
            }
            Some(TypeParamBound::Trait(bound)) => format!("{}.t", last_segment(&bound.path)),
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
                "u8" | "u32" | "usize" => "int".into(),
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

fn arguments(path: &syn::Path) -> Vec<&Type> {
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

/// A type's definition after the `=`, with `named` to say how it refers to other types.
pub fn definition(item: &Item, named: &dyn Fn(&Type) -> Result) -> Result {
    Ok(match item {
        Item::Struct(item) if matches!(item.fields, Fields::Named(_)) || item.fields.len() == 1 => {
            let field = |field: &syn::Field| Ok(format!("{}: {}", field_name(field), named(&field.ty)?));
            format!("{{ {} }}", each(&item.fields, field)?.join("; "))
        }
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
    let value = Body::new(sources, file, None, &mut Hints::default()).expression(&item.expr)?;
    let (name, of_type) = (item.ident.to_string().to_lowercase(), translate_type(&item.ty, None)?);
    Ok(format!("scope Const let constant {name} : {of_type} = {value} end"))
}

/// A method's name in its owner's scope, where a field may have taken it.
pub fn method_name(sources: &Sources, owner: &str, method: &syn::Ident) -> String {
    let mut fields = sources.structs().filter(|(name, _)| *name == owner).flat_map(|(_, fields)| fields);
    if fields.any(|field| field.ident.as_ref() == Some(method)) { format!("{method}'") } else { name(method) }
}

pub fn function(function: &Function, sources: &Sources, hints: &mut Hints) -> Result {
    let (signature, owner) = (&function.signature, function.owner.as_deref());
    let Some(block) =
        function.body.as_ref().filter(|_| signature.asyncness.is_none() && signature.unsafety.is_none())
    else {
        return refuse("this function", signature);
    };
    let contract = std::mem::take(&mut hints.contract);
    let mut body = Body::new(sources, &function.file, owner, hints);
    let (mut parameters, mut prologue) = (String::new(), bounds(function).concat());
    for input in &signature.inputs {
        match input {
            FnArg::Receiver(receiver) if receiver.colon_token.is_none() => {
                body.mutates_self = receiver.mutability.is_some();
                let mode = if body.mutates_self && receiver.reference.is_some() { "ref " } else { "" };
                parameters += &format!(" ({mode}self: {}.t)", owner.unwrap_or_default());
                body.declared.insert("self".into(), owner.unwrap_or_default().into());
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
    let keyword = if contract.contains("variant {") { "let rec" } else { "let" };
    let called = method_name(sources, owner.unwrap_or_default(), &signature.ident);
    let parameters = if parameters.is_empty() { " ()" } else { &parameters };
    let mark = body.mark(signature);
    let text = format!(
        "{keyword} {called}{parameters} : {result}{contract}{mark}= {prologue}{}",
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
