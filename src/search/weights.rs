//! What ranks fillings and ends a search. Caps on sizes and counts stand beside the code that they bound.
//!
//! *Cost* ranks fillings: it stands for how unlikely a person is to write one. *Work* counts machine steps
//! and their like, so that nothing depends on the clock.

use super::Reach;
use super::offers::Offer;
use crate::library::calls_per_million;

pub(super) type Cost = u32;

pub(super) mod cost {
    use super::Cost;

    pub const VARIABLE: Cost = 1;
    /// A variable that a `case` has already taken apart.
    pub const EXAMINED_VARIABLE: Cost = 2;
    pub const LOCAL_FUNCTION: Cost = 2;
    pub const RECURSIVE_CALL: Cost = 2;
    /// For each argument of a recursive call that is computed.
    pub const CHANGED_ARGUMENT: Cost = 2;
    /// A hinted function applied to variables.
    pub const SIMPLE_CALL: Cost = 5;
    pub const SELECTOR: Cost = 2;
    pub const OWN_FUNCTION: Cost = 3;
    /// Whoever imports a function by name means to use it.
    pub const NAMED_IMPORT: Cost = 2;
    /// What Haskell has syntax for, such as ranges, which counts of calls miss.
    pub const SYNTAX: Cost = 4;
    pub const CONSTANT_CONSTRUCTOR: Cost = 2;
    pub const CONSTRUCTOR: Cost = 3;

    /// 0 and 1.
    pub const PLAINEST_NUMBER: Cost = 3;
    /// 2, and any literal of the code around the hole.
    pub const FAMILIAR_LITERAL: Cost = 4;
    /// Such as 10, a space, or the punctuation of the examples.
    pub const LIKELY_LITERAL: Cost = 5;
    pub const LONE_PIECE: Cost = 2;
    /// A string that is all that one example asks for, and that no other asks for.
    pub const COPIED_OUTPUT: Cost = 9;
    /// A number of the inputs, which a filling may only compare with.
    pub const THRESHOLD: Cost = 7;
    pub const UNEXPLAINED_LITERAL: Cost = 8;

    /// A class constraint on order or printing, met at a type that is no scalar.
    pub const UNUSUAL_INSTANCE: Cost = 3;
    /// A fold whose result is a function.
    pub const FUNCTION_FOLD: Cost = 3;
    /// Under a hint every function is cheap, so lambdas, which multiply terms, have a price.
    pub const HINTED_LAMBDA: Cost = 2;
    /// Sketches find most lambdas with less work than banks do, so banks come to them late.
    pub const HINTED_BANKED_LAMBDA: Cost = 9;
    pub const IGNORED_PARAMETER: Cost = 2;
    /// On top of that, if a lambda ignores all of them.
    pub const CONSTANT_FUNCTION: Cost = 2;
    pub const IGNORED_ARGUMENT: Cost = 6;
    pub const ODD_CONSTANT: Cost = 4;
    /// For each accumulator that a lambda ignores, times the number that it has.
    pub const IDLE_ACCUMULATOR: Cost = 2;
    pub const IDLE_LAMBDA: Cost = 4;
    /// The most that a goal's solution may cost, and so much more for each row. A dearer one is a table.
    pub const DEAREST_SOLUTION: Cost = 14;
    pub const DEAREST_PER_ROW: Cost = 8;

    pub const CASE: Cost = 3;
    /// A `case` on anything but a variable or a `Bool`.
    pub const COMPUTED_SCRUTINEE: Cost = 2;
    pub const CONDITIONAL: Cost = 4;
    /// For a branch of a conditional that so many examples support.
    pub const THIN_BRANCH: [Cost; 3] = [6, 4, 1];
    /// For an arm that binds fields and that so many examples reach. One that binds none needs only one.
    pub const THIN_ARM: [Cost; 3] = [2, 2, 1];
    /// A `case` under a lambda, on a variable from outside it.
    pub const INVARIANT_CASE: Cost = 2;
    /// For each level that a pattern goes into a recursive type, past the first.
    pub const NESTED_CASE: Cost = 3;
    /// A `case` on what a fold or a recursive call has computed.
    pub const RESULT_CASE: Cost = 1;
    pub const RECURSION: Cost = 4;
    /// In a clause that the user has made to take a parameter apart.
    pub const PREPARED_RECURSION: Cost = 3;
    pub const MISSING_ARM: Cost = 6;
    /// It raises an exception, or does not end, on some generated input.
    pub const PARTIAL: Cost = 3;
    /// Explicit recursion under a `USE` line that does not list the function.
    pub const LAST_RESORT: Cost = 12;

    /// How much dearer than the best a filling may be and still count as its rival.
    pub const RIVAL_MARGIN: Cost = 3;
    pub const HINTED_RIVAL_MARGIN: Cost = 1;
    /// How far the search looks when alternatives are asked for.
    pub const ALTERNATIVE_MARGIN: Cost = 10;
    /// No bank grows past terms of this cost.
    pub const DEAREST_TERM: Cost = 60;
}

pub(super) mod work {
    pub const CANDIDATE: u64 = 6;
    pub const NEW_TERM: u64 = 10;
    pub const INSTANTIATION: u64 = 60;
    pub const SKETCH: u64 = 120;
    /// The shares of the queue's lanes.
    pub const FIRST_SHARE: u64 = 40;
    pub const GOALS_SHARE: u64 = 25;
    pub const SKETCHES_SHARE: u64 = 18;
    pub const RECURSION_SHARE: u64 = 17;
    /// The rows of a sampled bank, beside two for each variable. A hinted search has few terms to tell apart.
    pub const SAMPLES: u64 = 11;
    pub const HINTED_SAMPLES: u64 = 4;
    pub const NEW_BANK: u64 = 400;

    /// After the first filling, the search goes on for this share of the work so far, or for the least
    /// patience if that is more. Both double as a fit by chance grows likelier.
    pub const PATIENCE_SHARE: f64 = 1.0;
    pub const LEAST_PATIENCE: u64 = 700_000;
    pub const MOST_PATIENCE: u64 = 80_000_000;
    pub const HINTED_PATIENCE_SHARE: f64 = 0.03;
    pub const HINTED_LEAST_PATIENCE: u64 = 200;
    pub const HINTED_MOST_PATIENCE: u64 = 12_000_000;
    /// The further work that goes into alternatives, once the best filling is chosen.
    pub const ALTERNATIVE_PATIENCE: u64 = 20_000_000;
    /// A search that gets this far is split into shards, which then meet after each round.
    pub const ALONE: u64 = 3_000_000;
    pub const ROUND: u64 = 2_000_000;
    /// A brief search gives up here, unless it has found something.
    pub const BRIEF: u64 = 10_000_000;
}

/// What it costs to call a function. For the library that follows from how often real code does.
pub(super) fn component(reach: Reach, offer: Option<Offer>) -> Cost {
    let by_usage = || {
        let calls = offer.map_or(0, |offer| calls_per_million(offer.module, offer.name));
        (8.6 - 0.45 * (f64::from(calls) + 1.0).log2()).round().clamp(3.0, 8.0) as Cost
    };
    match reach {
        Reach::Hinted | Reach::Own => cost::OWN_FUNCTION,
        Reach::ImportedByName => cost::NAMED_IMPORT,
        _ if offer.is_some_and(|offer| offer.has_syntax()) => cost::SYNTAX,
        Reach::Imported if offer.is_none() => cost::OWN_FUNCTION + 2,
        Reach::Imported => (by_usage() - 1).max(4),
        Reach::Prelude => by_usage(),
        Reach::NeedsImport => by_usage() + 1,
    }
}

/// What a number costs that only the examples suggest.
pub(super) fn number(value: f64) -> Cost {
    match value {
        0.0 | 1.0 => cost::PLAINEST_NUMBER,
        2.0 => cost::FAMILIAR_LITERAL,
        10.0 => cost::LIKELY_LITERAL,
        3.0 | -1.0 | 100.0 => cost::LIKELY_LITERAL + 1,
        _ => {
            let is_digit = f64::from(value as i8 % 10) == value;
            let digits =
                if is_digit { 1 } else { value.abs().to_string().trim_matches(['0', '.']).len() as Cost };
            cost::UNEXPLAINED_LITERAL + digits.saturating_sub(1).pow(2) + Cost::from(value < 0.0)
        }
    }
}

/// What a string costs that only the examples suggest.
pub(super) fn string(length: usize) -> Cost {
    cost::LIKELY_LITERAL + (length as Cost / 2).min(4)
}

/// What each of a project's functions costs more when there are this many to choose from.
pub(super) fn crowding(functions: usize) -> Cost {
    (functions / 6).checked_ilog2().unwrap_or(0)
}

pub(super) fn lambda(hinted: bool) -> Cost {
    if hinted { cost::HINTED_LAMBDA } else { 0 }
}

pub(super) fn banked_lambda(hinted: bool) -> Cost {
    if hinted { cost::HINTED_BANKED_LAMBDA } else { 0 }
}

pub(super) fn thin_branch(examples: usize) -> Cost {
    cost::THIN_BRANCH.get(examples).copied().unwrap_or(0)
}

/// What makes a filling that fits more or less believable.
pub(super) struct Signs {
    pub cost: Cost,
    /// What it is charged for arguments and results that it ignores, and for failing.
    pub penalties: Cost,
    /// Its conditionals and nested patterns, with which anything can be made to fit.
    pub branches: usize,
    /// About how many bits it takes to guess the examples.
    pub evidence: f64,
}

/// With less doubt than this, the examples bear a filling out so well that the search stops at once.
pub(super) const LEAST_DOUBT: f64 = -2.5;

/// How many times to double the patience with a filling. The dearer it is, the more terms there are like it,
/// and the likelier one of them fits by chance.
pub(super) fn doubt(signs: &Signs, hinted: bool) -> f64 {
    let (cost, penalties, branches) =
        (f64::from(signs.cost), f64::from(signs.penalties), signs.branches as f64);
    if hinted {
        0.45 * cost - 0.25 * signs.evidence.min(60.0) - 6.0 + 1.25 * penalties + branches
    } else {
        let chance = ((0.6 * cost - signs.evidence) / 2.0 + 2.0).max((cost - 17.0) / 2.5);
        chance.clamp(0.0, 12.0) + 0.5 * penalties + 1.5 * branches
    }
}
