//! A fast path for plain signatures. A search with no hints reads hundreds of the library's, and tree-sitter
//! is many times slower on them. Whatever this does not know is left to the grammar.

use super::token::{Lexeme, Tokens};
use super::{Decl, DeclKind, Type, TypeKind};

/// Reads `name :: type`, where the type has only names, applications, arrows, lists, tuples and a context.
pub(super) fn plain_signature(tokens: Tokens) -> Option<Decl> {
    let is_operator = tokens.text(0) == "(" && tokens.is(1, Lexeme::VarOp) && tokens.text(2) == ")";
    let (name, colons) = if is_operator { (1, 3) } else { (0, 1) };
    if !(is_operator || tokens.is(0, Lexeme::Var)) || !tokens.is(colons, Lexeme::DoubleColon) {
        return None;
    }
    let mut reader = Reader { tokens, at: colons + 1 };
    let ty = reader.ty().filter(|_| reader.at == tokens.len())?;
    Some(Decl { span: tokens.span(), kind: DeclKind::Signature(vec![tokens.ident(name)], ty) })
}

struct Reader<'a> {
    tokens: Tokens<'a>,
    at: usize,
}

impl Reader<'_> {
    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.tokens.bytes(self.at) == text.as_bytes();
        self.at += usize::from(is_next);
        is_next
    }

    fn since(&self, start: usize, kind: TypeKind) -> Option<Type> {
        Some(Type { span: self.tokens.slice(start..self.at).span(), kind })
    }

    fn ty(&mut self) -> Option<Type> {
        let start = self.at;
        let left = self.application()?;
        let kind = if self.eat("->") {
            TypeKind::Function(Box::new(left), Box::new(self.ty()?))
        } else if self.eat("=>") {
            let context = if let TypeKind::Tuple(constraints) = left.kind { constraints } else { vec![left] };
            TypeKind::Context(context, Box::new(self.ty()?))
        } else {
            return Some(left);
        };
        self.since(start, kind)
    }

    fn application(&mut self) -> Option<Type> {
        let start = self.at;
        let head = self.atom()?;
        let mut arguments = Vec::new();
        while matches!(self.tokens.lexeme(self.at), Some(Lexeme::Var | Lexeme::Con | Lexeme::Open)) {
            arguments.push(self.atom()?);
        }
        match head.kind {
            _ if arguments.is_empty() => Some(head),
            TypeKind::App(..) => None,
            _ => self.since(start, TypeKind::App(Box::new(head), arguments)),
        }
    }

    fn atom(&mut self) -> Option<Type> {
        let start = self.at;
        self.at += 1;
        let kind = match (self.tokens.lexeme(start)?, self.tokens.text(start)) {
            (Lexeme::Var, name) => TypeKind::Var(name.into()),
            (Lexeme::Con, _) => TypeKind::Con(self.tokens.qname(start)),
            (_, "[") => TypeKind::List(Box::new(self.ty().filter(|_| self.eat("]"))?)),
            (_, "(") => {
                let mut parts = Vec::new();
                while !self.eat(")") {
                    if !parts.is_empty() && !self.eat(",") {
                        return None;
                    }
                    parts.push(self.ty()?);
                }
                if parts.len() == 1 { parts.pop()?.kind } else { TypeKind::Tuple(parts) }
            }
            _ => return None,
        };
        self.since(start, kind)
    }
}
