//! What recipes are looked up by: the words of names and comments, and the outlines of types.
//!
//! The build script has this file too, so that both sides of a look-up agree. It may use only `std`.

/// FNV-1a. The index holds no text, only these.
fn key(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// The stems of the words of a text or of a name in any style, as in `split`, `on` for `splitOn'`.
fn stems(text: &str) -> Vec<String> {
    let (mut words, mut word, mut follows_lower) = (Vec::new(), String::new(), false);
    for letter in text.chars().chain([' ']) {
        let is_break = !letter.is_alphanumeric() || follows_lower && !letter.is_lowercase();
        if is_break && !word.is_empty() {
            words.push(stem(&std::mem::take(&mut word)));
        }
        word.extend(letter.to_lowercase().filter(|_| letter.is_alphanumeric()));
        follows_lower = letter.is_lowercase();
    }
    words
}

/// Crude, but the same for `capitalise`, `capitalizes` and `capitalizing`.
fn stem(word: &str) -> String {
    let shorter = |word: &'_ str, endings: &[&str]| -> usize {
        let fits = |ending: &&&str| word.ends_with(**ending) && word.len() >= ending.len() + 3;
        word.len() - endings.iter().find(fits).map_or(0, |ending| ending.len())
    };
    let word = if word.ends_with("ss") { word } else { &word[..shorter(word, &["ies", "s"])] };
    let mut letters: Vec<char> = word[..shorter(word, &["ing", "ed", "e", "y"])].chars().collect();
    letters.dedup();
    letters.into_iter().map(|letter| if letter == 'z' { 's' } else { letter }).collect()
}

/// One key for each different word, in ascending order.
pub fn word_keys(text: &str) -> Vec<u32> {
    let mut keys: Vec<u32> = stems(text).iter().map(|stem| key(stem)).collect();
    keys.sort_unstable();
    keys.dedup();
    keys
}

/// One key for a whole name, whatever its style.
pub fn name_key(name: &str) -> u32 {
    key(&format!("={}", stems(name).concat()))
}

/// Where a recipe has a word or a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    Name,
    OtherName,
    Sentence,
}

/// What the outermost part of a type says about the types that it can stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outline {
    /// A variable.
    Any,
    /// A variable with a numeric class.
    Number,
    /// A variable applied to something.
    Container,
    /// A type constructor, by a few bits of its name.
    Named(u8),
}

impl Outline {
    /// Lists are called `[]`, functions `->` and all tuples `()`.
    pub fn named(name: &str) -> Outline {
        Outline::Named(key(name) as u8)
    }
}
