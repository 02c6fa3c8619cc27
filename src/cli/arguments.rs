//! The commands and their flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum, ValueHint};

use crate::fill::Options;

const EXAMPLE: &str = "\
Example:
  Write a type, a hole and a few examples in src/Count.hs:

      countEvens :: [Int] -> Int
      countEvens xs = _
      -- assert countEvens [1, 3] == 0
      -- assert countEvens [2, 5, 8] == 2
      -- assert countEvens [7, 0, 4, 6, 9] == 3

  Then `scrybe-hs fill src/` shows the change and asks whether to apply it:

      -countEvens xs = _
      +countEvens xs = length (filter even xs)

Exit status:
  0  there is no hole, or every hole has a filling
  1  a hole is left, an example fails, or --check finds a hole
  2  a wrong call, or a file that cannot be read or written";

/// Fills holes in Haskell source from types and examples in comments.
#[derive(Parser)]
#[command(name = "scrybe-hs", version, after_help = EXAMPLE)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// When to use colour; `auto` also honours NO_COLOR
    #[arg(
        long,
        global = true,
        value_name = "WHEN",
        default_value = "auto",
        help_heading = "General options"
    )]
    pub color: ColorChoice,
    /// Print only results and errors: no progress or notes, and no summary unless an example is skipped
    #[arg(long, short, global = true, help_heading = "General options")]
    pub quiet: bool,
    /// How many threads to use [default: all cores]
    #[arg(long, short, global = true, value_name = "N", help_heading = "General options")]
    pub jobs: Option<NonZeroUsize>,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Fill holes, and show the change as a diff
    #[command(after_help = EXAMPLE)]
    Fill(Fill),
    /// Run the examples, without GHC
    Test(Test),
    /// Show a hole's type, scope and propagated examples, and how the search went
    Explain(Explain),
    /// Evaluate an expression in a module's scope, around any holes
    Eval(Eval),
    /// Run the language server on standard input and output
    Lsp {
        /// Accepted because many editors pass it; there is no other transport
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print the completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub(super) struct Inputs {
    /// Files, folders, or - for standard input [default: .]
    #[arg(value_name = "PATH", value_hint = ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,
    /// The file that standard input stands for, which need not exist
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub stdin_filename: Option<PathBuf>,
    /// Apply the `exclude` of scrybe-hs.toml to named files too
    #[arg(long)]
    pub force_exclude: bool,
}

#[derive(Args)]
pub(super) struct Fill {
    /// Apply every filling without asking; for standard input, print the filled text
    #[arg(long, short = 'i', conflicts_with_all = ["diff", "check"])]
    pub write: bool,
    /// Preview only, never ask
    #[arg(long)]
    pub diff: bool,
    /// As --diff, and exit 1 if there is any hole
    #[arg(long)]
    pub check: bool,
    /// The form of standard output
    #[arg(long, default_value = "diff")]
    pub format: Format,
    #[command(flatten)]
    pub search: Search,
    /// Have your GHC compile the result and run the examples before anything is written
    #[arg(long)]
    pub verify: bool,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    Diff,
    Json,
    Sarif,
    Rdjson,
    Github,
}

#[derive(Args)]
pub(super) struct Search {
    /// How long to search for each group of holes [default: 5]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Also list the N next best fillings that behave differently
    #[arg(long, value_name = "N", default_value = "0", hide_default_value = true)]
    alternatives: u16,
    /// Also fill a body that is `undefined` or `error "..."`, if an example reaches it
    #[arg(long)]
    stubs: bool,
    /// Also offer fillings that are probably coincidences
    #[arg(long)]
    guess: bool,
    /// Search without example propagation, to measure what it saves
    #[arg(long)]
    no_propagation: bool,
    /// End each search after this much work, which is the same on every machine
    #[arg(long, value_name = "UNITS", hide = true)]
    work: Option<u64>,
    /// Switch these tactics off, to measure what they add
    #[arg(long, value_name = "TACTIC", hide = true, value_delimiter = ',', value_parser = crate::fill::tactic_names().collect::<Vec<_>>())]
    without: Vec<String>,
}

impl Search {
    pub fn options(&self) -> Options {
        Options {
            timeout: self.timeout,
            alternatives: self.alternatives.into(),
            stubs: self.stubs,
            guess: self.guess,
            propagation: !self.no_propagation,
            most_work: self.work,
            without: self.without.clone(),
            ..Options::default()
        }
    }
}

#[derive(Args)]
pub(super) struct Test {
    /// The form of standard output
    #[arg(long, default_value = "text")]
    pub format: TestFormat,
    /// Also list the examples that pass
    #[arg(long, short, conflicts_with = "quiet")]
    pub verbose: bool,
    /// Exit 1 if an example is skipped
    #[arg(long)]
    pub strict: bool,
    /// How long an example may run [default: 5]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    #[command(flatten)]
    pub inputs: Inputs,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum TestFormat {
    Text,
    Json,
}

#[derive(Args)]
pub(super) struct Explain {
    /// The line of the hole, as in src/Count.hs:2
    #[arg(value_name = "FILE:LINE", value_parser = file_and_line, value_hint = ValueHint::FilePath)]
    pub place: (PathBuf, usize),
    #[command(flatten)]
    pub search: Search,
}

#[derive(Args)]
pub(super) struct Eval {
    /// The module whose names the expression may use
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// Any Haskell expression whose value can be shown
    #[arg(value_name = "EXPR", allow_hyphen_values = true)]
    pub expression: String,
    /// How long the evaluation may run [default: 5]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)),
        _ => Err("expected a number of seconds above 0, such as 0.5"),
    }
}

/// A column after the line is ignored, so that a place can be pasted from any message.
fn file_and_line(text: &str) -> Result<(PathBuf, usize), &'static str> {
    fn split(text: &str) -> Option<(&str, usize)> {
        let (rest, number) = text.rsplit_once(':')?;
        Some((rest, number.parse::<NonZeroUsize>().ok()?.get()))
    }
    let last =
        split(text.trim_end_matches(':')).ok_or("expected a file and a line, such as src/Count.hs:2")?;
    let (file, line) = split(last.0).unwrap_or(last);
    Ok((file.into(), line))
}
