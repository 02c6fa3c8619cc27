//! What a .cabal file or package.yaml says about a package's modules, with its conditions still open.

use rustc_hash::{FxHashMap, FxHashSet};

use super::branches::{Branch, Branches, Guarded};
use super::fields::split;

#[derive(Debug, Default)]
pub(in crate::project) struct Manifest {
    pub name: String,
    /// The default of each flag, by its name in lower case.
    pub flags: FxHashMap<String, bool>,
    pub branches: Branches,
    pub components: Vec<Component>,
    /// The index of each library among the components, by its name.
    pub libraries: FxHashMap<String, usize>,
}

/// A library, executable, test suite or benchmark.
#[derive(Debug, Default)]
pub(in crate::project) struct Component {
    /// For a library, the name by which others depend on it. The main library's is empty.
    pub library: Option<String>,
    /// Other packages may depend on this sublibrary.
    pub is_public: bool,
    /// The branches that say `buildable: False`.
    pub unbuildable: Vec<Branch>,
    /// Relative to the package. With none, its modules lie in the package's own folder.
    pub source_dirs: Guarded<String>,
    /// Editions and extensions, named by fields of their own.
    pub extensions: Guarded<String>,
    /// Those that `ghc-options` switch, which have the last word.
    pub option_extensions: Guarded<String>,
    /// Each mention of a module, or of the file of a main module, and whether it exposes it.
    pub modules: FxHashMap<String, Guarded<bool>>,
    /// As hpack infers: it exposes each module of its unconditional folders that it does not mention.
    pub exposes_the_rest: bool,
    pub reexports: Guarded<Reexport>,
    pub dependencies: Guarded<Library>,
    pub mixins: Guarded<(Library, Renaming)>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(in crate::project) struct Library {
    pub package: String,
    /// Empty for the package's main library.
    pub name: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::project) enum Renaming {
    /// Every module but these.
    Hiding(Vec<String>),
    /// These alone, each with the name that it is imported by.
    Only(Vec<(String, String)>),
}

/// `package:Original as Name`.
#[derive(Debug)]
pub(in crate::project) struct Reexport {
    pub package: Option<String>,
    pub original: String,
    pub name: String,
}

impl Manifest {
    /// Puts every list in the order in which cabal merges it. Before version 3.4 of the format, the bare name
    /// of a sublibrary stands for that rather than for a package.
    pub(super) fn finish(mut self, allows_bare_sublibraries: bool) -> Manifest {
        let components = self.components.iter().enumerate();
        self.libraries = components.filter_map(|(index, it)| Some((it.library.clone()?, index))).collect();
        for component in &mut self.components {
            for list in
                [&mut component.source_dirs, &mut component.extensions, &mut component.option_extensions]
            {
                list.sort_by_key(|(branch, _)| *branch);
            }
            let mut dirs = FxHashSet::default();
            component.source_dirs.retain(|dir| dirs.insert(dir.clone()));
            let mixed = component.mixins.iter_mut().map(|(_, (library, _))| library);
            for library in component.dependencies.iter_mut().map(|(_, library)| library).chain(mixed) {
                if allows_bare_sublibraries
                    && library.name.is_empty()
                    && self.libraries.contains_key(&library.package)
                {
                    library.name = std::mem::replace(&mut library.package, self.name.clone());
                }
            }
        }
        self
    }
}

impl Component {
    pub(super) fn new(library: Option<&str>, default_language: &str) -> Component {
        let extensions = vec![(Branch::TOP, default_language.to_owned())];
        Component { library: library.map(str::to_owned), extensions, ..Component::default() }
    }

    pub(super) fn mention<'a>(
        &mut self,
        branch: Branch,
        names: impl Iterator<Item = &'a str>,
        exposes: bool,
    ) {
        for name in names {
            let name = name.trim_start_matches("./");
            self.modules.entry(name.to_owned()).or_default().push((branch, exposes));
        }
    }

    pub(super) fn add_reexport(&mut self, branch: Branch, entry: &str) {
        let (package, rest) = entry.split_once(':').map_or((None, entry), |(it, rest)| (Some(it), rest));
        let (original, name) = renamed(rest);
        let package = package.map(|package| package.trim().to_owned());
        self.reexports.push((branch, Reexport { package, original, name }));
    }
}

impl Library {
    /// The libraries that an entry such as `base >= 4.9` or `shop:{core, extra}` starts with, and its rest.
    pub(super) fn parse(entry: &str) -> (Vec<Library>, &str) {
        let (package, rest) = leading_name(entry);
        let (names, rest) = match rest.strip_prefix(':').map(str::trim_start) {
            Some(rest) => {
                rest.strip_prefix('{').and_then(|it| it.split_once('}')).unwrap_or(leading_name(rest))
            }
            None => (package, rest),
        };
        let library = |name: &str| Library {
            package: package.to_owned(),
            name: if name == package { "" } else { name }.to_owned(),
        };
        let names = names.split(',').map(str::trim).filter(|name| !name.is_empty());
        (names.map(library).collect(), rest)
    }
}

impl Renaming {
    /// Takes `hiding (A, B)`, `(A as B, C)` or nothing, and passes over a `requires` after it.
    pub(super) fn parse(text: &str) -> Renaming {
        let (start, list) = text.split_once('(').unwrap_or(("all", ""));
        let entries = split(list.split(')').next().unwrap_or_default(), |c| c == ',');
        match start.trim() {
            "" => Renaming::Only(entries.map(renamed).collect()),
            "hiding" => Renaming::Hiding(entries.map(str::to_owned).collect()),
            _ => Renaming::Hiding(Vec::new()),
        }
    }
}

/// A package's name is copied for each library and flag that goes with it.
const MAX_NAME_BYTES: usize = 128;

pub(super) fn leading_name(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    let end = text.find(|c: char| !c.is_alphanumeric() && c != '-').unwrap_or(text.len());
    (if end > MAX_NAME_BYTES { "" } else { &text[..end] }, text[end..].trim_start())
}

/// Both names in `A as B`, or twice that in `A`.
fn renamed(entry: &str) -> (String, String) {
    let mut words = entry.split_whitespace();
    let original = words.next().unwrap_or_default();
    (original.to_owned(), words.last().unwrap_or(original).to_owned())
}
