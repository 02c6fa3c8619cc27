//! Checks the library's sources, types and export lists.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::ghc;
use super::signatures::{exported_values, oldest_exports, qualified_imports, qualify};
use crate::library::{self, Export, Namespace};

#[test]
#[ignore = "needs ghc"]
fn every_signature_is_one_that_ghc_accepts() {
    let mut text = format!("module Types where\nimport Control.Category (Category)\n{}", qualified_imports());
    for (number, value) in exported_values().enumerate() {
        let context: Vec<_> = value.constraints.iter().map(|(class, var)| format!("{class} {var}")).collect();
        let ty = qualify(&format!("({}) => {}", context.join(", "), value.ty));
        writeln!(text, "value{number} :: {ty}\nvalue{number} = {}", value.spelling).unwrap();
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Types.hs"), text).unwrap();
    ghc(folder.path(), &["-w", "-fno-code", "Types.hs"]);
}

/// Importing the listed names shows that they are real. Hiding them must leave nothing to export again.
#[test]
#[ignore = "needs ghc"]
fn every_export_list_is_ghcs() {
    let (mut leftovers, mut imports) = (Vec::new(), String::new());
    for (number, module) in library::module_names().enumerate() {
        let entries: Vec<_> = oldest_exports(module).map(import_entry).collect();
        let entries = entries.join(", ");
        writeln!(imports, "import qualified {module} ({entries})").unwrap();
        if library::module(module).unwrap().is_partial {
            continue;
        }
        writeln!(imports, "import {module} as Rest{number} hiding ({entries})").unwrap();
        leftovers.push(format!("module Rest{number}"));
    }
    let text = format!("module Lists ({}) where\n{imports}", leftovers.join(",\n "));
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Lists.hs"), text).unwrap();
    let (_, warnings) =
        ghc(folder.path(), &["-w", "-Wdodgy-exports", "-XMagicHash", "-fno-code", "Lists.hs"]);
    assert_eq!(warnings.matches("exports nothing").count(), leftovers.len(), "{warnings}");
}

/// Two names clash or don't by this, so it decides whether an import is safe to add.
#[test]
#[ignore = "needs ghc"]
fn namesakes_are_one_entity_just_where_they_are_in_ghc() {
    let values: Vec<_> = exported_values().collect();
    let quotes: Vec<_> = values.iter().map(|value| format!("[| {} |]", value.spelling)).collect();
    let text = format!(
        "import Prelude\n{}main = mapM_ (>>= print) [{}]\n",
        qualified_imports(),
        quotes.join(",\n ")
    );
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Homes.hs"), text).unwrap();
    let (homes, _) = ghc(folder.path(), &["-w", "-XTemplateHaskellQuotes", "-e", "main", "Homes.hs"]);
    assert_eq!(homes.lines().count(), values.len());
    let pairs: BTreeSet<_> = values.iter().map(|value| value.internal).zip(homes.lines()).collect();
    let is_shared = |one: &&(&str, &str)| pairs.iter().any(|other| (one.0 == other.0) != (one.1 == other.1));
    let shared: Vec<_> = pairs.iter().filter(is_shared).collect();
    assert!(shared.is_empty(), "{shared:?}");
}

#[test]
#[ignore = "needs ghc"]
fn every_name_that_ghc_deprecates_is_marked() {
    let mut text = String::from("module Quiet where\n");
    for module in library::module_names() {
        let quiet = oldest_exports(module).filter(|export| !export.warns);
        writeln!(text, "import {module} ({})", quiet.map(import_entry).collect::<Vec<_>>().join(", "))
            .unwrap();
    }
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Quiet.hs"), text).unwrap();
    let (_, warnings) = ghc(folder.path(), &["-XMagicHash", "-fno-code", "Quiet.hs"]);
    assert_eq!(warnings, "");
}

fn import_entry(export: &Export) -> String {
    let is_word = export.name.starts_with(char::is_alphabetic);
    let name = if is_word { export.name.into() } else { format!("({})", export.name) };
    export.parent.map_or(name.clone(), |parent| format!("{parent}({name})"))
}

fn value(module: &str, name: &str) -> &'static Export {
    library::module(module).unwrap().export(Namespace::Value, name).unwrap()
}

#[test]
fn a_name_without_a_declaration_is_exported_as_unsupported() {
    let internal = |module, name| value(module, name).internal;
    assert_eq!(internal("Prelude", "getLine"), None);
    assert_eq!(internal("Prelude", "filter"), Some("filter"));
    assert_eq!(internal("Data.Map.Strict", "filter"), Some("map'filter"));
    assert_eq!(internal("Data.Map.Strict", "insert"), Some("strictMap'insert"));
    assert_eq!(internal("Data.Set", "\\\\"), Some("set'without"));
}

#[test]
fn a_name_carries_its_versions_in_each_module() {
    let marks = |module, name| {
        let export = value(module, name);
        (export.since, export.until, export.warns, export.parent)
    };
    assert_eq!(marks("Prelude", "foldl'"), (Some("9.10"), None, false, Some("Foldable")));
    assert_eq!(marks("Data.List", "foldl'"), (None, None, false, None));
    assert_eq!(marks("Prelude", "head"), (None, None, true, None));
    assert_eq!(marks("Data.List.NonEmpty", "head"), (None, None, false, None));
    assert_eq!(marks("Data.Semigroup", "option"), (None, Some("9.0"), true, None));
    assert_eq!(marks("Data.Tuple", "Solo"), (Some("9.2"), None, true, Some("Solo")));
    // A newer method does not make its class new.
    assert_eq!(library::module("Prelude").unwrap().export(Namespace::Type, "Foldable").unwrap().since, None);
}

#[test]
fn a_newer_name_is_an_older_entity_only_if_it_is_exported_again() {
    let is_same = |one, other, name| value(one, name).internal == value(other, name).internal;
    assert!(is_same("Prelude", "Data.List", "foldl'"));
    assert!(is_same("Prelude", "Control.Applicative", "liftA2"));
    assert!(is_same("Control.Applicative", "Data.Foldable", "asum"));
    assert!(is_same("Data.Map.Strict", "Data.Map", "argSet"));
    assert!(!is_same("Data.Map.Strict", "Data.Map", "fromArgSet"));
    assert!(!is_same("Data.Functor", "Prelude", "unzip"));
    assert!(!is_same("Data.Functor", "Data.List.NonEmpty", "unzip"));
    assert!(!is_same("Data.List", "Data.Map", "!?"));
}

#[test]
fn every_newer_function_has_an_example() {
    let examples = include_str!("../../fixtures/library/newer/Newer.hs");
    let examples: Vec<_> = examples.lines().filter(|line| line.starts_with("-- ")).collect();
    let exports = library::module_names().filter_map(library::module).flat_map(|module| &module.exports);
    for export in exports.filter(|export| export.since.is_some() && export.internal.is_some()) {
        assert!(examples.iter().any(|line| line.contains(export.name)), "{}", export.name);
    }
}
