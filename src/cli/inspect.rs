//! The commands that change nothing: `test`, `explain` and `eval`.

use rayon::prelude::*;

use super::arguments::{Eval, Explain, Test, TestFormat};
use super::console::{Console, say};
use super::inputs::{self, Loaded};
use super::{Exit, progress};
use crate::fill::{self, Diagnostic, Options, Progress, Severity, Status, TestResult};
use crate::project::Project;
use crate::report::{escape, explanation, json, summary};

pub(super) fn test(command: &Test, console: &Console) -> Result<Exit, String> {
    let Loaded { project, sources, failures: mut errors, .. } = inputs::load(&command.inputs)?;
    let options = Options { timeout: command.timeout, ..Options::default() };
    let reports: Vec<_> = progress::during(console, "Running the examples", sources.len(), |activity| {
        let reports = sources.par_iter().map(|source| fill::test(&project, source, &options));
        reports.inspect(|_| activity.record(Progress::FileDone)).collect()
    });
    let mut examples = Vec::new();
    for report in reports {
        examples.extend(report.examples);
        errors.extend(report.errors);
    }

    errors.iter().for_each(|error| console.diagnose(error));
    if command.format == TestFormat::Json {
        console.print(json::examples(&examples, &errors));
    } else {
        for example in &examples {
            let is_listed = match example.result {
                TestResult::Passed => command.verbose,
                TestResult::Skipped { .. } => command.strict || !console.quiet,
                TestResult::Failed(_) => true,
            };
            if is_listed {
                console.print(summary::of_example(example, console.results));
            }
            if let TestResult::Failed(why) = &example.result {
                console.diagnose(why);
            }
        }
    }
    let has_skips = examples.iter().any(|example| matches!(example.result, TestResult::Skipped { .. }));
    let fails = (command.strict && has_skips)
        || examples.iter().any(|example| matches!(example.result, TestResult::Failed(_)));
    // A skip may be a misspelt name, so not even a quiet run keeps it back.
    if has_skips || !console.quiet {
        say(&summary::of_test(&examples, fails, console.messages));
    }
    Ok(Exit::of(errors.iter().any(|error| error.severity == Severity::Error), fails))
}

pub(super) fn explain(command: &Explain, console: &Console) -> Exit {
    let (project, (file, line)) = (Project::default(), &command.place);
    let explained = progress::during(console, "Searching", 1, |activity| {
        fill::explain(&project, &project.read(file)?, *line, &activity.follow(&command.search.options()))
    });
    let holes = match explained {
        Ok(holes) => holes,
        Err(error) => return refuse(console, &error),
    };
    for (index, hole) in holes.iter().enumerate() {
        let gap = if index == 0 { "" } else { "\n" };
        console.print(gap.to_owned() + &explanation::text(hole, console.results));
        hole.diagnostic.iter().for_each(|diagnostic| console.diagnose(diagnostic));
    }
    Exit::of(
        false,
        holes.iter().any(|hole| hole.search.as_ref().is_none_or(|it| it.status != Status::Filled)),
    )
}

pub(super) fn eval(command: &Eval, console: &Console) -> Exit {
    let project = Project::default();
    let source = match project.read(&command.file) {
        Ok(source) => source,
        Err(error) => return refuse(console, &error),
    };
    let options = Options { timeout: command.timeout, ..Options::default() };
    let evaluated = progress::during(console, "Evaluating", 1, |_| {
        fill::eval(&project, &source, &command.expression, &options)
    });
    if !evaluated.text.is_empty() || evaluated.error.is_none() {
        let text = if console.is_display() { escape::lines(&evaluated.text) } else { evaluated.text };
        console.print(text + "\n");
    }
    evaluated.error.iter().for_each(|error| console.diagnose(error));
    Exit::of(false, evaluated.error.is_some())
}

fn refuse(console: &Console, error: &Diagnostic) -> Exit {
    console.diagnose(error);
    Exit::Trouble
}
