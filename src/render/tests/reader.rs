//! Reads Haskell text as the term that the synthesizer would hand over, so that tests can be written as data.

use crate::lang::{Arm, Binder, Con, DataId, Definitions, HoleId, Name, Scalar, Term, Type, VarId};
use crate::library::{self, book};
use crate::render::surroundings::Surroundings;
use crate::render::{Target, print::Printer};
use crate::syntax::{self, DeclKind, Expr, ExprKind, Literal, Pat, PatKind, QName, Resolved, Span};

pub(super) fn read(text: &str, target: Target, hole: HoleId) -> Term {
    let expr = syntax::parse_expression(text, 0, &target.module.extensions);
    let around = Surroundings::new(target, Span::default(), hole, Printer::FLAT);
    Reader { around, binders: Vec::new(), count: 0 }
        .term(&expr.unwrap_or_else(|error| panic!("{text}: {error}")))
}

struct Reader<'a> {
    around: Surroundings<'a>,
    binders: Vec<(Name, VarId)>,
    count: u32,
}

impl Reader<'_> {
    fn term(&mut self, expr: &Expr) -> Term {
        let outer = self.binders.len();
        let term = match &expr.kind {
            ExprKind::Var(name) | ExprKind::Con(name) => self.name(name),
            ExprKind::Paren(inner) | ExprKind::Typed(inner, _) => self.term(inner),
            ExprKind::Literal(literal) => match literal.clone() {
                Literal::Integer(number) => Term::Scalar(Scalar::Integer(number), Type::Con(DataId::INT)),
                Literal::Fractional { nearest, .. } => {
                    Term::Scalar(Scalar::Double(nearest), Type::Con(DataId::DOUBLE))
                }
                Literal::Char(c) => Term::Scalar(Scalar::Char(c), Type::Con(DataId::CHAR)),
                Literal::String(text) => Term::String(text, Type::list(Type::Con(DataId::CHAR))),
            },
            ExprKind::App(head, arguments) => self.term(head).app(self.terms(arguments)),
            ExprKind::Tuple(parts) => Term::Con(Con::tuple(parts.len())).app(self.terms(parts)),
            ExprKind::List(parts) => {
                let cons = |tail, head| Term::Con(Con::CONS).app(vec![head, tail]);
                self.terms(parts).into_iter().rfold(Term::Con(Con::NIL), cons)
            }
            ExprKind::Range { from, then: None, to: Some(to) } => {
                self.library("Prelude", "enumFromTo").app(vec![self.term(from), self.term(to)])
            }
            ExprKind::Chain(chain) => self.chain(&chain.resolve(|op| self.around.fixity(op).into()).unwrap()),
            ExprKind::Lambda(pats, body) => Term::Lambda(self.bind(pats), Box::new(self.term(body))),
            ExprKind::If(condition, yes, no) => {
                let condition = Box::new(self.term(condition));
                let mut arm = |con, body| Arm { con, fields: Vec::new(), body: self.term(body) };
                let (yes, no) = (arm(Con::TRUE, yes), arm(Con::FALSE, no));
                Term::Case(condition, vec![no, yes])
            }
            ExprKind::Case(subject, alts) => Term::Case(
                Box::new(self.term(subject)),
                alts.iter().map(|alt| self.arm(&alt.pattern, &alt.rhs.bodies[0].body)).collect(),
            ),
            ExprKind::Let(decls, body) => {
                let DeclKind::Pattern(pat, rhs) = &decls[0].kind else { panic!("no case for {decls:?}") };
                Term::Case(Box::new(self.term(&rhs.bodies[0].body)), vec![self.arm(pat, body)])
            }
            other => panic!("no term for {other:?}"),
        };
        self.binders.truncate(outer);
        term
    }

    fn terms(&mut self, exprs: &[Expr]) -> Vec<Term> {
        exprs.iter().map(|expr| self.term(expr)).collect()
    }

    fn chain(&mut self, tree: &Resolved<Expr>) -> Term {
        match tree {
            Resolved::Operand(expr) => self.term(expr),
            Resolved::Negate(_, inner) => match self.chain(inner) {
                Term::Scalar(Scalar::Integer(number), ty) => Term::Scalar(Scalar::Integer(-number), ty),
                other => self.library("Prelude", "negate").app(vec![other]),
            },
            Resolved::Binary(left, operator, right) => {
                self.name(&operator.name).app(vec![self.chain(left), self.chain(right)])
            }
        }
    }

    fn arm(&mut self, pat: &Pat, body: &Expr) -> Arm {
        let outer = self.binders.len();
        let (con, fields) = match &pat.kind {
            PatKind::Con(name, fields) => (self.name(name), self.bind(fields)),
            PatKind::List(_) => (Term::Con(Con::NIL), Vec::new()),
            PatKind::Tuple(fields) => (Term::Con(Con::tuple(fields.len())), self.bind(fields)),
            PatKind::Chain(chain) => (self.name(&chain.rest[0].0.name), self.bind(chain.operands())),
            other => panic!("no arm for {other:?}"),
        };
        let Term::Con(con) = con else { panic!("no constructor: {con:?}") };
        let arm = Arm { con, fields, body: self.term(body) };
        self.binders.truncate(outer);
        arm
    }

    /// The renderer infers a binder's type wherever the term settles it, so the one given here is a stand-in.
    fn bind<'p>(&mut self, pats: impl IntoIterator<Item = &'p Pat>) -> Vec<Binder> {
        let bind = |pat: &Pat| {
            self.count += 1;
            let var = VarId(VarId::FIRST_SYNTHESIZED + self.count);
            let name = pat.variables().pop().map_or("_".into(), |ident| ident.name);
            self.binders.push((name.clone(), var));
            Binder { var, ty: Type::Con(DataId::INT), accumulates: &*name == "acc" }
        };
        pats.into_iter().map(bind).collect()
    }

    /// A name with the full name of a library module before it need not be in scope. `Recipe.name` is a recipe.
    fn name(&self, name: &QName) -> Term {
        if let Some((_, var)) = self.binders.iter().rfind(|binder| binder.0 == name.name) {
            return Term::Local(*var);
        }
        if name.qualifier.as_deref() == Some("Recipe") {
            let id = book::recipes().find(|&id| *book::recipe(id).name() == *name.name).expect(&name.name);
            return Term::Global(self.around.target.program.recipe(id));
        }
        if let Some(module) = name.qualifier.as_deref().filter(|module| library::module(module).is_some()) {
            return self.library(module, &name.name);
        }
        let kind =
            if name.is_constructor() { ExprKind::Con(name.clone()) } else { ExprKind::Var(name.clone()) };
        let term = self.around.target.program.forbidden(&Expr { span: name.span, kind }, self.around.hole);
        term.unwrap_or_else(|fault| panic!("{name}: {}", fault.message))
    }

    fn library(&self, module: &str, name: &str) -> Term {
        Term::Global(self.around.target.program.library_value(module, name).expect(name))
    }
}
