//! Runs tree-sitter on a run of tokens. Nothing outside this module sees one of its nodes.

mod kinds;
mod mask;
mod node;
mod query;

pub(super) use kinds::{Kind, Role};
pub(super) use node::Node;

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::mpsc;

use tree_sitter::{ParseOptions, ParseState, Parser, Tree};

use super::extensions::Dialect;
use super::lines::line_ranges;
use super::token::{Lexeme, Tokens};
use super::{Problem, limits, wildcards};
use mask::Mask;

thread_local! {
    static PARSER: RefCell<Parser> = {
        let mut parser = Parser::new();
        parser.set_language(&kinds::LANGUAGE).expect("Cargo.toml pairs the grammar with a runtime that reads it");
        RefCell::new(parser)
    };
}

/// Tree-sitter reports progress every hundred steps, and sound code takes some ten steps a token.
const REPORTS_PER_TOKEN: usize = 4;
const SPARE_REPORTS: usize = 50;

pub(super) struct Parsed<'a> {
    tokens: Tokens<'a>,
    mask: Mask,
    /// `None` if recovering from an error took too long.
    tree: Option<Tree>,
    nodes: Result<Vec<node::Entry>, Problem>,
}

/// Parses the tokens as a module, or as the rest of one that begins with the prefix.
pub(super) fn parse<'a>(prefix: &str, tokens: Tokens<'a>, dialect: Dialect) -> Parsed<'a> {
    let mask = Mask::new(prefix, tokens, dialect);
    let budget = SPARE_REPORTS + REPORTS_PER_TOKEN * tokens.len();
    let tree = run(&mask.text, budget, false);
    let nodes = match &tree {
        Some(tree) if !tree.root_node().has_error() && !tokens.has(Lexeme::Invalid) => {
            node::flatten(tree, &mask, tokens)
        }
        _ => Err(wildcards::first_too_deep(tokens)
            .map(|index| limits::too_deep(tokens.span_at(index)))
            .or_else(|| unpaired(tokens))
            .unwrap_or_else(|| unexpected(tokens, mask.tokens_before(error_offset(&mask.text, budget))))),
    };
    Parsed { tokens, mask, tree, nodes }
}

/// Gives up after so many progress reports. Counting steps keeps the clock out of the result.
fn run(text: &[u8], mut budget: usize, stops_at_error: bool) -> Option<Tree> {
    let mut progress = |state: &ParseState| {
        budget = budget.saturating_sub(1);
        let stops = budget == 0 || (stops_at_error && state.has_error());
        if stops { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    PARSER.with_borrow_mut(|parser| {
        let options = ParseOptions::new().progress_callback(&mut progress);
        let tree =
            parser.parse_with_options(&mut |at, _| text.get(at..).unwrap_or_default(), None, Some(options));
        if tree.is_none() {
            // Otherwise the next parse would resume this one.
            parser.reset();
        }
        tree
    })
}

/// How far the parser gets before it first has to recover. Only its log tells: the tree has the error node
/// wherever recovery was cheapest.
fn error_offset(text: &[u8], budget: usize) -> usize {
    let (sender, points) = mpsc::channel();
    let mut has_failed = false;
    let logger = move |_, message: &str| {
        has_failed |= message.starts_with("resume version");
        let place =
            message.strip_prefix("process ").filter(|_| !has_failed).and_then(|rest| rest.split_once("row:"));
        if let Some((row, column)) = place.and_then(|(_, place)| place.split_once(", col:")) {
            sender.send(row.parse::<usize>().ok().zip(column.parse::<usize>().ok())).ok();
        }
    };
    PARSER.with_borrow_mut(|parser| parser.set_logger(Some(Box::new(logger))));
    run(text, budget, true);
    PARSER.with_borrow_mut(|parser| parser.set_logger(None));
    let (row, column) = points.try_iter().flatten().max().unwrap_or_default();
    line_ranges(text).get(row).map_or(text.len(), |line| line.start + column)
}

/// The first bad token or unpaired bracket, which explains an error better than where the parser stopped.
fn unpaired(tokens: Tokens) -> Option<Problem> {
    let blame = |index: usize, message: String| Some(Problem::syntax(tokens.span_at(index), message));
    let mut open = Vec::new();
    for (index, token) in tokens.list.iter().enumerate() {
        let text = tokens.bytes(index);
        match token.lexeme {
            Lexeme::Invalid if text.starts_with(b"\"") => {
                return blame(index, "this string is never closed".into());
            }
            Lexeme::Invalid => return blame(index, format!("`{}` starts no token", text.escape_ascii())),
            lexeme if lexeme.opens() => open.push(index),
            lexeme if lexeme.closes() => {
                let pair = open.pop().and_then(|opening| tokens.bytes(opening).first().zip(text.last()));
                if !matches!(pair, Some((b'(', b')') | (b'[', b']') | (b'{', b'}'))) {
                    return blame(index, format!("this `{}` has no bracket to close", tokens.text(index)));
                }
            }
            _ => {}
        }
    }
    open.pop().and_then(|index| blame(index, format!("this `{}` is never closed", tokens.text(index))))
}

fn unexpected(tokens: Tokens, index: usize) -> Problem {
    let message = match tokens.lexeme(index) {
        None => "the code is incomplete".into(),
        Some(Lexeme::String | Lexeme::Verbatim) => "unexpected string".into(),
        Some(_) => format!("unexpected `{:.40}`", tokens.text(index)),
    };
    Problem::syntax(tokens.span_at(index.min(tokens.len().saturating_sub(1))), message)
}

impl Parsed<'_> {
    /// The header, imports and declarations, in order.
    pub fn items(&self) -> Result<Vec<Node<'_>>, Problem> {
        let root = Node::first(self.nodes.as_ref().map_err(Problem::clone)?, &self.tokens);
        let mut items = Vec::new();
        for part in root.into_iter().flat_map(Node::children) {
            match part.kind() {
                Kind::Imports | Kind::Declarations => items.extend(part.children()),
                _ => items.push(part),
            }
        }
        Ok(items)
    }

    /// Keeps those of the candidate tokens that are expressions or, in damaged code, may be.
    pub fn retain_expressions(&self, candidates: &mut Vec<usize>) {
        let Some(tree) = self.tree.as_ref().filter(|_| !candidates.is_empty()) else { return };
        let places = query::places(tree, &self.mask);
        candidates.retain(|index| match places.get(index) {
            Some(query::Place::Expression) => true,
            Some(query::Place::Type) => false,
            None => self.nodes.is_err(),
        });
    }
}
