//! Fills one file. Each round fills what it can, and the next starts from the edited text, in which the
//! functions just filled can be called. So running again on the result finds nothing more.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use rayon::prelude::*;

use super::attempt::{Attempt, Pace, Success, Trial, Unfilled};
use super::gate::{self, Change, Passed};
use super::groups::{self, Group};
use super::ledger::{Ledger, Round};
use super::survey::Survey;
use super::unit::Unit;
use super::{Diagnostic, Edit, Options, Report, Source, Workspace, edits};

/// `is_alone` says that no other file is being filled meanwhile.
pub(super) fn fill_unit(mut unit: Unit, options: &Options, is_alone: bool) -> Report {
    let mut ledger = Ledger::new(&unit, options);
    while let Some(passed) = round(&unit, &mut ledger, options, is_alone) {
        unit = unit.with(passed.parsed, options.stubs);
    }
    ledger.into_report()
}

/// The edited file, if another round may achieve more.
fn round(unit: &Unit, ledger: &mut Ledger, options: &Options, is_alone: bool) -> Option<Passed> {
    let mut survey = Survey::new(unit, options.stubs);
    for spot in &mut survey.spots {
        spot.setback = ledger.hopeless(spot.site).cloned().or(spot.setback.take());
    }
    let survey = &survey;
    let sites = |spots: &[usize]| spots.iter().map(|&spot| survey.spots[spot].site).collect::<Vec<_>>();
    let is_wanted = |spot: usize| ledger.is_wanted(survey.spots[spot].site);
    let groups = groups::gather(survey, options, is_wanted, |spots| ledger.allowance(&sites(spots)));
    groups.iter().for_each(|group| ledger.charge(&sites(&group.spots), group.spent));

    let mut open: Vec<&Group> = groups.iter().collect();
    let mut filled: BTreeMap<usize, (&Group, Success)> = BTreeMap::new();
    for pace in [Pace::Brief, Pace::Full, Pace::Regardless] {
        let hopeful = open.iter().filter(|group| group.setback.is_none()).count();
        if !filled.is_empty() || (pace == Pace::Brief && hopeful < 2) {
            continue;
        }
        let attempt = |group: &&Group| {
            let sites = sites(&group.spots);
            let (allowance, failed_before) = (ledger.allowance(&sites), ledger.failed_before(&sites));
            let is_alone = is_alone && hopeful == 1;
            Trial { survey, group, options, pace, allowance, is_alone, failed_before }.run()
        };
        let attempts: Vec<Attempt> = open.par_iter().with_max_len(1).map(attempt).collect();
        for (group, Attempt { result, effort, spent }) in std::mem::take(&mut open).into_iter().zip(attempts)
        {
            ledger.charge(&sites(&group.spots), spent);
            ledger.add_effort(&sites(&group.spots), effort);
            match result {
                Ok(success) => drop(filled.insert(group.spots[0], (group, success))),
                Err(Unfilled::Postponed) => open.push(group),
                Err(Unfilled::Failed(setback, fingerprint)) => {
                    ledger.fail(survey, group, &setback, fingerprint)
                }
                Err(Unfilled::AsBefore) => {}
            }
        }
    }

    let (filled, passed) =
        join(unit, filled.into_values().collect(), options.timeout_in(&unit.settings), options)?;
    let is_done = filled.len() == groups.len() && filled.iter().all(|(group, it)| it.spots == group.spots);
    ledger.succeed(survey, filled, &passed);
    (!is_done).then_some(passed)
}

type Filled<'a> = Vec<(&'a Group, Success)>;

/// As many of the best fillings as are sound together. The others are left to the next round.
fn join<'a>(
    unit: &Unit,
    filled: Filled<'a>,
    timeout: Duration,
    options: &Options,
) -> Option<(Filled<'a>, Passed)> {
    let check = |filled: &[(&Group, Success)]| {
        let changes: Vec<&Change> = filled.iter().map(|(_, success)| &success.fillings[0].change).collect();
        gate::check(unit, &changes, &options.budget(timeout.saturating_mul(changes.len() as u32))).ok()
    };
    let mut passed = filled.first()?.1.fillings[0].passed.clone();
    if let Some(all) = (filled.len() > 1).then(|| check(&filled)).flatten() {
        return Some((filled, all));
    }
    let mut candidates = filled.into_iter();
    let mut kept = Vec::from_iter(candidates.next());
    for candidate in candidates {
        kept.push(candidate);
        match check(&kept) {
            Some(more) => passed = more,
            None => drop(kept.pop()),
        }
    }
    Some((kept, passed))
}

/// The checked edits for some of a report's fillings at once, each given as (suggestion, filling) indices.
pub(crate) fn combine(
    workspace: &dyn Workspace,
    report: &Report,
    chosen: &[(usize, usize)],
    options: &Options,
) -> Result<Vec<Edit>, Diagnostic> {
    let suggestions = &report.suggestions;
    let has_best = |suggestion: usize| chosen.contains(&(suggestion, 0));
    if (0..suggestions.len()).all(has_best) {
        return Ok(report.edits.clone());
    }
    let Some(&(last, _)) = chosen.iter().max() else { return Ok(Vec::new()) };
    let refuse = |why: String| {
        let place = report.holes[suggestions[last].holes[0]].place.clone();
        Diagnostic::error(place, format!("these fillings cannot be applied together: {why}"))
            .with_help("apply fewer of them and run again")
    };

    let round: &Arc<Round> = &suggestions[last].round;
    let is_in_round = |suggestion: usize| Arc::ptr_eq(&suggestions[suggestion].round, round);
    if !(0..last).all(|earlier| is_in_round(earlier) || has_best(earlier)) {
        return Err(refuse("this one builds on an earlier one that was not chosen".into()));
    }
    let chosen = chosen.iter().filter(|(suggestion, _)| is_in_round(*suggestion));
    let changes: Vec<&Change> =
        chosen.map(|&(suggestion, filling)| &suggestions[suggestion].fillings[filling].change).collect();
    let source = Source::new(&report.source.path, edits::apply(&report.source.text, &round.edits_before));
    let unit = Unit::open(workspace, &source, options.stubs)?;
    let budget = options.budget(options.timeout_in(&unit.settings).saturating_mul(changes.len() as u32));
    let passed = gate::check(&unit, &changes, &budget).map_err(|rejection| refuse(rejection.to_string()))?;
    Ok(edits::compose(&round.edits_before, &source.text, &passed.edits))
}
