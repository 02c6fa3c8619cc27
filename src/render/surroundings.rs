//! What stands around a hole, and how an expression is fitted in there.

use super::Target;
use super::code::Code;
use super::layout::Replacement;
use super::print::{NEGATION, Printer, Room, Slot};
use super::text::{is_symbol, is_word_byte};
use super::tree::{self, Node};
use crate::lang::{Associativity, Definitions, Fixity, HoleId, Term};
use crate::syntax::{Chain, Expr, ExprKind, Operator, Span};

/// Stands in for a fixity that cannot be found, so that any operator beside it gets parentheses.
pub(super) const TIGHTEST: Fixity = Fixity { precedence: 10, associativity: Associativity::None };
/// `::` as if it were an operator.
const LOOSEST: Fixity = Fixity { precedence: 0, associativity: Associativity::None };

pub(super) struct Surroundings<'a> {
    pub target: Target<'a>,
    pub span: Span,
    pub hole: HoleId,
    /// The nodes around the hole, outermost first, and last the hole itself unless it is an operator.
    pub path: Vec<Node<'a>>,
    pub printer: Printer,
    pub room: Room,
    pub tabs: bool,
}

impl<'a> Surroundings<'a> {
    pub fn new(target: Target<'a>, span: Span, hole: HoleId, printer: Printer) -> Self {
        let path = tree::path(target.module, span);
        let habits = target.habits(span.start as usize);
        let start = span.start as usize;
        let is_item = |pair: &&[Node]| {
            matches!(pair[1], Node::Clause(_))
                || pair[0].items().iter().any(|item| item.span() == pair[1].span())
        };
        let item = path.windows(2).rfind(is_item).map(|pair| pair[1]).or(path.first().copied());
        let starts = [item.map(|item| item.span().start as usize), target.indented(target.line_start(start))];
        let mut indent = starts.into_iter().flatten().map(|at| target.column(at)).max().unwrap_or(0);
        // A `where` or a guard below must close the filling's own `case`, not join it.
        let (next, text) = target.token_after(span.end as usize);
        if next > target.line_end(start) && (text.starts_with(b"where") || text.starts_with(b"|")) {
            indent += target.column(next).saturating_sub(indent) / habits.step * habits.step;
        }
        let room = Room { column: target.column(start), indent, width: habits.width };
        let mut around = Surroundings { target, span, hole, path, printer, room, tabs: habits.tabs };
        around.printer.step = around.may_break().then_some(habits.step);
        around
    }

    /// Whether the filling may take several lines, and open layout of its own.
    fn may_break(&self) -> bool {
        let end = self.span.end as usize;
        let line_end = self.target.line_end(end);
        let (next, text) = self.target.token_after(end);
        if matches!(text.first(), Some(b';' | b'}')) || self.path.is_empty() {
            return false;
        }
        if next >= line_end {
            return true;
        }
        let rest = Span::new(end, line_end);
        let opens_layout = |block: &Span| (rest.start..rest.end).contains(&block.start);
        let is_enclosed = matches!(text.first(), Some(b')' | b']')) || self.slot() == Slot::Argument;
        is_enclosed && !tree::blocks(tree::decls_at(self.target.module, rest)).iter().any(opens_layout)
    }

    pub fn slot(&self) -> Slot {
        let (around, parent) = match self.path[..] {
            [.., around, parent, Node::Expr(hole)] if hole.span == self.span => (around, parent),
            _ => return Slot::Argument,
        };
        let is_hole = |expr: &Expr| expr.span == self.span;
        let is_tested = |node: Node| !matches!(node, Node::Expr(Expr { kind: ExprKind::Do(_), .. }));
        let expr = match parent {
            Node::Expr(expr) => expr,
            Node::Stmt(_) if is_tested(around) && matches!(around, Node::Guarded(_) | Node::Expr(_)) => {
                return Slot::Closed;
            }
            _ => return Slot::Free,
        };
        match &expr.kind {
            ExprKind::App(head, _) if is_hole(head) => Slot::Function,
            ExprKind::TypeApp(..) => Slot::Function,
            ExprKind::App(..) | ExprKind::GetField(..) => Slot::Argument,
            ExprKind::Update(record, _) if is_hole(record) => Slot::Argument,
            ExprKind::Chain(chain) => {
                let is_followed = matches!(
                    around,
                    Node::Expr(Expr { kind: ExprKind::LeftSection(..) | ExprKind::Typed(..), .. })
                );
                self.operand(chain, !is_followed)
            }
            ExprKind::LeftSection(_, operator) => Slot::before(self.fixity(operator)),
            ExprKind::RightSection(operator, _) => Slot::after(self.fixity(operator)),
            ExprKind::Typed(..) => Slot::before(LOOSEST),
            ExprKind::If(tested, ..) | ExprKind::Case(tested, _) if is_hole(tested) => Slot::Closed,
            ExprKind::Range { .. } | ExprKind::Comprehension(..) => Slot::Closed,
            _ => Slot::Free,
        }
    }

    fn operand(&self, chain: &Chain<Expr>, is_last: bool) -> Slot {
        let index = chain.operands().position(|operand| operand.span == self.span).unwrap_or(0);
        let before = index.checked_sub(1).and_then(|index| chain.rest.get(index));
        let left = match before.map_or(&chain.first, |before| &before.1).minus {
            Some(_) if self.target.has_tight_minus() => return Slot::Argument,
            Some(_) => Some(NEGATION),
            None => before.map(|before| self.fixity(&before.0)),
        };
        Slot::Operand { left, right: chain.rest.get(index).map(|after| self.fixity(&after.0)), is_last }
    }

    pub fn fixity(&self, operator: &Operator) -> Fixity {
        let program = self.target.program;
        if operator.is_hole() {
            return Fixity::default();
        }
        let name = operator.name.clone();
        let kind = if name.is_constructor() { ExprKind::Con(name) } else { ExprKind::Var(name) };
        match program.forbidden(&Expr { span: operator.span, kind }, self.hole) {
            Ok(Term::Global(global)) => program.signature(global).fixity,
            Ok(Term::Con(con)) => super::scope::Scope::new(self.target, Some(self.hole)).con(con).fixity,
            _ => TIGHTEST,
        }
    }

    pub fn replacement(&self, span: Span, text: String) -> Replacement {
        Replacement { span, text, tabs: self.tabs }
    }

    /// The code in place of the hole alone.
    pub fn fit(&self, code: &Code) -> Replacement {
        let (start, end) = (self.span.start as usize, self.span.end as usize);
        let before = self.target.bytes(self.target.line_start(start), start);
        let sign = before.trim_ascii_end();
        let is_body = matches!(self.path[..], [.., Node::Guarded(_), _]);
        if is_body && self.printer.step.is_some() && (sign.ends_with(b"=") || sign.ends_with(b"->")) {
            let text = self
                .printer
                .right_side(code, Room { column: self.room.column.saturating_sub(1), ..self.room });
            // A body that moves to the next line leaves no space behind.
            if text.starts_with('\n') {
                return self.replacement(Span::new(start - (before.len() - sign.len()), end), text);
            }
        }
        let text = self.printer.expression(code, self.slot(), self.room);
        self.replacement(self.span, self.unglued(self.span, text))
    }

    /// The text with a space on each side where it would otherwise run into the token there.
    pub fn unglued(&self, span: Span, mut text: String) -> String {
        let (Some(first), Some(last)) = (text.bytes().next(), text.bytes().last()) else { return text };
        let is_field =
            matches!(self.path[..], [.., Node::Expr(Expr { kind: ExprKind::GetField(..), .. }), _]);
        // Before a dot, a constructor would be a qualifier and a number a fraction.
        let is_variable = text.rsplit(' ').next().is_some_and(|word| word.starts_with(char::is_lowercase));
        if let Some(&next) = self.target.source.get(span.end as usize).filter(|_| !is_field)
            && (b"|#".contains(&next)
                || next == b'.' && !is_variable
                || is_symbol(last) && is_symbol(next)
                || is_word_byte(last) && is_word_byte(next))
        {
            text.push(' ');
        }
        let before = self.target.bytes(0, span.start as usize);
        // Some extension gives each of these a meaning of its own as a prefix.
        let is_prefix = matches!(before, [.., b' ', b'.' | b'$' | b'@' | b'!' | b'~' | b'#' | b'?' | b'%']);
        if let Some(&previous) = before.last()
            && (is_prefix
                || is_symbol(first) && (is_symbol(previous) || previous == b'{')
                || is_word_byte(first) && is_word_byte(previous))
        {
            text.insert(0, ' ');
        }
        text
    }
}
