//! An example from a comment, once it is typed. Its expressions are closed and its types have no variables.

use super::{Dict, Expr, GlobalId, Type};

#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub check: Check,
    /// The call under test, if the example's subject is a project function applied to arguments.
    /// In `isSorted (f x)` that is the innermost such call with all of its arguments.
    pub call: Option<Call>,
}

#[derive(Clone, Debug)]
pub(crate) enum Check {
    /// `equality` is the type's `(==)`. It is `None` where the type has no `Eq`, and where every instance
    /// involved is derived or the library's: values are then compared by structure.
    Equal { actual: Expr, expected: Expr, ty: Type, equality: Option<Expr> },
    /// A `Bool` that must be true.
    Holds(Expr),
    /// A `String` that must be this text, spacing aside. `...` in the text stands for anything.
    /// `reading` is the subject and the text as an expression, where derived `Show` makes them equal.
    Prints { shown: Expr, text: String, reading: Option<(Expr, Expr)> },
    /// Forcing the whole value must raise an exception.
    Throws(Expr),
    /// A function that must give `True` for all arguments of these types.
    Property { function: Expr, parameters: Vec<Type> },
}

impl Check {
    /// All the code that running it starts from.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Check::Equal { actual, expected, equality, .. } => {
                [actual, expected].into_iter().chain(equality).collect()
            }
            Check::Holds(expr) | Check::Throws(expr) => vec![expr],
            Check::Prints { shown, .. } => vec![shown],
            Check::Property { function, .. } => vec![function],
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Call {
    pub function: GlobalId,
    pub dicts: Vec<Dict>,
    pub arguments: Vec<(Expr, Type)>,
    pub result: Type,
    /// The call is the example's whole subject, so the expected value is the call's.
    pub is_subject: bool,
}
