//! Code as text, with no more parentheses than it needs.
//!
//! A line is only ever indented by nesting, never aligned with text above it. So a filling stays valid when an
//! edit earlier on its first line moves it.

mod blocks;

use pretty::RcDoc;

use super::code::{Code, Pat, Symbol, is_operator};
use super::literal;
use crate::lang::{Associativity, Fixity};

type Doc = RcDoc<'static>;

pub(super) const NEGATION: Fixity = Fixity { precedence: 6, associativity: Associativity::Left };

/// A pattern that ignores this many fields is written `Con {}`.
const FEWEST_IGNORED: usize = 3;

/// What stands around an expression.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Slot {
    Free,
    /// Followed by something that a lambda, `if`, `let` or `case` could swallow or would obscure.
    Closed,
    /// Between these operators. `is_last` if nothing follows the whole chain.
    Operand {
        left: Option<Fixity>,
        right: Option<Fixity>,
        is_last: bool,
    },
    Function,
    Argument,
}

impl Slot {
    pub fn before(operator: Fixity) -> Slot {
        Slot::Operand { left: None, right: Some(operator), is_last: false }
    }

    pub fn after(operator: Fixity) -> Slot {
        Slot::Operand { left: Some(operator), right: None, is_last: false }
    }

    fn admits(self, fixity: Fixity) -> bool {
        let yields = |neighbour: Option<Fixity>, side| {
            neighbour.is_none_or(|other| {
                other.precedence < fixity.precedence || other == fixity && fixity.associativity == side
            })
        };
        match self {
            Slot::Free | Slot::Closed => true,
            Slot::Operand { left, right, .. } => {
                yields(left, Associativity::Right) && yields(right, Associativity::Left)
            }
            Slot::Function | Slot::Argument => false,
        }
    }

    /// Whether code that runs on as far as it can may stand here, as it does after `$` or `>>=`.
    fn is_open(self) -> bool {
        match self {
            Slot::Operand { left: Some(left), right: None, is_last } => is_last && left.precedence <= 1,
            _ => self == Slot::Free,
        }
    }
}

#[derive(Clone)]
pub(super) struct Printer {
    /// How far each level is indented. With `None` all goes on one line, and a `case` has braces.
    pub step: Option<usize>,
    pub lambda_case: bool,
    /// The guard that always holds.
    pub otherwise: &'static str,
}

/// Where text starts and how far it may run, in columns from 0.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub column: usize,
    /// What the lines below are nested within.
    pub indent: usize,
    pub width: usize,
}

impl Printer {
    pub const FLAT: Printer = Printer { step: None, lambda_case: false, otherwise: "otherwise" };

    pub fn line(&self, code: &Code, slot: Slot) -> String {
        let doc = Printer { step: None, ..*self }.code(code, slot);
        doc.pretty(usize::MAX >> 2).to_string()
    }

    pub fn expression(&self, code: &Code, slot: Slot, room: Room) -> String {
        lay_out(self.code(code, slot), room)
    }

    /// What follows an `=` or `->`, with the space or line break before it.
    pub fn right_side(&self, code: &Code, room: Room) -> String {
        lay_out(self.hanging(code), room)
    }

    pub fn pattern(&self, pat: &Pat, slot: Slot) -> String {
        self.line(&self.pattern_code(pat), slot)
    }

    fn pattern_code(&self, pat: &Pat) -> Code {
        match pat {
            Pat::Wild => Code::hole(),
            Pat::Var(var) => Code::Var(var.clone()),
            Pat::Literal(literal) => Code::Literal(literal.clone()),
            Pat::As(var, inner) => {
                Code::Atom(format!("{}@{}", var.name, self.pattern(inner, Slot::Argument)))
            }
            Pat::Con(symbol, fields)
                if fields.len() >= FEWEST_IGNORED
                    && symbol.tuple_width().is_none()
                    && fields.iter().all(|field| *field == Pat::Wild) =>
            {
                Code::Atom(format!("{} {{}}", prefix(&symbol.text(), &symbol.name)))
            }
            Pat::Con(symbol, fields) => Code::Symbol(symbol.clone())
                .app(fields.iter().map(|field| self.pattern_code(field)).collect()),
        }
    }

    fn space(&self) -> Doc {
        if self.step.is_some() { Doc::line() } else { Doc::space() }
    }

    fn nested(&self, doc: Doc) -> Doc {
        doc.nest(self.step.unwrap_or(0) as isize)
    }

    /// The first part, then the others on its line or on a line each.
    fn spread(&self, first: Doc, rest: impl IntoIterator<Item = Doc>) -> Doc {
        first.append(self.nested(Doc::concat(rest.into_iter().map(|doc| self.space().append(doc))))).group()
    }

    /// The parts with commas, as many to a line as fit.
    fn commas(&self, open: &'static str, parts: impl Iterator<Item = Doc>, close: &'static str) -> Doc {
        let parts = parts.enumerate().map(|(index, part)| match index {
            0 => part,
            _ => Doc::text(",").append(self.space().append(part).group()),
        });
        Doc::text(open).append(self.nested(Doc::concat(parts))).append(close)
    }

    fn code(&self, code: &Code, slot: Slot) -> Doc {
        let free = |code| self.code(code, Slot::Free);
        let open = |doc| enclosed(doc, !slot.is_open());
        if let Some(elements) = code.elements().filter(|elements| !elements.is_empty()) {
            return self.commas("[", elements.into_iter().map(|element| self.element(element)), "]");
        }
        if let Some(components) = code.components() {
            return self.commas("(", components.iter().map(|component| self.element(component)), ")");
        }
        match code {
            Code::Var(var) => Doc::text(prefix(&var.name, &var.name)),
            Code::Symbol(symbol) if symbol.is_dotted => Doc::text(format!("(.{})", symbol.name)),
            Code::Symbol(symbol) => Doc::text(prefix(&symbol.text(), &symbol.name)),
            Code::Atom(text) => Doc::text(text.clone()),
            Code::NextRow => Doc::nil(),
            Code::Literal(value) => enclosed(
                Doc::text(literal::text(value)),
                literal::is_negative(code) && !slot.admits(NEGATION),
            ),
            Code::Typed(..) => enclosed(self.element(code), true),
            Code::Negation(inner) => {
                // Few know how ``-x `mod` 2`` groups.
                let is_operation = inner.call().is_some_and(|(symbol, _)| is_operator(&symbol.name));
                let inside = if is_operation { Slot::after(NEGATION) } else { Slot::Function };
                let negated = Doc::text("-").append(self.code(inner, inside));
                enclosed(negated, !slot.admits(NEGATION))
            }
            Code::App(head, arguments) => self.call(code, head, arguments, slot),
            Code::Section(parts) => {
                let (operator, slot) = match &parts[0] {
                    Code::Symbol(symbol) => (infix(&symbol.text(), &symbol.name), Slot::after(symbol.fixity)),
                    Code::Var(var) => (infix(&var.name, &var.name), Slot::Argument),
                    other => (self.line(other, Slot::Argument), Slot::Argument),
                };
                enclosed(Doc::text(operator + " ").append(self.code(&parts[1], slot)), true)
            }
            Code::Lambda(pats, body) => open(self.lambda(pats, body)),
            Code::If(parts) => {
                let test = Doc::text("if ").append(self.code(&parts[0], Slot::Closed));
                let branch = |word, body| Doc::text(word).append(free(body));
                open(self.spread(test, [branch("then ", &parts[1]), branch("else ", &parts[2])]))
            }
            Code::Let(definitions, body) => open(self.let_in(definitions, body)),
            Code::Case(subject, rows) => {
                open(self.alternatives(format!("case {} of", self.line(subject, Slot::Closed)), rows))
            }
            Code::Do(last, statements) => open(self.do_block(statements, last)),
            Code::Range { bounds, ends } => {
                let mut bounds: Vec<String> =
                    bounds.iter().map(|bound| self.line(bound, Slot::Closed)).collect();
                let end = bounds.pop_if(|_| *ends).map(|end| format!(" {end}")).unwrap_or_default();
                Doc::text(format!("[{} ..{end}]", bounds.join(", ")))
            }
            Code::Comprehension(element, qualifiers) => {
                let qualifiers = self.commas("| ", qualifiers.iter().map(|q| self.qualifier(q)), "]");
                let slot = if matches!(**element, Code::If(_)) { Slot::Free } else { Slot::Closed };
                self.spread(Doc::text("[").append(self.code(element, slot)), [qualifiers])
            }
            Code::Record(head, fields) => {
                let field = |(selector, value): &(std::sync::Arc<Symbol>, Code)| {
                    Doc::text(prefix(&selector.text(), &selector.name) + " = ")
                        .append(self.code(value, Slot::Free))
                };
                let fields = self.commas("{", fields.iter().map(field), "}");
                enclosed(self.spread(self.code(head, Slot::Argument), [fields]), slot == Slot::Argument)
            }
        }
    }

    /// Between commas, even a type annotation needs no parentheses.
    fn element(&self, code: &Code) -> Doc {
        match code {
            Code::Typed(inner, ty) => self.code(inner, Slot::Closed).append(format!(" :: {}", ty.text)),
            _ => self.code(code, Slot::Free),
        }
    }

    fn lambda(&self, pats: &[Pat], body: &Code) -> Doc {
        if let ([Pat::Var(var)], Code::Case(subject, rows)) = (pats, body)
            && self.lambda_case
            && subject.is_var(var)
            && body.uses(var) == 1
        {
            return self.alternatives("\\case".into(), rows);
        }
        let pats: Vec<String> = pats.iter().map(|pat| self.pattern(pat, Slot::Argument)).collect();
        Doc::text(format!("\\{} ->", pats.join(" "))).append(self.hanging(body))
    }

    fn call(&self, code: &Code, head: &Code, arguments: &[Code], slot: Slot) -> Doc {
        match (head, arguments) {
            (Code::Symbol(field), [record, rest @ ..]) if field.is_dotted => {
                // Before a dot, a constructor would be a qualifier.
                let record = match record {
                    Code::Symbol(_) => format!("({})", self.line(record, Slot::Free)),
                    _ => self.line(record, Slot::Argument),
                };
                self.code(&Code::Atom(format!("{record}.{}", field.name)).app(rest.to_vec()), slot)
            }
            (Code::Symbol(symbol), [left]) if symbol.is_infix => {
                let operator = format!(" {}", infix(&symbol.text(), &symbol.name));
                enclosed(self.code(left, Slot::before(symbol.fixity)).append(operator), true)
            }
            (Code::Symbol(symbol), [_, _]) if symbol.is_infix => {
                let fits = slot.admits(symbol.fixity);
                let mut operands = Vec::new();
                self.chain(
                    code,
                    if fits { slot } else { Slot::Free },
                    symbol.fixity,
                    Doc::nil(),
                    &mut operands,
                );
                if arguments.last().is_some_and(blocks::opens_block) {
                    return enclosed(Doc::intersperse(operands, " "), !fits);
                }
                let first = operands.remove(0);
                enclosed(self.spread(first, operands), !fits)
            }
            (Code::Symbol(symbol), [left, right, rest @ ..]) if symbol.is_infix => {
                let function = head.clone().app(vec![left.clone(), right.clone()]);
                self.call(code, &function, rest, slot)
            }
            _ => {
                let arguments = arguments.iter().map(|argument| self.code(argument, Slot::Argument));
                enclosed(self.spread(self.code(head, Slot::Function), arguments), slot == Slot::Argument)
            }
        }
    }

    /// Adds the operands of a chain of operators of one fixity, each with the operator before it.
    fn chain(&self, code: &Code, slot: Slot, fixity: Fixity, before: Doc, operands: &mut Vec<Doc>) {
        match code.call() {
            Some((symbol, [first, second]))
                if symbol.is_infix
                    && symbol.fixity == fixity
                    && slot.admits(fixity)
                    && code.elements().is_none() =>
            {
                let (left, right, is_last) = match slot {
                    Slot::Operand { left, right, is_last } => (left, right, is_last),
                    _ => (None, None, slot == Slot::Free),
                };
                self.chain(
                    first,
                    Slot::Operand { left, right: Some(fixity), is_last: false },
                    fixity,
                    before,
                    operands,
                );
                let operator = Doc::text(infix(&symbol.text(), &symbol.name) + " ");
                self.chain(
                    second,
                    Slot::Operand { left: Some(fixity), right, is_last },
                    fixity,
                    operator,
                    operands,
                );
            }
            _ => operands.push(before.append(self.code(code, slot))),
        }
    }
}

fn lay_out(doc: Doc, room: Room) -> String {
    let padded = Doc::text(" ".repeat(room.column)).append(doc.nest(room.indent as isize));
    padded.pretty(room.width).to_string().split_off(room.column)
}

fn enclosed(doc: Doc, in_parentheses: bool) -> Doc {
    if in_parentheses { Doc::text("(").append(doc).append(")") } else { doc }
}

pub(super) fn prefix(text: &str, name: &str) -> String {
    if is_operator(name) { format!("({text})") } else { text.into() }
}

pub(super) fn infix(text: &str, name: &str) -> String {
    if is_operator(name) { text.into() } else { format!("`{text}`") }
}
