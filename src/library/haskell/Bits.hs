-- Numbers as strings of bits, in two's complement.

infixl 8 `shift`, `shiftL`, `shiftR`, `unsafeShiftL`, `unsafeShiftR`, .<<., .>>., !<<., !>>.
infixl 7 .&.
infixl 6 `xor`, .^.
infixl 5 .|.

class Eq a => Bits a where
  (.&.) :: a -> a -> a
  (.|.) :: a -> a -> a
  xor :: a -> a -> a
  complement :: a -> a
  shift :: a -> Int -> a
  shiftL :: a -> Int -> a
  shiftR :: a -> Int -> a
  unsafeShiftL :: a -> Int -> a
  unsafeShiftR :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit :: a -> Int -> a
  clearBit :: a -> Int -> a
  complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  popCount :: a -> Int
  shift x n = if n < 0 then shiftR x (negate n) else shiftL x n
  shiftL x n = shift x n
  shiftR x n = shift x (negate n)
  unsafeShiftL x n = shiftL x n
  unsafeShiftR x n = shiftR x n
  zeroBits = clearBit (bit 0) 0
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = xor x (bit n)

class Bits a => FiniteBits a where
  finiteBitSize :: a -> Int
  countLeadingZeros :: a -> Int
  countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

oneBits :: FiniteBits a => a
oneBits = complement zeroBits

(.^.) :: Bits a => a -> a -> a
x .^. y = xor x y

(.<<.) :: Bits a => a -> Int -> a
x .<<. n = shiftL x n

(.>>.) :: Bits a => a -> Int -> a
x .>>. n = shiftR x n

(!<<.) :: Bits a => a -> Int -> a
x !<<. n = unsafeShiftL x n

(!>>.) :: Bits a => a -> Int -> a
x !>>. n = unsafeShiftR x n

instance FiniteBits Int where
  finiteBitSize _ = 64

-- These work on Int and Integer alone.
primBitAnd :: a -> a -> a
primBitOr :: a -> a -> a
primBitXor :: a -> a -> a
primShiftRight :: a -> Int -> a
primShiftLeft :: Integer -> Int -> Integer
primCountOnes :: Integer -> Int

instance Bits Int where
  (.&.) = primBitAnd
  (.|.) = primBitOr
  xor = primBitXor
  complement x = negate x - 1
  shiftL x n = fromInteger (primShiftLeft (toInteger x) (min 64 n))
  shiftR = primShiftRight
  zeroBits = 0
  bit n = shiftL 1 n
  testBit x n = x .&. bit n /= 0
  popCount x = primCountOnes (mod (toInteger x) 18446744073709551616)

instance Bits Integer where
  (.&.) = primBitAnd
  (.|.) = primBitOr
  xor = primBitXor
  complement x = negate x - 1
  shiftL = primShiftLeft
  shiftR = primShiftRight
  zeroBits = 0
  bit n = primShiftLeft 1 n
  testBit x n = if n < 0 then x < 0 else odd (primShiftRight x n)
  popCount x = if x < 0 then negate (primCountOnes x) else primCountOnes x

newtype And a = And {getAnd :: a} deriving (Eq, Show, Bounded)
newtype Ior a = Ior {getIor :: a} deriving (Eq, Show, Bounded)
newtype Xor a = Xor {getXor :: a} deriving (Eq, Show, Bounded)
newtype Iff a = Iff {getIff :: a} deriving (Eq, Show, Bounded)

instance Bits a => Semigroup (And a) where
  (And x) <> (And y) = And (x .&. y)

instance FiniteBits a => Monoid (And a) where
  mempty = And oneBits

instance Bits a => Semigroup (Ior a) where
  (Ior x) <> (Ior y) = Ior (x .|. y)

instance Bits a => Monoid (Ior a) where
  mempty = Ior zeroBits

instance Bits a => Semigroup (Xor a) where
  (Xor x) <> (Xor y) = Xor (xor x y)

instance Bits a => Monoid (Xor a) where
  mempty = Xor zeroBits

instance FiniteBits a => Semigroup (Iff a) where
  (Iff x) <> (Iff y) = Iff (complement (xor x y))

instance FiniteBits a => Monoid (Iff a) where
  mempty = Iff oneBits
