//! Statements and expressions.

use std::collections::BTreeMap;

use quote::ToTokens;
use syn::spanned::Spanned;
use syn::{BinOp, Block, Expr, Lit, Pat, Stmt, UnOp};

use crate::item::translate_type;
use crate::source::Sources;
use crate::template::{Hints, MARK};
use crate::{Result, each, name, refuse};

/// What is known while one function's body is translated.
pub struct Body<'a> {
    pub sources: &'a Sources,
    file: &'a str,
    pub owner: Option<&'a str>,
    pub hints: &'a mut Hints,
    /// The names of the parameters' types.
    pub declared: BTreeMap<String, String>,
    pub mutates_self: bool,
    /// Whether `?` works on a `Result`, and not on an `Option`.
    pub returns_result: bool,
    /// Closures are inlined, where `return` and `?` would mean something else.
    pub in_closure: bool,
    names_made: usize,
}

impl<'a> Body<'a> {
    pub fn new(sources: &'a Sources, file: &'a str, owner: Option<&'a str>, hints: &'a mut Hints) -> Self {
        let declared = BTreeMap::new();
        Self {
            sources,
            file,
            owner,
            hints,
            declared,
            mutates_self: false,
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
                Stmt::Expr(last @ (Expr::Return(_) | Expr::Continue(_)), _) | Stmt::Expr(last, None)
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
            // Another name for `&mut self` would become a copy, and lose what is done to it.
            Expr::Path(path) if path.path.is_ident("self") && self.mutates_self => {
                return refuse("an alias of `&mut self`", rust);
            }
            Expr::Path(path) if path.qself.is_none() => self.path(&path.path)?,
            Expr::Paren(inner) => self.expression(&inner.expr)?,
            Expr::Reference(reference) if reference.mutability.is_none() => {
                self.expression(&reference.expr)?
            }
            Expr::Unary(unary) => match unary.op {
                UnOp::Deref(_) => self.expression(&unary.expr)?,
                UnOp::Not(_) => format!("(not {})", self.expression(&unary.expr)?),
                _ => return refuse("this operator", rust),
            },
            Expr::Binary(binary) => self.binary(binary)?,
            Expr::Cast(cast)
                if ["u32", "usize"].contains(&cast.ty.to_token_stream().to_string().as_str()) =>
            {
                format!("(Std.cast {})", self.expression(&cast.expr)?)
            }
            Expr::Tuple(tuple) if tuple.elems.len() != 1 => {
                self.in_order(&tuple.elems, |_, parts| Ok(format!("({})", parts.join(", "))))?
            }
            Expr::Array(array) if array.elems.is_empty() => "(Std.new ())".into(),
            Expr::Struct(literal) => self.struct_literal(literal)?,
            Expr::Field(field) => format!("({} {})", self.field(field)?, self.receiver(&field.base)?),
            Expr::Index(index) => self.in_order([&*index.expr, &index.index], |_, parts| {
                Ok(format!("Std.index {}", parts.join(" ")))
            })?,
            Expr::Range(syn::ExprRange {
                start: Some(start),
                limits: syn::RangeLimits::HalfOpen(_),
                end: Some(end),
                ..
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
            Expr::Path(path) if path.path.is_ident("self") => Ok("self".into()),
            _ => self.expression(rust),
        }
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
            _ => refuse("this operator", binary),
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
                    (self.expression(&each.expr)?, self.pattern(&each.pat)?, self.hints.next_loop());
                for_each(&items, &clauses, &pattern, &self.block(&each.body)?)
            }
            Expr::While(repeat) if repeat.label.is_none() => {
                let (clauses, body) = (self.loop_clauses(), self.block(&repeat.body)?);
                format!("(while true do {clauses} {} done)", self.branch(&repeat.cond, &body, "break")?)
            }
            Expr::Loop(repeat) if repeat.label.is_none() => {
                format!("(while true do {} {} done; absurd)", self.loop_clauses(), self.block(&repeat.body)?)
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
        if clauses.contains("variant {") { clauses } else { clauses + " variant { 0 }" }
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
pub fn for_each(items: &str, clauses: &str, pattern: &str, body: &str) -> String {
    format!(
        "(let items' = {items} in for i' = 0 to Std.len items' - 1 do {clauses} \
         match Std.index items' i' with {pattern} -> {body} end done)"
    )
}
