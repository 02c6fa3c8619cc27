//! What Haskell means. The fixtures say so in their examples, and GHC vouches for the fixtures.

use std::fs;

use serde_json::Value;

use crate::common::{Folder, Run, fixture, report};

/// Each example's result, with the line that it stands on.
pub fn results(folder: &Folder, path: &str) -> Vec<(Value, String)> {
    let json = folder.run(["test", "--format", "json", "--timeout", "60", path]).json();
    assert_eq!(json["errors"], Value::Array(Vec::new()));
    let with_line = |example: &Value| {
        let text = folder.text(example["file"].as_str().unwrap());
        let line = text.lines().nth(example["line"].as_u64().unwrap() as usize - 1).unwrap();
        (example.clone(), line.to_owned())
    };
    json["examples"].as_array().unwrap().iter().map(with_line).collect()
}

#[track_caller]
pub fn assert_all_pass(folder: &Folder, path: &str, at_least: usize) {
    let results = results(folder, path);
    let others = results.iter().filter(|(example, _)| example["status"] != "passed");
    let others: Vec<_> = others.map(|(example, line)| format!("{line}\n{example}")).collect();
    assert!(others.is_empty(), "{}", others.join("\n\n"));
    assert!(results.len() >= at_least, "only {} examples ran", results.len());
}

/// What GHCi prints for each of these inputs, errors included.
pub fn ghci(folder: &Folder, inputs: &[String]) -> Vec<String> {
    let script: String = inputs.iter().map(|input| format!("{input}\nPrelude.putStrLn \"@@\"\n")).collect();
    let mut command = folder.command("sh", ["-c", "ghc --interactive -v0 -w -ignore-dot-ghci 2>&1"]);
    let printed = Run::of(&mut command, script.as_bytes()).exits(0).stdout;
    let outputs: Vec<_> = printed.split_terminator("@@\n").map(|output| output.trim().to_owned()).collect();
    assert_eq!(outputs.len(), inputs.len(), "{printed}");
    outputs
}

#[test]
fn accepted_modules_give_their_stated_values() {
    assert_all_pass(&Folder::from_fixture("haskell/accepted"), ".", 90);
    assert_all_pass(&Folder::from_fixture("haskell"), "Fields.hs", 1);
}

#[test]
#[ignore = "needs ghc"]
fn ghc_and_eval_give_the_stated_values() {
    let folder = Folder::from_fixture("haskell/accepted");
    let files =
        fs::read_dir(folder.path()).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    for file in files.filter(|file| file.ends_with(".hs")) {
        let text = folder.text(&file);
        let pragmas =
            text.lines().filter_map(|line| line.strip_prefix("{-# LANGUAGE ")?.strip_suffix(" #-}"));
        let mut cases = vec![(format!(":load {file}"), "")];
        cases.extend(pragmas.flat_map(|names| names.split(", ")).map(|name| (format!(":seti -X{name}"), "")));
        let lines: Vec<_> = text.lines().chain([""]).collect();
        for pair in lines.windows(2) {
            let expected = pair[1].strip_prefix("-- ").filter(|text| !text.starts_with(">>>")).unwrap_or("");
            cases.extend(pair[0].strip_prefix("-- >>> ").map(|input| (input.to_owned(), expected)));
        }
        let inputs: Vec<_> = cases.iter().map(|(input, _)| input.clone()).collect();
        let mut needs_earlier_lines = false;
        for ((input, expected), printed) in cases.iter().zip(ghci(&folder, &inputs)) {
            if expected.starts_with("*** Exception") {
                assert!(printed.contains("*** Exception"), "{file}: {input}: {printed}");
                continue;
            }
            assert_eq!(printed, *expected, "{file}: {input}");
            needs_earlier_lines |= expected.is_empty() && !input.starts_with(':');
            if !expected.is_empty() && !needs_earlier_lines {
                assert_eq!(
                    folder.run(["eval", &file, "--", input]).exits(0).stdout.trim(),
                    printed,
                    "{file}: {input}"
                );
            }
        }
    }
}

/// Writes the modules that GHC rejects, and gives their names and messages.
fn write_rejected(folder: &Folder) -> Vec<(String, String)> {
    let cases = fs::read_to_string(fixture("haskell/rejected.cases")).unwrap();
    let write = |case: &str| {
        let (title, body) = case.split_once('\n').unwrap();
        let (name, message) = title.split_once(": ").unwrap();
        let (pragma, body) =
            if body.starts_with("{-#") { body.split_once('\n').unwrap() } else { ("", body) };
        folder.write(
            format!("{name}.hs"),
            format!("{pragma}\nmodule {name} where\n{body}\n-- assert seq bad () == ()\n"),
        );
        (name.to_owned(), message.to_owned())
    };
    cases.split("\n=== ").skip(1).map(write).collect()
}

#[test]
fn ill_typed_code_is_refused_with_its_cause() {
    let folder = Folder::new();
    let (cases, results) = (write_rejected(&folder), results(&folder, "."));
    let mut wrong = Vec::new();
    for (name, message) in cases {
        let (example, _) =
            results.iter().find(|(example, _)| example["file"] == format!("{name}.hs")).unwrap();
        if example["status"] == "passed" || !example.to_string().contains(&message) {
            wrong.push(example.to_string());
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
#[ignore = "needs ghc"]
fn ghc_rejects_the_same_code() {
    let folder = Folder::new();
    let files: Vec<_> = write_rejected(&folder).into_iter().map(|(name, _)| format!("{name}.hs")).collect();
    let flags = ["-fno-code", "-fkeep-going", "-w"].map(String::from);
    let run = folder.tool("ghc", flags.iter().chain(&files));
    for file in files {
        assert!(run.stderr.lines().any(|line| line.starts_with(&format!("{file}:"))), "GHC accepts {file}");
    }
}

#[test]
fn unreadable_code_matters_only_where_it_is_reached() {
    let results = results(&Folder::from_fixture("haskell"), "Unreadable.hs");
    assert_eq!(results.len(), 8);
    for (example, line) in results {
        assert_eq!(
            example["status"],
            if line.ends_with("-- skipped") { "skipped" } else { "passed" },
            "{example}"
        );
    }
}

#[test]
fn test_fails_no_line_that_it_cannot_judge_and_hides_none() {
    for (line, status) in [
        ("-- > \\f xs -> map f xs == fmap f xs", Some("skipped")),
        ("-- > \\x -> head (drop 1 [x]) == undefined", Some("skipped")),
        ("-- assert bad `seq` True", Some("skipped")),
        ("#if 0\n-- assert 1 == 2\n#endif", Some("skipped")),
        ("-- > and (zipWith (==) [1] [2])", None),
        ("-- assert nothing overflows", None),
        ("-- assert (maxBound :: Word) == 1", Some("failed")),
    ] {
        let module = format!("{{-# LANGUAGE CPP #-}}\nmodule A where\nbad = not 'a'\n{line}\n");
        let results = results(&Folder::with("A.hs", module), "A.hs");
        assert_eq!(results.first().and_then(|(example, _)| example["status"].as_str()), status, "{line}");
    }
}

#[test]
fn an_example_that_is_switched_off_does_not_block_its_hole() {
    let json = report(
        "{-# LANGUAGE CPP #-}\nmodule A where\nf :: Bool -> Bool\nf x = _\n\
         -- assert f True == False\n-- assert f False == True\n#if 0\n-- assert f True == True\n#endif\n",
    );
    assert_eq!(json["holes"][0]["filling"], "not x", "{json}");
}

#[test]
fn holes_get_their_types_from_the_code_and_examples_around_them() {
    for (body, ty) in [
        ("f :: [Bool] -> Int\nf xs = go 0 xs where { go n [] = n; go n (y : ys) = go _ ys }", "Int"),
        ("f :: [Bool] -> Int\nf xs = length _", "[Bool]"),
        ("f :: Double -> Bool\nf x = _ > 0", "Double"),
        ("f :: Ord a => [a] -> a\nf xs = foldr1 _step xs", "a -> a -> a"),
        ("f x y = _\n-- assert f 'a' [True] == Just 1.5", "Maybe Double"),
        ("f = _\n-- assert f \"a\" == 1", "String -> Int"),
        ("f n = _\n-- assert f 25 == 15511210043330985984000000", "Integer"),
        ("g :: Bool\ng = f 'a'\nf c = _", "Bool"),
        ("data T = T\ninstance Show T where show T = _", "String"),
    ] {
        let folder = Folder::with("A.hs", format!("module A where\n{body}\n"));
        let json = folder.run(["fill", "--format", "json", "--timeout", "0.05"]).json();
        assert_eq!(json["holes"][0]["type"], ty, "{body}\n{json}");
    }
}

#[test]
fn a_type_error_beside_a_hole_is_reported_though_no_example_reaches_it() {
    let json = report("module A where\nf :: Bool -> Int\nf True = _\nf False = 'a'\n-- assert f True == 1\n");
    assert_eq!(json["holes"][0]["status"], "ill-typed", "{json}");
}

#[test]
fn types_that_double_meet_a_limit() {
    let doubling = |start: &str, step: &str| {
        let steps =
            (1..40).map(|n: usize| step.replace('@', &n.to_string()).replace('%', &(n - 1).to_string()));
        format!("module A where\n{start}\n{}\n", steps.collect::<Vec<_>>().join("\n"))
    };
    for module in [
        doubling("f0 x = (x, x)\nbad = f39 'a'", "f@ x = f% (f% x)"),
        doubling("x0 = 'a'\nbad = x39", "x@ = (x%, x%)"),
        doubling("bad = x39 where\n  x0 = 'a'", "  x@ = (x%, x%)"),
        doubling("type T0 = Int\nbad :: T39\nbad = bad", "type T@ = (T%, T%)"),
        doubling("type T0 a = (a, a)\nbad :: T39 Int\nbad = bad", "type T@ a = T% (T% a)"),
        format!("module A where\ntwo x = (x, x)\nbad = {}'a'\n", "two $ ".repeat(60)),
    ] {
        let folder = Folder::with("A.hs", &module);
        let run = folder.run(["eval", "A.hs", "bad"]);
        assert!(run.status != Some(0) && run.stderr.contains("limit"), "{module}\n{run:?}");
    }
}
