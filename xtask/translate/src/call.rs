//! Names, calls and assignments. `std.mlw` defines what `Std.` names.

use quote::ToTokens;
use syn::{Expr, ExprMethodCall, Item};

use crate::body::{Body, for_each};
use crate::item::method_name;
use crate::{Result, each, last_segment, name, refuse};

/// Methods that give the same value, when references and sharing are not told apart.
const IDENTITIES: [&str; 7] = ["clone", "cloned", "as_ref", "as_deref", "as_slice", "borrow", "iter"];
const STD_METHODS: [&str; 14] = [
    "is_some",
    "is_none",
    "is_ok",
    "then_some",
    "unwrap_or",
    "len",
    "get",
    "last",
    "enumerate",
    "binary_search",
    "min",
    "saturating_add",
    "saturating_sub",
    "cmp",
];
const STD_MUTATORS: [&str; 3] = ["push", "reverse", "next"];
const STD_TYPES: [&str; 6] = ["Option", "Vec", "Result", "bool", "u32", "usize"];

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
            "Arc::new" => "Std.share".into(),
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
        self.in_order(&call.args, |body, arguments| match arguments.len() {
            _ if last_segment(path).starts_with(char::is_uppercase) => body.construct(path, &arguments),
            0 => Ok(format!("{} ()", body.path(path)?)),
            _ => Ok(format!("{} {}", body.path(path)?, arguments.join(" "))),
        })
    }

    pub fn method_call(&mut self, call: &ExprMethodCall) -> Result {
        let method = call.method.to_string();
        match call.args.last() {
            _ if call.turbofish.is_some() => return refuse("this call", call),
            None if IDENTITIES.contains(&method.as_str()) => return self.receiver(&call.receiver),
            Some(Expr::Closure(closure)) => return self.combinator(call, closure),
            Some(Expr::Reference(syn::ExprReference { expr, .. }))
                if let Expr::Closure(closure) = &**expr =>
            {
                return self.with_predicate(call, closure);
            }
            _ => {}
        }
        let function = self.method(call)?;
        if self.mutates(&method) {
            return self
                .in_order(&call.args, |body, arguments| body.mutate(&call.receiver, &function, &arguments));
        }
        let receiver = self.fresh("v");
        let first = format!("let {receiver} = {} in ", self.receiver(&call.receiver)?);
        Ok(format!(
            "({first}{})",
            self.in_order(&call.args, |_, arguments| Ok(format!(
                "{function} {receiver} {}",
                arguments.join(" ")
            )))?
        ))
    }

    /// It belongs to the receiver's declared type; else to `Std`; else to the only trait, or type, that has one.
    fn method(&self, call: &ExprMethodCall) -> Result {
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
        Ok(format!("{owner}.{}", method_name(self.sources, &owner, &call.method)))
    }

    fn mutates(&self, method: &str) -> bool {
        let named = self.sources.functions.values().filter(|function| function.signature.ident == method);
        let mut receivers = named.filter_map(|function| function.signature.receiver());
        STD_MUTATORS.contains(&method) || receivers.any(|receiver| receiver.mutability.is_some())
    }

    /// Copies the receiver in, calls, and copies it back out. `Std`'s mutators return the new value.
    fn mutate(&mut self, place: &Expr, function: &str, arguments: &[String]) -> Result {
        if self.in_closure {
            return refuse("a mutation in a closure", place);
        }
        let (copy, reply) = (self.fresh("v"), self.fresh("v"));
        let (before, store) = (self.read(place)?, self.assign(place, &copy)?);
        let arguments = arguments.join(" ");
        Ok(if function.starts_with("Std.") {
            format!("let {copy} = {function} {before} {arguments} in {store}")
        } else {
            format!(
                "let ref {copy} = {before} in let {reply} = {function} {copy} {arguments} in {store}; {reply}"
            )
        })
    }

    /// The value in a place. `assign` refuses what is no place, so reading twice has no effect.
    fn read(&mut self, place: &Expr) -> Result {
        match shared_default(place) {
            Some(option) => Ok(format!("(Std.unwrap_or {} (Std.new ()))", self.read(option)?)),
            None => self.receiver(place),
        }
    }

    /// Stores `value` by rebuilding each struct or sequence around the place.
    pub fn assign(&mut self, place: &Expr, value: &str) -> Result {
        match place {
            Expr::Path(path) if let Some(variable) = path.path.get_ident() => {
                Ok(format!("{} <- {value}", name(variable)))
            }
            Expr::Field(access) => {
                let rebuilt =
                    format!("{{ {} with {} = {value} }}", self.read(&access.base)?, self.field(access)?);
                self.assign(&access.base, &rebuilt)
            }
            Expr::Index(element) if is_variable(&element.index) => {
                let rebuilt = format!(
                    "(Std.update {} {} {value})",
                    self.read(&element.expr)?,
                    self.expression(&element.index)?
                );
                self.assign(&element.expr, &rebuilt)
            }
            _ if let Some(option) = shared_default(place) => self.assign(option, &format!("(Some {value})")),
            _ => refuse("a change to what is no variable, field or element", place),
        }
    }

    /// `Option`'s methods that take a closure become a `match`.
    fn combinator(&mut self, call: &ExprMethodCall, closure: &syn::ExprClosure) -> Result {
        let (pattern, body) = self.closure(closure)?;
        let operands = [&*call.receiver].into_iter().chain(call.args.iter().take(call.args.len() - 1));
        self.in_order(operands, |_, values| {
            let (none, some) = match (call.method.to_string().as_str(), &values[..]) {
                ("is_some_and", [_]) => ("false", body),
                ("is_none_or", [_]) => ("true", body),
                ("map", [_]) => ("None", format!("Some {body}")),
                ("map_or", [_, default]) => (default.as_str(), body),
                _ => return refuse("an unknown method", call),
            };
            Ok(format!("match {} with None -> {none} | Some {pattern} -> {some} end", values[0]))
        })
    }

    /// `x.m(&|e| test)` runs the test on each value of `m_asks x`, and hands `m` those that pass.
    fn with_predicate(&mut self, call: &ExprMethodCall, closure: &syn::ExprClosure) -> Result {
        if call.args.len() != 1 {
            return refuse("this call", call);
        }
        let (function, (pattern, test)) = (self.method(call)?, self.closure(closure)?);
        let asked = format!("({function}_asks {})", self.read(&call.receiver)?);
        let round = format!("if {test} then passed' <- Std.push passed' (Std.index items' i')");
        let tabulate = for_each(&asked, &self.hints.next_loop(), &pattern, &round);
        let call = self.mutate(&call.receiver, &function, &["passed'".into()])?;
        Ok(format!("(let ref passed' = Std.new () in {tabulate}; {call})"))
    }

    fn closure(&mut self, closure: &syn::ExprClosure) -> Result<(String, String)> {
        let Ok([pattern]) = <[String; 1]>::try_from(each(&closure.inputs, |input| self.pattern(input))?)
        else {
            return refuse("this closure", closure);
        };
        let outer = std::mem::replace(&mut self.in_closure, true);
        let body = self.expression(&closure.body)?;
        self.in_closure = outer;
        Ok((pattern, body))
    }
}

fn is_variable(index: &Expr) -> bool {
    match index {
        Expr::Cast(cast) => is_variable(&cast.expr),
        _ => matches!(index, Expr::Path(_)),
    }
}

/// `option`, if the place is `Arc::make_mut(option.get_or_insert_default())`: a shared vector that starts empty.
fn shared_default(place: &Expr) -> Option<&Expr> {
    let Expr::Call(call) = place else { return None };
    let Some(Expr::MethodCall(inner)) = call.args.first() else { return None };
    let is_make_mut = call.func.to_token_stream().to_string() == "Arc :: make_mut";
    (is_make_mut && inner.method == "get_or_insert_default").then_some(&inner.receiver)
}
