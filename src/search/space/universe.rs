//! The types that the parts of a filling may have: those of the signature, and some near them.

use super::component::{Component, each_var};
use crate::lang::{DataId, Form, Ty, Type, TypeTable};
use crate::search::weights::Cost;

const MOST_TYPES: usize = 72;
const MOST_OWN_TYPES: usize = 28;
const DEEPEST_TYPE: u32 = 5;
/// Pairs are made of at most this many kinds of element, and `Int`.
const MOST_ELEMENTS: usize = 2;

/// Each type has a distance from the signature, which a term of that type adds to its cost.
#[derive(Default)]
pub(super) struct Universe {
    pub types: Vec<(Ty, Cost)>,
}

impl Universe {
    pub fn distance(&self, ty: Ty) -> Option<Cost> {
        self.types.iter().find(|(other, _)| *other == ty).map(|&(_, distance)| distance)
    }

    fn add(&mut self, ty: Ty, distance: Cost) {
        if self.types.len() < MOST_TYPES && self.distance(ty).is_none() {
            self.types.push((ty, distance));
        }
    }

    fn within(&self, most: Cost) -> Vec<Ty> {
        self.types.iter().filter(|&&(_, distance)| distance <= most).map(|&(ty, _)| ty).collect()
    }

    /// Adds a type with all that its values can hold.
    fn add_parts(&mut self, ty: Ty, distance: Cost, types: &mut TypeTable<'_>) {
        if types.is_function(ty) {
            let (parameters, result) = types.uncurry(ty);
            return parameters
                .into_iter()
                .chain([result])
                .for_each(|part| self.add_parts(part, distance, types));
        }
        if self.distance(ty).is_some() || self.types.len() >= MOST_OWN_TYPES || types.depth(ty) > DEEPEST_TYPE
        {
            return;
        }
        self.add(ty, distance);
        let layout = types.layout(ty);
        let mut parts: Vec<Ty> = types.arguments(ty).to_vec();
        if layout.form == Form::Plain {
            parts.extend(layout.constructors.iter().flatten());
        }
        parts.into_iter().for_each(|part| self.add_parts(part, distance, types));
    }

    pub fn around(
        signature: &[Ty],
        components: &[Component],
        hinted: bool,
        types: &mut TypeTable<'_>,
    ) -> Universe {
        let mut universe = Universe::default();
        signature.iter().for_each(|&ty| universe.add_parts(ty, 0, types));
        let own = universe.within(0);
        universe.add(types.data(DataId::BOOL, &[]), 0);
        for _ in 0..2 {
            for component in components.iter().filter(|component| hinted || !component.in_library) {
                universe.add_reached(component, hinted, types);
            }
        }
        if !hinted {
            universe.add_common(&own, components, types);
        }
        for ty in own {
            universe.add(types.list(ty), 2);
        }
        universe
    }

    /// Adds the types that a function of the project, or a hinted one, leads to.
    fn add_reached(&mut self, component: &Component, hinted: bool, types: &mut TypeTable<'_>) {
        let closed = |ty: &&Type| {
            let mut open = false;
            each_var(ty, &mut |var| open |= component.open_vars().contains(&var));
            !open
        };
        let parameters: Vec<Ty> =
            component.parameters.iter().filter(closed).map(|ty| types.intern(ty)).collect();
        let at_hand = parameters.iter().filter(|&&ty| self.distance(ty).is_some()).count();
        if hinted || at_hand > 0 && at_hand + 1 >= parameters.len() {
            let result = Some(&component.result).filter(closed).map(|ty| types.intern(ty));
            parameters
                .into_iter()
                .chain(result)
                .for_each(|ty| self.add_parts(ty, Cost::from(!hinted), types));
        }
        if let Some((container, [_])) =
            component.result.as_data().as_ref().map(|(data, arguments)| (*data, &arguments[..]))
        {
            for ty in self
                .within(0)
                .into_iter()
                .filter(|&ty| hinted && !types.is(ty, container))
                .collect::<Vec<_>>()
            {
                self.add(types.data(container, &[ty]), 2);
            }
        }
    }

    /// Adds the types that everyday code passes through on its way.
    fn add_common(&mut self, own: &[Ty], components: &[Component], types: &mut TypeTable<'_>) {
        let (int, char) = (types.data(DataId::INT, &[]), types.data(DataId::CHAR, &[]));
        let string = types.list(char);
        let mut elements: Vec<Ty> = Vec::new();
        let mut has_text = false;
        self.add(int, 0);
        for &ty in own {
            let layout = types.layout(ty);
            let contents = layout.constructors.first().and_then(|fields| fields.first()).copied();
            let list = if layout.form == Form::Plain { Some(ty) } else { contents };
            has_text |= layout.form == Form::Text;
            if let Some((list, element)) = list.and_then(|list| Some((list, types.element(list)?))) {
                self.add(list, 1);
                self.add(element, 1);
                elements.push(if layout.form == Form::Text { ty } else { element });
            }
        }
        if own.contains(&string) {
            elements.push(string);
        }
        for &ty in own.iter().chain([&int]) {
            let distance = 1 + Cost::from(types.depth(ty) > 1);
            self.add(types.list(ty), distance);
        }
        let bool = types.data(DataId::BOOL, &[]);
        self.add(types.list(bool), 1);
        self.add(string, if has_text { 1 } else { 2 });
        self.add(char, 1);
        self.add(types.data(DataId::ORDERING, &[]), 1);
        for &ty in own.iter().chain([&int]) {
            if !types.is(ty, DataId::MAYBE) && !types.is(ty, DataId::BOOL) {
                self.add(types.data(DataId::MAYBE, &[ty]), 1 + Cost::from(types.depth(ty) > 0));
            }
        }
        elements.dedup();
        elements.truncate(MOST_ELEMENTS);
        for &element in &elements {
            let list = types.list(element);
            self.add(types.data(DataId::tuple(2), &[list, list]), 2);
            self.add_containers(element, int, components, types);
            for other in [element, int].into_iter().chain(elements.iter().copied()) {
                for pair in [[element, other], [other, element]] {
                    let pair = types.data(DataId::tuple(2), &pair);
                    self.add(pair, 1);
                    self.add(types.list(pair), 2);
                }
            }
        }
    }

    /// Sets of the element, and maps from it to a count, if the module imports them.
    fn add_containers(&mut self, element: Ty, int: Ty, components: &[Component], types: &mut TypeTable<'_>) {
        for component in components.iter().filter(|component| component.offer.name == "fromList") {
            match (component.offer.module, component.result.as_data()) {
                ("Data.Set", Some((set, _))) => self.add(types.data(set, &[element]), 0),
                ("Data.Map" | "Data.Map.Strict", Some((map, _))) => {
                    self.add(types.data(map, &[element, int]), 1)
                }
                _ => {}
            }
        }
    }
}
