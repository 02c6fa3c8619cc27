//! Every part must earn its place: the marks that show only when a filling is run on generated inputs, and when
//! it is run with a part left out.

use std::sync::Arc;

use super::Court;
use super::marks::{Culprits, idle_parameter};
use super::probes::Probes;
use crate::eval::Val;
use crate::lang::Term;
use crate::search::limits::MOST_CHOICES;
use crate::search::prior::{Sign, Signs};
use crate::search::space::{Head, Space, Tree};

/// Adds to the marks, and gives the filling's answers on the probes. Each smaller filling that fits goes in `shrunk`.
pub(super) fn examine(
    trees: &[Arc<Tree>],
    probes: &Probes,
    (marks, culprits): (&mut Signs, &mut Culprits),
    shrunk: &mut Vec<Vec<Arc<Tree>>>,
    court: &mut Court<'_, '_>,
) -> Arc<[Val]> {
    court.space.load(trees);
    let answers: Arc<[Val]> = probes.answers(court).collect();
    let share =
        |wanted: Val| answers.iter().filter(|&&it| it == wanted).count() as f32 / answers.len().max(1) as f32;
    // One input that it can't handle says nearly as much as many.
    marks.add(Sign::Throws, share(Val::BOTTOM).sqrt());
    marks.add(Sign::Diverges, share(Val::EXCESSIVE).sqrt());
    let commonest = answers.iter().filter(|it| !it.is_missing()).map(|&it| share(it)).fold(0.0, f32::max);
    // A predicate may well be false of nearly everything.
    let is_predicate = answers.iter().any(|&it| it == Val::TRUE || it == Val::FALSE);
    marks.add(
        Sign::Constant,
        if is_predicate { commonest.floor() } else { commonest * commonest * commonest },
    );
    marks.add_once(probes.see_only_lengths(&answers), Sign::OnlyLengths);
    if marks.get(Sign::IgnoredArgument) == 0.0 && court.space.grammars.iter().all(|it| it.inert == 0) {
        let idle = probes.idle_arguments(&answers, court);
        marks.add(Sign::IgnoredArgument, idle.len() as f32);
        let names = idle.into_iter().filter_map(|index| probes.parameter(index, court));
        culprits.extend(names.map(idle_parameter));
    }
    for Mutant { trees, hole, lacks } in mutants(trees, 2 * MOST_CHOICES, court.space) {
        let sign = if lacks == Part::Arm { Sign::Untested } else { Sign::Unneeded };
        court.space.load(&trees);
        if court.examples.broken(&mut court.space.machine).next().is_none()
            && !court.space.filling(hole, &trees[hole]).any(&mut |part| *part == Term::Wildcard)
        {
            let is_dead = !answers.is_empty() && probes.answers(court).eq(answers.iter().copied());
            marks.add_once(true, sign);
            marks.add_once(is_dead, Sign::Dead);
            shrunk.extend((sign == Sign::Unneeded).then_some(trees));
        }
    }
    answers
}

/// How many of a filling's inventions are there for just one of several examples.
pub(super) fn patches(trees: &[Arc<Tree>], court: &mut Court<'_, '_>) -> usize {
    if court.examples.count <= 1 {
        return 0;
    }
    let mutants = mutants(trees, 2 * MOST_CHOICES, court.space);
    let breaks_one = |mutant: &&Mutant| {
        court.space.load(&mutant.trees);
        court.examples.broken(&mut court.space.machine).take(2).count() == 1
    };
    mutants.iter().filter(|it| it.lacks == Part::Invention).filter(breaks_one).count()
}

/// A filling with a part left out at one hole.
pub(super) struct Mutant {
    pub trees: Vec<Arc<Tree>>,
    hole: usize,
    lacks: Part,
}

/// Up to so many for each hole.
pub(super) fn mutants(trees: &[Arc<Tree>], most: usize, space: &mut Space<'_>) -> Vec<Mutant> {
    let mut mutants = Vec::new();
    for (hole, tree) in trees.iter().enumerate() {
        for (smaller, lacks) in without_a_part(tree, space).into_iter().take(most) {
            let mut trees = trees.to_vec();
            trees[hole] = smaller;
            mutants.push(Mutant { trees, hole, lacks });
        }
    }
    mutants
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    /// A call, or a test that the filling has thought up.
    Invention,
    /// A `case` on what the function is given. One example is usual for a base case.
    Match,
    Arm,
}

/// The tree with a call replaced by an argument of the same type, a `case` by an arm, or with an arm left out. Each
/// with what it lacks.
fn without_a_part(tree: &Arc<Tree>, space: &mut Space<'_>) -> Vec<(Arc<Tree>, Part)> {
    let mut found: Vec<(Arc<Tree>, Part)> = match &**tree {
        Tree::Apply(id, arguments) => {
            let production = &space.productions[*id];
            let alike =
                arguments.iter().zip(&production.arguments).filter(|(_, ty)| **ty == production.result);
            alike.map(|(argument, _)| (argument.clone(), Part::Invention)).collect()
        }
        Tree::Case(ty, parts) if parts.len() > 2 => {
            let part = match parts[0].bare() {
                Tree::Slot(_) | Tree::Invoke(..) => Part::Match,
                Tree::Apply(id, _) if matches!(space.productions[*id].head, Head::Slot(..)) => Part::Match,
                _ => Part::Invention,
            };
            let layout = space.types.layout(*ty);
            let arms = (1..parts.len()).filter(|&arm| *parts[arm].bare() != Tree::Missing);
            let alone = |arm: usize| {
                let fields = layout.constructors[arm - 1].iter().map(|_| Arc::new(Tree::Missing));
                (Tree::with(fields.collect(), parts[arm].clone()), part)
            };
            let without = |arm: usize| (tree.with_child(arm, Arc::new(Tree::Missing)), Part::Arm);
            arms.flat_map(|arm| [alone(arm), without(arm)]).collect()
        }
        _ => Vec::new(),
    };
    // Derived variables are only on offer, and most go unused.
    let first = if let Tree::With(parts) = &**tree { parts.len() - 1 } else { 0 };
    for (index, child) in tree.children().iter().enumerate().skip(first) {
        let parts = without_a_part(child, space).into_iter();
        found.extend(parts.map(|(smaller, part)| (tree.with_child(index, smaller), part)));
    }
    found
}
