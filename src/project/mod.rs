//! The files on disk: finding them, their packages' settings, the modules they import, and safe writes.

pub(crate) mod verify;

mod config;
mod description;
mod folders;
mod gitignore;
mod globs;
mod imports;
mod membership;
mod neighbours;
mod packages;
mod providers;
#[cfg(test)]
mod tests;
mod threads;
mod walk;
mod write;

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use crate::fill::{Diagnostic, Located, ModuleSettings, Parsed, Source, Workspace};
use crate::syntax::MAX_FILE_BYTES;
use description::When;
use folders::{Cache, Folders, locate};
use imports::Origin;
use membership::Membership;

pub(crate) use threads::thread_pool;
pub(crate) use write::{stop_writes, write};

/// How many of the modules that an import may mean a message names.
const MAX_NAMED_ORIGINS: usize = 5;

/// A snapshot: each file is read at most once. It costs nothing to make, so make a new one to see changes.
#[derive(Clone, Default)]
pub(crate) struct Project(Arc<Snapshot>);

/// Files are keyed by what [`locate`] makes of their paths.
#[derive(Default)]
struct Snapshot {
    unsaved: FxHashMap<PathBuf, Arc<Source>>,
    sources: Cache<Result<Arc<Source>, Diagnostic>>,
    modules: Cache<Result<Arc<Parsed>, Diagnostic>>,
    memberships: Cache<Arc<Membership>>,
    /// By the importer, with the imported name as one more step of its path.
    imports: Cache<Located<Arc<Parsed>>>,
    folders: Folders,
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

    /// Whether the `exclude` of a scrybe-hs.toml covers a path or a folder above it.
    pub fn excludes(&self, path: &Path) -> bool {
        walk::is_excluded_by_settings(&self.0.folders, path)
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

    fn module(&self, location: &Path) -> Result<Arc<Parsed>, Diagnostic> {
        self.0.modules.get(location, || {
            Parsed::new(&self.source(location, &folders::shown(location))?, &self.settings(location))
        })
    }

    fn membership(&self, location: &Path) -> Arc<Membership> {
        self.0.memberships.get(location, || {
            let source = self.source(location, &folders::shown(location));
            let text = source.as_ref().map_or(&[][..], |source| &source.text);
            Arc::new(Membership::of(location, text, &self.0.folders))
        })
    }

    fn follow(&self, importer: &Path, importer_name: &str, name: &str) -> Located<Arc<Parsed>> {
        let (membership, root) = (self.membership(importer), imports::inferred_root(importer, importer_name));
        let unsaved = &self.0.unsaved;
        let exists =
            |file: &Path| file.is_file() || (!unsaved.is_empty() && unsaved.contains_key(&locate(file)));
        let origins = self.named_packages(importer, name).into_iter().flat_map(|package| {
            imports::origins(&membership, &self.0.folders, &exists, (package.as_deref(), name), root)
        });
        match &Vec::from_iter(BTreeSet::from_iter(origins))[..] {
            [Origin::Outside(name)] => Located::Outside(name.as_str().into()),
            [Origin::File(file)] => self.module(file).map_or_else(
                |error| Located::Unreadable(format!("{}: {}", error.place, error.message)),
                Located::Project,
            ),
            [only] => Located::Unreadable(format!("it is {}", only.describe())),
            several => {
                let phrases: Vec<_> = several.iter().take(MAX_NAMED_ORIGINS).map(Origin::describe).collect();
                Located::Unreadable(format!("it may be {}", phrases.join(" or ")))
            }
        }
    }

    /// The package that each import of a module names, as in `import "base" Prelude`.
    fn named_packages(&self, importer: &Path, name: &str) -> Vec<Option<String>> {
        let may_name_packages = self.membership(importer).may_name_packages;
        let Some(parsed) = may_name_packages.then(|| self.module(importer).ok()).flatten() else {
            return vec![None];
        };
        let imports = parsed.module.imports.iter().filter(|import| *import.module.name == *name);
        let packages =
            BTreeSet::from_iter(imports.map(|import| import.package.as_deref().map(str::to_owned)));
        if packages.is_empty() { vec![None] } else { packages.into_iter().collect() }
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
        let language = self.membership(&location).language(When::ALWAYS);
        (settings.extensions, settings.undecided_extensions) = (language.decided, language.undecided);
        Arc::new(settings)
    }

    fn import(&self, importer: &Path, importer_name: &str, name: &str) -> Located<Arc<Parsed>> {
        let importer = locate(importer);
        self.0.imports.get(&importer.join(name), || self.follow(&importer, importer_name, name))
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
