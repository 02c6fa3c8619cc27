//! The literals, ranges and patterns of lists, which `OverloadedLists` lets stand for other collections.

use super::Infer;
use super::finish::Patch;
use super::store::{Node, Ty};
use crate::lang::{DataId, Expr, VarId};
use crate::library::Namespace;
use crate::syntax::{Problem, Span};
use crate::typing::scope::{Entity, Scope};

#[derive(Clone, Copy)]
pub(super) enum Conversion {
    FromList,
    ToList,
}

/// A conversion that waits until the collection's type is known.
pub(super) struct WantedList {
    pub collection: Ty,
    list: Ty,
    conversion: Conversion,
    slot: VarId,
    span: Span,
    given: Option<usize>,
}

impl Infer<'_> {
    /// The type of the elements of a list that is written where a `collection` is expected, and the function
    /// between the two if they may differ.
    pub(super) fn written_list(
        &mut self,
        span: Span,
        collection: Ty,
        conversion: Conversion,
    ) -> (Ty, Option<Expr>) {
        if self.store.as_list(collection).is_some() || !self.has_extension("OverloadedLists") {
            return (self.expect_list(span, collection), None);
        }
        let (element, slot) = (self.meta(), self.state.fresh_var());
        let list = self.store.data(DataId::LIST, &[element]);
        self.patches.insert(slot, Patch::Code(Expr::Fail));
        self.wanted_lists.push(WantedList { collection, list, conversion, slot, span, given: self.given });
        (element, Some(Expr::Var(slot)))
    }

    /// Whether any conversion could be chosen. The others are kept from being generalised.
    pub(super) fn resolve_lists(&mut self) -> bool {
        let mut has_resolved = false;
        for wanted in std::mem::take(&mut self.wanted_lists) {
            if matches!(self.store.head(wanted.collection), Node::Meta { .. }) {
                [wanted.collection, wanted.list].into_iter().for_each(|ty| self.store.lower(ty, self.level));
                self.wanted_lists.push(wanted);
                continue;
            }
            let outer = std::mem::replace(&mut self.given, wanted.given);
            let code = self.conversion(&wanted);
            self.patches.insert(wanted.slot, Patch::Code(code));
            (self.given, has_resolved) = (outer, true);
        }
        has_resolved
    }

    fn conversion(&mut self, wanted: &WantedList) -> Expr {
        let WantedList { collection, list, conversion, span, .. } = *wanted;
        let name = match self.store.head(collection) {
            Node::Con(data) if self.state[data].scope == Scope::Library => &*self.state[data].name,
            _ => "",
        };
        let (module, names) = match name {
            _ if self.store.as_list(collection).is_some() => ("Prelude", ["id", "id"]),
            "Map" => ("Data.Map", ["fromList", "toList"]),
            "Set" => ("Data.Set", ["fromList", "toList"]),
            "NonEmpty" => ("Data.List.NonEmpty", ["fromList", "toList"]),
            "Text" => ("Data.Text", ["pack", "unpack"]),
            _ => ("", ["", ""]),
        };
        let (name, ty) = match conversion {
            Conversion::FromList => (names[0], self.store.function(list, collection)),
            Conversion::ToList => (names[1], self.store.function(collection, list)),
        };
        if let Some(Entity::Value(global)) = self.state.embedded_export(module, Namespace::Value, name) {
            return self.global(global, span, ty);
        }
        let fault = self.defer_problem(&Problem::unsupported(span, "OverloadedLists at this type"));
        self.unreadable(fault, list)
    }

    /// Makes a list of the first collection that nothing decides. GHC would reject that, but for at its prompt,
    /// which takes no pragma of the module, and beside a hole, whose filling can still decide it.
    pub(super) fn default_list(&mut self) -> bool {
        let Some(&WantedList { collection, list, span, .. }) = self.wanted_lists.first() else {
            return false;
        };
        let near_holes = self.unknowns_near_holes();
        if !self.is_interactive()
            && !self.store.metas(collection, 0).iter().any(|it| near_holes.contains_key(it))
        {
            let problem = Problem::unsupported(span, "a list whose type OverloadedLists leaves open");
            self.reject(self.state.problem(self.scope, &problem));
        }
        self.unify(span, collection, list);
        if !self.resolve_lists() {
            self.wanted_lists.remove(0);
        }
        true
    }
}
