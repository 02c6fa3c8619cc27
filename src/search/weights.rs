//! Every number that steers the search.
//!
//! *Cost* ranks fillings: it stands for how unlikely a person is to write one. *Effort* orders the work:
//! a line of search with one more bit of effort gets half as much time. *Work* counts machine steps and
//! their like, so that nothing depends on the clock.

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
    pub const RECURSIVE_CALL: Cost = 3;
    /// For each argument of a recursive call that is computed.
    pub const CHANGED_ARGUMENT: Cost = 2;
    pub const SELECTOR: Cost = 2;
    pub const OWN_FUNCTION: Cost = 3;
    pub const CONSTANT_CONSTRUCTOR: Cost = 2;
    pub const CONSTRUCTOR: Cost = 3;

    /// 0 and 1.
    pub const PLAINEST_NUMBER: Cost = 3;
    /// 2, and any literal of the code around the hole.
    pub const FAMILIAR_LITERAL: Cost = 4;
    /// Such as 10, a space, or the punctuation of the examples.
    pub const LIKELY_LITERAL: Cost = 5;
    pub const UNEXPLAINED_LITERAL: Cost = 8;

    /// A class constraint on order or printing, met at a type that is no scalar.
    pub const UNUSUAL_INSTANCE: Cost = 3;
    /// A fold whose result is a function.
    pub const FUNCTION_FOLD: Cost = 3;
    pub const IGNORED_PARAMETER: Cost = 2;
    pub const IGNORED_ARGUMENT: Cost = 6;
    pub const IDLE_ACCUMULATOR: Cost = 2;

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
    pub const MISSING_ARM: Cost = 6;
    /// It raises an exception, or does not end, on some generated input.
    pub const PARTIAL: Cost = 2;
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

pub(super) mod effort {
    /// For each unit of cost that a sketch has, or that its other parts have.
    pub const PER_COST: f32 = 0.12;
    pub const SCAN: f32 = 0.0;
    /// The hole that the user wrote is worth more than any guess at its inside.
    pub const FIRST_SCAN: f32 = -1.5;
    /// A constructor that the examples agree on.
    pub const KNOWN_CONSTRUCTOR: f32 = 0.5;
    pub const GUESSED_CONSTRUCTOR: f32 = 3.0;
    pub const SPLIT: f32 = 2.0;
    /// On top of `SPLIT`, for a conditional where bit sets already find the simple ones.
    pub const EXACT_CONDITIONAL: f32 = 1.5;
    /// A split that offers recursive calls, in a sketch that is there for them.
    pub const DESCENT: f32 = 0.5;
    pub const CALL: f32 = 1.5;
    /// On top of `CALL`, for a function that takes no function.
    pub const PLAIN_CALL: f32 = 1.5;
    /// On top of that, where the examples say nothing of the arguments.
    pub const GUESSED_CALL: f32 = 2.5;
    pub const FUNCTION_FOLD: f32 = 5.0;
    /// A `case` or a call in a goal with so many rows, too few to tell a right one from a wrong one.
    pub const FEW_ROWS: [f32; 4] = [0.0, 4.0, 1.5, 0.5];
    pub const INVERSION: f32 = 1.5;
    pub const RECURSION: f32 = 0.5;
    pub const LAST_RESORT: f32 = 7.0;
    /// Propagating examples that say nothing exact, beside those that do.
    pub const INEXACT_EXAMPLES: f32 = 2.0;
    /// The nth choice that survives the examples adds this many times log n.
    pub const RANK: f32 = 1.3;
}

pub(super) mod work {
    pub const CANDIDATE: u64 = 6;
    pub const NEW_TERM: u64 = 10;
    pub const SKETCH: u64 = 120;
    pub const NEW_BANK: u64 = 400;

    /// After the first filling, the search goes on for this share of the work so far, or for the least
    /// patience if that is more. Both double as a fit by chance grows likelier.
    pub const PATIENCE_SHARE: f64 = 1.0;
    pub const LEAST_PATIENCE: u64 = 1_000_000;
    pub const MOST_PATIENCE: u64 = 110_000_000;
    pub const HINTED_PATIENCE_SHARE: f64 = 0.25;
    pub const HINTED_LEAST_PATIENCE: u64 = 500;
    pub const HINTED_MOST_PATIENCE: u64 = 25_000_000;
    /// The further work that goes into alternatives, once the best filling is chosen.
    pub const ALTERNATIVE_PATIENCE: u64 = 20_000_000;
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
        Reach::Hinted | Reach::Own | Reach::ImportedByName => cost::OWN_FUNCTION,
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
        3.0 | 10.0 | -1.0 => cost::LIKELY_LITERAL + 1,
        _ => {
            let digits = value.abs().to_string().trim_matches(['0', '.']).len() as Cost;
            cost::UNEXPLAINED_LITERAL + 2 * digits.saturating_sub(1) + Cost::from(value < 0.0)
        }
    }
}

/// What a string costs that only the examples suggest.
pub(super) fn string(length: usize) -> Cost {
    cost::LIKELY_LITERAL + (length as Cost / 2).min(4)
}

pub(super) fn thin_branch(examples: usize) -> Cost {
    cost::THIN_BRANCH.get(examples).copied().unwrap_or(0)
}

/// The effort of the choice that has this many before it.
pub(super) fn rank(earlier: u32) -> f32 {
    effort::RANK * ((earlier + 1) as f32).log2()
}

/// How many times to double the patience with a filling, given the bits that it takes to guess the examples.
/// The dearer it is, the more terms there are like it, and the likelier one of them fits by chance.
pub(super) fn doubt(cost: Cost, penalties: Cost, evidence: f64, hinted: bool) -> f64 {
    let chance = match hinted {
        true => (f64::from(cost) - 20.0) / 2.0,
        false => (0.6 * f64::from(cost) - evidence) / 2.0 + 3.0,
    };
    chance.clamp(0.0, 12.0) + f64::from(penalties) / 2.0
}
