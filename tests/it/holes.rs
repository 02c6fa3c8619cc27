//! Which holes `fill` finds, what it fills them with, and what it says of those that it leaves.
//!
//! A fixture has one `-- expect:` line for each hole. In `holes` it gives a part of the filling; in
//! `bad-input` it gives the status, then parts of the message, between bars.

use std::fs;

use serde_json::Value;

use crate::common::{Folder, filled, fixture, report};

/// Each file's name, text and expectations.
fn cases(folder: &str) -> Vec<(String, String, Vec<String>)> {
    let case = |entry: std::io::Result<fs::DirEntry>| {
        let entry = entry.unwrap();
        let text = fs::read_to_string(entry.path()).unwrap();
        let expected =
            text.lines().filter_map(|line| line.strip_prefix("-- expect: ")).map(str::to_owned).collect();
        (entry.file_name().into_string().unwrap(), text, expected)
    };
    fs::read_dir(fixture(folder)).unwrap().map(case).collect()
}

/// Holds each file's holes against its expectations, and gives the folder once it is filled.
fn check_cases(name: &str, status: i32, is_met: impl Fn(&Value, &str) -> bool) -> Folder {
    let folder = Folder::from_fixture(name);
    let report = folder.run(["fill", "--write", "--format", "json", "--timeout", "60"]).json();
    let mut wrong = Vec::new();
    for (file, text, expected) in cases(name) {
        let holes: Vec<&Value> =
            report["holes"].as_array().unwrap().iter().filter(|it| it["file"] == *file).collect();
        let is_kept = holes.iter().any(|hole| hole["status"] == "filled") || folder.text(&file) == text;
        if holes.len() != expected.len()
            || !holes.iter().zip(&expected).all(|(it, to)| is_met(it, to))
            || !is_kept
        {
            wrong.push(format!(
                "{file}: expected {expected:?}, got {}",
                serde_json::to_string(&holes).unwrap()
            ));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n\n"));

    let texts = || cases(name).iter().map(|(file, ..)| folder.text(file)).collect::<Vec<_>>();
    let once = texts();
    folder.run(["fill", "--write"]).exits(status);
    assert_eq!(texts(), once, "a second run changed something");
    folder
}

fn filled_cases() -> Folder {
    check_cases("holes", 0, |hole, part| {
        hole["filling"].as_str().is_some_and(|filling| filling.contains(part))
    })
}

#[test]
fn holes_are_filled_and_their_examples_then_pass() {
    filled_cases().run(["test"]).exits(0);
}

#[test]
#[ignore = "needs ghc"]
fn ghc_compiles_the_fillings_and_agrees_with_the_examples() {
    let folder = filled_cases();
    for (file, text, _) in cases("holes") {
        let examples = text.replace("\n--   ", " ").replace("<==", "==");
        let claims: Vec<&str> = examples.lines().filter_map(|line| line.strip_prefix("-- assert ")).collect();
        let all = format!("and [{}]", claims.join(", "));
        assert_eq!(folder.tool("ghc", ["-e", &all, &file]).exits(0).stdout, "True\n", "{file}");
    }
}

#[test]
fn bad_input_is_named_and_the_file_stays() {
    check_cases("bad-input", 1, |hole, expected| {
        let mut parts = expected.split(" | ");
        hole["status"] == parts.next().unwrap()
            && parts.all(|it| hole["message"].as_str().unwrap_or("").contains(it))
    });
}

#[test]
fn the_diff_is_the_same_for_any_number_of_jobs() {
    let folder = Folder::from_fixture("holes");
    let diff = |jobs| folder.run(["fill", "--timeout", "60", "--jobs", jobs]).exits(0).stdout;
    assert_eq!(diff("1"), diff("4"));
}

#[test]
fn a_timeout_says_what_to_try() {
    let module = "f :: Int -> Int\nf n = _\n-- assert f 1 == 7919\n-- assert f 2 == 104729\n\
        -- assert f 3 == 611953\n-- assert f 4 == 15485863\n-- assert f 5 == 32452843\n-- assert f 6 == 86028121\n";
    let report =
        Folder::with("A.hs", module).run(["fill", "--format", "json", "--timeout", "0.2"]).exits(1).json();
    let message = report["holes"][0]["message"].as_str().unwrap();
    assert_eq!(report["holes"][0]["status"], "timeout");
    assert!(["0.2 s", "USE", "--timeout"].iter().all(|part| message.contains(part)), "{message}");
}

#[test]
fn a_file_with_no_hole_is_passed_over_in_silence() {
    let module = "{-# LANGUAGE TemplateHaskell #-}\nimport Control.Lens\nmakeLenses ''T\n\
        -- >>> first (1, 2)\n-- 1\nfirst pair = pair ^. _1\n\
        other = over _Just (+ 1)\nbroken :: Int\nbroken = 'x' +\n-- assert broken == (\n-- USE nothing (\n\
        todo = undefined\n";
    let run = Folder::with("A.hs", module).run(["fill", "--check", "--stubs"]).exits(0);
    assert_eq!((&*run.stdout, &*run.stderr), ("", ""));
}

#[test]
fn a_name_that_an_unknown_import_may_bind_is_a_hole_if_an_example_reaches_it() {
    let module =
        "import Control.Lens\nf :: [a] -> [a]\nf xs = _result\n-- assert f \"ab\" == \"ba\"\ng = view _2\n";
    assert_eq!(filled(module), module.replace("_result", "reverse xs"));
}

#[test]
fn stubs_are_holes_only_on_request_and_where_an_example_reaches_them() {
    let module = "\
first :: [a] -> a
first [] = error \"empty\"
first (x : _) = undefined
-- assert first \"ab\" == 'a'
-- >>> first []
-- *** Exception: empty

later :: Int
later = undefined
";
    assert_eq!(filled(module), module);
    let folder = Folder::with("A.hs", module);
    folder.run(["fill", "--write", "--stubs"]).exits(0);
    assert_eq!(folder.text("A.hs"), module.replacen("undefined", "x", 1));
}

#[test]
fn a_function_that_has_a_hole_or_a_fault_is_never_called() {
    let module = "import Elsewhere (magic)\nopen, foreign', f :: [a] -> [a]\nopen xs = if null xs then _ else reverse xs\n\
        foreign' xs = if null xs then magic else reverse xs\nf xs = _\n-- assert f \"abc\" == \"cba\"\n";
    assert_eq!(report(module)["holes"][1]["filling"], "reverse xs");
}

#[test]
fn a_filling_brings_along_only_those_that_it_calls() {
    let module = "twice :: a -> [a]\ntwice x = _\n-- assert twice 'a' == \"aa\"\n\
        same :: a -> a\nsame x = _\n\
        -- USE map, twice\neach :: [a] -> [[a]]\neach xs = _\n-- assert each \"ab\" == [\"aa\", \"bb\"]\n";
    let sarif = Folder::with("A.hs", module).run(["fill", "--format", "sarif"]).exits(0).json();
    let replacements = &sarif["runs"][0]["results"][2]["fixes"][0]["artifactChanges"][0]["replacements"];
    let lines = replacements.as_array().unwrap().iter().map(|it| it["deletedRegion"]["startLine"].as_u64());
    assert_eq!(lines.flatten().collect::<Vec<_>>(), [2, 8]);
}

#[test]
fn polymorphic_recursion_is_followed_to_an_instance_s_hole() {
    let module = "data T = T\ninstance Show T where show t = _\n\
        deep :: Show a => Int -> a -> String\ndeep n x = if n == 0 then show x else deep (n - 1) [x]\n\
        -- assert deep 1 T == \"[]\"\n";
    Folder::with("A.hs", module).run(["fill", "--guess"]).exits(0).says("Found fillings for 1 of 1");
}

#[test]
fn documentation_straight_after_a_hint_or_example_does_not_continue_it() {
    let module = "-- USE reverse\n-- | Backwards.\nf :: [a] -> [a]\nf xs = _\n\
        -- assert f \"ab\" == \"ba\"\n-- | One.\none = 1\n";
    assert_eq!(filled(module), module.replace('_', "reverse xs"));
}
