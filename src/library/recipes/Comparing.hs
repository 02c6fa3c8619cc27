-- | Comparing two lists, and the laws of operations and relations.
module Comparing where

import Data.List (foldl', intersect, isSuffixOf, nub, union)

-- | Returns the longest prefix that two lists share.
--
-- Also: longestCommonPrefix, lcp, sharedPrefix
--
-- >>> commonPrefix "flow" "flag"
-- "fl"
-- >>> commonPrefix [1, 2] [3, 2]
-- []
commonPrefix :: Eq a => [a] -> [a] -> [a]
commonPrefix xs ys = map fst (takeWhile (uncurry (==)) (zip xs ys))

-- | Returns the longest suffix that two lists share.
--
-- Also: longestCommonSuffix, sharedSuffix
--
-- >>> commonSuffix "sing" "going"
-- "ing"
-- >>> commonSuffix [1, 2] [1, 3]
-- []
commonSuffix :: Eq a => [a] -> [a] -> [a]
commonSuffix xs ys = reverse (map fst (takeWhile (uncurry (==)) (zip (reverse xs) (reverse ys))))

-- | Measures the longest prefix that two lists share.
--
-- Also: lcpLength, matchLength
--
-- >>> commonPrefixLength "flow" "flag"
-- 2
-- >>> commonPrefixLength "ab" "cb"
-- 0
commonPrefixLength :: Eq a => [a] -> [a] -> Int
commonPrefixLength xs ys = length (takeWhile id (zipWith (==) xs ys))

-- | Keeps the elements that two lists have at the same position.
--
-- Also: commonLetters, samePositions
--
-- >>> matchingElements "abcd" "axcy"
-- "ac"
-- >>> matchingElements [1, 2] [2, 1]
-- []
matchingElements :: Eq a => [a] -> [a] -> [a]
matchingElements xs ys = [x | (x, y) <- zip xs ys, x == y]

-- | Lists the indices at which two lists differ, as far as the shorter goes.
--
-- Also: diffIndices, mismatches
--
-- >>> mismatchIndices "abcd" "axcy"
-- [1,3]
-- >>> mismatchIndices "ab" "abc"
-- []
mismatchIndices :: Eq a => [a] -> [a] -> [Int]
mismatchIndices xs ys = [i | (i, x, y) <- zip3 [0 ..] xs ys, x /= y]

-- | Counts the fewest insertions, deletions and substitutions between two lists.
--
-- Also: levenshtein, levenshteinDistance
--
-- >>> editDistance "kitten" "sitting"
-- 3
-- >>> editDistance "ab" "ba"
-- 2
-- >>> editDistance "" "abc"
-- 3
editDistance :: Eq a => [a] -> [a] -> Int
editDistance xs ys = last (foldl' nextRow [0 .. length xs] (zip [1 ..] ys))
  where
    nextRow row (i, y) = scanl (cell y) i (zip3 xs row (drop 1 row))
    cell y left (x, diag, up) = minimum [up + 1, left + 1, if x == y then diag else diag + 1]

-- | Measures the longest common subsequence of two lists.
--
-- Also: lcs, longestCommonSubsequenceLength
--
-- >>> lcsLength "abcde" "axce"
-- 3
-- >>> lcsLength "ab" "cd"
-- 0
lcsLength :: Eq a => [a] -> [a] -> Int
lcsLength xs ys = last (foldl' nextRow (0 : map (const 0) xs) ys)
  where
    nextRow row y = scanl (cell y) 0 (zip3 xs row (drop 1 row))
    cell y left (x, diag, up) = if x == y then diag + 1 else max left up

-- | Finds a longest list that is a subsequence of both lists.
--
-- Also: lcs, commonSubsequence
--
-- >>> longestCommonSubsequence "abcde" "axce"
-- "ace"
-- >>> longestCommonSubsequence "ab" "cd"
-- ""
longestCommonSubsequence :: Eq a => [a] -> [a] -> [a]
longestCommonSubsequence xs ys = reverse (last (foldl' nextRow ([] : map (const []) xs) ys))
  where
    nextRow row y = scanl (cell y) [] (zip3 xs row (drop 1 row))
    cell y left (x, diag, up)
      | x == y = x : diag
      | length left > length up = left
      | otherwise = up

-- | Divides the number of shared elements by that of all; one for two empty lists.
--
-- Also: jaccardIndex, jaccardSimilarity
--
-- >>> jaccard "abc" "bcd"
-- 0.5
-- >>> jaccard "a" "b"
-- 0.0
jaccard :: Eq a => [a] -> [a] -> Double
jaccard [] [] = 1
jaccard xs ys = size (xs `intersect` ys) / size (xs ++ ys)
  where
    size = fromIntegral . length . nub

-- | Returns the longer of two lists; the first on a tie.
--
-- Also: longer, longest, maxByLength
--
-- >>> longerOf "ab" "cde"
-- "cde"
-- >>> longerOf "ab" "cd"
-- "ab"
longerOf :: [a] -> [a] -> [a]
longerOf xs ys = if length xs >= length ys then xs else ys

-- | Returns the shorter of two lists; the first on a tie.
--
-- Also: shorter, shortest, minByLength
--
-- >>> shorterOf "abc" "de"
-- "de"
-- >>> shorterOf "ab" "cd"
-- "ab"
shorterOf :: [a] -> [a] -> [a]
shorterOf xs ys = if length xs <= length ys then xs else ys

-- | Tests whether a list ends another and is shorter.
--
-- Also: isStrictSuffixOf, properSuffix
--
-- >>> isProperSuffixOf "bc" "abc"
-- True
-- >>> isProperSuffixOf "abc" "abc"
-- False
isProperSuffixOf :: Eq a => [a] -> [a] -> Bool
isProperSuffixOf xs ys = xs `isSuffixOf` ys && xs /= ys

-- | Tests whether a second list has all the elements of the first, and more.
--
-- Also: properSubset, isStrictSubset
--
-- >>> isProperSubsetOf "ca" "abc"
-- True
-- >>> isProperSubsetOf "ba" "ab"
-- False
isProperSubsetOf :: Eq a => [a] -> [a] -> Bool
isProperSubsetOf xs ys = all (`elem` ys) xs && any (`notElem` xs) ys

-- | Tests whether an operation gives the same result both ways round.
--
-- Also: commutative, commutes
--
-- >>> isCommutative (+) 1 2
-- True
-- >>> isCommutative (-) 1 2
-- False
isCommutative :: Eq b => (a -> a -> b) -> a -> a -> Bool
isCommutative op x y = op x y == op y x

-- | Tests whether the grouping of three values makes no difference to an operation.
--
-- Also: associative, assoc
--
-- >>> isAssociative (+) 1 2 3
-- True
-- >>> isAssociative (-) 1 2 3
-- False
isAssociative :: Eq a => (a -> a -> a) -> a -> a -> a -> Bool
isAssociative op x y z = op x (op y z) == op (op x y) z

-- | Tests whether applying a function twice is the same as applying it once.
--
-- Also: idempotent, idempotence
--
-- >>> isIdempotent abs (-2)
-- True
-- >>> isIdempotent negate 2
-- False
isIdempotent :: Eq a => (a -> a) -> a -> Bool
isIdempotent f x = f (f x) == f x

-- | Tests whether applying a function twice gives the value back.
--
-- Also: involutive, selfInverse
--
-- >>> isInvolution negate 2
-- True
-- >>> isInvolution abs (-2)
-- False
isInvolution :: Eq a => (a -> a) -> a -> Bool
isInvolution f x = f (f x) == x

-- | Tests whether a second function undoes the first on a value.
--
-- Also: roundTrip, isInverse, leftInverse
--
-- >>> roundTrips succ pred 3
-- True
-- >>> roundTrips abs negate 3
-- False
roundTrips :: Eq a => (a -> b) -> (b -> a) -> a -> Bool
roundTrips encode decode x = decode (encode x) == x

-- | Tests whether two functions give the same results on all the inputs.
--
-- Also: sameResults, equalOn
--
-- >>> agreeOn (* 2) (^ 2) [0, 2]
-- True
-- >>> agreeOn (* 2) (^ 2) [2, 3]
-- False
agreeOn :: Eq b => (a -> b) -> (a -> b) -> [a] -> Bool
agreeOn f g xs = all (\x -> f x == g x) xs

-- | Tests whether a relation relates every element to itself.
--
-- Also: reflexive, isRefl
--
-- >>> isReflexive [1, 2] [(1, 1), (2, 2), (1, 2)]
-- True
-- >>> isReflexive [1, 2] [(1, 1)]
-- False
isReflexive :: Eq a => [a] -> [(a, a)] -> Bool
isReflexive xs rel = all (\x -> (x, x) `elem` rel) xs

-- | Tests whether a relation relates no two different elements both ways.
--
-- Also: antisymmetric, antiSym
--
-- >>> isAntisymmetric [(1, 1), (1, 2)]
-- True
-- >>> isAntisymmetric [(1, 2), (2, 1)]
-- False
isAntisymmetric :: Eq a => [(a, a)] -> Bool
isAntisymmetric rel = and [x == y | (x, y) <- rel, (y, x) `elem` rel]

-- | Adds to a relation the pair of each element with itself.
--
-- Also: reflClosure, makeReflexive
--
-- >>> reflexiveClosure [1, 2] [(1, 2)]
-- [(1,2),(1,1),(2,2)]
-- >>> reflexiveClosure [1] [(1, 1)]
-- [(1,1)]
reflexiveClosure :: Eq a => [a] -> [(a, a)] -> [(a, a)]
reflexiveClosure xs rel = rel `union` [(x, x) | x <- xs]
