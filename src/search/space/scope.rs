//! The variables in scope at a hole of a sketch. A variable is known by its level: 0 is the outermost.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use la_arena::{Arena, Idx};
use rustc_hash::FxHashMap;

use super::Space;
use crate::eval::{CodeHole, HoleScope};
use crate::lang::Ty;

pub(in crate::search) type ScopeId = Idx<KnownScope>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) enum Role {
    Value,
    /// A term over the other variables, such as a recursive call, that the search treats as one of them.
    Derived,
    /// A dictionary or a function of the source. Samples never vary it.
    Fixed,
    /// A function that a filling binds. Nothing is known of it but its type.
    Opaque,
    Hidden,
}

/// The variable is a parameter of the enclosing function, or a part of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) struct Descent {
    pub parameter: usize,
    pub smaller: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::search) struct Slot {
    pub ty: Ty,
    pub role: Role,
    /// The code has used it for what it is there for.
    pub spent: bool,
    /// For a derived variable: the cost of its term in bits, less that of a variable.
    pub surcharge: u32,
    pub descent: Option<Descent>,
    /// An enclosing `case` has taken it apart.
    pub examined: bool,
    /// Its value comes from the code that is being searched for.
    pub dependent: bool,
    /// It is bound outside the nearest lambda.
    pub invariant: bool,
    /// How many cases on values of its own type it took to reach it.
    pub nesting: u32,
}

/// In one word, since every refinement looks its scopes up.
impl Hash for Slot {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let flags = [self.spent, self.examined, self.dependent, self.invariant]
            .iter()
            .fold(self.role as u32, |bits, &flag| bits << 1 | u32::from(flag));
        state.write_u64(u64::from(self.ty.0) << u32::BITS | u64::from(self.surcharge << u8::BITS | flags));
    }
}

impl Slot {
    pub fn new(ty: Ty, role: Role) -> Slot {
        Slot {
            ty,
            role,
            spent: false,
            surcharge: 0,
            descent: None,
            examined: false,
            dependent: false,
            invariant: false,
            nesting: 0,
        }
    }

    /// Whether it is a term by itself.
    pub fn is_atom(&self) -> bool {
        matches!(self.role, Role::Value | Role::Derived)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) struct Scope {
    pub grammar: usize,
    pub slots: Vec<Slot>,
    /// Taking a parameter apart offers recursive calls on its parts.
    pub recursive: bool,
}

impl Scope {
    /// Sets of levels are one word.
    pub fn is_too_large(&self) -> bool {
        self.slots.len() >= u64::BITS as usize
    }

    /// Whether a parameter has been taken apart.
    pub fn has_parts(&self) -> bool {
        self.slots.iter().any(|slot| slot.descent.is_some_and(|descent| descent.smaller))
    }

    pub fn levels(&self, wanted: impl Fn(&Slot) -> bool) -> u64 {
        self.slots
            .iter()
            .enumerate()
            .filter(|(_, slot)| wanted(slot))
            .fold(0, |set, (level, _)| set | 1 << level)
    }
}

#[derive(Clone)]
pub(in crate::search) struct KnownScope {
    scope: Arc<Scope>,
    /// What the evaluator must know of it.
    code: HoleScope,
    /// `None` if it is its own.
    outline: Option<ScopeId>,
}

#[derive(Clone, Default)]
pub(super) struct Scopes {
    known: Arena<KnownScope>,
    handles: FxHashMap<Arc<Scope>, ScopeId>,
}

impl Space<'_> {
    pub fn scope(&self, scope: ScopeId) -> &Arc<Scope> {
        &self.scopes.known[scope].scope
    }

    pub fn intern_scope(&mut self, scope: Scope) -> ScopeId {
        if let Some(&known) = self.scopes.handles.get(&scope) {
            return known;
        }
        let visible = scope.levels(|slot| slot.role != Role::Hidden);
        let code = HoleScope {
            depth: scope.slots.len() as u32,
            visible,
            decisive: visible & !scope.levels(|slot| slot.role == Role::Derived),
            opaque: scope.levels(|slot| slot.role == Role::Opaque),
        };
        let plain = |slot: &Slot| match slot.role {
            Role::Value | Role::Derived => {
                Slot { spent: slot.spent, surcharge: slot.surcharge, ..Slot::new(slot.ty, Role::Value) }
            }
            Role::Fixed => Slot::new(slot.ty, Role::Fixed),
            Role::Opaque | Role::Hidden => Slot::new(slot.ty, Role::Hidden),
        };
        let outline = Scope {
            grammar: scope.grammar,
            slots: scope.slots.iter().map(plain).collect(),
            recursive: false,
        };
        let outline = (outline != scope).then(|| self.intern_scope(outline));
        let scope = Arc::new(scope);
        let id = self.scopes.known.alloc(KnownScope { scope: scope.clone(), code, outline });
        self.scopes.handles.insert(scope, id);
        id
    }

    /// The scope with only what decides which terms it has. Scopes of one outline share banks.
    pub fn outline(&self, scope: ScopeId) -> ScopeId {
        self.scopes.known[scope].outline.unwrap_or(scope)
    }

    pub fn new_hole(&mut self, scope: ScopeId) -> CodeHole {
        self.machine.code.hole(self.scopes.known[scope].code)
    }
}
