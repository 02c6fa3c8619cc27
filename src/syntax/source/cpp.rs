//! The C preprocessor's conditionals. Macros are not expanded, and no file is included.

use super::condition::{Macros, decide};
use crate::syntax::extensions::Dialect;
use crate::syntax::lexer::lex;
use crate::syntax::lines::blank;
use crate::syntax::token::{Lexeme, Tokens};
use crate::syntax::{Problem, Span};

const UNDECIDED: &str = "code under a CPP condition that can't be decided";
const OFF: &str = "code in a CPP branch that is off";

#[derive(Default)]
pub(in crate::syntax) struct Conditionals {
    pub skipped: Vec<Skipped>,
    /// In order, the lines that may or may not be compiled, whether they were taken or skipped.
    undecided: Vec<Span>,
    /// Those of them that have code, each with the column of its first token.
    undecided_code: Vec<(Span, u32)>,
    macros: Macros,
    pub errors: Vec<Problem>,
}

/// Lines that were blanked because their branch was not taken.
pub(in crate::syntax) struct Skipped {
    pub start: u32,
    pub code: Vec<u8>,
    pub is_undecided: bool,
}

impl Skipped {
    pub fn problem(&self, span: Span) -> Problem {
        Problem::unsupported(span, if self.is_undecided { UNDECIDED } else { OFF })
    }
}

impl Conditionals {
    /// The problem, if what stands here depends on an undecided condition.
    pub fn doubt_at(&self, span: Span) -> Option<Problem> {
        let next = self.undecided.get(self.undecided.partition_point(|lines| lines.end <= span.start))?;
        (next.start < span.end).then(|| Problem::unsupported(span, UNDECIDED))
    }

    /// Why a declaration may not be what GHC sees. The next one starts at `next`.
    pub fn doubt_about(&self, tokens: Tokens, next: u32) -> Option<Problem> {
        let (span, column) = (tokens.span(), tokens.list.first()?.column);
        let later =
            &self.undecided_code[self.undecided_code.partition_point(|(lines, _)| lines.end <= span.start)..];
        let is_part =
            |&(lines, indent): &(Span, u32)| lines.start < span.end || (lines.end <= next && indent > column);
        if later.first().is_some_and(is_part) {
            return Some(Problem::unsupported(span, UNDECIDED));
        }
        // To the preprocessor, a dot or a prime ends a word.
        let is_defined = |word: &str| self.macros.get(word).is_some_and(|meaning| meaning.may_be_defined());
        let is_macro = |&index: &usize| {
            matches!(tokens.lexeme(index), Some(Lexeme::Var | Lexeme::Con))
                && tokens.text(index).split(['.', '\'']).any(is_defined)
        };
        let index = (0..if self.macros.is_empty() { 0 } else { tokens.len() }).find(is_macro)?;
        Some(Problem::unsupported(tokens.span_at(index), "a CPP macro"))
    }
}

/// An `#if` that is open. Of undecided branches the first is taken, so that the code around it still parses.
#[derive(Clone, Copy)]
struct Group {
    opening: Span,
    /// Whether the current branch is compiled, given the groups around it. `None` is undecided.
    holds: Option<bool>,
    is_taken: bool,
    /// Whether a later branch still has a chance.
    remains: Option<bool>,
    can_take: bool,
}

impl Group {
    fn enter_branch(&mut self, condition: Option<bool>) {
        self.holds = both(self.remains, condition);
        self.remains = both(self.remains, condition.map(|holds| !holds));
        self.is_taken = self.can_take && self.holds != Some(false);
        self.can_take &= !self.is_taken;
    }
}

fn both(left: Option<bool>, right: Option<bool>) -> Option<bool> {
    if left == Some(false) || right == Some(false) { Some(false) } else { left.and(right) }
}

fn is_one_clause(tokens: Tokens) -> bool {
    let is_other = |index| tokens.text(index) == "instance" || tokens.is(index, Lexeme::Equals);
    !(0..tokens.len()).any(is_other) && tokens.list.iter().all(|token| token.column > 0)
}

/// The word after `#`, and the rest.
fn split_directive(line: &[u8]) -> Option<(&[u8], &[u8])> {
    let rest = line.strip_prefix(b"#")?.trim_ascii_start();
    let (word, rest) = rest.split_at(rest.iter().take_while(|byte| byte.is_ascii_lowercase()).count());
    let known = "if ifdef ifndef elif else endif define undef include error warning line pragma";
    known.split(' ').any(|name| name.as_bytes() == word).then_some((word, rest))
}

pub(super) fn is_directive(line: &[u8]) -> bool {
    split_directive(line).is_some()
}

/// The length of the first line, and of those that a backslash joins to it.
pub(super) fn directive_length(text: &[u8]) -> usize {
    let is_joined = |end: usize| text[..end].ends_with(b"\\") || text[..end].ends_with(b"\\\r");
    memchr::memchr_iter(b'\n', text).find(|&end| !is_joined(end)).unwrap_or(text.len())
}

/// Blanks the directives and the branches that are not taken.
pub(super) fn preprocess(code: &mut [u8]) -> Conditionals {
    let mut preprocessor = Preprocessor::default();
    let (mut at, mut stretch) = (0, 0);
    while at < code.len() {
        let mut end = memchr::memchr(b'\n', &code[at..]).map_or(code.len(), |length| at + length);
        if is_directive(&code[at..end]) {
            end = at + directive_length(&code[at..]);
            preprocessor.lines(code, Span::new(stretch, at));
            preprocessor.directive(&code[at..end], Span::new(at, end));
            blank(&mut code[at..end]);
            stretch = end;
        }
        at = end + 1;
    }
    preprocessor.lines(code, Span::new(stretch, code.len()));
    let Preprocessor { mut found, open } = preprocessor;
    found
        .errors
        .extend(open.first().map(|group| Problem::syntax(group.opening, "this `#if` has no `#endif`")));
    found
}

#[derive(Default)]
struct Preprocessor {
    found: Conditionals,
    open: Vec<Group>,
}

impl Preprocessor {
    fn state(&self) -> (Option<bool>, bool) {
        self.open.last().map_or((Some(true), true), |group| (group.holds, group.is_taken))
    }

    /// Deals with the lines between two directives.
    fn lines(&mut self, code: &mut [u8], span: Span) {
        let (holds, is_taken) = self.state();
        let lines = &mut code[span.range()];
        if lines.trim_ascii().is_empty() {
            return;
        }
        if holds.is_none() {
            self.found.undecided.push(span);
            let lexed = lex(lines, 0, 0, Dialect::default());
            let tokens = lexed.tokens();
            // Without a doubtful deriving clause, a type is still usable and has only instances that are sure.
            if tokens.text(0) == "deriving" && is_one_clause(tokens) {
                return blank(lines);
            }
            self.found.undecided_code.extend(tokens.list.first().map(|first| (span, first.column)));
        }
        if !is_taken {
            self.found.skipped.push(Skipped {
                start: span.start,
                code: lines.to_vec(),
                is_undecided: holds.is_none(),
            });
            blank(lines);
        }
    }

    fn directive(&mut self, line: &[u8], span: Span) {
        let Some((word, argument)) = split_directive(line) else { return };
        let argument = String::from_utf8_lossy(argument);
        let (holds, is_taken) = self.state();
        let macros = &mut self.found.macros;
        let condition = match word {
            b"if" | b"elif" => decide(&argument, macros),
            b"ifdef" => decide(&format!("defined {argument}"), macros),
            b"ifndef" => decide(&format!("!defined {argument}"), macros),
            _ => Some(true),
        };
        match (word, self.open.last_mut()) {
            (b"if" | b"ifdef" | b"ifndef", _) => {
                let mut group = Group { opening: span, holds, is_taken, remains: holds, can_take: is_taken };
                group.enter_branch(condition);
                self.open.push(group);
            }
            (b"elif" | b"else", Some(group)) => group.enter_branch(condition),
            (b"endif", Some(_)) => drop(self.open.pop()),
            (b"elif" | b"else" | b"endif", None) => {
                self.found.errors.push(Problem::syntax(span, "this directive has no `#if`"));
            }
            (b"define" | b"undef", _) if holds != Some(false) => {
                super::condition::record(macros, &argument, word == b"define", holds.is_some());
            }
            _ => {}
        }
    }
}
