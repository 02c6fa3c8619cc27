//! The GHCi script that loads a module and runs its examples, and the verdict in what GHCi prints back.
//!
//! Every name from `base` is fully qualified, since the module may hide or redefine any of them.

use std::path::Path;

use crate::eval::Printed;
use crate::fill::{Claim, ClaimKind, Status};

/// Printed before each step, to cut the transcript up by.
const MARK: &str = "<scrybe-hs step>";

/// GHCi prints each result through this, which gives an example ten seconds.
const PRINTER: &str = "\
let scrybe'print x = System.Timeout.timeout 10000000 (System.IO.print x) \
Control.Monad.>>= Data.Maybe.maybe (System.IO.putStrLn \" (no answer in 10 seconds)\") Control.Monad.return
:set -interactive-print=scrybe'print
";

/// GHC's reason against a text.
pub(super) struct Objection {
    /// The example that fails, or `None` if the text does not compile.
    pub example: Option<String>,
    pub output: String,
}

impl Objection {
    pub fn status(&self) -> Status {
        if self.example.is_some() { Status::Unsupported } else { Status::IllTyped }
    }

    pub fn explain(&self) -> String {
        match &self.example {
            Some(example) => format!("under GHC, {example} gives\n{}", self.output),
            None => format!("GHC says\n{}", self.output),
        }
    }
}

pub(super) fn write(file: &Path, text: &[u8], claims: &[&Claim]) -> String {
    // A statement, unlike an expression, leaves `it` as it is.
    let mark = format!("_ <- System.IO.putStrLn \"{MARK}\"\n");
    let mut script = format!(
        ":set prompt \"\"\n:set prompt-cont \"\"\n:set -v0 -Wwarn -w -fno-defer-type-errors -fdefer-typed-holes\n\
         {mark}:load {}\n{mark}:show modules\n{mark}{PRINTER}",
        string_literal(&format!("*{}", file.display()))
    );
    script.extend(extensions(&String::from_utf8_lossy(text)).map(|name| format!(":seti -X{name}\n")));
    for claim in claims {
        script.extend(claim.scene.iter().map(|line| statement(line)));
        script += &mark;
        script += &commands(claim);
        script += &mark;
        // What the scene has bound must not hide the module's names from the next example.
        if !claim.scene.is_empty() {
            script += &format!(":reload\n{PRINTER}");
        }
    }
    script
}

pub(super) fn has_started(transcript: &str) -> bool {
    transcript.contains(MARK)
}

pub(super) fn read(transcript: &str, file: &Path, claims: &[&Claim]) -> Option<Objection> {
    let mut steps = transcript.split(MARK).skip(1).map(|step| step.strip_prefix('\n').unwrap_or(step));
    let (loading, modules) = (steps.next().unwrap_or_default(), steps.next().unwrap_or_default());
    if !modules.contains(&format!("{},", file.display())) {
        return Some(Objection { example: None, output: loading.trim().into() });
    }
    // Before each example stands the step that prepares it.
    let mut outputs = steps.skip(1).step_by(2);
    claims.iter().find_map(|claim| {
        let output = outputs.next().unwrap_or("nothing, since GHCi has stopped");
        let example = || Some(format!("the example on line {}", claim.place.line()));
        (!is_met(&claim.kind, output))
            .then(|| Objection { example: example(), output: output.trim_end().into() })
    })
}

fn commands(claim: &Claim) -> String {
    // On lines of its own, an expression keeps its layout and may end in a comment.
    let enclosed = |expression: &str| format!("(\n {}\n )", expression.replace('\n', "\n "));
    match &claim.kind {
        ClaimKind::Equal { actual, expected, has_eq: true } => {
            statement(&format!("{} Data.Eq.== {}", enclosed(actual), enclosed(expected)))
        }
        // The debugger prints any value by its structure, with no need of `Show`.
        ClaimKind::Equal { actual, expected, has_eq: false } => {
            let both = format!("Control.Monad.return [{}, {}]", enclosed(actual), enclosed(expected));
            statement(&format!("[scrybe'actual, scrybe'expected] <- {both}"))
                + ":force scrybe'actual\n:force scrybe'expected\n"
        }
        ClaimKind::Holds(expression) | ClaimKind::Throws(expression) => statement(&enclosed(expression)),
        ClaimKind::Prints { expression, .. } => statement(expression),
        ClaimKind::OutOfReach => String::new(),
    }
}

fn is_met(kind: &ClaimKind, output: &str) -> bool {
    match kind {
        ClaimKind::Equal { has_eq: true, .. } | ClaimKind::Holds(_) => output.trim() == "True",
        ClaimKind::Equal { has_eq: false, .. } => {
            let output = output.split_whitespace().collect::<String>();
            let sides =
                output.strip_prefix("scrybe'actual").and_then(|rest| rest.split_once("scrybe'expected"));
            sides.is_some_and(|(actual, expected)| actual == expected)
        }
        ClaimKind::Prints { expected, .. } => Printed::read(output).is(expected),
        ClaimKind::Throws(_) => Printed::read(output).throws(),
        ClaimKind::OutOfReach => true,
    }
}

fn statement(text: &str) -> String {
    if text.starts_with(':') { format!("{text}\n") } else { format!(":{{\n{text}\n:}}\n") }
}

/// The module's own extensions, which GHCi does not turn on at its prompt.
fn extensions(text: &str) -> impl Iterator<Item = &str> {
    let pragmas = text
        .split("{-#")
        .skip(1)
        .filter_map(|rest| rest.split_once("#-}")?.0.trim().strip_prefix("LANGUAGE"));
    let is_usable = |name: &&str| name.chars().all(char::is_alphanumeric) && *name != "RebindableSyntax";
    pragmas.flat_map(|names| names.split(',')).map(str::trim).filter(is_usable)
}

fn string_literal(text: &str) -> String {
    let spell = |character: char| match character {
        ' '..='~' if !"\"\\".contains(character) => character.to_string(),
        _ => format!("\\{}\\&", u32::from(character)),
    };
    format!("\"{}\"", text.chars().map(spell).collect::<String>())
}
