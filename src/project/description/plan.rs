//! Reads cabal.project and stack.yaml: which packages are built together, and with what flags.

use std::path::{Path, PathBuf};

use super::branches::{Branch, Branches, Guarded};
use super::fields::{Entry, Nesting, entries, unquoted};
use super::manifest::leading_name;
use super::yaml::{Document, Node};
use super::{MAX_DEPTH, MAX_INCLUDED_BYTES};
use crate::syntax::extensions_in_flags;

#[derive(Debug, Default)]
pub(in crate::project) struct Plan {
    pub branches: Branches,
    /// Folders and .cabal files, as globs from the project's folder.
    pub packages: Guarded<String>,
    /// Each with the package that it is for, or none if it is for all.
    settings: Guarded<(Option<String>, Setting)>,
    included_bytes: usize,
}

#[derive(Debug)]
pub(in crate::project) enum Setting {
    Flag(String, bool),
    Extension(String),
}

/// Gives the real path and the text of a file.
pub(in crate::project) type Load<'a> = &'a dyn Fn(&Path) -> Option<(PathBuf, String)>;

impl Plan {
    /// What bears on one package. A later setting overrides an earlier one.
    pub fn settings_of(&self, package: &str) -> Guarded<&Setting> {
        let applies = |scope: &Option<String>| scope.as_ref().is_none_or(|name| name == package);
        let mut settings: Vec<_> = self.settings.iter().filter(|(_, (scope, _))| applies(scope)).collect();
        settings.sort_by_key(|(branch, (scope, _))| (scope.is_some(), *branch));
        settings.into_iter().map(|(branch, (_, setting))| (*branch, setting)).collect()
    }

    /// Takes in the text of a file in the format of cabal.project.
    pub fn add_cabal(&mut self, file: &Path, text: &str, load: Load<'_>) {
        self.read_cabal(&mut vec![file.to_owned()], text, Branch::TOP, load);
    }

    /// `chain` holds the files whose imports have led here, and then this one.
    fn read_cabal(&mut self, chain: &mut Vec<PathBuf>, text: &str, under: Branch, load: Load<'_>) {
        let (entries, mut nesting) = (entries(text), Nesting::under(under));
        for field in &entries {
            let Some(position) = nesting.step(field, &mut self.branches) else { continue };
            let branch = position.branch;
            match (position.section.map(|it| (it.name.as_str(), it)), field.name.as_str()) {
                (None, "import") => self.import(chain, unquoted(field.value.concat().trim()), branch, load),
                (None, "packages" | "optional-packages") => {
                    self.packages.extend(field.words().map(|glob| (branch, glob.to_owned())));
                }
                (None, "constraints") => field.items().iter().for_each(|it| self.add_constraint(branch, it)),
                (None, "flags") | (Some(("program-options", _)), "ghc-options") => {
                    self.add_field(branch, "*", field);
                }
                (Some(("package", heading)), _) => self.add_field(branch, heading.value[0].trim(), field),
                _ => {}
            }
        }
    }

    fn import(&mut self, chain: &mut Vec<PathBuf>, target: &str, branch: Branch, load: Load<'_>) {
        /// What opening a file counts as, however short it is.
        const OPENING_BYTES: usize = 1024;
        if chain.len() > MAX_DEPTH || self.included_bytes > MAX_INCLUDED_BYTES || target.contains("://") {
            return;
        }
        let folder = chain.last().and_then(|importer| importer.parent());
        let Some((file, text)) = folder.and_then(|folder| load(&folder.join(target))) else { return };
        self.included_bytes += OPENING_BYTES + text.len();
        if !chain.contains(&file) {
            chain.push(file);
            self.read_cabal(chain, &text, branch, load);
            chain.pop();
        }
    }

    fn add_field(&mut self, branch: Branch, package: &str, field: &Entry<'_>) {
        match field.name.as_str() {
            "flags" => self.add(branch, package, field.words().map(flag)),
            "ghc-options" => {
                self.add(branch, package, extensions_in_flags(field.words()).map(Setting::Extension))
            }
            _ => {}
        }
    }

    /// Takes the flags of a constraint such as `any.shop +dev -fast`.
    fn add_constraint(&mut self, branch: Branch, constraint: &str) {
        let (package, rest) = leading_name(constraint.strip_prefix("any.").unwrap_or(constraint));
        if rest.starts_with(|c: char| c == '+' || c == '-' || c.is_alphabetic()) {
            self.add(branch, package, rest.split_whitespace().map(flag));
        }
    }

    fn add(&mut self, branch: Branch, package: &str, settings: impl Iterator<Item = Setting>) {
        let is_for_all = ["*", "$locals", "$targets", "$everything"].contains(&package);
        let scope = (!is_for_all).then(|| leading_name(package).0.to_owned());
        self.settings.extend(settings.map(|setting| (branch, (scope.clone(), setting))));
    }

    pub fn of_stack(text: &str) -> Plan {
        let (document, mut plan) = (Document::parse(text), Plan::default());
        let Some(top) = document.top() else { return plan };
        // An extra dependency that is no folder is passed over later, as any glob that matches nothing is.
        let own = top.get("packages").is_none().then_some(".");
        let folders = own.into_iter().chain(top.texts("packages")).chain(top.texts("extra-deps"));
        plan.packages.extend(folders.map(|folder| (Branch::TOP, folder.to_owned())));
        for (package, flags) in top.get("flags").into_iter().flat_map(Node::pairs) {
            let flags = flags.pairs().into_iter();
            let flags = flags.filter_map(|(name, it)| Some(Setting::Flag(name.to_lowercase(), it.truth()?)));
            plan.add(Branch::TOP, package, flags);
        }
        for (package, options) in top.get("ghc-options").into_iter().flat_map(Node::pairs) {
            let options = options.items().filter_map(Node::text).flat_map(str::split_whitespace);
            plan.add(Branch::TOP, package, extensions_in_flags(options).map(Setting::Extension));
        }
        plan
    }
}

fn flag(word: &str) -> Setting {
    Setting::Flag(word.trim_start_matches(['+', '-']).to_lowercase(), !word.starts_with('-'))
}
