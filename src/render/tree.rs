//! Walks the surface tree, to find what stands around a place and where layout blocks are.

use crate::syntax::{
    Alt, Clause, Decl, DeclKind, Expr, ExprKind, Guarded, Module, Rhs, Span, Stmt, StmtKind,
};

#[derive(Clone, Copy)]
pub(super) enum Node<'a> {
    Decl(&'a Decl),
    Clause(&'a Clause),
    Alt(&'a Alt),
    Guarded(&'a Guarded),
    Stmt(&'a Stmt),
    Expr(&'a Expr),
}

/// The top-level declarations that have a byte in this span, or touch it.
pub(super) fn decls_at(module: &Module, span: Span) -> &[Decl] {
    let first = module.decls.partition_point(|decl| decl.span.end < span.start);
    let end = module.decls.partition_point(|decl| decl.span.start <= span.end);
    module.decls.get(first..end).unwrap_or_default()
}

/// The nodes that hold a span, outermost first.
pub(super) fn path(module: &Module, span: Span) -> Vec<Node<'_>> {
    let mut path = Vec::new();
    let mut level: Vec<Node> = decls_at(module, span).iter().map(Node::Decl).collect();
    while let Some(&node) = level.iter().find(|node| node.span().contains(span)) {
        path.push(node);
        level = node.children();
    }
    path
}

/// Every layout block in these declarations, from its first item to its last, in the order of the text.
pub(super) fn blocks(decls: &[Decl]) -> Vec<Span> {
    let mut blocks = Vec::new();
    let mut waiting: Vec<Node> = decls.iter().map(Node::Decl).collect();
    while let Some(node) = waiting.pop() {
        let items = node.items();
        blocks.extend(items.first().zip(items.last()).map(|(first, last)| first.span().to(last.span())));
        waiting.extend(node.children());
    }
    blocks.sort();
    blocks
}

impl<'a> Node<'a> {
    pub fn span(self) -> Span {
        match self {
            Node::Decl(decl) => decl.span,
            Node::Clause(clause) => clause.span,
            Node::Alt(alt) => alt.span,
            Node::Guarded(guarded) => guarded.span,
            Node::Stmt(stmt) => stmt.span,
            Node::Expr(expr) => expr.span,
        }
    }

    fn rhs(self) -> Option<&'a Rhs> {
        match self {
            Node::Decl(Decl { kind: DeclKind::Pattern(_, rhs), .. })
            | Node::Clause(Clause { rhs, .. })
            | Node::Alt(Alt { rhs, .. }) => Some(rhs),
            _ => None,
        }
    }

    /// The items of the layout block that this node opens, if it opens one.
    pub fn items(self) -> Vec<Node<'a>> {
        let decls = |decls: &'a [Decl]| decls.iter().map(Node::Decl).collect();
        if let Some(rhs) = self.rhs() {
            return rhs.wheres.as_ref().map_or_else(Vec::new, |wheres| decls(&wheres.decls));
        }
        match self {
            Node::Decl(Decl { kind: DeclKind::Class(class), .. }) => decls(&class.decls),
            Node::Decl(Decl { kind: DeclKind::Instance(instance), .. }) => decls(&instance.decls),
            Node::Stmt(Stmt { kind: StmtKind::Let(bindings), .. }) => decls(bindings),
            Node::Expr(expr) => match &expr.kind {
                ExprKind::Let(bindings, _) => decls(bindings),
                ExprKind::Case(_, alts) | ExprKind::LambdaCase(alts) => alts.iter().map(Node::Alt).collect(),
                ExprKind::Do(stmts) => stmts.iter().map(Node::Stmt).collect(),
                ExprKind::MultiIf(guarded) => guarded.iter().map(Node::Guarded).collect(),
                _ => Vec::new(),
            },
            _ => Vec::new(),
        }
    }

    fn children(self) -> Vec<Node<'a>> {
        let mut children = self.items();
        children.extend(self.rhs().into_iter().flat_map(|rhs| &rhs.bodies).map(Node::Guarded));
        match self {
            Node::Decl(Decl { kind: DeclKind::Function(function), .. }) => {
                children.extend(function.clauses.iter().map(Node::Clause));
            }
            Node::Guarded(Guarded { guards: stmts, body, .. }) => {
                children.extend(stmts.iter().map(Node::Stmt).chain([Node::Expr(body)]));
            }
            Node::Stmt(Stmt { kind: StmtKind::Bind(_, expr) | StmtKind::Expr(expr), .. }) => {
                children.push(Node::Expr(expr));
            }
            Node::Expr(expr) => {
                if let ExprKind::Comprehension(_, stmts) = &expr.kind {
                    children.extend(stmts.iter().map(Node::Stmt));
                }
                children.extend(subexpressions(expr).into_iter().map(Node::Expr));
            }
            _ => {}
        }
        children
    }
}

fn subexpressions(expr: &Expr) -> Vec<&Expr> {
    match &expr.kind {
        ExprKind::App(head, arguments) => [&**head].into_iter().chain(arguments).collect(),
        ExprKind::Chain(chain) => chain.operands().collect(),
        ExprKind::TypeApp(inner, _)
        | ExprKind::Paren(inner)
        | ExprKind::LeftSection(inner, _)
        | ExprKind::RightSection(_, inner)
        | ExprKind::Lambda(_, inner)
        | ExprKind::Let(_, inner)
        | ExprKind::Case(inner, _)
        | ExprKind::Comprehension(inner, _)
        | ExprKind::GetField(inner, _)
        | ExprKind::Typed(inner, _) => vec![inner],
        ExprKind::If(condition, yes, no) => vec![condition, yes, no],
        ExprKind::Tuple(parts) | ExprKind::List(parts) => parts.iter().collect(),
        ExprKind::TupleSection(parts) => parts.iter().flatten().collect(),
        ExprKind::Range { from, then, to } => {
            [&**from].into_iter().chain(then.as_deref()).chain(to.as_deref()).collect()
        }
        ExprKind::Construct(_, fields) => fields.named.iter().flat_map(|field| &field.1).collect(),
        ExprKind::Update(record, fields) => {
            [&**record].into_iter().chain(fields.named.iter().flat_map(|field| &field.1)).collect()
        }
        _ => Vec::new(),
    }
}
