//! What a .cabal file or package.yaml says about a package's modules.

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Manifest {
    pub name: String,
    pub components: Vec<Component>,
}

/// A library, executable, test suite or benchmark.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Component {
    /// For a library, the name by which others depend on it. The main library's is empty.
    pub library: Option<String>,
    /// Relative to the package. With none, its modules lie in the package's own folder.
    pub source_dirs: Vec<String>,
    pub language: Option<String>,
    pub extensions: Vec<String>,
    /// Module names, and the file name of a main module.
    pub modules: Vec<String>,
    /// Names of packages and of this package's libraries.
    pub dependencies: Vec<String>,
}

impl Component {
    /// Takes in what a common stanza says. Repeats are dropped, so stanzas that import each other stay small.
    pub fn include(&mut self, common: &Component) {
        let lists = [
            (&mut self.source_dirs, &common.source_dirs),
            (&mut self.extensions, &common.extensions),
            (&mut self.modules, &common.modules),
            (&mut self.dependencies, &common.dependencies),
        ];
        for (own, more) in lists {
            let added: rustc_hash::FxHashSet<_> = more.iter().collect();
            own.retain(|entry| !added.contains(entry));
            own.extend_from_slice(more);
        }
        self.language = common.language.clone().or(self.language.take());
    }

    /// Takes the extensions among GHC's flags.
    pub fn add_ghc_options<'a>(&mut self, options: impl Iterator<Item = &'a str>) {
        self.extensions.extend(options.filter_map(|option| option.strip_prefix("-X")).map(str::to_owned));
    }

    /// Takes one entry such as `base >= 4.9` or `shop:{core, extra}`.
    pub fn add_dependency(&mut self, entry: &str) {
        let words = entry.split(|c: char| !c.is_alphanumeric() && c != '-');
        let names = words.filter(|word| word.contains(char::is_alphabetic));
        self.dependencies.extend(names.map(str::to_owned));
    }
}

/// Whether a condition asks only for a GHC that is new enough, as any in use today is.
pub(super) fn holds_for_recent_ghc(condition: &str) -> bool {
    let condition: String = condition.split_whitespace().collect();
    let bound = condition.strip_prefix("impl(ghc").and_then(|rest| rest.strip_suffix(')'));
    bound.is_some_and(|bound| !bound.contains(['<', '&', '|']) && !bound.starts_with(['=', '^']))
}
