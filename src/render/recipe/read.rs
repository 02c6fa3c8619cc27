//! A recipe's surface tree as code, with each name spelled as the user's file needs it.

use std::sync::Arc;

use crate::lang::{Con, DataId, Definitions, Name, RecipeId, Scalar, Type};
use crate::library::book;
use crate::render::code::{Access, Code, Literal, Pat, Qualifier, Row, Symbol, Var, is_operator};
use crate::render::definitions::Definition;
use crate::render::scope::Scope;
use crate::render::{Style, literal};
use crate::syntax::{
    self, Decl, DeclKind, Expr, ExprKind, Operator, PatKind, QName, Resolved, Rhs, Stmt, StmtKind,
};
use crate::typing::{Named, binders};

/// Each reading has variables of its own. `None` if the file's extensions would change what the recipe does.
pub(super) fn read(id: RecipeId, scope: &Scope, style: Style) -> Option<Definition> {
    let source = scope.target.program.recipe_source(id);
    Reader { id, scope, style, visible: Vec::new() }.definitions(&source.decls)?.pop()
}

struct Reader<'a> {
    id: RecipeId,
    scope: &'a Scope<'a>,
    style: Style,
    visible: Vec<Var>,
}

impl Reader<'_> {
    /// Names that `inside` binds are forgotten after it.
    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.visible.len();
        let result = inside(self);
        self.visible.truncate(outer);
        result
    }

    fn bind(&mut self, names: impl IntoIterator<Item = syntax::Ident>) {
        self.visible.extend(names.into_iter().map(|name| Var { wish: name.name, ..self.scope.fresh(None) }));
    }

    fn var(&self, name: &Name) -> Option<Var> {
        self.visible.iter().rfind(|var| var.wish == *name).cloned()
    }

    fn definitions(&mut self, decls: &[Decl]) -> Option<Vec<Definition>> {
        self.bind(decls.iter().flat_map(binders));
        let definition = |decl: &Decl| {
            let (head, rows) = match &decl.kind {
                DeclKind::Function(function) => {
                    let rows = function.clauses.iter().map(|clause| self.row(&clause.patterns, &clause.rhs));
                    let rows = rows.collect::<Option<_>>()?;
                    (Pat::Var(self.var(&function.name.name)?), rows)
                }
                DeclKind::Pattern(pat, rhs) => (self.pat(pat)?, vec![self.row(&[], rhs)?]),
                _ => return None,
            };
            Some(Definition { head, signature: None, rows }).filter(|it| self.is_safe(it))
        };
        decls.iter().map(definition).collect()
    }

    /// `Strict` would force a value, and `OverloadedLists` would leave the type of a function's result open.
    fn is_safe(&self, definition: &Definition) -> bool {
        let is_written_out = |body: &Code| matches!(body, Code::Range { .. }) || body.elements().is_some();
        match definition.arity() {
            0 => !self.scope.is_strict(),
            _ => {
                !(self.scope.target.module.extensions.has("OverloadedLists")
                    && definition.bodies().all(is_written_out))
            }
        }
    }

    fn row(&mut self, pats: &[syntax::Pat], rhs: &Rhs) -> Option<Row> {
        self.scoped(|reader| {
            let pats = reader.binding_pats(pats)?;
            let definitions = reader.definitions(rhs.wheres.as_ref().map_or(&[], |wheres| &wheres.decls))?;
            let body = rhs.bodies.iter().try_rfold(Code::NextRow, |rest, guarded| {
                let body = reader.expr(&guarded.body)?;
                let tests: Vec<Code> =
                    guarded.guards.iter().map(|it| reader.test(it)).collect::<Option<_>>()?;
                let mut tests = tests.into_iter().rev();
                let Some(last) = tests.next() else { return Some(body) };
                let test =
                    tests.try_fold(last, |later, test| Some(reader.prelude("&&")?.app(vec![test, later])))?;
                Some(Code::conditional(test, body, rest))
            })?;
            Some(Row { pats, body: body.with_definitions(definitions) })
        })
    }

    fn test(&mut self, guard: &Stmt) -> Option<Code> {
        let StmtKind::Expr(test) = &guard.kind else { return None };
        let test = self.expr(test)?;
        Some(if test.call_of("otherwise").is_some() { Code::Symbol(self.scope.con(Con::TRUE)) } else { test })
    }

    fn qualifiers(&mut self, statements: &[Stmt]) -> Option<Vec<Qualifier>> {
        let qualifier = |statement: &Stmt| match &statement.kind {
            StmtKind::Bind(pat, source) => {
                let source = self.expr(source)?;
                self.bind(pat.variables());
                Some(Qualifier::Draw(self.pat(pat)?, source))
            }
            StmtKind::Let(decls) => self.definitions(decls).map(Qualifier::Let),
            StmtKind::Expr(expr) => self.expr(expr).map(Qualifier::Plain),
        };
        statements.iter().map(qualifier).collect()
    }

    fn exprs<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> Option<Vec<Code>> {
        exprs.into_iter().map(|expr| self.expr(expr)).collect()
    }

    fn expr(&mut self, expr: &Expr) -> Option<Code> {
        self.scoped(|reader| reader.open_expr(expr))
    }

    fn open_expr(&mut self, expr: &Expr) -> Option<Code> {
        let scope = self.scope;
        let con = |con| Code::Symbol(scope.con(con));
        Some(match &expr.kind {
            ExprKind::Var(name) | ExprKind::Con(name) => self.name(name, is_operator(&name.name))?,
            ExprKind::Literal(value) => self.literal(value, expr),
            ExprKind::Paren(inner) => self.expr(inner)?,
            ExprKind::App(head, arguments) => {
                let (head, arguments) = (self.expr(head)?, self.exprs(arguments)?);
                self.call(head, arguments)
            }
            ExprKind::Chain(chain) => self.chain(&chain.resolve(|operator| self.fixity(operator)).ok()?)?,
            ExprKind::LeftSection(operand, operator) => {
                let operand = self.expr(operand)?;
                self.call(self.name(&operator.name, true)?, vec![operand])
            }
            ExprKind::RightSection(operator, operand) => {
                let (operator, operand) = (self.name(&operator.name, true)?, self.expr(operand)?);
                let operand = self.argument(&operator, 1, operand);
                Code::Section(Box::new([operator, operand]))
            }
            ExprKind::Lambda(pats, body) => {
                Code::Lambda(self.binding_pats(pats)?, Box::new(self.expr(body)?))
            }
            ExprKind::Let(decls, body) => {
                let definitions = self.definitions(decls)?;
                self.expr(body)?.with_definitions(definitions)
            }
            ExprKind::If(test, yes, no) => {
                Code::conditional(self.expr(test)?, self.expr(yes)?, self.expr(no)?)
            }
            ExprKind::Case(subject, alts) => {
                let subject = Box::new(self.expr(subject)?);
                let rows = alts.iter().map(|alt| self.row(std::slice::from_ref(&alt.pattern), &alt.rhs));
                Code::Case(subject, rows.collect::<Option<_>>()?)
            }
            ExprKind::Do(statements) => {
                let mut statements = self.qualifiers(statements)?;
                let Qualifier::Plain(last) = statements.pop()? else { return None };
                Code::Do(Box::new(last), statements)
            }
            ExprKind::Comprehension(element, statements) => {
                let qualifiers = self.qualifiers(statements)?;
                Code::Comprehension(Box::new(self.expr(element)?), qualifiers)
            }
            ExprKind::Tuple(parts) => con(Con::tuple(parts.len())).app(self.exprs(parts)?),
            ExprKind::List(parts) => self
                .exprs(parts)?
                .into_iter()
                .rfold(con(Con::NIL), |tail, head| con(Con::CONS).app(vec![head, tail])),
            ExprKind::Range { from, then, to } => {
                let bounds = [&**from].into_iter().chain(then.as_deref()).chain(to.as_deref());
                Code::Range { bounds: self.exprs(bounds)?, ends: to.is_some() }
            }
            ExprKind::Typed(inner, ty) => {
                let annotation = scope.annotation(&scope.target.program.type_in_recipe(self.id, ty)?)?;
                Code::Typed(Box::new(self.expr(inner)?), annotation)
            }
            _ => return None,
        })
    }

    fn chain(&mut self, tree: &Resolved<Expr>) -> Option<Code> {
        match tree {
            Resolved::Operand(expr) => self.expr(expr),
            Resolved::Negate(_, inner) => Some(match self.chain(inner)? {
                Code::Literal(Literal::Scalar(Scalar::Integer(number))) => {
                    Code::Literal(Literal::Scalar(Scalar::Integer(-number)))
                }
                operand if self.scope.target.has_tight_minus() => self.prelude("negate")?.app(vec![operand]),
                operand => Code::Negation(Box::new(operand)),
            }),
            Resolved::Binary(left, operator, right) => {
                let operands = vec![self.chain(left)?, self.chain(right)?];
                Some(self.call(self.name(&operator.name, true)?, operands))
            }
        }
    }

    fn fixity(&self, operator: &Operator) -> syntax::Fixity {
        match self.name(&operator.name, true) {
            Some(Code::Symbol(symbol)) => symbol.fixity.into(),
            _ => syntax::Fixity::DEFAULT,
        }
    }

    fn call(&self, function: Code, arguments: Vec<Code>) -> Code {
        let arguments =
            arguments.into_iter().enumerate().map(|(index, it)| self.argument(&function, index, it));
        let arguments = arguments.collect();
        function.app(arguments)
    }

    /// Under `OverloadedStrings`, nothing says that the literal of ``c `elem` "abc"`` is a list.
    fn argument(&self, function: &Code, index: usize, argument: Code) -> Code {
        let Code::Symbol(symbol) = function else { return argument };
        match symbol.ty.as_ref().and_then(|ty| ty.uncurry().0.get(index).copied()) {
            Some(parameter @ Type::App(_)) if parameter.as_data().is_none() => self.pinned(argument),
            _ => argument,
        }
    }

    fn pinned(&self, code: Code) -> Code {
        let is_overloaded = matches!(code, Code::Literal(Literal::String(_)))
            && self.scope.target.program.has_overloaded_strings();
        match is_overloaded.then(|| self.scope.annotation(&Type::list(Type::Con(DataId::CHAR)))).flatten() {
            Some(annotation) => Code::Typed(Box::new(code), annotation),
            None => code,
        }
    }

    fn literal(&self, value: &syntax::Literal, expr: &Expr) -> Code {
        let recipe = book::recipe(self.id);
        match (plain(value), recipe.clauses().get(expr.span.range())) {
            (Literal::String(text), _) => {
                let points = |text: &str| text.chars().map(u32::from).collect::<Vec<_>>();
                let message = text
                    .strip_prefix(&points(recipe.name())[..])
                    .filter(|rest| rest.starts_with(&points(": ")));
                let message =
                    message.zip(self.scope.owner()).map(|(rest, owner)| [&points(&owner), rest].concat());
                let code = Code::Literal(Literal::String(message.unwrap_or(text)));
                if matches!(self.style, Style::Annotated | Style::Plain) { self.pinned(code) } else { code }
            }
            // As in `0xFF`, `1e3` and `'\ESC'`.
            (value, Some(written)) if written != literal::text(&value) => Code::Atom(written.into()),
            (value, _) => Code::Literal(value),
        }
    }

    fn name(&self, name: &QName, is_infix: bool) -> Option<Code> {
        if let Some(var) = self.var(&name.name).filter(|_| name.qualifier.is_none()) {
            return Some(Code::Var(var));
        }
        Some(Code::Symbol(Arc::new(Symbol { is_infix, ..self.symbol(name)? })))
    }

    fn prelude(&self, name: &str) -> Option<Code> {
        let global = self.scope.target.program.library_value("Prelude", name)?;
        Some(Code::Symbol(Arc::new(self.scope.insist_on(&self.scope.global(global)))))
    }

    fn symbol(&self, name: &QName) -> Option<Symbol> {
        let (scope, program) = (self.scope, self.scope.target.program);
        let symbol = match program.named_in_recipe(self.id, name)? {
            Named::Con(con) => scope.con(con),
            Named::Value(global) => {
                // A file that has only the strict maps gets their functions.
                let is_lazy =
                    name.qualifier.is_some() && program.library_value("Data.Map", &name.name) == Some(global);
                let strict = is_lazy.then(|| program.library_value("Data.Map.Strict", &name.name)).flatten();
                let distance = |symbol: &Arc<Symbol>| match symbol.access {
                    Access::InScope => 0,
                    Access::Import(_) => 1,
                    Access::OutOfScope => 2,
                };
                [global].into_iter().chain(strict).map(|global| scope.global(global)).min_by_key(distance)?
            }
            Named::Type(_) | Named::Class(_) => return None,
        };
        Some(scope.insist_on(&symbol))
    }

    fn binding_pats(&mut self, pats: &[syntax::Pat]) -> Option<Vec<Pat>> {
        self.bind(pats.iter().flat_map(syntax::Pat::variables));
        self.pats(pats)
    }

    fn pats(&self, pats: &[syntax::Pat]) -> Option<Vec<Pat>> {
        pats.iter().map(|pat| self.pat(pat)).collect()
    }

    /// Its variables are bound already.
    fn pat(&self, pat: &syntax::Pat) -> Option<Pat> {
        let con = |con, fields| Pat::Con(self.scope.con(con), fields);
        Some(match &pat.kind {
            PatKind::Wildcard => Pat::Wild,
            PatKind::Var(name) => Pat::Var(self.var(&name.name)?),
            PatKind::As(name, inner) => Pat::As(self.var(&name.name)?, Box::new(self.pat(inner)?)),
            PatKind::Literal(value) => Pat::Literal(plain(value)),
            PatKind::Paren(inner) => self.pat(inner)?,
            PatKind::Con(name, fields) => Pat::Con(Arc::new(self.symbol(name)?), self.pats(fields)?),
            PatKind::Tuple(parts) => con(Con::tuple(parts.len()), self.pats(parts)?),
            PatKind::List(parts) => self
                .pats(parts)?
                .into_iter()
                .rfold(con(Con::NIL, Vec::new()), |tail, head| con(Con::CONS, vec![head, tail])),
            PatKind::Chain(chain) => {
                self.pat_chain(&chain.resolve(|operator| self.fixity(operator)).ok()?)?
            }
            _ => return None,
        })
    }

    fn pat_chain(&self, tree: &Resolved<syntax::Pat>) -> Option<Pat> {
        match tree {
            Resolved::Operand(pat) => self.pat(pat),
            Resolved::Negate(..) => None,
            Resolved::Binary(left, operator, right) => Some(Pat::Con(
                Arc::new(self.symbol(&operator.name)?),
                vec![self.pat_chain(left)?, self.pat_chain(right)?],
            )),
        }
    }
}

fn plain(literal: &syntax::Literal) -> Literal {
    match literal {
        syntax::Literal::Integer(number) => Literal::Scalar(Scalar::Integer(number.clone())),
        syntax::Literal::Fractional { nearest, .. } => Literal::Scalar(Scalar::Double(*nearest)),
        syntax::Literal::Char(point) => Literal::Scalar(Scalar::Char(*point)),
        syntax::Literal::String(text) => Literal::String(text.clone()),
    }
}
