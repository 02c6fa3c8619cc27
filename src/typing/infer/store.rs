//! Types with unknowns, and their unification.
//!
//! An unknown has the level of the outermost binding that can see it, which decides where it is generalised.

use crate::lang::{DataId, Name, Type, TypeVar};
use crate::typing::state::MAX_TYPE_SIZE;

/// The most work on types that one declaration may take.
pub(super) const MAX_STEPS: usize = 20_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::typing) struct Ty(u32);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Node {
    Meta {
        level: u32,
    },
    Link(Ty),
    /// With its position in `Store::rigids`.
    Rigid(u32),
    Con(DataId),
    /// A type that can't be read. As it may be a synonym, it agrees with everything.
    Opaque(DataId),
    App(Ty, Ty),
}

struct Rigid {
    var: TypeVar,
    name: Name,
    level: u32,
}

pub(super) enum Clash {
    Different,
    Infinite,
    Escapes(Name),
}

#[derive(Default)]
pub(super) struct Store {
    nodes: Vec<Node>,
    rigids: Vec<Rigid>,
    has_opaque: bool,
    /// Types that were taken to agree with an opaque one, whose unknowns may therefore not be guessed.
    pub tainted: Vec<(Ty, DataId)>,
    pub steps: usize,
}

impl Store {
    pub fn add(&mut self, node: Node) -> Ty {
        self.has_opaque |= matches!(node, Node::Opaque(_));
        self.nodes.push(node);
        Ty(self.nodes.len() as u32 - 1)
    }

    pub fn set(&mut self, meta: Ty, node: Node) {
        self.nodes[meta.0 as usize] = node;
    }

    pub fn rigid(&mut self, var: TypeVar, name: Name, level: u32) -> Node {
        self.rigids.push(Rigid { var, name, level });
        Node::Rigid(self.rigids.len() as u32 - 1)
    }

    pub fn data(&mut self, data: DataId, arguments: &[Ty]) -> Ty {
        let head = self.add(Node::Con(data));
        arguments.iter().fold(head, |head, &argument| self.add(Node::App(head, argument)))
    }

    pub fn function(&mut self, from: Ty, to: Ty) -> Ty {
        self.data(DataId::ARROW, &[from, to])
    }

    /// Once this is so, all questions get trivial answers, and the declaration is refused.
    pub fn is_exhausted(&self) -> bool {
        self.steps > MAX_STEPS
    }

    pub fn step(&mut self) -> bool {
        self.steps += 1;
        !self.is_exhausted()
    }

    pub fn resolve(&mut self, start: Ty) -> (Ty, Node) {
        let mut ty = start;
        while let Node::Link(next) = self.nodes[ty.0 as usize] {
            ty = next;
        }
        let mut passed = start;
        while let Node::Link(next) = self.nodes[passed.0 as usize] {
            self.set(passed, Node::Link(ty));
            passed = next;
        }
        (ty, self.nodes[ty.0 as usize])
    }

    pub fn head(&mut self, mut ty: Ty) -> Node {
        loop {
            match self.resolve(ty).1 {
                Node::App(function, _) => ty = function,
                node => return node,
            }
        }
    }

    pub fn as_function(&mut self, ty: Ty) -> Option<(Ty, Ty)> {
        let Node::App(partial, to) = self.resolve(ty).1 else { return None };
        let Node::App(arrow, from) = self.resolve(partial).1 else { return None };
        (self.resolve(arrow).1 == Node::Con(DataId::ARROW)).then_some((from, to))
    }

    pub fn as_list(&mut self, ty: Ty) -> Option<Ty> {
        let Node::App(list, element) = self.resolve(ty).1 else { return None };
        (self.resolve(list).1 == Node::Con(DataId::LIST)).then_some(element)
    }

    pub fn unify(&mut self, left: Ty, right: Ty) -> Result<(), Clash> {
        let ((left, left_node), (right, right_node)) = (self.resolve(left), self.resolve(right));
        if left == right || !self.step() {
            return Ok(());
        }
        match (left_node, right_node) {
            (Node::Meta { level }, _) => self.bind(left, level, right),
            (_, Node::Meta { level }) => self.bind(right, level, left),
            _ if left_node == right_node => Ok(()),
            _ if self.has_opaque && (self.excuses(left, right) || self.excuses(right, left)) => Ok(()),
            (Node::App(f, x), Node::App(g, y)) => self.unify(f, g).and_then(|()| self.unify(x, y)),
            _ => Err(Clash::Different),
        }
    }

    /// Whether the first type is opaque, and can't be compared part by part with the other.
    fn excuses(&mut self, opaque: Ty, other: Ty) -> bool {
        let Node::Opaque(data) = self.head(opaque) else { return false };
        let are_applied =
            matches!((self.resolve(opaque).1, self.resolve(other).1), (Node::App(..), Node::App(..)));
        let head = self.head(other);
        if are_applied && (head == Node::Opaque(data) || matches!(head, Node::Meta { .. })) {
            return false;
        }
        self.tainted.extend([(opaque, data), (other, data)]);
        true
    }

    fn bind(&mut self, meta: Ty, level: u32, ty: Ty) -> Result<(), Clash> {
        self.admit(meta, level, ty)?;
        self.set(meta, Node::Link(ty));
        Ok(())
    }

    fn admit(&mut self, meta: Ty, level: u32, ty: Ty) -> Result<(), Clash> {
        if !self.step() {
            return Err(Clash::Infinite);
        }
        match self.resolve(ty) {
            (ty, _) if ty == meta => return Err(Clash::Infinite),
            (ty, Node::Meta { level: inner }) if inner > level => self.set(ty, Node::Meta { level }),
            (_, Node::Rigid(rigid)) if self.rigids[rigid as usize].level > level => {
                return Err(Clash::Escapes(self.rigids[rigid as usize].name.clone()));
            }
            (_, Node::App(function, argument)) => {
                self.admit(meta, level, function)?;
                self.admit(meta, level, argument)?;
            }
            _ => {}
        }
        Ok(())
    }

    pub fn equal(&mut self, left: Ty, right: Ty) -> bool {
        match (self.resolve(left), self.resolve(right)) {
            ((left, _), (right, _)) if left == right => true,
            ((_, Node::App(f, x)), (_, Node::App(g, y))) => {
                self.step() && self.equal(f, g) && self.equal(x, y)
            }
            ((_, left), (_, right)) => left == right && !matches!(left, Node::Meta { .. }),
        }
    }

    /// Calls `visit` on each variable and constructor of a type, and returns how many there are.
    pub fn leaves(&mut self, ty: Ty, visit: &mut impl FnMut(Ty, Node)) -> usize {
        match self.resolve(ty) {
            _ if !self.step() => 0,
            (_, Node::App(function, argument)) => self.leaves(function, visit) + self.leaves(argument, visit),
            (ty, node) => {
                visit(ty, node);
                1
            }
        }
    }

    /// The unknowns of a type whose level is at least this, with repeats.
    pub fn metas(&mut self, ty: Ty, least: u32) -> Vec<Ty> {
        let mut found = Vec::new();
        self.leaves(ty, &mut |ty, node| {
            found.extend(matches!(node, Node::Meta { level } if level >= least).then_some(ty))
        });
        found
    }

    pub fn has_rigid_from(&mut self, ty: Ty, least: u32) -> bool {
        let mut found = Vec::new();
        self.leaves(ty, &mut |_, node| {
            found.extend(if let Node::Rigid(rigid) = node { Some(rigid) } else { None })
        });
        found.into_iter().any(|rigid| self.rigids[rigid as usize].level >= least)
    }

    pub fn lower(&mut self, ty: Ty, level: u32) {
        self.metas(ty, level + 1).into_iter().for_each(|meta| self.set(meta, Node::Meta { level }));
    }

    pub fn check_size(&mut self, ty: Ty) {
        if 2 * self.leaves(ty, &mut |_, _| {}) > MAX_TYPE_SIZE {
            self.steps = MAX_STEPS + 1;
        }
    }

    pub fn substitute(&mut self, ty: Ty, bound: &[(Ty, Ty)]) -> Ty {
        match self.resolve(ty) {
            (ty, Node::App(function, argument)) if self.step() => {
                let parts = (self.substitute(function, bound), self.substitute(argument, bound));
                if parts == (function, argument) { ty } else { self.add(Node::App(parts.0, parts.1)) }
            }
            (ty, Node::Rigid(_)) => bound.iter().find(|(var, _)| *var == ty).map_or(ty, |(_, image)| *image),
            (ty, _) => ty,
        }
    }

    /// The finished type, with `()` for what is still unknown.
    pub fn export(&mut self, ty: Ty) -> Type {
        self.export_with(ty, &mut |_| Type::Con(DataId::UNIT))
    }

    pub fn export_with(&mut self, ty: Ty, unknown: &mut impl FnMut(Ty) -> Type) -> Type {
        self.check_size(ty);
        if self.is_exhausted() { Type::Con(DataId::UNIT) } else { self.copy_out(ty, unknown) }
    }

    fn copy_out(&mut self, ty: Ty, unknown: &mut impl FnMut(Ty) -> Type) -> Type {
        match self.resolve(ty) {
            (_, Node::App(function, argument)) => {
                self.copy_out(function, unknown).app(self.copy_out(argument, unknown))
            }
            (_, Node::Con(data) | Node::Opaque(data)) => Type::Con(data),
            (_, Node::Rigid(rigid)) => {
                let Rigid { var, name, .. } = &self.rigids[rigid as usize];
                Type::Var(*var, name.clone())
            }
            (meta, _) => unknown(meta),
        }
    }
}
