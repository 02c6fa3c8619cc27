//! Local definitions, which are written with `let` or `where`.

use super::code::{Annotation, Code, Pat, Row, Var};

/// A function has a variable for its head. Any other head has one row, with no patterns.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Definition {
    pub head: Pat,
    pub signature: Option<Annotation>,
    pub rows: Vec<Row>,
}

impl Definition {
    pub fn of(head: Pat, value: Code) -> Definition {
        let row = match (&head, value) {
            (Pat::Var(_), Code::Lambda(pats, body)) => Row { pats, body: *body },
            (_, body) => Row { pats: Vec::new(), body },
        };
        Definition { head, signature: None, rows: vec![row] }
    }

    pub fn arity(&self) -> usize {
        self.rows.first().map_or(0, |row| row.pats.len())
    }

    pub fn bodies(&self) -> impl Iterator<Item = &Code> {
        self.rows.iter().map(|row| &row.body)
    }

    pub fn bodies_mut(&mut self) -> impl Iterator<Item = &mut Code> {
        self.rows.iter_mut().map(|row| &mut row.body)
    }

    pub fn patterns(&self) -> impl Iterator<Item = &Pat> {
        [&self.head].into_iter().chain(self.rows.iter().flat_map(|row| &row.pats))
    }

    pub fn mentions(&self, var: &Var) -> bool {
        self.bodies().any(|body| body.mentions(var))
    }
}

impl Code {
    /// These come before any that it has already, in one block.
    pub fn with_definitions(self, mut definitions: Vec<Definition>) -> Code {
        match self {
            _ if definitions.is_empty() => self,
            Code::Let(mut more, body) => {
                definitions.append(&mut more);
                Code::Let(definitions, body)
            }
            _ => Code::Let(definitions, Box::new(self)),
        }
    }

    pub fn into_definitions(self) -> (Vec<Definition>, Code) {
        match self {
            Code::Let(definitions, body) => (definitions, *body),
            _ => (Vec::new(), self),
        }
    }

    pub fn under_definitions(&self) -> &Code {
        if let Code::Let(_, body) = self { body } else { self }
    }
}

/// Makes a definition of every `case` that only names a value or the parts of a tuple.
pub(super) fn from_cases(code: &mut Code) {
    code.children_mut().into_iter().for_each(from_cases);
    if let Code::Case(value, rows) = code
        && let [Row { pats, body }] = &rows[..]
        && let [pat] = &pats[..]
        && !pat.can_fail()
        && *body != Code::hole()
        && !matches!(pat, Pat::Con(symbol, _) if symbol.tuple_width().is_none())
    {
        *code = body.clone().with_definitions(vec![Definition::of(pat.clone(), (**value).clone())]);
    } else if let Code::Let(definitions, body) = code {
        *code = (**body).clone().with_definitions(std::mem::take(definitions));
    }
}

/// The definitions that the body needs, be it by way of each other.
pub(super) fn needed(definitions: &[Definition], body: &Code) -> Vec<Definition> {
    let mut is_needed = vec![false; definitions.len()];
    let mut users = vec![body];
    while let Some(user) = users.pop() {
        for (definition, is_needed) in definitions.iter().zip(&mut is_needed) {
            if !*is_needed && definition.head.vars().iter().any(|var| user.mentions(var)) {
                *is_needed = true;
                users.extend(definition.bodies());
            }
        }
    }
    definitions.iter().zip(is_needed).filter(|pair| pair.1).map(|pair| pair.0.clone()).collect()
}
