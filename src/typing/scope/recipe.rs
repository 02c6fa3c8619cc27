//! Recipes as globals, and what the names in one mean.

use super::{Entity, Scope};
use crate::lang::{GlobalId, RecipeId};
use crate::library::{Namespace, book};
use crate::syntax::QName;
use crate::typing::declared::Origin;
use crate::typing::state::State;

impl State {
    pub(in crate::typing) fn recipe(&mut self, id: RecipeId) -> GlobalId {
        if let Some(&global) = self.embedded.recipes.get(&id) {
            return global;
        }
        let recipe = book::recipe(id);
        let origin = Origin::Embedded { signature: recipe.signature(), clauses: recipe.clauses() };
        let global = self.add_global(recipe.name().into(), Scope::Recipe(id), origin);
        self.embedded.recipes.insert(id, global);
        global
    }

    /// A recipe sees itself and what its file imports from the library, whatever modules the project has.
    pub(super) fn in_recipe(&mut self, id: RecipeId, namespace: Namespace, name: &QName) -> Option<Entity> {
        let recipe = book::recipe(id);
        if namespace == Namespace::Value && name.qualifier.is_none() && *name.name == *recipe.name() {
            return Some(Entity::Value(self.recipe(id)));
        }
        let homes = recipe.homes(name.qualifier.as_deref(), &name.name);
        homes.into_iter().find_map(|home| self.embedded_export(home, namespace, &name.name))
    }
}
