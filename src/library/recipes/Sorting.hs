-- | Sorting, merging and ranking; the best few; sorted lists.
module Sorting where

import Data.List (delete, elemIndex, insert, insertBy, nub, partition, sort, sortOn)
import Data.Maybe (fromMaybe)
import Data.Ord (Down (..), comparing)

-- | Sorts a list in descending order.
--
-- Also: reverseSort, sortDescending, rsort, sortDown, revSort
--
-- >>> sortDesc [2, 3, 1]
-- [3,2,1]
-- >>> sortDesc "abca"
-- "cbaa"
sortDesc :: Ord a => [a] -> [a]
sortDesc xs = sortOn Down xs

-- | Sorts a list by a key, the largest first. Ties keep their order.
--
-- Also: sortDescOn, sortByDesc, reverseSortOn, sortByDescending, rsortOn
--
-- >>> sortOnDesc abs [1, -3, 2]
-- [-3,2,1]
-- >>> sortOnDesc length ["a", "bc", "d"]
-- ["bc","a","d"]
sortOnDesc :: Ord b => (a -> b) -> [a] -> [a]
sortOnDesc f xs = sortOn (Down . f) xs

-- | Sorts lists by length, the shortest first.
--
-- Also: lsort, sortOnLength, shortestFirst, lengthSort
--
-- >>> sortByLength ["abc", "z", "de", "f"]
-- ["z","f","de","abc"]
-- >>> sortByLength [[1, 2], []]
-- [[],[1,2]]
sortByLength :: [[a]] -> [[a]]
sortByLength xss = sortOn length xss

-- | Sorts pairs by their first component. Ties keep their order.
--
-- Also: sortOnFst, sortByKey, sortAssocs, sortFst
--
-- >>> sortByFst [(2, 'b'), (1, 'c'), (2, 'a')]
-- [(1,'c'),(2,'b'),(2,'a')]
-- >>> sortByFst [('b', 1), ('a', 2)]
-- [('a',2),('b',1)]
sortByFst :: Ord a => [(a, b)] -> [(a, b)]
sortByFst pairs = sortOn fst pairs

-- | Sorts pairs by their second component. Ties keep their order.
--
-- Also: sortOnSnd, sortByValue, sortSnd, sortDict
--
-- >>> sortBySnd [('c', 2), ('b', 1), ('a', 2)]
-- [('b',1),('c',2),('a',2)]
-- >>> sortBySnd [(1, 'b'), (2, 'a')]
-- [(2,'a'),(1,'b')]
sortBySnd :: Ord b => [(a, b)] -> [(a, b)]
sortBySnd pairs = sortOn snd pairs

-- | Sorts pairs by their second component, the largest first.
--
-- Also: sortByValueDesc, sortByCount, sortByScore, leaderboard, highestFirst
--
-- >>> sortBySndDesc [('a', 1), ('b', 3), ('c', 1)]
-- [('b',3),('a',1),('c',1)]
-- >>> sortBySndDesc [(2, 'a'), (1, 'b')]
-- [(1,'b'),(2,'a')]
sortBySndDesc :: Ord b => [(a, b)] -> [(a, b)]
sortBySndDesc pairs = sortOn (Down . snd) pairs

-- | Sorts a list into the order that another list gives. Elements missing from that one come last.
--
-- Also: sortByOrder, sortAccordingTo, orderLike, sortByPriority
--
-- >>> sortLike "cab" "abcxa"
-- "caabx"
-- >>> sortLike [3, 1] [2, 1, 3]
-- [3,1,2]
sortLike :: Eq a => [a] -> [a] -> [a]
sortLike order xs = sortOn (\x -> fromMaybe (length order) (elemIndex x order)) xs

-- | Sorts a list by the keys at the same positions in another list.
--
-- Also: sortByKeys, sortUsing, sortAlong, sortTogether
--
-- >>> sortWithKeys [3, 1, 2] "abc"
-- "bca"
-- >>> sortWithKeys [1, 1, 0] "zyx"
-- "xzy"
sortWithKeys :: Ord k => [k] -> [a] -> [a]
sortWithKeys keys xs = map snd (sortOn fst (zip keys xs))

-- | Sorts a list with quicksort.
--
-- Also: qsort, quickSort, qs
--
-- >>> quicksort [3, 1, 2, 1]
-- [1,1,2,3]
-- >>> quicksort ""
-- ""
quicksort :: Ord a => [a] -> [a]
quicksort [] = []
quicksort (x : xs) = quicksort smaller ++ x : quicksort larger
  where
    (smaller, larger) = partition (< x) xs

-- | Merges two sorted lists into one sorted list, keeping duplicates.
--
-- Also: mergeSorted, mergeLists, mergeAsc, merge2, mergeOrdered
--
-- >>> merge [1, 3, 5] [2, 3]
-- [1,2,3,3,5]
-- >>> take 4 (merge [1, 3 ..] [2, 4 ..])
-- [1,2,3,4]
-- >>> merge [3, 1] [2]
-- [2,3,1]
merge :: Ord a => [a] -> [a] -> [a]
merge [] ys = ys
merge xs [] = xs
merge (x : xs) (y : ys)
  | x <= y = x : merge xs (y : ys)
  | otherwise = y : merge (x : xs) ys

-- | Merges two lists that are sorted by a comparison.
--
-- Also: mergeSortedBy, mergeWith, mergeListsBy
--
-- >>> mergeBy (flip compare) [5, 3, 1] [4, 3]
-- [5,4,3,3,1]
-- >>> mergeBy compare "ac" "b"
-- "abc"
mergeBy :: (a -> a -> Ordering) -> [a] -> [a] -> [a]
mergeBy _ [] ys = ys
mergeBy _ xs [] = xs
mergeBy cmp (x : xs) (y : ys)
  | cmp x y == GT = y : mergeBy cmp (x : xs) ys
  | otherwise = x : mergeBy cmp xs (y : ys)

-- | Merges two lists that are sorted by a key.
--
-- Also: mergeSortedOn, mergeByKey, mergeBy
--
-- >>> mergeOn abs [1, -3] [-2, 3]
-- [1,-2,-3,3]
-- >>> mergeOn length ["ab"] ["z"]
-- ["z","ab"]
mergeOn :: Ord b => (a -> b) -> [a] -> [a] -> [a]
mergeOn _ [] ys = ys
mergeOn _ xs [] = xs
mergeOn f (x : xs) (y : ys)
  | f x <= f y = x : mergeOn f xs (y : ys)
  | otherwise = y : mergeOn f (x : xs) ys

-- | Merges many sorted lists into one sorted list. Each of them may be endless.
--
-- Also: mergeMany, mergeLists, kWayMerge, multiMerge, mergeN
--
-- >>> mergeAll [[1, 4], [2, 4], [3]]
-- [1,2,3,4,4]
-- >>> take 4 (mergeAll [[2, 4 ..], [3, 6 ..]])
-- [2,3,4,6]
mergeAll :: Ord a => [[a]] -> [a]
mergeAll xss = foldr go [] xss
  where
    go [] ys = ys
    go xs [] = xs
    go (x : xs) (y : ys)
      | x <= y = x : go xs (y : ys)
      | otherwise = y : go (x : xs) ys

-- | The union of two sorted lists. An element that is in both comes once.
--
-- Also: mergeUnique, sortedUnion, ordUnion, mergeNub, union, merge
--
-- >>> unionSorted [1, 3, 5] [2, 3]
-- [1,2,3,5]
-- >>> take 5 (unionSorted [2, 4 ..] [3, 6 ..])
-- [2,3,4,6,8]
unionSorted :: Ord a => [a] -> [a] -> [a]
unionSorted [] ys = ys
unionSorted xs [] = xs
unionSorted (x : xs) (y : ys) = case compare x y of
  LT -> x : unionSorted xs (y : ys)
  EQ -> x : unionSorted xs ys
  GT -> y : unionSorted (x : xs) ys

-- | The elements that two sorted lists have in common.
--
-- Also: sortedIntersection, isect, ordIntersect, commonSorted
--
-- >>> intersectSorted [1, 3, 5] [2, 3, 5]
-- [3,5]
-- >>> take 2 (intersectSorted [2, 4 ..] [3, 6 ..])
-- [6,12]
intersectSorted :: Ord a => [a] -> [a] -> [a]
intersectSorted [] _ = []
intersectSorted _ [] = []
intersectSorted (x : xs) (y : ys) = case compare x y of
  LT -> intersectSorted xs (y : ys)
  EQ -> x : intersectSorted xs ys
  GT -> intersectSorted (x : xs) ys

-- | Removes the elements of one sorted list from another.
--
-- Also: minus, diffSorted, sortedDifference, ordDiff
--
-- >>> minusSorted [1, 2, 3, 4] [2, 4, 6]
-- [1,3]
-- >>> take 3 (minusSorted [1 ..] [2, 4 ..])
-- [1,3,5]
minusSorted :: Ord a => [a] -> [a] -> [a]
minusSorted [] _ = []
minusSorted xs [] = xs
minusSorted (x : xs) (y : ys) = case compare x y of
  LT -> x : minusSorted xs (y : ys)
  EQ -> minusSorted xs ys
  GT -> minusSorted (x : xs) ys

-- | Whether a sorted list holds an element. It stops at the first larger one.
--
-- Also: memberSorted, ordElem, sortedElem, elemAsc
--
-- >>> elemSorted 9 [1, 3 ..]
-- True
-- >>> elemSorted 8 [1, 3 ..]
-- False
elemSorted :: Ord a => a -> [a] -> Bool
elemSorted x xs = x `elem` takeWhile (<= x) xs

-- | Inserts an element into a list that is sorted by a key.
--
-- Also: insertSortedOn, insertByKey, sortedInsertOn, insertWithKey
--
-- >>> insertOn abs (-2) [1, 3]
-- [1,-2,3]
-- >>> insertOn length "z" ["a", "bc"]
-- ["z","a","bc"]
insertOn :: Ord b => (a -> b) -> a -> [a] -> [a]
insertOn f x xs = insertBy (comparing f) x xs

-- | Inserts an element into a sorted list, unless it is already there.
--
-- Also: insertSet, insertUnique, insertNoDup, ordInsert
--
-- >>> insertSortedUnique 2 [1, 3]
-- [1,2,3]
-- >>> insertSortedUnique 3 [1, 3]
-- [1,3]
insertSortedUnique :: Ord a => a -> [a] -> [a]
insertSortedUnique x [] = [x]
insertSortedUnique x (y : ys) = case compare x y of
  LT -> x : y : ys
  EQ -> y : ys
  GT -> y : insertSortedUnique x ys

-- | The first index of a sorted list at which an element could be inserted to keep it sorted.
--
-- Also: insertionPoint, bisectLeft, searchSorted, insertPosition
--
-- >>> lowerBound 3 [1, 3, 3, 5]
-- 1
-- >>> lowerBound 9 [1, 3]
-- 2
lowerBound :: Ord a => a -> [a] -> Int
lowerBound x xs = length (takeWhile (< x) xs)

-- | Finds the index of an element in a sorted list by binary search.
--
-- Also: bsearch, binSearch, searchSorted, binaryFind
--
-- >>> binarySearch 7 [1, 3, 5, 7]
-- Just 3
-- >>> binarySearch 4 [1, 3, 5, 7]
-- Nothing
binarySearch :: Ord a => a -> [a] -> Maybe Int
binarySearch x xs = go 0 (length xs - 1)
  where
    go lo hi
      | lo > hi = Nothing
      | x < xs !! mid = go lo (mid - 1)
      | x > xs !! mid = go (mid + 1) hi
      | otherwise = Just mid
      where
        mid = (lo + hi) `div` 2

-- | The n largest elements, the largest first.
--
-- Also: largestN, nLargest, topK, top, takeLargest, maxN
--
-- >>> topN 2 [3, 9, 1, 5]
-- [9,5]
-- >>> topN 5 [1, 2, 2]
-- [2,2,1]
topN :: Ord a => Int -> [a] -> [a]
topN n xs = take n (sortOn Down xs)

-- | The n smallest elements, the smallest first.
--
-- Also: smallestN, nSmallest, bottomK, takeSmallest, minN, lowest
--
-- >>> bottomN 2 [3, 9, 1, 5]
-- [1,3]
-- >>> bottomN 5 [2, 1, 2]
-- [1,2,2]
bottomN :: Ord a => Int -> [a] -> [a]
bottomN n xs = take n (sort xs)

-- | The n elements with the largest keys, the largest first.
--
-- Also: topNBy, topBy, bestN, largestBy, topKBy, takeBest
--
-- >>> topNOn 2 abs [3, -9, 1, 5]
-- [-9,5]
-- >>> topNOn 2 length ["a", "b", "cd"]
-- ["cd","a"]
topNOn :: Ord b => Int -> (a -> b) -> [a] -> [a]
topNOn n f xs = take n (sortOn (Down . f) xs)

-- | The n elements with the smallest keys, the smallest first.
--
-- Also: bottomNBy, smallestBy, nSmallestOn, kNearest, lowestBy
--
-- >>> bottomNOn 2 abs [3, -9, 1, 5]
-- [1,3]
-- >>> bottomNOn 1 length ["ab", "d", "c"]
-- ["d"]
bottomNOn :: Ord b => Int -> (a -> b) -> [a] -> [a]
bottomNOn n f xs = take n (sortOn f xs)

-- | The kth smallest element, counting from one, or Nothing if there is none.
--
-- Also: nthSmallest, select, orderStatistic, quickselect
--
-- >>> kthSmallest 2 [30, 90, 10, 50]
-- Just 30
-- >>> kthSmallest 3 [1, 2]
-- Nothing
-- >>> kthSmallest 0 [1, 2]
-- Nothing
kthSmallest :: Ord a => Int -> [a] -> Maybe a
kthSmallest k xs = lookup k (zip [1 ..] (sort xs))

-- | The kth largest element, counting from one, or Nothing if there is none.
--
-- Also: nthLargest, nthBiggest, nthHighest
--
-- >>> kthLargest 2 [30, 90, 10, 50]
-- Just 50
-- >>> kthLargest 3 [1, 2]
-- Nothing
-- >>> kthLargest 0 [1, 2]
-- Nothing
kthLargest :: Ord a => Int -> [a] -> Maybe a
kthLargest k xs = lookup k (zip [1 ..] (sortOn Down xs))

-- | The indices of the elements in the order that sorts the list.
--
-- Also: sortIndices, sortedIndices, sortPermutation, order, gradeUp
--
-- >>> argsort [30, 10, 20]
-- [1,2,0]
-- >>> argsort "bab"
-- [1,0,2]
argsort :: Ord a => [a] -> [Int]
argsort xs = map snd (sort (zip xs [0 ..]))

-- | The rank of each element, from one for the smallest. Ties share a rank, and leave a gap after
-- it.
--
-- Also: rank, ranking, toRanks, rankAll
--
-- >>> ranks [30, 10, 20]
-- [3,1,2]
-- >>> ranks [5, 5, 7, 1]
-- [2,2,4,1]
ranks :: Ord a => [a] -> [Int]
ranks xs = [1 + length (filter (< x) xs) | x <- xs]

-- | The rank of each element, from one for the largest. Ties share a rank, and leave a gap after
-- it.
--
-- Also: rankScores, placings, standings, competitionRank
--
-- >>> ranksDesc [30, 10, 20]
-- [1,3,2]
-- >>> ranksDesc [5, 5, 7, 1]
-- [2,2,1,4]
ranksDesc :: Ord a => [a] -> [Int]
ranksDesc xs = [1 + length (filter (> x) xs) | x <- xs]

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
countInversions [] = 0
countInversions (x : xs) = length (filter (< x) xs) + countInversions xs

-- | Sorts by inserting each element into its place.
--
-- Also: isort, insertSort
--
-- >>> insertionSort [3, 1, 2, 1]
-- [1,1,2,3]
-- >>> insertionSort "cab"
-- "abc"
insertionSort :: Ord a => [a] -> [a]
insertionSort xs = foldr insert [] xs

-- | Sorts by taking out the smallest element again and again.
--
-- Also: ssort, selectSort
--
-- >>> selectionSort [3, 1, 2, 1]
-- [1,1,2,3]
-- >>> selectionSort "cab"
-- "abc"
selectionSort :: Ord a => [a] -> [a]
selectionSort [] = []
selectionSort xs = smallest : selectionSort (delete smallest xs)
  where
    smallest = minimum xs

-- | Sorts by merging the sorted halves.
--
-- Also: msort, mergesort
--
-- >>> mergeSort [3, 1, 2, 1]
-- [1,1,2,3]
-- >>> mergeSort "cab"
-- "abc"
mergeSort :: Ord a => [a] -> [a]
mergeSort [] = []
mergeSort [x] = [x]
mergeSort xs = go (mergeSort front) (mergeSort back)
  where
    (front, back) = splitAt (length xs `div` 2) xs
    go [] bs = bs
    go as [] = as
    go (a : as) (b : bs)
      | a <= b = a : go as (b : bs)
      | otherwise = b : go (a : as) bs

-- | Makes one pass of bubble sort, swapping neighbours that are out of order.
--
-- Also: bubble, bubbleOnce
--
-- >>> bubblePass [3, 2, 1]
-- [2,1,3]
-- >>> bubblePass [2, 1, 4, 3]
-- [1,2,3,4]
bubblePass :: Ord a => [a] -> [a]
bubblePass (x : y : rest) = min x y : bubblePass (max x y : rest)
bubblePass xs = xs

-- | Removes the first occurrence of the smallest element.
--
-- Also: removeSmallest, deleteMin, dropLowest
--
-- >>> removeMinimum [3, 1, 2, 1]
-- [3,2,1]
-- >>> removeMinimum []
-- []
removeMinimum :: Ord a => [a] -> [a]
removeMinimum [] = []
removeMinimum xs = delete (minimum xs) xs

-- | Removes the first occurrence of the largest element.
--
-- Also: removeLargest, deleteMax, dropHighest
--
-- >>> removeMaximum [1, 3, 2, 3]
-- [1,2,3]
-- >>> removeMaximum []
-- []
removeMaximum :: Ord a => [a] -> [a]
removeMaximum [] = []
removeMaximum xs = delete (maximum xs) xs

-- | Takes out the smallest element, and returns it with the rest.
--
-- Also: extractMin, popMin, minView
--
-- >>> extractMinimum [3, 1, 2]
-- Just (1,[3,2])
-- >>> extractMinimum ""
-- Nothing
extractMinimum :: Ord a => [a] -> Maybe (a, [a])
extractMinimum [] = Nothing
extractMinimum xs = Just (smallest, delete smallest xs)
  where
    smallest = minimum xs

-- | Takes out the largest element, and returns it with the rest.
--
-- Also: extractMax, popMax, maxView
--
-- >>> extractMaximum [1, 3, 2]
-- Just (3,[1,2])
-- >>> extractMaximum ""
-- Nothing
extractMaximum :: Ord a => [a] -> Maybe (a, [a])
extractMaximum [] = Nothing
extractMaximum xs = Just (largest, delete largest xs)
  where
    largest = maximum xs

-- | Moves the elements that satisfy a predicate to the end, keeping their order.
--
-- Also: moveToBack, sinkBy
--
-- >>> moveToEnd (== 0) [0, 1, 0, 2]
-- [1,2,0,0]
-- >>> moveToEnd even [4, 2, 3]
-- [3,4,2]
moveToEnd :: (a -> Bool) -> [a] -> [a]
moveToEnd p xs = others ++ moved
  where
    (moved, others) = partition p xs

-- | Finds the largest value that is less than the maximum.
--
-- Also: secondMax, runnerUp, secondHighest
--
-- >>> secondLargest [3, 5, 5, 1]
-- Just 3
-- >>> secondLargest [2, 2]
-- Nothing
secondLargest :: Ord a => [a] -> Maybe a
secondLargest xs = case sortOn Down (nub xs) of
  _ : x : _ -> Just x
  _ -> Nothing
