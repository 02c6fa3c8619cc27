//! The check before anything is offered: the edited text is parsed, typed and run on the examples afresh.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::excerpt::Excerpts;
use crate::eval::{self, Budget, Limit, Stuck, Verdict};
use crate::fill::holes::{Mentions, bindings, bound_names, quote_example};
use crate::fill::input::{Parsed, Unit, edits};
use crate::render::Edit;
use crate::syntax::{HoleKind, Module, Presence, Span};
use crate::typing::{Fault, FaultKind};

/// What edits are meant to achieve.
#[derive(Clone, Debug, Default)]
pub(in crate::fill) struct Requirement {
    /// The module's indices of the written holes that they fill, ascending.
    pub holes: Vec<usize>,
    /// The module's indices of the examples that must then hold.
    pub examples: Vec<usize>,
}

impl Requirement {
    pub fn of_all<'a>(requirements: impl IntoIterator<Item = &'a Requirement>) -> Requirement {
        let (mut holes, mut examples) = (BTreeSet::new(), BTreeSet::new());
        for requirement in requirements {
            holes.extend(&requirement.holes);
            examples.extend(&requirement.examples);
        }
        Requirement { holes: Vec::from_iter(holes), examples: Vec::from_iter(examples) }
    }
}

/// For each written hole of an edited file, the index that it had before. A filling may bring new ones,
/// such as `_field`.
pub(in crate::fill) type EarlierHoles = Vec<Option<usize>>;

/// Edits that have passed. The edited file is not kept: with many holes, the copies would add up.
#[derive(Clone)]
pub(in crate::fill) struct Passed {
    pub edits: Vec<Edit>,
    /// `None` if only an excerpt was checked.
    pub earlier_holes: Option<EarlierHoles>,
    /// `ghc -Wall` would remark on a defaulted type in the new text.
    pub defaults: bool,
}

#[derive(Clone, Debug, thiserror::Error)]
pub(in crate::fill) enum Rejection {
    #[error("{0}")]
    Wrong(String),
    #[error("it could not be checked in time")]
    OutOfTime,
}

pub(in crate::fill) fn check(
    unit: &Unit,
    edits: Vec<Edit>,
    requirement: &Requirement,
    budget: &Budget,
) -> Result<Passed, Rejection> {
    if budget.is_spent() {
        return Err(Rejection::OutOfTime);
    }

    let garbled = || Rejection::Wrong("the edited text does not read back as it should".into());
    let parsed = read_back(unit, &edits).ok_or_else(garbled)?;
    let earlier_holes = match_holes(&unit.parsed, &parsed, &requirement.holes).ok_or_else(garbled)?;

    let edited = unit.with(parsed, false);
    check_types(unit, &edited, &requirement.holes)?;
    for &index in &requirement.examples {
        let example = edited.program.example(index).map_err(|fault| Rejection::Wrong(fault.message))?;
        match example.map(|typed| eval::check(&edited.program, &typed.example, budget)) {
            Some(Verdict::Passed) => {}
            Some(Verdict::Stuck(Stuck::Limit(Limit::Time))) => return Err(Rejection::OutOfTime),
            _ => return Err(Rejection::Wrong(format!("{} does not hold", quote_example(unit, index)))),
        }
    }
    let defaults =
        edits::new_ranges(&edits).any(|it| edited.program.defaults_within(Span::new(it.start, it.end)));
    Ok(Passed { edits, earlier_holes: Some(earlier_holes), defaults })
}

/// As [`check`], for one filling of possibly many. Only the whole file can reject it.
pub(in crate::fill) fn check_one(
    unit: &Unit,
    excerpts: Option<&Excerpts<'_>>,
    edits: Vec<Edit>,
    requirement: &Requirement,
    budget: &Budget,
) -> Result<Passed, Rejection> {
    let excerpt = excerpts.and_then(|excerpts| excerpts.of(&edits, requirement));
    match excerpt.and_then(|it| check(&it.unit, it.edits, &it.requirement, budget).ok()) {
        Some(Passed { defaults, .. }) => Ok(Passed { edits, earlier_holes: None, defaults }),
        None => check(unit, edits, requirement, budget),
    }
}

/// Whether the file still parses and types once a case split at a hole has been made.
pub(in crate::fill) fn is_sound_split(unit: &Unit, span: Span, edits: &[Edit]) -> bool {
    let split = Vec::from_iter(unit.module().holes.iter().position(|hole| hole.span == span));
    read_back(unit, edits).is_some_and(|parsed| check_types(unit, &unit.with(parsed, false), &split).is_ok())
}

/// The edited file, if it has the same bindings, examples and comments, and no new syntax error.
fn read_back(unit: &Unit, edits: &[Edit]) -> Option<Arc<Parsed>> {
    let edited = edits::are_in_order(edits, unit.source().text.len()).then(|| unit.source().edited(edits))?;
    let parsed = Parsed::new(&edited, &unit.settings).ok()?;
    let (old, new) = (unit.module(), &*parsed.module);
    let names = |decls| bindings(decls).map(|(decl, _)| bound_names(decl));
    let is_same_outline = new.errors.len() <= old.errors.len()
        && new.examples.len() == old.examples.len()
        && new.comments.len() >= old.comments.len()
        && conditional_imports(new) == conditional_imports(old)
        && names(&new.decls).eq(names(&old.decls));
    is_same_outline.then_some(parsed)
}

/// How many imports and items of imports are there in only some CPP configurations.
fn conditional_imports(module: &Module) -> usize {
    let parts = module
        .imports
        .iter()
        .flat_map(|it| it.listed().iter().map(|item| item.presence).chain([it.presence]));
    parts.filter(|&presence| presence != Presence::Always).count()
}

/// `None` unless every hole that was not filled is still there, in order, and no bare hole is new.
fn match_holes(old: &Parsed, new: &Parsed, filled: &[usize]) -> Option<EarlierHoles> {
    let mut kept = old
        .module
        .holes
        .iter()
        .enumerate()
        .filter(|(index, _)| filled.binary_search(index).is_err())
        .peekable();
    let mut earlier = Vec::new();
    for hole in &new.module.holes {
        let text = new.source.text.get(hole.span.range());
        let same = kept
            .next_if(|(_, it)| it.function == hole.function && old.source.text.get(it.span.range()) == text);
        if same.is_none() && hole.kind == HoleKind::Bare {
            return None;
        }
        earlier.push(same.map(|(index, _)| index));
    }
    kept.peek().is_none().then_some(earlier)
}

/// No binding that the fillings bear on may have a type error, or a fault that it lacked.
fn check_types(old: &Unit, new: &Unit, filled: &[usize]) -> Result<(), Rejection> {
    let mentions = Mentions::new(&old.parsed);
    let new_spans: Vec<Span> = bindings(&new.module().decls).map(|(decl, _)| decl.span).collect();
    let holders = filled.iter().filter_map(|&hole| mentions.binding_at(old.module().holes[hole].span));
    let changed: BTreeSet<usize> = holders.collect();
    // A filling settles the type of a function that has no signature, which its callers must then fit.
    let retyped = mentions.callers(changed.iter().copied().filter(|&it| mentions.bindings[it].is_inferred));
    let retyped = BTreeSet::from_iter(retyped);

    let faults = |unit: &Unit, span: Span| -> Vec<Fault> {
        unit.program.owner_at(span).map(|owner| unit.program.faults_in(owner)).unwrap_or_default()
    };
    for &binding in changed.iter().chain(retyped.difference(&changed)) {
        let after = faults(new, new_spans[binding]);
        let before = if after.is_empty() { Vec::new() } else { faults(old, mentions.bindings[binding].span) };
        let count =
            |faults: &[Fault], fault: &Fault| faults.iter().filter(|it| it.message == fault.message).count();
        let is_new = |fault: &&Fault| {
            count(&after, fault) > count(&before, fault)
                || fault.kind == FaultKind::Type && changed.contains(&binding)
        };
        if let Some(fault) = after.iter().find(is_new) {
            return Err(Rejection::Wrong(fault.message.clone()));
        }
    }
    Ok(())
}
