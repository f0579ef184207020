//! The keys that a GraphML file declares.

use std::collections::HashMap;

use quick_xml::events::BytesStart;

use super::xml::{attribute, required};
use crate::error::Result;
use crate::limits;
use crate::read::vocabulary::{Role, rank};
use crate::structured::records::{Place, Records};

const MOST_KEYS: usize = 10_000;

/// What a key's `attr.type` declares.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    Text,
    Number,
    Boolean,
}

/// Where the values of a key go.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Field {
    pub(super) column: usize,
    pub(super) declared: Type,
}

impl Field {
    pub(super) fn untyped(column: usize) -> Self {
        Self { column, declared: Type::Text }
    }

    /// A value's text, and whether it is declared a number. A boolean may be written 0 or 1, and is still no number.
    pub(super) fn value(self, text: &str) -> (&str, bool) {
        match (self.declared, text) {
            (Type::Boolean, "0") => ("false", false),
            (Type::Boolean, "1") => ("true", false),
            _ => (text, self.declared == Type::Number),
        }
    }
}

struct Key {
    name: String,
    declared: Type,
    /// One of yEd's, which holds shapes. It has a type of its own and no name.
    is_drawing: bool,
    /// It is known from the start if the key is for edges, and else once an edge uses the key.
    column: Option<usize>,
}

/// One id may be declared both for edges and for nodes. An edge may also use a key that is declared only for nodes, as
/// Cytoscape's do.
#[derive(Default)]
pub(super) struct Keys {
    of_edges: HashMap<String, Key>,
    of_others: HashMap<String, Key>,
}

impl Keys {
    /// Gives the key's field if it is for the values of edges. A key without `for` is for everything.
    pub(super) fn declare(&mut self, tag: &BytesStart, records: &mut Records) -> Result<Option<Field>> {
        let id = required(tag, "id")?;
        let name = attribute(tag, "attr.name")?.unwrap_or(id.clone());
        if self.of_edges.len() + self.of_others.len() == MOST_KEYS || id.len() > 1000 {
            return Err(limits::past(MOST_KEYS, "keys, with ids of 1000 bytes"));
        }
        let is_for_edges = matches!(attribute(tag, "for")?.as_deref(), None | Some("edge" | "all"));
        let is_drawing = attribute(tag, "yfiles.type")?.is_some();
        let declared = match attribute(tag, "attr.type")?.as_deref() {
            Some("int" | "integer" | "long" | "float" | "double") => Type::Number,
            // A key that is called the weight is meant as one.
            Some("boolean") if rank(&name, Role::Weight).is_none() => Type::Boolean,
            _ => Type::Text,
        };
        let column = if is_for_edges && !is_drawing { records.column(&name, Place::Usual)? } else { None };
        let key = Key { name: name.chars().take(1000).collect(), declared, is_drawing, column };
        if is_for_edges { &mut self.of_edges } else { &mut self.of_others }.insert(id.into_owned(), key);
        Ok(column.map(|column| Field { column, declared }))
    }

    /// The field for an edge's `data` with this key, unless that holds a drawing.
    pub(super) fn field(&mut self, id: &str, records: &mut Records) -> Result<Option<Field>> {
        let Some(key) = self.of_edges.get_mut(id).or_else(|| self.of_others.get_mut(id)) else {
            return Ok(records.column(id, Place::Usual)?.map(Field::untyped));
        };
        if key.column.is_none() && !key.is_drawing {
            key.column = records.column(&key.name, Place::Unusual)?;
        }
        Ok(key.column.map(|column| Field { column, declared: key.declared }))
    }

    /// Whether a node's `data` with this key is what people call the node.
    pub(super) fn is_label(&self, id: &str) -> bool {
        let name = self.of_others.get(id).or_else(|| self.of_edges.get(id)).map_or(id, |key| &key.name);
        ["name", "label"].iter().any(|word| name.eq_ignore_ascii_case(word))
    }
}
