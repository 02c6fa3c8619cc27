//! Lazy live evaluation, and unevaluation of examples onto holes. Knows nothing of files or spans.

mod budget;
mod run;

pub(crate) use budget::{Budget, Limit};
pub(crate) use run::{Stuck, Verdict, check, evaluate, evaluate_string};
