//! Literals as Haskell writes them.

use num_traits::Signed;

use super::code::{Code, Literal};
use crate::lang::Scalar;

pub(super) fn text(literal: &Literal) -> String {
    match literal {
        Literal::Scalar(Scalar::Integer(number)) => number.to_string(),
        Literal::Scalar(Scalar::Double(number)) if number.is_nan() => "(0 / 0)".into(),
        Literal::Scalar(Scalar::Double(number)) if number.is_infinite() => {
            format!("({} / 0)", number.signum())
        }
        Literal::Scalar(Scalar::Double(number)) => format!("{number:?}"),
        Literal::Scalar(Scalar::Char(character)) => quoted(&[*character], '\''),
        Literal::String(characters) | Literal::Text(characters) => quoted(characters, '"'),
    }
}

/// Whether its text starts with a minus.
pub(super) fn is_negative(code: &Code) -> bool {
    match code {
        Code::Literal(Literal::Scalar(Scalar::Integer(number))) => number.is_negative(),
        Code::Literal(Literal::Scalar(Scalar::Double(number))) => {
            number.is_finite() && number.is_sign_negative()
        }
        _ => false,
    }
}

/// Beyond ASCII only letters and digits stand for themselves, so that nothing unseen gets into a file.
fn quoted(characters: &[u32], quote: char) -> String {
    let mut text = String::from(quote);
    for (index, &point) in characters.iter().enumerate() {
        match char::from_u32(point) {
            Some('\n') => text.push_str("\\n"),
            Some('\t') => text.push_str("\\t"),
            Some('\r') => text.push_str("\\r"),
            Some(c) if c == quote || c == '\\' => text.extend(['\\', c]),
            // An old GHC does not know the letters of a new Unicode, which are mostly astral.
            Some(c) if c == ' ' || c.is_ascii_graphic() || c.is_alphanumeric() && point <= 0xFFFF => {
                text.push(c)
            }
            _ => {
                text.push_str(&format!("\\{point}"));
                if characters
                    .get(index + 1)
                    .and_then(|next| char::from_u32(*next))
                    .is_some_and(|c| c.is_ascii_digit())
                {
                    text.push_str("\\&");
                }
            }
        }
    }
    text.push(quote);
    text
}
