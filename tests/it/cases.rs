//! Small source trees, each with its right outcome, from fixtures/cases.
//!
//! A case starts with `=== name`, then `run=test` unless it is for `fill --write`, `exit=N` unless that is 0, and any
//! flags. Each `--- FILE` section is a file, and the first is the one that is judged. The other sections have one demand
//! to a line:
//!
//! | Section | Each line |
//! |---|---|
//! | `has`, `lacks` | is, or is not, part of the written file. `\n` stands for a line break |
//! | `says` | is a regular expression that matches the JSON or the diagnostics |
//! | `check` | is `True` in the written module, for `eval` and for GHC |
//! | `builds` | is one more set of flags with which GHC must compile it |
//! | `doctest` | has none: the real doctest must pass the file too |

use std::fs;

use regex::Regex;

use crate::common::{Folder, Run, fixture};

const DEMANDS: [&str; 6] = ["has", "lacks", "says", "check", "builds", "doctest"];

struct Case {
    header: Vec<String>,
    sections: Vec<(String, String)>,
}

fn cases(suite: &str) -> Vec<Case> {
    let text = fs::read_to_string(fixture(format!("cases/{suite}.cases"))).unwrap();
    let case = |text: &str| {
        let mut parts = Vec::from_iter(format!("{text}\n").split("\n--- ").map(|part| format!("{part}\n")));
        let header = parts.remove(0).split_whitespace().map(str::to_owned).collect();
        let sections = parts.iter().map(|part| part.split_once('\n').unwrap());
        Case {
            header,
            sections: sections.map(|(name, body)| (name.into(), format!("{}\n", body.trim_end()))).collect(),
        }
    };
    text.split("\n=== ").skip(1).map(case).collect()
}

impl Case {
    fn option(&self, key: &str) -> Option<&str> {
        self.header.iter().find_map(|word| word.strip_prefix(key)?.strip_prefix('='))
    }

    fn lines(&self, demand: &str) -> impl Iterator<Item = &str> {
        let bodies = self.sections.iter().filter(move |(name, _)| name == demand);
        bodies.flat_map(|(_, body)| body.lines()).filter(|line| !line.is_empty())
    }

    fn main(&self) -> &str {
        &self.sections[0].0
    }

    fn needs_ghc(&self) -> bool {
        self.header.iter().any(|word| word == "--verify")
    }

    fn run(&self) -> (Folder, Run) {
        let folder = Folder::new();
        for (name, body) in self.sections.iter().filter(|(name, _)| !DEMANDS.contains(&name.as_str())) {
            folder.write(name, body);
        }
        let mut args = self.option("run").map_or(vec!["fill", "--write"], |command| vec![command]);
        args.extend(["--format", "json", "--timeout", "60"]);
        args.extend(self.header[1..].iter().map(String::as_str).filter(|word| !word.contains('=')));
        let run = folder.run(args);
        (folder, run)
    }

    fn fault(&self) -> Option<String> {
        let (folder, run) = self.run();
        let (written, output) = (folder.text(self.main()), format!("{}{}", run.stdout, run.stderr));
        let status: i32 = self.option("exit").map_or(0, |status| status.parse().unwrap());
        let has = |line: &&str| written.contains(&line.replace("\\n", "\n"));
        let is_true = |line: &&str| folder.run(["eval", self.main(), "--", line]).stdout == "True\n";
        let fault = (run.status != Some(status))
            .then_some("the exit status")
            .or((status != 0 && written != self.sections[0].1).then_some("that the file stays"))
            .or_else(|| self.lines("says").find(|line| !Regex::new(line).unwrap().is_match(&output)))
            .or_else(|| self.lines("has").find(|line| !has(line)))
            .or_else(|| self.lines("lacks").find(has))
            .or_else(|| self.lines("check").find(|line| !is_true(line)))?;
        Some(format!("=== {}: fails on {fault}\n{written}{output}", self.header[0]))
    }

    fn objection(&self) -> Option<String> {
        let has_doctests = self.sections.iter().any(|(name, _)| name == "doctest");
        let claims = Vec::from_iter(self.lines("check").map(|line| format!("({line})")));
        if claims.is_empty() && self.lines("builds").next().is_none() && !has_doctests {
            return None;
        }
        let (folder, _) = self.run();
        let mut runs = Vec::new();
        for flags in self.lines("builds").chain([""]).filter(|_| !has_doctests) {
            let checks = claims.iter().flat_map(|claim| ["-e", claim]).chain(["-e", "()"]);
            let run = folder.tool("ghc", checks.chain(flags.split_whitespace()).chain(["-w", self.main()]));
            runs.push((run.stdout == "True\n".repeat(claims.len()) + "()\n", run));
        }
        runs.extend(
            has_doctests
                .then(|| folder.tool("doctest", ["--preserve-it", self.main()]))
                .map(|run| (run.status == Some(0), run)),
        );
        let (_, run) = runs.into_iter().find(|(agrees, _)| !agrees)?;
        Some(format!("=== {}\n{}{}{}", self.header[0], folder.text(self.main()), run.stdout, run.stderr))
    }
}

#[track_caller]
fn assert_none(faults: impl Iterator<Item = String>) {
    let faults = Vec::from_iter(faults);
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn hold(suite: &str) {
    assert_none(cases(suite).iter().filter(|case| !case.needs_ghc()).filter_map(Case::fault));
}

#[test]
fn doctests_mean_what_they_do_in_ghci() {
    hold("doctests");
}

#[test]
fn every_supported_ghc_is_read_and_written_for() {
    hold("versions");
}

#[test]
fn edits_mind_cpp_extensions_and_exports() {
    hold("edits");
}

#[test]
#[ignore = "needs ghc and doctest"]
fn ghc_and_doctest_agree() {
    let all = ["doctests", "versions", "edits"].into_iter().flat_map(cases);
    assert_none(all.filter_map(|case| if case.needs_ghc() { case.fault() } else { case.objection() }));
}
