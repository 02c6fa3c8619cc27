//! The variables in scope at a hole of a sketch. A variable is known by its level: 0 is the outermost.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Space;
use crate::eval::{Site, SiteScope};
use crate::lang::Ty;
use crate::search::weights::{Cost, cost};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::search) struct ScopeId(pub u32);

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
    pub cost: Cost,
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
        let flags = [self.examined, self.dependent, self.invariant]
            .iter()
            .fold(self.role as u32, |bits, &flag| bits << 1 | u32::from(flag));
        state.write_u32(self.ty.0 << 12 ^ self.cost << 6 ^ flags);
    }
}

impl Slot {
    pub fn new(ty: Ty, role: Role) -> Slot {
        Slot {
            ty,
            role,
            cost: cost::VARIABLE,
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
    pub const MOST_SLOTS: usize = 60;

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
struct Known {
    scope: Arc<Scope>,
    site: SiteScope,
    outline: ScopeId,
}

#[derive(Clone)]
pub(super) struct Scopes {
    known: Vec<Known>,
    handles: FxHashMap<Arc<Scope>, ScopeId>,
}

impl Default for Scopes {
    fn default() -> Self {
        Scopes {
            known: Vec::with_capacity(28),
            handles: FxHashMap::with_capacity_and_hasher(28, Default::default()),
        }
    }
}

impl Space<'_> {
    pub fn scope(&self, scope: ScopeId) -> &Arc<Scope> {
        &self.scopes.known[scope.0 as usize].scope
    }

    pub fn intern_scope(&mut self, scope: Scope) -> ScopeId {
        if let Some(&known) = self.scopes.handles.get(&scope) {
            return known;
        }
        let visible = scope.levels(|slot| slot.role != Role::Hidden);
        let site = SiteScope {
            depth: scope.slots.len() as u32,
            visible,
            decisive: visible & !scope.levels(|slot| slot.role == Role::Derived),
            opaque: scope.levels(|slot| slot.role == Role::Opaque),
        };
        let plain = |slot: &Slot| match slot.role {
            Role::Value | Role::Derived => Slot { cost: slot.cost, ..Slot::new(slot.ty, Role::Value) },
            Role::Fixed => Slot::new(slot.ty, Role::Fixed),
            Role::Opaque | Role::Hidden => Slot::new(slot.ty, Role::Hidden),
        };
        let outline = Scope {
            grammar: scope.grammar,
            slots: scope.slots.iter().map(plain).collect(),
            recursive: false,
        };
        let outline = (outline != scope).then(|| self.intern_scope(outline));
        let (id, scope) = (ScopeId(self.scopes.known.len() as u32), Arc::new(scope));
        self.scopes.handles.insert(scope.clone(), id);
        self.scopes.known.push(Known { scope, site, outline: outline.unwrap_or(id) });
        id
    }

    /// The scope with only what decides which terms it has. Scopes of one outline share banks.
    pub fn outline(&self, scope: ScopeId) -> ScopeId {
        self.scopes.known[scope.0 as usize].outline
    }

    pub fn new_site(&mut self, scope: ScopeId) -> Site {
        self.machine.code.site(self.scopes.known[scope.0 as usize].site)
    }
}
