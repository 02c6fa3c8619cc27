//! Searches for one group's fillings, and keeps those whose text passes the gate.

use std::time::{Duration, Instant};

use super::problem::{Posed, pose};
use super::question::{Asker, Question, Totality};
use super::reasons::{self, Ranked, Reasons};
use super::unrunnable;
use super::writer::{Checked, Refusal, Writer};
use crate::eval::Budget;
use crate::fill::check::{Excerpts, Rejection};
use crate::fill::holes::{Group, Setback, Status, Survey, shorten};
use crate::fill::input::{Diagnostic, Options, Progress};
use crate::lang::GlobalId;
use crate::search::{self, Confidence, Failure, Found, Outcome, Statistics, StopReason};

/// How long the gate may go on past a group's deadline, since the search may have used all of the time.
const GATE_GRACE: Duration = Duration::from_millis(80);

/// How hard a group is tried. A harder try comes only when the easier ones fill nothing in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::fill) enum Pace {
    /// A search with no `USE` line soon gives up: it may do better with the functions that others fill.
    Brief,
    /// A group still waits for the holes in the functions that its `USE` line lists.
    Full,
    Regardless,
}

pub(in crate::fill) struct Attempt {
    pub result: Result<Success, Unfilled>,
    pub record: SearchRecord,
    /// With the type checking and the gate.
    pub spent: Duration,
}

/// What the search for a group took.
#[derive(Clone, Debug, Default)]
pub(crate) struct SearchRecord {
    pub(in crate::fill) time: Duration,
    pub(in crate::fill) statistics: Statistics,
    /// How many functions the search could call.
    pub(in crate::fill) functions: usize,
    /// If it found a filling.
    pub(in crate::fill) stop: Option<StopReason>,
    /// The filling that won, then the best that behaves differently. Only for `explain`.
    pub(in crate::fill) ranking: Vec<Ranked>,
    /// The chance that the first is wrong, and the bits that go into its odds. Only for `explain`.
    pub(in crate::fill) doubt: Option<(f32, Reasons)>,
}

pub(in crate::fill) enum Unfilled {
    Postponed,
    Failed(Box<Left>),
    /// The same problem has failed in an earlier version of the file.
    AsBefore,
}

/// Why a group is left, and what may come of it all the same.
pub(in crate::fill) struct Left {
    pub setback: Setback,
    /// The problem's, if it has been searched.
    pub fingerprint: Option<String>,
    /// For each hole that a withheld filling is for.
    pub guesses: Vec<(usize, String)>,
    pub question: Option<Question>,
}

impl From<Setback> for Left {
    fn from(setback: Setback) -> Left {
        Left { setback, fingerprint: None, guesses: Vec::new(), question: None }
    }
}

pub(in crate::fill) struct Success {
    /// The group's holes that an example really reaches, which are the ones filled.
    pub holes: Vec<usize>,
    /// The best, then the alternatives.
    pub fillings: Vec<Checked>,
    pub confidence: Confidence,
    pub question: Option<Question>,
    pub warning: Option<Diagnostic>,
    /// The best filling's cost, if it could have called any function that is in reach.
    pub unhinted_cost: Option<u32>,
}

pub(in crate::fill) struct Trial<'a, 's> {
    pub survey: &'a Survey<'s>,
    pub excerpts: Option<&'a Excerpts<'s>>,
    pub group: &'a Group,
    pub options: &'a Options,
    pub pace: Pace,
    pub allowance: Duration,
    /// The fingerprint of the last problem that these holes failed at.
    pub failed_before: Option<&'a str>,
}

impl<'s> Trial<'_, 's> {
    pub fn run(&self) -> Attempt {
        let started = Instant::now();
        let mut record = SearchRecord::default();
        let result = self.search(&mut record);
        Attempt { result, record, spent: started.elapsed() }
    }

    fn search(&self, record: &mut SearchRecord) -> Result<Success, Unfilled> {
        let Trial { survey, group, options, pace, .. } = *self;
        let budget = options.budget(self.allowance);
        let gate_budget = options.budget(self.allowance + GATE_GRACE.max(self.allowance / 16));
        let mut posed = pose(survey, group, options, budget.clone())
            .map_err(|it| Unfilled::Failed(Box::new(it.into())))?;
        let fingerprint = posed.fingerprint(survey, group);
        if self.failed_before == Some(&fingerprint) {
            return Err(Unfilled::AsBefore);
        }
        if pace < Pace::Regardless && !posed.awaited.is_empty() {
            return Err(Unfilled::Postponed);
        }
        let brief = pace == Pace::Brief && !posed.is_hinted();
        posed.problem.settings.brief = brief;
        posed.elaborate();

        let first = group.lead(survey);
        options.report(Progress::SearchStarted { place: &first.place, function: &first.function });
        let Outcome { result, smaller, statistics, mut time } = solve(&mut posed);
        let result = result.map(|found| self.write_or_linger(&mut posed, found, &mut time, &gate_budget));
        let functions = posed.problem.vocabularies.iter().map(|it| it.components.len()).max().unwrap_or(0);
        let found = result.as_ref().ok().map(|it| &it.0);
        let explained = found.filter(|_| options.explains);
        *record = SearchRecord {
            time,
            statistics,
            functions,
            stop: found.map(|it| it.stop),
            ranking: explained
                .map(|found| reasons::ranking(&self.writer(&posed, &gate_budget), found))
                .unwrap_or_default(),
            doubt: explained
                .map(|found| (found.doubt.chance, reasons::in_words(survey.unit, &found.doubt.reasons))),
        };
        options.report(Progress::SearchEnded { place: &first.place });

        let left = match result {
            Ok((found, Ok(success))) => {
                match self.unrunnable_method(&posed, &success.fillings[0].rendering.calls) {
                    Some(setback) => Left::from(setback),
                    None if success.confidence > Confidence::Guess || options.guess => return Ok(success),
                    None => self.withhold(success, &found),
                }
            }
            Ok((_, Err(refusal))) => self.refused(&posed, refusal).into(),
            Err(Failure::Timeout) if brief && !budget.is_spent() => return Err(Unfilled::Postponed),
            Err(failure) => self.not_found(&posed, &failure, &smaller, &gate_budget),
        };
        Err(Unfilled::Failed(Box::new(Left { fingerprint: Some(fingerprint), ..left })))
    }

    /// A search that ends at once has found no other way to write what the gate refuses, so it is run again for longer.
    fn write_or_linger(
        &self,
        posed: &mut Posed<'s>,
        found: Found,
        time: &mut Duration,
        budget: &Budget,
    ) -> (Found, Result<Success, Refusal>) {
        let written = self.write_out(posed, &found, budget);
        if matches!(written, Err(Refusal { rejection: Rejection::Wrong(_), .. })) {
            posed.problem.settings.lingers = true;
            let longer = search::solve(&posed.problem);
            *time += longer.time;
            if let Ok(other) = longer.result
                && let Ok(success) = self.write_out(posed, &other, budget)
            {
                return (other, Ok(success));
            }
        }
        (found, written)
    }

    fn refused(&self, posed: &Posed<'s>, Refusal { rejection, filling }: Refusal) -> Setback {
        let Trial { survey, group, options, .. } = *self;
        if matches!(rejection, Rejection::OutOfTime) {
            return posed.explain_failure(survey, group, options, &Failure::Timeout);
        }
        let filling = filling.map(|text| format!(", `{}`,", shorten(&text))).unwrap_or_default();
        let message = format!("the filling that was found{filling} fails the final check: {rejection}");
        let help = "name other functions in a `-- USE f, g` line, or write part of the code around the hole";
        Setback::new(Status::Unsupported, group.lead(survey).place.clone(), message, help)
    }

    /// A timeout comes with the first of the `smaller` calls that can be written.
    fn not_found(
        &self,
        posed: &Posed<'s>,
        failure: &Failure,
        smaller: &[search::Question],
        budget: &Budget,
    ) -> Left {
        let Trial { survey, group, options, .. } = *self;
        let has_searched = matches!(failure, Failure::Timeout | Failure::Exhausted);
        let unrunnable = has_searched.then(|| self.unrunnable_method(posed, &[])).flatten();
        let setback = unrunnable.unwrap_or_else(|| posed.explain_failure(survey, group, options, failure));
        let asker = Asker::new(survey, group, &[], budget);
        let mut calls = smaller.iter().filter(|_| setback.status == Status::Timeout);
        let Some(question) = calls.find_map(|call| asker.ask(call)) else { return setback.into() };
        let help = setback.diagnostic.help.clone().unwrap_or_default();
        let help = format!("{help}; a smaller example may help, such as one for `{}`", question.call);
        Left { question: Some(question), ..setback.advising(help).into() }
    }

    fn withhold(&self, Success { holes, mut fillings, question, .. }: Success, found: &Found) -> Left {
        let (guesses, hole) =
            (fillings.swap_remove(0).rendering.expressions, self.survey.holes[holes[0]].place.clone());
        let setback = reasons::uncertain(self.survey.unit, hole, &guesses, &found.doubt, question.as_ref());
        Left { guesses: holes.into_iter().zip(guesses).collect(), question, ..setback.into() }
    }

    /// For all holes of the group.
    fn writer<'w>(&'w self, posed: &'w Posed<'s>, budget: &'w Budget) -> Writer<'w, 's> {
        let Trial { survey, excerpts, group, .. } = *self;
        Writer { survey, excerpts, group, posed, budget, kept: (0..group.holes.len()).collect() }
    }

    /// A `USE` line says what the hole is meant to call, so only without one is that in doubt.
    fn unrunnable_method(&self, posed: &Posed<'s>, calls: &[GlobalId]) -> Option<Setback> {
        (!posed.is_hinted()).then(|| unrunnable::method(self.survey, self.group, calls))?
    }

    fn write_out(&self, posed: &Posed<'s>, found: &Found, budget: &Budget) -> Result<Success, Refusal> {
        let mut writer = self.writer(posed, budget);
        let mut chosen = writer.check(&found.best).map(|checked| (&found.best, checked));
        for solution in &found.equivalents {
            chosen =
                chosen.or_else(|first| writer.check(solution).map(|it| (solution, it)).map_err(|_| first));
        }
        let (solution, mut best) = chosen?;

        // A hole without which the examples still hold has none, and what stands in it is arbitrary.
        for (position, hole) in self.group.holes.iter().enumerate() {
            if writer.kept.len() > 1 && !self.group.reached.contains(hole) {
                let kept = writer.kept.iter().copied().filter(|it| *it != position).collect();
                let without = Writer { kept, ..writer };
                match without.check(solution) {
                    Ok(checked) => (writer, best) = (without, checked),
                    Err(refusal @ Refusal { rejection: Rejection::OutOfTime, .. }) => return Err(refusal),
                    Err(_) => {}
                }
            }
        }

        let mut fillings = vec![best];
        for checked in found.alternatives.iter().filter_map(|solution| writer.check(solution).ok()) {
            if fillings.iter().all(|known| known.passed.edits != checked.passed.edits) {
                fillings.push(checked);
            }
        }
        let holes: Vec<usize> = writer.kept.iter().map(|&position| self.group.holes[position]).collect();
        let asker = Asker::new(self.survey, self.group, &fillings[0].passed.edits, budget);
        let is_moot = |question: &Question| holes != self.group.holes && asker.needs_hole(&question.call);
        let confidence = found.doubt.confidence();
        let question = (found.questions.iter().filter_map(|it| asker.ask(it)).find(|it| !is_moot(it)))
            .or_else(|| (confidence < Confidence::Sure).then(|| asker.ask_otherwise())?);
        let warning = self.warning(posed, holes[0], &fillings[0]);
        let unhinted_cost = (!posed.is_hinted()).then_some(solution.cost);
        Ok(Success { holes, fillings, confidence, question, warning, unhinted_cost })
    }

    /// What the user should know about a filling, on one line.
    fn warning(&self, posed: &Posed<'s>, hole: usize, filling: &Checked) -> Option<Diagnostic> {
        let here = |message: String| Diagnostic::warning(self.survey.holes[hole].place.clone(), message);
        let is_asked_to_throw =
            posed.problem.examples.iter().any(|example| example.check.expects_exception());
        let partial = (filling.is_partial() && !is_asked_to_throw).then(|| {
            let case = match &filling.totality {
                Totality::ThrowsOn(call) => format!("`{call}`, which throws"),
                _ => "the missing case".into(),
            };
            here("this filling is partial: it raises an exception on some inputs".into())
                .with_help(format!("add an example for {case}, or return a `Maybe`"))
        });
        let unsigned = self.survey.unsigned_export(hole).map(|function| {
            here(format!("`{function}` has no signature, so this filling may give it a narrower type than other modules need"))
                .with_help("add a signature, or build the project afterwards")
        });
        let warnings = [partial, self.group.warning.clone(), posed.awaited_helper().map(here), unsigned];
        let warning =
            warnings.into_iter().flatten().reduce(|first, next| first.with_related(next.place, next.message));
        // A program that reads only the message must learn of these too.
        filling.rendering.caveats.iter().fold(warning, |warning, caveat| match warning {
            Some(it) => Some(Diagnostic { message: format!("{}; {caveat}", it.message), ..it }),
            None => Some(here(caveat.clone())),
        })
    }
}

/// Once more without what was only assumed, if that rules out every filling.
fn solve(posed: &mut Posed<'_>) -> Outcome {
    let first = search::solve(&posed.problem);
    let is_ruled_out = matches!(
        first.result,
        Err(Failure::Exhausted
            | Failure::Contradiction(..)
            | Failure::Unsatisfiable(_)
            | Failure::NotParametric(..))
    );
    if !is_ruled_out || !posed.drop_assumptions() {
        return first;
    }
    let second = search::solve(&posed.problem);
    Outcome { time: first.time + second.time, ..second }
}
