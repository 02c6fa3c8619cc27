//! The folders that the globs of a project file lead to.

use std::path::{Component, Path, PathBuf};

use globset::GlobBuilder;

use super::walk::BUILD_FOLDER;

/// How many names the globs of one project may look at.
const MAX_NAMES: usize = 500_000;
/// What making a matcher counts as.
const NAMES_PER_MATCHER: usize = 100;

#[derive(Default)]
pub(super) struct Globs {
    names_seen: usize,
}

impl Globs {
    /// Real paths. A glob that matches a .cabal file leads to its folder.
    pub fn folders(&mut self, root: &Path, glob: &str) -> Vec<PathBuf> {
        let at_home = glob.strip_prefix("~/").and_then(|rest| Some((std::env::home_dir()?, rest)));
        let (start, glob) = at_home.unwrap_or_else(|| (root.to_owned(), glob));
        let mut found = vec![start];
        for step in Path::new(glob).components() {
            found = match step {
                Component::Normal(step) => self.follow(found, &step.to_string_lossy()),
                _ => found.iter().map(|path| path.join(step)).collect(),
            };
            self.names_seen += found.len();
            found.retain(|path| self.names_seen < MAX_NAMES && path.exists());
            found.sort();
            found.dedup();
        }
        let folder = |path: &PathBuf| match path.extension() {
            Some(extension) if extension == "cabal" && path.is_file() => path.parent()?.canonicalize().ok(),
            _ => path.canonicalize().ok().filter(|path| path.is_dir()),
        };
        found.iter().filter_map(folder).collect()
    }

    fn follow(&mut self, mut folders: Vec<PathBuf>, step: &str) -> Vec<PathBuf> {
        if step == "**" {
            let mut next = 0;
            while let Some(folder) = folders.get(next).cloned() {
                let below = self.children(&folder, |name| !name.starts_with('.') && name != BUILD_FOLDER);
                folders.extend(below.into_iter().filter(|path| path.is_dir() && !path.is_symlink()));
                next += 1;
            }
            return folders;
        }
        if !step.contains(['*', '{', '\\']) || folders.is_empty() {
            return folders.iter().map(|folder| folder.join(step)).collect();
        }
        self.names_seen += NAMES_PER_MATCHER + step.len();
        // To cabal, only stars and braces are special, and a star at the start matches no dot.
        let pattern = step.replace('[', "\\[").replace('?', "\\?");
        let glob = GlobBuilder::new(&pattern).backslash_escape(true).empty_alternates(true).build();
        let Ok(matcher) = glob.and_then(|glob| globset::GlobSet::new([glob])) else { return Vec::new() };
        let fits = |name: &str| !(step.starts_with('*') && name.starts_with('.')) && matcher.is_match(name);
        folders.iter().flat_map(|folder| self.children(folder, fits)).collect()
    }

    fn children(&mut self, folder: &Path, fits: impl Fn(&str) -> bool) -> Vec<PathBuf> {
        let entries = folder.read_dir().into_iter().flatten().flatten();
        let entries =
            entries.take(MAX_NAMES.saturating_sub(self.names_seen)).inspect(|_| self.names_seen += 1);
        entries.filter(|entry| fits(&entry.file_name().to_string_lossy())).map(|entry| entry.path()).collect()
    }
}
