//! How large and how deep a file may be. The grammar is quadratic beyond these, so they are checked on tokens.

use super::token::{Lexeme, Tokens};
use super::{Problem, ProblemKind, Span};

/// The largest file that is read, in bytes.
pub(crate) const MAX_FILE_BYTES: usize = 4 << 20;
/// The most brackets and layout blocks that may be open at once. The grammar's scanner has room for some 125.
pub(super) const MAX_NESTING: usize = 100;
/// The last column in which a layout block may open. The scanner measures the line again for each block.
const MAX_BLOCK_COLUMN: usize = 10_000;
/// The most brackets that the tokens of a file may lie in, summed over the tokens.
const MAX_TOTAL_NESTING: usize = 10_000_000;
/// The most terms in one chain of operators or applications.
pub(super) const MAX_CHAIN: usize = 2_000;
/// The deepest syntax tree. It has room for the longest chain in the deepest brackets.
pub(super) const MAX_DEPTH: usize = 3_000;

pub(super) fn exceeded(span: Span, what: &str, limit: usize, unit: &str) -> Problem {
    Problem { span, kind: ProblemKind::Limit(format!("{what} is past the limit of {limit} {unit}")) }
}

pub(super) fn too_deep(span: Span) -> Problem {
    exceeded(span, "the nesting here", MAX_NESTING, "brackets and blocks")
}

pub(super) fn check(tokens: Tokens) -> Result<(), Problem> {
    let mut outer_runs = Vec::new();
    let (mut run, mut total_nesting, mut after_operator) = (0, 0, false);
    for (index, token) in tokens.list.iter().enumerate() {
        let lexeme = token.lexeme;
        let is_operator = lexeme.is_operator() || matches!(lexeme, Lexeme::Arrow | Lexeme::Backtick);
        let starts_item = token.starts_line && !is_operator && !after_operator;
        if starts_item || matches!(lexeme, Lexeme::Comma | Lexeme::Semicolon | Lexeme::Bar) {
            run = 0;
        }
        after_operator = is_operator;
        run += usize::from(!is_operator);
        if token.starts_line && token.column == 0 && !lexeme.closes() {
            // A new declaration: brackets that an earlier one left open are its own error.
            outer_runs.clear();
        }
        if lexeme.opens() {
            outer_runs.push(std::mem::take(&mut run));
        } else if lexeme.closes() {
            run = outer_runs.pop().unwrap_or(run);
        }
        total_nesting += outer_runs.len();
        let (what, limit, unit) = if outer_runs.len() > MAX_NESTING {
            return Err(too_deep(tokens.span_at(index)));
        } else if lexeme.opens_block() && token.column as usize > MAX_BLOCK_COLUMN {
            ("the indentation of this block", MAX_BLOCK_COLUMN, "columns")
        } else if run > MAX_CHAIN {
            ("this chain of operators or arguments", MAX_CHAIN, "terms")
        } else if total_nesting > MAX_TOTAL_NESTING {
            ("the nesting of the whole file", MAX_TOTAL_NESTING, "brackets, summed over its tokens")
        } else {
            continue;
        };
        return Err(exceeded(tokens.span_at(index), what, limit, unit));
    }
    Ok(())
}
