//! Which import brings a library name into scope, if one may.

use super::Target;
use super::print::prefix;
use crate::lang::{Definitions, GlobalId, HoleId, Name};
use crate::library::{self, Export, Namespace};
use crate::syntax::{Import, ItemKind};
use crate::typing::Named;

/// The modules of `base` that a filling may import from, a name's usual home first.
const WELL_KNOWN: [&str; 15] = [
    "Data.List",
    "Data.Char",
    "Data.Maybe",
    "Data.Either",
    "Data.Tuple",
    "Data.Ord",
    "Data.Function",
    "Data.Bool",
    "Data.Foldable",
    "Data.Traversable",
    "Data.Functor",
    "Control.Applicative",
    "Control.Monad",
    "Data.Bifunctor",
    "Text.Read",
];

/// Modules that are used qualified, under these names. A file gets such an import only beside one that it has
/// of the same module, which shows that the package is at hand.
const QUALIFIED: [(&str, &str); 6] = [
    ("Data.Map.Strict", "Map"),
    ("Data.Map", "Map"),
    ("Data.Map.Lazy", "Map"),
    ("Data.Set", "Set"),
    ("Data.Text", "Text"),
    ("Data.List.NonEmpty", "NonEmpty"),
];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Wanted {
    /// The index of the import whose list gets the item. With `None` there is a new import.
    pub extends: Option<usize>,
    pub module: &'static str,
    pub qualifier: Option<Name>,
    /// As an import list has it.
    pub item: String,
}

fn export(module: &str, name: &str) -> Option<&'static Export> {
    library::module(module)?.export(Namespace::Value, name)
}

pub(super) fn is_well_known(name: &str) -> bool {
    WELL_KNOWN.iter().any(|module| export(module, name).is_some())
}

impl Target<'_> {
    /// The library functions that are out of scope at the hole, but that a filling may import.
    pub fn importable(&self, hole: HoleId) -> Vec<GlobalId> {
        let mut found = Vec::new();
        for (module, is_qualified) in self.homes() {
            for export in library::module(module).into_iter().flat_map(|module| &module.exports) {
                let is_function =
                    export.namespace == Namespace::Value && !export.name.starts_with(char::is_uppercase);
                // A name that means something else here is likely to be what the user is writing.
                if is_function
                    && export.internal.is_some()
                    && (is_qualified || !self.program.is_taken(export.name, None))
                    && !self.hides(module, export.name)
                    && let Some(global) = self.program.library_value(module, export.name)
                    && self.program.spelling(Named::Value(global), Some(hole)).is_none()
                    && !found.contains(&global)
                {
                    found.push(global);
                }
            }
        }
        found
    }

    /// The modules that may be imported from, each with whether it is used qualified.
    fn homes(&self) -> impl Iterator<Item = (&'static str, bool)> {
        let is_imported =
            |module: &&str| self.module.imports.iter().any(|import| &*import.module.name == *module);
        let qualified = QUALIFIED.into_iter().map(|known| known.0).filter(is_imported);
        WELL_KNOWN.into_iter().map(|module| (module, false)).chain(qualified.map(|module| (module, true)))
    }

    fn hides(&self, module: &str, name: &str) -> bool {
        let hiding = self.module.imports.iter().filter(|import| import.is_hiding && !import.is_qualified);
        let hiding = hiding.filter(|import| [module, "Prelude"].contains(&&*import.module.name));
        let mut items = hiding.flat_map(|import| &import.items).flat_map(|list| &list.items);
        let is_usual = WELL_KNOWN.contains(&module);
        is_usual && items.any(|item| matches!(&item.kind, ItemKind::Value(hidden) if &*hidden.name == name))
    }

    pub(super) fn import_for(&self, named: Named, name: &str, hole: Option<HoleId>) -> Option<Wanted> {
        let exports = |(module, _): &(&str, bool)| match named {
            Named::Value(global) => self.program.library_value(module, name) == Some(global),
            _ => export(module, name).is_some_and(|export| export.parent.is_some()),
        };
        let homes: Vec<_> = self.homes().filter(exports).filter(|home| !self.hides(home.0, name)).collect();
        let &(module, is_qualified) = homes.first()?;
        let item = match (named, export(module, name)?.parent) {
            (Named::Con(_), Some(parent)) => format!("{parent} (..)"),
            _ => prefix(name, name),
        };
        // Unqualified, the name could be ambiguous, or a local of that name would now shadow it.
        let clashes = match named {
            Named::Value(_) => is_qualified || self.mentions(name),
            _ => false,
        };
        let clashes =
            clashes || self.program.is_taken(name, hole) || self.program.has_unreadable_open_import();
        for (index, import) in self.module.imports.iter().enumerate() {
            if let Some(&(module, _)) = homes.iter().find(|home| home.0 == &*import.module.name)
                && import.items.is_some()
                && !import.is_hiding
                && (import.is_qualified || !clashes)
                && !self.is_conditional(import)
            {
                let alias = import.alias.as_ref().unwrap_or(&import.module);
                let qualifier = import.is_qualified.then(|| alias.name.clone());
                return Some(Wanted { extends: Some(index), module, qualifier, item });
            }
        }
        Some(Wanted { extends: None, module, qualifier: clashes.then(|| self.alias_for(module)), item })
    }

    fn alias_for(&self, module: &str) -> Name {
        let usual = QUALIFIED.iter().find(|known| known.0 == module).map(|known| known.1);
        let alias = usual.or(module.rsplit('.').next()).unwrap_or(module);
        let mut names =
            self.module.imports.iter().map(|import| import.alias.as_ref().unwrap_or(&import.module));
        let is_own = self.module.header.as_ref().is_some_and(|header| &*header.name.name == alias);
        if is_own || names.any(|taken| &*taken.name == alias) { module.into() } else { alias.into() }
    }

    /// Whether it stands under a CPP condition.
    pub(super) fn is_conditional(&self, import: &Import) -> bool {
        let lines = self.bytes(0, import.span.start as usize).split(|byte| *byte == b'\n');
        let directives = lines.filter_map(|line| line.strip_prefix(b"#")).map(<[u8]>::trim_ascii_start);
        directives
            .map(|word| i32::from(word.starts_with(b"if")) - i32::from(word.starts_with(b"endif")))
            .sum::<i32>()
            > 0
    }
}
