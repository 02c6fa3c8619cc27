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
    first_step: 1000.0, 3180.0;
    /// For each unit of cost that a sketch has, or that its other parts have.
    per_cost: 0.05, 0.0;
    /// Of a `case` or a call in a goal with so many rows, too few to tell a right one from a wrong one.
    one_row: 4.0, 3.3;
    two_rows: 1.5, 1.8;
    three_rows: 0.5, 1.0;

    /// Scanning a bank for the hole that the user wrote, and what that adds past a call on variables.
    first_scan: -1.0, -1.3;
    long_first_scan: 0.0, 3.0;
    /// Scanning for a goal, and in a sketch for a settled hole, for an argument and for any other hole.
    goal_scan: -1.5, -2.1;
    settled_scan: -1.0, -3.4;
    argument_scan: -1.0, -1.1;
    sketch_scan: -1.0, -2.8;
    /// For each unit of cost that a scan, or a search for scrutinees, has come to.
    goal_depth: 0.0, 0.28;
    argument_depth: 0.0, 0.24;
    sketch_depth: 0.0, 0.34;
    scrutinee_depth: 0.0, 0.27;
    /// The nth term that survives the examples adds this many times log n. So for cases and calls.
    term_rank: 1.2, 1.3;
    split_rank: 1.2, 2.1;
    call_rank: 0.8, 0.8;

    /// All work on a hole of a sketch, times the share of its rows that depend on a hole or ask for nothing.
    /// That share is high in the step of a fold, and low where a sketch only spells the examples out.
    unknown_rows: 0.0, -1.5;

    /// A constructor that a goal's rows agree on, that a sketch's do, and one that they say nothing of.
    goal_constructor: 0.7, 1.9;
    sketch_constructor: 0.7, 2.3;
    guessed_constructor: 4.0, 3.6;
    /// On top of the first two, if only one row suggests it.
    lone_constructor: 0.0, 3.2;
    /// While a variable with one constructor is yet to be opened. Else each field would open it anew.
    early_constructor: 0.0, 5.0;

    /// A `case` on a variable, on a test, and on a term that is no test.
    first_case: 2.0, 3.0;
    goal_case: 2.0, 2.2;
    sketch_case: 2.0, 2.2;
    goal_test: 3.0, 2.3;
    sketch_test: 2.0, 0.8;
    goal_term: 3.5, 4.0;
    sketch_term: 5.0, 5.1;
    /// On top of those: for a conditional in a goal, where bit sets already find the simple ones,
    exact_conditional: 1.5, 1.9;
    /// for a variable from outside the nearest lambda, for what a fold has computed, and for a `Bool`.
    invariant_case: 0.0, 1.5;
    result_case: 0.0, -1.3;
    truth_case: 0.0, -2.2;
    /// For a variable of a recursive type.
    recursive_case: 0.0, 1.4;
    /// For each unit of cost of a computed scrutinee, and for a case in a sketch with at most one row there.
    scrutinee_cost: 0.0, 0.2;
    thin_case: 0.0, 1.5;
    /// Once the examples have been propagated: for each arm that none reaches, and if the arms tell apart
    /// the constructors that the rows ask for.
    idle_arm: 0.0, 1.7;
    telling_case: 0.0, -1.3;

    /// Any call. The others of this group come on top of it.
    call: 1.0, -0.4;
    /// For each unit of cost by which the function is rarer than one of the module's own.
    rarity: 0.3, 0.24;
    /// Where the examples reach the lambda exactly, the function is likely right. A fold less so.
    exact_call: -1.0, -1.4;
    exact_fold: -1.0, 0.3;
    fold: 2.0, 0.7;
    improvised_fold: 6.9, 6.9;
    /// A fold whose result is applied to something other than a variable.
    computed_accumulator: 0.0, 1.5;
    /// Walking what a fold has computed, a variable that has been taken apart, a part of one, and one from
    /// outside the nearest lambda.
    result_data: 0.0, 1.7;
    examined_data: 0.0, 3.0;
    part_data: 0.0, 1.9;
    invariant_data: 0.0, 3.2;
    computed_data: 1.0, 4.1;
    /// Inside a fold or a recursion, in an argument, and in a structure that another call walks.
    nested_call: 1.5, 1.1;
    argument_call: 3.0, 0.4;
    data_call: 5.0, 6.6;
    first_order_call: 3.0, 4.8;
    /// Where the examples say little, or nothing, of a first-order call's arguments.
    partly_guessed_call: 2.0, 1.9;
    guessed_call: 4.0, 3.9;
    /// A recursive call with holes for arguments, wherever it stands.
    tail_call: 1.5, 1.0;

    inversion: 2.0, 2.3;
    recursion: 1.5, 1.0;
    last_resort: 6.0, 6.1;
    /// A split that offers recursive calls, in a sketch that is there for them.
    descent: 0.5, -0.8;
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
