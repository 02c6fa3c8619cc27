//! Standard output for results and standard error for all else, with their colours and closed pipes.

use std::env;
use std::io::{self, IsTerminal, Write};
use std::sync::OnceLock;

use clap::ColorChoice;

use crate::fill::{Diagnostic, Severity};
use crate::report::style::{BAD, Palette};
use crate::report::{escape, snippet};

pub(super) struct Console {
    pub results: Palette,
    pub messages: Palette,
    pub quiet: bool,
    /// Why standard output took no more.
    stopped: OnceLock<io::ErrorKind>,
}

impl Console {
    pub fn new(choice: ColorChoice, quiet: bool) -> Console {
        let (results, messages) = (palette(choice, &io::stdout()), palette(choice, &io::stderr()));
        Console { results, messages, quiet, stopped: OnceLock::new() }
    }

    /// A person reads the results, so they need not be exact to the byte and must not steer the terminal.
    pub fn is_display(&self) -> bool {
        self.results == Palette::Coloured || io::stdout().is_terminal()
    }

    /// Someone sees messages as they come. pre-commit gives a hook a terminal, but only to record it.
    pub fn is_watched(&self) -> bool {
        !self.quiet && io::stderr().is_terminal() && env::var_os("PRE_COMMIT").is_none()
    }

    pub fn can_ask(&self) -> bool {
        io::stdin().is_terminal() && io::stdout().is_terminal()
    }

    /// A reader that has gone away, as `head` does, changes neither the work nor the exit status.
    pub fn print(&self, result: impl AsRef<[u8]>) {
        let mut stdout = io::stdout().lock();
        if self.stopped.get().is_none()
            && let Err(error) = stdout.write_all(result.as_ref()).and_then(|()| stdout.flush())
        {
            self.stopped.get_or_init(|| error.kind());
            if self.lost_output() {
                self.complain(&format!("cannot write to standard output: {error}"));
            }
        }
    }

    pub fn lost_output(&self) -> bool {
        self.stopped.get().is_some_and(|kind| *kind != io::ErrorKind::BrokenPipe)
    }

    /// A note or summary, already escaped.
    pub fn note(&self, text: &str) {
        if !self.quiet {
            say(text);
        }
    }

    pub fn complain(&self, message: &str) {
        say(&format!("{} {}\n", self.messages.paint(BAD.bold(), "error:"), escape::lines(message)));
    }

    pub fn diagnose(&self, diagnostic: &Diagnostic) {
        if !self.quiet || diagnostic.severity == Severity::Error {
            // Off a terminal a message stays on one line, where it can be searched for.
            let size = terminal_size::terminal_size_of(io::stderr());
            let width = size.map_or(usize::from(u16::MAX), |(width, _)| usize::from(width.0).max(40));
            say(&(snippet::render(diagnostic, self.messages, width) + "\n"));
        }
    }
}

/// If standard error fails, there is nowhere left to say so.
pub(super) fn say(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

fn palette(choice: ColorChoice, stream: &impl IsTerminal) -> Palette {
    let setting = |name| env::var_os(name).filter(|value| !value.is_empty());
    let coloured = match choice {
        ColorChoice::Always => true,
        ColorChoice::Never => false,
        ColorChoice::Auto if setting("NO_COLOR").is_some() => false,
        ColorChoice::Auto if setting("CLICOLOR_FORCE").is_some_and(|value| value != "0") => true,
        ColorChoice::Auto => stream.is_terminal() && setting("TERM").is_none_or(|term| term != "dumb"),
    };
    if coloured { Palette::Coloured } else { Palette::Plain }
}
