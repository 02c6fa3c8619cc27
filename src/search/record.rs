//! A search whose right answer is known, with all that the fitting command learns from.

use super::limits::{LAST_RESORT, MOST_CHOICES, MOST_KEPT, work};
use super::prior::Cost;
use super::problem::{Confidence, Problem, Reach};
use super::schedule::Arrival;
use super::space::{Examples, Extent, ProductionId, Tree};
use super::verdict::Candidate;
use super::{Search, court, tactics};
use crate::lang::Example;

pub(crate) use super::prior::{Form, Key, Model, Sign, Signs, Table, heads, purpose};
pub(crate) use super::space::Offer;
pub(crate) use super::tactics::EffortEntry;

/// Signs, and whether what they were read off is right.
pub(crate) type Labelled = Vec<(Signs, bool)>;

#[derive(Default)]
pub(crate) struct Record {
    pub narrowness: f32,
    pub efforts: Vec<EffortEntry>,
    /// The places in `efforts`, from 1, of the steps that made the first right filling.
    pub path: Vec<usize>,
    /// The work that had been done by then.
    pub work: u64,
    /// The marks of the fillings that fit.
    pub fillings: Labelled,
    /// Whether the best of all that came is right.
    pub is_right: bool,
}

struct Judged<'a> {
    search: Search<'a>,
    further: Examples,
    /// For each arrival.
    is_right: Vec<bool>,
}

impl<'a> Judged<'a> {
    fn start(problem: &'a Problem<'a>, further: &[Example], model: &'a Model) -> Option<Judged<'a>> {
        let mut search = Search::start(problem, model, Extent::Short).ok()?;
        let further = Examples::compile(further, Extent::Whole, &mut search.schedule.leader().space).ok()?;
        Some(Judged { search, further, is_right: Vec::new() })
    }

    /// False when the search has stopped.
    fn advance(&mut self, bound: Cost, until: u64) -> bool {
        let end = self.search.schedule.advance(bound, until);
        self.judge();
        end.is_ok()
    }

    fn judge(&mut self) {
        self.search.take_arrivals();
        let space = &mut self.search.schedule.leader().space;
        for arrival in &self.search.arrivals[self.is_right.len()..] {
            space.load(&arrival.trees);
            self.is_right.push(self.further.broken(&mut space.machine).next().is_none());
        }
    }

    fn right_arrivals(&self) -> impl Iterator<Item = &Arrival> {
        self.search.arrivals.iter().zip(&self.is_right).filter(|pair| *pair.1).map(|pair| pair.0)
    }
}

/// Searches until some time after a filling has met the `further` examples too, and with a wide margin.
/// That is the same for right fillings and wrong ones, or their cost would seem to speak for them.
pub(crate) fn search(problem: &Problem<'_>, further: &[Example], model: &Model) -> Option<Record> {
    let (mut judged, mut record) = (Judged::start(problem, further, model)?, Record::default());
    let mut until = problem.settings.most_work?;
    judged.search.verdict.widen();
    record.narrowness = judged.search.schedule.leader().space.broadest().narrowness();
    loop {
        let goes_on = judged.advance(judged.search.verdict.bound(), until)
            && judged.is_right.len() < MOST_CHOICES * MOST_KEPT;
        if !goes_on {
            judged.search.try_twins();
            judged.judge();
        }
        let now = judged.search.schedule.work();
        if let Some(first) = judged.right_arrivals().next().filter(|_| record.work == 0) {
            (record.path, record.work) =
                (first.original.turns.iter().map(|turn| turn.effort.entry).collect(), now);
            until = until.min(4 * now + work::ROUND / 8);
        }
        let (verdict, mut court) = (&mut judged.search.verdict, court(judged.search.schedule.leader()));
        let is_right = |candidate: &Candidate| judged.is_right[candidate.number];
        record.is_right = verdict.candidates.first().is_some_and(is_right);
        if !goes_on {
            if verdict.candidates.iter().any(is_right) {
                verdict.examine_all(&mut court);
                record.fillings.extend(verdict.candidates.iter().map(|it| (it.marks.clone(), is_right(it))));
            }
            record.efforts = judged.search.schedule.leader().efforts.log.take()?;
            return Some(record);
        }
    }
}

/// A search as a user gets it, which knows nothing of the right answer.
pub(crate) struct Trial {
    pub narrowness: f32,
    /// The signs of doubt each time that a filling came, and at the end.
    pub doubts: Labelled,
    pub is_sure: bool,
    /// The first of the further examples that tells its filling from the runner-up, as a question would.
    pub telling: Option<usize>,
}

pub(crate) fn trial(problem: &Problem<'_>, further: &[Example], model: &Model) -> Option<Trial> {
    let (mut judged, mut doubts) = (Judged::start(problem, further, model)?, Vec::new());
    let mut note = |search: &mut Search<'_>, is_unfinished: bool| {
        let signs = search.verdict.signs_of_doubt(&court(search.schedule.leader()));
        let signs = signs.map(|signs| signs.when(is_unfinished, Sign::Unfinished));
        doubts.extend(signs.zip(search.verdict.likeliest().map(|best| best.number)));
    };
    let stop = judged.search.search(|search| {
        note(search, true);
        search.patience()
    });
    let is_sure = judged.search.conclude(stop).ok()?.doubt.confidence() == Confidence::Sure;
    note(&mut judged.search, false);
    judged.judge();
    let numbers = [judged.search.verdict.likeliest(), judged.search.verdict.runner_up()]
        .map(|it| it.map(|it| it.number));
    let space = &mut judged.search.schedule.leader().space;
    let [own, rival] = numbers.map(|number| {
        space.load(&judged.search.arrivals[number?].trees);
        Some(judged.further.broken(&mut space.machine).collect::<Vec<usize>>())
    });
    let telling = own.zip(rival).and_then(|(own, rival)| {
        own.iter().chain(&rival).copied().filter(|it| own.contains(it) != rival.contains(it)).min()
    });
    Some(Trial {
        narrowness: space.broadest().narrowness(),
        is_sure,
        telling,
        doubts: doubts.into_iter().map(|(signs, number)| (signs, judged.is_right[number])).collect(),
    })
}

/// The signs of each recipe that fits the type of the one hole. The problem must have no other tactic.
pub(crate) fn recipes(problem: &Problem<'_>, further: &[Example], model: &Model) -> Option<Labelled> {
    let mut judged = Judged::start(problem, further, model)?;
    while judged.advance(Cost::MAX, problem.settings.most_work?) {}
    let trees: Vec<_> = judged.right_arrivals().map(|arrival| arrival.trees[0].clone()).collect();
    let shop = judged.search.schedule.leader();
    let label = |(id, _)| {
        let is_it = |call: ProductionId| shop.space.productions[call].standing.reach == Reach::Recipe(id);
        let signs = shop.banks.prior.matches[0].signs(id);
        (signs, trees.iter().any(|tree| matches!(tree.bare(), Tree::Apply(call, _) if is_it(*call))))
    };
    Some(tactics::fitting_recipes(0, &mut shop.space.clone()).into_iter().map(label).collect())
}

/// The weights that are set by hand, since generated examples can't bear on them: they are never properties, never
/// all the keys of a table, and seldom on both sides of a threshold.
pub(crate) fn fixed_weight(purpose: &str, sign: Sign) -> Option<f32> {
    match (purpose, sign) {
        // A boundary is measured in bits of odds already. It says nothing of further ones.
        (purpose::SCORE, Sign::Boundary) => Some(-1.0),
        (purpose::DOUBT, Sign::Boundary) => Some(-0.5),
        // Each takes a plain filling from sure to likely.
        (purpose::DOUBT, Sign::Table | Sign::OnlyProperties) => Some(1.5),
        _ => None,
    }
}

/// What a weight is taken to be before there are any data.
pub(crate) fn default_weight(purpose: &str, sign: Sign) -> f32 {
    if let Some(weight) = fixed_weight(purpose, sign) {
        return weight;
    }
    match (purpose, sign) {
        (purpose::SCORE, Sign::Cost) => 1.0,
        (purpose::SCORE | purpose::DOUBT | purpose::RECIPE, _) => 0.0,
        (_, Sign::Rank | Sign::Made) => 1.0,
        // No task bears on it, since none may recurse where it applies.
        ("recursion", Sign::Shunned) => 1.5 * LAST_RESORT,
        _ => 0.0,
    }
}
