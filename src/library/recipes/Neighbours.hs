-- | Windows, adjacent elements, and each element with its context.
module Neighbours where

import Data.List (inits, tails)
import Data.Maybe (listToMaybe)

-- | All sliding windows of exactly n consecutive elements.
--
-- Also: slidingWindow, sliding, window, ngrams, windowsOf, rolling, consecutives
--
-- >>> windows 3 "abcde"
-- ["abc","bcd","cde"]
-- >>> take 2 (windows 2 [1 ..])
-- [[1,2],[2,3]]
-- >>> windows 3 "ab"
-- []
windows :: Int -> [a] -> [[a]]
windows n xs = [take n ys | n > 0, (ys, _) <- zip (tails xs) (drop (n - 1) xs)]

-- | The sliding windows of up to n elements, with the shorter ones at the end.
--
-- Also: windows, slidingWindow, windowsUpTo, lookaheads
--
-- >>> partialWindows 3 "abcd"
-- ["abc","bcd","cd","d"]
-- >>> partialWindows 2 ""
-- []
partialWindows :: Int -> [a] -> [[a]]
partialWindows n xs = takeWhile (not . null) (map (take n) (tails xs))

-- | The sliding windows of exactly n elements, each a step further than the last.
--
-- Also: divvy, sliding, windowsBy, stridedWindows, overlappingChunks, frames
--
-- >>> windowsStep 3 2 "abcdefgh"
-- ["abc","cde","efg"]
-- >>> windowsStep 2 3 [1 .. 5]
-- [[1,2],[4,5]]
windowsStep :: Int -> Int -> [a] -> [[a]]
windowsStep n step xs
  | n > 0 && step > 0 && length window == n = window : windowsStep n step (drop step xs)
  | otherwise = []
  where
    window = take n xs

-- | The window of n elements that starts at each element, wrapping around the end.
--
-- Also: circularWindows, wrappingWindows, windowsWrap, ringWindows
--
-- >>> cyclicWindows 3 "abcd"
-- ["abc","bcd","cda","dab"]
-- >>> cyclicWindows 2 ""
-- []
cyclicWindows :: Int -> [a] -> [[a]]
cyclicWindows n xs = zipWith (\_ ys -> take n ys) xs (tails (cycle xs))

-- | For each element, the window of up to n elements that ends with it.
--
-- Also: lookbacks, histories, growingWindows, lastNs
--
-- >>> trailingWindows 3 "abcd"
-- ["a","ab","abc","bcd"]
-- >>> trailingWindows 2 [1, 2, 3]
-- [[1],[1,2],[2,3]]
trailingWindows :: Int -> [a] -> [[a]]
trailingWindows n xs = map reverse (drop 1 (scanl (\window x -> take n (x : window)) [] xs))

-- | Applies a function to every sliding window of n elements.
--
-- Also: rolling, rollingApply, slidingMap, windowed, movingWith
--
-- >>> mapWindows 2 sum [1, 2, 3, 4]
-- [3,5,7]
-- >>> mapWindows 3 maximum [5, 1, 2, 3]
-- [5,3]
mapWindows :: Int -> ([a] -> b) -> [a] -> [b]
mapWindows n f xs = [f (take n ys) | n > 0, (ys, _) <- zip (tails xs) (drop (n - 1) xs)]

-- | Pairs each element with the next.
--
-- Also: pairwise, pairs, consecutivePairs, zipNext, zipTail, bigrams, zipAdjacent, neighbours
--
-- >>> adjacentPairs [1, 2, 3]
-- [(1,2),(2,3)]
-- >>> adjacentPairs "a"
-- []
adjacentPairs :: [a] -> [(a, a)]
adjacentPairs xs = zip xs (drop 1 xs)

-- | Pairs each element with the next, and the last with the first.
--
-- Also: circularPairs, edges, pairsWrap, adjacentPairsCyclic, ringPairs, polygonEdges
--
-- >>> cyclicPairs [1, 2, 3]
-- [(1,2),(2,3),(3,1)]
-- >>> cyclicPairs ""
-- []
cyclicPairs :: [a] -> [(a, a)]
cyclicPairs xs = zip xs (drop 1 xs ++ take 1 xs)

-- | Every three consecutive elements, as triples.
--
-- Also: triples, trigrams, windows3, triplewise, consecutiveTriples
--
-- >>> adjacentTriples [1, 2, 3, 4]
-- [(1,2,3),(2,3,4)]
-- >>> adjacentTriples "ab"
-- []
adjacentTriples :: [a] -> [(a, a, a)]
adjacentTriples xs = zip3 xs (drop 1 xs) (drop 2 xs)

-- | Combines each element with the next.
--
-- Also: zipWithNext, pairwiseWith, zipAdjacentWith, mapPairs, zipWithTail, pairwise
--
-- >>> mapAdjacent (+) [1, 2, 3, 4]
-- [3,5,7]
-- >>> mapAdjacent (-) [5, 3, 4]
-- [2,-1]
mapAdjacent :: (a -> a -> b) -> [a] -> [b]
mapAdjacent f xs = zipWith f xs (drop 1 xs)

-- | Combines the elements two by two, and keeps an odd one at the end.
--
-- Also: mergePairs, pairUpWith, reducePairs, pairwise, foldPairs
--
-- >>> combinePairs (+) [1, 2, 3, 4, 5]
-- [3,7,5]
-- >>> combinePairs (++) ["a", "b"]
-- ["ab"]
combinePairs :: (a -> a -> a) -> [a] -> [a]
combinePairs f (x : y : rest) = f x y : combinePairs f rest
combinePairs _ xs = xs

-- | The differences between consecutive elements: each minus the one before it.
--
-- Also: diffs, deltas, diff, adjacentDifferences, gaps, steps, increments
--
-- >>> differences [1, 4, 9, 7]
-- [3,5,-2]
-- >>> differences [5]
-- []
differences :: Num a => [a] -> [a]
differences xs = zipWith (-) (drop 1 xs) xs

-- | The first element, then the differences between consecutive elements. It undoes a running sum.
--
-- Also: deltas, toDeltas, adjacentDifference, toRelative, uncumulate
--
-- >>> deltaEncode [3, 4, 9, 7]
-- [3,1,5,-2]
-- >>> deltaEncode [5]
-- [5]
deltaEncode :: Num a => [a] -> [a]
deltaEncode xs = zipWith (-) xs (0 : xs)

-- | The absolute differences between consecutive elements.
--
-- Also: absDiffs, distances, gaps, jumps, stepSizes
--
-- >>> absDifferences [1, 4, 9, 7]
-- [3,5,2]
-- >>> absDifferences [5]
-- []
absDifferences :: Num a => [a] -> [a]
absDifferences xs = map abs (zipWith (-) (drop 1 xs) xs)

-- | The ratios of consecutive elements: each divided by the one before it.
--
-- Also: quotients, growthFactors, successiveRatios, growthRates
--
-- >>> ratios [1, 2, 6, 3]
-- [2.0,3.0,0.5]
-- >>> ratios [5]
-- []
ratios :: Fractional a => [a] -> [a]
ratios xs = zipWith (/) (drop 1 xs) xs

-- | Whether a relation holds between every element and the next.
--
-- Also: allPairwise, isSortedBy, pairwiseAll, isChain, allConsecutive, monotonicBy
--
-- >>> allAdjacent (<) [1, 2, 5]
-- True
-- >>> allAdjacent (/=) "abba"
-- False
-- >>> allAdjacent (/=) "aba"
-- True
allAdjacent :: (a -> a -> Bool) -> [a] -> Bool
allAdjacent p xs = and (zipWith p xs (drop 1 xs))

-- | Whether a relation holds between some element and the next.
--
-- Also: anyPairwise, anyConsecutive, hasAdjacent, anyNeighbours
--
-- >>> anyAdjacent (==) "abba"
-- True
-- >>> anyAdjacent (==) "aba"
-- False
-- >>> anyAdjacent (>) [1, 2, 3]
-- False
anyAdjacent :: (a -> a -> Bool) -> [a] -> Bool
anyAdjacent p xs = or (zipWith p xs (drop 1 xs))

-- | The first two consecutive elements for which a relation holds.
--
-- Also: findPair, findConsecutive, firstAdjacent, adjacentFind
--
-- >>> findAdjacent (>) [1, 5, 3, 2]
-- Just (5,3)
-- >>> findAdjacent (==) "aba"
-- Nothing
findAdjacent :: (a -> a -> Bool) -> [a] -> Maybe (a, a)
findAdjacent p xs = listToMaybe [(x, y) | (x, y) <- zip xs (drop 1 xs), p x y]

-- | The elements that are greater than both their neighbours.
--
-- Also: peaks, localMax, findPeaks, localMaximums
--
-- >>> localMaxima [1, 3, 2, 5, 4, 9]
-- [3,5]
-- >>> localMaxima [1, 2, 2, 1]
-- []
localMaxima :: Ord a => [a] -> [a]
localMaxima xs = [y | (x, y, z) <- zip3 xs (drop 1 xs) (drop 2 xs), y > x, y > z]

-- | The elements that are less than both their neighbours.
--
-- Also: valleys, troughs, localMin, dips
--
-- >>> localMinima [1, 3, 2, 5, 4, 9]
-- [2,4]
-- >>> localMinima [2, 1, 1, 2]
-- []
localMinima :: Ord a => [a] -> [a]
localMinima xs = [y | (x, y, z) <- zip3 xs (drop 1 xs) (drop 2 xs), y < x, y < z]

-- | Pairs each element with the one before it, if there is one.
--
-- Also: zipPrev, zipWithPrevious, withPrev, withPredecessor, lag
--
-- >>> withPrevious [1, 2, 3]
-- [(Nothing,1),(Just 1,2),(Just 2,3)]
-- >>> withPrevious ""
-- []
withPrevious :: [a] -> [(Maybe a, a)]
withPrevious xs = zip (Nothing : map Just xs) xs

-- | Pairs each element with the one after it, if there is one.
--
-- Also: zipNext, zipWithNext, withSuccessor, lookahead, lead
--
-- >>> withNext [1, 2, 3]
-- [(1,Just 2),(2,Just 3),(3,Nothing)]
-- >>> withNext ""
-- []
withNext :: [a] -> [(a, Maybe a)]
withNext xs = zip xs (map Just (drop 1 xs) ++ [Nothing])

-- | Each element between the previous and the next one, if they exist.
--
-- Also: withNeighbors, zipPrevNext, withPrevNext, withContext, neighbours
--
-- >>> withNeighbours [1, 2, 3]
-- [(Nothing,1,Just 2),(Just 1,2,Just 3),(Just 2,3,Nothing)]
-- >>> withNeighbours "a"
-- [(Nothing,'a',Nothing)]
withNeighbours :: [a] -> [(Maybe a, a, Maybe a)]
withNeighbours xs = zip3 (Nothing : map Just xs) xs (map Just (drop 1 xs) ++ [Nothing])

-- | Each element between the previous and the next one, with a default beyond the ends.
--
-- Also: neighborhoods, paddedTriples, withNeighboursDef, stencil
--
-- >>> neighbourhoods 0 [1, 2, 3]
-- [(0,1,2),(1,2,3),(2,3,0)]
-- >>> neighbourhoods '.' "a"
-- [('.','a','.')]
neighbourhoods :: a -> [a] -> [(a, a, a)]
neighbourhoods edge xs = zip3 (edge : xs) xs (drop 1 xs ++ [edge])

-- | Pairs each element with whether it is the last.
--
-- Also: withIsLast, flagLast, tagLast, zipIsLast
--
-- >>> markLast "abc"
-- [('a',False),('b',False),('c',True)]
-- >>> markLast ""
-- []
markLast :: [a] -> [(a, Bool)]
markLast [] = []
markLast (x : xs) = (x, null xs) : markLast xs

-- | The element after the first occurrence of a given one.
--
-- Also: nextAfter, successor, following, nextElem, findNext, after
--
-- >>> elemAfter 'b' "abcbd"
-- Just 'c'
-- >>> elemAfter 3 [1, 2, 3]
-- Nothing
elemAfter :: Eq a => a -> [a] -> Maybe a
elemAfter x xs = lookup x (zip xs (drop 1 xs))

-- | The element before the first occurrence of a given one.
--
-- Also: previous, predecessor, preceding, prevElem, findPrev, before
--
-- >>> elemBefore 'b' "abcb"
-- Just 'a'
-- >>> elemBefore 1 [1, 2, 1]
-- Nothing
elemBefore :: Eq a => a -> [a] -> Maybe a
elemBefore x xs = case break (== x) xs of
  (before@(_ : _), _ : _) -> Just (last before)
  _ -> Nothing

-- | The element after a given one, wrapping around from the last to the first.
--
-- Also: cycleNext, nextWrap, nextInCycle, nextCircular
--
-- >>> nextCyclic 'a' "abc"
-- Just 'b'
-- >>> nextCyclic 'c' "abc"
-- Just 'a'
-- >>> nextCyclic 'x' "abc"
-- Nothing
nextCyclic :: Eq a => a -> [a] -> Maybe a
nextCyclic x xs = lookup x (zip xs (drop 1 xs ++ take 1 xs))

-- | Each element together with all the others.
--
-- Also: select, selections, holes, pickOne, withRest, choices, removeEach
--
-- >>> picks "abc"
-- [('a',"bc"),('b',"ac"),('c',"ab")]
-- >>> picks [1, 1]
-- [(1,[1]),(1,[1])]
picks :: [a] -> [(a, [a])]
picks xs = [(x, before ++ after) | (before, x : after) <- zip (inits xs) (tails xs)]

-- | Each element with what is before it and what is after it.
--
-- Also: zippers, focuses, splits3, withContext, foci
--
-- >>> contexts "abc"
-- [("",'a',"bc"),("a",'b',"c"),("ab",'c',"")]
-- >>> contexts ""
-- []
contexts :: [a] -> [([a], a, [a])]
contexts xs = [(before, x, after) | (before, x : after) <- zip (inits xs) (tails xs)]

-- | Each element together with those after it.
--
-- Also: withRest, headsAndTails, withFollowing, zipTails, withSuffixes
--
-- >>> withTails "abc"
-- [('a',"bc"),('b',"c"),('c',"")]
-- >>> withTails ""
-- []
withTails :: [a] -> [(a, [a])]
withTails xs = [(x, rest) | x : rest <- tails xs]

-- | All lists that leave out exactly one element.
--
-- Also: dropOne, removals, deletions, withoutEach, removeEach, allButOne
--
-- >>> leaveOneOut "abc"
-- ["bc","ac","ab"]
-- >>> leaveOneOut ""
-- []
leaveOneOut :: [a] -> [[a]]
leaveOneOut xs = [before ++ after | (before, _ : after) <- zip (inits xs) (tails xs)]

-- | All ways to insert an element into a list.
--
-- Also: insertEverywhere, interleavings, allInsertions, inserts
--
-- >>> insertions 'x' "ab"
-- ["xab","axb","abx"]
-- >>> insertions 1 []
-- [[1]]
insertions :: a -> [a] -> [[a]]
insertions x xs = [before ++ x : after | (before, after) <- zip (inits xs) (tails xs)]

-- | All lists in which a function has changed exactly one element.
--
-- Also: mapOne, modifyEach, oneChanged, variants
--
-- >>> mapEachOnce negate [1, 2, 3]
-- [[-1,2,3],[1,-2,3],[1,2,-3]]
-- >>> mapEachOnce succ ""
-- []
mapEachOnce :: (a -> a) -> [a] -> [[a]]
mapEachOnce f xs = [before ++ f x : after | (before, x : after) <- zip (inits xs) (tails xs)]

-- | Counts the elements that are greater than the one before.
--
-- Also: increases, numIncreases, countRises
--
-- >>> countIncreases [1, 3, 2, 2, 5]
-- 2
-- >>> countIncreases [3, 1]
-- 0
countIncreases :: Ord a => [a] -> Int
countIncreases xs = length (filter id (zipWith (<) xs (drop 1 xs)))

-- | Counts the elements that are less than the one before.
--
-- Also: decreases, descents, countDrops
--
-- >>> countDecreases [1, 3, 2, 2, 5]
-- 1
-- >>> countDecreases [3, 2, 1]
-- 2
countDecreases :: Ord a => [a] -> Int
countDecreases xs = length (filter id (zipWith (>) xs (drop 1 xs)))

-- | Counts the elements that differ from the one before.
--
-- Also: transitions, numChanges
--
-- >>> countChanges "aabba"
-- 2
-- >>> countChanges "aa"
-- 0
countChanges :: Eq a => [a] -> Int
countChanges xs = length (filter id (zipWith (/=) xs (drop 1 xs)))

-- | Adds each element to the next.
--
-- Also: pairSums, sumAdjacent
--
-- >>> adjacentSums [1, 2, 4]
-- [3,6]
-- >>> adjacentSums [1]
-- []
adjacentSums :: Num a => [a] -> [a]
adjacentSums xs = zipWith (+) xs (drop 1 xs)

-- | Averages each element with the next.
--
-- Also: averages, pairwiseAverages
--
-- >>> midpoints [1, 2, 4]
-- [1.5,3.0]
-- >>> midpoints [1]
-- []
midpoints :: Fractional a => [a] -> [a]
midpoints xs = zipWith (\x y -> (x + y) / 2) xs (drop 1 xs)

-- | Finds the largest distance between adjacent numbers, or zero if there are none.
--
-- Also: largestJump, maxStep
--
-- >>> maxGap [1, 4, 10, 2]
-- 8
-- >>> maxGap [5]
-- 0
maxGap :: (Ord a, Num a) => [a] -> a
maxGap xs = maximum (0 : zipWith (\x y -> abs (y - x)) xs (drop 1 xs))

-- | Finds the first number that is not one more than the one before.
--
-- Also: firstGap, firstBreak
--
-- >>> firstNonConsecutive [1, 2, 4, 5]
-- Just 4
-- >>> firstNonConsecutive [1, 2]
-- Nothing
firstNonConsecutive :: (Eq a, Num a) => [a] -> Maybe a
firstNonConsecutive xs = listToMaybe [y | (x, y) <- zip xs (drop 1 xs), y /= x + 1]
