//! The tasks under fixtures/benchmark, and whether a filling agrees with its reference beyond the examples.
//!
//! The benchmark and the tests share this file.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

pub const SUITES: [&str; 2] = ["paper", "everyday"];

/// Seconds that no run reaches, so that only work and steps end it.
pub const NO_TIMEOUT: &str = "86400";

const BINARY: &str = env!("CARGO_BIN_EXE_scrybe-hs");

pub type Outcome<T> = Result<T, Box<dyn Error>>;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    Right,
    /// With how it differs from the reference.
    Wrong(String),
    Unsolved,
}

pub struct Task {
    pub name: String,
    /// The module, with its holes.
    pub source: String,
    /// The function that the examples call, applied to variables.
    pub call: String,
    /// The qualifiers of a list comprehension that binds those variables.
    pub inputs: String,
    reference: String,
}

pub fn benchmark_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/benchmark")
}

pub fn tasks(suite: &str) -> Outcome<Vec<Task>> {
    let references = fs::read_to_string(benchmark_folder().join(format!("{suite}.references")))?;
    let task = |entry: &str| {
        let malformed = || format!("a malformed reference: {entry}");
        let (title, reference) = entry.split_once('\n').ok_or_else(malformed)?;
        let (name, comprehension) = title.split_once(": ").ok_or_else(malformed)?;
        let (call, inputs) = comprehension.split_once(" | ").ok_or_else(malformed)?;
        let source = fs::read_to_string(benchmark_folder().join(format!("{suite}/{name}.hs")))?;
        let [name, call, inputs, reference] = [name, call, inputs, reference].map(str::to_owned);
        Ok(Task { name, source, call, inputs, reference })
    };
    references.split("\n=== ").skip(1).map(task).collect()
}

impl Task {
    pub fn file(&self) -> String {
        format!("{}.hs", self.name)
    }

    /// A folder with the task alone, and a command that fills it there and prints JSON.
    pub fn filler(&self) -> Outcome<(TempDir, Command)> {
        let folder = TempDir::with_prefix("scrybe-task-")?;
        fs::write(folder.path().join(self.file()), &self.source)?;
        let mut command = Command::new(BINARY);
        command
            .args(["fill", &self.file(), "--write", "--guess", "--format", "json"])
            .current_dir(folder.path());
        Ok((folder, command))
    }

    /// Writes a module with the reference and these claims beside the task's, and gives its file's name.
    /// In a claim, the function's plain name is the reference, and `Task.` before it makes it the filling.
    pub fn write_reference(&self, folder: &Path, claims: &str) -> Outcome<String> {
        let Task { name, reference, .. } = self;
        let function = self.call.split(' ').next().unwrap_or_default();
        let [pragmas, imports, signature] =
            ["{-# LANGUAGE", "import ", &format!("{function} ::")].map(|start| {
                self.source.lines().filter(|line| line.starts_with(start)).collect::<Vec<_>>().join("\n")
            });
        let module = format!(
            "{pragmas}\nmodule {name}Reference where\n{imports}\n\
             import Data.Char\nimport Data.List\nimport Data.Maybe\nimport Inputs\n\
             import {name} hiding ({function})\nimport qualified {name} as Task\n\
             {signature}\n{reference}\n{claims}\n"
        );
        let file = format!("{name}Reference.hs");
        fs::write(folder.join(&file), module)?;
        fs::write(folder.join("Inputs.hs"), fs::read(benchmark_folder().join("Inputs.hs"))?)?;
        Ok(file)
    }

    /// Judges the task's module in a folder, given what `fill` reported of it.
    pub fn judge(&self, folder: &Path, report: &Value) -> Outcome<Verdict> {
        let holes = report["holes"].as_array().filter(|holes| !holes.is_empty());
        let holes = holes.ok_or_else(|| format!("no hole is reported in {}: {report}", self.name))?;
        if holes.iter().any(|hole| hole["status"] != "filled") {
            return Ok(Verdict::Unsolved);
        }
        self.compare(folder)
    }

    /// Compares the filled module in a folder with the reference. To raise an exception or to loop is wrong.
    pub fn compare(&self, folder: &Path) -> Outcome<Verdict> {
        let Task { call, inputs, .. } = self;
        let arguments = call.split(' ').skip(1).collect::<Vec<_>>().join(", ");
        let claim = format!("-- >>> take 1 [({arguments}) | {inputs}, Task.{call} /= {call}]\n-- []");
        let mut command = Command::new(BINARY);
        command.args(["test", &self.write_reference(folder, &claim)?, "--format", "json"]);
        let output = command.args(["--timeout", NO_TIMEOUT]).current_dir(folder).output()?;
        let report: Value = serde_json::from_slice(&output.stdout)?;
        let result = &report["examples"][0];
        match (result["status"].as_str(), result["message"].as_str()) {
            (Some("passed"), _) => Ok(Verdict::Right),
            (_, Some(message)) => {
                Ok(Verdict::Wrong(message.replace("expected `[]`, but got", "it differs on the input in")))
            }
            _ => Err(format!("{} cannot be judged: {report}", self.name).into()),
        }
    }
}
