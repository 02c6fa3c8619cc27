//! GHCi with no build tool, told what the file's package would tell it.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::copy::{Scratch, real};
use super::toolchain::GHCI_FLAGS;
use crate::fill::Workspace;
use crate::project::Project;
use crate::project::description::When;
use crate::project::folders::locate;
use crate::project::imports::inferred_root;
use crate::project::packages::Configured;
use crate::project::providers::Providers;

/// The file's imports are only read, so they need no copy unless they have fillings too.
pub(super) fn ghci(project: &Project, scratch: &Scratch, file: &Path) -> Command {
    let membership = project.membership(file);
    let builds = if membership.members.is_empty() { When::ALWAYS } else { builds_of_installed_ghc() };
    let mut command = Command::new("ghc");
    command.args(["--interactive", "-v0", "-i"]).args(GHCI_FLAGS);
    command.args(membership.language(builds).decided.iter().map(|extension| format!("-X{extension}")));

    let dirs_of = |own: &Arc<Configured>, component, builds| {
        Providers::new(&membership.neighbours, &project.0.folders, own).source_dirs(own, component, builds)
    };
    let beside = Vec::from_iter(project.module(file).map(|it| inferred_root(file, it.name()).to_owned()));
    let main_library =
        || membership.package.as_ref().and_then(|own| Some(dirs_of(own, own.library("")?, builds)));
    let mut dirs = match membership.members.first() {
        Some(member) => [dirs_of(&member.package, member.component(), member.among(builds)), beside].concat(),
        None => [beside, main_library().unwrap_or_default()].concat(),
    };
    // GHC takes the first file of a name, though its package may not expose it.
    let imports = imported_files(project, file);
    dirs.sort_by_cached_key(|dir| {
        let shadows =
            |(path, file): &(PathBuf, PathBuf)| dir.join(path).is_file() && locate(&dir.join(path)) != *file;
        imports.iter().any(shadows)
    });
    for dir in dirs {
        let dir = real(&dir);
        command.args([scratch.mirror(&dir), dir].map(|dir| format!("-i{}", dir.display())));
    }
    let folder = file.parent().unwrap_or(file);
    command.arg(format!("-I{}", folder.display())).current_dir(scratch.mirror(folder));
    command
}

fn builds_of_installed_ghc() -> When {
    let Ok(output) = Command::new("ghc").arg("--numeric-version").output() else { return When::ALWAYS };
    let version = String::from_utf8_lossy(&output.stdout);
    When::nearest_ghc(&Vec::from_iter(version.trim().split('.').map_while(|number| number.parse().ok())))
}

/// Each file that one imports, directly or not, after the path at which GHC looks for it in each folder.
fn imported_files(project: &Project, file: &Path) -> FxHashSet<(PathBuf, PathBuf)> {
    let (mut pending, mut found) = (Vec::from_iter(project.module(file)), FxHashSet::default());
    while let Some(importer) = pending.pop() {
        for name in importer.module.imports.iter().map(|import| &import.module.name) {
            let imported = project.import(&importer.source.path, importer.name(), name).in_project();
            let path = PathBuf::from(name.replace('.', "/") + ".hs");
            pending.extend(imported.filter(|it| found.insert((path, locate(&it.source.path)))));
        }
    }
    found
}
