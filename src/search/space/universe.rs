//! The types that the parts of a filling may have: those of the signature, and some near them.

use super::component::{Component, each_var};
use crate::lang::{DataId, Form, Ty, Type, TypeTable};
use crate::search::limits::{DEEPEST_TYPE, MOST_TYPES};
use crate::search::problem::Reach;

/// Each type has a distance from the signature: how many type constructors it takes to get there.
#[derive(Default)]
pub(super) struct Universe {
    pub types: Vec<(Ty, u32)>,
}

impl Universe {
    pub fn around(signature: &[Ty], components: &[Component], types: &mut TypeTable<'_>) -> Universe {
        let mut universe = Universe::default();
        signature.iter().for_each(|&ty| universe.add_parts(ty, 0, types));
        let own: Vec<Ty> = universe.types.iter().map(|known| known.0).collect();
        universe.add(types.data(DataId::BOOL, &[]), 0);
        for component in
            components.iter().filter(|it| !it.standing.in_library || it.standing.reach == Reach::Listed)
        {
            universe.add_reached(component, types);
        }
        universe.add_common(&own, &given_by(components), types);
        universe
    }

    pub fn distance(&self, ty: Ty) -> Option<u32> {
        self.types.iter().find(|(other, _)| *other == ty).map(|&(_, distance)| distance)
    }

    fn add(&mut self, ty: Ty, distance: u32) {
        if self.types.len() < MOST_TYPES && self.distance(ty).is_none() {
            self.types.push((ty, distance));
        }
    }

    /// Adds a type with all that its values can hold. Such types get half of the room.
    fn add_parts(&mut self, ty: Ty, distance: u32, types: &mut TypeTable<'_>) {
        if types.is_function(ty) {
            let (parameters, result) = types.uncurry(ty);
            return parameters.into_iter().chain([result]).for_each(|it| self.add_parts(it, distance, types));
        }
        if self.distance(ty).is_some() || self.types.len() >= MOST_TYPES / 2 || types.depth(ty) > DEEPEST_TYPE
        {
            return;
        }
        self.add(ty, distance);
        let layout = types.layout(ty);
        let mut parts: Vec<Ty> = types.arguments(ty).to_vec();
        if matches!(layout.form, Form::Plain | Form::Ratio) {
            parts.extend(layout.constructors.iter().flatten());
        }
        parts.into_iter().for_each(|part| self.add_parts(part, distance, types));
    }

    /// Adds the types that a function leads to, if it is listed or nearly all that it needs is at hand.
    fn add_reached(&mut self, component: &Component, types: &mut TypeTable<'_>) {
        let closed = |ty: &&Type| {
            let mut open = false;
            each_var(ty, &mut |var| open |= component.open_vars().contains(&var));
            !open
        };
        let parameters: Vec<Ty> =
            component.parameters.iter().filter(closed).map(|ty| types.intern(ty)).collect();
        let at_hand = parameters.iter().filter(|&&ty| self.distance(ty).is_some()).count();
        let is_listed = component.standing.reach == Reach::Listed;
        if is_listed || at_hand > 0 && at_hand + 1 >= parameters.len() {
            let result = Some(&component.result).filter(closed).map(|ty| types.intern(ty));
            parameters
                .into_iter()
                .chain(result)
                .for_each(|ty| self.add_parts(ty, u32::from(!is_listed), types));
        }
    }

    /// Adds the types that everyday code passes through on its way, of those that some function gives.
    fn add_common(&mut self, own: &[Ty], given: &[DataId], types: &mut TypeTable<'_>) {
        let [int, char, bool] = [DataId::INT, DataId::CHAR, DataId::BOOL].map(|data| types.data(data, &[]));
        let string = types.list(char);
        if given.contains(&DataId::INT) {
            self.add(int, 0);
        }
        let mut elements: Vec<Ty> = Vec::new();
        for &ty in own {
            let layout = types.layout(ty);
            let contents = layout.constructors.first().and_then(|fields| fields.first()).copied();
            let list = if layout.form == Form::Plain { Some(ty) } else { contents };
            if let Some((list, element)) = list.and_then(|list| Some((list, types.element(list)?))) {
                [list, element].into_iter().for_each(|part| self.add(part, 1));
                elements.push(if layout.form == Form::Text { ty } else { element });
            }
        }
        elements.extend(own.contains(&string).then_some(string));
        elements.dedup();
        let mut wrap = |data: DataId, parts: &[Ty]| {
            let distances: Option<Vec<u32>> = parts.iter().map(|&part| self.distance(part)).collect();
            let ty = types.data(data, parts);
            if let Some(distances) = distances.filter(|_| data == DataId::LIST || given.contains(&data)) {
                self.add(ty, distances.into_iter().max().unwrap_or(0) + 1);
            }
            ty
        };
        let near = || own.iter().copied().chain([int]);
        for ty in near() {
            wrap(DataId::LIST, &[ty]);
        }
        if given.contains(&DataId::BOOL) {
            wrap(DataId::LIST, &[bool]);
        }
        wrap(DataId::CHAR, &[]);
        wrap(DataId::LIST, &[char]);
        wrap(DataId::ORDERING, &[]);
        for ty in near().filter(|&ty| ty != bool) {
            wrap(DataId::MAYBE, &[ty]);
        }
        // The first two kinds of element, as in a list of lists.
        for &element in elements.iter().take(2) {
            let list = wrap(DataId::LIST, &[element]);
            wrap(DataId::tuple(2), &[list, list]);
            for other in [element, int].into_iter().chain(elements.iter().take(2).copied()) {
                for parts in [[element, other], [other, element]] {
                    let pair = wrap(DataId::tuple(2), &parts);
                    wrap(DataId::LIST, &[pair]);
                }
            }
        }
        for &data in given.iter().filter(|data| data.0 >= DataId::FIRST_DECLARED) {
            for &element in elements.iter().take(2) {
                let parts: &[Ty] = match types.declaration(data).form {
                    Form::Set => &[element],
                    Form::Map => &[element, int],
                    _ => break,
                };
                self.add(types.data(data, parts), 1);
            }
        }
    }
}

/// The type constructors of what the functions give.
fn given_by(components: &[Component]) -> Vec<DataId> {
    fn add(ty: &Type, given: &mut Vec<DataId>) {
        match ty {
            Type::Con(data) if !given.contains(data) => given.push(*data),
            Type::App(pair) => [&pair.0, &pair.1].into_iter().for_each(|part| add(part, given)),
            _ => {}
        }
    }
    let mut given = Vec::new();
    components.iter().for_each(|component| add(&component.result, &mut given));
    given
}
