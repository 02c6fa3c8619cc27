//! Banks functions, whose bodies are the terms of a sampled bank with the parameters in scope.

use super::calls::captured;
use super::{Banks, Entry, Halt, RowValues, Shape};
use crate::lang::{Ty, Tys};
use crate::search::space::{Frame, Role, Scope, Slot, Space};
use crate::search::weights::{self, Cost, cost};

/// How many lambdas may lie inside each other in one banked term, roughly, counted by their variables.
const MOST_BOUND_VARIABLES: usize = 8;

impl Banks {
    pub(super) fn add_lambdas(
        &mut self,
        space: &mut Space<'_>,
        bank: u32,
        ty: Ty,
        cost: Cost,
    ) -> Result<(), Halt> {
        let (parameters, result) = space.types.uncurry(ty);
        let scope = space.scope(self.banks[bank as usize].scope).clone();
        let (depth, grammar) = (scope.slots.len(), &space.grammars[scope.grammar]);
        let bound = depth + parameters.len() - space.scope(grammar.scope).slots.len();
        let dictionaries = grammar.dictionaries();
        let least_body = cost::VARIABLE + cost::IGNORED_PARAMETER * (parameters.len().min(2) as Cost - 1);
        let Some(budget) =
            cost.checked_sub(weights::banked_lambda(grammar.hinted)).filter(|&budget| budget >= least_body)
        else {
            return Ok(());
        };
        if bound > MOST_BOUND_VARIABLES
            || parameters.iter().any(|&parameter| space.types.is_function(parameter))
        {
            return Ok(());
        }
        let inner = self.lambda_bank(space, bank, &scope, &parameters);
        for ignored in 0..=parameters.len() as Cost {
            let constant = Cost::from(ignored == parameters.len() as Cost) * cost::CONSTANT_FUNCTION;
            let Some(body_cost) = budget.checked_sub(ignored * cost::IGNORED_PARAMETER + constant) else {
                break;
            };
            for position in self.level(space, inner, result, body_cost)? {
                let body = self.shelved(inner, result, position);
                let Entry { uses, endless, lambdas, .. } = *self.entry(body);
                space.overhead += 1;
                if endless || (uses >> depth).count_ones() + ignored != parameters.len() as Cost {
                    continue;
                }
                let uses = uses & ((1 << depth) - 1);
                let tree = self.tree(space, body);
                let code =
                    space.emit(&tree, Frame { depth, present: uses.into() }.extended(parameters.len()));
                let function = space.machine.code.function(uses.count_ones() + parameters.len() as u32, code);
                let rows = self.banks[bank as usize].rows.iter();
                let values: RowValues =
                    rows.map(|row| space.machine.store.call(function, &captured(row, uses))).collect();
                let entry = Entry::new(Shape::Lambda(body, function), ty, cost, uses);
                space.overhead += 30;
                let (closed, lambdas) = (uses & !dictionaries == 0, lambdas + 1);
                self.shelve(space, bank, Entry { closed, lambdas, ..entry }, &values);
            }
        }
        Ok(())
    }

    fn lambda_bank(&mut self, space: &mut Space<'_>, outer: u32, scope: &Scope, parameters: &Tys) -> u32 {
        let known = self.banks[outer as usize].lambda_banks.iter().find(|(other, _)| other == parameters);
        if let Some(&(_, bank)) = known {
            return bank;
        }
        let mut scope = scope.clone();
        scope.slots.extend(parameters.iter().map(|&ty| Slot::new(ty, Role::Value)));
        let scope = space.intern_scope(scope);
        let bank = match self.known_sampled(space, scope) {
            Some(known) => known,
            None => self.sampled(space, scope, &self.banks[outer as usize].rows.clone()),
        };
        self.banks[outer as usize].lambda_banks.push((parameters.clone(), bank));
        bank
    }
}
