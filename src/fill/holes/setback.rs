//! Why a hole is left: the status, and a diagnostic with the place, the cause and what to do.

use std::time::Duration;

use super::quote::{example_place, prefix_form, quote_example, shorten};
use super::reach::{Extent, Graph};
use super::status::Status;
use crate::eval::{Limit, Stuck};
use crate::fill::input::{Diagnostic, Place, Unit};
use crate::lang::{Check, Definitions, FaultId, GlobalId};
use crate::search::{Failure, MOST_MEMORY};
use crate::syntax::Problem;
use crate::typing::{Fault, FaultKind};

/// The most steps of a chain of calls that a message lists.
const LONGEST_CHAIN: usize = 12;

#[derive(Clone, Debug)]
pub(in crate::fill) struct Setback {
    pub status: Status,
    pub diagnostic: Diagnostic,
}

/// What a message about a failed search needs to know.
pub(in crate::fill) struct Searched<'a> {
    pub hole: &'a Place,
    pub function: &'a str,
    /// The module's indices of the problem's examples, with their checks.
    pub examples: Vec<(usize, &'a Check)>,
    pub is_hinted: bool,
    pub timeout: Duration,
}

impl Setback {
    pub fn new(status: Status, place: Place, message: impl Into<String>, help: impl Into<String>) -> Setback {
        Setback { status, diagnostic: Diagnostic::error(place, message).with_help(help) }
    }

    /// Code that the parser gave up on.
    pub fn of_problem(place: Place, problem: &Problem) -> Setback {
        Setback::of_kind(FaultKind::of(problem), place, problem.to_string())
    }

    /// `fallback` stands for a place inside the library.
    pub fn of_fault(unit: &Unit, fault: &Fault, fallback: &Place) -> Setback {
        let place = fault.place.map_or_else(|| fallback.clone(), |place| unit.locate(place));
        Setback::of_kind(fault.kind, place, fault.message.clone())
    }

    fn of_kind(kind: FaultKind, place: Place, message: String) -> Setback {
        let (status, help) = match kind {
            FaultKind::NotInScope => (Status::IllTyped, "check its spelling and import"),
            FaultKind::Syntax | FaultKind::Type => (Status::IllTyped, "correct it and run again"),
            FaultKind::Unknown => (Status::Unsupported, "move the hole into a function that does without it"),
            FaultKind::Unsupported => (
                Status::Unsupported,
                "move the hole into a function that does without it, or write this another way",
            ),
            FaultKind::Extension => {
                (Status::Unsupported, "move the function to a module without that extension")
            }
            FaultKind::Limit => (Status::Unsupported, "split it into smaller parts"),
        };
        Setback::new(status, place, message, help)
    }

    /// Puts what was being read before the message.
    pub fn within(mut self, subject: &str) -> Setback {
        self.diagnostic.message = format!("in {subject}: {}", self.diagnostic.message);
        self
    }

    pub fn advising(self, help: impl Into<String>) -> Setback {
        Setback { diagnostic: self.diagnostic.with_help(help), ..self }
    }

    /// The module's nth example cannot be evaluated.
    pub fn of_stuck(unit: &Unit, index: usize, check: &Check, stuck: &Stuck) -> Setback {
        let example = example_place(unit, index);
        let quoted = quote_example(unit, index);
        match stuck {
            Stuck::Fault(fault) => {
                let mut setback = Setback::of_fault(unit, &unit.program.fault(*fault), &example);
                if matches!(unit.program.fault(*fault).kind, FaultKind::Unknown | FaultKind::Unsupported) {
                    setback = setback
                        .advising("give examples that do not reach it, or define this part without it");
                }
                let chain = project_chain(unit, check, *fault);
                setback.diagnostic = with_chain(unit, setback.diagnostic, &chain, &quoted);
                if setback.diagnostic.place.range != example.range {
                    setback.diagnostic.related.insert(0, (example, "this example needs it".into()));
                }
                setback
            }
            Stuck::Hole(hole) => {
                let place = unit.locate(unit.program.typed_hole(*hole).place);
                let function = unit.program.signature(unit.program.hole(*hole).owner).name.clone();
                let message = format!("{quoted} needs `{function}`, which still has a hole");
                let help = format!("fill the hole in {} first", place.source.path.display());
                let mut setback = Setback::new(Status::Unsupported, example, message, help);
                setback.diagnostic.related.push((place, "this hole".into()));
                setback
            }
            Stuck::Error(text) => {
                let message = format!("{quoted} raises an exception: {}", shorten(text));
                Setback::new(
                    Status::Contradictory,
                    example,
                    message,
                    "correct the example or the code that it calls",
                )
            }
            Stuck::Limit(limit) => {
                let (status, help) = match limit {
                    Limit::Time => {
                        (Status::Timeout, "look for a loop in the code that it calls, or raise --timeout")
                    }
                    _ => (
                        Status::Unsupported,
                        "look for a loop or an infinite value, or use a smaller example",
                    ),
                };
                Setback::new(status, example, format!("in {quoted}, {limit}"), help)
            }
        }
    }

    /// The code around the holes already rules out the module's nth example.
    pub fn unsatisfiable(unit: &Unit, index: usize, hole: &Place) -> Setback {
        let message = format!("no filling can make {} hold", quote_example(unit, index));
        let help = "correct the example, or the code around the hole";
        let mut setback = Setback::new(Status::Contradictory, example_place(unit, index), message, help);
        setback.diagnostic.related.push((hole.clone(), "the code around this hole rules it out".into()));
        setback
    }

    pub fn timeout(hole: &Place, timeout: Duration, is_hinted: bool) -> Setback {
        let message = format!("no filling was found in {} s", timeout.as_secs_f64());
        Setback::new(
            Status::Timeout,
            hole.clone(),
            message,
            format!("{}, or raise --timeout", narrowing(is_hinted)),
        )
    }

    pub fn of_failure(unit: &Unit, failure: &Failure, searched: &Searched<'_>) -> Setback {
        let Searched { hole, function, is_hinted, .. } = *searched;
        let index = |example: usize| searched.examples.get(example).map_or(0, |(index, _)| *index);
        let (place, quote) = (|n| example_place(unit, index(n)), |n| quote_example(unit, index(n)));
        let pair = |first, second, message: String, help: &str| {
            let mut setback = Setback::new(Status::Contradictory, place(second), message, help);
            setback.diagnostic.related.push((place(first), "the other example".into()));
            setback
        };
        let generic = "correct the example, or give the function a more specific type or a constraint";
        match *failure {
            Failure::Timeout => Setback::timeout(hole, searched.timeout, is_hinted),
            Failure::OutOfMemory => {
                let message = format!("the search grew past the limit of {} MB of memory", MOST_MEMORY >> 20);
                Setback::new(Status::Timeout, hole.clone(), message, narrowing(is_hinted))
            }
            Failure::Exhausted => {
                let (means, help) = match is_hinted {
                    true => (
                        "the functions of the USE line",
                        "add to the USE line or remove it, or check the examples",
                    ),
                    false => ("what is in scope", "check the type and the examples, or define a helper"),
                };
                let message = format!("no filling made from {means} fits the type and the examples");
                Setback::new(Status::Impossible, hole.clone(), message, help)
            }
            Failure::Contradiction(first, second) if first != second => {
                let message =
                    format!("the examples {} and {} contradict each other", quote(first), quote(second));
                pair(first, second, message, "correct or remove one of them")
            }
            Failure::Unsatisfiable(example) | Failure::Contradiction(example, _) => {
                Setback::unsatisfiable(unit, index(example), hole)
            }
            Failure::NotParametric(first, Some(second)) => {
                let (one, other) = (quote(first), quote(second));
                pair(
                    first,
                    second,
                    format!("no function of this polymorphic type gives both {one} and {other}"),
                    generic,
                )
            }
            Failure::NotParametric(example, None) => {
                let message = format!("no function of this polymorphic type gives {}", quote(example));
                Setback::new(Status::Contradictory, place(example), message, generic)
            }
            Failure::Undetermined => {
                let message = "no example reaches this hole, and its type leaves a choice";
                let help = format!("add a comment such as `-- assert {} … == …`", prefix_form(function));
                Setback::new(Status::NoExamples, hole.clone(), message, help)
            }
            Failure::Stuck(example, ref stuck) => match searched.examples.get(example) {
                Some((index, check)) => Setback::of_stuck(unit, *index, check, stuck),
                None => Setback::timeout(hole, searched.timeout, is_hinted),
            },
        }
    }
}

fn narrowing(is_hinted: bool) -> &'static str {
    match is_hinted {
        true => "check that the USE line has all that is needed, write part of the code around the hole",
        false => "name the functions to call in a `-- USE f, g` line, write part of the code around the hole",
    }
}

/// The project's declarations by which a check gets to a fault.
fn project_chain(unit: &Unit, check: &Check, fault: FaultId) -> Vec<GlobalId> {
    let mut graph = Graph::new(&unit.program, Extent::Project);
    let root = graph.root(check.expressions());
    let mut chain = graph.nearest_fault(root, |it| it == fault).map(|(_, chain)| chain).unwrap_or_default();
    // A declaration whose type cannot be inferred fails where it is used.
    chain.extend(unit.program.fault(fault).owner);
    chain.retain(|global| !unit.program.signature(*global).in_library);
    chain
}

fn with_chain(unit: &Unit, mut diagnostic: Diagnostic, chain: &[GlobalId], example: &str) -> Diagnostic {
    let name = |global: &GlobalId| format!("`{}`", unit.program.signature(*global).name);
    let mut names: Vec<String> = chain.iter().map(name).collect();
    names.dedup();
    if names.len() > LONGEST_CHAIN {
        names.splice(LONGEST_CHAIN / 2..names.len() - LONGEST_CHAIN / 2, ["…".to_owned()]);
    }
    if !names.is_empty() {
        diagnostic.message += &format!(" ({example} needs it through {})", names.join(" → "));
    }
    diagnostic
}
