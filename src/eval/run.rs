//! Runs one example or expression to its end.

use super::machine::{Machine, Stop};
use super::node::{Kind, Val, pack};
use super::printed::Printed;
use super::sample::Sampler;
use super::store::Vals;
use super::{Budget, CodeId, Limit, Op};
use crate::lang::{Check, Con, Definitions, Example, Expr, FaultId, HoleId, Type, TypeTable, Value};

const PROPERTY_TRIALS: usize = 100;

/// Why evaluation stopped short of a value.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Stuck {
    Hole(HoleId),
    /// An exception, with its message.
    Error(String),
    Fault(FaultId),
    Limit(Limit),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    Passed,
    /// The subject has this value instead. With holes, no filling can mend it.
    Differs(Value),
    /// A doctest prints this instead.
    Prints(Printed),
    /// A property is false for these arguments.
    Refuted(Vec<Value>),
    /// No arguments of a property's types can be generated.
    Untried,
    Stuck(Stuck),
}

pub(crate) fn check(definitions: &dyn Definitions, example: &Example, budget: &Budget) -> Verdict {
    let mut machine = Machine::new(definitions, budget.clone());
    machine.begin(Limit::STEPS);
    machine.verdict(&example.check).unwrap_or_else(|stop| Verdict::Stuck(machine.explain(stop)))
}

/// The whole value of a closed expression. Holes and exceptions stand in it where they occur.
pub(crate) fn evaluate(definitions: &dyn Definitions, expr: &Expr, budget: &Budget) -> Result<Value, Stuck> {
    let mut machine = Machine::new(definitions, budget.clone());
    machine.begin(Limit::STEPS);
    let value = machine.closed(expr);
    machine.read_lazy(value).map_err(|stop| machine.explain(stop))
}

/// The text of a closed `String` expression, as far as it goes, and what stopped it if anything did.
pub(crate) fn evaluate_string(
    definitions: &dyn Definitions,
    expr: &Expr,
    budget: &Budget,
) -> (String, Option<Stuck>) {
    let mut machine = Machine::new(definitions, budget.clone());
    machine.begin(Limit::STEPS);
    let value = machine.closed(expr);
    let (text, stop) = machine.text(value, Limit::VALUE_SIZE);
    (text, stop.map(|stop| machine.explain(stop)))
}

impl Machine<'_> {
    pub fn closed(&mut self, expr: &Expr) -> Val {
        let code = self.compile(expr, &[]);
        self.suspend(code, &[])
    }

    pub fn explain(&mut self, stop: Stop) -> Stuck {
        match stop {
            Stop::Blocked(unknown, _) => match self.code.source_hole(self.hole_of(unknown)) {
                Some(hole) => Stuck::Hole(hole),
                None => Stuck::Error("an unfinished filling".into()),
            },
            Stop::Raised(message) => Stuck::Error(self.message(message)),
            Stop::Fault(fault) => Stuck::Fault(fault),
            Stop::Limit(limit) => Stuck::Limit(limit),
        }
    }

    /// Seeded arguments for a property, small ones first. Empty if values of the types cannot be made.
    pub fn property_inputs(&mut self, parameters: &[Type]) -> Vec<Vals> {
        let mut types = TypeTable::new(self.definitions);
        let mut sampler = Sampler::with_negatives();
        let mut inputs: Vec<Vals> = Vec::new();
        for trial in 0..PROPERTY_TRIALS {
            let argument =
                |ty: &Type| sampler.generate(types.intern(ty), 1 + trial / 16, &mut types, &mut self.store);
            let arguments: Option<Vals> = parameters.iter().map(argument).collect();
            inputs.extend(arguments.filter(|arguments| !inputs.contains(arguments)));
        }
        inputs
    }

    pub fn call_with(&mut self, function: CodeId, arguments: &[Val]) -> CodeId {
        let arguments: Vec<CodeId> =
            arguments.iter().map(|&argument| self.code.emit(Op::Const(argument))).collect();
        self.code.app(function, &arguments)
    }

    /// A whole evaluation of a closed function on finished arguments.
    pub fn run_call(
        &mut self,
        function: CodeId,
        arguments: &[Val],
        steps: u64,
        most: usize,
    ) -> Result<Val, Stop> {
        self.begin(steps);
        let function = self.suspend(function, &[]);
        self.finish_call(function, arguments, most)
    }

    /// As `run_call`, for the first so many elements of a list. What follows them is `Val::UNKNOWN`.
    pub fn run_beginning(
        &mut self,
        function: CodeId,
        arguments: &[Val],
        steps: u64,
        count: usize,
    ) -> Result<Val, Stop> {
        self.begin(steps);
        let function = self.suspend(function, &[]);
        let (mut rest, mut elements) = (self.apply(function, arguments)?, Vals::new());
        while elements.len() < count {
            let list = self.force(rest)?;
            let node = self.node(list).filter(|node| node.kind == Kind::Con && node.head == pack(Con::CONS));
            let node = node.ok_or(Stop::Limit(Limit::ValueSize))?;
            elements.push(self.finish(Val(node.a), count * count)?);
            rest = Val(node.b);
        }
        Ok(elements.iter().rfold(Val::UNKNOWN, |rest, &first| self.store.con(Con::CONS, &[first, rest])))
    }

    fn verdict(&mut self, check: &Check) -> Result<Verdict, Stop> {
        let (subject, holds) = match check {
            Check::Holds(claim) => {
                let claim = self.closed(claim);
                (claim, self.equals(claim, Val::TRUE)?)
            }
            Check::Equal { actual, expected, equality, .. } => {
                let (actual, expected) = (self.closed(actual), self.closed(expected));
                let holds = match equality {
                    Some(equality) => {
                        let equality = self.closed(equality);
                        self.finish_call(equality, &[actual, expected], 0)? == Val::TRUE
                    }
                    None => {
                        let expected = self.finish(expected, Limit::VALUE_SIZE)?;
                        self.equals(actual, expected)?
                    }
                };
                (actual, holds)
            }
            Check::Prints { shown, expected, .. } => {
                let shown = self.closed(shown);
                let printed = self.printed(shown, Limit::VALUE_SIZE)?;
                return Ok(if printed.is(expected) { Verdict::Passed } else { Verdict::Prints(printed) });
            }
            Check::Throws(subject) => {
                let subject = self.closed(subject);
                match self.finish(subject, Limit::VALUE_SIZE) {
                    Ok(_) => (subject, false),
                    Err(Stop::Raised(_)) => (subject, true),
                    Err(stop) => return Err(stop),
                }
            }
            Check::Property { function, parameters } => return self.property(function, parameters),
        };
        if holds {
            return Ok(Verdict::Passed);
        }
        self.refuel(Limit::STEPS / 50);
        Ok(Verdict::Differs(self.read_lazy(subject).unwrap_or(Value::Unknown)))
    }

    fn property(&mut self, function: &Expr, parameters: &[Type]) -> Result<Verdict, Stop> {
        let inputs = self.property_inputs(parameters);
        if inputs.is_empty() {
            return Ok(Verdict::Untried);
        }
        let function = self.compile(function, &[]);
        for arguments in inputs {
            if self.run_call(function, &arguments, self.steps_left(), 0)? != Val::TRUE {
                return Ok(Verdict::Refuted(arguments.iter().map(|&argument| self.read(argument)).collect()));
            }
        }
        Ok(Verdict::Passed)
    }
}
