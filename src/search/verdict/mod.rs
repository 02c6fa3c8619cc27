//! Chooses among the fillings that fit, says how long to look for a better one, how far to trust it, and what
//! to ask. It sees finished fillings, and nothing of how they were found.
//!
//! A filling's *score* is its cost under the prior, plus what the prior makes of the *marks* of a coincidence.

mod behaviour;
mod calls;
mod domain;
mod doubt;
mod marks;
mod probes;
mod question;

use std::sync::Arc;

use libm::{exp2f, log2f};

use super::limits::{LAST_RESORT, MOST_CHOICES, MOST_KEPT, RIVAL_MARGIN, SLACK, work};
use super::prior::{Cost, Key, Model, Prior, Sign, Signs, purpose};
use super::problem::{Confidence, Doubt, Found, Reason, Solution, StopReason};
use super::space::{Examples, Space, Tree};
use crate::eval::Val;
use crate::lang::Term;
use marks::Culprits;
use probes::Probes;
pub(super) use question::smaller_calls;

/// What fillings are judged with.
pub(super) struct Court<'c, 'a> {
    pub space: &'c mut Space<'a>,
    pub prior: &'c Prior<'a>,
    pub examples: &'c mut Examples,
}

/// A filling for each hole that together meet all examples.
pub(super) struct Candidate {
    /// Its place among all that have come.
    pub number: usize,
    pub trees: Vec<Arc<Tree>>,
    terms: Vec<Term>,
    /// As the search counts it: each head by its type alone.
    cost: f32,
    /// What its recipes add to that, once they are written out.
    text: f32,
    pub marks: Signs,
    culprits: Culprits,
    score: f32,
    /// On the probes, once its behaviour has been examined.
    answers: Option<Arc<[Val]>>,
    /// An exception on a probe may be its own, and not that of the code around the holes.
    may_throw: bool,
    /// Its twins have been asked for.
    is_varied: bool,
}

pub(super) struct Verdict<'a> {
    model: &'a Model,
    narrowness: f32,
    /// By score. Of two with the same, the more orderly, and then the one that came first.
    pub candidates: Vec<Candidate>,
    arrivals: usize,
    /// By how much its score may exceed the best for a candidate to be of use.
    pub margin: Cost,
    /// The work that had been done when the first candidate came, and when the best behaviour did.
    first_at: u64,
    best: Option<(usize, u64)>,
    probes: Option<Probes>,
    /// Fillings that fit the constraints, each a part of the candidate of that number.
    pub shrunk: Vec<(usize, Vec<Arc<Tree>>)>,
}

const SCORE: Key = Key::of(purpose::SCORE);

impl<'a> Verdict<'a> {
    pub fn new(model: &'a Model, narrowness: f32) -> Verdict<'a> {
        Verdict {
            model,
            narrowness,
            candidates: Vec::new(),
            arrivals: 0,
            margin: RIVAL_MARGIN,
            first_at: 0,
            best: None,
            probes: None,
            shrunk: Vec::new(),
        }
    }

    /// Takes in fillings, when so much work has been done.
    pub fn consider(
        &mut self,
        fillings: impl Iterator<Item = Vec<Arc<Tree>>>,
        now: u64,
        court: &mut Court<'_, '_>,
    ) {
        for trees in fillings {
            court.space.overhead += work::SKETCH;
            self.arrivals += 1;
            let terms: Vec<Term> =
                trees.iter().enumerate().map(|(hole, tree)| court.space.filling(hole, tree)).collect();
            if self.candidates.iter().all(|known| known.terms != terms) {
                let mut culprits = Culprits::new();
                let (marks, cost) = marks::of(&trees, &terms, &mut culprits, court);
                let (number, score) = (self.arrivals - 1, self.model.weigh(SCORE, &marks, self.narrowness));
                self.candidates.push(Candidate {
                    number,
                    trees,
                    text: marks::recipe_text(&terms, court.space),
                    may_throw: marks.get(Sign::MayThrow) > 0.0 || marks::calls_stranger(&terms, court.space),
                    terms,
                    cost,
                    marks,
                    culprits,
                    score,
                    answers: None,
                    is_varied: false,
                });
            }
        }
        self.sort();
        if self.best.is_none() {
            (self.first_at, self.best) = (now, self.candidates.first().map(|best| (best.number, now)));
        }
        let before = court.space.work();
        // Examining takes longer than many a search, and a lone candidate that is beyond doubt needs none.
        if self.candidates.len() > 1 || self.patience(court).is_some_and(|until| until > now + work::TURN) {
            self.examine_contenders(court);
        }
        self.note_best(now, court.space.work() - before);
    }

    fn sort(&mut self) {
        let disorder = |candidate: &Candidate| candidate.terms.iter().map(marks::disorder).sum::<usize>();
        self.candidates.sort_by(|one, other| {
            let by_order = || (disorder(one), one.number).cmp(&(disorder(other), other.number));
            one.score.total_cmp(&other.score).then_with(by_order)
        });
        self.candidates.truncate(MOST_KEPT);
    }

    /// The work of `examining` it must not eat up the patience for a better one.
    fn note_best(&mut self, now: u64, examining: u64) {
        let (Some(best), Some((number, since))) = (self.candidates.first(), self.best) else { return };
        if best.number != number || self.first_at == now {
            tracing::debug!(number = best.number, score = best.score, work = now, marks = ?best.marks, "best so far");
            let is_alike = self.candidates.iter().any(|it| it.number == number && it.answers == best.answers);
            self.best =
                Some((best.number, if is_alike && self.first_at != now { since } else { now + examining }));
        }
    }

    /// Whether any was left to examine.
    fn examine_contenders(&mut self, court: &mut Court<'_, '_>) -> bool {
        let mut any = false;
        while let Some(index) =
            (0..self.contenders(self.margin)).find(|&index| self.candidates[index].answers.is_none())
        {
            self.examine(index, court);
            self.sort();
            any = true;
        }
        any
    }

    /// Keeps only so many candidates, all examined.
    #[cfg(feature = "fit")]
    pub fn examine_all(&mut self, court: &mut Court<'_, '_>) {
        while let Some(index) = self.candidates.iter().position(|candidate| candidate.answers.is_none()) {
            self.examine(index, court);
        }
    }

    fn examine(&mut self, index: usize, court: &mut Court<'_, '_>) {
        let candidate = &mut self.candidates[index];
        let probes =
            self.probes.get_or_insert_with(|| Probes::new(court).within_reach(&candidate.trees, court));
        let mut shrunk = Vec::new();
        candidate.answers = Some(behaviour::examine(
            &candidate.trees,
            probes,
            (&mut candidate.marks, &mut candidate.culprits),
            &mut shrunk,
            court,
        ));
        self.shrunk.extend(shrunk.into_iter().map(|trees| (candidate.number, trees)));
        candidate.score = self.model.weigh(SCORE, &candidate.marks, self.narrowness);
    }

    /// What one bit of cost adds to a score.
    fn unit(&self) -> f32 {
        self.model.weight(SCORE, Sign::Cost, self.narrowness).max(f32::EPSILON)
    }

    /// How many candidates are within a margin of the best.
    fn contenders(&self, margin: Cost) -> usize {
        let Some(best) = self.candidates.first() else { return 0 };
        self.candidates.partition_point(|other| other.score <= best.score + margin as f32)
    }

    /// The most that a filling may cost and still matter.
    pub fn bound(&self) -> Cost {
        let cost = |best: &Candidate| {
            let marked = ((best.score + self.margin as f32) / self.unit()) as Cost;
            marked.max((best.cost + best.text.min(LAST_RESORT)) as Cost + self.margin)
        };
        self.candidates.first().map_or(Cost::MAX, cost)
    }

    /// The weight of the best candidates that behave as this one does. The others are mostly those with padding.
    fn support(&self, candidate: &Candidate) -> f32 {
        let alike = self.candidates.iter().filter(|other| other.answers == candidate.answers);
        alike.take(SLACK).map(|other| exp2f(self.candidates[0].score - other.score)).sum()
    }

    /// Whether all fillings that fit do the same.
    fn is_settled(&self) -> bool {
        self.probes.as_ref().is_some_and(|probes| probes.are_needless)
    }

    /// The number of a candidate whose twins might be better, if any has not been asked for them.
    pub fn next_to_vary(&mut self) -> Option<usize> {
        let contenders = self.contenders(self.margin).min(SLACK);
        let least = self.candidates.first()?.marks.get(Sign::Cost);
        // One that only its marks hold back may stand for others that have none.
        let mut promising = self.candidates.iter_mut().enumerate().filter(|(rank, candidate)| {
            !candidate.is_varied && (*rank < contenders || candidate.marks.get(Sign::Cost) < least)
        });
        let (_, next) = promising.next()?;
        next.is_varied = true;
        Some(next.number)
    }

    /// The best of the candidates whose behaviour has the most support.
    pub fn likeliest(&self) -> Option<&Candidate> {
        let contenders = self.candidates[..self.contenders(RIVAL_MARGIN)].iter();
        let supported = contenders.map(|candidate| (candidate, self.support(candidate)));
        supported.min_by(|one, other| other.1.total_cmp(&one.1)).map(|best| best.0)
    }

    /// The best that behaves otherwise.
    pub fn runner_up(&self) -> Option<&Candidate> {
        let chosen = self.chosen()?;
        self.candidates.iter().find(|other| other.is_rival_of(chosen))
    }

    /// Of the candidates that behave in the likeliest way, the plainest.
    fn chosen(&self) -> Option<&Candidate> {
        let likeliest = self.likeliest()?;
        // A few probes, or one answer to all, would make everything alike.
        let answers = likeliest.answers.as_deref().unwrap_or_default();
        let says_little = answers.len() < MOST_CHOICES / 2 || answers.iter().all(|&it| it == answers[0]);
        if says_little && !self.is_settled() {
            return Some(likeliest);
        }
        // A recipe may know of cases that no probe has, and which a literal would stand in for.
        let is_safe = |it: &Candidate| {
            likeliest.text == 0.0 || it.text == 0.0 && !it.terms.iter().any(marks::has_literal)
        };
        let alike =
            self.candidates.iter().filter(|other| other.answers == likeliest.answers && is_safe(other));
        self.plainest([likeliest].into_iter().chain(alike))
    }

    /// Among those that behave alike, the cost counts in full.
    fn plainest<'c>(&self, alike: impl Iterator<Item = &'c Candidate>) -> Option<&'c Candidate> {
        let plainness = |it: &Candidate| it.score + (1.0 - self.unit()) * it.marks.get(Sign::Cost) + it.text;
        alike.min_by(|one, other| plainness(one).total_cmp(&plainness(other)))
    }

    /// `tactics` says how the candidate of a number was found.
    pub fn conclude(
        &mut self,
        stop: StopReason,
        tactics: &dyn Fn(usize) -> Vec<&'static str>,
        court: &mut Court<'_, '_>,
    ) -> Option<Found> {
        let first = self.candidates.first()?;
        let (must_try, most) = (first.may_throw, first.cost + first.text);
        // One with a worse score may do the same in fewer words.
        let shorter = (1..self.candidates.len())
            .filter(|&it| self.candidates[it].cost + self.candidates[it].text < most);
        let mut indices: Vec<usize> = shorter.take(SLACK).collect();
        indices.extend((must_try || !indices.is_empty()).then_some(0));
        indices.retain(|&index| self.candidates[index].answers.is_none());
        indices.into_iter().for_each(|index| self.examine(index, court));
        self.sort();
        // A name and one example may well make a filling sure, but a second is always worth having.
        let has_one_example = court.examples.count == 1;
        let mut doubt = self.final_doubt(court)?;
        if (doubt.confidence() < Confidence::Sure || has_one_example) && self.examine_contenders(court) {
            doubt = self.final_doubt(court)?;
        }
        let best = self.chosen()?;
        let others = self.candidates[..self.contenders(RIVAL_MARGIN)]
            .iter()
            .filter(|other| other.number != best.number);
        let equivalents = others.clone().filter(|other| other.answers == best.answers).take(SLACK);
        let has_close_rival = others.clone().any(|other| other.is_rival_of(best));
        let wants_example = doubt.confidence() < Confidence::Sure || has_one_example && !self.is_settled();
        let mut questions =
            if has_close_rival || wants_example { self.questions(best, court) } else { Vec::new() };
        if !wants_example {
            questions.truncate(questions.iter().take_while(|it| it.has_close_rival).count());
        }
        Some(Found {
            best: self.solution(best, tactics, court),
            equivalents: equivalents.map(|other| self.solution(other, tactics, court)).collect(),
            runner_up: self.runner_up().map(|other| self.solution(other, tactics, court)),
            alternatives: Vec::new(),
            doubt,
            questions,
            stop,
        })
    }

    /// With the patches of the likeliest candidate. Only its confidence depends on them, so the search does not pay.
    fn final_doubt(&mut self, court: &mut Court<'_, '_>) -> Option<Doubt> {
        let number = self.likeliest()?.number;
        let Candidate { marks, trees, .. } = self.candidates.iter_mut().find(|it| it.number == number)?;
        if marks.get(Sign::Patch) == 0.0 {
            marks.add(Sign::Patch, log2f(1.0 + behaviour::patches(trees, court) as f32));
        }
        self.doubt(court)
    }

    /// Makes room for dearer candidates, and asks for all twins again.
    pub fn widen(&mut self) {
        self.margin = 2 * RIVAL_MARGIN;
        self.candidates.iter_mut().for_each(|candidate| candidate.is_varied = false);
    }

    /// The best candidates that behave differently from the chosen filling and from each other.
    pub fn alternatives(
        &mut self,
        chosen: &Solution,
        tactics: &dyn Fn(usize) -> Vec<&'static str>,
        court: &mut Court<'_, '_>,
    ) -> Vec<Solution> {
        self.examine_contenders(court);
        let chosen = self.candidates.iter().find(|candidate| candidate.terms == chosen.terms);
        let mut behaviours = vec![&None, chosen.map_or(&None, |chosen| &chosen.answers)];
        let mut alternatives = Vec::new();
        for candidate in &self.candidates {
            if !behaviours.contains(&&candidate.answers) {
                behaviours.push(&candidate.answers);
                let alike = self.candidates.iter().filter(|other| other.answers == candidate.answers);
                alternatives.extend(self.plainest(alike).map(|it| self.solution(it, tactics, court)));
            }
        }
        alternatives
    }

    fn reasons(&self, purpose: Key, signs: &Signs, culprits: &Culprits) -> Vec<Reason> {
        let reason = |&(sign, amount): &(Sign, f32)| {
            let bits = amount * self.model.weight(purpose, sign, self.narrowness);
            let named = culprits.iter().find(|it| it.0 == sign);
            Reason {
                text: named.map_or(sign.name(), |it| it.1),
                culprit: named.map(|it| it.2.clone()),
                bits,
                is_telling: bits > 0.5 && !sign.is_measure(),
            }
        };
        signs.0.iter().map(reason).collect()
    }

    fn solution(
        &self,
        candidate: &Candidate,
        tactics: &dyn Fn(usize) -> Vec<&'static str>,
        court: &mut Court<'_, '_>,
    ) -> Solution {
        Solution {
            terms: candidate.terms.clone(),
            cost: (candidate.cost + candidate.text) as Cost,
            score: candidate.score,
            reasons: self.reasons(SCORE, &candidate.marks, &candidate.culprits),
            tactics: tactics(candidate.number),
            lacks_arm: candidate.trees.iter().any(|tree| tree.lacks_arm()),
            failures: if candidate.may_throw { self.failures(candidate, court) } else { Vec::new() },
        }
    }
}

impl Candidate {
    /// With no probe to tell, any two may differ.
    fn is_rival_of(&self, other: &Candidate) -> bool {
        let answers = self.answers.as_ref().zip(other.answers.as_ref());
        self.number != other.number && answers.is_some_and(|(ours, theirs)| ours != theirs || ours.is_empty())
    }
}
