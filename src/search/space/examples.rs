//! A problem's examples, compiled once: constraints to propagate, and checks for finished fillings.

use super::Space;
use crate::eval::{Allowance, CodeId, Conflict, Constraint, Limit, Machine, Sampler, Stop, Store, Val, Vals};
use crate::lang::{Call, Check, Example, Expr, GlobalId, Printout, Reading, Ty};
use crate::search::limits::{
    GUESSES_PER_PART, LARGEST_VALUE, LONG_EXAMPLE, MOST_CHOICES, MOST_KEPT, SLACK, SMALL_COUNT,
    STEPS_PER_PART,
};
use crate::search::problem::Failure;

/// How much of long examples guides a search. A filling is checked on all of them either way.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::search) enum Extent {
    /// The short examples, or else how the long ones begin.
    Short,
    Whole,
}

/// What the examples suggest of how large a sensible value is, and how long a sensible call takes.
#[derive(Clone, Copy, Default)]
pub(in crate::search) struct Scale {
    /// The most constructors in one example, where a small number counts as that many.
    pub size: usize,
    /// The largest of the other numbers, which may stand for lengths too. Banks leave such calls unfinished.
    pub large_count: usize,
    /// The [`spelling`] of all expected values.
    pub spelling: u32,
    /// The examples have numbers that take more than one word, or whose products do.
    pub large_numbers: bool,
    /// An argument of an example has no end.
    pub is_endless: bool,
}

/// The call that an example makes, with its arguments evaluated.
#[derive(Clone)]
pub(in crate::search) struct Subject {
    pub example: usize,
    pub function: CodeId,
    /// Unless the call goes through another function.
    pub callee: Option<GlobalId>,
    pub arguments: Vec<(Val, Ty)>,
    pub result_type: Ty,
    /// If the example gives it.
    pub result: Option<(Val, Ty)>,
    /// An argument has no end, and is worked out afresh for each use.
    pub is_endless: bool,
    /// The places of the arguments that stand in for what varies within the example, or throws.
    pub generated: Vec<usize>,
    /// There is a function in the result.
    pub is_opaque: bool,
}

/// What is checked only of a finished filling.
#[derive(Clone)]
enum Final {
    Long(Constraint),
    Same(CodeId, CodeId),
    Prints(CodeId, Printout),
    Throws(CodeId),
    Property(usize, CodeId, Vec<Vals>),
}

#[derive(Clone, Default)]
pub(in crate::search) struct Examples {
    /// The equations, smallest first, then the other claims.
    constraints: Vec<Constraint>,
    /// For each constraint, the index of its example.
    origins: Vec<usize>,
    equations: usize,
    finals: Vec<Final>,
    counterexamples: usize,
    pub count: usize,
    pub subjects: Vec<Subject>,
    /// The calls that have generated arguments. They serve only as models for probes.
    pub stand_ins: Vec<Subject>,
    pub scale: Scale,
    /// About how many bits of the expected values are not to be found in the inputs. A claim has one.
    pub evidence: f32,
    /// The steps that the code around the holes takes on one example.
    pub own_steps: u64,
}

impl Examples {
    pub fn compile(examples: &[Example], extent: Extent, space: &mut Space<'_>) -> Result<Examples, Failure> {
        let mut all = Examples { count: examples.len(), ..Examples::default() };
        let mut equations: Vec<(usize, usize, Constraint)> = Vec::new();
        for (index, example) in examples.iter().enumerate() {
            let mut subject = example.call.as_ref().and_then(|call| Subject::of(index, call, space));
            all.stand_ins.extend(subject.take_if(|it| !it.generated.is_empty()));
            let machine = &mut space.machine;
            let sides = match &example.check {
                Check::Equal { actual, expected, equality: None, .. }
                | Check::Prints { reading: Some(Reading { actual, expected, .. }), .. } => {
                    value_of(machine, expected).map(|value| Some((actual, value)))
                }
                _ => Ok(None),
            };
            match sides {
                Ok(Some((actual, expected))) => {
                    let is_direct = example.call.as_ref().is_some_and(|call| call.is_subject);
                    let code = match subject.as_mut().filter(|_| is_direct) {
                        Some(subject) => {
                            subject.result = Some((expected, subject.result_type));
                            machine.call_with(subject.function, &subject.values())
                        }
                        None => machine.compile(actual, &[]),
                    };
                    let inputs = subject.as_ref().map(Subject::values).unwrap_or_default();
                    all.evidence += novelty(expected, inputs, &machine.store);
                    let values = subject.iter().flat_map(Subject::values).chain([expected]);
                    let size = values.map(|value| machine.store.size(value, LARGEST_VALUE)).sum();
                    equations.push((size, index, Constraint { code, variables: Vals::new(), expected }));
                }
                Ok(None) | Err(Stop::Blocked(..)) => all.add_claim(index, &example.check, machine),
                Err(stop) => return Err(Failure::Stuck(index, machine.explain(stop))),
            }
            all.subjects.extend(subject);
        }
        equations.sort_by_key(|equation| equation.0);
        if extent == Extent::Short {
            all.set_long_aside(&mut equations, &mut space.machine);
        }
        all.measure(&equations, &space.machine.store);
        all.equations = equations.len();
        all.origins.splice(..0, equations.iter().map(|equation| equation.1));
        all.constraints.splice(..0, equations.into_iter().map(|equation| equation.2));
        Ok(all)
    }

    /// Whether a search on the whole of the examples would be another one.
    pub fn is_abridged(&self) -> bool {
        self.finals.iter().any(|check| matches!(check, Final::Long(_)))
    }

    /// Leaves the long equations to the last check, where others or their own beginnings can stand in for them.
    fn set_long_aside(&mut self, equations: &mut Vec<(usize, usize, Constraint)>, machine: &mut Machine<'_>) {
        let long = equations.split_off(equations.partition_point(|equation| equation.0 <= LONG_EXAMPLE));
        let has_short = !equations.is_empty();
        for (size, index, constraint) in long {
            let position = self.subjects.iter().position(|subject| subject.example == index);
            let beginning =
                position.filter(|_| !has_short).and_then(|at| self.subjects[at].beginning(machine));
            if !has_short && beginning.is_none() {
                equations.push((size, index, constraint));
                continue;
            }
            self.finals.push(Final::Long(constraint));
            self.subjects.retain(|subject| subject.example != index);
            if let Some(subject @ Subject { function, result: Some((expected, _)), .. }) = beginning {
                let code = machine.call_with(function, &subject.values());
                equations.push((MOST_CHOICES, index, Constraint { code, variables: Vals::new(), expected }));
                self.subjects.push(subject);
            }
        }
    }

    fn measure(&mut self, equations: &[(usize, usize, Constraint)], store: &Store) {
        let scale = &mut self.scale;
        scale.size = equations.iter().map(|equation| equation.0).max().unwrap_or(0);
        scale.spelling = equations.iter().map(|equation| spelling(equation.2.expected, store)).sum();
        for subject in &self.subjects {
            let mut size = subject.result.map_or(0, |result| store.size(result.0, LARGEST_VALUE));
            for value in subject.values() {
                let number = store.as_int(value).map_or(0, |number| number.unsigned_abs() as usize);
                if number > SMALL_COUNT {
                    scale.large_count = scale.large_count.max(number.min(LONG_EXAMPLE));
                }
                size += store.size(value, LARGEST_VALUE) + number.min(SMALL_COUNT);
            }
            scale.size = scale.size.max(size);
            scale.is_endless |= subject.is_endless;
        }
        let values = self.subjects.iter().flat_map(Subject::values);
        scale.large_numbers = values.chain(equations.iter().map(|it| it.2.expected)).any(|value| {
            let square = value.as_small().and_then(|number| Val::small(number * number));
            store.as_scalar(value).is_some() && value.as_char().is_none() && square.is_none()
        });
        scale.size = scale.size.max(MOST_CHOICES);
    }

    fn add_claim(&mut self, example: usize, check: &Check, machine: &mut Machine<'_>) {
        let mut compile = |expr: &Expr| machine.compile(expr, &[]);
        let (code, expected, last) = match check {
            Check::Holds(claim) => (compile(claim), Val::TRUE, None),
            Check::Equal { actual, expected, equality: Some(equality), .. } => {
                (compile(&equality.clone().app(vec![actual.clone(), expected.clone()])), Val::TRUE, None)
            }
            Check::Equal { actual, expected, .. } => {
                let actual = compile(actual);
                (actual, Val::UNKNOWN, Some(Final::Same(actual, compile(expected))))
            }
            Check::Prints { shown, expected, .. } => {
                let shown = compile(shown);
                (shown, Val::UNKNOWN, Some(Final::Prints(shown, expected.clone())))
            }
            Check::Throws(subject) => {
                let subject = compile(subject);
                (subject, Val::UNKNOWN, Some(Final::Throws(subject)))
            }
            Check::Property { function, parameters } => {
                let function = compile(function);
                let inputs = machine.property_inputs(parameters);
                // A few constrain sketches from the start. Counterexamples join them.
                for arguments in inputs.iter().step_by(MOST_CHOICES) {
                    self.claim(example, machine.call_with(function, arguments), Val::TRUE);
                }
                return self.finals.push(Final::Property(example, function, inputs));
            }
        };
        self.evidence += 1.0;
        self.finals.extend(last);
        self.claim(example, code, expected);
    }

    fn claim(&mut self, example: usize, code: CodeId, expected: Val) {
        self.origins.push(example);
        self.constraints.push(Constraint { code, variables: Vals::new(), expected });
    }

    /// The index of the example that a constraint comes from.
    pub fn origin(&self, constraint: usize) -> usize {
        self.origins[constraint]
    }

    pub fn properties(&self) -> usize {
        self.finals.iter().filter(|check| matches!(check, Final::Property(..))).count()
    }

    pub fn has_claims(&self) -> bool {
        self.constraints.len() > self.equations
    }

    pub fn constraints(&self, with_claims: bool) -> &[Constraint] {
        if with_claims { &self.constraints } else { &self.constraints[..self.equations] }
    }

    /// For the holes as they stand, when it is not yet known what the code around them needs.
    pub fn first_allowance(&self) -> Allowance {
        Allowance { steps: Limit::STEPS, guesses: self.allowance().guesses * SLACK as u32 }
    }

    pub fn allowance(&self) -> Allowance {
        let Scale { size, large_count, .. } = self.scale;
        Allowance {
            steps: STEPS_PER_PART * (size + large_count) as u64 + SLACK as u64 * self.own_steps,
            guesses: GUESSES_PER_PART * size.min(LONG_EXAMPLE) as u32,
        }
    }

    /// The examples of the constraints that the holes, as they are filled now, do not meet. The smallest first.
    pub fn broken(&self, machine: &mut Machine<'_>) -> impl Iterator<Item = usize> {
        let steps = SLACK as u64 * self.allowance().steps;
        let all = self.constraints.iter().zip(&self.origins);
        all.filter(move |(constraint, _)| !constraint.holds(machine, steps)).map(|(_, &example)| example)
    }

    /// Whether they meet every example. A property's counterexample
    /// becomes a constraint, so that later sketches are pruned by it.
    pub fn all_hold(&mut self, machine: &mut Machine<'_>) -> bool {
        let steps = SMALL_COUNT as u64 * self.allowance().steps;
        if !self.constraints.iter().all(|constraint| constraint.holds(machine, steps)) {
            return false;
        }
        for index in 0..self.finals.len() {
            machine.begin(steps);
            let holds = match &self.finals[index] {
                Final::Long(constraint) => constraint.holds(machine, Limit::STEPS / SLACK as u64),
                Final::Same(actual, expected) => {
                    let [actual, expected] = [actual, expected].map(|&code| machine.suspend(code, &[]));
                    machine
                        .finish(expected, LARGEST_VALUE)
                        .and_then(|expected| machine.equals(actual, expected))
                        == Ok(true)
                }
                Final::Prints(shown, expected) => {
                    let shown = machine.suspend(*shown, &[]);
                    machine.printed(shown, LARGEST_VALUE).is_ok_and(|it| it.or_saying(expected).is(expected))
                }
                Final::Throws(subject) => {
                    let subject = machine.suspend(*subject, &[]);
                    matches!(machine.finish(subject, LARGEST_VALUE), Err(Stop::Raised(_)))
                }
                &Final::Property(example, function, ref inputs) => {
                    let refutes =
                        |arguments: &&Vals| machine.run_call(function, arguments, steps, 0) != Ok(Val::TRUE);
                    let Some(arguments) = inputs.iter().find(refutes).cloned() else { continue };
                    if self.counterexamples < MOST_KEPT {
                        self.counterexamples += 1;
                        self.claim(example, machine.call_with(function, &arguments), Val::TRUE);
                        machine.code.keep();
                    }
                    false
                }
            };
            if !holds {
                return false;
            }
        }
        true
    }

    /// What it means for the problem that the holes as they stand meet a conflict.
    pub fn failure(&self, conflict: Conflict, machine: &mut Machine<'_>) -> Failure {
        let example = self.origins[conflict.constraint];
        match (conflict.stop, conflict.other.map(|other| self.origins[other])) {
            (Some(Stop::Limit(Limit::Time)), _) => Failure::Timeout,
            (Some(stop), _) => Failure::Stuck(example, machine.explain(stop)),
            (None, Some(other)) if other != example => {
                Failure::Contradiction(example.min(other), example.max(other))
            }
            (None, _) => Failure::Unsatisfiable(example),
        }
    }
}

impl Subject {
    /// `None` if an argument depends on a hole, or on code that can't be run.
    fn of(example: usize, call: &Call, space: &mut Space<'_>) -> Option<Subject> {
        let (machine, mut sampler) = (&mut space.machine, Sampler::default());
        let (mut is_endless, mut generated) = (false, Vec::new());
        let argument = |(place, (argument, ty)): (usize, &(Option<Expr>, _))| {
            let ty = space.types.intern(ty);
            let value = match argument.as_ref().map(|argument| (argument, value_of(machine, argument))) {
                Some((argument, Err(Stop::Limit(Limit::ValueSize)))) => {
                    is_endless = true;
                    let code = machine.compile(argument, &[]);
                    let function = machine.code.function(0, code);
                    machine.store.call(function, &[])
                }
                None | Some((_, Err(Stop::Raised(_)))) => {
                    generated.push(place);
                    sampler.generate(ty, SLACK, &mut space.types, &mut machine.store)?
                }
                Some((_, value)) => value.ok()?,
            };
            Some((value, ty))
        };
        let arguments = call.arguments.iter().enumerate().map(argument).collect::<Option<_>>()?;
        let function = machine.compile(&call.function, &[]);
        let result_type = space.types.intern(&call.result);
        let callee = call.direct().map(|direct| direct.0);
        Some(Subject {
            example,
            function,
            callee,
            arguments,
            result_type,
            result: None,
            is_endless,
            generated,
            is_opaque: call.is_opaque,
        })
    }

    pub fn values(&self) -> Vals {
        self.arguments.iter().map(|argument| argument.0).collect()
    }

    pub fn has(&self, arguments: &[Val]) -> bool {
        self.arguments.iter().map(|argument| &argument.0).eq(arguments)
    }

    /// A guess at a short example, where the result has an element for each of an argument's.
    fn beginning(&self, machine: &mut Machine<'_>) -> Option<Subject> {
        let store = &mut machine.store;
        let length = store.elements(self.result?.0).count();
        let mut short = self.clone();
        let mut long: Vec<&mut Val> =
            short.arguments.iter_mut().chain(&mut short.result).map(|it| &mut it.0).collect();
        long.retain(|value| length > MOST_CHOICES && store.elements(**value).count() == length);
        (long.len() > 1).then_some(())?;
        for value in long {
            *value = store.list(&store.elements(*value).take(MOST_CHOICES).collect::<Vals>());
        }
        Some(short)
    }
}

fn value_of(machine: &mut Machine<'_>, expr: &Expr) -> Result<Val, Stop> {
    machine.begin(Limit::STEPS / MOST_CHOICES as u64);
    let value = machine.closed(expr);
    machine.finish(value, LARGEST_VALUE)
}

/// The length in bits of the first few numbers and characters of a result that are not among those of its inputs.
fn novelty(result: Val, inputs: Vals, store: &Store) -> f32 {
    let leaves = |values: &[Val]| {
        store.parts(values).take(LONG_EXAMPLE).filter(|&part| store.constructor(part).is_none())
    };
    let given: Vals = leaves(&inputs).collect();
    let bits = |leaf: Val| {
        let size = store.as_int(leaf).map_or(MOST_CHOICES as u64, i64::unsigned_abs);
        1.0 + libm::log2f(1.0 + size.min(u16::MAX.into()) as f32)
    };
    leaves(&[result]).filter(|leaf| !given.contains(leaf)).map(bits).sum()
}

/// About how many more bits it takes to write a value out than to write one number. A filling may well be as long.
pub(in crate::search) fn spelling(value: Val, store: &Store) -> u32 {
    let scalars = store.parts(&[value]).take(LONG_EXAMPLE).filter(|&part| store.constructor(part).is_none());
    scalars.skip(1).map(|it| if it.as_char().is_some() { SLACK } else { 2 * SLACK } as u32).sum()
}
