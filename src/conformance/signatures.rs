//! The library's exported values and their signatures, spelled as a user's module must spell them.

use std::collections::HashSet;

use crate::library::{self, Export, Namespace, ValueSource, index};

pub(super) struct Exported {
    pub internal: &'static str,
    /// Qualified by its module, and in parentheses.
    pub spelling: String,
    /// With internal names. A method's starts with its class.
    pub constraints: Vec<Constraint>,
    pub ty: &'static str,
    pub is_method: bool,
}

/// A class and a type variable.
pub(super) type Constraint = (&'static str, &'static str);

/// What the module exports in GHC 9.0, which is the one that these tests ask.
pub(super) fn oldest_exports(module: &str) -> impl Iterator<Item = &'static Export> + use<> {
    library::module(module).unwrap().exports.iter().filter(|export| export.since.is_none())
}

/// Each function and method under every name that it has, but for those on unboxed values.
pub(super) fn exported_values() -> impl Iterator<Item = Exported> {
    library::module_names().flat_map(|module| {
        oldest_exports(module).filter_map(move |export| {
            let (internal, source) =
                index().value(export.internal.filter(|_| !export.name.ends_with('#'))?)?;
            let (signature, class) = match source {
                ValueSource::Function { signature, .. } | ValueSource::Primitive { signature, .. } => {
                    (signature, None)
                }
                ValueSource::Method { signature, class, .. } => (signature, Some(class)),
                ValueSource::Field { .. } => return None,
            };
            let own =
                class.map(|class| (class, index().class(class).unwrap().1.head.rsplit(' ').next().unwrap()));
            let (context, ty) = split_context(signature.split_once(" :: ").unwrap().1);
            let constraints = own.into_iter().chain(context).collect();
            let spelling = format!("({module}.{})", export.name);
            Some(Exported { internal, spelling, constraints, ty, is_method: own.is_some() })
        })
    })
}

pub(super) fn distinct_values() -> impl Iterator<Item = Exported> {
    let mut seen = HashSet::new();
    exported_values().filter(move |value| seen.insert(value.internal))
}

pub(super) fn split_context(text: &'static str) -> (Vec<Constraint>, &'static str) {
    let (context, ty) = text.split_once(" => ").unwrap_or(("", text));
    (context.trim_matches(['(', ')']).split(", ").filter_map(|part| part.split_once(' ')).collect(), ty)
}

/// The type with each of its names, variables included, replaced.
pub(super) fn map_names(ty: &str, mut replace: impl FnMut(&str) -> String) -> String {
    let is_letter = |c: char| c.is_alphanumeric() || c == '\'';
    let pieces = ty.split_inclusive(|c| !is_letter(c));
    pieces.fold(String::new(), |text, piece| {
        let (name, separator) = piece.split_at(piece.trim_end_matches(|c| !is_letter(c)).len());
        text + &if name.is_empty() { String::new() } else { replace(name) } + separator
    })
}

pub(super) fn qualify(ty: &str) -> String {
    map_names(ty, |name| {
        let exports = |module: &&str| {
            let export = library::module(module).unwrap().export(Namespace::Type, library::public_name(name));
            export.is_some_and(|export| export.internal == Some(name) && export.since.is_none())
        };
        let module = library::module_names().find(exports);
        module.map_or(name.into(), |module| format!("{module}.{}", library::public_name(name)))
    })
}

pub(super) fn qualified_imports() -> String {
    library::module_names().map(|module| format!("import qualified {module}\n")).collect()
}
