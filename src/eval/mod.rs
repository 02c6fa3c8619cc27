//! Lazy live evaluation, and unevaluation of examples onto holes. Knows nothing of files or spans.

mod arithmetic;
mod budget;
mod code;
mod compile;
mod dictionaries;
mod finish;
mod heap;
mod linear;
mod machine;
mod node;
mod printed;
mod run;
mod sample;
mod snapshot;
mod store;
mod uneval;

pub(crate) use arithmetic::quick_binary;
pub(crate) use budget::{Budget, Limit};
pub(crate) use code::{CodeHole, CodeId, FunctionId, HoleScope, Op};
pub(crate) use compile::Codes;
pub(crate) use machine::{Machine, Stop};
pub(crate) use node::Val;
pub(crate) use printed::Printed;
pub(crate) use run::{Stuck, Verdict, check, evaluate, evaluate_string};
#[cfg(feature = "fit")]
pub(crate) use sample::Random;
pub(crate) use sample::Sampler;
pub(crate) use store::{Store, Vals, hash_values, spread};
pub(crate) use uneval::{Allowance, Conflict, Constraint, Propagation, Row, Unevaluator};
