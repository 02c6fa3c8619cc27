//! Resolves the names, types and shapes of `USE` and `FORBID` lines.

use super::Infer;
use super::application::Part;
use crate::lang::{Con, DataId, GlobalId, Hole, Scalar, Scheme, Term, Type};
use crate::library::Namespace;
use crate::syntax::{self, ExprKind, Literal, QName, Resolved, Span};
use crate::typing::answers::{Fault, FaultKind};
use crate::typing::scope::{Entity, Resolution};

impl Infer<'_> {
    fn hinted(&mut self, name: &QName) -> Result<Entity, Fault> {
        match self.state.resolve(self.scope, Namespace::Value, name) {
            Resolution::Known(entity) => Ok(entity),
            other => Err(other.into_fault().unwrap_or_else(|| self.shapeless(name.span))),
        }
    }

    pub fn used(
        mut self,
        name: &QName,
        ty: Option<&syntax::Type>,
    ) -> Result<Option<(GlobalId, Option<Scheme>)>, Fault> {
        let Entity::Value(global) = self.hinted(name)? else { return Ok(None) };
        let Some(written) = ty else { return Ok(Some((global, None))) };
        let special = self.reader().signature(written)?.scheme;
        let expected = self.skolemize(&special).ty;
        self.level += 1;
        let (_, general, _) =
            self.use_global(global, name.span).map_err(|fault| self.state[fault].clone())?;
        if self.store.unify(expected, general).is_err() {
            let scheme = self.state.signature(global).scheme.clone();
            let general = scheme.map(|scheme| self.state.show_scheme(&scheme)).unwrap_or_default();
            let message = format!("this is no special case of `{name} :: {general}`");
            return Err(self.state.fault_at(self.scope, written.span, FaultKind::Type, message));
        }
        Ok(Some((global, Some(special))))
    }

    pub fn forbidden(mut self, shape: &syntax::Expr, hole: &Hole) -> Result<Term, Fault> {
        self.shape(Part::Expr(shape), hole)
    }

    fn shapeless(&self, span: Span) -> Fault {
        let message = "a `FORBID` shape can hold only names, calls, literals, lists, tuples and `_`";
        self.state.fault_at(self.scope, span, FaultKind::Unsupported, message)
    }

    fn shape(&mut self, part: Part, hole: &Hole) -> Result<Term, Fault> {
        let (head, arguments) = self.spine(part);
        let head = match head {
            Part::Operator(operator) => self.name_shape(&operator.name, hole)?,
            Part::Expr(expr) => self.atom_shape(expr, hole)?,
            Part::Tree(Resolved::Negate(minus, inner)) => match self.shape(Part::Tree(inner), hole)? {
                Term::Scalar(Scalar::Integer(value), ty) => Term::Scalar(Scalar::Integer(-value), ty),
                operand => {
                    let negate =
                        self.state.embedded_global("negate").ok_or_else(|| self.shapeless(*minus))?;
                    Term::Global(negate).app(vec![operand])
                }
            },
            Part::Tree(_) => return Err(self.shapeless(head.span())),
        };
        Ok(head
            .app(arguments.into_iter().map(|argument| self.shape(argument, hole)).collect::<Result<_, _>>()?))
    }

    fn name_shape(&mut self, name: &QName, hole: &Hole) -> Result<Term, Fault> {
        if let Some(local) =
            hole.locals.iter().find(|local| name.qualifier.is_none() && local.name == name.name)
        {
            return Ok(Term::Local(local.var));
        }
        match self.hinted(name) {
            Ok(Entity::Value(global)) => Ok(Term::Global(global)),
            Ok(Entity::Con(con)) => Ok(Term::Con(con)),
            _ if name.name.starts_with('_') => Ok(Term::Wildcard),
            other => Err(other.err().unwrap_or_else(|| self.shapeless(name.span))),
        }
    }

    fn atom_shape(&mut self, expr: &syntax::Expr, hole: &Hole) -> Result<Term, Fault> {
        let mut each = |parts: &[syntax::Expr]| -> Result<Vec<Term>, Fault> {
            parts.iter().map(|part| self.shape(Part::Expr(part), hole)).collect()
        };
        let scalar = |scalar, data| Ok(Term::Scalar(scalar, Type::Con(data)));
        match &expr.kind {
            ExprKind::Hole => Ok(Term::Wildcard),
            ExprKind::Tuple(parts) if parts.len() <= DataId::WIDEST_TUPLE => {
                Ok(Term::Con(Con::tuple(parts.len())).app(each(parts)?))
            }
            ExprKind::List(parts) => {
                let cons = |rest, first| Term::Con(Con::CONS).app(vec![first, rest]);
                Ok(each(parts)?.into_iter().rev().fold(Term::Con(Con::NIL), cons))
            }
            ExprKind::Var(name) | ExprKind::Con(name) => self.name_shape(name, hole),
            ExprKind::Chain(chain) => {
                let tree = self.resolve_chain(chain).map_err(|fault| self.state[fault].clone())?;
                self.shape(Part::Tree(&tree), hole)
            }
            ExprKind::Literal(Literal::Integer(value)) => scalar(Scalar::Integer(value.clone()), DataId::INT),
            ExprKind::Literal(Literal::Fractional { nearest, .. }) => {
                scalar(Scalar::Double(*nearest), DataId::DOUBLE)
            }
            ExprKind::Literal(Literal::Char(code)) => scalar(Scalar::Char(*code), DataId::CHAR),
            ExprKind::Literal(Literal::String(text)) => {
                Ok(Term::String(text.clone(), Type::list(Type::Con(DataId::CHAR))))
            }
            _ => Err(self.shapeless(expr.span)),
        }
    }
}
