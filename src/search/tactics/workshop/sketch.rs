//! A sketch: the hole fillings so far (the paper's figure 4), and the holes that are still open.

use std::sync::Arc;

use smallvec::SmallVec;

use super::effort::{Effort, Turn};
use super::{GoalId, Workshop};
use crate::eval::{CodeHole, CodeId};
use crate::lang::Ty;
use crate::search::prior::{Cost, Sign, Signs};
use crate::search::space::{EntryId, Frame, ScopeId, Tree};

/// Whose constraints a sketch must meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::search::tactics) enum Owner {
    /// The examples that give an exact value.
    Equations,
    /// Those, and the examples that only state something about a value.
    AllExamples,
    Goal(GoalId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::search::tactics) enum Position {
    /// The whole of a filling or of a lambda's body.
    Body,
    Arm,
    /// A `case` is never put here, since it could stand around the call instead.
    Argument,
    /// A structure that a higher-order function walks. Not a variable: that is a sketch of its own.
    Data,
    /// An argument of a call that is of use only if a higher-order function fills it: banks have the rest.
    Guessed,
}

impl Position {
    pub fn is_argument(self) -> bool {
        !matches!(self, Position::Body | Position::Arm)
    }
}

#[derive(Clone, Debug)]
pub(in crate::search::tactics) struct Hole {
    pub id: CodeHole,
    pub scope: ScopeId,
    pub ty: Ty,
    pub position: Position,
    pub accepts_endless: bool,
    /// The conditions that have been tested on the way here.
    pub tested: SmallVec<[EntryId; 2]>,
}

impl Hole {
    pub fn tree(&self) -> Arc<Tree> {
        Arc::new(Tree::Hole(self.id))
    }
}

pub(super) struct Fill {
    pub hole: CodeHole,
    tree: Arc<Tree>,
    pub code: CodeId,
    pub turn: Turn,
    earlier: Option<Arc<Fill>>,
}

#[derive(Clone)]
pub(in crate::search::tactics) struct Sketch {
    pub owner: Owner,
    fills: Option<Arc<Fill>>,
    pub open: Vec<Hole>,
    /// Of what has been filled in.
    pub cost: Cost,
    pub effort: Effort,
    /// It is, or is a part of, a sketch with explicit recursion.
    pub recursive: bool,
}

/// What one step puts in a hole.
pub(in crate::search::tactics) struct Refinement {
    pub tree: Arc<Tree>,
    pub holes: Vec<Hole>,
    pub cost: Cost,
}

impl Refinement {
    pub fn closed(tree: Arc<Tree>, cost: Cost) -> Refinement {
        Refinement { tree, holes: Vec::new(), cost }
    }
}

impl Sketch {
    pub(super) fn new(owner: Owner, open: Vec<Hole>, effort: Effort) -> Sketch {
        Sketch { owner, fills: None, open, cost: 0, effort, recursive: false }
    }

    pub(super) fn fills(&self) -> impl Iterator<Item = &Fill> {
        std::iter::successors(self.fills.as_deref(), |fill| fill.earlier.as_deref())
    }

    pub fn is_unrefined(&self) -> bool {
        self.fills.is_none()
    }

    /// Whether the hole came with the latest refinement.
    pub fn is_fresh(&self, hole: &Hole) -> bool {
        self.fills.as_ref().is_some_and(|fill| fill.tree.any(&|part| *part == Tree::Hole(hole.id)))
    }

    /// The tree in a hole, with `parts` for the holes that are still open.
    pub(super) fn assemble(&self, hole: CodeHole, parts: &[(CodeHole, Arc<Tree>)]) -> Arc<Tree> {
        let part = parts.iter().find(|part| part.0 == hole).map(|part| part.1.clone());
        let filled =
            || self.fills().find(|fill| fill.hole == hole).map(|fill| self.complete(&fill.tree, parts));
        part.or_else(filled).unwrap_or_else(|| Arc::new(Tree::Missing))
    }

    fn complete(&self, tree: &Arc<Tree>, parts: &[(CodeHole, Arc<Tree>)]) -> Arc<Tree> {
        match &**tree {
            Tree::Hole(hole) => self.assemble(*hole, parts),
            Tree::Noted(..) | Tree::Slot(_) | Tree::Literal(..) => tree.clone(),
            _ => tree.with_children(tree.children().iter().map(|child| self.complete(child, parts))),
        }
    }
}

impl Workshop<'_> {
    pub(in crate::search::tactics) fn hole(&mut self, scope: ScopeId, ty: Ty, position: Position) -> Hole {
        let id = self.space.new_hole(scope);
        Hole { id, scope, ty, position, accepts_endless: false, tested: SmallVec::new() }
    }

    /// The new holes come first.
    pub(super) fn extend(&mut self, sketch: &Sketch, hole: &Hole, refinement: Refinement) -> Sketch {
        let depth = self.space.scope(hole.scope).slots.len();
        let code = self.space.emit(&refinement.tree, Frame::whole(depth));
        let fill = Fill {
            hole: hole.id,
            tree: refinement.tree,
            code,
            turn: self.turn,
            earlier: sketch.fills.clone(),
        };
        let mut open = refinement.holes;
        open.extend(sketch.open.iter().filter(|other| other.id != hole.id).cloned());
        let recursive = sketch.recursive || open.iter().any(|hole| self.space.scope(hole.scope).recursive);
        let cost = sketch.cost + refinement.cost;
        Sketch {
            owner: sketch.owner,
            fills: Some(Arc::new(fill)),
            open,
            cost,
            effort: self.turn.effort,
            recursive,
        }
    }

    /// Adds to a new sketch's effort what is known only now that it has been made.
    pub(super) fn weigh(&mut self, child: &mut Sketch, parent: &Sketch, signs: Signs) {
        let signs = signs.with(Sign::Made, 1.0).with(Sign::MadeCost, (child.cost - parent.cost) as f32);
        child.effort = self.efforts.add(child.effort, self.turn.tactic, signs);
    }
}
