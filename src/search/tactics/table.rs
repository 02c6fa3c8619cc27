//! Literal patterns with a default, and `elem` on a literal: for a goal whose rows single out some values of one
//! variable, and give all others the same result.

use std::sync::Arc;

use smallvec::smallvec;

use super::workshop::{Focus, GoalId, Workshop};
use super::{Outlook, Tactic};
use crate::eval::{Val, Vals};
use crate::lang::{DataId, Ty};
use crate::search::bank::Halt;
use crate::search::prior::{Form, whole};
use crate::search::space::{Note, Tree};

pub(super) struct Table {
    goal: GoalId,
    /// The levels of the variables that are yet to be tried as the key.
    keys: Vec<usize>,
}

impl Tactic for Table {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let (goal, scope) =
            (focus.goal.filter(|_| focus.rows.len() > 2)?, shop.space.scope(focus.hole.scope).clone());
        // Numbers mostly go with numbers by a rule, which a table would hide.
        let is_number = |ty: Ty| {
            matches!(shop.space.types.data_id(ty), Some(DataId::INT | DataId::INTEGER | DataId::DOUBLE))
        };
        let gives_words = !is_number(focus.hole.ty) && focus.hole.ty != shop.space.bool;
        let mut keys: Vec<usize> = (0..scope.slots.len()).collect();
        keys.retain(|&level| {
            scope.slots[level].is_atom()
                && !scope.slots[level].examined
                && (gives_words || !is_number(scope.slots[level].ty))
        });
        keys.retain(|&level| shop.space.has_literals(scope.grammar, scope.slots[level].ty));
        (!keys.is_empty()).then_some(Table { goal, keys })
    }

    fn outlook(&self, _: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        (!self.keys.is_empty())
            .then(|| Outlook { cost: whole(shop.banks.prior.form(Form::Table)), ..Outlook::default() })
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        if let Some(tree) = self.keys.pop().and_then(|level| self.table(focus, level, shop)) {
            let grammar = shop.space.scope(focus.hole.scope).grammar;
            let cost = whole(shop.banks.prior.price(&mut shop.space, grammar, &tree).bits);
            shop.solve(self.goal, tree, cost);
        }
        Ok(())
    }
}

impl Table {
    fn table(&self, focus: &Focus, level: usize, shop: &mut Workshop<'_>) -> Option<Arc<Tree>> {
        let scope = shop.space.scope(focus.hole.scope).clone();
        let (key, ty, bool, variable) =
            (scope.slots[level].ty, focus.hole.ty, shop.space.bool, Arc::new(Tree::Slot(level)));
        let (mut rows, default) = self.rows(level, shop)?;
        if ty == bool {
            let keys = shop.space.types.list(key);
            let name = if default == Val::FALSE { "elem" } else { "notElem" };
            let test = shop.space.operator(scope.grammar, name, &[key, keys], bool)?;
            let listed = shop.space.machine.store.list(&rows.iter().map(|row| row.0).collect::<Vals>());
            let listed = shop.space.constant(scope.grammar, listed, keys)?;
            return Some(Arc::new(Tree::Noted(
                Note::Table,
                Arc::new(Tree::Apply(test, smallvec![variable, listed])),
            )));
        }
        let equals = shop.space.operator(scope.grammar, "==", &[key, key], bool)?;
        let mut tree = shop.space.constant(scope.grammar, default, ty)?;
        while let Some((literal, result)) = rows.pop() {
            let test = Tree::Apply(
                equals,
                smallvec![variable.clone(), shop.space.constant(scope.grammar, literal, key)?],
            );
            let parts = smallvec![Arc::new(test), tree, shop.space.constant(scope.grammar, result, ty)?];
            tree = Arc::new(Tree::Case(bool, parts));
        }
        Some(Arc::new(Tree::Noted(Note::Table, tree)))
    }

    /// The keys with their results in the order of the rows, and the result for all other keys. That is `Nothing`
    /// or the like where the type has one, or else the one that several keys have.
    fn rows(&self, level: usize, shop: &Workshop<'_>) -> Option<(Vec<(Val, Val)>, Val)> {
        let mut rows: Vec<(Val, Val)> = Vec::new();
        for row in shop.rows_of(self.goal) {
            match rows.iter().find(|known| known.0 == row.variables[level]) {
                Some(known) => (known.1 == row.expected).then_some(())?,
                None => rows.push((row.variables[level], row.expected)),
            }
        }
        let count = |value: Val| rows.iter().filter(|row| row.1 == value).count();
        let is_only_bare =
            |value: Val| rows.iter().all(|row| row.1.is_bare_constructor() == (row.1 == value));
        let results = rows
            .iter()
            .map(|row| row.1)
            .filter(|&value| is_only_bare(value) || count(value) > 1 || value == Val::FALSE);
        let default =
            results.max_by_key(|&value| (is_only_bare(value) || value == Val::FALSE, count(value)))?;
        rows.retain(|row| row.1 != default);
        // Numbers that share a result are more likely a range.
        let is_shared =
            |row: &(Val, Val)| row.0.as_small().is_some() && rows.iter().any(|it| it.1 == row.1 && it != row);
        (rows.len() > 1 && !rows.iter().any(is_shared)).then_some((rows, default))
    }
}
