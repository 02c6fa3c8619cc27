-- | Scans, folds and unfolds; ranges and endless lists.
module Folding where

import Control.Monad (foldM)
import Data.List (foldl', unfoldr)
import Data.Tuple (swap)

-- | The running totals of a list.
--
-- Also: cumsum, runningSum, runningTotal, prefixSums, partialSums, accumulate
--
-- >>> cumulativeSum [1, 2, 3, 4]
-- [1,3,6,10]
-- >>> cumulativeSum []
-- []
cumulativeSum :: Num a => [a] -> [a]
cumulativeSum xs = scanl1 (+) xs

-- | The sums of all the prefixes of a list, starting with zero.
--
-- Also: partialSums, runningTotals, cumsum, sums
--
-- >>> prefixSums [1, 2, 3]
-- [0,1,3,6]
-- >>> prefixSums []
-- [0]
prefixSums :: Num a => [a] -> [a]
prefixSums xs = scanl (+) 0 xs

-- | The sum of the elements before each one: where each of some lengths starts.
--
-- Also: exclusiveScan, startPositions, prescan, exclusivePrefixSum
--
-- >>> offsets [3, 2, 4]
-- [0,3,5]
-- >>> offsets []
-- []
offsets :: Num a => [a] -> [a]
offsets xs = zipWith const (scanl (+) 0 xs) xs

-- | The sum of each element and all those after it.
--
-- Also: reverseCumsum, tailSums, remainingTotals
--
-- >>> suffixSums [1, 2, 3]
-- [6,5,3]
-- >>> suffixSums []
-- []
suffixSums :: Num a => [a] -> [a]
suffixSums xs = scanr1 (+) xs

-- | The running products of a list.
--
-- Also: cumprod, runningProduct, prefixProducts, partialProducts
--
-- >>> cumulativeProduct [2, 3, 4]
-- [2,6,24]
-- >>> cumulativeProduct []
-- []
cumulativeProduct :: Num a => [a] -> [a]
cumulativeProduct xs = scanl1 (*) xs

-- | The largest element so far at each position.
--
-- Also: cummax, prefixMax, runningMaximum, maxSoFar
--
-- >>> runningMax [2, 1, 4, 3]
-- [2,2,4,4]
-- >>> runningMax ""
-- ""
runningMax :: Ord a => [a] -> [a]
runningMax xs = scanl1 max xs

-- | The smallest element so far at each position.
--
-- Also: cummin, prefixMin, runningMinimum, minSoFar
--
-- >>> runningMin [3, 4, 1, 2]
-- [3,3,1,1]
-- >>> runningMin ""
-- ""
runningMin :: Ord a => [a] -> [a]
runningMin xs = scanl1 min xs

-- | The difference between each element and the one before it.
--
-- Also: deltas, diffs, adjacentDifferences, gaps, increments, diff
--
-- >>> differences [1, 4, 9, 7]
-- [3,5,-2]
-- >>> differences [1]
-- []
differences :: Num a => [a] -> [a]
differences xs = zipWith (-) (drop 1 xs) xs

-- | Scans a list from the left, leaving out the starting value.
--
-- Also: postscanl, scanlTail, accumulate, runningFold
--
-- >>> scan (+) 10 [1, 2, 3]
-- [11,13,16]
-- >>> scan (+) 10 []
-- []
scan :: (b -> a -> b) -> b -> [a] -> [b]
scan f z xs = drop 1 (scanl f z xs)

-- | Scans a list from the left with a monadic function.
--
-- Also: scanlM, scanLeftM, foldHistoryM
--
-- >>> scanM (\acc x -> Just (acc + x)) 0 [1, 2, 3]
-- Just [0,1,3,6]
-- >>> scanM (\_ _ -> Nothing) 0 [1]
-- Nothing
scanM :: Monad m => (b -> a -> m b) -> b -> [a] -> m [b]
scanM _ z [] = pure [z]
scanM f z (x : xs) = do
  z' <- f z x
  (z :) <$> scanM f z' xs

-- | Adds up the results of a function on each element.
--
-- Also: sumBy, sumMap, sumWith, sumOf, totalBy, total
--
-- >>> sumOn length ["ab", "cde"]
-- 5
-- >>> sumOn (^ 2) [1, 2, 3]
-- 14
sumOn :: Num b => (a -> b) -> [a] -> b
sumOn f xs = sum (map f xs)

-- | Multiplies the results of a function on each element.
--
-- Also: productBy, productMap, productWith, productOf
--
-- >>> productOn length ["ab", "cde"]
-- 6
-- >>> productOn (+ 1) []
-- 1
productOn :: Num b => (a -> b) -> [a] -> b
productOn f xs = product (map f xs)

-- | Folds a list from the left without a starting value, or gives Nothing for an empty list.
--
-- Also: reduce, safeFoldl1, foldl1Maybe, reduceMaybe
--
-- >>> foldl1May (-) [10, 2, 3]
-- Just 5
-- >>> foldl1May (-) []
-- Nothing
foldl1May :: (a -> a -> a) -> [a] -> Maybe a
foldl1May _ [] = Nothing
foldl1May f (x : xs) = Just (foldl' f x xs)

-- | Folds a list from the right without a starting value, or gives Nothing for an empty list.
--
-- Also: reduceRight, safeFoldr1, foldr1Maybe
--
-- >>> foldr1May (-) [10, 2, 3]
-- Just 11
-- >>> foldr1May (-) []
-- Nothing
foldr1May :: (a -> a -> a) -> [a] -> Maybe a
foldr1May _ [] = Nothing
foldr1May f xs = Just (foldr1 f xs)

-- | Folds a list from the left with a monadic function and no starting value. It is an error if the
-- list is empty.
--
-- Also: fold1M, foldl1M, reduceM
--
-- >>> foldM1 (\x y -> Just (x - y)) [10, 2, 3]
-- Just 5
-- >>> foldM1 (\_ _ -> Nothing) [1, 2]
-- Nothing
foldM1 :: Monad m => (a -> a -> m a) -> [a] -> m a
foldM1 _ [] = error "foldM1: empty list"
foldM1 f (x : xs) = foldM f x xs

-- | Folds a list from the left, and stops before the first result that fails a predicate.
--
-- Also: foldlWhile, reduceWhile, accumulateWhile
--
-- >>> foldWhile (< 10) (+) 0 [1 ..]
-- 6
-- >>> foldWhile (< 10) (+) 0 [1, 2]
-- 3
foldWhile :: (b -> Bool) -> (b -> a -> b) -> b -> [a] -> b
foldWhile p f z xs = last (z : takeWhile p (drop 1 (scanl f z xs)))

-- | Folds a list as a balanced tree, by combining neighbours round after round. An empty list gives
-- the default.
--
-- Also: treeFold, foldBalanced, foldt, pairwiseFold
--
-- >>> foldTree (-) 0 [8, 4, 2, 1]
-- 3
-- >>> foldTree (+) 9 [1]
-- 1
-- >>> foldTree (+) 9 []
-- 9
foldTree :: (a -> a -> a) -> a -> [a] -> a
foldTree _ def [] = def
foldTree _ _ [x] = x
foldTree f def xs = foldTree f def (pairUp xs)
  where
    pairUp (x : y : rest) = f x y : pairUp rest
    pairUp rest = rest

-- | Applies a function n times.
--
-- Also: nTimes, times, iterateN, applyNTimes, repeatN, fpow, applyTimes, foldn
--
-- >>> applyN 3 (* 2) 1
-- 8
-- >>> applyN 0 (* 2) 5
-- 5
-- >>> applyN (-1) (* 2) 5
-- 5
applyN :: Int -> (a -> a) -> a -> a
applyN n f x = iterate f x !! max 0 n

-- | The first n values of applying a function again and again, starting with the value itself.
--
-- Also: takeIterate, iterateTimes, firstIterations, trajectory
--
-- >>> iterateN 4 (* 2) 1
-- [1,2,4,8]
-- >>> iterateN 0 (* 2) 1
-- []
iterateN :: Int -> (a -> a) -> a -> [a]
iterateN n f x = take n (iterate f x)

-- | Applies a function again and again, and lists the values for as long as they satisfy a
-- predicate.
--
-- Also: takeWhileIterate, unfoldWhile, generateWhile
--
-- >>> iterateWhile (< 10) (* 2) 1
-- [1,2,4,8]
-- >>> iterateWhile (< 10) (* 2) 10
-- []
iterateWhile :: (a -> Bool) -> (a -> a) -> a -> [a]
iterateWhile p f x = takeWhile p (iterate f x)

-- | Applies a function again and again, and lists the values up to and including the first that
-- satisfies a predicate.
--
-- Also: iterateTill, untilList, stepsUntil, traceUntil
--
-- >>> iterateUntil (> 5) (* 2) 1
-- [1,2,4,8]
-- >>> iterateUntil (> 5) (* 2) 10
-- [10]
iterateUntil :: (a -> Bool) -> (a -> a) -> a -> [a]
iterateUntil p f x
  | p x = [x]
  | otherwise = x : iterateUntil p f (f x)

-- | Applies a function until it gives Nothing, and lists the values, starting with the first.
--
-- Also: successors, iterateJust, unfoldMaybe, chain
--
-- >>> iterateMaybe (\n -> if n > 1 then Just (n `div` 2) else Nothing) 8
-- [8,4,2,1]
-- >>> iterateMaybe (const Nothing) 1
-- [1]
iterateMaybe :: (a -> Maybe a) -> a -> [a]
iterateMaybe f x = x : maybe [] (iterateMaybe f) (f x)

-- | Applies a function until it gives Nothing, and returns the last value.
--
-- Also: untilNothing, loopMaybe, whileJust, normalize, rewrite, fixMaybe
--
-- >>> exhaust (\n -> if even n then Just (n `div` 2) else Nothing) 24
-- 3
-- >>> exhaust (const Nothing) 1
-- 1
exhaust :: (a -> Maybe a) -> a -> a
exhaust f x = maybe x (exhaust f) (f x)

-- | Applies a function until the value no longer changes.
--
-- Also: fixedPoint, converge, untilStable, fixEq, iterateUntilStable, stabilize
--
-- >>> fixpoint (`div` 2) 100
-- 0
-- >>> fixpoint (\n -> min 5 (n + 1)) 1
-- 5
fixpoint :: Eq a => (a -> a) -> a -> a
fixpoint f x
  | x' == x = x
  | otherwise = fixpoint f x'
  where
    x' = f x

-- | Applies a function again and again, and lists the values until they no longer change.
--
-- Also: iterateToFixpoint, convergence, fixpointList, iterateWhileChanging
--
-- >>> iterateUntilStable (`div` 2) 8
-- [8,4,2,1,0]
-- >>> iterateUntilStable id 1
-- [1]
iterateUntilStable :: Eq a => (a -> a) -> a -> [a]
iterateUntilStable f x
  | x' == x = [x]
  | otherwise = x : iterateUntilStable f x'
  where
    x' = f x

-- | Counts how many times a function must be applied before a predicate holds.
--
-- Also: countSteps, iterationsUntil, countIterations, numSteps
--
-- >>> stepsUntil (> 5) (* 2) 1
-- 3
-- >>> stepsUntil (> 5) (* 2) 10
-- 0
stepsUntil :: (a -> Bool) -> (a -> a) -> a -> Int
stepsUntil p f x = length (takeWhile (not . p) (iterate f x))

-- | Builds a list from a seed with a test for the end, a function for each element and one for the
-- next seed.
--
-- Also: unfoldUntil, anamorphism, ana
--
-- >>> unfold (== 0) (`mod` 2) (`div` 2) 6
-- [0,1,1]
-- >>> unfold null (take 2) (drop 2) "abcde"
-- ["ab","cd","e"]
unfold :: (b -> Bool) -> (b -> a) -> (b -> b) -> b -> [a]
unfold done f next seed = map f (takeWhile (not . done) (iterate next seed))

-- | Builds a list from a seed, from its last element to its first.
--
-- Also: unfoldLeft, unfoldReverse, reverseUnfoldr
--
-- >>> unfoldl (\n -> if n == 0 then Nothing else Just (n `divMod` 10)) 123
-- [1,2,3]
-- >>> unfoldl (\n -> if n > 2 then Nothing else Just (n + 1, n)) 1
-- [2,1]
unfoldl :: (b -> Maybe (b, a)) -> b -> [a]
unfoldl f seed = reverse (unfoldr (fmap swap . f) seed)

-- | Builds a list from a seed with a monadic function, until it gives Nothing.
--
-- Also: unfoldM, unfoldrMonadic, generateM
--
-- >>> unfoldrM (\n -> Just (if n > 3 then Nothing else Just (n * 10, n + 1))) 1
-- Just [10,20,30]
-- >>> unfoldrM (const Nothing) 1
-- Nothing
unfoldrM :: Monad m => (b -> m (Maybe (a, b))) -> b -> m [a]
unfoldrM f seed = do
  step <- f seed
  case step of
    Nothing -> pure []
    Just (x, next) -> (x :) <$> unfoldrM f next

-- | Builds a list of n elements by applying a function to each index.
--
-- Also: tabulate, buildList, listOf, initList
--
-- >>> generate 4 (* 2)
-- [0,2,4,6]
-- >>> generate 0 (* 2)
-- []
generate :: Int -> (Int -> a) -> [a]
generate n f = map f [0 .. n - 1]

-- | The numbers from a start up to, but not including, an end.
--
-- Also: rangeExclusive, upTo, fromUntil, halfOpenRange
--
-- >>> range 2 5
-- [2,3,4]
-- >>> range 5 5
-- []
-- >>> range 5 2
-- []
range :: Integral a => a -> a -> [a]
range start end = takeWhile (< end) [start ..]

-- | The numbers from a start towards an end in steps, without the end. A step of zero gives none.
--
-- Also: range, rangeBy, arange, stepRange
--
-- >>> rangeStep 0 9 3
-- [0,3,6]
-- >>> rangeStep 5 0 (-2)
-- [5,3,1]
-- >>> rangeStep 0 9 0
-- []
rangeStep :: (Num a, Ord a) => a -> a -> a -> [a]
rangeStep start end step
  | step > 0 = takeWhile (< end) (iterate (+ step) start)
  | step < 0 = takeWhile (> end) (iterate (+ step) start)
  | otherwise = []

-- | The numbers from one to another, both included, counting up or down as needed.
--
-- Also: range, between, rangeInclusive, upOrDown, enumBetween
--
-- >>> fromTo 2 5
-- [2,3,4,5]
-- >>> fromTo 5 2
-- [5,4,3,2]
-- >>> fromTo 3 3
-- [3]
fromTo :: Integral a => a -> a -> [a]
fromTo from to
  | from <= to = [from .. to]
  | otherwise = [from, from - 1 .. to]

-- | The numbers from n down to one.
--
-- Also: downFrom, countDownFrom, descending, reverseRange, reverseSeq
--
-- >>> countdown 3
-- [3,2,1]
-- >>> countdown 0
-- []
countdown :: Integral a => a -> [a]
countdown n = reverse [1 .. n]

-- | The indices of a list, from zero.
--
-- Also: indexes, positions, indicesOf, validIndices
--
-- >>> indices "abc"
-- [0,1,2]
-- >>> indices ""
-- []
indices :: [a] -> [Int]
indices xs = zipWith const [0 ..] xs

-- | A given count of evenly spaced numbers from a start to an end, both included.
--
-- Also: linearSpace, evenlySpaced, linearRange, samplePoints
--
-- >>> linspace 0 1 5
-- [0.0,0.25,0.5,0.75,1.0]
-- >>> linspace 2 4 1
-- [2.0]
-- >>> linspace 2 4 0
-- []
linspace :: Fractional a => a -> a -> Int -> [a]
linspace start _ 1 = [start]
linspace start end n =
  [start + (end - start) * fromIntegral i / fromIntegral (n - 1) | i <- [0 .. n - 1]]

-- | The endless list of the powers of a number, starting with one.
--
-- Also: powers, geometric, powerSeries
--
-- >>> take 4 (powersOf 2)
-- [1,2,4,8]
-- >>> take 3 (powersOf 10)
-- [1,10,100]
powersOf :: Num a => a -> [a]
powersOf n = iterate (* n) 1

-- | The endless list of the multiples of a number, starting with the number itself.
--
-- Also: multiples, timesTable, skipCount
--
-- >>> take 4 (multiplesOf 3)
-- [3,6,9,12]
-- >>> take 2 (multiplesOf (-2))
-- [-2,-4]
multiplesOf :: Num a => a -> [a]
multiplesOf n = iterate (+ n) n

-- | Repeats a list without end, but leaves an empty list empty.
--
-- Also: cycleOrEmpty, cycleSafe, cycleIfNonEmpty
--
-- >>> take 5 (safeCycle "ab")
-- "ababa"
-- >>> safeCycle ""
-- ""
safeCycle :: [a] -> [a]
safeCycle [] = []
safeCycle xs = cycle xs

-- | Makes a list endless by repeating its last element. An empty list stays empty.
--
-- Also: extendLast, padWithLast, holdLast
--
-- >>> take 5 (repeatLast "abc")
-- "abccc"
-- >>> repeatLast ""
-- ""
repeatLast :: [a] -> [a]
repeatLast [] = []
repeatLast [x] = repeat x
repeatLast (x : xs) = x : repeatLast xs
