//! The tree that the idiom passes rewrite and the printer prints.

use std::sync::Arc;

use super::definitions::Definition;
use super::guards;
use super::imports::Wanted;
use crate::lang::{Con, DataId, Fixity, Name, RecipeId, Scalar, Type, VarId};
use crate::typing::Named;

/// Lists, tuples, infix operators and left sections are all `App` here; the printer tells them apart.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Code {
    Var(Var),
    Symbol(Arc<Symbol>),
    Literal(Literal),
    Typed(Box<Code>, Annotation),
    App(Box<Code>, Vec<Code>),
    /// An operator and its right operand.
    Section(Box<[Code; 2]>),
    Negation(Box<Code>),
    Lambda(Vec<Pat>, Box<Code>),
    /// Around the whole body of a clause, it is a `where` block if there can be one.
    Let(Vec<Definition>, Box<Code>),
    If(Box<[Code; 3]>),
    /// Each row has one pattern.
    Case(Box<Code>, Vec<Row>),
    /// The bounds, of which the last is the upper one if the range `ends`.
    Range {
        bounds: Vec<Code>,
        ends: bool,
    },
    Comprehension(Box<Code>, Vec<Qualifier>),
    /// The last statement, and those before it.
    Do(Box<Code>, Vec<Qualifier>),
    /// A constructor or a value to update, with selectors and their values.
    Record(Box<Code>, Vec<(Arc<Symbol>, Code)>),
    /// Text that needs no parentheses anywhere.
    Atom(String),
    /// The last `else` of a chain of tests that are guards, where `True` stands for `otherwise`.
    NextRow,
}

/// A type as text, and the names in it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Annotation {
    pub text: String,
    pub symbols: Vec<Symbol>,
}

#[derive(Clone, Debug)]
pub(super) struct Var {
    pub id: VarId,
    /// Empty for a binder of the filling, until it is named.
    pub name: Name,
    /// What a recipe calls it, or else empty.
    pub wish: Name,
    pub ty: Option<Type>,
    pub accumulates: bool,
}

impl Var {
    pub fn unnamed(id: VarId, ty: Option<Type>) -> Var {
        Var { id, name: "".into(), wish: "".into(), ty, accumulates: false }
    }
}

impl PartialEq for Var {
    fn eq(&self, other: &Var) -> bool {
        self.id == other.id
    }
}

/// A function or constructor as the file writes it.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Symbol {
    /// `None` for a name that is only shown.
    pub named: Option<Named>,
    pub qualifier: Option<Name>,
    pub name: Name,
    pub fixity: Fixity,
    /// It stands between its first two arguments.
    pub is_infix: bool,
    /// Set for a recipe, which has to be written out.
    pub recipe: Option<RecipeId>,
    /// It is what `base` usually means by this name.
    pub is_base: bool,
    pub ty: Option<Type>,
    /// How many constructors its type has, if it is one and that is known.
    pub siblings: Option<usize>,
    pub access: Access,
    /// It is a field that is written `record.field`.
    pub is_dotted: bool,
    /// What is wrong with it on some GHC, where the file does not use it yet.
    pub caveat: Option<Caveat>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Caveat {
    Warns,
    Missing,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Access {
    InScope,
    Import(Wanted),
    OutOfScope,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Literal {
    Scalar(Scalar),
    String(Vec<u32>),
    /// A string literal at a type that is no list.
    Text(Vec<u32>),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Pat {
    Wild,
    Var(Var),
    /// Every variable that was split stays as one of these, until naming drops those that are unused.
    As(Var, Box<Pat>),
    Con(Arc<Symbol>, Vec<Pat>),
    Literal(Literal),
}

/// A clause, or an alternative of a `case`.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Row {
    pub pats: Vec<Pat>,
    pub body: Code,
}

/// A part of a comprehension, or a statement.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Qualifier {
    Draw(Pat, Code),
    Let(Vec<Definition>),
    /// A condition, or an action.
    Plain(Code),
}

pub(super) fn is_operator(name: &str) -> bool {
    name.starts_with(|c: char| !c.is_alphanumeric() && !matches!(c, '_' | '(' | '['))
}

impl Symbol {
    pub fn con(&self) -> Option<Con> {
        match self.named {
            Some(Named::Con(con)) => Some(con),
            _ => None,
        }
    }

    pub fn tuple_width(&self) -> Option<usize> {
        self.con()?.data.tuple_width()
    }

    /// With its qualifier, but with no parentheses or backticks.
    pub fn text(&self) -> String {
        match &self.qualifier {
            Some(qualifier) => format!("{qualifier}.{}", self.name),
            None => self.name.to_string(),
        }
    }
}

impl Code {
    pub fn hole() -> Code {
        Code::Atom("_".into())
    }

    pub fn app(self, mut arguments: Vec<Code>) -> Code {
        match self {
            _ if arguments.is_empty() => self,
            Code::App(head, mut first) => {
                first.append(&mut arguments);
                Code::App(head, first)
            }
            _ => Code::App(Box::new(self), arguments),
        }
    }

    pub fn lambda(mut pats: Vec<Pat>, body: Code) -> Code {
        match body {
            _ if pats.is_empty() => body,
            Code::Lambda(mut more, body) => {
                pats.append(&mut more);
                Code::Lambda(pats, body)
            }
            _ => Code::Lambda(pats, Box::new(body)),
        }
    }

    pub fn conditional(condition: Code, yes: Code, no: Code) -> Code {
        Code::If(Box::new([condition, yes, no]))
    }

    pub fn spine(&self) -> (&Code, &[Code]) {
        match self {
            Code::App(head, arguments) => (head, arguments),
            _ => (self, &[]),
        }
    }

    /// The function or constructor at the head, and its arguments.
    pub fn call(&self) -> Option<(&Arc<Symbol>, &[Code])> {
        match self.spine() {
            (Code::Symbol(symbol), arguments) => Some((symbol, arguments)),
            _ => None,
        }
    }

    /// The arguments, if this calls what `base` calls `name`.
    pub fn call_of(&self, name: &str) -> Option<&[Code]> {
        self.call().filter(|(symbol, _)| symbol.is_base && &*symbol.name == name).map(|call| call.1)
    }

    pub fn is_nil(&self) -> bool {
        self.call_of("[]").is_some()
            || matches!(self, Code::Literal(Literal::String(text)) if text.is_empty())
    }

    /// The elements, if the whole list is written out.
    pub fn elements(&self) -> Option<Vec<&Code>> {
        let mut elements = Vec::new();
        let mut rest = self;
        while let Some([head, tail]) = rest.call_of(":") {
            elements.push(head);
            rest = tail;
        }
        rest.is_nil().then_some(elements)
    }

    pub fn components(&self) -> Option<&[Code]> {
        self.call().filter(|(symbol, parts)| symbol.tuple_width() == Some(parts.len())).map(|call| call.1)
    }

    pub fn truth(&self) -> Option<bool> {
        self.call()?.0.con().filter(|con| con.data == DataId::BOOL).map(|con| con == Con::TRUE)
    }

    pub fn is_var(&self, var: &Var) -> bool {
        matches!(self, Code::Var(this) if this == var)
    }

    /// One token, which costs nothing to repeat.
    pub fn is_word(&self) -> bool {
        matches!(self, Code::Var(_) | Code::Symbol(_) | Code::Literal(_))
    }

    pub fn words(&self) -> usize {
        self.count(&Code::is_word)
    }

    /// The type constructor of its type, where its head alone tells.
    pub fn data(&self) -> Option<DataId> {
        let (head, arguments) = self.spine();
        let ty = match head {
            Code::Var(var) => var.ty.as_ref()?,
            Code::Symbol(symbol) => symbol.ty.as_ref()?,
            Code::Literal(Literal::String(_)) | Code::Range { .. } | Code::Comprehension(..) => {
                return Some(DataId::LIST);
            }
            Code::Typed(inner, _) => return inner.data(),
            _ => return None,
        };
        let result = arguments.iter().try_fold(ty, |ty, _| Some(ty.as_function()?.1))?;
        // As in `max a b`, the result may have the type of an argument.
        let mut alike =
            ty.uncurry().0.into_iter().zip(arguments).filter(|(parameter, _)| *parameter == result);
        result.as_data().map(|data| data.0).or_else(|| alike.find_map(|(_, argument)| argument.data()))
    }

    pub fn is_whole_number(&self) -> bool {
        matches!(self.data(), Some(DataId::INT | DataId::INTEGER))
    }

    pub fn is_list(&self) -> bool {
        self.data() == Some(DataId::LIST)
    }

    pub fn children(&self) -> Vec<&Code> {
        match self {
            Code::Var(_) | Code::Symbol(_) | Code::Literal(_) | Code::Atom(_) | Code::NextRow => Vec::new(),
            Code::Typed(inner, _) | Code::Negation(inner) | Code::Lambda(_, inner) => vec![inner],
            Code::App(head, rest) => [&**head].into_iter().chain(rest).collect(),
            Code::Section(parts) => parts.iter().collect(),
            Code::If(parts) => parts.iter().collect(),
            Code::Range { bounds, .. } => bounds.iter().collect(),
            Code::Let(definitions, body) => {
                definitions.iter().flat_map(Definition::bodies).chain([&**body]).collect()
            }
            Code::Case(head, rows) => [&**head].into_iter().chain(rows.iter().map(|r| &r.body)).collect(),
            Code::Comprehension(last, rest) | Code::Do(last, rest) => {
                rest.iter().flat_map(Qualifier::codes).chain([&**last]).collect()
            }
            Code::Record(head, fields) => [&**head].into_iter().chain(fields.iter().map(|f| &f.1)).collect(),
        }
    }

    pub fn children_mut(&mut self) -> Vec<&mut Code> {
        match self {
            Code::Var(_) | Code::Symbol(_) | Code::Literal(_) | Code::Atom(_) | Code::NextRow => Vec::new(),
            Code::Typed(inner, _) | Code::Negation(inner) | Code::Lambda(_, inner) => vec![inner],
            Code::App(head, rest) => [&mut **head].into_iter().chain(rest).collect(),
            Code::Section(parts) => parts.iter_mut().collect(),
            Code::If(parts) => parts.iter_mut().collect(),
            Code::Range { bounds, .. } => bounds.iter_mut().collect(),
            Code::Let(definitions, body) => {
                definitions.iter_mut().flat_map(Definition::bodies_mut).chain([&mut **body]).collect()
            }
            Code::Case(head, rows) => {
                [&mut **head].into_iter().chain(rows.iter_mut().map(|row| &mut row.body)).collect()
            }
            Code::Comprehension(last, rest) | Code::Do(last, rest) => {
                rest.iter_mut().flat_map(Qualifier::codes_mut).chain([&mut **last]).collect()
            }
            Code::Record(head, fields) => {
                [&mut **head].into_iter().chain(fields.iter_mut().map(|field| &mut field.1)).collect()
            }
        }
    }

    /// Its own, and not those of its children.
    pub fn definitions(&self) -> Vec<&Definition> {
        match self {
            Code::Let(definitions, _) => definitions.iter().collect(),
            Code::Comprehension(_, rest) | Code::Do(_, rest) => {
                rest.iter().flat_map(Qualifier::definitions).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Its own, and not those of its children.
    pub fn patterns(&self) -> Vec<&Pat> {
        let mut pats = match self {
            Code::Lambda(pats, _) => pats.iter().collect(),
            Code::Case(_, rows) => rows.iter().flat_map(|row| &row.pats).collect(),
            Code::Comprehension(_, rest) | Code::Do(_, rest) => {
                rest.iter().filter_map(Qualifier::pat).collect()
            }
            _ => Vec::new(),
        };
        pats.extend(self.definitions().into_iter().flat_map(Definition::patterns));
        pats
    }

    /// Whether any of its parts, itself included, passes the test.
    pub fn has(&self, test: &impl Fn(&Code) -> bool) -> bool {
        test(self) || self.children().iter().any(|child| child.has(test))
    }

    /// How many of its parts, itself included, pass the test.
    pub fn count(&self, test: &impl Fn(&Code) -> bool) -> usize {
        usize::from(test(self)) + self.children().iter().map(|child| child.count(test)).sum::<usize>()
    }

    pub fn uses(&self, var: &Var) -> usize {
        self.count(&|code| code.is_var(var))
    }

    pub fn mentions(&self, var: &Var) -> bool {
        self.has(&|code| code.is_var(var))
    }

    /// Replaces each outermost part for which `change` has an answer. Nothing is captured, since every
    /// binder has an id of its own.
    pub fn replace(&mut self, change: &impl Fn(&Code) -> Option<Code>) {
        if let Some(changed) = change(self) {
            *self = changed;
            return;
        }
        self.children_mut().into_iter().for_each(|child| child.replace(change));
        if let Code::App(head, arguments) = self
            && matches!(**head, Code::App(..))
        {
            *self = (**head).clone().app(std::mem::take(arguments));
        }
    }

    pub fn with(&self, var: &Var, value: &Code) -> Code {
        let mut code = self.clone();
        code.replace(&|part| part.is_var(var).then(|| value.clone()));
        code
    }

    /// Every function and constructor that it names, in patterns too.
    pub fn symbols<'a>(&'a self, found: &mut Vec<&'a Symbol>) {
        match self {
            Code::Symbol(symbol) => found.push(symbol),
            Code::Typed(_, annotation) => found.extend(&annotation.symbols),
            Code::Record(_, fields) => found.extend(fields.iter().map(|field| &*field.0)),
            _ => {}
        }
        self.patterns().into_iter().for_each(|pat| pat.symbols(found));
        found.extend(self.definitions().into_iter().flat_map(|it| &it.signature).flat_map(|it| &it.symbols));
        self.children().into_iter().for_each(|child| child.symbols(found));
    }
}

impl Pat {
    pub fn as_var(&self) -> Option<&Var> {
        match self {
            Pat::Var(var) => Some(var),
            _ => None,
        }
    }

    /// Without the names that it gives to the whole.
    pub fn bare(&self) -> &Pat {
        match self {
            Pat::As(_, inner) => inner.bare(),
            _ => self,
        }
    }

    /// Itself and all patterns within it, left to right.
    pub fn parts(&self) -> Vec<&Pat> {
        let inner = match self {
            Pat::As(_, inner) => inner.parts(),
            Pat::Con(_, fields) => fields.iter().flat_map(Pat::parts).collect(),
            _ => Vec::new(),
        };
        [self].into_iter().chain(inner).collect()
    }

    pub fn vars(&self) -> Vec<&Var> {
        let vars = self.parts().into_iter().filter_map(|part| match part {
            Pat::Var(var) | Pat::As(var, _) => Some(var),
            _ => None,
        });
        vars.collect()
    }

    pub fn can_fail(&self) -> bool {
        self.parts().iter().any(|part| match part {
            Pat::Con(symbol, _) => symbol.siblings != Some(1),
            part => matches!(part, Pat::Literal(_)),
        })
    }

    /// With `new` in place of the part that binds `var`.
    pub fn with(&self, var: &Var, new: &Pat) -> Pat {
        match self {
            Pat::Var(this) | Pat::As(this, _) if this == var => new.clone(),
            Pat::As(this, inner) => Pat::As(this.clone(), Box::new(inner.with(var, new))),
            Pat::Con(symbol, fields) => {
                Pat::Con(symbol.clone(), fields.iter().map(|field| field.with(var, new)).collect())
            }
            _ => self.clone(),
        }
    }

    /// The value that it matches, if it names all of its parts.
    pub fn value(&self) -> Option<Code> {
        match self {
            Pat::Wild => None,
            Pat::Var(var) | Pat::As(var, _) => Some(Code::Var(var.clone())),
            Pat::Literal(literal) => Some(Code::Literal(literal.clone())),
            Pat::Con(symbol, fields) => {
                Some(Code::Symbol(symbol.clone()).app(fields.iter().map(Pat::value).collect::<Option<_>>()?))
            }
        }
    }

    pub fn symbols<'a>(&'a self, found: &mut Vec<&'a Symbol>) {
        found.extend(self.parts().into_iter().filter_map(|part| match part {
            Pat::Con(symbol, _) => Some(&**symbol),
            _ => None,
        }));
    }
}

impl Row {
    pub fn one(pat: Pat, body: Code) -> Row {
        Row { pats: vec![pat], body }
    }

    pub fn falls_through(&self) -> bool {
        guards::falls_through(&self.body)
    }
}

impl Qualifier {
    fn pat(&self) -> Option<&Pat> {
        if let Qualifier::Draw(pat, _) = self { Some(pat) } else { None }
    }

    fn definitions(&self) -> &[Definition] {
        if let Qualifier::Let(definitions) = self { definitions } else { &[] }
    }

    pub fn codes(&self) -> Vec<&Code> {
        match self {
            Qualifier::Draw(_, code) | Qualifier::Plain(code) => vec![code],
            Qualifier::Let(definitions) => definitions.iter().flat_map(Definition::bodies).collect(),
        }
    }

    pub fn codes_mut(&mut self) -> Vec<&mut Code> {
        match self {
            Qualifier::Draw(_, code) | Qualifier::Plain(code) => vec![code],
            Qualifier::Let(definitions) => definitions.iter_mut().flat_map(Definition::bodies_mut).collect(),
        }
    }
}
