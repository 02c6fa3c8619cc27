-- | Zipping, unzipping and numbering; mapping and filtering with an index or a state.
module Zipping where

import Control.Monad (zipWithM, zipWithM_)
import Data.List (foldl', mapAccumL)
import Data.Maybe (catMaybes)

-- | Pairs each element with its index, counting from zero.
--
-- Also: indexed, zipWithIndex, withIndex, withIndices, zipIndex, index, numbered
--
-- >>> enumerate "abc"
-- [(0,'a'),(1,'b'),(2,'c')]
-- >>> enumerate ""
-- []
enumerate :: [a] -> [(Int, a)]
enumerate xs = zip [0 ..] xs

-- | Pairs each element with its number, counting from one.
--
-- Also: enumerate1, number, numberLines, withLineNumbers, indexed1, enumerate
--
-- >>> numbered "abc"
-- [(1,'a'),(2,'b'),(3,'c')]
-- >>> numbered ""
-- []
numbered :: [a] -> [(Int, a)]
numbered xs = zip [1 ..] xs

-- | Pairs each element with its index, which comes second and counts from zero.
--
-- Also: withIndex, indexed, addIndices, attachIndex
--
-- >>> zipWithIndex "abc"
-- [('a',0),('b',1),('c',2)]
-- >>> zipWithIndex ""
-- []
zipWithIndex :: [a] -> [(a, Int)]
zipWithIndex xs = zip xs [0 ..]

-- | Numbers the elements from a given start.
--
-- Also: zipFrom, numberFrom, indexedFrom, indexFrom
--
-- >>> enumerateFrom 5 "ab"
-- [(5,'a'),(6,'b')]
-- >>> enumerateFrom 0 "a"
-- [(0,'a')]
enumerateFrom :: Enum i => i -> [a] -> [(i, a)]
enumerateFrom start xs = zip [start ..] xs

-- | Maps a function over a list, giving it each index and element.
--
-- Also: imap, mapi, mapIndexed, indexedMap, mapIdx
--
-- >>> mapWithIndex (+) [10, 20, 30]
-- [10,21,32]
-- >>> mapWithIndex replicate "abc"
-- ["","b","cc"]
mapWithIndex :: (Int -> a -> b) -> [a] -> [b]
mapWithIndex f xs = zipWith f [0 ..] xs

-- | Maps a function over a list, giving it each element and then its index.
--
-- Also: mapWithIndex, mapIndexed, mapIdx, imap
--
-- >>> mapInd (-) [10, 20, 30]
-- [10,19,28]
-- >>> mapInd (,) "ab"
-- [('a',0),('b',1)]
mapInd :: (a -> Int -> b) -> [a] -> [b]
mapInd f xs = zipWith f xs [0 ..]

-- | Keeps the elements that satisfy a predicate on their index and value.
--
-- Also: ifilter, filteri, filterIndexed, indexedFilter
--
-- >>> filterWithIndex (\i _ -> even i) "abcde"
-- "ace"
-- >>> filterWithIndex (<) [1, 0, 5]
-- [1,5]
filterWithIndex :: (Int -> a -> Bool) -> [a] -> [a]
filterWithIndex p xs = [x | (i, x) <- zip [0 ..] xs, p i x]

-- | Keeps the elements whose index satisfies a predicate.
--
-- Also: filterIndex, filterByPosition, keepIndices, selectByIndex
--
-- >>> filterByIndex even "abcde"
-- "ace"
-- >>> filterByIndex (> 1) [7, 8, 9]
-- [9]
filterByIndex :: (Int -> Bool) -> [a] -> [a]
filterByIndex p xs = [x | (i, x) <- zip [0 ..] xs, p i]

-- | Maps a function over each index and element, and keeps the Just results.
--
-- Also: imapMaybe, mapMaybeIndexed, filterMapWithIndex
--
-- >>> mapMaybeWithIndex (\i x -> if even i then Just (x + i) else Nothing) [10, 20, 30]
-- [10,32]
-- >>> mapMaybeWithIndex (\i _ -> Just i) "ab"
-- [0,1]
mapMaybeWithIndex :: (Int -> a -> Maybe b) -> [a] -> [b]
mapMaybeWithIndex f xs = catMaybes (zipWith f [0 ..] xs)

-- | Maps a function over each index and element, and concatenates the results.
--
-- Also: iconcatMap, concatMapi, flatMapIndexed
--
-- >>> concatMapWithIndex replicate "abc"
-- "bcc"
-- >>> concatMapWithIndex (\i x -> [i, x]) [7, 8]
-- [0,7,1,8]
concatMapWithIndex :: (Int -> a -> [b]) -> [a] -> [b]
concatMapWithIndex f xs = concat (zipWith f [0 ..] xs)

-- | Folds a list from the left, giving the function each index too.
--
-- Also: ifoldl, foldli, foldIndexed, foldWithIndex
--
-- >>> foldlWithIndex (\acc i x -> acc + i * x) 0 [5, 6, 7]
-- 20
-- >>> foldlWithIndex (\acc i x -> (i, x) : acc) [] "ab"
-- [(1,'b'),(0,'a')]
foldlWithIndex :: (b -> Int -> a -> b) -> b -> [a] -> b
foldlWithIndex f z xs = foldl' (\acc (i, x) -> f acc i x) z (zip [0 ..] xs)

-- | Folds a list from the right, giving the function each index too.
--
-- Also: ifoldr, foldri, foldRightIndexed
--
-- >>> foldrWithIndex (\i x acc -> i * x + acc) 0 [5, 6, 7]
-- 20
-- >>> foldrWithIndex (\i x acc -> (i, x) : acc) [] "ab"
-- [(0,'a'),(1,'b')]
foldrWithIndex :: (Int -> a -> b -> b) -> b -> [a] -> b
foldrWithIndex f z xs = foldr (uncurry f) z (zip [0 ..] xs)

-- | Runs an action on each index and element, and collects the results.
--
-- Also: imapM, itraverse, mapMWithIndex, mapIndexedM, forWithIndex
--
-- >>> traverseWithIndex (\i x -> Just (i + x)) [10, 20]
-- Just [10,21]
-- >>> traverseWithIndex (\i x -> if i < 1 then Just x else Nothing) "ab"
-- Nothing
traverseWithIndex :: Applicative f => (Int -> a -> f b) -> [a] -> f [b]
traverseWithIndex f xs = zipWithM f [0 ..] xs

-- | Runs an action on each index and element, and ignores the results.
--
-- Also: imapM_, itraverse_, iforM_, mapMWithIndex_, forEachIndexed
--
-- >>> traverseWithIndex_ (\i x -> (replicate i x, ())) "abc"
-- ("bcc",())
-- >>> traverseWithIndex_ (\_ _ -> Nothing) "a"
-- Nothing
traverseWithIndex_ :: Applicative f => (Int -> a -> f b) -> [a] -> f ()
traverseWithIndex_ f xs = zipWithM_ f [0 ..] xs

-- | Pairs each element with the next.
--
-- Also: pairs, adjacentPairs, pairwise, consecutivePairs, zipTail, zipWithNext, bigrams
--
-- >>> zipNext [1, 2, 3]
-- [(1,2),(2,3)]
-- >>> zipNext [1]
-- []
zipNext :: [a] -> [(a, a)]
zipNext xs = zip xs (drop 1 xs)

-- | Applies a function to each element and the next.
--
-- Also: pairwiseWith, zipWithNext, zipWithTail, mapPairs, zipAdjacentWith
--
-- >>> mapAdjacent (-) [9, 4, 3]
-- [5,1]
-- >>> mapAdjacent (+) [1]
-- []
mapAdjacent :: (a -> a -> b) -> [a] -> [b]
mapAdjacent f xs = zipWith f xs (drop 1 xs)

-- | Pairs each element with the next, and the last with the first.
--
-- Also: cyclicPairs, circularPairs, edges, wrapPairs
--
-- >>> zipCyclic [1, 2, 3]
-- [(1,2),(2,3),(3,1)]
-- >>> zipCyclic [1]
-- [(1,1)]
-- >>> zipCyclic ""
-- []
zipCyclic :: [a] -> [(a, a)]
zipCyclic xs = zip xs (drop 1 xs ++ take 1 xs)

-- | Pairs each element with the one before it, if there is one.
--
-- Also: withPrevious, zipPrev, withPrev, zipWithPrevious
--
-- >>> zipPrevious "abc"
-- [(Nothing,'a'),(Just 'a','b'),(Just 'b','c')]
-- >>> zipPrevious ""
-- []
zipPrevious :: [a] -> [(Maybe a, a)]
zipPrevious xs = zip (Nothing : map Just xs) xs

-- | Pairs each element with the one after it, if there is one.
--
-- Also: zipWithNext, lookahead, withSuccessor, zipNextMaybe
--
-- >>> withNext "abc"
-- [('a',Just 'b'),('b',Just 'c'),('c',Nothing)]
-- >>> withNext ""
-- []
withNext :: [a] -> [(a, Maybe a)]
withNext xs = zip xs (map Just (drop 1 xs) ++ [Nothing])

-- | Pairs each element with whether it is the last.
--
-- Also: withIsLast, tagLast, flagLast, zipIsLast
--
-- >>> markLast "abc"
-- [('a',False),('b',False),('c',True)]
-- >>> markLast ""
-- []
markLast :: [a] -> [(a, Bool)]
markLast [] = []
markLast (x : xs) = (x, null xs) : markLast xs

-- | Pairs each element with the result of a function on it.
--
-- Also: mapToSnd, annotate, withResult, tabulate, graph, pairWith, associateWith
--
-- >>> zipMap length ["ab", "c"]
-- [("ab",2),("c",1)]
-- >>> zipMap (* 2) [1, 2]
-- [(1,2),(2,4)]
zipMap :: (a -> b) -> [a] -> [(a, b)]
zipMap f xs = [(x, f x) | x <- xs]

-- | Pairs each element with a key computed from it, the key first.
--
-- Also: mapToFst, decorate, tagWith, withKey, associateBy
--
-- >>> keyBy length ["ab", "c"]
-- [(2,"ab"),(1,"c")]
-- >>> keyBy (* 2) [1, 2]
-- [(2,1),(4,2)]
keyBy :: (a -> k) -> [a] -> [(k, a)]
keyBy f xs = [(f x, x) | x <- xs]

-- | Zips two lists to the length of the longer, with Nothing for the missing elements.
--
-- Also: zipAll, zipMaybe, zipPadded, align, padZip
--
-- >>> zipLongest [1, 2] "a"
-- [(Just 1,Just 'a'),(Just 2,Nothing)]
-- >>> zipLongest "" "a"
-- [(Nothing,Just 'a')]
zipLongest :: [a] -> [b] -> [(Maybe a, Maybe b)]
zipLongest [] ys = [(Nothing, Just y) | y <- ys]
zipLongest xs [] = [(Just x, Nothing) | x <- xs]
zipLongest (x : xs) (y : ys) = (Just x, Just y) : zipLongest xs ys

-- | Zips two lists to the length of the longer, padding each with its own default.
--
-- Also: zipPad, zipLongest, zipWithPadding, zipAll, zipFill
--
-- >>> zipDefault 0 '-' [1, 2] "a"
-- [(1,'a'),(2,'-')]
-- >>> zipDefault 0 '-' [1] "ab"
-- [(1,'a'),(0,'b')]
zipDefault :: a -> b -> [a] -> [b] -> [(a, b)]
zipDefault defX _ [] ys = [(defX, y) | y <- ys]
zipDefault _ defY xs [] = [(x, defY) | x <- xs]
zipDefault defX defY (x : xs) (y : ys) = (x, y) : zipDefault defX defY xs ys

-- | Combines two lists with a function, padding the shorter with its default.
--
-- Also: zipWithPad, zipWithLongest, zipLongestWith, zipWithFill
--
-- >>> zipWithDefault (+) 10 20 [1, 2] [3]
-- [4,22]
-- >>> zipWithDefault (+) 10 20 [1] [3, 4]
-- [4,14]
zipWithDefault :: (a -> b -> c) -> a -> b -> [a] -> [b] -> [c]
zipWithDefault f defX _ [] ys = map (f defX) ys
zipWithDefault f _ defY xs [] = map (`f` defY) xs
zipWithDefault f defX defY (x : xs) (y : ys) = f x y : zipWithDefault f defX defY xs ys

-- | Combines two lists with a function, and keeps the rest of the longer as it is.
--
-- Also: zipWithLong, longZipWith, zipWithKeep, zipWithRest, mergeWith
--
-- >>> zipWithLongest (+) [1, 2, 3] [10]
-- [11,2,3]
-- >>> zipWithLongest (-) [1] [10, 20]
-- [-9,20]
zipWithLongest :: (a -> a -> a) -> [a] -> [a] -> [a]
zipWithLongest _ [] ys = ys
zipWithLongest _ xs [] = xs
zipWithLongest f (x : xs) (y : ys) = f x y : zipWithLongest f xs ys

-- | Zips two lists of the same length, or gives Nothing if their lengths differ.
--
-- Also: zipExact, safeZip, zipSameLength, zipMaybe, strictZip
--
-- >>> zipExactMay [1, 2] "ab"
-- Just [(1,'a'),(2,'b')]
-- >>> zipExactMay [1, 2] "a"
-- Nothing
-- >>> zipExactMay [1 ..] "a"
-- Nothing
zipExactMay :: [a] -> [b] -> Maybe [(a, b)]
zipExactMay [] [] = Just []
zipExactMay (x : xs) (y : ys) = ((x, y) :) <$> zipExactMay xs ys
zipExactMay _ _ = Nothing

-- | Zips two lists. It is an error if their lengths differ.
--
-- Also: zipEqual, strictZip, zipStrict, zipSame
--
-- >>> zipExact [1, 2] "ab"
-- [(1,'a'),(2,'b')]
-- >>> zipExact "" ""
-- []
zipExact :: [a] -> [b] -> [(a, b)]
zipExact [] [] = []
zipExact (x : xs) (y : ys) = (x, y) : zipExact xs ys
zipExact _ _ = error "zipExact: lists of different lengths"

-- | Combines two lists of the same length with a function, or gives Nothing if their lengths
-- differ.
--
-- Also: zipWithExact, safeZipWith, zipWithSameLength, zipWithEqual
--
-- >>> zipWithExactMay (+) [1, 2] [10, 20]
-- Just [11,22]
-- >>> zipWithExactMay (+) [1, 2] [10]
-- Nothing
zipWithExactMay :: (a -> b -> c) -> [a] -> [b] -> Maybe [c]
zipWithExactMay _ [] [] = Just []
zipWithExactMay f (x : xs) (y : ys) = (f x y :) <$> zipWithExactMay f xs ys
zipWithExactMay _ _ _ = Nothing

-- | Zips two lists aligned at their ends.
--
-- Also: zipRight, zipFromEnd, zipR
--
-- >>> zipEnd [1, 2, 3] "ab"
-- [(2,'a'),(3,'b')]
-- >>> zipEnd [1] "ab"
-- [(1,'b')]
zipEnd :: [a] -> [b] -> [(a, b)]
zipEnd xs ys = reverse (zip (reverse xs) (reverse ys))

-- | Applies each function to the element at the same position.
--
-- Also: zipAp, applyEach, applyPairwise, zap
--
-- >>> zipApply [(+ 1), (* 2)] [10, 20]
-- [11,40]
-- >>> zipApply [negate] [1, 2]
-- [-1]
zipApply :: [a -> b] -> [a] -> [b]
zipApply fs xs = zipWith ($) fs xs

-- | Keeps the elements at the positions where a list of flags is true.
--
-- Also: mask, compress, selectBy, filterByList, applyMask, pick
--
-- >>> filterByMask [True, False, True] "abc"
-- "ac"
-- >>> filterByMask [False, True] "abc"
-- "b"
filterByMask :: [Bool] -> [a] -> [a]
filterByMask flags xs = [x | (True, x) <- zip flags xs]

-- | Maps each element to a pair, and unzips the results.
--
-- Also: mapUnzip, mapAndUnzip, unzipMap
--
-- >>> unzipWith (`divMod` 10) [12, 34]
-- ([1,3],[2,4])
-- >>> unzipWith (splitAt 1) ["ab"]
-- (["a"],["b"])
unzipWith :: (a -> (b, c)) -> [a] -> ([b], [c])
unzipWith f xs = unzip (map f xs)

-- | Maps over a list from the left with a state, and drops the final state.
--
-- Also: mapState, statefulMap, mapAccum, mapAccumL_
--
-- >>> mapWithState (\s x -> (s + x, s * 10)) 0 [1, 2, 3]
-- [0,10,30]
-- >>> mapWithState (\s x -> (x, [s, x])) '-' "ab"
-- ["-a","ab"]
mapWithState :: (s -> a -> (s, b)) -> s -> [a] -> [b]
mapWithState f s xs = snd (mapAccumL f s xs)

-- | Maps over a list from the left with a state and a monadic function.
--
-- Also: mapAccumM, mapAccumLeftM, traverseWithState
--
-- >>> mapAccumLM (\s x -> Just (s + x, s)) 0 [1, 2, 3]
-- Just (6,[0,1,3])
-- >>> mapAccumLM (\s x -> if x > 1 then Nothing else Just (s, x)) 0 [1, 2]
-- Nothing
mapAccumLM :: Monad m => (s -> a -> m (s, b)) -> s -> [a] -> m (s, [b])
mapAccumLM _ s [] = pure (s, [])
mapAccumLM f s (x : xs) = do
  (s', y) <- f s x
  (s'', ys) <- mapAccumLM f s' xs
  pure (s'', y : ys)
