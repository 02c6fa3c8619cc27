//! Decides a CPP condition where every GHC from 9.0 on would agree, whatever the flags and the platform.

use rustc_hash::FxHashMap;

/// The oldest compiler that is assumed, and its `base`.
const OLDEST_GHC: [i64; 2] = [9, 0];
const OLDEST_BASE: [i64; 2] = [4, 15];
const OTHER_COMPILERS: [&str; 4] = ["__HUGS__", "__NHC__", "__MHS__", "__UHC__"];
const DEEPEST: usize = 64;

pub(super) type Macros = FxHashMap<String, Meaning>;

#[derive(Clone, Copy)]
pub(super) struct Meaning {
    is_defined: Option<bool>,
    value: Bounds,
}

impl Meaning {
    const UNKNOWN: Meaning = Meaning { is_defined: None, value: ANY };
    const UNDEFINED: Meaning = Meaning { is_defined: Some(false), value: (0, 0) };

    pub fn may_be_defined(self) -> bool {
        self.is_defined != Some(false)
    }
}

/// The least and the greatest value that an expression may have.
type Bounds = (i64, i64);
const ANY: Bounds = (i64::MIN, i64::MAX);

fn truth((low, high): Bounds) -> Option<bool> {
    if low > 0 || high < 0 { Some(true) } else { (low == high).then_some(false) }
}

fn bounds(truth: Option<bool>) -> Bounds {
    truth.map_or((0, 1), |holds| (holds.into(), holds.into()))
}

/// Notes a `#define` or an `#undef`.
pub(super) fn record(macros: &mut Macros, argument: &str, defines: bool, is_certain: bool) {
    let words = words(argument);
    let Some((name, body)) = words.split_first() else { return };
    let value = body.concat().parse().map_or(ANY, |value| (value, value));
    let meaning = match (is_certain, defines) {
        (false, _) => Meaning::UNKNOWN,
        (true, false) => Meaning::UNDEFINED,
        (true, true) => Meaning { is_defined: Some(true), value },
    };
    macros.insert(name.to_string(), meaning);
}

pub(super) fn decide(condition: &str, macros: &Macros) -> Option<bool> {
    let words = words(condition);
    let mut reader = Reader { words: &words, macros };
    let value = reader.expression(0, 0)?;
    truth(value).filter(|_| reader.words.is_empty())
}

fn words(text: &str) -> Vec<&str> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let mut words = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let length = match rest.get(..2) {
            Some("/*") => rest.find("*/").map_or(rest.len(), |end| end + 2),
            Some("&&" | "||" | "==" | "!=" | "<=" | ">=") => 2,
            _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        if !first.is_whitespace() && first != '\\' && !rest.starts_with("/*") {
            words.push(&rest[..length]);
        }
        rest = &rest[length..];
    }
    words
}

/// Its methods give `None` for a condition that they can't read.
struct Reader<'a> {
    words: &'a [&'a str],
    macros: &'a Macros,
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Option<&'a str> {
        self.words.split_off_first().copied()
    }

    fn eat(&mut self, word: &str) -> bool {
        self.words.first() == Some(&word) && self.next().is_some()
    }

    fn expression(&mut self, loosest: u8, depth: usize) -> Option<Bounds> {
        let mut left = self.operand(depth)?;
        loop {
            let precedence = match self.words.first() {
                Some(&"||") => 1,
                Some(&"&&") => 2,
                Some(&("==" | "!=")) => 3,
                Some(&("<" | "<=" | ">" | ">=")) => 4,
                _ => 0,
            };
            if precedence <= loosest {
                return Some(left);
            }
            let operator = self.next()?;
            left = bounds(apply(operator, left, self.expression(precedence, depth)?));
        }
    }

    fn operand(&mut self, depth: usize) -> Option<Bounds> {
        match self.next().filter(|_| depth < DEEPEST)? {
            "!" => Some(bounds(truth(self.operand(depth + 1)?).map(|holds| !holds))),
            "(" => self.expression(0, depth + 1).filter(|_| self.eat(")")),
            "defined" => {
                let has_parentheses = self.eat("(");
                let name = self.next()?;
                (!has_parentheses || self.eat(")")).then(|| bounds(self.meaning(name).is_defined))
            }
            name if self.eat("(") => {
                let arguments =
                    self.words.split_off(..self.words.iter().position(|&word| word == ")")? + 1)?;
                let mut wanted: Vec<i64> = arguments.iter().filter_map(|word| word.parse().ok()).collect();
                while wanted.pop_if(|part| *part == 0).is_some() {}
                let oldest = match name {
                    "MIN_VERSION_base" => OLDEST_BASE,
                    "MIN_VERSION_GLASGOW_HASKELL" => OLDEST_GHC,
                    _ => return Some(ANY),
                };
                Some(bounds((wanted[..] <= oldest[..]).then_some(true)))
            }
            word => Some(word.parse().map_or_else(|_| self.meaning(word).value, |value| (value, value))),
        }
    }

    fn meaning(&self, name: &str) -> Meaning {
        match (self.macros.get(name), name) {
            (Some(meaning), _) => *meaning,
            (_, "__GLASGOW_HASKELL__") => {
                Meaning { is_defined: Some(true), value: (OLDEST_GHC[0] * 100 + OLDEST_GHC[1], i64::MAX) }
            }
            (_, "MIN_VERSION_base" | "MIN_VERSION_GLASGOW_HASKELL") => {
                Meaning { is_defined: Some(true), value: ANY }
            }
            _ if OTHER_COMPILERS.contains(&name) => Meaning::UNDEFINED,
            _ => Meaning::UNKNOWN,
        }
    }
}

fn apply(operator: &str, left: Bounds, right: Bounds) -> Option<bool> {
    let negate = |truth: Option<bool>| truth.map(|holds| !holds);
    match operator {
        "||" | "&&" => {
            let settling = Some(operator == "||");
            let (left, right) = (truth(left), truth(right));
            if left == settling || right == settling { settling } else { left.and(right) }
        }
        "<" if left.1 < right.0 => Some(true),
        "<" => (left.0 >= right.1).then_some(false),
        ">" => apply("<", right, left),
        ">=" => negate(apply("<", left, right)),
        "<=" => negate(apply("<", right, left)),
        "==" if left.1 < right.0 || right.1 < left.0 => Some(false),
        "==" => (left == right && left.0 == left.1).then_some(true),
        _ => negate(apply("==", left, right)),
    }
}
