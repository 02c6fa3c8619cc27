//! Runs one example or expression to its end.

use super::{Budget, Limit};
use crate::lang::{Definitions, Example, Expr, FaultId, HoleId, Value};

/// Why evaluation stopped short of a value.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Stuck {
    Hole(HoleId),
    /// An exception, with its message.
    Error(String),
    Fault(FaultId),
    Limit(Limit),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    Passed,
    /// The subject has this value instead; for `Prints`, this text. With holes, no filling can mend it.
    Differs(Value),
    /// A property is false for these arguments.
    Refuted(Vec<Value>),
    Stuck(Stuck),
}

pub(crate) fn check(_: &dyn Definitions, _: &Example, _: &Budget) -> Verdict {
    Verdict::Stuck(Stuck::Limit(Limit::Time))
}

/// The whole value of a closed expression. Holes and exceptions stand in it where they occur.
pub(crate) fn evaluate(_: &dyn Definitions, _: &Expr, _: &Budget) -> Result<Value, Stuck> {
    Err(Stuck::Limit(Limit::Time))
}

/// The text of a closed `String` expression, as far as it goes, and what stopped it if anything did.
pub(crate) fn evaluate_string(_: &dyn Definitions, _: &Expr, _: &Budget) -> (String, Option<Stuck>) {
    (String::new(), Some(Stuck::Limit(Limit::Time)))
}
