//! Finds where each example starts and ends, and tells examples from prose. Nothing is parsed here.

use std::sync::OnceLock;

use super::hints;
use super::paragraph::{Line, Paragraph};
use crate::syntax::extensions::Dialect;
use crate::syntax::lexer::lex;
use crate::syntax::token::{Lexeme, Tokens};
use crate::syntax::{Example, Output, Style};

/// Words that are far likelier to be English than the name of a function.
const ENGLISH: [&str; 14] =
    ["that", "the", "this", "is", "are", "be", "has", "it", "we", "should", "must", "an", "to", "for"];

/// The style of example that a line starts, and its code.
pub(super) fn marker<'a>(line: &Line<'a>) -> Option<(Style, Line<'a>)> {
    match line.text {
        [b'>', b'>', b'>', rest @ ..] if !rest.starts_with(b">") => Some((Style::Doctest, line.skip(3))),
        [b'p', b'r', b'o', b'p', b'>', ..] => Some((Style::Property, line.skip(5))),
        [b'>', ..] => line.after_word(">").map(|code| (Style::Bird, code)),
        _ => line.after_word("assert").map(|code| (Style::Assert, code)),
    }
}

fn starts_something(line: &Line) -> bool {
    marker(line).is_some() || hints::starts_hint(line)
}

/// The lines of a paragraph that have not been read.
type Rest<'r, 'a> = &'r [Line<'a>];

/// Takes the lines that continue the one before them by being indented further.
pub(super) fn take_indented<'a>(rest: &mut Rest<'_, 'a>, indent: usize, code: &mut Vec<Line<'a>>) {
    let continues = |line: &Line| {
        line.indent > indent && !line.text.is_empty() && !line.opens_doc && !starts_something(line)
    };
    code.extend(take_while(rest, continues));
}

fn take_while<'r, 'a>(rest: &mut Rest<'r, 'a>, wanted: impl Fn(&Line<'a>) -> bool) -> Rest<'r, 'a> {
    let count = rest.iter().take_while(|line| wanted(line)).count();
    rest.split_off(..count).unwrap_or_default()
}

pub(super) struct Finder {
    dialect: Dialect,
    group: u32,
}

impl Finder {
    pub fn new(dialect: Dialect) -> Finder {
        Finder { dialect, group: 0 }
    }

    pub fn find(&mut self, paragraph: &Paragraph) -> Vec<Example> {
        let mut found = Vec::new();
        let mut rest = if paragraph.is_pragma { &[] } else { &paragraph.lines[..] };
        let (mut is_setup, mut is_doc) = (false, false);
        self.group += 1;
        while let Some(line) = rest.split_off_first() {
            is_setup |= line.after_word("$setup").is_some();
            is_doc |= line.opens_doc || line.text.starts_with(b"$");
            let Some((style, first)) = marker(line) else { continue };
            let below = rest;
            let mut lines = self.code_lines(style, line.indent, first, &mut rest);
            lines.retain(|line| !line.text.is_empty());
            // After `:{`, the output is indented as the `:}` is.
            let last = below[..below.len() - rest.len()].last().filter(|_| first.text.starts_with(b":{"));
            let prompt = *last.unwrap_or(line);
            let output =
                (style == Style::Doctest).then(|| self.output(prompt, first, is_doc, &mut rest)).flatten();
            let (span, code, column) = paragraph.code(&lines);
            let Some(is_plain) = self.plainness(style, &code).filter(|_| !lines.is_empty()) else { continue };
            found.push(Example {
                span: output.as_ref().map_or(span, |output| span.to(output.span)),
                style,
                is_plain,
                group: self.group,
                is_setup,
                host: None,
                code,
                column,
                output,
                dialect: self.dialect,
                reading: OnceLock::new(),
            });
        }
        found
    }

    fn code_lines<'a>(
        &self,
        style: Style,
        indent: usize,
        first: Line<'a>,
        rest: &mut Rest<'_, 'a>,
    ) -> Vec<Line<'a>> {
        let unprompted =
            |line: &Line<'a>| marker(line).filter(|(found, _)| *found == style).map(|(_, code)| code);
        let mut lines = vec![first];
        match style {
            Style::Doctest if first.text.starts_with(b":{") => {
                lines[0] = first.skip(2);
                let inner = take_while(rest, |line| !line.text.ends_with(b":}")).iter();
                lines.extend(
                    inner.chain(rest.split_off_first()).map(|line| unprompted(line).unwrap_or(*line)),
                );
                if let Some(last) = lines.last_mut() {
                    last.text = last.text.strip_suffix(b":}").unwrap_or(last.text).trim_ascii_end();
                }
                return lines;
            }
            Style::Doctest => {}
            Style::Bird => {
                let deeper =
                    |line: &Line<'a>| unprompted(line).is_some_and(|code| code.indent > first.indent);
                if !first.text.is_empty() {
                    lines.extend(take_while(rest, deeper).iter().filter_map(unprompted));
                }
                take_indented(rest, indent, &mut lines);
            }
            Style::Assert | Style::Property => take_indented(rest, indent, &mut lines),
        }
        self.take_unfinished(style, indent, rest, &mut lines);
        lines
    }

    /// Takes further lines while the code plainly goes on. Under a doctest or a Haddock mark, indentation
    /// alone does not say so.
    fn take_unfinished<'a>(
        &self,
        style: Style,
        indent: usize,
        rest: &mut Rest<'_, 'a>,
        lines: &mut Vec<Line<'a>>,
    ) {
        let least_indent = indent + usize::from(style == Style::Doctest);
        let mut shape = Shape::default();
        lines.iter().for_each(|line| shape.add(self.shape(line)));
        while let Some(next) = rest
            .first()
            .filter(|next| next.indent >= least_indent && !next.opens_doc && !starts_something(next))
        {
            let following = self.shape(next);
            let is_deeper_than_usual = next.indent > "-- ".len();
            // A drawing of a tree or table may well start with a symbol.
            let is_drawing = style == Style::Doctest
                && lines[0].text.starts_with(b"putStr")
                && !matches!(next.text, [b'$' | b'.', b' ', ..]);
            let goes_on =
                shape.depth > 0 || shape.ends_in_operator || following.starts_with_operator && !is_drawing;
            if next.text.is_empty() || !is_deeper_than_usual || !goes_on {
                break;
            }
            shape.add(following);
            lines.extend(rest.split_off_first());
        }
    }

    fn shape(&self, line: &Line) -> Shape {
        let lexed = lex(line.text, 0, 0, self.dialect);
        let tokens = lexed.tokens();
        let is_operator = |index: usize| tokens.lexeme(index).is_some_and(Lexeme::is_operator);
        Shape {
            depth: tokens
                .list
                .iter()
                .map(|t| isize::from(t.lexeme.opens()) - isize::from(t.lexeme.closes()))
                .sum(),
            starts_with_operator: is_operator(0)
                && !tokens.touches_next(0)
                && !matches!(tokens.text(0), "***" | "*" | "-"),
            ends_in_operator: is_operator(tokens.len().wrapping_sub(1)),
        }
    }

    /// Takes what a doctest expects: the lines up to a blank one, or one that can only be the next example.
    fn output<'a>(&self, prompt: Line, code: Line, is_doc: bool, rest: &mut Rest<'_, 'a>) -> Option<Output> {
        let is_silent = ["let", "import"].iter().any(|word| code.after_word(word).is_some());
        let mut lines: Vec<Line> = Vec::new();
        while let Some(&next) = rest.first() {
            let line = if prompt.has_dashes() { next } else { next.uncut() };
            let is_next_example = match marker(&next) {
                Some((Style::Doctest | Style::Property, _)) => true,
                Some((Style::Bird, _)) if (is_doc || lines.is_empty()) && !is_silent => false,
                Some((style, code)) => self
                    .plainness(style, code.text)
                    .is_some_and(|is_plain| is_plain || self.is_equation(code)),
                None => hints::is_hint(&next, self.dialect),
            };
            // Within documentation a mark is only text. Below a plain comment it may start some.
            let opens_doc = next.opens_doc && !is_doc && !lines.is_empty() && !line.text.ends_with(b"|");
            if is_next_example || opens_doc || matches!(line.text, b"" | b"@") {
                break;
            }
            lines.push(line);
            rest.split_off_first();
        }
        let span = lines.first()?.span().to(lines.last()?.span());
        let text = lines.iter().map(|line| match line.text {
            b"<BLANKLINE>" => String::new(),
            text => " ".repeat(line.indent.saturating_sub(prompt.margin())) + &String::from_utf8_lossy(text),
        });
        Some(Output { span, text: text.collect::<Vec<_>>().join("\n") })
    }

    fn is_equation(&self, code: Line) -> bool {
        has_equality(lex(code.text, 0, 0, self.dialect).tokens())
    }

    /// `None` for prose or illustration, and otherwise whether it can only be an example.
    fn plainness(&self, style: Style, code: &[u8]) -> Option<bool> {
        match style {
            Style::Doctest | Style::Property => Some(true),
            Style::Assert => assert_plainness(lex(code, 0, 0, self.dialect).tokens()),
            Style::Bird => bird_plainness(lex(code, 0, 0, self.dialect).tokens()),
        }
    }
}

/// How some lines of code begin and end.
#[derive(Default)]
struct Shape {
    /// The brackets that they leave open.
    depth: isize,
    starts_with_operator: bool,
    ends_in_operator: bool,
}

impl Shape {
    fn add(&mut self, next: Shape) {
        self.depth += next.depth;
        self.ends_in_operator = next.ends_in_operator;
    }
}

fn has_equality(tokens: Tokens) -> bool {
    let is_section = |index: usize| {
        tokens.lexeme(index.wrapping_sub(1)).is_some_and(Lexeme::opens)
            || tokens.lexeme(index + 1).is_some_and(Lexeme::closes)
    };
    // An unclosed string may have swallowed it.
    let is_equality = |index: usize| match tokens.text(index) {
        text if tokens.is(index, Lexeme::Invalid) => text.contains(" == "),
        text => matches!(text, "==" | "<==" | "⊨") && !is_section(index),
    };
    (0..tokens.len()).any(is_equality)
}

fn assert_plainness(tokens: Tokens) -> Option<bool> {
    if matches!(tokens.text(0), "that" | "the" | "::" | "=") {
        return None;
    }
    let is_english = |index: usize| ENGLISH.contains(&tokens.text(index));
    let looks_like_code = tokens.list.iter().any(|token| token.lexeme.opens() || token.lexeme.is_literal());
    Some(!is_english(0) && (has_equality(tokens) || (looks_like_code && !(0..tokens.len()).any(is_english))))
}

/// Haddock shows any code after `>`, so only an equation counts, or a `let` that one may need.
fn bird_plainness(tokens: Tokens) -> Option<bool> {
    if tokens.is(0, Lexeme::Let) {
        return Some(false);
    }
    let is_definition = tokens.find_outermost(Lexeme::Equals).is_some() && !tokens.has(Lexeme::Let);
    // A law such as `f (f x) == x` has variables that nothing binds.
    let is_law =
        (0..tokens.len()).any(|index| tokens.is(index, Lexeme::Var) && tokens.bytes(index).len() <= 2);
    let has_data = tokens.list.iter().any(|token| token.lexeme.is_literal());
    (has_equality(tokens) && !is_definition).then_some(has_data && !is_law)
}
