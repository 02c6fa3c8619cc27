//! The files on disk: finding them, their packages' settings, the modules they import, and safe writes.
#![allow(unused_variables)]

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};

use crate::fill::{Diagnostic, ModuleSettings, Source, Workspace};

/// A snapshot: each file is read at most once. It costs nothing to make, so make a new one to see changes.
#[derive(Default)]
pub(crate) struct Project {}

/// The package that a file belongs to, as GHC needs to know it.
#[derive(Clone, Debug)]
pub(crate) struct Package {
    /// The folder of the .cabal file or package.yaml.
    pub root: PathBuf,
    /// Where the file's imports are looked for.
    pub source_dirs: Vec<PathBuf>,
}

impl Project {
    /// Unsaved texts stand in for the files at their paths, which need not exist.
    pub fn with_overlay(unsaved: impl IntoIterator<Item = Arc<Source>>) -> Project {
        Project {}
    }

    /// Reads, in parallel, the named files and the Haskell files under the named folders: each once, in a
    /// fixed order. An error is a file, folder or scrybe-hs.toml that cannot be read.
    pub fn load(&self, paths: &[PathBuf]) -> Vec<Result<Arc<Source>, Diagnostic>> {
        paths.iter().map(|path| self.read(path)).collect()
    }

    /// Reads one file, from the overlay if it is there. Also fails if its scrybe-hs.toml is wrong.
    pub fn read(&self, path: &Path) -> Result<Arc<Source>, Diagnostic> {
        let text = std::fs::read(path).map_err(|error| Diagnostic::about_file(path, error.to_string()))?;
        Ok(Source::new(path, text))
    }

    pub fn package(&self, file: &Path) -> Option<Package> {
        None
    }
}

impl Workspace for Project {
    fn settings(&self, file: &Path) -> Arc<ModuleSettings> {
        Arc::default()
    }

    fn import(&self, importer: &Path, importer_name: &str, name: &str) -> Option<Arc<Source>> {
        None
    }
}

/// Replaces the file that `read` came from, all at once or not at all. Refuses if it has changed since.
pub(crate) fn write(read: &Source, text: &[u8]) -> Result<(), Diagnostic> {
    Err(Diagnostic::about_file(&read.path, "not yet"))
}

/// Waits for a write under way to end, and holds up any other. Call it before exiting on a signal.
pub(crate) fn stop_writes() -> MutexGuard<'static, ()> {
    static WRITING: Mutex<()> = Mutex::new(());
    WRITING.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
