//! The weights of signs, and how they are fitted: by gradient descent on a loss, drawn towards their defaults.

use rustc_hash::FxHashMap;

use crate::search::record::{Key, Labelled, Sign, Signs, Table, default_weight, fixed_weight, purpose};
use crate::search::tactic_names;

const HEADER: &str = "\
# Written by the fitting command: a tactic or another purpose, a sign, and its weight in bits.
# A row that starts with `narrow` has what is added to that where a USE line lists nothing.
";
/// A search shows nothing of what it never tries, so this weight would else grow from round to round.
const STEEPEST_RANK: f32 = 2.5;
const STEPS: i32 = 400;
/// In bits of loss, for a weight that is one off its default, and for a shift of one. Few tasks bear on a shift.
const PULLS: [f32; 2] = [0.5, 3.0];

/// Places among the weights, each with an amount.
pub(super) type Vector = Vec<(usize, f32)>;

pub(super) struct Weights {
    /// Each has two values: its weight, and then its shift in the narrowest space.
    names: Vec<(&'static str, Sign)>,
    places: FxHashMap<(&'static str, Sign), usize>,
    values: Vec<f32>,
}

pub(super) fn dot(vector: &Vector, values: &[f32]) -> f32 {
    vector.iter().map(|&(place, amount)| amount * values[place]).sum()
}

pub(super) fn add_scaled(vector: &Vector, factor: f32, gradient: &mut [f32]) {
    vector.iter().for_each(|&(place, amount)| gradient[place] += factor * amount);
}

/// The chance that goes with odds of so many bits.
pub(super) fn chance(bits: f32) -> f32 {
    1.0 / (1.0 + (-bits).exp2())
}

impl Weights {
    pub fn starting_from(table: Table) -> Weights {
        let purposes = [purpose::SCORE, purpose::DOUBT, purpose::RECIPE, purpose::START]
            .into_iter()
            .chain(tactic_names());
        let names: Vec<_> =
            purposes.flat_map(|purpose| Sign::ALL.iter().map(move |&sign| (purpose, sign))).collect();
        let values = |&(purpose, sign): &(&str, Sign)| {
            let [own, name] = [purpose, sign.name()].map(Key::of);
            let weight = table.get([own, name]).unwrap_or_else(|| default_weight(purpose, sign));
            let shift = table.get([Key::of(purpose::SHIFT), own, name]).unwrap_or(0.0);
            fixed_weight(purpose, sign).map_or([weight, shift], |fixed| [fixed, 0.0])
        };
        Weights {
            values: names.iter().flat_map(values).collect(),
            places: names.iter().copied().zip((0..).step_by(2)).collect(),
            names,
        }
    }

    pub fn text(&self) -> String {
        let mut text = String::from(HEADER);
        for (half, prefix) in [String::new(), format!("{}\t", purpose::SHIFT)].iter().enumerate() {
            for ((purpose, sign), value) in self.names.iter().zip(self.values.iter().skip(half).step_by(2)) {
                if value.abs() >= 0.005 || half == 0 && default_weight(purpose, *sign) != 0.0 {
                    text += &format!("{prefix}{purpose}\t{}\t{value:.2}\n", sign.name());
                }
            }
        }
        text
    }

    pub fn table(&self) -> Table {
        Table::parse(&self.text())
    }

    pub fn vector<'s>(
        &self,
        parts: impl IntoIterator<Item = (&'static str, &'s Signs)>,
        narrowness: f32,
    ) -> Vector {
        let mut sums: FxHashMap<usize, f32> = FxHashMap::default();
        for (purpose, signs) in parts {
            for &(sign, amount) in &signs.0 {
                let place = self.places[&(purpose, sign)];
                *sums.entry(place).or_default() += amount;
                if narrowness > 0.0 {
                    *sums.entry(place + 1).or_default() += amount * narrowness;
                }
            }
        }
        let mut vector: Vector = sums.into_iter().collect();
        vector.sort_by_key(|part| part.0);
        vector
    }

    /// Adam, on the weights of the purposes that are `free`. `loss` adds the gradient of the loss at some values.
    pub fn descend(
        &mut self,
        free: impl Fn(&str) -> bool,
        pulls: [f32; 2],
        loss: impl Fn(&[f32], &mut [f32]),
    ) {
        let count = self.values.len();
        let (mut momentum, mut scale) = (vec![0.0; count], vec![0.0; count]);
        let is_free = |(purpose, sign): (&str, Sign)| free(purpose) && fixed_weight(purpose, sign).is_none();
        let places: Vec<usize> = (0..count).filter(|place| is_free(self.names[place / 2])).collect();
        for step in 1..=STEPS {
            let mut gradient = vec![0.0; count];
            loss(&self.values, &mut gradient);
            let rate = 0.1 * (1.0 - step as f32 / (STEPS + 1) as f32).powi(2) * (step as f32 / 30.0).min(1.0);
            for &place in &places {
                let (purpose, sign) = self.names[place / 2];
                let (default, pull) =
                    if place % 2 == 0 { (default_weight(purpose, sign), pulls[0]) } else { (0.0, pulls[1]) };
                let slope = gradient[place] + 2.0 * pull * (self.values[place] - default);
                momentum[place] = 0.9 * momentum[place] + 0.1 * slope;
                scale[place] = 0.95 * scale[place] + 0.05 * slope * slope;
                let size: f32 = scale[place] / (1.0 - 0.95f32.powi(step));
                self.values[place] -=
                    rate * momentum[place] / (1.0 - 0.9f32.powi(step)) / (size.sqrt() + 1e-3);
                self.keep_in_bounds(place);
            }
        }
    }

    /// Costs and ranks grow larger in a long search than in any that is fitted on, so more of them must never be better.
    /// The cost that a step adds may only take back what the step was charged for it.
    fn keep_in_bounds(&mut self, place: usize) {
        let ((purpose, sign), half) = (self.names[place / 2], place % 2);
        let total = |sign: Sign| self.values[self.places[&(purpose, sign)]..][..=half].iter().sum::<f32>();
        let shortfall = match sign {
            Sign::Cost | Sign::Rank => -total(sign),
            Sign::MadeCost => -total(sign) - total(Sign::Cost),
            _ => 0.0,
        };
        let excess = if sign == Sign::Rank { total(sign) - STEEPEST_RANK } else { 0.0 };
        self.values[place] += match purpose {
            purpose::DOUBT => sign.direction() * (-sign.direction() * total(sign)).max(0.0),
            _ => shortfall.max(0.0) - excess.max(0.0),
        };
    }

    /// Logistic regression: the signs give the odds against being right. Each case has a narrowness and a weight.
    pub fn fit_odds<'c>(
        &mut self,
        purpose: &'static str,
        cases: impl Iterator<Item = (&'c (Signs, bool), f32, f32)>,
    ) {
        let cases: Vec<_> = cases
            .map(|((signs, is_right), narrowness, weight)| {
                (self.vector([(purpose, signs)], narrowness), *is_right, weight)
            })
            .collect();
        self.descend(
            |it| it == purpose,
            PULLS.map(|pull| pull / 4.0),
            |values, gradient| {
                for (vector, is_right, weight) in &cases {
                    add_scaled(
                        vector,
                        weight * (chance(dot(vector, values)) - f32::from(!is_right)),
                        gradient,
                    );
                }
            },
        );
    }

    /// Of each set of rivals, the right ones should together have the most weight.
    pub fn fit_choice<'c>(&mut self, purpose: &'static str, sets: impl Iterator<Item = (&'c Labelled, f32)>) {
        let vectors = |(set, narrowness): (&Labelled, f32)| {
            set.iter()
                .map(|(signs, is_right)| (self.vector([(purpose, signs)], narrowness), *is_right))
                .collect()
        };
        let sets: Vec<Vec<(Vector, bool)>> =
            sets.filter(|set| set.0.iter().any(|it| it.1)).map(vectors).collect();
        self.descend(
            |it| it == purpose,
            PULLS,
            |values, gradient| {
                for set in &sets {
                    let scores: Vec<f32> = set.iter().map(|(vector, _)| dot(vector, values)).collect();
                    for (only_right, direction) in [(true, 1.0), (false, -1.0)] {
                        let members =
                            || set.iter().zip(&scores).filter(|((_, is_right), _)| *is_right || !only_right);
                        let least = members().map(|it| *it.1).fold(f32::MAX, f32::min);
                        let all: f32 = members().map(|it| (least - it.1).exp2()).sum();
                        members().for_each(|((vector, _), score)| {
                            add_scaled(vector, direction * (least - score).exp2() / all, gradient)
                        });
                    }
                }
            },
        );
    }
}
