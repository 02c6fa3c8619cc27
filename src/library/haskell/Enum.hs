-- Enumerations and ranges.

class Bounded a where
  minBound :: a
  maxBound :: a

class Enum a where
  succ :: a -> a
  pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen :: a -> a -> [a]
  enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x z = map toEnum (intRange (fromEnum x) (fromEnum z))
  enumFromThenTo x y z = map toEnum (enumFromThenTo (fromEnum x) (fromEnum y) (fromEnum z))

instance Bounded Int where
  minBound = primIntSubtract (primIntSubtract 0 9223372036854775807) 1
  maxBound = 9223372036854775807

instance Enum Int where
  succ x
    | primEqual x 9223372036854775807 = error "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
    | otherwise = primIntAdd x 1
  pred x
    | primEqual x minBound = error "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
    | otherwise = primIntSubtract x 1
  toEnum n = n
  fromEnum n = n
  enumFrom x = intRange x 9223372036854775807
  enumFromThen x y = enumFromThenTo x y (if primGreaterOrEqual y x then maxBound else minBound)
  enumFromTo = intRange
  enumFromThenTo x y z = map primIntFromInteger (enumFromThenTo (toInteger x) (toInteger y) (toInteger z))

-- It stops at the last element, since the one after that may wrap around.
intRange :: Int -> Int -> [Int]
intRange from to
  | primLess from to = from : intRange (primIntAdd from 1) to
  | primEqual from to = [from]
  | otherwise = []

instance Enum Integer where
  succ x = primIntegerAdd x 1
  pred x = primIntegerSubtract x 1
  toEnum = primIntToInteger
  fromEnum = primIntFromInteger
  enumFrom x = integersFrom x 1
  enumFromThen x y = integersFrom x (primIntegerSubtract y x)
  enumFromTo x z = integersUp x 1 z
  enumFromThenTo x y z
    | primGreaterOrEqual y x = integersUp x (primIntegerSubtract y x) z
    | otherwise = integersDown x (primIntegerSubtract y x) z

integersFrom :: Integer -> Integer -> [Integer]
integersFrom x step = primSeq x (x : integersFrom (primIntegerAdd x step) step)

integersUp :: Integer -> Integer -> Integer -> [Integer]
integersUp x step to = if primGreater x to then [] else x : integersUp (primIntegerAdd x step) step to

integersDown :: Integer -> Integer -> Integer -> [Integer]
integersDown x step to = if primLess x to then [] else x : integersDown (primIntegerAdd x step) step to

instance Bounded Char where
  minBound = '\0'
  maxBound = '\1114111'

instance Enum Char where
  succ c
    | primEqual c '\1114111' = error "Prelude.Enum.Char.succ: bad argument"
    | otherwise = primCharFromInt (primIntAdd (primCharToInt c) 1)
  pred c
    | primEqual c '\0' = error "Prelude.Enum.Char.pred: bad argument"
    | otherwise = primCharFromInt (primIntSubtract (primCharToInt c) 1)
  toEnum = primCharFromInt
  fromEnum = primCharToInt
  enumFrom c = enumFromTo c '\1114111'
  enumFromThen c d = enumFromThenTo c d (if primGreaterOrEqual d c then '\1114111' else '\0')
  enumFromTo c d = map primCharFromInt (intRange (primCharToInt c) (primCharToInt d))
