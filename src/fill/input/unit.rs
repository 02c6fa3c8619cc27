//! One version of a file together with the program that types it.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::diagnostic::Diagnostic;
use super::source::{Place, Source};
use super::workspace::{ModuleSettings, Parsed, Workspace};
use crate::render::{Edit, Rendering, Target};
use crate::syntax::{self, HoleKind, Span};
use crate::typing::{self, FileId, Loader, Located, Program};

const ROOT: FileId = FileId(0);

pub(in crate::fill) struct Unit {
    pub parsed: Arc<Parsed>,
    pub settings: Arc<ModuleSettings>,
    pub program: Program,
    imports: Arc<Imports>,
}

impl Unit {
    /// With `stubs`, every stub body is typed as a hole.
    pub fn new(
        workspace: Arc<dyn Workspace>,
        parsed: Arc<Parsed>,
        settings: Arc<ModuleSettings>,
        stubs: bool,
    ) -> Unit {
        let holes = parsed.module.holes.iter().filter(|hole| stubs && hole.kind == HoleKind::Stub);
        let stubs: Vec<Span> = holes.map(|hole| hole.span).collect();
        let imports = Arc::new(Imports { workspace, files: Mutex::new(vec![parsed.clone()]) });
        let program = Program::new(ROOT, parsed.module.clone(), imports.clone(), &stubs);
        Unit { parsed, settings, program, imports }
    }

    pub fn open(workspace: &dyn Workspace, source: &Arc<Source>, stubs: bool) -> Result<Unit, Diagnostic> {
        let settings = workspace.settings(&source.path);
        Ok(Unit::new(workspace.handle(), Parsed::new(source, &settings)?, settings, stubs))
    }

    /// Another version of the same file, of which nothing has been typed yet.
    pub fn with(&self, parsed: Arc<Parsed>, stubs: bool) -> Unit {
        Unit::new(self.imports.workspace.clone(), parsed, self.settings.clone(), stubs)
    }

    pub fn reread(&self, source: &Arc<Source>, stubs: bool) -> Result<Unit, Diagnostic> {
        Ok(self.with(Parsed::new(source, &self.settings)?, stubs))
    }

    pub fn source(&self) -> &Arc<Source> {
        &self.parsed.source
    }

    pub fn module(&self) -> &syntax::Module {
        &self.parsed.module
    }

    pub fn target(&self) -> Target<'_> {
        Target { source: &self.source().text, module: self.module(), program: &self.program }
    }

    pub fn edits(&self, renderings: &[&Rendering]) -> Vec<Edit> {
        self.target().edits(renderings)
    }

    pub fn place(&self, span: Span) -> Place {
        self.source().place(span.range())
    }

    /// A place in this file or in one that it imports.
    pub fn locate(&self, place: typing::Place) -> Place {
        let files = self.imports.files();
        files.get(place.file.0 as usize).unwrap_or(&self.parsed).source.place(place.span.range())
    }

    /// Code from a comment, on one line and without the comment's markers.
    pub fn quote(&self, span: Span) -> String {
        let text = self.place(span).text();
        let is_bird = self.module().literate == Some(syntax::Literate::Bird);
        let lines = text.lines().enumerate().map(|(number, line)| {
            if number == 0 {
                return line.trim();
            }
            let line = line.strip_prefix('>').filter(|_| is_bird).unwrap_or(line).trim();
            let Some(comment) = line.strip_prefix("--") else { return line };
            let comment = comment.trim_start_matches('-').trim_start();
            comment.strip_prefix("> ").unwrap_or(comment).trim_start()
        });
        lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
    }
}

/// Numbers the project's files as the program asks for them.
struct Imports {
    workspace: Arc<dyn Workspace>,
    /// By `FileId`.
    files: Mutex<Vec<Arc<Parsed>>>,
}

impl Imports {
    fn files(&self) -> MutexGuard<'_, Vec<Arc<Parsed>>> {
        self.files.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Loader for Imports {
    fn load(&self, importer: FileId, module: &str) -> Located<(FileId, Arc<syntax::Module>)> {
        let mut files = self.files();
        if importer == ROOT && module == files[0].name() {
            return Located::Project((ROOT, files[0].module.clone()));
        }
        let importer = files[importer.0 as usize].clone();
        self.workspace.import(&importer.source.path, importer.name(), module).map(|found| {
            // The root may be an edited version of its file.
            let known = files.iter().position(|known| known.source.path == found.source.path);
            let index = known.unwrap_or_else(|| {
                files.push(found.clone());
                files.len() - 1
            });
            (FileId(index as u32), found.module.clone())
        })
    }
}
