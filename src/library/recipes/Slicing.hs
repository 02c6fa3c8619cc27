-- | Taking, dropping, slicing and stripping lists.
module Slicing where

import Data.List (dropWhileEnd, inits, isPrefixOf, isSuffixOf, stripPrefix, tails)
import Data.Maybe (fromMaybe, listToMaybe, mapMaybe)

-- | Takes the last n elements of a list.
--
-- Also: takeLast, lastN, takeRight, takeR, takeFromEnd, suffix, takeFinal
--
-- >>> takeEnd 2 "abcde"
-- "de"
-- >>> takeEnd 5 [1, 2, 3]
-- [1,2,3]
-- >>> takeEnd 0 "abc"
-- ""
takeEnd :: Int -> [a] -> [a]
takeEnd n xs = drop (length xs - n) xs

-- | Drops the last n elements of a list.
--
-- Also: dropLast, dropRight, dropR, removeLastN, initN, dropFromEnd, butLastN
--
-- >>> dropEnd 2 "abcde"
-- "abc"
-- >>> dropEnd 5 "abc"
-- ""
-- >>> take 3 (dropEnd 1 [1 ..])
-- [1,2,3]
dropEnd :: Int -> [a] -> [a]
dropEnd n xs = zipWith const xs (drop n xs)

-- | Takes the longest suffix whose elements all satisfy a predicate.
--
-- Also: takeWhileRight, takeWhileR, takeEndWhile, takeLastWhile, trailing, rtakeWhile
--
-- >>> takeWhileEnd even [2, 3, 4, 6]
-- [4,6]
-- >>> takeWhileEnd (/= '/') "a/b/"
-- ""
takeWhileEnd :: (a -> Bool) -> [a] -> [a]
takeWhileEnd p xs = reverse (takeWhile p (reverse xs))

-- | Takes elements while a predicate holds, including the first that fails it.
--
-- Also: takeWhileIncl, takeWhilePlusOne, takeWhileOneMore, takeWhile1, takeWhileAndNext
--
-- >>> takeWhileInclusive (< 3) [1 ..]
-- [1,2,3]
-- >>> takeWhileInclusive even [2, 4]
-- [2,4]
-- >>> takeWhileInclusive even [1, 2]
-- [1]
takeWhileInclusive :: (a -> Bool) -> [a] -> [a]
takeWhileInclusive _ [] = []
takeWhileInclusive p (x : xs) = x : if p x then takeWhileInclusive p xs else []

-- | Takes elements up to and including the first that satisfies a predicate.
--
-- Also: takeUntil, takeThrough, takeUpTo, takeUntilIncl, takeTo, stopAt
--
-- >>> takeUntilInclusive (> 2) [1 ..]
-- [1,2,3]
-- >>> takeUntilInclusive even [1, 3]
-- [1,3]
-- >>> takeUntilInclusive (== ';') "a;b;"
-- "a;"
takeUntilInclusive :: (a -> Bool) -> [a] -> [a]
takeUntilInclusive _ [] = []
takeUntilInclusive p (x : xs) = x : if p x then [] else takeUntilInclusive p xs

-- | Takes the elements before the first that satisfies a predicate.
--
-- Also: takeTill, takeWhileNot, takeBefore, takeUntilExclusive
--
-- >>> takeUntil (> 2) [1 ..]
-- [1,2]
-- >>> takeUntil (== ';') "ab;c;"
-- "ab"
takeUntil :: (a -> Bool) -> [a] -> [a]
takeUntil p xs = takeWhile (not . p) xs

-- | Drops elements until one satisfies a predicate, and keeps that one.
--
-- Also: dropTill, dropWhileNot, skipUntil, dropBefore, startingFrom
--
-- >>> dropUntil even [1, 3, 4, 5]
-- [4,5]
-- >>> dropUntil (== ';') "abc"
-- ""
dropUntil :: (a -> Bool) -> [a] -> [a]
dropUntil p xs = dropWhile (not . p) xs

-- | Drops elements up to and including the first that satisfies a predicate.
--
-- Also: dropUntil, dropUntilInclusive, dropUpTo, skipPast, takeAfter, dropPast
--
-- >>> dropThrough even [1, 3, 4, 5, 6]
-- [5,6]
-- >>> dropThrough (== ';') "abc"
-- ""
dropThrough :: (a -> Bool) -> [a] -> [a]
dropThrough p xs = drop 1 (dropWhile (not . p) xs)

-- | Drops elements while a predicate holds, and the first that fails it too.
--
-- Also: dropWhileIncl, dropWhilePlusOne, dropWhileOneMore, dropWhile1
--
-- >>> dropWhileInclusive (< 3) [1, 2, 3, 4, 1]
-- [4,1]
-- >>> dropWhileInclusive (/= ':') "abc"
-- ""
dropWhileInclusive :: (a -> Bool) -> [a] -> [a]
dropWhileInclusive p xs = drop 1 (dropWhile p xs)

-- | The slice from a start index up to but not including an end index, counted from 0.
--
-- Also: sublist, subList, substring, subsequence, sliceExclusive, takeRange, range
--
-- >>> slice 1 3 "abcde"
-- "bc"
-- >>> slice 2 9 [1, 2, 3, 4]
-- [3,4]
-- >>> slice 3 1 "abcde"
-- ""
slice :: Int -> Int -> [a] -> [a]
slice from to xs = drop from (take to xs)

-- | The slice between two indices, both included, counted from 0.
--
-- Also: slice, sublist, subrange, fromTo, takeFromTo, between
--
-- >>> sliceInclusive 1 3 "abcde"
-- "bcd"
-- >>> sliceInclusive 2 2 [1, 2, 3, 4]
-- [3]
-- >>> sliceInclusive 3 1 "abcde"
-- ""
sliceInclusive :: Int -> Int -> [a] -> [a]
sliceInclusive from to xs = drop from (take (to + 1) xs)

-- | The slice of a given length that starts at an offset.
--
-- Also: slice, substr, sublist, segment, takeFrom, offsetLimit, dropTake
--
-- >>> sliceLength 2 3 "abcdefg"
-- "cde"
-- >>> sliceLength 3 2 [1, 2, 3, 4]
-- [4]
sliceLength :: Int -> Int -> [a] -> [a]
sliceLength offset len xs = take len (drop offset xs)

-- | The slice between two positions, both included, counted from 1.
--
-- Also: slice, sublist, sliceOneBased, lineRange, linesBetween
--
-- >>> slice1 2 4 "abcde"
-- "bcd"
-- >>> slice1 1 1 [7, 8, 9]
-- [7]
-- >>> slice1 3 2 "abcde"
-- ""
slice1 :: Int -> Int -> [a] -> [a]
slice1 from to xs = drop (from - 1) (take to xs)

-- | The slice up to but not including an end index, where a negative index counts from the end.
--
-- Also: slice, pySlice, pythonSlice, sliceNegative
--
-- >>> sliceSigned 1 (-1) "abcde"
-- "bcd"
-- >>> sliceSigned (-2) 5 "abcde"
-- "de"
-- >>> sliceSigned 1 3 "abcde"
-- "bc"
sliceSigned :: Int -> Int -> [a] -> [a]
sliceSigned from to xs = drop (index from) (take (index to) xs)
  where
    index i = if i < 0 then length xs + i else i

-- | The items on one page of a given size, with pages counted from 1.
--
-- Also: paginate, getPage, pageOf, takePage, nthPage
--
-- >>> page 2 1 "abcde"
-- "ab"
-- >>> page 2 3 "abcde"
-- "e"
-- >>> page 3 2 [1 ..]
-- [4,5,6]
page :: Int -> Int -> [a] -> [a]
page size number xs = drop ((number - 1) * size) (take (number * size) xs)

-- | The chunk of a given size at an index, counted from 0.
--
-- Also: page, paginate, nthChunk, getRow, blockAt
--
-- >>> chunkAt 2 0 "abcde"
-- "ab"
-- >>> chunkAt 2 2 "abcde"
-- "e"
-- >>> chunkAt 3 1 [1 ..]
-- [4,5,6]
chunkAt :: Int -> Int -> [a] -> [a]
chunkAt size i xs = drop (i * size) (take ((i + 1) * size) xs)

-- | Takes every nth element, starting with the first.
--
-- Also: everyNth, stride, each, every, downsample, decimate, stepBy
--
-- >>> takeEvery 3 "abcdefg"
-- "adg"
-- >>> take 3 (takeEvery 2 [1 ..])
-- [1,3,5]
-- >>> takeEvery 0 "abc"
-- ""
takeEvery :: Int -> [a] -> [a]
takeEvery n (x : xs) | n > 0 = x : takeEvery n (drop (n - 1) xs)
takeEvery _ _ = []

-- | Takes every nth element, starting with the nth.
--
-- Also: every, takeEvery, takeNth, eachNth, everyN, nths
--
-- >>> everyNth 3 "abcdefg"
-- "cf"
-- >>> take 3 (everyNth 2 [1 ..])
-- [2,4,6]
-- >>> everyNth 0 "abc"
-- ""
everyNth :: Int -> [a] -> [a]
everyNth n xs = [x | n > 0, (i, x) <- zip [1 ..] xs, i `mod` n == 0]

-- | Drops every nth element, starting with the nth.
--
-- Also: dropEveryNth, removeEvery, skipEvery, dropNth, removeEveryNth
--
-- >>> dropEvery 3 "abcdefg"
-- "abdeg"
-- >>> take 3 (dropEvery 2 [1 ..])
-- [1,3,5]
-- >>> dropEvery 0 "abc"
-- "abc"
dropEvery :: Int -> [a] -> [a]
dropEvery n xs = [x | (i, x) <- zip [1 ..] xs, n <= 0 || i `mod` n /= 0]

-- | Takes every other element, starting with the first: those at even indices.
--
-- Also: evens, evenIndexed, alternates, everySecond, evenPositions, skipAlternate, odds
--
-- >>> everyOther "abcde"
-- "ace"
-- >>> take 3 (everyOther [1 ..])
-- [1,3,5]
everyOther :: [a] -> [a]
everyOther (x : _ : xs) = x : everyOther xs
everyOther xs = xs

-- | Takes every second element, starting with the second: those at odd indices.
--
-- Also: odds, oddIndexed, everyOther, oddPositions, seconds, evens
--
-- >>> everySecond "abcde"
-- "bd"
-- >>> take 3 (everySecond [1 ..])
-- [2,4,6]
everySecond :: [a] -> [a]
everySecond (_ : x : xs) = x : everySecond xs
everySecond _ = []

-- | Picks the elements at the given indices, in their order. Indices out of range are skipped.
--
-- Also: selectIndices, atIndices, elemsAt, pick, gather, backpermute, project
--
-- >>> takeIndices [2, 0, 2] "abc"
-- "cac"
-- >>> takeIndices [-1, 1, 5] [7, 8, 9]
-- [8]
takeIndices :: [Int] -> [a] -> [a]
takeIndices indices xs = [x | i <- indices, i >= 0, x <- take 1 (drop i xs)]

-- | Keeps the elements whose flag in a mask is true.
--
-- Also: compress, mask, select, filterByList, applyMask, pickBy
--
-- >>> filterByMask [True, False, True] "abc"
-- "ac"
-- >>> filterByMask [False, True] [1, 2, 3]
-- [2]
filterByMask :: [Bool] -> [a] -> [a]
filterByMask mask xs = [x | (True, x) <- zip mask xs]

-- | Takes exactly n elements, or gives Nothing if there are too few.
--
-- Also: takeExact, takeMaybe, takeExactMay, safeTake, maybeTake
--
-- >>> takeExactly 2 "abc"
-- Just "ab"
-- >>> takeExactly 3 "abc"
-- Just "abc"
-- >>> takeExactly 4 "abc"
-- Nothing
takeExactly :: Int -> [a] -> Maybe [a]
takeExactly n xs = if length front == n then Just front else Nothing
  where
    front = take n xs

-- | Drops exactly n elements, or gives Nothing if there are too few.
--
-- Also: dropExact, dropMaybe, dropExactMay, safeDrop, maybeDrop
--
-- >>> dropExactly 2 "abc"
-- Just "c"
-- >>> dropExactly 3 "abc"
-- Just ""
-- >>> dropExactly 4 "abc"
-- Nothing
dropExactly :: Int -> [a] -> Maybe [a]
dropExactly n xs = if length front == n then Just rest else Nothing
  where
    (front, rest) = splitAt n xs

-- | Takes as many elements as another list has.
--
-- Also: takeList, takeSameLength, takeAsMany, truncateTo, matchLength
--
-- >>> takeLengthOf "ab" [1 ..]
-- [1,2]
-- >>> takeLengthOf [1 ..] "abc"
-- "abc"
takeLengthOf :: [b] -> [a] -> [a]
takeLengthOf guide xs = zipWith const xs guide

-- | Drops as many elements as another list has.
--
-- Also: dropList, dropSameLength, dropAsMany, dropLength
--
-- >>> dropLengthOf "ab" [1, 2, 3]
-- [3]
-- >>> dropLengthOf [1 ..] "abc"
-- ""
dropLengthOf :: [b] -> [a] -> [a]
dropLengthOf (_ : guide) (_ : xs) = dropLengthOf guide xs
dropLengthOf _ xs = xs

-- | Takes at most n elements if a limit is given, and all of them otherwise.
--
-- Also: maybeTake, takeMaybe, applyLimit, limit, takeOptional
--
-- >>> limitTo (Just 2) "abc"
-- "ab"
-- >>> limitTo Nothing "abc"
-- "abc"
limitTo :: Maybe Int -> [a] -> [a]
limitTo limit xs = maybe xs (`take` xs) limit

-- | Takes the first half of a list, without the middle element of an odd length.
--
-- Also: takeHalf, leftHalf, frontHalf, lowerHalf
--
-- >>> firstHalf "abcde"
-- "ab"
-- >>> firstHalf [1, 2, 3, 4]
-- [1,2]
firstHalf :: [a] -> [a]
firstHalf xs = take (length xs `div` 2) xs

-- | Takes the second half of a list, with the middle element of an odd length.
--
-- Also: dropHalf, rightHalf, backHalf, lastHalf, upperHalf
--
-- >>> secondHalf "abcde"
-- "cde"
-- >>> secondHalf [1, 2, 3, 4]
-- [3,4]
secondHalf :: [a] -> [a]
secondHalf xs = drop (length xs `div` 2) xs

-- | Drops the first and the last element.
--
-- Also: middle, inner, interior, trimEnds, dropFirstAndLast, initTail, stripEnds
--
-- >>> dropEnds "(abc)"
-- "abc"
-- >>> dropEnds [1, 2, 3, 4]
-- [2,3]
-- >>> dropEnds "a"
-- ""
dropEnds :: [a] -> [a]
dropEnds xs = zipWith const (drop 1 xs) (drop 2 xs)

-- | Drops the elements that satisfy a predicate from both ends.
--
-- Also: trimBy, trimWith, stripBy, dropWhileBoth, dropWhileEnds, trimWhile
--
-- >>> dropAround even [2, 1, 4, 3, 6, 8]
-- [1,4,3]
-- >>> dropAround (== ' ') "  "
-- ""
dropAround :: (a -> Bool) -> [a] -> [a]
dropAround p xs = dropWhileEnd p (dropWhile p xs)

-- | Strips all leading and trailing copies of an element.
--
-- Also: trim, strip, trimChar, stripChar, trimBoth
--
-- >>> trimElem '/' "//a/b/"
-- "a/b"
-- >>> trimElem 0 [0, 1, 0, 2, 0, 0]
-- [1,0,2]
trimElem :: Eq a => a -> [a] -> [a]
trimElem x xs = dropWhileEnd (== x) (dropWhile (== x) xs)

-- | Drops all leading copies of an element.
--
-- Also: stripLeading, trimLeading, removeLeading, trimStart, lstrip
--
-- >>> dropLeading 0 [0, 0, 1, 0]
-- [1,0]
-- >>> dropLeading '/' "a/"
-- "a/"
dropLeading :: Eq a => a -> [a] -> [a]
dropLeading x xs = dropWhile (== x) xs

-- | Drops all trailing copies of an element.
--
-- Also: stripTrailing, trimTrailing, removeTrailing, trimEnd, rstrip
--
-- >>> dropTrailing 0 [0, 1, 0, 0]
-- [0,1]
-- >>> dropTrailing '/' "/a"
-- "/a"
dropTrailing :: Eq a => a -> [a] -> [a]
dropTrailing x xs = dropWhileEnd (== x) xs

-- | Strips a suffix, or gives Nothing if the list does not end with it.
--
-- Also: stripEnd, removeSuffix, dropSuffixMaybe, stripPostfix, withoutSuffix
--
-- >>> stripSuffix ".hs" "Main.hs"
-- Just "Main"
-- >>> stripSuffix ".hs" "Main.c"
-- Nothing
stripSuffix :: Eq a => [a] -> [a] -> Maybe [a]
stripSuffix suffix xs = reverse <$> stripPrefix (reverse suffix) (reverse xs)

-- | Drops a prefix if it is there, and otherwise leaves the list unchanged.
--
-- Also: removePrefix, trimPrefix, withoutPrefix, tryStripPrefix, chopPrefix, unprefix
--
-- >>> dropPrefix "ab" "ababc"
-- "abc"
-- >>> dropPrefix "ab" "acd"
-- "acd"
dropPrefix :: Eq a => [a] -> [a] -> [a]
dropPrefix prefix xs = fromMaybe xs (stripPrefix prefix xs)

-- | Drops a suffix if it is there, and otherwise leaves the list unchanged.
--
-- Also: removeSuffix, trimSuffix, withoutSuffix, tryStripSuffix, chopSuffix
--
-- >>> dropSuffix "bc" "abcbc"
-- "abc"
-- >>> dropSuffix ".hs" "Main.c"
-- "Main.c"
dropSuffix :: Eq a => [a] -> [a] -> [a]
dropSuffix suffix xs
  | suffix `isSuffixOf` xs = take (length xs - length suffix) xs
  | otherwise = xs

-- | Strips the first of several prefixes that matches, or gives Nothing.
--
-- Also: stripPrefixes, stripOneOf, stripFirstPrefix, matchPrefix
--
-- >>> stripAnyPrefix ["--", "-"] "--all"
-- Just "all"
-- >>> stripAnyPrefix ["--", "-"] "-a"
-- Just "a"
-- >>> stripAnyPrefix ["--", "-"] "a"
-- Nothing
stripAnyPrefix :: Eq a => [[a]] -> [a] -> Maybe [a]
stripAnyPrefix prefixes xs = listToMaybe (mapMaybe (`stripPrefix` xs) prefixes)

-- | Strips a prefix and a suffix, or gives Nothing unless both are there.
--
-- Also: stripPrefixSuffix, stripBoth, unwrap, stripEnclosing, stripDelimiters
--
-- >>> stripAround "<!" ">" "<!abc>"
-- Just "abc"
-- >>> stripAround "(" ")" "(abc"
-- Nothing
-- >>> stripAround "'" "'" "'"
-- Nothing
stripAround :: Eq a => [a] -> [a] -> [a] -> Maybe [a]
stripAround prefix suffix xs = do
  rest <- stripPrefix prefix xs
  reverse <$> stripPrefix (reverse suffix) (reverse rest)

-- | Drops the common prefix of two lists, and gives what remains of each.
--
-- Also: stripCommonPrefix, removeCommonPrefix, dropCommon, diverge
--
-- >>> dropCommonPrefix "abcd" "abx"
-- ("cd","x")
-- >>> dropCommonPrefix [1, 2] [1, 2, 3]
-- ([],[3])
dropCommonPrefix :: Eq a => [a] -> [a] -> ([a], [a])
dropCommonPrefix (x : xs) (y : ys) | x == y = dropCommonPrefix xs ys
dropCommonPrefix xs ys = (xs, ys)

-- | Everything before the first occurrence of an element, or the whole list without one.
--
-- Also: before, upTo, takeUntilElem, beforeFirst, takeTo
--
-- >>> takeBefore '=' "key=a=b"
-- "key"
-- >>> takeBefore 0 [1, 2]
-- [1,2]
takeBefore :: Eq a => a -> [a] -> [a]
takeBefore x xs = takeWhile (/= x) xs

-- | Everything after the first occurrence of an element, or an empty list without one.
--
-- Also: after, afterFirst, dropThrough, dropUpTo, skipPast
--
-- >>> takeAfter '=' "key=a=b"
-- "a=b"
-- >>> takeAfter '=' "key"
-- ""
takeAfter :: Eq a => a -> [a] -> [a]
takeAfter x xs = drop 1 (dropWhile (/= x) xs)

-- | Everything after the last occurrence of an element, or the whole list without one.
--
-- Also: takeAfterLast, lastSegment, lastComponent, lastPart, unqualify
--
-- >>> afterLast '.' "a.b.cd"
-- "cd"
-- >>> afterLast '.' "abc"
-- "abc"
afterLast :: Eq a => a -> [a] -> [a]
afterLast x xs = reverse (takeWhile (/= x) (reverse xs))

-- | Everything before the last occurrence of an element, or an empty list without one.
--
-- Also: takeBeforeLast, dropLastSegment, dropLastComponent, upToLast
--
-- >>> beforeLast '.' "a.b.cd"
-- "a.b"
-- >>> beforeLast '.' "abc"
-- ""
beforeLast :: Eq a => a -> [a] -> [a]
beforeLast x xs = reverse (drop 1 (dropWhile (/= x) (reverse xs)))

-- | Everything before the first occurrence of a sublist, or the whole list without one.
--
-- Also: takeUntilInfix, substringBefore, takeUntilSublist, takeBefore, upTo
--
-- >>> beforeInfix "--" "a-b--c--d"
-- "a-b"
-- >>> beforeInfix "--" "a-b"
-- "a-b"
beforeInfix :: Eq a => [a] -> [a] -> [a]
beforeInfix _ [] = []
beforeInfix needle (x : xs)
  | needle `isPrefixOf` (x : xs) = []
  | otherwise = x : beforeInfix needle xs

-- | Everything after the first occurrence of a sublist, or Nothing without one.
--
-- Also: substringAfter, dropThroughInfix, afterSublist, findAfter, skipPast
--
-- >>> afterInfix "::" "a::b::c"
-- Just "b::c"
-- >>> afterInfix "::" "a:b"
-- Nothing
afterInfix :: Eq a => [a] -> [a] -> Maybe [a]
afterInfix needle xs = listToMaybe (mapMaybe (stripPrefix needle) (tails xs))

-- | The elements between an opening delimiter and the next closing one.
--
-- Also: between, extractBetween, enclosed, inside
--
-- >>> takeBetween '(' ')' "f(ab)(c)"
-- "ab"
-- >>> takeBetween '<' '>' "a<bc"
-- "bc"
-- >>> takeBetween '<' '>' "abc"
-- ""
takeBetween :: Eq a => a -> a -> [a] -> [a]
takeBetween open close xs = takeWhile (/= close) (drop 1 (dropWhile (/= open) xs))

-- | Maps over a list for as long as the function gives Just.
--
-- Also: takeWhileJust, mapMaybeWhile, takeWhileMaybe, mapUntilNothing
--
-- >>> mapWhile (\x -> if x < 3 then Just (x * 10) else Nothing) [1 ..]
-- [10,20]
-- >>> mapWhile (`lookup` [(1, 'a')]) [1, 2, 1]
-- "a"
mapWhile :: (a -> Maybe b) -> [a] -> [b]
mapWhile f xs = foldr (\x ys -> maybe [] (: ys) (f x)) [] xs

-- | The non-empty prefixes of a list, the shortest first.
--
-- Also: inits1, prefixes, nonEmptyInits, nonEmptyPrefixes, heads
--
-- >>> prefixes1 "abc"
-- ["a","ab","abc"]
-- >>> prefixes1 ""
-- []
prefixes1 :: [a] -> [[a]]
prefixes1 xs = drop 1 (inits xs)

-- | The non-empty suffixes of a list, the longest first.
--
-- Also: tails1, nonEmptyTails, nonEmptySuffixes, suffixes
--
-- >>> suffixes1 "abc"
-- ["abc","bc","c"]
-- >>> suffixes1 ""
-- []
suffixes1 :: [a] -> [[a]]
suffixes1 xs = takeWhile (not . null) (tails xs)
