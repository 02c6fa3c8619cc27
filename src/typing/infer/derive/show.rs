//! `Show`, to the letter as GHC derives it.

use super::{Subject, integer};
use crate::lang::{Expr, Prim, VarId};
use crate::syntax::ConstructorForm;
use crate::typing::infer::expression::string;
use crate::typing::infer::{Infer, lambda};

/// The precedence of function application.
pub(super) const APPLICATION: u8 = 10;

pub(super) enum Piece {
    Text(String),
    /// A field's position, and the precedence around it.
    Field(usize, u8),
}

fn is_operator(name: &str) -> bool {
    !name.starts_with(|first: char| first.is_alphabetic() || first == '_')
}

fn prefix(name: &str) -> String {
    if is_operator(name) { format!("({name})") } else { name.to_owned() }
}

impl Infer<'_> {
    pub(super) fn derive_show(&mut self, subject: &Subject) -> Expr {
        let [outer, value] = self.fresh();
        let body = self.each_constructor(subject, value, |infer, tag, fields| {
            infer.show_constructor(subject, tag, fields, outer)
        });
        lambda(vec![outer, value], body)
    }

    fn show_constructor(&mut self, subject: &Subject, tag: usize, fields: &[VarId], outer: VarId) -> Expr {
        let (pieces, precedence) = self.pieces(subject, tag);
        let [rest] = self.fresh();
        let mut text = Expr::Var(rest);
        for piece in pieces.into_iter().rev() {
            text = match piece {
                Piece::Text(piece) => self.library("showString").app(vec![string(&piece), text]),
                Piece::Field(index, around) => {
                    let show = self.method_for("Show", "showsPrec", &subject.fields[tag][index], subject);
                    show.app(vec![integer(around), Expr::Var(fields[index]), text])
                }
            };
        }
        let shows = lambda(vec![rest], text);
        if fields.is_empty() {
            return shows;
        }
        let needs_parentheses = Expr::Prim(Prim::Greater).app(vec![Expr::Var(outer), integer(precedence)]);
        self.library("showParen").app(vec![needs_parentheses, shows])
    }

    /// What a constructor prints, and the precedence of the whole.
    pub(super) fn pieces(&mut self, subject: &Subject, tag: usize) -> (Vec<Piece>, u8) {
        let constructor = &subject.info.ty.constructors[tag];
        let (name, count) = (&*constructor.name, constructor.fields.len());
        let mut pieces = vec![Piece::Text(prefix(name))];
        match subject.info.forms[tag] {
            ConstructorForm::Infix if count == 2 => {
                let precedence = constructor.fixity.precedence;
                let operator =
                    Piece::Text(if is_operator(name) { format!(" {name} ") } else { format!(" `{name}` ") });
                return (
                    vec![Piece::Field(0, precedence + 1), operator, Piece::Field(1, precedence + 1)],
                    precedence,
                );
            }
            ConstructorForm::Record if count > 0 => {
                for (index, label) in self.labels(subject.con(tag)).iter().enumerate() {
                    let before = if index == 0 { " {" } else { ", " };
                    pieces.extend([
                        Piece::Text(format!("{before}{} = ", prefix(label))),
                        Piece::Field(index, 0),
                    ]);
                }
                pieces.push(Piece::Text("}".to_owned()));
            }
            _ => pieces.extend(
                (0..count)
                    .flat_map(|index| [Piece::Text(" ".to_owned()), Piece::Field(index, APPLICATION + 1)]),
            ),
        }
        (pieces, APPLICATION)
    }
}
