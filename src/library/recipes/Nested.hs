-- | Lists of lists, and working on three lists at once.
module Nested where

import Data.List (isPrefixOf, isSuffixOf)

-- | Lists the length of each list.
--
-- Also: sizes, mapLength, rowLengths
--
-- >>> lengths ["ab", "", "c"]
-- [2,0,1]
-- >>> lengths [[1, 2, 3]]
-- [3]
lengths :: [[a]] -> [Int]
lengths xss = map length xss

-- | Sums the lengths of the lists.
--
-- Also: sumLengths, totalSize, countAll
--
-- >>> totalLength ["ab", "", "c"]
-- 3
-- >>> totalLength []
-- 0
totalLength :: [[a]] -> Int
totalLength xss = sum (map length xss)

-- | Removes the empty lists.
--
-- Also: rmempty, nonEmpties, dropEmpty, filterEmpty
--
-- >>> removeEmpty ["ab", "", "c"]
-- ["ab","c"]
-- >>> removeEmpty [[], [1]]
-- [[1]]
removeEmpty :: [[a]] -> [[a]]
removeEmpty xss = filter (not . null) xss

-- | Takes the first element of each list that has one.
--
-- Also: firsts, firstElements, firstOfEach
--
-- >>> heads ["ab", "", "cd"]
-- "ac"
-- >>> heads [[1, 2], [3]]
-- [1,3]
heads :: [[a]] -> [a]
heads xss = [x | x : _ <- xss]

-- | Takes the last element of each list that has one.
--
-- Also: lastElements, lastOfEach
--
-- >>> lasts ["ab", "", "cd"]
-- "bd"
-- >>> lasts [[1, 2], [3]]
-- [2,3]
lasts :: [[a]] -> [a]
lasts xss = [last xs | xs <- xss, not (null xs)]

-- | Drops the first element of each list.
--
-- Also: tailsOf, dropFirstColumn
--
-- >>> dropHeads ["ab", "", "cde"]
-- ["b","","de"]
-- >>> dropHeads [[1, 2]]
-- [[2]]
dropHeads :: [[a]] -> [[a]]
dropHeads xss = map (drop 1) xss

-- | Puts an element at the front of each list.
--
-- Also: prependEach, consEach, addToAll
--
-- >>> consAll 'x' ["a", ""]
-- ["xa","x"]
-- >>> consAll 0 [[1, 2]]
-- [[0,1,2]]
consAll :: a -> [[a]] -> [[a]]
consAll x xss = map (x :) xss

-- | Puts an element at the end of each list.
--
-- Also: appendEach, snocEach
--
-- >>> snocAll 'x' ["a", ""]
-- ["ax","x"]
-- >>> snocAll 0 [[1, 2]]
-- [[1,2,0]]
snocAll :: a -> [[a]] -> [[a]]
snocAll x xss = map (++ [x]) xss

-- | Wraps each element in a list of its own.
--
-- Also: wrapEach, explode, toSingletons
--
-- >>> singletons "abc"
-- ["a","b","c"]
-- >>> singletons [1]
-- [[1]]
singletons :: [a] -> [[a]]
singletons xs = map (: []) xs

-- | Filters each of the lists.
--
-- Also: filter2D, filterNested, filterRows
--
-- >>> filterEach even [[1, 2], [3]]
-- [[2],[]]
-- >>> filterEach (/= 'a') ["ab", "ca"]
-- ["b","c"]
filterEach :: (a -> Bool) -> [[a]] -> [[a]]
filterEach p xss = map (filter p) xss

-- | Removes an element from each of the lists.
--
-- Also: elim, eliminate, deleteFromAll
--
-- >>> removeFromEach 1 [[1, 2, 1], [1]]
-- [[2],[]]
-- >>> removeFromEach 'a' ["bc"]
-- ["bc"]
removeFromEach :: Eq a => a -> [[a]] -> [[a]]
removeFromEach x xss = map (filter (/= x)) xss

-- | Tests whether any of the lists contains an element.
--
-- Also: elem2D, inAny
--
-- >>> elemNested 3 [[1], [2, 3]]
-- True
-- >>> elemNested 'x' ["ab"]
-- False
elemNested :: Eq a => a -> [[a]] -> Bool
elemNested x xss = any (elem x) xss

-- | Keeps the lists that have exactly n elements.
--
-- Also: ofLength, filterByLength, wordsOfLength
--
-- >>> withLength 2 ["a", "bc", "def"]
-- ["bc"]
-- >>> withLength 0 ["a"]
-- []
withLength :: Int -> [[a]] -> [[a]]
withLength n xss = filter ((== n) . length) xss

-- | Keeps the lists that have more than n elements.
--
-- Also: longWords, filterLong
--
-- >>> keepLongerThan 2 ["a", "bc", "def"]
-- ["def"]
-- >>> keepLongerThan 0 ["a", ""]
-- ["a"]
keepLongerThan :: Int -> [[a]] -> [[a]]
keepLongerThan n xss = filter ((> n) . length) xss

-- | Keeps the lists that have fewer than n elements.
--
-- Also: shortWords, filterShort
--
-- >>> keepShorterThan 2 ["a", "bc", "def"]
-- ["a"]
-- >>> keepShorterThan 1 ["a"]
-- []
keepShorterThan :: Int -> [[a]] -> [[a]]
keepShorterThan n xss = filter ((< n) . length) xss

-- | Keeps the lists that start with a prefix.
--
-- Also: completions, startingWith, autocomplete
--
-- >>> withPrefix "ca" ["cat", "arc", "car"]
-- ["cat","car"]
-- >>> withPrefix "x" ["ax"]
-- []
withPrefix :: Eq a => [a] -> [[a]] -> [[a]]
withPrefix prefix xss = filter (prefix `isPrefixOf`) xss

-- | Keeps the lists that end with a suffix.
--
-- Also: endingWith, filterBySuffix
--
-- >>> withSuffix ".hs" ["a.hs", "b.c"]
-- ["a.hs"]
-- >>> withSuffix "x" ["xa"]
-- []
withSuffix :: Eq a => [a] -> [[a]] -> [[a]]
withSuffix suffix xss = filter (suffix `isSuffixOf`) xss

-- | Reverses a list of lists and each list in it.
--
-- Also: reverseAll, reverseNested
--
-- >>> deepReverse ["ab", "cde"]
-- ["edc","ba"]
-- >>> deepReverse [[1, 2]]
-- [[2,1]]
deepReverse :: [[a]] -> [[a]]
deepReverse xss = reverse (map reverse xss)

-- | Flattens three levels of lists into one.
--
-- Also: concat3D, concatConcat
--
-- >>> flatten3 [[[1], [2]], [[3, 4]]]
-- [1,2,3,4]
-- >>> flatten3 [["ab"], []]
-- "ab"
flatten3 :: [[[a]]] -> [a]
flatten3 xsss = concatMap concat xsss

-- | Joins three lists.
--
-- Also: concat3, join3
--
-- >>> append3 "a" "bc" "d"
-- "abcd"
-- >>> append3 [1] [] [2]
-- [1,2]
append3 :: [a] -> [a] -> [a] -> [a]
append3 xs ys zs = xs ++ ys ++ zs

-- | Takes from three lists in turn, until one runs out.
--
-- Also: merge3, alternate3
--
-- >>> interleave3 "ab" "cd" "ef"
-- "acebdf"
-- >>> interleave3 [1, 2] [3] [4]
-- [1,3,4]
interleave3 :: [a] -> [a] -> [a] -> [a]
interleave3 xs ys zs = concat [[x, y, z] | (x, y, z) <- zip3 xs ys zs]
