//! A hole that is a clause's whole body, where the filling may become guards, parameters or several clauses.

use std::sync::Arc;

use super::code::{Code, Literal, Pat, Row, Symbol, Var};
use super::guards;
use super::layout::Replacement;
use super::print::{Room, Slot};
use super::scope::Scope;
use super::surroundings::{Surroundings, TIGHTEST};
use super::tree::Node;
use crate::lang::{Con, Definitions, Hole, Scalar, Term};
use crate::syntax::{self, Decl, DeclKind, Expr, ExprKind, Function, PatKind, QName, Span};

pub(super) struct WholeBody<'a> {
    around: &'a Surroundings<'a>,
    clause: &'a syntax::Clause,
    /// `Wild` stands for a parameter that is left exactly as it is.
    pub parameters: Vec<Pat>,
    /// The patterns of the earlier clauses that cannot fall through.
    pub above: Vec<Vec<Pat>>,
    /// The function has no other clause.
    pub is_sole: bool,
    /// The patterns may change: no `where` block depends on them, and no comment stands among them.
    pub may_split: bool,
    is_punctuated: bool,
}

impl<'a> WholeBody<'a> {
    pub fn at(around: &'a Surroundings<'a>, scope: &Scope) -> Option<Self> {
        let [.., Node::Decl(decl), Node::Clause(clause), Node::Guarded(guarded), Node::Expr(body)] =
            around.path[..]
        else {
            return None;
        };
        let Decl { kind: DeclKind::Function(Function { clauses, .. }), .. } = decl else { return None };
        let target = around.target;
        let gap = target.bytes(clause.head.end as usize, around.span.start as usize);
        let is_bare = gap.iter().all(|byte| byte.is_ascii_whitespace() || b"=>".contains(byte));
        let is_punctuated = target.is_punctuated(clause.span);
        let has_room = around.printer.step.is_some() || is_punctuated;
        if body.span != around.span || !guarded.guards.is_empty() || !is_bare || !has_room {
            return None;
        }
        let hole = target.program.hole(around.hole);
        let reader = Reader { hole: &hole, around, scope };
        let earlier = clauses.iter().take_while(|other| other.span != clause.span);
        let above = earlier.filter(|other| other.rhs.bodies.iter().any(|body| body.guards.is_empty()));
        // A view pattern may use the variables before it.
        let is_simple = target
            .text(clause.head)
            .is_some_and(|head| !head.contains(['\n', '\t', '→']) && !head.contains("->"));
        let has_comment = target.has_comment(clause.head.start as usize, clause.head.end as usize);
        Some(WholeBody {
            around,
            clause,
            parameters: clause.patterns.iter().map(|pat| reader.pat(pat).unwrap_or(Pat::Wild)).collect(),
            above: above.filter_map(|other| reader.all(&other.patterns)).collect(),
            is_sole: clauses.len() == 1,
            may_split: clause.rhs.wheres.is_none() && is_simple && !has_comment,
            is_punctuated,
        })
    }

    pub fn may_take_parameters(&self) -> bool {
        self.may_split && self.is_sole && !self.clause.is_infix
    }

    pub fn may_take_where(&self) -> bool {
        let (target, end) = (self.around.target, self.around.span.end as usize);
        self.may_split && !self.is_punctuated && target.token_after(end).0 >= target.line_end(end)
    }

    /// The rows in place of the clause.
    pub fn fit(&self, rows: &[Row]) -> Replacement {
        let (around, Span { start, end }) = (self.around, self.clause.head);
        match rows {
            [row] if row.pats != self.parameters => {}
            [row] if !guards::has_guards(&row.body) && !self.has_where(row) => {
                return around.fit(&row.body);
            }
            [row] => {
                return around
                    .replacement(Span { start: end, ..around.span }, self.print(String::new(), row, end));
            }
            _ => {}
        }
        let clauses: Vec<String> =
            rows.iter().map(|row| self.print(self.head(&row.pats), row, start)).collect();
        let column = around.target.column(start as usize);
        let separator = if self.is_punctuated { "; ".into() } else { format!("\n{:column$}", "") };
        around.replacement(Span { start, ..around.span }, clauses.join(&separator))
    }

    /// Makes guards of the tests at the top of the row, if it can have them.
    pub fn guard(&self, row: &mut Row, scope: &Scope) {
        let body = match &mut row.body {
            Code::Let(_, inner) if self.may_take_where() => inner,
            body => body,
        };
        if !row.pats.is_empty() && matches!(body, Code::If(_)) && !self.is_punctuated {
            guards::from_tests(body, Code::Symbol(scope.con(Con::TRUE)));
        }
    }

    /// Guards can see no definitions but those of a `where` block.
    pub fn can_hold(&self, row: &Row) -> bool {
        self.may_take_where() || !matches!(row.body, Code::Let(..)) || !guards::has_guards(&row.body)
    }

    fn has_where(&self, row: &Row) -> bool {
        matches!(row.body, Code::Let(..)) && self.may_take_where()
    }

    /// A clause whose text starts at this place, with as much of its head as lies beyond it.
    fn print(&self, head: String, row: &Row, at: u32) -> String {
        let Surroundings { target, printer, room, .. } = self.around;
        // Only a block has to mind the source's `where` below it.
        let has_block = row.body.has(&|part| matches!(part, Code::Case(..) | Code::Do(..)));
        let own = target.column(self.clause.head.start as usize);
        let indent = if has_block && !self.may_split { room.indent } else { own };
        printer.clause(
            head,
            &row.body,
            self.may_take_where(),
            Room { column: target.column(at as usize), indent, ..*room },
        )
    }

    /// The clause's own head, with the parameters that have changed written anew.
    fn head(&self, pats: &[Pat]) -> String {
        let text = |start, end| self.around.target.text(Span { start, end }).unwrap_or_default();
        let (mut head, mut done) = (String::new(), self.clause.head.start);
        for ((source, old), new) in self.clause.patterns.iter().zip(&self.parameters).zip(pats) {
            if old != new {
                let is_operand = self.clause.is_infix && pats.len() == 2;
                let slot = if is_operand { Slot::after(TIGHTEST) } else { Slot::Argument };
                head += text(done, source.span.start);
                head += &self.around.unglued(source.span, self.around.printer.pattern(new, slot));
                done = source.span.end;
            }
        }
        head += text(done, self.clause.head.end);
        for added in pats.iter().skip(self.parameters.len()) {
            head = format!("{head} {}", self.around.printer.pattern(added, Slot::Argument));
        }
        head
    }
}

/// Reads the patterns of the source that are made of variables, constructors and literals alone.
struct Reader<'a> {
    hole: &'a Hole,
    around: &'a Surroundings<'a>,
    scope: &'a Scope<'a>,
}

impl Reader<'_> {
    fn all<'p>(&self, pats: impl IntoIterator<Item = &'p syntax::Pat>) -> Option<Vec<Pat>> {
        pats.into_iter().map(|pat| self.pat(pat)).collect()
    }

    fn pat(&self, pat: &syntax::Pat) -> Option<Pat> {
        let cons = |tail, head| Pat::Con(self.scope.con(Con::CONS), vec![head, tail]);
        let literal = |literal| Some(Pat::Literal(literal));
        match &pat.kind {
            PatKind::Wildcard => Some(Pat::Wild),
            PatKind::Var(ident) => {
                let local = self.hole.locals.iter().rfind(|local| local.name == ident.name);
                Some(Pat::Var(
                    local.map_or_else(
                        || Var { name: ident.name.clone(), ..self.scope.fresh(None) },
                        Var::from,
                    ),
                ))
            }
            PatKind::Paren(inner) => self.pat(inner),
            PatKind::Literal(syntax::Literal::Integer(n)) => {
                literal(Literal::Scalar(Scalar::Integer(n.clone())))
            }
            PatKind::Literal(syntax::Literal::Char(c)) => literal(Literal::Scalar(Scalar::Char(*c))),
            PatKind::Literal(syntax::Literal::String(text)) => literal(Literal::String(text.clone())),
            PatKind::Con(name, fields) => Some(Pat::Con(self.con(name)?, self.all(fields)?)),
            PatKind::Tuple(parts) => {
                Some(Pat::Con(self.scope.con(Con::tuple(parts.len())), self.all(parts)?))
            }
            PatKind::List(parts) => {
                Some(self.all(parts)?.into_iter().rfold(Pat::Con(self.scope.con(Con::NIL), Vec::new()), cons))
            }
            PatKind::Chain(chain) if chain.rest.iter().all(|link| &*link.0.name.name == ":") => {
                self.all(chain.operands())?.into_iter().rev().reduce(cons)
            }
            PatKind::Chain(chain) if chain.rest.len() == 1 => {
                Some(Pat::Con(self.con(&chain.rest[0].0.name)?, self.all(chain.operands())?))
            }
            _ => None,
        }
    }

    fn con(&self, name: &QName) -> Option<Arc<Symbol>> {
        let expr = Expr { span: name.span, kind: ExprKind::Con(name.clone()) };
        match self.around.target.program.forbidden(&expr, self.around.hole) {
            Ok(Term::Con(con)) => Some(self.scope.con(con)),
            _ => None,
        }
    }
}
