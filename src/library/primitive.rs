//! What the primitives compute.

use crate::lang::{Prim, Scalar};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Answer {
    Scalar(Scalar),
    Bool(bool),
    String(String),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Refusal {
    /// An exception, with its message.
    Error(String),
    NumberTooLarge,
}

pub(crate) fn apply(_: Prim, _: &[Scalar]) -> Result<Answer, Refusal> {
    Err(Refusal::NumberTooLarge)
}
