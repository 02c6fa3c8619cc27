//! Runs `queries/holes.scm`, which finds the holes in code that has no surface tree.
//!
//! Compiling any query scans the grammar's whole parse table, which takes longer than filling a small file.
//! So it is compiled on first use, and holes in code that is understood are noted as it is lowered.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use tree_sitter::{Query, QueryCursor, StreamingIterator, Tree};

use super::kinds::LANGUAGE;
use super::mask::Mask;

static HOLES: LazyLock<Query> = LazyLock::new(|| {
    Query::new(&LANGUAGE, include_str!("../../../queries/holes.scm")).expect("the tests compile this query")
});

pub(super) enum Place {
    Expression,
    Type,
}

/// Where the variables stand, by token index. Those in patterns are left out.
pub(super) fn places(tree: &Tree, mask: &Mask) -> FxHashMap<usize, Place> {
    let expression = HOLES.capture_index_for_name("expression");
    let mut places = FxHashMap::default();
    let mut cursor = QueryCursor::new();
    let mut matches = cursor.matches(&HOLES, tree.root_node(), &mask.text[..]);
    while let Some(found) = matches.next() {
        for capture in found.captures() {
            let place = if Some(capture.index) == expression { Place::Expression } else { Place::Type };
            places.insert(mask.tokens_before(capture.node.start_byte()), place);
        }
    }
    places
}
