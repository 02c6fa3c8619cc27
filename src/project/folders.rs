//! What is known about each folder and those above it. Everything is looked up on first use, once.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use ignore::gitignore::Gitignore;
use rustc_hash::FxHashMap;

use super::config::Config;
use super::gitignore::{self, Repository};
use super::neighbours::Neighbours;
use super::packages::LocalPackage;
use crate::fill::Diagnostic;

/// A value for each path. Two threads never compute the same one, and never wait for different ones.
pub(super) struct Cache<T>(Mutex<FxHashMap<PathBuf, Arc<OnceLock<T>>>>);

impl<T> Default for Cache<T> {
    fn default() -> Self {
        Cache(Mutex::default())
    }
}

impl<T: Clone> Cache<T> {
    pub fn get(&self, path: &Path, compute: impl FnOnce() -> T) -> T {
        let mut cells = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let cell = cells.entry(path.to_owned()).or_default().clone();
        drop(cells);
        cell.get_or_init(compute).clone()
    }
}

#[derive(Default)]
pub(super) struct Folders(Cache<Arc<Folder>>);

impl Folders {
    /// Takes an absolute path.
    pub fn at(&self, path: &Path) -> Arc<Folder> {
        self.0.get(path, || {
            let is_repository = path.join(".git").exists();
            Arc::new(Folder {
                path: path.to_owned(),
                parent: path.parent().filter(|_| !is_repository).map(|parent| self.at(parent)),
                is_repository,
                config: OnceLock::new(),
                package: OnceLock::new(),
                project: OnceLock::new(),
                lone_project: OnceLock::new(),
                repository: OnceLock::new(),
                gitignore: OnceLock::new(),
            })
        })
    }

    pub fn around(&self, file: &Path) -> Arc<Folder> {
        self.at(file.parent().unwrap_or(file))
    }
}

pub(super) struct Folder {
    pub path: PathBuf,
    /// Nothing above the top of a repository has a say in it.
    parent: Option<Arc<Folder>>,
    pub is_repository: bool,
    config: OnceLock<Result<Option<Arc<Config>>, Diagnostic>>,
    package: OnceLock<Option<Arc<LocalPackage>>>,
    project: OnceLock<Option<Arc<Neighbours>>>,
    lone_project: OnceLock<Arc<Neighbours>>,
    repository: OnceLock<Repository>,
    gitignore: OnceLock<Gitignore>,
}

impl Folder {
    /// This folder, then those above it.
    pub fn upwards(&self) -> impl Iterator<Item = &Folder> {
        std::iter::successors(Some(self), |folder| folder.parent.as_deref())
    }

    /// The nearest scrybe-hs.toml.
    pub fn config(&self) -> Result<Option<Arc<Config>>, Diagnostic> {
        let find = || match Config::read(&self.path)? {
            Some(config) => Ok(Some(Arc::new(config))),
            None => self.parent.as_ref().map_or(Ok(None), |parent| parent.config()),
        };
        self.config.get_or_init(find).clone()
    }

    /// The nearest package.
    pub fn package(&self) -> Option<Arc<LocalPackage>> {
        let find =
            || LocalPackage::read(&self.path).map(Arc::new).or_else(|| self.parent.as_ref()?.package());
        self.package.get_or_init(find).clone()
    }

    /// The nearest project. With none, a package in this folder is one by itself.
    pub fn neighbours(&self) -> Arc<Neighbours> {
        let read = |it: &Folder| it.project.get_or_init(|| Neighbours::read(&it.path).map(Arc::new)).clone();
        let lone = || self.lone_project.get_or_init(|| Arc::new(Neighbours::of_cabal(&self.path))).clone();
        self.upwards().find_map(read).unwrap_or_else(lone)
    }

    /// This folder's own rules.
    pub fn gitignore(&self) -> &Gitignore {
        self.gitignore.get_or_init(|| {
            let top = self.upwards().find(|folder| folder.is_repository);
            gitignore::rules(
                &self.path,
                top.map(|top| top.repository.get_or_init(|| Repository::read(&top.path))),
            )
        })
    }
}

/// The absolute path of a file, with links resolved in its folder but not in its own name: a linked
/// module belongs to the package that holds the link.
pub(super) fn locate(file: &Path) -> PathBuf {
    let absolute = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    let resolved = || Some(absolute.parent()?.canonicalize().ok()?.join(absolute.file_name()?));
    resolved().unwrap_or(absolute)
}

/// An absolute path as messages should have it: from the working folder, if it lies there.
pub(super) fn shown(location: &Path) -> PathBuf {
    let relative = std::env::current_dir().ok().and_then(|here| location.strip_prefix(here).ok());
    relative.unwrap_or(location).to_owned()
}
