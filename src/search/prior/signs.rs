//! What the fitted weights weigh. A *sign* is a number that can be read off a step of the search or a filling.

use smallvec::SmallVec;

use super::table::Key;
use crate::search::space::Slot;

macro_rules! signs {
    ($($sign:ident: $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[cfg_attr(not(feature = "fit"), allow(dead_code, reason = "only the fitting command has generated examples"))]
        pub(crate) enum Sign { $(#[doc = $name] $sign,)* }

        impl Sign {
            #[cfg(feature = "fit")]
            pub const ALL: &[Sign] = &[$(Sign::$sign,)*];

            /// As `fitted/weights.tsv` has it, and as `explain` says it.
            pub fn name(self) -> &'static str {
                [$($name,)*][self as usize]
            }

            pub(super) fn key(self) -> Key {
                static KEYS: &[Key] = &[$(Key::of($name),)*];
                KEYS[self as usize]
            }
        }
    };
}

signs! {
    Always: "to begin with",
    Cost: "cost under the prior",

    // Of the hole in focus.
    Root: "the hole as written",
    Goal: "a goal",
    Settled: "a settled hole",
    InArgument: "in an argument",
    InData: "in what a function walks",
    InArm: "in an arm",
    NoRows: "no rows",
    FewRows: "few rows",
    UnknownRows: "share of rows not known",
    Dependent: "receives its own results",
    InRecursion: "in a recursive sketch",
    OtherHoles: "other holes",
    Schemes: "share of the functions that take a function",
    FoldListed: "a USE line lists a fold",
    Unopened: "a record or tuple is unopened",

    // Of a tactic's next step.
    Rank: "bits of rank",
    Listing: "it only lists the choices",
    Fold: "a fold",
    Improvised: "a fold at a function type",
    ComputedData: "walks a computed value",
    ComputedAccumulator: "a computed accumulator",
    FirstOrder: "a first-order call",
    TailCall: "a call of itself",
    OnResult: "on a result",
    OnExamined: "on a variable taken apart",
    OnPart: "on a part",
    OnInvariant: "on an outer variable",
    OnTruth: "on a Bool",
    OnRecursiveType: "on a recursive type",
    OnSingle: "on a type with one constructor",
    Shunned: "a USE line suggests another way",
    Descent: "for something to recurse on",

    // Of the sketch that a step has made.
    Made: "a sketch made",
    MadeCost: "cost added",
    Exact: "exact rows",
    ExactFold: "exact rows through a fold",
    Uninformed: "new holes with no rows",
    IdleArms: "arms with no rows",
    Telling: "arms that tell the rows apart",
    Left: "share of the values left to make",
    Gain: "bits nearer to the expected values",
    Beside: "cost of the other goals",

    // Of a finished filling.
    WholeRecipe: "it is a recipe",
    OneCall: "it is one call on the arguments",
    PartRecipe: "it has a recipe in it",
    Undescribed: "the name and comment say little for its recipe",
    UnusedHint: "it leaves listed functions unused",
    MentionedCall: "it calls a function that its name or comment refers to",
    ProjectCall: "it calls the project's functions",
    NewImport: "it needs an import",
    Recursion: "it is recursive",
    Shallow: "it uses a rest that it could recurse on",
    Inspected: "it recurses, but gives a rest to another function",
    Test: "it has tests",
    NestedPattern: "it has nested patterns",
    Table: "it is a table",
    IgnoredArgument: "an argument changes nothing",
    NoArgument: "it uses no argument",
    IgnoredBinder: "a lambda ignores a parameter",
    IgnoredAccumulator: "a fold ignores what it has computed",
    IgnoredField: "a pattern ignores a field",
    IgnoredBranch: "it follows only some branches of a tree",
    Repetition: "it repeats a call",
    Unrolled: "it applies a function to its own result",
    InputConstant: "a constant comes from an input",
    OutputConstant: "a constant comes from an expected value",
    LoneConstant: "a constant stands in just one example",
    Literals: "it has constants",
    Boundary: "the examples stand on both sides of a constant",
    MayThrow: "it calls a partial function or lacks a case",
    Throws: "it throws on generated inputs",
    Diverges: "it runs on and on for generated inputs",
    Constant: "its result seldom changes",
    OnlyLengths: "only the lengths of its lists matter",
    Unneeded: "the examples hold without a part of it",
    Dead: "a part of it changes nothing",
    Untested: "no example reaches an arm",
    Patch: "a part of it is there for just one example",

    // Of the best filling, beside the examples and its rivals.
    Surplus: "it is long for what the examples tell",
    Evidence: "the expected values are hard to hit by chance",
    Examples: "the number of examples",
    Edges: "an example has an empty list or a zero",
    Rivals: "other fillings fit about as well",
    Disagreement: "its rivals differ from it on many inputs",
    Agreement: "other fillings do the same",
    OnlyProperties: "no example gives a value",
    Identity: "it only hands an argument back",
    Late: "it took long to find",
    Parametric: "its type leaves little choice",
    Predicate: "a Bool is easy to hit by chance",
    OwnType: "it takes one of the project's types",
    UnusedConstraint: "it has no use for a constraint of its type",
    LongName: "the number of words in its name",
    Explained: "what it calls shares words with its name",
    Unfinished: "the search is not over",
    Generated: "the examples were generated",

    // Of a recipe.
    SameName: "it has the hole's name",
    OtherName: "it is also known by the hole's name",
    NameInName: "share of the hole's name in its name",
    NameInOtherNames: "share of the hole's name in its other names",
    NameInSentence: "share of the hole's name in its sentence",
    CommentInNames: "words of the comment in its names",
    CommentInSentence: "words of the comment in its sentence",
    Length: "bits of the length of its text",
}

impl Sign {
    /// 1 if it can only add to the doubt, -1 if it can only take from it. Signs that go together could else cancel
    /// out, and be given as reasons for the opposite of what they mean.
    #[cfg(feature = "fit")]
    pub fn direction(self) -> f32 {
        use Sign::*;
        match self {
            Always | Generated | Recursion => 0.0,
            WholeRecipe | OneCall | PartRecipe | MentionedCall | ProjectCall | Boundary | Evidence
            | Examples | Edges | Agreement | Parametric | Explained => -1.0,
            _ => 1.0,
        }
    }

    /// Whether it is so common that it would explain nothing on its own.
    pub fn is_measure(self) -> bool {
        matches!(self, Sign::Always | Sign::Cost | Sign::Late | Sign::LongName | Sign::Undescribed)
    }
}

/// The signs that are not zero.
#[derive(Clone, Debug, Default)]
pub(crate) struct Signs(pub SmallVec<[(Sign, f32); 8]>);

impl Signs {
    pub fn add(&mut self, sign: Sign, amount: f32) {
        match self.0.iter_mut().find(|known| known.0 == sign) {
            Some(known) => known.1 += amount,
            None => self.0.extend((amount != 0.0).then_some((sign, amount))),
        }
    }

    /// For a sign that may speak for a filling, since more of the same must not.
    pub fn add_once(&mut self, applies: bool, sign: Sign) {
        self.add(sign, (applies && self.get(sign) == 0.0).into());
    }

    pub fn with(mut self, sign: Sign, amount: f32) -> Signs {
        self.add(sign, amount);
        self
    }

    pub fn when(self, applies: bool, sign: Sign) -> Signs {
        self.with(sign, applies.into())
    }

    /// For a step that walks a variable, or takes it apart.
    pub(in crate::search) fn on(self, slot: &Slot) -> Signs {
        self.when(slot.examined, Sign::OnExamined)
            .with(Sign::OnPart, slot.nesting as f32)
            .when(slot.dependent, Sign::OnResult)
            .when(slot.invariant, Sign::OnInvariant)
    }

    pub fn get(&self, sign: Sign) -> f32 {
        self.0.iter().find(|known| known.0 == sign).map_or(0.0, |known| known.1)
    }
}
