-- Unsigned 64-bit numbers, each kept as the Int with the same bits.

data Word = Word !Int deriving (Eq)

wordValue :: Word -> Integer
wordValue (Word x) = if primLess x 0 then primIntToInteger x + 18446744073709551616 else primIntToInteger x

onValues :: (Integer -> Integer -> Integer) -> Word -> Word -> Word
onValues f x y = fromInteger (f (wordValue x) (wordValue y))

instance Ord Word where
  compare (Word x) (Word y) = compare (x + minBound) (y + minBound)

instance Show Word where
  showsPrec _ x rest = primIntegerShow (wordValue x) ++ rest

instance Bounded Word where
  minBound = Word 0
  maxBound = Word (negate 1)

instance Num Word where
  (+) (Word x) (Word y) = Word (x + y)
  (-) (Word x) (Word y) = Word (x - y)
  (*) (Word x) (Word y) = Word (x * y)
  abs x = x
  signum (Word x) = Word (if x == 0 then 0 else 1)
  fromInteger n = Word (primIntFromInteger n)

instance Real Word where
  toRational x = wordValue x :% 1

instance Enum Word where
  succ x = if x == maxBound then error "Enum.succ{Word}: tried to take `succ' of maxBound" else x + 1
  pred x = if x == 0 then error "Enum.pred{Word}: tried to take `pred' of minBound" else x - 1
  toEnum n = if n < 0 then error ("Enum.toEnum{Word}: tag (" ++ show n ++ ") is outside of bounds (0,18446744073709551615)") else Word n
  fromEnum x@(Word n) = if n < 0 then error ("Enum.fromEnum{Word}: value (" ++ show x ++ ") is outside of Int's bounds (-9223372036854775808,9223372036854775807)") else n
  enumFrom x = enumFromTo x maxBound
  enumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromTo x y = map fromInteger (enumFromTo (wordValue x) (wordValue y))
  enumFromThenTo x y z = map fromInteger (enumFromThenTo (wordValue x) (wordValue y) (wordValue z))

instance Integral Word where
  quot = onValues quot
  rem = onValues rem
  div = onValues quot
  mod = onValues rem
  quotRem x y = primSeq (rem x y) (quot x y, rem x y)
  divMod = quotRem
  toInteger = wordValue

instance Bits Word where
  (.&.) (Word x) (Word y) = Word (primBitAnd x y)
  (.|.) (Word x) (Word y) = Word (primBitOr x y)
  xor (Word x) (Word y) = Word (primBitXor x y)
  complement (Word x) = Word (complement x)
  shiftL (Word x) n = Word (shiftL x n)
  shiftR x n = fromInteger (primShiftRight (wordValue x) n)
  zeroBits = Word 0
  bit n = Word (bit n)
  testBit (Word x) n = testBit x n
  popCount (Word x) = popCount x

instance FiniteBits Word where
  finiteBitSize _ = 64
