-- | Finding, counting and locating elements and sublists; extremes and their positions.
module Searching where

import Data.Foldable (find)
import Data.List (elemIndex, elemIndices, findIndex, findIndices, isPrefixOf, maximumBy, minimumBy, tails)
import Data.Maybe (fromMaybe, listToMaybe, mapMaybe)
import Data.Ord (comparing)

-- | Counts the elements that satisfy a predicate.
--
-- Also: countIf, countBy, countWhere, countMatching, howMany, numberOf
--
-- >>> count even [1, 2, 4]
-- 2
-- >>> count (> 9) [1, 2, 4]
-- 0
count :: (a -> Bool) -> [a] -> Int
count p xs = length (filter p xs)

-- | Counts how many times an element occurs in a list.
--
-- Also: count, occurrences, countOccurrences, countOf, frequency, numTimes, countChar, freq
--
-- >>> countElem 'a' "banana"
-- 3
-- >>> countElem 'x' "banana"
-- 0
countElem :: Eq a => a -> [a] -> Int
countElem x xs = length (filter (== x) xs)

-- | Counts the true values in a list.
--
-- Also: countTrues, numTrue, trueCount, sumBools
--
-- >>> countTrue [True, False, True]
-- 2
-- >>> countTrue [False]
-- 0
countTrue :: [Bool] -> Int
countTrue bs = length (filter id bs)

-- | Counts the leading elements that satisfy a predicate.
--
-- Also: lengthWhile, countLeading, prefixLength, spanLength
--
-- >>> countWhile even [2, 4, 5, 6]
-- 2
-- >>> countWhile even [1, 2]
-- 0
countWhile :: (a -> Bool) -> [a] -> Int
countWhile p xs = length (takeWhile p xs)

-- | Counts the trailing elements that satisfy a predicate.
--
-- Also: countTrailing, suffixLength, lengthWhileEnd
--
-- >>> countWhileEnd even [2, 5, 4, 6]
-- 2
-- >>> countWhileEnd even [2, 1]
-- 0
countWhileEnd :: (a -> Bool) -> [a] -> Int
countWhileEnd p xs = length (takeWhile p (reverse xs))

-- | Counts the occurrences of a sublist, overlapping ones included.
--
-- Also: countSubstring, countInfix, countOccurrences, countMatches, substringCount
--
-- >>> countSublist "ana" "banana"
-- 2
-- >>> countSublist "x" "banana"
-- 0
countSublist :: Eq a => [a] -> [a] -> Int
countSublist needle xs = length (filter (needle `isPrefixOf`) (tails xs))

-- | Counts the occurrences of a sublist that do not overlap. An empty sublist counts as none.
--
-- Also: countSubstrings, countSub, countInfixes, countDisjoint
--
-- >>> countNonOverlapping "aa" "aaaaa"
-- 2
-- >>> countNonOverlapping "ana" "banana"
-- 1
-- >>> countNonOverlapping "" "abc"
-- 0
countNonOverlapping :: Eq a => [a] -> [a] -> Int
countNonOverlapping needle xs
  | null needle || null xs = 0
  | needle `isPrefixOf` xs = 1 + countNonOverlapping needle (drop (length needle) xs)
  | otherwise = countNonOverlapping needle (drop 1 xs)

-- | Finds the first element for which a function gives a Just, and returns that result.
--
-- Also: firstJust, findJust, findMaybe, firstMatch, pick, mapFirst
--
-- >>> findMap (\x -> if x > 1 then Just (x * 10) else Nothing) [1, 2, 3]
-- Just 20
-- >>> findMap (\x -> if x > 5 then Just x else Nothing) [1, 2]
-- Nothing
findMap :: (a -> Maybe b) -> [a] -> Maybe b
findMap f xs = listToMaybe (mapMaybe f xs)

-- | Finds the last element that satisfies a predicate.
--
-- Also: findEnd, findRight, lastWhere, lastMatch, rfind, findFromEnd
--
-- >>> findLast even [1, 2, 4, 5]
-- Just 4
-- >>> findLast even [1, 3]
-- Nothing
findLast :: (a -> Bool) -> [a] -> Maybe a
findLast p xs = find p (reverse xs)

-- | Finds the first element that satisfies a predicate, or else gives a default.
--
-- Also: findOr, findDefault, findOrElse, firstOr, findDef
--
-- >>> findWithDefault 0 even [1, 2, 4]
-- 2
-- >>> findWithDefault 0 even [1, 3]
-- 0
findWithDefault :: a -> (a -> Bool) -> [a] -> a
findWithDefault def p xs = fromMaybe def (find p xs)

-- | Finds the first element that satisfies a predicate. It is an error if there is none.
--
-- Also: findJust, findOrError, unsafeFind, firstWhere, firstThat
--
-- >>> findFirst even [1, 2, 4]
-- 2
-- >>> findFirst (> 10) [1 ..]
-- 11
findFirst :: (a -> Bool) -> [a] -> a
findFirst p xs = fromMaybe (error "findFirst: no such element") (find p xs)

-- | Finds the first element whose key equals a given value.
--
-- Also: findBy, lookupBy, lookupOn, findByKey, findById, findByName
--
-- >>> findOn length 2 ["a", "bc", "de"]
-- Just "bc"
-- >>> findOn length 3 ["a", "bc"]
-- Nothing
findOn :: Eq b => (a -> b) -> b -> [a] -> Maybe a
findOn f key xs = find ((== key) . f) xs

-- | Finds the only element that satisfies a predicate. Gives Nothing if there are none or several.
--
-- Also: findOne, findSingle, findOnly, findExactlyOne
--
-- >>> findUnique even [1, 2, 3]
-- Just 2
-- >>> findUnique even [2, 4]
-- Nothing
-- >>> findUnique even [1]
-- Nothing
findUnique :: (a -> Bool) -> [a] -> Maybe a
findUnique p xs = case filter p xs of
  [x] -> Just x
  _ -> Nothing

-- | Finds the first element that satisfies a predicate, together with its index.
--
-- Also: ifind, findIndexed, findIndexAndValue, findWithPosition
--
-- >>> findWithIndex even [1, 3, 4, 6]
-- Just (2,4)
-- >>> findWithIndex even [1]
-- Nothing
findWithIndex :: (a -> Bool) -> [a] -> Maybe (Int, a)
findWithIndex p xs = find (p . snd) (zip [0 ..] xs)

-- | Finds the first element that satisfies a predicate, and returns it with the rest of the list.
--
-- Also: extractFirst, findRemove, pluck, extract, takeFirst, findAndDelete
--
-- >>> findAndRemove even [1, 2, 3, 4]
-- Just (2,[1,3,4])
-- >>> findAndRemove even [1, 3]
-- Nothing
findAndRemove :: (a -> Bool) -> [a] -> Maybe (a, [a])
findAndRemove p xs = case break p xs of
  (before, x : after) -> Just (x, before ++ after)
  _ -> Nothing

-- | Finds the first element that passes a monadic test, and runs no test after it.
--
-- Also: firstM, findFirstM, firstThatM
--
-- >>> findM (Just . even) [1, 2, 4]
-- Just (Just 2)
-- >>> findM (Just . even) [1, 3]
-- Just Nothing
findM :: Monad m => (a -> m Bool) -> [a] -> m (Maybe a)
findM _ [] = pure Nothing
findM p (x : xs) = do
  found <- p x
  if found then pure (Just x) else findM p xs

-- | The element that follows the first occurrence of a given one.
--
-- Also: nextElem, after, successor, findNext, following, nextAfter
--
-- >>> elemAfter 'b' "abcbd"
-- Just 'c'
-- >>> elemAfter 'c' "abc"
-- Nothing
-- >>> elemAfter 'x' "abc"
-- Nothing
elemAfter :: Eq a => a -> [a] -> Maybe a
elemAfter x xs = lookup x (zip xs (drop 1 xs))

-- | The element just before the first occurrence of a given one.
--
-- Also: prevElem, before, predecessor, findPrevious, preceding
--
-- >>> elemBefore 'c' "abcdc"
-- Just 'b'
-- >>> elemBefore 'a' "aba"
-- Nothing
-- >>> elemBefore 'x' "abc"
-- Nothing
elemBefore :: Eq a => a -> [a] -> Maybe a
elemBefore x xs = case break (== x) xs of
  (before, _ : _) -> listToMaybe (reverse before)
  _ -> Nothing

-- | The index of the first occurrence of an element, or -1 if it is missing.
--
-- Also: position, findPosition, getIndex, elemPos
--
-- >>> indexOf 'n' "banana"
-- 2
-- >>> indexOf 'x' "banana"
-- -1
indexOf :: Eq a => a -> [a] -> Int
indexOf x xs = fromMaybe (-1) (elemIndex x xs)

-- | The index of the first occurrence of an element. It is an error if it is missing.
--
-- Also: indexOf, unsafeElemIndex, getIndex, positionOf, elemIndexOrError
--
-- >>> elemIndexJust 'n' "banana"
-- 2
-- >>> elemIndexJust 'b' "banana"
-- 0
elemIndexJust :: Eq a => a -> [a] -> Int
elemIndexJust x xs = fromMaybe (error "elemIndexJust: no such element") (elemIndex x xs)

-- | The position of the first occurrence of an element, counting from one.
--
-- Also: positionOf, elemIndex1, indexOf1, place
--
-- >>> position 'n' "banana"
-- Just 3
-- >>> position 'x' "banana"
-- Nothing
position :: Eq a => a -> [a] -> Maybe Int
position x xs = lookup x (zip xs [1 ..])

-- | The index of the last occurrence of an element.
--
-- Also: lastIndexOf, elemIndexLast, lastElemIndex, rindex, elemRIndex
--
-- >>> elemIndexEnd 'n' "banana"
-- Just 4
-- >>> elemIndexEnd 'x' "banana"
-- Nothing
elemIndexEnd :: Eq a => a -> [a] -> Maybe Int
elemIndexEnd x xs = listToMaybe (reverse (elemIndices x xs))

-- | The index of the last element that satisfies a predicate.
--
-- Also: findIndexEnd, findIndexR, lastIndexWhere, findIndexRight
--
-- >>> findLastIndex even [2, 4, 6, 7]
-- Just 2
-- >>> findLastIndex even [1]
-- Nothing
findLastIndex :: (a -> Bool) -> [a] -> Maybe Int
findLastIndex p xs = listToMaybe (reverse (findIndices p xs))

-- | The index at which a sublist first occurs in a list.
--
-- Also: findSublist, substringIndex, indexOf, infixIndex, findSubstring, subIndex, findString
--
-- >>> sublistIndex "an" "banana"
-- Just 1
-- >>> sublistIndex "x" "banana"
-- Nothing
-- >>> sublistIndex "" "abc"
-- Just 0
sublistIndex :: Eq a => [a] -> [a] -> Maybe Int
sublistIndex needle xs = findIndex (needle `isPrefixOf`) (tails xs)

-- | All the indices at which a sublist occurs, overlapping ones included.
--
-- Also: substringIndices, indicesOf, findAll, infixIndices, matchPositions, findOccurrences
--
-- >>> sublistIndices "ana" "banana"
-- [1,3]
-- >>> sublistIndices "x" "banana"
-- []
sublistIndices :: Eq a => [a] -> [a] -> [Int]
sublistIndices needle xs = findIndices (needle `isPrefixOf`) (tails xs)

-- | The index at which a sublist last occurs in a list.
--
-- Also: lastIndexOf, findLastSubstring, rfind, lastInfixIndex
--
-- >>> lastSublistIndex "an" "banana"
-- Just 3
-- >>> lastSublistIndex "x" "banana"
-- Nothing
lastSublistIndex :: Eq a => [a] -> [a] -> Maybe Int
lastSublistIndex needle xs = listToMaybe (reverse (findIndices (needle `isPrefixOf`) (tails xs)))

-- | The element with the largest key, the last if several tie. It is an error if the list is empty.
--
-- Also: maxBy, maxOn, argmax, maximumWith, largestBy, bestBy
--
-- >>> maximumOn abs [1, -5, 3]
-- -5
-- >>> maximumOn length ["ab", "c", "de"]
-- "de"
maximumOn :: Ord b => (a -> b) -> [a] -> a
maximumOn _ [] = error "maximumOn: empty list"
maximumOn f xs = maximumBy (comparing f) xs

-- | The element with the largest key, the first if several tie. It is an error if the list is
-- empty.
--
-- Also: maximumOn, maxBy, argmax, bestBy
--
-- >>> firstMaximumOn abs [1, -5, 3]
-- -5
-- >>> firstMaximumOn length ["ab", "c", "de"]
-- "ab"
firstMaximumOn :: Ord b => (a -> b) -> [a] -> a
firstMaximumOn _ [] = error "firstMaximumOn: empty list"
firstMaximumOn f xs = foldl1 (\best x -> if f x > f best then x else best) xs

-- | The element with the smallest key, the first if several tie. It is an error if the list is
-- empty.
--
-- Also: minBy, minOn, argmin, minimumWith, smallestBy
--
-- >>> minimumOn abs [-4, 2, 3]
-- 2
-- >>> minimumOn length ["ab", "c", "d"]
-- "c"
minimumOn :: Ord b => (a -> b) -> [a] -> a
minimumOn _ [] = error "minimumOn: empty list"
minimumOn f xs = minimumBy (comparing f) xs

-- | The largest element, or Nothing for an empty list.
--
-- Also: safeMaximum, maximumMaybe, maybeMaximum, maxMaybe, safeMax
--
-- >>> maximumMay [1, 5, 3]
-- Just 5
-- >>> maximumMay ""
-- Nothing
maximumMay :: Ord a => [a] -> Maybe a
maximumMay [] = Nothing
maximumMay xs = Just (maximum xs)

-- | The smallest element, or Nothing for an empty list.
--
-- Also: safeMinimum, minimumMaybe, maybeMinimum, minMaybe, safeMin
--
-- >>> minimumMay [4, 1, 3]
-- Just 1
-- >>> minimumMay ""
-- Nothing
minimumMay :: Ord a => [a] -> Maybe a
minimumMay [] = Nothing
minimumMay xs = Just (minimum xs)

-- | The largest element, or a default for an empty list.
--
-- Also: maximumOr, maximumWithDefault, maxOr, safeMaximum
--
-- >>> maximumDef 9 [1, 5, 3]
-- 5
-- >>> maximumDef 9 []
-- 9
maximumDef :: Ord a => a -> [a] -> a
maximumDef def [] = def
maximumDef _ xs = maximum xs

-- | The smallest element, or a default for an empty list.
--
-- Also: minimumOr, minimumWithDefault, minOr, safeMinimum
--
-- >>> minimumDef 0 [4, 1, 3]
-- 1
-- >>> minimumDef 0 []
-- 0
minimumDef :: Ord a => a -> [a] -> a
minimumDef def [] = def
minimumDef _ xs = minimum xs

-- | The largest number, or zero for an empty list.
--
-- Also: maximum0, maxOrZero, safeMaximum, maxList
--
-- >>> maximumOrZero [1, 5, 3]
-- 5
-- >>> maximumOrZero [-2, -1]
-- -1
-- >>> maximumOrZero []
-- 0
maximumOrZero :: (Num a, Ord a) => [a] -> a
maximumOrZero [] = 0
maximumOrZero xs = maximum xs

-- | The element with the largest key, or Nothing for an empty list.
--
-- Also: safeMaximumOn, maximumOnMaybe, maxByMaybe, argmaxMaybe, maxBy
--
-- >>> maximumOnMay abs [1, -5, 3]
-- Just (-5)
-- >>> maximumOnMay abs []
-- Nothing
maximumOnMay :: Ord b => (a -> b) -> [a] -> Maybe a
maximumOnMay _ [] = Nothing
maximumOnMay f xs = Just (maximumBy (comparing f) xs)

-- | The element with the smallest key, or Nothing for an empty list.
--
-- Also: safeMinimumOn, minimumOnMaybe, minByMaybe, argminMaybe, minBy
--
-- >>> minimumOnMay abs [-4, 2, 3]
-- Just 2
-- >>> minimumOnMay abs []
-- Nothing
minimumOnMay :: Ord b => (a -> b) -> [a] -> Maybe a
minimumOnMay _ [] = Nothing
minimumOnMay f xs = Just (minimumBy (comparing f) xs)

-- | The largest element by a comparison, or Nothing for an empty list.
--
-- Also: safeMaximumBy, maximumByMaybe, maybeMaximumBy
--
-- >>> maximumByMay compare [1, 5, 3]
-- Just 5
-- >>> maximumByMay compare ""
-- Nothing
maximumByMay :: (a -> a -> Ordering) -> [a] -> Maybe a
maximumByMay _ [] = Nothing
maximumByMay cmp xs = Just (maximumBy cmp xs)

-- | The smallest element by a comparison, or Nothing for an empty list.
--
-- Also: safeMinimumBy, minimumByMaybe, maybeMinimumBy
--
-- >>> minimumByMay compare [4, 1, 3]
-- Just 1
-- >>> minimumByMay compare ""
-- Nothing
minimumByMay :: (a -> a -> Ordering) -> [a] -> Maybe a
minimumByMay _ [] = Nothing
minimumByMay cmp xs = Just (minimumBy cmp xs)

-- | All the elements that share the largest key.
--
-- Also: maximumsOn, maximaBy, allMaxBy, maximumsBy, argmaxes, winners
--
-- >>> maximaOn length ["ab", "c", "de"]
-- ["ab","de"]
-- >>> maximaOn abs []
-- []
maximaOn :: Ord b => (a -> b) -> [a] -> [a]
maximaOn f xs = filter ((== best) . f) xs
  where
    best = maximum (map f xs)

-- | All the elements that share the smallest key.
--
-- Also: minimumsOn, minimaBy, allMinBy, minimumsBy, argmins
--
-- >>> minimaOn length ["a", "bc", "d"]
-- ["a","d"]
-- >>> minimaOn abs []
-- []
minimaOn :: Ord b => (a -> b) -> [a] -> [a]
minimaOn f xs = filter ((== best) . f) xs
  where
    best = minimum (map f xs)

-- | The smallest and the largest element. It is an error if the list is empty.
--
-- Also: minimumMaximum, bounds, extremes, extrema, extent, minAndMax, getMinMax
--
-- >>> minMax [3, 1, 5, 2]
-- (1,5)
-- >>> minMax [7]
-- (7,7)
minMax :: Ord a => [a] -> (a, a)
minMax [] = error "minMax: empty list"
minMax xs = (minimum xs, maximum xs)

-- | The smallest and the largest element, or Nothing for an empty list.
--
-- Also: minMax, safeMinMax, minMaxMaybe, bounds, extrema
--
-- >>> minMaxMay [3, 1, 5, 2]
-- Just (1,5)
-- >>> minMaxMay ""
-- Nothing
minMaxMay :: Ord a => [a] -> Maybe (a, a)
minMaxMay [] = Nothing
minMaxMay xs = Just (minimum xs, maximum xs)

-- | The index of the largest element, the last if several tie. It is an error if the list is empty.
--
-- Also: argmax, indexOfMax, maximumIndex, maxPosition
--
-- >>> maxIndex [1, 9, 3, 2]
-- 1
-- >>> maxIndex [9, 1, 9]
-- 2
maxIndex :: Ord a => [a] -> Int
maxIndex [] = error "maxIndex: empty list"
maxIndex xs = snd (maximum (zip xs [0 ..]))

-- | The index of the first largest element. It is an error if the list is empty.
--
-- Also: maxIndex, indexOfMax, maximumIndex, firstMaxIndex
--
-- >>> argmax [1, 9, 3, 2]
-- 1
-- >>> argmax [9, 1, 9]
-- 0
argmax :: Ord a => [a] -> Int
argmax [] = error "argmax: empty list"
argmax xs = length (takeWhile (< maximum xs) xs)

-- | The index of the first smallest element. It is an error if the list is empty.
--
-- Also: argmin, indexOfMin, minimumIndex, minPosition
--
-- >>> minIndex [4, 5, 1, 2]
-- 2
-- >>> minIndex [1, 9, 1]
-- 0
minIndex :: Ord a => [a] -> Int
minIndex [] = error "minIndex: empty list"
minIndex xs = snd (minimum (zip xs [0 ..]))

-- | The index of the first largest element, or Nothing for an empty list.
--
-- Also: argmax, maxIndex, indexOfMax, safeMaxIndex
--
-- >>> maxIndexMay [1, 9, 3, 9]
-- Just 1
-- >>> maxIndexMay ""
-- Nothing
maxIndexMay :: Ord a => [a] -> Maybe Int
maxIndexMay [] = Nothing
maxIndexMay xs = elemIndex (maximum xs) xs

-- | The index of the first smallest element, or Nothing for an empty list.
--
-- Also: argmin, minIndex, indexOfMin, safeMinIndex
--
-- >>> minIndexMay [4, 1, 3, 1]
-- Just 1
-- >>> minIndexMay ""
-- Nothing
minIndexMay :: Ord a => [a] -> Maybe Int
minIndexMay [] = Nothing
minIndexMay xs = elemIndex (minimum xs) xs

-- | The longest of some lists, the first if several tie. With no lists, it is empty.
--
-- Also: longestList, longestString, longestWord, maxByLength
--
-- >>> longest ["a", "bc", "de", "f"]
-- "bc"
-- >>> null (longest [])
-- True
longest :: [[a]] -> [a]
longest xss = foldr (\xs best -> if length xs >= length best then xs else best) [] xss

-- | The shortest of some lists, the first if several tie. With no lists, it is empty.
--
-- Also: shortestList, shortestString, shortestWord, minByLength
--
-- >>> shortest ["ab", "c", "d", "ef"]
-- "c"
-- >>> null (shortest [])
-- True
shortest :: [[a]] -> [a]
shortest [] = []
shortest xss = minimumBy (comparing length) xss

-- | The length of the longest of some lists, or zero if there are none.
--
-- Also: longestLength, maxWidth, maximumLength, columnWidth, maxLen
--
-- >>> maxLength ["a", "bcd", "ef"]
-- 3
-- >>> maxLength []
-- 0
maxLength :: [[a]] -> Int
maxLength xss = maximum (0 : map length xss)

-- | The number that is closest to a target, the first if several tie. It is an error if the list is
-- empty.
--
-- Also: nearest, closestTo, findClosest, nearestValue, snapTo
--
-- >>> closest 6 [1, 5, 9]
-- 5
-- >>> closest 8 [1, 5, 9]
-- 9
closest :: (Num a, Ord a) => a -> [a] -> a
closest _ [] = error "closest: empty list"
closest target xs = minimumBy (comparing (abs . subtract target)) xs

-- | The elements that are greater than both of their neighbours.
--
-- Also: peaks, findPeaks, localMax, localMaximums
--
-- >>> localMaxima [2, 9, 5, 6, 1]
-- [9,6]
-- >>> localMaxima [1, 2, 2, 1, 5]
-- []
localMaxima :: Ord a => [a] -> [a]
localMaxima xs = [y | x : y : z : _ <- tails xs, y > x, y > z]

-- | Finds by binary search the least number between two bounds at which a predicate holds. The
-- predicate must stay true from there on.
--
-- Also: binarySearch, bsearch, firstTrue, lowerBound, binarySearchFirst
--
-- >>> bisect (\n -> n * n >= 50) 0 100
-- Just 8
-- >>> bisect (> 10) 0 10
-- Nothing
-- >>> bisect (> 0) 3 9
-- Just 3
bisect :: Integral a => (a -> Bool) -> a -> a -> Maybe a
bisect p lo hi
  | lo > hi = Nothing
  | lo == hi = find p [lo]
  | p mid = bisect p lo mid
  | otherwise = bisect p (mid + 1) hi
  where
    mid = lo + (hi - lo) `div` 2

-- | Finds the smallest element that is greater than a value.
--
-- Also: nextLarger, successorIn, lookupGT
--
-- >>> leastAbove 3 [9, 3, 5]
-- Just 5
-- >>> leastAbove 9 [9, 1]
-- Nothing
leastAbove :: Ord a => a -> [a] -> Maybe a
leastAbove x xs = case filter (> x) xs of
  [] -> Nothing
  ys -> Just (minimum ys)

-- | Finds the largest element that is less than a value.
--
-- Also: nextSmaller, predecessorIn, lookupLT
--
-- >>> greatestBelow 5 [1, 5, 3]
-- Just 3
-- >>> greatestBelow 1 [9, 1]
-- Nothing
greatestBelow :: Ord a => a -> [a] -> Maybe a
greatestBelow x xs = case filter (< x) xs of
  [] -> Nothing
  ys -> Just (maximum ys)

-- | Keeps the elements that are greater than a value.
--
-- Also: greaterThan, largerThan, filterGreater
--
-- >>> keepAbove 2 [3, 1, 2, 5]
-- [3,5]
-- >>> keepAbove 'x' "ab"
-- ""
keepAbove :: Ord a => a -> [a] -> [a]
keepAbove limit xs = filter (> limit) xs

-- | Keeps the elements that are less than a value.
--
-- Also: lessThan, smallerThan, filterLess
--
-- >>> keepBelow 3 [3, 1, 2, 5]
-- [1,2]
-- >>> keepBelow 'a' "ab"
-- ""
keepBelow :: Ord a => a -> [a] -> [a]
keepBelow limit xs = filter (< limit) xs

-- | Keeps the elements from a lower to an upper bound inclusive.
--
-- Also: inRange, filterRange, withinRange
--
-- >>> keepBetween 2 4 [4, 1, 2, 5]
-- [4,2]
-- >>> keepBetween 'x' 'z' "ab"
-- ""
keepBetween :: Ord a => a -> a -> [a] -> [a]
keepBetween lo hi xs = [x | x <- xs, lo <= x, x <= hi]

-- | Counts the elements that are greater than a value.
--
-- Also: countGreater, countLarger
--
-- >>> countAbove 2 [3, 1, 2, 5]
-- 2
-- >>> countAbove 9 [1]
-- 0
countAbove :: Ord a => a -> [a] -> Int
countAbove limit xs = length (filter (> limit) xs)

-- | Counts the elements that are less than a value.
--
-- Also: countLess, countSmaller
--
-- >>> countBelow 2 [3, 1, 2, 5]
-- 1
-- >>> countBelow 9 [1, 2]
-- 2
countBelow :: Ord a => a -> [a] -> Int
countBelow limit xs = length (filter (< limit) xs)

-- | Finds the index of the nth occurrence of an element, counting occurrences from one.
--
-- Also: nthOccurrence, findNth
--
-- >>> nthIndexOf 2 'a' "banana"
-- Just 3
-- >>> nthIndexOf 2 'b' "banana"
-- Nothing
nthIndexOf :: Eq a => Int -> a -> [a] -> Maybe Int
nthIndexOf n x xs = lookup n (zip [1 ..] (elemIndices x xs))
