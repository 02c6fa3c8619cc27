//! The user's examples and names, as messages repeat them.

use crate::fill::input::{Place, Unit};
use crate::syntax::Statement;

/// The most characters of the user's text that a message repeats.
const LONGEST_QUOTE: usize = 100;

/// The module's nth example. A doctest's output follows its code after `==>`.
pub(in crate::fill) fn one_line(unit: &Unit, index: usize) -> String {
    let Some(example) = unit.module().examples.get(index) else { return String::new() };
    match example.read() {
        Ok(Statement::Prints(code, output)) => {
            format!("{} ==> {}", unit.quote(code.span), output.text.replace('\n', " "))
        }
        _ => unit.quote(example.span),
    }
}

pub(in crate::fill) fn example_place(unit: &Unit, index: usize) -> Place {
    unit.place(unit.module().examples.get(index).map(|example| example.span).unwrap_or_default())
}

pub(in crate::fill) fn quote_example(unit: &Unit, index: usize) -> String {
    format!("`{}`", shorten(&one_line(unit, index)))
}

pub(in crate::fill) fn shorten(text: &str) -> String {
    shorten_to(text, LONGEST_QUOTE)
}

/// The text, with `…` for all past so many characters.
pub(crate) fn shorten_to(text: &str, characters: usize) -> String {
    match text.char_indices().nth(characters) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

/// A function's name as it stands before its arguments.
pub(in crate::fill) fn prefix_form(name: &str) -> String {
    let name = name.trim_matches('`');
    let is_operator =
        name.ends_with(|last: char| !last.is_alphanumeric() && !matches!(last, '_' | '\'' | ')'));
    if is_operator { format!("({name})") } else { name.to_owned() }
}
