//! Writes a solution out in the first style whose text passes the gate.

use super::problem::Posed;
use super::question::{Asker, Totality};
use crate::eval::Budget;
use crate::fill::check::{Excerpts, Passed, Rejection, Requirement, gate};
use crate::fill::holes::{Group, Survey};
use crate::render::{Fill, Rendering, Style};
use crate::search::Solution;

pub(in crate::fill) struct Checked {
    pub rendering: Rendering,
    pub requirement: Requirement,
    pub passed: Passed,
    pub totality: Totality,
}

impl Checked {
    pub fn is_partial(&self) -> bool {
        self.totality != Totality::Total
    }
}

pub(super) struct Refusal {
    pub rejection: Rejection,
    pub filling: Option<String>,
}

pub(super) struct Writer<'a, 's> {
    pub survey: &'a Survey<'s>,
    pub excerpts: Option<&'a Excerpts<'s>>,
    pub group: &'a Group,
    pub posed: &'a Posed<'s>,
    pub budget: &'a Budget,
    /// The positions in the group of the holes to fill.
    pub kept: Vec<usize>,
}

impl Writer<'_, '_> {
    /// The first style that passes with no defaulted type, or else the first that passes.
    pub(super) fn check(&self, solution: &Solution) -> Result<Checked, Refusal> {
        let (mut passed, mut refusals) = (Vec::new(), Vec::new());
        for style in Style::ALL {
            match self.check_style(solution, style) {
                Ok(checked) if !checked.passed.defaults => return Ok(checked),
                Ok(checked) => passed.push(checked),
                Err(refusal @ Refusal { rejection: Rejection::OutOfTime, .. }) => return Err(refusal),
                Err(refusal) => refusals.push(refusal),
            }
        }
        passed.into_iter().next().ok_or_else(|| refusals.swap_remove(0))
    }

    pub(super) fn render(&self, solution: &Solution, style: Style) -> Result<Rendering, Refusal> {
        let Writer { survey, group, .. } = *self;
        let problem = &self.posed.problem;
        let hole = |position: usize| &survey.holes[group.holes[position]];
        let exception = self.posed.exception();
        let fills = self.kept.iter().map(|&position| Fill {
            span: hole(position).span,
            hole: problem.holes[position],
            term: &solution.terms[position],
            hinted: problem.vocabularies[position].is_hinted(),
            forbidden: &problem.vocabularies[position].forbidden,
            exception: exception.as_deref(),
        });
        let rendering = survey.unit.target().render(&fills.collect::<Vec<_>>(), style);
        rendering.map_err(|it| Refusal { rejection: Rejection::Wrong(it.to_string()), filling: None })
    }

    fn check_style(&self, solution: &Solution, style: Style) -> Result<Checked, Refusal> {
        let Writer { survey, group, .. } = *self;
        let hole = |position: usize| &survey.holes[group.holes[position]];
        let rendering = self.render(solution, style)?;
        let requirement = Requirement {
            holes: self.kept.iter().map(|&position| hole(position).written).collect(),
            examples: group.examples.iter().map(|&example| survey.examples[example].index).collect(),
        };
        let edits = survey.unit.edits(&[&rendering]);
        match gate::check_one(survey.unit, self.excerpts, edits, &requirement, self.budget) {
            Ok(passed) => {
                let totality = match Asker::new(survey, group, &passed.edits, self.budget)
                    .totality(&solution.failures)
                {
                    Totality::Total if solution.lacks_arm => Totality::Partial,
                    totality => totality,
                };
                Ok(Checked { rendering, requirement, passed, totality })
            }
            Err(rejection) => {
                Err(Refusal { rejection, filling: Some(rendering.expressions.join("` and `")) })
            }
        }
    }
}
