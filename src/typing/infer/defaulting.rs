//! Chooses the types that the constraints leave open.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Infer;
use super::solve::Wanted;
use super::store::{Node, Ty};
use crate::lang::DataId;
use crate::syntax::DeclKind;
use crate::typing::scope::Scope;

/// An unknown, with the constraints that are on it alone.
type Ambiguity = (Ty, Vec<Wanted>);

impl Infer<'_> {
    /// Solves all constraints, with defaults where it must.
    pub(super) fn solve_all(&mut self) {
        loop {
            let has_resolved = self.resolve_fields() | self.resolve_lists();
            let before = self.store.tainted.len();
            self.simplify_from(0);
            if self.store.is_exhausted() {
                return;
            }
            let may_go_on = has_resolved || self.store.tainted.len() > before;
            if !may_go_on
                && !self.hide_tainted()
                && !self.default_list()
                && !self.apply_defaults()
                && !self.default_holes()
            {
                return;
            }
        }
    }

    /// What only unreadable code could have decided is opaque too, since a default would be a guess.
    fn hide_tainted(&mut self) -> bool {
        let tainted = std::mem::take(&mut self.store.tainted);
        for &(ty, data) in &tainted {
            let opaque = self.store.add(Node::Opaque(data));
            self.store.metas(ty, 0).into_iter().for_each(|meta| self.store.set(meta, Node::Link(opaque)));
        }
        !tainted.is_empty()
    }

    /// Also gives the unknowns that occur inside the type of some constraint.
    fn ambiguities(&mut self) -> (Vec<Ambiguity>, FxHashSet<Ty>) {
        let (mut found, mut positions, mut entangled) =
            (Vec::new(), FxHashMap::default(), FxHashSet::default());
        for wanted in &self.wanted {
            match self.store.resolve(wanted.ty) {
                (meta, Node::Meta { .. }) => {
                    let position = *positions.entry(meta).or_insert(found.len());
                    found.extend((position == found.len()).then_some((meta, Vec::new())));
                    found[position].1.push(*wanted);
                }
                _ => entangled.extend(self.store.metas(wanted.ty, 0)),
            }
        }
        (found, entangled)
    }

    fn apply_defaults(&mut self) -> bool {
        if self.wanted.is_empty() {
            return false;
        }
        let (ambiguities, entangled) = self.ambiguities();
        let mut has_chosen = false;
        let near_holes = self.unknowns_near_holes();
        let whole =
            if !near_holes.is_empty() && self.has_huge_literal() { DataId::INTEGER } else { DataId::INT };
        for (meta, constraints) in &ambiguities {
            if let Some(&hole) = near_holes.get(meta) {
                let candidates = self.candidates_at_hole(hole, whole);
                has_chosen |= self.choose_default(*meta, constraints, &candidates);
            } else {
                let candidates = self.default_types(constraints, entangled.contains(meta));
                if self.choose_default(*meta, constraints, &candidates) {
                    has_chosen = true;
                    if self.scope == Scope::ROOT {
                        self.state.defaulted.extend(constraints.iter().map(|wanted| wanted.span));
                    }
                }
            }
        }
        has_chosen
    }

    fn choose_default(&mut self, meta: Ty, constraints: &[Wanted], candidates: &[Ty]) -> bool {
        let mut distinct = FxHashSet::default();
        let constraints: Vec<_> =
            constraints.iter().filter(|w| distinct.insert((w.class, w.given))).collect();
        candidates.iter().any(|&candidate| {
            constraints.iter().all(|wanted| self.holds(wanted.class, candidate, wanted.given))
                && self.store.unify(meta, candidate).is_ok()
        })
    }

    /// The types that GHC would try, in order.
    fn default_types(&mut self, constraints: &[Wanted], is_entangled: bool) -> Vec<Ty> {
        let has_strings = self.overloads_strings();
        let is_extended = self.is_interactive() || self.has_extension("ExtendedDefaultRules");
        let classes = || constraints.iter().map(|wanted| &self.state[wanted.class]);
        let has = |names: &[&str]| {
            classes().any(|class| class.standard().is_some_and(|name| names.contains(&name)))
        };
        let is_container = has(&["Foldable", "Traversable"]);
        let is_numeric = classes().any(|class| class.is_numeric()) || has_strings && has(&["IsString"]);
        let is_standard = classes().all(|class| class.standard().is_some());
        if !is_extended && (is_entangled || !is_numeric || !is_standard) {
            return Vec::new();
        }
        if let Some(declared) = self.declared_defaults() {
            return declared;
        }
        let mut types = Vec::new();
        if is_extended {
            types.push(self.plain(if is_container { DataId::LIST } else { DataId::UNIT }));
        }
        types.extend([DataId::INTEGER, DataId::DOUBLE].map(|data| self.plain(data)));
        types.extend(has_strings.then(|| self.string_type()));
        types
    }

    fn declared_defaults(&mut self) -> Option<Vec<Ty>> {
        // The module's own declaration does not hold at the prompt.
        let mut layers = self.state.layers(self.scope.module()?);
        let module = layers.find(|&layer| self.state[layer].own.defaults.is_some());
        let module = module.filter(|&it| self.state[it].outer.is_some() == self.is_interactive())?;
        drop(layers);
        let (tree, index) = (self.state[module].tree.clone(), self.state[module].own.defaults?);
        let DeclKind::Default(types) = &tree.decls[index].kind else { return None };
        let types: Vec<_> = types.iter().filter_map(|ty| self.reader().any_type(ty).ok()).collect();
        Some(types.iter().map(|ty| self.import(ty, &[])).collect())
    }
}
