//! The methods that take a closure. A closure is inlined, so it may neither change anything nor leave the function.

use syn::{Expr, ExprMethodCall};

use super::{Body, for_each};
use crate::{Result, each, refuse};

impl Body<'_> {
    pub(super) fn with_closure(&mut self, call: &ExprMethodCall, closure: &syn::ExprClosure) -> Result {
        let is_iterator = matches!(&*call.receiver,
            Expr::MethodCall(inner) if ["iter", "zip", "enumerate"].iter().any(|name| inner.method == name));
        match call.method.to_string().as_str() {
            "map" if (is_iterator || self.variables.is_array(&call.receiver)) && call.args.len() == 1 => {
                self.map_each(call, closure)
            }
            "sort_by" if call.args.len() == 1 => self.sort(call, closure),
            _ => self.combinator(call, closure),
        }
    }

    /// The `map` of an iterator or an array becomes a loop, whose invariants may speak of `mapped'`. The closure has no effect, so to run
    /// it early only adds goals.
    fn map_each(&mut self, call: &ExprMethodCall, closure: &syn::ExprClosure) -> Result {
        let (items, ([pattern], body)) = (self.receiver(&call.receiver)?, self.closure(closure)?);
        let round = format!("let value' = {body} in mapped' <- Std.push mapped' value'");
        let tabulate = for_each("source'", &self.hints.next_loop().text(), &pattern, &round);
        Ok(format!("(let source' = {items} in let ref mapped' = Std.new () in {tabulate}; mapped')"))
    }

    /// `sort_by` gets the contract of the scope `Sort`, and the closure must be proved to be that scope's comparison.
    fn sort(&mut self, call: &ExprMethodCall, closure: &syn::ExprClosure) -> Result {
        let ([first, second], order) = self.closure(closure)?;
        let comparison = format!(
            "let _compare (a' b': Sort.element) : ordering ensures {{ Sort.is_comparison a' b' result }} = \
             match (a', b') with ({first}, {second}) -> {order} end"
        );
        let sorted = format!("(Sort.sort {})", self.borrow(&call.receiver)?);
        Ok(format!("({comparison} in {})", self.store(&call.receiver, &sorted)?))
    }

    /// `Option`'s methods that take a closure become a `match`.
    fn combinator(&mut self, call: &ExprMethodCall, closure: &syn::ExprClosure) -> Result {
        let ([pattern], body) = self.closure(closure)?;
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
    pub(super) fn with_predicate(&mut self, call: &ExprMethodCall, closure: &syn::ExprClosure) -> Result {
        if call.args.len() != 1 {
            return refuse("this call", call);
        }
        let (function, ([pattern], test)) = (self.method(call)?, self.closure(closure)?);
        let asked = format!("({function}_asks {})", self.read(&call.receiver)?);
        let round = format!("if {test} then passed' <- Std.push passed' (Std.index items' i')");
        let tabulate = for_each(&asked, &self.hints.next_loop().text(), &pattern, &round);
        let (before, store) = (self.borrow(&call.receiver)?, self.assign(&call.receiver, "copy'")?);
        let call =
            format!("let ref copy' = {before} in let reply' = {function} copy' passed' in {store}; reply'");
        Ok(format!("(let ref passed' = Std.new () in {tabulate}; {call})"))
    }

    fn closure<const N: usize>(&mut self, closure: &syn::ExprClosure) -> Result<([String; N], String)> {
        let Ok(patterns) = <[String; N]>::try_from(each(&closure.inputs, |input| self.pattern(input))?)
        else {
            return refuse("this closure", closure);
        };
        let outer = std::mem::replace(&mut self.in_closure, true);
        let body = self.expression(&closure.body)?;
        self.in_closure = outer;
        Ok((patterns, body))
    }
}
