//! Values as source text that the file accepts, for questions and tables.

use std::sync::Arc;

use super::code::{Access, Code, Literal, Symbol};
use super::print::{Printer, Slot};
use super::scope::Scope;
use super::{Target, records};
use crate::lang::{Associativity, Con, DataId, Definitions, Fixity, Form, Scalar, Type, Value};

/// Elements past this many are left out, as are parts nested deeper.
const LARGEST: usize = 1000;

/// Where the text of a value will stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Position {
    Alone,
    /// Beside `==`.
    Compared,
    Argument,
}

impl Target<'_> {
    /// A value as source text for this file. What is unknown, a hole or a function is `_`.
    pub fn value(&self, value: &Value, ty: &Type, position: Position) -> String {
        let scope = Scope::new(*self, None);
        let mut code = code_of(value, Some(ty), &scope, 0);
        records::name_fields(&mut code, 1, &scope);
        let slot = match position {
            Position::Alone => Slot::Free,
            Position::Compared => Slot::after(Fixity { precedence: 4, associativity: Associativity::None }),
            Position::Argument => Slot::Argument,
        };
        Printer::FLAT.line(&code, slot)
    }
}

fn code_of(value: &Value, ty: Option<&Type>, scope: &Scope, depth: usize) -> Code {
    let arguments = ty.and_then(Type::as_data).map(|data| data.1).unwrap_or_default();
    match value {
        _ if depth > LARGEST => Code::hole(),
        Value::Function | Value::Hole(_) | Value::Unknown => Code::hole(),
        Value::Scalar(scalar) => Code::Literal(Literal::Scalar(scalar.clone())),
        Value::Error(message) => {
            let message = Literal::String(message.chars().map(u32::from).collect());
            in_scope("error", &["Prelude"], scope).app(vec![Code::Literal(message)])
        }
        Value::List(elements, rest) => {
            let element = arguments.first().copied();
            let character = |value: &Value| match value {
                Value::Scalar(Scalar::Char(character)) => Some(*character),
                _ => None,
            };
            let is_string = !elements.is_empty() || element == Some(&Type::Con(DataId::CHAR));
            if let Some(text) =
                elements.iter().map(character).collect::<Option<_>>().filter(|_| is_string && rest.is_none())
            {
                return Code::Literal(Literal::String(text));
            }
            let end = match rest {
                _ if elements.len() > LARGEST => Code::hole(),
                Some(rest) => code_of(rest, ty, scope, depth + 1),
                None => Code::Symbol(scope.con(Con::NIL)),
            };
            let cons = Code::Symbol(scope.con(Con::CONS));
            let elements =
                elements.iter().take(LARGEST).map(|value| code_of(value, element, scope, depth + 1));
            elements.rfold(end, |tail, head| cons.clone().app(vec![head, tail]))
        }
        Value::Con(con, values) => {
            let data = scope.target.program.data(con.data);
            let bound: Vec<_> = data.parameters.iter().copied().zip(arguments.into_iter().cloned()).collect();
            let fields =
                data.constructors.get(con.tag as usize).map(|found| &found.fields[..]).unwrap_or_default();
            let part = |(index, value): (usize, &Value)| {
                let ty = fields.get(index).map(|field| field.ty.substitute(&bound));
                code_of(value, ty.as_ref(), scope, depth + 1)
            };
            let parts: Vec<Code> = values.iter().enumerate().map(part).collect();
            match (data.form, &parts[..]) {
                (Form::Plain, _) if data.in_library && &*data.name == "Word" => match &values[..] {
                    [Value::Scalar(Scalar::Integer(bits))] => Code::Literal(Literal::Scalar(
                        Scalar::Integer(bits & num_bigint::BigInt::from(u64::MAX)),
                    )),
                    _ => Code::hole(),
                },
                (Form::Plain | Form::Modified(_), _) => Code::Symbol(scope.con(*con)).app(parts),
                (Form::Ratio, [above, _]) if values[1] == Value::Scalar(Scalar::Integer(1.into())) => {
                    above.clone()
                }
                (Form::Ratio, _) => spelled("%", &["Data.Ratio"], scope)
                    .unwrap_or_else(|| in_scope("/", &["Prelude"], scope))
                    .app(parts),
                (Form::Action, _) => Code::hole(),
                (Form::Map, _) => {
                    in_scope("fromList", &["Data.Map", "Data.Map.Strict", "Data.Map.Lazy"], scope).app(parts)
                }
                (Form::Set, _) => in_scope("fromList", &["Data.Set"], scope).app(parts),
                (Form::Text, [text @ Code::Literal(_)]) if scope.target.program.has_overloaded_strings() => {
                    text.clone()
                }
                (Form::Text, _) => in_scope("pack", &["Data.Text"], scope).app(parts),
            }
        }
    }
}

/// The function as the file spells it, or its bare name, as `show` has it, if the file cannot.
fn in_scope(name: &str, homes: &[&str], scope: &Scope) -> Code {
    spelled(name, homes, scope).unwrap_or_else(|| Code::Symbol(Arc::new(Symbol::bare(name.into()))))
}

fn spelled(name: &str, homes: &[&str], scope: &Scope) -> Option<Code> {
    let globals = homes.iter().filter_map(|home| scope.target.program.library_value(home, name));
    globals
        .map(|global| scope.global(global))
        .find(|symbol| symbol.access == Access::InScope)
        .map(Code::Symbol)
}
