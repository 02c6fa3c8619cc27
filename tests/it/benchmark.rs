//! A quick part of the benchmark is filled rightly, and the references that say so are sound.

#[path = "../../benches/tasks/judge.rs"]
mod judge;

use std::fs;

use rayon::prelude::*;

use crate::common::{Folder, Run};
use crate::haskell::{assert_all_pass, ghci};
use judge::{NO_TIMEOUT, SUITES, Task, Verdict};

/// About a second of a release build, which is many times what any quick task needs.
const WORK: &str = "30000000";

const QUICK_PAPER: &str = "\
    ListAppend ListCartesian ListCompress ListDeleteMins ListDupli ListEvenParity ListFilter ListFold ListIndex \
    ListInit ListNub ListReverse ListSetInsert ListShiftr ListSwap ListTake TreeHeight TreeInsert TreeLevel \
    TreeMap TreeSearch TreeSelect TreeSize TreeSumLists";
const QUICK_EVERYDAY: &str = "\
    ByPrice ClampTo CommaList Factorial FirstJust Invert IsPalindrome LookupOr Mirror NetChange Normalise Note \
    Quicksort SignName StockOf Subsets SumSquares TurnRight Weight";

/// A task over a type of four values has no more.
const FEWEST_INPUTS: usize = 4;

fn task(suite: &str, name: &str) -> Task {
    judge::tasks(suite).unwrap().into_iter().find(|task| task.name == name).expect(name)
}

fn fill_and_judge(task: &Task, work: &str) -> Verdict {
    let (folder, mut command) = task.filler().unwrap();
    let report = Run::of(command.args(["--work", work, "--timeout", NO_TIMEOUT, "--jobs", "1"]), b"").json();
    match task.judge(folder.path(), &report).unwrap() {
        Verdict::Wrong(how) => Verdict::Wrong(format!("{}: {how}", report["holes"][0]["filling"])),
        verdict => verdict,
    }
}

#[track_caller]
fn assert_all_right(suite: &str, names: &str) {
    let verdicts = names.par_split_whitespace().map(|name| (name, fill_and_judge(&task(suite, name), WORK)));
    let misses: Vec<_> = verdicts.filter(|(_, verdict)| *verdict != Verdict::Right).collect();
    assert!(misses.is_empty(), "{misses:#?}");
}

#[test]
fn the_quick_tasks_of_the_paper_are_filled_rightly() {
    assert_all_right("paper", QUICK_PAPER);
}

#[test]
fn the_quick_everyday_tasks_are_filled_rightly() {
    assert_all_right("everyday", QUICK_EVERYDAY);
}

#[test]
fn a_task_is_unsolved_when_the_work_runs_out() {
    assert_eq!(fill_and_judge(&task("paper", "ListCartesian"), "1"), Verdict::Unsolved);
}

#[test]
fn a_filling_that_fits_only_the_examples_is_wrong() {
    let task = task("everyday", "SumSquares");
    for (filling, is_right) in [
        ("sum (zipWith (*) xs xs)", true),
        ("sum (take 3 (zipWith (*) xs xs))", false),
        ("sum [x * x | x <- xs, x > 0]", false),
        ("sum [x ^ 3 `div` x | x <- xs]", false),
    ] {
        let folder = Folder::with(task.file(), task.source.replace("= _", &format!("= {filling}")));
        assert_all_pass(&folder, &task.file(), 4);
        assert_eq!(task.compare(folder.path()).unwrap() == Verdict::Right, is_right, "{filling}");
    }
}

#[test]
fn each_task_has_one_reference() {
    for suite in SUITES {
        let entries = fs::read_dir(judge::benchmark_folder().join(suite)).unwrap();
        let mut files: Vec<_> = entries.map(|it| it.unwrap().file_name().into_string().unwrap()).collect();
        let mut referenced: Vec<_> = judge::tasks(suite).unwrap().iter().map(Task::file).collect();
        files.sort();
        referenced.sort();
        assert_eq!(referenced, files);
    }
}

/// What must be true of a reference: it meets the examples, and has a value on each of enough inputs.
fn claims(Task { source, call, inputs, .. }: &Task) -> Vec<String> {
    let examples = source.lines().filter_map(|line| line.strip_prefix("-- assert ")).map(str::to_owned);
    examples.chain([format!("length [() | {inputs}, {call} == {call}] >= {FEWEST_INPUTS}")]).collect()
}

fn all_tasks() -> Vec<Task> {
    SUITES.into_iter().flat_map(|suite| judge::tasks(suite).unwrap()).collect()
}

#[test]
fn each_reference_meets_its_examples_and_runs_on_its_inputs() {
    all_tasks().par_iter().for_each(|task| {
        let (folder, claims) = (Folder::with(task.file(), &task.source), claims(task));
        let asserted: String = claims.iter().map(|claim| format!("-- assert {claim}\n")).collect();
        assert_all_pass(&folder, &task.write_reference(folder.path(), &asserted).unwrap(), claims.len());
    });
}

#[test]
#[ignore = "needs ghc"]
fn ghc_finds_that_each_reference_meets_its_examples_and_runs_on_its_inputs() {
    let (folder, tasks) = (Folder::new(), all_tasks());
    let mut files = Vec::new();
    for task in &tasks {
        folder.write(task.file(), &task.source);
        let definition = format!("claims :: [Bool]\nclaims = [{}]", claims(task).join(", "));
        files.push(task.write_reference(folder.path(), &definition).unwrap());
    }
    let mut inputs =
        vec![format!(":set -fdefer-typed-holes -XExtendedDefaultRules\n:load {}", files.join(" "))];
    inputs.extend(tasks.iter().map(|task| format!("Prelude.and {}Reference.claims", task.name)));
    for (input, printed) in inputs.iter().zip(ghci(&folder, &inputs)) {
        assert_eq!(printed, if input.starts_with(':') { "" } else { "True" }, "{input}");
    }
}
