//! What orders the work: a line of search with one more bit of *effort* gets half as much of it.
//!
//! Efforts decide how soon a filling is found, and costs which one is chosen.

/// Declares the table, with one column for holes with no hint and one for those with a `USE` line.
macro_rules! efforts {
    ($($(#[$doc:meta])* $name:ident: $open:literal, $hinted:literal;)*) => {
        pub(super) struct Efforts { $($(#[$doc])* pub $name: f32,)* }
        static OPEN: Efforts = Efforts { $($name: $open,)* };
        static HINTED: Efforts = Efforts { $($name: $hinted,)* };
    };
}

efforts! {
    /// The work that any generator is taken to need before it gives anything.
    first_step: 1000.0, 1000.0;
    /// For each unit of cost that a sketch has, or that its other parts have.
    per_cost: 0.05, 0.025;
    /// For each hole that a refinement opens, past the first.
    per_hole: 0.0, 0.0;
    /// Of a `case` or a call in a goal with so many rows, too few to tell a right one from a wrong one.
    one_row: 4.0, 4.0;
    two_rows: 1.5, 1.5;
    three_rows: 0.5, 0.5;

    /// Scanning a bank for the hole that the user wrote, and what that adds past a call on variables.
    first_scan: -1.0, -1.5;
    long_first_scan: 0.0, 2.5;
    /// Scanning for a goal, and in a sketch for a settled hole, for an argument and for any other hole.
    goal_scan: -1.5, -1.0;
    settled_scan: -1.0, -2.0;
    argument_scan: -1.0, -1.0;
    sketch_scan: -1.0, -1.5;
    /// For each unit of cost that a scan, or a search for scrutinees, has come to.
    goal_depth: 0.0, 0.15;
    argument_depth: 0.0, 0.3;
    sketch_depth: 0.0, 0.15;
    scrutinee_depth: 0.0, 0.2;
    /// The nth term that survives the examples adds this many times log n. So for cases and calls.
    term_rank: 1.2, 1.2;
    split_rank: 1.2, 1.8;
    call_rank: 0.8, 0.8;
    /// A term for a hole of which nothing is known.
    blind_term: 0.0, 1.0;

    /// A constructor that a goal's rows agree on, that a sketch's do, and one that they say nothing of.
    goal_constructor: 0.7, 0.7;
    sketch_constructor: 0.7, 0.7;
    guessed_constructor: 4.0, 4.0;

    /// A `case` on a variable, on a test, and on a term that is no test.
    first_case: 2.0, 2.5;
    goal_case: 2.0, 2.5;
    sketch_case: 2.0, 2.0;
    goal_test: 3.0, 2.0;
    sketch_test: 2.0, 1.5;
    goal_term: 3.5, 3.0;
    sketch_term: 5.0, 5.0;
    /// On top of those: for a conditional in a goal, where bit sets already find the simple ones,
    exact_conditional: 1.5, 1.5;
    /// for a variable from outside the nearest lambda, for what a fold has computed, and for a `Bool`.
    invariant_case: 0.0, 0.0;
    result_case: 0.0, 0.0;
    truth_case: 0.0, -1.0;

    /// Any call. The others of this group come on top of it.
    call: 1.0, 0.5;
    /// For each unit of cost by which the function is rarer than one of the module's own.
    rarity: 0.3, 0.3;
    /// Where the examples reach the lambda exactly, the function is likely right. A fold less so.
    exact_call: -1.0, -1.0;
    exact_fold: -1.0, 0.0;
    fold: 2.0, 0.0;
    improvised_fold: 6.9, 6.9;
    /// A fold whose result is applied to something other than a variable.
    computed_accumulator: 0.0, 3.0;
    /// Walking a variable that has been taken apart, a part of one, and one from outside the nearest lambda.
    examined_data: 0.0, 3.0;
    part_data: 0.0, 2.0;
    invariant_data: 0.0, 0.5;
    computed_data: 1.0, 3.0;
    /// Inside a fold or a recursion, in an argument, and in a structure that another call walks.
    nested_call: 1.5, 1.5;
    argument_call: 3.0, 1.5;
    data_call: 5.0, 5.0;
    first_order_call: 3.0, 3.0;
    /// Where the examples say little, or nothing, of a first-order call's arguments.
    partly_guessed_call: 2.0, 2.0;
    guessed_call: 4.0, 4.0;
    /// A recursive call with holes for arguments, wherever it stands.
    tail_call: 1.5, 1.5;

    inversion: 2.0, 2.0;
    recursion: 1.5, 1.5;
    last_resort: 6.0, 6.5;
    /// A split that offers recursive calls, in a sketch that is there for them.
    descent: 0.5, 1.0;
    /// How long a sketch waits that is not worth even its first propagation at once.
    deferral: 2.0, 2.0;
    /// Propagating examples that say nothing exact, beside those that do.
    inexact_examples: 2.0, 2.0;
}

impl Efforts {
    pub fn of(hinted: bool) -> &'static Efforts {
        if hinted { &HINTED } else { &OPEN }
    }
}

/// To within 0.002. The platform's own may round otherwise on another machine, and so change a filling.
pub(super) fn log2(number: f32) -> f32 {
    let exponent = (number.to_bits() >> 23) as f32 - 127.0;
    let fraction = f32::from_bits(number.to_bits() & 0x007f_ffff | 1f32.to_bits()) - 1.0;
    exponent + fraction * (1.0 + (1.0 - fraction) * (0.4228 - 0.1563 * fraction))
}

/// The bits that it takes to name the choice with this many before it.
pub(super) fn rank(earlier: u32) -> f32 {
    log2(earlier as f32 + 1.0)
}
