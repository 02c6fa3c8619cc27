//! Prints types as Haskell.

use super::answers::Named;
use super::state::State;
use crate::lang::{DataId, Name, Predicate, Scheme, Type};

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Position {
    Free,
    LeftOfArrow,
    Argument,
}

impl State {
    pub(super) fn show_type(&mut self, ty: &Type) -> String {
        self.show_at(ty, Position::Free)
    }

    pub(super) fn show_predicate(&mut self, predicate: &Predicate) -> String {
        let class = self.qualified(Named::Class(predicate.class), self[predicate.class].name.clone());
        format!("{class} {}", self.show_at(&predicate.ty, Position::Argument))
    }

    pub(super) fn show_scheme(&mut self, scheme: &Scheme) -> String {
        let context: Vec<_> = scheme.context.iter().map(|predicate| self.show_predicate(predicate)).collect();
        let ty = self.show_type(&scheme.ty);
        match &context[..] {
            [] => ty,
            [only] => format!("{only} => {ty}"),
            _ => format!("({}) => {ty}", context.join(", ")),
        }
    }

    fn qualified(&mut self, named: Named, name: Name) -> String {
        match self.spelling(named, None).and_then(|spelling| spelling.qualifier) {
            Some(qualifier) => format!("{qualifier}.{name}"),
            None => name.to_string(),
        }
    }

    fn show_at(&mut self, ty: &Type, position: Position) -> String {
        let enclose = |text: String, from| if position >= from { format!("({text})") } else { text };
        let (head, arguments) = ty.spine();
        let name = match (head, &arguments[..]) {
            (Type::Con(DataId::ARROW), [from, to]) => {
                let text = format!("{} -> {}", self.show_at(from, Position::LeftOfArrow), self.show_type(to));
                return enclose(text, Position::LeftOfArrow);
            }
            (Type::Con(DataId::ARROW), _) => "(->)".to_owned(),
            (Type::Con(DataId::LIST), [Type::Con(DataId::CHAR)]) if self.has_type("String") => {
                return "String".to_owned();
            }
            (Type::Con(DataId::LIST), [element]) => return format!("[{}]", self.show_type(element)),
            (Type::Con(data), _) if data.tuple_width() == Some(arguments.len()) => {
                let parts: Vec<_> = arguments.iter().map(|part| self.show_type(part)).collect();
                return format!("({})", parts.join(", "));
            }
            (Type::Con(data), _) => self.qualified(Named::Type(*data), self[*data].name.clone()),
            (Type::Var(_, name), _) => name.to_string(),
            (Type::App(_), _) => String::new(),
        };
        if arguments.is_empty() {
            return name;
        }
        let arguments: Vec<_> =
            arguments.iter().map(|argument| self.show_at(argument, Position::Argument)).collect();
        enclose(format!("{name} {}", arguments.join(" ")), Position::Argument)
    }
}
