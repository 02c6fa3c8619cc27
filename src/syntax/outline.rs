//! What the tokens of a declaration say about it when it has no tree: what it is, and which names it binds.

use super::extensions::Dialect;
use super::token::{Lexeme, Tokens};
use super::{Ident, Opaque, Problem, QName};

/// The problem with a declaration whose first words, or whose use of `proc`, show it to be unsupported.
pub(super) fn unsupported_construct(tokens: Tokens, dialect: Dialect) -> Option<Problem> {
    let construct = match (tokens.text(0), tokens.text(1)) {
        ("type", "role") => "a role annotation",
        ("type", "family" | "instance") => "a type family",
        ("type", "data") => "`type data` (TypeData)",
        ("type", _) if is_kind_signature(tokens) => "a kind signature",
        ("data" | "newtype", "family" | "instance") => "a data family",
        ("foreign", _) => "a foreign declaration",
        ("pattern", _) if dialect.pattern_synonyms => "this form of pattern synonym",
        _ if dialect.arrows && (0..tokens.len()).any(|index| tokens.text(index) == "proc") => {
            "arrow notation"
        }
        _ if dialect.template_haskell && is_bare_expression(tokens) => Opaque::SPLICE,
        _ => return None,
    };
    Some(Problem::unsupported(tokens.span(), construct))
}

/// The problem with a declaration that parses, but as nothing that the tree has a form for.
pub(super) fn unread_declaration(tokens: Tokens, dialect: Dialect) -> Problem {
    match tokens.lexeme(0) {
        Some(Lexeme::Keyword) => Problem::unsupported(tokens.span(), "an associated type"),
        Some(Lexeme::Verbatim) => Problem::unsupported(tokens.span(), Opaque::QUASI_QUOTE),
        _ if dialect.template_haskell => Problem::unsupported(tokens.span(), Opaque::SPLICE),
        Some(Lexeme::Con) if tokens.text(1) == "(" => Problem::unsupported(tokens.span(), "a CPP macro"),
        _ => Problem::syntax(tokens.span(), "this is no declaration; is an `=` missing?"),
    }
}

fn is_bare_expression(tokens: Tokens) -> bool {
    let signs = [Lexeme::Equals, Lexeme::DoubleColon, Lexeme::Keyword];
    let ends_head = |lexeme: &Lexeme| signs.contains(lexeme) || matches!(lexeme, Lexeme::Let | Lexeme::Do);
    !tokens.outermost().map(|(_, lexeme)| lexeme).find(ends_head).is_some_and(|it| signs.contains(&it))
}

fn is_kind_signature(tokens: Tokens) -> bool {
    tokens.find_outermost(Lexeme::Equals).is_none()
}

/// Whether the declaration is of a kind that has no expression in it.
pub(super) fn is_type_level(tokens: Tokens) -> bool {
    matches!(tokens.text(0), "type" | "data" | "newtype" | "foreign" | "deriving" | "import" | "module")
        && !tokens.has(Lexeme::Semicolon)
}

/// Whether it binds nothing and changes no value, so that it can be left out.
pub(super) fn is_annotation(tokens: Tokens) -> bool {
    tokens.text(0) == "type"
        && match tokens.text(1) {
            "role" => true,
            "family" | "data" | "instance" => false,
            _ => is_kind_signature(tokens) && tokens.has(Lexeme::DoubleColon),
        }
}

pub(super) fn opaque(tokens: Tokens, problem: Problem) -> Opaque {
    let mut opaque = Opaque::new(problem);
    match (tokens.text(0), tokens.text(1)) {
        ("type", "instance") | ("foreign", "export") | ("default" | "infix" | "infixl" | "infixr", _) => {}
        (first, _) if first == "import" || opaque.is_splice() => opaque.binds_unknown = true,
        ("type", "data") => {
            opaque.types = declared_type(tokens).into_iter().chain(constructors(tokens)).collect();
            opaque.types.extend(members(tokens));
        }
        ("instance" | "deriving", _) => opaque.instance = instance_head(tokens),
        ("type", _) => opaque.types.extend(declared_type(tokens)),
        ("class", _) => {
            opaque.types.extend(declared_type(tokens));
            opaque.values = members(tokens).filter(|member| !starts_upper(member)).collect();
        }
        ("data" | "newtype", second) => {
            opaque.types.extend(declared_type(tokens).filter(|_| second != "instance"));
            opaque.values = constructors(tokens).chain(members(tokens)).collect();
        }
        ("foreign", _) => {
            let colons = tokens.find_outermost(Lexeme::DoubleColon).unwrap_or(0);
            opaque.values.extend(name_before(tokens, colons).map(|index| tokens.ident(index)));
        }
        ("pattern", _) if tokens.is(0, Lexeme::Keyword) => {
            let head = tokens.before(&[Lexeme::Equals, Lexeme::LeftArrow, Lexeme::DoubleColon]);
            opaque.values = idents(head, |lexeme| matches!(lexeme, Lexeme::Con | Lexeme::ConOp));
        }
        _ => {
            opaque.values = bound_values(tokens);
            opaque.binds_unknown = opaque.values.is_empty();
        }
    }
    opaque
}

pub(super) fn variables(tokens: Tokens) -> Vec<Ident> {
    idents(tokens, |lexeme| lexeme == Lexeme::Var)
}

pub(super) fn idents(tokens: Tokens, wanted: impl Fn(Lexeme) -> bool) -> Vec<Ident> {
    (0..tokens.len())
        .filter(|&index| wanted(tokens.list[index].lexeme))
        .map(|index| tokens.ident(index))
        .collect()
}

fn starts_upper(name: &Ident) -> bool {
    name.name.starts_with(char::is_uppercase)
}

fn after_context(tokens: Tokens) -> Tokens {
    tokens.skip(tokens.find_outermost(Lexeme::FatArrow).map_or(0, |arrow| arrow + 1))
}

/// The index of the operator in `a + b` or ``a `f` b``.
fn infix_name(tokens: Tokens) -> Option<usize> {
    tokens.outermost().find_map(|(index, lexeme)| match lexeme {
        Lexeme::Backtick => Some(index + 1),
        _ if lexeme.is_operator() && !tokens.is_prefix(index) && tokens.text(index) != "." => Some(index),
        _ => None,
    })
}

fn constructor_name(tokens: Tokens) -> Option<usize> {
    let is_name = |lexeme| matches!(lexeme, Lexeme::Con | Lexeme::ConOp | Lexeme::VarOp);
    infix_name(tokens)
        .or_else(|| (0..tokens.len()).find(|&i| is_name(tokens.list[i].lexeme) && tokens.text(i) != "."))
}

fn declared_type(tokens: Tokens) -> Option<Ident> {
    let head =
        after_context(tokens.before(&[Lexeme::Equals, Lexeme::Where, Lexeme::DoubleColon, Lexeme::Bar]));
    constructor_name(head).map(|index| head.ident(index))
}

fn instance_head(tokens: Tokens) -> Option<(QName, Option<QName>)> {
    let keyword = (0..tokens.len()).find(|&index| tokens.text(index) == "instance")?;
    let head = after_context(tokens.skip(keyword).before(&[Lexeme::Where]));
    let class = head.list.iter().position(|token| token.lexeme == Lexeme::Con)?;
    let argument = class + 1 + usize::from(head.text(class + 1) == "(");
    Some((head.qname(class), head.is(argument, Lexeme::Con).then(|| head.qname(argument))))
}

/// The constructors after `=`.
fn constructors(tokens: Tokens) -> impl Iterator<Item = Ident> {
    let alternatives =
        tokens.skip(tokens.find_outermost(Lexeme::Equals).map_or(tokens.len(), |equals| equals + 1));
    alternatives.split_outermost(Lexeme::Bar).into_iter().filter_map(|alternative| {
        let alternative = after_context(alternative.before(&[Lexeme::Keyword]));
        constructor_name(alternative).map(|index| alternative.ident(index))
    })
}

/// The index of the name, or operator in parentheses, that ends before this token.
fn name_before(tokens: Tokens, end: usize) -> Option<usize> {
    let last = end.checked_sub(1)?;
    let index = if tokens.text(last) == ")" { last.checked_sub(1)? } else { last };
    tokens
        .lexeme(index)
        .filter(|lexeme| lexeme.is_name() && lexeme.is_operator() == (index != last))
        .map(|_| index)
}

/// The fields, methods and GADT constructors: the names before each `::` that gives no kind.
fn members(tokens: Tokens) -> impl Iterator<Item = Ident> {
    (0..tokens.len()).filter(move |&index| tokens.is(index, Lexeme::DoubleColon)).flat_map(move |mut end| {
        let mut names = Vec::new();
        while let Some(name) = name_before(tokens, end) {
            let start = name.saturating_sub(usize::from(tokens.list[name].lexeme.is_operator()));
            end = start.saturating_sub(1);
            let is_listed = tokens.is(end, Lexeme::Comma);
            let starts_item = tokens.list[start].starts_line
                || matches!(tokens.lexeme(end), Some(Lexeme::OpenBrace | Lexeme::Where | Lexeme::Semicolon));
            if is_listed || starts_item {
                names.push(tokens.ident(name));
            }
            if !is_listed {
                break;
            }
        }
        names.into_iter().rev()
    })
}

/// The names that a signature, clause or pattern binding is about.
fn bound_values(tokens: Tokens) -> Vec<Ident> {
    let head = tokens.before(&[Lexeme::Equals, Lexeme::Bar, Lexeme::DoubleColon]);
    if tokens.is(head.len(), Lexeme::DoubleColon) {
        return idents(head, |lexeme| matches!(lexeme, Lexeme::Var | Lexeme::VarOp));
    }
    if !tokens.has(Lexeme::Equals) && !tokens.has(Lexeme::Underscore) {
        return Vec::new();
    }
    // With an unclosed bracket or no `=`, what seems the head runs on into the body.
    let operator = infix_name(head).filter(|_| head.len() < tokens.len());
    match operator.map(|index| (index, head.lexeme(index))) {
        Some((index, Some(Lexeme::Var | Lexeme::VarOp))) => vec![head.ident(index)],
        None if head.is(0, Lexeme::Var) && !head.is(1, Lexeme::At) => vec![head.ident(0)],
        None if head.is(1, Lexeme::VarOp) && head.text(2) == ")" => vec![head.ident(1)],
        _ => variables(head),
    }
}
