//! What the fitting command and the tests of the search need of the pipeline: a typed module, and the problem that its one hole poses.

use std::sync::Arc;

use crate::fill::holes::{Survey, groups};
use crate::fill::input::Unit;
use crate::fill::solve::pose;
use crate::fill::{Options, Source, Workspace};
use crate::search::Problem;

pub(crate) struct Opened(Unit);

impl Opened {
    pub fn new(workspace: &dyn Workspace, source: &Arc<Source>) -> Option<Opened> {
        Unit::open(workspace, source, false).ok().map(Opened)
    }

    #[cfg(feature = "fit")]
    pub fn target(&self) -> crate::render::Target<'_> {
        self.0.target()
    }

    #[cfg(feature = "fit")]
    pub fn description(&self, name: &str, definition: crate::syntax::Span) -> crate::search::Description {
        crate::fill::solve::describe(&self.0, name, definition)
    }

    /// `None` unless one hole is written in this function, and can be searched for on its own.
    pub fn with_problem<R>(
        &self,
        function: &str,
        options: &Options,
        act: impl FnOnce(Problem<'_>) -> Option<R>,
    ) -> Option<R> {
        let (survey, timeout) = (Survey::new(&self.0, false), options.timeout_in(&self.0.settings));
        let groups =
            groups::gather(&survey, options, |hole| survey.holes[hole].function == function, |_| timeout);
        let group = groups.first().filter(|group| group.holes.len() == 1)?;
        act(pose(&survey, group, options, options.budget(timeout)).ok()?.problem)
    }
}
