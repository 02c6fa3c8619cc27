-- | Total versions of the partial list functions, and the ends of a list.
module Safe where

import Data.List (elemIndex, find, foldl', genericDrop, maximumBy, minimumBy)
import Data.Maybe (fromMaybe, listToMaybe)
import Data.Ord (comparing)

-- | The first element, or Nothing for an empty list.
--
-- Also: headMay, headMaybe, maybeHead, firstMaybe, mhead, tryHead
--
-- >>> safeHead [1, 2, 3]
-- Just 1
-- >>> safeHead ""
-- Nothing
safeHead :: [a] -> Maybe a
safeHead xs = listToMaybe xs

-- | The last element, or Nothing for an empty list.
--
-- Also: lastMay, lastMaybe, maybeLast, mlast, tryLast
--
-- >>> safeLast [1, 3, 2]
-- Just 2
-- >>> safeLast ""
-- Nothing
safeLast :: [a] -> Maybe a
safeLast [] = Nothing
safeLast xs = Just (last xs)

-- | All but the first element, or Nothing for an empty list.
--
-- Also: tailMay, tailMaybe, maybeTail, tryTail
--
-- >>> safeTail [1, 2, 3]
-- Just [2,3]
-- >>> safeTail "a"
-- Just ""
-- >>> safeTail ""
-- Nothing
safeTail :: [a] -> Maybe [a]
safeTail [] = Nothing
safeTail (_ : xs) = Just xs

-- | All but the last element, or Nothing for an empty list.
--
-- Also: initMay, initMaybe, maybeInit, tryInit
--
-- >>> safeInit [1, 2, 3]
-- Just [1,2]
-- >>> safeInit "a"
-- Just ""
-- >>> safeInit ""
-- Nothing
safeInit :: [a] -> Maybe [a]
safeInit [] = Nothing
safeInit xs = Just (init xs)

-- | All but the first element. An empty list stays empty.
--
-- Also: safeTail, drop1, dropFirst, tailOrEmpty, removeFirst, rest
--
-- >>> tailSafe [1, 2, 3]
-- [2,3]
-- >>> tailSafe ""
-- ""
tailSafe :: [a] -> [a]
tailSafe xs = drop 1 xs

-- | All but the last element. An empty list stays empty.
--
-- Also: safeInit, dropLast, dropEnd1, initOrEmpty, removeLast, butLast
--
-- >>> initSafe [1, 2, 3]
-- [1,2]
-- >>> initSafe ""
-- ""
initSafe :: [a] -> [a]
initSafe [] = []
initSafe xs = init xs

-- | The first element, or a default for an empty list.
--
-- Also: headOr, headDefault, headWithDefault, firstOr, headOrElse, safeHead, firstOrDefault
--
-- >>> headDef 0 [1, 2, 3]
-- 1
-- >>> headDef 'x' ""
-- 'x'
headDef :: a -> [a] -> a
headDef def [] = def
headDef _ (x : _) = x

-- | The last element, or a default for an empty list.
--
-- Also: lastOr, lastDefault, lastWithDefault, lastOrElse, safeLast, lastOrDefault
--
-- >>> lastDef 0 [1, 3, 2]
-- 2
-- >>> lastDef 'x' ""
-- 'x'
lastDef :: a -> [a] -> a
lastDef def xs = last (def : xs)

-- | The first element, or a given error for an empty list.
--
-- Also: headOrError, headNote, headErr, firstOrLeft
--
-- >>> headEither "empty" [1, 2]
-- Right 1
-- >>> headEither "empty" ""
-- Left "empty"
headEither :: e -> [a] -> Either e a
headEither err [] = Left err
headEither _ (x : _) = Right x

-- | The element at an index, counted from 0, or Nothing if it is out of range.
--
-- Also: atMay, nth, indexMaybe, elemAt, getAt, lookupAt, at, safeNth
--
-- >>> safeIndex "abc" 1
-- Just 'b'
-- >>> safeIndex "abc" 3
-- Nothing
-- >>> safeIndex "abc" (-1)
-- Nothing
safeIndex :: [a] -> Int -> Maybe a
safeIndex xs i
  | i < 0 = Nothing
  | otherwise = listToMaybe (drop i xs)

-- | The element at a position, counted from 1, or Nothing if it is out of range.
--
-- Also: nth, elementAt, nthMaybe, atPosition, index1
--
-- >>> safeIndex1 "abc" 1
-- Just 'a'
-- >>> safeIndex1 "abc" 3
-- Just 'c'
-- >>> safeIndex1 "abc" 0
-- Nothing
safeIndex1 :: [a] -> Int -> Maybe a
safeIndex1 xs i
  | i < 1 = Nothing
  | otherwise = listToMaybe (drop (i - 1) xs)

-- | The element at an index of any integral type, or Nothing if it is out of range.
--
-- Also: genericAtMay, safeGenericIndex, nth, safeIndex
--
-- >>> genericIndexMaybe "abc" (1 :: Integer)
-- Just 'b'
-- >>> genericIndexMaybe "abc" (3 :: Integer)
-- Nothing
genericIndexMaybe :: Integral i => [a] -> i -> Maybe a
genericIndexMaybe xs i
  | i < 0 = Nothing
  | otherwise = listToMaybe (genericDrop i xs)

-- | The element at an index, or a default if it is out of range.
--
-- Also: indexOr, nthOr, getOrElse, atOr, indexDefault, getOrDefault, nthDef
--
-- >>> atDef 'x' "abc" 1
-- 'b'
-- >>> atDef 'x' "abc" 3
-- 'x'
-- >>> atDef 0 [1, 2] (-1)
-- 0
atDef :: a -> [a] -> Int -> a
atDef def xs i = case drop i xs of
  x : _ | i >= 0 -> x
  _ -> def

-- | The element at an index counted from the end, where 0 is the last, or Nothing.
--
-- Also: nthFromEnd, nthLast, indexFromEnd, fromEnd, atEnd
--
-- >>> atFromEnd "abcd" 0
-- Just 'd'
-- >>> atFromEnd "abcd" 1
-- Just 'c'
-- >>> atFromEnd "abcd" 4
-- Nothing
atFromEnd :: [a] -> Int -> Maybe a
atFromEnd xs i = lookup i (zip [0 ..] (reverse xs))

-- | The element at an index that wraps around, or Nothing for an empty list.
--
-- Also: indexMod, cyclicIndex, wrapIndex, circularIndex, atWrap
--
-- >>> atCyclic "abc" 4
-- Just 'b'
-- >>> atCyclic "abc" (-1)
-- Just 'c'
-- >>> atCyclic "" 0
-- Nothing
atCyclic :: [a] -> Int -> Maybe a
atCyclic [] _ = Nothing
atCyclic xs i = Just (xs !! (i `mod` length xs))

-- | The second element, or Nothing if there are fewer than two.
--
-- Also: secondMay, secondMaybe, second, secondElem, cadr
--
-- >>> safeSecond [1, 2, 3, 4]
-- Just 2
-- >>> safeSecond "a"
-- Nothing
safeSecond :: [a] -> Maybe a
safeSecond (_ : x : _) = Just x
safeSecond _ = Nothing

-- | The last element but one, or Nothing if there are fewer than two.
--
-- Also: secondLast, lastButOne, secondToLast, nextToLast
--
-- >>> penultimate [1, 2, 3, 4]
-- Just 3
-- >>> penultimate "a"
-- Nothing
penultimate :: [a] -> Maybe a
penultimate xs = listToMaybe (drop 1 (reverse xs))

-- | The middle element, or Nothing for an empty list. Of two in the middle, it is the later.
--
-- Also: middle, middleElem, midpoint, centerElement, middleMay
--
-- >>> safeMiddle "abcde"
-- Just 'c'
-- >>> safeMiddle [1, 2, 3, 4]
-- Just 3
-- >>> safeMiddle ""
-- Nothing
safeMiddle :: [a] -> Maybe a
safeMiddle xs = listToMaybe (drop (length xs `div` 2) xs)

-- | The only element of a list, or Nothing unless there is exactly one.
--
-- Also: only, fromSingleton, exactlyOne, singleMaybe, theOnly, getSingle, unique
--
-- >>> single [7]
-- Just 7
-- >>> single [7, 8]
-- Nothing
-- >>> single ""
-- Nothing
single :: [a] -> Maybe a
single [x] = Just x
single _ = Nothing

-- | Splits a list into all but the last element and the last, or gives Nothing if it is empty.
--
-- Also: initLast, splitLast, viewR, unconsEnd, popLast, popBack, decompose
--
-- >>> unsnoc "abc"
-- Just ("ab",'c')
-- >>> unsnoc ""
-- Nothing
unsnoc :: [a] -> Maybe ([a], a)
unsnoc [] = Nothing
unsnoc xs = Just (init xs, last xs)

-- | Splits a non-empty list into all but the last element and the last.
--
-- Also: unsnoc, splitLast, initAndLast, popLast
--
-- >>> initLast "abc"
-- ("ab",'c')
-- >>> initLast [1]
-- ([],1)
initLast :: [a] -> ([a], a)
initLast [] = error "initLast: empty list"
initLast xs = (init xs, last xs)

-- | Splits a non-empty list into its first element and the rest.
--
-- Also: headAndTail, splitHead, decons, pop, unsafeUncons
--
-- >>> headTail "abc"
-- ('a',"bc")
-- >>> headTail [1]
-- (1,[])
headTail :: [a] -> (a, [a])
headTail [] = error "headTail: empty list"
headTail (x : xs) = (x, xs)

-- | The first element, if there is one, and the rest.
--
-- Also: pop, popFront, splitFirst, dequeue, takeFirst
--
-- >>> popMaybe "abc"
-- (Just 'a',"bc")
-- >>> popMaybe ""
-- (Nothing,"")
popMaybe :: [a] -> (Maybe a, [a])
popMaybe [] = (Nothing, [])
popMaybe (x : xs) = (Just x, xs)

-- | The first and the last element, or Nothing for an empty list.
--
-- Also: ends, headLast, endpoints, firstLast, headAndLast
--
-- >>> firstAndLast [2, 3, 1]
-- Just (2,1)
-- >>> firstAndLast "a"
-- Just ('a','a')
-- >>> firstAndLast ""
-- Nothing
firstAndLast :: [a] -> Maybe (a, a)
firstAndLast [] = Nothing
firstAndLast xs@(x : _) = Just (x, last xs)

-- | The first two elements as a pair, or Nothing if there are fewer.
--
-- Also: take2, headPair, firstPair, head2
--
-- >>> firstTwo [1, 2, 3]
-- Just (1,2)
-- >>> firstTwo "a"
-- Nothing
firstTwo :: [a] -> Maybe (a, a)
firstTwo (x : y : _) = Just (x, y)
firstTwo _ = Nothing

-- | The last two elements as a pair, or Nothing if there are fewer.
--
-- Also: last2, lastPair, finalTwo
--
-- >>> lastTwo [1, 2, 3]
-- Just (2,3)
-- >>> lastTwo "a"
-- Nothing
lastTwo :: [a] -> Maybe (a, a)
lastTwo xs = case reverse xs of
  y : x : _ -> Just (x, y)
  _ -> Nothing

-- | The greatest element, or Nothing if there is none.
--
-- Also: maximumMay, maximumMaybe, maybeMaximum, safeMax, maxMaybe
--
-- >>> safeMaximum [1, 3, 2]
-- Just 3
-- >>> safeMaximum ""
-- Nothing
safeMaximum :: (Foldable t, Ord a) => t a -> Maybe a
safeMaximum xs = if null xs then Nothing else Just (maximum xs)

-- | The least element, or Nothing if there is none.
--
-- Also: minimumMay, minimumMaybe, maybeMinimum, safeMin, minMaybe
--
-- >>> safeMinimum [2, 1, 3]
-- Just 1
-- >>> safeMinimum ""
-- Nothing
safeMinimum :: (Foldable t, Ord a) => t a -> Maybe a
safeMinimum xs = if null xs then Nothing else Just (minimum xs)

-- | The greatest element, or a default if there is none.
--
-- Also: maximumOr, maxOr, maximumDefault, maxWithDefault, safeMaximum
--
-- >>> maximumDef 9 [1, 3, 2]
-- 3
-- >>> maximumDef 0 []
-- 0
maximumDef :: (Foldable t, Ord a) => a -> t a -> a
maximumDef def xs = if null xs then def else maximum xs

-- | The least element, or a default if there is none.
--
-- Also: minimumOr, minOr, minimumDefault, minWithDefault, safeMinimum
--
-- >>> minimumDef 0 [2, 1, 3]
-- 1
-- >>> minimumDef 0 []
-- 0
minimumDef :: (Foldable t, Ord a) => a -> t a -> a
minimumDef def xs = if null xs then def else minimum xs

-- | The greatest element, or 0 if there is none.
--
-- Also: maximum0, maxOrZero, safeMaximum, max0
--
-- >>> maximumOrZero [1, 3, 2]
-- 3
-- >>> maximumOrZero [-2, -1]
-- -1
-- >>> maximumOrZero []
-- 0
maximumOrZero :: (Foldable t, Num a, Ord a) => t a -> a
maximumOrZero xs = if null xs then 0 else maximum xs

-- | The greatest element by a comparison, or Nothing if there is none.
--
-- Also: maximumByMay, maximumByMaybe, maybeMaximumBy, safeMaxBy
--
-- >>> safeMaximumBy (\x y -> compare (abs x) (abs y)) [1, -3, 2]
-- Just (-3)
-- >>> safeMaximumBy compare ""
-- Nothing
safeMaximumBy :: Foldable t => (a -> a -> Ordering) -> t a -> Maybe a
safeMaximumBy cmp xs = if null xs then Nothing else Just (maximumBy cmp xs)

-- | The least element by a comparison, or Nothing if there is none.
--
-- Also: minimumByMay, minimumByMaybe, maybeMinimumBy, safeMinBy
--
-- >>> safeMinimumBy (\x y -> compare (abs x) (abs y)) [-3, 1, 2]
-- Just 1
-- >>> safeMinimumBy compare ""
-- Nothing
safeMinimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> Maybe a
safeMinimumBy cmp xs = if null xs then Nothing else Just (minimumBy cmp xs)

-- | The element with the greatest key, or Nothing if there is none.
--
-- Also: maximumOnMay, maximumOnMaybe, maxOn, argmaxMaybe, bestBy
--
-- >>> safeMaximumOn abs [1, -3, 2]
-- Just (-3)
-- >>> safeMaximumOn fromEnum ""
-- Nothing
safeMaximumOn :: (Foldable t, Ord b) => (a -> b) -> t a -> Maybe a
safeMaximumOn key xs = if null xs then Nothing else Just (maximumBy (comparing key) xs)

-- | The element with the least key, or Nothing if there is none.
--
-- Also: minimumOnMay, minimumOnMaybe, minOn, argminMaybe
--
-- >>> safeMinimumOn abs [-3, 1, 2]
-- Just 1
-- >>> safeMinimumOn fromEnum ""
-- Nothing
safeMinimumOn :: (Foldable t, Ord b) => (a -> b) -> t a -> Maybe a
safeMinimumOn key xs = if null xs then Nothing else Just (minimumBy (comparing key) xs)

-- | Folds a list from the left without a start value, or gives Nothing if it is empty.
--
-- Also: foldl1May, foldl1Maybe, reduce, reduceMaybe, reduceLeft
--
-- >>> safeFoldl1 (-) [10, 2, 3]
-- Just 5
-- >>> safeFoldl1 max ""
-- Nothing
safeFoldl1 :: (a -> a -> a) -> [a] -> Maybe a
safeFoldl1 _ [] = Nothing
safeFoldl1 f (x : xs) = Just (foldl' f x xs)

-- | Folds a list from the right without a start value, or gives Nothing if it is empty.
--
-- Also: foldr1May, foldr1Maybe, reduceRight, maybeFoldr1
--
-- >>> safeFoldr1 (-) [10, 2, 3]
-- Just 11
-- >>> safeFoldr1 max ""
-- Nothing
safeFoldr1 :: (a -> a -> a) -> [a] -> Maybe a
safeFoldr1 _ [] = Nothing
safeFoldr1 f xs = Just (foldr1 f xs)

-- | Folds a list from the right without a start value, or gives a default if it is empty.
--
-- Also: foldr1Or, foldr1Default, reduceOr, foldrWithDefault
--
-- >>> foldr1Def 7 (-) [10, 2, 3]
-- 11
-- >>> foldr1Def 7 (-) []
-- 7
foldr1Def :: a -> (a -> a -> a) -> [a] -> a
foldr1Def def _ [] = def
foldr1Def _ f xs = foldr1 f xs

-- | Repeats a list endlessly. An empty list stays empty.
--
-- Also: cycleSafe, cycleOrEmpty, loop, repeatForever
--
-- >>> take 5 (safeCycle "ab")
-- "ababa"
-- >>> safeCycle ""
-- ""
safeCycle :: [a] -> [a]
safeCycle [] = []
safeCycle xs = cycle xs

-- | The first element that satisfies a predicate, or a default.
--
-- Also: findOr, findWithDefault, findOrElse, firstOr, findDefault
--
-- >>> findDef 0 even [1, 2, 4]
-- 2
-- >>> findDef 0 even [1, 3]
-- 0
findDef :: Foldable t => a -> (a -> Bool) -> t a -> a
findDef def p xs = fromMaybe def (find p xs)

-- | The index of the first occurrence of an element, or a default.
--
-- Also: indexOfOr, elemIndexOr, indexOfDefault, positionOr
--
-- >>> elemIndexDef (-1) 'b' "abcb"
-- 1
-- >>> elemIndexDef (-1) 'x' "abc"
-- -1
elemIndexDef :: Eq a => Int -> a -> [a] -> Int
elemIndexDef def x xs = fromMaybe def (elemIndex x xs)

-- | Just the list, or Nothing if it is empty.
--
-- Also: nonEmpty, nothingIfNull, nullToNothing, notEmpty, emptyToNothing, maybeList
--
-- >>> nothingIfEmpty "ab"
-- Just "ab"
-- >>> nothingIfEmpty ""
-- Nothing
nothingIfEmpty :: [a] -> Maybe [a]
nothingIfEmpty [] = Nothing
nothingIfEmpty xs = Just xs

-- | The list, or a fallback if it is empty.
--
-- Also: ifEmpty, orIfEmpty, ifNull, orDefault, nonEmptyOr
--
-- >>> defaultIfEmpty "none" "ab"
-- "ab"
-- >>> defaultIfEmpty "none" ""
-- "none"
defaultIfEmpty :: [a] -> [a] -> [a]
defaultIfEmpty def xs = if null xs then def else xs

-- | Applies a function to a list unless it is empty, which gives Nothing.
--
-- Also: liftMay, safely, whenNonEmpty, ifNotEmpty, safeListCall, viaNonEmpty
--
-- >>> onNonEmpty sum [1, 2, 3]
-- Just 6
-- >>> onNonEmpty last ""
-- Nothing
onNonEmpty :: ([a] -> b) -> [a] -> Maybe b
onNonEmpty _ [] = Nothing
onNonEmpty f xs = Just (f xs)

-- | Takes a list apart: a default if it is empty, and otherwise a function of its head and tail.
--
-- Also: caseList, listCase, unconsWith, matchList
--
-- >>> list 0 (\x xs -> x + length xs) [10, 5, 5]
-- 12
-- >>> list 'x' const ""
-- 'x'
list :: b -> (a -> [a] -> b) -> [a] -> b
list def _ [] = def
list _ f (x : xs) = f x xs

-- | Returns the third element, or Nothing if there is none.
--
-- Also: third, thirdMay, thirdElement
--
-- >>> safeThird "abcd"
-- Just 'c'
-- >>> safeThird [1, 2]
-- Nothing
safeThird :: [a] -> Maybe a
safeThird (_ : _ : x : _) = Just x
safeThird _ = Nothing

-- | Returns the second element, and fails if there is none.
--
-- Also: second, secondOf, cadr
--
-- >>> secondElement "abc"
-- 'b'
-- >>> secondElement [1, 2]
-- 2
secondElement :: [a] -> a
secondElement (_ : x : _) = x
secondElement _ = error "secondElement: list too short"

-- | Returns the third element, and fails if there is none.
--
-- Also: third, thirdLetter, caddr
--
-- >>> thirdElement "abcd"
-- 'c'
-- >>> thirdElement [1, 2, 3]
-- 3
thirdElement :: [a] -> a
thirdElement (_ : _ : x : _) = x
thirdElement _ = error "thirdElement: list too short"

-- | Returns the first three elements, or Nothing if there are fewer.
--
-- Also: take3, headTriple
--
-- >>> firstThree [1, 2, 3, 4]
-- Just (1,2,3)
-- >>> firstThree "ab"
-- Nothing
firstThree :: [a] -> Maybe (a, a, a)
firstThree (x : y : z : _) = Just (x, y, z)
firstThree _ = Nothing
