//! Runs each example up to its first hole, and gathers the holes that share examples.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use rayon::prelude::*;

use super::quote::{example_place, quote_example};
use super::setback::Setback;
use super::survey::{Probe, Spot, Survey};
use crate::eval::{self, Stuck, Verdict};
use crate::fill::input::{Diagnostic, Options};
use crate::lang::{Check, Definitions, Type, Value};
use crate::syntax::HoleKind;

/// Holes to be solved together.
#[derive(Default)]
pub(in crate::fill) struct Group {
    /// Indices in `Survey::spots`, ascending.
    pub spots: Vec<usize>,
    /// Indices in `Survey::probes`, ascending.
    pub probes: Vec<usize>,
    /// The spots at which an example has stopped. The others may lie on no example's path.
    pub reached: Vec<usize>,
    /// Why there is nothing to search for.
    pub setback: Option<Setback>,
    /// The setback came before any hole was needed, so no filling elsewhere can lift it.
    pub is_hopeless: bool,
    pub warning: Option<Diagnostic>,
    /// The time that its examples have taken so far.
    pub spent: Duration,
}

enum Finding {
    /// It needs no hole. If it fails, the user should still hear of it.
    Settled(Option<Diagnostic>),
    StopsAt(usize),
    Blocked {
        setback: Setback,
        is_hopeless: bool,
    },
    /// Its holes were all blocked already.
    Unexamined,
}

/// The groups that have a spot for which `is_wanted` holds, in the order of their first holes.
/// `allowance` gives the time that is left for some spots.
pub(in crate::fill) fn gather(
    survey: &Survey<'_>,
    options: &Options,
    is_wanted: impl Fn(usize) -> bool,
    allowance: impl Fn(&[usize]) -> Duration + Sync,
) -> Vec<Group> {
    let all_spots: Vec<usize> = (0..survey.spots.len()).collect();
    let mut rough = connect(survey, &all_spots, 0..survey.probes.len());
    rough.retain(|group| group.spots.iter().any(|spot| is_wanted(*spot)));
    let refine = |group: &Group| refine(survey, group, options, allowance(&group.spots));
    let mut groups: Vec<Group> = rough.par_iter().flat_map_iter(refine).collect();
    groups.retain(|group| group.spots.iter().any(|spot| is_wanted(*spot)));
    groups.sort_by_key(|group| group.spots.first().copied());
    groups
}

/// Drops the examples that need no hole, which may split the group.
fn refine(survey: &Survey<'_>, rough: &Group, options: &Options, allowance: Duration) -> Vec<Group> {
    let started = Instant::now();
    let budget = options.budget(allowance);
    let mut is_blocked: BTreeMap<usize, bool> =
        rough.spots.iter().map(|&spot| (spot, survey.spots[spot].setback.is_some())).collect();
    let mut findings = BTreeMap::new();
    for &index in &rough.probes {
        let probe = &survey.probes[index];
        let finding = match probe.spots.iter().all(|spot| is_blocked[spot]) {
            true => Finding::Unexamined,
            false => examine(survey, probe, &budget),
        };
        if matches!(finding, Finding::Blocked { .. }) {
            is_blocked.extend(probe.spots.iter().map(|&spot| (spot, true)));
        }
        findings.insert(index, finding);
    }

    let live = findings.iter().filter(|(_, finding)| !matches!(finding, Finding::Settled(_)));
    let mut groups = connect(survey, &rough.spots, live.map(|(index, _)| *index));
    for group in &mut groups {
        let spots = || group.spots.iter().map(|&spot| &survey.spots[spot]);
        group.spent = started.elapsed();
        group.setback = spots().find_map(|spot| spot.setback.clone());
        group.warning = spots().find_map(|spot| spot.warning.clone());
        for index in &group.probes {
            match &findings[index] {
                Finding::StopsAt(spot) => group.reached.push(*spot),
                Finding::Blocked { setback, is_hopeless } if group.setback.is_none() => {
                    (group.setback, group.is_hopeless) = (Some(setback.clone()), *is_hopeless);
                }
                _ => {}
            }
        }
    }
    for (index, finding) in &findings {
        let Finding::Settled(Some(warning)) = finding else { continue };
        let is_near =
            |group: &&mut Group| group.spots.iter().any(|spot| survey.probes[*index].spots.contains(spot));
        groups.iter_mut().filter(is_near).for_each(|group| group.warning = Some(warning.clone()));
    }
    let searchable = groups.iter_mut().filter(|group| group.setback.is_none());
    let unfillable: Vec<Group> = searchable.flat_map(|group| split_off_unfillable(survey, group)).collect();
    groups.extend(unfillable);
    groups.retain(|group| group.spots.iter().any(|&spot| group.is_hole(survey, spot)));
    groups
}

/// Splits off the holes that no example has stopped at and that nothing can fill, as in `first [] = _`.
/// They would keep the search from filling the others.
fn split_off_unfillable(survey: &Survey<'_>, group: &mut Group) -> Vec<Group> {
    let is_unfillable = |spot: &mut usize| {
        let hole = survey.spots[*spot].id.map(|id| survey.unit.program.hole(id));
        !group.reached.is_empty()
            && !group.reached.contains(spot)
            && hole.is_some_and(|hole| {
                let sources = hole.locals.iter().map(|local| &local.scheme.ty);
                let mut sources = sources.chain(hole.givens.iter().map(|(_, given)| &given.ty));
                matches!(hole.ty, Type::Var(..)) && !sources.any(|ty| ty.contains(&hole.ty))
            })
    };
    group
        .spots
        .extract_if(.., is_unfillable)
        .map(|spot| Group { spots: vec![spot], ..Group::default() })
        .collect()
}

impl Group {
    /// The hole that stands for the group in messages.
    pub fn lead<'a>(&self, survey: &'a Survey<'_>) -> &'a Spot {
        &survey.spots
            [self.spots.iter().copied().find(|&spot| self.is_hole(survey, spot)).unwrap_or(self.spots[0])]
    }

    /// Whether the spot is known to be a hole.
    pub fn is_hole(&self, survey: &Survey<'_>, spot: usize) -> bool {
        !survey.spots[spot].is_tentative || self.reached.contains(&spot)
    }
}

fn examine(survey: &Survey<'_>, probe: &Probe, budget: &eval::Budget) -> Finding {
    let (unit, check) = (survey.unit, &probe.typed.example.check);
    let blocked = |stuck: &Stuck| {
        let setback = Setback::of_stuck(unit, probe.index, check, stuck);
        Finding::Blocked { setback, is_hopeless: true }
    };
    let left_out = |reason: &str, help: &str| {
        let message = format!("{} {reason}", quote_example(unit, probe.index));
        Finding::Settled(Some(Diagnostic::warning(example_place(unit, probe.index), message).with_help(help)))
    };
    match eval::check(&unit.program, &probe.typed.example, budget) {
        Verdict::Passed => Finding::Settled(None),
        Verdict::Stuck(stuck @ Stuck::Hole(hole)) => match survey.spot_of(hole) {
            Some(spot) if is_meant_to_throw(survey, spot, check) => Finding::Settled(None),
            Some(spot) => Finding::StopsAt(spot),
            None => blocked(&stuck),
        },
        Verdict::Stuck(stuck @ (Stuck::Fault(_) | Stuck::Limit(_))) => blocked(&stuck),
        Verdict::Differs(value) if has_hole(&value) => {
            let setback = Setback::unsatisfiable(unit, probe.index, &survey.spots[probe.spots[0]].place);
            Finding::Blocked { setback, is_hopeless: false }
        }
        Verdict::Differs(_) | Verdict::Prints(_) | Verdict::Refuted(_) | Verdict::Stuck(Stuck::Error(_)) => {
            left_out("fails whatever fills the hole", "correct the example or the code that is already there")
        }
        Verdict::Untried => left_out("needs inputs that cannot be generated", "give examples of it instead"),
    }
}

/// An `error "…"` from which an example expects an exception is no stub.
fn is_meant_to_throw(survey: &Survey<'_>, spot: usize, check: &Check) -> bool {
    check.expects_exception() && survey.unit.module().holes[survey.spots[spot].site].kind == HoleKind::Stub
}

pub(in crate::fill) fn has_hole(value: &Value) -> bool {
    match value {
        Value::Hole(_) => true,
        Value::Con(_, fields) => fields.iter().any(has_hole),
        Value::List(elements, end) => elements.iter().chain(end.as_deref()).any(has_hole),
        _ => false,
    }
}

/// Splits spots into those that the probes connect.
fn connect(survey: &Survey<'_>, spots: &[usize], probes: impl Iterator<Item = usize> + Clone) -> Vec<Group> {
    let mut leaders: BTreeMap<usize, usize> = spots.iter().map(|&spot| (spot, spot)).collect();
    let leader = |leaders: &mut BTreeMap<usize, usize>, mut spot: usize| {
        while leaders[&spot] != spot {
            let above = leaders[&leaders[&spot]];
            leaders.insert(spot, above);
            spot = above;
        }
        spot
    };
    for pair in probes.clone().flat_map(|probe| survey.probes[probe].spots.windows(2)) {
        let (one, other) = (leader(&mut leaders, pair[0]), leader(&mut leaders, pair[1]));
        leaders.insert(one.max(other), one.min(other));
    }
    let mut groups: BTreeMap<usize, Group> = BTreeMap::new();
    for &spot in spots {
        groups.entry(leader(&mut leaders, spot)).or_default().spots.push(spot);
    }
    for probe in probes {
        groups.entry(leader(&mut leaders, survey.probes[probe].spots[0])).or_default().probes.push(probe);
    }
    groups.into_values().collect()
}
