//! Under each extension that GHC has, a hole is either filled with code that GHC accepts or refused in its name.

use std::fs;

use crate::common::{Folder, fixture};

const TABLE: &str = include_str!("../../src/syntax/extensions.txt");

/// Of the extensions that are on unless a pragma says otherwise, in Haskell 2010 or in GHC2021.
const SWITCHED_OFF: [&str; 9] = [
    "NoBangPatterns",
    "NoDoAndIfThenElse",
    "NoEmptyCase",
    "NoImplicitPrelude",
    "NoMonomorphismRestriction",
    "NoPatternGuards",
    "NoScopedTypeVariables",
    "NoStarIsType",
    "NoTraditionalRecordSyntax",
];

#[test]
#[ignore = "needs ghc"]
fn fillings_compile_and_hold_under_each_extension() {
    let folder = Folder::new();
    let supported = folder.tool("ghc", ["--supported-extensions"]).exits(0).stdout;
    let is_negative =
        |name: &&str| name.strip_prefix("No").is_some_and(|it| it.starts_with(char::is_uppercase));
    let names = Vec::from_iter(supported.lines().filter(|name| !is_negative(name)).chain(SWITCHED_OFF));
    let template = fs::read_to_string(fixture("haskell/Varied.hs")).unwrap();
    for name in &names {
        let module = template.replace("module Varied", &format!("module {name}"));
        folder.write(format!("{name}.hs"), format!("{{-# LANGUAGE {name} #-}}\n{module}"));
    }

    let report = folder.run(["fill", "--write", "--format", "json", "--timeout", "60"]).exits(1).json();
    let refused = Vec::from_iter(TABLE.split_once("\n[refused]\n").unwrap().1.split_whitespace());
    for hole in report["holes"].as_array().unwrap() {
        let name = hole["file"].as_str().unwrap().trim_end_matches(".hs");
        match refused.contains(&name) {
            true => assert!(
                hole["status"] == "unsupported" && hole["message"].to_string().contains(name),
                "{hole}"
            ),
            false => assert_eq!(hole["status"], "filled", "{hole}"),
        }
    }

    // The examples are run from a module with no extension, as at GHCi's prompt.
    let filled = Vec::from_iter(names.iter().filter(|name| !refused.contains(name)));
    let claims = Vec::from_iter(template.lines().filter_map(|line| line.strip_prefix("-- assert ")));
    for name in &filled {
        let check = format!(
            "module Check.{name} where\nimport {name}\nok :: Bool\nok = and [{}]\n",
            claims.join(", ")
        );
        folder.write(format!("Check/{name}.hs"), check);
    }
    let imports: String = filled.iter().map(|name| format!("import qualified Check.{name}\n")).collect();
    let verdicts = Vec::from_iter(filled.iter().map(|name| format!("({name:?}, Check.{name}.ok)")));
    let main =
        format!("{imports}main :: IO ()\nmain = print [name | (name, False) <- [{}]]\n", verdicts.join(", "));
    folder.write("Main.hs", main);
    let warnings =
        ["incomplete-patterns", "name-shadowing", "unused-imports", "unused-matches", "type-defaults"];
    let flags = warnings.map(|warning| format!("-Werror={warning}"));
    let run =
        folder.tool("ghc", flags.iter().map(String::as_str).chain(["-fkeep-going", "-e", "main", "Main.hs"]));
    assert_eq!(run.exits(0).stdout, "[]\n");
}
