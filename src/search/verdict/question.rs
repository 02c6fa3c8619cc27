//! Chooses the call whose answer would help most.
//!
//! Each filling that fits votes on each of many calls, with its weight. A call is worth the bits that its answer
//! tells of who is right, less what it costs to ask. The right filling may well not be in hand, so a call also gains
//! for being unlike the examples, and for testing a part of the best filling that few of them need.

use std::sync::Arc;

use libm::{exp2f, log2f};

use super::behaviour::{self, Mutant};
use super::calls::{Calls, size_cost};
use super::probes::{self, Probes};
use super::{Candidate, Court, Verdict};
use crate::eval::{Store, Val};
use crate::search::limits::{MOST_CHOICES, RIVAL_MARGIN, SIDE_CONCERN, SLACK};
use crate::search::problem::Question;
use crate::search::space::Tree;

struct Voter {
    weight: f32,
    /// To the first so many calls. On the others it sides with the best filling.
    answers: Vec<Val>,
    is_close: bool,
}

/// Those who give one answer to a call.
struct Side {
    answer: Val,
    /// Of all weight.
    share: f32,
    has_close: bool,
}

impl Verdict<'_> {
    /// The best first.
    pub(super) fn questions(&self, best: &Candidate, court: &mut Court<'_, '_>) -> Vec<Question> {
        let Some(probes) = &self.probes else { return Vec::new() };
        let calls = Calls::new(probes, court.space);
        let (fitting, mutants) = (self.voters(best, &calls, court), mutants(&best.trees, &calls, court));
        let store = &court.space.machine.store;
        let worth = |(index, &own): (usize, &Val)| {
            let sides = sides(&fitting, index, own, store);
            let entropy: f32 = sides.iter().map(|side| -side.share * log2f(side.share)).sum();
            // Fillings have many ways to differ on an edge case, which says nothing of the others.
            let split = entropy.min(log2f(3.0))
                + 2.0 * SIDE_CONCERN * f32::from(sides[1..].iter().any(|it| it.has_close));
            // A call on which fillings throw is often one on which the function is meant to.
            let throwing: f32 = sides.iter().filter(|it| it.answer.is_missing()).map(|it| it.share).sum();
            let tested: f32 = self::sides(&mutants, index, own, store)[1..].iter().map(|it| it.share).sum();
            let gains =
                tested + calls.freshness(index, Some(own), court.space) + calls.richness(index, store);
            (index, split + SIDE_CONCERN * gains - throwing - calls.all[index].1 - size_cost(&[own], store))
        };
        let answered = fitting[0].answers.iter().enumerate().filter(|it| *it.1 != Val::EXCESSIVE);
        let best_calls = best_few(answered.map(worth).collect());
        let question = |index: usize| {
            let mut sides = sides(&fitting, index, fitting[0].answers[index], &court.space.machine.store);
            sides.retain(|side| side.answer != Val::EXCESSIVE);
            sides[1..].sort_by(|one, other| {
                other.has_close.cmp(&one.has_close).then(other.share.total_cmp(&one.share))
            });
            let answers: Vec<Val> = sides.iter().take(SLACK).map(|side| side.answer).collect();
            let has_close_rival = sides.get(1).is_some_and(|side| side.has_close);
            Question { has_close_rival, ..calls.question(index, &answers, court.space) }
        };
        best_calls.into_iter().map(question).collect()
    }

    /// One for each way that the best candidates behave, `best` first.
    fn voters(&self, best: &Candidate, calls: &Calls<'_>, court: &mut Court<'_, '_>) -> Vec<Voter> {
        let (mut voters, mut heard) = (Vec::<Voter>::new(), Vec::new());
        let contenders = &self.candidates[..self.contenders(RIVAL_MARGIN)];
        for candidate in [best].into_iter().chain(&self.candidates) {
            if heard.len() == MOST_CHOICES
                || candidate.answers.is_some() && heard.contains(&&candidate.answers)
            {
                continue;
            }
            heard.push(&candidate.answers);
            let answers = calls.answers(&candidate.trees, court);
            if voters.iter().all(|known| known.answers != answers) {
                let own = exp2f(self.candidates[0].score - candidate.score);
                let weight = if candidate.answers.is_some() { self.support(candidate) } else { own };
                let is_close = contenders.iter().any(|it| it.number == candidate.number);
                // An answer that refutes a distant rival refutes many like it that were never found.
                voters.push(Voter { weight: weight.sqrt(), answers, is_close });
            }
        }
        voters
    }

    /// The plainest calls on which a candidate throws.
    pub(super) fn failures(&self, candidate: &Candidate, court: &mut Court<'_, '_>) -> Vec<Question> {
        let throws = candidate.answers.as_ref().is_some_and(|answers| answers.contains(&Val::BOTTOM))
            || candidate.trees.iter().any(|tree| tree.lacks_arm());
        let Some(probes) = self.probes.as_ref().filter(|_| throws) else { return Vec::new() };
        let calls = Calls::new(probes, court.space);
        let answers = calls.answers(&candidate.trees, court).into_iter().enumerate();
        let failing = answers.filter(|it| it.1 == Val::BOTTOM).take(SLACK);
        failing.map(|(index, answer)| calls.question(index, &[answer], court.space)).collect()
    }
}

/// For a search that has found nothing: calls that are smaller than an example, the best first.
pub(in crate::search) fn smaller_calls(court: &mut Court<'_, '_>) -> Vec<Question> {
    let probes = Probes::new(court);
    let (calls, store) = (Calls::new(&probes, court.space), &court.space.machine.store);
    let largest = probes.models.first().map_or(0, |model| probes::size(&model.values(), store));
    let smaller =
        calls.all.iter().enumerate().filter(|(_, call)| probes::size(&call.0.arguments, store) < largest);
    let best_calls = best_few(
        smaller.map(|(index, call)| (index, calls.freshness(index, None, court.space) - call.1)).collect(),
    );
    best_calls.into_iter().map(|index| calls.question(index, &[], court.space)).collect()
}

/// The filling without each of its parts in turn: the heavier, the fewer examples need that part.
fn mutants(trees: &[Arc<Tree>], calls: &Calls<'_>, court: &mut Court<'_, '_>) -> Vec<Voter> {
    let mutants = behaviour::mutants(trees, MOST_CHOICES / 2, court.space);
    let voter = |mutant: Mutant| {
        let answers = calls.answers(&mutant.trees, court);
        let support = court.examples.broken(&mut court.space.machine).take(SLACK).count();
        Voter { weight: exp2f(-(support as f32)), answers, is_close: false }
    };
    mutants.into_iter().map(voter).collect()
}

/// Of two calls that are worth the same, the earlier comes first.
fn best_few(mut calls: Vec<(usize, f32)>) -> Vec<usize> {
    calls.sort_by(|one, other| other.1.total_cmp(&one.1));
    calls.into_iter().take(SLACK).map(|call| call.0).collect()
}

/// The first has the best filling's `own` answer.
fn sides(voters: &[Voter], index: usize, own: Val, store: &Store) -> Vec<Side> {
    let all: f32 = voters.iter().map(|voter| voter.weight).sum();
    let mut sides = vec![Side { answer: own, share: 0.0, has_close: true }];
    for voter in voters.iter().filter(|voter| voter.weight > 0.0) {
        let (answer, share) = (voter.answers.get(index).copied().unwrap_or(own), voter.weight / all);
        match sides.iter_mut().find(|side| is_same(side.answer, answer, store)) {
            Some(side) => {
                (side.share, side.has_close) = (side.share + share, side.has_close || voter.is_close)
            }
            None => sides.push(Side { answer, share, has_close: voter.is_close }),
        }
    }
    sides
}

/// Rounding is nothing to ask about.
fn is_same(one: Val, other: Val, store: &Store) -> bool {
    let numbers = store.as_double(one).zip(store.as_double(other));
    one == other || numbers.is_some_and(|(a, b)| a as f32 == b as f32 || a.is_nan() && b.is_nan())
}
