//! The types of a function's variables, as far as they are plain to see. They decide the range of its arithmetic, which
//! Why3 cannot check, so whatever is in doubt has no type.

use std::collections::{BTreeMap, BTreeSet};

use quote::ToTokens;
use syn::visit::{self, Visit};
use syn::{BinOp, Block, Expr, FnArg, Member, Pat, ReturnType, Type, parse_quote};

use crate::source::{Function, Sources};
use crate::types::{arguments, head};
use crate::{last_segment, name};

#[derive(Clone, Copy, PartialEq)]
pub enum Integer {
    U32,
    Usize,
    I32,
}

impl Integer {
    pub fn named(name: &str) -> Option<Self> {
        [("u32", Self::U32), ("usize", Self::Usize), ("i32", Self::I32)]
            .into_iter()
            .find_map(|(known, integer)| (known == name).then_some(integer))
    }
}

pub struct Variables<'a> {
    sources: &'a Sources,
    owner: Option<&'a str>,
    /// A name has a type only if all its bindings have that one. So scopes do not matter.
    types: BTreeMap<String, Option<Type>>,
    mutable: BTreeSet<String>,
}

fn text(rust: &impl ToTokens) -> String {
    rust.to_token_stream().to_string()
}

fn behind_references(rust: Type) -> Type {
    match rust {
        Type::Reference(reference) => behind_references(*reference.elem),
        _ => rust,
    }
}

/// The type of the elements of a slice, an array or a vector.
fn element(rust: Type) -> Option<Type> {
    match rust {
        Type::Slice(syn::TypeSlice { elem, .. }) | Type::Array(syn::TypeArray { elem, .. }) => Some(*elem),
        Type::Path(named) if last_segment(&named.path) == "Vec" => arguments(&named.path).pop().cloned(),
        _ => None,
    }
}

impl<'a> Variables<'a> {
    pub fn new(sources: &'a Sources) -> Self {
        Self { sources, owner: None, types: BTreeMap::new(), mutable: BTreeSet::new() }
    }

    pub fn of(sources: &'a Sources, function: &'a Function, body: &Block) -> Self {
        let mut variables = Self { owner: function.owner.as_deref(), ..Self::new(sources) };
        for input in &function.signature.inputs {
            match input {
                FnArg::Typed(typed) => variables.bind(&typed.pat, Some((*typed.ty).clone())),
                FnArg::Receiver(_) => _ = variables.types.insert("self".into(), Some(parse_quote!(Self))),
            }
        }
        variables.visit_block(body);
        variables
    }

    pub fn is_mutable(&self, variable: &str) -> bool {
        self.mutable.contains(variable)
    }

    pub fn integer(&self, rust: &Expr) -> Option<Integer> {
        Integer::named(&text(&self.type_of(rust)?))
    }

    pub fn is_array(&self, rust: &Expr) -> bool {
        matches!(self.type_of(rust), Some(Type::Array(_)))
    }

    /// The type of what a `for` loop takes from these items.
    fn item_of(&self, items: &Expr) -> Option<Type> {
        match items {
            Expr::Range(range) => {
                [&range.start, &range.end].into_iter().flatten().find_map(|end| self.type_of(end))
            }
            Expr::MethodCall(call) if call.method == "rev" => self.item_of(&call.receiver),
            Expr::Paren(inner) => self.item_of(&inner.expr),
            _ => self.type_of(items).and_then(element),
        }
    }

    fn bind(&mut self, pattern: &Pat, rust: Option<Type>) {
        match (pattern, rust.map(behind_references)) {
            (Pat::Type(typed), _) => self.bind(&typed.pat, Some((*typed.ty).clone())),
            (Pat::Reference(reference), rust) => self.bind(&reference.pat, rust),
            (Pat::Ident(variable), rust) if variable.subpat.is_none() => self.note(variable, rust),
            (Pat::Tuple(parts), Some(Type::Tuple(types))) if parts.elems.len() == types.elems.len() => {
                parts.elems.iter().zip(types.elems).for_each(|(part, rust)| self.bind(part, Some(rust)));
            }
            _ => self.visit_pat(pattern),
        }
    }

    fn note(&mut self, variable: &syn::PatIdent, rust: Option<Type>) {
        let known = self.types.entry(name(&variable.ident)).or_insert(rust.clone());
        if known.as_ref().map(text) != rust.as_ref().map(text) {
            *known = None;
        }
        self.mutable.extend(variable.mutability.map(|_| name(&variable.ident)));
    }

    fn type_of(&self, rust: &Expr) -> Option<Type> {
        let of_integer = |rust: &Expr| self.integer(rust).and_then(|_| self.type_of(rust));
        Some(behind_references(match rust {
            Expr::Path(path) => self.named(&name(path.path.get_ident()?))?,
            Expr::Paren(syn::ExprParen { expr, .. })
            | Expr::Reference(syn::ExprReference { expr, .. })
            | Expr::Unary(syn::ExprUnary { op: syn::UnOp::Deref(_), expr, .. }) => self.type_of(expr)?,
            Expr::Cast(cast) => (*cast.ty).clone(),
            Expr::Binary(syn::ExprBinary {
                left,
                op: BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) | BinOp::Div(_),
                right,
                ..
            }) => of_integer(left).or_else(|| of_integer(right))?,
            Expr::Tuple(tuple) => {
                let parts = tuple.elems.iter().map(|part| self.type_of(part).unwrap_or(parse_quote!(_)));
                parse_quote!((#(#parts,)*))
            }
            Expr::Field(access) => self.field(self.type_of(&access.base)?, &access.member)?,
            Expr::Index(access) if matches!(*access.index, Expr::Range(_)) => self.type_of(&access.expr)?,
            Expr::Index(access) => of_integer(&access.index).and(element(self.type_of(&access.expr)?))?,
            Expr::MethodCall(call) => self.result(self.type_of(&call.receiver)?, &call.method)?,
            _ => return None,
        }))
    }

    /// The type of a variable or a constant.
    fn named(&self, name: &str) -> Option<Type> {
        match (self.types.get(name), self.sources.items.get(name)) {
            (None, Some((_, syn::Item::Const(constant)))) => Some((*constant.ty).clone()),
            (variable, _) => variable?.clone(),
        }
    }

    fn field(&self, base: Type, member: &Member) -> Option<Type> {
        if let (Type::Tuple(tuple), Member::Unnamed(position)) = (&base, member) {
            return tuple.elems.get(position.index as usize).cloned();
        }
        let owner = head(&base, self.owner)?;
        let (_, fields) = self.sources.structs().find(|(name, _)| **name == owner)?;
        fields
            .members()
            .zip(fields)
            .find(|(other, _)| text(other) == text(member))
            .map(|(_, field)| field.ty.clone())
    }

    /// The type of what a method gives.
    fn result(&self, receiver: Type, method: &syn::Ident) -> Option<Type> {
        if Integer::named(&text(&receiver)).is_some() {
            return (method == "min" || method == "max").then_some(receiver);
        } else if element(receiver.clone()).is_some() {
            return (method == "len").then(|| parse_quote!(usize));
        }
        match &self
            .sources
            .functions
            .get(&format!("{}::{method}", head(&receiver, self.owner)?))?
            .signature
            .output
        {
            ReturnType::Type(_, rust) => Some((**rust).clone()),
            ReturnType::Default => None,
        }
    }
}

/// It goes through a body in the order of the text, so it meets each binding before any use of it.
impl Visit<'_> for Variables<'_> {
    fn visit_local(&mut self, local: &syn::Local) {
        local.init.iter().for_each(|initial| self.visit_local_init(initial));
        self.bind(&local.pat, local.init.as_ref().and_then(|initial| self.type_of(&initial.expr)));
    }

    fn visit_expr_for_loop(&mut self, each: &syn::ExprForLoop) {
        self.visit_expr(&each.expr);
        self.bind(&each.pat, self.item_of(&each.expr));
        self.visit_block(&each.body);
    }

    fn visit_pat_ident(&mut self, variable: &syn::PatIdent) {
        self.note(variable, None);
        visit::visit_pat_ident(self, variable);
    }
}
