//! Whether what a doctest prints is what it expects.

use super::machine::{Machine, Stop};
use super::node::Val;
use crate::lang::{Printout, Spacing};
use crate::library;

const WILDCARD: &str = "...";
/// Stands for a wildcard among tokens, where dots would read as an operator.
const ANYTHING: &str = "\0";

/// How the messages start that GHC puts a place in the source before.
const LOCATED: [&str; 4] =
    ["Non-exhaustive", "No instance nor default", "Missing field", "Pattern match failure"];

/// What GHCi would show.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Printed {
    text: String,
    /// The message of the exception that ended it.
    exception: Option<String>,
}

impl Machine<'_> {
    pub fn printed(&mut self, shown: Val, most: usize) -> Result<Printed, Stop> {
        match self.text(shown, most) {
            (text, None) => Ok(Printed { text, exception: None }),
            (text, Some(Stop::Raised(message))) => match self.text(message, most) {
                (message, None | Some(Stop::Raised(_))) => Ok(Printed { text, exception: Some(message) }),
                (_, Some(stop)) => Err(stop),
            },
            (_, Some(stop)) => Err(stop),
        }
    }
}

impl Printed {
    /// From what GHCi really showed.
    pub fn read(output: &str) -> Printed {
        let whole = Printout { text: output.into(), spacing: Spacing::Nowhere };
        match whole.exception() {
            Some((text, message)) => {
                Printed { text: text.into(), exception: Some(unlocated(message).into()) }
            }
            None => Printed { text: whole.text, exception: None },
        }
    }

    pub fn throws(&self) -> bool {
        self.exception.is_some()
    }

    /// With this message where the exception has none, as that of a case which a filling leaves out has not.
    pub fn or_saying(self, expected: &Printout) -> Printed {
        let message = |own: String| match expected.exception() {
            Some((_, message)) if own.is_empty() => message.to_owned(),
            _ => own,
        };
        Printed { exception: self.exception.map(message), ..self }
    }

    pub fn is(&self, expected: &Printout) -> bool {
        match (&self.exception, expected.exception()) {
            (None, _) => fits(&self.text, &expected.text, expected.spacing),
            (Some(_), None) => false,
            // The mark keeps the end of the output from counting as the end of a line.
            (Some(message), Some((before, wanted))) => {
                fits(&format!("{}*", self.text), &format!("{before}*"), expected.spacing)
                    && says(message, wanted)
            }
        }
    }
}

impl std::fmt::Display for Printed {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.exception {
            Some(message) => write!(formatter, "{}{}: {message}", self.text, Printout::EXCEPTION),
            None => formatter.write_str(self.text.strip_suffix('\n').unwrap_or(&self.text)),
        }
    }
}

fn says(message: &str, wanted: &str) -> bool {
    // GHC names the pattern of a failed binding, in words that differ between its versions.
    if message.ends_with("in a pattern binding") && wanted.contains(LOCATED[0]) {
        return true;
    }
    let located = format!("(place): {message}");
    let wordings = library::other_wordings(message).iter().copied().chain([message]);
    let mut wordings = wordings.chain(LOCATED.iter().any(|it| message.starts_with(it)).then_some(&*located));
    wanted.is_empty()
        || wordings
            .any(|wording| fits(&format!("{}\n", wording.trim_end()), unlocated(wanted), Spacing::Nowhere))
}

fn unlocated(message: &str) -> &str {
    let is_place = |place: &str| place.contains(':') && !place.contains(' ');
    match message.split_once(": ") {
        Some((place, rest)) if is_place(place) && LOCATED.iter().any(|it| rest.starts_with(it)) => rest,
        _ => message,
    }
}

fn fits(printed: &str, expected: &str, spacing: Spacing) -> bool {
    let line_fits = |printed: &&str, expected: &&str| match spacing {
        Spacing::Nowhere => text_fits(printed.trim_end(), expected.trim_end(), WILDCARD),
        _ => text_fits(&tokens(printed), &tokens(&expected.replace(WILDCARD, ANYTHING)), ANYTHING),
    };
    if spacing == Spacing::BetweenTokens {
        return line_fits(&printed, &expected);
    }
    let (printed, expected): (Vec<_>, Vec<_>) = (printed.lines().collect(), expected.split('\n').collect());
    in_order(&printed, expected.split(|line| line.trim_end() == WILDCARD), line_fits)
}

fn text_fits(printed: &str, expected: &str, wildcard: &str) -> bool {
    in_order(printed.as_bytes(), expected.split(wildcard).map(str::as_bytes), u8::eq)
}

/// Whether the items are these pieces, with anything between each two.
fn in_order<'a, T: 'a>(
    mut items: &[T],
    pieces: impl Iterator<Item = &'a [T]>,
    same: impl Fn(&T, &T) -> bool,
) -> bool {
    let pieces: Vec<&[T]> = pieces.collect();
    for (index, piece) in pieces.iter().enumerate() {
        let Some(last_start) = items.len().checked_sub(piece.len()) else { return false };
        let earliest = if index + 1 == pieces.len() { last_start } else { 0 };
        let latest = if index == 0 { 0 } else { last_start };
        let is_here =
            |&start: &usize| items[start..].iter().zip(*piece).all(|(item, wanted)| same(item, wanted));
        let Some(start) = (earliest..=latest).find(is_here) else { return false };
        items = &items[start + piece.len()..];
    }
    true
}

/// The text with a space only within literals, and where two tokens would otherwise read as one.
fn tokens(text: &str) -> String {
    let is_word = |c: char| c.is_alphanumeric() || matches!(c, '_' | '\'' | '.');
    let is_symbol = |c: char| !is_word(c) && !"()[]{},;`\"\0".contains(c);
    let letters: Vec<char> = text.chars().collect();
    let (mut quoted, mut escaped, mut spaced) = (false, false, false);
    let mut kept = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let after_tick = letters[..index].ends_with(&['\'']) || letters[..index].ends_with(&['\'', '\\']);
        let in_char = !quoted && after_tick && letters.get(index + 1) == Some(&'\'');
        quoted ^= letter == '"' && !escaped && !in_char;
        escaped = letter == '\\' && !escaped;
        if letter.is_whitespace() && !(letter == ' ' && (quoted || in_char)) {
            spaced = true;
            continue;
        }
        let joins = |last: char| {
            is_word(last) && is_word(letter) || is_symbol(last) && is_symbol(letter) && letter != '-'
        };
        if std::mem::take(&mut spaced) && kept.chars().next_back().is_some_and(joins) {
            kept.push(' ');
        }
        kept.push(letter);
    }
    kept
}
