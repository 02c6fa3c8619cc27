//! The files on disk: finding them, their packages' settings, the modules they import, and safe writes.

pub(crate) mod verify;

mod cabal;
mod config;
mod folders;
mod hpack;
mod manifest;
mod packages;
mod threads;
mod walk;
mod write;

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::fill::{Diagnostic, Located, ModuleSettings, Parsed, Source, Workspace};
use crate::syntax::MAX_FILE_BYTES;
use folders::{Cache, Folders, locate};

pub(crate) use threads::thread_pool;
pub(crate) use write::{stop_writes, write};

/// A snapshot: each file is read at most once. It costs nothing to make, so make a new one to see changes.
#[derive(Clone, Default)]
pub(crate) struct Project(Arc<Snapshot>);

/// Files are keyed by what [`locate`] makes of their paths.
#[derive(Default)]
struct Snapshot {
    unsaved: FxHashMap<PathBuf, Arc<Source>>,
    sources: Cache<Result<Arc<Source>, Diagnostic>>,
    modules: Cache<Option<Arc<Parsed>>>,
    folders: Folders,
}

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
        let unsaved = unsaved.into_iter().map(|source| (locate(&source.path), source)).collect();
        Project(Arc::new(Snapshot { unsaved, ..Snapshot::default() }))
    }

    /// Reads, in parallel, the named files and the Haskell files under the named folders: each once, in a
    /// fixed order. An error is a file, folder or scrybe-hs.toml that cannot be read.
    pub fn load(&self, paths: &[PathBuf]) -> Vec<Result<Arc<Source>, Diagnostic>> {
        let found = walk::haskell_files(&self.0.folders, paths);
        let mut loaded: Vec<_> = found.into_par_iter().map(|path| self.read(&path?)).collect();
        // One wrong scrybe-hs.toml fails every file below it, and is worth one message.
        let mut reported = rustc_hash::FxHashSet::default();
        loaded
            .retain(|file| file.as_ref().err().is_none_or(|error| reported.insert(error.place.to_string())));
        loaded
    }

    /// Reads one file, from the overlay if it is there. Also fails if its scrybe-hs.toml is wrong.
    pub fn read(&self, path: &Path) -> Result<Arc<Source>, Diagnostic> {
        let location = locate(path);
        self.0.folders.around(&location).config()?;
        self.source(&location, path)
    }

    pub fn package(&self, file: &Path) -> Option<Package> {
        let location = locate(file);
        let package = self.0.folders.around(&location).package()?;
        Some(Package {
            root: package.root.clone(),
            source_dirs: package.import_dirs(&location, &self.0.folders),
        })
    }

    fn source(&self, location: &Path, shown: &Path) -> Result<Arc<Source>, Diagnostic> {
        if let Some(unsaved) = self.0.unsaved.get(location) {
            return Ok(unsaved.clone());
        }
        self.0.sources.get(location, || match read_bounded(location) {
            Ok(text) => Ok(Source::new(shown, text)),
            Err(error) => {
                Err(Diagnostic::about_file(shown, format!("cannot read the file: {}", cause(&error))))
            }
        })
    }

    fn module(&self, location: &Path) -> Option<Arc<Parsed>> {
        self.0.modules.get(location, || {
            let is_there = self.0.unsaved.contains_key(location) || location.is_file();
            let source = is_there.then(|| self.source(location, &folders::shown(location)))?.ok()?;
            Parsed::new(&source, &self.settings(location)).ok()
        })
    }
}

impl Workspace for Project {
    fn settings(&self, file: &Path) -> Arc<ModuleSettings> {
        let location = locate(file);
        let folder = self.0.folders.around(&location);
        let mut settings = match folder.config() {
            Ok(Some(config)) => config.settings.clone(),
            _ => ModuleSettings::default(),
        };
        if let Some(component) = folder.package().as_ref().and_then(|package| package.component_of(&location))
        {
            settings.extensions = component.language.iter().chain(&component.extensions).cloned().collect();
        }
        Arc::new(settings)
    }

    fn import(&self, importer: &Path, importer_name: &str, name: &str) -> Located<Arc<Parsed>> {
        let importer = locate(importer);
        let folders = &self.0.folders;
        let declared =
            folders.around(&importer).package().map(|package| package.import_dirs(&importer, folders));
        let stem: PathBuf = name.split('.').collect();
        let mut roots =
            declared.into_iter().flatten().chain(packages::inferred_root(&importer, importer_name));
        let found = roots.find_map(|root| {
            let file = |extension| root.join(&stem).with_extension(extension);
            walk::EXTENSIONS.into_iter().find_map(|extension| self.module(&locate(&file(extension))))
        });
        found.map_or_else(|| Located::Outside(name.into()), Located::Project)
    }

    fn handle(&self) -> Arc<dyn Workspace> {
        Arc::new(self.clone())
    }
}

/// Reads one byte more than any file may have, which is enough to refuse it.
fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let limit = MAX_FILE_BYTES as u64 + 1;
    let file = File::open(path)?;
    let mut text = Vec::with_capacity(file.metadata()?.len().min(limit) as usize + 1);
    file.take(limit).read_to_end(&mut text)?;
    Ok(text)
}

/// The system's words for an error, without its number.
fn cause(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_lowercase()
}
