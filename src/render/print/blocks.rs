//! Clauses, guards and the blocks of `where`, `let`, `case` and `do`: with layout, or else with braces.

use super::{Doc, Printer, Room, Slot, lay_out};
use crate::render::code::{Code, Qualifier, Row};
use crate::render::definitions::Definition;
use crate::render::guards;

/// A definition of more words than this has lines of its own, on which it can be wrapped.
const MOST_INLINE_WORDS: usize = 12;

/// Whether it brings its own line breaks, and so can start on the line before them.
pub(super) fn opens_block(code: &Code) -> bool {
    matches!(code, Code::Case(..) | Code::Do(..))
}

/// One definition that can follow `let` with no braces and no lines of its own.
fn is_simple(definitions: &[Definition]) -> bool {
    let [Definition { signature: None, rows, .. }] = definitions else { return false };
    matches!(&rows[..], [row] if !guards::has_guards(&row.body) && !matches!(row.body, Code::Let(..)))
}

fn is_short(definitions: &[Definition]) -> bool {
    let mut bodies = definitions.iter().flat_map(Definition::bodies);
    is_simple(definitions) && bodies.all(|body| body.words() <= MOST_INLINE_WORDS && !body.has(&opens_block))
}

impl Printer {
    /// Definitions around the body become a `where` block if the clause `takes_where`.
    pub fn clause(&self, head: String, body: &Code, takes_where: bool, room: Room) -> String {
        let rest = if takes_where { self.with_where(body, "=") } else { self.bodies(body, "=") };
        lay_out(Doc::text(head).append(rest), room)
    }

    /// A whole `where` block, with the line break before it.
    pub fn new_where(&self, definitions: &[Definition], room: Room) -> String {
        lay_out(self.where_block(definitions), room)
    }

    /// More items for a block, each with the line break before it.
    pub fn more_items(&self, definitions: &[Definition], room: Room) -> String {
        lay_out(
            Doc::concat(self.definitions(definitions).into_iter().map(|it| Doc::hardline().append(it))),
            room,
        )
    }

    /// What follows an `=` or `->`.
    pub(super) fn hanging(&self, code: &Code) -> Doc {
        match code {
            Code::Let(definitions, body) if self.step.is_some() && !is_short(definitions) => {
                let body = Doc::text(" in ").append(self.code(body, Slot::Free).nest("let ".len() as isize));
                self.block(vec![self.leading_let(definitions), body])
            }
            _ if opens_block(code) => Doc::space().append(self.code(code, Slot::Free)),
            _ => self.spread(Doc::nil(), [self.code(code, Slot::Free)]),
        }
    }

    pub(super) fn let_in(&self, definitions: &[Definition], body: &Code) -> Doc {
        let body = Doc::text("in ").append(self.code(body, Slot::Free));
        if self.step.is_none() || is_short(definitions) {
            return self.spread(self.flat_let(definitions), [body]);
        }
        let items = self.nested(self.block(self.definitions(definitions)));
        Doc::text("let").append(items).append(self.block(vec![body]))
    }

    pub(super) fn alternatives(&self, opening: String, rows: &[Row]) -> Doc {
        let rows = rows.iter().map(|row| {
            let pats = row.pats.iter().map(|pat| Doc::text(self.pattern(pat, Slot::Free)));
            let (tests, last) = guards::chain(&row.body);
            Doc::concat(pats).append(match &row.body {
                body if guards::has_guards(body) => self.with_where(body, "->"),
                _ if self.step.is_some() && tests.len() > 1 => self.guarded(&tests, last, "->"),
                body => self.bodies(body, "->"),
            })
        });
        Doc::text(opening).append(self.items(rows.collect()))
    }

    pub(super) fn do_block(&self, statements: &[Qualifier], last: &Code) -> Doc {
        let statements = statements.iter().map(|statement| match statement {
            Qualifier::Draw(pat, code) => {
                Doc::text(self.pattern(pat, Slot::Free) + " <-").append(self.hanging(code))
            }
            Qualifier::Let(definitions) if self.step.is_some() => self.leading_let(definitions),
            // With no braces, it would take in the statements after it.
            Qualifier::Let(definitions) => Doc::text("let").append(self.items(self.definitions(definitions))),
            Qualifier::Plain(code) => self.code(code, Slot::Free),
        });
        Doc::text("do").append(self.items(statements.chain([self.code(last, Slot::Free)]).collect()))
    }

    pub(super) fn qualifier(&self, qualifier: &Qualifier) -> Doc {
        match qualifier {
            Qualifier::Draw(pat, code) => {
                Doc::text(self.pattern(pat, Slot::Free) + " <- ").append(self.code(code, Slot::Closed))
            }
            Qualifier::Let(definitions) => self.flat_let(definitions),
            Qualifier::Plain(code) => self.code(code, Slot::Closed),
        }
    }

    fn flat_let(&self, definitions: &[Definition]) -> Doc {
        let flat = Printer { step: None, ..*self };
        let items = flat.definitions(definitions);
        Doc::text("let").append(if is_simple(definitions) { flat.block(items) } else { flat.items(items) })
    }

    /// A `let` that starts a line, so that nesting alone aligns its definitions.
    fn leading_let(&self, definitions: &[Definition]) -> Doc {
        let items = Doc::intersperse(self.definitions(definitions), Doc::hardline());
        Doc::text("let ").append(items.nest("let ".len() as isize))
    }

    /// One item for each signature and clause.
    fn definitions(&self, definitions: &[Definition]) -> Vec<Doc> {
        let mut items = Vec::new();
        for Definition { head, signature, rows } in definitions {
            let head = self.pattern(head, Slot::Free);
            items.extend(signature.iter().map(|ty| Doc::text(format!("{head} :: {}", ty.text))));
            items.extend(rows.iter().map(|row| {
                let pats = row.pats.iter().map(|pat| format!(" {}", self.pattern(pat, Slot::Argument)));
                Doc::text(head.clone() + &pats.collect::<String>()).append(self.with_where(&row.body, "="))
            }));
        }
        items
    }

    fn with_where(&self, body: &Code, sign: &'static str) -> Doc {
        let Code::Let(definitions, inner) = body else { return self.bodies(body, sign) };
        let bodies = self.bodies(inner, sign);
        // The `where` must close the body's own block, not join it.
        let bodies = if opens_block(inner) { self.nested(bodies) } else { bodies };
        bodies.append(self.where_block(definitions))
    }

    fn where_block(&self, definitions: &[Definition]) -> Doc {
        self.block(vec![Doc::text("where").append(self.items(self.definitions(definitions)))])
    }

    /// All that follows the patterns of a clause or alternative, up to any `where`.
    fn bodies(&self, body: &Code, sign: &'static str) -> Doc {
        match guards::chain(body) {
            (tests, last @ Code::NextRow) => self.guarded(&tests, last, sign),
            _ => Doc::space().append(sign).append(self.hanging(body)),
        }
    }

    fn guarded(&self, tests: &[(&Code, &Code)], last: &Code, sign: &'static str) -> Doc {
        let line = |test: Option<&Code>, body| {
            let test = test.filter(|test| test.truth() != Some(true));
            let test = test.map_or(Doc::text(self.otherwise), |test| self.code(test, Slot::Closed));
            Doc::text("| ").append(test).append(" ").append(sign).append(self.hanging(body))
        };
        let mut lines: Vec<Doc> = tests.iter().map(|(test, body)| line(Some(test), body)).collect();
        lines.extend((*last != Code::NextRow).then(|| line(None, last)));
        if lines.len() == 1 { self.spread(Doc::nil(), lines) } else { self.block(lines) }
    }

    fn items(&self, items: Vec<Doc>) -> Doc {
        match self.step {
            Some(_) => self.block(items),
            None => Doc::text(" {").append(Doc::intersperse(items, "; ")).append("}"),
        }
    }

    fn block(&self, lines: Vec<Doc>) -> Doc {
        let start = if self.step.is_some() { Doc::hardline() } else { Doc::space() };
        self.nested(Doc::concat(lines.into_iter().map(|line| start.clone().append(line))))
    }
}
