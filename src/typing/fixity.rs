//! Fixities between the surface tree and the core language.

use crate::{lang, syntax};

impl From<syntax::Fixity> for lang::Fixity {
    fn from(fixity: syntax::Fixity) -> Self {
        let associativity = match fixity.associativity {
            syntax::Associativity::Left => lang::Associativity::Left,
            syntax::Associativity::Right => lang::Associativity::Right,
            syntax::Associativity::None => lang::Associativity::None,
        };
        Self { precedence: fixity.precedence, associativity }
    }
}

impl From<lang::Fixity> for syntax::Fixity {
    fn from(fixity: lang::Fixity) -> Self {
        let associativity = match fixity.associativity {
            lang::Associativity::Left => syntax::Associativity::Left,
            lang::Associativity::Right => syntax::Associativity::Right,
            lang::Associativity::None => syntax::Associativity::None,
        };
        Self { precedence: fixity.precedence, associativity }
    }
}
