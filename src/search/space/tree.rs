//! Terms as the search builds them, and their code.

use std::sync::Arc;

use la_arena::RawIdx;
use smallvec::SmallVec;

use super::{Head, ProductionId, Space};
use crate::eval::{CodeHole, CodeId, Codes, Op, Val};
use crate::lang::{DataId, Ty, Tys, VarId};

/// A term of a bank.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) struct EntryId {
    pub bank: RawIdx,
    pub index: u32,
}

/// What is known of a tree beside what it says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::search) enum Note {
    /// Its bank may know other ways to write it.
    Banked(EntryId),
    /// It solves this goal, which may have other solutions.
    Solved(RawIdx),
    /// It compares one variable with literals in turn, and is written with literal patterns.
    Table,
}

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
    /// A term, then a body in which the next level stands for it. It too is written out in place.
    Stage(Trees),
    /// An arm that is left out, or a derived variable that nothing uses.
    Missing,
    Hole(CodeHole),
    Noted(Note, Arc<Tree>),
}

impl Tree {
    pub fn children(&self) -> &[Arc<Tree>] {
        match self {
            Tree::Apply(_, all)
            | Tree::Invoke(_, all)
            | Tree::Case(_, all)
            | Tree::With(all)
            | Tree::Stage(all) => all,
            Tree::Lambda(_, only) | Tree::Noted(_, only) => std::slice::from_ref(only),
            Tree::Slot(_) | Tree::Literal(..) | Tree::Missing | Tree::Hole(_) => &[],
        }
    }

    pub fn with_children(&self, children: impl IntoIterator<Item = Arc<Tree>>) -> Arc<Tree> {
        let mut copy = self.clone();
        let places = match &mut copy {
            Tree::Apply(_, all)
            | Tree::Invoke(_, all)
            | Tree::Case(_, all)
            | Tree::With(all)
            | Tree::Stage(all) => &mut all[..],
            Tree::Lambda(_, only) | Tree::Noted(_, only) => std::slice::from_mut(only),
            Tree::Slot(_) | Tree::Literal(..) | Tree::Missing | Tree::Hole(_) => &mut [],
        };
        places.iter_mut().zip(children).for_each(|(place, child)| *place = child);
        Arc::new(copy)
    }

    pub fn with_child(&self, index: usize, new: Arc<Tree>) -> Arc<Tree> {
        let children = self.children().iter().enumerate();
        self.with_children(children.map(|(at, child)| if at == index { &new } else { child }).cloned())
    }

    /// Without its notes.
    pub fn bare(&self) -> &Tree {
        match self {
            Tree::Noted(_, inner) => inner.bare(),
            tree => tree,
        }
    }

    /// The body, with these derived variables around it if there are any.
    pub fn with(mut derived: Trees, body: Arc<Tree>) -> Arc<Tree> {
        if derived.is_empty() {
            return body;
        }
        derived.push(body);
        Arc::new(Tree::With(derived))
    }

    pub fn lacks_arm(&self) -> bool {
        let is_left_out = |arm: &Arc<Tree>| match arm.bare() {
            Tree::With(parts) => parts.last().is_some_and(|body| *body.bare() == Tree::Missing),
            arm => *arm == Tree::Missing,
        };
        self.any(&|part| matches!(part, Tree::Case(_, parts) if parts.iter().any(is_left_out)))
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
    /// Fills each hole of the problem with its tree, for the examples to run.
    pub fn load(&mut self, trees: &[Arc<Tree>]) {
        for (index, tree) in trees.iter().enumerate() {
            let (hole, scope) = (self.grammars[index].hole, self.grammars[index].scope);
            let code = self.emit(tree, Frame::whole(self.scope(scope).slots.len()));
            self.machine.code.fill(hole, Some(code));
        }
    }

    pub fn emit(&mut self, tree: &Tree, frame: Frame) -> CodeId {
        self.overhead += 1;
        let op = match tree {
            Tree::Slot(level) => Op::Var(frame.index(*level)),
            Tree::Literal(value, _) => Op::Const(*value),
            Tree::Missing => Op::Const(Val::BOTTOM),
            Tree::Hole(hole) => Op::Hole(*hole),
            Tree::Noted(_, inner) => return self.emit(inner, frame),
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
            Tree::Stage(parts) => {
                let (stage, body) = (self.emit(&parts[0], frame), self.emit(&parts[1], frame.extended(1)));
                let function = self.machine.code.emit(Op::Lambda(1, body));
                return self.machine.code.app(function, &[stage]);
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
        let callee = match &self.productions[production].head {
            Head::Con(con) => return self.machine.code.con(*con, arguments),
            Head::Literal(value) => return self.machine.code.emit(Op::Const(*value)),
            Head::Slot(level, dicts) if dicts.is_empty() => {
                let function = self.machine.code.emit(Op::Var(frame.index(*level)));
                return self.machine.code.app(function, arguments);
            }
            head => head.expression(),
        };
        let present =
            (0..frame.depth.min(u128::BITS as usize)).filter(|level| frame.present >> level & 1 == 1);
        let variables: SmallVec<[VarId; 16]> = present.map(|level| VarId(level as u32)).collect();
        let function = self.machine.compile(&callee, &variables);
        self.machine.code.app(function, arguments)
    }
}
