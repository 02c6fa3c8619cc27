//! Works expected lists and texts backwards through what joins them: `++`, brackets, separators, `show` and `pack`.

use std::sync::Arc;

use smallvec::smallvec;

use super::workshop::{Focus, Hole, Levels, Position, Refinement, Workshop};
use super::{Outlook, Tactic};
use crate::eval::{Store, Val, Vals};
use crate::lang::{Con, DataId, Form, Ty};
use crate::search::bank::{Halt, Shape};
use crate::search::limits::{MOST_CHOICES, work};
use crate::search::prior::{Cost, Sign, Signs, VARIABLE, whole};
use crate::search::space::{Head, Order, ProductionId, Tree, Trees};

pub(super) struct Join {
    terms: Levels,
    /// For each row, the tails of the expected list. Empty until it has had a turn.
    tails: Vec<Vals>,
    append: Option<ProductionId>,
    goals: u32,
}

impl Tactic for Join {
    fn start(focus: &Focus, shop: &mut Workshop<'_>) -> Option<Self> {
        let ty = focus.hole.ty;
        let is_joined =
            shop.space.types.element(ty).is_some() || shop.space.types.layout(ty).form == Form::Text;
        let has_all_rows = !focus.rows.is_empty() && focus.rows.len() == shop.rows_of(focus.goal?).len();
        (is_joined && has_all_rows).then(|| Join {
            terms: Levels::new(ty, 2 * VARIABLE),
            tails: Vec::new(),
            append: None,
            goals: 0,
        })
    }

    fn outlook(&self, focus: &Focus, shop: &mut Workshop<'_>) -> Option<Outlook> {
        let outlook = Outlook { rank: self.goals, ..self.terms.outlook(focus, shop) };
        (self.tails.is_empty() || self.append.is_some()).then_some(outlook)
    }

    fn step(&mut self, focus: &Arc<Focus>, shop: &mut Workshop<'_>) -> Result<(), Halt> {
        if self.tails.is_empty() {
            self.prepare(focus, shop);
            return Ok(());
        }
        self.terms.advance(focus, shop)?;
        let before = self.goals;
        while let Some(id) = (self.goals == before).then(|| self.terms.next(focus, shop)).flatten() {
            let entry = *shop.banks.entry(id);
            // `(a ++ b) ++ c` is reached as `a ++ (b ++ c)`.
            let is_joined =
                |head: ProductionId| matches!(shop.space.productions[head].standing.offer.name, "++" | "<>");
            if !entry.endless && !matches!(entry.shape, Shape::Apply(head, _) if is_joined(head)) {
                let values: Vals =
                    shop.values(focus, id).iter().map(|&it| shop.space.contents(it, entry.ty)).collect();
                self.split_off(focus, &values, entry.cost(), |shop| shop.banks.tree(&shop.space, id), shop);
            }
        }
        Ok(())
    }
}

impl Join {
    fn prepare(&mut self, focus: &Focus, shop: &mut Workshop<'_>) {
        let (grammar, ty) = (shop.space.scope(focus.hole.scope).grammar, focus.hole.ty);
        let expected: Vals = focus.rows.iter().map(|row| shop.space.contents(row.expected[0], ty)).collect();
        let store = &shop.space.machine.store;
        let tails =
            |&list: &Val| std::iter::successors(Some(list), |&list| Some(store.uncons(list)?.1)).collect();
        self.tails = expected.iter().map(tails).collect();
        self.append =
            ["++", "<>"].into_iter().find_map(|name| shop.space.operator(grammar, name, &[ty, ty], ty));
        let texts: Vec<Vals> =
            expected.iter().map(|&it| shop.space.machine.store.elements(it).collect()).collect();
        self.split_off_affixes(focus, &texts, shop);
        if shop.space.types.is_string(ty) || shop.space.types.layout(ty).form == Form::Text {
            self.split_at_separators(focus, &texts, shop);
            self.read(focus, &texts, &expected, shop);
        } else {
            self.list_elements(focus, &texts, shop);
        }
    }

    /// Lists that are all as long may be written in brackets, with a goal for each element.
    fn list_elements(&mut self, focus: &Focus, lists: &[Vals], shop: &mut Workshop<'_>) {
        let (ty, grammar, length) =
            (focus.hole.ty, shop.space.scope(focus.hole.scope).grammar, lists[0].len());
        let is_apt = lists.len() > 1
            && (2..=MOST_CHOICES).contains(&length)
            && lists.iter().all(|it| it.len() == length);
        let Some(element) =
            shop.space.types.element(ty).filter(|_| is_apt && shop.space.can_construct(grammar, ty))
        else {
            return;
        };
        let [nil, cons] = [Con::NIL, Con::CONS].map(|con| shop.space.constructor(ty, con.tag.into()));
        let holes: Vec<Hole> =
            (0..length).map(|_| shop.hole(focus.hole.scope, element, Position::Argument)).collect();
        let before = |rest: Arc<Tree>, hole: &Hole| Arc::new(Tree::Apply(cons, smallvec![hole.tree(), rest]));
        let tree = holes.iter().rev().fold(Arc::new(Tree::Apply(nil, Trees::new())), before);
        let [first, last] = [cons, nil].map(|id| shop.banks.prior.cost(&mut shop.space, grammar, id));
        let columns: Vec<Vals> =
            (0..length).map(|index| lists.iter().map(|it| it[index]).collect()).collect();
        self.goals += 1;
        shop.reduce(
            focus,
            Refinement { tree, holes, cost: length as Cost * first + last },
            &columns.iter().map(Vals::as_slice).collect::<Vec<_>>(),
            Signs::default().with(Sign::Left, 1.0 / length as f32),
        );
    }

    /// If the values begin or end each expected list, the rest is a goal.
    fn split_off(
        &mut self,
        focus: &Focus,
        values: &[Val],
        cost: Cost,
        tree: impl Fn(&Workshop<'_>) -> Arc<Tree>,
        shop: &mut Workshop<'_>,
    ) {
        let Some(append) = self.append.filter(|_| values.iter().any(|&value| value != Val::NIL)) else {
            return;
        };
        shop.space.overhead += work::CANDIDATE / 2;
        let store = &mut shop.space.machine.store;
        let after = |(&prefix, tails): (&Val, &Vals)| {
            let (mut prefix, mut rest) = (prefix, tails[0]);
            while prefix != Val::NIL {
                let (first, second) = (store.uncons(prefix)?, store.uncons(rest)?);
                (first.0 == second.0).then_some(())?;
                (prefix, rest) = (first.1, second.1);
            }
            Some(rest)
        };
        let rests: Option<Vals> = values.iter().zip(&self.tails).map(after).collect();
        let ends = || {
            values.iter().zip(&self.tails).map(|(suffix, tails)| tails.iter().position(|tail| tail == suffix))
        };
        let fronts: Option<Vals> = ends().all(|end| end.is_some()).then(|| {
            let front = |(length, tails): (usize, &Vals)| {
                store.list(&store.elements(tails[0]).take(length).collect::<Vals>())
            };
            ends().flatten().zip(&self.tails).map(front).collect()
        });
        for (others, term_first) in [(rests, true), (fronts, false)] {
            if let Some(others) = others.filter(|others| others.iter().any(|&other| other != Val::NIL)) {
                let (term, ty) = (tree(shop), focus.hole.ty);
                let others: Vals = others.iter().map(|&other| shop.space.with_contents(other, ty)).collect();
                let arguments = |hole| if term_first { smallvec![term, hole] } else { smallvec![hole, term] };
                self.reduce(focus, (append, cost), (ty, &others), arguments, shop);
            }
        }
    }

    /// What all of the texts begin or end with.
    fn split_off_affixes(&mut self, focus: &Focus, texts: &[Vals], shop: &mut Workshop<'_>) {
        let (grammar, ty) = (shop.space.scope(focus.hole.scope).grammar, focus.hole.ty);
        let shared = |at: &dyn Fn(&Vals, usize) -> Option<Val>| {
            (0..texts[0].len())
                .take_while(|&index| texts.iter().all(|text| at(text, index) == at(&texts[0], index)))
                .count()
        };
        let prefix = shared(&|text, index| text.get(index).copied());
        let suffix = shared(&|text, index| text.iter().rev().nth(index).copied());
        for affix in [&texts[0][..prefix], &texts[0][texts[0].len() - suffix..]]
            .into_iter()
            .filter(|_| texts.len() > 1)
        {
            let letters = shop.space.machine.store.list(affix);
            let value = shop.space.with_contents(letters, ty);
            if let Some(literal) = shop.space.constant(grammar, value, ty) {
                let cost = whole(shop.banks.prior.price(&mut shop.space, grammar, &literal).bits);
                self.split_off(focus, &vec![letters; texts.len()], cost, |_| literal.clone(), shop);
            }
        }
    }

    fn split_at_separators(&mut self, focus: &Focus, texts: &[Vals], shop: &mut Workshop<'_>) {
        let (grammar, ty) = (shop.space.scope(focus.hole.scope).grammar, focus.hole.ty);
        let pieces = shop.space.types.list(ty);
        // Each with its separator, and the literal that says so, if it takes one.
        let mut joiners = Vec::new();
        for (name, separator) in [("unwords", ' '), ("unlines", '\n')] {
            joiners.push((name, shop.space.machine.store.string([separator.into()]), None));
        }
        for &(id, cost) in shop.banks.prior.menu(&mut shop.space, grammar, ty, Order::First).iter() {
            if let Head::Literal(literal) = shop.space.productions[id].head {
                joiners.push(("intercalate", shop.space.contents(literal, ty), Some((literal, cost))));
            }
        }
        for (name, separator, literal) in joiners {
            let Some(parts) = split_all(texts, separator, name == "unlines", &mut shop.space.machine.store)
            else {
                continue;
            };
            let types: Vec<Ty> = literal.map(|_| ty).into_iter().chain([pieces]).collect();
            let Some(joiner) = shop.space.operator(grammar, name, &types, ty) else { continue };
            let list = |parts: Vals| {
                let parts: Vals = parts.iter().map(|&part| shop.space.with_contents(part, ty)).collect();
                shop.space.machine.store.list(&parts)
            };
            let lists: Vals = parts.into_iter().map(list).collect();
            let first = literal.map(|(literal, _)| Arc::new(Tree::Literal(literal, ty)));
            let arguments = |hole| first.into_iter().chain([hole]).collect();
            self.reduce(focus, (joiner, literal.map_or(0, |it| it.1)), (pieces, &lists), arguments, shop);
        }
    }

    /// A `Text` may be a packed string, and a string a number that is shown.
    fn read(&mut self, focus: &Focus, texts: &[Vals], strings: &[Val], shop: &mut Workshop<'_>) {
        let (grammar, ty) = (shop.space.scope(focus.hole.scope).grammar, focus.hole.ty);
        let char = shop.space.types.data(DataId::CHAR, &[]);
        let string = shop.space.types.list(char);
        if let Some(pack) = shop.space.operator(grammar, "pack", &[string], ty) {
            return self.reduce(focus, (pack, 0), (string, strings), |hole| smallvec![hole], shop);
        }
        let read = |text: &Vals| {
            let text: String = text.iter().filter_map(|letter| char::from_u32(letter.as_char()?)).collect();
            text.parse::<i64>().ok().filter(|number| number.to_string() == text).and_then(Val::small)
        };
        let Some(numbers) = texts.iter().map(read).collect::<Option<Vals>>() else { return };
        for data in [DataId::INT, DataId::INTEGER] {
            let number = shop.space.types.data(data, &[]);
            let is_at_hand = shop.space.scope(focus.hole.scope).slots.iter().any(|slot| slot.ty == number);
            if let Some(show) = shop
                .space
                .operator(grammar, "show", &[number], ty)
                .filter(|_| is_at_hand || data == DataId::INT)
            {
                self.reduce(focus, (show, 0), (number, &numbers), |hole| smallvec![hole], shop);
            }
        }
    }

    /// Calls a function, with arguments of so much cost and a hole that must have these values.
    fn reduce(
        &mut self,
        focus: &Focus,
        (function, cost): (ProductionId, Cost),
        (ty, values): (Ty, &[Val]),
        arguments: impl FnOnce(Arc<Tree>) -> Trees,
        shop: &mut Workshop<'_>,
    ) {
        let (hole, grammar) =
            (shop.hole(focus.hole.scope, ty, Position::Argument), shop.space.scope(focus.hole.scope).grammar);
        let tree = Arc::new(Tree::Apply(function, arguments(hole.tree())));
        let cost = cost + shop.banks.prior.cost(&mut shop.space, grammar, function);
        let size = |value: Val| shop.space.machine.store.size(value, usize::MAX) as f32;
        let left = values.iter().map(|&it| size(it)).sum::<f32>()
            / focus.rows.iter().map(|row| size(row.expected[0])).sum::<f32>();
        self.goals += 1;
        shop.reduce(
            focus,
            Refinement { tree, holes: vec![hole], cost },
            &[values],
            Signs::default().with(Sign::Left, left),
        );
    }
}

/// The pieces of each text, if some text has the separator between two pieces that are not empty.
fn split_all(texts: &[Vals], separator: Val, terminates: bool, store: &mut Store) -> Option<Vec<Vals>> {
    let separator: Vec<Val> = store.elements(separator).collect();
    let mut all = Vec::new();
    for text in texts {
        let (mut pieces, mut rest) = (Vals::new(), &text[..]);
        while let Some(end) = rest.windows(separator.len().max(1)).position(|window| *window == separator[..])
        {
            pieces.push(store.list(&rest[..end]));
            rest = &rest[end + separator.len()..];
        }
        if terminates {
            rest.is_empty().then_some(())?;
        } else if !text.is_empty() {
            pieces.push(store.list(rest));
        }
        all.push(pieces);
    }
    all.iter().any(|pieces| pieces.iter().filter(|&&piece| piece != Val::NIL).count() > 1).then_some(all)
}
