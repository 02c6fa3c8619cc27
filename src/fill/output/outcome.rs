//! What `fill` answers for one file.

use std::sync::Arc;
use std::time::Duration;

use crate::fill::check::Requirement;
use crate::fill::holes::Status;
use crate::fill::input::{Diagnostic, Place, Source, apply};
use crate::fill::solve::{Question, SearchRecord};
use crate::lang::Printout;
use crate::render::{Edit, Rendering};
use crate::search::Confidence;

/// All offsets are into `source`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    pub source: Arc<Source>,
    /// In the order of the text.
    pub holes: Vec<Hole>,
    /// One for each group of holes that was filled, in the order of the text.
    pub suggestions: Vec<Suggestion>,
    /// The best filling of every suggestion at once, checked as a whole.
    pub edits: Vec<Edit>,
    /// Why the file as a whole was refused, as when it is past a limit or in UTF-16.
    pub errors: Vec<Diagnostic>,
}

impl Report {
    /// The file with `edits` made.
    pub fn filled_text(&self) -> Vec<u8> {
        apply(&self.source.text, &self.edits)
    }

    pub(in crate::fill) fn refused(source: &Arc<Source>, error: Diagnostic) -> Report {
        Report { errors: vec![error], ..Report::empty(source) }
    }

    pub(crate) fn empty(source: &Arc<Source>) -> Report {
        let source = source.clone();
        Report { source, holes: Vec::new(), suggestions: Vec::new(), edits: Vec::new(), errors: Vec::new() }
    }
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Hole {
    pub place: Place,
    /// The top-level function or instance method that holds it.
    pub function: String,
    /// `None` if the code around it cannot be typed.
    pub ty: Option<String>,
    pub status: Status,
    /// The best filling, as an expression.
    pub filling: Option<String>,
    /// That of its filling, or of its guess.
    pub confidence: Option<Confidence>,
    /// The filling that is withheld, if it is [`Status::Uncertain`].
    pub guess: Option<String>,
    /// Its index in [`Report::suggestions`], if it is filled.
    pub suggestion: Option<usize>,
    /// Why it is left, or a warning that its filling is partial. Holes of one group share it.
    pub diagnostic: Option<Diagnostic>,
    /// The time that the search for its group took.
    pub search_time: Duration,
    /// How many terms and sketches that search tried.
    pub candidates: u64,
    /// The clock ended the search with this filling in hand, so another run may give another.
    pub cut_short: bool,
    /// The call whose answer would help most. Holes of one group share it.
    pub(crate) next: Option<Question>,
    pub(in crate::fill) record: SearchRecord,
}

impl Hole {
    /// The call whose answer would help most, as text that can be pasted into an example.
    pub fn next_example(&self) -> Option<&str> {
        self.next.as_ref().map(|question| question.call.as_str())
    }

    /// The same with its answers, where it is worth a person's time.
    pub(crate) fn doubtful_call(&self) -> Option<&Question> {
        self.next.as_ref().filter(|it| it.has_close_rival || self.confidence != Some(Confidence::Sure))
    }

    /// The diagnostic on one line, with its place if that is not the hole's.
    pub fn message(&self) -> Option<String> {
        let diagnostic = self.diagnostic.as_ref()?;
        let Place { source, range } = &diagnostic.place;
        let is_here = source.path == self.place.source.path && *range == self.place.range;
        Some(if is_here { diagnostic.to_string() } else { format!("{}: {diagnostic}", diagnostic.place) })
    }
}

/// The fillings for one group of holes that share examples.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Suggestion {
    /// Indices in [`Report::holes`].
    pub holes: Vec<usize>,
    /// The best, then the alternatives. Never empty.
    pub fillings: Vec<Filling>,
    pub question: Option<Question>,
    /// The examples that the fillings meet.
    pub(crate) claims: Vec<Claim>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Filling {
    /// One expression for each of [`Suggestion::holes`].
    pub expressions: Vec<String>,
    /// All that this filling needs, imports included, to be applied on its own. Where it calls a function
    /// that was filled before it, that function's filling is among them.
    /// The edits of two suggestions may overlap.
    pub edits: Vec<Edit>,
    /// It raises an exception on some input that the examples do not cover.
    pub partial: bool,
    pub(in crate::fill) requirement: Requirement,
    /// `None` if it was rendered for a later version of the file.
    pub(in crate::fill) rendering: Option<Rendering>,
}

/// An example as Haskell text, for GHC to run.
#[derive(Clone, Debug)]
pub(crate) struct Claim {
    pub place: Place,
    /// The earlier lines of a doctest that it needs, as they are typed at GHCi's prompt.
    pub scene: Vec<String>,
    pub kind: ClaimKind,
}

#[derive(Clone, Debug)]
pub(crate) enum ClaimKind {
    /// With no `Eq` for the type, the two are equal by structure.
    Equal {
        actual: String,
        expected: String,
        has_eq: bool,
    },
    Holds(String),
    Prints {
        expression: String,
        expected: Printout,
    },
    Throws(String),
    /// A property takes QuickCheck, which the project need not have, and GHCi can't see a local function.
    OutOfReach,
}
