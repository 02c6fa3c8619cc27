//! What the rounds have found so far, kept in terms of the file as it was read.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::claims;
use super::combine::side_by_side;
use super::outcome::{Filling, Hole, Report, Suggestion};
use crate::fill::check::{EarlierHoles, Excerpts, Requirement, gate};
use crate::fill::holes::{Group, Setback, Status, Survey, SurveyedHole, words};
use crate::fill::input::{Diagnostic, History, Options, Parsed, Place, Source, Unit, edits};
use crate::fill::solve::{Checked, Left, Question, SearchRecord, Success};
use crate::lang::Name;
use crate::render::Edit;
use crate::search::{Confidence, StopReason};

/// A group that has used up its time still gets this part of it when a new function comes within reach.
const RETRY_SHARE: u32 = 20;

#[derive(Default)]
struct Account {
    spent: Duration,
    record: SearchRecord,
    failed_at: Option<String>,
    hopeless: Option<Setback>,
    hole: Option<Hole>,
}

/// What it takes to move a later round's fillings onto the file as it was read.
struct Earlier<'a> {
    original: &'a Unit,
    excerpts: Option<Excerpts<'a>>,
    /// How many suggestions the earlier rounds made.
    count: usize,
    /// Those that fill each function.
    by_function: FxHashMap<Name, Vec<usize>>,
}

/// Its methods take the indices of written holes in the current version.
pub(in crate::fill) struct Ledger {
    original: Arc<Parsed>,
    pub current: Arc<Source>,
    /// From the original to the current version.
    history: History,
    /// The original index of each current hole.
    origins: Vec<Option<usize>>,
    /// By original index.
    accounts: BTreeMap<usize, Account>,
    /// Their `holes` are original indices until the report is made.
    suggestions: Vec<Suggestion>,
    timeout: Duration,
    only_at: Option<usize>,
}

impl Ledger {
    pub fn new(unit: &Unit, options: &Options) -> Ledger {
        Ledger {
            original: unit.parsed.clone(),
            current: unit.source().clone(),
            history: History::default(),
            origins: (0..unit.module().holes.len()).map(Some).collect(),
            accounts: BTreeMap::new(),
            suggestions: Vec::new(),
            timeout: options.timeout_in(&unit.settings),
            only_at: options.only_at,
        }
    }

    fn account(&self, written: usize) -> Option<&Account> {
        self.accounts.get(&self.origins[written]?)
    }

    fn update(&mut self, written: &[usize], mut change: impl FnMut(&mut Account)) {
        for origin in written.iter().filter_map(|&hole| self.origins[hole]) {
            change(self.accounts.entry(origin).or_default());
        }
    }

    pub fn is_wanted(&self, written: usize) -> bool {
        self.origins[written].is_some_and(|origin| {
            let span = self.original.module.holes[origin].span.range();
            self.only_at.is_none_or(|offset| (span.start..=span.end).contains(&offset))
        })
    }

    /// What is left of the timeout for these holes.
    pub fn allowance(&self, written: &[usize]) -> Duration {
        let spent = written.iter().filter_map(|&hole| self.account(hole)).map(|account| account.spent).max();
        self.timeout.saturating_sub(spent.unwrap_or_default()).max(self.timeout / RETRY_SHARE)
    }

    pub fn charge(&mut self, written: &[usize], time: Duration) {
        self.update(written, |account| account.spent += time);
    }

    /// Times add up over the searches for a hole. The counts are those of the last one.
    pub fn add_search(&mut self, written: &[usize], record: SearchRecord) {
        if !record.time.is_zero() {
            self.update(written, |account| {
                account.record = SearchRecord { time: account.record.time + record.time, ..record.clone() }
            });
        }
    }

    pub fn failed_before(&self, written: &[usize]) -> Option<&str> {
        self.account(*written.first()?)?.failed_at.as_deref()
    }

    pub fn hopeless(&self, written: usize) -> Option<&Setback> {
        self.account(written)?.hopeless.as_ref()
    }

    pub fn fail(&mut self, survey: &Survey<'_>, group: &Group, left: &Left) {
        let Left { setback, fingerprint, guesses, question } = left;
        for &index in &group.holes {
            let hole = &survey.holes[index];
            let Setback { status, diagnostic } = hole.setback.as_ref().unwrap_or(setback);
            let setback = Setback { status: *status, diagnostic: self.diagnostic_as_read(diagnostic) };
            let reported = self.reported_hole(survey, hole, setback.status, Some(setback.diagnostic.clone()));
            let reported = reported.map(|it| Hole {
                confidence: (setback.status == Status::Uncertain).then_some(Confidence::Guess),
                guess: guesses.iter().find(|guess| guess.0 == index).map(|guess| guess.1.clone()),
                next: question.as_ref().map(|it| self.question_as_read(it)),
                ..it
            });
            self.update(&[hole.written], |account| {
                account.failed_at.clone_from(fingerprint);
                account.hopeless = account.hopeless.take().or(group.is_hopeless.then(|| setback.clone()));
                account.hole = reported.clone().filter(|_| group.is_hole(survey, index));
            });
        }
    }

    /// Records a round's fillings and moves on to the edited file.
    pub fn succeed(
        &mut self,
        survey: &Survey<'_>,
        filled: Vec<(&Group, Success)>,
        edits: &[Edit],
        earlier_holes: &EarlierHoles,
        options: &Options,
    ) {
        let original =
            (!self.history.edits.is_empty()).then(|| survey.unit.with(self.original.clone(), false));
        let earlier = original.as_ref().map(|original| self.earlier(original));
        for (group, mut success) in filled {
            let as_read = |checked| self.filling(survey, checked, earlier.as_ref(), options);
            let fillings = success.fillings.drain(..).map(as_read).collect();
            self.suggest(survey, group, success, fillings);
        }
        self.history = History::new(edits::compose(&self.history.edits, &self.current.text, edits));
        self.origins = earlier_holes.iter().map(|earlier| self.origins[(*earlier)?]).collect();
        self.current = self.current.edited(edits);
    }

    fn earlier<'a>(&self, original: &'a Unit) -> Earlier<'a> {
        let mut by_function: FxHashMap<Name, Vec<usize>> = FxHashMap::default();
        for (index, suggestion) in self.suggestions.iter().enumerate() {
            let functions = suggestion
                .holes
                .iter()
                .filter_map(|&origin| original.module().holes[origin].function.clone());
            functions.for_each(|function| by_function.entry(function).or_default().push(index));
        }
        Earlier { original, excerpts: Excerpts::new(original), count: self.suggestions.len(), by_function }
    }

    /// Moves a filling onto the file as it was read. One from a later round brings along those of the
    /// `earlier` suggestions that its function calls or, if that is not enough, all of them.
    fn filling(
        &self,
        survey: &Survey<'_>,
        checked: Checked,
        earlier: Option<&Earlier<'_>>,
        options: &Options,
    ) -> Filling {
        let partial = checked.is_partial();
        let Checked { rendering, requirement, passed, .. } = checked;
        let mut filling = Filling {
            expressions: rendering.expressions.clone(),
            edits: Vec::new(),
            partial,
            requirement,
            rendering: None,
        };
        let Some(Earlier { original, excerpts, count, by_function }) = earlier else {
            return Filling { edits: passed.edits, rendering: Some(rendering), ..filling };
        };
        let written = filling.expressions.iter().flat_map(|text| words(text.as_bytes()));
        let callees = survey.mentions.callees(written);
        let names = callees.iter().flat_map(|&it| &survey.mentions.bindings[it].names);
        let earlier = &self.suggestions[..*count];
        let called =
            names.filter_map(|name| by_function.get(name)).flatten().map(|&it| &earlier[it].fillings[0]);

        filling.requirement.holes =
            filling.requirement.holes.iter().filter_map(|&hole| self.origins[hole]).collect();
        let alone = self.edits_as_read(&passed.edits).and_then(|edits| {
            let moved = Filling { edits, ..filling.clone() };
            let mut parts: Vec<&Filling> = called.collect();
            parts.push(&moved);
            let requirement = Requirement::of_all(parts.iter().map(|part| &part.requirement));
            let budget = options.budget(self.timeout / RETRY_SHARE);
            Some((
                gate::check_one(original, excerpts.as_ref(), side_by_side(&parts), &requirement, &budget)
                    .ok()?
                    .edits,
                requirement,
            ))
        });
        let (edits, requirement) = alone.unwrap_or_else(|| {
            let requirements =
                earlier.iter().map(|it| &it.fillings[0].requirement).chain([&filling.requirement]);
            (
                edits::compose(&self.history.edits, &self.current.text, &passed.edits),
                Requirement::of_all(requirements),
            )
        });
        Filling { edits, requirement, ..filling }
    }

    /// `None` if they touch what an earlier round wrote.
    fn edits_as_read(&self, edits: &[Edit]) -> Option<Vec<Edit>> {
        let moved = edits.iter().map(|edit| {
            let range = self.history.range_before(&edit.range);
            let is_same =
                self.original.source.text.get(range.clone()) == self.current.text.get(edit.range.clone());
            is_same.then(|| Edit { range, text: edit.text.clone() })
        });
        moved.collect()
    }

    fn suggest(&mut self, survey: &Survey<'_>, group: &Group, success: Success, fillings: Vec<Filling>) {
        let Success { holes, confidence, question, warning, .. } = success;
        let next = question.map(|question| self.question_as_read(&question));
        let written: Vec<usize> = group.holes.iter().map(|&hole| survey.holes[hole].written).collect();
        self.update(&written, |account| (account.hole, account.failed_at) = (None, None));

        let warning = warning.map(|warning| self.diagnostic_as_read(&warning));
        for (&hole, expression) in holes.iter().zip(&fillings[0].expressions) {
            let hole = &survey.holes[hole];
            let reported = self.reported_hole(survey, hole, Status::Filled, warning.clone());
            let (filling, suggestion) = (Some(expression.clone()), Some(self.suggestions.len()));
            let mut reported = reported.map(|it| Hole {
                filling,
                suggestion,
                confidence: Some(confidence),
                next: next.clone(),
                ..it
            });
            self.update(&[hole.written], |account| account.hole = reported.take());
        }

        let mut claims: Vec<_> =
            group.examples.iter().map(|&it| claims::claim(survey.unit, &survey.examples[it])).collect();
        claims.iter_mut().for_each(|claim| claim.place = self.place_as_read(&claim.place));
        let question = next.as_ref().and_then(Question::between_rivals);
        let holes = holes.iter().filter_map(|&hole| self.origins[survey.holes[hole].written]).collect();
        self.suggestions.push(Suggestion { holes, fillings, question, claims });
    }

    fn reported_hole(
        &self,
        survey: &Survey<'_>,
        hole: &SurveyedHole,
        status: Status,
        diagnostic: Option<Diagnostic>,
    ) -> Option<Hole> {
        let span = self.original.module.holes[self.origins[hole.written]?].span;
        Some(Hole {
            place: self.original.source.place(span.range()),
            function: hole.function.clone(),
            ty: survey.type_of(hole),
            status,
            filling: None,
            confidence: None,
            guess: None,
            next: None,
            suggestion: None,
            diagnostic,
            search_time: Duration::ZERO,
            candidates: 0,
            cut_short: false,
            record: SearchRecord::default(),
        })
    }

    fn place_as_read(&self, place: &Place) -> Place {
        match Arc::ptr_eq(&place.source, &self.current) {
            true => self.original.source.place(self.history.range_before(&place.range)),
            false => place.clone(),
        }
    }

    fn question_as_read(&self, question: &Question) -> Question {
        Question { after: self.place_as_read(&question.after), ..question.clone() }
    }

    fn diagnostic_as_read(&self, diagnostic: &Diagnostic) -> Diagnostic {
        let mut moved = diagnostic.clone();
        let places = moved.related.iter_mut().map(|(place, _)| place).chain([&mut moved.place]);
        places.for_each(|place| *place = self.place_as_read(place));
        moved
    }

    pub fn into_report(self) -> Report {
        let holes = self.accounts.into_iter().filter_map(|(origin, Account { hole, record, .. })| {
            let (search_time, candidates) = (record.time, record.statistics.candidates);
            let cut_short = record.stop == Some(StopReason::Time) && hole.as_ref()?.confidence.is_some();
            Some((origin, Hole { search_time, candidates, cut_short, record, ..hole? }))
        });
        let (origins, mut holes): (Vec<usize>, Vec<Hole>) = holes.unzip();
        let mut suggestions = self.suggestions;
        for hole in suggestions.iter_mut().flat_map(|suggestion| &mut suggestion.holes) {
            *hole = origins.partition_point(|origin| origin < hole);
        }
        suggestions.sort_by_key(|suggestion| suggestion.holes.first().copied());
        for (index, suggestion) in suggestions.iter().enumerate() {
            suggestion.holes.iter().for_each(|&hole| holes[hole].suggestion = Some(index));
        }
        Report { holes, suggestions, edits: self.history.edits, ..Report::empty(&self.original.source) }
    }
}
