//! Searches for one group's fillings, and keeps those whose text passes the gate.

use std::time::{Duration, Instant};

use super::problem::{Posed, pose};
use super::question::{self, Question};
use super::unrunnable;
use crate::eval::Budget;
use crate::fill::check::{Excerpts, Passed, Rejection, Requirement, gate};
use crate::fill::holes::{Group, Setback, Status, Survey, shorten};
use crate::fill::input::{Diagnostic, Options, Progress};
use crate::lang::{Definitions, GlobalId, Term};
use crate::render::{Fill, Rendering, Style};
use crate::search::{self, Failure, Found, Solution, Statistics, StopReason};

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
}

/// A filling with how it was found and scored.
#[derive(Clone, Debug)]
pub(crate) struct Ranked {
    pub expressions: Vec<String>,
    pub tactics: Vec<&'static str>,
    /// In bits, and their sum.
    pub reasons: Vec<(&'static str, f32)>,
    pub score: f32,
}

pub(in crate::fill) enum Unfilled {
    Postponed,
    /// With the problem's fingerprint, if a search has failed.
    Failed(Box<Setback>, Option<String>),
    /// The same problem has failed in an earlier version of the file.
    AsBefore,
}

pub(in crate::fill) struct Success {
    /// The group's holes that an example really reaches, which are the ones filled.
    pub holes: Vec<usize>,
    /// The best, then the alternatives.
    pub fillings: Vec<Checked>,
    pub question: Option<Question>,
    pub warning: Option<Diagnostic>,
    /// The best filling's cost, if it could have called any function that is in reach.
    pub unhinted_cost: Option<u32>,
}

pub(in crate::fill) struct Checked {
    pub rendering: Rendering,
    pub requirement: Requirement,
    pub passed: Passed,
    pub partial: bool,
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
            .map_err(|it| Unfilled::Failed(Box::new(it), None))?;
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
        let mut outcome = search::solve(&posed.problem);
        let is_ruled_out = matches!(
            outcome.result,
            Err(Failure::Exhausted
                | Failure::Contradiction(..)
                | Failure::Unsatisfiable(_)
                | Failure::NotParametric(..))
        );
        if is_ruled_out && posed.drop_assumptions() {
            let spent = outcome.time;
            outcome = search::solve(&posed.problem);
            outcome.time += spent;
        }
        let functions = posed.problem.vocabularies.iter().map(|it| it.components.len()).max().unwrap_or(0);
        let (found, statistics) = (outcome.result.as_ref().ok(), outcome.statistics);
        let ranking =
            found.filter(|_| options.explains).map(|found| self.ranking(&posed, found)).unwrap_or_default();
        *record = SearchRecord {
            time: outcome.time,
            statistics,
            functions,
            stop: found.map(|it| it.stop),
            ranking,
        };
        options.report(Progress::SearchEnded { place: &first.place });

        let failed = |failure: &Failure| posed.explain_failure(survey, group, options, failure);
        let setback = match outcome.result {
            Ok(found) => match self.write_out(&posed, &found, &gate_budget) {
                Ok(success) => match self.unrunnable_method(&posed, &success.fillings[0].rendering.calls) {
                    Some(setback) => setback,
                    None => return Ok(success),
                },
                Err(Refusal { rejection: Rejection::OutOfTime, .. }) => failed(&Failure::Timeout),
                Err(Refusal { rejection, filling }) => {
                    let filling = filling.map(|text| format!(", `{}`,", shorten(&text))).unwrap_or_default();
                    let message =
                        format!("the filling that was found{filling} fails the final check: {rejection}");
                    let help = "name other functions in a `-- USE f, g` line, or write part of the code around the hole";
                    Setback::new(Status::Unsupported, first.place.clone(), message, help)
                }
            },
            Err(Failure::Timeout) if brief && !budget.is_spent() => return Err(Unfilled::Postponed),
            Err(failure @ (Failure::Timeout | Failure::Exhausted)) => {
                self.unrunnable_method(&posed, &[]).unwrap_or_else(|| failed(&failure))
            }
            Err(failure) => failed(&failure),
        };
        Err(Unfilled::Failed(Box::new(setback), Some(fingerprint)))
    }

    fn ranking(&self, posed: &Posed<'s>, found: &Found) -> Vec<Ranked> {
        let writer = Writer {
            trial: self,
            posed,
            budget: &Budget::default(),
            kept: (0..self.group.holes.len()).collect(),
        };
        let ranked = |solution: &Solution| {
            let Solution { tactics, reasons, score, .. } = solution.clone();
            Some(Ranked {
                expressions: writer.render(solution, Style::Idiomatic).ok()?.expressions,
                tactics,
                reasons,
                score,
            })
        };
        [&found.best].into_iter().chain(&found.runner_up).map_while(ranked).collect()
    }

    /// A `USE` line says what the hole is meant to call, so only without one is that in doubt.
    fn unrunnable_method(&self, posed: &Posed<'s>, calls: &[GlobalId]) -> Option<Setback> {
        (!posed.is_hinted()).then(|| unrunnable::method(self.survey, self.group, calls))?
    }

    fn write_out(&self, posed: &Posed<'s>, found: &Found, budget: &Budget) -> Result<Success, Refusal> {
        let mut writer = Writer { trial: self, posed, budget, kept: (0..self.group.holes.len()).collect() };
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
        let question = found.question.as_ref().and_then(|it| question::spell(self.survey, self.group, it));
        let is_moot = |question: &Question| {
            holes != self.group.holes
                && question::needs_hole(self.survey.unit, &fillings[0].passed.edits, question, budget)
        };
        let question = question.filter(|question| !is_moot(question));
        let warning = self.warning(posed, holes[0], &fillings[0]);
        let unhinted_cost = (!posed.is_hinted()).then_some(solution.cost);
        Ok(Success { holes, fillings, question, warning, unhinted_cost })
    }

    /// What the user should know about a filling, on one line.
    fn warning(&self, posed: &Posed<'s>, hole: usize, filling: &Checked) -> Option<Diagnostic> {
        let here = |message: String| Diagnostic::warning(self.survey.holes[hole].place.clone(), message);
        let is_asked_to_throw =
            posed.problem.examples.iter().any(|example| example.check.expects_exception());
        let partial = (filling.partial && !is_asked_to_throw).then(|| {
            here("this filling is partial: it raises an exception on some inputs".into())
                .with_help("add an example for the missing case, or return a `Maybe`")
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

struct Refusal {
    rejection: Rejection,
    filling: Option<String>,
}

struct Writer<'a, 's> {
    trial: &'a Trial<'a, 's>,
    posed: &'a Posed<'s>,
    budget: &'a Budget,
    /// The positions in the group of the holes to fill.
    kept: Vec<usize>,
}

impl Writer<'_, '_> {
    /// The first style that passes with no defaulted type, or else the first that passes.
    fn check(&self, solution: &Solution) -> Result<Checked, Refusal> {
        let (mut passed, mut refusals) = (Vec::new(), Vec::new());
        for style in Style::ALL {
            match self.check_style(solution, style) {
                Ok(checked) if !checked.passed.defaults => return Ok(checked),
                Ok(checked) => passed.push(checked),
                Err(refusal @ Refusal { rejection: Rejection::OutOfTime, .. }) => return Err(refusal),
                Err(refusal) => refusals.push(refusal),
            }
        }
        passed.into_iter().next().ok_or_else(|| refusals.swap_remove(0))
    }

    /// The text may be total where the term is not, as `drop 1` is in place of `tail`.
    fn may_still_throw(&self, solution: &Solution, rendering: &Rendering) -> bool {
        let program = &self.trial.survey.unit.program;
        let is_replaced = &mut |term: &Term| matches!(term, Term::Global(it) if search::is_partial(*it, program) && !rendering.calls.contains(it));
        let may_throw = |&global: &GlobalId| {
            let signature = program.signature(global);
            !signature.in_library || &*signature.name == "error" || search::is_partial(global, program)
        };
        !solution.terms.iter().any(|term| term.any(is_replaced)) || rendering.calls.iter().any(may_throw)
    }

    fn render(&self, solution: &Solution, style: Style) -> Result<Rendering, Refusal> {
        let Trial { survey, group, .. } = *self.trial;
        let problem = &self.posed.problem;
        let hole = |position: usize| &survey.holes[group.holes[position]];
        let exception = self.posed.exception();
        let fills = self.kept.iter().map(|&position| Fill {
            span: hole(position).span,
            hole: problem.holes[position],
            term: &solution.terms[position],
            hinted: problem.vocabularies[position].is_hinted(),
            forbidden: &problem.vocabularies[position].forbidden,
            exception: exception.as_deref(),
        });
        let rendering = survey.unit.target().render(&fills.collect::<Vec<_>>(), style);
        rendering.map_err(|it| Refusal { rejection: Rejection::Wrong(it.to_string()), filling: None })
    }

    fn check_style(&self, solution: &Solution, style: Style) -> Result<Checked, Refusal> {
        let Trial { survey, group, .. } = *self.trial;
        let hole = |position: usize| &survey.holes[group.holes[position]];
        let rendering = self.render(solution, style)?;
        let requirement = Requirement {
            holes: self.kept.iter().map(|&position| hole(position).written).collect(),
            examples: group.examples.iter().map(|&example| survey.examples[example].index).collect(),
        };
        let edits = survey.unit.edits(&[&rendering]);
        match gate::check_one(survey.unit, self.trial.excerpts, edits, &requirement, self.budget) {
            Ok(passed) => {
                let partial = solution.partial && self.may_still_throw(solution, &rendering);
                Ok(Checked { rendering, requirement, passed, partial })
            }
            Err(rejection) => {
                Err(Refusal { rejection, filling: Some(rendering.expressions.join("` and `")) })
            }
        }
    }
}
