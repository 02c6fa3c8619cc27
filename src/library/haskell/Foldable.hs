-- Folding and traversing any container.

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1 :: (a -> a -> a) -> t a -> a
  foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum :: Ord a => t a -> a
  minimum :: Ord a => t a -> a
  sum :: Num a => t a -> a
  product :: Num a => t a -> a
  fold xs = foldMap id xs
  foldMap f xs = foldr (\x rest -> mappend (f x) rest) mempty xs
  foldMap' f xs = foldl' (\acc x -> acc <> f x) mempty xs
  foldr f z xs = appEndo (foldMap (\x -> Endo (f x)) xs) z
  foldr' f z xs = list'foldl' (flip f) z (reverse (toList xs))
  foldl f z xs = appEndo (getDual (foldMap (\x -> Dual (Endo (\acc -> f acc x))) xs)) z
  foldl' f z xs = list'foldl' f z (toList xs)
  foldr1 f xs = list'foldr1 f (elementsFor "foldr1" xs)
  foldl1 f xs =
    fromMaybe (error "foldl1: empty structure") (foldl (\acc x -> Just (maybe x (\y -> f y x) acc)) Nothing xs)
  toList xs = foldr (:) [] xs
  null xs = foldr (\_ _ -> False) True xs
  length xs = list'length (toList xs)
  elem x xs = list'elem x (toList xs)
  maximum xs = list'foldr1 (\x y -> if x >= y then x else y) (elementsFor "maximum" xs)
  minimum xs = list'foldr1 (\x y -> if x <= y then x else y) (elementsFor "minimum" xs)
  sum xs = list'foldl' (+) 0 (toList xs)
  product xs = list'foldl' (*) 1 (toList xs)

elementsFor :: Foldable t => String -> t a -> [a]
elementsFor function xs = case toList xs of
  [] -> error (function ++ ": empty structure")
  elements -> elements

concat :: Foldable t => t [a] -> [a]
concat xs = list'concat (toList xs)

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f xs = list'concatMap f (toList xs)

and :: Foldable t => t Bool -> Bool
and xs = list'all id (toList xs)

or :: Foldable t => t Bool -> Bool
or xs = list'any id (toList xs)

any :: Foldable t => (a -> Bool) -> t a -> Bool
any p xs = list'any p (toList xs)

all :: Foldable t => (a -> Bool) -> t a -> Bool
all p xs = list'all p (toList xs)

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find p xs = list'find p (toList xs)

maximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order xs = foldl1' (\x y -> if isGreater (order x y) then x else y) (elementsFor "maximumBy" xs)

minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
minimumBy order xs = foldl1' (\x y -> if isGreater (order x y) then y else x) (elementsFor "minimumBy" xs)

isGreater :: Ordering -> Bool
isGreater GT = True
isGreater _ = False

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM f z xs = list'foldM f z (toList xs)

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM f z xs = list'foldM (flip f) z (reverse (toList xs))

list'foldM :: Monad m => (b -> a -> m b) -> b -> [a] -> m b
list'foldM _ acc [] = return acc
list'foldM f acc (x : xs) = f acc x >>= \next -> list'foldM f next xs

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f xs = foldr (\x rest -> f x *> rest) (pure ()) xs

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ xs = traverse_ id xs

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f xs = foldr (\x rest -> f x >> rest) (return ()) xs

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ xs = mapM_ id xs

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum xs = foldr (<|>) empty xs

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum xs = asum xs

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f xs = sequenceA (fmap f xs)
  sequenceA xs = traverse id xs
  mapM f xs = traverse f xs
  sequence xs = sequenceA xs

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = runIdentity (traverse (\x -> Identity (f x)) xs)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = getConst (traverse (\x -> Const (f x)) xs)

mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL f start xs = runForwards (traverse (\x -> Forwards (\s -> f s x)) xs) start

mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR f start xs = runBackwards (traverse (\x -> Backwards (\s -> f s x)) xs) start

-- State that passes lazily from left to right, and from right to left.
newtype Forwards s a = Forwards {runForwards :: s -> (s, a)}
newtype Backwards s a = Backwards {runBackwards :: s -> (s, a)}

instance Functor (Forwards s) where
  fmap f step = Forwards (\s -> second f (runForwards step s))

instance Applicative (Forwards s) where
  pure x = Forwards (\s -> (s, x))
  liftA2 f left right = Forwards $ \s ->
    let a = runForwards left s
        b = runForwards right (fst a)
     in (fst b, f (snd a) (snd b))

instance Functor (Backwards s) where
  fmap f step = Backwards (\s -> second f (runBackwards step s))

instance Applicative (Backwards s) where
  pure x = Backwards (\s -> (s, x))
  liftA2 f left right = Backwards $ \s ->
    let b = runBackwards right s
        a = runBackwards left (fst b)
     in (fst a, f (snd a) (snd b))

mapAccumM :: (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)
mapAccumM f start xs = runThreaded (traverse (\x -> Threaded (\s -> f s x)) xs) start

forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
forAccumM start xs f = mapAccumM f start xs

-- State that passes from left to right through the actions of a monad.
newtype Threaded s m a = Threaded {runThreaded :: s -> m (s, a)}

instance Monad m => Functor (Threaded s m) where
  fmap f step = Threaded (\s -> runThreaded step s >>= \(next, x) -> return (next, f x))

instance Monad m => Applicative (Threaded s m) where
  pure x = Threaded (\s -> return (s, x))
  left <*> right = Threaded (\s -> runThreaded left s >>= \(next, f) -> runThreaded (fmap f right) next)
