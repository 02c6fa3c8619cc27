//! Bindings, signatures, classes and instances, and the grouping of a function's clauses.

use rustc_hash::FxHashMap;

use super::data::{self, strategy};
use super::ty::context;
use super::{Lowered, Lowering, bound_names, ident, lower_type, parts, qname, required, unsupported};
use crate::syntax::parser::{Kind, Node, Role};
use crate::syntax::token::{Lexeme, Tokens};
use crate::syntax::{
    Associativity, Class, Clause, Decl, DeclKind, Expr, ExprKind, Fixity, Function, HoleKind, Ident,
    Instance, Literal, Opaque, Pat, Problem, QName, Span, Synonym, Type, outline,
};

/// A hint that stands just before `start` applies to `scope`.
pub(in crate::syntax) struct HintTarget {
    pub start: u32,
    pub scope: Span,
}

impl Lowering {
    pub(super) fn decls<'a>(&mut self, nodes: impl Iterator<Item = Node<'a>>) -> Vec<Decl> {
        let decls = group_clauses(nodes.map(|node| self.decl(node)).collect());
        self.note_hint_targets(&decls);
        decls
    }

    /// One declaration or clause.
    pub fn decl(&mut self, node: Node) -> Decl {
        let kind = self.decl_kind(node).unwrap_or_else(|problem| {
            DeclKind::Unsupported(Box::new(outline::opaque(node.tokens(), *self.leave_out(node, problem))))
        });
        Decl { span: node.span(), kind }
    }

    fn decl_kind(&mut self, node: Node) -> Lowered<DeclKind> {
        Ok(match node.kind() {
            Kind::Signature
                if node.tokens().text(0).starts_with("infix") && node.tokens().is(0, Lexeme::Keyword) =>
            {
                fixity(node.tokens())?
            }
            Kind::Signature => {
                DeclKind::Signature(bound_names(node), lower_type(required(node, Role::Type)?))
            }
            Kind::Bind => match (node.get(Role::Implicit), node.get(Role::Name)) {
                (Some(implicit), _) => return Err(unsupported(implicit)),
                (_, Some(name)) if !name.tokens().is(0, Lexeme::Underscore) => self.clause(node)?,
                (_, name) => {
                    let pattern = name.map_or_else(|| required(node, Role::Pattern), Ok)?;
                    DeclKind::Pattern(self.pattern(pattern), self.rhs(node)?)
                }
            },
            Kind::Function => self.clause(node)?,
            Kind::DataType | Kind::Newtype => DeclKind::Data(Box::new(data::data(node, self.dialect)?)),
            Kind::TypeSynonym => {
                let (name, parameters) = data::head(node)?;
                DeclKind::Synonym(Box::new(Synonym {
                    name,
                    parameters,
                    ty: lower_type(required(node, Role::Type)?),
                }))
            }
            Kind::Class => {
                let (name, parameters) = data::head(node)?;
                let decls = self.decls(node.within(Role::Declarations));
                DeclKind::Class(Box::new(Class { context: context(node), name, parameters, decls }))
            }
            Kind::Instance | Kind::DerivingInstance => {
                let (class, arguments) = instance_head(node)?;
                let decls = self.decls(node.within(Role::Declarations));
                let derived = (node.kind() == Kind::DerivingInstance).then(|| strategy(node));
                DeclKind::Instance(Box::new(Instance {
                    context: context(node),
                    class,
                    arguments,
                    decls,
                    derived,
                }))
            }
            Kind::DefaultTypes => DeclKind::Default(node.children().map(lower_type).collect()),
            Kind::DefaultSignature => {
                let inner = node.children().find(|child| child.kind() == Kind::Signature).unwrap_or(node);
                DeclKind::DefaultSignature(bound_names(inner), lower_type(required(inner, Role::Type)?))
            }
            Kind::Import => {
                return Err(Problem::syntax(node.span(), "imports must come before declarations"));
            }
            _ => return Err(outline::unread_declaration(node.tokens(), self.dialect)),
        })
    }

    fn clause(&mut self, node: Node) -> Lowered<DeclKind> {
        let mut patterns = Vec::new();
        let (name, is_infix) = self.clause_head(node, &mut patterns)?;
        let rhs = self.rhs(node)?;
        if let [only] = &rhs.bodies[..]
            && only.guards.is_empty()
            && is_stub(&only.body)
        {
            self.holes.push((only.body.span, HoleKind::Stub));
        }
        let span = node.span();
        let head = node.children().take_while(|part| part.span().end <= rhs.span.start).last();
        let head = span.to(head.map_or(name.span, Node::span));
        let clauses = vec![Clause { span, head, is_infix, patterns, rhs }];
        Ok(DeclKind::Function(Function { name, clauses }))
    }

    /// Reads `f x y`, `x + y` or `(f . g) x`. Returns the name, and whether it is infix.
    fn clause_head(&mut self, node: Node, patterns: &mut Vec<Pat>) -> Lowered<(Ident, bool)> {
        let found = match (node.get(Role::Name), node.get(Role::Parens)) {
            (Some(name), _) => (ident(name), false),
            (_, Some(inner)) => self.clause_head(inner, patterns)?,
            _ => {
                let [left, operator, right] =
                    parts(node.children().next().ok_or_else(|| unsupported(node))?)?;
                patterns.extend(self.patterns([left, right]));
                (ident(operator), true)
            }
        };
        patterns.extend(self.patterns(node.within(Role::Patterns)));
        Ok(found)
    }

    /// Notes what a hint above each of these sibling declarations would apply to.
    pub fn note_hint_targets(&mut self, decls: &[Decl]) {
        let mut definitions: FxHashMap<&str, Span> = FxHashMap::default();
        for decl in decls {
            definitions.extend(defined_names(decl).iter().map(|name| (&*name.name, decl.span)));
        }
        for decl in decls {
            let mut note = |start, scope| self.hint_targets.push(HintTarget { start, scope });
            match &decl.kind {
                DeclKind::Signature(names, _)
                | DeclKind::DefaultSignature(names, _)
                | DeclKind::Fixity(_, names) => {
                    for name in names {
                        note(decl.span.start, definitions.get(&*name.name).copied().unwrap_or(decl.span));
                    }
                }
                DeclKind::Function(function) => {
                    function.clauses.iter().for_each(|clause| note(clause.span.start, decl.span));
                }
                _ => note(decl.span.start, decl.span),
            }
        }
    }
}

fn is_stub(body: &Expr) -> bool {
    let is_named =
        |expr: &Expr, wanted: &str| matches!(&expr.kind, ExprKind::Var(name) if &*name.name == wanted);
    match &body.kind {
        ExprKind::App(function, arguments) => {
            is_named(function, "error")
                && matches!(&arguments[..], [Expr { kind: ExprKind::Literal(Literal::String(_)), .. }])
        }
        _ => is_named(body, "undefined"),
    }
}

fn fixity(tokens: Tokens) -> Lowered<DeclKind> {
    let associativity = match tokens.text(0) {
        "infixl" => Associativity::Left,
        "infixr" => Associativity::Right,
        _ => Associativity::None,
    };
    let level = if tokens.is(1, Lexeme::Number) { tokens.text(1).parse() } else { Ok(9) };
    let Ok(precedence @ 0..=9) = level else {
        return Err(Problem::syntax(tokens.span_at(1), "a precedence runs from 0 to 9"));
    };
    Ok(DeclKind::Fixity(Fixity { associativity, precedence }, outline::idents(tokens, Lexeme::is_name)))
}

fn instance_head(node: Node) -> Lowered<(QName, Vec<Type>)> {
    let inner = node.children().find(|child| matches!(child.kind(), Kind::Parens | Kind::Infix));
    let (class, mut arguments) = match (node.get(Role::Name), inner) {
        (Some(name), _) => (qname(name), Vec::new()),
        (_, Some(inner)) if inner.kind() == Kind::Parens => instance_head(inner)?,
        (_, inner) => {
            let [left, operator, right] = parts(inner.ok_or_else(|| unsupported(node))?)?;
            (qname(operator), vec![lower_type(left), lower_type(right)])
        }
    };
    arguments.extend(node.within(Role::Patterns).map(lower_type));
    Ok((class, arguments))
}

/// The function that a declaration defines, or the values that it may.
fn defined_names(decl: &Decl) -> &[Ident] {
    match &decl.kind {
        DeclKind::Function(function) => std::slice::from_ref(&function.name),
        DeclKind::Unsupported(opaque) if opaque.types.is_empty() => &opaque.values,
        _ => &[],
    }
}

/// Joins adjacent clauses of one function. If one of them can't be read, then neither can the function.
pub(in crate::syntax) fn group_clauses(decls: Vec<Decl>) -> Vec<Decl> {
    let mut grouped: Vec<Decl> = Vec::with_capacity(decls.len());
    for decl in decls {
        let continues = |last: &&mut Decl| matches!((defined_names(last), defined_names(&decl)), ([earlier], [later]) if earlier.name == later.name);
        let Some(last) = grouped.last_mut().filter(continues) else {
            grouped.push(decl);
            continue;
        };
        last.span.end = last.span.end.max(decl.span.end);
        match (&mut last.kind, decl.kind) {
            (DeclKind::Function(function), DeclKind::Function(more)) => match mismatch(function, &more) {
                None => function.clauses.extend(more.clauses),
                Some(problem) => {
                    let values = vec![function.name.clone()];
                    last.kind = DeclKind::Unsupported(Box::new(Opaque { values, ..Opaque::new(problem) }));
                }
            },
            (DeclKind::Function(_), unread) => last.kind = unread,
            _ => {}
        }
    }
    grouped
}

/// Why a clause can't continue a function.
fn mismatch(function: &Function, more: &Function) -> Option<Problem> {
    let (first, next) = (function.clauses.first()?, more.clauses.first()?);
    let name = &function.name.name;
    let message = match (first.patterns.len(), next.patterns.len()) {
        (0, 0) => format!("`{name}` is defined twice"),
        (before, after) if before == after => return None,
        _ => format!("the clauses of `{name}` have different numbers of arguments"),
    };
    Some(Problem::syntax(next.head, message))
}
