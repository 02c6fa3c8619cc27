//! Types patterns, and binds their variables.

use super::Infer;
use super::finish::Patch;
use super::lists::Conversion;
use super::literal::unsigned;
use super::matching::Pat;
use super::store::Ty;
use crate::lang::{Con, DataId, Expr, FaultId, Name, Prim, Scalar};
use crate::library::Namespace;
use crate::syntax::{self, Fields, Literal, PatKind, QName, Resolved, Span};
use crate::typing::answers::FaultKind;
use crate::typing::scope::{Entity, Resolution};

/// Where the variables of a pattern go.
#[derive(Clone, Copy)]
pub(super) enum Binders<'a> {
    Fresh,
    /// These locals are declared already, as those of a `let` are.
    Declared(&'a [usize]),
}

fn list_of(elements: Vec<Pat>) -> Pat {
    elements
        .into_iter()
        .rev()
        .fold(Pat::Con(Con::NIL, Vec::new()), |rest, first| Pat::Con(Con::CONS, vec![first, rest]))
}

fn character(code: u32) -> Pat {
    let scalar = Scalar::Char(code);
    Pat::Equals {
        equality: Expr::Prim(Prim::Equal),
        value: Expr::Scalar(scalar.clone()),
        scalar: Some(scalar),
    }
}

impl Infer<'_> {
    /// The patterns of one clause, which may not bind a name twice.
    pub(super) fn patterns(&mut self, patterns: &[syntax::Pat], types: &[Ty]) -> Vec<Pat> {
        let start = self.visible.len();
        let typed =
            patterns.iter().zip(types).map(|(pattern, &ty)| self.local_pattern(pattern, ty, Binders::Fresh));
        let typed = typed.collect();
        if let (Some(first), Some(last)) = (patterns.first(), patterns.last()) {
            self.check_distinct(start, first.span.to(last.span));
        }
        typed
    }

    /// A whole pattern, anywhere but in a binding at the top level.
    pub(super) fn local_pattern(&mut self, pattern: &syntax::Pat, ty: Ty, binders: Binders) -> Pat {
        match (self.pattern(pattern, ty, binders), binders) {
            (pattern, _) if !self.is_strict() => pattern,
            (Pat::Lazy(inner), _) => *inner,
            (forcing @ Pat::Bang(_), _) | (forcing @ Pat::Con(..), Binders::Fresh) => forcing,
            (pattern, _) => Pat::Bang(Box::new(pattern)),
        }
    }

    pub(super) fn single_pattern(&mut self, pattern: &syntax::Pat, ty: Ty) -> Vec<Pat> {
        self.patterns(std::slice::from_ref(pattern), &[ty])
    }

    pub(super) fn check_distinct(&mut self, start: usize, span: Span) {
        if let Some(name) = self.visible.repeated_from(start) {
            self.type_error(span, format!("`{name}` is bound more than once"));
        }
    }

    pub(super) fn pattern(&mut self, pattern: &syntax::Pat, ty: Ty, binders: Binders) -> Pat {
        self.deeper(
            pattern.span,
            |_| Pat::Any,
            |infer| infer.pattern_kind(&pattern.kind, pattern.span, ty, binders),
        )
    }

    fn pattern_kind(&mut self, kind: &PatKind, span: Span, ty: Ty, binders: Binders) -> Pat {
        match kind {
            PatKind::Wildcard => Pat::Any,
            PatKind::Var(name) => self.binder(&name.name, span, ty, binders, |_| Pat::Any),
            PatKind::As(name, inner) => {
                self.binder(&name.name, span, ty, binders, |i| i.pattern(inner, ty, binders))
            }
            PatKind::Paren(inner) => self.pattern(inner, ty, binders),
            PatKind::Lazy(inner) => Pat::Lazy(Box::new(self.pattern(inner, ty, binders))),
            PatKind::Bang(inner) => Pat::Bang(Box::new(self.pattern(inner, ty, binders))),
            PatKind::Literal(literal) => self.literal_pattern(literal, span, ty),
            PatKind::Con(name, parts) => self.constructed(name, parts.len(), ty, |infer, index, ty| {
                infer.pattern(&parts[index], ty, binders)
            }),
            PatKind::Chain(chain) => match self.resolve_chain(chain) {
                Ok(tree) => self.infix_pattern(&tree, ty, binders),
                Err(fault) => faulty(
                    fault,
                    chain.operands().map(|operand| self.blind_pattern(operand, fault, binders)).collect(),
                ),
            },
            PatKind::Tuple(parts) => {
                let Some(con) = self.tuple(parts.len(), span) else { return Pat::Any };
                let types = self.expect_data(span, ty, con.data, parts.len());
                Pat::Con(
                    con,
                    parts.iter().zip(types).map(|(part, ty)| self.pattern(part, ty, binders)).collect(),
                )
            }
            PatKind::List(parts) => {
                let (element, conversion) = self.written_list(span, ty, Conversion::ToList);
                let list = list_of(parts.iter().map(|part| self.pattern(part, element, binders)).collect());
                conversion.into_iter().fold(list, |list, function| Pat::View(function, Box::new(list)))
            }
            PatKind::Record(name, fields) => self.record_pattern(name, fields, ty, binders),
            PatKind::View(function, inner) => {
                let result = self.meta();
                let expected = self.store.function(ty, result);
                Pat::View(self.expr(function, expected), Box::new(self.pattern(inner, result, binders)))
            }
            PatKind::Typed(inner, written) => {
                let annotated = self.open_type(written);
                self.unify(span, ty, annotated);
                self.pattern(inner, annotated, binders)
            }
            PatKind::Unsupported(problem, names) => {
                let fault = self.defer_problem(problem);
                let bind = |name: &syntax::Ident| {
                    let ty = self.hidden_type(fault);
                    self.binder(&name.name, span, ty, binders, |_| Pat::Any)
                };
                faulty(fault, names.iter().map(bind).collect())
            }
        }
    }

    /// A type in which new variables stand for whatever fits. They stay in scope.
    pub(super) fn open_type(&mut self, written: &syntax::Type) -> Ty {
        let mut reader = self.reader();
        let read = reader.any_type(written);
        let (names, fresh) = (reader.names, reader.fresh);
        self.type_names = names;
        let unknowns = self.fresh_for(&fresh);
        self.type_vars.extend(unknowns);
        match read {
            Ok(ty) => self.import(&ty, &[]),
            Err(fault) => {
                self.reject(fault);
                self.meta()
            }
        }
    }

    fn binder(
        &mut self,
        name: &Name,
        span: Span,
        ty: Ty,
        binders: Binders,
        inner: impl FnOnce(&mut Self) -> Pat,
    ) -> Pat {
        let declared = match binders {
            Binders::Fresh => None,
            Binders::Declared(locals) => {
                locals.iter().copied().find(|&local| self.locals[local].name == *name)
            }
        };
        let var = match declared {
            Some(local) => {
                self.unify(span, self.locals[local].scheme.ty, ty);
                self.locals[local].var
            }
            None => self.bind(name, ty),
        };
        Pat::Bind(var, Box::new(inner(self)))
    }

    fn hidden_type(&mut self, fault: FaultId) -> Ty {
        let ty = self.meta();
        self.taint(ty, fault);
        ty
    }

    fn blind_pattern(&mut self, pattern: &syntax::Pat, fault: FaultId, binders: Binders) -> Pat {
        let ty = self.hidden_type(fault);
        self.pattern(pattern, ty, binders)
    }

    fn literal_pattern(&mut self, literal: &Literal, span: Span, ty: Ty) -> Pat {
        let (magnitude, is_negated) = unsigned(literal);
        let value = self.literal(&magnitude, is_negated, span, ty);
        let scalar = match (&value, literal) {
            (Expr::String(text), _) => return list_of(text.iter().map(|&code| character(code)).collect()),
            (Expr::Scalar(scalar), _) => {
                return Pat::Equals {
                    equality: Expr::Prim(Prim::Equal),
                    scalar: Some(scalar.clone()),
                    value,
                };
            }
            (_, Literal::Integer(value)) => Some(Scalar::Integer(value.clone())),
            _ => None,
        };
        let method = self.method("Eq", "==", ty, span);
        Pat::Equals { equality: self.placeholder(Patch::Equality(ty, method)), value, scalar }
    }

    fn infix_pattern(&mut self, tree: &Resolved<syntax::Pat>, ty: Ty, binders: Binders) -> Pat {
        match tree {
            Resolved::Operand(pattern) => self.pattern(pattern, ty, binders),
            Resolved::Negate(_, inner) => self.infix_pattern(inner, ty, binders),
            Resolved::Binary(left, operator, right) => self.deeper(
                operator.span,
                |_| Pat::Any,
                |infer| {
                    let part = |infer: &mut Self, index: usize, ty| {
                        infer.infix_pattern([left, right][index], ty, binders)
                    };
                    infer.constructed(&operator.name, 2, ty, part)
                },
            ),
        }
    }

    pub(super) fn constructor(&mut self, name: &QName) -> Result<Con, FaultId> {
        match self.state.resolve(self.scope, Namespace::Value, name) {
            Resolution::Known(Entity::Con(con)) => Ok(con),
            other => Err(self.unresolved(other, name)),
        }
    }

    /// The types of a constructor's fields, where what it builds has this type.
    pub(super) fn field_types(&mut self, con: Con, span: Span, ty: Ty) -> Vec<Ty> {
        let info = self.state.data(con.data);
        let arguments = self.expect_data(span, ty, con.data, info.ty.parameters.len());
        let bound: Vec<_> = info.ty.parameters.iter().copied().zip(arguments).collect();
        info.constructor(con).fields.iter().map(|field| self.import(&field.ty, &bound)).collect()
    }

    fn constructed(
        &mut self,
        name: &QName,
        arity: usize,
        ty: Ty,
        mut part: impl FnMut(&mut Self, usize, Ty) -> Pat,
    ) -> Pat {
        if let Some(synonym) = self.pattern_synonym(name).filter(|it| it.parameters.len() == arity) {
            return self.expand(&synonym, name, ty, part);
        }
        let con = match self.constructor(name) {
            Ok(con) => con,
            Err(fault) => {
                self.suspect(fault, ty);
                let blind = |index| {
                    let ty = self.hidden_type(fault);
                    part(self, index, ty)
                };
                return faulty(fault, (0..arity).map(blind).collect());
            }
        };
        let mut types = self.field_types(con, name.span, ty);
        let count = types.len();
        types.resize_with(arity, || self.meta());
        let parts = types.into_iter().enumerate().map(|(index, ty)| part(self, index, ty)).collect();
        if count != arity {
            self.type_error(
                name.span,
                format!("`{name}` has {count} fields, but this pattern gives it {arity}"),
            );
            return Pat::Any;
        }
        self.matching(con, parts)
    }

    /// A constructor that is not supported may be a GADT's, whose match would refine the types after it.
    fn suspect(&mut self, fault: FaultId, ty: Ty) {
        self.taint(ty, fault);
        if self.state[fault].kind == FaultKind::Unsupported {
            self.excuse = Some(self.state[fault].clone());
        }
    }

    fn matching(&mut self, con: Con, mut parts: Vec<Pat>) -> Pat {
        match parts.len() {
            1 if self.state.data(con.data).is_newtype => Pat::Newtype(con, Box::new(parts.remove(0))),
            _ => Pat::Con(con, parts),
        }
    }

    fn record_pattern(
        &mut self,
        name: &QName,
        fields: &Fields<syntax::Pat>,
        ty: Ty,
        binders: Binders,
    ) -> Pat {
        if let Some(synonym) = self.pattern_synonym(name).filter(|_| fields.named.is_empty()) {
            return self.expand(&synonym, name, ty, |_, _, _| Pat::Any);
        }
        let field = |infer: &mut Self, label: &QName, value: Option<&syntax::Pat>, ty| match value {
            Some(pattern) => infer.pattern(pattern, ty, binders),
            None => infer.binder(&label.name, label.span, ty, binders, |_| Pat::Any),
        };
        let con = match self.constructor(name) {
            Ok(con) => con,
            Err(fault) => {
                self.suspect(fault, ty);
                if fields.wildcard.is_some() {
                    self.unknown_binders = Some(fault);
                }
                let blind = |(label, value): &(QName, Option<syntax::Pat>)| {
                    let ty = self.hidden_type(fault);
                    field(self, label, value.as_ref(), ty)
                };
                return faulty(fault, fields.named.iter().map(blind).collect());
            }
        };
        let (types, labels) = (self.field_types(con, name.span, ty), self.labels(con));
        let mut parts: Vec<Option<Pat>> = vec![None; types.len()];
        for (label, value) in &fields.named {
            if let Some(index) = self.position_of(label, name, &labels) {
                parts[index] = Some(field(self, label, value.as_ref(), types[index]));
            }
        }
        let complete = |(index, part): (usize, Option<Pat>)| match (part, fields.wildcard, labels.get(index))
        {
            (Some(part), ..) => part,
            (None, Some(span), Some(label)) => self.binder(label, span, types[index], binders, |_| Pat::Any),
            _ => Pat::Any,
        };
        let parts = parts.into_iter().enumerate().map(complete).collect();
        self.matching(con, parts)
    }

    pub(super) fn tuple(&mut self, width: usize, span: Span) -> Option<Con> {
        if width > DataId::WIDEST_TUPLE {
            self.type_error(span, format!("a tuple can have at most {} parts", DataId::WIDEST_TUPLE));
            return None;
        }
        Some(Con::tuple(width))
    }
}

/// A pattern that raises the fault when tried, but still binds the variables of its parts.
fn faulty(fault: FaultId, parts: Vec<Pat>) -> Pat {
    Pat::View(Expr::Fault(fault), Box::new(list_of(parts)))
}
