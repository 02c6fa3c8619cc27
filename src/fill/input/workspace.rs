//! All that the pipeline needs to know about the world outside one file.

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use super::diagnostic::Diagnostic;
use super::source::{Place, Source};
use crate::syntax::{self, Extensions, HintKind};
use crate::typing::Located;

pub(crate) trait Workspace: Send + Sync {
    fn settings(&self, file: &Path) -> Arc<ModuleSettings>;
    /// The module `name`, as seen from `importer`, whose own name is `importer_name`.
    /// One file is always one [`Source`].
    fn import(&self, importer: &Path, importer_name: &str, name: &str) -> Located<Arc<Parsed>>;
    /// The same workspace, for a program to keep: it follows imports only as it needs them.
    fn handle(&self) -> Arc<dyn Workspace>;
}

/// What a file's package and the project's settings say about it.
#[derive(Clone, Debug, Default)]
pub(crate) struct ModuleSettings {
    /// The default language, then the default extensions, as a `LANGUAGE` pragma would list them.
    pub extensions: Vec<String>,
    /// What the package's builds differ on, which is then not in `extensions`: extensions, without any `No`,
    /// and editions. Of several editions, `extensions` still starts with that of the oldest GHC.
    pub undecided_extensions: Vec<String>,
    pub timeout: Option<Duration>,
    pub hints: Vec<ProjectHint>,
}

/// An entry of `use` or `forbid` in the project's settings.
#[derive(Clone, Debug)]
pub(crate) struct ProjectHint {
    pub place: Place,
    pub kind: HintKind,
}

impl ModuleSettings {
    pub(in crate::fill) fn syntax_options(&self, source: &Source) -> syntax::Options {
        let is_literate = source.path.extension().is_some_and(|extension| extension == "lhs");
        let mut extensions = Extensions::new(&self.extensions);
        for name in &self.undecided_extensions {
            let other_way = if extensions.has(name) { format!("No{name}") } else { name.clone() };
            extensions.leave_undecided(&other_way, false);
        }
        syntax::Options { is_literate, extensions }
    }
}

/// A file with its surface tree.
pub(crate) struct Parsed {
    pub source: Arc<Source>,
    pub module: Arc<syntax::Module>,
}

impl Parsed {
    pub fn new(source: &Arc<Source>, settings: &ModuleSettings) -> Result<Arc<Parsed>, Diagnostic> {
        match syntax::parse_module(&source.text, &settings.syntax_options(source)) {
            Ok(module) => Ok(Arc::new(Parsed { source: source.clone(), module: Arc::new(module) })),
            Err(problem) => Err(Diagnostic::of_problem(source, &problem)),
        }
    }

    pub fn name(&self) -> &str {
        self.module.header.as_ref().map_or("Main", |header| &header.name.name)
    }
}

/// No project at all.
pub(crate) struct Isolated;

impl Workspace for Isolated {
    fn settings(&self, _: &Path) -> Arc<ModuleSettings> {
        Arc::default()
    }

    fn import(&self, _: &Path, _: &str, name: &str) -> Located<Arc<Parsed>> {
        Located::Outside(name.into())
    }

    fn handle(&self) -> Arc<dyn Workspace> {
        Arc::new(Isolated)
    }
}
