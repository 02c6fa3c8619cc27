//! Primitives on `Char`: Unicode classes, case and escapes.

use unicode_general_category::{GeneralCategory, get_general_category};

use super::{Answer, Outcome, misuse, whole};
use crate::lang::{Prim, Scalar};

/// In the order of Haskell's `GeneralCategory`.
#[rustfmt::skip]
const CATEGORIES: [GeneralCategory; 30] = {
    use GeneralCategory::*;
    [
        UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter,
        NonspacingMark, SpacingMark, EnclosingMark,
        DecimalNumber, LetterNumber, OtherNumber,
        ConnectorPunctuation, DashPunctuation, OpenPunctuation, ClosePunctuation,
        InitialPunctuation, FinalPunctuation, OtherPunctuation,
        MathSymbol, CurrencySymbol, ModifierSymbol, OtherSymbol,
        SpaceSeparator, LineSeparator, ParagraphSeparator,
        Control, Format, Surrogate, PrivateUse, Unassigned,
    ]
};

#[rustfmt::skip]
const CONTROL_NAMES: [&str; 32] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "a", "b", "t", "n", "v", "f", "r", "SO", "SI",
    "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US",
];

pub(super) fn unary(prim: Prim, code: u32) -> Outcome {
    use GeneralCategory::*;
    let category = || char::from_u32(code).map_or(Surrogate, get_general_category);
    let position =
        || CATEGORIES.iter().position(|known| *known == category()).unwrap_or(CATEGORIES.len() - 1);
    let is_letter = || position() <= 4;
    let text = || char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER);
    Ok(match prim {
        Prim::CharToInt => return whole(code),
        Prim::CharCategory => return whole(position()),
        Prim::CharIsSpace => Answer::Bool(matches!(code, 9..=13) || category() == SpaceSeparator),
        Prim::CharIsUpper => Answer::Bool(matches!(category(), UppercaseLetter | TitlecaseLetter)),
        Prim::CharIsLower => Answer::Bool(category() == LowercaseLetter),
        Prim::CharIsAlpha => Answer::Bool(is_letter()),
        Prim::CharIsAlphaNum => Answer::Bool(position() <= 10),
        Prim::CharIsDigit => Answer::Bool(text().is_ascii_digit()),
        Prim::CharToUpper => Answer::Scalar(Scalar::Char(upper(code))),
        Prim::CharToLower => Answer::Scalar(Scalar::Char(lower(code))),
        Prim::CharToTitle => Answer::Scalar(Scalar::Char(title(code))),
        Prim::CharUpperText => Answer::String(text().to_uppercase().collect()),
        Prim::CharLowerText => Answer::String(text().to_lowercase().collect()),
        Prim::CharEscape => Answer::String(escape(code)),
        _ => return misuse(prim),
    })
}

/// Unicode's mapping to one character. Rust has only the full one, which may give several.
fn upper(code: u32) -> u32 {
    match (code, char::from_u32(code).map(char::to_uppercase)) {
        (_, Some(mut full)) if full.len() == 1 => full.next().map_or(code, u32::from),
        // Greek letters with an iota below.
        (0x1F80..=0x1FAF, _) => code | 8,
        (0x1FB3 | 0x1FC3 | 0x1FF3, _) => code + 9,
        _ => code,
    }
}

fn lower(code: u32) -> u32 {
    char::from_u32(code).and_then(|c| c.to_lowercase().next()).map_or(code, u32::from)
}

fn title(code: u32) -> u32 {
    match code {
        // Digraphs such as Dž, which come in threes.
        0x1C4..=0x1CC => code - (code - 0x1C4) % 3 + 1,
        0x1F1..=0x1F3 => 0x1F2,
        // Georgian starts no word with a capital.
        0x10D0..=0x10FF => code,
        _ => upper(code),
    }
}

fn escape(code: u32) -> String {
    match u8::try_from(code) {
        Ok(b'\\') => "\\\\".into(),
        Ok(0..32) => format!("\\{}", CONTROL_NAMES[code as usize]),
        Ok(byte @ 32..127) => char::from(byte).into(),
        Ok(127) => "\\DEL".into(),
        _ => format!("\\{code}"),
    }
}
