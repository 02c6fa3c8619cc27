//! Moves a recipe's definitions from a `let` at the hole to the `where` block of the clause around it.

use super::code::Code;
use super::definitions::Definition;
use super::import_edits::free_line_end;
use super::layout::Replacement;
use super::print::Room;
use super::surroundings::Surroundings;
use super::text::is_word_byte;
use super::tree::Node;
use crate::lang::Definitions;
use crate::syntax::{Clause, ExprKind, Span};

/// Takes the definitions off the code, which is named already, if the clause can have them.
pub(super) fn move_out(code: &mut Code, around: &Surroundings) -> Option<Replacement> {
    let Code::Let(definitions, body) = code else { return None };
    let position = around.path.iter().rposition(|node| matches!(node, Node::Clause(_)))?;
    let [Node::Clause(clause), below @ ..] = &around.path[position..] else { return None };
    let target = around.target;
    // Another filling may want to add a block too.
    let is_only_hole = target.module.holes.iter().filter(|hole| clause.span.contains(hole.span)).count() == 1;
    let words: Vec<&[u8]> =
        target.source.get(clause.span.range())?.split(|byte| !is_word_byte(*byte)).collect();
    let is_new = |definition: &Definition| {
        let vars = definition.head.vars();
        vars.iter().all(|var| !var.wish.is_empty() && !words.contains(&var.name.as_bytes()))
    };
    let locals = &target.program.hole(around.hole).locals;
    let is_closed = |definition: &Definition| locals.iter().all(|local| !definition.mentions(&local.into()));
    let sees_all = !below.iter().any(may_bind);
    if !is_only_hole || !definitions.iter().all(|it| is_new(it) && (sees_all || is_closed(it))) {
        return None;
    }
    let replacement = at_the_end(clause, definitions, around)?;
    *code = (**body).clone();
    Some(replacement)
}

fn may_bind(node: &Node) -> bool {
    use ExprKind::{Comprehension, Do, Lambda, Let};
    match node {
        Node::Expr(expr) => matches!(expr.kind, Lambda(..) | Let(..) | Do(_) | Comprehension(..)),
        Node::Guarded(guarded) => !guarded.guards.is_empty(),
        _ => true,
    }
}

fn at_the_end(clause: &Clause, definitions: &[Definition], around: &Surroundings) -> Option<Replacement> {
    let target = around.target;
    let end = free_line_end(target, clause.span).filter(|_| !target.is_punctuated(clause.span))?;
    let mut printer = around.printer.clone();
    printer.step = Some(target.habits(end).step);
    let below = |first: Span| Room { column: 0, indent: target.column(first.start as usize), ..around.room };
    let text = match &clause.rhs.wheres {
        None => printer.new_where(definitions, below(clause.span)),
        Some(wheres) => {
            // A block on the hole's line moves with the filling.
            let first = wheres
                .decls
                .first()
                .filter(|it| it.span.start as usize > target.line_end(around.span.end as usize))?;
            (!target.is_punctuated(first.span)).then(|| printer.more_items(definitions, below(first.span)))?
        }
    };
    Some(around.replacement(Span::new(end, end), text))
}
