//! Statements and expressions.

mod arithmetic;
mod call;
mod closure;
mod pattern;
mod place;

use std::collections::{BTreeMap, BTreeSet};

use quote::ToTokens;
use syn::RangeLimits::HalfOpen;
use syn::spanned::Spanned;
use syn::{BinOp, Block, Expr, Lit, Pat, Stmt, UnOp};

use crate::hints::{Hints, MARK};
use crate::source::Sources;
use crate::types::{head, translate_type};
use crate::variables::Variables;
use crate::{Result, each, name, refuse};

/// What is known while one function's body is translated.
pub struct Body<'a> {
    pub sources: &'a Sources,
    file: &'a str,
    pub owner: Option<&'a str>,
    pub hints: &'a mut Hints,
    /// The names of the types that parameters and variables are declared with.
    pub declared: BTreeMap<String, String>,
    variables: Variables<'a>,
    /// The parameters that are `&mut`, `self` among them.
    pub borrowed: BTreeSet<String>,
    /// Whether `?` works on a `Result`, and not on an `Option`.
    pub returns_result: bool,
    /// Closures are inlined, where `return` and `?` would mean something else.
    pub in_closure: bool,
    /// Whether the loop that is being translated has a `break` so far.
    has_break: bool,
    names_made: usize,
}

impl<'a> Body<'a> {
    pub fn new(
        sources: &'a Sources,
        file: &'a str,
        owner: Option<&'a str>,
        variables: Variables<'a>,
        hints: &'a mut Hints,
    ) -> Self {
        let declared = BTreeMap::new();
        Self {
            sources,
            file,
            owner,
            hints,
            declared,
            variables,
            borrowed: BTreeSet::new(),
            has_break: false,
            returns_result: false,
            in_closure: false,
            names_made: 0,
        }
    }

    /// A new line that says which line of Rust it is from.
    pub fn mark(&self, code: &impl Spanned) -> String {
        format!("\n{MARK}{}:{} *) ", self.file, code.span().start().line)
    }

    pub fn fresh(&mut self, stem: &str) -> String {
        self.names_made += 1;
        format!("{stem}{}'", self.names_made)
    }

    /// Evaluates the operands from left to right, as Rust does and WhyML does not, and then uses them.
    pub fn in_order<'e>(
        &mut self,
        operands: impl IntoIterator<Item = &'e Expr>,
        then: impl FnOnce(&mut Self, Vec<String>) -> Result,
    ) -> Result {
        let (mut text, mut values) = (String::new(), Vec::new());
        for operand in operands {
            let value = self.fresh("v");
            text += &format!("let {value} = {} in ", self.expression(operand)?);
            values.push(value);
        }
        Ok(format!("({text}{})", then(self, values)?))
    }

    pub fn block(&mut self, block: &Block) -> Result {
        Ok(format!("({})", self.statements(&block.stmts)?))
    }

    fn statements(&mut self, statements: &[Stmt]) -> Result {
        let Some((first, rest)) = statements.split_first() else { return Ok("()".into()) };
        let (before, after) = self.hints.around(&first.to_token_stream().to_string());
        let start = format!("{before}{}", self.mark(first));
        Ok(start
            + &match first {
                Stmt::Expr(last @ (Expr::Return(_) | Expr::Continue(_) | Expr::Break(_)), _)
                | Stmt::Expr(last, None)
                    if rest.is_empty() =>
                {
                    format!("let result = {} in {after}result", self.expression(last)?)
                }
                Stmt::Expr(effect, _) => {
                    format!("let _ = {} in {after}{}", self.expression(effect)?, self.statements(rest)?)
                }
                Stmt::Local(local) => self.binding(local, &after, rest)?,
                _ => return refuse("this statement", first),
            })
    }

    fn binding(&mut self, local: &syn::Local, after: &str, rest: &[Stmt]) -> Result {
        let Some(initial) = &local.init else { return refuse("a variable without a value", local) };
        let (mut pattern, mut value) = (&local.pat, self.expression(&initial.expr)?);
        if let Pat::Type(typed) = pattern {
            if let Pat::Ident(variable) = &*typed.pat {
                self.declared.extend(head(&typed.ty, self.owner).map(|head| (name(&variable.ident), head)));
            }
            (pattern, value) =
                (&typed.pat, format!("({value} : {})", translate_type(&typed.ty, self.owner)?));
        }
        if let Pat::Ident(variable @ syn::PatIdent { mutability: Some(_), by_ref: None, subpat: None, .. }) =
            pattern
        {
            return Ok(format!(
                "let ref {} = {value} in {after}{}",
                name(&variable.ident),
                self.statements(rest)?
            ));
        }
        let otherwise =
            each(&initial.diverge, |(_, otherwise)| Ok(format!(" | _ -> {}", self.expression(otherwise)?)))?;
        Ok(format!(
            "match {value} with {} -> {after}{}{} end",
            self.pattern(pattern)?,
            self.statements(rest)?,
            otherwise.concat()
        ))
    }

    pub fn expression(&mut self, rust: &Expr) -> Result {
        Ok(match rust {
            Expr::Lit(literal) => match &literal.lit {
                Lit::Bool(truth) => truth.value.to_string(),
                Lit::Int(number) if number.suffix().is_empty() => number.base10_digits().into(),
                _ => return refuse("this literal", rust),
            },
            // Another name for a `&mut` would become a copy, and lose what is done to it.
            _ if self.is_borrowed(rust) => return refuse("an alias of a `&mut`", rust),
            Expr::Path(path) if path.qself.is_none() => self.path(&path.path)?,
            Expr::Paren(inner) => self.expression(&inner.expr)?,
            Expr::Reference(reference) if reference.mutability.is_none() => self.receiver(&reference.expr)?,
            Expr::Unary(unary) => match unary.op {
                UnOp::Deref(_) => self.receiver(&unary.expr)?,
                UnOp::Neg(_) if matches!(*unary.expr, Expr::Lit(_)) => {
                    format!("(-{})", self.expression(&unary.expr)?)
                }
                UnOp::Not(_) => format!("(not {})", self.expression(&unary.expr)?),
                _ => return refuse("this operator", rust),
            },
            Expr::Binary(binary) => self.binary(binary)?,
            Expr::Cast(cast) => self.cast(cast)?,
            Expr::Tuple(tuple) if tuple.elems.len() != 1 => {
                self.in_order(&tuple.elems, |_, parts| Ok(format!("({})", parts.join(", "))))?
            }
            Expr::Array(array) => self.in_order(&array.elems, |_, items| {
                Ok(items
                    .iter()
                    .fold("Std.new ()".into(), |before, item| format!("Std.push ({before}) {item}")))
            })?,
            Expr::Struct(literal) => self.struct_literal(literal)?,
            Expr::Field(field) => format!("({} {})", self.field(field)?, self.receiver(&field.base)?),
            Expr::Index(access) => self.index(access)?,
            Expr::Range(syn::ExprRange {
                start: Some(start), limits: HalfOpen(_), end: Some(end), ..
            }) => self.in_order([&**start, end], |_, ends| Ok(format!("Std.interval {}", ends.join(" "))))?,
            Expr::Macro(call) if call.mac.path.is_ident("vec") => {
                let tokens = &call.mac.tokens;
                let Ok(repeat) = syn::parse2::<syn::ExprRepeat>(quote::quote!([#tokens])) else {
                    return refuse("this macro", rust);
                };
                self.in_order([&*repeat.expr, &repeat.len], |_, parts| {
                    Ok(format!("Std.repeat {}", parts.join(" ")))
                })?
            }
            Expr::Call(call) => self.call(call)?,
            Expr::MethodCall(call) => self.method_call(call)?,
            Expr::Assign(assignment) if !self.in_closure => {
                self.in_order([&*assignment.right], |body, value| body.assign(&assignment.left, &value[0]))?
            }
            _ => self.control(rust)?,
        })
    }

    /// What stands before a dot.
    pub fn receiver(&mut self, rust: &Expr) -> Result {
        match rust {
            Expr::Path(path) if self.is_borrowed(rust) => self.path(&path.path),
            _ => self.expression(rust),
        }
    }

    fn is_borrowed(&self, rust: &Expr) -> bool {
        matches!(rust, Expr::Path(path) if path.path.get_ident().is_some_and(|ident| self.borrowed.contains(&name(ident))))
    }

    /// An element, or a slice.
    fn index(&mut self, access: &syn::ExprIndex) -> Result {
        let (function, bounds) = match &*access.index {
            Expr::Range(syn::ExprRange {
                start: Some(start), limits: HalfOpen(_), end: Some(end), ..
            }) => ("Std.slice", vec![&**start, end]),
            index => ("Std.index", vec![index]),
        };
        self.after_receiver(&access.expr, bounds, function)
    }

    /// Evaluates the receiver and then the operands, and applies `function` to them all.
    fn after_receiver<'e>(
        &mut self,
        receiver: &Expr,
        operands: impl IntoIterator<Item = &'e Expr>,
        function: &str,
    ) -> Result {
        let (value, first) = (self.fresh("v"), self.receiver(receiver)?);
        let call =
            self.in_order(operands, |_, operands| Ok(format!("{function} {value} {}", operands.join(" "))))?;
        Ok(format!("(let {value} = {first} in {call})"))
    }

    fn binary(&mut self, binary: &syn::ExprBinary) -> Result {
        let (operator, operands) = (binary.op.to_token_stream().to_string(), [&*binary.left, &binary.right]);
        match binary.op {
            BinOp::And(_) | BinOp::Or(_) => Ok(format!(
                "({})",
                each(operands, |operand| self.expression(operand))?.join(&format!(" {operator} "))
            )),
            BinOp::Eq(_) => self.in_order(operands, |_, sides| Ok(sides.join(" = "))),
            BinOp::Ne(_) => self.in_order(operands, |_, sides| Ok(format!("not ({})", sides.join(" = ")))),
            BinOp::Lt(_) | BinOp::Le(_) | BinOp::Gt(_) | BinOp::Ge(_) => {
                self.in_order(operands, |_, sides| Ok(sides.join(&format!(" {operator} "))))
            }
            _ => self.arithmetic(binary),
        }
    }

    fn control(&mut self, rust: &Expr) -> Result {
        Ok(match rust {
            Expr::Block(block) if block.label.is_none() => self.block(&block.block)?,
            Expr::If(choice) => {
                let then = self.block(&choice.then_branch)?;
                let otherwise =
                    choice.else_branch.as_ref().map_or(Ok("()".into()), |(_, rust)| self.expression(rust))?;
                self.branch(&choice.cond, &then, &otherwise)?
            }
            Expr::Match(choice) => {
                let subject = self.expression(&choice.expr)?;
                let arms = each(&choice.arms, |arm| match arm.guard {
                    Some(_) => refuse("a guard", arm),
                    None => Ok(format!(
                        "{}| {} -> {}",
                        self.mark(arm),
                        self.pattern(&arm.pat)?,
                        self.expression(&arm.body)?
                    )),
                })?;
                format!("(match {subject} with {} end)", arms.concat())
            }
            Expr::ForLoop(each) if each.label.is_none() => {
                let (items, pattern, clauses) =
                    (self.expression(&each.expr)?, self.pattern(&each.pat)?, self.hints.next_loop().text());
                for_each(&items, &clauses, &pattern, &self.loop_body(&each.body)?.0)
            }
            Expr::While(repeat) if repeat.label.is_none() => {
                let (clauses, body) = (self.loop_clauses(), self.loop_body(&repeat.body)?.0);
                format!("(while true do {clauses} {} done)", self.branch(&repeat.cond, &body, "break")?)
            }
            Expr::Loop(repeat) if repeat.label.is_none() => {
                let (clauses, (body, has_break)) = (self.loop_clauses(), self.loop_body(&repeat.body)?);
                format!("(while true do {clauses} {body} done{})", if has_break { "" } else { "; absurd" })
            }
            Expr::Break(syn::ExprBreak { label: None, expr: None, .. }) => {
                self.has_break = true;
                "(break)".into()
            }
            Expr::Continue(syn::ExprContinue { label: None, .. }) => "(continue)".into(),
            Expr::Return(_) | Expr::Try(_) if self.in_closure => {
                return refuse("a way out of a closure", rust);
            }
            Expr::Return(exit) => format!(
                "(return {})",
                exit.expr.as_ref().map_or(Ok("()".into()), |value| self.expression(value))?
            ),
            Expr::Try(attempt) => {
                let value = self.expression(&attempt.expr)?;
                let arms = if self.returns_result {
                    "Ok v' -> v' | Err v' -> return (Err v')"
                } else {
                    "Some v' -> v' | None -> return None"
                };
                format!("(match {value} with {arms} end)")
            }
            _ => return refuse("this expression", rust),
        })
    }

    /// A loop without a variant gets one that cannot be proved.
    fn loop_clauses(&mut self) -> String {
        let clauses = self.hints.next_loop();
        clauses.text() + if clauses.has("variant") { "" } else { " variant { 0 }" }
    }

    /// The body of a loop, and whether it breaks out of that loop.
    fn loop_body(&mut self, body: &Block) -> Result<(String, bool)> {
        let outer = std::mem::take(&mut self.has_break);
        let text = self.block(body)?;
        Ok((text, std::mem::replace(&mut self.has_break, outer)))
    }

    /// `if`, with a condition that may bind variables. `otherwise` is outside their scope.
    fn branch(&mut self, condition: &Expr, then: &str, otherwise: &str) -> Result {
        let mut conjuncts = vec![condition];
        while let Expr::Binary(syn::ExprBinary { left, op: BinOp::And(_), right, .. }) = conjuncts[0] {
            conjuncts.splice(..1, [&**left, right]);
        }
        match conjuncts[..] {
            [Expr::Let(test)] => {
                let (value, pattern) = (self.expression(&test.expr)?, self.pattern(&test.pat)?);
                Ok(format!("(match {value} with {pattern} -> {then} | _ -> {otherwise} end)"))
            }
            _ if conjuncts.iter().any(|conjunct| matches!(conjunct, Expr::Let(_))) => {
                let (failed, mut chain) = (self.fresh("Else"), then.to_owned());
                for conjunct in conjuncts.into_iter().rev() {
                    chain = self.branch(conjunct, &chain, &format!("raise {failed}"))?;
                }
                Ok(format!("(exception {failed} in try {chain} with {failed} -> {otherwise} end)"))
            }
            _ => Ok(format!("(if {} then {then} else {otherwise})", self.expression(condition)?)),
        }
    }
}

/// A loop over a sequence. Its invariants may speak of `items'`, and of `i'`, the number done.
fn for_each(items: &str, clauses: &str, pattern: &str, body: &str) -> String {
    format!(
        "(let items' = {items} in for i' = 0 to Std.len items' - 1 do {clauses} \
         match Std.index items' i' with {pattern} -> {body} end done)"
    )
}
