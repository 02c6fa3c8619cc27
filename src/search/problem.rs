//! What the synthesizer is asked, and what it answers.

use std::time::Duration;

use crate::eval::{Budget, Stuck};
use crate::lang::{
    DataId, Definitions, Example, GlobalId, HoleId, Name, RecipeId, Scalar, Scheme, Term, Type, Value,
};

/// Holes that share examples, to be solved together.
pub(crate) struct Problem<'a> {
    pub definitions: &'a dyn Definitions,
    pub holes: Vec<HoleId>,
    /// What each hole may use, in the order of `holes`.
    pub vocabularies: Vec<Vocabulary>,
    /// May be empty: a hole is then filled only if its type leaves one sensible answer.
    pub examples: Vec<Example>,
    /// Whether a recipe's text can stand at a hole. That takes reading it, so it is asked only of those that fit.
    pub can_write: Box<dyn Fn(GlobalId, HoleId) -> bool + Sync + 'a>,
    pub settings: Settings,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Vocabulary {
    /// In a fixed order, such as that of the source. None of them depends on a hole.
    pub components: Vec<Component>,
    /// What recipes are chosen by. With `None`, there are none.
    pub description: Option<Description>,
    /// A `USE` line does not list the function that holds the hole.
    pub shuns_recursion: bool,
    pub forbidden: Vec<Term>,
    /// Declared types whose constructors the hole cannot name.
    pub hidden_constructors: Vec<DataId>,
    /// Literals from the code around the hole.
    pub scalars: Vec<Scalar>,
    pub strings: Vec<Vec<u32>>,
    pub overloaded_strings: bool,
}

impl Vocabulary {
    /// Whether its components come from a `USE` line.
    pub fn is_hinted(&self) -> bool {
        self.description.is_none()
    }
}

/// What the user calls the function that holds a hole, and says of it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Description {
    pub name: String,
    /// Without its examples.
    pub comment: String,
}

impl Description {
    /// The names that it refers to: what the comment quotes, and the parts of the name.
    pub fn mentions(&self) -> Vec<String> {
        let quoted = self.comment.split(['\'', '`', '@']).filter(|piece| !piece.contains(' '));
        let starts = self.name.match_indices(|letter: char| letter.is_uppercase() || letter == '_');
        let cuts: Vec<usize> =
            [0].into_iter().chain(starts.map(|start| start.0)).chain([self.name.len()]).collect();
        let parts =
            cuts.iter().flat_map(|&start| cuts.iter().filter_map(move |&end| self.name.get(start..end)));
        as_names(quoted.chain(parts))
    }

    /// The words of the comment, any of which may happen to be a name.
    pub fn words(&self) -> Vec<String> {
        as_names(self.comment.split(|letter: char| !letter.is_alphanumeric()))
    }
}

/// Each with a small first letter, and also without a last `s`.
fn as_names<'t>(texts: impl Iterator<Item = &'t str>) -> Vec<String> {
    let as_name = |text: &str| {
        let mut letters = text.chars();
        letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
    };
    let texts = texts.map(|text| text.trim_matches(['_', '\'']));
    texts.flat_map(|text| [text].into_iter().chain(text.strip_suffix('s'))).map(as_name).collect()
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
    /// In a `USE` line.
    Listed,
    /// A parameter, or bound by a `let` or `where`.
    Local,
    /// The function around the hole.
    Enclosing,
    /// A field of one of the project's records.
    Selector,
    /// Defined in the hole's module.
    Own,
    /// Named in an import list.
    ImportedByName,
    /// In scope through the Prelude, or an import of a whole module.
    InScope,
    /// In `base`, but the filling would have to import it.
    NeedsImport,
    Recipe(RecipeId),
}

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub budget: Budget,
    pub threads: Threads,
    pub propagation: bool,
    /// The tactics that are switched off, by name.
    pub without: Vec<String>,
    /// How many fillings that behave differently to list after the best.
    pub alternatives: usize,
    /// In units of about one step of the evaluator.
    pub most_work: Option<u64>,
    /// Give up with `Failure::Timeout` after a small, fixed amount of work, unless a filling has been found.
    pub brief: bool,
    /// Go on for a while even with a sure filling, for other ways to write it.
    pub lingers: bool,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Threads {
    /// How many may search at once, in all searches together.
    pub most: usize,
    pub stack_size: usize,
}

#[derive(Clone, Debug)]
pub(crate) struct Outcome {
    pub result: Result<Found, Failure>,
    /// Where the search gave up with no filling: calls that are smaller than the examples.
    pub smaller: Vec<Question>,
    pub statistics: Statistics,
    /// From the problem to the choice of a filling, with all set-up.
    pub time: Duration,
}

#[derive(Clone, Debug)]
pub(crate) struct Found {
    pub best: Solution,
    /// Other ways to write what `best` does, best first, in case its text does not pass the final check.
    pub equivalents: Vec<Solution>,
    /// The best filling that behaves differently from `best`, if one was found.
    pub runner_up: Option<Solution>,
    /// The next best fillings that behave differently from `best` and from each other.
    pub alternatives: Vec<Solution>,
    pub doubt: Doubt,
    /// The best first, in case one can't be written. A sure filling has them only with a close rival, or a lone example.
    pub questions: Vec<Question>,
    pub stop: StopReason,
}

/// How far a filling can be trusted beyond its examples.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Confidence {
    /// More often wrong than right.
    Guess,
    /// More often right than wrong.
    Likely,
    /// At least nine in ten are right.
    Sure,
}

impl Confidence {
    /// As the JSON report spells it.
    pub fn name(self) -> &'static str {
        match self {
            Confidence::Guess => "guess",
            Confidence::Likely => "likely",
            Confidence::Sure => "sure",
        }
    }
}

/// What speaks for and against a filling's being right.
#[derive(Clone, Debug, Default)]
pub(crate) struct Doubt {
    /// From 0 to 1, that it is wrong.
    pub chance: f32,
    /// Their bits add up to the odds of that.
    pub reasons: Vec<Reason>,
}

impl Doubt {
    /// Most fillings below this chance are far below it, so that together they are right well over nine times in ten.
    pub const SURE: f32 = 0.15;

    pub fn confidence(&self) -> Confidence {
        match self.chance {
            ..=Doubt::SURE => Confidence::Sure,
            ..=0.5 => Confidence::Likely,
            _ => Confidence::Guess,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Reason {
    /// `{}` stands for the culprit.
    pub text: &'static str,
    pub culprit: Option<Culprit>,
    /// Against the filling.
    pub bits: f32,
    /// It counts against the filling, and makes sense on its own.
    pub is_telling: bool,
}

/// The part of a filling or of its surroundings that a reason is about.
#[derive(Clone, Debug)]
pub(crate) enum Culprit {
    Constant(Value, Type),
    Name(Name),
}

/// Why a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StopReason {
    /// Nothing is left that could matter.
    Exhausted,
    /// It has done the work that it was allowed, or that its doubt called for.
    Enough,
    /// The deadline passed, or the search was cancelled.
    Time,
    Memory,
}

#[derive(Clone, Debug)]
pub(crate) struct Solution {
    /// One term for each hole, in the order of `Problem::holes`.
    pub terms: Vec<Term>,
    /// In bits, under the prior, with its recipes written out.
    pub cost: u32,
    /// In bits: the sum of `reasons`. The least wins.
    pub score: f32,
    /// What counts for and against it. The first is its cost under the prior.
    pub reasons: Vec<Reason>,
    /// The tactics that built it, each once.
    pub tactics: Vec<&'static str>,
    /// A `case` in it lacks an arm.
    pub lacks_arm: bool,
    /// Calls that no example makes, on which it raises an exception. The plainest first.
    pub failures: Vec<Question>,
}

/// A call that no example makes, and what the fillings that fit say to it.
#[derive(Clone, Debug)]
pub(crate) struct Question {
    /// The example whose `call` this one is modelled on: same function, same types.
    pub example: usize,
    /// Each with whether the model's own text may stand for it, as it must for a function.
    pub arguments: Vec<(Value, bool)>,
    /// The result may be endless, and the question is for so many of its first elements.
    pub beginning: Option<usize>,
    /// The best filling's first, then the others by weight. A `Value::Error` is that of one that throws.
    pub answers: Vec<Value>,
    /// The second answer is that of a filling of about the same cost.
    pub has_close_rival: bool,
}

/// Examples are named by their index in `Problem::examples`.
#[derive(Clone, Debug)]
pub(crate) enum Failure {
    /// The time or the work that was allowed is used up, or the search was cancelled.
    Timeout,
    /// The search grew past `MOST_MEMORY`.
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
    pub work: u64,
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
