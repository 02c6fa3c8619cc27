//! Seeded random values of a type, built as far as possible from values that have been seen.

use super::node::Val;
use super::store::{Store, Vals};
use crate::lang::{Con, DataId, Form, Modifier, Ty, TypeTable};

const MOST_SEEN: usize = 48;
const LETTERS: &str = "ab eoZA19 ,-x";

/// SplitMix64. Fillings depend on its numbers, so it is fixed here and not left to a crate's next version.
#[derive(Clone, Default)]
pub(crate) struct Random(u64);

impl Random {
    #[cfg(feature = "fit")]
    pub fn seeded(seed: u64) -> Random {
        Random(seed)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed >> 32) as usize) % bound.max(1)
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.below(items.len())).copied()
    }
}

#[derive(Clone, Default)]
pub(crate) struct Sampler {
    pub random: Random,
    /// Use negative numbers even if none has been seen.
    pub negatives: bool,
    /// By type.
    seen: Vec<Vals>,
}

impl Sampler {
    pub fn with_negatives() -> Sampler {
        Sampler { negatives: true, ..Sampler::default() }
    }

    /// Remembers a value and its parts.
    pub fn observe(&mut self, value: Val, ty: Ty, types: &mut TypeTable<'_>, store: &Store) {
        if value.is_missing() || store.is_partial(value) {
            return;
        }
        if self.seen.len() <= ty.0 as usize {
            self.seen.resize_with(ty.0 as usize + 1, Vals::new);
        }
        let seen = &mut self.seen[ty.0 as usize];
        if seen.len() >= MOST_SEEN || seen.contains(&value) {
            return;
        }
        seen.push(value);
        self.negatives |= value.as_small().is_some_and(|number| number < 0);
        if let Some(element) = types.element(ty) {
            store.elements(value).for_each(|part| self.observe(part, element, types, store));
        } else if let Some(con) = store.constructor(value).filter(|con| types.is(ty, con.data)) {
            let layout = types.layout(ty);
            for (part, &ty) in
                store.fields(value).zip(layout.constructors.get(usize::from(con.tag)).into_iter().flatten())
            {
                self.observe(part, ty, types, store);
            }
        }
    }

    pub fn seen(&self, ty: Ty) -> &[Val] {
        self.seen.get(ty.0 as usize).map_or(&[], Vals::as_slice)
    }

    fn recall(&mut self, ty: Ty) -> Option<Val> {
        self.random.pick(self.seen.get(ty.0 as usize).filter(|seen| !seen.is_empty())?)
    }

    /// A value that has been seen, or now and then a new one.
    pub fn typical(&mut self, ty: Ty, types: &mut TypeTable<'_>, store: &mut Store) -> Option<Val> {
        let fresh = self.random.below(self.seen(ty).len().min(3) + 1) == 0;
        if fresh { self.generate(ty, 3, types, store).or_else(|| self.recall(ty)) } else { self.recall(ty) }
    }

    /// A new value no longer or deeper than `size`, if the type has any that can be made.
    pub fn generate(
        &mut self,
        ty: Ty,
        size: usize,
        types: &mut TypeTable<'_>,
        store: &mut Store,
    ) -> Option<Val> {
        self.generate_within(ty, size as i32, types, store)
    }

    /// A value that differs from this one in one place, and is seldom larger.
    pub fn vary(&mut self, value: Val, ty: Ty, types: &mut TypeTable<'_>, store: &mut Store) -> Option<Val> {
        let (layout, choice) = (types.layout(ty), self.random.below(8));
        if let Some(element) = types.element(ty).filter(|_| store.uncons(value).is_some()) {
            let mut elements: Vec<Val> = store.elements(value).collect();
            let [at, other] = [(); 2].map(|()| self.random.below(elements.len()));
            let old = *elements.get(at)?;
            match choice {
                0 => elements.truncate(at + 1),
                1 => drop(elements.drain(..at)),
                2 => drop(elements.remove(at)),
                3 => elements.swap(at, other),
                4 => elements.insert(other, old),
                _ => elements[at] = self.vary(old, element, types, store)?,
            }
            return Some(store.list(&elements));
        }
        if let Some(number) = value.as_small().filter(|_| choice < 5) {
            return Some(store.int([number - 1, number + 1, number + 2, number / 2, number / 3][choice]));
        }
        let mut fields: Vals = store.fields(value).collect();
        let is_free = matches!(layout.form, Form::Plain | Form::Text) && !fields.is_empty() && choice > 0;
        let Some(con) = store.constructor(value).filter(|con| is_free && types.is(ty, con.data)) else {
            return self.generate(ty, 3, types, store);
        };
        let at = self.random.below(fields.len());
        let field = *layout.constructors.get(usize::from(con.tag))?.get(at)?;
        if field == ty && choice < 3 {
            return Some(fields[at]);
        }
        fields[at] = self.vary(fields[at], field, types, store)?;
        Some(store.con(con, &fields))
    }

    fn generate_within(
        &mut self,
        ty: Ty,
        size: i32,
        types: &mut TypeTable<'_>,
        store: &mut Store,
    ) -> Option<Val> {
        let layout = types.layout(ty);
        let Some(data) = types.data_id(ty).filter(|_| !layout.constructors.is_empty()) else {
            return self.leaf(ty, size.max(0) as usize, types, store);
        };
        if let Some(element) = types.element(ty) {
            let most = size.max(0) as usize;
            let length = self.random.below(most + 1).max(self.random.below(most + 1));
            let inner = if types.layout(element).constructors.is_empty() { size } else { (size - 1).min(3) };
            let elements: Vals =
                (0..length).map_while(|_| self.generate_within(element, inner, types, store)).collect();
            return Some(store.list(&elements));
        }
        if size < -4 || layout.form == Form::Action {
            return self.recall(ty);
        }
        let nested = |fields: &[Ty]| fields.iter().filter(|&&field| field == ty).count();
        let count = layout.constructors.len();
        let (one, other) = (self.random.below(count), self.random.below(count));
        let tag = if size > 0 {
            std::cmp::max_by_key(one, other, |&tag| nested(&layout.constructors[tag]))
        } else {
            (0..count).map(|tag| (tag + one) % count).min_by_key(|&tag| nested(&layout.constructors[tag]))?
        };
        // A tree grows with its depth as a list does with its length only if it gets shallower faster.
        let size = if nested(&layout.constructors[tag]) > 1 { size - (size - 2).max(0) / 2 } else { size };
        let mut fields = Vals::new();
        for &field in &layout.constructors[tag] {
            let shrink =
                layout.form == Form::Plain && (size <= 0 || !types.layout(field).constructors.is_empty());
            fields.push(self.generate_within(field, size - i32::from(shrink), types, store)?);
        }
        match (layout.form, &mut fields[..]) {
            (Form::Map | Form::Set, [contents]) => *contents = ascending(*contents, layout.form, store),
            (Form::Ratio, [above, below]) => (*above, *below) = reduced(*above, *below, store)?,
            (Form::Modified(modifier), [contents]) => *contents = modified(*contents, modifier, store)?,
            _ => {}
        }
        Some(store.con(Con { data, tag: tag as u16 }, &fields))
    }

    fn leaf(&mut self, ty: Ty, size: usize, types: &TypeTable<'_>, store: &mut Store) -> Option<Val> {
        if let Some(seen) = self.recall(ty).filter(|_| self.random.below(5) < 2) {
            return Some(seen);
        }
        let lowest = if self.negatives { -3 } else { 0 };
        let number = lowest + self.random.below((3 + 2 * size as i64 - lowest) as usize) as i64;
        match types.data_id(ty) {
            Some(DataId::INT | DataId::INTEGER) => Some(store.int(number)),
            Some(DataId::DOUBLE) => Some(store.double(number as f64 / 2.0)),
            Some(DataId::CHAR) => self.random.pick(LETTERS.as_bytes()).map(|letter| Val::char(letter.into())),
            Some(_) => self.recall(ty),
            // Code that is polymorphic in a type cannot tell a number from a value of that type.
            None => self.recall(ty).or(Val::small(number)),
        }
    }
}

/// A value like this one that keeps to the modifier, if there is any.
fn modified(value: Val, modifier: Modifier, store: &mut Store) -> Option<Val> {
    let change: fn(f64) -> f64 = match modifier {
        Modifier::NonEmpty => return (value != Val::NIL).then_some(value),
        Modifier::Sorted => {
            let mut elements: Vec<Val> = store.elements(value).collect();
            elements.sort_by(|&one, &other| store.compare(one, other));
            return Some(store.list(&elements));
        }
        Modifier::Positive => |n| if n == 0.0 { 1.0 } else { n.abs() },
        Modifier::Negative => |n| if n == 0.0 { -1.0 } else { -n.abs() },
        Modifier::NonNegative => f64::abs,
        Modifier::NonPositive => |n| 0.0 - n.abs(),
        Modifier::NonZero => |n| if n == 0.0 { 1.0 } else { n },
    };
    match store.as_int(value) {
        Some(whole) => Some(store.int(change(whole as f64) as i64)),
        None => store.as_double(value).map(|number| store.double(change(number))),
    }
}

fn reduced(above: Val, below: Val, store: &mut Store) -> Option<(Val, Val)> {
    let (above, below) = (store.as_int(above)?, store.as_int(below)?.checked_abs()?.max(1));
    let common = num_integer::gcd(above, below);
    Some((store.int(above / common), store.int(below / common)))
}

fn ascending(list: Val, form: Form, store: &mut Store) -> Val {
    let key = |element: Val| {
        if form == Form::Map { store.fields(element).next().unwrap_or(element) } else { element }
    };
    let mut elements: Vec<Val> = store.elements(list).collect();
    elements.sort_by(|&one, &other| store.compare(key(one), key(other)));
    elements.dedup_by_key(|element| key(*element));
    store.list(&elements)
}
