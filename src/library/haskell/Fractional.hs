-- Division, rounding and ratios.

infixr 8 ^^
infixl 7 /, %, :%

data Ratio a = !a :% !a deriving (Eq)
type Rational = Ratio Integer

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate :: Integral b => a -> b
  round :: Integral b => a -> b
  ceiling :: Integral b => a -> b
  floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (n, r) -> case compare (2 * abs r) 1 of
      LT -> n
      EQ | even n -> n
      _ -> if r < 0 then n - 1 else n + 1
  ceiling x = case properFraction x of
    (n, r) -> if r > 0 then n + 1 else n
  floor x = case properFraction x of
    (n, r) -> if r < 0 then n - 1 else n

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

(%) :: Integral a => a -> a -> Ratio a
n % d = lowestTerms (n * signum d) (abs d)

lowestTerms :: Integral a => a -> a -> Ratio a
lowestTerms n d
  | d == 0 = error "Ratio has zero denominator"
  | otherwise = let common = gcd n d in quot n common :% quot d common

numerator :: Ratio a -> a
numerator (n :% _) = n

denominator :: Ratio a -> a
denominator (_ :% d) = d

instance Integral a => Ord (Ratio a) where
  (a :% b) <= (c :% d) = a * d <= c * b
  (a :% b) < (c :% d) = a * d < c * b

instance Show a => Show (Ratio a) where
  showsPrec p (n :% d) = showParen (p > 7) (showsPrec 8 n . showString " % " . showsPrec 8 d)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = lowestTerms (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = lowestTerms (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = lowestTerms (a * c) (b * d)
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (n :% d) = d % n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = (fromIntegral (quot n d), rem n d :% d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n
  fromEnum x = fromInteger (truncate x)
  enumFrom x = stepsFrom x 1 0
  enumFromThen x y = stepsFrom x (y - x) 0
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo

-- Each element is computed from the start, so that rounding errors do not add up.
stepsFrom :: Num a => a -> a -> a -> [a]
stepsFrom start step count = let x = start + count * step in primSeq x (x : stepsFrom start step (count + 1))

fractionalFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionalFromTo from to = takeWhile (\x -> x <= to + 1 / 2) (stepsFrom from 1 0)

fractionalFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionalFromThenTo from next to =
  let limit = to + (next - from) / 2
   in takeWhile (\x -> if next >= from then x <= limit else x >= limit) (stepsFrom from (next - from) 0)
