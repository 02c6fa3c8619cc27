//! The commands other than `fill`, and the editor's requests.

mod answer;
mod evaluation;
mod explain;
mod inspection;
mod splits;
mod testing;

pub(crate) use answer::add_example;
pub(crate) use evaluation::eval;
pub(crate) use explain::{explain, hover};
pub(crate) use inspection::*;
pub(crate) use splits::case_splits;
pub(crate) use testing::test;
#[cfg(any(test, feature = "fit"))]
pub(super) mod training;
