//! Tests that need the program itself. What Haskell means is tested through the binary.

use std::sync::Arc;

use super::scope::Entity;
use super::scope::heads::read_head;
use super::state::State;
use super::{FileId, Loader, Located};
use crate::lang::{ClassId, DataId, Dict, GlobalId, InstanceId};
use crate::library::{self, InstanceSource, Namespace, ValueSource, book};
use crate::syntax;

struct NoModules;

impl Loader for NoModules {
    fn load(&self, _: FileId, module: &str) -> Located<(FileId, Arc<syntax::Module>)> {
        Located::Outside(module.into())
    }
}

fn empty_program() -> State {
    State::new(FileId(0), Arc::default(), Arc::new(NoModules), &[])
}

fn exported_globals(state: &mut State) -> Vec<GlobalId> {
    let exports = library::module_names().filter_map(library::module).flat_map(|module| &module.exports);
    let entities = exports.filter_map(|export| state.embedded(export.namespace, export.internal?));
    entities
        .filter_map(|entity| if let Entity::Value(global) = entity { Some(global) } else { None })
        .collect()
}

fn library_instance(state: &mut State, class: &str, head: &str) -> Option<(ClassId, InstanceId)> {
    let class = state.embedded_class(class)?;
    let data = match state.embedded(Namespace::Type, head) {
        Some(Entity::Data(data)) => data,
        _ => DataId(state.datas.iter().position(|data| *data.name == *head)? as u32),
    };
    Some((class, *state.instances_for(class, Some(data)).first()?))
}

#[test]
fn the_whole_library_elaborates_without_a_fault() {
    let mut state = empty_program();
    let mut complaints = Vec::new();
    assert!(exported_globals(&mut state).len() > 500);
    for (class, head) in library::index().instances() {
        let (id, instance) =
            library_instance(&mut state, class, head).unwrap_or_else(|| panic!("{class} {head}"));
        if state.instance(instance).superclasses.iter().any(|dict| matches!(dict, Dict::Fault(_))) {
            complaints.push(format!("{class} {head}: a superclass has no instance"));
        }
        for index in 0..state[id].methods.len() {
            state.instance_method(instance, index);
        }
    }
    // Each body adds the globals that it mentions.
    let mut next = GlobalId(0);
    while (next.0 as usize) < state.globals.len() {
        state.body(next);
        let global = &state[next];
        complaints
            .extend(global.faults.iter().map(|&fault| format!("{}: {}", global.name, state[fault].message)));
        next.0 += 1;
    }
    assert!(complaints.is_empty(), "{}", complaints.join("\n"));
}

#[test]
fn library_signatures_leave_their_bodies_alone() {
    let mut state = empty_program();
    for global in exported_globals(&mut state) {
        assert!(state.signature(global).scheme.is_some(), "{}", state[global].name);
    }
    assert!(state.globals.iter().all(|global| global.body.is_none()));
}

#[test]
fn the_quick_reader_agrees_with_the_parser() {
    let without_spans = |kind: &syntax::DeclKind| {
        let text = format!("{kind:?}");
        text.split("Span {")
            .map(|part| part.split_once('}').map_or(part, |(_, rest)| rest))
            .collect::<String>()
    };
    let index = library::index();
    let mut chunks = Vec::new();
    for export in library::module_names().filter_map(library::module).flat_map(|module| &module.exports) {
        let Some(name) = export.internal else { continue };
        if let Some((_, ValueSource::Function { signature, .. } | ValueSource::Method { signature, .. })) =
            index.value(name)
        {
            chunks.push(signature);
        }
        chunks.extend(index.class(name).map(|(_, class)| class.head));
        chunks.extend(index.data(name).map(|(_, data)| data.declaration));
    }
    for (class, head) in index.instances() {
        if let Some(InstanceSource::Written { head, .. }) = index.instance(class, head) {
            chunks.push(head);
        }
    }
    for signature in book::recipes().map(|id| book::recipe(id).signature()) {
        assert!(read_head(signature).is_some(), "{signature}");
        chunks.push(signature);
    }
    let read: Vec<_> = chunks.iter().filter_map(|chunk| Some((chunk, read_head(chunk)?))).collect();
    assert!(read.len() * 10 > chunks.len() * 9, "only {} of {} are read", read.len(), chunks.len());
    for (chunk, kind) in read {
        assert_eq!(
            without_spans(&kind),
            without_spans(&syntax::parse_declarations(chunk)[0].kind),
            "{chunk}"
        );
    }
}
