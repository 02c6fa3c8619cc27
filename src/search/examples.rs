//! A problem's examples, compiled once: constraints to propagate, and checks for finished fillings.

use super::Failure;
use super::bank::Scale;
use super::efforts::log2;
use super::space::Space;
use crate::eval::{Allowance, CodeId, Conflict, Constraint, Limit, Machine, Stop, Store, Val, Vals};
use crate::lang::{Call, Check, Example, Expr, Printout, Reading, Ty};

/// Larger arguments are evaluated afresh with each candidate, and larger results only in the last check.
const LARGEST_VALUE: usize = 100_000;
/// A number in an example counts towards its size up to this, since it may stand for a length.
const SMALL_COUNT: i64 = 32;
const LARGEST_COUNT: i64 = 1000;
/// The inputs of a property that constrain sketches from the start. Counterexamples join them.
const FIRST_INPUTS: usize = 6;
const MOST_COUNTEREXAMPLES: usize = 24;

/// The call that an example makes, with its arguments evaluated.
#[derive(Clone)]
pub(super) struct Subject {
    pub example: usize,
    pub function: CodeId,
    pub arguments: Vec<(Val, Ty)>,
    pub result_type: Ty,
    /// If the example gives it.
    pub result: Option<(Val, Ty)>,
}

/// What cannot be said as a value that some code must give.
#[derive(Clone)]
enum Final {
    Same(CodeId, CodeId),
    Prints(CodeId, Printout),
    Throws(CodeId),
    Property(usize, CodeId, Vec<Vals>),
}

#[derive(Clone, Default)]
pub(super) struct Examples {
    /// The equations, smallest first, then the other claims.
    constraints: Vec<Constraint>,
    /// For each constraint, the index of its example.
    origins: Vec<usize>,
    equations: usize,
    finals: Vec<Final>,
    counterexamples: usize,
    pub subjects: Vec<Subject>,
    pub scale: Scale,
    /// About how many bits it takes to guess all expected values.
    pub evidence: f64,
    /// The steps that the code around the holes takes on one example.
    pub own_steps: u64,
}

impl Examples {
    pub fn compile(examples: &[Example], space: &mut Space<'_>) -> Result<Examples, Failure> {
        let mut all = Examples::default();
        let mut equations: Vec<(usize, usize, Constraint)> = Vec::new();
        for (index, example) in examples.iter().enumerate() {
            let stuck = |machine: &mut Machine<'_>, stop: Stop| Failure::Stuck(index, machine.explain(stop));
            let mut subject = example.call.as_ref().and_then(|call| Subject::of(index, call, space));
            let machine = &mut space.machine;
            let mut size = subject
                .iter()
                .flat_map(|subject| &subject.arguments)
                .map(|argument| all.measure(argument.0, &machine.store))
                .sum();
            let sides = match &example.check {
                Check::Equal { actual, expected, equality: None, .. }
                | Check::Prints { reading: Some(Reading { actual, expected, .. }), .. } => {
                    value_of(machine, expected).map(|value| Some((actual, value)))
                }
                _ => Ok(None),
            };
            match sides {
                Ok(Some((actual, expected))) => {
                    let direct = subject
                        .as_mut()
                        .filter(|_| example.call.as_ref().is_some_and(|call| call.is_subject));
                    let code = match direct {
                        Some(subject) => {
                            subject.result = Some((expected, subject.result_type));
                            machine.call_with(
                                subject.function,
                                &subject.arguments.iter().map(|argument| argument.0).collect::<Vals>(),
                            )
                        }
                        None => machine.compile(actual, &[]),
                    };
                    size += machine.store.size(expected, LARGEST_VALUE);
                    all.scale.large_numbers |=
                        machine.store.as_int(expected).is_some_and(|number| number.unsigned_abs() > 1 << 20);
                    all.evidence += information(expected, &machine.store);
                    equations.push((size, index, Constraint { code, variables: Vals::new(), expected }));
                }
                Ok(None) | Err(Stop::Blocked(..)) => all.add_claim(index, &example.check, machine),
                Err(stop) => return Err(stuck(machine, stop)),
            }
            all.scale.size = all.scale.size.max(size);
            all.subjects.extend(subject);
        }
        equations.sort_by_key(|equation| equation.0);
        all.equations = equations.len();
        all.origins.splice(..0, equations.iter().map(|equation| equation.1));
        all.constraints.splice(..0, equations.into_iter().map(|equation| equation.2));
        all.scale.size = all.scale.size.max(12);
        Ok(all)
    }

    fn measure(&mut self, value: Val, store: &Store) -> usize {
        let number = store.as_int(value).map_or(0, i64::saturating_abs);
        self.scale.large_numbers |= number > 1 << 14
            || store.as_scalar(value).is_some() && value.as_small().is_none() && value.as_char().is_none();
        if number > SMALL_COUNT {
            self.scale.large_count = self.scale.large_count.max(number.min(LARGEST_COUNT) as usize);
        }
        store.size(value, LARGEST_VALUE) + number.min(SMALL_COUNT) as usize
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
                for arguments in inputs.iter().step_by(inputs.len() / FIRST_INPUTS + 1) {
                    self.claim(example, machine.call_with(function, arguments), Val::TRUE);
                }
                self.evidence += FIRST_INPUTS as f64;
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

    pub fn has_claims(&self) -> bool {
        self.constraints.len() > self.equations
    }

    pub fn constraints(&self, with_claims: bool) -> &[Constraint] {
        if with_claims { &self.constraints } else { &self.constraints[..self.equations] }
    }

    /// For the holes as they stand, when it is not yet known what the code around them needs.
    pub fn first_allowance(&self) -> Allowance {
        Allowance { steps: Limit::STEPS, guesses: 1600 + 32 * self.scale.size.min(1000) as u32 }
    }

    pub fn allowance(&self) -> Allowance {
        let size = self.scale.size as u64;
        Allowance {
            steps: 2000 + 300 * size + 60 * self.scale.large_count as u64 + 4 * self.own_steps,
            guesses: 96 + 16 * size.min(1000) as u32,
        }
    }

    /// Whether the holes, as they are filled now, meet every example. A property's counterexample
    /// becomes a constraint, so that later sketches are pruned by it.
    pub fn all_hold(&mut self, machine: &mut Machine<'_>) -> bool {
        let steps = 30 * self.allowance().steps;
        if !self.constraints.iter().all(|constraint| constraint.holds(machine, steps)) {
            return false;
        }
        for index in 0..self.finals.len() {
            machine.begin(steps);
            let holds = match &self.finals[index] {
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
                    if self.counterexamples < MOST_COUNTEREXAMPLES {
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
    fn of(example: usize, call: &Call, space: &mut Space<'_>) -> Option<Subject> {
        let mut arguments = Vec::new();
        for (argument, ty) in &call.arguments {
            arguments.push((value_of(&mut space.machine, argument).ok()?, space.types.intern(ty)));
        }
        let function = space.machine.compile(&Expr::Global(call.function, call.dicts.clone()), &[]);
        Some(Subject {
            example,
            function,
            arguments,
            result_type: space.types.intern(&call.result),
            result: None,
        })
    }
}

fn value_of(machine: &mut Machine<'_>, expr: &Expr) -> Result<Val, Stop> {
    machine.begin(Limit::STEPS / 10);
    let value = machine.closed(expr);
    machine.finish(value, LARGEST_VALUE)
}

fn information(value: Val, store: &Store) -> f64 {
    let mut pending: Vals = smallvec::smallvec![value];
    let mut bits = 0.0;
    while let Some(part) = pending.pop().filter(|_| bits < 40.0) {
        let number = store.as_int(part).map(|number| number as f64).or(store.as_double(part));
        bits += number.map_or(1.0, |number| f64::from(log2(number.abs() as f32 + 2.0)).min(12.0) + 0.5);
        pending.extend(store.fields(part));
    }
    bits
}
