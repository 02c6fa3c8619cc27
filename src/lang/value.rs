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
