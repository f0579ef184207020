//! Integer arithmetic and casts. Each has a goal that its result fits the type, so nothing wraps or panics.

use quote::ToTokens;
use syn::{BinOp, Expr};

use super::Body;
use crate::variables::Integer;
use crate::{Result, refuse};

impl Integer {
    /// The function of `Std` that demands a value of this type. A `usize` is taken to have 32 bits, which is enough for
    /// any wider one.
    fn check(self) -> &'static str {
        if self == Self::I32 { "Std.signed" } else { "Std.cast" }
    }
}

impl Body<'_> {
    pub(super) fn arithmetic(&mut self, binary: &syn::ExprBinary) -> Result {
        let (operator, is_assignment) = match binary.op {
            BinOp::Add(_) => ("+", false),
            BinOp::Sub(_) => ("-", false),
            BinOp::Mul(_) => ("*", false),
            BinOp::Div(_) => ("/", false),
            BinOp::AddAssign(_) if !self.in_closure => ("+", true),
            BinOp::SubAssign(_) if !self.in_closure => ("-", true),
            _ => return refuse("this operator", binary),
        };
        let Some(integer) = self.variables.integer(&binary.left).or(self.variables.integer(&binary.right))
        else {
            return refuse("arithmetic whose type is not plainly u32, usize or i32", binary);
        };
        let apply = |left: &str, right: &str| match operator {
            "/" => format!("(Std.quotient {left} {right})"),
            _ => format!("({} ({left} {operator} {right}))", integer.check()),
        };
        if !is_assignment {
            return self.in_order([&*binary.left, &binary.right], |_, sides| Ok(apply(&sides[0], &sides[1])));
        }
        // On integers, Rust evaluates the right side first.
        self.in_order([&*binary.right], |body, right| {
            let value = apply(&body.read(&binary.left)?, &right[0]);
            body.store(&binary.left, &value)
        })
    }

    pub(super) fn cast(&mut self, cast: &syn::ExprCast) -> Result {
        let Some(target) = Integer::named(&cast.ty.to_token_stream().to_string()) else {
            return refuse("this expression", cast);
        };
        let value = self.expression(&cast.expr)?;
        Ok(match (self.variables.integer(&cast.expr), target) {
            (Some(Integer::U32), Integer::U32 | Integer::Usize) => value,
            _ => format!("({} {value})", target.check()),
        })
    }

    pub(super) fn is_unsigned(&self, rust: &Expr) -> bool {
        matches!(self.variables.integer(rust), Some(Integer::U32 | Integer::Usize))
    }
}
