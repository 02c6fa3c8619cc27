//! Which import brings a library name into scope, if one may.

use super::Target;
use super::print::prefix;
use crate::lang::{Con, Definitions, GlobalId, HoleId, Name};
use crate::library::{self, Export, Namespace};
use crate::syntax::{Import, Item, ItemKind, Presence};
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

/// The modules of `base` that a filling imports from only for the sake of a recipe or a type.
const LESS_KNOWN: [&str; 11] = [
    "Data.Bits",
    "Data.Ratio",
    "Numeric",
    "Data.Monoid",
    "Data.Semigroup",
    "Data.String",
    "Control.Arrow",
    "Data.Word",
    "Data.Int",
    "Data.Functor.Identity",
    "Data.Functor.Const",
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

/// How an import list has it. A constructor comes with its type.
fn item_for(named: Named, export: &Export) -> String {
    match (named, export.parent) {
        (Named::Con(_), Some(parent)) => format!("{parent} (..)"),
        _ => prefix(export.name, export.name),
    }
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
                    && !export.is_versioned()
                    && !self.hides(module, export.name)
                    && !self.exports_family_of(export)
                    && let Some(global) = self.program.library_value(module, export.name)
                    && self
                        .program
                        .spelling(Named::Value(global), Some(hole))
                        .is_none_or(|it| it.is_versioned)
                    && (is_qualified || !self.program.has_namesake(Named::Value(global)))
                    && self.program.export_of(Named::Value(global), module).is_some()
                    && !found.contains(&global)
                {
                    found.push(global);
                }
            }
        }
        found
    }

    /// Whether a filling may write the constructor, be it with a new import.
    pub fn can_name(&self, con: Con, hole: HoleId) -> bool {
        let data = self.program.data(con.data);
        let name = &data.constructors[usize::from(con.tag)].name;
        // A type that the file never names is none of its business.
        self.program.spelling(Named::Con(con), Some(hole)).is_some()
            || data.in_library
                && self.program.spelling(Named::Type(con.data), None).is_some()
                && self.import_for(Named::Con(con), name, Some(hole)).is_some()
    }

    /// Whether some GHC warns of this name of the library.
    pub(super) fn warns_of(&self, named: Named, name: &str) -> bool {
        let mut modules = self.module.imports.iter().map(|import| &*import.module.name).chain(["Prelude"]);
        modules.any(|module| {
            export(module, name).is_some_and(|it| it.warns) && self.program.export_of(named, module).is_some()
        })
    }

    fn sure_imports(&self) -> impl Iterator<Item = &Import> {
        self.module.imports.iter().filter(|import| import.presence == Presence::Always)
    }

    /// The modules that functions may be imported from, each with whether it is used qualified.
    fn homes(&self) -> impl Iterator<Item = (&'static str, bool)> {
        let is_imported = |module: &&str| self.sure_imports().any(|import| &*import.module.name == *module);
        let qualified = QUALIFIED.into_iter().map(|known| known.0).filter(is_imported);
        let lists_prelude = self.sure_imports().any(|it| &*it.module.name == "Prelude" && it.is_selective());
        let plain = WELL_KNOWN.into_iter().chain(lists_prelude.then_some("Prelude"));
        plain.map(|module| (module, false)).chain(qualified.map(|module| (module, true)))
    }

    /// A type or constructor may come from any module of the library that the file imports.
    fn homes_of(&self, named: Named) -> Vec<(&'static str, bool)> {
        let mut homes = Vec::from_iter(self.homes());
        if !matches!(named, Named::Value(_)) {
            homes.extend(
                library::module_names().filter(|it| self.is_at_hand(it)).map(|module| (module, false)),
            );
        }
        homes.extend(LESS_KNOWN.map(|module| (module, false)));
        homes
    }

    /// A first import of the Prelude would turn the implicit one off.
    fn is_at_hand(&self, module: &str) -> bool {
        self.sure_imports().any(|import| &*import.module.name == module)
            || module == "Prelude" && !self.module.extensions.has("ImplicitPrelude")
    }

    /// Whether the export list has `module M` for this qualifier, and so whatever a plain import of it brings.
    fn reexports(&self, qualifier: &str) -> bool {
        self.module
            .listed_exports()
            .iter()
            .any(|item| matches!(&item.kind, ItemKind::Module(it) if **it == *qualifier))
    }

    /// Whether the export list has `T (..)` for its type or class, and so would take it in however it is imported.
    fn exports_family_of(&self, export: &Export) -> bool {
        self.module.listed_exports().iter().any(|item| {
            matches!(&item.kind, ItemKind::Type(ty, Some(members)) if members.all && Some(&*ty.name) == export.parent)
        })
    }

    fn hides(&self, module: &str, name: &str) -> bool {
        let hiding = self.module.imports.iter().filter(|import| import.is_hiding && !import.is_qualified);
        let hiding = hiding.filter(|import| [module, "Prelude"].contains(&&*import.module.name));
        let mut items = hiding.flat_map(Import::listed);
        let is_usual = WELL_KNOWN.contains(&module);
        is_usual && items.any(|item| matches!(&item.kind, ItemKind::Value(hidden) if &*hidden.name == name))
    }

    pub(super) fn import_for(&self, named: Named, name: &str, hole: Option<HoleId>) -> Option<Wanted> {
        let exported = |(module, is_qualified): (&'static str, bool)| {
            let export = self.program.export_of(named, module).filter(|export| !export.is_versioned())?;
            (!self.hides(module, name) && !self.exports_family_of(export)).then_some((
                module,
                is_qualified,
                export,
            ))
        };
        let homes: Vec<_> = self.homes_of(named).into_iter().filter_map(exported).collect();
        let &(module, is_qualified, export) = homes.first()?;
        let item = item_for(named, export);
        // Unqualified, the name could be ambiguous, or a local of that name would now shadow it.
        let is_used = |name: &str| self.mentions(name) || self.program.is_taken(name, hole);
        let clashes = match named {
            Named::Value(_) => is_qualified || is_used(name),
            Named::Con(_) => {
                let members = library::module(module)?.exports.iter().filter(|it| it.parent == export.parent);
                members
                    .into_iter()
                    .any(|it| self.program.is_taken(it.name, hole) || it.name != name && is_used(it.name))
            }
            Named::Type(_) | Named::Class(_) => self.program.has_namesake(named),
        };
        let clashes = clashes || self.program.has_unreadable_open_import();
        for (index, import) in self.module.imports.iter().enumerate() {
            if let Some(&(module, ..)) = homes.iter().find(|home| home.0 == &*import.module.name)
                && import.is_selective()
                && (import.is_qualified || !clashes && !self.reexports(import.qualifier()))
                && !self.is_conditional(import)
            {
                let qualifier = import.is_qualified.then(|| import.qualifier().clone());
                return Some(Wanted { extends: Some(index), module, qualifier, item });
            }
        }
        let clashes = clashes || self.reexports(module);
        Some(Wanted { extends: None, module, qualifier: clashes.then(|| self.alias_for(module)), item })
    }

    /// A new import that reaches the name whatever the file hides or defines.
    pub(super) fn qualified_import_for(&self, named: Named) -> Option<Wanted> {
        let prelude = self.is_at_hand("Prelude").then_some("Prelude");
        prelude.into_iter().chain(self.homes_of(named).into_iter().map(|home| home.0)).find_map(|module| {
            let export = self.program.export_of(named, module)?;
            let (qualifier, item) = (Some(self.alias_for(module)), item_for(named, export));
            (!export.is_versioned() && !self.exports_family_of(export)).then_some(Wanted {
                extends: None,
                module,
                qualifier,
                item,
            })
        })
    }

    fn alias_for(&self, module: &str) -> Name {
        let usual = QUALIFIED.iter().find(|known| known.0 == module).map(|known| known.1);
        let alias = usual.or(module.rsplit('.').next()).unwrap_or(module);
        let is_own = self.module.header.as_ref().is_some_and(|header| &*header.name.name == alias);
        let is_taken = self.module.imports.iter().any(|import| &**import.qualifier() == alias);
        if is_own || is_taken { module.into() } else { alias.into() }
    }

    /// Whether it, or any part of it, stands under a CPP condition.
    pub(super) fn is_conditional(&self, import: &Import) -> bool {
        let is_sure = |item: &Item| item.presence == Presence::Always;
        let text = self.bytes(import.span.start as usize, import.span.end as usize);
        if import.presence != Presence::Always
            || !import.listed().iter().all(is_sure)
            || text.windows(2).any(|it| it == b"\n#")
        {
            return true;
        }
        let lines = self.bytes(0, import.span.start as usize).split(|byte| *byte == b'\n');
        let directives = lines.filter_map(|line| line.strip_prefix(b"#")).map(<[u8]>::trim_ascii_start);
        directives
            .map(|word| i32::from(word.starts_with(b"if")) - i32::from(word.starts_with(b"endif")))
            .sum::<i32>()
            > 0
    }
}
