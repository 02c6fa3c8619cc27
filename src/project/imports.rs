//! Where an import leads, by the rules of GHC and cabal: to the component's own folders, and else to what its
//! dependencies expose, through their mixins.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::description::{Branch, Component, Library, Renaming, When};
use super::folders::{Folders, locate, shown};
use super::membership::{Member, Membership};
use super::packages::Configured;
use super::providers::Providers;
use super::walk::EXTENSIONS;
use crate::library;

/// Sources of which a build makes a module, and signatures. cabal prefers them to a module that lies beside.
const OTHER_SOURCES: [&str; 8] = ["hsc", "chs", "x", "y", "ly", "cpphs", "hsig", "lhsig"];
/// What the names of the modules of `base` start with.
const ROOTS_OF_BASE: [&str; 10] =
    ["Control", "Data", "Debug", "Foreign", "GHC", "Numeric", "System", "Text", "Type", "Unsafe"];
/// How many re-exports one import is followed through.
const MAX_REEXPORTS: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Origin {
    File(PathBuf),
    /// A module of a package that is no part of the project, by its real name.
    Outside(String),
    /// A module with no source to read, as a noun phrase.
    Opaque(String),
}

impl Origin {
    pub fn describe(&self) -> String {
        match self {
            Origin::File(file) => shown(file).display().to_string(),
            Origin::Outside(name) => format!("the `{name}` of a package outside the project"),
            Origin::Opaque(phrase) => phrase.clone(),
        }
    }
}

/// What a name stands for in each build.
#[derive(Default)]
struct Found {
    origins: Vec<(When, Origin)>,
    /// When the component depends on a package of which the tool knows nothing.
    open: When,
    /// A module of that name that is out of reach, for when there is no other.
    withheld: Option<String>,
}

impl Found {
    fn add(&mut self, when: When, origin: Origin) {
        if when.is_possible() {
            self.origins.push((when, origin));
        }
    }

    fn covered(&self) -> When {
        self.origins.iter().map(|(when, _)| *when).collect()
    }
}

/// Every module that an import may mean, at least one. `package` is the one that the import names, if any, and
/// `root` is the folder that the importer's own name implies.
pub(super) fn origins(
    membership: &Membership,
    folders: &Folders,
    exists: &dyn Fn(&Path) -> bool,
    (package, name): (Option<&str>, &str),
    root: &Path,
) -> Vec<Origin> {
    let search = |own: &Configured| Search {
        providers: Providers::new(&membership.neighbours, folders, own),
        exists,
        reexports_followed: 0,
    };
    let mut found = Found::default();
    for member in &membership.members {
        let Found { origins, withheld, .. } = search(&member.package).for_member(member, package, name);
        found.origins.extend(origins);
        found.withheld = found.withheld.or(withheld);
    }
    if found.origins.is_empty()
        && package.is_none_or(|it| it == "this")
        && !membership.members.iter().any(|member| member.is_listed)
        && let Some(beside) = source_in(root, name, exists)
    {
        return vec![beside];
    }
    // A file of no component sees the package's main library.
    if let Some(own) = membership.package.as_ref().filter(|_| membership.members.is_empty())
        && package.is_none_or(|it| it == own.package.manifest.name)
    {
        search(own).exposed(own, "", name, When::ALWAYS, &mut found);
    }
    if found.origins.is_empty() {
        return vec![found.withheld.map_or_else(|| outside(package, name), Origin::Opaque)];
    }
    found.origins.into_iter().map(|(_, origin)| origin).collect()
}

/// The search for one import from one component.
struct Search<'a> {
    providers: Providers<'a>,
    exists: &'a dyn Fn(&Path) -> bool,
    reexports_followed: usize,
}

impl Search<'_> {
    fn for_member(&mut self, member: &Member, package: Option<&str>, name: &str) -> Found {
        let (own, component) = (&member.package, member.component());
        // The folder of a file that no served build compiles is not among those of the component.
        let is_stray = own.source_dirs(component).iter().all(|(_, dir)| *dir != member.dir);
        if let Some(origin) =
            source_in(&member.dir, name, self.exists).filter(|_| is_stray && package.is_none())
        {
            return Found { origins: vec![(member.builds, origin)], ..Found::default() };
        }
        let mut found = self.visible(own, component, package, name, member.builds);
        // Where only some builds have a module here, the others either fail or take it from elsewhere.
        let may_be_in_base = ROOTS_OF_BASE.contains(&name.split('.').next().unwrap_or_default());
        if !found.origins.is_empty() {
            let elsewhere = member.builds & !found.covered() & (found.open | When::of(may_be_in_base));
            found.add(elsewhere, outside(package, name));
        }
        found
    }

    /// What a name means inside a component.
    fn visible(
        &mut self,
        own: &Arc<Configured>,
        component: &Component,
        package: Option<&str>,
        name: &str,
        builds: When,
    ) -> Found {
        let mut found = Found::default();
        if package.is_none_or(|package| package == "this" || package == own.package.manifest.name) {
            self.own_module(own, component, name, builds, &mut found);
        }
        let builds = builds & !found.covered();
        let mut mixins: FxHashMap<&Library, Vec<(When, &Renaming)>> = FxHashMap::default();
        for (when, (library, renaming)) in own.verdicts.possible(&component.mixins) {
            mixins.entry(library).or_default().push((when, renaming));
        }
        let mut dependencies: FxHashMap<&Library, When> = FxHashMap::default();
        for (when, library) in own.verdicts.possible(&component.dependencies) {
            *dependencies.entry(library).or_default() |= when & builds;
        }
        dependencies.retain(|it, when| when.is_possible() && package.is_none_or(|name| name == it.package));
        for (library, when) in dependencies {
            let mixins = mixins.remove(library).unwrap_or_default();
            let mut unchanged = when & !mixins.iter().map(|(when, _)| *when).collect::<When>();
            for (mixed, renaming) in mixins {
                match renaming {
                    Renaming::Hiding(hidden) if hidden.iter().any(|it| it == name) => {}
                    Renaming::Hiding(_) => unchanged |= when & mixed,
                    Renaming::Only(pairs) => {
                        for (original, _) in pairs.iter().filter(|(_, new)| new == name) {
                            let rest = self.offered(own, library, original, when & mixed, &mut found);
                            found.add(rest, outside(Some(&library.package), original));
                        }
                    }
                }
            }
            let rest = self.offered(own, library, name, unchanged, &mut found);
            if built_in_package(name) == Some(&library.package) {
                found.add(rest, Origin::Outside(name.to_owned()));
                if unchanged != when {
                    found.withheld = Some(format!("hidden by a mixin of `{}`", library.package));
                }
            } else if !is_built_in(&library.package) {
                found.open |= rest;
            }
        }
        found
    }

    fn own_module(
        &self,
        own: &Configured,
        component: &Component,
        name: &str,
        builds: When,
        found: &mut Found,
    ) {
        let mut left = builds;
        for (when, dir) in own.source_dirs(component) {
            if let Some(origin) =
                (when & left).is_possible().then(|| source_in(dir, name, self.exists)).flatten()
            {
                found.add(when & left, origin);
                left = left & !when;
            }
        }
        let listed: When = own.verdicts.possible(mentions(component, name)).map(|(when, _)| when).collect();
        let package = &own.package.manifest.name;
        found.add(listed & left, Origin::Opaque(format!("a module of `{package}` that has no source file")));
    }

    /// Adds what a dependency of `own` offers under a name. Returns the builds in which that dependency is no
    /// part of the project.
    fn offered(
        &mut self,
        own: &Arc<Configured>,
        library: &Library,
        name: &str,
        builds: When,
        found: &mut Found,
    ) -> When {
        let mut rest = builds;
        for (when, provider) in self.providers.named(own, &library.package) {
            rest = rest & !when;
            let is_private = !library.name.is_empty()
                && !Arc::ptr_eq(&provider, own)
                && provider.library(&library.name).is_some_and(|it| !it.is_public);
            if !is_private && (when & builds).is_possible() {
                self.exposed(&provider, &library.name, name, when & builds, found);
            }
        }
        rest
    }

    /// Adds what a library exposes or re-exports under a name.
    fn exposed(
        &mut self,
        package: &Arc<Configured>,
        library: &str,
        name: &str,
        builds: When,
        found: &mut Found,
    ) {
        let Some(component) = package.library(library) else { return };
        let mentions = mentions(component, name);
        let mut exposed: When =
            package.verdicts.possible(mentions).filter(|it| *it.1).map(|it| it.0).collect();
        if mentions.is_empty() && component.exposes_the_rest {
            let mut dirs = package.package.named_dirs(component).filter(|(branch, _)| *branch == Branch::TOP);
            exposed = When::of(dirs.any(|(_, dir)| source_in(dir, name, self.exists).is_some()));
        }
        let is_buildable = (package.buildable(component) & builds).is_possible();
        if is_buildable && (exposed & builds).is_possible() {
            self.own_module(package, component, name, exposed & builds, found);
        } else if built_in_package(name).is_none()
            && package
                .source_dirs(component)
                .iter()
                .any(|(_, dir)| source_in(dir, name, self.exists).is_some())
        {
            let why = if is_buildable { "does not expose" } else { "has in a library that is not buildable" };
            found.withheld = Some(format!("a module that `{}` {why}", package.package.manifest.name));
        }
        let reexports = package.verdicts.possible(&component.reexports).filter(|(_, it)| it.name == name);
        for (when, reexport) in reexports.filter(|_| is_buildable) {
            let (builds, from) = (when & builds, reexport.package.as_deref());
            self.reexports_followed += 1;
            if self.reexports_followed > MAX_REEXPORTS {
                return found.add(builds, Origin::Opaque("re-exported in a circle".to_owned()));
            }
            let inner = self.visible(package, component, from, &reexport.original, builds);
            let rest = builds & !inner.covered();
            found.add(rest, inner.withheld.map_or_else(|| outside(from, &reexport.original), Origin::Opaque));
            found.origins.extend(inner.origins);
        }
    }
}

fn mentions<'a>(component: &'a Component, name: &str) -> &'a [(Branch, bool)] {
    component.modules.get(name).map_or(&[], Vec::as_slice)
}

fn built_in_package(module: &str) -> Option<&'static str> {
    library::module(module).map(|module| module.package)
}

fn is_built_in(package: &str) -> bool {
    ["base", "containers", "text"].contains(&package)
}

/// Another package's module must not be taken for the built-in one of the same name.
fn outside(package: Option<&str>, name: &str) -> Origin {
    match package.filter(|package| built_in_package(name).is_some_and(|built_in| built_in != *package)) {
        Some(package) => Origin::Opaque(format!("the `{name}` of `{package}`")),
        None => Origin::Outside(name.to_owned()),
    }
}

fn source_in(dir: &Path, module: &str, exists: &dyn Fn(&Path) -> bool) -> Option<Origin> {
    let stem = dir.join(module.replace('.', "/"));
    let find = |endings: &[&str]| endings.iter().map(|it| stem.with_extension(it)).find(|file| exists(file));
    match find(&OTHER_SOURCES) {
        Some(file) => Some(Origin::Opaque(format!("made from {} by the build", shown(&file).display()))),
        None => find(&EXTENSIONS).map(|file| Origin::File(locate(&file))),
    }
}

/// The folder from which the module's name leads to its file, or else the file's own.
pub(super) fn inferred_root<'a>(file: &'a Path, module: &str) -> &'a Path {
    let folder = file.parent().unwrap_or(file);
    let mut qualifiers = module.rsplit('.').skip(1);
    qualifiers.try_fold(folder, |dir, name| dir.parent().filter(|_| dir.ends_with(name))).unwrap_or(folder)
}
