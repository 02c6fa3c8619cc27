//! The literals that a filling may use: the usual ones, those of the code, and those the examples suggest.

use super::{Grammar, Head, Production, ProductionId, Space};
use crate::eval::{Row, Sampler, Store, Val};
use crate::lang::{DataId, Form, Ty};
use crate::search::Vocabulary;
use crate::search::examples::Subject;
use crate::search::weights::{self, Cost, cost};

const MOST_FROM_EXAMPLES: usize = 16;
const LONGEST_STRING: usize = 80;

#[derive(Clone)]
pub(in crate::search) struct Literals {
    /// Each with its cost. Strings are lists of characters.
    known: Vec<(Val, Cost)>,
    /// Numbers of the inputs.
    thresholds: Vec<Val>,
    overloaded_strings: bool,
}

impl Literals {
    pub(super) fn of_code(vocabulary: &Vocabulary, store: &mut Store) -> Literals {
        let usual =
            [0, 1, 2, 10, 3, -1, 100, 4, 5].map(|number| (store.int(number), weights::number(number as f64)));
        let mut literals = Literals {
            known: usual.into(),
            thresholds: Vec::new(),
            overloaded_strings: vocabulary.overloaded_strings,
        };
        for scalar in vocabulary.scalars.iter().take(MOST_FROM_EXAMPLES) {
            literals.add(store.scalar(scalar), cost::FAMILIAR_LITERAL + 1);
        }
        for string in
            vocabulary.strings.iter().filter(|string| string.len() <= LONGEST_STRING).take(MOST_FROM_EXAMPLES)
        {
            literals.add(store.string(string.iter().copied()), cost::FAMILIAR_LITERAL + 1);
        }
        literals
    }

    fn add(&mut self, value: Val, cost: Cost) {
        match self.known.iter_mut().find(|(other, _)| *other == value) {
            Some((_, known)) => *known = cost.min(*known),
            None => self.known.push((value, cost)),
        }
    }
}

impl Space<'_> {
    /// Takes literals from what the examples give a hole, or else from the examples themselves.
    pub fn learn_literals(&mut self, grammar: usize, rows: &[&Row], subjects: &[Subject]) {
        let Grammar { scope, ty, .. } = self.grammars[grammar];
        if !self.grammars[grammar]
            .universe
            .types
            .iter()
            .any(|&(ty, _)| self.types.data_id(ty).is_some_and(DataId::is_scalar))
        {
            return;
        }
        let scope = self.scope(scope).clone();
        let mut observe = |values: &mut dyn Iterator<Item = (Val, Ty)>| {
            let mut sampler = Sampler::default();
            values.for_each(|(value, ty)| sampler.observe(value, ty, &mut self.types, &self.machine.store));
            sampler
        };
        let mut examples: Vec<(Sampler, Sampler)> = Vec::new();
        for row in rows {
            let atoms = row.variables.iter().zip(&scope.slots).filter(|(_, slot)| slot.is_atom());
            let inputs = observe(&mut atoms.map(|(&value, slot)| (value, slot.ty)));
            examples.push((inputs, observe(&mut row.expected.iter().map(|&value| (value, ty)))));
        }
        if rows.iter().any(|row| row.expected.len() != 1) {
            for subject in subjects {
                examples.push((
                    observe(&mut subject.arguments.iter().copied()),
                    observe(&mut subject.result.into_iter()),
                ));
            }
        }
        self.add_literals(grammar, &examples);
    }

    /// `examples` has the inputs and the output of each.
    fn add_literals(&mut self, grammar: usize, examples: &[(Sampler, Sampler)]) {
        let mut found: Vec<(Val, Cost)> = Vec::new();
        let all =
            |ty: Ty| examples.iter().flat_map(move |(inputs, output)| [inputs.seen(ty), output.seen(ty)]);
        for data in [DataId::INT, DataId::INTEGER, DataId::DOUBLE] {
            let ty = self.types.data(data, &[]);
            let numbers =
                examples.iter().flat_map(|(inputs, _)| inputs.seen(ty)).take(4 * MOST_FROM_EXAMPLES);
            let literals = &mut self.grammars[grammar].literals;
            for &number in numbers {
                if !literals.thresholds.contains(&number)
                    && literals.thresholds.len() < 2 * MOST_FROM_EXAMPLES
                {
                    literals.thresholds.push(number);
                }
            }
        }
        let char = self.types.data(DataId::CHAR, &[]);
        let string = self.types.list(char);
        for &letter in all(char).flatten() {
            let examples_with_it = examples.iter().filter(|(inputs, output)| {
                inputs.seen(char).contains(&letter) || output.seen(char).contains(&letter)
            });
            let recurs = 2 * examples_with_it.count() > examples.len();
            let is_new = examples.iter().any(|(inputs, output)| {
                output.seen(char).contains(&letter) && !inputs.seen(char).contains(&letter)
            });
            let punctuation = !letter.as_char().and_then(char::from_u32).is_some_and(char::is_alphanumeric);
            let telling = Cost::from(recurs) + Cost::from(is_new) + 2 * Cost::from(punctuation);
            let cost = (cost::UNEXPLAINED_LITERAL + 1 - telling).max(cost::LIKELY_LITERAL);
            found.push((letter, cost));
            if punctuation {
                found.push((self.machine.store.list(&[letter]), cost));
            }
        }
        if all(char).any(|letters| !letters.is_empty()) {
            found.extend(
                ['a', 'A', '0', 'z', ' ']
                    .map(|letter| (Val::char(letter.into()), cost::UNEXPLAINED_LITERAL - 1)),
            );
        }
        for (inputs, output) in examples {
            for &text in output.seen(string) {
                let pieces = self.pieces(text, inputs.seen(string));
                let mut pieces: Vec<(Val, Cost)> = pieces
                    .iter()
                    .map(|piece| (self.machine.store.list(piece), weights::string(piece.len())))
                    .collect();
                pieces.dedup();
                // A piece that only one example has is more likely that example's own.
                let lone =
                    |piece: Val| Cost::from(!found.iter().any(|known| known.0 == piece)) * cost::LONE_PIECE;
                let pieces: Vec<(Val, Cost)> =
                    pieces.into_iter().map(|(piece, cost)| (piece, cost + lone(piece))).collect();
                found.extend(pieces);
            }
        }
        found.extend(
            self.shared_affixes(examples.iter().flat_map(|(inputs, _)| inputs.seen(string).iter().copied())),
        );
        found.sort_by_key(|&(_, cost)| cost);
        let literals = &mut self.grammars[grammar].literals;
        let most = literals.known.len() + 3 * MOST_FROM_EXAMPLES;
        for (value, cost) in found {
            if literals.known.len() < most {
                literals.add(value, cost);
            }
        }
    }

    /// What is left of an output when the inputs are cut out of it, and its runs of punctuation.
    fn pieces(&self, output: Val, inputs: &[Val]) -> Vec<Vec<Val>> {
        let store = &self.machine.store;
        let text: Vec<Val> = store.elements(output).take(LONGEST_STRING).collect();
        let inputs: Vec<Vec<Val>> =
            inputs.iter().map(|&input| store.elements(input).take(LONGEST_STRING).collect()).collect();
        let mut pieces: Vec<Vec<Val>> = vec![Vec::new()];
        let mut rest = &text[..];
        let mut cut = false;
        while let Some((&first, others)) = rest.split_first() {
            match inputs
                .iter()
                .filter(|input| !input.is_empty() && rest.starts_with(input))
                .map(Vec::len)
                .max()
            {
                Some(length) => {
                    (rest, cut) = (&rest[length..], true);
                    pieces.push(Vec::new());
                }
                None => {
                    rest = others;
                    pieces.last_mut().into_iter().for_each(|piece| piece.push(first));
                }
            }
        }
        if !cut {
            pieces.clear();
        }
        let in_word =
            |letter: &Val| letter.as_char().and_then(char::from_u32).is_some_and(char::is_alphanumeric);
        pieces.extend(text.split(in_word).map(<[Val]>::to_vec));
        pieces.retain(|piece| !piece.is_empty());
        pieces
    }

    /// The beginnings and ends that several inputs have in common, such as a file's extension.
    fn shared_affixes(&mut self, strings: impl Iterator<Item = Val>) -> Vec<(Val, Cost)> {
        let store = &mut self.machine.store;
        let texts: Vec<Vec<Val>> = strings
            .take(MOST_FROM_EXAMPLES)
            .map(|text| store.elements(text).take(LONGEST_STRING).collect())
            .collect();
        let mut found = Vec::new();
        for (index, one) in texts.iter().enumerate() {
            for other in texts[..index].iter().filter(|other| *other != one) {
                let prefix = one.iter().zip(other).take_while(|(a, b)| a == b).count();
                let suffix = one.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
                for piece in [&one[..prefix], &one[one.len() - suffix..]] {
                    let plain = piece.iter().all(|letter| {
                        letter.as_char().and_then(char::from_u32).is_some_and(char::is_alphanumeric)
                    });
                    if piece.len() >= 2 || !plain {
                        found.push((
                            store.list(piece),
                            weights::string(piece.len()) + 1 + 2 * Cost::from(plain),
                        ));
                    }
                }
            }
        }
        found
    }

    /// What it costs to write a value that the examples show as a literal, if it can be one.
    pub fn literal_cost(&mut self, value: Val, ty: Ty) -> Option<Cost> {
        let is_text = self.types.layout(ty).form == Form::Text;
        let store = &self.machine.store;
        match self.types.data_id(ty)? {
            DataId::INT | DataId::INTEGER => store.as_int(value).map(|number| weights::number(number as f64)),
            DataId::DOUBLE => store.as_double(value).filter(|number| number.is_finite()).map(weights::number),
            DataId::CHAR => Some(cost::LIKELY_LITERAL + 1),
            _ if self.types.is_string(ty) && value != Val::NIL => {
                Some(weights::string(store.elements(value).count()))
            }
            _ if is_text => Some(weights::string(store.elements(store.fields(value).next()?).count())),
            _ => None,
        }
    }

    /// As `literal_cost`, for one hole: its own literals are cheaper, and `Text` needs an extension.
    pub fn literal_cost_in(&mut self, grammar: usize, value: Val, ty: Ty) -> Option<Cost> {
        let usual = self.literal_cost(value, ty)?;
        let literals = &self.grammars[grammar].literals;
        let own = literals
            .known
            .iter()
            .find(|(other, _)| *other == value)
            .map_or(usual, |&(_, cost)| cost.min(usual));
        (literals.overloaded_strings || self.types.layout(ty).form != Form::Text).then_some(own)
    }

    pub(super) fn literal_productions(&mut self, grammar: usize, ty: Ty) -> Vec<ProductionId> {
        let data = self.types.data_id(ty);
        let is_string = self.types.is_string(ty);
        let is_text =
            self.grammars[grammar].literals.overloaded_strings && self.types.layout(ty).form == Form::Text;
        let number = if data.is_none() { self.number_evidence(grammar, ty) } else { None };
        if !(data.is_some_and(DataId::is_scalar) || is_string || is_text || number.is_some()) {
            return Vec::new();
        }
        let mut known = self.grammars[grammar].literals.known.clone();
        known.extend(is_text.then_some((Val::NIL, cost::PLAINEST_NUMBER)));
        let usual = known.len();
        known.extend(
            self.grammars[grammar].literals.thresholds.iter().map(|&number| (number, cost::THRESHOLD)),
        );
        let mut productions = Vec::new();
        for (index, &(value, cost)) in known.iter().enumerate() {
            if known[..index].iter().any(|other| other.0 == value) {
                continue;
            }
            let store = &mut self.machine.store;
            let is_list = value == Val::NIL || store.uncons(value).is_some();
            let head = match (data, store.as_int(value)) {
                (Some(DataId::INT | DataId::INTEGER), Some(_)) => Head::Literal(value),
                (Some(DataId::DOUBLE), Some(whole)) => Head::Literal(store.double(whole as f64)),
                (Some(DataId::DOUBLE), None) if store.as_double(value).is_some_and(f64::is_finite) => {
                    Head::Literal(value)
                }
                (Some(DataId::CHAR), _) if value.as_char().is_some() => Head::Literal(value),
                (Some(_), _) if is_string && is_list => Head::Literal(value),
                (Some(data), _) if is_text && is_list => {
                    Head::Literal(store.con(crate::lang::Con { data, tag: 0 }, &[value]))
                }
                (None, Some(whole)) => match &number {
                    Some((convert, dict)) => Head::Number(whole, *convert, dict.clone()),
                    None => continue,
                },
                _ => continue,
            };
            let mut production = Production::new(head, Default::default(), ty, cost);
            production.is_threshold = index >= usual;
            productions.push(self.add_production(production));
        }
        productions
    }

    fn number_evidence(
        &mut self,
        grammar: usize,
        ty: Ty,
    ) -> Option<(crate::lang::GlobalId, crate::lang::Dict)> {
        self.grammars[grammar].givens.first()?;
        let definitions = self.machine.definitions;
        let dict = self.evidence((grammar, definitions.library_class("Prelude", "Num")?, ty))?;
        Some((definitions.library_value("Prelude", "fromInteger")?, dict))
    }
}
