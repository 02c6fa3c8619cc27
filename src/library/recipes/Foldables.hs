-- | Foldable, Traversable, Semigroup and Monoid.
module Foldables where

import Data.Foldable (find, foldl', maximumBy, minimumBy, toList)
import Data.List (intersperse)
import Data.Maybe (listToMaybe)
import Data.Ord (comparing)
import Data.Traversable (mapAccumL)

-- | Returns the value if the condition is true, and otherwise mempty.
--
-- Also: memptyUnless, whenMonoid, mif, includeIf, onlyIf, optionally
--
-- >>> mwhen True "ab"
-- "ab"
-- >>> mwhen False "ab"
-- ""
mwhen :: Monoid m => Bool -> m -> m
mwhen cond x = if cond then x else mempty

-- | Returns mempty if the condition is true, and otherwise the value.
--
-- Also: memptyIf, unlessMonoid, omitIf, emptyIf
--
-- >>> munless False "ab"
-- "ab"
-- >>> munless True "ab"
-- ""
munless :: Monoid m => Bool -> m -> m
munless cond x = if cond then mempty else x

-- | Concatenates monoidal values with a separator between them.
--
-- Also: joinWith, sepBy, intercalateM, mconcatSep, separatedBy
--
-- >>> mintercalate ", " ["a", "b", "c"]
-- "a, b, c"
-- >>> mintercalate (Just "-") [Just "a", Nothing]
-- Just "a-"
-- >>> mintercalate ", " []
-- ""
mintercalate :: Monoid m => m -> [m] -> m
mintercalate sep xs = mconcat (intersperse sep xs)

-- | Maps every element to a monoid and joins the results with a separator.
--
-- Also: foldMapSep, joinMap, concatMapSep, mapJoin, joinWith
--
-- >>> intercalateMap ", " show [1, 2, 3]
-- "1, 2, 3"
-- >>> intercalateMap ", " show (Just 1)
-- "1"
intercalateMap :: (Foldable t, Monoid m) => m -> (a -> m) -> t a -> m
intercalateMap sep f xs = mconcat (intersperse sep (map f (toList xs)))

-- | Joins two values with a separator, which is left out if either is empty.
--
-- Also: joinNonEmpty, appendWith, sepAppend, combineWith
--
-- >>> appendSep "/" "a" "b"
-- "a/b"
-- >>> appendSep "/" "" "b"
-- "b"
-- >>> appendSep "/" "a" ""
-- "a"
appendSep :: (Eq m, Monoid m) => m -> m -> m -> m
appendSep sep x y
  | x == mempty = y
  | y == mempty = x
  | otherwise = x <> sep <> y

-- | Concatenates n copies of a monoidal value.
--
-- Also: mtimes, repeatN, times, mpower, replicateConcat
--
-- >>> mreplicate 3 "ab"
-- "ababab"
-- >>> mreplicate 2 (Just [1])
-- Just [1,1]
-- >>> mreplicate (-1) "ab"
-- ""
mreplicate :: Monoid m => Int -> m -> m
mreplicate n x = mconcat (replicate n x)

-- | Puts a value between an opening and a closing one.
--
-- Also: between, wrap, bracket, surroundWith
--
-- >>> enclose "(" ")" "a"
-- "(a)"
-- >>> enclose [0] [9] [1, 2]
-- [0,1,2,9]
enclose :: Semigroup m => m -> m -> m -> m
enclose open close x = open <> x <> close

-- | Puts the same value on both sides of another.
--
-- Also: wrap, wrapWith, quoteWith, sandwich
--
-- >>> surround "*" "ab"
-- "*ab*"
-- >>> surround [0, 1] [5]
-- [0,1,5,0,1]
surround :: Semigroup m => m -> m -> m
surround edge x = edge <> x <> edge

-- | Checks whether a value is mempty.
--
-- Also: isEmpty, isIdentity, mnull, isZero
--
-- >>> isMempty ""
-- True
-- >>> isMempty (Just "")
-- False
-- >>> isMempty EQ
-- True
isMempty :: (Eq m, Monoid m) => m -> Bool
isMempty x = x == mempty

-- | Gives Nothing for mempty, and Just any other value.
--
-- Also: monoidToMaybe, nonMempty, nothingIfEmpty, emptyToNothing
--
-- >>> memptyToNothing ""
-- Nothing
-- >>> memptyToNothing LT
-- Just LT
memptyToNothing :: (Eq m, Monoid m) => m -> Maybe m
memptyToNothing x = if x == mempty then Nothing else Just x

-- | Returns the default if a container is empty, and otherwise the container.
--
-- Also: defaultIfEmpty, orIfEmpty, nonEmptyOr, orDefault
--
-- >>> ifEmpty "none" ""
-- "none"
-- >>> ifEmpty [0] [1, 2]
-- [1,2]
ifEmpty :: Foldable t => t a -> t a -> t a
ifEmpty def xs = if null xs then def else xs

-- | Checks whether a container has at least one element.
--
-- Also: nonEmpty, isNonEmpty, notEmpty, hasElements, nonNull
--
-- >>> notNull [1]
-- True
-- >>> notNull ""
-- False
-- >>> notNull Nothing
-- False
notNull :: Foldable t => t a -> Bool
notNull xs = not (null xs)

-- | Checks that no element satisfies the predicate.
--
-- Also: noneOf, notAny, noneMatch, allNot
--
-- >>> none even [1, 3]
-- True
-- >>> none even [1, 2]
-- False
-- >>> none even Nothing
-- True
none :: Foldable t => (a -> Bool) -> t a -> Bool
none p xs = not (any p xs)

-- | Counts the elements of a container that satisfy the predicate.
--
-- Also: countIf, countBy, countWhere, howMany
--
-- >>> count even [2, 3, 4]
-- 2
-- >>> count even (Just 1)
-- 0
count :: Foldable t => (a -> Bool) -> t a -> Int
count p xs = length (filter p (toList xs))

-- | Sums the results of a function over a container.
--
-- Also: sumBy, sumMap, sumWith, totalBy, sumOf, total
--
-- >>> sumOn length ["ab", "cde"]
-- 5
-- >>> sumOn negate (Just 2)
-- -2
sumOn :: (Foldable t, Num b) => (a -> b) -> t a -> b
sumOn f xs = sum (map f (toList xs))

-- | Multiplies the results of a function over a container.
--
-- Also: productBy, productMap, productWith, productOf
--
-- >>> productOn length ["ab", "cde"]
-- 6
-- >>> productOn negate Nothing
-- 1
productOn :: (Foldable t, Num b) => (a -> b) -> t a -> b
productOn f xs = product (map f (toList xs))

-- | Returns the first element of a container, or Nothing if it is empty.
--
-- Also: safeHead, headMay, headMaybe, firstOf, toMaybe
--
-- >>> firstElement [1, 2, 3]
-- Just 1
-- >>> firstElement (Left 'a')
-- Nothing
firstElement :: Foldable t => t a -> Maybe a
firstElement xs = listToMaybe (toList xs)

-- | Returns the last element of a container, or Nothing if it is empty.
--
-- Also: safeLast, lastMay, lastMaybe, lastOf
--
-- >>> lastElement [1, 2, 3]
-- Just 3
-- >>> lastElement (Left 'a')
-- Nothing
lastElement :: Foldable t => t a -> Maybe a
lastElement xs = foldl' (\_ x -> Just x) Nothing xs

-- | Returns the only element of a container, or Nothing if it has none or several.
--
-- Also: single, exactlyOne, theOnly, fromSingleton, getSingle
--
-- >>> onlyElement [1]
-- Just 1
-- >>> onlyElement [1, 2]
-- Nothing
-- >>> onlyElement Nothing
-- Nothing
onlyElement :: Foldable t => t a -> Maybe a
onlyElement xs = case toList xs of
  [x] -> Just x
  _ -> Nothing

-- | Returns the largest element of a container, or Nothing if it is empty.
--
-- Also: safeMaximum, maximumMay, maybeMaximum, maxMaybe
--
-- >>> maximumMaybe [1, 3, 2]
-- Just 3
-- >>> maximumMaybe ""
-- Nothing
maximumMaybe :: (Foldable t, Ord a) => t a -> Maybe a
maximumMaybe xs = if null xs then Nothing else Just (maximum xs)

-- | Returns the smallest element of a container, or Nothing if it is empty.
--
-- Also: safeMinimum, minimumMay, maybeMinimum, minMaybe
--
-- >>> minimumMaybe [2, 1, 3]
-- Just 1
-- >>> minimumMaybe ""
-- Nothing
minimumMaybe :: (Foldable t, Ord a) => t a -> Maybe a
minimumMaybe xs = if null xs then Nothing else Just (minimum xs)

-- | Returns the element with the largest key, or Nothing if there is none.
--
-- Also: safeMaximumOn, maximumOnMay, argmax, maxBy, bestBy
--
-- >>> maximumOnMaybe abs [1, -3, 2]
-- Just (-3)
-- >>> maximumOnMaybe abs []
-- Nothing
maximumOnMaybe :: (Foldable t, Ord b) => (a -> b) -> t a -> Maybe a
maximumOnMaybe f xs = if null xs then Nothing else Just (maximumBy (comparing f) xs)

-- | Returns the element with the smallest key, or Nothing if there is none.
--
-- Also: safeMinimumOn, minimumOnMay, argmin, minBy, cheapestBy
--
-- >>> minimumOnMaybe abs [2, 1, -3]
-- Just 1
-- >>> minimumOnMaybe abs []
-- Nothing
minimumOnMaybe :: (Foldable t, Ord b) => (a -> b) -> t a -> Maybe a
minimumOnMaybe f xs = if null xs then Nothing else Just (minimumBy (comparing f) xs)

-- | Folds a container from the left without a start value, or gives Nothing if it is empty.
--
-- Also: reduce, foldl1May, safeFoldl1, reduceMaybe
--
-- >>> foldl1Maybe (-) [10, 2, 3]
-- Just 5
-- >>> foldl1Maybe (-) []
-- Nothing
foldl1Maybe :: Foldable t => (a -> a -> a) -> t a -> Maybe a
foldl1Maybe f xs = if null xs then Nothing else Just (foldl1 f xs)

-- | Finds the first element whose key equals the given one.
--
-- Also: findBy, lookupBy, lookupOn, findByKey
--
-- >>> findOn length 2 ["a", "bc", "de"]
-- Just "bc"
-- >>> findOn abs 5 [1, 2]
-- Nothing
findOn :: (Foldable t, Eq k) => (a -> k) -> k -> t a -> Maybe a
findOn f key xs = find ((== key) . f) xs

-- | Maps the elements and their indices to a monoid and combines the results.
--
-- Also: foldMapWithIndex, concatMapWithIndex, indexedFoldMap
--
-- >>> ifoldMap replicate "abc"
-- "bcc"
-- >>> ifoldMap (\i x -> [(i, x)]) (Just 'a')
-- [(0,'a')]
ifoldMap :: (Foldable t, Monoid m) => (Int -> a -> m) -> t a -> m
ifoldMap f xs = mconcat (zipWith f [0 ..] (toList xs))

-- | Pairs every element of a structure with its index, from 0, keeping the shape.
--
-- Also: enumerate, withIndex, zipWithIndex, number, label
--
-- >>> indexed "ab"
-- [(0,'a'),(1,'b')]
-- >>> indexed (Just 'a')
-- Just (0,'a')
indexed :: Traversable t => t a -> t (Int, a)
indexed xs = snd (mapAccumL (\i x -> (i + 1, (i, x))) 0 xs)

-- | Maps a function over the elements of a structure and their indices, keeping the shape.
--
-- Also: imap, mapi, mapIndexed, fmapWithIndex
--
-- >>> mapWithIndex replicate "abc"
-- ["","b","cc"]
-- >>> mapWithIndex (-) (Just 5)
-- Just (-5)
mapWithIndex :: Traversable t => (Int -> a -> b) -> t a -> t b
mapWithIndex f xs = snd (mapAccumL (\i x -> (i + 1, f i x)) 0 xs)

-- | Maps over a structure from left to right with a state, and discards the final state.
--
-- Also: mapAccum, statefulMap, mapAccumL_, scanMap
--
-- >>> mapWithState (\s x -> (s + x, s)) 0 [1, 2, 3]
-- [0,1,3]
-- >>> mapWithState (\s x -> (x, [s, x])) 'a' "bc"
-- ["ab","bc"]
mapWithState :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> t b
mapWithState f s xs = snd (mapAccumL f s xs)

-- | Runs an action on every element and pairs the element with its result.
--
-- Also: annotateM, mapToSndM, withResultsM, tabulateM
--
-- >>> traverseToSnd (`lookup` [(1, 'a'), (2, 'b')]) [2, 1]
-- Just [(2,'b'),(1,'a')]
-- >>> traverseToSnd (`lookup` [(1, 'a')]) [1, 3]
-- Nothing
traverseToSnd :: (Traversable t, Applicative f) => (a -> f b) -> t a -> f (t (a, b))
traverseToSnd f xs = traverse (\x -> (,) x <$> f x) xs
