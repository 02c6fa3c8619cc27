//! Reads the rewrite rules of `rules.txt`, and applies them to code.

use std::iter::Peekable;
use std::sync::LazyLock;

use num_bigint::BigInt;
use rustc_hash::FxHashMap;

use super::code::{Access, Code, Literal, Pat, Var};
use super::scope::Scope;
use crate::lang::Scalar;

type Word = &'static str;

/// One side of a rule.
#[derive(Debug)]
pub(super) enum Form {
    Call(Word, Vec<Form>),
    Lambda(Vec<Word>, Box<Form>),
}

pub(super) struct Rule {
    pub before: Form,
    pub after: Form,
    /// Each test with the variable that it is about, if any.
    pub conditions: Vec<(Word, Word)>,
}

/// By the head of their left side.
pub(super) static RULES: LazyLock<FxHashMap<Word, Vec<Rule>>> = LazyLock::new(|| {
    let mut rules = FxHashMap::<Word, Vec<Rule>>::default();
    for rule in include_str!("rules.txt").lines().filter_map(Rule::read) {
        if let Form::Call(head, _) = rule.before {
            rules.entry(head).or_default().push(rule);
        }
    }
    rules
});

/// What the first rule that fits makes of this code.
pub(super) fn rewrite(code: &Code, scope: &Scope) -> Option<Code> {
    let head = match code {
        Code::If(_) => "if",
        _ => &code.call().filter(|(symbol, _)| symbol.is_base)?.0.name,
    };
    let rules: &FxHashMap<&str, Vec<Rule>> = &RULES;
    rules.get(head)?.iter().find_map(|rule| {
        let mut found = Match { scope, whole: code, values: Vec::new(), bound: Vec::new() };
        let fits = found.fits(&rule.before, code) && rule.conditions.iter().all(|test| found.holds(*test));
        found.bound.clear();
        fits.then(|| found.build(&rule.after))?
    })
}

impl Rule {
    fn read(line: Word) -> Option<Rule> {
        let (before, rest) = line.split_once(" => ").filter(|_| !line.starts_with('#'))?;
        let (after, conditions) = rest.split_once(" | ").unwrap_or((rest, ""));
        let conditions =
            conditions.split_terminator(", ").map(|test| test.split_once(' ').unwrap_or((test, "")));
        let form = |text| Form::read(&mut words(text).peekable());
        Some(Rule { before: form(before)?, after: form(after)?, conditions: conditions.collect() })
    }
}

fn words(mut text: Word) -> impl Iterator<Item = Word> {
    std::iter::from_fn(move || {
        text = text.trim_start();
        let length = match text.as_bytes() {
            [] => return None,
            [b'(', b',', b')', ..] => 3,
            [b'(' | b')' | b'\\', ..] => 1,
            [b'"', ..] => text[1..].find('"')? + 2,
            _ => text.find([' ', ')']).unwrap_or(text.len()),
        };
        let word;
        (word, text) = text.split_at(length);
        Some(word)
    })
}

impl Form {
    /// Reads up to and past the closing parenthesis.
    fn read(words: &mut Peekable<impl Iterator<Item = Word>>) -> Option<Form> {
        let head = words.next()?;
        if head == "\\" {
            let parameters = words.by_ref().take_while(|word| *word != "->").collect();
            return Some(Form::Lambda(parameters, Box::new(Form::read(words)?)));
        }
        let mut arguments = Vec::new();
        while let Some(word) = words.next().filter(|word| *word != ")") {
            arguments.push(if word == "(" { Form::read(words)? } else { Form::Call(word, Vec::new()) });
        }
        Some(Form::Call(head, arguments))
    }
}

pub(super) fn is_variable(word: &str) -> bool {
    matches!(word.as_bytes(), [b'a'..=b'z'] | [b'x' | b'y', b's'])
}

fn literal(word: &str) -> Option<Code> {
    if let [b'\'', character, b'\''] = word.as_bytes() {
        return Some(Code::Literal(Literal::Scalar(Scalar::Char(u32::from(*character)))));
    }
    let literal = match word.strip_prefix('"') {
        Some(text) => {
            Literal::String(text.trim_end_matches('"').replace("\\n", "\n").chars().map(u32::from).collect())
        }
        None => Literal::Scalar(Scalar::Integer(BigInt::from(word.parse::<u8>().ok()?))),
    };
    Some(Code::Literal(literal))
}

struct Match<'a> {
    scope: &'a Scope<'a>,
    whole: &'a Code,
    values: Vec<(Word, Code)>,
    /// The parameters of the rule's lambdas that are open.
    bound: Vec<(Word, Var)>,
}

impl Match<'_> {
    fn bound(&self, word: Word) -> Option<&Var> {
        self.bound.iter().rfind(|bound| bound.0 == word).map(|bound| &bound.1)
    }

    fn value(&self, word: Word) -> Option<&Code> {
        self.values.iter().find(|value| value.0 == word).map(|value| &value.1)
    }

    fn fits(&mut self, form: &Form, code: &Code) -> bool {
        match (form, code) {
            (Form::Lambda(words, form), Code::Lambda(pats, body)) if words.len() == pats.len() => {
                let Some(vars) = pats.iter().map(Pat::as_var).collect::<Option<Vec<_>>>() else {
                    return false;
                };
                let outer = self.bound.len();
                self.bound.extend(words.iter().copied().zip(vars.into_iter().cloned()));
                let fits = self.fits(form, body);
                self.bound.truncate(outer);
                fits
            }
            (Form::Lambda(..), _) => false,
            (Form::Call(word, _), _) if self.bound(word).is_some() => {
                self.bound(word).is_some_and(|var| code.is_var(var))
            }
            (Form::Call(word, parameters), _) if is_variable(word) => self.capture(word, parameters, code),
            (Form::Call("if", forms), Code::If(parts)) => self.all_fit(forms, &parts[..]),
            (Form::Call("[]", _), _) => code.is_nil(),
            // An exponent always has a type written on it.
            (Form::Call("2", _), Code::Typed(inner, _)) if self.whole.call_of("^").is_some() => {
                self.fits(form, inner)
            }
            (Form::Call(word, _), Code::Literal(_)) => literal(word).as_ref() == Some(code),
            (Form::Call(word, forms), _) => {
                code.call_of(word).is_some_and(|parts| self.all_fit(forms, parts))
            }
        }
    }

    fn all_fit(&mut self, forms: &[Form], parts: &[Code]) -> bool {
        forms.len() == parts.len() && forms.iter().zip(parts).all(|(form, part)| self.fits(form, part))
    }

    /// Lets `word` stand for the code, as a function of the bound variables that it is applied to.
    fn capture(&mut self, word: Word, parameters: &[Form], code: &Code) -> bool {
        let parameters = parameters.iter().filter_map(|form| match form {
            Form::Call(word, _) => self.bound(word).cloned(),
            Form::Lambda(..) => None,
        });
        let parameters: Vec<Var> = parameters.collect();
        if self.bound.iter().any(|(_, var)| !parameters.contains(var) && code.mentions(var)) {
            return false;
        }
        let value = Code::lambda(parameters.into_iter().map(Pat::Var).collect(), code.clone());
        if let Some(earlier) = self.value(word) {
            return is_same(earlier, &value);
        }
        self.values.push((word, value));
        true
    }

    fn holds(&self, (test, word): (Word, Word)) -> bool {
        let Some(code) = self.value(word) else {
            return match test {
                "unimported" => self.whole.call().is_some_and(|(symbol, _)| symbol.access != Access::InScope),
                _ => test == "exact" && self.scope.is_exact,
            };
        };
        let is_constant = |code: &Code| match code {
            Code::Symbol(symbol) => symbol.con().is_some(),
            Code::Typed(inner, _) => matches!(**inner, Code::Literal(_)),
            _ => matches!(code, Code::Literal(_)),
        };
        match test {
            "literal" => matches!(code, Code::Literal(_)) && !super::literal::is_negative(code),
            "variable" => matches!(code, Code::Var(_)),
            "parameter" => matches!(code, Code::Var(var) if !var.name.is_empty()),

            "call" => {
                code.call().is_some_and(|(symbol, arguments)| !arguments.is_empty() && !symbol.is_infix)
            }
            "whole" => code.is_whole_number(),
            "constant" => is_constant(code),
            "varying" => !is_constant(code),
            // `n + 1` and `2 * n + 1`, but `1 + length xs`.
            "arithmetic" => {
                matches!(code, Code::Var(_))
                    || ["*", "div", "mod"].iter().any(|op| code.call_of(op).is_some())
            }
            "list" => code.is_list(),
            "unlisted" => code.elements().is_none(),
            _ => false,
        }
    }

    fn build(&mut self, form: &Form) -> Option<Code> {
        match form {
            Form::Lambda(words, body) => {
                let vars: Vec<Var> = words.iter().map(|_| self.scope.fresh(None)).collect();
                self.bound.extend(words.iter().copied().zip(vars.clone()));
                Some(Code::lambda(vars.into_iter().map(Pat::Var).collect(), self.build(body)?))
            }
            Form::Call(word, forms) => {
                let parts: Vec<Code> = forms.iter().map(|form| self.build(form)).collect::<Option<_>>()?;
                match *word {
                    "if" => Some(Code::If(Box::new(parts.try_into().ok()?))),
                    "." => <[Code; 2]>::try_from(parts).ok().map(|[f, g]| compose(f, g, self.scope)),
                    _ => Some(self.head(word)?.app(parts)),
                }
            }
        }
    }

    /// A function that the code calls already may stay, whatever the hints say.
    fn head(&self, word: Word) -> Option<Code> {
        if let Some(var) = self.bound(word) {
            return Some(Code::Var(var.clone()));
        }
        if is_variable(word) {
            return self.value(word).cloned();
        }
        let mut present = Vec::new();
        self.whole.symbols(&mut present);
        let kept = present.into_iter().find(|symbol| symbol.is_base && &*symbol.name == word);
        let kept = kept.filter(|symbol| !self.scope.bars(symbol));
        kept.map(|symbol| Code::Symbol(symbol.clone().into()))
            .or_else(|| literal(word))
            .or_else(|| self.scope.offer(word))
    }
}

/// Equal, but for the parameter of a lambda.
fn is_same(left: &Code, right: &Code) -> bool {
    if let (Code::Lambda(these, left), Code::Lambda(those, right)) = (left, right)
        && let ([Pat::Var(this)], [Pat::Var(that)]) = (&these[..], &those[..])
    {
        return **left == right.with(that, &Code::Var(this.clone()));
    }
    left == right
}

/// `\x -> f (g x)`, which keeps the parameter of `g` for the sake of its name.
fn compose(f: Code, g: Code, scope: &Scope) -> Code {
    match g {
        Code::Lambda(pats, body) if pats.len() == 1 => Code::lambda(pats, f.app(vec![*body])),
        _ => {
            let var = scope.fresh(None);
            Code::lambda(vec![Pat::Var(var.clone())], f.app(vec![g.app(vec![Code::Var(var)])]))
        }
    }
}
