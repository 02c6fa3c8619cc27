-- | Questions about one list or two: order, equality, length, containment and shape.
module Predicates where

import Data.Function (on)
import Data.List (elemIndex, isInfixOf, isPrefixOf, isSuffixOf, sort, (\\))
import Data.Ord (comparing)

-- | Whether a list is sorted in ascending order. Equal neighbours are allowed.
--
-- Also: sorted, isAscending, ordered, isOrdered, nonDecreasing, ascending, inOrder, listOrdered
--
-- >>> isSorted [1, 2, 2, 5]
-- True
-- >>> isSorted [1, 3, 2]
-- False
-- >>> isSorted ""
-- True
isSorted :: Ord a => [a] -> Bool
isSorted xs = and (zipWith (<=) xs (drop 1 xs))

-- | Whether each element is greater than the one before.
--
-- Also: increasing, isIncreasing, strictlyAscending, isStrictlySorted, strictlyOrdered
--
-- >>> isStrictlyIncreasing [1, 2, 5]
-- True
-- >>> isStrictlyIncreasing [1, 2, 2]
-- False
-- >>> isStrictlyIncreasing [2, 1]
-- False
isStrictlyIncreasing :: Ord a => [a] -> Bool
isStrictlyIncreasing xs = and (zipWith (<) xs (drop 1 xs))

-- | Whether a list is sorted in descending order. Equal neighbours are allowed.
--
-- Also: descending, isSortedDesc, nonIncreasing, isReverseSorted
--
-- >>> isDescending [5, 2, 2, 1]
-- True
-- >>> isDescending [3, 1, 2]
-- False
isDescending :: Ord a => [a] -> Bool
isDescending xs = and (zipWith (>=) xs (drop 1 xs))

-- | Whether each element is less than the one before.
--
-- Also: decreasing, isDecreasing, strictlyDescending
--
-- >>> isStrictlyDecreasing [5, 2, 1]
-- True
-- >>> isStrictlyDecreasing [5, 2, 2]
-- False
-- >>> isStrictlyDecreasing [1, 2]
-- False
isStrictlyDecreasing :: Ord a => [a] -> Bool
isStrictlyDecreasing xs = and (zipWith (>) xs (drop 1 xs))

-- | Whether a list is sorted by a comparison.
--
-- Also: sortedBy, orderedBy, isOrderedBy
--
-- >>> isSortedBy (flip compare) [3, 2, 2]
-- True
-- >>> isSortedBy compare [1, 3, 2]
-- False
isSortedBy :: (a -> a -> Ordering) -> [a] -> Bool
isSortedBy cmp xs = GT `notElem` zipWith cmp xs (drop 1 xs)

-- | Whether a list is sorted by a key.
--
-- Also: sortedOn, orderedOn, isSortedByKey, isAscendingOn
--
-- >>> isSortedOn abs [1, -2, 2, -3]
-- True
-- >>> isSortedOn abs [-2, 1]
-- False
isSortedOn :: Ord b => (a -> b) -> [a] -> Bool
isSortedOn f xs = and (zipWith ((<=) `on` f) xs (drop 1 xs))

-- | Whether a relation holds between each element and the next.
--
-- Also: isSortedBy, pairwiseAll, allConsecutive, isChain, allNeighbours
--
-- >>> allAdjacent (/=) "abab"
-- True
-- >>> allAdjacent (<) [1, 3, 2]
-- False
-- >>> allAdjacent (<) [1, 2]
-- True
allAdjacent :: (a -> a -> Bool) -> [a] -> Bool
allAdjacent p xs = and (zipWith p xs (drop 1 xs))

-- | Whether a list never goes down or never goes up.
--
-- Also: monotonic, isMonotone, monotone
--
-- >>> isMonotonic [1, 2, 2]
-- True
-- >>> isMonotonic [3, 2, 1]
-- True
-- >>> isMonotonic [1, 3, 2]
-- False
isMonotonic :: Ord a => [a] -> Bool
isMonotonic xs = ordered (<=) || ordered (>=)
  where
    ordered p = and (zipWith p xs (drop 1 xs))

-- | Whether each number is one more than the one before.
--
-- Also: consecutive, isContiguous, isSequential, noGaps, isRun
--
-- >>> isConsecutive [3, 4, 5]
-- True
-- >>> isConsecutive [3, 5, 6]
-- False
-- >>> isConsecutive [4, 3]
-- False
isConsecutive :: (Eq a, Num a) => [a] -> Bool
isConsecutive xs = and (zipWith (\x y -> y == x + 1) xs (drop 1 xs))

-- | Whether all the elements are equal.
--
-- Also: allSame, allEq, same, isUniform, homogeneous, allTheSame, identical
--
-- >>> allEqual [2, 2, 2]
-- True
-- >>> allEqual [2, 2, 3]
-- False
-- >>> allEqual ""
-- True
allEqual :: Eq a => [a] -> Bool
allEqual [] = True
allEqual (x : xs) = all (== x) xs

-- | Whether all the elements have the same key.
--
-- Also: allSameOn, allSameBy, allEqualBy, sameOn
--
-- >>> allEqualOn abs [2, -2, 2]
-- True
-- >>> allEqualOn abs [2, -2, 3]
-- False
allEqualOn :: Eq b => (a -> b) -> [a] -> Bool
allEqualOn _ [] = True
allEqualOn f (x : xs) = all ((== f x) . f) xs

-- | Whether all the lists have the same length.
--
-- Also: isRectangular, sameLengths, equalLengths, allEqualLength
--
-- >>> allSameLength ["ab", "cd", "ef"]
-- True
-- >>> allSameLength ["ab", "cd", "e"]
-- False
-- >>> allSameLength []
-- True
allSameLength :: [[a]] -> Bool
allSameLength [] = True
allSameLength (xs : xss) = all ((== length xs) . length) xss

-- | Whether a list reads the same backwards.
--
-- Also: palindrome, isPalin, isSymmetric, palindromic, isPalindrom, isPalindromic
--
-- >>> isPalindrome "level"
-- True
-- >>> isPalindrome "abca"
-- False
isPalindrome :: Eq a => [a] -> Bool
isPalindrome xs = xs == reverse xs

-- | Whether a list has any elements.
--
-- Also: nonEmpty, notEmpty, isNonEmpty, nonNull, isNotEmpty
--
-- >>> notNull "a"
-- True
-- >>> notNull ""
-- False
notNull :: Foldable t => t a -> Bool
notNull xs = not (null xs)

-- | Whether a list has exactly one element.
--
-- Also: isSingle, single, hasOneElement, lengthIsOne, hasOne
--
-- >>> isSingleton "a"
-- True
-- >>> isSingleton "ab"
-- False
-- >>> isSingleton ""
-- False
isSingleton :: [a] -> Bool
isSingleton [_] = True
isSingleton _ = False

-- | Whether a list has more than one element.
--
-- Also: hasMany, isPlural, moreThanOne, atLeastTwo
--
-- >>> hasMultiple "ab"
-- True
-- >>> hasMultiple "a"
-- False
-- >>> hasMultiple [1 ..]
-- True
hasMultiple :: [a] -> Bool
hasMultiple (_ : _ : _) = True
hasMultiple _ = False

-- | Whether a list has exactly n elements. It works on endless lists.
--
-- Also: hasLength, lengthEquals, isLength, lengthExactly, ofLength
--
-- >>> lengthIs 2 "ab"
-- True
-- >>> lengthIs 2 "a"
-- False
-- >>> lengthIs 2 [1 ..]
-- False
lengthIs :: Int -> [a] -> Bool
lengthIs n [] = n == 0
lengthIs n (_ : xs) = n > 0 && lengthIs (n - 1) xs

-- | Whether a list has at least n elements. It works on endless lists.
--
-- Also: atLeast, hasAtLeast, minLength, lengthGE, atLeastLength
--
-- >>> lengthAtLeast 2 "ab"
-- True
-- >>> lengthAtLeast 3 "ab"
-- False
-- >>> lengthAtLeast 3 [1 ..]
-- True
lengthAtLeast :: Int -> [a] -> Bool
lengthAtLeast n xs = n <= 0 || not (null (drop (n - 1) xs))

-- | Whether a list has at most n elements. It works on endless lists.
--
-- Also: atMost, hasAtMost, noLongerThan, lengthLE, fitsIn
--
-- >>> lengthAtMost 2 "ab"
-- True
-- >>> lengthAtMost 3 "ab"
-- True
-- >>> lengthAtMost 2 [1 ..]
-- False
lengthAtMost :: Int -> [a] -> Bool
lengthAtMost n xs = n >= 0 && null (drop n xs)

-- | Whether a list has more than n elements. It works on endless lists.
--
-- Also: lengthExceeds, lengthGreaterThan, isLongerThan, lengthGT, moreThan
--
-- >>> longerThan 2 "abc"
-- True
-- >>> longerThan 2 "ab"
-- False
-- >>> longerThan 2 [1 ..]
-- True
longerThan :: Int -> [a] -> Bool
longerThan n xs = n < 0 || not (null (drop n xs))

-- | Whether a list has fewer than n elements. It works on endless lists.
--
-- Also: lengthLessThan, isShorterThan, lengthLT, fewerThan
--
-- >>> shorterThan 3 "ab"
-- True
-- >>> shorterThan 2 "ab"
-- False
-- >>> shorterThan 2 [1 ..]
-- False
shorterThan :: Int -> [a] -> Bool
shorterThan n xs = n > 0 && null (drop (n - 1) xs)

-- | Whether two lists have the same length. One of them may be endless.
--
-- Also: equalLength, eqLength, lengthsMatch, sameSize
--
-- >>> sameLength "ab" [1, 2]
-- True
-- >>> sameLength "ab" [1 ..]
-- False
-- >>> sameLength "ab" "a"
-- False
sameLength :: [a] -> [b] -> Bool
sameLength (_ : xs) (_ : ys) = sameLength xs ys
sameLength xs ys = null xs && null ys

-- | Compares two lists by length. One of them may be endless.
--
-- Also: comparingLength, compareLength, cmpLength, compareByLength
--
-- >>> compareLengths "z" "ab"
-- LT
-- >>> compareLengths "ab" "cd"
-- EQ
-- >>> compareLengths [1 ..] "ab"
-- GT
compareLengths :: [a] -> [b] -> Ordering
compareLengths [] [] = EQ
compareLengths [] _ = LT
compareLengths _ [] = GT
compareLengths (_ : xs) (_ : ys) = compareLengths xs ys

-- | Compares two lists by length first, and then by their elements.
--
-- Also: compareShortlex, lengthThenLex, compareByLengthThenValue
--
-- >>> shortlex "z" "ab"
-- LT
-- >>> shortlex "ac" "ab"
-- GT
-- >>> shortlex "ab" "ab"
-- EQ
shortlex :: Ord a => [a] -> [a] -> Ordering
shortlex xs ys = comparing length xs ys <> compare xs ys

-- | Whether an index lies within a list.
--
-- Also: inBounds, validIndex, hasIndex, indexInRange
--
-- >>> isValidIndex 2 "abc"
-- True
-- >>> isValidIndex 3 "abc"
-- False
-- >>> isValidIndex (-1) "abc"
-- False
isValidIndex :: Int -> [a] -> Bool
isValidIndex i xs = i >= 0 && not (null (drop i xs))

-- | Whether no element satisfies a predicate.
--
-- Also: noneOf, notAny, noneMatch
--
-- >>> none even [1, 3]
-- True
-- >>> none even [1, 2]
-- False
none :: Foldable t => (a -> Bool) -> t a -> Bool
none p xs = not (any p xs)

-- | Whether exactly one element satisfies a predicate.
--
-- Also: onlyOne, one, existsUnique, justOne
--
-- >>> exactlyOne even [1, 2, 3]
-- True
-- >>> exactlyOne even [2, 4]
-- False
-- >>> exactlyOne even [1]
-- False
exactlyOne :: (a -> Bool) -> [a] -> Bool
exactlyOne p xs = case filter p xs of
  [_] -> True
  _ -> False

-- | Whether at least n elements satisfy a predicate.
--
-- Also: atLeastN, countAtLeast, hasAtLeast
--
-- >>> atLeast 2 even [2, 3, 4]
-- True
-- >>> atLeast 2 even [2, 3]
-- False
-- >>> atLeast 2 even [1 ..]
-- True
atLeast :: Int -> (a -> Bool) -> [a] -> Bool
atLeast n p xs = length (take n (filter p xs)) >= n

-- | Whether a list holds an element, by a given equality.
--
-- Also: memberBy, containsBy, elemWith
--
-- >>> elemBy (\x y -> abs x == abs y) 2 [1, -2]
-- True
-- >>> elemBy (==) 2 [1, -2]
-- False
elemBy :: (a -> a -> Bool) -> a -> [a] -> Bool
elemBy eq x xs = any (eq x) xs

-- | Whether a list starts with a given element.
--
-- Also: headIs, beginsWith, firstIs, startsWithChar
--
-- >>> startsWith 'a' "abc"
-- True
-- >>> startsWith 'b' "abc"
-- False
-- >>> startsWith 'a' ""
-- False
startsWith :: Eq a => a -> [a] -> Bool
startsWith x xs = [x] `isPrefixOf` xs

-- | Whether a list ends with a given element.
--
-- Also: lastIs, endsIn, endsWithChar
--
-- >>> endsWith 'c' "abc"
-- True
-- >>> endsWith 'b' "abc"
-- False
-- >>> endsWith 'c' ""
-- False
endsWith :: Eq a => a -> [a] -> Bool
endsWith x xs = [x] `isSuffixOf` xs

-- | Whether a list starts with any of some prefixes.
--
-- Also: hasAnyPrefix, anyPrefixOf, startsWithOneOf, matchesPrefix
--
-- >>> startsWithAny ["x", "ab"] "abc"
-- True
-- >>> startsWithAny ["x", "bc"] "abc"
-- False
startsWithAny :: Eq a => [[a]] -> [a] -> Bool
startsWithAny prefixes xs = any (`isPrefixOf` xs) prefixes

-- | Whether a list ends with any of some suffixes.
--
-- Also: hasAnySuffix, anySuffixOf, endsWithOneOf, matchesSuffix
--
-- >>> endsWithAny ["x", "bc"] "abc"
-- True
-- >>> endsWithAny ["x", "ab"] "abc"
-- False
endsWithAny :: Eq a => [[a]] -> [a] -> Bool
endsWithAny suffixes xs = any (`isSuffixOf` xs) suffixes

-- | Whether a list contains any of some sublists.
--
-- Also: anyInfixOf, containsAnySubstring, hasAnyInfix, matchesAny
--
-- >>> containsAny ["x", "bc"] "abcd"
-- True
-- >>> containsAny ["x", "ac"] "abcd"
-- False
containsAny :: Eq a => [[a]] -> [a] -> Bool
containsAny needles xs = any (`isInfixOf` xs) needles

-- | Whether the first list is a prefix of the second, and shorter than it.
--
-- Also: isStrictPrefixOf, properPrefix, strictPrefix
--
-- >>> isProperPrefixOf "ab" "abc"
-- True
-- >>> isProperPrefixOf "ab" "ab"
-- False
-- >>> isProperPrefixOf "b" "abc"
-- False
isProperPrefixOf :: Eq a => [a] -> [a] -> Bool
isProperPrefixOf xs ys = xs `isPrefixOf` ys && xs /= ys

-- | Whether every element of the first list is in the second.
--
-- Also: subset, isSubset, subsetOf, allIn, containsAll, allElem, containedIn
--
-- >>> isSubsetOf "caa" "abc"
-- True
-- >>> isSubsetOf "ad" "abc"
-- False
isSubsetOf :: Eq a => [a] -> [a] -> Bool
isSubsetOf xs ys = all (`elem` ys) xs

-- | Whether the second list holds every element of the first, at least as many times.
--
-- Also: isSubBagOf, subMultiset, canBeMadeFrom, isSubbag
--
-- >>> isSubMultisetOf "aba" "aabc"
-- True
-- >>> isSubMultisetOf "aa" "abc"
-- False
isSubMultisetOf :: Eq a => [a] -> [a] -> Bool
isSubMultisetOf xs ys = null (xs \\ ys)

-- | Whether two lists have no element in common.
--
-- Also: areDisjoint, isDisjoint, noOverlap, noneIn
--
-- >>> disjoint "ab" "cd"
-- True
-- >>> disjoint "ab" "cb"
-- False
disjoint :: Eq a => [a] -> [a] -> Bool
disjoint xs ys = all (`notElem` ys) xs

-- | Whether two lists have an element in common.
--
-- Also: intersects, anyElem, anyIn, hasCommon, containsAny, sharesElement
--
-- >>> overlaps "ab" "cb"
-- True
-- >>> overlaps "ab" "cd"
-- False
overlaps :: Eq a => [a] -> [a] -> Bool
overlaps xs ys = any (`elem` ys) xs

-- | Whether two lists have the same elements equally often, in any order.
--
-- Also: isPermutation, isAnagram, sameElements, equalUnordered, eqIgnoringOrder, bagEq, isAnagramOf
--
-- >>> isPermutationOf "aab" "aba"
-- True
-- >>> isPermutationOf "aab" "abb"
-- False
isPermutationOf :: Ord a => [a] -> [a] -> Bool
isPermutationOf xs ys = sort xs == sort ys

-- | Whether one list is a rearrangement of another, using only equality.
--
-- Also: isPermutation, isPermutationOf, multisetEq, unorderedEq, isPerm
--
-- >>> sameElements "aab" "aba"
-- True
-- >>> sameElements "aab" "abb"
-- False
-- >>> sameElements "a" "ab"
-- False
sameElements :: Eq a => [a] -> [a] -> Bool
sameElements xs ys = length xs == length ys && null (xs \\ ys)

-- | Whether two lists are equal as sets, ignoring order and duplicates.
--
-- Also: setEq, sameSet, eqAsSets, sameElements, equalSets, setEquals
--
-- >>> setEqual "aab" "bba"
-- True
-- >>> setEqual "ab" "abc"
-- False
-- >>> setEqual "abc" "ab"
-- False
setEqual :: Eq a => [a] -> [a] -> Bool
setEqual xs ys = all (`elem` ys) xs && all (`elem` xs) ys

-- | Whether one list is a rotation of another.
--
-- Also: isRotation, isCyclicShift, cyclicEq, equalUpToRotation
--
-- >>> isRotationOf "cab" "abc"
-- True
-- >>> isRotationOf "acb" "abc"
-- False
-- >>> isRotationOf "ab" "abc"
-- False
isRotationOf :: Eq a => [a] -> [a] -> Bool
isRotationOf xs ys = length xs == length ys && xs `isInfixOf` (ys ++ ys)

-- | Whether two lists have the same length and match element by element under a relation.
--
-- Also: all2, listEqBy, equalBy, eqListBy, forall2, listsMatch
--
-- >>> eqBy (<) [1, 2] [2, 3]
-- True
-- >>> eqBy (<) [1, 3] [2, 3]
-- False
-- >>> eqBy (<) [1] [2, 3]
-- False
eqBy :: (a -> b -> Bool) -> [a] -> [b] -> Bool
eqBy eq (x : xs) (y : ys) = eq x y && eqBy eq xs ys
eqBy _ xs ys = null xs && null ys

-- | Counts the positions at which two lists differ, up to the end of the shorter.
--
-- Also: hamming, countDifferences, countMismatches, numDiffs
--
-- >>> hammingDistance "abcd" "axcy"
-- 2
-- >>> hammingDistance "abc" "abc"
-- 0
-- >>> hammingDistance "abc" "bca"
-- 3
hammingDistance :: Eq a => [a] -> [a] -> Int
hammingDistance xs ys = length (filter id (zipWith (/=) xs ys))

-- | Counts the positions at which two lists agree.
--
-- Also: exactMatches, countEqual, numMatching, countSame
--
-- >>> countMatches "abcd" "axcd"
-- 3
-- >>> countMatches "abc" "bca"
-- 0
countMatches :: Eq a => [a] -> [a] -> Int
countMatches xs ys = length (filter id (zipWith (==) xs ys))

-- | The first index at which two lists differ, up to the end of the shorter.
--
-- Also: mismatch, firstMismatch, diffIndex, mismatchIndex
--
-- >>> firstDifference "abcd" "abxy"
-- Just 2
-- >>> firstDifference "ab" "abc"
-- Nothing
firstDifference :: Eq a => [a] -> [a] -> Maybe Int
firstDifference xs ys = elemIndex False (zipWith (==) xs ys)
