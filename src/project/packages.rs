//! A package on disk, and its conditions as its project decides them.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::description::plan::{Plan, Setting};
use super::description::{Branch, Component, Environment, Manifest, Verdicts, When, cabal, hpack};
use super::read_bounded;

pub(super) struct LocalPackage {
    pub root: PathBuf,
    pub manifest: Manifest,
    /// The real path of each source folder that the manifest names.
    real_dirs: FxHashMap<String, PathBuf>,
}

impl LocalPackage {
    /// The package in this very folder. A .cabal file comes first: where hpack wrote it, it also has what
    /// package.yaml includes from elsewhere.
    pub fn read(folder: &Path) -> Option<LocalPackage> {
        let is_cabal = |path: &PathBuf| path.extension().is_some_and(|end| end == "cabal") && path.is_file();
        let children = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
        let from_hpack = read_text(&folder.join("package.yaml")).map(|text| hpack::parse(&text));
        let Some(file) = children.filter(is_cabal).min() else {
            return Some(LocalPackage::new(folder, from_hpack?));
        };
        let mut manifest = cabal::parse(&read_text(&file)?);
        // The next build will add the modules that are newer than the .cabal file.
        let sections = from_hpack.iter().flat_map(|it| &it.components);
        let infers: FxHashMap<_, _> = sections.map(|it| (&it.library, it.exposes_the_rest)).collect();
        for component in &mut manifest.components {
            component.exposes_the_rest = infers.get(&component.library) == Some(&true);
        }
        Some(LocalPackage::new(folder, manifest))
    }

    pub fn new(root: &Path, manifest: Manifest) -> LocalPackage {
        let mut real_dirs = FxHashMap::default();
        for (_, dir) in manifest.components.iter().flat_map(|component| &component.source_dirs) {
            let real = || root.join(dir).canonicalize().unwrap_or_else(|_| root.join(dir));
            real_dirs.entry(dir.clone()).or_insert_with(real);
        }
        LocalPackage { root: root.to_owned(), manifest, real_dirs }
    }

    /// The folders that a component names, in any branch.
    pub fn named_dirs<'a>(&'a self, component: &'a Component) -> impl Iterator<Item = (Branch, &'a Path)> {
        component.source_dirs.iter().map(|(branch, dir)| (*branch, self.real_dirs[dir].as_path()))
    }
}

/// A package on one system and with one set of flags. Only the version of GHC is still open.
pub(super) struct Configured {
    pub package: Arc<LocalPackage>,
    pub environment: Environment,
    pub verdicts: Verdicts,
    /// What the project file's `ghc-options` switch.
    pub option_extensions: Vec<(When, String)>,
}

impl Configured {
    /// A flag has its default unless the plan sets it. `adjust` has the last word.
    pub fn new(
        package: &Arc<LocalPackage>,
        plan: &Plan,
        mut environment: Environment,
        adjust: impl FnOnce(&mut Environment),
    ) -> Configured {
        let (manifest, mut option_extensions) = (&package.manifest, Vec::new());
        let planned = plan.branches.decide(&environment);
        environment.flags = manifest.flags.iter().map(|(name, on)| (name.clone(), When::of(*on))).collect();
        for (when, setting) in planned.possible(&plan.settings_of(&manifest.name)) {
            match setting {
                Setting::Flag(name, on) => {
                    let flag = environment.flags.entry(name.clone()).or_insert(When::UNKNOWN);
                    *flag = if *on { *flag | when } else { *flag & !when };
                }
                Setting::Extension(name) => option_extensions.push((when, name.clone())),
            }
        }
        adjust(&mut environment);
        let verdicts = manifest.branches.decide(&environment);
        Configured { package: package.clone(), environment, verdicts, option_extensions }
    }

    /// In the order in which GHC looks through them.
    pub fn source_dirs<'a>(&'a self, component: &'a Component) -> Vec<(When, &'a Path)> {
        let named = self.package.named_dirs(component).map(|(branch, dir)| (self.verdicts.of(branch), dir));
        let mut dirs: Vec<_> = named.collect();
        dirs.push((!dirs.iter().map(|(when, _)| *when).collect::<When>(), &self.package.root));
        dirs.retain(|(when, _)| when.is_possible());
        dirs
    }

    /// The main library's name is empty.
    pub fn library(&self, name: &str) -> Option<&Component> {
        let manifest = &self.package.manifest;
        manifest.libraries.get(name).map(|index| &manifest.components[*index])
    }

    pub fn buildable(&self, component: &Component) -> When {
        !component.unbuildable.iter().map(|branch| self.verdicts.of(*branch)).collect::<When>()
    }
}

/// YAML may be UTF-16, and for cabal a lone CR ends a line.
pub(super) fn read_text(path: &Path) -> Option<String> {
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
