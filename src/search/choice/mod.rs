//! Chooses among the fillings that fit: ranks them, decides how long to look for better ones, and turns a
//! close rival into a question.

mod probes;
mod variants;

use std::sync::Arc;

use super::space::{Frame, Head, Tree};
use super::strategy::Search;
use super::weights::{self, Cost, Signs, cost, work};
use super::{Found, Problem, Solution};
use crate::eval::Val;
use crate::lang::{Binder, DataId, Term, Type, VarId};
use probes::Probe;

const MOST_CANDIDATES: usize = 48;
const MOST_EQUIVALENTS: usize = 4;
/// How many of the best candidates have their variants tried.
const MOST_VARIED: usize = 3;

/// A filling for each hole that together meet all examples.
#[derive(Clone)]
struct Candidate {
    trees: Vec<Arc<Tree>>,
    terms: Vec<Term>,
    /// What the search counted, and that with what only the whole filling shows.
    own_cost: Cost,
    cost: Cost,
    partial: bool,
    varied: bool,
    /// On the probes, once they are needed.
    answers: Option<Arc<[Val]>>,
}

#[derive(Clone)]
pub(super) struct Shortlist {
    /// Best first. Of two that cost the same, the more orderly, and then the one found first.
    candidates: Vec<Candidate>,
    /// How much dearer than the best a candidate may be and still be of use.
    pub margin: Cost,
    rival_margin: Cost,
    pub hinted: bool,
    alternatives: usize,
    /// The work done when the first candidate came.
    first_at: Option<u64>,
    /// The bound when the patience was last set.
    awaited_below: Cost,
    probes: Option<Arc<[Probe]>>,
}

impl Shortlist {
    pub fn new(problem: &Problem<'_>) -> Shortlist {
        let hinted = problem.vocabularies.iter().all(|vocabulary| vocabulary.hinted);
        let rival_margin = if hinted { cost::HINTED_RIVAL_MARGIN } else { cost::RIVAL_MARGIN };
        let alternatives = problem.settings.alternatives;
        Shortlist {
            candidates: Vec::new(),
            margin: rival_margin,
            rival_margin,
            hinted,
            alternatives,
            first_at: None,
            awaited_below: Cost::MAX,
            probes: None,
        }
    }

    pub fn may_widen(&self) -> bool {
        self.alternatives > 0 && self.margin < cost::ALTERNATIVE_MARGIN
    }

    /// The most that a filling may cost and still matter.
    pub fn bound(&self) -> Cost {
        self.candidates.first().map_or(Cost::MAX, |best| best.cost + self.margin)
    }
}

impl Search<'_> {
    /// Takes in trees for all holes that meet the constraints of some sketch.
    pub(super) fn propose(&mut self, trees: Vec<Arc<Tree>>, cost: Cost) {
        let best = self.shortlist.bound();
        if !self.admit(trees.clone(), cost) && self.examples.has_claims() {
            self.admit_variants(&trees, cost);
        }
        if self.shortlist.bound() < best {
            self.news.has_best = true;
            if !self.is_shard() {
                self.renew_patience(self.space.work());
                self.banks.patience = self.patience;
            }
        }
    }

    /// Starts the wait for a better filling afresh, if there is a new best one.
    pub(super) fn renew_patience(&mut self, now: u64) {
        let list = &mut self.shortlist;
        if list.bound() < list.awaited_below && list.margin == list.rival_margin {
            list.awaited_below = list.bound();
            self.patience = Some(self.patience(now));
        }
    }

    /// Takes in so many of another shard's best fillings.
    pub(super) fn adopt(&mut self, source: &Search<'_>, count: usize) {
        for candidate in source.shortlist.candidates.iter().take(count) {
            if candidate.cost <= self.shortlist.bound() {
                let trees =
                    candidate.trees.iter().map(|tree| self.space.import(&source.space, tree)).collect();
                self.admit(trees, candidate.own_cost);
            }
        }
    }

    /// The work at which to stop looking for something better than the best so far.
    fn patience(&mut self, now: u64) -> u64 {
        let trees = self.shortlist.candidates.iter().take(1).flat_map(|best| &best.trees);
        let mut branches: usize = trees.map(|tree| self.tests_of_values(tree, None)).sum();
        // Few functions make few terms, so under a hint it takes a `case` to fit by chance.
        for term in self
            .shortlist
            .candidates
            .iter()
            .take(1)
            .flat_map(|best| &best.terms)
            .filter(|_| self.shortlist.hinted)
        {
            term.any(&mut |part| {
                branches += usize::from(matches!(part, Term::Case(_, arms) if arms.len() > 1));
                false
            });
        }
        let list = &mut self.shortlist;
        let first_at = *list.first_at.get_or_insert(now);
        let Some(best) = list.candidates.first() else { return u64::MAX };
        let (share, least, most) = match list.hinted {
            true => (work::HINTED_PATIENCE_SHARE, work::HINTED_LEAST_PATIENCE, work::HINTED_MOST_PATIENCE),
            false => (work::PATIENCE_SHARE, work::LEAST_PATIENCE, work::MOST_PATIENCE),
        };
        let doubt = weights::doubt(
            &Signs {
                cost: best.cost,
                penalties: best.cost - best.own_cost,
                branches,
                evidence: self.examples.evidence,
            },
            list.hinted,
        );
        if doubt < weights::LEAST_DOUBT {
            return now;
        }
        let doubt = doubt.max(0.0);
        // Near enough to two to the power of the doubt, and the same on every platform.
        let factor =
            (1u64 << (doubt as u32).min(40)) as f64 * (1.0 + doubt - f64::from(doubt as u32)).min(2.0);
        let more = ((now as f64 * share).max(least as f64) * factor).min(most as f64) as u64;
        (now + more).min((first_at + most / 4).max(most))
    }

    fn load_trees(&mut self, trees: &[Arc<Tree>]) {
        for (index, tree) in trees.iter().enumerate() {
            let (site, scope) = (self.space.grammars[index].site, self.space.grammars[index].scope);
            let code = self.space.emit(tree, Frame::whole(self.space.scope(scope).slots.len()));
            self.space.machine.code.fill(site, Some(code));
        }
    }

    /// False if the trees fail an example or a hint.
    fn admit(&mut self, trees: Vec<Arc<Tree>>, own_cost: Cost) -> bool {
        self.space.overhead += work::SKETCH;
        let terms: Vec<Term> =
            trees.iter().enumerate().map(|(index, tree)| self.space.filling(index, tree)).collect();
        if self.shortlist.candidates.iter().any(|known| known.terms == terms && known.own_cost <= own_cost) {
            return true;
        }
        self.load_trees(&trees);
        if terms.iter().enumerate().any(|(index, term)| self.space.has_forbidden_shape(index, term))
            || !self.examples.all_hold(&mut self.space.machine)
        {
            return false;
        }
        let cost = own_cost
            + self.ignored_arguments(&terms) * cost::IGNORED_ARGUMENT
            + terms.iter().map(idle_lambdas).sum::<Cost>()
            + trees.iter().map(|tree| self.odd_constants(tree)).sum::<Cost>();
        let mut candidate =
            Candidate { trees, terms, own_cost, cost, partial: false, varied: false, answers: None };
        if cost <= self.shortlist.bound()
            && candidate.trees.iter().any(|tree| tree.any(&|part| self.may_fail(part)))
        {
            let answers = self.answers(&candidate.trees);
            candidate.partial = answers.contains(&Val::BOTTOM)
                || candidate.trees.iter().any(|tree| tree.any(&|part| *part == Tree::Missing));
            candidate.cost += if candidate.partial { cost::PARTIAL } else { 0 };
            candidate.answers = Some(answers);
        }
        let list = &mut self.shortlist.candidates;
        list.retain(|known| known.terms != candidate.terms);
        let disorder = |candidate: &Candidate| candidate.terms.iter().map(disorder).sum::<usize>();
        let comes_first = |known: &Candidate| {
            known.cost.cmp(&candidate.cost).then_with(|| disorder(known).cmp(&disorder(&candidate))).is_le()
        };
        list.insert(list.partition_point(comes_first), candidate);
        list.truncate(MOST_CANDIDATES);
        true
    }

    /// What it costs that constants stand where people seldom put them, as in ``2 `mod` n``.
    fn odd_constants(&self, tree: &Tree) -> Cost {
        let own = match tree {
            Tree::Apply(id, arguments) if self.space.production(*id).offer.takes_constant_last() => {
                arguments.first().is_some_and(|first| !first.any(&|part| matches!(part, Tree::Slot(_))))
            }
            _ => false,
        };
        Cost::from(own) * cost::ODD_CONSTANT
            + tree.children().iter().map(|child| self.odd_constants(child)).sum::<Cost>()
    }

    fn may_fail(&self, tree: &Tree) -> bool {
        match tree {
            Tree::Apply(id, _) => {
                self.space.production(*id).offer.is_partial()
                    && matches!(self.space.production(*id).head, Head::Global(..))
            }
            tree => *tree == Tree::Missing,
        }
    }

    /// How many of the variables that only a filling can use are used by none.
    fn ignored_arguments(&self, terms: &[Term]) -> Cost {
        let mut ignored: Vec<(usize, VarId)> = Vec::new();
        for (index, grammar) in self.space.grammars.iter().enumerate() {
            for level in (0..64).filter(|level| grammar.unused >> level & 1 == 1) {
                let (owners, hole, var) = match grammar.variables.get(level) {
                    Some(&var) => (terms, usize::MAX, var),
                    None => (
                        &terms[index..=index],
                        index,
                        VarId(VarId::FIRST_SYNTHESIZED + (level - grammar.variables.len()) as u32),
                    ),
                };
                if !owners.iter().any(|term| term.mentions(var)) && !ignored.contains(&(hole, var)) {
                    ignored.push((hole, var));
                }
            }
        }
        // A filling that uses no argument at all only repeats an example.
        let is_constant = |term: &Term| !term.any(&mut |part| matches!(part, Term::Local(_)));
        ignored.len() as Cost
            + 2 * Cost::from(
                !ignored.is_empty() && self.examples.subjects.len() < 3 && terms.iter().all(is_constant),
            )
    }

    fn answers_of(&mut self, index: usize) -> Arc<[Val]> {
        if let Some(known) = &self.shortlist.candidates[index].answers {
            return known.clone();
        }
        let answers = self.answers(&self.shortlist.candidates[index].trees.clone());
        self.shortlist.candidates[index].answers.insert(answers).clone()
    }

    /// Tries the other ways to write the parts of the best candidates, which banks and goals set aside.
    pub(super) fn vary_best(&mut self) {
        for _ in 0..3 * MOST_VARIED {
            let Some(least) = self.shortlist.candidates.first().map(|best| best.cost) else { return };
            let count = if self.shortlist.hinted { 1 } else { MOST_VARIED };
            // One that only penalties hold back may stand for others that have none.
            let promising = |(rank, candidate): &(usize, &mut Candidate)| {
                !candidate.varied && (*rank < count || candidate.own_cost < least)
            };
            let Some((_, next)) = self.shortlist.candidates.iter_mut().enumerate().find(promising) else {
                return;
            };
            next.varied = true;
            let (trees, cost) = (next.trees.clone(), next.own_cost);
            self.admit_variants(&trees, cost);
        }
    }

    /// The best filling so far, with its rivals.
    pub(super) fn chosen(&mut self) -> Option<Found> {
        let best_cost = self.shortlist.candidates.first()?.cost;
        let mut found = Found {
            best: self.solution(0),
            equivalents: Vec::new(),
            alternatives: Vec::new(),
            question: None,
        };
        let close = self
            .shortlist
            .candidates
            .partition_point(|other| other.cost <= best_cost + self.shortlist.rival_margin);
        for index in 1..close {
            let (ours, theirs) = (self.answers_of(0), self.answers_of(index));
            if ours == theirs && found.equivalents.len() < MOST_EQUIVALENTS {
                found.equivalents.push(self.solution(index));
            }
            found.question = found.question.or_else(|| self.question(&ours, &theirs));
        }
        Some(found)
    }

    /// Lets the search go on to dearer fillings. False if none are asked for.
    pub(super) fn widen(&mut self, patience: u64) -> bool {
        if self.shortlist.alternatives > 0 {
            (self.shortlist.margin, self.banks.margin) = (cost::ALTERNATIVE_MARGIN, cost::ALTERNATIVE_MARGIN);
            self.shortlist.candidates.iter_mut().for_each(|candidate| candidate.varied = false);
            self.patience = Some(patience);
        }
        self.shortlist.alternatives > 0
    }

    /// The best candidates that behave differently from the chosen filling and from each other.
    pub(super) fn alternatives(&mut self, chosen: &Solution) -> Vec<Solution> {
        let position = self.shortlist.candidates.iter().position(|candidate| candidate.terms == chosen.terms);
        let mut behaviours = vec![self.answers_of(position.unwrap_or(0))];
        let mut alternatives = Vec::new();
        for index in 0..self.shortlist.candidates.len() {
            if alternatives.len() < self.shortlist.alternatives
                && !behaviours.contains(&self.answers_of(index))
            {
                behaviours.push(self.answers_of(index));
                alternatives.push(self.solution(index));
            }
        }
        alternatives
    }

    fn solution(&self, index: usize) -> Solution {
        let candidate = &self.shortlist.candidates[index];
        Solution { terms: candidate.terms.clone(), cost: candidate.cost, partial: candidate.partial }
    }
}

/// What it costs that lambdas ignore what they are there for: all of their parameters, or what a fold has
/// computed. Such a call is a `case` in disguise, and one like `map id` is none at all.
fn idle_lambdas(term: &Term) -> Cost {
    let mut cost = 0;
    term.any(&mut |part| {
        if let Term::App(_, arguments) = part {
            for argument in arguments {
                let Term::Lambda(binders, body) = argument else { continue };
                let idle = || binders.iter().filter(|binder| !body.mentions(binder.var));
                let computes = matches!(&**body, Term::App(..) | Term::Case(..));
                let accumulators = binders.iter().filter(|binder| binder.accumulates).count();
                cost += (idle().filter(|binder| binder.accumulates).count() * accumulators) as Cost
                    * cost::IDLE_ACCUMULATOR;
                let maps_to_itself = matches!(&binders[..], [only]
                    if arguments.len() == 2 && **body == Term::Local(only.var) && only.ty != Type::Con(DataId::BOOL));
                cost += Cost::from(computes && idle().count() == binders.len() || maps_to_itself) * cost::IDLE_LAMBDA;
            }
        }
        false
    });
    cost
}

/// How far a filling is from using all that a lambda or pattern binds, in the order of binding.
fn disorder(term: &Term) -> usize {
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
