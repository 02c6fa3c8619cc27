-- Equality and order.

infix 4 ==, /=, <, <=, >, >=

class Eq a where
  (==) :: a -> a -> Bool
  (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<) :: a -> a -> Bool
  (<=) :: a -> a -> Bool
  (>) :: a -> a -> Bool
  (>=) :: a -> a -> Bool
  max :: a -> a -> a
  min :: a -> a -> a
  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = case compare x y of
    LT -> True
    _ -> False
  x <= y = case compare x y of
    GT -> False
    _ -> True
  x > y = case compare x y of
    GT -> True
    _ -> False
  x >= y = case compare x y of
    LT -> False
    _ -> True
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

-- These work on Int, Integer, Double and Char alone.
primEqual :: a -> a -> Bool
primNotEqual :: a -> a -> Bool
primLess :: a -> a -> Bool
primLessOrEqual :: a -> a -> Bool
primGreater :: a -> a -> Bool
primGreaterOrEqual :: a -> a -> Bool

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing f x y = compare (f x) (f y)

clamp :: Ord a => (a, a) -> a -> a
clamp (least, most) x = min most (max x least)

thenCompare :: Ordering -> Ordering -> Ordering
thenCompare LT _ = LT
thenCompare EQ next = next
thenCompare GT _ = GT

instance Eq Bool where
  False == y = not y
  True == y = y
  False /= y = y
  True /= y = not y

instance Ord Bool where
  compare False y = if y then LT else EQ
  compare True y = if y then EQ else GT

instance Eq a => Eq [a] where
  [] == [] = True
  (x : xs) == (y : ys) = if x == y then xs == ys else False
  _ == _ = False

instance Ord a => Ord [a] where
  compare [] [] = EQ
  compare [] (_ : _) = LT
  compare (_ : _) [] = GT
  compare (x : xs) (y : ys) = case compare x y of
    LT -> LT
    EQ -> compare xs ys
    GT -> GT

newtype Down a = Down {getDown :: a} deriving (Eq)

instance Show a => Show (Down a) where
  showsPrec p (Down x) = showParen (p > 10) (showString "Down " . showsPrec 11 x)

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Functor Down where
  fmap f (Down x) = Down (f x)

instance Num a => Num (Down a) where
  (Down x) + (Down y) = Down (x + y)
  (Down x) - (Down y) = Down (x - y)
  (Down x) * (Down y) = Down (x * y)
  negate (Down x) = Down (negate x)
  abs (Down x) = Down (abs x)
  signum (Down x) = Down (signum x)
  fromInteger n = Down (fromInteger n)

instance Eq Int where
  (==) = primEqual
  (/=) = primNotEqual

instance Ord Int where
  compare x y = if primLess x y then LT else if primEqual x y then EQ else GT
  (<) = primLess
  (<=) = primLessOrEqual
  (>) = primGreater
  (>=) = primGreaterOrEqual
  max x y = if primLessOrEqual x y then y else x
  min x y = if primLessOrEqual x y then x else y

instance Eq Integer where
  (==) = primEqual
  (/=) = primNotEqual

instance Ord Integer where
  compare x y = if primLess x y then LT else if primEqual x y then EQ else GT
  (<) = primLess
  (<=) = primLessOrEqual
  (>) = primGreater
  (>=) = primGreaterOrEqual
  max x y = if primLessOrEqual x y then y else x
  min x y = if primLessOrEqual x y then x else y

instance Eq Double where
  (==) = primEqual
  (/=) = primNotEqual

instance Ord Double where
  compare x y = if primLess x y then LT else if primEqual x y then EQ else GT
  (<) = primLess
  (<=) = primLessOrEqual
  (>) = primGreater
  (>=) = primGreaterOrEqual
  max x y = if primLessOrEqual x y then y else x
  min x y = if primLessOrEqual x y then x else y

instance Eq Char where
  (==) = primEqual
  (/=) = primNotEqual

instance Ord Char where
  compare x y = if primLess x y then LT else if primEqual x y then EQ else GT
  (<) = primLess
  (<=) = primLessOrEqual
  (>) = primGreater
  (>=) = primGreaterOrEqual
  max x y = if primLessOrEqual x y then y else x
  min x y = if primLessOrEqual x y then x else y
