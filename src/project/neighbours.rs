//! The packages that a cabal.project or stack.yaml builds together.

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use super::description::plan::Plan;
use super::description::{Branch, Verdicts, When};
use super::folders::Folders;
use super::globs::Globs;
use super::packages::{LocalPackage, read_text};

/// A later one overrides an earlier one.
pub(super) const CABAL_FILES: [&str; 3] = ["cabal.project", "cabal.project.freeze", "cabal.project.local"];

pub(super) struct Neighbours {
    root: PathBuf,
    pub plan: Plan,
    /// The folders of the packages of each name. They are read only when an import needs them.
    by_name: OnceLock<FxHashMap<String, Vec<(Branch, PathBuf)>>>,
}

impl Neighbours {
    /// The project whose file is in this very folder.
    pub fn read(folder: &Path) -> Option<Neighbours> {
        let has_cabal_project = folder.join(CABAL_FILES[0]).is_file();
        // Many projects are set up for both, and then what has been built shows which one this user runs.
        let stack = read_text(&folder.join("stack.yaml"));
        match stack.filter(|_| !has_cabal_project || folder.join(".stack-work").is_dir()) {
            Some(text) => Some(Neighbours::new(folder, Plan::of_stack(&text))),
            None => has_cabal_project.then(|| Neighbours::of_cabal(folder)),
        }
    }

    /// Whichever of cabal's files are in this folder: cabal.project.local counts also by itself.
    pub fn of_cabal(folder: &Path) -> Neighbours {
        let mut plan = Plan::default();
        for file in CABAL_FILES.map(|name| folder.join(name)) {
            plan.add_cabal(&file, &read_text(&file).unwrap_or_default(), &load);
        }
        Neighbours::new(folder, plan)
    }

    /// The project that a `{- project: -}` block describes.
    pub fn of_script(script: &Path, block: &str) -> Neighbours {
        let mut plan = Plan::default();
        plan.add_cabal(script, block, &load);
        Neighbours::new(script.parent().unwrap_or(script), plan)
    }

    fn new(root: &Path, plan: Plan) -> Neighbours {
        Neighbours { root: root.to_owned(), plan, by_name: OnceLock::new() }
    }

    /// The packages of a name, and when the project has each. `verdicts` are those of the plan.
    pub fn named(
        &self,
        name: &str,
        verdicts: &Verdicts,
        folders: &Folders,
    ) -> Vec<(When, Arc<LocalPackage>)> {
        let listed = self.by_name.get_or_init(|| self.find_all(folders)).get(name);
        let possible = verdicts.possible(listed.map_or(&[], Vec::as_slice));
        possible.filter_map(|(when, root)| Some((when, folders.at(root).package()?))).collect()
    }

    fn find_all(&self, folders: &Folders) -> FxHashMap<String, Vec<(Branch, PathBuf)>> {
        let (mut globs, mut by_name) = (Globs::default(), FxHashMap::<_, Vec<_>>::default());
        for (branch, glob) in &self.plan.packages {
            for root in globs.folders(&self.root, glob) {
                if let Some(package) = folders.at(&root).package().filter(|package| package.root == root) {
                    by_name.entry(package.manifest.name.clone()).or_default().push((*branch, root));
                }
            }
        }
        by_name.values_mut().for_each(Vec::dedup);
        by_name
    }
}

fn load(file: &Path) -> Option<(PathBuf, String)> {
    Some((super::folders::locate(file), read_text(file)?))
}
