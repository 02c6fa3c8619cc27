//! The operations that the library cannot write in Haskell.

macro_rules! primitives {
    ($($(#[$doc:meta])* $name:ident / $arity:literal,)*) => {
        /// All but `Seq` and `Error` force their arguments to scalars.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Prim {
            $($(#[$doc])* $name,)*
        }

        impl Prim {
            pub fn arity(self) -> usize {
                match self {
                    $(Prim::$name => $arity,)*
                }
            }

            /// The primitive that the library spells `prim<Name>`.
            pub fn named(name: &str) -> Option<Prim> {
                match name.strip_prefix("prim")? {
                    $(stringify!($name) => Some(Prim::$name),)*
                    _ => None,
                }
            }
        }
    };
}

primitives! {
    Seq / 2,
    /// Raises an exception whose message is the `String` argument.
    Error / 1,
    /// Comparisons of two scalars of one type.
    Equal / 2,
    NotEqual / 2,
    Less / 2,
    LessOrEqual / 2,
    Greater / 2,
    GreaterOrEqual / 2,
    /// `Int` arithmetic wraps at 64 bits.
    IntAdd / 2,
    IntSubtract / 2,
    IntMultiply / 2,
    IntQuot / 2,
    IntRem / 2,
    IntDiv / 2,
    IntMod / 2,
    IntFromInteger / 1,
    /// The identity, since both types share a form.
    IntToInteger / 1,
    IntegerAdd / 2,
    IntegerSubtract / 2,
    IntegerMultiply / 2,
    IntegerQuot / 2,
    IntegerRem / 2,
    IntegerDiv / 2,
    IntegerMod / 2,
    /// The decimal digits as a `String`, with a sign if negative.
    IntegerShow / 1,
    DoubleFromInteger / 1,
    CharToInt / 1,
    CharFromInt / 1,
}
