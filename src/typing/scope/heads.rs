//! Reads the signatures of the library and of recipes, and the library's synonyms and heads of classes and instances.
//!
//! A search asks for hundreds of these one-line chunks, and the real parser would spend more time on them than
//! most searches take. Anything out of the ordinary is left to it. Spans are empty, as the library has no places.

use crate::syntax::{Class, DeclKind, Ident, Instance, QName, Span, Synonym, Type, TypeKind};

pub(in crate::typing) fn read_head(text: &str) -> Option<DeclKind> {
    let (first, rest) = text.split_once(' ')?;
    match first {
        "class" | "instance" => {
            let (context, head) = match whole_type(rest)?.kind {
                TypeKind::Context(context, head) => (context, head.kind),
                head => (Vec::new(), head),
            };
            let (class, arguments) = applied(head)?;
            let decls = Vec::new();
            Some(if first == "class" {
                DeclKind::Class(Box::new(Class {
                    context,
                    name: ident(&class.name),
                    parameters: parameters(arguments)?,
                    decls,
                }))
            } else {
                DeclKind::Instance(Box::new(Instance { context, class, arguments, decls, derived: None }))
            })
        }
        "type" => {
            let (left, right) = rest.split_once(" = ")?;
            let (name, arguments) = applied(whole_type(left)?.kind)?;
            let synonym = Synonym {
                name: ident(&name.name),
                parameters: parameters(arguments)?,
                ty: whole_type(right)?,
            };
            Some(DeclKind::Synonym(Box::new(synonym)))
        }
        name => {
            let ty = whole_type(rest.strip_prefix(":: ")?)?;
            Some(DeclKind::Signature(vec![ident(name.trim_matches(['(', ')']))], ty))
        }
    }
}

fn ident(name: &str) -> Ident {
    Ident { name: name.into(), span: Span::default() }
}

fn node(kind: TypeKind) -> Type {
    Type { span: Span::default(), kind }
}

fn constructor(text: &str) -> TypeKind {
    let (qualifier, name) =
        text.rsplit_once('.').map_or((None, text), |(qualifier, name)| (Some(qualifier.into()), name));
    TypeKind::Con(QName { qualifier, name: name.into(), span: Span::default() })
}

fn applied(kind: TypeKind) -> Option<(QName, Vec<Type>)> {
    let (head, arguments) = match kind {
        TypeKind::App(head, arguments) => (head.kind, arguments),
        head => (head, Vec::new()),
    };
    if let TypeKind::Con(name) = head { Some((name, arguments)) } else { None }
}

fn parameters(types: Vec<Type>) -> Option<Vec<Ident>> {
    types.iter().map(|ty| if let TypeKind::Var(name) = &ty.kind { Some(ident(name)) } else { None }).collect()
}

fn whole_type(text: &str) -> Option<Type> {
    let mut line = Line(text);
    line.ty().filter(|_| line.0.trim().is_empty())
}

/// The text that is left.
struct Line<'a>(&'a str);

impl Line<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.0 = self.0.trim_start_matches(' ');
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn ty(&mut self) -> Option<Type> {
        let mut left = self.atom()?;
        let arguments: Vec<_> = std::iter::from_fn(|| self.atom()).collect();
        if !arguments.is_empty() {
            left = node(TypeKind::App(Box::new(left), arguments));
        }
        if self.eat("->") {
            Some(node(TypeKind::Function(Box::new(left), Box::new(self.ty()?))))
        } else if self.eat("=>") {
            let context = if let TypeKind::Tuple(parts) = left.kind { parts } else { vec![left] };
            Some(node(TypeKind::Context(context, Box::new(self.ty()?))))
        } else {
            Some(left)
        }
    }

    /// Takes nothing unless it takes a whole atom.
    fn atom(&mut self) -> Option<Type> {
        let mut rest = Line(self.0);
        let atom = rest.atom_kind()?;
        self.0 = rest.0;
        Some(node(atom))
    }

    fn atom_kind(&mut self) -> Option<TypeKind> {
        if let Some((_, name)) =
            [("[]", "[]"), ("(->)", "->"), ("(,)", "(,)")].iter().find(|(token, _)| self.eat(token))
        {
            return Some(constructor(name));
        }
        if self.eat("[") {
            return self.ty().filter(|_| self.eat("]")).map(|element| TypeKind::List(Box::new(element)));
        }
        if self.eat("(") {
            let mut parts: Vec<_> = self.ty().into_iter().collect();
            while !parts.is_empty() && self.eat(",") {
                parts.push(self.ty()?);
            }
            return self
                .eat(")")
                .then(|| if parts.len() == 1 { parts.remove(0).kind } else { TypeKind::Tuple(parts) });
        }
        let may_be_qualified = self.0.starts_with(char::is_uppercase);
        let is_part = |c: char| c.is_ascii_alphanumeric() || c == '\'' || c == '.' && may_be_qualified;
        let length = self.0.find(|c| !is_part(c)).unwrap_or(self.0.len());
        let name;
        (name, self.0) = self.0.split_at(length);
        Some(if name.chars().next()?.is_ascii_uppercase() {
            constructor(name)
        } else {
            TypeKind::Var(name.into())
        })
    }
}
