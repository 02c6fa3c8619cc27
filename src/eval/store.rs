//! Finished values, each kept once, so that equality is one comparison.

use std::cmp::Ordering;

use hashbrown::HashTable;
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::code::FunctionId;
use super::node::{Kind, Node, Val, pack, unpack};
use super::snapshot::Snapshot;
use crate::lang::{Con, Scalar};

pub(crate) type Vals = SmallVec<[Val; 8]>;

/// Mixes words into a hash whose low and high bits are both usable.
#[inline]
pub(crate) fn hash_values(seed: u32, values: &[Val]) -> u64 {
    let step =
        |hash: u64, word: u32| (hash.rotate_left(26) ^ u64::from(word)).wrapping_mul(0xf135_7aea_2e62_a9c5);
    let hash = values.iter().fold(step(0, seed), |hash, value| step(hash, value.bits()));
    hash ^ hash >> 32
}

#[derive(Clone, Default)]
pub(crate) struct Store {
    pub(super) nodes: Vec<Node>,
    pub(super) side: Vec<Val>,
    pub(super) bigs: Vec<BigInt>,
    pub(super) snapshots: Vec<Snapshot>,
    /// Node indices with a part of their hash, which spares a look at the node when the table grows.
    table: HashTable<(u32, u32)>,
    big_handles: FxHashMap<BigInt, Val>,
    snapshot_handles: FxHashMap<Snapshot, Val>,
    boxed_bytes: usize,
}

fn halves(bits: u64) -> [Val; 2] {
    [Val(bits as u32), Val((bits >> 32) as u32)]
}

/// The hash for a table that keeps only 32 bits of it.
pub(crate) fn spread(short: u32) -> u64 {
    u64::from(short) << 32 | u64::from(short)
}

impl Store {
    /// With room for a short search, which would else spend much of its time growing tables.
    pub(super) fn new() -> Store {
        Store {
            nodes: Vec::with_capacity(256),
            side: Vec::with_capacity(128),
            table: HashTable::with_capacity(448),
            ..Store::default()
        }
    }

    pub fn bytes(&self) -> usize {
        self.nodes.capacity() * 16 + self.side.capacity() * 4 + self.table.capacity() * 10 + self.boxed_bytes
    }

    fn push(&mut self, node: Node) -> Val {
        self.nodes.push(node);
        Val::stored(self.nodes.len() - 1)
    }

    #[inline]
    fn find(&self, kind: Kind, head: u32, fields: &[Val], short: u32) -> Option<Val> {
        let same = |&(index, hash): &(u32, u32)| {
            hash == short && {
                let node = self.nodes[index as usize];
                (node.kind, node.head, usize::from(node.count)) == (kind, head, fields.len())
                    && fields.iter().enumerate().all(|(at, &field)| node.field(at, &self.side) == field)
            }
        };
        self.table.find(spread(short), same).map(|&(index, _)| Val::stored(index as usize))
    }

    #[inline]
    pub(super) fn intern(&mut self, kind: Kind, head: u32, fields: &[Val]) -> Val {
        let short = hash_values(head, fields) as u32;
        if let Some(known) = self.find(kind, head, fields, short) {
            return known;
        }
        let mut node = Node::with_fields(kind, head, fields, &mut self.side);
        node.unfinished = kind == Kind::Con && fields.iter().any(|&field| self.is_partial(field));
        self.table.insert_unique(spread(short), (self.nodes.len() as u32, short), |entry| spread(entry.1));
        self.push(node)
    }

    /// The handle of a number, if any value has had it.
    pub fn known_double(&self, number: f64) -> Option<Val> {
        let halves = halves(number.to_bits());
        self.find(Kind::Double, 0, &halves, hash_values(0, &halves) as u32)
    }

    pub(super) fn intern_snapshot(&mut self, snapshot: Snapshot) -> Val {
        if let Some(&known) = self.snapshot_handles.get(&snapshot) {
            return known;
        }
        let value = self.push(Node::new(Kind::Snapshot, self.snapshots.len() as u32, 0));
        self.boxed_bytes += 2 * snapshot.bytes();
        self.snapshots.push(snapshot.clone());
        self.snapshot_handles.insert(snapshot, value);
        value
    }

    #[inline]
    pub fn con(&mut self, con: Con, fields: &[Val]) -> Val {
        if fields.is_empty() { Val::constant(con) } else { self.intern(Kind::Con, pack(con), fields) }
    }

    /// A call that is run each time it is needed: a function value, or an endless list.
    pub fn call(&mut self, function: FunctionId, arguments: &[Val]) -> Val {
        self.intern(Kind::Call, function.0, arguments)
    }

    pub fn int(&mut self, number: i64) -> Val {
        Val::small(number).unwrap_or_else(|| self.intern(Kind::Wide, 0, &halves(number as u64)))
    }

    pub fn double(&mut self, number: f64) -> Val {
        self.intern(Kind::Double, 0, &halves(number.to_bits()))
    }

    pub fn integer(&mut self, number: &BigInt) -> Val {
        if let Some(narrow) = number.to_i64() {
            return self.int(narrow);
        }
        if let Some(&known) = self.big_handles.get(number) {
            return known;
        }
        let value = self.push(Node::new(Kind::Big, self.bigs.len() as u32, 0));
        self.boxed_bytes += 96 + number.bits() as usize / 4;
        self.bigs.push(number.clone());
        self.big_handles.insert(number.clone(), value);
        value
    }

    pub fn scalar(&mut self, scalar: &Scalar) -> Val {
        match scalar {
            Scalar::Integer(number) => self.integer(number),
            Scalar::Double(number) => self.double(*number),
            Scalar::Char(code) => Val::char(*code),
        }
    }

    pub fn list(&mut self, elements: &[Val]) -> Val {
        elements.iter().rev().fold(Val::NIL, |rest, &element| self.con(Con::CONS, &[element, rest]))
    }

    pub fn string(&mut self, codes: impl IntoIterator<Item = u32>) -> Val {
        self.list(&codes.into_iter().map(Val::char).collect::<Vec<_>>())
    }

    fn node(&self, value: Val) -> Option<Node> {
        value.is_stored().then(|| self.nodes[value.index()])
    }

    /// Whether the value is a pattern with an unknown part.
    pub fn is_partial(&self, value: Val) -> bool {
        value == Val::UNKNOWN || self.node(value).is_some_and(|node| node.unfinished)
    }

    pub fn constructor(&self, value: Val) -> Option<Con> {
        let stored = || self.node(value).filter(|node| node.kind == Kind::Con).map(|node| node.head);
        value.as_constant().or_else(stored).map(unpack)
    }

    pub fn fields(&self, value: Val) -> impl DoubleEndedIterator<Item = Val> + '_ {
        let node =
            self.node(value).filter(|node| node.kind == Kind::Con).unwrap_or(Node::new(Kind::Con, 0, 0));
        (0..usize::from(node.count)).map(move |index| node.field(index, &self.side))
    }

    #[inline]
    pub fn uncons(&self, list: Val) -> Option<(Val, Val)> {
        let node = self.node(list).filter(|node| node.kind == Kind::Con && node.head == pack(Con::CONS))?;
        Some((Val(node.a), Val(node.b)))
    }

    pub fn elements(&self, mut list: Val) -> impl Iterator<Item = Val> + '_ {
        std::iter::from_fn(move || {
            let (first, rest) = self.uncons(list)?;
            list = rest;
            Some(first)
        })
    }

    pub fn as_int(&self, value: Val) -> Option<i64> {
        let wide = || self.node(value).filter(|node| node.kind == Kind::Wide).map(|node| node.bits() as i64);
        value.as_small().or_else(wide)
    }

    pub fn as_double(&self, value: Val) -> Option<f64> {
        self.node(value).filter(|node| node.kind == Kind::Double).map(|node| f64::from_bits(node.bits()))
    }

    pub fn as_scalar(&self, value: Val) -> Option<Scalar> {
        let big = self.node(value).filter(|node| node.kind == Kind::Big);
        let integer =
            big.map(|node| self.bigs[node.head as usize].clone()).or(self.as_int(value).map(BigInt::from));
        integer
            .map(Scalar::Integer)
            .or(value.as_char().map(Scalar::Char))
            .or(self.as_double(value).map(Scalar::Double))
    }

    /// The constructors and scalars in some values, each before its fields.
    pub fn parts(&self, values: &[Val]) -> impl Iterator<Item = Val> + use<'_> {
        let mut pending = Vals::from(values);
        std::iter::from_fn(move || pending.pop().inspect(|&part| pending.extend(self.fields(part))))
    }

    /// The number of its parts, counted no further than `most`.
    pub fn size(&self, value: Val, most: usize) -> usize {
        self.parts(&[value]).take(most).count()
    }

    /// Whether the two can be the same value, given that `Val::UNKNOWN` in either stands for anything.
    #[inline]
    pub fn agree(&self, one: Val, other: Val) -> bool {
        one == other || (self.is_partial(one) || self.is_partial(other)) && self.agree_in_part(one, other)
    }

    fn agree_in_part(&self, one: Val, other: Val) -> bool {
        one == Val::UNKNOWN
            || other == Val::UNKNOWN
            || self.constructor(one) == self.constructor(other)
                && self.fields(one).zip(self.fields(other)).all(|(a, b)| self.agree(a, b))
    }

    /// The order that a derived `Ord` gives.
    pub fn compare(&self, one: Val, other: Val) -> Ordering {
        match (self.as_scalar(one), self.as_scalar(other)) {
            (Some(Scalar::Integer(a)), Some(Scalar::Integer(b))) => a.cmp(&b),
            (Some(Scalar::Double(a)), Some(Scalar::Double(b))) => a.total_cmp(&b),
            (Some(Scalar::Char(a)), Some(Scalar::Char(b))) => a.cmp(&b),
            _ => self.constructor(one).cmp(&self.constructor(other)).then_with(|| {
                let mut orders = self.fields(one).zip(self.fields(other)).map(|(a, b)| self.compare(a, b));
                orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
            }),
        }
    }
}
