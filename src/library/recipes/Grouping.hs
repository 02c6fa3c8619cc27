-- | Grouping, partitioning and aggregating by a key or a predicate.
module Grouping where

import Data.Either (partitionEithers)
import Data.Function (on)
import Data.List (group, groupBy, nub, partition, sort, sortBy, sortOn)
import qualified Data.Map as Map

-- | Groups neighbouring elements that have the same key.
--
-- Also: groupByKey, groupAdjacentOn, chunkBy, partitionBy, runsOn, groupWith
--
-- >>> groupOn even [2, 4, 1, 3, 6]
-- [[2,4],[1,3],[6]]
-- >>> groupOn length ["a", "b", "cd"]
-- [["a","b"],["cd"]]
groupOn :: Eq b => (a -> b) -> [a] -> [[a]]
groupOn f xs = groupBy ((==) `on` f) xs

-- | Groups all the elements that have the same key, in ascending order of the keys.
--
-- Also: groupWith, sortAndGroupOn, groupAllOn, sortGroupOn, classifyOn, bucketBy, groupOn
--
-- >>> groupSortOn even [2, 1, 4, 3]
-- [[1,3],[2,4]]
-- >>> groupSortOn length ["ab", "c", "de"]
-- [["c"],["ab","de"]]
groupSortOn :: Ord b => (a -> b) -> [a] -> [[a]]
groupSortOn f xs = groupBy ((==) `on` f) (sortOn f xs)

-- | Sorts a list by a comparison, and groups the elements that compare equal.
--
-- Also: sortAndGroupBy, sortGroupBy, groupAllBy, classifyBy
--
-- >>> groupSortBy compare "abab"
-- ["aa","bb"]
-- >>> groupSortBy (flip compare) [1, 2, 1]
-- [[2],[1,1]]
groupSortBy :: (a -> a -> Ordering) -> [a] -> [[a]]
groupSortBy cmp xs = groupBy (\x y -> cmp x y == EQ) (sortBy cmp xs)

-- | Sorts a list and groups its equal elements.
--
-- Also: sortAndGroup, sortGroup, groupEqual, classify, gather
--
-- >>> groupAll "banana"
-- ["aaa","b","nn"]
-- >>> groupAll [2, 1, 2]
-- [[1],[2,2]]
groupAll :: Ord a => [a] -> [[a]]
groupAll xs = group (sort xs)

-- | Splits a list into the classes of an equivalence relation, in order of first appearance.
--
-- Also: groupAllBy, partitionBy, classes, equivClasses, gatherBy, classifyBy
--
-- >>> equivalenceClasses (\x y -> even x == even y) [2, 1, 4, 3]
-- [[2,4],[1,3]]
-- >>> equivalenceClasses (==) "baba"
-- ["bb","aa"]
equivalenceClasses :: (a -> a -> Bool) -> [a] -> [[a]]
equivalenceClasses _ [] = []
equivalenceClasses eq (x : xs) = (x : same) : equivalenceClasses eq others
  where
    (same, others) = partition (eq x) xs

-- | Pairs each key with all the elements that have it, in ascending order of the keys.
--
-- Also: groupOnKey, bucketBy, classify, categorize, groupWithKey, collectBy, groupBy
--
-- >>> groupByKey even [2, 1, 4, 3]
-- [(False,[1,3]),(True,[2,4])]
-- >>> groupByKey length ["ab", "c", "de"]
-- [(1,["c"]),(2,["ab","de"])]
groupByKey :: Ord k => (a -> k) -> [a] -> [(k, [a])]
groupByKey f xs = [(f x, g) | g@(x : _) <- groupBy ((==) `on` f) (sortOn f xs)]

-- | Pairs each key with all the elements that have it, in order of first appearance.
--
-- Also: groupByKey, classify, bucketBy, groupInOrder, stableGroupOn
--
-- >>> categorize even [2, 1, 4, 3]
-- [(True,[2,4]),(False,[1,3])]
-- >>> categorize length ["ab", "c", "de"]
-- [(2,["ab","de"]),(1,["c"])]
categorize :: Eq k => (a -> k) -> [a] -> [(k, [a])]
categorize f xs = [(k, filter ((== k) . f) xs) | k <- nub (map f xs)]

-- | Groups neighbouring elements that have the same key, and pairs each group with its key.
--
-- Also: groupWithKey, keyedRuns, chunkByKey, labelledGroups
--
-- >>> groupOnKey even [2, 4, 1, 6]
-- [(True,[2,4]),(False,[1]),(True,[6])]
-- >>> groupOnKey length ["a", "b"]
-- [(1,["a","b"])]
groupOnKey :: Eq k => (a -> k) -> [a] -> [(k, [a])]
groupOnKey f xs = [(f x, g) | g@(x : _) <- groupBy ((==) `on` f) xs]

-- | Collects the values of pairs under their keys, in ascending order of the keys.
--
-- Also: groupByFst, groupPairs, collate, collect, groupByKey, groupAssocs, sortAndGroup
--
-- >>> groupSort [(2, 'c'), (1, 'b'), (2, 'a')]
-- [(1,"b"),(2,"ca")]
-- >>> groupSort [('a', 1), ('a', 1)]
-- [('a',[1,1])]
groupSort :: Ord k => [(k, v)] -> [(k, [v])]
groupSort pairs =
  [(k, map snd g) | g@((k, _) : _) <- groupBy ((==) `on` fst) (sortOn fst pairs)]

-- | Collects the values of pairs under their keys, in order of first appearance.
--
-- Also: groupByFst, groupByKey, collect, collate, gather, groupValues
--
-- >>> groupPairs [(2, 'c'), (1, 'b'), (2, 'a')]
-- [(2,"ca"),(1,"b")]
-- >>> groupPairs [('a', 1), ('a', 1)]
-- [('a',[1,1])]
groupPairs :: Eq k => [(k, v)] -> [(k, [v])]
groupPairs pairs = [(k, [v | (k', v) <- pairs, k' == k]) | k <- nub (map fst pairs)]

-- | Collects the values of neighbouring pairs that have the same key.
--
-- Also: groupFst, groupByFst, groupSortedPairs, collectRuns
--
-- >>> groupAdjacentPairs [(1, 'a'), (1, 'b'), (2, 'c'), (1, 'd')]
-- [(1,"ab"),(2,"c"),(1,"d")]
-- >>> groupAdjacentPairs [('a', 1)]
-- [('a',[1])]
groupAdjacentPairs :: Eq k => [(k, v)] -> [(k, [v])]
groupAdjacentPairs pairs = [(k, map snd g) | g@((k, _) : _) <- groupBy ((==) `on` fst) pairs]

-- | Flattens groups into pairs of a key and one value.
--
-- Also: flattenGroups, ungroupPairs, expandPairs, flattenAssocs
--
-- >>> ungroup [(1, "ab"), (2, "c")]
-- [(1,'a'),(1,'b'),(2,'c')]
-- >>> ungroup [(1, ""), (2, "c")]
-- [(2,'c')]
ungroup :: [(k, [v])] -> [(k, v)]
ungroup groups = [(k, v) | (k, vs) <- groups, v <- vs]

-- | Builds a map from each key to the elements that have it, in their original order.
--
-- Also: groupByKey, groupBy, bucketize, classify, indexBy, groupMap
--
-- >>> groupToMap even [1, 2, 3, 4]
-- fromList [(False,[1,3]),(True,[2,4])]
-- >>> groupToMap length ["b", "a"]
-- fromList [(1,["b","a"])]
groupToMap :: Ord k => (a -> k) -> [a] -> Map.Map k [a]
groupToMap f xs = Map.fromListWith (++) [(f x, [x]) | x <- reverse xs]

-- | Groups elements while a relation holds between each one and the next.
--
-- Also: groupConsecutiveBy, groupWhile, chunkWhile, runsBy, segmentBy, groupSuccessive
--
-- >>> groupAdjacentBy (<) [1, 3, 2, 4, 4]
-- [[1,3],[2,4],[4]]
-- >>> groupAdjacentBy (\x y -> y - x <= 1) [1, 2, 3, 7]
-- [[1,2,3],[7]]
groupAdjacentBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupAdjacentBy _ [] = []
groupAdjacentBy p (x : xs) = (x : run) : groupAdjacentBy p rest
  where
    (run, rest) = go x xs
    go prev (y : ys) | p prev y = let (more, after) = go y ys in (y : more, after)
    go _ ys = ([], ys)

-- | Groups numbers into runs in which each is one more than the one before.
--
-- Also: consecutiveRuns, contiguousGroups, groupSequential, consecutives
--
-- >>> groupConsecutive [1, 2, 3, 5, 7, 8]
-- [[1,2,3],[5],[7,8]]
-- >>> groupConsecutive [2, 1, 1]
-- [[2],[1],[1]]
groupConsecutive :: Integral a => [a] -> [[a]]
groupConsecutive xs = foldr add [] xs
  where
    add x (run@(y : _) : rest) | x + 1 == y = (x : run) : rest
    add x rest = [x] : rest

-- | Collapses runs of consecutive numbers into pairs of their first and last.
--
-- Also: toIntervals, collapseRanges, compressRanges, summarizeRanges, ranges
--
-- >>> toRanges [1, 2, 3, 5, 7, 8]
-- [(1,3),(5,5),(7,8)]
-- >>> toRanges []
-- []
toRanges :: Integral a => [a] -> [(a, a)]
toRanges xs = foldr add [] xs
  where
    add x ((lo, hi) : rest) | x + 1 == lo = (x, hi) : rest
    add x rest = (x, x) : rest

-- | Splits a list into its longest runs that never go down.
--
-- Also: runs, sortedRuns, ascendingSegments, nonDecreasingRuns, risers
--
-- >>> ascendingRuns [1, 3, 3, 2, 4, 0]
-- [[1,3,3],[2,4],[0]]
-- >>> ascendingRuns ""
-- []
ascendingRuns :: Ord a => [a] -> [[a]]
ascendingRuns xs = foldr add [] xs
  where
    add x (run@(y : _) : rest) | x <= y = (x : run) : rest
    add x rest = [x] : rest

-- | The runs of neighbouring elements that satisfy a predicate. The other elements are dropped.
--
-- Also: runsOf, spans, segments, groupsWhere, islands
--
-- >>> runsWhere even [2, 4, 1, 3, 6]
-- [[2,4],[6]]
-- >>> runsWhere even [1]
-- []
runsWhere :: (a -> Bool) -> [a] -> [[a]]
runsWhere p xs = [g | g@(x : _) <- groupBy ((==) `on` p) xs, p x]

-- | Maps each element to an Either, and separates the lefts from the rights.
--
-- Also: mapEither, partitionMap, partitionEither, splitWith
--
-- >>> partitionWith (\x -> if even x then Left x else Right (-x)) [1, 2, 3]
-- ([2],[-1,-3])
-- >>> partitionWith id [Left 1, Right 'a', Left 2]
-- ([1,2],"a")
partitionWith :: (a -> Either b c) -> [a] -> ([b], [c])
partitionWith f xs = partitionEithers (map f xs)

-- | Separates the results that a function gives from the elements for which it gives Nothing.
--
-- Also: partitionJust, mapMaybeWithRest, splitMaybe, partitionMaybes
--
-- >>> partitionMaybe (\x -> if even x then Just (x * 10) else Nothing) [1, 2, 3, 4]
-- ([20,40],[1,3])
-- >>> partitionMaybe (`lookup` [('a', 1)]) "ab"
-- ([1],"b")
partitionMaybe :: (a -> Maybe b) -> [a] -> ([b], [a])
partitionMaybe f xs = partitionEithers [maybe (Right x) Left (f x) | x <- xs]

-- | Separates the elements that pass a monadic test from those that fail it.
--
-- Also: partitionA, splitM, separateM
--
-- >>> partitionM (Just . even) [1, 2, 3, 4]
-- Just ([2,4],[1,3])
-- >>> partitionM (const Nothing) [1]
-- Nothing
partitionM :: Monad m => (a -> m Bool) -> [a] -> m ([a], [a])
partitionM _ [] = pure ([], [])
partitionM p (x : xs) = do
  keep <- p x
  (yes, no) <- partitionM p xs
  pure (if keep then (x : yes, no) else (yes, x : no))

-- | Separates the elements that are less than, equal to and greater than a pivot.
--
-- Also: partitionAround, threeWayPartition, splitByPivot, trisect
--
-- >>> partition3 3 [5, 1, 3, 2, 4, 3]
-- ([1,2],[3,3],[5,4])
-- >>> partition3 'b' "ca"
-- ("a","","c")
partition3 :: Ord a => a -> [a] -> ([a], [a], [a])
partition3 pivot xs = (filter (< pivot) xs, filter (== pivot) xs, filter (> pivot) xs)

-- | Puts each element into the group of the first predicate that it satisfies. A last group holds
-- the rest.
--
-- Also: multiPartition, partitions, partitionByAll, buckets
--
-- >>> partitionMany [even, (> 3)] [1, 2, 3, 4, 5]
-- [[2,4],[5],[1,3]]
-- >>> partitionMany [] "ab"
-- ["ab"]
partitionMany :: [a -> Bool] -> [a] -> [[a]]
partitionMany [] xs = [xs]
partitionMany (p : ps) xs = yes : partitionMany ps no
  where
    (yes, no) = partition p xs

-- | Counts the elements that have each key, in ascending order of the keys.
--
-- Also: countOn, histogramBy, frequenciesBy, tallyBy, countByKey, groupCount
--
-- >>> countBy even [1, 2, 3, 5]
-- [(False,3),(True,1)]
-- >>> countBy length ["ab", "c", "de"]
-- [(1,1),(2,2)]
countBy :: Ord k => (a -> k) -> [a] -> [(k, Int)]
countBy f xs = [(k, length g) | g@(k : _) <- group (sort (map f xs))]

-- | Adds up the values that share a key, in ascending order of the keys.
--
-- Also: totalsByKey, groupSum, sumPairs, aggregate, mergeCounts, combineLikeTerms
--
-- >>> sumByKey [('b', 1), ('a', 2), ('b', 3)]
-- [('a',2),('b',4)]
-- >>> sumByKey [(1, 5), (1, 5)]
-- [(1,10)]
sumByKey :: (Ord k, Num v) => [(k, v)] -> [(k, v)]
sumByKey pairs =
  [(k, sum (map snd g)) | g@((k, _) : _) <- groupBy ((==) `on` fst) (sortOn fst pairs)]

-- | Adds up the values that share a key, in order of first appearance.
--
-- Also: sumByKey, groupSum, aggregate, consolidate
--
-- >>> totals [('b', 1), ('a', 2), ('b', 3)]
-- [('b',4),('a',2)]
-- >>> totals [(1, 5), (1, 5)]
-- [(1,10)]
totals :: (Eq k, Num v) => [(k, v)] -> [(k, v)]
totals pairs = [(k, sum [v | (k', v) <- pairs, k' == k]) | k <- nub (map fst pairs)]

-- | Combines the values that share a key with a function, from the left, in ascending order of the
-- keys.
--
-- Also: aggregateBy, combineByKey, mergeByKey, foldByKey, collapseWith
--
-- >>> reduceByKey max [('b', 1), ('a', 2), ('b', 3)]
-- [('a',2),('b',3)]
-- >>> reduceByKey (++) [(1, "a"), (1, "b")]
-- [(1,"ab")]
reduceByKey :: Ord k => (v -> v -> v) -> [(k, v)] -> [(k, v)]
reduceByKey f pairs =
  [(k, foldl f v (map snd rest)) | (k, v) : rest <- groupBy ((==) `on` fst) (sortOn fst pairs)]

-- | Merges neighbouring elements for as long as a function can combine them.
--
-- Also: coalesce, combineAdjacent, mergeNeighbours, fuse, collapseWith
--
-- >>> mergeAdjacent (\x y -> if x + y < 5 then Just (x + y) else Nothing) [1, 1, 2, 3, 1]
-- [4,4]
-- >>> mergeAdjacent (\_ _ -> Nothing) "ab"
-- "ab"
mergeAdjacent :: (a -> a -> Maybe a) -> [a] -> [a]
mergeAdjacent f (x : y : rest) = case f x y of
  Just z -> mergeAdjacent f (z : rest)
  Nothing -> x : mergeAdjacent f (y : rest)
mergeAdjacent _ xs = xs
