//! Runs each example up to its first hole, and gathers the holes that share examples.

use std::collections::BTreeMap;
use std::time::{Duration, Instant};

use petgraph::unionfind::UnionFind;
use rayon::prelude::*;

use super::quote::{example_place, quote_example};
use super::setback::Setback;
use super::survey::{Survey, SurveyedExample, SurveyedHole};
use crate::eval::{self, Stuck, Verdict};
use crate::fill::input::{Diagnostic, Options};
use crate::lang::{Check, Definitions, Type};
use crate::syntax::HoleKind;

/// Holes to be solved together.
#[derive(Default)]
pub(in crate::fill) struct Group {
    /// Indices in `Survey::holes`, ascending.
    pub holes: Vec<usize>,
    /// Indices in `Survey::examples`, ascending.
    pub examples: Vec<usize>,
    /// The holes at which an example has stopped. The others may lie on no example's path.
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

/// The groups that have a hole for which `is_wanted` holds, in the order of their first holes.
/// `allowance` gives the time that is left for some holes.
pub(in crate::fill) fn gather(
    survey: &Survey<'_>,
    options: &Options,
    is_wanted: impl Fn(usize) -> bool,
    allowance: impl Fn(&[usize]) -> Duration + Sync,
) -> Vec<Group> {
    let all_holes: Vec<usize> = (0..survey.holes.len()).collect();
    let mut rough = connect(survey, &all_holes, 0..survey.examples.len());
    rough.retain(|group| group.holes.iter().any(|hole| is_wanted(*hole)));
    let refine = |group: &Group| refine(survey, group, options, allowance(&group.holes));
    let mut groups: Vec<Group> = rough.par_iter().flat_map_iter(refine).collect();
    groups.retain(|group| group.holes.iter().any(|hole| is_wanted(*hole)));
    groups.sort_by_key(|group| group.holes.first().copied());
    groups
}

/// Drops the examples that need no hole, which may split the group.
fn refine(survey: &Survey<'_>, rough: &Group, options: &Options, allowance: Duration) -> Vec<Group> {
    let started = Instant::now();
    let budget = options.budget(allowance);
    let mut is_blocked: BTreeMap<usize, bool> =
        rough.holes.iter().map(|&hole| (hole, survey.holes[hole].setback.is_some())).collect();
    let mut findings = BTreeMap::new();
    for &index in &rough.examples {
        let example = &survey.examples[index];
        let finding = match example.holes.iter().all(|hole| is_blocked[hole]) {
            true => Finding::Unexamined,
            false => examine(survey, example, &budget),
        };
        if matches!(finding, Finding::Blocked { .. }) {
            is_blocked.extend(example.holes.iter().map(|&hole| (hole, true)));
        }
        findings.insert(index, finding);
    }

    let live = findings.iter().filter(|(_, finding)| !matches!(finding, Finding::Settled(_)));
    let mut groups = connect(survey, &rough.holes, live.map(|(index, _)| *index));
    for group in &mut groups {
        let holes = || group.holes.iter().map(|&hole| &survey.holes[hole]);
        group.spent = started.elapsed();
        group.setback = holes().find_map(|hole| hole.setback.clone());
        group.warning = holes().find_map(|hole| hole.warning.clone());
        for index in &group.examples {
            match &findings[index] {
                Finding::StopsAt(hole) => group.reached.push(*hole),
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
            |group: &&mut Group| group.holes.iter().any(|hole| survey.examples[*index].holes.contains(hole));
        groups.iter_mut().filter(is_near).for_each(|group| group.warning = Some(warning.clone()));
    }
    let searchable = groups.iter_mut().filter(|group| group.setback.is_none());
    let unfillable: Vec<Group> = searchable.flat_map(|group| split_off_unfillable(survey, group)).collect();
    groups.extend(unfillable);
    groups.retain(|group| group.holes.iter().any(|&hole| group.is_hole(survey, hole)));
    groups
}

/// Splits off the holes that no example has stopped at and that nothing can fill, as in `first [] = _`.
/// They would keep the search from filling the others.
fn split_off_unfillable(survey: &Survey<'_>, group: &mut Group) -> Vec<Group> {
    let is_unfillable = |hole: &mut usize| {
        let typed = survey.holes[*hole].id.map(|id| survey.unit.program.hole(id));
        !group.reached.is_empty()
            && !group.reached.contains(hole)
            && typed.is_some_and(|hole| {
                let sources = hole.locals.iter().map(|local| &local.scheme.ty);
                let mut sources = sources.chain(hole.givens.iter().map(|(_, given)| &given.ty));
                matches!(hole.ty, Type::Var(..)) && !sources.any(|ty| ty.contains(&hole.ty))
            })
    };
    group
        .holes
        .extract_if(.., is_unfillable)
        .map(|hole| Group { holes: vec![hole], ..Group::default() })
        .collect()
}

impl Group {
    /// The hole that stands for the group in messages.
    pub fn lead<'a>(&self, survey: &'a Survey<'_>) -> &'a SurveyedHole {
        &survey.holes
            [self.holes.iter().copied().find(|&hole| self.is_hole(survey, hole)).unwrap_or(self.holes[0])]
    }

    /// Whether the hole is known to be one, and is not merely tentative.
    pub fn is_hole(&self, survey: &Survey<'_>, hole: usize) -> bool {
        !survey.holes[hole].is_tentative || self.reached.contains(&hole)
    }
}

fn examine(survey: &Survey<'_>, example: &SurveyedExample, budget: &eval::Budget) -> Finding {
    let (unit, check) = (survey.unit, &example.typed.example.check);
    let blocked = |stuck: &Stuck| {
        let setback = Setback::of_stuck(unit, example.index, check, stuck);
        Finding::Blocked { setback, is_hopeless: true }
    };
    let left_out = |reason: &str, help: &str| {
        let message = format!("{} {reason}", quote_example(unit, example.index));
        Finding::Settled(Some(
            Diagnostic::warning(example_place(unit, example.index), message).with_help(help),
        ))
    };
    match eval::check(&unit.program, &example.typed.example, budget) {
        Verdict::Passed => Finding::Settled(None),
        Verdict::Stuck(stuck @ Stuck::Hole(id)) => match survey.index_of(id) {
            Some(hole) if is_meant_to_throw(survey, hole, check) => Finding::Settled(None),
            Some(hole) => Finding::StopsAt(hole),
            None => blocked(&stuck),
        },
        Verdict::Stuck(stuck @ (Stuck::Fault(_) | Stuck::Limit(_))) => blocked(&stuck),
        Verdict::Differs(value) if value.has_hole() => {
            let setback = Setback::unsatisfiable(unit, example.index, &survey.holes[example.holes[0]].place);
            Finding::Blocked { setback, is_hopeless: false }
        }
        Verdict::Differs(_) | Verdict::Prints(_) | Verdict::Refuted(_) | Verdict::Stuck(Stuck::Error(_)) => {
            left_out("fails whatever fills the hole", "correct the example or the code that is already there")
        }
        Verdict::Untried => left_out("needs inputs that cannot be generated", "give examples of it instead"),
    }
}

/// An `error "…"` from which an example expects an exception is no stub.
fn is_meant_to_throw(survey: &Survey<'_>, hole: usize, check: &Check) -> bool {
    check.expects_exception() && survey.unit.module().holes[survey.holes[hole].written].kind == HoleKind::Stub
}

/// Splits ascending holes into those that the examples connect, in the order of their first holes.
fn connect(
    survey: &Survey<'_>,
    holes: &[usize],
    examples: impl Iterator<Item = usize> + Clone,
) -> Vec<Group> {
    let position = |hole: usize| holes.partition_point(|&it| it < hole);
    let mut sets = UnionFind::new(holes.len());
    for pair in examples.clone().flat_map(|example| survey.examples[example].holes.windows(2)) {
        sets.union(position(pair[0]), position(pair[1]));
    }
    let mut groups: BTreeMap<usize, Group> = BTreeMap::new();
    for &hole in holes {
        groups.entry(sets.find(position(hole))).or_default().holes.push(hole);
    }
    for example in examples {
        let first = survey.examples[example].holes[0];
        groups.entry(sets.find(position(first))).or_default().examples.push(example);
    }
    let mut groups = Vec::from_iter(groups.into_values());
    groups.sort_by_key(|group| group.holes[0]);
    groups
}
