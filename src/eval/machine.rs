//! The lazy machine. It evaluates around holes: an open hole is an unknown that may be passed along freely.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::budget::{Budget, Limit};
use super::code::{Code, CodeHole, CodeId, FunctionId, Op, Operands};
use super::dictionaries::Dictionaries;
use super::heap::{Env, Heap, reserve_if_large};
use super::node::{Kind, Node, Val, unpack};
use super::store::{Store, Vals};
use crate::lang::{DataId, DataType, Definitions, FaultId, Prim};

/// Steps between looks at the clock and the size of the heap.
const STEPS_PER_CHECK: i64 = 1 << 15;

/// Why the machine stopped short of a value. Its heap stays valid, so it can go on once an unknown is bound.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stop {
    /// It needs this unknown: a constructor of the given type, or else a scalar or a function.
    Blocked(Val, Option<DataId>),
    /// An exception, with its message still unevaluated.
    Raised(Val),
    Fault(FaultId),
    Limit(Limit),
}

#[derive(Clone, Copy)]
enum Frame {
    Update(u32),
    Argument(Val),
    Case(u32, Env),
    Then(CodeId, Env),
    Unary(Prim),
    Left(Prim, CodeId, Env),
    Right(Prim, Val),
}

/// One evaluation of an open hole.
#[derive(Clone, Copy)]
pub(super) struct Occurrence {
    pub hole: CodeHole,
    pub env: Env,
    pub result: Val,
}

#[derive(Clone)]
pub(crate) struct Machine<'a> {
    pub definitions: &'a dyn Definitions,
    pub code: Code,
    pub store: Store,
    pub budget: Budget,
    pub(super) dictionaries: Dictionaries,
    pub(super) heap: Heap,
    pub(super) occurrences: Vec<Occurrence>,
    /// Steps left until the next check.
    pub(super) fuel: i64,
    /// Steps left after those.
    reserve: u64,
    /// Steps handed out as fuel so far.
    granted: u64,
    stack: Vec<Frame>,
    /// The frames of paused thunks.
    paused: Vec<Frame>,
    data_types: FxHashMap<DataId, Arc<DataType>>,
}

impl<'a> Machine<'a> {
    pub fn new(definitions: &'a dyn Definitions, budget: Budget) -> Self {
        Machine {
            definitions,
            code: Code::new(),
            store: Store::new(),
            budget,
            dictionaries: Dictionaries::default(),
            heap: Heap::default(),
            occurrences: Vec::with_capacity(16),
            fuel: 0,
            reserve: 0,
            granted: 0,
            stack: Vec::with_capacity(64),
            paused: Vec::new(),
            data_types: FxHashMap::with_capacity_and_hasher(7, Default::default()),
        }
    }

    pub fn data(&mut self, data: DataId) -> Arc<DataType> {
        self.data_types.entry(data).or_insert_with(|| self.definitions.data(data)).clone()
    }

    /// All steps taken so far: a measure of work that does not depend on the clock.
    pub fn steps(&self) -> u64 {
        self.granted.saturating_add_signed(-self.fuel)
    }

    /// Starts a new evaluation. Only finished values survive from the last one.
    #[inline]
    pub fn begin(&mut self, steps: u64) {
        self.heap.clear();
        self.occurrences.clear();
        self.paused.clear();
        self.refuel(steps);
    }

    /// Allows this many more steps, in place of those that are left.
    #[inline]
    pub(super) fn refuel(&mut self, steps: u64) {
        let now = steps.min(STEPS_PER_CHECK as u64);
        self.granted = self.steps() + now;
        self.fuel = now as i64;
        self.reserve = steps - now;
    }

    /// Runs a part of an evaluation that may take no more than so many of its steps.
    pub(super) fn within<T>(&mut self, steps: u64, part: impl FnOnce(&mut Self) -> T) -> T {
        let (left, before) = (self.steps_left(), self.steps());
        if left <= steps {
            return part(self);
        }
        self.refuel(steps);
        let result = part(self);
        self.refuel(left.saturating_sub(self.steps() - before));
        result
    }

    pub(super) fn steps_left(&self) -> u64 {
        self.reserve.saturating_add_signed(self.fuel)
    }

    #[cold]
    pub(super) fn check_limits(&mut self) -> Result<(), Stop> {
        let left = self.steps_left();
        if left == 0 {
            return Err(Stop::Limit(Limit::Steps));
        }
        if self.heap.bytes() + (self.stack.len() + self.paused.len()) * size_of::<Frame>() > Limit::HEAP_BYTES
            || !(self.heap.reserve_large_tables() && reserve_if_large(&mut self.stack))
        {
            return Err(Stop::Limit(Limit::Memory));
        }
        if self.budget.is_spent() {
            return Err(Stop::Limit(Limit::Time));
        }
        self.refuel(left);
        Ok(())
    }

    /// Code in an environment of these values, outermost first, not yet run.
    #[inline]
    pub fn suspend(&mut self, code: CodeId, variables: &[Val]) -> Val {
        let env = variables.iter().fold(Env::EMPTY, |env, &value| self.heap.bind(env, value));
        self.heap.allocate(Node::new(Kind::Thunk, code.0, env.0))
    }

    /// Evaluates as far as the outermost constructor, scalar, function or unknown.
    #[inline]
    pub(super) fn force(&mut self, value: Val) -> Result<Val, Stop> {
        let value = self.heap.follow(value);
        if self.is_data(value) { Ok(value) } else { self.apply(value, &[]) }
    }

    /// As `force`, for a function applied to arguments.
    pub(super) fn apply(&mut self, function: Val, arguments: &[Val]) -> Result<Val, Stop> {
        for &argument in arguments.iter().rev() {
            self.stack.push(Frame::Argument(argument));
        }
        let result = self.run(function);
        while let Some(frame) = self.stack.pop() {
            if let Frame::Update(index) = frame {
                self.heap.nodes[index as usize].kind = Kind::Thunk;
            }
        }
        result
    }

    /// Moves the stack into the thunks under evaluation, so that each resumes where it stood. Run afresh,
    /// it would meet new unknowns in place of those that have been bound since.
    #[cold]
    fn pause(&mut self, mut awaited: Val) {
        self.fuel -= self.stack.len() as i64;
        while let Some(place) = self.stack.iter().rposition(|frame| matches!(frame, Frame::Update(_))) {
            let start = self.paused.len() as u32;
            self.paused.extend(self.stack.drain(place + 1..));
            let Some(Frame::Update(index)) = self.stack.pop() else { return };
            let end = self.paused.len() as u32;
            self.heap.replace(
                index as usize,
                Node { unfinished: true, b: end, ..Node::new(Kind::Thunk, start, awaited.0) },
            );
            awaited = Val::heap(index as usize);
        }
    }

    /// Whether the value is plainly a constructor or a scalar.
    #[inline]
    pub(super) fn is_data(&self, value: Val) -> bool {
        match self.node(value) {
            Some(node) => matches!(node.kind, Kind::Con | Kind::Wide | Kind::Big | Kind::Double),
            None => !value.is_missing(),
        }
    }

    #[inline]
    pub(super) fn node(&self, value: Val) -> Option<Node> {
        if value.is_heap() {
            Some(self.heap.nodes[value.index()])
        } else if value.is_stored() {
            Some(self.store.nodes[value.index()])
        } else {
            None
        }
    }

    /// A field of `node`, which is the node of `value`.
    #[inline]
    pub(super) fn field(&self, value: Val, node: Node, index: usize) -> Val {
        node.field(index, if value.is_heap() { &self.heap.side } else { &self.store.side })
    }

    pub(super) fn is_unknown(&self, value: Val) -> bool {
        value.is_heap() && self.heap.nodes[value.index()].kind == Kind::Unknown
    }

    #[inline]
    fn operand(&self, operands: Operands, index: u32) -> CodeId {
        self.code.operands[(operands.start + index) as usize]
    }

    /// The value of an argument, with no evaluation and as little allocation as may be.
    #[inline(always)]
    fn delay(&mut self, code: CodeId, env: Env) -> Val {
        match self.code.ops[code.0 as usize] {
            Op::Var(index) => self.heap.lookup(env, index),
            Op::FarVar(index) => self.far_variable(env, index),
            Op::Const(value) => value,
            Op::Lambda(arity, body) => self.closure(arity, body, env),
            Op::Instance(..) | Op::Super(..) => self.evidence_at(code, env),
            _ => self.heap.allocate(Node::new(Kind::Thunk, code.0, env.0)),
        }
    }

    #[cold]
    fn far_variable(&mut self, env: Env, index: u32) -> Val {
        self.fuel -= i64::from(index / 16);
        self.heap.lookup(env, index)
    }

    #[inline]
    fn closure(&mut self, arity: u32, body: CodeId, env: Env) -> Val {
        self.heap.allocate(Node { count: arity as u16, ..Node::new(Kind::Closure, body.0, env.0) })
    }

    fn delay_all(&mut self, operands: Operands, env: Env) -> Vals {
        let mut values = Vals::new();
        for index in 0..operands.count {
            values.push(self.delay(self.operand(operands, index), env));
        }
        values
    }

    #[inline(always)]
    fn bind_all(&mut self, operands: Operands, env: Env) -> Env {
        let mut inner = Env::EMPTY;
        for index in 0..operands.count {
            let value = self.delay(self.operand(operands, index), env);
            inner = self.heap.bind(inner, value);
        }
        inner
    }

    #[inline]
    fn push_arguments(&mut self, operands: Operands, env: Env) {
        for index in (0..operands.count).rev() {
            let argument = self.delay(self.operand(operands, index), env);
            self.stack.push(Frame::Argument(argument));
        }
    }

    #[inline(never)]
    fn evidence_at(&mut self, code: CodeId, env: Env) -> Val {
        match self.code.ops[code.0 as usize] {
            Op::Instance(instance, parts) => {
                let parts = self.evidence_list(parts, env);
                self.dictionaries.instance(instance, parts)
            }
            Op::Super(inner, index) => {
                let inner = self.evidence_at(inner, env);
                self.superclass(inner, index as usize)
            }
            _ => {
                let value = self.delay(code, env);
                match self.node(self.heap.follow(value)) {
                    Some(node) if node.kind == Kind::Thunk && node.head != code.0 => {
                        self.evidence_at(CodeId(node.head), Env(node.a))
                    }
                    _ => self.heap.follow(value),
                }
            }
        }
    }

    fn evidence_list(&mut self, operands: Operands, env: Env) -> Vals {
        (0..operands.count).map(|index| self.evidence_at(self.operand(operands, index), env)).collect()
    }

    #[inline]
    fn entry(&mut self, function: FunctionId) -> (u32, CodeId) {
        let known = self.code.functions[function.0 as usize];
        known.body.map_or_else(|| self.compile_function(function), |body| (known.arity, body))
    }

    /// A top-level constant is computed at most once in an evaluation.
    #[inline(never)]
    fn constant(&mut self, function: FunctionId, body: CodeId) -> Val {
        if let Some(&known) = self.heap.constants.get(&function.0) {
            return known;
        }
        let thunk = self.suspend(body, &[]);
        self.heap.constants.insert(function.0, thunk);
        thunk
    }

    /// Binds the arguments on the stack. With enough of them the body can run; else this is a closure.
    #[inline]
    fn enter(&mut self, arity: u32, body: CodeId, mut env: Env) -> Result<Env, Val> {
        for missing in (1..=arity).rev() {
            let Some(&Frame::Argument(argument)) = self.stack.last() else {
                return Err(self.closure(missing, body, env));
            };
            self.stack.pop();
            env = self.heap.bind(env, argument);
        }
        Ok(env)
    }

    /// The arm to take for an evaluated scrutinee.
    #[inline(always)]
    fn select(&mut self, value: Val, branches: u32, mut env: Env) -> Result<(CodeId, Env), Stop> {
        let branches = self.code.branches[branches as usize];
        let node = match (value.as_constant(), self.node(value)) {
            (Some(packed), _) => Node::new(Kind::Con, packed, 0),
            (_, Some(node)) if node.kind == Kind::Con => node,
            (_, Some(node)) if node.kind == Kind::Unknown => {
                return Err(Stop::Blocked(value, Some(branches.data)));
            }
            _ => return Err(Stop::Raised(Val::NIL)),
        };
        let tag = u32::from(unpack(node.head).tag);
        let arm = if tag < branches.count { self.code.arms[(branches.start + tag) as usize] } else { None };
        let Some(arm) = arm else { return Ok((branches.default, env)) };
        for index in 0..usize::from(node.count) {
            env = self.heap.bind(env, self.field(value, node, index));
        }
        Ok((arm, env))
    }

    /// The value of code that needs no work.
    #[inline(always)]
    fn peek(&self, code: CodeId, env: Env) -> Option<Val> {
        let value = match self.code.ops[code.0 as usize] {
            Op::Var(index) => self.heap.follow(self.heap.lookup(env, index)),
            Op::Const(value) => value,
            _ => return None,
        };
        self.is_data(value).then_some(value)
    }

    /// Runs code until it comes to a value, which may itself be unevaluated.
    #[inline]
    fn execute(&mut self, mut code: CodeId, mut env: Env) -> Result<Val, Stop> {
        loop {
            self.fuel -= 1;
            if self.fuel < 0 {
                self.check_limits()?;
            }
            (code, env) = match self.code.ops[code.0 as usize] {
                Op::Var(index) => return Ok(self.heap.lookup(env, index)),
                Op::FarVar(index) => return Ok(self.far_variable(env, index)),
                Op::Const(value) => return Ok(value),
                Op::Call(function, arguments) => {
                    let (arity, body) = self.entry(function);
                    if arity != arguments.count || arity == 0 {
                        self.push_arguments(arguments, env);
                        return Ok(self.store.call(function, &[]));
                    }
                    (body, self.bind_all(arguments, env))
                }
                Op::App(function, arguments) => {
                    self.push_arguments(arguments, env);
                    (function, env)
                }
                Op::Con(packed, fields) if fields.count == 2 => {
                    let fields =
                        [self.delay(self.operand(fields, 0), env), self.delay(self.operand(fields, 1), env)];
                    return Ok(self.heap.con(packed, &fields));
                }
                Op::Con(packed, fields) => {
                    let fields = self.delay_all(fields, env);
                    return Ok(self.heap.con(packed, &fields));
                }
                Op::Lambda(arity, body) => match self.enter(arity, body, env) {
                    Ok(inner) => (body, inner),
                    Err(closure) => return Ok(closure),
                },
                Op::Let(bindings, body) => {
                    self.fuel -= i64::from(bindings.count / 16);
                    let inner = Env(if bindings.count == 0 {
                        env.0
                    } else {
                        self.heap.cells.len() as u32 + bindings.count - 1
                    });
                    for index in 0..bindings.count {
                        let thunk = self.heap.allocate(Node::new(
                            Kind::Thunk,
                            self.operand(bindings, index).0,
                            inner.0,
                        ));
                        env = self.heap.bind(env, thunk);
                    }
                    (body, inner)
                }
                Op::Case(scrutinee, branches) => match self.peek(scrutinee, env) {
                    Some(value) => self.select(value, branches, env)?,
                    None => {
                        self.stack.push(Frame::Case(branches, env));
                        (scrutinee, env)
                    }
                },
                Op::Seq(first, second) => {
                    self.stack.push(Frame::Then(second, env));
                    (first, env)
                }
                Op::Jump(count, target) => (target, self.heap.drop_variables(env, count)),
                Op::Unary(prim, operand) => {
                    self.stack.push(Frame::Unary(prim));
                    (operand, env)
                }
                Op::Binary(prim, left, right) => match (self.peek(left, env), self.peek(right, env)) {
                    (Some(left), Some(right)) => return self.binary(prim, left, right),
                    (Some(left), None) => {
                        self.stack.push(Frame::Right(prim, left));
                        (right, env)
                    }
                    (None, _) => {
                        self.stack.push(Frame::Left(prim, right, env));
                        (left, env)
                    }
                },
                Op::Raise(message) => return Err(Stop::Raised(self.delay(message, env))),
                Op::Fault(fault) => return Err(Stop::Fault(fault)),
                Op::Specialise(global, dicts) => {
                    let dicts = self.evidence_list(dicts, env);
                    let function = self.specialise(global, dicts);
                    return Ok(self.store.call(function, &[]));
                }
                Op::Instance(..) | Op::Super(..) => return Ok(self.evidence_at(code, env)),
                Op::Rebind(values, body) => (body, self.bind_all(values, env)),
                Op::Hole(hole) => match self.code.fillings[hole.0 as usize] {
                    Some(filling) => (filling, env),
                    None => return Ok(self.occur(hole, env)),
                },
            };
        }
    }

    pub(super) fn occur(&mut self, hole: CodeHole, env: Env) -> Val {
        let result = self.heap.allocate(Node::new(Kind::Unknown, hole.0, self.occurrences.len() as u32));
        self.occurrences.push(Occurrence { hole, env, result });
        result
    }

    /// Alternates between running code and handing values to the frames that wait for them.
    fn run(&mut self, mut value: Val) -> Result<Val, Stop> {
        loop {
            let (code, env) = loop {
                let mut callee = None;
                match self.node(value) {
                    Some(node) => match node.kind {
                        Kind::Con | Kind::Wide | Kind::Big | Kind::Double | Kind::Unknown => {}
                        Kind::Thunk => {
                            self.heap.nodes[value.index()].kind = Kind::Busy;
                            self.stack.push(Frame::Update(value.index() as u32));
                            if !node.unfinished {
                                break (CodeId(node.head), Env(node.a));
                            }
                            self.stack.extend_from_slice(&self.paused[node.head as usize..node.b as usize]);
                            value = Val(node.a);
                            continue;
                        }
                        Kind::Forward => {
                            value = Val(node.a);
                            continue;
                        }
                        Kind::Busy => return Err(self.exception("<<loop>>")),
                        Kind::Snapshot => {
                            value = self.restore(node.head);
                            continue;
                        }
                        Kind::Closure => {
                            if matches!(self.stack.last(), Some(Frame::Argument(_))) {
                                callee = Some((u32::from(node.count), CodeId(node.head), Env(node.a)));
                            }
                        }
                        Kind::Call => {
                            for index in (0..usize::from(node.count)).rev() {
                                self.stack.push(Frame::Argument(node.field(index, &self.store.side)));
                            }
                            let (arity, body) = self.entry(FunctionId(node.head));
                            if arity == 0 {
                                value = self.constant(FunctionId(node.head), body);
                                continue;
                            }
                            callee = Some((arity, body, Env::EMPTY));
                        }
                    },
                    None if value.is_missing() => return Err(Stop::Raised(Val::NIL)),
                    None => {}
                }
                if let Some((arity, body, env)) = callee {
                    match self.enter(arity, body, env) {
                        Ok(env) => break (body, env),
                        Err(closure) => value = closure,
                    }
                }
                let Some(frame) = self.stack.pop() else { return Ok(value) };
                let result = match frame {
                    Frame::Update(index) => {
                        self.heap.forward(index as usize, value);
                        continue;
                    }
                    Frame::Then(code, env) => break (code, env),
                    Frame::Left(prim, right, env) => {
                        self.stack.push(Frame::Right(prim, value));
                        break (right, env);
                    }
                    Frame::Case(branches, env) => match self.select(value, branches, env) {
                        Ok(arm) => break arm,
                        Err(stop) => Err(stop),
                    },
                    Frame::Unary(prim) => self.general(prim, &[value]),
                    Frame::Right(prim, left) => self.binary(prim, self.heap.follow(left), value),
                    Frame::Argument(_) if self.is_unknown(value) => Err(Stop::Blocked(value, None)),
                    Frame::Argument(_) => Err(Stop::Raised(Val::NIL)),
                };
                if let Err(Stop::Blocked(..)) = result {
                    self.stack.push(frame);
                    self.pause(value);
                }
                value = result?;
            };
            value = self.execute(code, env)?;
        }
    }

    pub(super) fn exception(&mut self, message: &str) -> Stop {
        Stop::Raised(self.store.string(message.chars().map(u32::from)))
    }
}
