-- | Selections, arrangements, products, partitions and sublists, and permutations of indices.
module Combinatorics where

import Control.Monad (replicateM)
import Data.Bifunctor (first, second)
import Data.List (delete, inits, nub, sort, sortOn, tails)

-- | Lists all the ways to choose k elements of a list, keeping their order.
--
-- Also: choose, subsetsOfSize, kSubsets, combos, subsequencesOfSize, pick
--
-- >>> combinations 2 "abcd"
-- ["ab","ac","ad","bc","bd","cd"]
-- >>> combinations 0 "ab"
-- [""]
-- >>> combinations 3 "ab"
-- []
combinations :: Int -> [a] -> [[a]]
combinations 0 _ = [[]]
combinations _ [] = []
combinations k (x : xs)
  | k < 0 = []
  | otherwise = map (x :) (combinations (k - 1) xs) ++ combinations k xs

-- | Lists all the ways to choose k elements when an element may be chosen repeatedly.
--
-- Also: combinationsWithRepetition, multichoose, multisets, multiCombinations
--
-- >>> combinationsWithReplacement 2 "abc"
-- ["aa","ab","ac","bb","bc","cc"]
-- >>> combinationsWithReplacement 0 "ab"
-- [""]
combinationsWithReplacement :: Int -> [a] -> [[a]]
combinationsWithReplacement 0 _ = [[]]
combinationsWithReplacement k xs =
  [y : ys | k > 0, rest@(y : _) <- tails xs, ys <- combinationsWithReplacement (k - 1) rest]

-- | Lists all the subsets of a list, those with the first element first.
--
-- Also: subsets, powerSet, sublists, allSubsets, subseqs
--
-- >>> powerset "abc"
-- ["abc","ab","ac","a","bc","b","c",""]
-- >>> powerset ""
-- [""]
powerset :: [a] -> [[a]]
powerset [] = [[]]
powerset (x : xs) = map (x :) rest ++ rest
  where
    rest = powerset xs

-- | Lists all the subsets of a list, those without the first element first.
--
-- Also: powerset, subs, sublists, allSubsets, subseqs
--
-- >>> subsets "abc"
-- ["","c","b","bc","a","ac","ab","abc"]
-- >>> subsets ""
-- [""]
subsets :: [a] -> [[a]]
subsets [] = [[]]
subsets (x : xs) = rest ++ map (x :) rest
  where
    rest = subsets xs

-- | Lists all the unordered pairs of elements at different positions.
--
-- Also: pairs, allPairs, choose2, pairCombinations, distinctPairs, unorderedPairs
--
-- >>> uniquePairs [1, 2, 3]
-- [(1,2),(1,3),(2,3)]
-- >>> uniquePairs "aa"
-- [('a','a')]
-- >>> uniquePairs "a"
-- []
uniquePairs :: [a] -> [(a, a)]
uniquePairs xs = [(x, y) | x : ys <- tails xs, y <- ys]

-- | Lists all the ordered pairs of elements at different positions.
--
-- Also: allPairs, distinctPairs, permutations2, directedPairs
--
-- >>> orderedPairs [1, 2, 3]
-- [(1,2),(1,3),(2,1),(2,3),(3,1),(3,2)]
-- >>> orderedPairs "aa"
-- [('a','a'),('a','a')]
orderedPairs :: [a] -> [(a, a)]
orderedPairs xs = [(x, y) | (before, x : after) <- zip (inits xs) (tails xs), y <- before ++ after]

-- | Lists all the unordered pairs, including each element with itself.
--
-- Also: pairsWithRepetition, upperTriangle, selfPairs, triangularPairs
--
-- >>> pairsWithReplacement [1, 2, 3]
-- [(1,1),(1,2),(1,3),(2,2),(2,3),(3,3)]
-- >>> pairsWithReplacement "a"
-- [('a','a')]
pairsWithReplacement :: [a] -> [(a, a)]
pairsWithReplacement xs = [(x, y) | ys@(x : _) <- tails xs, y <- ys]

-- | Lists all the unordered triples of elements at different positions.
--
-- Also: triples, choose3, allTriples, triplets
--
-- >>> uniqueTriples [1, 2, 3, 4]
-- [(1,2,3),(1,2,4),(1,3,4),(2,3,4)]
-- >>> uniqueTriples "ab"
-- []
uniqueTriples :: [a] -> [(a, a, a)]
uniqueTriples xs = [(x, y, z) | x : ys <- tails xs, y : zs <- tails ys, z <- zs]

-- | Tests whether a relation holds between each element and every later one.
--
-- Also: pairwise, allPairsSatisfy, forAllPairs, mutually
--
-- >>> allPairwise (/=) [1, 2, 3]
-- True
-- >>> allPairwise (/=) [1, 2, 1]
-- False
-- >>> allPairwise (<) [1, 2, 5]
-- True
allPairwise :: (a -> a -> Bool) -> [a] -> Bool
allPairwise p xs = and [p x y | x : ys <- tails xs, y <- ys]

-- | Pairs every element of one list with every element of another.
--
-- Also: cartesian, cross, crossProduct, allPairs, cartProd, pairs
--
-- >>> cartesianProduct [1, 2] "ab"
-- [(1,'a'),(1,'b'),(2,'a'),(2,'b')]
-- >>> cartesianProduct [1, 2] ""
-- []
cartesianProduct :: [a] -> [b] -> [(a, b)]
cartesianProduct xs ys = [(x, y) | x <- xs, y <- ys]

-- | Lists every triple with one element from each of three lists.
--
-- Also: cartesian3, cross3, product3, allTriples
--
-- >>> cartesianProduct3 [1, 2] "a" [False, True]
-- [(1,'a',False),(1,'a',True),(2,'a',False),(2,'a',True)]
-- >>> cartesianProduct3 [1] "" [True]
-- []
cartesianProduct3 :: [a] -> [b] -> [c] -> [(a, b, c)]
cartesianProduct3 xs ys zs = [(x, y, z) | x <- xs, y <- ys, z <- zs]

-- | Makes a table of a function's results on all pairs, with a row for each element of the first
-- list.
--
-- Also: outer, table, crossTable, operationTable
--
-- >>> outerProduct (*) [1, 2] [3, 4, 5]
-- [[3,4,5],[6,8,10]]
-- >>> outerProduct (-) [5, 7] [1]
-- [[4],[6]]
outerProduct :: (a -> b -> c) -> [a] -> [b] -> [[c]]
outerProduct f xs ys = [map (f x) ys | x <- xs]

-- | Lists all the words over an alphabet up to a length, the shortest first.
--
-- Also: stringsUpTo, allWords, sequencesUpTo, listsUpTo
--
-- >>> wordsUpTo 2 "ab"
-- ["","a","b","aa","ab","ba","bb"]
-- >>> wordsUpTo 0 "ab"
-- [""]
wordsUpTo :: Int -> [a] -> [[a]]
wordsUpTo n alphabet = concatMap (`replicateM` alphabet) [0 .. n]

-- | Lists all the ways to assign True or False to each variable.
--
-- Also: truthTable, valuations, allAssignments, interpretations, environments
--
-- >>> truthAssignments "p"
-- [[('p',False)],[('p',True)]]
-- >>> map (map snd) (truthAssignments "pq")
-- [[False,False],[False,True],[True,False],[True,True]]
-- >>> truthAssignments ""
-- [[]]
truthAssignments :: [a] -> [[(a, Bool)]]
truthAssignments vars = traverse (\v -> [(v, False), (v, True)]) vars

-- | Lists all the ways to assign one of the values to each key.
--
-- Also: allFunctions, allMappings, valuations, labelings, colorings
--
-- >>> assignments "ab" [0, 1]
-- [[('a',0),('b',0)],[('a',0),('b',1)],[('a',1),('b',0)],[('a',1),('b',1)]]
-- >>> assignments "" [0, 1]
-- [[]]
assignments :: [k] -> [v] -> [[(k, v)]]
assignments keys values = map (zip keys) (replicateM (length keys) values)

-- | Pairs each element with the list of all the others.
--
-- Also: select, selections, pickOne, holes, withRest, choices
--
-- >>> picks "abc"
-- [('a',"bc"),('b',"ac"),('c',"ab")]
-- >>> picks [1, 1]
-- [(1,[1]),(1,[1])]
picks :: [a] -> [(a, [a])]
picks [] = []
picks (x : xs) = (x, xs) : [(y, x : ys) | (y, ys) <- picks xs]

-- | Lists all the ways to remove one element.
--
-- Also: removeOne, dropOne, deletions, removals, withoutEach
--
-- >>> leaveOneOut "abc"
-- ["bc","ac","ab"]
-- >>> leaveOneOut ""
-- []
leaveOneOut :: [a] -> [[a]]
leaveOneOut [] = []
leaveOneOut (x : xs) = xs : map (x :) (leaveOneOut xs)

-- | Lists all the ways to insert an element into a list.
--
-- Also: insertEverywhere, interleave, inserts, allInsertions
--
-- >>> insertions 'x' "ab"
-- ["xab","axb","abx"]
-- >>> insertions 1 []
-- [[1]]
insertions :: a -> [a] -> [[a]]
insertions x [] = [[x]]
insertions x (y : ys) = (x : y : ys) : map (y :) (insertions x ys)

-- | Lists all the ways to replace one element by one of the alternatives that a function gives for
-- it.
--
-- Also: mutations, variants, replaceOne, oneChange, shrinkOne
--
-- >>> substitutions (\x -> [x + 10, x + 20]) [1, 2]
-- [[11,2],[21,2],[1,12],[1,22]]
-- >>> substitutions (const "_") "abc"
-- ["_bc","a_c","ab_"]
substitutions :: (a -> [a]) -> [a] -> [[a]]
substitutions _ [] = []
substitutions f (x : xs) = map (: xs) (f x) ++ map (x :) (substitutions f xs)

-- | Lists all the ways to swap two neighbouring elements.
--
-- Also: transpositions, transposes, swaps, neighbourSwaps
--
-- >>> adjacentSwaps "abcd"
-- ["bacd","acbd","abdc"]
-- >>> adjacentSwaps "a"
-- []
adjacentSwaps :: [a] -> [[a]]
adjacentSwaps xs = [before ++ y : x : after | (before, x : y : after) <- zip (inits xs) (tails xs)]

-- | Lists all the ways to split a list into a prefix and a suffix.
--
-- Also: allSplits, cuts, splitEverywhere, initsAndTails
--
-- >>> splits "abc"
-- [("","abc"),("a","bc"),("ab","c"),("abc","")]
-- >>> splits ""
-- [("","")]
splits :: [a] -> [([a], [a])]
splits xs = zip (inits xs) (tails xs)

-- | Lists all the ways to split a list into a non-empty prefix and a non-empty suffix.
--
-- Also: properSplits, splits, split2, innerSplits
--
-- >>> nonEmptySplits "abc"
-- [("a","bc"),("ab","c")]
-- >>> nonEmptySplits "a"
-- []
nonEmptySplits :: [a] -> [([a], [a])]
nonEmptySplits xs = [splitAt i xs | i <- [1 .. length xs - 1]]

-- | Lists each element with the elements before it and after it.
--
-- Also: focuses, zippers, splits3, holes, withContext
--
-- >>> contexts "abc"
-- [("",'a',"bc"),("a",'b',"c"),("ab",'c',"")]
-- >>> contexts ""
-- []
contexts :: [a] -> [([a], a, [a])]
contexts xs = [(before, x, after) | (before, x : after) <- zip (inits xs) (tails xs)]

-- | Lists all the non-empty contiguous sublists, by starting position.
--
-- Also: substrings, sublists, infixes, contiguousSublists, subarrays, slices
--
-- >>> segments "abc"
-- ["a","ab","abc","b","bc","c"]
-- >>> segments ""
-- []
segments :: [a] -> [[a]]
segments xs = concatMap (drop 1 . inits) (tails xs)

-- | Lists all the non-empty contiguous sublists, the shortest first.
--
-- Also: substrings, segments, sublists, allNgrams
--
-- >>> segmentsByLength "abc"
-- ["a","b","c","ab","bc","abc"]
-- >>> segmentsByLength ""
-- []
segmentsByLength :: [a] -> [[a]]
segmentsByLength xs = [take n (drop i xs) | n <- [1 .. length xs], i <- [0 .. length xs - n]]

-- | Lists all the rotations of a list, starting with the list itself.
--
-- Also: allRotations, cyclicShifts, cyclicPermutations, cycles
--
-- >>> rotations "abc"
-- ["abc","bca","cab"]
-- >>> rotations ""
-- []
rotations :: [a] -> [[a]]
rotations xs = [drop i xs ++ take i xs | i <- [0 .. length xs - 1]]

-- | Lists all the permutations of a list in lexicographic order of positions.
--
-- Also: permutations, permute, orderings, lexPermutations, allOrders
--
-- >>> perms "abc"
-- ["abc","acb","bac","bca","cab","cba"]
-- >>> perms ""
-- [""]
perms :: [a] -> [[a]]
perms [] = [[]]
perms xs =
  [x : rest | (before, x : after) <- zip (inits xs) (tails xs), rest <- perms (before ++ after)]

-- | Lists all the permutations of a list by inserting its first element everywhere.
--
-- Also: perms, permutations, permute, orderings
--
-- >>> permsByInsertion "abc"
-- ["abc","bac","bca","acb","cab","cba"]
-- >>> permsByInsertion ""
-- [""]
permsByInsertion :: [a] -> [[a]]
permsByInsertion xs = foldr (concatMap . inserts) [[]] xs
  where
    inserts x [] = [[x]]
    inserts x (y : ys) = (x : y : ys) : map (y :) (inserts x ys)

-- | Lists the different permutations of a list that may have repeated elements.
--
-- Also: uniquePermutations, multisetPermutations, anagrams, uniquePerms
--
-- >>> distinctPermutations "aab"
-- ["aab","aba","baa"]
-- >>> distinctPermutations [2, 1]
-- [[2,1],[1,2]]
distinctPermutations :: Eq a => [a] -> [[a]]
distinctPermutations [] = [[]]
distinctPermutations xs = [x : rest | x <- nub xs, rest <- distinctPermutations (delete x xs)]

-- | Lists all the ordered selections of k elements without repetition.
--
-- Also: variations, kPermutations, permutationsOfLength, partialPermutations
--
-- >>> arrangements 2 "abc"
-- ["ab","ac","ba","bc","ca","cb"]
-- >>> arrangements 0 "ab"
-- [""]
-- >>> arrangements 3 "ab"
-- []
arrangements :: Int -> [a] -> [[a]]
arrangements 0 _ = [[]]
arrangements k xs =
  [ x : rest
  | k > 0
  , (before, x : after) <- zip (inits xs) (tails xs)
  , rest <- arrangements (k - 1) (before ++ after)
  ]

-- | Lists all the ways to merge two lists that keep the order of each.
--
-- Also: shuffles, merges, allInterleavings, riffles
--
-- >>> interleavings "ab" "x"
-- ["abx","axb","xab"]
-- >>> interleavings "" "xy"
-- ["xy"]
interleavings :: [a] -> [a] -> [[a]]
interleavings [] ys = [ys]
interleavings xs [] = [xs]
interleavings (x : xs) (y : ys) =
  map (x :) (interleavings xs (y : ys)) ++ map (y :) (interleavings (x : xs) ys)

-- | Lists all the ways to cut a list into consecutive non-empty pieces.
--
-- Also: partitions, listPartitions, parts, allSplittings, groupings
--
-- >>> segmentations "abc"
-- [["a","b","c"],["a","bc"],["ab","c"],["abc"]]
-- >>> segmentations ""
-- [[]]
segmentations :: [a] -> [[[a]]]
segmentations [] = [[]]
segmentations xs = [take i xs : rest | i <- [1 .. length xs], rest <- segmentations (drop i xs)]

-- | Lists all the ways to divide the elements into non-empty, unordered blocks.
--
-- Also: partitions, allPartitions, groupings, clusterings
--
-- >>> setPartitions "abc"
-- [["abc"],["bc","a"],["ac","b"],["c","ab"],["c","b","a"]]
-- >>> setPartitions ""
-- [[]]
setPartitions :: [a] -> [[[a]]]
setPartitions xs = foldr (concatMap . place) [[]] xs
  where
    place x [] = [[[x]]]
    place x (block : blocks) = ((x : block) : blocks) : map (block :) (place x blocks)

-- | Lists all the ways to divide the elements between two lists.
--
-- Also: twoWaySplits, subsetsWithComplement, unmerges, divisions
--
-- >>> bipartitions "ab"
-- [("ab",""),("a","b"),("b","a"),("","ab")]
-- >>> bipartitions ""
-- [("","")]
bipartitions :: [a] -> [([a], [a])]
bipartitions [] = [([], [])]
bipartitions (x : xs) = map (first (x :)) rest ++ map (second (x :)) rest
  where
    rest = bipartitions xs

-- | Lists all the ways to choose k elements, each with the elements that are left.
--
-- Also: chooseWithRest, pickN, selectK, splitCombinations
--
-- >>> combinationsWithRest 2 "abc"
-- [("ab","c"),("ac","b"),("bc","a")]
-- >>> combinationsWithRest 0 "ab"
-- [("","ab")]
combinationsWithRest :: Int -> [a] -> [([a], [a])]
combinationsWithRest 0 xs = [([], xs)]
combinationsWithRest _ [] = []
combinationsWithRest k (x : xs)
  | k < 0 = []
  | otherwise =
      map (first (x :)) (combinationsWithRest (k - 1) xs)
        ++ map (second (x :)) (combinationsWithRest k xs)

-- | Lists all the ways to write a number as a sum of positive parts in descending order.
--
-- Also: partitions, intPartitions, sumsTo, summands
--
-- >>> integerPartitions 4
-- [[4],[3,1],[2,2],[2,1,1],[1,1,1,1]]
-- >>> integerPartitions 0
-- [[]]
integerPartitions :: Integral a => a -> [[a]]
integerPartitions n = go n n
  where
    go _ 0 = [[]]
    go limit m = [k : rest | k <- reverse [1 .. min limit m], rest <- go k (m - k)]

-- | Lists all the ways to write a number as an ordered sum of positive parts.
--
-- Also: orderedPartitions, integerCompositions, orderedSums
--
-- >>> compositions 3
-- [[1,1,1],[1,2],[2,1],[3]]
-- >>> compositions 0
-- [[]]
compositions :: Integral a => a -> [[a]]
compositions 0 = [[]]
compositions n = [k : rest | k <- [1 .. n], rest <- compositions (n - k)]

-- | Lists all the ways to distribute a total over k places, of which some may get zero.
--
-- Also: distributions, starsAndBars, allocations, tuplesSummingTo
--
-- >>> weakCompositions 2 3
-- [[0,3],[1,2],[2,1],[3,0]]
-- >>> weakCompositions 0 1
-- []
weakCompositions :: Integral a => Int -> a -> [[a]]
weakCompositions k total
  | k <= 0 = [[] | k == 0, total == 0]
  | otherwise = [x : rest | x <- [0 .. total], rest <- weakCompositions (k - 1) (total - x)]

-- | Tests whether two lists have the same elements, equally often, in any order.
--
-- Also: isPermutation, isAnagram, sameElements, equalUnordered, bagEqual, isAnagramOf
--
-- >>> isPermutationOf "abca" "aacb"
-- True
-- >>> isPermutationOf "aab" "abb"
-- False
isPermutationOf :: Ord a => [a] -> [a] -> Bool
isPermutationOf xs ys = sort xs == sort ys

-- | Tests whether a list holds each index from 0 to n - 1 exactly once.
--
-- Also: isPermutation, validPerm, isPerm, isBijection
--
-- >>> isValidPermutation [2, 0, 1]
-- True
-- >>> isValidPermutation [1, 2, 3]
-- False
-- >>> isValidPermutation [0, 0, 2]
-- False
isValidPermutation :: [Int] -> Bool
isValidPermutation perm = sort perm == [0 .. length perm - 1]

-- | Reorders a list by taking its elements at the given indices. Indices out of range are skipped.
--
-- Also: permute, reorder, backpermute, gather, rearrange
--
-- >>> applyPermutation [2, 0, 1] "abc"
-- "cab"
-- >>> applyPermutation [1, 5, 1] "abc"
-- "bb"
applyPermutation :: [Int] -> [a] -> [a]
applyPermutation perm xs = [x | i <- perm, i >= 0, x <- take 1 (drop i xs)]

-- | Reorders a list by sending each element to the position given for it.
--
-- Also: unpermute, scatter, applyInverse, placeByIndex
--
-- >>> permuteTo [2, 0, 1] "abc"
-- "bca"
-- >>> permuteTo [1, 0] [7, 8]
-- [8,7]
permuteTo :: [Int] -> [a] -> [a]
permuteTo perm xs = map snd (sortOn fst (zip perm xs))

-- | Inverts a permutation of the indices from zero.
--
-- Also: invertPermutation, inversePerm, invPerm, inverse
--
-- >>> inversePermutation [2, 0, 1]
-- [1,2,0]
-- >>> inversePermutation [1, 3, 0, 2]
-- [2,0,3,1]
inversePermutation :: [Int] -> [Int]
inversePermutation perm = map snd (sort (zip perm [0 ..]))

-- | Lists the indices that would sort a list.
--
-- Also: sortIndices, sortingPermutation, order, gradeUp
--
-- >>> argsort "cab"
-- [1,2,0]
-- >>> argsort [20, 10, 20, 5]
-- [3,1,0,2]
argsort :: Ord a => [a] -> [Int]
argsort xs = map snd (sort (zip xs [0 ..]))

-- | Counts the pairs of elements that are out of order.
--
-- Also: inversions, inversionCount, numInversions
--
-- >>> countInversions [3, 1, 2]
-- 2
-- >>> countInversions [4, 3, 2, 1]
-- 6
-- >>> countInversions [1, 1, 2]
-- 0
countInversions :: Ord a => [a] -> Int
countInversions xs = length [y | x : ys <- tails xs, y <- ys, x > y]

-- | Gives the sign of a permutation: 1 if it is even and -1 if it is odd.
--
-- Also: signature, parity, sign, sgn
--
-- >>> permutationSign [1, 0, 2]
-- -1
-- >>> permutationSign [1, 2, 0]
-- 1
permutationSign :: Ord a => [a] -> Int
permutationSign xs = product [-1 | x : ys <- tails xs, y <- ys, x > y]

-- | Gives the next permutation in lexicographic order, or Nothing after the last.
--
-- Also: nextPerm, nextLexicographic, successorPermutation
--
-- >>> nextPermutation [1, 3, 2]
-- Just [2,1,3]
-- >>> nextPermutation "abb"
-- Just "bab"
-- >>> nextPermutation [3, 2, 1]
-- Nothing
nextPermutation :: Ord a => [a] -> Maybe [a]
nextPermutation [] = Nothing
nextPermutation (x : xs) = case (nextPermutation xs, span (<= x) (reverse xs)) of
  (Just ys, _) -> Just (x : ys)
  (_, (smaller, y : larger)) -> Just (y : smaller ++ x : larger)
  _ -> Nothing
