//! Finds the Haskell files under the paths that the user names.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use walkdir::WalkDir;

use super::cause;
use super::folders::{Folders, locate};
use crate::fill::Diagnostic;

pub(super) const EXTENSIONS: [&str; 2] = ["hs", "lhs"];

/// `.stack-work` needs no entry: nothing whose name starts with a dot is entered.
pub(super) const BUILD_FOLDER: &str = "dist-newstyle";

/// A named file is always listed, whatever would exclude it. No file is listed twice, by any name.
pub(super) fn haskell_files(folders: &Folders, paths: &[PathBuf]) -> Vec<Result<PathBuf, Diagnostic>> {
    let mut walk = Walk { folders, seen: FxHashSet::default(), found: Vec::new(), links: VecDeque::new() };
    for path in paths {
        walk.visit(path);
    }
    // Links come last, so that a file goes by its own name where it has one.
    while let Some(link) = walk.links.pop_front() {
        walk.follow(&link);
    }
    walk.found
}

struct Walk<'a> {
    folders: &'a Folders,
    /// The real paths of files and folders.
    seen: FxHashSet<PathBuf>,
    found: Vec<Result<PathBuf, Diagnostic>>,
    links: VecDeque<PathBuf>,
}

impl Walk<'_> {
    fn visit(&mut self, path: &Path) {
        let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        if !self.seen.insert(real.clone()) {
            return;
        }
        if real.is_dir() { self.descend(path, &real) } else { self.found.push(Ok(tidy(path))) }
    }

    fn follow(&mut self, link: &Path) {
        let Ok(target) = link.canonicalize() else { return };
        let is_loop = locate(link).starts_with(&target);
        if (target.is_dir() && !is_loop) || (target.is_file() && is_haskell(link)) {
            self.visit(link);
        }
    }

    fn descend(&mut self, root: &Path, real_root: &Path) {
        let highest_rules = self.highest_rules(real_root);
        let mut entries = WalkDir::new(root).min_depth(1).sort_by_file_name().into_iter();
        while let Some(entry) = entries.next() {
            let entry = match entry {
                Ok(entry) => entry,
                Err(error) => {
                    let why = error.io_error().map_or_else(|| error.to_string(), cause);
                    let folder = tidy(error.path().unwrap_or(root));
                    self.found
                        .push(Err(Diagnostic::about_file(&folder, format!("cannot read the folder: {why}"))));
                    continue;
                }
            };
            let (path, kind) = (entry.path(), entry.file_type());
            if !(kind.is_dir() || kind.is_symlink() || (kind.is_file() && is_haskell(path))) {
                continue;
            }
            let real = real_root.join(path.strip_prefix(root).unwrap_or(path));
            let name = entry.file_name();
            let is_wanted = !name.as_encoded_bytes().starts_with(b".")
                && name != BUILD_FOLDER
                && !self.is_excluded(
                    &real,
                    kind.is_dir() || (kind.is_symlink() && path.is_dir()),
                    &highest_rules,
                )
                && (kind.is_symlink() || self.seen.insert(real));
            match is_wanted {
                false if kind.is_dir() => entries.skip_current_dir(),
                true if kind.is_symlink() => self.links.push_back(path.to_owned()),
                true if kind.is_file() => self.found.push(Ok(tidy(path))),
                _ => {}
            }
        }
    }

    /// The highest folder whose .gitignore counts: the top of the repository, or with none, the working
    /// folder. A stray file further up should not hide everything.
    fn highest_rules(&self, root: &Path) -> PathBuf {
        let folder = self.folders.at(root);
        let repository = folder.upwards().find(|above| above.is_repository).map(|top| top.path.clone());
        let working = || std::env::current_dir().ok().filter(|here| root.starts_with(here));
        repository.or_else(working).unwrap_or_else(|| root.to_owned())
    }

    fn is_excluded(&self, real: &Path, is_dir: bool, highest_rules: &Path) -> bool {
        let folder = self.folders.around(real);
        let rules = folder.upwards().take_while(|above| above.path.starts_with(highest_rules));
        let nearest_match =
            rules.map(|above| above.gitignore().matched(real, is_dir)).find(|rule| !rule.is_none());
        nearest_match.is_some_and(|rule| rule.is_ignore()) || settings_exclude(self.folders, real, is_dir)
    }
}

/// Whether `exclude` would keep a walk from reaching a path, by its name or by where it really is.
pub(super) fn is_excluded_by_settings(folders: &Folders, path: &Path) -> bool {
    let here = std::env::current_dir().ok();
    let as_named = std::path::absolute(path).ok().filter(|it| it.iter().all(|step| step != ".."));
    as_named.into_iter().chain([locate(path)]).any(|path| {
        // A walk from the working folder goes on into the repositories below it.
        let is_reached = |step: &&Path| {
            let is_below_here = here.as_ref().is_some_and(|here| step.starts_with(here) && step != here);
            is_below_here || !step.is_dir() || !folders.at(step).is_repository
        };
        let mut steps = path.ancestors().take_while(is_reached);
        steps.any(|step| settings_exclude(folders, step, step != path || step.is_dir()))
    })
}

fn settings_exclude(folders: &Folders, path: &Path, is_dir: bool) -> bool {
    let config = folders.around(path).config().ok().flatten();
    config.is_some_and(|config| config.exclude.matched(path, is_dir).is_ignore())
}

fn is_haskell(path: &Path) -> bool {
    path.extension().is_some_and(|extension| EXTENSIONS.iter().any(|known| extension == *known))
}

/// Without `./`, which `git apply` refuses in a diff.
fn tidy(path: &Path) -> PathBuf {
    let relative = path.strip_prefix(".").ok().filter(|rest| !rest.as_os_str().is_empty());
    relative.unwrap_or(path).components().collect()
}
