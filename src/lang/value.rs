//! The results of evaluation, as plain trees that outlive the evaluator.

use super::{Con, HoleId, Scalar};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Scalar(Scalar),
    /// Any constructor but those of lists.
    Con(Con, Vec<Value>),
    /// The elements, then what stands in place of `[]` if the list does not end properly.
    List(Vec<Value>, Option<Box<Value>>),
    Function,
    /// Evaluation needs this hole to go on.
    Hole(HoleId),
    /// An exception, with its message.
    Error(String),
    /// Not known, not constrained, or cut off because it is too large.
    Unknown,
}

impl Value {
    /// Whether it or any part of it is wanted.
    pub fn any(&self, wanted: &impl Fn(&Value) -> bool) -> bool {
        wanted(self)
            || match self {
                Value::Con(_, parts) => parts.iter().any(|part| part.any(wanted)),
                Value::List(parts, rest) => parts.iter().chain(rest.as_deref()).any(|part| part.any(wanted)),
                _ => false,
            }
    }

    pub fn has_hole(&self) -> bool {
        self.any(&|part| matches!(part, Value::Hole(_)))
    }

    pub fn throws(&self) -> bool {
        self.any(&|part| matches!(part, Value::Error(_)))
    }

    /// Whether it is data all through, and so can be written out.
    pub fn is_whole(&self) -> bool {
        !self.any(&|part| !matches!(part, Value::Scalar(_) | Value::Con(..) | Value::List(..)))
    }
}
