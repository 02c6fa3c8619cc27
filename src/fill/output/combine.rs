//! Puts together some of a report's fillings, as the user has picked them.

use super::outcome::{Filling, Report};
use crate::fill::check::{Requirement, gate};
use crate::fill::input::{Diagnostic, Options, Unit, Workspace};
use crate::render::Edit;

/// The checked edits for some of a report's fillings at once, each given as (suggestion, filling) indices.
pub(crate) fn combine(
    workspace: &dyn Workspace,
    report: &Report,
    chosen: &[(usize, usize)],
    options: &Options,
) -> Result<Vec<Edit>, Diagnostic> {
    let suggestions = &report.suggestions;
    if chosen.iter().copied().eq((0..suggestions.len()).map(|suggestion| (suggestion, 0))) {
        return Ok(report.edits.clone());
    }
    let Some(&(last, _)) = chosen.last() else { return Ok(Vec::new()) };
    let fillings: Vec<&Filling> = chosen.iter().map(|&(at, rank)| &suggestions[at].fillings[rank]).collect();
    if let [only] = fillings[..] {
        return Ok(only.edits.clone());
    }

    let unit = Unit::open(workspace, &report.source, options.stubs)?;
    let renderings: Option<Vec<_>> = fillings.iter().map(|filling| filling.rendering.as_ref()).collect();
    let edits = renderings.map_or_else(|| side_by_side(&fillings), |renderings| unit.edits(&renderings));
    let requirement = Requirement::of_all(fillings.iter().map(|filling| &filling.requirement));
    let budget = options.budget(options.timeout_in(&unit.settings).saturating_mul(fillings.len() as u32));
    gate::check(&unit, edits, &requirement, &budget).map(|passed| passed.edits).map_err(|rejection| {
        let place = report.holes[suggestions[last].holes[0]].place.clone();
        Diagnostic::error(place, format!("these fillings cannot be applied together: {rejection}"))
            .with_help("apply fewer of them and run again")
    })
}

/// Each edit once. The gate refuses any that overlap.
pub(super) fn side_by_side(fillings: &[&Filling]) -> Vec<Edit> {
    let mut edits: Vec<Edit> = fillings.iter().flat_map(|filling| filling.edits.iter().cloned()).collect();
    edits.sort_by_key(|edit| (edit.range.start, edit.range.end, edit.text.clone()));
    edits.dedup();
    edits
}
