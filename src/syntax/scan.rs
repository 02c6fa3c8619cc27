//! Says from tokens alone what a file may hold, so that a project is searched without parsing most of it.

use rustc_hash::FxHashSet;

use super::source::Source;
use super::token::{Lexeme, Tokens};
use super::{Options, Problem, chunks, comments, outline, wildcards};

/// What a file may hold, by its tokens alone. `false` is certain.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Scan {
    /// A `_` that is not plainly in a pattern or type.
    pub bare_hole: bool,
    /// A `_name` that is not plainly bound in the file.
    pub named_hole: bool,
    pub stub: bool,
    pub example: bool,
}

/// Looks a file over, far faster than parsing it. A file that it refuses, `parse_module` refuses too.
pub(crate) fn scan(bytes: &[u8], options: &Options) -> Result<Scan, Problem> {
    let source = Source::new(bytes, options)?;
    let (taken, skipped) = source.lex()?;
    let mut scan =
        Scan { example: comments::may_hold_example(&source, &taken.comments, &skipped), ..Scan::default() };
    let mut chunks = chunks::split_module(taken.tokens()).body;
    chunks.extend(skipped.iter().flat_map(|branch| chunks::split_by_layout(branch.tokens())));
    let (mut used, mut bound) = (Vec::new(), FxHashSet::default());
    for tokens in chunks {
        if matches!(tokens.text(0), "data" | "newtype") {
            let fields = (0..tokens.len()).filter(|&index| tokens.is(index + 1, Lexeme::DoubleColon));
            bound.extend(fields.map(|index| tokens.text(index)));
        } else if tokens.is(0, Lexeme::Var) && tokens.is(1, Lexeme::DoubleColon) {
            bound.insert(tokens.text(0));
        }
        if outline::is_type_level(tokens) {
            continue;
        }
        scan.stub |= has_stub(tokens);
        for index in wildcards::doubtful(tokens) {
            match tokens.text(index) {
                "_" => scan.bare_hole = true,
                name => used.push(name),
            }
        }
    }
    scan.named_hole = used.iter().any(|name| !bound.contains(name));
    Ok(scan)
}

fn has_stub(tokens: Tokens) -> bool {
    let is_stub = |index: usize| matches!(tokens.unqualified(index), "undefined" | "error");
    (0..tokens.len()).any(|index| tokens.is(index, Lexeme::Equals) && is_stub(index + 1))
}
