//! How likely the best filling is to be a coincidence, and so how long to look for a better one.
//!
//! The odds are a weighted sum of signs, fitted on the tool's own right and wrong answers.

use libm::{exp2f, log2f};

use super::{Candidate, Court, Verdict};
use crate::eval::Val;
use crate::lang::{DataId, Term, Ty, TypeHead, TypeTable};
use crate::library::book;
use crate::search::limits::{MOST_ARGUMENTS, MOST_CHOICES, SLACK, USUAL_BREADTH, work};
use crate::search::prior::{Key, Sign, Signs, purpose};
use crate::search::problem::{Doubt, Reach};
use crate::search::space::{Space, Subject, Tree};

const DOUBT: Key = Key::of(purpose::DOUBT);

impl Verdict<'_> {
    /// Of the likeliest candidate, once the search is over.
    pub(super) fn doubt(&self, court: &Court<'_, '_>) -> Option<Doubt> {
        let signs = self.signs_of_doubt(court)?;
        if self.is_settled() {
            return Some(Doubt::default());
        }
        let odds = exp2f(self.model.weigh(DOUBT, &signs, self.narrowness));
        Some(Doubt {
            chance: 1.0 - 1.0 / (1.0 + odds),
            reasons: self.reasons(DOUBT, &signs, &self.chosen()?.culprits),
        })
    }

    /// The work at which to stop looking for something better: the more doubt, the later. `None` with no candidate.
    pub fn patience(&self, court: &Court<'_, '_>) -> Option<u64> {
        let (signs, (_, found_at)) = (self.signs_of_doubt(court)?.with(Sign::Unfinished, 1.0), self.best?);
        // Any examples make a table, so a rule is always worth looking for.
        let odds =
            exp2f(self.model.weigh(DOUBT, &signs, self.narrowness)).max(signs.get(Sign::Table).min(1.0));
        // Only what goes beyond the odds of a sure filling counts.
        let odds = if self.is_settled() { 0.0 } else { (odds - Doubt::SURE / (1.0 - Doubt::SURE)).max(0.0) };
        // The pairs of calls that there are to try go with the square of the number of functions.
        let share = exp2f(-2.0 * USUAL_BREADTH as f32 * self.narrowness);
        let for_doubt = (SLACK as f32 * odds).min(1.0) * found_at as f32
            + odds * odds * odds * share * work::PATIENCE as f32;
        // The library may have in one call what a recipe, a recursion or a truth table spells out.
        let is_spelt_out =
            self.candidates[0].text > 0.0 || signs.get(Sign::Recursion) > 0.0 || self.is_settled();
        let for_plainness = f32::from(is_spelt_out) * share * (MOST_CHOICES as u64 * work::RECIPE) as f32;
        let more = (for_doubt.max(for_plainness) as u64).min(2 * work::PATIENCE);
        Some((found_at + more).min(self.first_at + (SLACK as u64 - 1) * work::PATIENCE))
    }

    /// What speaks for and against the likeliest candidate's being right.
    pub fn signs_of_doubt(&self, court: &Court<'_, '_>) -> Option<Signs> {
        let (best, (_, found_at)) = (self.likeliest()?, self.best?);
        let lateness = log2f(1.0 + (found_at / work::TURN) as f32);
        let mut signs = best.marks.clone().with(Sign::Always, 1.0).with(Sign::Late, lateness);
        let (is_table, is_whole_body) = (signs.get(Sign::Table) > 0.0, court.space.grammars[0].is_whole_body);
        signs.0.retain(|&mut (sign, _)| match sign {
            // A table has a row for each example, and that is counted once.
            Sign::Cost | Sign::Patch | Sign::Literals => !is_table,
            Sign::InputConstant | Sign::OutputConstant | Sign::LoneConstant => !is_table,
            // Probes seldom hit its keys.
            Sign::Constant | Sign::OnlyLengths => !is_table,
            // The code around the hole may call what is listed.
            Sign::UnusedHint => is_whole_body,
            _ => true,
        });
        signs.add_once(is_whole_body && matches!(best.trees[0].bare(), Tree::Slot(_)), Sign::Identity);
        self.read_rivals(best, &mut signs);
        read_examples(best, &mut signs, court);
        for hole in 0..best.terms.len() {
            read_type(hole, &best.trees[hole], &mut signs, court.space);
        }
        read_name(best, &mut signs, court);
        Some(signs)
    }

    fn read_rivals(&self, best: &Candidate, signs: &mut Signs) {
        let rivals = self.candidates.iter().filter(|other| other.is_rival_of(best)).take(SLACK);
        let weight = |other: &Candidate| exp2f(self.candidates[0].score - other.score);
        let all = rivals.clone().map(weight).sum::<f32>() + self.support(best);
        let Some(ours) = &best.answers else { return };
        let mut disagreement = 0.0;
        for rival in rivals {
            let pairs = rival.answers.iter().flat_map(|answers| answers.iter()).zip(ours.iter());
            let differing = pairs.filter(|pair| pair.0 != pair.1).count() as f32 / ours.len().max(1) as f32;
            signs.add(Sign::Rivals, weight(rival) / all);
            disagreement += differing * weight(rival) / all;
        }
        // A little says nearly as much as a lot.
        signs.add(Sign::Disagreement, disagreement.sqrt());
        let alike = self.candidates.iter().filter(|it| it.answers == best.answers && !it.is_rival_of(best));
        signs.add(Sign::Agreement, log2f(alike.count().max(1) as f32));
    }
}

fn read_examples(best: &Candidate, signs: &mut Signs, court: &Court<'_, '_>) {
    let (examples, answers) = (&*court.examples, best.answers.as_deref().unwrap_or_default());
    // A value that the filling gives for many inputs says little when an example expects it.
    let surprise = |(expected, _): (Val, Ty)| {
        let count = answers.iter().filter(|&&answer| answer == expected).count();
        log2f((SLACK * answers.len() + 1) as f32 / (SLACK * count + 1) as f32)
            .min(1.0 + court.space.machine.store.size(expected, MOST_CHOICES) as f32)
    };
    let evidence =
        examples.evidence + examples.subjects.iter().filter_map(|it| it.result).map(surprise).sum::<f32>();
    // A recipe is one guess, however long its text.
    let cost = signs.get(Sign::Cost) * (1.0 - signs.get(Sign::WholeRecipe));
    let is_edge = |subject: &&Subject| {
        subject
            .arguments
            .iter()
            .any(|it| it.0 == Val::NIL || it.0.as_small().is_some_and(|number| number <= 0))
    };
    signs.add(Sign::Surplus, log2f(1.0 + cost.max(0.0) / (2.0 + evidence)));
    signs.add(Sign::Evidence, log2f(1.0 + evidence));
    // No example confirms a table, since each is a row of it.
    signs.add(Sign::Examples, log2f(examples.count.max(1) as f32) * (1.0 - signs.get(Sign::Table).min(1.0)));
    signs.add_once(examples.count == examples.properties(), Sign::OnlyProperties);
    signs.add(Sign::Edges, examples.subjects.iter().filter(is_edge).take(2).count() as f32);
}

fn read_type(hole: usize, tree: &Tree, signs: &mut Signs, space: &Space<'_>) {
    fn has(ty: Ty, wanted: &dyn Fn(TypeHead) -> bool, types: &TypeTable<'_>) -> bool {
        wanted(types.head(ty)) || types.arguments(ty).iter().any(|&argument| has(argument, wanted, types))
    }
    let (grammar, types) = (&space.grammars[hole], &space.types);
    let dictionaries = grammar.dictionaries().count_ones() as usize;
    let variables = &space.scope(grammar.scope).slots[dictionaries..];
    let takes = |wanted: &dyn Fn(TypeHead) -> bool| variables.iter().any(|slot| has(slot.ty, wanted, types));
    let is_polymorphic = dictionaries == 0 && takes(&|head| matches!(head, TypeHead::Var(_)));
    let is_scalar = |head: TypeHead| matches!(head, TypeHead::Data(data) if data.is_scalar());
    let has_scalar = takes(&is_scalar) || has(grammar.ty, &is_scalar, types);
    let takes_own =
        takes(&|head| matches!(head, TypeHead::Data(data) if !types.declaration(data).in_library));
    let uses = |level: usize| {
        tree.any(&|part| {
            let Tree::Apply(id, _) = part else { return false };
            space.productions[*id].levels >> level & 1 == 1
                && space.productions[*id].standing.reach != Reach::Enclosing
        })
    };
    signs.add_once(is_polymorphic && !has_scalar, Sign::Parametric);
    signs.add_once(types.is(grammar.ty, DataId::BOOL), Sign::Predicate);
    signs.add_once(takes_own, Sign::OwnType);
    // The constraints of a signature may be for the code around the hole.
    signs.add_once(grammar.is_whole_body && !(0..dictionaries).all(uses), Sign::UnusedConstraint);
}

fn read_name(best: &Candidate, signs: &mut Signs, court: &Court<'_, '_>) {
    let (own, mut called) = (&court.prior.matches[0].name_words, Vec::new());
    let owner = court.space.machine.definitions.hole(court.space.grammars[0].source).owner;
    for term in best.terms.iter().filter(|_| !own.is_empty()) {
        term.any(&mut |part| {
            if let Term::Global(global) = part
                && *global != owner
            {
                called.extend(book::word_keys(&court.space.machine.definitions.signature(*global).name));
            }
            false
        });
    }
    let explained = own.iter().filter(|word| called.contains(word)).count();
    signs.add(Sign::LongName, own.len().min(MOST_ARGUMENTS) as f32);
    signs.add(Sign::Explained, explained as f32 / own.len().max(1) as f32);
}
