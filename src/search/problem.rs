//! What the synthesizer is asked, and what it answers.

use std::time::Duration;

use super::Threads;
use crate::eval::{Budget, Stuck};
use crate::lang::{DataId, Definitions, Example, GlobalId, HoleId, Scalar, Scheme, Term, Type, Value};

/// Holes that share examples, to be solved together.
pub(crate) struct Problem<'a> {
    pub definitions: &'a dyn Definitions,
    pub holes: Vec<HoleId>,
    /// What each hole may use, in the order of `holes`.
    pub vocabularies: Vec<Vocabulary>,
    /// May be empty: a hole is then filled only if its type leaves one sensible answer.
    pub examples: Vec<Example>,
    pub settings: Settings,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Vocabulary {
    /// In a fixed order, such as that of the source. None of them depends on a hole.
    pub components: Vec<Component>,
    /// The components come from a `USE` line.
    pub hinted: bool,
    /// The `USE` line lists the function that holds the hole.
    pub lists_itself: bool,
    pub forbidden: Vec<Term>,
    /// Declared types whose constructors the hole cannot name.
    pub hidden_constructors: Vec<DataId>,
    /// Literals from the code around the hole.
    pub scalars: Vec<Scalar>,
    pub strings: Vec<Vec<u32>>,
    pub overloaded_strings: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Component {
    pub global: GlobalId,
    pub reach: Reach,
    /// The more special type that a `USE` line gives it. Its context is ignored.
    pub special: Option<Scheme>,
}

/// How near to hand a function is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    /// Listed in a `USE` line.
    Hinted,
    /// Defined in the hole's module, record selectors included.
    Own,
    /// Named in an import list.
    ImportedByName,
    /// In scope through an import of a whole module other than the Prelude.
    Imported,
    Prelude,
    /// In `base`, but the filling would have to import it.
    NeedsImport,
}

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub budget: Budget,
    pub threads: Threads,
    pub propagation: bool,
    /// How many fillings that behave differently to list after the best.
    pub alternatives: usize,
    pub most_work: Option<u64>,
    /// Give up with `Failure::Timeout` after a small, fixed amount of work, unless a filling has been found.
    pub brief: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    pub result: Result<Found, Failure>,
    pub statistics: Statistics,
    /// From the problem to the choice of a filling, with all set-up.
    pub time: Duration,
}

#[derive(Clone, Debug)]
pub(crate) struct Found {
    pub best: Solution,
    /// Other ways to write what `best` does, best first, in case its text does not pass the final check.
    pub equivalents: Vec<Solution>,
    /// The next best fillings that behave differently from `best` and from each other.
    pub alternatives: Vec<Solution>,
    pub question: Option<Question>,
}

#[derive(Clone, Debug)]
pub(crate) struct Solution {
    /// One term for each hole, in the order of `Problem::holes`.
    pub terms: Vec<Term>,
    pub cost: u32,
    /// It raises an exception on some input that the examples do not cover.
    pub partial: bool,
}

/// A call on which the best filling and a close rival differ.
#[derive(Clone, Debug)]
pub(crate) struct Question {
    /// The example whose `call` this one is modelled on: same function, same types.
    pub example: usize,
    /// `None` stands for that example's own argument, as functions do.
    pub arguments: Vec<Option<Value>>,
    /// The best filling's answer, then the rival's. At most one is a `Value::Error`.
    pub answers: [Value; 2],
}

/// Examples are named by their index in `Problem::examples`.
#[derive(Clone, Debug)]
pub(crate) enum Failure {
    /// The deadline passed, or the search was cancelled.
    Timeout,
    /// The search grew past `MEMORY_LIMIT`.
    OutOfMemory,
    /// Every filling has been tried.
    Exhausted,
    /// No function gives both of these.
    Contradiction(usize, usize),
    /// No filling can make this example hold in the code around the holes.
    Unsatisfiable(usize),
    /// No function of this polymorphic type gives this example, or these two together.
    NotParametric(usize, Option<usize>),
    /// There is no example, and the type leaves a choice.
    Undetermined,
    /// This example cannot be evaluated, whatever fills the holes.
    Stuck(usize, Stuck),
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Statistics {
    /// Terms that were evaluated for a bank, and sketches that were run on examples.
    pub candidates: u64,
    pub sketches: u64,
    /// Sketches that an example ruled out while they still had holes.
    pub pruned: u64,
    pub memory_bytes: usize,
}

/// The examples as they arrive at one hole: the paper's table.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub hole: HoleId,
    /// The names and types of the locals that the rows give values for.
    pub columns: Vec<(String, Type)>,
    /// The type of the last column. The parameters of a function-typed hole are columns before it.
    pub result: Type,
    pub rows: Vec<(Vec<Value>, Value)>,
    /// The rows say all that the examples ask of the hole.
    pub exact: bool,
}
