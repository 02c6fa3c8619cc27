//! Finds the dictionary for a class at a type, from the hole's constraints and the program's instances.

use super::Space;
use crate::lang::{Bindings, ClassId, Dict, Ty, VarId};
use crate::search::limits::MOST_CHOICES;

/// The grammar, the class and the type.
pub(super) type Wanted = (usize, ClassId, Ty);

impl Space<'_> {
    /// A variable in the answer is the level of one of the hole's dictionaries.
    pub(super) fn evidence(&mut self, wanted: Wanted) -> Option<Dict> {
        self.evidence_within(wanted, MOST_CHOICES as u32)
    }

    fn evidence_within(&mut self, wanted: Wanted, depth: u32) -> Option<Dict> {
        if let Some(known) = self.evidence.get(&wanted) {
            return known.clone();
        }
        let found = self.given(wanted, depth).or_else(|| self.by_instance(wanted, depth.checked_sub(1)?));
        self.evidence.insert(wanted, found.clone());
        found
    }

    fn given(&self, (grammar, class, ty): Wanted, depth: u32) -> Option<Dict> {
        let mut givens = self.grammars[grammar].givens.iter().enumerate().filter(|(_, given)| given.1 == ty);
        givens.find_map(|(level, given)| {
            self.by_superclass(Dict::Var(VarId(level as u32)), given.0, class, depth)
        })
    }

    fn by_superclass(&self, dict: Dict, has: ClassId, wanted: ClassId, depth: u32) -> Option<Dict> {
        if has == wanted {
            return Some(dict);
        }
        let class = self.machine.definitions.class(has);
        class.superclasses.iter().enumerate().find_map(|(index, &superclass)| {
            self.by_superclass(
                Dict::Super(Box::new(dict.clone()), index),
                superclass,
                wanted,
                depth.checked_sub(1)?,
            )
        })
    }

    fn by_instance(&mut self, (grammar, class, ty): Wanted, depth: u32) -> Option<Dict> {
        let definitions = self.machine.definitions;
        let id = match definitions.instances(class, self.types.data_id(ty)?)[..] {
            [] => return None,
            [only] => only,
            _ => definitions.choose_instance(class, &self.types.to_type(ty))?,
        };
        let instance = definitions.instance(id);
        let mut bound: Bindings = instance.vars.iter().map(|&var| (var, None)).collect();
        self.types.fit(&instance.head, ty, &mut bound).then_some(())?;
        let context = instance.context.iter().map(|predicate| {
            let ty = self.types.instantiate(&predicate.ty, &bound);
            self.evidence_within((grammar, predicate.class, ty), depth)
        });
        Some(Dict::Instance(id, context.collect::<Option<_>>()?))
    }
}
