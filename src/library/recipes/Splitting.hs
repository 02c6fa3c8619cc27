-- | Cutting lists into pieces, joining and interleaving them.
module Splitting where

import Data.Bifunctor (first)
import Data.List (groupBy, inits, intercalate, isPrefixOf, stripPrefix, tails, transpose)

-- | Splits a list into chunks of n elements. The last chunk may be shorter.
--
-- Also: chunks, chunk, splitEvery, groupsOf, batch, chunked, chunkList, groupN
--
-- >>> chunksOf 2 "abcde"
-- ["ab","cd","e"]
-- >>> chunksOf 3 [1 .. 6]
-- [[1,2,3],[4,5,6]]
-- >>> chunksOf 2 ""
-- []
chunksOf :: Int -> [a] -> [[a]]
chunksOf n xs
  | n <= 0 || null xs = []
  | otherwise = take n xs : chunksOf n (drop n xs)

-- | Splits a list into chunks of exactly n elements, and drops an incomplete last one.
--
-- Also: chunksOf, fullChunks, exactChunks, completeChunks, groupsOf
--
-- >>> chunksExact 2 "abcde"
-- ["ab","cd"]
-- >>> chunksExact 3 [1 .. 6]
-- [[1,2,3],[4,5,6]]
chunksExact :: Int -> [a] -> [[a]]
chunksExact n xs
  | n > 0 && length chunk == n = chunk : chunksExact n rest
  | otherwise = []
  where
    (chunk, rest) = splitAt n xs

-- | Splits a list into chunks of n elements, and pads the last one with a filler.
--
-- Also: chunksOfPadded, paddedChunks, chunksWithDefault, grouper, toBlocks
--
-- >>> chunksPadded 3 '.' "abcd"
-- ["abc","d.."]
-- >>> chunksPadded 2 0 [1, 2]
-- [[1,2]]
chunksPadded :: Int -> a -> [a] -> [[a]]
chunksPadded n filler xs
  | n <= 0 || null xs = []
  | otherwise = take n (xs ++ repeat filler) : chunksPadded n filler (drop n xs)

-- | Splits a list into chunks of n elements from the end. The first chunk may be shorter.
--
-- Also: chunksOfEnd, chunksRight, groupFromRight, chunksOfR
--
-- >>> chunksFromEnd 3 "1234567"
-- ["1","234","567"]
-- >>> chunksFromEnd 2 [1, 2, 3, 4]
-- [[1,2],[3,4]]
chunksFromEnd :: Int -> [a] -> [[a]]
chunksFromEnd n xs = reverse (map reverse (go (reverse xs)))
  where
    go ys
      | n <= 0 || null ys = []
      | otherwise = take n ys : go (drop n ys)

-- | Splits a list into n parts of nearly equal length, the longer ones first.
--
-- Also: splitEvenly, divideInto, splitN, partitionInto, nChunks, equalParts
--
-- >>> splitInto 3 "abcdefg"
-- ["abc","de","fg"]
-- >>> splitInto 2 [1, 2, 3, 4]
-- [[1,2],[3,4]]
-- >>> splitInto 3 "ab"
-- ["a","b",""]
splitInto :: Int -> [a] -> [[a]]
splitInto n xs
  | n <= 0 = []
  | otherwise = part : splitInto (n - 1) rest
  where
    (part, rest) = splitAt ((length xs + n - 1) `div` n) xs

-- | Splits a list into pieces of the given lengths, until either list runs out.
--
-- Also: splitPlaces, chunksBySizes, splitLengths, takes, splitWidths, fixedWidth
--
-- >>> splitSizes [1, 3, 2] "abcdefg"
-- ["a","bcd","ef"]
-- >>> splitSizes [1 ..] "abcd"
-- ["a","bc","d"]
splitSizes :: [Int] -> [a] -> [[a]]
splitSizes (n : ns) xs@(_ : _) = take n xs : splitSizes ns (drop n xs)
splitSizes _ _ = []

-- | Cuts a list before each of the given ascending indices.
--
-- Also: splitAts, splitAtPositions, cutAt, splitAtMany, splitAtOffsets
--
-- >>> splitAtIndices [1, 4] "abcdef"
-- ["a","bcd","ef"]
-- >>> splitAtIndices [] "abc"
-- ["abc"]
splitAtIndices :: [Int] -> [a] -> [[a]]
splitAtIndices indices xs = go 0 indices xs
  where
    go _ [] ys = [ys]
    go from (i : is) ys = take (i - from) ys : go (max from i) is (drop (i - from) ys)

-- | Cuts a list into pieces as long as the lists of a template.
--
-- Also: unconcat, reshapeLike, unflatten, regroup, splitByShape
--
-- >>> splitLike ["ab", "", "c"] [1, 2, 3, 4]
-- [[1,2],[],[3]]
-- >>> splitLike [[0], [0, 0]] "ab"
-- ["a","b"]
splitLike :: [[b]] -> [a] -> [[a]]
splitLike [] _ = []
splitLike (shape : shapes) xs = piece : splitLike shapes rest
  where
    (piece, rest) = splitAt (length shape) xs

-- | Groups the elements two by two into pairs, and drops an odd one at the end.
--
-- Also: pairs, toPairs, chunkPairs, pairOff, listToPairs, twos
--
-- >>> pairUp [1, 2, 3, 4]
-- [(1,2),(3,4)]
-- >>> pairUp "abc"
-- [('a','b')]
pairUp :: [a] -> [(a, a)]
pairUp (x : y : rest) = (x, y) : pairUp rest
pairUp _ = []

-- | Groups the elements three by three into triples, and drops what is left over.
--
-- Also: triples, chunk3, triplets, threes, groupsOfThree
--
-- >>> toTriples [1 .. 6]
-- [(1,2,3),(4,5,6)]
-- >>> toTriples "abcde"
-- [('a','b','c')]
toTriples :: [a] -> [(a, a, a)]
toTriples (x : y : z : rest) = (x, y, z) : toTriples rest
toTriples _ = []

-- | Halves a list. With an odd length, the second half is the longer.
--
-- Also: halves, splitInHalf, bisect, splitHalf, splitMiddle
--
-- >>> halve "abcde"
-- ("ab","cde")
-- >>> halve [1, 2, 3, 4]
-- ([1,2],[3,4])
halve :: [a] -> ([a], [a])
halve xs = splitAt (length xs `div` 2) xs

-- | Halves a list. With an odd length, the first half is the longer.
--
-- Also: halve, halves, splitInHalf, splitHalf
--
-- >>> halveUp "abcde"
-- ("abc","de")
-- >>> halveUp [1, 2, 3, 4]
-- ([1,2],[3,4])
halveUp :: [a] -> ([a], [a])
halveUp xs = splitAt ((length xs + 1) `div` 2) xs

-- | Splits off the last n elements.
--
-- Also: splitAtRight, splitFromEnd, splitAtR, splitLastN
--
-- >>> splitAtEnd 2 "abcde"
-- ("abc","de")
-- >>> splitAtEnd 5 "abc"
-- ("","abc")
splitAtEnd :: Int -> [a] -> ([a], [a])
splitAtEnd n xs = splitAt (length xs - n) xs

-- | Splits off exactly n elements, or gives Nothing if there are too few.
--
-- Also: splitAtMaybe, splitAtMay, splitAtExactMay, safeSplitAt
--
-- >>> splitAtExact 2 "abc"
-- Just ("ab","c")
-- >>> splitAtExact 3 "abc"
-- Just ("abc","")
-- >>> splitAtExact 4 "abc"
-- Nothing
splitAtExact :: Int -> [a] -> Maybe ([a], [a])
splitAtExact n xs = if length front == n then Just (front, rest) else Nothing
  where
    (front, rest) = splitAt n xs

-- | Splits a list into what is before an index, the element there, and what is after it.
--
-- Also: focusAt, splitAt3, pivotAt, zipperAt
--
-- >>> splitAround 2 "abcde"
-- Just ("ab",'c',"de")
-- >>> splitAround 3 "abc"
-- Nothing
splitAround :: Int -> [a] -> Maybe ([a], a, [a])
splitAround i xs = case splitAt i xs of
  (before, x : after) | i >= 0 -> Just (before, x, after)
  _ -> Nothing

-- | Splits a list at every occurrence of a delimiter, and keeps empty pieces.
--
-- Also: split, splitBy, splitOnElem, splitOnChar, explode, splitAtDelimiter, splitList
--
-- >>> splitOn ',' "a,bc,,d,"
-- ["a","bc","","d",""]
-- >>> splitOn 0 [1, 2, 0, 3]
-- [[1,2],[3]]
-- >>> splitOn ',' ""
-- [""]
splitOn :: Eq a => a -> [a] -> [[a]]
splitOn sep xs = case break (== sep) xs of
  (piece, []) -> [piece]
  (piece, _ : rest) -> piece : splitOn sep rest

-- | Splits a list at every occurrence of a delimiter, and drops empty pieces.
--
-- Also: splitOn, split, splitNonEmpty, tokenize, tokens, splitDropEmpty
--
-- >>> wordsOn '/' "/a//bc/"
-- ["a","bc"]
-- >>> wordsOn 0 [1, 2, 0, 3]
-- [[1,2],[3]]
-- >>> wordsOn ',' ""
-- []
wordsOn :: Eq a => a -> [a] -> [[a]]
wordsOn sep xs = case break (== sep) (dropWhile (== sep) xs) of
  ([], _) -> []
  (piece, rest) -> piece : wordsOn sep rest

-- | Splits a list at a delimiter as lines does: a final delimiter leaves no empty piece.
--
-- Also: splitOn, split, endBy, splitTerminated, splitBy
--
-- >>> linesOn ';' "a;;bc;"
-- ["a","","bc"]
-- >>> linesOn 0 [1, 2, 0, 3]
-- [[1,2],[3]]
-- >>> linesOn ';' ""
-- []
linesOn :: Eq a => a -> [a] -> [[a]]
linesOn _ [] = []
linesOn sep xs = piece : linesOn sep (drop 1 rest)
  where
    (piece, rest) = break (== sep) xs

-- | Splits a list at every element that satisfies a predicate, and keeps empty pieces.
--
-- Also: splitBy, split, splitWith, splitIf, splitOnPred, separateBy
--
-- >>> splitWhen even [1, 2, 4, 3, 5, 6]
-- [[1],[],[3,5],[]]
-- >>> splitWhen (== ',') ""
-- [""]
splitWhen :: (a -> Bool) -> [a] -> [[a]]
splitWhen p xs = case break p xs of
  (piece, []) -> [piece]
  (piece, _ : rest) -> piece : splitWhen p rest

-- | Splits a list at every element that satisfies a predicate, and drops empty pieces.
--
-- Also: wordsWhen, splitBy, tokenizeBy, tokensBy, splitWhen, fieldsBy
--
-- >>> wordsBy even [2, 1, 2, 4, 3, 5, 6]
-- [[1],[3,5]]
-- >>> wordsBy (== ',') ""
-- []
wordsBy :: (a -> Bool) -> [a] -> [[a]]
wordsBy p xs = case break p (dropWhile p xs) of
  ([], _) -> []
  (piece, rest) -> piece : wordsBy p rest

-- | Splits a list where a predicate holds, as lines does: a final delimiter leaves no empty piece.
--
-- Also: linesWhen, splitBy, splitWhen, endByPred
--
-- >>> linesBy even [1, 2, 4, 3, 5, 6]
-- [[1],[],[3,5]]
-- >>> linesBy (== ',') ""
-- []
linesBy :: (a -> Bool) -> [a] -> [[a]]
linesBy _ [] = []
linesBy p xs = piece : linesBy p (drop 1 rest)
  where
    (piece, rest) = break p xs

-- | Splits a list at any of several delimiters, and keeps empty pieces.
--
-- Also: splitOnAny, splitAny, splitOnChars, splitByAny
--
-- >>> splitOneOf ",;" "a,b;;cd"
-- ["a","b","","cd"]
-- >>> splitOneOf [0, 9] [1, 9, 2, 0]
-- [[1],[2],[]]
splitOneOf :: Eq a => [a] -> [a] -> [[a]]
splitOneOf seps xs = case break (`elem` seps) xs of
  (piece, []) -> [piece]
  (piece, _ : rest) -> piece : splitOneOf seps rest

-- | Splits a list at every occurrence of a separator that is a sublist, and keeps empty pieces.
--
-- Also: splitOn, split, splitOnString, splitOnList, splitStr, splitSeq, unintercalate
--
-- >>> splitOnSublist ", " "a, b,c, "
-- ["a","b,c",""]
-- >>> splitOnSublist [0, 0] [1, 0, 0, 0, 2]
-- [[1],[0,2]]
-- >>> splitOnSublist "" "ab"
-- ["ab"]
splitOnSublist :: Eq a => [a] -> [a] -> [[a]]
splitOnSublist [] xs = [xs]
splitOnSublist sep xs = go [] xs
  where
    go piece [] = [reverse piece]
    go piece (y : ys) = case stripPrefix sep (y : ys) of
      Just rest -> reverse piece : go [] rest
      Nothing -> go (y : piece) ys

-- | Splits a list at a delimiter into at most n pieces. The last holds the rest.
--
-- Also: splitN, splitMax, splitLimit, splitAtMost
--
-- >>> splitOnN 2 ':' "a:b:c"
-- ["a","b:c"]
-- >>> splitOnN 5 ':' "a:b:c"
-- ["a","b","c"]
splitOnN :: Eq a => Int -> a -> [a] -> [[a]]
splitOnN n sep xs = case break (== sep) xs of
  (piece, _ : rest) | n > 1 -> piece : splitOnN (n - 1) sep rest
  _ -> [xs]

-- | Splits a list after every element that satisfies a predicate, which ends its piece.
--
-- Also: segmentAfter, breakAfterEach, splitInclusive, chunkUntil, splitKeepEnd
--
-- >>> splitAfter (== ';') "a;bc;;d"
-- ["a;","bc;",";","d"]
-- >>> splitAfter even [1, 2, 3, 4]
-- [[1,2],[3,4]]
splitAfter :: (a -> Bool) -> [a] -> [[a]]
splitAfter _ [] = []
splitAfter p xs = (piece ++ take 1 rest) : splitAfter p (drop 1 rest)
  where
    (piece, rest) = break p xs

-- | Splits a list before every element that satisfies a predicate, which starts a new piece.
--
-- Also: segmentBefore, breakBefore, sections, groupStartingWith, splitAtHeaders, splitKeepStart
--
-- >>> splitBefore (== '#') "a#bc##d"
-- ["a","#bc","#","#d"]
-- >>> splitBefore even [2, 1, 4, 3]
-- [[2,1],[4,3]]
splitBefore :: (a -> Bool) -> [a] -> [[a]]
splitBefore p xs = groupBy (\_ x -> not (p x)) xs

-- | Splits a list where a predicate holds, and keeps each delimiter as a piece of its own.
--
-- Also: splitKeep, splitKeepDelims, splitWithDelimiters, tokenize, isolate
--
-- >>> splitKeeping (`elem` "+-") "12+-3"
-- ["12","+","-","3"]
-- >>> splitKeeping even [1, 3, 2]
-- [[1,3],[2]]
splitKeeping :: (a -> Bool) -> [a] -> [[a]]
splitKeeping p xs = groupBy (\x y -> not (p x || p y)) xs

-- | Splits a list between every two neighbours for which a relation holds.
--
-- Also: splitWhere, splitAdjacent, breakBetween, sliceWhen, splitOnGap
--
-- >>> splitBetween (>) [1, 3, 2, 4, 0]
-- [[1,3],[2,4],[0]]
-- >>> splitBetween (\x y -> y - x > 1) [1, 2, 3, 5, 6]
-- [[1,2,3],[5,6]]
splitBetween :: (a -> a -> Bool) -> [a] -> [[a]]
splitBetween _ [] = []
splitBetween cut (x : xs) = (x : run) : splitBetween cut (drop (length run) xs)
  where
    run = map snd (takeWhile (not . uncurry cut) (zip (x : xs) xs))

-- | Splits a list at the first occurrence of a delimiter, which is dropped.
--
-- Also: splitFirst, breakOn, splitOnFirst, breakAt, cut, breakDrop, split2
--
-- >>> splitOnce '=' "key=a=b"
-- ("key","a=b")
-- >>> splitOnce '=' "key"
-- ("key","")
splitOnce :: Eq a => a -> [a] -> ([a], [a])
splitOnce sep xs = (before, drop 1 after)
  where
    (before, after) = break (== sep) xs

-- | Splits a list at the first occurrence of a delimiter, or gives Nothing without one.
--
-- Also: splitOnce, splitFirst, breakOnMaybe, splitPair, cut
--
-- >>> splitOnceMaybe '=' "key=a=b"
-- Just ("key","a=b")
-- >>> splitOnceMaybe '=' "key"
-- Nothing
splitOnceMaybe :: Eq a => a -> [a] -> Maybe ([a], [a])
splitOnceMaybe sep xs = case break (== sep) xs of
  (before, _ : after) -> Just (before, after)
  _ -> Nothing

-- | Splits a list at the last occurrence of a delimiter, or gives Nothing without one.
--
-- Also: splitLast, rsplitOnce, splitAtLast, breakOnLast, rsplit
--
-- >>> splitOnLast '.' "a.b.cd"
-- Just ("a.b","cd")
-- >>> splitOnLast '.' "abc"
-- Nothing
splitOnLast :: Eq a => a -> [a] -> Maybe ([a], [a])
splitOnLast sep xs = case break (== sep) (reverse xs) of
  (after, _ : before) -> Just (reverse before, reverse after)
  _ -> Nothing

-- | Breaks a list at the first element that satisfies a predicate, and drops that element.
--
-- Also: splitOnceBy, splitFirstBy, breakAround, breakExclusive, separate
--
-- >>> breakDrop even [1, 3, 4, 5, 6]
-- ([1,3],[5,6])
-- >>> breakDrop (== ':') "ab"
-- ("ab","")
breakDrop :: (a -> Bool) -> [a] -> ([a], [a])
breakDrop p xs = (before, drop 1 after)
  where
    (before, after) = break p xs

-- | Breaks a list just after the first element that satisfies a predicate.
--
-- Also: breakInclusive, breakIncl, spanUntil, splitAfterFirst
--
-- >>> breakAfter even [1, 3, 4, 5, 6]
-- ([1,3,4],[5,6])
-- >>> breakAfter (== ':') "ab"
-- ("ab","")
breakAfter :: (a -> Bool) -> [a] -> ([a], [a])
breakAfter p xs = (before ++ take 1 after, drop 1 after)
  where
    (before, after) = break p xs

-- | Breaks a list before the first occurrence of a sublist, which stays in the second part.
--
-- Also: breakSubstring, breakList, breakOnSublist, breakInfix
--
-- >>> breakOn "::" "a:b::c::d"
-- ("a:b","::c::d")
-- >>> breakOn "::" "abc"
-- ("abc","")
breakOn :: Eq a => [a] -> [a] -> ([a], [a])
breakOn _ [] = ([], [])
breakOn needle (x : xs)
  | needle `isPrefixOf` (x : xs) = ([], x : xs)
  | otherwise = first (x :) (breakOn needle xs)

-- | What is before and after the first occurrence of a sublist, or Nothing without one.
--
-- Also: splitOnce, splitOnFirst, breakAround, cut, splitInfix
--
-- >>> stripInfix "::" "a::b::c"
-- Just ("a","b::c")
-- >>> stripInfix "::" "a:b"
-- Nothing
stripInfix :: Eq a => [a] -> [a] -> Maybe ([a], [a])
stripInfix needle xs = case (stripPrefix needle xs, xs) of
  (Just after, _) -> Just ([], after)
  (Nothing, y : ys) -> first (y :) <$> stripInfix needle ys
  (Nothing, []) -> Nothing

-- | Splits off the longest suffix whose elements all satisfy a predicate.
--
-- Also: spanRight, spanR, spanFromEnd, rspan, splitTrailing
--
-- >>> spanEnd even [2, 3, 4, 6]
-- ([2,3],[4,6])
-- >>> spanEnd (== ' ') "ab"
-- ("ab","")
spanEnd :: (a -> Bool) -> [a] -> ([a], [a])
spanEnd p xs = (reverse front, reverse back)
  where
    (back, front) = span p (reverse xs)

-- | Breaks a list just after the last element that satisfies a predicate.
--
-- Also: breakRight, breakR, breakLast, rbreak, breakFromEnd
--
-- >>> breakEnd (== '/') "a/b/cd"
-- ("a/b/","cd")
-- >>> breakEnd even [1, 3]
-- ([],[1,3])
breakEnd :: (a -> Bool) -> [a] -> ([a], [a])
breakEnd p xs = (reverse front, reverse back)
  where
    (back, front) = break p (reverse xs)

-- | Maps over a list for as long as the function gives Just, and gives the rest too.
--
-- Also: spanJust, spanMap, spanWith, mapWhileRest
--
-- >>> spanMaybe (`lookup` [(1, 'a'), (2, 'b')]) [2, 1, 3, 1]
-- ("ba",[3,1])
-- >>> spanMaybe Just "ab"
-- ("ab","")
spanMaybe :: (a -> Maybe b) -> [a] -> ([b], [a])
spanMaybe _ [] = ([], [])
spanMaybe f (x : xs) = case f x of
  Just y -> first (y :) (spanMaybe f xs)
  Nothing -> ([], x : xs)

-- | Consumes a list by applying a function that gives a result and the rest, until nothing is left.
--
-- Also: repeatedly, unfoldList, chunkWith, consume
--
-- >>> chop (splitAt 2) "abcde"
-- ["ab","cd","e"]
-- >>> chop (\xs -> (sum xs, drop 1 xs)) [1, 2, 3]
-- [6,5,3]
chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop _ [] = []
chop f xs = y : chop f rest
  where
    (y, rest) = f xs

-- | All ways to split a list into a prefix and a suffix.
--
-- Also: allSplits, splittings, cuts, initsTails, prefixSuffixPairs
--
-- >>> splits "ab"
-- [("","ab"),("a","b"),("ab","")]
-- >>> splits ""
-- [("","")]
splits :: [a] -> [([a], [a])]
splits xs = zip (inits xs) (tails xs)

-- | All ways to split a list into a prefix and a suffix that are both non-empty.
--
-- Also: splits, nonEmptySplits, splits1, innerSplits
--
-- >>> properSplits "abc"
-- [("a","bc"),("ab","c")]
-- >>> properSplits "a"
-- []
properSplits :: [a] -> [([a], [a])]
properSplits xs = [(front, back) | (front@(_ : _), back@(_ : _)) <- zip (inits xs) (tails xs)]

-- | Deals the elements alternately into two lists: those at even and those at odd indices.
--
-- Also: deinterleave, unweave, evensAndOdds, splitAlternate, unmerge, split
--
-- >>> uninterleave "abcde"
-- ("ace","bd")
-- >>> uninterleave [1, 2]
-- ([1],[2])
uninterleave :: [a] -> ([a], [a])
uninterleave [] = ([], [])
uninterleave (x : xs) = (x : evens, odds)
  where
    (odds, evens) = uninterleave xs

-- | Deals the elements in turn into n lists.
--
-- Also: distribute, roundRobin, deinterleaveN, stripe, splitRoundRobin
--
-- >>> deal 3 "abcdefg"
-- ["adg","be","cf"]
-- >>> deal 3 [1, 2]
-- [[1],[2],[]]
deal :: Int -> [a] -> [[a]]
deal n xs = [[x | (j, x) <- zip (cycle [1 .. n]) xs, j == i] | i <- [1 .. n]]

-- | Interleaves two lists, and appends what is left of the longer.
--
-- Also: alternate, weave, interlace, mergeAlternating, blend, riffle
--
-- >>> interleave "abcd" "xy"
-- "axbycd"
-- >>> interleave [1] [7, 8, 9]
-- [1,7,8,9]
interleave :: [a] -> [a] -> [a]
interleave [] ys = ys
interleave (x : xs) ys = x : interleave ys xs

-- | Interleaves two lists, and stops at the end of the shorter.
--
-- Also: interleave, alternate, zipFlat, weave, zipConcat
--
-- >>> interleaveShortest "abcd" "xy"
-- "axby"
-- >>> interleaveShortest [1] [7, 8, 9]
-- [1,7]
interleaveShortest :: [a] -> [a] -> [a]
interleaveShortest xs ys = concat (zipWith (\x y -> [x, y]) xs ys)

-- | Interleaves any number of lists, taking one element of each in turn.
--
-- Also: roundRobin, interleaveMany, interleaveN, weave, multiplex
--
-- >>> interleaveAll ["abc", "d", "ef"]
-- "adebfc"
-- >>> interleaveAll [[1, 2], [3, 4]]
-- [1,3,2,4]
interleaveAll :: [[a]] -> [a]
interleaveAll xss = concat (transpose xss)

-- | Joins lists with one separating element between them.
--
-- Also: join, joinBy, unsplit, implode, joinOn, concatWith
--
-- >>> joinWith ',' ["a", "", "bc"]
-- "a,,bc"
-- >>> joinWith 0 [[1, 2], [3]]
-- [1,2,0,3]
joinWith :: a -> [[a]] -> [a]
joinWith sep xss = intercalate [sep] xss

-- | Joins the non-empty lists with a separator.
--
-- Also: intercalateNonEmpty, joinSkipEmpty, concatNonEmpty, sepNonEmpty
--
-- >>> joinNonEmpty ", " ["a", "", "bc"]
-- "a, bc"
-- >>> joinNonEmpty [0] [[], [1], []]
-- [1]
joinNonEmpty :: [a] -> [[a]] -> [a]
joinNonEmpty sep xss = intercalate sep (filter (not . null) xss)

-- | Maps each element to a list, and joins the results with a separator.
--
-- Also: joinMap, mapJoin, concatMapSep, joinWith, sepBy
--
-- >>> intercalateMap ", " show [1, 2, 3]
-- "1, 2, 3"
-- >>> intercalateMap [0] (replicate 2) [1, 2]
-- [1,1,0,2,2]
intercalateMap :: [b] -> (a -> [b]) -> [a] -> [b]
intercalateMap sep f xs = intercalate sep (map f xs)

-- | Joins lists with a separator, and with another before the last.
--
-- Also: joinWithLast, intercalate2, joinLast, listWithAnd
--
-- >>> intercalateLast ", " " and " ["a", "b", "c"]
-- "a, b and c"
-- >>> intercalateLast ", " " or " ["a"]
-- "a"
intercalateLast :: [a] -> [a] -> [[a]] -> [a]
intercalateLast _ _ [] = []
intercalateLast _ _ [xs] = xs
intercalateLast _ final [xs, ys] = xs ++ final ++ ys
intercalateLast sep final (xs : xss) = xs ++ sep ++ intercalateLast sep final xss

-- | Joins lists with a terminator after each, as unlines does.
--
-- Also: unlinesWith, unlinesBy, endBy, joinTerminated
--
-- >>> terminateWith ";" ["a", "bc"]
-- "a;bc;"
-- >>> terminateWith ";" []
-- ""
terminateWith :: [a] -> [[a]] -> [a]
terminateWith end xss = concatMap (++ end) xss

-- | Puts a separator before every element.
--
-- Also: prependEach, precedeEach, intersperseBefore, prefixEach
--
-- >>> prependToAll "-I" ["a", "b"]
-- ["-I","a","-I","b"]
-- >>> prependToAll ',' ""
-- ""
prependToAll :: a -> [a] -> [a]
prependToAll sep xs = concatMap (\x -> [sep, x]) xs

-- | Inserts a separator after every n elements, but not at the end.
--
-- Also: insertEvery, intersperseN, separateEvery, intercalateEvery
--
-- >>> intersperseEvery 2 ':' "abcde"
-- "ab:cd:e"
-- >>> intersperseEvery 2 0 [1, 2, 3, 4]
-- [1,2,0,3,4]
intersperseEvery :: Int -> a -> [a] -> [a]
intersperseEvery n sep xs = case splitAt n xs of
  (chunk, rest@(_ : _)) | n > 0 -> chunk ++ sep : intersperseEvery n sep rest
  _ -> xs
