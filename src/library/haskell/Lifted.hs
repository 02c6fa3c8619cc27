-- Equality and order of containers, given those of their elements.

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

instance Eq1 [] where
  liftEq same xs ys = case xs of
    [] -> null ys
    x : xs' -> case ys of
      [] -> False
      y : ys' -> same x y && liftEq same xs' ys'

instance Ord1 [] where
  liftCompare order xs ys = case xs of
    [] -> if null ys then EQ else LT
    x : xs' -> case ys of
      [] -> GT
      y : ys' -> order x y <> liftCompare order xs' ys'

instance Eq1 Maybe where
  liftEq same x y = liftEq same (maybeToList x) (maybeToList y)

instance Ord1 Maybe where
  liftCompare order x y = liftCompare order (maybeToList x) (maybeToList y)

instance Eq2 (,) where
  liftEq2 first second (a, c) (b, d) = first a b && second c d

instance Ord2 (,) where
  liftCompare2 first second (a, c) (b, d) = first a b <> second c d
