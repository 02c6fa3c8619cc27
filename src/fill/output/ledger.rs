//! What the rounds have found so far, kept in terms of the file as it was read.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::claims;
use super::combine::side_by_side;
use super::outcome::{Filling, Hole, Report, Suggestion};
use crate::fill::check::{EarlierSites, Excerpts, Goal, gate};
use crate::fill::holes::{Group, Setback, Spot, Status, Survey, words};
use crate::fill::input::{Diagnostic, History, Options, Parsed, Place, Source, Unit, edits};
use crate::fill::solve::{Checked, Effort, Success};
use crate::lang::Name;
use crate::render::Edit;

/// A group that has used up its time still gets this part of it when a new function comes within reach.
const RETRY_SHARE: u32 = 20;

#[derive(Default)]
struct Account {
    spent: Duration,
    effort: Effort,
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

/// Its methods take the indices of hole sites in the current version.
pub(in crate::fill) struct Ledger {
    original: Arc<Parsed>,
    pub current: Arc<Source>,
    /// From the original to the current version.
    history: History,
    /// The original index of each current site.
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

    fn account(&self, site: usize) -> Option<&Account> {
        self.accounts.get(&self.origins[site]?)
    }

    fn update(&mut self, sites: &[usize], mut change: impl FnMut(&mut Account)) {
        for origin in sites.iter().filter_map(|&site| self.origins[site]) {
            change(self.accounts.entry(origin).or_default());
        }
    }

    pub fn is_wanted(&self, site: usize) -> bool {
        self.origins[site].is_some_and(|origin| {
            let span = self.original.module.holes[origin].span.range();
            self.only_at.is_none_or(|offset| (span.start..=span.end).contains(&offset))
        })
    }

    /// What is left of the timeout for these holes.
    pub fn allowance(&self, sites: &[usize]) -> Duration {
        let spent = sites.iter().filter_map(|&site| self.account(site)).map(|account| account.spent).max();
        self.timeout.saturating_sub(spent.unwrap_or_default()).max(self.timeout / RETRY_SHARE)
    }

    pub fn charge(&mut self, sites: &[usize], time: Duration) {
        self.update(sites, |account| account.spent += time);
    }

    /// Times add up over the searches for a hole. The counts are those of the last one.
    pub fn add_effort(&mut self, sites: &[usize], effort: Effort) {
        if !effort.time.is_zero() {
            self.update(sites, |account| {
                account.effort = Effort { time: account.effort.time + effort.time, ..effort }
            });
        }
    }

    pub fn failed_before(&self, sites: &[usize]) -> Option<&str> {
        self.account(*sites.first()?)?.failed_at.as_deref()
    }

    pub fn hopeless(&self, site: usize) -> Option<&Setback> {
        self.account(site)?.hopeless.as_ref()
    }

    pub fn fail(
        &mut self,
        survey: &Survey<'_>,
        group: &Group,
        setback: &Setback,
        fingerprint: Option<String>,
    ) {
        for &index in &group.spots {
            let spot = &survey.spots[index];
            let Setback { status, diagnostic } = spot.setback.as_ref().unwrap_or(setback);
            let setback = Setback { status: *status, diagnostic: self.diagnostic_as_read(diagnostic) };
            let hole = self.hole(survey, spot, setback.status, Some(setback.diagnostic.clone()));
            self.update(&[spot.site], |account| {
                account.failed_at.clone_from(&fingerprint);
                account.hopeless = account.hopeless.take().or(group.is_hopeless.then(|| setback.clone()));
                account.hole = hole.clone().filter(|_| group.is_hole(survey, index));
            });
        }
    }

    /// Records a round's fillings and moves on to the edited file.
    pub fn succeed(
        &mut self,
        survey: &Survey<'_>,
        filled: Vec<(&Group, Success)>,
        edits: &[Edit],
        earlier_sites: &EarlierSites,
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
        self.origins = earlier_sites.iter().map(|earlier| self.origins[(*earlier)?]).collect();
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
        let Checked { rendering, goal, passed, partial } = checked;
        let mut filling = Filling {
            expressions: rendering.expressions.clone(),
            edits: Vec::new(),
            partial,
            goal,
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

        filling.goal.sites = filling.goal.sites.iter().filter_map(|&site| self.origins[site]).collect();
        let alone = self.edits_as_read(&passed.edits).and_then(|edits| {
            let moved = Filling { edits, ..filling.clone() };
            let mut parts: Vec<&Filling> = called.collect();
            parts.push(&moved);
            let goal = Goal::of_all(parts.iter().map(|part| &part.goal));
            let budget = options.budget(self.timeout / RETRY_SHARE);
            Some((
                gate::check_one(original, excerpts.as_ref(), side_by_side(&parts), &goal, &budget)
                    .ok()?
                    .edits,
                goal,
            ))
        });
        let (edits, goal) = alone.unwrap_or_else(|| {
            let goals = earlier.iter().map(|it| &it.fillings[0].goal).chain([&filling.goal]);
            (edits::compose(&self.history.edits, &self.current.text, &passed.edits), Goal::of_all(goals))
        });
        Filling { edits, goal, ..filling }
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
        let Success { spots, mut question, warning, .. } = success;
        let sites: Vec<usize> = group.spots.iter().map(|&spot| survey.spots[spot].site).collect();
        self.update(&sites, |account| (account.hole, account.failed_at) = (None, None));

        let warning = warning.map(|warning| self.diagnostic_as_read(&warning));
        for (&spot, expression) in spots.iter().zip(&fillings[0].expressions) {
            let spot = &survey.spots[spot];
            let hole = self.hole(survey, spot, Status::Filled, warning.clone());
            let (filling, suggestion) = (Some(expression.clone()), Some(self.suggestions.len()));
            let mut hole = hole.map(|hole| Hole { filling, suggestion, ..hole });
            self.update(&[spot.site], |account| account.hole = hole.take());
        }

        let mut claims: Vec<_> =
            group.probes.iter().map(|&it| claims::claim(survey.unit, &survey.probes[it])).collect();
        let places = claims.iter_mut().map(|claim| &mut claim.place);
        places.chain(question.iter_mut().map(|it| &mut it.after)).for_each(|it| *it = self.place_as_read(it));
        let holes = spots.iter().filter_map(|&spot| self.origins[survey.spots[spot].site]).collect();
        self.suggestions.push(Suggestion { holes, fillings, question, claims });
    }

    fn hole(
        &self,
        survey: &Survey<'_>,
        spot: &Spot,
        status: Status,
        diagnostic: Option<Diagnostic>,
    ) -> Option<Hole> {
        let span = self.original.module.holes[self.origins[spot.site]?].span;
        Some(Hole {
            place: self.original.source.place(span.range()),
            function: spot.function.clone(),
            ty: survey.type_of(spot),
            status,
            filling: None,
            suggestion: None,
            diagnostic,
            search_time: Duration::ZERO,
            candidates: 0,
            effort: Effort::default(),
        })
    }

    fn place_as_read(&self, place: &Place) -> Place {
        match Arc::ptr_eq(&place.source, &self.current) {
            true => self.original.source.place(self.history.range_before(&place.range)),
            false => place.clone(),
        }
    }

    fn diagnostic_as_read(&self, diagnostic: &Diagnostic) -> Diagnostic {
        let mut moved = diagnostic.clone();
        let places = moved.related.iter_mut().map(|(place, _)| place).chain([&mut moved.place]);
        places.for_each(|place| *place = self.place_as_read(place));
        moved
    }

    pub fn into_report(self) -> Report {
        let holes = self.accounts.into_iter().filter_map(|(origin, Account { hole, effort, .. })| {
            let (search_time, candidates) = (effort.time, effort.statistics.candidates);
            Some((origin, Hole { search_time, candidates, effort, ..hole? }))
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
