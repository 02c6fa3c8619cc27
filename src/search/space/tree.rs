//! Terms as the search builds them, and their code.

use std::sync::Arc;

use smallvec::SmallVec;

use super::{Head, ProductionId, Space};
use crate::eval::{CodeId, Codes, Op, Site, Val};
use crate::lang::{DataId, Ty, Tys, VarId};
use crate::search::weights::Cost;

/// A term of a bank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) struct EntryId {
    pub bank: u32,
    pub index: u32,
}

/// A hole whose examples are known exactly, so that it is solved apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) struct GoalId(pub u32);

pub(in crate::search) type Trees = SmallVec<[Arc<Tree>; 3]>;

/// Binders take the next levels of the scope, in order.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::search) enum Tree {
    Slot(usize),
    Literal(Val, Ty),
    Apply(ProductionId, Trees),
    /// A function that is a variable, applied.
    Invoke(usize, Trees),
    Lambda(Tys, Arc<Tree>),
    /// The type of the scrutinee, then the scrutinee and an arm for each constructor.
    Case(Ty, Trees),
    /// Derived variables, then the body. They are written out in place when the term is handed over.
    With(Trees),
    /// An arm that is left out.
    Missing,
    Hole(Site),
    /// A term that a bank may know other ways to write.
    Banked(EntryId, Arc<Tree>),
    /// A solution of a goal, which may have others, and its cost.
    Solved(GoalId, Cost, Arc<Tree>),
}

impl Tree {
    pub fn children(&self) -> &[Arc<Tree>] {
        match self {
            Tree::Apply(_, all) | Tree::Invoke(_, all) | Tree::Case(_, all) | Tree::With(all) => all,
            Tree::Lambda(_, only) | Tree::Banked(_, only) | Tree::Solved(_, _, only) => {
                std::slice::from_ref(only)
            }
            Tree::Slot(_) | Tree::Literal(..) | Tree::Missing | Tree::Hole(_) => &[],
        }
    }

    pub fn with_children(&self, children: impl IntoIterator<Item = Arc<Tree>>) -> Arc<Tree> {
        let mut copy = self.clone();
        let places = match &mut copy {
            Tree::Apply(_, all) | Tree::Invoke(_, all) | Tree::Case(_, all) | Tree::With(all) => &mut all[..],
            Tree::Lambda(_, only) | Tree::Banked(_, only) | Tree::Solved(_, _, only) => {
                std::slice::from_mut(only)
            }
            Tree::Slot(_) | Tree::Literal(..) | Tree::Missing | Tree::Hole(_) => &mut [],
        };
        places.iter_mut().zip(children).for_each(|(place, child)| *place = child);
        Arc::new(copy)
    }

    pub fn any(&self, wanted: &impl Fn(&Tree) -> bool) -> bool {
        wanted(self) || self.children().iter().any(|child| child.any(wanted))
    }
}

/// Which levels of a scope an environment holds. A closure leaves out those that it does not use.
#[derive(Clone, Copy)]
pub(in crate::search) struct Frame {
    pub depth: usize,
    pub present: u128,
}

impl Frame {
    pub fn whole(depth: usize) -> Frame {
        Frame { depth: 0, present: 0 }.extended(depth)
    }

    pub fn extended(self, count: usize) -> Frame {
        let below = |depth: usize| 1u128.checked_shl(depth as u32).map_or(u128::MAX, |bit| bit - 1);
        let depth = self.depth + count;
        Frame { depth, present: self.present | below(depth) & !below(self.depth) }
    }

    fn index(self, level: usize) -> u32 {
        self.present.checked_shr(level as u32 + 1).map_or(0, u128::count_ones)
    }
}

impl Space<'_> {
    pub fn emit(&mut self, tree: &Tree, frame: Frame) -> CodeId {
        self.overhead += 2;
        let op = match tree {
            Tree::Slot(level) => Op::Var(frame.index(*level)),
            Tree::Literal(value, _) => Op::Const(*value),
            Tree::Missing => Op::Const(Val::BOTTOM),
            Tree::Hole(site) => Op::Hole(*site),
            Tree::Banked(_, inner) | Tree::Solved(_, _, inner) => return self.emit(inner, frame),
            Tree::Lambda(parameters, body) => {
                Op::Lambda(parameters.len() as u32, self.emit(body, frame.extended(parameters.len())))
            }
            Tree::Apply(production, arguments) => {
                let arguments = self.emit_all(arguments, frame);
                return self.emit_application(*production, &arguments, frame);
            }
            Tree::Invoke(level, arguments) => {
                let (function, arguments) =
                    (self.emit(&Tree::Slot(*level), frame), self.emit_all(arguments, frame));
                return self.machine.code.app(function, &arguments);
            }
            Tree::With(parts) => {
                let mut bound = self.emit_all(parts, frame.extended(parts.len() - 1));
                let body = bound.remove(parts.len() - 1);
                Op::Let(self.machine.code.operands(&bound), body)
            }
            Tree::Case(ty, parts) => {
                let scrutinee = self.emit(&parts[0], frame);
                let layout = self.types.layout(*ty);
                let arms = parts[1..].iter().zip(&layout.constructors);
                let arms: SmallVec<[Option<CodeId>; 4]> =
                    arms.map(|(arm, fields)| Some(self.emit(arm, frame.extended(fields.len())))).collect();
                let default = self.machine.no_match();
                return self.machine.code.case(
                    scrutinee,
                    self.types.data_id(*ty).unwrap_or(DataId::UNIT),
                    &arms,
                    default,
                );
            }
        };
        self.machine.code.emit(op)
    }

    fn emit_all(&mut self, trees: &[Arc<Tree>], frame: Frame) -> Codes {
        trees.iter().map(|tree| self.emit(tree, frame)).collect()
    }

    fn emit_application(&mut self, production: ProductionId, arguments: &[CodeId], frame: Frame) -> CodeId {
        if let Some(function) = self.closed_function(production) {
            return self.machine.code.call(function, arguments);
        }
        let callee = match &self.productions[production.0 as usize].head {
            Head::Con(con) => return self.machine.code.con(*con, arguments),
            Head::Literal(value) => return self.machine.code.emit(Op::Const(*value)),
            Head::Slot(level, dicts) if dicts.is_empty() => {
                let function = self.machine.code.emit(Op::Var(frame.index(*level)));
                return self.machine.code.app(function, arguments);
            }
            head => head.expression(),
        };
        let present = (0..frame.depth.min(128)).filter(|level| frame.present >> level & 1 == 1);
        let variables: SmallVec<[VarId; 16]> = present.map(|level| VarId(level as u32)).collect();
        let function = self.machine.compile(&callee, &variables);
        self.machine.code.app(function, arguments)
    }
}
