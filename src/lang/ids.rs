//! Handles to the things that a program declares, and the ones that every program has.

use std::sync::Arc;

/// An identifier or operator, with no qualifier and no parentheses.
pub(crate) type Name = Arc<str>;

macro_rules! handles {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub(crate) struct $name(pub u32);
    )*};
}

handles! {
    /// A top-level value: a function, a record selector, a class method or an instance's code for one.
    GlobalId,
    /// A type constructor. Synonyms are expanded and have none.
    DataId,
    ClassId,
    InstanceId,
    /// A local value or dictionary. An inner binder of the same id shadows an outer one.
    VarId,
    /// A quantified or rigid type variable.
    TypeVar,
    HoleId,
    /// A place in the book of recipes.
    RecipeId,
    /// Something that could not be read or typed. Whoever made the id knows the place and the cause.
    FaultId,
}

impl VarId {
    /// Ids from here up are left to the binders of fillings.
    pub const FIRST_SYNTHESIZED: u32 = 1 << 30;
}

impl DataId {
    pub const ARROW: Self = Self(0);
    pub const LIST: Self = Self(1);
    pub const BOOL: Self = Self(2);
    pub const INT: Self = Self(3);
    pub const INTEGER: Self = Self(4);
    pub const DOUBLE: Self = Self(5);
    pub const CHAR: Self = Self(6);
    pub const ORDERING: Self = Self(7);
    pub const MAYBE: Self = Self(8);
    pub const EITHER: Self = Self(9);
    pub const UNIT: Self = Self(10);
    pub const WIDEST_TUPLE: usize = 62;
    /// The first id that is not built in.
    pub const FIRST_DECLARED: u32 = Self::UNIT.0 + Self::WIDEST_TUPLE as u32 + 1;

    /// The tuple type of this width. Width 0 is `()`.
    pub const fn tuple(width: usize) -> Self {
        Self(Self::UNIT.0 + width as u32)
    }

    /// The types whose values are literals.
    pub fn is_scalar(self) -> bool {
        [Self::INT, Self::INTEGER, Self::DOUBLE, Self::CHAR].contains(&self)
    }

    pub fn tuple_width(self) -> Option<usize> {
        (Self::UNIT.0..Self::FIRST_DECLARED).contains(&self.0).then(|| (self.0 - Self::UNIT.0) as usize)
    }
}

/// A data constructor: its type, and its position in the declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Con {
    pub data: DataId,
    pub tag: u16,
}

impl Con {
    /// The evaluator packs a constructor into 28 bits, so a program stays below these counts.
    pub const MOST_TYPES: u32 = 1 << 16;
    pub const MOST_TAGS: u16 = 1 << 12;

    pub const NIL: Self = Self { data: DataId::LIST, tag: 0 };
    pub const CONS: Self = Self { data: DataId::LIST, tag: 1 };
    pub const FALSE: Self = Self { data: DataId::BOOL, tag: 0 };
    pub const TRUE: Self = Self { data: DataId::BOOL, tag: 1 };
    pub const NOTHING: Self = Self { data: DataId::MAYBE, tag: 0 };
    pub const JUST: Self = Self { data: DataId::MAYBE, tag: 1 };

    pub const fn tuple(width: usize) -> Self {
        Self { data: DataId::tuple(width), tag: 0 }
    }
}
