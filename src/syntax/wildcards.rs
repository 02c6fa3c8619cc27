//! Tells from tokens alone which underscores are certainly in a pattern, so that most files need no parse.
//!
//! A stretch of tokens is a pattern if it runs from `\` to `->`, from the start of a clause or alternative to
//! `=`, `->` or `|`, or up to `<-`. All that this can't prove is left as doubtful.

use super::limits::MAX_NESTING;
use super::token::{Lexeme, Tokens};

/// The indices, in order, of those `_` and `_name` in a declaration that may be expressions.
pub(super) fn doubtful(tokens: Tokens) -> Vec<usize> {
    if !(0..tokens.len()).any(|index| is_candidate(tokens, index)) {
        return Vec::new();
    }
    let mut doubtful = walk(tokens).doubtful;
    doubtful.sort_unstable();
    doubtful
}

/// The index of the first token in more brackets and layout blocks than the limit allows.
pub(super) fn first_too_deep(tokens: Tokens) -> Option<usize> {
    walk(tokens).too_deep
}

fn is_candidate(tokens: Tokens, index: usize) -> bool {
    tokens.bytes(index).starts_with(b"_")
}

fn walk(tokens: Tokens) -> Walk {
    let mut walk = Walk {
        outer: Vec::new(),
        frame: Frame::new(Enclosure::Braces),
        doubtful: Vec::new(),
        too_deep: None,
    };
    let mut opener = None;
    for (index, token) in tokens.list.iter().enumerate() {
        if let Some(opener) = opener.take() {
            if token.lexeme == Lexeme::OpenBrace {
                walk.push(Enclosure::Braces);
                continue;
            }
            walk.push(Enclosure::Layout { column: token.column, opener });
        } else if token.starts_line {
            walk.new_line(token.column);
        }
        if walk.outer.len() > MAX_NESTING {
            walk.too_deep.get_or_insert(index);
        }
        match token.lexeme {
            _ if is_candidate(tokens, index) => walk.frame.pending.push(index),
            Lexeme::VarOp if tokens.bytes(index).starts_with(b"$") && tokens.is_prefix(index) => {
                walk.end_stretch(false, Start::Other);
            }
            lexeme => walk.token(lexeme),
        }
        let is_lambda_case =
            token.lexeme == Lexeme::Case && tokens.is(index.wrapping_sub(1), Lexeme::Backslash);
        if is_lambda_case || token.lexeme.opens_block() {
            opener = Some(token.lexeme);
        }
    }
    while walk.pop() {}
    walk.end_stretch(false, Start::Other);
    walk
}

#[derive(Clone, Copy, PartialEq)]
enum Enclosure {
    Layout {
        column: u32,
        opener: Lexeme,
    },
    /// A block with explicit braces, or the declaration itself.
    Braces,
    Brackets,
    Record,
}

/// What came before the current stretch.
#[derive(Clone, Copy, PartialEq)]
enum Start {
    Item,
    Lambda,
    Other,
}

struct Frame {
    enclosure: Enclosure,
    start: Start,
    /// The candidates in the current stretch.
    pending: Vec<usize>,
    /// Those of earlier components of a tuple, list or record, which share the fate of the brackets.
    components: Vec<usize>,
    in_body: bool,
    /// How many `if`s await their `else`.
    open_ifs: usize,
}

impl Frame {
    fn new(enclosure: Enclosure) -> Frame {
        let start = if matches!(enclosure, Enclosure::Brackets | Enclosure::Record) {
            Start::Other
        } else {
            Start::Item
        };
        Frame { enclosure, start, pending: Vec::new(), components: Vec::new(), in_body: false, open_ifs: 0 }
    }

    fn is_layout(&self) -> bool {
        matches!(self.enclosure, Enclosure::Layout { .. })
    }

    fn is_bracket(&self) -> bool {
        matches!(self.enclosure, Enclosure::Brackets | Enclosure::Record)
    }

    fn is_opened_by(&self, keyword: Lexeme) -> bool {
        matches!(self.enclosure, Enclosure::Layout { opener, .. } if opener == keyword)
    }
}

struct Walk {
    outer: Vec<Frame>,
    frame: Frame,
    doubtful: Vec<usize>,
    too_deep: Option<usize>,
}

impl Walk {
    fn push(&mut self, enclosure: Enclosure) {
        self.outer.push(std::mem::replace(&mut self.frame, Frame::new(enclosure)));
    }

    fn pop(&mut self) -> bool {
        let Some(outer) = self.outer.pop() else { return false };
        let inner = std::mem::replace(&mut self.frame, outer);
        let heirs = if inner.is_bracket() { &mut self.frame.pending } else { &mut self.doubtful };
        heirs.extend(inner.components.into_iter().chain(inner.pending));
        true
    }

    /// Ends layout blocks, as a token that can't continue them does.
    fn close_layouts(&mut self, is_ended: impl Fn(&Frame) -> bool) {
        while self.frame.is_layout() && is_ended(&self.frame) && self.pop() {}
    }

    fn end_stretch(&mut self, was_pattern: bool, next: Start) {
        if was_pattern {
            self.frame.pending.clear();
        }
        self.doubtful.append(&mut self.frame.pending);
        self.frame.start = next;
    }

    fn new_item(&mut self) {
        self.end_stretch(false, Start::Item);
        self.frame.in_body = false;
    }

    fn new_line(&mut self, indent: u32) {
        self.close_layouts(
            |frame| matches!(frame.enclosure, Enclosure::Layout { column, .. } if indent < column),
        );
        if matches!(self.frame.enclosure, Enclosure::Layout { column, .. } if indent == column) {
            self.new_item();
        }
    }

    fn token(&mut self, lexeme: Lexeme) {
        let in_head = self.frame.start == Start::Item && !self.frame.is_opened_by(Lexeme::Do);
        match lexeme {
            Lexeme::Open => self.push(Enclosure::Brackets),
            Lexeme::OpenBrace => self.push(Enclosure::Record),
            Lexeme::Close | Lexeme::CloseBrace => {
                self.close_layouts(|_| true);
                self.pop();
            }
            Lexeme::Comma => {
                self.close_layouts(|frame| frame.in_body || frame.is_opened_by(Lexeme::Do));
                if self.frame.is_bracket() {
                    self.frame.components.append(&mut self.frame.pending);
                }
                self.end_stretch(false, Start::Other);
            }
            Lexeme::Equals if self.frame.enclosure == Enclosure::Record => {}
            Lexeme::Equals | Lexeme::Arrow | Lexeme::Bar => {
                let ends_lambda = lexeme == Lexeme::Arrow && self.frame.start == Start::Lambda;
                self.end_stretch(in_head || ends_lambda, Start::Other);
                self.frame.in_body = lexeme != Lexeme::Bar;
            }
            Lexeme::LeftArrow => self.end_stretch(true, Start::Other),
            Lexeme::Backslash => self.end_stretch(false, Start::Lambda),
            Lexeme::Semicolon => self.new_item(),
            // An annotation says nothing about what it annotates, but the type after it is no pattern.
            Lexeme::DoubleColon if self.frame.is_bracket() => {
                self.frame.components.append(&mut self.frame.pending);
                self.frame.start = Start::Other;
            }
            Lexeme::If | Lexeme::Then | Lexeme::Else | Lexeme::In => self.conditional_or_in(lexeme),
            Lexeme::Let
            | Lexeme::Where
            | Lexeme::Do
            | Lexeme::Case
            | Lexeme::Of
            | Lexeme::DoubleColon
            | Lexeme::Keyword
            | Lexeme::Invalid => self.end_stretch(false, Start::Other),
            _ => {}
        }
    }

    fn conditional_or_in(&mut self, lexeme: Lexeme) {
        match lexeme {
            Lexeme::If => self.frame.open_ifs += 1,
            Lexeme::In if self.frame.is_opened_by(Lexeme::Let) => drop(self.pop()),
            Lexeme::In => {}
            _ => self.close_layouts(|frame| frame.open_ifs == 0),
        }
        if lexeme == Lexeme::Else {
            self.frame.open_ifs = self.frame.open_ifs.saturating_sub(1);
        }
        self.end_stretch(false, Start::Other);
    }
}
