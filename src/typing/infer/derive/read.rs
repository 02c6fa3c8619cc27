//! `Read`, which takes back the tokens that derived `Show` prints.

use super::show::{APPLICATION, Piece};
use super::{Subject, integer};
use crate::lang::{Alt, Con, DataId, Expr, Prim, Type, VarId};
use crate::syntax::ConstructorForm;
use crate::typing::infer::expression::{cons, string};
use crate::typing::infer::matching::if_then;
use crate::typing::infer::{Infer, lambda, variables};

fn tokens(text: &str) -> Vec<String> {
    let spaced =
        "(){},`".chars().fold(text.to_owned(), |text, mark| text.replace(mark, &format!(" {mark} ")));
    spaced.split_whitespace().map(str::to_owned).collect()
}

impl Infer<'_> {
    pub(super) fn derive_read(&mut self, subject: &Subject) -> Expr {
        let [outer, input] = self.fresh();
        let readings = (0..subject.fields.len()).rev().fold(Expr::Con(Con::NIL), |others, tag| {
            let first = self.read_constructor(subject, tag, outer).app(vec![Expr::Var(input)]);
            self.library("++").app(vec![first, others])
        });
        lambda(vec![outer, input], readings)
    }

    fn read_constructor(&mut self, subject: &Subject, tag: usize, outer: VarId) -> Expr {
        let (pieces, mut precedence) = self.pieces(subject, tag);
        let fields = self.state.fresh_vars(subject.fields[tag].len());
        if fields.is_empty() || subject.info.forms[tag] == ConstructorForm::Record {
            precedence = APPLICATION + 1;
        }
        // The code is built from the inside out, and `input` is the text that the code so far starts from.
        let [mut input] = self.fresh();
        let value = Expr::Con(subject.con(tag)).app(variables(&fields));
        let mut code = cons(Expr::Con(Con::tuple(2)).app(vec![value, Expr::Var(input)]), Expr::Con(Con::NIL));
        for piece in pieces.into_iter().rev() {
            match piece {
                Piece::Field(index, around) => {
                    let reads = self.method_for("Read", "readsPrec", &subject.fields[tag][index], subject);
                    code = self.after(
                        subject,
                        reads.app(vec![integer(around)]),
                        fields[index],
                        &mut input,
                        code,
                    );
                }
                Piece::Text(text) => {
                    for token in tokens(&text).iter().rev() {
                        let ([found], lex) = (self.fresh(), self.library("lex"));
                        let equal =
                            self.method_for("Eq", "==", &Type::list(Type::Con(DataId::CHAR)), subject);
                        let matches = equal.app(vec![Expr::Var(found), string(token)]);
                        code = self.after(
                            subject,
                            lex,
                            found,
                            &mut input,
                            if_then(matches, code, Expr::Con(Con::NIL)),
                        );
                    }
                }
            }
        }
        let needs_parentheses = Expr::Prim(Prim::Greater).app(vec![Expr::Var(outer), integer(precedence)]);
        self.library("readParen").app(vec![needs_parentheses, lambda(vec![input], code)])
    }

    /// Goes on with `rest` after each reading of `reader`. `input` becomes the text before that reading.
    fn after(
        &mut self,
        subject: &Subject,
        reader: Expr,
        result: VarId,
        input: &mut VarId,
        rest: Expr,
    ) -> Expr {
        let [before, reading] = self.fresh();
        let alt =
            Alt { con: Con::tuple(2), fields: vec![result, std::mem::replace(input, before)], body: rest };
        let each = lambda(vec![reading], Expr::Case(Box::new(Expr::Var(reading)), vec![alt], None));
        let bind = self.method_for("Monad", ">>=", &Type::Con(DataId::LIST), subject);
        bind.app(vec![reader.app(vec![Expr::Var(before)]), each])
    }
}
