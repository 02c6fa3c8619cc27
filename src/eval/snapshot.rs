//! Copies of parts of the heap, so that functions and endless values can be kept like finished ones.

use rustc_hash::FxHashMap;

use super::heap::{Cell, Env};
use super::machine::Machine;
use super::node::{Kind, Node, Val};

const LARGEST_SNAPSHOT: usize = 2000;

/// A heap of its own, whose first node is the value. Its cells count from 1.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Snapshot {
    nodes: Vec<Node>,
    side: Vec<Val>,
    cells: Vec<Cell>,
}

impl Snapshot {
    pub fn bytes(&self) -> usize {
        72 + self.nodes.len() * 16 + self.side.len() * 4 + self.cells.len() * 8
    }
}

/// Gives a node with its references to other nodes and to environments renumbered.
fn renumber(node: Node, fields: &[Val], env: Env, side: &mut Vec<Val>) -> Node {
    match node.kind {
        Kind::Con => Node::with_fields(Kind::Con, node.head, fields, side),
        Kind::Thunk | Kind::Closure => Node { a: env.0, ..node },
        _ => node,
    }
}

/// The heap's nodes and cells in the order in which a snapshot numbers them.
#[derive(Default)]
struct Numbering {
    nodes: Vec<Val>,
    cells: Vec<Env>,
    node_numbers: FxHashMap<Val, usize>,
    cell_numbers: FxHashMap<Env, usize>,
}

impl Numbering {
    fn env(&mut self, env: Env) -> Env {
        if env == Env::EMPTY {
            return env;
        }
        Env(*self.cell_numbers.entry(env).or_insert_with(|| {
            self.cells.push(env);
            self.cells.len()
        }) as u32)
    }
}

impl Machine<'_> {
    fn number(&mut self, value: Val, numbering: &mut Numbering) -> Val {
        let value = self.heap.follow(value);
        if !value.is_heap() {
            return value;
        }
        if let Some(scalar) = self.scalar(value) {
            return self.store.scalar(&scalar);
        }
        if self.is_unknown(value) || self.heap.nodes[value.index()].unfinished {
            return Val::BOTTOM;
        }
        Val::heap(*numbering.node_numbers.entry(value).or_insert_with(|| {
            numbering.nodes.push(value);
            numbering.nodes.len() - 1
        }))
    }

    /// A finished handle for any value, evaluated or not.
    pub(super) fn snapshot(&mut self, value: Val) -> Val {
        let mut numbering = Numbering::default();
        let root = self.number(value, &mut numbering);
        if !root.is_heap() {
            return root;
        }
        let mut copy = Snapshot::default();
        while copy.nodes.len() + copy.cells.len() < LARGEST_SNAPSHOT {
            if let Some(&next) = numbering.nodes.get(copy.nodes.len()) {
                let node = self.heap.nodes[next.index()];
                let count = if node.kind == Kind::Con { usize::from(node.count) } else { 0 };
                let fields: Vec<Val> =
                    (0..count).map(|at| self.number(self.field(next, node, at), &mut numbering)).collect();
                let env = if node.kind == Kind::Con { Env::EMPTY } else { numbering.env(Env(node.a)) };
                let node = renumber(node, &fields, env, &mut copy.side);
                copy.nodes.push(node);
            } else if let Some(&next) = numbering.cells.get(copy.cells.len()) {
                let cell = self.heap.cells[next.0 as usize];
                copy.cells.push(Cell {
                    value: self.number(cell.value, &mut numbering),
                    outer: numbering.env(cell.outer),
                });
            } else {
                self.fuel -= 8 * (copy.nodes.len() + copy.cells.len()) as i64;
                return self.store.intern_snapshot(copy);
            }
        }
        Val::EXCESSIVE
    }

    #[inline(never)]
    pub(super) fn restore(&mut self, snapshot: u32) -> Val {
        let copy = &self.store.snapshots[snapshot as usize];
        let (first_node, last_cell) = (self.heap.nodes.len(), self.heap.cells.len() as u32 - 1);
        let value = |value: Val| if value.is_heap() { Val::heap(first_node + value.index()) } else { value };
        let env = |env: Env| if env == Env::EMPTY { env } else { Env(env.0.wrapping_add(last_cell)) };
        for &node in &copy.nodes {
            let count = if node.kind == Kind::Con { usize::from(node.count) } else { 0 };
            let fields: super::Vals = (0..count).map(|at| value(node.field(at, &copy.side))).collect();
            let node = renumber(node, &fields, env(Env(node.a)), &mut self.heap.side);
            self.heap.nodes.push(node);
        }
        self.heap
            .cells
            .extend(copy.cells.iter().map(|cell| Cell { value: value(cell.value), outer: env(cell.outer) }));
        self.fuel -= (copy.nodes.len() + copy.cells.len()) as i64;
        Val::heap(first_node)
    }
}
