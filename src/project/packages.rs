//! Which component of which package a file belongs to, and so where its imports are found.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::folders::Folders;
use super::manifest::{Component, Manifest};
use super::{cabal, hpack, read_bounded};

pub(super) struct LocalPackage {
    pub root: PathBuf,
    manifest: Manifest,
    /// The absolute source folders of each component.
    source_dirs: Vec<Vec<PathBuf>>,
    /// The folders that the enclosing cabal.project or stack.yaml lists.
    neighbours: OnceLock<Vec<PathBuf>>,
}

impl LocalPackage {
    /// The package in this very folder. A .cabal file comes first: where hpack wrote it, it also has what
    /// package.yaml includes from elsewhere.
    pub fn read(folder: &Path) -> Option<LocalPackage> {
        let is_cabal = |path: &PathBuf| path.extension().is_some_and(|end| end == "cabal") && path.is_file();
        let manifest = match children(folder).filter(is_cabal).min() {
            Some(file) => cabal::parse(&read_text(&file)?),
            None => hpack::parse(&read_text(&folder.join("package.yaml"))?),
        };
        let absolute = |dir: &String| folder.join(dir).canonicalize().ok();
        let source_dirs = manifest.components.iter().map(|component| match &component.source_dirs[..] {
            [] => vec![folder.to_owned()],
            dirs => dirs.iter().filter_map(absolute).collect(),
        });
        let source_dirs = source_dirs.collect();
        Some(LocalPackage { root: folder.to_owned(), manifest, source_dirs, neighbours: OnceLock::new() })
    }

    pub fn component_of(&self, file: &Path) -> Option<&Component> {
        self.index_of(file).map(|index| &self.manifest.components[index])
    }

    /// Of the components whose folders hold the file: one that lists it, else the nearest, else the first.
    fn index_of(&self, file: &Path) -> Option<usize> {
        let components = self.manifest.components.iter().zip(&self.source_dirs).enumerate();
        let fits = components.flat_map(|(index, (component, dirs))| {
            dirs.iter().filter_map(move |dir| {
                let relative = file.strip_prefix(dir).ok()?;
                let module = relative.with_extension("").to_string_lossy().replace(['/', '\\'], ".");
                let is_listed =
                    component.modules.iter().any(|name| *name == module || relative == Path::new(name));
                Some((!is_listed, relative.components().count(), component.library.is_none(), index))
            })
        });
        fits.min().map(|(.., index)| index)
    }

    /// The folders of the file's component, then those of the project's libraries that it depends on.
    /// A file of no component, such as a script, sees the package's main library.
    pub fn import_dirs(&self, file: &Path, folders: &Folders) -> Vec<PathBuf> {
        let Some(index) = self.index_of(file) else {
            return self.library_dirs(std::slice::from_ref(&self.manifest.name)).collect();
        };
        let dependencies = &self.manifest.components[index].dependencies;
        let mut dirs = self.source_dirs[index].clone();
        dirs.extend(self.library_dirs(dependencies));
        for neighbour in self.neighbours(folders).filter(|other| dependencies.contains(&other.manifest.name))
        {
            dirs.extend(neighbour.library_dirs(dependencies));
        }
        dirs
    }

    fn library_dirs(&self, wanted: &[String]) -> impl Iterator<Item = PathBuf> {
        let is_wanted =
            |name: &String| wanted.contains(if name.is_empty() { &self.manifest.name } else { name });
        let components = self.manifest.components.iter().zip(&self.source_dirs);
        let libraries =
            components.filter(move |(component, _)| component.library.as_ref().is_some_and(is_wanted));
        libraries.flat_map(|(_, dirs)| dirs.iter().cloned())
    }

    fn neighbours(&self, folders: &Folders) -> impl Iterator<Item = Arc<LocalPackage>> {
        let listed = self.neighbours.get_or_init(|| {
            folders
                .at(&self.root)
                .upwards()
                .find_map(|folder| listed_packages(&folder.path))
                .unwrap_or_default()
        });
        listed.iter().filter(|root| **root != self.root).filter_map(|root| folders.at(root).package())
    }
}

/// The folders of the packages that a project file in this folder lists.
fn listed_packages(folder: &Path) -> Option<Vec<PathBuf>> {
    let listed = match read_text(&folder.join("cabal.project")) {
        Some(text) => cabal::project_packages(&text),
        None => hpack::stack_packages(&read_text(&folder.join("stack.yaml"))?),
    };
    let roots = listed.iter().flat_map(|entry| {
        let steps = entry.split('/').filter(|step| !step.is_empty() && !step.ends_with(".cabal"));
        steps.fold(vec![folder.to_owned()], |so_far, step| {
            so_far.iter().flat_map(|dir| expand(dir, step)).collect()
        })
    });
    let mut roots: Vec<_> = roots.filter_map(|root| root.canonicalize().ok()).collect();
    roots.sort();
    Some(roots)
}

/// The entries of a folder that one step of a path names. It may have a `*`.
fn expand(folder: &Path, step: &str) -> Vec<PathBuf> {
    let Some((start, end)) = step.split_once('*') else { return vec![folder.join(step)] };
    let fits = |name: &str| name.starts_with(start) && name.ends_with(end);
    children(folder)
        .filter(|path| path.file_name().is_some_and(|name| fits(&name.to_string_lossy())))
        .collect()
}

/// The folder from which the module's name leads to its file, or else the file's own.
pub(super) fn inferred_root(file: &Path, module: &str) -> Option<PathBuf> {
    let folder = file.parent()?;
    let mut qualifiers = module.rsplit('.').skip(1);
    let root = qualifiers.try_fold(folder, |dir, name| dir.parent().filter(|_| dir.ends_with(name)));
    Some(root.unwrap_or(folder).to_owned())
}

fn children(folder: &Path) -> impl Iterator<Item = PathBuf> {
    fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path())
}

/// YAML may be UTF-16, and for cabal a lone CR ends a line.
fn read_text(path: &Path) -> Option<String> {
    let bytes = path.is_file().then(|| read_bounded(path))?.ok()?;
    let wide = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    };
    let text = match bytes[..] {
        [0xFF, 0xFE, ..] => wide(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => wide(u16::from_be_bytes),
        _ => String::from_utf8_lossy(&bytes).into_owned(),
    };
    Some(text.replace("\r\n", "\n").replace('\r', "\n"))
}
