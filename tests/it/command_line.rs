//! Commands, flags, exit statuses and streams, off a terminal.

use std::process::Stdio;

use serde_json::json;

use crate::common::{BINARY, DOUBTFUL, Folder, HOPELESS, Run, TWICE, TWICE_FILLING, report};

const NO_HOLE: &str = "module B where\n\ndouble :: Int -> Int\ndouble n = 2 * n\n-- assert double 2 == 4\n";

#[test]
fn fill_only_previews() {
    let folder = Folder::with("src/A.hs", TWICE);
    let run = folder.run(["fill"]).exits(0).says("--write");
    let patch = "--- a/src/A.hs\n+++ b/src/A.hs\n@@ -1,5 +1,5 @@\n module A where\n -- USE (++)\n twice :: a -> [a]\n\
                 -twice x = _\n+twice x = [x, x]\n -- assert twice 'a' == \"aa\"\n";
    assert_eq!(run.stdout, patch);
    assert_eq!(folder.run(["fill", "--diff"]).exits(0).stdout, patch);
    assert_eq!(folder.run(["fill", "--check"]).exits(1).stdout, patch);
    assert_eq!(folder.text("src/A.hs"), TWICE);
}

#[test]
fn with_no_hole_it_is_silent() {
    let run = Folder::with("B.hs", NO_HOLE).run(["fill", "--check"]).exits(0);
    assert_eq!(run.stdout + &run.stderr, "");
}

#[test]
fn one_bad_file_does_not_stop_the_others() {
    let folder = Folder::with("A.hs", TWICE);
    let run = folder.run(["fill", "-i", "--format", "json", "Gone.hs", "A.hs"]).exits(2).says("Gone.hs");
    assert_eq!(run.json()["errors"][0]["file"], "Gone.hs");
    assert_eq!(folder.text("A.hs"), TWICE.replace('_', TWICE_FILLING));
}

#[test]
fn wrong_calls_exit_2() {
    let folder = Folder::with("A.hs", TWICE);
    let calls = [
        "fill --write --check",
        "fill --timeout 0",
        "fill --timeout nan",
        "fill --jobs 0",
        "fill --format xml",
        "fill -",
        "fill A.hs --stdin-filename A.hs",
        "fill - --stdin-filename A.hs --write --format json",
        "explain A.hs",
        "explain A.hs:1",
        "eval Gone.hs 1",
    ];
    for call in calls {
        let run = folder.run(call.split(' ')).exits(2);
        assert!(run.stdout.is_empty() && !run.stderr.is_empty(), "{call}");
    }
}

#[test]
fn a_hole_that_is_left_exits_1() {
    let run = Folder::with("A.hs", HOPELESS).run(["fill", "--timeout", "0.1", "--format", "json"]).exits(1);
    let hole = &run.json()["holes"][0];
    assert_eq!((&hole["status"], &hole["filling"]), (&json!("timeout"), &json!(null)));
    run.says("[A.hs:4:17]");
}

#[test]
fn json_has_every_field() {
    let mut found = report(TWICE.replace("twice x = _", "twice x = {-é-}\t_"));
    let hole = found["holes"][0].as_object_mut().unwrap();
    assert!(hole.remove("search_ms").unwrap().as_f64().unwrap() > 0.0);
    assert!(hole.remove("candidates").unwrap().is_u64());
    assert!(hole.remove("next_example").unwrap().as_str().unwrap().starts_with("twice '"));
    let expected = json!({
        "file": "A.hs", "line": 4, "column": 17, "function": "twice", "type": "[a]", "status": "filled",
        "filling": TWICE_FILLING, "alternatives": [], "cut_short": false, "question": null, "message": null,
        "confidence": "sure", "guess": null,
    });
    assert_eq!(found, json!({ "version": 1, "holes": [expected], "errors": [] }));
}

#[test]
fn doubt_comes_with_lines_to_paste_and_alternatives() {
    let folder = Folder::with("A.hs", DOUBTFUL);
    let found = folder.run(["fill", "--alternatives", "1", "--format", "json"]).exits(0).json();
    let hole = &found["holes"][0];
    let [call, answer, alternative] =
        [&hole["question"]["call"], &hole["question"]["answers"][1], &hole["alternatives"][0]]
            .map(|it| it.as_str().unwrap());
    let line = format!("-- assert {call} == {answer}\n");
    folder.run(["fill", "--alternatives", "1"]).says(&line).says(alternative);
    assert_eq!(folder.run(["fill", "--quiet"]).stderr, "");
    assert_ne!(report(DOUBTFUL.to_owned() + &line)["holes"][0]["filling"], hole["filling"]);
}

#[test]
fn standard_input_stands_for_a_file_of_the_project() {
    let folder = Folder::with("B.hs", NO_HOLE);
    let module = "module A where\nimport B\n-- USE double\nf :: Int -> Int\nf n = _\n\
                  -- assert f 1 == 4\n-- assert f 5 == 20\n";
    let run = |flag| {
        Run::of(
            &mut folder.command(BINARY, ["fill", "-", "--stdin-filename", "A.hs", flag]),
            module.as_bytes(),
        )
    };
    assert!(run("--diff").exits(0).stdout.starts_with("--- a/A.hs\n"));
    assert_eq!(run("--write").exits(0).stdout, module.replace('_', "double (double n)"));
    assert!(!folder.path().join("A.hs").exists());
}

#[test]
fn colour_follows_the_flag_before_the_environment() {
    let folder = Folder::with("A.hs", TWICE);
    let is_coloured = |flag: &str, variable: &str| {
        Run::of(folder.command(BINARY, ["fill", flag]).env(variable, "1"), b"")
            .exits(0)
            .stdout
            .contains('\x1b')
    };
    assert!(is_coloured("--color=always", "NO_COLOR"));
    assert!(is_coloured("--color=auto", "CLICOLOR_FORCE"));
    assert!(!is_coloured("--color=never", "CLICOLOR_FORCE"));
    assert!(!is_coloured("--color=auto", "UNRELATED"));
}

#[test]
fn a_closed_pipe_changes_nothing() {
    let folder = Folder::with("A.hs", TWICE);
    for call in ["completions zsh", "--help", "test -v", "fill --write"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = folder.command(BINARY, call.split(' '));
        let status = command.stdin(Stdio::null()).stdout(writer.try_clone().unwrap()).stderr(writer).status();
        assert_eq!(status.unwrap().code(), Some(0), "{call}");
    }
    assert_eq!(folder.text("A.hs"), TWICE.replace('_', TWICE_FILLING));
}

#[test]
#[cfg(target_os = "linux")]
fn output_that_cannot_be_stored_is_an_error() {
    let folder = Folder::with("A.hs", TWICE);
    folder.tool("sh", ["-c", "\"$0\" fill >/dev/full", BINARY]).exits(2).says("standard output");
}

#[test]
#[cfg(target_os = "linux")]
fn many_jobs_fit_under_a_cap_on_address_space() {
    let folder = Folder::with("A.hs", TWICE);
    let run = folder.tool("sh", ["-c", "ulimit -v 4000000 && \"$0\" fill --jobs 64", BINARY]).exits(0);
    assert!(run.stdout.contains(TWICE_FILLING));
}

#[test]
fn the_example_in_the_help_is_true() {
    let help = Folder::new().run(["--help"]).exits(0).stdout;
    let code = help.lines().filter_map(|line| line.strip_prefix("      "));
    let code: Vec<&str> = code.filter(|line| line.contains("countEvens")).collect();
    let (module, change) = code.split_at(code.len() - 2);
    let run = Folder::with("src/Count.hs", module.join("\n") + "\n").run(["fill", "src/"]).exits(0);
    assert!(run.stdout.contains(&change.join("\n")), "{}", run.stdout);
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        assert!(Folder::new().run(["completions", shell]).exits(0).stdout.contains("no-propagation"));
    }
}

#[test]
fn test_counts_and_lists() {
    let folder = Folder::with("A.hs", TWICE);
    folder.write("B.hs", NO_HOLE).run(["test"]).exits(0).says("1 passed, 0 failed, 1 skipped");
    assert_eq!(folder.run(["test", "--quiet"]).exits(0).says("1 skipped").stdout, "");
    let quiet = folder.run(["test", "--quiet", "B.hs"]).exits(0);
    assert_eq!(quiet.stdout + &quiet.stderr, "");

    folder.write("B.hs", format!("{NO_HOLE}-- assert double 3 == 7\n"));
    let run = folder.run(["test", "B.hs"]).exits(1).says("1 passed, 1 failed, 0 skipped");
    assert!(run.stdout.starts_with("B.hs:6:") && run.stdout.contains("failed"), "{}", run.stdout);
    let found = folder.run(["test", "--format", "json"]).exits(1).json();
    let statuses: Vec<_> = found["examples"].as_array().unwrap().iter().map(|it| &it["status"]).collect();
    assert_eq!(statuses, ["skipped", "passed", "failed"]);
}

#[test]
fn with_strict_a_skip_fails_the_run() {
    let folder = Folder::with("A.hs", format!("{NO_HOLE}-- >>> doubel 2\n-- 4\n"));
    folder.write("B.hs", NO_HOLE).run(["test", "--strict", "B.hs"]).exits(0);
    let listed = folder.run(["test", "--strict", "--quiet", "A.hs"]).exits(1).says("1 skipped").stdout;
    assert!(listed.starts_with("A.hs:6:") && listed.contains("`doubel` is not in scope"), "{listed}");
    let found = folder.run(["test", "--strict", "--format", "json", "A.hs"]).exits(1).json();
    assert_eq!(found["examples"][1]["status"], "skipped");
}

#[test]
fn eval_prints_a_value_or_says_why_not() {
    let folder = Folder::with("B.hs", NO_HOLE);
    assert_eq!(folder.run(["eval", "B.hs", "-1 + double 4"]).exits(0).stdout, "7\n");
    folder.run(["eval", "B.hs", "treble 4"]).exits(1).says("treble");
}

#[test]
fn explain_draws_the_table() {
    let module =
        "-- USE (+)\nbump :: [Int] -> [Int]\nbump = map (\\n -> _)\n-- assert bump [1, 20] == [3, 22]\n";
    let run = Folder::with("A.hs", module).run(["explain", "A.hs:3:19"]).exits(0);
    for part in ["A.hs:3:19: a hole in bump", "_ :: Int", "n :: Int", "1   │ 3\n", "20  │ 22\n", "n + 2"]
    {
        assert!(run.stdout.contains(part), "{part:?} is not in:\n{}", run.stdout);
    }
}

/// The line of a diagnostic that shows the hole, cut where the mark below it stands.
fn marked(stderr: &str) -> String {
    let lines: Vec<&str> = stderr.lines().collect();
    let marks = lines.iter().position(|line| line.trim_start().starts_with('·')).expect(stderr);
    let column = lines[marks].chars().position(|it| "─┬".contains(it)).unwrap();
    lines[marks - 1].chars().skip(column).collect()
}

#[test]
fn a_diagnostic_marks_the_right_place_on_any_line() {
    let far = format!("{{- {} -}}", "é".repeat(80_000));
    for (before, column) in
        [(&b"{- caf\xe9 \xe9\xe9 -}"[..], 20), ("{- ééé -}".as_bytes(), 16), (far.as_bytes(), 80_013)]
    {
        let module = [b"f :: Int -> Int\nf n = ", before, b"_ + 1\n"].concat();
        let run = Folder::with("A.hs", module).run(["fill"]).exits(1).says(&format!("[A.hs:2:{column}]"));
        assert_eq!(marked(&run.stderr), "_ + 1");
        assert!(run.stderr.len() < 2000);
    }
}

#[test]
fn a_file_cannot_steer_the_terminal() {
    let comment = "{- \x1b]0;title\x07 \u{9b}2J \u{202e} ##[error] -}";
    let module =
        format!("{}f :: Int -> Int\nf n = {comment} _\n", TWICE.replace('_', &format!("_ {comment}")));
    let run = Folder::with("A\x1b[2J.hs", module).run(["fill", "--color=always"]).exits(1);
    for shown in [run.stdout, run.stderr] {
        assert!(shown.contains("title"));
        for active in ["\x1b]", "\x07", "\u{9b}", "\u{202e}", "##[", "\x1b[2J"] {
            assert!(!shown.contains(active), "{active:?} is in {shown:?}");
        }
    }
}
