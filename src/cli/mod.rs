//! The command line: a thin front end over the pipeline.

mod arguments;
mod console;
mod fill;
mod inputs;
mod inspect;
mod interrupt;
mod progress;
mod prompt;

use std::ffi::OsString;
use std::process::ExitCode;

use clap::{ColorChoice, CommandFactory, FromArgMatches};

use crate::project::thread_pool;
use arguments::{Arguments, Command};
use console::Console;

/// How a command ended.
#[derive(Clone, Copy)]
enum Exit {
    Success = 0,
    /// A hole is left, or an example fails.
    Unfinished = 1,
    /// A wrong call, or a file that cannot be read or written.
    Trouble = 2,
}

impl Exit {
    fn of(had_trouble: bool, is_unfinished: bool) -> Exit {
        match (had_trouble, is_unfinished) {
            (true, _) => Exit::Trouble,
            (false, true) => Exit::Unfinished,
            (false, false) => Exit::Success,
        }
    }
}

/// The whole of `main`. It is no part of the library's interface.
pub fn run_command_line() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().collect();
    let matches = Arguments::command().color(colour_of_help(&words)).get_matches_from(words);
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let console = Console::new(arguments.color, arguments.quiet);
    start_log();
    let exit = run(&arguments, &console).unwrap_or_else(|message| {
        console.complain(&message);
        Exit::Trouble
    });
    ExitCode::from(if console.lost_output() { Exit::Trouble } else { exit } as u8)
}

fn run(arguments: &Arguments, console: &Console) -> Result<Exit, String> {
    let pool = || thread_pool(arguments.jobs);
    match &arguments.command {
        Command::Fill(command) => pool()?.install(|| fill::run(command, console)),
        Command::Test(command) => pool()?.install(|| inspect::test(command, console)),
        Command::Explain(command) => Ok(pool()?.install(|| inspect::explain(command, console))),
        Command::Eval(command) => Ok(pool()?.install(|| inspect::eval(command, console))),
        Command::Lsp { .. } => {
            let was_shut_down = crate::lsp::serve(arguments.jobs)?;
            Ok(if was_shut_down { Exit::Success } else { Exit::Unfinished })
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "scrybe-hs", &mut script);
            console.print(script);
            Ok(Exit::Success)
        }
    }
}

/// `SCRYBE_LOG=debug` shows each filling that leads, and `trace` each step of the search.
fn start_log() {
    if let Some(level) =
        std::env::var("SCRYBE_LOG").ok().and_then(|level| level.parse::<tracing::Level>().ok())
    {
        tracing_subscriber::fmt()
            .with_max_level(level)
            .with_target(false)
            .without_time()
            .with_writer(std::io::stderr)
            .init();
    }
}

/// clap prints help and usage errors before it has read `--color`.
fn colour_of_help(words: &[OsString]) -> ColorChoice {
    let choice = words.iter().enumerate().rev().find_map(|(index, word)| match word.to_str()? {
        "--color" => words.get(index + 1)?.to_str()?.parse().ok(),
        word => word.strip_prefix("--color=")?.parse().ok(),
    });
    choice.unwrap_or_default()
}
