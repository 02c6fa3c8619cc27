//! Arguments for a function, of the sort that people type in its examples.

use super::nodes::Function;
use crate::eval::Random;
use crate::lang::{Con, DataId, Definitions, Form, Scalar, Type, Value};
use crate::render::{Position, Target};

const WORDS: &[&str] = &[
    "hello",
    "abc",
    "Hello World",
    "foo bar",
    "a,b,c",
    "banana",
    "Haskell",
    "one two three",
    "x",
    "abcdef",
    "a1b2",
    "  two words ",
    "foo",
    "aabccc",
    "12345",
    "The cat sat",
    "level",
    "a-b",
    "line 1\nline 2",
    "42",
    "",
    "bar",
];

/// For a parameter that is a function, by its type with `Int` for each variable.
const FUNCTIONS: &[(&str, &[&str])] = &[
    ("Int -> Bool", &["even", "(> 3)", "odd", "(< 5)"]),
    ("Int -> Int", &["(+ 1)", "(* 2)", "negate", "(`mod` 3)"]),
    ("Int -> Int -> Int", &["(+)", "(*)", "(-)", "max"]),
    ("Int -> Int -> Bool", &["(==)", "(<)", "(\\a b -> even a == even b)"]),
    ("Int -> Int -> Ordering", &["compare", "(flip compare)"]),
    ("Int -> Maybe Int", &["(\\n -> if even n then Just (n + 1) else Nothing)"]),
    ("Int -> [Int]", &["(\\n -> [n, n + 1])", "(\\n -> [1 .. n])"]),
    ("Int -> [Bool]", &["(\\n -> [n > 3])"]),
    ("Int -> String", &["show"]),
    ("Char -> Bool", &["(== 'a')", "(> 'h')"]),
    ("[Int] -> Int", &["sum", "length"]),
    ("[Int] -> [Int]", &["reverse", "(drop 1)"]),
    ("String -> String", &["reverse", "('>' :)"]),
];

pub(super) struct Inputs<'a> {
    pub target: Target<'a>,
    pub function: &'a Function,
    pub random: Random,
    /// For a call at a threshold: what is added to a number that the code compares with.
    pub nudge: Option<i64>,
}

impl Inputs<'_> {
    /// As source text. `size` is about the length of a list.
    pub fn argument(&mut self, ty: &Type, size: usize) -> Option<String> {
        if ty.as_function().is_some() {
            let shown = self.target.program.show_type(ty);
            return self.random.pick(FUNCTIONS.iter().find(|known| known.0 == shown)?.1).map(String::from);
        }
        let value = self.value(ty, size as i32)?;
        Some(self.target.value(&value, ty, Position::Argument))
    }

    /// Now and then, one that the function's own code has. Whoever writes examples knows of it.
    fn own<T: Clone>(&mut self, literals: &[T]) -> Option<T> {
        let index = self.random.below(2 * literals.len());
        literals.get(index).cloned()
    }

    fn value(&mut self, ty: &Type, size: i32) -> Option<Value> {
        let (data, arguments) = ty.as_data().filter(|_| size > -4)?;
        let number = |inputs: &mut Self| {
            let own = inputs
                .own(&inputs.function.numbers)
                .and_then(|it| if let Scalar::Integer(it) = it { i64::try_from(it).ok() } else { None });
            let threshold = inputs.nudge.and_then(|nudge| {
                Some(inputs.random.pick(&inputs.function.thresholds())?.saturating_add(nudge))
            });
            let near = threshold.or(own.filter(|&own| own > 2 || inputs.random.below(3) == 0));
            near.unwrap_or_else(|| {
                1 + inputs.random.below(2 + 2 * size.max(1) as usize) as i64
                    - i64::from(inputs.random.below(8) == 0)
            })
        };
        let string = |letters: Vec<u32>| {
            Value::List(letters.into_iter().map(|it| Value::Scalar(Scalar::Char(it))).collect(), None)
        };
        Some(match (data, &arguments[..]) {
            (DataId::INT | DataId::INTEGER, _) => Value::Scalar(Scalar::Integer(number(self).into())),
            (DataId::DOUBLE, _) => {
                Value::Scalar(Scalar::Double(number(self) as f64 / [1.0, 1.0, 2.0][self.random.below(3)]))
            }
            (DataId::CHAR, _) => {
                let own = self.own(&self.function.numbers).filter(|it| matches!(it, Scalar::Char(_)));
                Value::Scalar(own.or_else(|| Some(Scalar::Char(self.random.pick(b"abcelo xAZ15,")?.into())))?)
            }
            (DataId::LIST, [Type::Con(DataId::CHAR)]) => {
                let mut word: Vec<u32> = self.random.pick(WORDS)?.chars().map(u32::from).collect();
                if let Some(Scalar::Char(own)) = self.own(&self.function.numbers) {
                    word.insert(self.random.below(word.len() + 1), own);
                }
                string(self.own(&self.function.strings).unwrap_or(word))
            }
            (DataId::LIST, [element]) => {
                let length = (size - self.random.below(2) as i32).max(0);
                let inner =
                    if element.as_data().is_some_and(|it| it.0.is_scalar()) { size } else { size.min(4) - 1 };
                Value::List((0..length).map(|_| self.value(element, inner)).collect::<Option<_>>()?, None)
            }
            _ => {
                let declared = self.target.program.data(data);
                matches!(declared.form, Form::Plain | Form::Text).then_some(())?;
                let bound: Vec<_> =
                    declared.parameters.iter().copied().zip(arguments.into_iter().cloned()).collect();
                let fields = |tag: usize| {
                    declared.constructors[tag].fields.iter().map(|field| field.ty.substitute(&bound))
                };
                let nested = |tag: &usize| fields(*tag).filter(|field| field.contains(ty)).count();
                let count = Some(declared.constructors.len()).filter(|&count| count > 0)?;
                let tags = [self.random.below(count), self.random.below(count)];
                let tag = if size > 1 {
                    tags.into_iter().max_by_key(nested)?
                } else {
                    (0..count).map(|it| (it + tags[0]) % count).min_by_key(nested)?
                };
                let smaller = size - nested(&tag).min(2) as i32;
                let values = fields(tag).map(|field| {
                    self.value(
                        &field,
                        if field.contains(ty) { smaller } else { size.min(3) - i32::from(size < 2) },
                    )
                });
                Value::Con(Con { data, tag: tag as u16 }, values.collect::<Option<_>>()?)
            }
        })
    }
}
