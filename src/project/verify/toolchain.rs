//! Starts GHCi for a file: through stack or cabal where its project has them, or else directly.

use std::env;
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use super::copy::{Scratch, real};
use super::{bare, edition, script};
use crate::fill::Workspace;
use crate::project::Project;

/// Holes that are left must not keep the others from being checked, and a `.ghci` file must not run.
pub(super) const GHCI_FLAGS: [&str; 5] =
    ["-ignore-dot-ghci", "-fno-ghci-history", "-fdefer-typed-holes", "-Wwarn", "-w"];

/// stack may keep a GHC of its own.
pub(crate) fn require_ghc() -> Result<(), String> {
    if is_installed("ghc")
        || (is_installed("stack") && nearest(&real(Path::new(".")), "stack.yaml").is_some())
    {
        return Ok(());
    }
    Err("--verify needs GHC, but there is no `ghc` on PATH; install it, or leave out --verify".into())
}

fn is_installed(program: &str) -> bool {
    let name = format!("{program}{}", env::consts::EXE_SUFFIX);
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).any(|folder| folder.join(&name).is_file())
}

/// The nearest folder, from `start` up, that holds a file of this name.
fn nearest(start: &Path, name: &str) -> Option<PathBuf> {
    start.ancestors().find(|folder| folder.join(name).is_file()).map(Path::to_owned)
}

#[derive(Clone, Copy)]
enum Tool {
    Cabal,
    Stack,
}

/// The tool that builds a file, and the folders of its project and its package.
pub(super) struct Build {
    tool: Tool,
    pub root: PathBuf,
    package: PathBuf,
}

impl Build {
    pub fn of(project: &Project, file: &Path) -> Option<Build> {
        let package = real(&project.membership(file).package.as_ref()?.package.root);
        let is_cabal_file =
            |entry: std::fs::DirEntry| entry.path().extension().is_some_and(|it| it == "cabal");
        let has_cabal_file = package.read_dir().ok()?.flatten().any(is_cabal_file);
        let cabal = (has_cabal_file && is_installed("cabal") && is_installed("ghc"))
            .then(|| (Tool::Cabal, nearest(&package, "cabal.project").unwrap_or_else(|| package.clone())));
        let stack = nearest(&package, "stack.yaml").filter(|_| is_installed("stack"));
        // Many projects are set up for both, and then what has been built shows which one this user runs.
        let (tool, root) = match stack {
            Some(root) if cabal.is_none() || root.join(".stack-work").is_dir() => (Tool::Stack, root),
            _ => cabal?,
        };
        file.starts_with(&package).then_some(Build { tool, root, package })
    }

    fn repl(&self, scratch: &Scratch, target: Option<&Path>) -> Command {
        let (program, arguments, pass_on) = match self.tool {
            Tool::Cabal => ("cabal", ["repl", "--verbose=0"], "--repl-options"),
            Tool::Stack => ("stack", ["ghci", "--no-install-ghc"], "--ghci-options"),
        };
        let mut command = Command::new(program);
        command.args(arguments).args(GHCI_FLAGS.map(|flag| format!("{pass_on}={flag}")));
        command
            .args(target.map(|target| Path::new(".").join(target)))
            .current_dir(scratch.mirror(&self.package));
        command
    }
}

pub(super) struct Session {
    /// The copy to load.
    pub file: PathBuf,
    /// Ways to start GHCi, best first.
    commands: Vec<Command>,
    /// What GHCi is told before each script.
    preamble: String,
}

impl Session {
    pub fn new(project: &Project, scratch: &Scratch, file: &Path) -> Session {
        let file = real(file);
        let mut commands = match Build::of(project, &file) {
            // A file that no component lists still gets the package's dependencies.
            Some(build) => {
                vec![build.repl(scratch, file.strip_prefix(&build.package).ok()), build.repl(scratch, None)]
            }
            None => vec![bare::ghci(project, scratch, &file)],
        };
        // What the tools leave in their temporary folder then goes with the copy.
        commands.iter_mut().for_each(|command| _ = command.env("TMPDIR", &scratch.root));
        let preamble = edition::commands(&project.settings(&file).extensions);
        Session { file: scratch.mirror(&file), commands, preamble }
    }

    /// All that GHCi prints in answer to a script.
    pub fn run(&mut self, script: &str) -> Result<String, String> {
        let mut first_failure = None;
        for command in &mut self.commands {
            let program = command.get_program().to_string_lossy().into_owned();
            let failure = match transcript(command, &format!("{}{script}", self.preamble)) {
                Ok(transcript) if script::has_started(&transcript) => return Ok(transcript),
                Ok(transcript) => format!("`{program}` could not start GHCi:\n{}", transcript.trim()),
                Err(error) => format!("cannot run `{program}`: {error}"),
            };
            first_failure.get_or_insert(failure);
        }
        Err(first_failure.unwrap_or_default())
    }
}

/// Output and errors go to one file, which keeps them in order and can never fill up as a pipe would.
fn transcript(command: &mut Command, script: &str) -> io::Result<String> {
    let (mut input, mut output) = (tempfile::tempfile()?, tempfile::tempfile()?);
    input.write_all(script.as_bytes())?;
    input.rewind()?;

    let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
        .iter()
        .find_map(|name| env::var(name).ok().filter(|it| !it.is_empty()));
    if !locale.is_some_and(|locale| locale.to_lowercase().replace('-', "").ends_with("utf8")) {
        command.env("LC_ALL", "C.UTF-8");
    }
    command.stdin(input).stdout(output.try_clone()?).stderr(output.try_clone()?).status()?;

    let mut printed = Vec::new();
    output.rewind()?;
    output.read_to_end(&mut printed)?;
    Ok(String::from_utf8_lossy(&printed).into_owned())
}
