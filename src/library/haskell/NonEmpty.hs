-- Data.List.NonEmpty.

infixl 9 `nonEmpty'at`
infixr 5 :|, `nonEmpty'prepend`

data NonEmpty a = a :| [a] deriving (Eq, Ord, Show)

instance Semigroup (NonEmpty a) where
  xs <> ys = nonEmpty'head xs :| (nonEmpty'tail xs ++ nonEmpty'toList ys)

instance Functor NonEmpty where
  fmap = nonEmpty'map

instance Applicative NonEmpty where
  pure x = x :| []
  fs <*> xs = ap fs xs

instance Monad NonEmpty where
  xs >>= f =
    let start = f (nonEmpty'head xs)
     in nonEmpty'head start :| (nonEmpty'tail start ++ list'concatMap (toList . f) (nonEmpty'tail xs))

instance Foldable NonEmpty where
  foldr f z xs = list'foldr f z (nonEmpty'toList xs)
  foldl f z xs = list'foldl f z (nonEmpty'toList xs)
  toList = nonEmpty'toList

instance Traversable NonEmpty where
  traverse f xs = liftA2 (:|) (f (nonEmpty'head xs)) (traverse f (nonEmpty'tail xs))

nonEmpty'nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty'nonEmpty [] = Nothing
nonEmpty'nonEmpty (x : xs) = Just (x :| xs)

nonEmpty'fromList :: [a] -> NonEmpty a
nonEmpty'fromList [] = error "NonEmpty.fromList: empty list"
nonEmpty'fromList (x : xs) = x :| xs

nonEmpty'toList :: NonEmpty a -> [a]
nonEmpty'toList xs = nonEmpty'head xs : nonEmpty'tail xs

throughList :: Foldable f => ([a] -> [b]) -> f a -> NonEmpty b
throughList f xs = nonEmpty'fromList (f (toList xs))

nonEmpty'singleton :: a -> NonEmpty a
nonEmpty'singleton x = x :| []

nonEmpty'head :: NonEmpty a -> a
nonEmpty'head (x :| _) = x

nonEmpty'tail :: NonEmpty a -> [a]
nonEmpty'tail (_ :| xs) = xs

nonEmpty'last :: NonEmpty a -> a
nonEmpty'last xs = last (nonEmpty'toList xs)

nonEmpty'init :: NonEmpty a -> [a]
nonEmpty'init xs = init (nonEmpty'toList xs)

nonEmpty'length :: NonEmpty a -> Int
nonEmpty'length (_ :| xs) = primIntAdd 1 (list'length xs)

nonEmpty'compareLength :: NonEmpty a -> Int -> Ordering
nonEmpty'compareLength xs n = compareLength (nonEmpty'toList xs) n

nonEmpty'uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
nonEmpty'uncons xs = (nonEmpty'head xs, nonEmpty'nonEmpty (nonEmpty'tail xs))

nonEmpty'cons :: a -> NonEmpty a -> NonEmpty a
nonEmpty'cons x xs = x :| nonEmpty'toList xs

nonEmpty'prepend :: a -> NonEmpty a -> NonEmpty a
nonEmpty'prepend x xs = x :| nonEmpty'toList xs

nonEmpty'append :: NonEmpty a -> NonEmpty a -> NonEmpty a
nonEmpty'append xs ys = xs <> ys

nonEmpty'appendList :: NonEmpty a -> [a] -> NonEmpty a
nonEmpty'appendList (x :| xs) ys = x :| (xs ++ ys)

nonEmpty'prependList :: [a] -> NonEmpty a -> NonEmpty a
nonEmpty'prependList [] ys = ys
nonEmpty'prependList (x : xs) ys = x :| (xs ++ nonEmpty'toList ys)

nonEmpty'at :: NonEmpty a -> Int -> a
nonEmpty'at xs n = if n < 0 then error "NonEmpty.!! negative argument" else nonEmpty'toList xs !! n

nonEmpty'map :: (a -> b) -> NonEmpty a -> NonEmpty b
nonEmpty'map f xs = f (nonEmpty'head xs) :| map f (nonEmpty'tail xs)

nonEmpty'reverse :: NonEmpty a -> NonEmpty a
nonEmpty'reverse xs = throughList reverse xs

nonEmpty'sort :: Ord a => NonEmpty a -> NonEmpty a
nonEmpty'sort xs = throughList sort xs

nonEmpty'sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
nonEmpty'sortBy order xs = throughList (sortBy order) xs

nonEmpty'sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
nonEmpty'sortWith key xs = nonEmpty'sortBy (comparing key) xs

nonEmpty'sortOn :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
nonEmpty'sortOn key xs = throughList (sortOn key) xs

nonEmpty'insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
nonEmpty'insert x xs = throughList (insert x) xs

nonEmpty'inits :: Foldable f => f a -> NonEmpty [a]
nonEmpty'inits xs = throughList inits xs

nonEmpty'tails :: Foldable f => f a -> NonEmpty [a]
nonEmpty'tails xs = throughList tails xs

nonEmpty'inits1 :: NonEmpty a -> NonEmpty (NonEmpty a)
nonEmpty'inits1 xs = throughList inits1 xs

nonEmpty'tails1 :: NonEmpty a -> NonEmpty (NonEmpty a)
nonEmpty'tails1 xs = throughList tails1 xs

nonEmpty'permutations :: [a] -> NonEmpty [a]
nonEmpty'permutations xs = throughList permutations xs

nonEmpty'permutations1 :: NonEmpty a -> NonEmpty (NonEmpty a)
nonEmpty'permutations1 xs = fmap nonEmpty'fromList (throughList permutations xs)

nonEmpty'scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
nonEmpty'scanl f z xs = throughList (scanl f z) xs

nonEmpty'scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
nonEmpty'scanr f z xs = throughList (scanr f z) xs

nonEmpty'scanl1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
nonEmpty'scanl1 f xs = throughList (scanl1 f) xs

nonEmpty'scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
nonEmpty'scanr1 f xs = throughList (scanr1 f) xs

nonEmpty'intersperse :: a -> NonEmpty a -> NonEmpty a
nonEmpty'intersperse separator xs = nonEmpty'head xs :| eachAfter separator (nonEmpty'tail xs)

nonEmpty'transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
nonEmpty'transpose rows = fmap nonEmpty'fromList (throughList (transpose . map nonEmpty'toList) rows)

nonEmpty'iterate :: (a -> a) -> a -> NonEmpty a
nonEmpty'iterate f x = x :| iterate f (f x)

nonEmpty'repeat :: a -> NonEmpty a
nonEmpty'repeat x = x :| repeat x

nonEmpty'cycle :: NonEmpty a -> NonEmpty a
nonEmpty'cycle xs = throughList cycle xs

nonEmpty'unfoldr :: (a -> (b, Maybe a)) -> a -> NonEmpty b
nonEmpty'unfoldr step seed = case step seed of
  (x, next) -> x :| unfoldr (fmap step) next

nonEmpty'unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
nonEmpty'unfold step seed = case step seed of
  (x, Nothing) -> x :| []
  (x, Just next) -> nonEmpty'cons x (nonEmpty'unfold step next)

nonEmpty'some1 :: Alternative f => f a -> f (NonEmpty a)
nonEmpty'some1 action = liftA2 (:|) action (many action)

nonEmpty'take :: Int -> NonEmpty a -> [a]
nonEmpty'take n xs = take n (nonEmpty'toList xs)

nonEmpty'drop :: Int -> NonEmpty a -> [a]
nonEmpty'drop n xs = drop n (nonEmpty'toList xs)

nonEmpty'splitAt :: Int -> NonEmpty a -> ([a], [a])
nonEmpty'splitAt n xs = splitAt n (nonEmpty'toList xs)

nonEmpty'takeWhile :: (a -> Bool) -> NonEmpty a -> [a]
nonEmpty'takeWhile p xs = takeWhile p (nonEmpty'toList xs)

nonEmpty'dropWhile :: (a -> Bool) -> NonEmpty a -> [a]
nonEmpty'dropWhile p xs = dropWhile p (nonEmpty'toList xs)

nonEmpty'span :: (a -> Bool) -> NonEmpty a -> ([a], [a])
nonEmpty'span p xs = span p (nonEmpty'toList xs)

nonEmpty'break :: (a -> Bool) -> NonEmpty a -> ([a], [a])
nonEmpty'break p xs = break p (nonEmpty'toList xs)

nonEmpty'filter :: (a -> Bool) -> NonEmpty a -> [a]
nonEmpty'filter p xs = filter p (nonEmpty'toList xs)

nonEmpty'partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
nonEmpty'partition p xs = partition p (nonEmpty'toList xs)

nonEmpty'group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
nonEmpty'group xs = nonEmpty'groupBy (==) xs

nonEmpty'groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
nonEmpty'groupBy same xs = map nonEmpty'fromList (groupBy same (toList xs))

nonEmpty'groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
nonEmpty'groupWith key xs = nonEmpty'groupBy (on (==) key) xs

nonEmpty'groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
nonEmpty'groupAllWith key xs = nonEmpty'groupWith key (sortBy (comparing key) xs)

nonEmpty'group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
nonEmpty'group1 xs = nonEmpty'groupBy1 (==) xs

nonEmpty'groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
nonEmpty'groupBy1 same (x :| xs) = nonEmpty'fromList (nonEmpty'groupBy same (x : xs))

nonEmpty'groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
nonEmpty'groupWith1 key xs = nonEmpty'groupBy1 (on (==) key) xs

nonEmpty'groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
nonEmpty'groupAllWith1 key xs = nonEmpty'groupWith1 key (nonEmpty'sortWith key xs)

nonEmpty'isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
nonEmpty'isPrefixOf prefix xs = isPrefixOf prefix (nonEmpty'toList xs)

nonEmpty'nub :: Eq a => NonEmpty a -> NonEmpty a
nonEmpty'nub xs = nonEmpty'nubBy (==) xs

nonEmpty'nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nonEmpty'nubBy same (x :| xs) = x :| nubBy same (reject (same x) xs)

nonEmpty'zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
nonEmpty'zip xs ys = nonEmpty'zipWith (,) xs ys

nonEmpty'zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
nonEmpty'zipWith f xs ys =
  f (nonEmpty'head xs) (nonEmpty'head ys) :| zipWith f (nonEmpty'tail xs) (nonEmpty'tail ys)

nonEmpty'unzip :: Functor f => f (a, b) -> (f a, f b)
nonEmpty'unzip pairs = functor'unzip pairs

nonEmpty'xor :: NonEmpty Bool -> Bool
nonEmpty'xor (x :| xs) = list'foldr (/=) x xs
