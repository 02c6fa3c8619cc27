//! A hole between backticks, where only a name can stand.

use super::code::{Code, is_operator};
use super::layout::Replacement;
use super::print::{Slot, infix};
use super::scope::Scope;
use super::surroundings::Surroundings;
use super::tree::Node;
use crate::lang::Fixity;
use crate::syntax::{Expr, ExprKind, Operator, Resolved, Span};

/// The edits that put this function there. `None` if the hole is no operator.
pub(super) fn fit(around: &Surroundings, code: &Code, scope: &Scope) -> Option<Vec<Replacement>> {
    let Some(Node::Expr(expr)) = around.path.last() else { return None };
    let is_hole = |operator: &Operator| operator.span.contains(around.span);
    let (operator, is_alone) = match &expr.kind {
        ExprKind::Chain(chain) => (
            chain.rest.iter().map(|link| &link.0).find(|operator| is_hole(operator))?,
            chain.rest.len() == 1 && chain.first.minus.is_none(),
        ),
        ExprKind::LeftSection(operand, operator) | ExprKind::RightSection(operator, operand)
            if is_hole(operator) =>
        {
            (&**operator, !matches!(operand.kind, ExprKind::Chain(_)))
        }
        _ => return None,
    };
    let put = |start: u32, end: u32, text: String| around.replacement(Span { start, end }, text);
    // The hole groups as `infixl 9` does, and the name must leave the grouping as it is.
    let name = match code {
        Code::Symbol(symbol)
            if symbol.tuple_width().is_none() && (is_alone || symbol.fixity == Fixity::default()) =>
        {
            Some(infix(&symbol.text(), &symbol.name))
        }
        Code::Var(var) if is_alone || !is_operator(&var.name) => Some(infix(&var.name, &var.name)),
        _ => None,
    };
    if let Some(name) = name {
        let is_tight = !around.target.bytes(0, operator.span.start as usize).ends_with(b" ")
            && is_operator(&name.replace('`', "_"));
        let text = if is_tight { format!(" {name} ") } else { around.unglued(operator.span, name) };
        return Some(vec![around.replacement(operator.span, text)]);
    }
    let (function, operands) = match &expr.kind {
        ExprKind::LeftSection(operand, _) => (code.clone(), vec![operand.span]),
        ExprKind::RightSection(_, operand) => (scope.call("flip", [code.clone()])?, vec![operand.span]),
        ExprKind::Chain(chain) => {
            let tree = chain.resolve(|operator| around.fixity(operator).into()).ok()?;
            (code.clone(), operands_of(&tree, operator.span)?.into())
        }
        _ => return None,
    };
    // An operand that is one word needs no parentheses as an argument.
    let is_word = |span: &Span| {
        around.target.bytes(span.start as usize, span.end as usize).iter().all(u8::is_ascii_alphanumeric)
    };
    let mut edits = Vec::new();
    let function = around.printer.line(&function, Slot::Function);
    for (index, operand) in operands.iter().enumerate() {
        let (open, close) = if is_word(operand) { ("", "") } else { ("(", ")") };
        let front = if index == 0 { format!("{function} {open}") } else { open.into() };
        let at = Span { end: operand.start, ..*operand };
        edits.push(around.replacement(at, if index == 0 { around.unglued(at, front) } else { front }));
        edits.push(put(operand.end, operand.end, close.into()));
    }
    // The operator goes with the spaces before it, and one stays between two operands.
    let (start, end) = (operator.span.start as usize, operator.span.end as usize);
    let before = around.target.bytes(around.target.line_start(start), start);
    let text_before = around.target.indented(around.target.line_start(start)) != Some(start);
    let blank = if text_before { before.len() - before.trim_ascii_end().len() } else { 0 };
    let gap = if operands.len() == 2 && around.target.source.get(end) != Some(&b' ') { " " } else { "" };
    let leads = operands[0].start as usize > start && around.target.source.get(end) == Some(&b' ');
    edits.push(put((start - blank) as u32, end as u32 + u32::from(leads), gap.into()));
    Some(edits)
}

fn operands_of(tree: &Resolved<Expr>, operator: Span) -> Option<[Span; 2]> {
    match tree {
        Resolved::Operand(_) => None,
        Resolved::Negate(_, inner) => operands_of(inner, operator),
        Resolved::Binary(left, this, right) if this.span == operator => Some([extent(left), extent(right)]),
        Resolved::Binary(left, this, right) => {
            operands_of(if operator < this.span { left } else { right }, operator)
        }
    }
}

fn extent(tree: &Resolved<Expr>) -> Span {
    match tree {
        Resolved::Operand(operand) => operand.span,
        Resolved::Negate(minus, inner) => minus.to(extent(inner)),
        Resolved::Binary(left, _, right) => extent(left).to(extent(right)),
    }
}
