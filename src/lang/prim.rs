//! The operations that the library cannot write in Haskell.

macro_rules! primitives {
    ($($(#[$doc:meta])* $name:ident / $arity:literal,)*) => {
        /// All but `Seq` and `Error` force their arguments to scalars.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub(crate) enum Prim {
            $($(#[$doc])* $name,)*
        }

        impl Prim {
            #[cfg(test)]
            pub const ALL: &[Prim] = &[$(Prim::$name,)*];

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
    /// Two's complement, on `Int` and `Integer` alike.
    BitAnd / 2,
    BitOr / 2,
    BitXor / 2,
    ShiftLeft / 2,
    ShiftRight / 2,
    /// The ones in the magnitude.
    CountOnes / 1,
    DoubleFromInteger / 1,
    /// The nearest `Double` to a numerator over a positive denominator.
    DoubleFromRatio / 2,
    DoubleAdd / 2,
    DoubleSubtract / 2,
    DoubleMultiply / 2,
    DoubleDivide / 2,
    DoublePower / 2,
    DoubleNegate / 1,
    DoubleAbs / 1,
    DoubleExp / 1,
    DoubleLog / 1,
    DoubleSqrt / 1,
    DoubleSin / 1,
    DoubleCos / 1,
    DoubleTan / 1,
    DoubleAsin / 1,
    DoubleAcos / 1,
    DoubleAtan / 1,
    DoubleSinh / 1,
    DoubleCosh / 1,
    DoubleTanh / 1,
    DoubleAsinh / 1,
    DoubleAcosh / 1,
    DoubleAtanh / 1,
    /// The four roundings give an `Integer`.
    DoubleTruncate / 1,
    DoubleRound / 1,
    DoubleFloor / 1,
    DoubleCeiling / 1,
    /// The two halves of `decodeFloat`.
    DoubleMantissa / 1,
    DoubleExponent / 1,
    DoubleEncode / 2,
    DoubleShow / 1,
    /// The shortest decimal digits of the magnitude, and how many of them stand before the point.
    DoubleDigits / 1,
    DoublePoint / 1,
    CharToInt / 1,
    CharFromInt / 1,
    /// The position of the Unicode category in `GeneralCategory`.
    CharCategory / 1,
    CharIsSpace / 1,
    CharIsUpper / 1,
    CharIsLower / 1,
    CharIsAlpha / 1,
    CharIsAlphaNum / 1,
    CharIsDigit / 1,
    CharToUpper / 1,
    CharToLower / 1,
    CharToTitle / 1,
    /// The full case mappings, which give a `String`.
    CharUpperText / 1,
    CharLowerText / 1,
    /// The character as a literal spells it, quotes aside.
    CharEscape / 1,
}
