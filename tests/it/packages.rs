//! What the files of cabal, hpack and stack decide. The cases and their format are in fixtures/packages.

use std::collections::BTreeMap;
use std::path::Path;

use crate::common::{Folder, Run};

const CASES: &str = include_str!("../../fixtures/packages/imports.cases");

struct Case {
    name: &'static str,
    files: BTreeMap<&'static str, String>,
    demands: Vec<Demand>,
}

struct Demand {
    file: &'static str,
    head: &'static str,
    expression: &'static str,
    outcome: &'static str,
}

fn cases() -> impl Iterator<Item = Case> {
    CASES.split("\n=== ").skip(1).map(|case| {
        let mut sections = case.split("\n--- ").map(|section| section.split_once('\n').unwrap());
        let (name, lines) = sections.next().unwrap();
        let mut files: BTreeMap<_, _> = sections.map(|(path, text)| (path, completed(path, text))).collect();
        let mut demands = Vec::new();
        for line in lines.lines() {
            if let Some(paths) = line.strip_prefix("modules: ") {
                files
                    .extend(paths.split(' ').map(|path| (path, module(path, &format!("origin = {path:?}")))));
            } else {
                let [file, head, expression, outcome] = Vec::from_iter(line.split('|').map(str::trim))[..]
                else {
                    panic!("{name}: {line}")
                };
                demands.push(Demand { file, head, expression, outcome });
            }
        }
        Case { name, files, demands }
    })
}

fn completed(path: &str, text: &str) -> String {
    let Some(stem) = path.strip_suffix(".cabal") else { return format!("{text}\n") };
    let own_format = text.split_once('\n').filter(|_| text.starts_with("cabal-version"));
    let (format, text) = own_format.unwrap_or(("cabal-version: 3.0", text));
    format!("{format}\nname: {}\nversion: 0\n{text}\n", stem.rsplit('/').next().unwrap())
}

/// Its name is made of the parts of its path that start with a capital.
fn module(path: &str, body: &str) -> String {
    let parts = path.trim_end_matches(".hs").split('/').filter(|part| part.starts_with(char::is_uppercase));
    format!("module {} where\n{body}\n", Vec::from_iter(parts).join("."))
}

impl Case {
    fn lay_out(&self, demand: &Demand) -> Folder {
        let folder = Folder::with(demand.file, module(demand.file, demand.head));
        self.files.iter().for_each(|(path, text)| _ = folder.write(path, text));
        folder
    }

    fn fault(&self, demand: &Demand, run: &Run) -> String {
        format!("{}: {} | {}\n{}{}", self.name, demand.file, demand.head, run.stdout, run.stderr)
    }
}

#[test]
fn imports_lead_where_the_package_says() {
    let mut faults = Vec::new();
    for case in cases() {
        for demand in &case.demands {
            let run = case.lay_out(demand).run(["eval", demand.file, demand.expression]);
            let holds = match demand.outcome.strip_prefix("! ") {
                Some(message) => run.status == Some(1) && run.stderr.contains(message),
                None => run.stdout.trim_end() == demand.outcome,
            };
            faults.extend((!holds).then(|| case.fault(demand, &run)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
#[ignore = "needs ghc and cabal"]
fn cabal_agrees() {
    // An empty configuration names no package server, so nothing is fetched.
    let home = Folder::with("config", "");
    for case in cases().filter(|case| case.name.ends_with("[cabal]")) {
        for demand in &case.demands {
            let folder = case.lay_out(demand);
            let package = Path::new(demand.file).parent().filter(|it| it.ends_with("app"));
            let mut repl = folder.command("cabal", ["repl", "--offline", "--verbose=0", "--repl-options=-w"]);
            repl.current_dir(folder.path().join(package.unwrap_or(Path::new(""))))
                .env("CABAL_DIR", home.path());
            let run = Run::of(&mut repl, format!(":set prompt \"\"\n{}\n", demand.expression).as_bytes());
            let holds = match demand.outcome.starts_with('!') {
                true => run.stderr.contains("A.hs:2:1: error"),
                false => run.stdout.trim_end().ends_with(demand.outcome),
            };
            assert!(holds, "{}", case.fault(demand, &run));
        }
    }
}

#[test]
fn a_hole_that_needs_one_of_two_modules_is_left() {
    let cabal =
        "library\n  if impl(ghc >= 9.6)\n    hs-source-dirs: ., new\n  else\n    hs-source-dirs: ., old\n";
    let folder = Folder::with("p.cabal", cabal);
    folder.write("A.hs", "module A where\nimport Util\nf :: Int\nf = base + _\n-- assert f == 3\n");
    folder.write("new/Util.hs", "module Util where\nbase = 1 :: Int\n");
    folder.write("old/Util.hs", "module Util where\nbase = 2 :: Int\n");
    folder.run(["fill"]).exits(1).says("it may be new/Util.hs or old/Util.hs");
}
