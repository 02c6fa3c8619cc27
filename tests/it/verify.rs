//! `--verify`, with the real GHC, cabal and stack.
#![cfg(unix)]

use std::os::unix::fs::PermissionsExt;

use crate::common::{BINARY, BOTH, Folder, Run, TWICE, TWICE_FILLING};

const PACKAGE: &str = "\
cabal-version: 2.4
name: sample
version: 0

library
  hs-source-dirs: src
  exposed-modules: A
  other-modules: Paths_sample
  autogen-modules: Paths_sample
  build-depends: base
  default-language: Haskell2010
  ghc-options: -Wall -Werror
";

/// Only a build tool can compile this, since it makes `Paths_sample`.
fn package() -> Folder {
    let folder = Folder::with("sample.cabal", PACKAGE);
    folder.write("src/A.hs", TWICE.replace("where\n", "where\n\nimport Paths_sample ()\n"));
    folder
}

fn files(folder: &Folder) -> Vec<std::path::PathBuf> {
    walkdir::WalkDir::new(folder.path())
        .sort_by_file_name()
        .into_iter()
        .map(|it| it.unwrap().into_path())
        .collect()
}

/// Runs with a home and a temporary folder of its own, and checks that no file is left in that or the project.
fn verify(folder: &Folder, flags: &[&str]) -> Run {
    let (home, temporary, before) = (Folder::with("cabal/config", ""), Folder::new(), files(folder));
    let mut command = folder.command(BINARY, ["fill", "--verify", "--write"].iter().chain(flags));
    // An empty configuration names no package server, so nothing is fetched.
    command.env("CABAL_DIR", home.path().join("cabal")).env("STACK_ROOT", home.path().join("stack"));
    let run = Run::of(command.env("TMPDIR", temporary.path()), b"");
    assert_eq!(files(folder), before);
    assert_eq!(files(&temporary), [temporary.path()]);
    run
}

/// A module in which GHC, and only GHC, reads the filling of `twice` as something else.
fn misread_as(other: &str) -> Folder {
    let folder = Folder::with("misread", format!("#!/bin/sh\nsed 's/\\[x, x\\]/{other}/' \"$2\" >\"$3\"\n"));
    let program = folder.path().join("misread");
    std::fs::set_permissions(&program, PermissionsExt::from_mode(0o755)).unwrap();
    folder.write("A.hs", format!("{{-# OPTIONS_GHC -F -pgmF {} #-}}\n{TWICE}{BOTH}", program.display()));
    folder
}

#[test]
fn with_no_ghc_it_says_so() {
    let folder = Folder::with("A.hs", TWICE);
    let mut command = folder.command(BINARY, ["fill", "--verify", "--write"]);
    Run::of(command.env("PATH", folder.path()), b"").exits(2).says("no `ghc` on PATH");
    assert_eq!(folder.text("A.hs"), TWICE);
}

#[test]
#[ignore = "needs ghc"]
fn every_kind_of_example_runs_under_plain_ghc() {
    let module = "\
{-# LANGUAGE LambdaCase #-}
module Shapes.Pair where

import Shapes.Box

-- USE (++)
twice :: a -> [a]
twice x = _
-- assert twice 'é' == \"éé\"
-- assert (\\case { [_, _] -> True; _ -> False }) (twice ())
-- assert twice (Box 1) == [Box 1, Box 1]

-- |
-- >>> import Data.Char (ord)
-- >>> let n = ord 'a'
-- >>> twice n
-- [97, ...]

open :: Int -> Int
open n = _
";
    let folder = Folder::with("a é/Shapes/Pair.hs", module);
    folder.write("a é/Shapes/Box.hs", "module Shapes.Box where\nnewtype Box = Box Int\n");
    verify(&folder, &[]).exits(1).says("Filled 1 of 2");
    assert_eq!(folder.text("a é/Shapes/Pair.hs"), module.replacen("= _", "= [x, x]", 1));
}

#[test]
#[ignore = "needs ghc"]
fn an_equation_after_a_bird_track_sees_the_let_above_it() {
    let module = TWICE.replace("-- assert twice 'a'", "-- > let letter = 'a'\n-- > twice letter");
    let folder = Folder::with("A.hs", &module);
    verify(&folder, &[]).exits(0);
    assert_eq!(folder.text("A.hs"), module.replace('_', "[x, x]"));
}

#[test]
#[ignore = "needs ghc"]
fn only_the_filling_that_fails_is_withheld() {
    for (other, status, message) in
        [("(x, x)", "ill-typed", "match expected type"), ("[x]", "unsupported", "line 6")]
    {
        let folder = misread_as(other);
        let expected = folder.text("A.hs").replace("both y = _", "both y = (y, y)");
        let found = verify(&folder, &["--format", "json"]).exits(1).says(message).json();
        assert_eq!([&found["holes"][0]["status"], &found["holes"][1]["status"]], [status, "filled"]);
        assert_eq!(folder.text("A.hs"), expected);
    }
}

#[test]
#[ignore = "needs ghc"]
fn a_withheld_filling_does_not_come_back_with_one_that_calls_it() {
    let folder = misread_as("[x, x, x]");
    let caller =
        "-- USE twice\nsquare :: a -> [[a]]\nsquare z = _\n-- assert length (concat (square 1)) >= 4\n";
    folder.write("A.hs", folder.text("A.hs") + caller);
    verify(&folder, &[]).exits(1).says("`twice (twice z)` is withheld");
    assert!(folder.text("A.hs").contains("twice x = _"));
}

#[test]
#[ignore = "needs ghc"]
fn a_file_that_ghc_rejects_anyway_is_not_written() {
    let module = format!("{TWICE}\nunrelated :: Int\nunrelated = 'x'\n");
    let folder = Folder::with("A.hs", &module);
    verify(&folder, &[]).exits(2).says("even without its fillings").says("A.hs:8:13");
    assert_eq!(folder.text("A.hs"), module);
}

#[test]
#[ignore = "needs ghc and cabal"]
fn a_file_that_no_package_describes_is_ghc2021() {
    let module = format!("{TWICE}\npaired :: [Int] -> [(Int, Int)]\npaired = map @Int (, 1)\n");
    verify(&Folder::with("A.hs", &module), &[]).exits(0);
    let folder = package();
    folder.write("scripts/A.hs", &module);
    verify(&folder, &["scripts"]).exits(0);
    folder.write("src/A.hs", &module);
    verify(&folder, &["src"]).exits(2).says("even without its fillings");
}

#[test]
#[ignore = "needs ghc"]
fn plain_ghc_gets_the_modules_and_extensions_of_its_own_build() {
    let hpack = "name: p\ninternal-libraries:\n  \
          open: {source-dirs: open}\n  closed: {source-dirs: closed, other-modules: Util}\n\
        library:\n  source-dirs: src\n  dependencies: [open, closed]\n  when:\n  \
          - {condition: impl(ghc >= 9.4), default-extensions: TypeData}\n  \
          - {condition: 'true', ghc-options: -fglasgow-exts}\n";
    let folder = Folder::with("package.yaml", hpack);
    folder
        .write("open/Util.hs", "module Util where\nshown = ()\n")
        .write("closed/Util.hs", "module Util where\n");
    let start = "where\nimport Util (shown)\nsame :: forall a. a -> a\nsame = id\n";
    folder.write("src/A.hs", TWICE.replace("where\n", start));
    verify(&folder, &[]).exits(0);
}

#[test]
#[ignore = "needs ghc and cabal"]
fn a_cabal_project_is_built_by_cabal() {
    let folder = package();
    verify(&folder, &[]).exits(0);
    assert!(folder.text("src/A.hs").contains(TWICE_FILLING));
}

#[test]
#[ignore = "needs ghc and stack"]
fn a_stack_project_is_built_by_stack() {
    let folder = package();
    let version = folder.tool("ghc", ["--numeric-version"]).exits(0).stdout;
    folder
        .write("stack.yaml", format!("resolver: ghc-{version}system-ghc: true\n"))
        .write(".stack-work/used", "");
    // cabal would stop at this.
    folder.write("cabal.project", "packages: gone\n");
    verify(&folder, &[]).exits(0);
    assert!(folder.text("src/A.hs").contains(TWICE_FILLING));
}
