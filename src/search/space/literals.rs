//! The literals that a filling may use: the usual ones, those of the code, and those the examples suggest.

use std::sync::Arc;

use super::{Grammar, Head, Production, ProductionId, Space, Subject, Tree};
use crate::eval::{Row, Sampler, Store, Val};
use crate::lang::{Con, DataId, Dict, Form, GlobalId, Ty};
use crate::search::limits::{
    LONG_EXAMPLE, LONGEST_LITERAL, MOST_CHOICES, MOST_KEPT, USUAL_LETTERS, USUAL_NUMBERS,
};
use crate::search::problem::Vocabulary;

/// Where a literal has been seen.
#[derive(Clone, Copy, Debug, Default)]
pub(in crate::search) struct Provenance {
    pub is_usual: bool,
    pub in_code: bool,
    /// In how many examples it stands among the inputs, and in the output but not the inputs.
    pub inputs: u32,
    pub outputs: u32,
    /// For an input whose neighbour is one too: the odds against that by chance, which grow with their size.
    pub boundary: u32,
}

impl Provenance {
    /// How often it has been seen near the hole.
    pub fn sightings(&self) -> u32 {
        u32::from(self.in_code) + self.inputs + self.outputs + self.boundary
    }
}

/// Strings are lists of characters, and whole numbers stand for any kind of number.
#[derive(Clone)]
pub(in crate::search) struct Literals {
    known: Vec<(Val, Provenance)>,
    overloaded_strings: bool,
}

/// Numbers, characters and strings each vie among themselves.
fn sort_of(value: Val, store: &Store) -> (bool, bool) {
    (value.as_char().is_some(), value == Val::NIL || store.uncons(value).is_some())
}

fn is_alphanumeric(letter: &Val) -> bool {
    letter.as_char().and_then(char::from_u32).is_some_and(char::is_alphanumeric)
}

impl Literals {
    pub(super) fn of_code(vocabulary: &Vocabulary, store: &mut Store) -> Literals {
        let mut literals = Literals { known: Vec::new(), overloaded_strings: vocabulary.overloaded_strings };
        for number in USUAL_NUMBERS {
            literals.note(store.int(number), store, |seen| seen.is_usual = true);
        }
        for scalar in &vocabulary.scalars {
            literals.note(store.scalar(scalar), store, |seen| seen.in_code = true);
        }
        for string in vocabulary.strings.iter().filter(|string| string.len() <= LONGEST_LITERAL) {
            literals.note(store.string(string.iter().copied()), store, |seen| seen.in_code = true);
        }
        literals
    }

    fn note(&mut self, value: Val, store: &Store, change: impl FnOnce(&mut Provenance)) {
        let value = whole(value, store);
        let alike = self.known.iter().filter(|known| sort_of(known.0, store) == sort_of(value, store));
        if alike.count() < MOST_KEPT && self.known.iter().all(|known| known.0 != value) {
            self.known.push((value, Provenance::default()));
        }
        if let Some(known) = self.known.iter_mut().find(|known| known.0 == value) {
            change(&mut known.1);
        }
    }

    fn note_boundaries(&mut self, numbers: &[i64], store: &Store) {
        for &number in numbers.iter().filter(|&it| numbers.iter().any(|other| other.abs_diff(*it) == 1)) {
            let odds = (number.unsigned_abs() / 2).min(LONG_EXAMPLE as u64) as u32;
            if let Some(value) = Val::small(number) {
                self.note(value, store, |seen| seen.boundary = odds);
            }
        }
    }

    pub fn provenance(&self, value: Val, store: &Store) -> Provenance {
        let value = whole(value, store);
        self.known.iter().find(|known| known.0 == value).map(|known| known.1).unwrap_or_default()
    }

    /// Of all literals of this one's sort together.
    pub fn sightings(&self, value: Val, store: &Store) -> u32 {
        let alike = self.known.iter().filter(|known| sort_of(known.0, store) == sort_of(value, store));
        alike.map(|known| known.1.sightings()).sum()
    }
}

/// `2` for `2.0`.
fn whole(value: Val, store: &Store) -> Val {
    let number = store.as_double(value).filter(|number| number.fract() == 0.0);
    number.and_then(|number| Val::small(number as i64)).unwrap_or(value)
}

impl Space<'_> {
    /// Takes literals from what the examples give a hole, or else from the examples themselves.
    pub fn learn_literals(&mut self, grammar: usize, rows: &[&Row], subjects: &[Subject]) {
        let Grammar { scope, ty, ref universe, .. } = self.grammars[grammar];
        let is_literal = |&(ty, _): &(Ty, u32)| self.types.data_id(ty).is_some_and(DataId::is_scalar);
        if !universe.types.iter().any(is_literal) {
            return;
        }
        let scope = self.scope(scope).clone();
        let mut observe = |values: &mut dyn Iterator<Item = (Val, Ty)>| {
            let mut sampler = Sampler::default();
            values.for_each(|(value, ty)| sampler.observe(value, ty, &mut self.types, &self.machine.store));
            sampler
        };
        let mut examples: Vec<(Sampler, Sampler)> = Vec::new();
        if rows.is_empty() || rows.iter().any(|row| row.expected.len() != 1) {
            for subject in subjects {
                let inputs = observe(&mut subject.arguments.iter().copied());
                examples.push((inputs, observe(&mut subject.result.into_iter())));
            }
        }
        for row in rows.iter().filter(|row| row.expected.len() == 1 || subjects.is_empty()) {
            let atoms = row.variables.iter().zip(&scope.slots).filter(|(_, slot)| slot.is_atom());
            let inputs = observe(&mut atoms.map(|(&value, slot)| (value, slot.ty)));
            examples.push((inputs, observe(&mut row.expected.iter().map(|&value| (value, ty)))));
        }
        self.add_literals(grammar, &examples, subjects);
    }

    /// `examples` has the inputs and the output of each.
    fn add_literals(&mut self, grammar: usize, examples: &[(Sampler, Sampler)], subjects: &[Subject]) {
        let scalars = [DataId::INT, DataId::INTEGER, DataId::DOUBLE, DataId::CHAR];
        let scalars @ [.., char] = scalars.map(|data| self.types.data(data, &[]));
        let string = self.types.list(char);
        let (literals, store) = (&mut self.grammars[grammar].literals, &mut self.machine.store);
        if examples
            .iter()
            .any(|(inputs, output)| !inputs.seen(char).is_empty() || !output.seen(char).is_empty())
        {
            for letter in USUAL_LETTERS.chars() {
                literals.note(Val::char(letter.into()), store, |seen| seen.is_usual = true);
            }
        }
        let (mut numbers, mut are_few) = (Vec::new(), true);
        for (inputs, output) in examples {
            let mut given: Vec<Val> = scalars.iter().flat_map(|&ty| inputs.seen(ty)).copied().collect();
            let mut made: Vec<Val> = scalars.iter().flat_map(|&ty| output.seen(ty)).copied().collect();
            let own = given.iter().filter_map(|&value| whole(value, store).as_small());
            are_few &= own.clone().count() <= 2;
            numbers.extend(own);
            made.retain(|value| !given.contains(value));
            let marks = inputs.seen(char).iter().filter(|letter| !is_alphanumeric(letter));
            given.extend(marks.map(|&mark| store.list(&[mark])).collect::<Vec<Val>>());
            for &text in output.seen(string) {
                for piece in pieces(text, inputs.seen(string), store) {
                    let piece = store.list(&piece);
                    made.extend((!made.contains(&piece)).then_some(piece));
                }
            }
            given.into_iter().for_each(|value| literals.note(value, store, |seen| seen.inputs += 1));
            made.into_iter().for_each(|value| literals.note(value, store, |seen| seen.outputs += 1));
        }
        // Small numbers are neighbours by chance, as are some among many.
        numbers.retain(|number: &i64| are_few && number.unsigned_abs() > MOST_CHOICES as u64);
        literals.note_boundaries(&numbers, store);
        literals.note_boundaries(&telling_lengths(subjects, store), store);
        let texts = examples.iter().flat_map(|(inputs, _)| inputs.seen(string).iter().copied());
        for affix in shared_affixes(texts, store) {
            literals.note(store.list(&affix), store, |seen| seen.inputs += 1);
        }
    }

    /// What a literal of a type says: the characters of a `Text`, or else the value itself.
    pub fn contents(&mut self, value: Val, ty: Ty) -> Val {
        let is_text = self.types.layout(ty).form == Form::Text;
        self.machine.store.fields(value).next().filter(|_| is_text).unwrap_or(value)
    }

    /// The value of a type that has these contents.
    pub fn with_contents(&mut self, contents: Val, ty: Ty) -> Val {
        match self.types.data_id(ty).filter(|_| self.types.layout(ty).form == Form::Text) {
            Some(data) => self.machine.store.con(Con { data, tag: 0 }, &[contents]),
            None => contents,
        }
    }

    /// Whether the hole can write values of the type as literals.
    pub fn has_literals(&mut self, grammar: usize, ty: Ty) -> bool {
        self.types.data_id(ty).is_some_and(DataId::is_scalar)
            || self.types.is_string(ty)
            || self.grammars[grammar].literals.overloaded_strings && self.types.layout(ty).form == Form::Text
    }

    /// A finished value as literals and constructors, if the hole can write it so.
    pub fn constant(&mut self, grammar: usize, value: Val, ty: Ty) -> Option<Arc<Tree>> {
        let store = &self.machine.store;
        if store.size(value, 2 * LONGEST_LITERAL) == 2 * LONGEST_LITERAL
            || store.as_double(value).is_some_and(|number| !number.is_finite())
        {
            return None;
        }
        if value != Val::NIL && self.has_literals(grammar, ty) {
            return Some(Arc::new(Tree::Literal(value, ty)));
        }
        let con = self.machine.store.constructor(value).filter(|_| self.can_construct(grammar, ty))?;
        let constructor = self.constructor(ty, con.tag.into());
        let types = self.productions[constructor].arguments.clone();
        let fields: Vec<(Val, Ty)> = self.machine.store.fields(value).zip(types).collect();
        let fields = fields.into_iter().map(|(field, ty)| self.constant(grammar, field, ty));
        Some(Arc::new(Tree::Apply(constructor, fields.collect::<Option<_>>()?)))
    }

    pub(super) fn literal_productions(&mut self, grammar: usize, ty: Ty) -> Vec<ProductionId> {
        let data = self.types.data_id(ty);
        let number = if data.is_none() { self.number_evidence(grammar, ty) } else { None };
        if !self.has_literals(grammar, ty) && number.is_none() {
            return Vec::new();
        }
        let mut known = self.grammars[grammar].literals.known.clone();
        if self.types.layout(ty).form == Form::Text {
            known.push((Val::NIL, Provenance::default()));
        }
        let mut productions = Vec::new();
        for (value, seen) in known {
            let store = &mut self.machine.store;
            let (is_letter, is_text) = sort_of(value, store);
            let head = match (data, store.as_int(value)) {
                (Some(DataId::INT | DataId::INTEGER), Some(_)) => Head::Literal(value),
                (Some(DataId::DOUBLE), Some(whole)) => Head::Literal(store.double(whole as f64)),
                (Some(DataId::DOUBLE), None) if store.as_double(value).is_some_and(f64::is_finite) => {
                    Head::Literal(value)
                }
                (Some(DataId::CHAR), _) if is_letter => Head::Literal(value),
                (Some(data), _) if is_text && !data.is_scalar() => {
                    Head::Literal(self.with_contents(value, ty))
                }
                (None, Some(whole)) => match &number {
                    Some((convert, dict)) => Head::Number(whole, *convert, dict.clone()),
                    None => continue,
                },
                _ => continue,
            };
            // Arithmetic on the numbers of the examples would fit anything.
            let is_threshold = !(is_letter || is_text || seen.is_usual || seen.in_code);
            if !is_threshold || seen.inputs + seen.boundary > 0 {
                let production = Production { is_threshold, ..Production::new(head, Default::default(), ty) };
                productions.push(self.add_production(production));
            }
        }
        productions
    }

    fn number_evidence(&mut self, grammar: usize, ty: Ty) -> Option<(GlobalId, Dict)> {
        self.grammars[grammar].givens.first()?;
        let definitions = self.machine.definitions;
        let dict = self.evidence((grammar, definitions.library_class("Prelude", "Num")?, ty))?;
        Some((definitions.library_value("Prelude", "fromInteger")?, dict))
    }
}

/// The lengths of two long arguments of which one is the other with one more element.
fn telling_lengths(subjects: &[Subject], store: &Store) -> Vec<i64> {
    let arguments = subjects.iter().take(MOST_KEPT).flat_map(|subject| &subject.arguments);
    let mut lists: Vec<Vec<Val>> = arguments.map(|argument| store.elements(argument.0).collect()).collect();
    lists.retain(|list| list.len() > MOST_CHOICES / 2);
    let extends = |list: &&Vec<Val>| lists.iter().any(|other| other[..] == list[..list.len() - 1]);
    lists.iter().filter(extends).flat_map(|list| [list.len() as i64 - 1, list.len() as i64]).collect()
}

fn letters(text: Val, store: &Store) -> Vec<Val> {
    store.elements(text).take(LONGEST_LITERAL).collect()
}

/// What is left of an output when the inputs are cut out of it, and its runs of punctuation.
fn pieces(output: Val, inputs: &[Val], store: &Store) -> Vec<Vec<Val>> {
    let text = letters(output, store);
    let inputs: Vec<Vec<Val>> = inputs.iter().map(|&input| letters(input, store)).collect();
    let (mut pieces, mut start, mut at) = (Vec::new(), 0, 0);
    while at < text.len() {
        let found = inputs.iter().filter(|input| text[at..].starts_with(input)).map(Vec::len).max();
        match found.filter(|&length| length > 0) {
            Some(length) => {
                pieces.push(text[start..at].to_vec());
                (start, at) = (at + length, at + length);
            }
            None => at += 1,
        }
    }
    pieces.extend((start > 0).then(|| text[start..].to_vec()));
    pieces.extend(text.split(is_alphanumeric).map(<[Val]>::to_vec));
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

/// The beginnings and ends that two inputs have in common, such as a file's extension. One letter is none.
fn shared_affixes(strings: impl Iterator<Item = Val>, store: &Store) -> Vec<Vec<Val>> {
    let texts: Vec<Vec<Val>> = strings.take(MOST_KEPT).map(|text| letters(text, store)).collect();
    let mut found = Vec::new();
    for (index, one) in texts.iter().enumerate() {
        for other in texts[..index].iter().filter(|other| *other != one) {
            let prefix = one.iter().zip(other).take_while(|(a, b)| a == b).count();
            let suffix = one.iter().rev().zip(other.iter().rev()).take_while(|(a, b)| a == b).count();
            found.extend([one[..prefix].to_vec(), one[one.len() - suffix..].to_vec()]);
        }
    }
    found.retain(|affix| affix.len() > 1);
    found
}
