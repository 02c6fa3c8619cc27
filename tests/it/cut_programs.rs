//! A subterm is cut from a random function whose own results are the examples, so a filling is known to exist.
//! `SCRYBE_LONG_TESTS=1` tries many more.

use serde_json::Value;

use crate::common::Folder;
use crate::generator::{Generator, PREAMBLE, Subterm, effort};
use crate::haskell::{assert_all_pass, ghci};

const CASES: u64 = 24;
const EXAMPLES: usize = 4;
const FILE: &str = "Random.hs";

struct Case {
    /// The module with its hole and examples.
    sketch: String,
    claims: Vec<String>,
    cut: Subterm,
}

/// A module with a function of two arguments, and some calls of that function.
fn program(generator: &mut Generator) -> (String, Vec<String>) {
    let [a, b, result] = [2, 1, 1].map(|depth| generator.ty(depth));
    let (x, y) = (generator.variable(&a), generator.variable(&b));
    let signature = [&a, &b, &result].map(|ty| ty.text()).join(" -> ");
    let module = format!("{PREAMBLE}f :: {signature}\nf {x} {y} = {}\n", generator.expr(&result, 2));
    let calls = (0..EXAMPLES).map(|_| format!("f {} {}", generator.constant(&a), generator.constant(&b)));
    (module, calls.collect())
}

/// `None` if the function's result is the same in every example, which would ask too little of the hole.
fn case(seed: u64) -> Option<Case> {
    let mut generator = Generator::new(seed);
    let (whole, calls) = program(&mut generator);
    let folder = Folder::with(FILE, whole);
    let value = |call: &String| folder.run(["eval", FILE, call]).exits(0).stdout.trim().to_owned();
    let values: Vec<String> = calls.iter().map(value).collect();
    if values.iter().all(|it| *it == values[0]) {
        return None;
    }
    let claims: Vec<String> = calls.iter().zip(values).map(|(call, it)| format!("{call} == {it}")).collect();

    let index = generator.below(generator.subterms.len());
    let mut cutter = Generator::new(seed);
    cutter.cut = Some(index);
    let examples: String = claims.iter().map(|claim| format!("-- assert {claim}\n")).collect();
    let sketch = program(&mut cutter).0 + &examples;
    Some(Case { sketch, claims, cut: generator.subterms.swap_remove(index) })
}

fn cases() -> impl Iterator<Item = Case> {
    (0..).filter_map(case).take((CASES * effort()) as usize)
}

/// Fills the sketch in place. The hole may be hard, or reached by no example, but it is never ruled out.
fn fill(sketch: &str, flags: [&str; 2]) -> (Folder, Value) {
    let folder = Folder::with(FILE, sketch);
    let run = folder.run(["fill", "--write", "--guess", "--format", "json"].into_iter().chain(flags));
    let hole = run.json()["holes"][0].clone();
    let is_allowed = ["filled", "timeout", "no-examples"].iter().any(|status| hole["status"] == *status);
    assert!(is_allowed, "{sketch}\n{hole:#}");
    (folder, hole)
}

/// The cases that are quick to fill, each with its filled module.
fn filled_cases() -> Vec<(Case, Folder)> {
    let attempt = |case: Case| {
        let (folder, hole) = fill(&case.sketch, ["--timeout=1", "--jobs=1"]);
        (hole["status"] == "filled").then_some((case, folder))
    };
    let filled: Vec<_> = cases().filter_map(attempt).collect();
    assert!(filled.len() as u64 >= CASES * effort() / 4, "only {} were filled", filled.len());
    filled
}

#[test]
fn a_cut_is_never_ruled_out_and_its_filling_is_right_stable_and_the_same_for_any_jobs() {
    for (case, folder) in filled_cases() {
        assert_all_pass(&folder, FILE, EXAMPLES);
        let filled = folder.text(FILE);
        folder.run(["fill", "--write"]).exits(0);
        assert_eq!(folder.text(FILE), filled);
        let unhurried = |jobs| fill(&case.sketch, ["--timeout=120", jobs]).0.text(FILE);
        assert_eq!(unhurried("--jobs=1"), unhurried("--jobs=3"));
    }
}

#[test]
#[ignore = "needs ghc"]
fn ghc_compiles_each_filled_cut_and_agrees_with_its_examples() {
    let (all, mut inputs) = (Folder::new(), Vec::new());
    for (index, (case, folder)) in filled_cases().into_iter().enumerate() {
        all.write(format!("Case{index}.hs"), folder.text(FILE));
        inputs.push(format!(":load Case{index}.hs"));
        inputs.extend(case.claims);
    }
    for (input, printed) in inputs.iter().zip(ghci(&all, &inputs)) {
        assert_eq!(printed, if input.starts_with(":load") { "" } else { "True" }, "{input}");
    }
}

/// The rows of `explain`'s table as claims about the subterm. Those with a part left open are passed over.
fn claims_of_table(explanation: &str, cut: &Subterm) -> Vec<String> {
    // Two spaces or the bar stand between columns, and no generated value holds either.
    let lines = explanation.lines().filter(|line| line.contains('│'));
    let mut rows = lines.map(|line| {
        let cells = line.split('│').flat_map(|side| side.split("  ")).map(str::trim);
        cells.filter(|cell| !cell.is_empty()).collect::<Vec<_>>()
    });
    let Some(header) = rows.next() else { return Vec::new() };
    let claim = |row: Vec<&str>| {
        let settled = |column: usize| row.get(column).filter(|cell| !cell.contains(['_', '…']));
        let output = settled(header.len() - 1)?;
        let mut claim = format!("({} :: {}) == ({output})", cut.text, cut.ty.text());
        for (name, ty) in cut.scope.iter().filter(|(name, _)| cut.text.contains(name)) {
            let value = settled(header.iter().position(|column| column == name)?)?;
            claim = format!("(\\{name} -> {claim}) (({value}) :: {})", ty.text());
        }
        Some(claim)
    };
    rows.filter_map(claim).collect()
}

#[test]
fn propagated_examples_hold_of_the_cut_subterm() {
    let (place, mut claims) = (format!("{FILE}:{}", PREAMBLE.lines().count() + 2), Vec::new());
    for case in cases() {
        let run = Folder::with(FILE, &case.sketch).run(["explain", "--timeout", "0.5", &place]);
        claims.extend(claims_of_table(&run.stdout, &case.cut));
    }
    let examples: String = claims.iter().map(|claim| format!("-- assert {claim}\n")).collect();
    assert_all_pass(&Folder::with(FILE, PREAMBLE.to_owned() + &examples), FILE, CASES as usize / 4);
}
