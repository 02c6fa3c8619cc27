//! The names under which the parts of code are counted in public code, and priced in a filling.

use crate::lang::{self, Con, Constructor, DataId, Scalar, Ty, Type, TypeTable};

/// The *kind* of a type, on which the odds of a head depend.
pub(crate) fn kind(ty: Ty, types: &TypeTable<'_>) -> &'static str {
    match types.data_id(ty) {
        None => "variable",
        Some(DataId::BOOL) => "Bool",
        Some(DataId::INT | DataId::INTEGER) => "whole",
        Some(DataId::DOUBLE) => "Double",
        Some(DataId::CHAR) => "Char",
        Some(DataId::LIST) if types.is_string(ty) => "String",
        Some(DataId::LIST) => "list",
        Some(DataId::MAYBE) => "Maybe",
        Some(DataId::EITHER) => "Either",
        Some(DataId::ORDERING) => "Ordering",
        Some(DataId::ARROW) => "function",
        Some(data) if data.tuple_width().is_some() => "tuple",
        Some(data) => {
            let declared = types.declaration(data);
            match declared.form {
                lang::Form::Map => "Map",
                lang::Form::Set => "Set",
                lang::Form::Text => "Text",
                _ if declared.constructors.iter().all(|it| it.fields.is_empty()) => "enumeration",
                _ if declared.constructors.iter().any(|it| branches(it, data)) => "tree",
                _ => "declared",
            }
        }
    }
}

fn branches(constructor: &Constructor, data: DataId) -> bool {
    constructor.fields.iter().filter(|field| field.ty.contains(&Type::Con(data))).count() > 1
}

/// The constructors of built-in types are counted by name, and the others by whether they have fields.
pub(crate) fn constructor(con: Con, has_fields: bool) -> &'static str {
    match (con.data, con.tag, has_fields) {
        (DataId::LIST, _, true) => ":",
        (DataId::LIST, _, false) => "[]",
        (DataId::BOOL, 0, _) => "False",
        (DataId::BOOL, ..) => "True",
        (DataId::MAYBE, _, true) => "Just",
        (DataId::MAYBE, _, false) => "Nothing",
        (.., true) => "constructor",
        (.., false) => "constant",
    }
}

pub(crate) enum Literal<'a> {
    Scalar(&'a Scalar),
    String(&'a [u32]),
}

impl Literal<'_> {
    pub fn head(&self) -> &'static str {
        match self {
            Literal::Scalar(Scalar::Char(_)) => "letter",
            Literal::Scalar(_) => "number",
            Literal::String(_) => "string",
        }
    }

    /// With no tab or line break.
    pub fn text(&self) -> String {
        let escaped = |&code: &u32| char::from_u32(code).unwrap_or_default().escape_default();
        match self {
            Literal::Scalar(Scalar::Char(code)) => escaped(code).collect(),
            Literal::Scalar(Scalar::Integer(number)) => number.to_string(),
            Literal::Scalar(Scalar::Double(number)) => number.to_string(),
            Literal::String(codes) => codes.iter().flat_map(escaped).collect(),
        }
    }
}

/// Ways to write something that are counted as a whole, whatever its type.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Form {
    /// At the top of a body or an arm: a match on a variable, on anything else, a test, and literal patterns.
    Case,
    ComputedCase,
    Test,
    Table,
    /// One more literal pattern after another.
    TableRow,
    /// An arm that is left out or throws.
    Missing,
    /// A parameter of a lambda that its body ignores.
    Ignored,
    /// A function's being recursive at all.
    Recursion,
    /// Calls: of any function, and of those of one class, at a type that such a function gives.
    Call,
    Local,
    Enclosing,
    Selector,
    Own,
    Imported,
    Named,
    Mentioned,
    Word,
}

impl Form {
    pub fn name(self) -> &'static str {
        match self {
            Form::Case => "case",
            Form::ComputedCase => "computed case",
            Form::Test => "test",
            Form::Table => "table",
            Form::TableRow => "table row",
            Form::Missing => "missing arm",
            Form::Ignored => "ignored parameter",
            Form::Recursion => "recursion",
            Form::Call => "call",
            Form::Local => "local function",
            Form::Enclosing => "enclosing function",
            Form::Selector => "selector",
            Form::Own => "own function",
            Form::Imported => "imported function",
            Form::Named => "function imported by name",
            Form::Mentioned => "mentioned function",
            Form::Word => "function that is a word of the comment",
        }
    }
}
