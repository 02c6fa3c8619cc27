//! Checks the library's sources, types and export lists.

use std::fmt::Write;

use super::ghc;
use super::signatures::{exported_values, qualified_imports, qualify};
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
        let listed = library::module(module).unwrap();
        let entries: Vec<_> = listed.exports.iter().map(import_entry).collect();
        let entries = entries.join(", ");
        writeln!(imports, "import qualified {module} ({entries})").unwrap();
        if listed.is_partial {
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

fn import_entry(export: &Export) -> String {
    let is_word = export.name.starts_with(char::is_alphabetic);
    let name = if is_word { export.name.into() } else { format!("({})", export.name) };
    export.parent.map_or(name.clone(), |parent| format!("{parent}({name})"))
}

#[test]
fn a_name_without_a_declaration_is_exported_as_unsupported() {
    let internal =
        |module, name| library::module(module).unwrap().export(Namespace::Value, name).unwrap().internal;
    assert_eq!(internal("Prelude", "putStrLn"), None);
    assert_eq!(internal("Prelude", "filter"), Some("filter"));
    assert_eq!(internal("Data.Map.Strict", "filter"), Some("map'filter"));
    assert_eq!(internal("Data.Map.Strict", "insert"), Some("strictMap'insert"));
    assert_eq!(internal("Data.Set", "\\\\"), Some("set'without"));
}
