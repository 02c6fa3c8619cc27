//! Which components a file is compiled in, and so in which language.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::description::switches::Language;
use super::description::{Branch, Component, Environment, When, cabal, script};
use super::folders::Folders;
use super::neighbours::Neighbours;
use super::packages::{Configured, LocalPackage};

/// How many components that fit a file equally well are taken into account.
const MAX_RIVALS: usize = 32;

/// What builds a file.
pub(super) struct Membership {
    pub neighbours: Arc<Neighbours>,
    /// The nearest package, even if none of its components has the file. A script stands in none.
    pub package: Option<Arc<Configured>>,
    /// Empty for a file that no package describes.
    pub members: Vec<Member>,
    /// What the header of a stack script switches.
    script_extensions: Vec<String>,
    /// `PackageImports` may be on.
    pub may_name_packages: bool,
}

/// A file as part of one component.
pub(super) struct Member {
    pub package: Arc<Configured>,
    index: usize,
    /// The builds that compile the file.
    pub builds: When,
    /// The source folder that holds it.
    pub dir: PathBuf,
    pub is_listed: bool,
}

impl Membership {
    pub fn of(file: &Path, text: &[u8], folders: &Folders) -> Membership {
        const EXTENSION: &str = "PackageImports";
        let found = Membership::find(file, text, folders);
        let Language { decided, undecided } = found.language(When::ALWAYS);
        let may_name_packages = decided.iter().chain(&undecided).any(|name| name == EXTENSION)
            || memchr::memmem::find(text, EXTENSION.as_bytes()).is_some();
        Membership { may_name_packages, ..found }
    }

    fn find(file: &Path, text: &[u8], folders: &Folders) -> Membership {
        let folder = folders.around(file);
        let package = folder.package();
        let neighbours = folders.at(package.as_ref().map_or(&folder.path, |it| &it.root)).neighbours();
        let package = package.map(|package| Arc::new(on_host(&package, &neighbours)));
        let members = package.iter().flat_map(|package| members(package, &neighbours, file)).collect();
        let mut found = Membership {
            neighbours,
            package,
            members,
            script_extensions: Vec::new(),
            may_name_packages: false,
        };
        if found.members.iter().any(|member| member.is_listed) {
            return found;
        }
        if let Some(header) = script::block(text, "cabal") {
            if let Some(block) = script::block(text, "project") {
                found.neighbours = Arc::new(Neighbours::of_script(file, &block));
            }
            let script = Arc::new(LocalPackage::new(&folder.path, cabal::parse_script(&header)));
            let (package, dir) = (Arc::new(on_host(&script, &found.neighbours)), folder.path.clone());
            found.members = vec![Member { package, index: 0, builds: When::ALWAYS, dir, is_listed: false }];
            found.package = None;
        } else if let Some(extensions) = script::stack_extensions(text) {
            (found.members, found.script_extensions) = (Vec::new(), extensions);
        }
        found
    }

    pub fn language(&self, builds: When) -> Language {
        let undescribed = || Language { decided: self.script_extensions.clone(), undecided: Vec::new() };
        let languages = self.members.iter().map(|member| member.language(builds));
        languages.reduce(Language::either).unwrap_or_else(undescribed)
    }
}

impl Member {
    pub fn component(&self) -> &Component {
        &self.package.package.manifest.components[self.index]
    }

    /// Those of some builds that compile the file. If none does, all that do.
    pub fn among(&self, builds: When) -> When {
        Some(self.builds & builds).filter(|both| both.is_possible()).unwrap_or(self.builds)
    }

    fn language(&self, builds: When) -> Language {
        let (component, Configured { verdicts, option_extensions, .. }) = (self.component(), &*self.package);
        let own =
            verdicts.possible(&component.extensions).chain(verdicts.possible(&component.option_extensions));
        let switches = own.chain(option_extensions.iter().map(|(when, name)| (*when, name)));
        Language::of(&Vec::from_iter(switches.map(|(when, name)| (when, name.as_str()))), self.among(builds))
    }
}

fn on_host(package: &Arc<LocalPackage>, neighbours: &Neighbours) -> Configured {
    Configured::new(package, &neighbours.plan, Environment::host(), |_| ())
}

/// Of the components whose folders hold the file: those that list it, then those that are built, then the
/// nearest, then libraries.
fn members(package: &Arc<Configured>, neighbours: &Neighbours, file: &Path) -> Vec<Member> {
    let components = package.package.manifest.components.iter().enumerate();
    let fits: Vec<Fit<'_>> = components.filter_map(|(index, it)| Fit::of(package, index, it, file)).collect();
    let rank = |fit: &Fit<'_>| {
        let is_built = fit.builds(package).is_possible();
        (fit.mentions.is_empty(), !is_built, fit.depth, fit.component.library.is_none())
    };
    let best = fits.iter().map(rank).min();
    let rivals = fits.iter().filter(|fit| Some(rank(fit)) == best).take(MAX_RIVALS);
    rivals.map(|fit| fit.member(package, neighbours)).collect()
}

/// A component that has a file in one of its folders, in some branch.
struct Fit<'a> {
    index: usize,
    component: &'a Component,
    dir: &'a Path,
    /// How many steps lead from that folder to the file.
    depth: usize,
    mentions: &'a [(Branch, bool)],
}

impl<'a> Fit<'a> {
    fn of(package: &'a Configured, index: usize, component: &'a Component, file: &Path) -> Option<Fit<'a>> {
        let named = package.package.named_dirs(component).map(|(_, dir)| dir);
        let dirs = package.source_dirs(component).into_iter().map(|(_, dir)| dir).chain(named);
        let fits = dirs.filter_map(|dir| {
            let relative = file.strip_prefix(dir).ok()?;
            let path = relative.to_string_lossy().replace('\\', "/");
            let module = relative.with_extension("").to_string_lossy().replace(['/', '\\'], ".");
            let mentions = component.modules.get(&module).or_else(|| component.modules.get(&path));
            let mentions = mentions.map_or(&[][..], Vec::as_slice);
            Some(Fit { index, component, dir, depth: relative.components().count(), mentions })
        });
        fits.min_by_key(|fit| (fit.mentions.is_empty(), fit.depth))
    }

    fn builds(&self, package: &Configured) -> When {
        let dirs = package.source_dirs(self.component).into_iter();
        let searched: When = dirs.filter(|(_, dir)| *dir == self.dir).map(|(when, _)| when).collect();
        let listed: When = package.verdicts.possible(self.mentions).map(|(when, _)| when).collect();
        searched & (listed | When::of(self.mentions.is_empty())) & package.buildable(self.component)
    }

    /// A file that is only for another system or other flags is read as it would be built there.
    fn member(&self, on_host: &Arc<Configured>, neighbours: &Neighbours) -> Member {
        let mut package = on_host.clone();
        if !self.builds(on_host).is_possible() {
            let local = &on_host.package;
            let adjust = |environment: &mut Environment| {
                let branches = &local.manifest.branches;
                let dir = local.named_dirs(self.component).find(|(_, dir)| *dir == self.dir);
                let needed = dir.map(|it| it.0).into_iter().chain(self.mentions.first().map(|it| it.0));
                needed.for_each(|branch| branches.take(branch, environment));
                let verdicts = branches.decide(environment);
                let in_the_way =
                    self.component.unbuildable.iter().filter(|it| verdicts.of(**it) == When::ALWAYS);
                in_the_way.take(MAX_RIVALS).for_each(|branch| branches.avoid(*branch, environment));
            };
            package = Arc::new(Configured::new(local, &neighbours.plan, Environment::host(), adjust));
        }
        let builds = Some(self.builds(&package)).filter(|it| it.is_possible()).unwrap_or(When::ALWAYS);
        let (dir, is_listed) = (self.dir.to_owned(), !self.mentions.is_empty());
        Member { package, index: self.index, builds, dir, is_listed }
    }
}
