//! What `test`, `eval`, `explain` and the editor's requests answer.

use std::time::Duration;

use crate::fill::holes::Status;
use crate::fill::input::{Diagnostic, Place};
use crate::fill::solve::{Question, Reasons};
use crate::render::Edit;
use crate::search::Confidence;

#[derive(Clone, Debug, Default)]
pub(crate) struct TestReport {
    /// In the order of the text.
    pub examples: Vec<Tested>,
    /// Why the file as a whole was refused.
    pub errors: Vec<Diagnostic>,
}

#[derive(Clone, Debug)]
pub(crate) struct Tested {
    pub place: Place,
    /// The example on one line.
    pub text: String,
    pub result: TestResult,
}

#[derive(Clone, Debug)]
pub(crate) enum TestResult {
    Passed,
    Failed(Diagnostic),
    /// `kind` is one of a few short phrases, to count skips by.
    Skipped {
        kind: &'static str,
        reason: Diagnostic,
    },
}

/// What GHCi would print for an expression, as far as evaluation got, and what stopped it.
#[derive(Clone, Debug)]
pub(crate) struct Evaluated {
    /// Holes stand in it as `_`.
    pub text: String,
    pub error: Option<Diagnostic>,
}

/// All that is known about one hole.
#[derive(Clone, Debug)]
pub(crate) struct Explanation {
    pub place: Place,
    pub function: String,
    pub ty: Option<String>,
    /// The local names with their types, outermost first.
    pub scope: Vec<(String, String)>,
    /// The constraints that hold here, such as `Ord a`.
    pub givens: Vec<String>,
    /// The functions of its `USE` line, if it has one.
    pub hinted: Option<Vec<String>>,
    /// The examples that reach it, each on one line.
    pub examples: Vec<(Place, String)>,
    pub table: Option<ExampleTable>,
    /// Why there is no table, or no filling.
    pub diagnostic: Option<Diagnostic>,
    /// `None` for a hover, and where no search could start.
    pub search: Option<SearchSummary>,
}

/// The examples as they arrive at a hole. The last column is the hole's value.
#[derive(Clone, Debug)]
pub(crate) struct ExampleTable {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// The rows say all that the examples ask of the hole.
    pub exact: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct SearchSummary {
    pub status: Status,
    /// The best filling of this hole, be it withheld, then the alternatives.
    pub fillings: Vec<String>,
    pub confidence: Option<Confidence>,
    /// The chance that the best filling is wrong, and the bits that go into its odds.
    pub doubt: Option<(f32, Reasons)>,
    pub question: Option<Question>,
    pub time: Duration,
    /// How many functions the search could call.
    pub functions: usize,
    pub candidates: u64,
    pub sketches: u64,
    /// Sketches that an example ruled out while they still had holes.
    pub pruned: u64,
    pub memory_bytes: usize,
    /// If it found a filling.
    pub stop: Option<crate::search::StopReason>,
    /// The filling that won, then the best that behaves differently.
    pub ranking: Vec<crate::fill::solve::Ranked>,
}

/// A variable at a hole, and the edits that give each of its constructors a hole of its own.
#[derive(Clone, Debug)]
pub(crate) struct CaseSplit {
    pub variable: String,
    pub edits: Vec<Edit>,
}
