//! Banks functions, whose bodies are the terms of a sampled bank with the parameters in scope.

use super::calls::captured;
use super::{BankId, Banks, Entry, Halt, RowValues, Shape};
use crate::lang::{Ty, Tys};
use crate::search::limits::{MOST_ARGUMENTS, work};
use crate::search::prior::{Cost, Form, VARIABLE, whole};
use crate::search::space::{Frame, Role, Scope, Slot, Space};

impl Banks<'_> {
    pub(super) fn add_lambdas(
        &mut self,
        space: &mut Space<'_>,
        bank: BankId,
        ty: Ty,
        cost: Cost,
    ) -> Result<(), Halt> {
        let (parameters, result) = space.types.uncurry(ty);
        let scope = space.scope(self.banks[bank].scope).clone();
        let (depth, grammar) = (scope.slots.len(), &space.grammars[scope.grammar]);
        let bound = depth + parameters.len() - space.scope(grammar.scope).slots.len();
        let dictionaries = grammar.dictionaries();
        let for_ignoring = whole(self.prior.form(Form::Ignored));
        // No body of the least cost uses more than one parameter.
        if cost < VARIABLE + Cost::from(parameters.len() > 1)
            || bound > 2 * MOST_ARGUMENTS
            || parameters.iter().any(|&parameter| space.types.is_function(parameter))
        {
            return Ok(());
        }
        let inner = self.lambda_bank(space, bank, &scope, &parameters);
        self.grow(space, inner, result, cost)?;
        for ignored in 0..=parameters.len() as Cost {
            let Some(body_cost) = cost.checked_sub(ignored * for_ignoring) else { break };
            for position in self.level(space, inner, result, body_cost)? {
                let body = self.shelved(inner, result, position);
                let Entry { uses, endless, delay, .. } = *self.entry(body);
                space.overhead += 1;
                if endless || (uses >> depth).count_ones() + ignored != parameters.len() as Cost {
                    continue;
                }
                let uses = uses & ((1 << depth) - 1);
                let tree = self.tree(space, body);
                let code =
                    space.emit(&tree, Frame { depth, present: uses.into() }.extended(parameters.len()));
                let function = space.machine.code.function(uses.count_ones() + parameters.len() as u32, code);
                let rows = self.banks[bank].rows.iter();
                let values: RowValues =
                    rows.map(|row| space.machine.store.call(function, &captured(row, uses))).collect();
                let entry = Entry::new(Shape::Lambda(body, function), ty, cost, uses);
                space.overhead += work::OBJECT;
                let closed = uses & !dictionaries == 0;
                self.shelve(space, bank, Entry { closed, delay, ..entry }, &values);
            }
        }
        Ok(())
    }

    fn lambda_bank(
        &mut self,
        space: &mut Space<'_>,
        outer: BankId,
        scope: &Scope,
        parameters: &Tys,
    ) -> BankId {
        let known = self.banks[outer].lambda_banks.iter().find(|(other, _)| other == parameters);
        if let Some(&(_, bank)) = known {
            return bank;
        }
        let mut scope = scope.clone();
        scope.slots.extend(parameters.iter().map(|&ty| Slot::new(ty, Role::Value)));
        let scope = space.intern_scope(scope);
        let bank = match self.known_sampled(space, scope) {
            Some(known) => known,
            None => self.sampled(space, scope, &self.banks[outer].rows.clone()),
        };
        self.banks[outer].lambda_banks.push((parameters.clone(), bank));
        bank
    }
}
