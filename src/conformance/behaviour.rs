//! Runs every probe under GHC and in the tool's evaluator, and compares what they print and throw.

use std::fmt::Write;
use std::sync::Arc;

use rayon::prelude::*;

use super::ghc;
use super::probes::{Probe, probes};
use super::signatures::qualified_imports;
use crate::eval::{Stuck, evaluate_string};
use crate::fill::STACK_SIZE;
use crate::syntax;
use crate::typing::{FileId, Loader, Program};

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
    fn load(&self, _: FileId, module: &str) -> Option<(FileId, Arc<syntax::Module>)> {
        (module == "Inputs").then(|| (FileId(1), self.0.clone()))
    }
}

fn program(module: &str) -> Program {
    let parse = |text: &str| Arc::new(syntax::parse_module(text.as_bytes(), &Default::default()).unwrap());
    Program::new(FileId(0), parse(module), Arc::new(Inputs(parse(INPUTS))), &[])
}

/// What `Main.hs` prints for this `String`.
fn line(program: &Program, expression: &str) -> String {
    let parsed = syntax::parse_expression(expression, 0, &Default::default()).unwrap();
    let typed = program.expression(&parsed).unwrap();
    match evaluate_string(program, &typed.expr, &Default::default()) {
        (text, None) => text,
        (text, Some(Stuck::Error(message))) => format!("{text}\t{}", message.lines().next().unwrap_or("")),
        (text, Some(Stuck::Fault(fault))) => format!("{text} FAULT {:?}", program.fault(fault)),
        (text, Some(stuck)) => format!("{text} STUCK {stuck:?}"),
    }
}

/// GHC's messages for these come from its internals, or depend on optimisation.
const OTHER_WORDING: [&str; 5] = ["Data.Text.Internal", "heap overflow", "toEnum{", "succ{G", "pred{G"];

/// These may give an answer where GHC first runs into an `undefined` in the input.
const LAZIER: [&str; 5] =
    ["read", "lex", "Text.mapAccumL", "Map.Strict.mapKeysWith", "Map.Strict.fromListWith"];

/// The text must be the same up to an exception, and so must the message, unless there were several to choose from.
fn agree(probe: &Probe, seed: usize, ours: &str, theirs: &str) -> bool {
    let Some((their_text, their_message)) = theirs.split_once('\t') else { return ours == theirs };
    let is_partial = seed % 4 == 3;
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
    let probes = probes();
    let module = module(&probes);
    let runs: Vec<_> =
        (0..probes.len()).flat_map(|n| (0..seeds(&probes[n])).map(move |seed| (n, seed))).collect();
    let pool = rayon::ThreadPoolBuilder::new().stack_size(STACK_SIZE).build().unwrap();
    let program = pool.install(|| program(&module));
    let run = |field: &str, (number, seed): (usize, usize)| {
        line(&program, &format!("{field} (probe{number} (seed {seed}))"))
    };
    let (ours, theirs): (Vec<_>, _) =
        pool.join(|| runs.par_iter().map(|&at| run("value", at)).collect(), || under_ghc(&module));
    assert_eq!(theirs.lines().count(), runs.len());

    let mut differences: Vec<_> = (runs.iter().zip(&ours).zip(theirs.lines()))
        .filter(|((at, ours), theirs)| !agree(&probes[at.0], at.1, ours, theirs))
        .collect();
    differences.dedup_by_key(|((at, _), _)| at.0);
    for ((at, ours), theirs) in &differences {
        let arguments = pool.install(|| run("source", **at));
        let function = probes[at.0].code.split(" `given`").next().unwrap();
        println!("{function}\n  seed {}:{arguments}\n  ours: {ours}\n  GHC:  {theirs}", at.1);
    }
    println!("{} calls in {} probes", runs.len(), probes.len());
    assert!(differences.is_empty(), "{} probes differ", differences.len());
}
