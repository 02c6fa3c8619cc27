//! Makes the most of a message's body: mends its text, and reads what it can of JSON that is broken.

use lsp_server::{ErrorCode, Notification, Request, Response};
use serde_json::{Value, from_slice, from_value};

use super::framing::Nesting;

/// The id, the method and the URI come early in a message, so only this many of its places are tried.
const MAX_CUTS: usize = 64;

pub(super) enum Incoming {
    Request(Request),
    Notification(Notification),
    Response(Response),
    Broken(Broken),
}

pub(super) struct Broken {
    /// As much of the message as could be read.
    pub message: Value,
    pub code: ErrorCode,
    pub reason: String,
}

impl Incoming {
    pub fn read(body: &[u8]) -> Incoming {
        let text = without_lone_surrogates(as_utf8(body));
        let (message, code, reason) = match from_slice::<Value>(&text) {
            Ok(message) => match Incoming::of(message.clone()) {
                Ok(incoming) => return incoming,
                Err(error) => (message, ErrorCode::InvalidRequest, error),
            },
            Err(error) => (sound_start(&text), ErrorCode::ParseError, error),
        };
        Incoming::Broken(Broken { message, code, reason: reason.to_string() })
    }

    fn of(message: Value) -> serde_json::Result<Incoming> {
        if !message.is_object() {
            Err(serde::de::Error::custom("a message must be an object"))
        } else if is_response(&message) {
            from_value(message).map(Incoming::Response)
        } else if message["id"].is_null() {
            from_value(message).map(Incoming::Notification)
        } else {
            from_value(message).map(Incoming::Request)
        }
    }
}

impl Broken {
    /// The id to answer to, or null. That of a response is the server's own, and means another request to the client.
    pub fn id(&self) -> &Value {
        match &self.message["id"] {
            id @ (Value::Number(_) | Value::String(_)) if !is_response(&self.message) => id,
            _ => &Value::Null,
        }
    }
}

fn is_response(message: &Value) -> bool {
    message.get("method").is_none() && message.get("result").or(message.get("error")).is_some()
}

/// Each replacement is as wide as what it replaces in every position encoding, so later positions still fit.
fn as_utf8(mut bytes: &[u8]) -> Vec<u8> {
    let mut text = Vec::with_capacity(bytes.len());
    while let Some(chunk) = bytes.utf8_chunks().next() {
        let (valid, rest) = bytes.split_at(chunk.valid().len());
        let (replacement, rest) = match rest {
            // A surrogate that was encoded as if it were a character.
            [0xED, 0xA0..=0xBF, 0x80..=0xBF, rest @ ..] => ("\u{FFFD}", rest),
            [_, rest @ ..] => ("?", rest),
            [] => ("", rest),
        };
        text.extend(valid.iter().chain(replacement.as_bytes()));
        bytes = rest;
    }
    text
}

/// An editor may hold half of a pair, but a Rust string can't. U+FFFD is one UTF-16 unit too.
fn without_lone_surrogates(mut text: Vec<u8>) -> Vec<u8> {
    let unit = |text: &[u8], at: usize| {
        let digits = text.get(at..at + 6)?.strip_prefix(b"\\u")?;
        u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
    };
    let mut next = 0;
    while let Some(found) = text.get(next..).and_then(|rest| memchr::memchr(b'\\', rest)) {
        let at = next + found;
        next = at + 2;
        match (unit(&text, at), unit(&text, at + 6)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => next = at + 12,
            (Some(0xD800..=0xDFFF), _) => text[at..at + 6].copy_from_slice(b"\\uFFFD"),
            _ => {}
        }
    }
    text
}

/// The longest start of the text that is JSON once its brackets are closed, or null.
fn sound_start(text: &[u8]) -> Value {
    let mut nesting = Nesting::default();
    let cuts = text.iter().chain(b",").enumerate().filter_map(|(at, &byte)| {
        let ending: &[u8] = match nesting.pass(byte)? {
            b',' => b"",
            b':' => b":null",
            _ => return None,
        };
        Some(text[..at].iter().chain(ending).chain(nesting.open.iter().rev()).copied().collect::<Vec<u8>>())
    });
    cuts.take(MAX_CUTS).map_while(|cut| from_slice(&cut).ok()).last().unwrap_or_default()
}
