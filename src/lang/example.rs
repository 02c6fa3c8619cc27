//! An example from a comment, once it is typed. Its expressions are closed and its types have no variables.

use super::{Dict, Expr, GlobalId, Type};

#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub check: Check,
    /// The call under test, if the example's subject is a project function applied to arguments.
    /// In `isSorted (f x)` that is the innermost such call with all of its arguments.
    pub call: Option<Call>,
}

#[derive(Clone, Debug)]
pub(crate) enum Check {
    /// `equality` is the type's `(==)`. It is `None` where the type has no `Eq`, and where every instance
    /// involved is derived or the library's: values are then compared by structure.
    Equal { actual: Expr, expected: Expr, ty: Type, equality: Option<Expr> },
    /// A `Bool` that must be true.
    Holds(Expr),
    /// A `String`, which is all that GHCi would print, must be as expected.
    Prints { shown: Expr, expected: Printout, reading: Option<Reading> },
    /// Forcing the whole value must raise an exception.
    Throws(Expr),
    /// A function that must give `True` for all arguments of these types.
    Property { function: Expr, parameters: Vec<Type> },
}

/// What a doctest expects.
#[derive(Clone, Debug)]
pub(crate) struct Printout {
    /// With no final newline. `...` stands for anything within its line, and alone for any lines.
    pub text: String,
    pub spacing: Spacing,
}

/// Where white space may differ, other than at the ends of lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Spacing {
    Nowhere,
    /// Between the tokens of each line, which is a value of its own.
    WithinLines,
    /// Between the tokens of the one value.
    BetweenTokens,
}

/// An equation that says what a doctest does, and can be propagated.
#[derive(Clone, Debug)]
pub(crate) struct Reading {
    pub actual: Expr,
    pub expected: Expr,
    /// It is only the likeliest way to print the text, which doesn't show the spaces and newline that end it.
    pub is_assumed: bool,
}

impl Printout {
    pub const EXCEPTION: &str = "*** Exception";

    /// The output before the exception that it expects, and that exception's message with no call stack.
    pub fn exception(&self) -> Option<(&str, &str)> {
        let (before, message) = self.text.split_once(Printout::EXCEPTION)?;
        let stack =
            ["\nCallStack (from", "\nHasCallStack backtrace"].iter().filter_map(|it| message.find(it)).min();
        let message = message[..stack.unwrap_or(message.len())].trim_end();
        let message = message.strip_prefix(':').unwrap_or(message);
        Some((before, message.strip_prefix(' ').unwrap_or(message)))
    }
}

impl Check {
    pub fn expects_exception(&self) -> bool {
        match self {
            Check::Prints { expected, .. } => expected.exception().is_some(),
            check => matches!(check, Check::Throws(_)),
        }
    }

    /// All the code that running it starts from.
    pub fn expressions(&self) -> Vec<&Expr> {
        match self {
            Check::Equal { actual, expected, equality, .. } => {
                [actual, expected].into_iter().chain(equality).collect()
            }
            Check::Holds(expr) | Check::Throws(expr) => vec![expr],
            Check::Prints { shown, .. } => vec![shown],
            Check::Property { function, .. } => vec![function],
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Call {
    /// One of the project's. Where that gives no value to look at, it is what the example does to get one, as a
    /// function of all inputs: `\ok text -> runParser (satisfy ok) text`.
    pub function: Expr,
    /// `None` for one that varies within the example, as those of a property do.
    pub arguments: Vec<(Option<Expr>, Type)>,
    pub result: Type,
    /// There is a function in the result, so two results can't be compared.
    pub is_opaque: bool,
    /// The call is the example's whole subject, so the expected value is the call's.
    pub is_subject: bool,
}

impl Call {
    /// The project's function with its evidence, unless the call goes through another.
    pub fn direct(&self) -> Option<(GlobalId, &[Dict])> {
        if let Expr::Global(function, dicts) = &self.function { Some((*function, dicts)) } else { None }
    }
}
