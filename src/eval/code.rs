//! The machine's instructions: core terms with variables as positions and known instances resolved.

use rustc_hash::FxHashMap;

use super::node::{Val, pack};
use super::store::Vals;
use crate::lang::{Con, DataId, FaultId, GlobalId, HoleId, InstanceId, Prim};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CodeId(pub(super) u32);

/// A global at particular dictionaries, or a piece of synthesized code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FunctionId(pub(super) u32);

/// A place in the code that can be filled and emptied again: a hole of the source or of a sketch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct CodeHole(pub u32);

/// A run of `Code::operands`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Operands {
    pub(super) start: u32,
    pub(super) count: u32,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Op {
    /// Counted from the innermost binder.
    Var(u32),
    /// The same, at a price in steps, since the clock is read only once in so many.
    FarVar(u32),
    Const(Val),
    Call(FunctionId, Operands),
    App(CodeId, Operands),
    /// The packed constructor, with all of its fields.
    Con(u32, Operands),
    Lambda(u32, CodeId),
    Let(Operands, CodeId),
    /// The scrutinee, and the index of its `Branches`.
    Case(CodeId, u32),
    Seq(CodeId, CodeId),
    /// Drops this many variables and goes on elsewhere.
    Jump(u32, CodeId),
    Unary(Prim, CodeId),
    Binary(Prim, CodeId, CodeId),
    Raise(CodeId),
    Fault(FaultId),
    /// A global whose dictionaries are known only at run time.
    Specialise(GlobalId, Operands),
    Instance(InstanceId, Operands),
    Super(CodeId, u32),
    /// Goes on in a new environment of just these values.
    Rebind(Operands, CodeId),
    Hole(CodeHole),
}

/// The arms of a case, by tag. An arm that is `None` falls to the default, which binds no fields.
#[derive(Clone, Copy)]
pub(super) struct Branches {
    pub data: DataId,
    pub start: u32,
    pub count: u32,
    pub default: CodeId,
}

#[derive(Clone, Copy)]
pub(super) struct Function {
    pub arity: u32,
    /// `None` until the function is first called.
    pub body: Option<CodeId>,
    /// The primitive that this is another name for.
    pub prim: Option<Prim>,
}

/// What unevaluation must know of a hole's environment. Bit 0 is the outermost variable.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct HoleScope {
    pub depth: u32,
    /// The variables that a filling may use.
    pub visible: u64,
    /// The visible variables that settle all of the others.
    pub decisive: u64,
    /// The variables that are never worth evaluating, and so never known.
    pub opaque: u64,
}

#[derive(Clone, Default)]
pub(crate) struct Code {
    pub(super) ops: Vec<Op>,
    pub(super) operands: Vec<CodeId>,
    pub(super) branches: Vec<Branches>,
    pub(super) arms: Vec<Option<CodeId>>,
    pub(super) functions: Vec<Function>,
    pub(super) sources: Vec<Option<(GlobalId, Vals)>>,
    pub(super) specialisations: FxHashMap<(GlobalId, Vals), FunctionId>,
    pub(super) fillings: Vec<Option<CodeId>>,
    pub(super) scopes: Vec<HoleScope>,
    source_holes: Vec<(HoleId, CodeHole)>,
    /// How often code has been made that must outlive any `release`.
    kept: usize,
}

/// The extent of the code at some moment.
#[derive(Clone, Copy)]
pub(crate) struct CodeMark([usize; 4], usize);

impl Code {
    /// With room for a short search.
    pub(super) fn new() -> Code {
        Code {
            ops: Vec::with_capacity(256),
            operands: Vec::with_capacity(256),
            branches: Vec::with_capacity(16),
            arms: Vec::with_capacity(32),
            functions: Vec::with_capacity(32),
            sources: Vec::with_capacity(32),
            specialisations: FxHashMap::with_capacity_and_hasher(28, Default::default()),
            fillings: Vec::with_capacity(32),
            scopes: Vec::with_capacity(32),
            ..Code::default()
        }
    }

    pub fn bytes(&self) -> usize {
        self.ops.capacity() * 16
            + self.operands.capacity() * 4
            + self.fillings.capacity() * 32
            + self.functions.len() * 80
    }

    pub fn emit(&mut self, op: Op) -> CodeId {
        self.ops.push(op);
        CodeId(self.ops.len() as u32 - 1)
    }

    pub fn operands(&mut self, codes: &[CodeId]) -> Operands {
        let start = self.operands.len() as u32;
        self.operands.extend_from_slice(codes);
        Operands { start, count: codes.len() as u32 }
    }

    pub fn app(&mut self, function: CodeId, arguments: &[CodeId]) -> CodeId {
        if arguments.is_empty() {
            return function;
        }
        let operands = self.operands(arguments);
        self.emit(Op::App(function, operands))
    }

    pub fn call(&mut self, function: FunctionId, arguments: &[CodeId]) -> CodeId {
        let op = match (self.prim(function), arguments) {
            (Some(Prim::Seq), &[first, second]) => Op::Seq(first, second),
            (Some(Prim::Error), &[message]) => Op::Raise(message),
            (Some(prim), &[only]) if prim.arity() == 1 => Op::Unary(prim, only),
            (Some(prim), &[left, right]) if prim.arity() == 2 => Op::Binary(prim, left, right),
            _ => Op::Call(function, self.operands(arguments)),
        };
        self.emit(op)
    }

    pub fn con(&mut self, con: Con, fields: &[CodeId]) -> CodeId {
        let op = if fields.is_empty() {
            Op::Const(Val::constant(con))
        } else {
            Op::Con(pack(con), self.operands(fields))
        };
        self.emit(op)
    }

    /// `arms` is indexed by tag. Each arm runs with its constructor's fields bound.
    pub fn case(
        &mut self,
        scrutinee: CodeId,
        data: DataId,
        arms: &[Option<CodeId>],
        default: CodeId,
    ) -> CodeId {
        self.branches.push(Branches {
            data,
            start: self.arms.len() as u32,
            count: arms.len() as u32,
            default,
        });
        self.arms.extend_from_slice(arms);
        self.emit(Op::Case(scrutinee, self.branches.len() as u32 - 1))
    }

    /// A function whose body runs in an environment of just its arguments.
    pub fn function(&mut self, arity: u32, body: CodeId) -> FunctionId {
        self.declare(Function { arity, body: Some(body), prim: None }, None)
    }

    pub(super) fn declare(&mut self, function: Function, source: Option<(GlobalId, Vals)>) -> FunctionId {
        self.functions.push(function);
        self.sources.push(source);
        FunctionId(self.functions.len() as u32 - 1)
    }

    pub fn prim(&self, function: FunctionId) -> Option<Prim> {
        self.functions[function.0 as usize].prim
    }

    pub fn hole(&mut self, scope: HoleScope) -> CodeHole {
        self.fillings.push(None);
        self.scopes.push(scope);
        CodeHole(self.fillings.len() as u32 - 1)
    }

    /// For a hole of the source. Its environment is the hole's givens, then its locals.
    pub fn hole_for(&mut self, source: HoleId) -> CodeHole {
        if let Some(&(_, known)) = self.source_holes.iter().find(|(other, _)| *other == source) {
            return known;
        }
        let hole = self.hole(HoleScope::default());
        self.source_holes.push((source, hole));
        hole
    }

    pub fn source_hole(&self, hole: CodeHole) -> Option<HoleId> {
        self.source_holes.iter().find(|(_, other)| *other == hole).map(|&(source, _)| source)
    }

    pub fn fill(&mut self, hole: CodeHole, filling: Option<CodeId>) {
        self.fillings[hole.0 as usize] = filling;
    }

    pub fn mark(&self) -> CodeMark {
        CodeMark([self.ops.len(), self.operands.len(), self.branches.len(), self.arms.len()], self.revision())
    }

    fn revision(&self) -> usize {
        self.functions.len() + self.kept
    }

    /// Protects all code so far from `release`.
    pub fn keep(&mut self) {
        self.kept += 1;
    }

    /// Empties a hole, and forgets the code made for it since the mark unless a function has come to depend on it.
    pub fn release(&mut self, CodeMark([ops, operands, branches, arms], revision): CodeMark, hole: CodeHole) {
        self.fill(hole, None);
        if revision == self.revision() {
            self.ops.truncate(ops);
            self.operands.truncate(operands);
            self.branches.truncate(branches);
            self.arms.truncate(arms);
        }
    }
}
