-- Whole numbers, and the classes that they share with all numbers.

infixr 8 ^
infixl 7 *, `quot`, `rem`, `div`, `mod`
infixl 6 +, -

data Int
data Integer

class Num a where
  (+) :: a -> a -> a
  (-) :: a -> a -> a
  (*) :: a -> a -> a
  negate :: a -> a
  abs :: a -> a
  signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot :: a -> a -> a
  rem :: a -> a -> a
  div :: a -> a -> a
  mod :: a -> a -> a
  quotRem :: a -> a -> (a, a)
  divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot x y = fst (quotRem x y)
  rem x y = snd (quotRem x y)
  div x y = fst (divMod x y)
  mod x y = snd (divMod x y)
  divMod x y = case quotRem x y of
    (q, r) -> if signum r == negate (signum y) then (q - 1, r + y) else (q, r)

primIntAdd :: Int -> Int -> Int
primIntSubtract :: Int -> Int -> Int
primIntMultiply :: Int -> Int -> Int
primIntQuot :: Int -> Int -> Int
primIntRem :: Int -> Int -> Int
primIntDiv :: Int -> Int -> Int
primIntMod :: Int -> Int -> Int
primIntegerAdd :: Integer -> Integer -> Integer
primIntegerSubtract :: Integer -> Integer -> Integer
primIntegerMultiply :: Integer -> Integer -> Integer
primIntegerQuot :: Integer -> Integer -> Integer
primIntegerRem :: Integer -> Integer -> Integer
primIntegerDiv :: Integer -> Integer -> Integer
primIntegerMod :: Integer -> Integer -> Integer
primIntFromInteger :: Integer -> Int
primIntToInteger :: Int -> Integer

instance Num Int where
  (+) = primIntAdd
  (-) = primIntSubtract
  (*) = primIntMultiply
  negate x = primIntSubtract 0 x
  abs x = if primLess x 0 then primIntSubtract 0 x else x
  signum x = if primLess x 0 then primIntSubtract 0 1 else if primEqual x 0 then 0 else 1
  fromInteger = primIntFromInteger

instance Real Int where
  toRational x = primIntToInteger x :% 1

instance Integral Int where
  quot = primIntQuot
  rem = primIntRem
  div = primIntDiv
  mod = primIntMod
  quotRem x y = primSeq (primIntRem x y) (primIntQuot x y, primIntRem x y)
  divMod x y = primSeq (primIntMod x y) (primIntDiv x y, primIntMod x y)
  toInteger = primIntToInteger

instance Num Integer where
  (+) = primIntegerAdd
  (-) = primIntegerSubtract
  (*) = primIntegerMultiply
  negate x = primIntegerSubtract 0 x
  abs x = if primLess x 0 then primIntegerSubtract 0 x else x
  signum x = if primLess x 0 then primIntegerSubtract 0 1 else if primEqual x 0 then 0 else 1
  fromInteger n = n

instance Real Integer where
  toRational x = x :% 1

instance Integral Integer where
  quot = primIntegerQuot
  rem = primIntegerRem
  div = primIntegerDiv
  mod = primIntegerMod
  quotRem x y = primSeq (primIntegerRem x y) (primIntegerQuot x y, primIntegerRem x y)
  divMod x y = primSeq (primIntegerMod x y) (primIntegerDiv x y, primIntegerMod x y)
  toInteger n = n

subtract :: Num a => a -> a -> a
subtract x y = y - x

even :: Integral a => a -> Bool
even n = rem n 2 == 0

odd :: Integral a => a -> Bool
odd n = rem n 2 /= 0

gcd :: Integral a => a -> a -> a
gcd x y = euclid (abs x) (abs y)

euclid :: Integral a => a -> a -> a
euclid x y = if y == 0 then x else euclid y (rem x y)

lcm :: Integral a => a -> a -> a
lcm x y = if y == 0 then 0 else if x == 0 then 0 else abs (quot x (gcd x y) * y)

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)

(^) :: (Num a, Integral b) => a -> b -> a
x ^ e = case toInteger e of
  n | primGreater n 0 -> power (*) x n
    | primEqual n 0 -> 1
    | otherwise -> error "Negative exponent"

-- By squaring, for a positive exponent. The order of the products decides how a Double rounds.
power :: (a -> a -> a) -> a -> Integer -> a
power times x n
  | primEqual n 1 = x
  | primEqual (primIntegerRem n 2) 0 = power times (times x x) (primIntegerQuot n 2)
  | otherwise = powerOnto times (times x x) (primIntegerQuot n 2) x

powerOnto :: (a -> a -> a) -> a -> Integer -> a -> a
powerOnto times x n acc
  | primEqual n 1 = times x acc
  | primEqual (primIntegerRem n 2) 0 = powerOnto times (times x x) (primIntegerQuot n 2) acc
  | otherwise = powerOnto times (times x x) (primIntegerQuot n 2) (times x acc)
