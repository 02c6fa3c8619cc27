-- Semigroups, monoids, and the wrappers that choose one.

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  x <> y = sconcat (x :| [y])
  sconcat (x :| xs) = list'foldr1 (<>) (x : xs)
  stimes n x = if n <= 0 then error "stimes: positive multiplier expected" else power (<>) x (toInteger n)

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mempty = mconcat []
  mappend x y = x <> y
  mconcat xs = list'foldr mappend mempty xs

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x = case compare n 0 of
  LT -> error "stimesMonoid: negative multiplier"
  EQ -> mempty
  GT -> power mappend x (toInteger n)

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid n x = case compare n 0 of
  LT -> error "stimesIdempotentMonoid: negative multiplier"
  EQ -> mempty
  GT -> x

instance Semigroup Ordering where
  (<>) = thenCompare
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes n f = \x -> stimes n (f x)

instance Monoid b => Monoid (a -> b) where
  mempty = \_ -> mempty

newtype Sum a = Sum {getSum :: a} deriving (Eq, Ord, Show, Bounded)
newtype Product a = Product {getProduct :: a} deriving (Eq, Ord, Show, Bounded)
newtype Any = Any {getAny :: Bool} deriving (Eq, Ord, Show, Bounded)
newtype All = All {getAll :: Bool} deriving (Eq, Ord, Show, Bounded)
newtype First a = First {getFirst :: Maybe a} deriving (Eq, Ord, Show)
newtype Last a = Last {getLast :: Maybe a} deriving (Eq, Ord, Show)
newtype Dual a = Dual {getDual :: a} deriving (Eq, Ord, Show, Bounded)
newtype Endo a = Endo {appEndo :: a -> a}
newtype Min a = Min {getMin :: a} deriving (Eq, Ord, Show, Bounded)
newtype Max a = Max {getMax :: a} deriving (Eq, Ord, Show, Bounded)
newtype Semigroup'First a = Semigroup'First {semigroup'getFirst :: a} deriving (Eq, Ord)
newtype Semigroup'Last a = Semigroup'Last {semigroup'getLast :: a} deriving (Eq, Ord)

instance Num a => Semigroup (Sum a) where
  (Sum x) <> (Sum y) = Sum (x + y)
  stimes n (Sum x) = Sum (fromIntegral n * x)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

instance Num a => Semigroup (Product a) where
  (Product x) <> (Product y) = Product (x * y)
  stimes n (Product x) = Product (x ^ n)

instance Num a => Monoid (Product a) where
  mempty = Product 1

instance Semigroup Any where
  (Any x) <> (Any y) = Any (x || y)
  stimes = stimesIdempotentMonoid

instance Monoid Any where
  mempty = Any False

instance Semigroup All where
  (All x) <> (All y) = All (x && y)
  stimes = stimesIdempotentMonoid

instance Monoid All where
  mempty = All True

instance Semigroup (First a) where
  (First x) <> (First y) = First (x <|> y)
  stimes = stimesIdempotentMonoid

instance Monoid (First a) where
  mempty = First Nothing

instance Semigroup (Last a) where
  (Last x) <> (Last y) = Last (y <|> x)
  stimes = stimesIdempotentMonoid

instance Monoid (Last a) where
  mempty = Last Nothing

instance Semigroup a => Semigroup (Dual a) where
  (Dual x) <> (Dual y) = Dual (y <> x)
  stimes n (Dual x) = Dual (stimes n x)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

instance Semigroup (Endo a) where
  (Endo f) <> (Endo g) = Endo (f . g)
  stimes = stimesMonoid

instance Monoid (Endo a) where
  mempty = Endo id

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x = if n <= 0 then error "stimesIdempotent: positive multiplier expected" else x

instance Ord a => Semigroup (Min a) where
  (Min x) <> (Min y) = Min (min x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = Min maxBound

instance Ord a => Semigroup (Max a) where
  (Max x) <> (Max y) = Max (max x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = Max minBound

data Arg a b = Arg a b deriving (Show)
type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  (Arg x _) == (Arg y _) = x == y

-- Of two that are equal, both `min` and `max` give the first.
instance Ord a => Ord (Arg a b) where
  compare (Arg x _) (Arg y _) = compare x y
  min left@(Arg x _) right@(Arg y _) = if x <= y then left else right
  max left@(Arg x _) right@(Arg y _) = if x >= y then left else right

instance Functor (Arg a) where
  fmap f (Arg key x) = Arg key (f x)

instance Semigroup (Semigroup'First a) where
  x <> _ = x
  stimes = stimesIdempotent

instance Semigroup (Semigroup'Last a) where
  _ <> y = y
  stimes = stimesIdempotent

instance Show a => Show (Semigroup'First a) where
  showsPrec p (Semigroup'First x) = showParen (p > 10) (showString "First {getFirst = " . shows x . showChar '}')

instance Show a => Show (Semigroup'Last a) where
  showsPrec p (Semigroup'Last x) = showParen (p > 10) (showString "Last {getLast = " . shows x . showChar '}')

instance Functor First where
  fmap f (First x) = First (fmap f x)

instance Functor Last where
  fmap f (Last x) = Last (fmap f x)

instance Functor Sum where
  fmap f (Sum x) = Sum (f x)

instance Num a => Num (Sum a) where
  (Sum x) + (Sum y) = Sum (x + y)
  (Sum x) - (Sum y) = Sum (x - y)
  (Sum x) * (Sum y) = Sum (x * y)
  negate x = fmap negate x
  abs x = fmap abs x
  signum x = fmap signum x
  fromInteger n = Sum (fromInteger n)

instance Functor Product where
  fmap f (Product x) = Product (f x)

instance Num a => Num (Product a) where
  (Product x) + (Product y) = Product (x + y)
  (Product x) - (Product y) = Product (x - y)
  (Product x) * (Product y) = Product (x * y)
  negate x = fmap negate x
  abs x = fmap abs x
  signum x = fmap signum x
  fromInteger n = Product (fromInteger n)
