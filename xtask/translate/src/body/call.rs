//! Names and calls. `std.mlw` defines what `Std.` names.

use quote::ToTokens;
use syn::{Expr, ExprMethodCall, FnArg, Item, Type};

use super::Body;
use crate::types::method_name;
use crate::{Result, last_segment, name, refuse};

/// Methods that give the same value, when references and sharing are not told apart.
const IDENTITIES: [&str; 7] = ["clone", "cloned", "as_ref", "as_deref", "as_slice", "borrow", "iter"];
const STD_METHODS: [&str; 19] = [
    "is_some",
    "is_none",
    "is_ok",
    "then_some",
    "unwrap_or",
    "len",
    "is_empty",
    "get",
    "last",
    "enumerate",
    "binary_search",
    "min",
    "max",
    "zip",
    "rev",
    "cast_unsigned",
    "saturating_add",
    "saturating_sub",
    "cmp",
];
const STD_MUTATORS: [&str; 9] = [
    "push",
    "reverse",
    "next",
    "resize",
    "reserve_exact",
    "shrink_to_fit",
    "truncate",
    "extend_from_slice",
    "extend_from_within",
];
const STD_TYPES: [&str; 7] = ["Option", "Vec", "Result", "bool", "i32", "u32", "usize"];

impl Body<'_> {
    /// A variable, a constant, a constructor or a function.
    pub fn path(&self, path: &syn::Path) -> Result {
        let (whole, last) = (path.to_token_stream().to_string().replace(' ', ""), last_segment(path));
        let owner = path.segments.first().map(|first| first.ident.to_string()).unwrap_or_default();
        let owner = if owner == "Self" { self.owner.unwrap_or_default() } else { &owner };
        Ok(match whole.as_str() {
            "u32::MAX" => "Std.u32_max".into(),
            "Vec::new" | "Vec::with_capacity" => format!("Std.{last}"),
            "usize::from" => "Std.from_bool".into(),
            "Arc::new" | "Vec::from_iter" => "Std.share".into(),
            "select_unpredictable" | "cold_path" => format!("Std.{last}"),
            _ if whole.contains('<') || path.segments.len() > 2 => return refuse("this path", path),
            _ if matches!(self.sources.items.get(&whole), Some((_, Item::Const(_)))) => {
                format!("Const.{}", last.to_lowercase())
            }
            _ if last.starts_with(char::is_uppercase) => self.constructor(path)?,
            _ if path.segments.len() == 1 => name(&last),
            _ => format!("{owner}.{}", name(&last)),
        })
    }

    pub fn call(&mut self, call: &syn::ExprCall) -> Result {
        let Expr::Path(syn::ExprPath { qself: None, path, .. }) = &*call.func else {
            return refuse("this call", call);
        };
        let (whole, last) = (path.to_token_stream().to_string().replace(' ', ""), last_segment(path));
        if last.starts_with(char::is_uppercase) {
            return self.in_order(&call.args, |body, arguments| body.construct(path, &arguments));
        }
        // Nothing is known of a type's size but that it stays the same.
        let sized = whole.strip_prefix("size_of::<").and_then(|rest| rest.strip_suffix('>'));
        if let Some(sized) = sized.filter(|sized| sized.chars().all(char::is_alphabetic)) {
            return Ok(format!("{sized}.size"));
        }
        let function = self.hints.next_instance(&whole) + &self.path(path)?;
        self.invoke((&function, &last), None, &call.args)
    }

    pub fn method_call(&mut self, call: &ExprMethodCall) -> Result {
        let method = call.method.to_string();
        match call.args.last() {
            _ if call.turbofish.is_some() => return refuse("this call", call),
            None if IDENTITIES.contains(&method.as_str()) => return self.receiver(&call.receiver),
            Some(Expr::Closure(closure)) => return self.with_closure(call, closure),
            Some(Expr::Reference(syn::ExprReference { expr, .. }))
                if let Expr::Closure(closure) = &**expr =>
            {
                return self.with_predicate(call, closure);
            }
            _ => {}
        }
        let function = self.method(call)?;
        let receiver = match self.mutates(&method) {
            // `Std`'s mutators return the new value.
            true if function.starts_with("Std.") => {
                return self.in_order(&call.args, |body, arguments| {
                    let changed =
                        format!("({function} {} {})", body.borrow(&call.receiver)?, arguments.join(" "));
                    body.store(&call.receiver, &changed)
                });
            }
            true => Argument::Place(&call.receiver),
            false => Argument::Shared(&call.receiver),
        };
        self.invoke((&function, &method), Some(receiver), &call.args)
    }

    /// It belongs to the receiver's declared type; else to `Std`; else to the only trait, or type, that has one.
    pub(super) fn method(&self, call: &ExprMethodCall) -> Result {
        let method = call.method.to_string();
        let declared = self.type_name(&call.receiver).filter(|owner| !STD_TYPES.contains(&owner.as_str()));
        let functions = self.sources.functions.values().filter(|function| function.signature.ident == method);
        let mut owners = Vec::from_iter(functions.filter_map(|function| function.owner.clone()));
        if owners.iter().any(|owner| self.sources.traits.contains(owner)) {
            owners.retain(|owner| self.sources.traits.contains(owner));
        }
        let is_std = STD_METHODS.iter().chain(&STD_MUTATORS).any(|known| *known == method);
        let owner = match (declared, &owners[..]) {
            (Some(owner), _) if is_std || !owners.is_empty() => owner,
            (None, _) if is_std => "Std".into(),
            (None, [owner]) => owner.clone(),
            _ => return refuse("an unknown method", call),
        };
        if (owner.as_str(), method.as_str()) == ("Std", "saturating_add") && self.is_unsigned(&call.receiver)
        {
            return Ok("Std.saturating_add_unsigned".into());
        }
        Ok(format!("{owner}.{}", method_name(self.sources, &owner, &call.method)))
    }

    fn mutates(&self, method: &str) -> bool {
        let named = self.sources.functions.values().filter(|function| function.signature.ident == method);
        let mut receivers = named.filter_map(|function| function.signature.receiver());
        STD_MUTATORS.contains(&method) || receivers.any(|receiver| receiver.mutability.is_some())
    }

    /// How each function of this name takes its argument at this position, which does not count `self`.
    fn takes(&self, function: &str, position: usize) -> Option<Passing> {
        let named = self.sources.functions.values().filter(|known| known.signature.ident == function);
        let mut ways = named.map(|known| {
            let skipped = usize::from(known.signature.receiver().is_some());
            match known.signature.inputs.iter().nth(skipped + position)? {
                FnArg::Typed(typed) if let Type::Reference(reference) = &*typed.ty => {
                    Some(if reference.mutability.is_some() { Passing::Mutable } else { Passing::Shared })
                }
                _ => None,
            }
        });
        let first = ways.next()??;
        ways.all(|way| way == Some(first)).then_some(first)
    }

    /// Evaluates the arguments, copies each borrowed place in, calls, and copies those places back out.
    fn invoke<'e>(
        &mut self,
        (function, rust_name): (&str, &str),
        receiver: Option<Argument<'e>>,
        arguments: impl IntoIterator<Item = &'e Expr>,
    ) -> Result {
        let passed = arguments.into_iter().enumerate().map(|(position, argument)| {
            match (argument, self.takes(rust_name, position)) {
                (Expr::Reference(place), Some(Passing::Mutable)) => Argument::Place(&place.expr),
                (_, Some(Passing::Mutable)) if self.is_borrowed(argument) => Argument::Place(argument),
                (_, Some(Passing::Shared)) => Argument::Shared(argument),
                _ => Argument::Value(argument),
            }
        });
        let passed = Vec::from_iter(receiver.into_iter().chain(passed));
        let (mut values, mut copies, mut stores, mut names) =
            (String::new(), String::new(), String::new(), Vec::new());
        for argument in passed {
            let name = self.fresh("v");
            match argument {
                Argument::Value(rust) => values += &format!("let {name} = {} in ", self.expression(rust)?),
                Argument::Shared(rust) => values += &format!("let {name} = {} in ", self.receiver(rust)?),
                Argument::Place(place) => {
                    copies += &format!("let ref {name} = {} in ", self.borrow(place)?);
                    stores += &format!("{}; ", self.assign(place, &name)?);
                }
            }
            names.push(name);
        }
        let call = format!("{function} {}", if names.is_empty() { "()".into() } else { names.join(" ") });
        let reply = self.fresh("v");
        Ok(match stores.is_empty() {
            true => format!("({values}{call})"),
            false => format!("({values}{copies}let {reply} = {call} in {stores}{reply})"),
        })
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Passing {
    Shared,
    Mutable,
}

enum Argument<'e> {
    Value(&'e Expr),
    /// It may be a `&mut` that is lent for reading.
    Shared(&'e Expr),
    /// It is borrowed mutably.
    Place(&'e Expr),
}
