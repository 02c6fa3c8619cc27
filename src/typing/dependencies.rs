//! Which names a piece of syntax uses, and which bindings must therefore be inferred together.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::Reversed;
use rustc_hash::FxHashMap;

use crate::lang::Name;
use crate::syntax::{
    Alt, Decl, DeclKind, Expr, ExprKind, Fields, Guarded, Ident, Pat, PatKind, QName, Rhs, Stmt, StmtKind,
};

/// The variables that something uses and does not bind, in order and with repeats.
#[derive(Default)]
pub(super) struct Free<'a> {
    pub names: Vec<&'a Name>,
    pub qualified: Vec<(&'a Name, &'a Name)>,
    /// The constructors of each `C {..}`, which uses the variables that are named like its fields.
    pub wildcards: Vec<&'a QName>,
    bound: Vec<Name>,
    bindings_of: FxHashMap<Name, usize>,
}

/// A binding's own names count as free in it.
pub(super) fn free_in_decl(decl: &Decl) -> Free<'_> {
    let mut free = Free::default();
    free.decl(decl);
    free
}

pub(super) fn free_in_expr(expr: &Expr) -> Free<'_> {
    let mut free = Free::default();
    free.expr(expr);
    free
}

/// The values that a declaration binds, apart from those of a record's `..`.
pub(crate) fn binders(decl: &Decl) -> Vec<Ident> {
    match &decl.kind {
        DeclKind::Function(function) => vec![function.name.clone()],
        DeclKind::Pattern(pattern, _) => pattern.variables(),
        DeclKind::Unsupported(opaque) => opaque.values.clone(),
        _ => Vec::new(),
    }
}

/// Calls `visit` on a pattern and on all those within it.
pub(super) fn walk_pattern<'a>(pattern: &'a Pat, visit: &mut impl FnMut(&'a Pat)) {
    visit(pattern);
    let mut walk = |part| walk_pattern(part, visit);
    match &pattern.kind {
        PatKind::Con(_, parts) | PatKind::Tuple(parts) | PatKind::List(parts) => parts.iter().for_each(walk),
        PatKind::Chain(chain) => chain.operands().for_each(walk),
        PatKind::Record(_, fields) => fields.named.iter().flat_map(|(_, part)| part).for_each(walk),
        PatKind::Paren(inner)
        | PatKind::As(_, inner)
        | PatKind::Lazy(inner)
        | PatKind::Bang(inner)
        | PatKind::View(_, inner)
        | PatKind::Typed(inner, _) => walk(inner),
        PatKind::Var(_) | PatKind::Wildcard | PatKind::Literal(_) | PatKind::Unsupported(..) => {}
    }
}

impl<'a> Free<'a> {
    fn name(&mut self, name: &'a QName) {
        match &name.qualifier {
            _ if name.is_constructor() => {}
            Some(qualifier) => self.qualified.push((qualifier, &name.name)),
            None if self.bindings_of.get(&name.name).is_some_and(|&count| count > 0) => {}
            None => self.names.push(&name.name),
        }
    }

    fn bind(&mut self, names: Vec<Ident>) {
        for name in names {
            *self.bindings_of.entry(name.name.clone()).or_default() += 1;
            self.bound.push(name.name);
        }
    }

    fn scoped(&mut self, inside: impl FnOnce(&mut Self)) {
        let outer = self.bound.len();
        inside(self);
        for name in self.bound.drain(outer..) {
            self.bindings_of.entry(name).and_modify(|count| *count -= 1);
        }
    }

    fn views(&mut self, pattern: &'a Pat) {
        walk_pattern(pattern, &mut |part| {
            if let PatKind::View(function, _) = &part.kind {
                self.expr(function);
            }
        });
    }

    fn pattern(&mut self, pattern: &'a Pat) {
        self.views(pattern);
        self.bind(pattern.variables());
    }

    fn decl(&mut self, decl: &'a Decl) {
        match &decl.kind {
            DeclKind::Function(function) => {
                function.clauses.iter().for_each(|clause| self.clause(&clause.patterns, &clause.rhs))
            }
            DeclKind::Pattern(pattern, rhs) => {
                self.views(pattern);
                self.clause(&[], rhs);
            }
            DeclKind::Instance(instance) => instance.decls.iter().for_each(|member| self.decl(member)),
            DeclKind::Class(class) => class.decls.iter().for_each(|member| self.decl(member)),
            _ => {}
        }
    }

    fn decls(&mut self, decls: &'a [Decl]) {
        decls.iter().for_each(|decl| self.bind(binders(decl)));
        decls.iter().for_each(|decl| self.decl(decl));
    }

    fn clause(&mut self, patterns: &'a [Pat], rhs: &'a Rhs) {
        self.scoped(|free| {
            patterns.iter().for_each(|pattern| free.pattern(pattern));
            rhs.wheres.iter().for_each(|wheres| free.decls(&wheres.decls));
            free.guarded(&rhs.bodies);
        });
    }

    fn guarded(&mut self, bodies: &'a [Guarded]) {
        bodies.iter().for_each(|guarded| self.statements(&guarded.guards, Some(&guarded.body)));
    }

    fn alts(&mut self, alts: &'a [Alt]) {
        alts.iter().for_each(|alt| self.clause(std::slice::from_ref(&alt.pattern), &alt.rhs));
    }

    fn statements(&mut self, statements: &'a [Stmt], last: Option<&'a Expr>) {
        self.scoped(|free| {
            for statement in statements {
                match &statement.kind {
                    StmtKind::Bind(pattern, expr) => {
                        free.expr(expr);
                        free.pattern(pattern);
                    }
                    StmtKind::Let(decls) => free.decls(decls),
                    StmtKind::Expr(expr) => free.expr(expr),
                }
            }
            free.all(last);
        });
    }

    fn fields(&mut self, fields: &'a Fields<Expr>) {
        for (label, value) in &fields.named {
            match value {
                Some(value) => self.expr(value),
                None => self.name(label),
            }
        }
    }

    fn all(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) {
        exprs.into_iter().for_each(|expr| self.expr(expr));
    }

    fn expr(&mut self, expr: &'a Expr) {
        use ExprKind::*;
        match &expr.kind {
            Var(name) => self.name(name),
            Con(_) | Hole | Literal(_) | Projection(_) | Unsupported(_) => {}
            App(function, arguments) => self.all(std::iter::once(&**function).chain(arguments)),
            TypeApp(inner, _) | Paren(inner) | GetField(inner, _) | Typed(inner, _) => self.expr(inner),
            Chain(chain) => {
                chain.rest.iter().for_each(|(operator, _)| self.name(&operator.name));
                self.all(chain.operands());
            }
            LeftSection(operand, operator) | RightSection(operator, operand) => {
                self.name(&operator.name);
                self.expr(operand);
            }
            Lambda(patterns, body) => self.scoped(|free| {
                patterns.iter().for_each(|pattern| free.pattern(pattern));
                free.expr(body);
            }),
            LambdaCase(alts) => self.alts(alts),
            Let(decls, body) => self.scoped(|free| {
                free.decls(decls);
                free.expr(body);
            }),
            If(condition, yes, no) => self.all([&**condition, yes, no]),
            MultiIf(bodies) => self.guarded(bodies),
            Case(scrutinee, alts) => {
                self.expr(scrutinee);
                self.alts(alts);
            }
            Do(statements) => self.statements(statements, None),
            Comprehension(element, statements) => self.statements(statements, Some(element)),
            Tuple(parts) | List(parts) => self.all(parts),
            TupleSection(parts) => self.all(parts.iter().flatten()),
            Range { from, then, to } => {
                self.all(std::iter::once(&**from).chain(then.as_deref()).chain(to.as_deref()))
            }
            Construct(constructor, fields) => {
                self.wildcards.extend(fields.wildcard.map(|_| constructor));
                self.fields(fields);
            }
            Update(record, fields) => {
                self.expr(record);
                self.fields(fields);
            }
        }
    }
}

/// The strongly connected components of a graph, each sorted, and each after those that it points to.
pub(super) fn components(edges: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::new();
    let nodes: Vec<NodeIndex> = edges.iter().map(|_| graph.add_node(())).collect();
    for (&from, targets) in nodes.iter().zip(edges) {
        graph.extend_with_edges(targets.iter().map(|&to| (from, nodes[to])));
    }
    // Not `tarjan_scc`, which recurses. Reversing the graph and the result keeps them in the order of first use.
    let found = kosaraju_scc(Reversed(&graph)).into_iter().rev();
    let mut found: Vec<Vec<usize>> = found.map(|it| it.into_iter().map(NodeIndex::index).collect()).collect();
    found.iter_mut().for_each(|component| component.sort_unstable());
    found
}

#[cfg(test)]
mod tests {
    use super::components;

    #[test]
    fn components_come_in_the_order_of_first_use() {
        let edges = [vec![3, 1, 3], vec![2], vec![1], vec![3], vec![]];
        assert_eq!(components(&edges), [vec![3], vec![1, 2], vec![0], vec![4]]);
    }

    #[test]
    fn a_long_cycle_does_not_overflow_the_stack() {
        let count = 200_000;
        let edges: Vec<_> = (0..count).map(|node| vec![(node + 1) % count]).collect();
        assert_eq!(components(&edges).len(), 1);
    }
}
