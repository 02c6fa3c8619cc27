//! What can be read off a filling's text: its cost, and the marks that a coincidence tends to have.

use std::sync::Arc;

use super::Court;
use crate::eval::Val;
use crate::lang::{Binder, Con, GlobalId, Name, Term, Type, VarId};
use crate::library::book;
use crate::search::prior::{Prior, Sign, Signs};
use crate::search::problem::{Culprit, Reach};
use crate::search::space::{Head, Note, Space, Standing, Tree};

/// What some of a filling's marks are about, each with the words that `{}` puts it in.
pub(super) type Culprits = Vec<(Sign, &'static str, Culprit)>;

pub(super) fn idle_parameter(name: Name) -> (Sign, &'static str, Culprit) {
    (Sign::IgnoredArgument, "the parameter `{}` changes nothing", Culprit::Name(name))
}

/// With the cost that the search counts.
pub(super) fn of(
    trees: &[Arc<Tree>],
    terms: &[Term],
    culprits: &mut Culprits,
    court: &mut Court<'_, '_>,
) -> (Signs, f32) {
    let (mut marks, mut cost) = (Signs::default(), 0.0);
    for (grammar, (tree, term)) in trees.iter().zip(terms).enumerate() {
        let price = court.prior.price(court.space, grammar, tree);
        cost += price.bits;
        marks = marks
            .with(Sign::Cost, price.bits + price.context)
            .with(Sign::UnusedHint, court.space.grammars[grammar].share_unused(term) / terms.len() as f32)
            .when(price.is_recursive, Sign::Recursion);
        marks = marks.when(tree.lacks_arm(), Sign::MayThrow);
        let has_table = tree.any(&|part| matches!(part, Tree::Noted(Note::Table, _)));
        let only_call = match tree.bare() {
            Tree::Apply(id, arguments) if are_distinct_variables(arguments, court.space) => {
                Some(court.space.productions[*id].standing.reach).filter(|_| !arguments.is_empty())
            }
            _ => None,
        };
        let is_recipe = matches!(only_call, Some(Reach::Recipe(_)));
        marks = marks.when(only_call.is_some() && !is_recipe, Sign::OneCall);
        let mut reader = Reader {
            space: court.space,
            prior: court.prior,
            grammar,
            marks: &mut marks,
            culprits,
            is_recipe,
            calls: Vec::new(),
            boundary: None,
        };
        // The tests and keys of a table are no inventions, but its results are as those of any conditional.
        for term in if is_table(tree) { results(term) } else { vec![term] } {
            term.any(&mut |part| {
                reader.read(part);
                false
            });
        }
        marks = marks.when(has_table, Sign::Table);
    }
    let ignored = ignored_arguments(terms, court.space);
    let names = ignored.iter().filter_map(|&(_, var)| court.space.name_of(var));
    culprits.extend(names.map(idle_parameter));
    let ignored = ignored.len();
    let is_constant = |term: &Term| !term.any(&mut |part| matches!(part, Term::Local(_)));
    let marks = marks.with(Sign::IgnoredArgument, ignored as f32);
    (marks.when(ignored > 0 && terms.iter().all(is_constant), Sign::NoArgument), cost)
}

fn results(term: &Term) -> Vec<&Term> {
    match term {
        Term::Lambda(_, body) => results(body),
        Term::Case(_, arms) => arms.iter().flat_map(|arm| results(&arm.body)).collect(),
        _ => vec![term],
    }
}

/// Whether the whole of it is one.
fn is_table(tree: &Tree) -> bool {
    matches!(tree, Tree::Noted(note, inner) if *note == Note::Table || is_table(inner))
}

/// A local function counts as one, though it stands in η-long form.
fn are_distinct_variables(trees: &[Arc<Tree>], space: &Space<'_>) -> bool {
    let level = |tree: &Tree| match tree.bare() {
        Tree::Slot(level) => Some(*level),
        Tree::Lambda(parameters, body) => match body.bare() {
            Tree::Apply(id, given)
                if given.len() == parameters.len() && are_distinct_variables(given, space) =>
            {
                if let Head::Slot(level, _) = space.productions[*id].head {
                    Some(level)
                } else {
                    None
                }
            }
            _ => None,
        },
        _ => None,
    };
    let is_new = |(index, tree): (usize, &Arc<Tree>)| {
        level(tree).is_some_and(|own| trees[..index].iter().all(|it| level(it) != Some(own)))
    };
    trees.iter().enumerate().all(is_new)
}

struct Reader<'r, 'a> {
    space: &'r mut Space<'a>,
    prior: &'r Prior<'a>,
    grammar: usize,
    marks: &'r mut Signs,
    culprits: &'r mut Culprits,
    is_recipe: bool,
    calls: Vec<Term>,
    /// The constant that the examples stand on both sides of.
    boundary: Option<Val>,
}

impl Reader<'_, '_> {
    fn mark(&mut self, applies: bool, sign: Sign) {
        self.marks.add(sign, applies.into());
    }

    fn read(&mut self, part: &Term) {
        match part {
            Term::Global(global) => self.read_function(*global),
            Term::Scalar(scalar, ty) => {
                let value = self.space.machine.store.scalar(scalar);
                self.read_constant(value, ty);
            }
            Term::String(letters, ty) if !letters.is_empty() => {
                let value = self.space.machine.store.string(letters.iter().copied());
                self.read_constant(value, ty);
            }
            Term::App(head, arguments) => {
                if !matches!(**head, Term::Con(_)) && self.marks.get(Sign::Recursion) == 0.0 {
                    self.marks.add_once(self.calls.contains(part), Sign::Repetition);
                    self.calls.push(part.clone());
                }
                self.mark(matches!(&arguments[..], [Term::App(inner, _)] if inner == head), Sign::Unrolled);
                self.read_threshold(head, arguments);
                for argument in arguments {
                    let Term::Lambda(binders, body) = argument else { continue };
                    for binder in binders.iter().filter(|binder| !body.mentions(binder.var)) {
                        self.mark(
                            true,
                            if binder.accumulates { Sign::IgnoredAccumulator } else { Sign::IgnoredBinder },
                        );
                    }
                }
            }
            Term::Case(scrutinee, arms) => {
                // One that is passed in is no invention of the filling's.
                let head = if let Term::App(head, _) = &**scrutinee { head } else { scrutinee };
                let is_test =
                    arms.iter().any(|arm| arm.con == Con::TRUE) && !matches!(**head, Term::Local(_));
                self.mark(is_test, Sign::Test);
                for arm in arms {
                    let is_deeper = |inner: &Term| {
                        matches!(inner, Term::Case(field, deeper) if deeper.iter().any(|it| it.con.data == arm.con.data)
                            && arm.fields.iter().any(|binder| **field == Term::Local(binder.var)))
                    };
                    self.mark(arm.body.any(&mut |inner| is_deeper(inner)), Sign::NestedPattern);
                    let rests = if arm.con == Con::CONS { &arm.fields[1..] } else { &arm.fields[..] };
                    let is_rest = |field: &Binder| field.ty.as_data().is_some_and(|it| it.0 == arm.con.data);
                    let uses_rest = rests.iter().any(|field| is_rest(field) && arm.body.mentions(field.var));
                    self.marks.add_once(uses_rest && self.marks.get(Sign::Recursion) == 0.0, Sign::Shallow);
                    let ignores_rest =
                        rests.iter().any(|field| is_rest(field) && !arm.body.mentions(field.var));
                    self.mark(uses_rest && ignores_rest, Sign::IgnoredBranch);
                    let is_inspected =
                        |field: &&Binder| is_rest(field) && self.inspects(&arm.body, field.var);
                    let inspected = rests.iter().filter(is_inspected).count();
                    self.marks.add(Sign::Inspected, inspected as f32 * self.marks.get(Sign::Recursion));
                    let ignored = arm.fields.iter().filter(|field| !arm.body.mentions(field.var)).count();
                    self.marks.add(Sign::IgnoredField, ignored as f32 / arm.fields.len().max(1) as f32);
                }
            }
            _ => {}
        }
    }

    /// Whether a variable is given to one of the grammar's functions, which the function around the hole is not.
    fn inspects(&self, body: &Term, var: VarId) -> bool {
        body.any(&mut |part| {
            matches!(part, Term::App(head, arguments) if arguments.contains(&Term::Local(var))
                && matches!(**head, Term::Global(it) if self.space.grammars[self.grammar].standing_of(it).is_some()))
        })
    }

    fn read_function(&mut self, global: GlobalId) {
        let standing = self.space.grammars[self.grammar].standing_of(global);
        let Some(standing) = standing.filter(|it| !matches!(it.reach, Reach::Recipe(_))) else {
            let recipe = self.space.machine.definitions.signature(global).recipe;
            let bits = recipe.map(|id| self.prior.matches[self.grammar].bits(id, self.prior.model));
            self.marks.add(Sign::Undescribed, bits.unwrap_or(0.0));
            let throws = recipe.is_some_and(|id| book::recipe(id).clauses().contains("error \""));
            self.marks.add_once(throws, Sign::MayThrow);
            return self.marks.add_once(
                recipe.is_some(),
                if self.is_recipe { Sign::WholeRecipe } else { Sign::PartRecipe },
            );
        };
        for (applies, sign, text) in [
            (standing.offer.is_partial(), Sign::MayThrow, "it calls `{}`, which is partial"),
            (
                standing.is_mentioned,
                Sign::MentionedCall,
                "it calls `{}`, which its name or comment refers to",
            ),
        ] {
            self.marks.add_once(applies, sign);
            let name = || self.space.machine.definitions.signature(global).name.clone();
            self.culprits.extend(applies.then(|| (sign, text, Culprit::Name(name()))));
        }
        self.marks.add_once(standing.reach == Reach::NeedsImport, Sign::NewImport);
        self.marks.add_once(!standing.in_library && standing.reach != Reach::Listed, Sign::ProjectCall);
    }

    fn read_threshold(&mut self, head: &Term, arguments: &[Term]) {
        let (Term::Global(global), [_, Term::Scalar(scalar, _)]) = (head, arguments) else { return };
        let value = self.space.machine.store.scalar(scalar);
        let grammar = &self.space.grammars[self.grammar];
        let odds = |it: Val| grammar.literals.provenance(it, &self.space.machine.store).boundary;
        let side = match grammar.standing_of(*global).map(|it| it.offer.name) {
            Some("<" | ">=") => -1,
            Some(">" | "<=") => 1,
            _ => return,
        };
        let beyond = value.as_small().and_then(|number| Val::small(number + side));
        let odds = odds(value).min(beyond.map_or(0, odds));
        if odds > 0 && self.boundary.is_none() {
            self.boundary = Some(value);
            self.marks.add(Sign::Boundary, libm::log2f(odds as f32));
        }
    }

    fn read_constant(&mut self, value: Val, ty: &Type) {
        let (literals, store) = (&self.space.grammars[self.grammar].literals, &self.space.machine.store);
        let seen = literals.provenance(value, store);
        if seen.in_code || self.boundary == Some(value) || matches!(value.as_small(), Some(0 | 1)) {
            return;
        }
        self.marks.add(Sign::Literals, 1.0);
        let lone = match (seen.outputs, seen.inputs) {
            (1.., _) => "the constant {} comes from an expected value, and from no other example",
            (_, 1..) => "the constant {} comes from an input, and from no other example",
            _ => "the constant {} is worked out to fit",
        };
        for (applies, sign, text) in [
            (seen.inputs > 0, Sign::InputConstant, "the constant {} comes from an input"),
            (
                seen.outputs > 0 || seen.inputs == 0 && !seen.is_usual,
                Sign::OutputConstant,
                "the constant {} comes from an expected value",
            ),
            (seen.sightings() <= 1 && !seen.is_usual, Sign::LoneConstant, lone),
        ] {
            self.mark(applies, sign);
            let culprit = || (sign, text, Culprit::Constant(self.space.machine.read(value), ty.clone()));
            self.culprits.extend(applies.then(culprit));
        }
    }
}

/// The variables that only a filling can use, and none does. A parameter of the filling itself comes with its hole.
fn ignored_arguments(terms: &[Term], space: &Space<'_>) -> Vec<(Option<usize>, VarId)> {
    let mut ignored: Vec<(Option<usize>, VarId)> = Vec::new();
    for (index, grammar) in space.grammars.iter().enumerate() {
        for level in
            (0..u64::BITS as usize).filter(|level| (grammar.unused & !grammar.inert) >> level & 1 == 1)
        {
            // A variable of the source may be left to another hole, but not a parameter of this one.
            let (owners, hole, var) = match grammar.variables.get(level) {
                Some(&var) => (terms, None, var),
                None => {
                    let var = VarId(VarId::FIRST_SYNTHESIZED + (level - grammar.variables.len()) as u32);
                    (&terms[index..=index], Some(index), var)
                }
            };
            if !owners.iter().any(|term| term.mentions(var)) && !ignored.contains(&(hole, var)) {
                ignored.push((hole, var));
            }
        }
    }
    ignored
}

/// How far a filling is from using all that a lambda or pattern binds, in the order of binding.
pub(super) fn disorder(term: &Term) -> usize {
    let among = |binders: &[Binder], body: &Term| {
        let mut places: Vec<usize> = Vec::new();
        body.any(&mut |part| {
            places.extend(binders.iter().position(|binder| *part == Term::Local(binder.var)));
            false
        });
        let unused = (0..binders.len()).filter(|place| !places.contains(place)).count();
        2 * unused + places.windows(2).filter(|pair| pair[0] > pair[1]).count()
    };
    let mut count = 0;
    term.any(&mut |part| {
        count += match part {
            Term::Lambda(binders, body) => among(binders, body),
            Term::Case(_, arms) => arms.iter().map(|arm| among(&arm.fields, &arm.body)).sum(),
            _ => 0,
        };
        false
    });
    count
}

/// About what the text of the recipes in a filling would cost, written out: a bit for every other byte.
pub(super) fn recipe_text(terms: &[Term], space: &Space<'_>) -> f32 {
    let mut bytes = 0;
    for term in terms {
        term.any(&mut |part| {
            if let Term::Global(global) = part {
                let recipe = space.machine.definitions.signature(*global).recipe;
                bytes += recipe.map_or(0, |id| book::recipe(id).clauses().len());
            }
            false
        });
    }
    bytes as f32 / 2.0
}

/// Whether a filling calls a function that is not known to be total or partial.
pub(super) fn calls_stranger(terms: &[Term], space: &Space<'_>) -> bool {
    let is_stranger =
        |standing: Standing| standing.offer.name.is_empty() && !matches!(standing.reach, Reach::Recipe(_));
    terms.iter().zip(&space.grammars).any(|(term, grammar)| {
        term.any(
            &mut |part| matches!(part, Term::Global(it) if grammar.standing_of(*it).is_some_and(is_stranger)),
        )
    })
}

pub(super) fn has_literal(term: &Term) -> bool {
    term.any(&mut |part| matches!(part, Term::Scalar(..) | Term::String(..)))
}
