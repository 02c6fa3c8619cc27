-- Data.Set, as a strictly ascending list.

infixl 9 `set'without`

data Set a = Set ![a] deriving (Eq, Ord)

instance Show a => Show (Set a) where
  showsPrec p set = showParen (p > 10) (showString "fromList " . shows (set'toList set))

instance Ord a => Semigroup (Set a) where
  (<>) = set'union
  stimes = stimesIdempotentMonoid

instance Ord a => Monoid (Set a) where
  mempty = Set []

instance Foldable Set where
  foldr = set'foldr
  foldl = set'foldl
  toList = set'toList
  null = set'null
  length = set'size
  minimum xs = set'findMin xs
  maximum xs = set'findMax xs

set'empty :: Set a
set'empty = Set []

set'singleton :: a -> Set a
set'singleton x = primSeq x (Set [x])

set'fromList :: Ord a => [a] -> Set a
set'fromList xs = set'fromDistinctAscList (map last (groupBy (\x y -> compare x y == EQ) (sort xs)))

set'fromAscList :: Eq a => [a] -> Set a
set'fromAscList xs = set'fromDistinctAscList (map head (group xs))

set'fromDescList :: Eq a => [a] -> Set a
set'fromDescList xs = set'fromDistinctDescList (map head (group xs))

set'fromDistinctAscList :: [a] -> Set a
set'fromDistinctAscList xs = Set (list'foldr primSeq xs xs)

set'fromDistinctDescList :: [a] -> Set a
set'fromDistinctDescList xs = set'fromDistinctAscList (reverse xs)

set'toList :: Set a -> [a]
set'toList (Set xs) = xs

set'elems :: Set a -> [a]
set'elems (Set xs) = xs

set'toAscList :: Set a -> [a]
set'toAscList (Set xs) = xs

set'toDescList :: Set a -> [a]
set'toDescList (Set xs) = reverse xs

set'null :: Set a -> Bool
set'null (Set xs) = list'null xs

set'size :: Set a -> Int
set'size (Set xs) = list'length xs

set'member :: Ord a => a -> Set a -> Bool
set'member x (Set xs) = primSeq x (ascendingMember x xs)

ascendingMember :: Ord a => a -> [a] -> Bool
ascendingMember _ [] = False
ascendingMember x (y : ys) = case compare x y of
  LT -> False
  EQ -> True
  GT -> ascendingMember x ys

set'notMember :: Ord a => a -> Set a -> Bool
set'notMember x set = not (set'member x set)

set'insert :: Ord a => a -> Set a -> Set a
set'insert x (Set xs) = primSeq x (Set (ascendingUnion [x] xs))

set'delete :: Ord a => a -> Set a -> Set a
set'delete x (Set xs) = primSeq x (Set (ascendingDifference xs [x]))

set'alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
set'alterF f x set =
  let present = set'member x set
   in fmap (\keep -> if keep == present then set else if keep then set'insert x set else set'delete x set) (f present)

set'union :: Ord a => Set a -> Set a -> Set a
set'union (Set xs) (Set ys) = Set (ascendingUnion xs ys)

ascendingUnion :: Ord a => [a] -> [a] -> [a]
ascendingUnion [] ys = ys
ascendingUnion xs [] = xs
ascendingUnion left@(x : xs) right@(y : ys) = case compare x y of
  LT -> x : ascendingUnion xs right
  EQ -> x : ascendingUnion xs ys
  GT -> y : ascendingUnion left ys

set'unions :: (Foldable f, Ord a) => f (Set a) -> Set a
set'unions sets = foldl' set'union (Set []) sets

set'difference :: Ord a => Set a -> Set a -> Set a
set'difference (Set xs) other = Set (ascendingDifference xs (set'toList other))

set'without :: Ord a => Set a -> Set a -> Set a
set'without set other = set'difference set other

ascendingDifference :: Ord a => [a] -> [a] -> [a]
ascendingDifference [] _ = []
ascendingDifference xs [] = xs
ascendingDifference left@(x : xs) right@(y : ys) = case compare x y of
  LT -> x : ascendingDifference xs right
  EQ -> ascendingDifference xs ys
  GT -> ascendingDifference left ys

set'intersection :: Ord a => Set a -> Set a -> Set a
set'intersection (Set xs) other = Set (ascendingIntersection xs (set'toList other))

ascendingIntersection :: Ord a => [a] -> [a] -> [a]
ascendingIntersection left@(x : xs) right@(y : ys) = case compare x y of
  LT -> ascendingIntersection xs right
  EQ -> x : ascendingIntersection xs ys
  GT -> ascendingIntersection left ys
ascendingIntersection _ _ = []

set'isSubsetOf :: Ord a => Set a -> Set a -> Bool
set'isSubsetOf (Set xs) (Set ys) = list'null (ascendingDifference xs ys)

set'isProperSubsetOf :: Ord a => Set a -> Set a -> Bool
set'isProperSubsetOf set other = set'size set < set'size other && set'isSubsetOf set other

set'disjoint :: Ord a => Set a -> Set a -> Bool
set'disjoint set other = set'null (set'intersection set other)

set'cartesianProduct :: Set a -> Set b -> Set (a, b)
set'cartesianProduct (Set xs) (Set ys) = Set (liftA2 (,) xs ys)

set'disjointUnion :: Set a -> Set b -> Set (Either a b)
set'disjointUnion (Set xs) (Set ys) = Set (map Left xs ++ map Right ys)

set'powerSet :: Set a -> Set (Set a)
set'powerSet (Set xs) = Set (map Set ([] : list'foldr (\x rest -> [x] : map (x :) rest ++ rest) [] xs))

set'filter :: (a -> Bool) -> Set a -> Set a
set'filter p (Set xs) = Set (spine (filter p xs))

-- Real sets and maps are built at once, so an exception in a predicate cannot lie hidden in them.
spine :: [a] -> [a]
spine xs = list'foldr (\_ rest -> rest) xs xs

set'partition :: (a -> Bool) -> Set a -> (Set a, Set a)
set'partition p set = strictPair (set'filter p set) (set'filter (not . p) set)

strictPair :: a -> b -> (a, b)
strictPair x y = primSeq x (primSeq y (x, y))

set'split :: Ord a => a -> Set a -> (Set a, Set a)
set'split x set = strictPair (set'filter (< x) set) (set'filter (> x) set)

set'splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
set'splitMember x set = case set'split x set of
  (below, above) -> (below, set'member x set, above)

set'map :: Ord b => (a -> b) -> Set a -> Set b
set'map f (Set xs) = set'fromList (map f xs)

set'mapMonotonic :: (a -> b) -> Set a -> Set b
set'mapMonotonic f (Set xs) = set'fromDistinctAscList (map f xs)

set'foldr :: (a -> b -> b) -> b -> Set a -> b
set'foldr f z (Set xs) = list'foldr f z xs

set'fold :: (a -> b -> b) -> b -> Set a -> b
set'fold f z (Set xs) = list'foldr f z xs

set'foldl :: (a -> b -> a) -> a -> Set b -> a
set'foldl f z (Set xs) = list'foldl f z xs

set'foldr' :: (a -> b -> b) -> b -> Set a -> b
set'foldr' f z (Set xs) = foldr' f z xs

set'foldl' :: (a -> b -> a) -> a -> Set b -> a
set'foldl' f z (Set xs) = list'foldl' f z xs

set'lookupMin :: Set a -> Maybe a
set'lookupMin (Set xs) = listToMaybe xs

set'lookupMax :: Set a -> Maybe a
set'lookupMax (Set xs) = listToMaybe (reverse xs)

set'findMin :: Set a -> a
set'findMin set = fromMaybe (error "Set.findMin: empty set has no minimal element") (set'lookupMin set)

set'findMax :: Set a -> a
set'findMax set = fromMaybe (error "Set.findMax: empty set has no maximal element") (set'lookupMax set)

set'deleteMin :: Set a -> Set a
set'deleteMin (Set xs) = Set (drop 1 xs)

set'deleteMax :: Set a -> Set a
set'deleteMax (Set xs) = Set (zipWith const xs (drop 1 xs))

set'minView :: Set a -> Maybe (a, Set a)
set'minView set = fmap (\x -> (x, set'deleteMin set)) (set'lookupMin set)

set'maxView :: Set a -> Maybe (a, Set a)
set'maxView set = fmap (\x -> (x, set'deleteMax set)) (set'lookupMax set)

set'deleteFindMin :: Set a -> (a, Set a)
set'deleteFindMin set =
  fromMaybe (error "Set.deleteFindMin: can not return the minimal element of an empty set", Set []) (set'minView set)

set'deleteFindMax :: Set a -> (a, Set a)
set'deleteFindMax set =
  fromMaybe (error "Set.deleteFindMax: can not return the maximal element of an empty set", Set []) (set'maxView set)

set'lookupLT :: Ord a => a -> Set a -> Maybe a
set'lookupLT x (Set xs) = primSeq x (list'find (< x) (reverse xs))

set'lookupLE :: Ord a => a -> Set a -> Maybe a
set'lookupLE x (Set xs) = primSeq x (list'find (<= x) (reverse xs))

set'lookupGT :: Ord a => a -> Set a -> Maybe a
set'lookupGT x (Set xs) = primSeq x (list'find (> x) xs)

set'lookupGE :: Ord a => a -> Set a -> Maybe a
set'lookupGE x (Set xs) = primSeq x (list'find (>= x) xs)

set'lookupIndex :: Ord a => a -> Set a -> Maybe Int
set'lookupIndex x (Set xs) = primSeq x (findIndex (\y -> compare x y == EQ) xs)

set'findIndex :: Ord a => a -> Set a -> Int
set'findIndex x set = fromMaybe (error "Set.findIndex: element is not in the set") (set'lookupIndex x set)

set'elemAt :: Int -> Set a -> a
set'elemAt n (Set xs) = if n < 0 || n >= list'length xs then error "Set.elemAt: index out of range" else xs !! n

set'take :: Int -> Set a -> Set a
set'take n (Set xs) = Set (take n xs)

set'drop :: Int -> Set a -> Set a
set'drop n (Set xs) = Set (drop n xs)

set'splitAt :: Int -> Set a -> (Set a, Set a)
set'splitAt n set = strictPair (set'take n set) (set'drop n set)
