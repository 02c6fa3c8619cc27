//! The memory of one evaluation. It only grows, and is emptied at once before the next.

use num_bigint::BigInt;

use super::budget::Limit;
use super::node::{Kind, Node, Val};

/// From this size on, a table takes all the room that it may ever need. Only what it uses counts as memory.
const LARGE_TABLE_BYTES: usize = 4 << 20;

/// Doubling a large table would hold it twice, and take longer than a timeout may be overrun by.
/// False if the system has no room.
pub(super) fn reserve_if_large<T>(table: &mut Vec<T>) -> bool {
    let most = (Limit::HEAP_BYTES + 4 * LARGE_TABLE_BYTES) / size_of::<T>();
    size_of_val(&table[..]) < LARGE_TABLE_BYTES
        || table.try_reserve_exact(most.saturating_sub(table.len())).is_ok()
}

/// A list of variables, innermost first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Env(pub u32);

impl Env {
    pub const EMPTY: Env = Env(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Cell {
    pub value: Val,
    pub outer: Env,
}

#[derive(Clone)]
pub(super) struct Heap {
    pub nodes: Vec<Node>,
    pub side: Vec<Val>,
    /// Cell 0 is the empty environment, and its own outer one.
    pub cells: Vec<Cell>,
    pub bigs: Vec<BigInt>,
    pub big_bytes: usize,
    /// The thunks of the top-level constants that have been needed, by function.
    pub constants: rustc_hash::FxHashMap<u32, Val>,
    /// What nodes were before they were overwritten, while there is a guess to take back.
    trail: Vec<(usize, Node)>,
    open_guesses: u32,
}

impl Default for Heap {
    fn default() -> Self {
        let mut cells = Vec::with_capacity(512);
        cells.push(Cell { value: Val::BOTTOM, outer: Env::EMPTY });
        Heap {
            nodes: Vec::with_capacity(256),
            side: Vec::with_capacity(128),
            cells,
            bigs: Vec::new(),
            big_bytes: 0,
            constants: Default::default(),
            trail: Vec::new(),
            open_guesses: 0,
        }
    }
}

impl Heap {
    #[inline]
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.side.clear();
        self.cells.truncate(1);
        self.bigs.clear();
        self.big_bytes = 0;
        self.constants.clear();
    }

    pub fn bytes(&self) -> usize {
        self.nodes.len() * 16
            + self.side.len() * 4
            + self.cells.len() * 8
            + self.big_bytes
            + self.trail.len() * 24
    }

    pub fn reserve_large_tables(&mut self) -> bool {
        reserve_if_large(&mut self.nodes)
            && reserve_if_large(&mut self.cells)
            && reserve_if_large(&mut self.side)
    }

    #[inline]
    pub fn allocate(&mut self, node: Node) -> Val {
        self.nodes.push(node);
        Val::heap(self.nodes.len() - 1)
    }

    #[inline]
    pub fn con(&mut self, packed: u32, fields: &[Val]) -> Val {
        let node = Node::with_fields(Kind::Con, packed, fields, &mut self.side);
        self.allocate(node)
    }

    #[inline]
    pub fn bind(&mut self, outer: Env, value: Val) -> Env {
        self.cells.push(Cell { value, outer });
        Env(self.cells.len() as u32 - 1)
    }

    #[inline]
    pub fn drop_variables(&self, mut env: Env, count: u32) -> Env {
        for _ in 0..count {
            env = self.cells[env.0 as usize].outer;
        }
        env
    }

    #[inline]
    pub fn lookup(&self, env: Env, index: u32) -> Val {
        self.cells[self.drop_variables(env, index).0 as usize].value
    }

    /// Makes a thunk or an unknown stand for a value.
    #[inline]
    pub fn forward(&mut self, index: usize, value: Val) {
        self.replace(index, Node::new(Kind::Forward, 0, value.0));
    }

    #[inline]
    pub fn replace(&mut self, index: usize, new: Node) {
        let old = std::mem::replace(&mut self.nodes[index], new);
        if self.open_guesses > 0 {
            let kind = if old.kind == Kind::Busy { Kind::Thunk } else { old.kind };
            self.trail.push((index, Node { kind, ..old }));
        }
    }

    #[inline]
    pub fn follow(&self, mut value: Val) -> Val {
        while value.is_heap() && self.nodes[value.index()].kind == Kind::Forward {
            value = Val(self.nodes[value.index()].a);
        }
        value
    }

    /// Starts a guess. All that is learnt from here on is forgotten by `take_back`.
    pub fn guess(&mut self) -> usize {
        self.open_guesses += 1;
        self.trail.len()
    }

    pub fn take_back(&mut self, guess: usize) {
        for (index, node) in self.trail.drain(guess..).rev() {
            self.nodes[index] = node;
        }
        self.open_guesses -= 1;
    }
}
