//! The packages of the project that meet a dependency, configured for the system of the one that has it.

use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::description::{Component, Environment, Verdicts, When};
use super::folders::Folders;
use super::neighbours::Neighbours;
use super::packages::Configured;

pub(super) struct Providers<'a> {
    neighbours: &'a Neighbours,
    folders: &'a Folders,
    platform: Environment,
    /// The verdicts of the project file.
    planned: Verdicts,
    /// By their folders.
    configured: FxHashMap<PathBuf, Arc<Configured>>,
}

impl<'a> Providers<'a> {
    pub fn new(neighbours: &'a Neighbours, folders: &'a Folders, dependent: &Configured) -> Providers<'a> {
        let platform = dependent.environment.platform();
        let planned = neighbours.plan.branches.decide(&platform);
        Providers { neighbours, folders, platform, planned, configured: FxHashMap::default() }
    }

    /// The packages of a name as a component of `own` sees them, and when the project has each.
    pub fn named(&mut self, own: &Arc<Configured>, name: &str) -> Vec<(When, Arc<Configured>)> {
        if own.package.manifest.name == name {
            return vec![(When::ALWAYS, own.clone())];
        }
        let named = self.neighbours.named(name, &self.planned, self.folders).into_iter();
        let configured = named.map(|(when, package)| {
            let configure =
                || Configured::new(&package, &self.neighbours.plan, self.platform.clone(), |_| ());
            (when, self.configured.entry(package.root.clone()).or_insert_with(|| configure().into()).clone())
        });
        configured.collect()
    }

    /// The folders of a component and of all the project's libraries that it needs, directly or not.
    pub fn source_dirs(
        &mut self,
        own: &Arc<Configured>,
        component: &Component,
        builds: When,
    ) -> Vec<PathBuf> {
        let counts = |when: &When| (*when & builds).is_possible();
        let (mut dirs, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = vec![(own.clone(), None::<String>)];
        while let Some((package, library)) = pending.pop() {
            let Some(component) = library.map_or(Some(component), |name| package.library(&name)) else {
                continue;
            };
            let searched = package.source_dirs(component).into_iter().filter(|(when, _)| counts(when));
            dirs.extend(searched.map(|(_, dir)| dir.to_owned()));
            for (when, library) in package.verdicts.possible(&component.dependencies) {
                if counts(&when) && seen.insert(library.clone()) {
                    let providers = self.named(&package, &library.package).into_iter();
                    pending.extend(providers.map(|(_, provider)| (provider, Some(library.name.clone()))));
                }
            }
        }
        dirs
    }
}
