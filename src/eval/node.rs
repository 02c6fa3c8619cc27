//! How values are laid out: a one-word handle, and the node that it may point to.

use crate::lang::{Con, DataId};

/// A value or a suspended computation. Small scalars and field-less constructors need no node.
///
/// A *finished* handle is one that does not point into the heap. It outlives any evaluation,
/// and two finished handles are equal exactly if their values are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Val(pub(super) u32);

const HEAP: u32 = 0;
const INT: u32 = 1;
const STORED: u32 = 2;
const CONSTANT: u32 = 0b0011;
const CHAR: u32 = 0b0111;
const DICT: u32 = 0b1011;
const MARK: u32 = 0b1111;

impl Val {
    /// The value of a call that raised an exception.
    pub const BOTTOM: Val = Val(MARK);
    /// In a pattern, any value; in a row, a value that is not known yet.
    pub const UNKNOWN: Val = Val(1 << 4 | MARK);
    /// The value of a call that was too long or too large to finish.
    pub const EXCESSIVE: Val = Val(2 << 4 | MARK);
    pub const NIL: Val = Val::constant(Con::NIL);
    pub const FALSE: Val = Val::constant(Con::FALSE);
    pub const TRUE: Val = Val::constant(Con::TRUE);

    pub(super) const fn heap(index: usize) -> Val {
        Val((index as u32) << 2 | HEAP)
    }

    pub(super) const fn stored(index: usize) -> Val {
        Val((index as u32) << 2 | STORED)
    }

    pub const fn constant(con: Con) -> Val {
        Val(pack(con) << 4 | CONSTANT)
    }

    pub const fn char(code: u32) -> Val {
        Val(code << 4 | CHAR)
    }

    pub(super) const fn dict(index: usize) -> Val {
        Val((index as u32) << 4 | DICT)
    }

    pub const fn bool(truth: bool) -> Val {
        if truth { Val::TRUE } else { Val::FALSE }
    }

    pub fn small(number: i64) -> Option<Val> {
        (-(1 << 29)..1 << 29).contains(&number).then_some(Val((number as u32) << 2 | INT))
    }

    pub(super) fn is_heap(self) -> bool {
        self.0 & 3 == HEAP
    }

    pub(super) fn is_stored(self) -> bool {
        self.0 & 3 == STORED
    }

    /// Whether this is one of `BOTTOM`, `UNKNOWN` and `EXCESSIVE`.
    pub fn is_missing(self) -> bool {
        self.0 & 15 == MARK
    }

    pub(super) fn index(self) -> usize {
        (self.0 >> 2) as usize
    }

    pub fn as_small(self) -> Option<i64> {
        (self.0 & 3 == INT).then_some(i64::from(self.0 as i32 >> 2))
    }

    pub fn as_char(self) -> Option<u32> {
        (self.0 & 15 == CHAR).then_some(self.0 >> 4)
    }

    pub(super) fn as_dict(self) -> Option<usize> {
        (self.0 & 15 == DICT).then_some((self.0 >> 4) as usize)
    }

    /// Whether it is a constructor with no fields.
    pub fn is_bare_constructor(self) -> bool {
        self.as_constant().is_some()
    }

    pub(super) fn as_constant(self) -> Option<u32> {
        (self.0 & 15 == CONSTANT).then_some(self.0 >> 4)
    }

    /// Without the number of a constant's type, which depends on what other threads have asked for.
    pub fn steady(self) -> Val {
        self.as_constant().map_or(self, |packed| Val((packed % Con::MOST_TAGS as u32) << 4 | CONSTANT))
    }

    /// For hashing only: the bits depend on the order in which values were met.
    pub fn bits(self) -> u32 {
        self.0
    }
}

pub(super) const fn pack(con: Con) -> u32 {
    (con.data.0 % Con::MOST_TYPES) * Con::MOST_TAGS as u32 + (con.tag % Con::MOST_TAGS) as u32
}

pub(super) const fn unpack(packed: u32) -> Con {
    Con { data: DataId(packed / Con::MOST_TAGS as u32), tag: (packed % Con::MOST_TAGS as u32) as u16 }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    /// `head` is the packed constructor.
    Con,
    /// An integer of 64 bits, in `a` and `b`.
    Wide,
    /// `head` indexes the big integers of the heap or the store.
    Big,
    Double,
    /// Heap only. `head` is code and `a` its environment.
    Thunk,
    /// Heap only. A thunk that is being evaluated.
    Busy,
    /// Heap only. A thunk or unknown that has become `a`.
    Forward,
    /// Heap only. As a thunk, but it waits for `count` more arguments.
    Closure,
    /// Heap only. The unknown result of hole `head`, or a part of that result.
    Unknown,
    /// Store only. Function `head`, applied to the fields but not yet run.
    Call,
    /// Store only. `head` indexes the snapshots.
    Snapshot,
}

/// Up to two fields lie in `a` and `b`. With more, `a` is where they start in a side table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Node {
    pub kind: Kind,
    /// In the store: some part of it is `Val::UNKNOWN`. For a thunk: it waits for `a`, with the frames from
    /// `head` to `b`.
    pub unfinished: bool,
    pub count: u16,
    pub head: u32,
    pub a: u32,
    pub b: u32,
}

impl Node {
    pub fn new(kind: Kind, head: u32, a: u32) -> Node {
        Node { kind, unfinished: false, count: 0, head, a, b: 0 }
    }

    pub fn with_fields(kind: Kind, head: u32, fields: &[Val], side: &mut Vec<Val>) -> Node {
        let (a, b) = match fields {
            [] => (0, 0),
            [a] => (a.0, 0),
            [a, b] => (a.0, b.0),
            _ => {
                side.extend_from_slice(fields);
                ((side.len() - fields.len()) as u32, 0)
            }
        };
        Node { kind, unfinished: false, count: fields.len() as u16, head, a, b }
    }

    pub fn with_bits(kind: Kind, bits: u64) -> Node {
        Node { b: (bits >> 32) as u32, ..Node::new(kind, 0, bits as u32) }
    }

    pub fn bits(self) -> u64 {
        u64::from(self.b) << 32 | u64::from(self.a)
    }

    #[inline]
    pub fn field(self, index: usize, side: &[Val]) -> Val {
        match (self.count, index) {
            (3.., _) => side[self.a as usize + index],
            (_, 0) => Val(self.a),
            _ => Val(self.b),
        }
    }
}
