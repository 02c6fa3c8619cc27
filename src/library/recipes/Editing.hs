-- | Inserting, removing, replacing, moving, padding, repeating and rotating elements.
module Editing where

import Data.List (delete, isPrefixOf, isSuffixOf, partition, stripPrefix)

-- | Replaces the element at an index, counted from 0. An index out of range changes nothing.
--
-- Also: setAt, replaceNth, setNth, updateAt, replaceAtIndex, setElem, update
--
-- >>> replaceAt 1 'x' "abc"
-- "axc"
-- >>> replaceAt 3 'x' "abc"
-- "abc"
-- >>> replaceAt 0 9 [1, 2]
-- [9,2]
replaceAt :: Int -> a -> [a] -> [a]
replaceAt i new xs = [if j == i then new else x | (j, x) <- zip [0 ..] xs]

-- | Replaces the element at a position, counted from 1.
--
-- Also: replaceAt, setAt, replaceNth, setPosition
--
-- >>> replaceAt1 1 'x' "abc"
-- "xbc"
-- >>> replaceAt1 3 9 [1, 2, 3]
-- [1,2,9]
-- >>> replaceAt1 0 'x' "abc"
-- "abc"
replaceAt1 :: Int -> a -> [a] -> [a]
replaceAt1 i new xs = [if j == i then new else x | (j, x) <- zip [1 ..] xs]

-- | Replaces the element at an index, or gives Nothing if the index is out of range.
--
-- Also: setAtMay, safeSetAt, safeReplace, trySetAt, updateAtMaybe
--
-- >>> replaceAtMaybe 1 'x' "abc"
-- Just "axc"
-- >>> replaceAtMaybe 3 'x' "abc"
-- Nothing
-- >>> replaceAtMaybe (-1) 'x' "abc"
-- Nothing
replaceAtMaybe :: Int -> a -> [a] -> Maybe [a]
replaceAtMaybe i new xs = case splitAt i xs of
  (before, _ : after) | i >= 0 -> Just (before ++ new : after)
  _ -> Nothing

-- | Applies a function to the element at an index, counted from 0.
--
-- Also: adjustAt, updateAt, mapAt, modifyNth, applyAt, adjust, mapNth
--
-- >>> modifyAt 1 (* 10) [1, 2, 3]
-- [1,20,3]
-- >>> modifyAt 3 succ "abc"
-- "abc"
modifyAt :: Int -> (a -> a) -> [a] -> [a]
modifyAt i f xs = [if j == i then f x else x | (j, x) <- zip [0 ..] xs]

-- | Updates the element at an index, or deletes it if the function gives Nothing.
--
-- Also: alterAt, updateNth, modifyOrDelete, mapMaybeAt
--
-- >>> updateAt 1 (Just . succ) "abc"
-- "acc"
-- >>> updateAt 1 (const Nothing) "abc"
-- "ac"
updateAt :: Int -> (a -> Maybe a) -> [a] -> [a]
updateAt i f xs = case splitAt i xs of
  (before, x : after) | i >= 0 -> before ++ maybe after (: after) (f x)
  _ -> xs

-- | Inserts an element before an index, counted from 0. Past the end, it is appended.
--
-- Also: insertAtIndex, insertNth, addAt, insertPos, insertInto
--
-- >>> insertAt 1 'x' "abc"
-- "axbc"
-- >>> insertAt 0 9 [1, 2]
-- [9,1,2]
-- >>> insertAt 7 'x' "abc"
-- "abcx"
insertAt :: Int -> a -> [a] -> [a]
insertAt i x xs = before ++ x : after
  where
    (before, after) = splitAt i xs

-- | Inserts an element so that it gets a position, counted from 1.
--
-- Also: insertAt, insertNth, insertAtPosition
--
-- >>> insertAt1 2 'x' "abc"
-- "axbc"
-- >>> insertAt1 1 9 [1, 2]
-- [9,1,2]
insertAt1 :: Int -> a -> [a] -> [a]
insertAt1 i x xs = before ++ x : after
  where
    (before, after) = splitAt (i - 1) xs

-- | Inserts a list into another before an index.
--
-- Also: insertAllAt, insertManyAt, spliceAt, insertSublist, insertString
--
-- >>> insertListAt 1 "xy" "abc"
-- "axybc"
-- >>> insertListAt 5 [8, 9] [1, 2]
-- [1,2,8,9]
insertListAt :: Int -> [a] -> [a] -> [a]
insertListAt i new xs = take i xs ++ new ++ drop i xs

-- | Inserts an element before the first that satisfies a predicate, or else at the end.
--
-- Also: insertWhen, insertWhere, insertBeforeFirst, addBefore
--
-- >>> insertBefore even 0 [1, 2, 3, 4]
-- [1,0,2,3,4]
-- >>> insertBefore even 0 [1, 3]
-- [1,3,0]
insertBefore :: (a -> Bool) -> a -> [a] -> [a]
insertBefore p new xs = before ++ new : after
  where
    (before, after) = break p xs

-- | Inserts an element after the first that satisfies a predicate, or else at the end.
--
-- Also: insertAfterFirst, addAfter, insertBehind, putAfter
--
-- >>> insertAfter even 0 [1, 2, 3, 4]
-- [1,2,0,3,4]
-- >>> insertAfter even 0 [1, 3]
-- [1,3,0]
insertAfter :: (a -> Bool) -> a -> [a] -> [a]
insertAfter _ new [] = [new]
insertAfter p new (x : xs)
  | p x = x : new : xs
  | otherwise = x : insertAfter p new xs

-- | Appends one element to the end of a list.
--
-- Also: append, appendElem, addToEnd, pushBack, addLast, insertEnd
--
-- >>> snoc "ab" 'c'
-- "abc"
-- >>> snoc [] 1
-- [1]
snoc :: [a] -> a -> [a]
snoc xs x = xs ++ [x]

-- | Prepends an optional element, if there is one.
--
-- Also: maybeCons, mcons, prependMaybe, consJust, addMaybe
--
-- >>> consMaybe (Just 1) [2, 3]
-- [1,2,3]
-- >>> consMaybe Nothing "ab"
-- "ab"
consMaybe :: Maybe a -> [a] -> [a]
consMaybe mx xs = maybe xs (: xs) mx

-- | Prepends an element if a condition holds.
--
-- Also: consWhen, prependIf, addIf, condCons
--
-- >>> consIf True 1 [2, 3]
-- [1,2,3]
-- >>> consIf False 'a' "bc"
-- "bc"
consIf :: Bool -> a -> [a] -> [a]
consIf condition x xs = if condition then x : xs else xs

-- | Prepends an element unless the list already has it.
--
-- Also: addUnique, insertUnique, addIfAbsent, insertIfMissing, consNew
--
-- >>> consUnique 1 [2, 3]
-- [1,2,3]
-- >>> consUnique 3 [2, 3]
-- [2,3]
consUnique :: Eq a => a -> [a] -> [a]
consUnique x xs = if x `elem` xs then xs else x : xs

-- | Appends an element unless the list already has it.
--
-- Also: addUnique, appendIfMissing, snocUnique, addIfAbsent, appendNew
--
-- >>> appendUnique 1 [2, 3]
-- [2,3,1]
-- >>> appendUnique 2 [2, 3]
-- [2,3]
appendUnique :: Eq a => a -> [a] -> [a]
appendUnique x xs = if x `elem` xs then xs else xs ++ [x]

-- | Removes an element if the list has it, and prepends it otherwise.
--
-- Also: toggleElem, toggleMember, addOrRemove, toggleItem
--
-- >>> toggle 1 [2, 3]
-- [1,2,3]
-- >>> toggle 2 [1, 2, 3]
-- [1,3]
toggle :: Eq a => a -> [a] -> [a]
toggle x xs = if x `elem` xs then filter (/= x) xs else x : xs

-- | Replaces the first element with the same key as a new one, or else appends the new one.
--
-- Also: upsert, replaceOrAppend, insertOrReplace, upsertBy, addOrUpdate
--
-- >>> upsertOn fst (1, 'x') [(1, 'a'), (2, 'b')]
-- [(1,'x'),(2,'b')]
-- >>> upsertOn abs 3 [1, 2]
-- [1,2,3]
upsertOn :: Eq b => (a -> b) -> a -> [a] -> [a]
upsertOn key new xs = before ++ new : drop 1 after
  where
    (before, after) = break ((== key new) . key) xs

-- | Removes the element at an index, counted from 0. An index out of range changes nothing.
--
-- Also: removeAt, deleteNth, removeNth, dropAt, removeIndex, deleteIndex, without
--
-- >>> deleteAt 1 "abc"
-- "ac"
-- >>> deleteAt 3 [1, 2, 3]
-- [1,2,3]
-- >>> deleteAt (-1) "abc"
-- "abc"
deleteAt :: Int -> [a] -> [a]
deleteAt i xs = [x | (j, x) <- zip [0 ..] xs, j /= i]

-- | Removes the element at a position, counted from 1.
--
-- Also: removeAt, deleteAt, removeNth, dropNth, deletePosition
--
-- >>> deleteAt1 1 "abc"
-- "bc"
-- >>> deleteAt1 3 [1, 2, 3]
-- [1,2]
-- >>> deleteAt1 0 "abc"
-- "abc"
deleteAt1 :: Int -> [a] -> [a]
deleteAt1 i xs = [x | (j, x) <- zip [1 ..] xs, j /= i]

-- | Takes the element at an index out of a list, and gives it with the rest.
--
-- Also: popAt, removeAt, pickAt, takeOut, pluck, selectAt
--
-- >>> extractAt 1 "abc"
-- Just ('b',"ac")
-- >>> extractAt 3 "abc"
-- Nothing
-- >>> extractAt (-1) "abc"
-- Nothing
extractAt :: Int -> [a] -> Maybe (a, [a])
extractAt i xs = case splitAt i xs of
  (before, x : after) | i >= 0 -> Just (x, before ++ after)
  _ -> Nothing

-- | Takes the first element that satisfies a predicate out of a list, and gives it with the rest.
--
-- Also: findAndRemove, findRemove, extract, pluck, popFirst, findDelete
--
-- >>> extractFirst even [1, 2, 3, 4]
-- Just (2,[1,3,4])
-- >>> extractFirst even [1, 3]
-- Nothing
extractFirst :: (a -> Bool) -> [a] -> Maybe (a, [a])
extractFirst p xs = case break p xs of
  (before, x : after) -> Just (x, before ++ after)
  _ -> Nothing

-- | Removes the elements at the given indices.
--
-- Also: removeIndices, dropIndices, deleteAts, removeAtIndices, exceptIndices
--
-- >>> deleteIndices [2, 0] "abcd"
-- "bd"
-- >>> deleteIndices [1, 7] [1, 2, 3]
-- [1,3]
deleteIndices :: [Int] -> [a] -> [a]
deleteIndices indices xs = [x | (i, x) <- zip [0 ..] xs, i `notElem` indices]

-- | Removes the elements from a start index up to but not including an end index.
--
-- Also: removeRange, dropRange, deleteSlice, removeSlice, cut
--
-- >>> deleteRange 1 3 "abcde"
-- "ade"
-- >>> deleteRange 3 1 "abcde"
-- "abcde"
deleteRange :: Int -> Int -> [a] -> [a]
deleteRange from to xs = take from xs ++ drop (max from to) xs

-- | Removes every occurrence of an element.
--
-- Also: deleteAll, remove, without, removeElem, removeItem, filterOut, removeChar
--
-- >>> removeAll 'a' "banana"
-- "bnn"
-- >>> removeAll 0 [1, 2]
-- [1,2]
removeAll :: Eq a => a -> [a] -> [a]
removeAll x xs = filter (/= x) xs

-- | Removes the first element that satisfies a predicate.
--
-- Also: deleteFirst, removeFirstBy, deleteWhen, dropFirst, removeOne, deleteIf
--
-- >>> removeFirst even [1, 2, 3, 4]
-- [1,3,4]
-- >>> removeFirst even [1, 3]
-- [1,3]
removeFirst :: (a -> Bool) -> [a] -> [a]
removeFirst _ [] = []
removeFirst p (x : xs)
  | p x = xs
  | otherwise = x : removeFirst p xs

-- | Removes the last occurrence of an element.
--
-- Also: removeLast, removeLastOccurrence, deleteFromEnd, deleteR
--
-- >>> deleteLast 'n' "banana"
-- "banaa"
-- >>> deleteLast 0 [1, 2]
-- [1,2]
deleteLast :: Eq a => a -> [a] -> [a]
deleteLast x xs = reverse (delete x (reverse xs))

-- | Removes the first occurrence of an element, or gives Nothing if there is none.
--
-- Also: removeMaybe, tryDelete, tryRemove, removeOne, deleteMay
--
-- >>> deleteMaybe 'a' "banana"
-- Just "bnana"
-- >>> deleteMaybe 0 [1, 2]
-- Nothing
deleteMaybe :: Eq a => a -> [a] -> Maybe [a]
deleteMaybe x xs = if x `elem` xs then Just (delete x xs) else Nothing

-- | Removes every occurrence of a sublist.
--
-- Also: removeSubstring, deleteSublist, removeInfix, removeAll, erase
--
-- >>> removeSublist "ab" "abcaabd"
-- "cad"
-- >>> removeSublist "" "abc"
-- "abc"
removeSublist :: Eq a => [a] -> [a] -> [a]
removeSublist _ [] = []
removeSublist [] xs = xs
removeSublist old (x : xs) = case stripPrefix old (x : xs) of
  Just rest -> removeSublist old rest
  Nothing -> x : removeSublist old xs

-- | Replaces every occurrence of an element with another.
--
-- Also: replace, substitute, replaceAll, replaceChar, subst, replaceValue
--
-- >>> replaceElem 'a' 'o' "banana"
-- "bonono"
-- >>> replaceElem 1 9 [1, 2, 9]
-- [9,2,9]
replaceElem :: Eq a => a -> a -> [a] -> [a]
replaceElem old new xs = [if x == old then new else x | x <- xs]

-- | Replaces the first occurrence of an element with another.
--
-- Also: replaceOne, replaceOnce, substituteFirst, replace1
--
-- >>> replaceFirst 'a' 'o' "banana"
-- "bonana"
-- >>> replaceFirst 0 9 [1, 2]
-- [1,2]
replaceFirst :: Eq a => a -> a -> [a] -> [a]
replaceFirst _ _ [] = []
replaceFirst old new (x : xs)
  | x == old = new : xs
  | otherwise = x : replaceFirst old new xs

-- | Replaces every element that satisfies a predicate with a value.
--
-- Also: replaceWhen, replaceBy, replaceWhere, setWhere
--
-- >>> replaceIf even 0 [1, 2, 3, 4]
-- [1,0,3,0]
-- >>> replaceIf (== ' ') '_' "a b"
-- "a_b"
replaceIf :: (a -> Bool) -> a -> [a] -> [a]
replaceIf p new xs = [if p x then new else x | x <- xs]

-- | Replaces every occurrence of an element with a list.
--
-- Also: replaceElem, expandElem, substituteList, replaceChar
--
-- >>> replaceWithList '&' "and" "a&b&"
-- "aandband"
-- >>> replaceWithList 0 [] [1, 0, 2]
-- [1,2]
replaceWithList :: Eq a => a -> [a] -> [a] -> [a]
replaceWithList old new xs = concatMap (\x -> if x == old then new else [x]) xs

-- | Replaces every occurrence of a sublist with another, from left to right.
--
-- Also: replaceAll, replaceSublist, replaceSubstring, substitute, replaceStr, subst, gsub
--
-- >>> replace "ab" "x" "abcaab"
-- "xcax"
-- >>> replace [1, 1] [1] [1, 1, 1]
-- [1,1]
-- >>> replace "" "x" "abc"
-- "abc"
replace :: Eq a => [a] -> [a] -> [a] -> [a]
replace _ _ [] = []
replace [] _ xs = xs
replace old new (x : xs) = case stripPrefix old (x : xs) of
  Just rest -> new ++ replace old new rest
  Nothing -> x : replace old new xs

-- | Replaces the first occurrence of a sublist with another.
--
-- Also: replaceFirst, replaceOne, replaceFirstSublist, substituteOnce
--
-- >>> replaceOnce "ab" "x" "cabab"
-- "cxab"
-- >>> replaceOnce "ab" "x" "ba"
-- "ba"
replaceOnce :: Eq a => [a] -> [a] -> [a] -> [a]
replaceOnce _ _ [] = []
replaceOnce [] _ xs = xs
replaceOnce old new (x : xs) = case stripPrefix old (x : xs) of
  Just rest -> new ++ rest
  Nothing -> x : replaceOnce old new xs

-- | Replaces a prefix with another, if the list starts with it.
--
-- Also: swapPrefix, changePrefix, substitutePrefix, rewritePrefix
--
-- >>> replacePrefix "~" "/home" "~/a~"
-- "/home/a~"
-- >>> replacePrefix "~" "/home" "a~"
-- "a~"
replacePrefix :: Eq a => [a] -> [a] -> [a] -> [a]
replacePrefix old new xs = maybe xs (new ++) (stripPrefix old xs)

-- | Replaces n elements at an offset with a list.
--
-- Also: replaceRange, replaceSlice, spliceAt, patch
--
-- >>> splice 1 2 "xyz" "abcde"
-- "axyzde"
-- >>> splice 2 0 [9] [1, 2, 3]
-- [1,2,9,3]
splice :: Int -> Int -> [a] -> [a] -> [a]
splice offset n new xs = before ++ new ++ drop n after
  where
    (before, after) = splitAt offset xs

-- | Overwrites the elements from an offset on with those of another list.
--
-- Also: overwrite, writeAt, overlay, pasteAt
--
-- >>> overwriteAt 1 "xy" "abcde"
-- "axyde"
-- >>> overwriteAt 2 [8, 9] [1, 2, 3]
-- [1,2,8,9]
overwriteAt :: Int -> [a] -> [a] -> [a]
overwriteAt offset new xs = before ++ new ++ drop (length new) after
  where
    (before, after) = splitAt offset xs

-- | Applies a function to the elements that satisfy a predicate, and keeps the others.
--
-- Also: mapWhen, updateWhere, modifyIf, mapWhere, adjustWhen, updateIf
--
-- >>> mapIf even (* 10) [1, 2, 3, 4]
-- [1,20,3,40]
-- >>> mapIf (> 'b') succ "abc"
-- "abd"
mapIf :: (a -> Bool) -> (a -> a) -> [a] -> [a]
mapIf p f xs = [if p x then f x else x | x <- xs]

-- | Applies a function to the first element that satisfies a predicate.
--
-- Also: updateFirst, adjustFirst, mapFirstMatch, findAndUpdate, modifyOne
--
-- >>> modifyFirst even (* 10) [1, 2, 3, 4]
-- [1,20,3,4]
-- >>> modifyFirst even (* 10) [1, 3]
-- [1,3]
modifyFirst :: (a -> Bool) -> (a -> a) -> [a] -> [a]
modifyFirst _ _ [] = []
modifyFirst p f (x : xs)
  | p x = f x : xs
  | otherwise = x : modifyFirst p f xs

-- | Applies a function to the first element only.
--
-- Also: mapFirst, onHead, modifyHead, overHead, updateHead, applyToFirst
--
-- >>> mapHead (* 10) [1, 2, 3]
-- [10,2,3]
-- >>> mapHead succ ""
-- ""
mapHead :: (a -> a) -> [a] -> [a]
mapHead _ [] = []
mapHead f (x : xs) = f x : xs

-- | Applies a function to the last element only.
--
-- Also: onLast, modifyLast, overLast, updateLast, applyToLast
--
-- >>> mapLast (* 10) [1, 2, 3]
-- [1,2,30]
-- >>> mapLast succ ""
-- ""
mapLast :: (a -> a) -> [a] -> [a]
mapLast _ [] = []
mapLast f [x] = [f x]
mapLast f (x : xs) = x : mapLast f xs

-- | Applies a function to every element but the first.
--
-- Also: mapRest, onTail, mapButFirst, mapExceptFirst
--
-- >>> mapTail (* 10) [1, 2, 3]
-- [1,20,30]
-- >>> mapTail succ ""
-- ""
mapTail :: (a -> a) -> [a] -> [a]
mapTail _ [] = []
mapTail f (x : xs) = x : map f xs

-- | Applies a function to every element but the last.
--
-- Also: mapButLast, onInit, mapExceptLast, mapAllButLast
--
-- >>> mapInit (* 10) [1, 2, 3]
-- [10,20,3]
-- >>> mapInit succ ""
-- ""
mapInit :: (a -> a) -> [a] -> [a]
mapInit f (x : xs@(_ : _)) = f x : mapInit f xs
mapInit _ xs = xs

-- | Applies a function to every second element, starting with the second.
--
-- Also: mapAlternate, mapEverySecond, mapOdds, alternateMap
--
-- >>> mapEveryOther (* 10) [1, 2, 3, 4, 5]
-- [1,20,3,40,5]
-- >>> mapEveryOther succ "aa"
-- "ab"
mapEveryOther :: (a -> a) -> [a] -> [a]
mapEveryOther f xs = zipWith ($) (cycle [id, f]) xs

-- | Replaces the last element, if there is one.
--
-- Also: setLast, changeLast, withLast
--
-- >>> replaceLast 9 [1, 2, 3]
-- [1,2,9]
-- >>> replaceLast 'x' ""
-- ""
replaceLast :: a -> [a] -> [a]
replaceLast _ [] = []
replaceLast new xs = init xs ++ [new]

-- | Swaps the elements at two indices. An index out of range changes nothing.
--
-- Also: swap, swapElems, swapIndices, exchange, swapElementsAt, swapTwo
--
-- >>> swapAt 0 2 "abcd"
-- "cbad"
-- >>> swapAt 3 1 [1, 2, 3, 4]
-- [1,4,3,2]
-- >>> swapAt 0 5 "abc"
-- "abc"
swapAt :: Int -> Int -> [a] -> [a]
swapAt i j xs = case (lookup i indexed, lookup j indexed) of
  (Just a, Just b) -> [if k == i then b else if k == j then a else x | (k, x) <- indexed]
  _ -> xs
  where
    indexed = zip [0 ..] xs

-- | Swaps the first element with the second, the third with the fourth, and so on.
--
-- Also: swapAdjacent, flipPairs, pairSwap, swapNeighbours
--
-- >>> swapPairs "abcde"
-- "badce"
-- >>> swapPairs [1, 2, 3, 4]
-- [2,1,4,3]
swapPairs :: [a] -> [a]
swapPairs (x : y : rest) = y : x : swapPairs rest
swapPairs xs = xs

-- | Moves the element at one index to another.
--
-- Also: move, moveItem, moveElem, reorder, moveTo, reposition
--
-- >>> moveAt 0 2 "abcd"
-- "bcad"
-- >>> moveAt 3 1 "abcd"
-- "adbc"
-- >>> moveAt 7 0 "abcd"
-- "abcd"
moveAt :: Int -> Int -> [a] -> [a]
moveAt from to xs = case splitAt from xs of
  (before, x : after) | from >= 0 -> let rest = before ++ after in take to rest ++ x : drop to rest
  _ -> xs

-- | Moves an element to the front, and adds it there if it is missing.
--
-- Also: bringToFront, toFront, promote, touch, moveToTop
--
-- >>> moveToFront 'c' "abcd"
-- "cabd"
-- >>> moveToFront 9 [1, 2]
-- [9,1,2]
moveToFront :: Eq a => a -> [a] -> [a]
moveToFront x xs = x : delete x xs

-- | Moves the elements that satisfy a predicate to the front, keeping their order.
--
-- Also: prioritize, bringToFront, moveToFront, stablePartition, matchesFirst
--
-- >>> moveToFrontBy even [1, 4, 3, 2]
-- [4,2,1,3]
-- >>> moveToFrontBy (== 'c') "bac"
-- "cba"
moveToFrontBy :: (a -> Bool) -> [a] -> [a]
moveToFrontBy p xs = uncurry (++) (partition p xs)

-- | Pads a list on the left to a length. A longer list stays as it is.
--
-- Also: leftPad, lpad, padStart, padFront, justifyRight, pad
--
-- >>> padLeft 5 '0' "42"
-- "00042"
-- >>> padLeft 2 0 [1, 2, 3]
-- [1,2,3]
padLeft :: Int -> a -> [a] -> [a]
padLeft n filler xs = replicate (n - length xs) filler ++ xs

-- | Pads a list on the right to a length. A longer list stays as it is.
--
-- Also: rightPad, rpad, padEnd, padTo, justifyLeft, pad, extendTo
--
-- >>> padRight 5 '.' "ab"
-- "ab..."
-- >>> padRight 2 0 [1, 2, 3]
-- [1,2,3]
padRight :: Int -> a -> [a] -> [a]
padRight n filler xs = xs ++ replicate (n - length (take n xs)) filler

-- | Pads a list on the right, or truncates it, to exactly a length.
--
-- Also: padOrTruncate, takePad, fitTo, takeDefault, padTo, fixLength
--
-- >>> resize 4 0 [1, 2]
-- [1,2,0,0]
-- >>> resize 2 '.' "abc"
-- "ab"
resize :: Int -> a -> [a] -> [a]
resize n filler xs = take n (xs ++ repeat filler)

-- | Pads a list on both sides to a length. An odd filler goes on the right.
--
-- Also: center, centre, padCenter, padCentre
--
-- >>> padBoth 5 '*' "ab"
-- "*ab**"
-- >>> padBoth 3 0 [1]
-- [0,1,0]
-- >>> padBoth 2 '*' "abc"
-- "abc"
padBoth :: Int -> a -> [a] -> [a]
padBoth n filler xs = replicate left filler ++ xs ++ replicate (gap - left) filler
  where
    gap = n - length xs
    left = gap `div` 2

-- | Pads a list on the right until its length is a multiple of n.
--
-- Also: padToBlock, alignTo, padBlock, padMod
--
-- >>> padToMultiple 4 '=' "abcde"
-- "abcde==="
-- >>> padToMultiple 2 0 [1, 2]
-- [1,2]
padToMultiple :: Int -> a -> [a] -> [a]
padToMultiple n filler xs
  | n <= 0 = xs
  | otherwise = xs ++ replicate (negate (length xs) `mod` n) filler

-- | Puts an element at both ends of a list.
--
-- Also: wrap, enclose, surroundWith, bookend, wrapWith
--
-- >>> surround '|' "ab"
-- "|ab|"
-- >>> surround 0 []
-- [0,0]
surround :: a -> [a] -> [a]
surround x xs = x : xs ++ [x]

-- | Adds a prefix unless the list already starts with it.
--
-- Also: addPrefixIfMissing, prependIfMissing, ensureStartsWith, withPrefix
--
-- >>> ensurePrefix "./" "a"
-- "./a"
-- >>> ensurePrefix "./" "./a"
-- "./a"
ensurePrefix :: Eq a => [a] -> [a] -> [a]
ensurePrefix prefix xs = if prefix `isPrefixOf` xs then xs else prefix ++ xs

-- | Adds a suffix unless the list already ends with it.
--
-- Also: addSuffixIfMissing, appendIfMissing, ensureEndsWith, withSuffix
--
-- >>> ensureSuffix ".hs" "Main"
-- "Main.hs"
-- >>> ensureSuffix ".hs" "Main.hs"
-- "Main.hs"
ensureSuffix :: Eq a => [a] -> [a] -> [a]
ensureSuffix suffix xs = if suffix `isSuffixOf` xs then xs else xs ++ suffix

-- | Repeats a whole list n times.
--
-- Also: cycleN, replicateList, repeatN, times, concatReplicate, repeatString, repeatStr, repeatIt
--
-- >>> repeatList 3 "ab"
-- "ababab"
-- >>> repeatList 0 "ab"
-- ""
repeatList :: Int -> [a] -> [a]
repeatList n xs = concat (replicate n xs)

-- | Repeats each element n times.
--
-- Also: replicateEach, stretch, stutter, replicateElems, upsample
--
-- >>> repeatEach 3 "ab"
-- "aaabbb"
-- >>> repeatEach 2 [1, 2, 1]
-- [1,1,2,2,1,1]
repeatEach :: Int -> [a] -> [a]
repeatEach n xs = concatMap (replicate n) xs

-- | Repeats each element twice.
--
-- Also: duplicate, stutter, doubleEach, dupElems, twice, doubleChar
--
-- >>> duplicateEach "abc"
-- "aabbcc"
-- >>> duplicateEach [1, 1]
-- [1,1,1,1]
duplicateEach :: [a] -> [a]
duplicateEach xs = concatMap (replicate 2) xs

-- | Repeats a list over and over until it has a length.
--
-- Also: cycleTake, takeCycle, repeatToLength, tile, fillWith
--
-- >>> cycleTo 5 "ab"
-- "ababa"
-- >>> cycleTo 2 [1, 2, 3]
-- [1,2]
-- >>> cycleTo 3 ""
-- ""
cycleTo :: Int -> [a] -> [a]
cycleTo _ [] = []
cycleTo n xs = take n (cycle xs)

-- | Extends a list endlessly by repeating its last element.
--
-- Also: extendLast, padWithLast, holdLast, extendForever
--
-- >>> take 5 (repeatLast [1, 2, 3])
-- [1,2,3,3,3]
-- >>> repeatLast ""
-- ""
repeatLast :: [a] -> [a]
repeatLast [] = []
repeatLast [x] = repeat x
repeatLast (x : xs) = x : repeatLast xs

-- | Rotates a list n places to the left, wrapping around. A negative n rotates to the right.
--
-- Also: rotate, rotateL, rotl, cyclicShift, rotateBy, rotateList, shift
--
-- >>> rotateLeft 2 "abcde"
-- "cdeab"
-- >>> rotateLeft 4 [1, 2, 3]
-- [2,3,1]
-- >>> rotateLeft (-1) "abc"
-- "cab"
rotateLeft :: Int -> [a] -> [a]
rotateLeft _ [] = []
rotateLeft n xs = back ++ front
  where
    (front, back) = splitAt (n `mod` length xs) xs

-- | Rotates a list n places to the right, wrapping around. A negative n rotates to the left.
--
-- Also: rotate, rotateR, rotr, roll, rotateBack, shiftRight
--
-- >>> rotateRight 2 "abcde"
-- "deabc"
-- >>> rotateRight 4 [1, 2, 3]
-- [3,1,2]
-- >>> rotateRight (-1) "abc"
-- "bca"
rotateRight :: Int -> [a] -> [a]
rotateRight _ [] = []
rotateRight n xs = back ++ front
  where
    (front, back) = splitAt (negate n `mod` length xs) xs

-- | Rotates a list one place to the left: moves the first element to the end.
--
-- Also: rotate, rotateLeft, rotate1, rotateOnce, firstToLast, shiftLeft, cycleOnce
--
-- >>> rotateLeft1 "abcd"
-- "bcda"
-- >>> rotateLeft1 ""
-- ""
rotateLeft1 :: [a] -> [a]
rotateLeft1 [] = []
rotateLeft1 (x : xs) = xs ++ [x]

-- | Rotates a list one place to the right: moves the last element to the front.
--
-- Also: rotateRight, rotateBack, lastToFirst, shiftRight, unrotate
--
-- >>> rotateRight1 "abcd"
-- "dabc"
-- >>> rotateRight1 ""
-- ""
rotateRight1 :: [a] -> [a]
rotateRight1 [] = []
rotateRight1 xs = last xs : init xs

-- | Rotates a list until the first element that satisfies a predicate is at the front.
--
-- Also: rotateTo, rotateToFirst, startAt, cycleUntil
--
-- >>> rotateUntil even [1, 3, 4, 5, 6]
-- [4,5,6,1,3]
-- >>> rotateUntil (== 'x') "abc"
-- "abc"
rotateUntil :: (a -> Bool) -> [a] -> [a]
rotateUntil p xs = back ++ front
  where
    (front, back) = break p xs

-- | All rotations of a list, starting with the list itself.
--
-- Also: allRotations, cyclicShifts, cyclicPermutations, rotates, cycles
--
-- >>> rotations "abc"
-- ["abc","bca","cab"]
-- >>> rotations ""
-- []
rotations :: [a] -> [[a]]
rotations xs = [drop i xs ++ take i xs | i <- [0 .. length xs - 1]]
