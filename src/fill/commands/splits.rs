//! The case splits that an editor offers at a hole.

use std::sync::Arc;

use super::explain::touches;
use super::inspection::CaseSplit;
use crate::fill::check::gate;
use crate::fill::files::contain;
use crate::fill::input::{Options, Source, Unit, Workspace};
use crate::lang::Definitions;

/// The case splits on offer at the hole that touches a byte offset.
pub(crate) fn case_splits(
    workspace: &dyn Workspace,
    source: &Arc<Source>,
    offset: usize,
    options: &Options,
) -> Vec<CaseSplit> {
    let splits = || {
        let unit = Unit::open(workspace, source, options.stubs).ok()?;
        let written =
            unit.module().holes.iter().find(|it| touches(it.span, offset) && it.obstacle.is_none())?;
        let typed =
            unit.program.hole_at(written.span).ok()?.filter(|it| !it.is_doubtful && it.error.is_none())?;
        let locals = &unit.program.hole(typed.id).locals;
        let splits = locals.iter().filter(|local| !local.circular).filter_map(|local| {
            let edits = unit.target().split(written.span, typed.id, local.var)?;
            let variable = local.name.to_string();
            gate::is_sound_split(&unit, written.span, &edits).then_some(CaseSplit { variable, edits })
        });
        Some(splits.collect())
    };
    contain(source, splits).ok().flatten().unwrap_or_default()
}
