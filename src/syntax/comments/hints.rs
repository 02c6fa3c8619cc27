//! `USE` and `FORBID`, as pragmas or comments, and the declarations that they apply to.

use super::examples::take_indented;
use super::paragraph::{Line, Paragraph};
use crate::syntax::extensions::Dialect;
use crate::syntax::fragment::{self, lex_checked};
use crate::syntax::lower::HintTarget;
use crate::syntax::token::{Lexeme, Tokens};
use crate::syntax::{Hint, HintKind, HintScope, Module, Problem, QName, Span, Type, decl_around};

pub(super) fn starts_hint(line: &Line) -> bool {
    line.after_word("USE").or_else(|| line.after_word("FORBID")).is_some()
}

/// Whether it is one, and no prose.
pub(super) fn is_hint(line: &Line, dialect: Dialect) -> bool {
    starts_hint(line) && !is_prose(crate::syntax::lexer::lex(line.text, 0, 0, dialect).tokens())
}

/// Reads a hint with no comment marker, such as `USE foldr, (++)`, with spans from 0.
pub(crate) fn parse_hint(text: &str) -> HintKind {
    let dialect = Dialect::default();
    let kind = lex_checked(text.as_bytes(), 0, 0, dialect).and_then(|lexed| hint(lexed.tokens(), dialect));
    kind.unwrap_or_else(HintKind::Unreadable)
}

pub(super) fn find(paragraph: &Paragraph, dialect: Dialect) -> Vec<(Span, HintKind)> {
    let mut found = Vec::new();
    let mut rest = &paragraph.lines[..];
    while let Some(line) = rest.split_off_first() {
        if !starts_hint(line) {
            if paragraph.is_pragma && !line.text.is_empty() {
                break;
            }
            continue;
        }
        let mut lines = vec![*line];
        if paragraph.is_pragma {
            lines.extend(std::mem::take(&mut rest));
        }
        take_indented(&mut rest, line.indent, &mut lines);
        let (span, code, column) = paragraph.code(&lines);
        let kind = match lex_checked(&code, span.start, column, dialect) {
            Ok(lexed) if !paragraph.is_pragma && is_prose(lexed.tokens()) => continue,
            lexed => lexed.and_then(|lexed| hint(lexed.tokens(), dialect)),
        };
        found.push((span, kind.unwrap_or_else(HintKind::Unreadable)));
    }
    found
}

/// Such as `USE WITH CARE`, or `USE this only in tests`.
fn is_prose(tokens: Tokens) -> bool {
    let words = (1..tokens.len()).take_while(|&index| tokens.text(index).starts_with(char::is_alphabetic));
    let is_shouted = tokens.bytes(1).len() > 1 && tokens.bytes(1).iter().all(u8::is_ascii_uppercase);
    let count = words.count();
    (is_shouted && count > 1) || (tokens.text(0) == "USE" && count > 3)
}

fn hint(tokens: Tokens, dialect: Dialect) -> Result<HintKind, Problem> {
    let rest = tokens.skip(1);
    match tokens.text(0) {
        "USE" => {
            let entries = rest.split_outermost(Lexeme::Comma).into_iter().filter(|entry| entry.len() > 0);
            entries.map(|entry| used_function(entry, dialect)).collect::<Result<_, _>>().map(HintKind::Use)
        }
        "FORBID" if rest.len() > 0 => fragment::expression(rest, dialect).map(HintKind::Forbid),
        _ => Err(Problem::syntax(tokens.span(), "a hint is `USE` and names, or `FORBID` and an expression")),
    }
}

/// `foldr`, `(++)` or `foldr :: Type`.
fn used_function(tokens: Tokens, dialect: Dialect) -> Result<(QName, Option<Type>), Problem> {
    let is_wrapped = tokens.text(0) == "(" && tokens.text(2) == ")";
    let (name, after) = if is_wrapped { (1, 3) } else { (0, 1) };
    if !tokens.lexeme(name).is_some_and(Lexeme::is_name) {
        return Err(Problem::syntax(tokens.span_at(name), "`USE` lists the names of functions"));
    }
    match tokens.lexeme(after) {
        None => Ok((tokens.qname(name), None)),
        Some(Lexeme::DoubleColon) if after + 1 < tokens.len() => {
            Ok((tokens.qname(name), Some(fragment::ty(tokens.skip(after + 1), dialect)?)))
        }
        Some(_) => {
            Err(Problem::syntax(tokens.span_at(after), "a comma, or `::` and a type, is expected here"))
        }
    }
}

/// Gives a hint its scope. Above a signature of several functions it becomes one hint for each.
pub(super) fn attach(span: Span, kind: HintKind, targets: &[HintTarget], module: &Module) -> Vec<Hint> {
    if module.header.as_ref().is_some_and(|header| span.start < header.span.start) {
        return vec![Hint { span, scope: HintScope::File, kind }];
    }
    let later = &targets[targets.partition_point(|target| target.start < span.end)..];
    let next = later.first().map(|target| target.start);
    let enclosing = decl_around(&module.decls, span).map(|index| module.decls[index].span);
    let hint = |scope, kind| Hint { span, scope: HintScope::Declaration(scope), kind };
    match (next, enclosing) {
        (_, Some(enclosing)) if next.is_none_or(|next| next >= enclosing.end) => vec![hint(enclosing, kind)],
        (Some(next), _) => {
            let described = later.iter().take_while(|target| target.start == next);
            described.map(|target| hint(target.scope, kind.clone())).collect()
        }
        _ => {
            let problem =
                Problem::syntax(span, "no declaration follows this hint; put it above the one it is for");
            vec![hint(module.decls.last().map_or(span, |last| last.span), HintKind::Unreadable(problem))]
        }
    }
}
