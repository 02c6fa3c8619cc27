//! Evaluates values all the way down: into the store, against an expected value, or into a plain tree.

use smallvec::SmallVec;

use super::budget::Limit;
use super::code::CodeHole;
use super::machine::{Machine, Stop};
use super::node::{Kind, Val, pack, unpack};
use super::store::Vals;
use crate::lang::{Con, Value};

/// Deeper trees are cut off, since those who receive them recurse. The length of a list is not depth.
const DEEPEST_VALUE: u32 = 20_000;

pub(super) type Demands = SmallVec<[(Val, Val); 16]>;

impl Machine<'_> {
    /// The finished form of a value with at most `most` new constructors.
    pub fn finish(&mut self, value: Val, most: usize) -> Result<Val, Stop> {
        let mut room = most;
        self.finish_within(value, &mut room, false, 0)
    }

    pub fn finish_call(&mut self, function: Val, arguments: &[Val], most: usize) -> Result<Val, Stop> {
        let result = self.apply(function, arguments)?;
        self.finish(result, most)
    }

    /// As `finish`, with `Val::UNKNOWN` for the parts that are still unknown.
    pub(super) fn finish_pattern(&mut self, value: Val) -> Val {
        let mut room = Limit::VALUE_SIZE;
        self.finish_within(value, &mut room, true, 0).unwrap_or(Val::UNKNOWN)
    }

    fn finish_within(
        &mut self,
        mut value: Val,
        room: &mut usize,
        pattern: bool,
        depth: u32,
    ) -> Result<Val, Stop> {
        // The last field is followed in a loop, so that a long list needs no stack.
        let mut spine: SmallVec<[(u32, usize); 16]> = SmallVec::new();
        let mut fields: SmallVec<[Val; 32]> = SmallVec::new();
        let mut last = loop {
            value = self.heap.follow(value);
            if !value.is_heap() && (depth > 0 || !spine.is_empty()) && self.is_data(value) {
                break value;
            }
            let forced = self.force(value)?;
            if !forced.is_heap() {
                break forced;
            }
            let node = self.heap.nodes[forced.index()];
            match node.kind {
                Kind::Con if *room == 0 || depth > DEEPEST_VALUE => {
                    return Err(Stop::Limit(Limit::ValueSize));
                }
                Kind::Con => *room -= 1,
                Kind::Unknown if pattern => break Val::UNKNOWN,
                Kind::Unknown => return Err(Stop::Blocked(forced, None)),
                Kind::Closure if !value.is_heap() => break value,
                _ => break self.snapshot(forced),
            }
            self.fuel -= 2;
            spine.push((node.head, fields.len()));
            let leading = usize::from(node.count) - 1;
            for index in 0..leading {
                let field = self.heap.follow(self.field(forced, node, index));
                let done = !field.is_heap() && self.is_data(field);
                fields.push(if done { field } else { self.finish_within(field, room, pattern, depth + 1)? });
            }
            value = self.field(forced, node, leading);
        };
        for &(head, start) in spine.iter().rev() {
            fields.push(last);
            last = self.store.intern(Kind::Con, head, &fields[start..]);
            fields.truncate(start);
        }
        Ok(last)
    }

    /// Compares one layer of an evaluated value with a finished one, and adds their fields to `demands`.
    #[inline]
    pub(super) fn compare_layer(&self, value: Val, expected: Val, demands: &mut Demands) -> bool {
        if value == expected {
            return true;
        }
        match (self.node(value), self.node(expected)) {
            (Some(node), Some(wanted)) if node.kind == Kind::Con => {
                let same = value.is_heap()
                    && (wanted.kind, wanted.head, wanted.count) == (Kind::Con, node.head, node.count);
                if same {
                    for index in (0..usize::from(node.count)).rev() {
                        demands.push((self.field(value, node, index), self.field(expected, wanted, index)));
                    }
                }
                same
            }
            (Some(_), Some(_)) => {
                self.scalar(value).is_some_and(|scalar| Some(scalar) == self.scalar(expected))
            }
            _ => false,
        }
    }

    /// Whether the value is the finished one. Evaluates no further than the first difference.
    pub fn equals(&mut self, value: Val, expected: Val) -> Result<bool, Stop> {
        let mut demands: Demands = smallvec::smallvec![(value, expected)];
        while let Some((value, expected)) = demands.pop() {
            let value = self.force(value)?;
            if self.is_unknown(value) {
                return Err(Stop::Blocked(value, None));
            }
            if !self.compare_layer(value, expected, &mut demands) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The hole whose result an unknown is, or is a part of.
    pub(super) fn hole_of(&self, unknown: Val) -> CodeHole {
        CodeHole(self.heap.nodes[unknown.index()].head)
    }

    /// The text of a string as far as it goes, and what stopped it.
    pub fn text(&mut self, mut string: Val, most: usize) -> (String, Option<Stop>) {
        let mut text = String::new();
        for _ in 0..most {
            match self.next_letter(string) {
                Ok(Some((letter, rest))) => {
                    text.push(letter);
                    string = rest;
                }
                Ok(None) => return (text, None),
                Err(stop) => return (text, Some(stop)),
            }
        }
        (text, Some(Stop::Limit(Limit::ValueSize)))
    }

    fn next_letter(&mut self, string: Val) -> Result<Option<(char, Val)>, Stop> {
        let string = self.force_known(string)?;
        let Some(node) = self.node(string).filter(|node| node.kind == Kind::Con) else { return Ok(None) };
        let code = self.force_known(Val(node.a))?.as_char();
        Ok(Some((code.and_then(char::from_u32).unwrap_or(char::REPLACEMENT_CHARACTER), Val(node.b))))
    }

    fn force_known(&mut self, value: Val) -> Result<Val, Stop> {
        let value = self.force(value)?;
        if self.is_unknown(value) { Err(Stop::Blocked(value, None)) } else { Ok(value) }
    }

    pub fn message(&mut self, message: Val) -> String {
        self.refuel(self.steps_left().max(10_000));
        let (text, _) = self.text(message, 2000);
        if text.is_empty() { "an exception".into() } else { text }
    }

    /// A finished value as a tree.
    pub fn read(&mut self, value: Val) -> Value {
        self.begin(Limit::STEPS / 1000);
        self.read_lazy(value).unwrap_or(Value::Unknown)
    }

    /// Any value as a tree, with holes and exceptions where they occur.
    pub(super) fn read_lazy(&mut self, value: Val) -> Result<Value, Stop> {
        let mut room = Limit::VALUE_SIZE;
        self.read_within(value, &mut room, 0)
    }

    fn read_within(&mut self, mut value: Val, room: &mut usize, depth: u32) -> Result<Value, Stop> {
        let mut elements = Vec::new();
        let end = loop {
            if *room == 0 || depth > DEEPEST_VALUE {
                return Err(Stop::Limit(Limit::ValueSize));
            }
            *room -= 1;
            if value == Val::UNKNOWN || value == Val::EXCESSIVE {
                break Value::Unknown;
            }
            value = match self.force_known(value) {
                Ok(forced) => forced,
                Err(Stop::Blocked(unknown, _)) => {
                    break self.code.source_hole(self.hole_of(unknown)).map_or(Value::Unknown, Value::Hole);
                }
                Err(Stop::Raised(message)) => break Value::Error(self.message(message)),
                Err(stop) => return Err(stop),
            };
            match self.node(value).filter(|node| node.kind == Kind::Con) {
                Some(node) if node.head == pack(Con::CONS) => {
                    elements.push(self.read_within(Val(node.a), room, depth + 1)?);
                    value = Val(node.b);
                }
                Some(node) => {
                    let fields: Vals =
                        (0..usize::from(node.count)).map(|index| self.field(value, node, index)).collect();
                    let fields = fields.iter().map(|&field| self.read_within(field, room, depth + 1));
                    break Value::Con(unpack(node.head), fields.collect::<Result<_, _>>()?);
                }
                None if value == Val::NIL => return Ok(Value::List(elements, None)),
                None => match value.as_constant() {
                    Some(packed) => break Value::Con(unpack(packed), Vec::new()),
                    None => break self.scalar(value).map_or(Value::Function, Value::Scalar),
                },
            }
        };
        Ok(if elements.is_empty() { end } else { Value::List(elements, Some(Box::new(end))) })
    }
}
