//! How likely each recipe is to be the function that a name and a comment describe.

use libm::{exp2f, log2f};
use rustc_hash::FxHashMap;

use super::{Key, Model, Sign, Signs, purpose};
use crate::lang::RecipeId;
use crate::library::book;
use crate::search::limits::{LONGEST_LITERAL, UNHEARD_OF};
use crate::search::problem::Description;

const SIGNS: [Sign; 7] = [
    Sign::SameName,
    Sign::OtherName,
    Sign::NameInName,
    Sign::NameInOtherNames,
    Sign::NameInSentence,
    Sign::CommentInNames,
    Sign::CommentInSentence,
];

/// What the recipes have in common with one hole's description.
#[derive(Default)]
pub(crate) struct Matches {
    /// With `false`, the hole takes no recipe.
    pub is_open: bool,
    /// In the order of `SIGNS`, for the recipes that share any word.
    shared: FxHashMap<RecipeId, [f32; SIGNS.len()]>,
    /// Those that the words speak for, the likeliest first.
    pub favourites: Vec<RecipeId>,
    /// The keys of the words in the hole's name.
    pub name_words: Vec<u32>,
}

/// How much a word tells: the bits that it takes to single out the recipes that have it.
fn rarity(key: u32) -> f32 {
    log2f(book::recipes().len() as f32 / (book::with_key(key).len() + 1) as f32).max(0.0)
}

impl Matches {
    pub fn of(description: Option<&Description>, model: &Model) -> Matches {
        let Some(Description { name, comment }) = description else { return Matches::default() };
        let mut matches = Matches { is_open: true, name_words: book::word_keys(name), ..Matches::default() };
        matches.note(&[book::name_key(name)], [0, 1, 1], f32::recip);
        matches.note(&matches.name_words.clone(), [2, 3, 4], f32::recip);
        // A long comment says no more than a short one, but a single word says less.
        matches.note(&book::word_keys(comment), [5, 5, 6], |all| all.sqrt().recip());

        let weights = SIGNS.map(|sign| model.weight(const { Key::of(purpose::RECIPE) }, sign, 0.0));
        let favour =
            |signs: &[f32; SIGNS.len()]| signs.iter().zip(weights).map(|(sign, weight)| sign * weight).sum();
        let mut ranked: Vec<(f32, RecipeId)> =
            matches.shared.iter().map(|(&id, signs)| (favour(signs), id)).collect();
        ranked.retain(|&(favour, _)| favour < -UNHEARD_OF / 2.0);
        ranked.sort_by(|one, other| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)));
        matches.favourites = ranked.into_iter().map(|(_, id)| id).collect();
        matches
    }

    /// `signs` has an index in `SIGNS` for each `Place`. Rarities are scaled by what `scale` makes of their sum.
    fn note(&mut self, keys: &[u32], signs: [usize; 3], scale: impl Fn(f32) -> f32) {
        let scale = scale(keys.iter().map(|&key| rarity(key)).sum::<f32>().max(1.0));
        for &key in keys {
            let amount = rarity(key) * scale;
            for (recipe, place) in book::with_key(key) {
                self.shared.entry(recipe).or_default()[signs[place as usize]] += amount;
            }
        }
    }

    pub fn signs(&self, recipe: RecipeId) -> Signs {
        let length = log2f(book::recipe(recipe).length() as f32 / LONGEST_LITERAL as f32);
        let signs = Signs::default().with(Sign::Always, 1.0).with(Sign::Length, length);
        let shared = self.shared.get(&recipe).into_iter().flatten().zip(SIGNS);
        shared.fold(signs, |signs, (&amount, sign)| signs.with(sign, amount))
    }

    /// The cost of a recipe as the whole filling, given that it fits the hole's type.
    pub fn bits(&self, recipe: RecipeId, model: &Model) -> f32 {
        log2f(1.0 + exp2f(model.weigh(const { Key::of(purpose::RECIPE) }, &self.signs(recipe), 0.0)))
    }
}
