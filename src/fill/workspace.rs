//! All that the pipeline needs to know about the world outside one file.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use super::Source;

pub(crate) trait Workspace: Sync {
    fn settings(&self, file: &Path) -> Arc<ModuleSettings>;
    /// The project's module `name`, as seen from `importer`, whose own name is `importer_name`.
    fn import(&self, importer: &Path, importer_name: &str, name: &str) -> Option<Arc<Source>>;
}

/// What a file's package and the project's settings say about it.
#[derive(Clone, Debug, Default)]
pub(crate) struct ModuleSettings {
    /// The default language, then the default extensions, as a `LANGUAGE` pragma would list them.
    pub extensions: Vec<String>,
    pub timeout: Option<Duration>,
    /// Entries as a `USE` line would have them.
    pub uses: Vec<String>,
    /// Shapes as a `FORBID` line would have them.
    pub forbids: Vec<String>,
}

/// No project at all.
pub(crate) struct Isolated;

impl Workspace for Isolated {
    fn settings(&self, _: &Path) -> Arc<ModuleSettings> {
        Arc::default()
    }

    fn import(&self, _: &Path, _: &str, _: &str) -> Option<Arc<Source>> {
        None
    }
}
