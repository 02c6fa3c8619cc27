//! All that one piece of work needs, as it stood when the work was asked for.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::abilities::Abilities;
use super::document::Document;
use crate::fill::Options;
use crate::project::Project;

pub(super) struct Snapshot {
    pub document: Arc<Document>,
    /// Every open text stands in for its file.
    pub project: Project,
    pub options: Options,
    pub verify: bool,
    pub abilities: Abilities,
}

impl Snapshot {
    pub fn is_cancelled(&self) -> bool {
        self.options.cancelled.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }

    /// The result of work that is still wanted. A bug that one text brings out must not end the whole session.
    pub fn attempt<T>(&self, work: impl FnOnce(&Snapshot) -> T) -> Option<T> {
        if self.is_cancelled() {
            return None;
        }
        catch_unwind(AssertUnwindSafe(|| work(self))).ok().filter(|_| !self.is_cancelled())
    }
}
