//! Fills one file. Each round fills what it can, and the next starts from the edited text, in which the
//! functions just filled can be called. So running again on the result finds nothing more.

use std::time::Duration;

use rayon::prelude::*;

use super::check::{EarlierHoles, Excerpts, Passed, Requirement, gate};
use super::holes::{Group, Survey, groups};
use super::input::{Options, Unit};
use super::output::{Ledger, Report};
use super::solve::{Attempt, Pace, Success, Trial, Unfilled};
use crate::render::Edit;

pub(super) fn fill_unit(mut unit: Unit, options: &Options) -> Report {
    let mut ledger = Ledger::new(&unit, options);
    while let Some(edited) = round(&unit, Excerpts::new(&unit).as_ref(), &mut ledger, options) {
        unit = edited;
    }
    ledger.into_report()
}

/// The edited file, if another round may achieve more.
fn round(
    unit: &Unit,
    excerpts: Option<&Excerpts<'_>>,
    ledger: &mut Ledger,
    options: &Options,
) -> Option<Unit> {
    let mut survey = Survey::new(unit, options.stubs);
    for hole in &mut survey.holes {
        hole.setback = ledger.hopeless(hole.written).cloned().or(hole.setback.take());
    }
    let survey = &survey;
    let as_written =
        |holes: &[usize]| holes.iter().map(|&hole| survey.holes[hole].written).collect::<Vec<_>>();
    let is_wanted = |hole: usize| ledger.is_wanted(survey.holes[hole].written);
    let groups = groups::gather(survey, options, is_wanted, |holes| ledger.allowance(&as_written(holes)));
    groups.iter().for_each(|group| ledger.charge(&as_written(&group.holes), group.spent));

    let mut open: Vec<&Group> = groups.iter().collect();
    let mut filled: Filled<'_> = Vec::new();
    for pace in [Pace::Brief, Pace::Full, Pace::Regardless] {
        let hopeful = open.iter().filter(|group| group.setback.is_none()).count();
        if !filled.is_empty() || (pace == Pace::Brief && hopeful < 2) {
            continue;
        }
        let attempt = |group: &&Group| {
            let written = as_written(&group.holes);
            let (allowance, failed_before) = (ledger.allowance(&written), ledger.failed_before(&written));
            Trial { survey, excerpts, group, options, pace, allowance, failed_before }.run()
        };
        let attempts: Vec<Attempt> = open.par_iter().with_max_len(1).map(attempt).collect();
        for (group, Attempt { result, record, spent }) in std::mem::take(&mut open).into_iter().zip(attempts)
        {
            // A filling that is put off or withheld must be found again, so the time that it took is not held against it.
            let has_found =
                result.is_ok() || matches!(&result, Err(Unfilled::Failed(left)) if !left.guesses.is_empty());
            ledger.charge(&as_written(&group.holes), if has_found { Duration::ZERO } else { spent });
            ledger.add_search(&as_written(&group.holes), record);
            match result {
                Ok(success) => filled.push((group, success)),
                Err(Unfilled::Postponed) => open.push(group),
                Err(Unfilled::Failed(left)) => ledger.fail(survey, group, &left),
                Err(Unfilled::AsBefore) => {}
            }
        }
        if pace == Pace::Brief {
            keep_cheaper_half(&mut filled);
        }
    }

    let has_fillings = !filled.is_empty();
    let Some(Joined { filled, edits, earlier_holes }) = join(unit, filled, options) else {
        // Only excerpts can have let them through. On the whole file, each gets another style or a reason.
        return if has_fillings && excerpts.is_some() { round(unit, None, ledger, options) } else { None };
    };
    let is_done = filled.len() == groups.len() && filled.iter().all(|(group, it)| it.holes == group.holes);
    ledger.succeed(survey, filled, &edits, &earlier_holes, options);
    if is_done { None } else { unit.reread(&ledger.current, options.stubs).ok() }
}

type Filled<'a> = Vec<(&'a Group, Success)>;

/// A dear filling may be spelling out what a cheap one does. In the next round it can call that instead.
fn keep_cheaper_half(filled: &mut Filled<'_>) {
    let mut costs: Vec<u32> = filled.iter().map(|(_, success)| success.unhinted_cost.unwrap_or(0)).collect();
    costs.sort_unstable();
    let Some(&median) = costs.get(costs.len().saturating_sub(1) / 2) else { return };
    filled.retain(|(_, success)| success.unhinted_cost.is_none_or(|cost| cost <= median));
}

/// Fillings that have been checked together on the whole file.
struct Joined<'a> {
    filled: Filled<'a>,
    edits: Vec<Edit>,
    earlier_holes: EarlierHoles,
}

/// As many of the best fillings as are sound together. The others are left to the next round.
fn join<'a>(unit: &Unit, filled: Filled<'a>, options: &Options) -> Option<Joined<'a>> {
    let check = |chosen: &[usize]| {
        let best: Vec<_> = chosen.iter().map(|&index| &filled[index].1.fillings[0]).collect();
        if let [only] = best[..]
            && only.passed.earlier_holes.is_some()
        {
            return Some(only.passed.clone());
        }
        let edits = unit.edits(&best.iter().map(|checked| &checked.rendering).collect::<Vec<_>>());
        let budget = options.budget(options.timeout_in(&unit.settings).saturating_mul(best.len() as u32));
        gate::check(
            unit,
            edits,
            &Requirement::of_all(best.iter().map(|checked| &checked.requirement)),
            &budget,
        )
        .ok()
    };
    // Halving finds a few culprits among many fillings with few checks.
    let (mut kept, mut passed) = (Vec::new(), None);
    let mut pending = Vec::from_iter((!filled.is_empty()).then_some(0..filled.len()));
    while let Some(batch) = pending.pop() {
        let tried: Vec<usize> = kept.iter().copied().chain(batch.clone()).collect();
        let middle = batch.start.midpoint(batch.end);
        match check(&tried) {
            Some(all) => (kept, passed) = (tried, Some(all)),
            None if batch.len() > 1 => pending.extend([middle..batch.end, batch.start..middle]),
            None => {}
        }
    }
    let Passed { edits, earlier_holes, .. } = passed?;
    let filled = filled.into_iter().enumerate().filter(|(index, _)| kept.binary_search(index).is_ok());
    Some(Joined { filled: filled.map(|(_, it)| it).collect(), edits, earlier_holes: earlier_holes? })
}
