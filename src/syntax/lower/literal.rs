//! The values of number, character and string literals.

use num_bigint::BigInt;

use super::{Lowered, unsupported};
use crate::syntax::limits;
use crate::syntax::lines::characters;
use crate::syntax::parser::Node;
use crate::syntax::token::Lexeme;
use crate::syntax::{Literal, Problem};

/// Converting digits to a number takes quadratic time.
const MAX_DIGITS: usize = 10_000;

/// The names of the codes from 0.
const CONTROL_NAMES: &str = "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI \
                             DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP";

pub(super) fn literal(node: Node) -> Lowered<Literal> {
    let tokens = node.tokens();
    let bytes = tokens.bytes(0);
    let value = match (tokens.lexeme(0), bytes) {
        (_, [.., b'#']) => return Err(unsupported(node)),
        (Some(Lexeme::Number), _) if bytes.len() > MAX_DIGITS => {
            return Err(limits::exceeded(node.span(), "this number", MAX_DIGITS, "digits"));
        }
        (Some(Lexeme::Number), [b'0', b'x' | b'X', rest @ ..])
            if rest.iter().any(|it| b".pP".contains(it)) =>
        {
            return Err(Problem::unsupported(node.span(), "a hexadecimal fraction (HexFloatLiterals)"));
        }
        (Some(Lexeme::Number), _) => number(&tokens.text(0).replace('_', "").to_ascii_lowercase()),
        (Some(Lexeme::String), [_, inner @ .., _]) => unescape(inner).map(Literal::String),
        (Some(Lexeme::Char), [_, inner @ .., _]) => match unescape(inner).as_deref() {
            Some(&[code]) => Some(Literal::Char(code)),
            _ => None,
        },
        _ => return Err(unsupported(node)),
    };
    value.ok_or_else(|| Problem::syntax(node.span(), "this literal is malformed"))
}

pub(super) fn negated(literal: Literal) -> Literal {
    match literal {
        Literal::Integer(value) => Literal::Integer(-value),
        Literal::Fractional { digits, exponent, nearest } => {
            Literal::Fractional { digits: -digits, exponent, nearest: -nearest }
        }
        other => other,
    }
}

fn number(text: &str) -> Option<Literal> {
    let integer = |digits: &str, radix| BigInt::parse_bytes(digits.as_bytes(), radix);
    match text.split_at_checked(2) {
        Some(("0x", digits)) => integer(digits, 16).map(Literal::Integer),
        Some(("0o", digits)) => integer(digits, 8).map(Literal::Integer),
        Some(("0b", digits)) => integer(digits, 2).map(Literal::Integer),
        _ if !text.contains(['.', 'e']) => integer(text, 10).map(Literal::Integer),
        _ => {
            let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
            let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
            Some(Literal::Fractional {
                digits: integer(&format!("{whole}{fraction}"), 10)?,
                exponent: exponent.parse::<i32>().ok()?.checked_sub(fraction.len() as i32)?,
                nearest: text.parse().ok()?,
            })
        }
    }
}

fn unescape(mut text: &[u8]) -> Option<Vec<u32>> {
    let mut codes = Vec::with_capacity(text.len());
    loop {
        let (plain, rest) = text.split_at(memchr::memchr(b'\\', text).unwrap_or(text.len()));
        codes.extend(characters(plain).map(|(character, _)| u32::from(character)));
        let Some(escaped) = rest.get(1..) else { return Some(codes) };
        let (code, length) = escape(escaped)?;
        codes.extend(code);
        text = escaped.get(length..)?;
    }
}

/// What follows a backslash: its character, unless it is a gap or `\&`, and its length.
fn escape(text: &[u8]) -> Option<(Option<u32>, usize)> {
    let numeric = |prefix: usize, radix: u32| {
        let length = text[prefix..].iter().take_while(|&&byte| char::from(byte).is_digit(radix)).count();
        let code = u32::from_str_radix(str::from_utf8(&text[prefix..prefix + length]).ok()?, radix).ok()?;
        (code <= u32::from(char::MAX)).then_some((Some(code), prefix + length))
    };
    match *text {
        [b'&', ..] => Some((None, 1)),
        [space, ..] if space.is_ascii_whitespace() => Some((None, memchr::memchr(b'\\', text)? + 1)),
        [quoted @ (b'\\' | b'"' | b'\''), ..] => Some((Some(quoted.into()), 1)),
        [b'^', letter @ b'@'..=b'_', ..] => Some((Some((letter - b'@').into()), 2)),
        [b'x' | b'X', ..] => numeric(1, 16),
        [b'o' | b'O', ..] => numeric(1, 8),
        [b'0'..=b'9', ..] => numeric(0, 10),
        [letter @ b'a'..=b'z', ..] => Some((Some(7 + memchr::memchr(letter, b"abtnvfr")? as u32), 1)),
        // SOH comes before SO, so the longer name wins.
        _ => (CONTROL_NAMES.split(' ').zip(0..).chain([("DEL", 127)]))
            .find(|(name, _)| text.starts_with(name.as_bytes()))
            .map(|(name, code)| (Some(code), name.len())),
    }
}
