//! Says what is known at a hole.

use std::sync::Arc;

use super::inspection::{ExampleTable, Explanation, SearchSummary};
use crate::fill::files::{contain, fill};
use crate::fill::holes::{Group, Survey, example_place, groups, one_line};
use crate::fill::input::{Diagnostic, Options, Source, Unit, Workspace};
use crate::fill::output::Report;
use crate::fill::solve::pose;
use crate::lang::Definitions;
use crate::render::Position;
use crate::search::{self, Table};
use crate::syntax::Span;

/// Explains each hole on a line (from 1), search included. It is an error if the line has none.
pub(crate) fn explain(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    line: usize,
    options: &Options,
) -> Result<Vec<Explanation>, Diagnostic> {
    let is_on_line = |span: Span| source.line_of(span.start as usize) == line;
    let mut explanations = describe_all(workspace, source, options, is_on_line)?;
    if explanations.is_empty() {
        let place = source.place(source.line_range(line).map_or(0..0, |line| line.start..line.start));
        let error = Diagnostic::error(place, format!("line {line} has no hole"));
        return Err(error.with_help("`scrybe-hs fill --check` lists the holes"));
    }
    let mut reports: Vec<Report> = Vec::new();
    for explanation in &mut explanations {
        let offset = explanation.place.range.start;
        if !reports.iter().any(|report| add_search(explanation, report)) {
            let report = fill(
                workspace,
                source,
                &Options { only_at: Some(offset), explains: true, ..options.clone() },
            );
            if let (false, Some(error)) = (add_search(explanation, &report), report.errors.first()) {
                return Err(error.clone());
            }
            reports.push(report);
        }
    }
    Ok(explanations)
}

/// Explains the hole that touches a byte offset, with no search.
pub(crate) fn hover(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    offset: usize,
    options: &Options,
) -> Option<Explanation> {
    describe_all(workspace, source, options, |span| touches(span, offset)).ok()?.pop()
}

pub(super) fn touches(span: Span, offset: usize) -> bool {
    (span.start as usize..=span.end as usize).contains(&offset)
}

fn describe_all(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    options: &Options,
    is_wanted: impl Fn(Span) -> bool,
) -> Result<Vec<Explanation>, Diagnostic> {
    let describe_all = || {
        let unit = Unit::open(workspace, source, options.stubs)?;
        if !unit.module().holes.iter().any(|hole| is_wanted(hole.span)) {
            return Ok(Vec::new());
        }
        let survey = Survey::new(&unit, options.stubs);
        let is_wanted = |hole: usize| is_wanted(survey.holes[hole].span);
        let timeout = options.timeout_in(&unit.settings);
        let mut explanations = Vec::new();
        for group in groups::gather(&survey, options, is_wanted, |_| timeout) {
            let holes = group.holes.iter().filter(|&&hole| is_wanted(hole) && group.is_hole(&survey, hole));
            explanations.extend(holes.map(|&hole| describe(&survey, &group, hole, options)));
        }
        explanations.sort_by_key(|explanation| explanation.place.range.start);
        Ok(explanations)
    };
    contain(source, describe_all).flatten()
}

fn describe(survey: &Survey<'_>, group: &Group, index: usize, options: &Options) -> Explanation {
    let (unit, surveyed) = (survey.unit, &survey.holes[index]);
    let program = &unit.program;
    let examples = group
        .examples
        .iter()
        .map(|&example| &survey.examples[example])
        .filter(|it| it.holes.contains(&index));
    let mut explanation = Explanation {
        place: surveyed.place.clone(),
        function: surveyed.function.clone(),
        ty: survey.type_of(surveyed),
        scope: Vec::new(),
        givens: Vec::new(),
        hinted: None,
        examples: examples.map(|it| (example_place(unit, it.index), one_line(unit, it.index))).collect(),
        table: None,
        diagnostic: None,
        search: None,
    };
    if let Some(hole) = surveyed.id.map(|id| program.hole(id)) {
        let locals =
            hole.locals.iter().map(|local| (local.name.to_string(), program.show_scheme(&local.scheme)));
        explanation.scope = locals.collect();
        let givens = hole.givens.iter().map(|(_, given)| {
            let ty = program.show_type(&given.ty);
            let ty = if ty.contains(' ') { format!("({ty})") } else { ty };
            format!("{} {ty}", program.class(given.class).name)
        });
        explanation.givens = givens.collect();
    }

    let budget = options.budget(options.timeout_in(&unit.settings));
    let tables = pose(survey, group, options, budget).and_then(|posed| {
        let mut vocabularies = posed.problem.holes.iter().zip(&posed.problem.vocabularies);
        let hinted =
            vocabularies.find(|(hole, it)| Some(**hole) == surveyed.id && it.is_hinted()).map(|(_, it)| it);
        let name = |component: &search::Component| program.signature(component.global).name.to_string();
        explanation.hinted = hinted.map(|vocabulary| vocabulary.components.iter().map(name).collect());
        search::tables(&posed.problem)
            .map_err(|failure| posed.explain_failure(survey, group, options, &failure))
    });
    match tables {
        Ok(tables) => {
            explanation.table =
                tables.iter().find(|it| Some(it.hole) == surveyed.id).map(|it| spell(unit, it))
        }
        Err(setback) => explanation.diagnostic = Some(surveyed.setback.clone().unwrap_or(setback).diagnostic),
    }
    explanation
}

fn spell(unit: &Unit, table: &Table) -> ExampleTable {
    let types = || table.columns.iter().map(|(_, ty)| ty).chain([&table.result]);
    let rows = table.rows.iter().map(|(inputs, output)| {
        let cells = inputs.iter().chain([output]).zip(types());
        cells.map(|(value, ty)| unit.target().value(value, ty, Position::Alone)).collect()
    });
    let header = table.columns.iter().map(|(name, _)| name.clone()).chain(["_".to_owned()]).collect();
    ExampleTable { header, rows: rows.collect(), exact: table.exact }
}

/// Whether the report has the hole.
fn add_search(explanation: &mut Explanation, report: &Report) -> bool {
    let Some(index) = report.holes.iter().position(|it| it.place.range == explanation.place.range) else {
        return false;
    };
    let hole = &report.holes[index];
    let suggestion = hole.suggestion.map(|suggestion| &report.suggestions[suggestion]);
    let fillings = suggestion.into_iter().flat_map(|suggestion| {
        let position = suggestion.holes.iter().position(|it| *it == index);
        suggestion.fillings.iter().filter_map(move |filling| filling.expressions.get(position?).cloned())
    });
    let search::Statistics { candidates, sketches, pruned, memory_bytes, .. } = hole.record.statistics;
    explanation.diagnostic = hole.diagnostic.clone();
    explanation.search = (!hole.search_time.is_zero()).then(|| SearchSummary {
        status: hole.status,
        fillings: fillings.chain(hole.guess.clone()).collect(),
        confidence: hole.confidence,
        doubt: hole.record.doubt.clone(),
        question: hole.next.clone(),
        time: hole.search_time,
        functions: hole.record.functions,
        candidates,
        sketches,
        pruned,
        memory_bytes,
        stop: hole.record.stop,
        ranking: hole.record.ranking.clone(),
    });
    true
}
