//! Places: variables, and the fields and elements in them.

use quote::ToTokens;
use syn::Expr;

use super::Body;
use crate::{Result, name, refuse};

impl Body<'_> {
    /// The value in a place that a call borrows mutably. The translation finds the place after the call's arguments and
    /// again after the call, so no index in it may be able to change.
    pub(super) fn borrow(&mut self, place: &Expr) -> Result {
        if self.in_closure {
            return refuse("a mutation in a closure", place);
        }
        let mut part = place;
        loop {
            part = match part {
                Expr::Field(access) => &access.base,
                Expr::Index(element)
                    if variable_of(&element.index).is_some_and(|index| self.can_change(&index)) =>
                {
                    return refuse("a borrowed element whose index can change", place);
                }
                Expr::Index(element) => &element.expr,
                _ => return self.read(place),
            };
        }
    }

    fn can_change(&self, variable: &str) -> bool {
        self.borrowed.contains(variable) || self.variables.is_mutable(variable)
    }

    /// Evaluates `value`, which may read the place, and stores it there.
    pub(super) fn store(&mut self, place: &Expr, value: &str) -> Result {
        let copy = self.fresh("v");
        Ok(format!("let {copy} = {value} in {}", self.assign(place, &copy)?))
    }

    /// The value in a place. `assign` refuses what is no place, so reading twice has no effect.
    pub(super) fn read(&mut self, place: &Expr) -> Result {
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
            Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr, .. }) if self.is_borrowed(expr) => {
                self.assign(expr, value)
            }
            Expr::Field(access) => {
                let rebuilt =
                    format!("{{ {} with {} = {value} }}", self.read(&access.base)?, self.field(access)?);
                self.assign(&access.base, &rebuilt)
            }
            Expr::Index(element) if variable_of(&element.index).is_some() => {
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
}

/// The variable that an index is, or is a field of. Such an index has no effect, so it can be evaluated twice.
fn variable_of(index: &Expr) -> Option<String> {
    match index {
        Expr::Cast(syn::ExprCast { expr, .. }) | Expr::Field(syn::ExprField { base: expr, .. }) => {
            variable_of(expr)
        }
        Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr, .. }) => variable_of(expr),
        Expr::Path(path) => path.path.get_ident().map(name),
        _ => None,
    }
}

/// `option`, if the place is `Arc::make_mut(option.get_or_insert_default())`: a shared vector that starts empty.
fn shared_default(place: &Expr) -> Option<&Expr> {
    let Expr::Call(call) = place else { return None };
    let Some(Expr::MethodCall(inner)) = call.args.first() else { return None };
    let is_make_mut = call.func.to_token_stream().to_string() == "Arc :: make_mut";
    (is_make_mut && inner.method == "get_or_insert_default").then_some(&inner.receiver)
}
