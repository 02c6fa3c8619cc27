//! Runs every probe under GHC and in the tool's evaluator, and compares what they print and throw.

use std::fmt::Write;
use std::sync::Arc;

use rayon::prelude::*;

use super::ghc;
use super::probes::{Probe, probes};
use super::signatures::qualified_imports;
use crate::eval::{Stuck, evaluate_string};
use crate::fill::STACK_SIZE;
use crate::lang::{Expr, Scalar};
use crate::library::other_wordings;
use crate::syntax;
use crate::typing::{FileId, Loader, Located, Program};

const INPUTS: &str = include_str!("../../fixtures/library/Inputs.hs");
const MAIN: &str = include_str!("../../fixtures/library/Main.hs");

fn seeds(probe: &Probe) -> usize {
    let many = std::env::var("SCRYBE_LIBRARY_SEEDS").map_or(8, |count| count.parse().unwrap());
    if probe.is_seeded { many } else { 1 }
}

fn module(probes: &[Probe]) -> String {
    let mut text = format!("module Probes where\nimport Prelude\nimport Inputs\n{}", qualified_imports());
    let mut runs = Vec::new();
    for (number, probe) in probes.iter().enumerate() {
        writeln!(text, "probe{number} :: Seed -> Input String\nprobe{number} s = {}", probe.code).unwrap();
        runs.push(format!("map (probe{number} . seed) [0 .. {}]", seeds(probe) - 1));
    }
    text + &format!("runs :: [Input String]\nruns = concat [{}]\n", runs.join(",\n  "))
}

fn under_ghc(module: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [("Inputs.hs", INPUTS), ("Main.hs", MAIN), ("Probes.hs", module)] {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    ghc(folder.path(), &["-w", "-e", "main", "Main.hs"]).0
}

/// The module of inputs, as a project of one file.
struct Inputs(Arc<syntax::Module>);

impl Loader for Inputs {
    fn load(&self, _: FileId, module: &str) -> Located<(FileId, Arc<syntax::Module>)> {
        match module {
            "Inputs" => Located::Project((FileId(1), self.0.clone())),
            _ => Located::Outside(module.into()),
        }
    }
}

fn program(module: &str) -> Program {
    let parse = |text: &str| Arc::new(syntax::parse_module(text.as_bytes(), &Default::default()).unwrap());
    Program::new(FileId(0), parse(module), Arc::new(Inputs(parse(INPUTS))), &[])
}

/// A field of a probe, as a function of the seed.
fn field(program: &Program, name: &str, probe: usize) -> Expr {
    let text = format!("{name} . probe{probe} . seed");
    program.expression(&syntax::parse_expression(&text, 0, &Default::default()).unwrap()).unwrap().expr
}

/// What `Main.hs` prints for a field on this seed.
fn line(program: &Program, field: &Expr, seed: usize) -> String {
    let call = field.clone().app(vec![Expr::Scalar(Scalar::Integer(seed.into()))]);
    match evaluate_string(program, &call, &Default::default()) {
        (text, None) => text,
        (text, Some(Stuck::Error(message))) => format!("{text}\t{}", message.lines().next().unwrap_or("")),
        (text, Some(Stuck::Fault(fault))) => format!("{text} FAULT {:?}", program.fault(fault)),
        (text, Some(stuck)) => format!("{text} STUCK {stuck:?}"),
    }
}

/// GHC's messages for these come from its internals, or depend on optimisation.
const OTHER_WORDING: [&str; 4] = ["heap overflow", "toEnum{", "succ{G", "pred{G"];

/// These may give an answer where GHC first runs into an `undefined` in the input.
const LAZIER: [&str; 5] =
    ["read", "lex", "Text.mapAccumL", "Map.Strict.mapKeysWith", "Map.Strict.fromListWith"];

/// The text must be the same up to an exception, and so must the message, unless there were several to choose from.
fn agree(probe: &Probe, seed: usize, ours: &str, theirs: &str) -> bool {
    let Some((their_text, their_message)) = theirs.split_once('\t') else { return ours == theirs };
    let is_partial = seed % 4 == 3; // As `seed` in Inputs.hs has it.
    if is_partial && LAZIER.iter().any(|name| probe.code.contains(&format!(".{name}"))) {
        return ours.starts_with(their_text);
    }
    let any_message = is_partial
        || their_message.is_empty()
        || OTHER_WORDING.iter().any(|start| their_message.contains(start));
    ours.split_once('\t')
        .is_some_and(|(text, message)| text == their_text && (any_message || message == their_message))
}

#[test]
#[ignore = "needs ghc"]
fn every_function_behaves_as_under_ghc() {
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_SIZE).build().unwrap();
    let differences = pool.install(|| differences(&probes()));
    assert!(differences.is_empty(), "{} probes differ:\n{}", differences.len(), differences.join("\n"));
}

/// A report of the first difference in each probe that has one.
fn differences(probes: &[Probe]) -> Vec<String> {
    let module = module(probes);
    let program = program(&module);
    let run = |(number, probe)| -> Vec<String> {
        let value = field(&program, "value", number);
        (0..seeds(probe)).map(|seed| line(&program, &value, seed)).collect()
    };
    let (ours, theirs): (Vec<_>, _) =
        rayon::join(|| probes.par_iter().enumerate().map(run).collect(), || under_ghc(&module));
    assert_eq!(theirs.lines().count(), ours.iter().map(Vec::len).sum::<usize>());

    let mut their_lines = theirs.lines();
    let report = |(number, (probe, ours)): (usize, (&Probe, &Vec<String>))| {
        let theirs: Vec<_> = their_lines.by_ref().take(ours.len()).collect();
        let seed = (0..ours.len()).find(|&seed| !agree(probe, seed, &ours[seed], theirs[seed]))?;
        let function = probe.code.split(" `given`").next()?;
        let arguments = line(&program, &field(&program, "source", number), seed);
        Some(format!(
            "{function}\n  seed {seed}:{arguments}\n  ours: {}\n  GHC:  {}",
            ours[seed], theirs[seed]
        ))
    };
    probes.iter().zip(&ours).enumerate().filter_map(report).collect()
}

#[test]
fn a_fault_that_was_reworded_leads_to_its_later_wording() {
    let cases: [(&str, &[&str]); 7] = [
        ("head []", &[]),
        ("pure 'a' Data.List.NonEmpty.!! (-1)", &["NonEmpty.!! negative index"]),
        (
            "Data.Monoid.appEndo (Data.Semigroup.stimes (-1) mempty) 'a'",
            &["stimes (for Endo): negative multiplier"],
        ),
        ("Data.Text.head mempty", &["Data.Text.head: empty input"]),
        ("Data.Text.foldl1 max mempty", &["Data.Text.foldl: empty input", "Data.Text.foldl': empty input"]),
        ("Data.Text.foldr1 max mempty", &["Data.Text.foldr1: empty input"]),
        ("Data.Text.maximum mempty", &["Data.Text.foldl': empty input"]),
    ];
    let program = program(&module(&cases.map(|(call, _)| Probe::written(&format!("{call} :: Char")))));
    for (number, (call, later)) in cases.into_iter().enumerate() {
        let printed = line(&program, &field(&program, "value", number), 0);
        assert_eq!(other_wordings(printed.split_once('\t').expect(&printed).1), later, "{call}");
    }
}
