-- | Duplicates, frequencies and runs; lists as sets and multisets.
module Duplicates where

import Data.Function (on)
import Data.List (delete, group, groupBy, intersect, maximumBy, nub, nubBy, sort, sortOn, unionBy, (\\))
import Data.Ord (Down (..), comparing)

-- | Whether any element occurs more than once.
--
-- Also: hasDups, anySame, containsDuplicates, hasRepeats, anyDuplicates, hasDuplicate
--
-- >>> hasDuplicates "abca"
-- True
-- >>> hasDuplicates "abc"
-- False
hasDuplicates :: Eq a => [a] -> Bool
hasDuplicates xs = nub xs /= xs

-- | Whether no element occurs more than once.
--
-- Also: allUnique, allDifferent, distinct, noDuplicates, isUnique, unique, noDups, isSet
--
-- >>> allDistinct "abc"
-- True
-- >>> allDistinct "abca"
-- False
allDistinct :: Eq a => [a] -> Bool
allDistinct xs = nub xs == xs

-- | Whether no two elements have the same key.
--
-- Also: allUniqueOn, distinctOn, uniqueKeys, allDifferentBy, noDuplicatesOn
--
-- >>> allDistinctOn abs [1, -2, 3]
-- True
-- >>> allDistinctOn abs [1, 2, -1]
-- False
allDistinctOn :: Eq b => (a -> b) -> [a] -> Bool
allDistinctOn f xs = nub keys == keys
  where
    keys = map f xs

-- | Whether two neighbouring elements are equal.
--
-- Also: hasConsecutiveDuplicates, hasDouble, anyAdjacentEqual, hasRepeat
--
-- >>> hasAdjacentDuplicates "abbc"
-- True
-- >>> hasAdjacentDuplicates "abab"
-- False
hasAdjacentDuplicates :: Eq a => [a] -> Bool
hasAdjacentDuplicates xs = or (zipWith (==) xs (drop 1 xs))

-- | Sorts a list and removes its duplicates.
--
-- Also: sortNub, sortUniq, uniqueSorted, rmdups, removeDuplicates, usort, sortedUnique, sortUnique
--
-- >>> nubSort [3, 1, 3, 2, 1]
-- [1,2,3]
-- >>> nubSort "banana"
-- "abn"
nubSort :: Ord a => [a] -> [a]
nubSort xs = [x | x : _ <- group (sort xs)]

-- | Keeps the first element with each key, in the original order.
--
-- Also: uniqueOn, distinctBy, uniqBy, dedupOn, uniqueBy, nubByKey, nubOrdOn
--
-- >>> nubOn abs [2, 1, -2, 3, -1]
-- [2,1,3]
-- >>> nubOn length ["ab", "c", "de"]
-- ["ab","c"]
nubOn :: Eq b => (a -> b) -> [a] -> [a]
nubOn f xs = nubBy ((==) `on` f) xs

-- | Sorts a list by a key, and keeps the first element with each key.
--
-- Also: sortNubOn, sortUniqOn, uniqueSortOn
--
-- >>> nubSortOn abs [2, -1, -2, 1]
-- [-1,2]
-- >>> nubSortOn length ["ab", "c", "de"]
-- ["c","ab"]
nubSortOn :: Ord b => (a -> b) -> [a] -> [a]
nubSortOn f xs = [x | x : _ <- groupBy ((==) `on` f) (sortOn f xs)]

-- | Removes duplicates, keeping the last occurrence of each element.
--
-- Also: nubLast, nubRight, removeDuplicates, dedupKeepLast, unique
--
-- >>> nubEnd "abac"
-- "bac"
-- >>> nubEnd [1, 2, 3, 2, 1]
-- [3,2,1]
nubEnd :: Eq a => [a] -> [a]
nubEnd xs = reverse (nub (reverse xs))

-- | Keeps the last element with each key.
--
-- Also: nubLastOn, nubOnEnd, keepLastBy, latestBy
--
-- >>> nubEndOn abs [2, 1, -2, 3]
-- [1,-2,3]
-- >>> nubEndOn length ["ab", "c", "de"]
-- ["c","de"]
nubEndOn :: Eq b => (a -> b) -> [a] -> [a]
nubEndOn f xs = reverse (nubBy ((==) `on` f) (reverse xs))

-- | Removes consecutive duplicates, leaving one element of each run.
--
-- Also: uniq, dedup, removeAdjacentDuplicates, squeeze, dedupAdjacent, nubSorted, collapse
--
-- >>> compress "aabccca"
-- "abca"
-- >>> compress [1, 1, 2, 1]
-- [1,2,1]
compress :: Eq a => [a] -> [a]
compress xs = [x | x : _ <- group xs]

-- | Keeps the first of each run of elements that are equal by a given test.
--
-- Also: uniqBy, dedupBy, removeAdjacentBy, squeezeBy
--
-- >>> compressBy (\x y -> abs x == abs y) [1, -1, 2, 1]
-- [1,2,1]
-- >>> compressBy (==) "aabb"
-- "ab"
compressBy :: (a -> a -> Bool) -> [a] -> [a]
compressBy eq xs = [x | x : _ <- groupBy eq xs]

-- | Keeps the first of each run of elements with the same key.
--
-- Also: uniqOn, dedupOn, dedupAdjacentOn, squeezeOn
--
-- >>> compressOn abs [1, -1, 2, 1]
-- [1,2,1]
-- >>> compressOn even [2, 4, 1, 3]
-- [2,1]
compressOn :: Eq b => (a -> b) -> [a] -> [a]
compressOn f xs = [x | x : _ <- groupBy ((==) `on` f) xs]

-- | Collapses each run of one given element into a single one.
--
-- Also: collapseRuns, squash, collapseRepeated, dedupElem
--
-- >>> squeeze '/' "a//bb///c"
-- "a/bb/c"
-- >>> squeeze 0 [0, 0, 1, 1, 0]
-- [0,1,1,0]
squeeze :: Eq a => a -> [a] -> [a]
squeeze _ [] = []
squeeze x (y : ys)
  | y == x = y : squeeze x (dropWhile (== x) ys)
  | otherwise = y : squeeze x ys

-- | The elements that occur more than once, each given once, in ascending order.
--
-- Also: dups, findDuplicates, repeated, getDuplicates, duplicated, nonUnique
--
-- >>> duplicates "cbcabc"
-- "bc"
-- >>> duplicates [1, 2, 3]
-- []
duplicates :: Ord a => [a] -> [a]
duplicates xs = [x | x : _ : _ <- group (sort xs)]

-- | The elements that occur more than once, each given once, in the order in which they first
-- repeat.
--
-- Also: duplicates, dups, findDuplicates, getDuplicates
--
-- >>> repeated "cbcabc"
-- "cb"
-- >>> repeated "abba"
-- "ba"
-- >>> repeated [1, 2, 3]
-- []
repeated :: Eq a => [a] -> [a]
repeated xs = nub (xs \\ nub xs)

-- | Every occurrence of an element after its first.
--
-- Also: duplicates, dups, extraOccurrences, redundant
--
-- >>> repeats "cbcabc"
-- "cbc"
-- >>> repeats [1, 2, 3]
-- []
repeats :: Eq a => [a] -> [a]
repeats xs = xs \\ nub xs

-- | The groups of two or more elements that share a key.
--
-- Also: duplicateGroups, findDuplicatesBy, collisions, clashes, conflicts
--
-- >>> duplicatesOn abs [2, 1, -2, 3]
-- [[2,-2]]
-- >>> duplicatesOn abs [1, 2]
-- []
duplicatesOn :: Ord b => (a -> b) -> [a] -> [[a]]
duplicatesOn f xs = [g | g@(_ : _ : _) <- groupBy ((==) `on` f) (sortOn f xs)]

-- | The first element that has been seen before. It works on endless lists that repeat.
--
-- Also: firstRepeat, findDuplicate, firstRepeated, firstDup, findDup
--
-- >>> firstDuplicate "abcba"
-- Just 'b'
-- >>> firstDuplicate "abc"
-- Nothing
-- >>> firstDuplicate (cycle [1, 2])
-- Just 1
firstDuplicate :: Eq a => [a] -> Maybe a
firstDuplicate xs = go [] xs
  where
    go _ [] = Nothing
    go seen (y : ys)
      | y `elem` seen = Just y
      | otherwise = go (y : seen) ys

-- | Takes elements until one comes that has been seen before.
--
-- Also: takeUntilDuplicate, takeUntilRepeat, takeWhileDistinct, untilCycle
--
-- >>> takeWhileUnique "abcbd"
-- "abc"
-- >>> takeWhileUnique (cycle [1, 2])
-- [1,2]
takeWhileUnique :: Eq a => [a] -> [a]
takeWhileUnique xs = foldr (\x rest -> x : takeWhile (/= x) rest) [] xs

-- | The elements that occur exactly once, in the original order.
--
-- Also: singles, occurringOnce, nonRepeated, onlyUnique, unique
--
-- >>> uniques "dabac"
-- "dbc"
-- >>> uniques [1, 1]
-- []
uniques :: Eq a => [a] -> [a]
uniques xs = [x | x <- xs, length (filter (== x) xs) == 1]

-- | Counts the different elements of a list.
--
-- Also: countUnique, numDistinct, distinctCount, numUnique, cardinality
--
-- >>> countDistinct "banana"
-- 3
-- >>> countDistinct [7, 7]
-- 1
countDistinct :: Eq a => [a] -> Int
countDistinct xs = length (nub xs)

-- | Pairs each element with the number of times it occurs, in ascending order of the elements.
--
-- Also: histogram, counts, tally, countOccurrences, freqs, occurrences, countElems, frequency
--
-- >>> frequencies "banana"
-- [('a',3),('b',1),('n',2)]
-- >>> frequencies [2, 1, 2]
-- [(1,1),(2,2)]
frequencies :: Ord a => [a] -> [(a, Int)]
frequencies xs = [(x, length g) | g@(x : _) <- group (sort xs)]

-- | Pairs each element with the number of times it occurs, in order of first appearance.
--
-- Also: frequencies, counts, histogram, countOccurrences, occurrences, countAll
--
-- >>> tally "banana"
-- [('b',1),('a',3),('n',2)]
-- >>> tally [2, 1, 2]
-- [(2,2),(1,1)]
tally :: Eq a => [a] -> [(a, Int)]
tally xs = [(x, length (filter (== x) xs)) | x <- nub xs]

-- | Counts each element and puts the count first, in ascending order of the elements.
--
-- Also: frequencies, frequency, counts, histogram, countEach
--
-- >>> occurrences "banana"
-- [(3,'a'),(1,'b'),(2,'n')]
-- >>> occurrences [5, 4, 5]
-- [(1,4),(2,5)]
occurrences :: Ord a => [a] -> [(Int, a)]
occurrences xs = [(length g, x) | g@(x : _) <- group (sort xs)]

-- | Pairs each element with its count, the most frequent first.
--
-- Also: sortByFrequency, mostCommon, byFrequency, topCounts, rankByCount
--
-- >>> frequenciesDesc "banana"
-- [('a',3),('n',2),('b',1)]
-- >>> frequenciesDesc [3, 1, 2, 2]
-- [(2,2),(1,1),(3,1)]
frequenciesDesc :: Ord a => [a] -> [(a, Int)]
frequenciesDesc xs = sortOn (Down . snd) [(x, length g) | g@(x : _) <- group (sort xs)]

-- | The element that occurs most often, the largest if several tie. It is an error if the list is
-- empty.
--
-- Also: mode, mostFrequent, commonest, majority, mostPopular
--
-- >>> mostCommon "banana"
-- 'a'
-- >>> mostCommon [1, 2, 2, 1, 3]
-- 2
mostCommon :: Ord a => [a] -> a
mostCommon [] = error "mostCommon: empty list"
mostCommon xs = snd (maximum [(length g, x) | g@(x : _) <- group (sort xs)])

-- | The element that occurs most often, the largest if several tie, or Nothing for an empty list.
--
-- Also: mode, mostFrequent, mostCommon, safeMode, modeMaybe
--
-- >>> mostCommonMay "banana"
-- Just 'a'
-- >>> mostCommonMay ""
-- Nothing
mostCommonMay :: Ord a => [a] -> Maybe a
mostCommonMay [] = Nothing
mostCommonMay xs = Just (snd (maximum [(length g, x) | g@(x : _) <- group (sort xs)]))

-- | The element that occurs least often, the smallest if several tie. It is an error if the list is
-- empty.
--
-- Also: leastFrequent, rarest, antimode
--
-- >>> leastCommon "banana"
-- 'b'
-- >>> leastCommon [1, 1, 3, 2]
-- 2
leastCommon :: Ord a => [a] -> a
leastCommon [] = error "leastCommon: empty list"
leastCommon xs = snd (minimum [(length g, x) | g@(x : _) <- group (sort xs)])

-- | Run-length encodes a list as pairs of a count and an element.
--
-- Also: encode, rle, runLength, runLengths, rleEncode, compress
--
-- >>> runLengthEncode "aaabaa"
-- [(3,'a'),(1,'b'),(2,'a')]
-- >>> runLengthEncode ""
-- []
runLengthEncode :: Eq a => [a] -> [(Int, a)]
runLengthEncode xs = [(length g, x) | g@(x : _) <- group xs]

-- | Run-length encodes a list as pairs of an element and a count.
--
-- Also: runLengthEncode, rle, encode, runs, countConsecutive, groupCount
--
-- >>> countRuns "aaabaa"
-- [('a',3),('b',1),('a',2)]
-- >>> countRuns ""
-- []
countRuns :: Eq a => [a] -> [(a, Int)]
countRuns xs = [(x, length g) | g@(x : _) <- group xs]

-- | Decodes a run-length encoding made of pairs of a count and an element.
--
-- Also: decode, rleDecode, unRle, decompress, expand
--
-- >>> runLengthDecode [(3, 'a'), (1, 'b')]
-- "aaab"
-- >>> runLengthDecode [(0, 'a'), (2, 'b')]
-- "bb"
runLengthDecode :: [(Int, a)] -> [a]
runLengthDecode runs = concatMap (uncurry replicate) runs

-- | Decodes a run-length encoding made of pairs of an element and a count.
--
-- Also: runLengthDecode, decode, rleDecode, fromCounts, fromFrequencies, expand
--
-- >>> expandRuns [('a', 3), ('b', 1)]
-- "aaab"
-- >>> expandRuns [('a', 0), ('b', 2)]
-- "bb"
expandRuns :: [(a, Int)] -> [a]
expandRuns runs = concat [replicate n x | (x, n) <- runs]

-- | The length of each run of equal elements.
--
-- Also: groupLengths, groupSizes, streaks
--
-- >>> runLengths "aaabaa"
-- [3,1,2]
-- >>> runLengths ""
-- []
runLengths :: Eq a => [a] -> [Int]
runLengths xs = map length (group xs)

-- | The longest run of equal elements, the last if several tie.
--
-- Also: longestStreak, longestGroup, maxRun, longestRepeat
--
-- >>> longestRun "abbbaa"
-- "bbb"
-- >>> longestRun ""
-- ""
longestRun :: Eq a => [a] -> [a]
longestRun [] = []
longestRun xs = maximumBy (comparing length) (group xs)

-- | The length of the longest run of elements that satisfy a predicate.
--
-- Also: maxConsecutive, maxStreak, longestRunOf, maxRunLength
--
-- >>> longestStreak even [2, 1, 4, 6, 3, 5, 7]
-- 2
-- >>> longestStreak even [1]
-- 0
longestStreak :: (a -> Bool) -> [a] -> Int
longestStreak p xs = maximum (scanl (\n x -> if p x then n + 1 else 0) 0 xs)

-- | Adds an element to the front of a list, unless it is already there.
--
-- Also: addUnique, insertIfAbsent, consUnique, addIfMissing, setInsert, adjoin, addElement
--
-- >>> insertUnique 1 [2, 3]
-- [1,2,3]
-- >>> insertUnique 3 [2, 3]
-- [2,3]
insertUnique :: Eq a => a -> [a] -> [a]
insertUnique x xs = if x `elem` xs then xs else x : xs

-- | Adds an element to the end of a list, unless it is already there.
--
-- Also: addUnique, snocUnique, appendIfMissing, addIfAbsent
--
-- >>> appendUnique 1 [2, 3]
-- [2,3,1]
-- >>> appendUnique 2 [2, 3]
-- [2,3]
appendUnique :: Eq a => a -> [a] -> [a]
appendUnique x xs = if x `elem` xs then xs else xs ++ [x]

-- | Removes an element if the list has it, and adds it to the front if not.
--
-- Also: toggleElem, toggleMember, addOrRemove
--
-- >>> toggle 1 [2, 3]
-- [1,2,3]
-- >>> toggle 3 [2, 3]
-- [2]
toggle :: Eq a => a -> [a] -> [a]
toggle x xs = if x `elem` xs then delete x xs else x : xs

-- | The elements of the first list that are nowhere in the second.
--
-- Also: without, except, minus, setDifference, removeAll, notIn, exclude
--
-- >>> difference "banana" "ax"
-- "bnn"
-- >>> difference [1, 2, 1, 3] [1]
-- [2,3]
difference :: Eq a => [a] -> [a] -> [a]
difference xs ys = filter (`notElem` ys) xs

-- | The elements that are in one of two lists but not in both.
--
-- Also: symDiff, symmetricDiff, xorLists, exclusive
--
-- >>> symmetricDifference [1, 2, 3] [3, 4]
-- [1,2,4]
-- >>> symmetricDifference "aab" "ac"
-- "bc"
symmetricDifference :: Eq a => [a] -> [a] -> [a]
symmetricDifference xs ys = filter (`notElem` ys) xs ++ filter (`notElem` xs) ys

-- | The union of many lists, without duplicates.
--
-- Also: unionAll, unionMany, bigUnion, concatUnique, nubConcat
--
-- >>> unions [[2, 1], [1, 3], [3, 4]]
-- [2,1,3,4]
-- >>> unions ["aab", "c"]
-- "abc"
unions :: Eq a => [[a]] -> [a]
unions xss = nub (concat xss)

-- | The elements that all the lists have in common. With no lists, there are none.
--
-- Also: intersections, commonElements, intersectMany, common
--
-- >>> intersectAll [[1, 2, 3], [3, 2], [2, 3, 4]]
-- [2,3]
-- >>> intersectAll ["ab", "bc", "ca"]
-- ""
intersectAll :: Eq a => [[a]] -> [a]
intersectAll [] = []
intersectAll (xs : xss) = foldl intersect xs xss

-- | The elements that two lists share, each as often as the list with fewer of it has it.
--
-- Also: bagIntersect, intersectMultiset, commonWithDuplicates, multiIntersect
--
-- >>> multisetIntersection "aaabc" "abab"
-- "aab"
-- >>> multisetIntersection [1, 1] [1]
-- [1]
multisetIntersection :: Eq a => [a] -> [a] -> [a]
multisetIntersection [] _ = []
multisetIntersection (x : xs) ys
  | x `elem` ys = x : multisetIntersection xs (delete x ys)
  | otherwise = multisetIntersection xs ys

-- | The first list, followed by the elements of the second whose keys are new.
--
-- Also: unionByKey, mergeOn, mergeUniqueBy
--
-- >>> unionOn abs [1, 2] [-2, -3]
-- [1,2,-3]
-- >>> unionOn length ["a"] ["b", "cd", "ef"]
-- ["a","cd"]
unionOn :: Eq b => (a -> b) -> [a] -> [a] -> [a]
unionOn f xs ys = unionBy ((==) `on` f) xs ys

-- | The elements of the first list whose keys are also in the second.
--
-- Also: intersectByKey, intersectionOn, commonOn
--
-- >>> intersectOn abs [1, 2, 3] [-3, -2]
-- [2,3]
-- >>> intersectOn length ["a"] ["bc"]
-- []
intersectOn :: Eq b => (a -> b) -> [a] -> [a] -> [a]
intersectOn f xs ys = filter ((`elem` map f ys) . f) xs

-- | The elements of the first list whose keys are not in the second.
--
-- Also: diffOn, differenceBy, exceptBy, withoutOn
--
-- >>> differenceOn abs [1, 2, -2, 3] [-2]
-- [1,3]
-- >>> differenceOn length ["a", "bc"] ["d"]
-- ["bc"]
differenceOn :: Eq b => (a -> b) -> [a] -> [a] -> [a]
differenceOn f xs ys = filter ((`notElem` map f ys) . f) xs
