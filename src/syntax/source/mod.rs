//! Turns a file as it was saved into plain Haskell of the same length, by blanking all that is not code.

mod condition;
mod cpp;
mod literate;

pub(super) use cpp::Conditionals;

use std::borrow::Cow;

use super::extensions::Dialect;
use super::lexer::{Lexed, comment_length, lex};
use super::limits::{self, MAX_FILE_BYTES};
use super::lines::{BOM, blank};
use super::token::Lexeme;
use super::{Extensions, Literate, Options, Problem, ProblemKind, Span, extensions_in_flags};

pub(super) struct Source<'a> {
    pub original: &'a [u8],
    pub code: Cow<'a, [u8]>,
    pub extensions: Extensions,
    pub dialect: Dialect,
    pub literate: Option<Literate>,
    /// The stretches of a literate file that are not code.
    pub prose: Vec<Span>,
    pub conditionals: Conditionals,
}

impl<'a> Source<'a> {
    pub fn new(original: &'a [u8], options: &Options) -> Result<Source<'a>, Problem> {
        check_is_text(original)?;
        let mut code = Cow::Borrowed(original);
        if original.starts_with(BOM) {
            // It ends in a newline so that the first token stays in column 0.
            code.to_mut()[..BOM.len()].copy_from_slice(b"  \n");
        }
        blank_shebangs(&mut code);
        let (literate, prose) = match options.is_literate.then(|| literate::blank_prose(code.to_mut())) {
            Some((style, prose)) => (Some(style), prose),
            None => (None, Vec::new()),
        };
        let mut extensions = options.extensions.clone();
        header_words(&code).iter().for_each(|(_, word)| extensions.switch(word));
        let mut conditionals = Conditionals::default();
        if extensions.has("CPP") {
            conditionals = cpp::preprocess(code.to_mut());
            extensions = preprocessed_extensions(&options.extensions, &code, &conditionals);
        }
        Ok(Source {
            original,
            code,
            dialect: Dialect::of(&extensions),
            extensions,
            literate,
            prose,
            conditionals,
        })
    }

    /// The tokens of the code, and of each CPP branch that is not taken.
    pub fn lex(&self) -> Result<(Lexed<'_>, Vec<Lexed<'_>>), Problem> {
        let mut taken = lex(&self.code, 0, 0, self.dialect);
        if let Some(problem) = taken.unclosed_comment.take() {
            return Err(problem);
        }
        let skipped = self.conditionals.skipped.iter();
        let skipped: Vec<_> =
            skipped.map(|branch| lex(&branch.code, branch.start, 0, self.dialect)).collect();
        std::iter::once(&taken).chain(&skipped).try_for_each(|lexed| limits::check(lexed.tokens()))?;
        Ok((taken, skipped))
    }
}

fn check_is_text(source: &[u8]) -> Result<(), Problem> {
    let kind = match source {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => ProblemKind::Encoding("UTF-32"),
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => ProblemKind::Encoding("UTF-16"),
        [b'\t'..=b'~', 0, b'\t'..=b'~', 0, ..] | [0, b'\t'..=b'~', 0, b'\t'..=b'~', ..] => {
            ProblemKind::Encoding("UTF-16")
        }
        _ if source.len() > MAX_FILE_BYTES => {
            return Err(limits::exceeded(Span::default(), "the file's size", MAX_FILE_BYTES >> 20, "MiB"));
        }
        _ if memchr::memchr(0, source).is_some() => ProblemKind::Binary,
        _ if !source.contains(&b'\n') && source.trim_ascii().contains(&b'\r') => ProblemKind::CarriageReturns,
        _ => return Ok(()),
    };
    Err(Problem { span: Span::default(), kind })
}

/// Scripts for nix-shell have several.
fn blank_shebangs(code: &mut Cow<[u8]>) {
    let mut at = code.len() - code.trim_ascii_start().len();
    while code.get(at..).is_some_and(|rest| rest.starts_with(b"#!")) {
        let end = memchr::memchr(b'\n', &code[at..]).map_or(code.len(), |length| at + length);
        blank(&mut code.to_mut()[at..end]);
        at = end + 1;
    }
}

fn preprocessed_extensions(defaults: &Extensions, code: &[u8], conditionals: &Conditionals) -> Extensions {
    let mut extensions = defaults.clone();
    let is_sure = |(span, _): &(Span, String)| conditionals.doubt_at(*span).is_none();
    let (sure, taken): (Vec<_>, Vec<_>) = header_words(code).into_iter().partition(is_sure);
    let skipped = conditionals.skipped.iter().filter(|branch| branch.is_undecided);
    sure.iter().for_each(|(_, word)| extensions.switch(word));
    taken.iter().for_each(|(_, word)| extensions.leave_undecided(word, true));
    for (_, word) in skipped.flat_map(|branch| header_words(&branch.code)) {
        extensions.leave_undecided(&word, false);
    }
    extensions
}

/// What the pragmas before the first token switch on or off, each with its pragma.
fn header_words(code: &[u8]) -> Vec<(Span, String)> {
    let mut found = Vec::new();
    let mut rest = code.trim_ascii_start();
    loop {
        let length = match comment_length(rest) {
            Some(Some(length)) => length,
            None if rest.starts_with(b"#") => cpp::directive_length(rest),
            _ => return found,
        };
        if let Some(pragma) = rest[..length].strip_prefix(b"{-#") {
            let start = code.len() - rest.len();
            let words = pragma_words(pragma.strip_suffix(b"#-}").unwrap_or(pragma));
            found.extend(words.into_iter().map(|word| (Span::new(start, start + length), word)));
        }
        rest = rest[length..].trim_ascii_start();
    }
}

fn pragma_words(pragma: &[u8]) -> Vec<String> {
    let text = String::from_utf8_lossy(pragma);
    let mut words = text.split_whitespace();
    match words.next().unwrap_or_default().to_ascii_uppercase().as_str() {
        "LANGUAGE" => {
            // The lexer leaves out comments. A directive within the pragma is not preprocessed yet.
            let lexed = lex(pragma, 0, 0, Dialect::default());
            let tokens = lexed.tokens();
            let names = (1..tokens.len()).filter(|&index| tokens.is(index, Lexeme::Con));
            names.map(|index| tokens.text(index).to_owned()).collect()
        }
        "OPTIONS_GHC" | "OPTIONS" => extensions_in_flags(words).collect(),
        _ => Vec::new(),
    }
}
