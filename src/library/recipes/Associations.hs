-- | Association lists: looking up, updating, inverting, merging and aggregating by key.
module Associations where

import Data.Bifunctor (first, second)
import Data.Function (on)
import Data.List (find, groupBy, nub, nubBy, sort, sortOn, unionBy)
import Data.Maybe (fromMaybe, listToMaybe, mapMaybe)

-- | Looks up a key in an association list, with a default value for a missing key.
--
-- Also: lookupDefault, lookupOr, findWithDefault, lookupDef, getOrDefault, getOrElse, lookupJustDef
--
-- >>> lookupWithDefault 0 'b' [('a', 1), ('b', 2), ('b', 3)]
-- 2
-- >>> lookupWithDefault 9 'z' [('a', 1)]
-- 9
lookupWithDefault :: Eq k => v -> k -> [(k, v)] -> v
lookupWithDefault def key pairs = fromMaybe def (lookup key pairs)

-- | Gets the value of a key that must be in the association list. A missing key is an error.
--
-- Also: lookupJust, unsafeLookup, lookUp, lookupOrError, getValue, valueOf, fetch, assoc
--
-- >>> lookupUnsafe 'b' [('a', 1), ('b', 2), ('b', 3)]
-- 2
-- >>> lookupUnsafe 1 [(1, "one"), (2, "two")]
-- "one"
lookupUnsafe :: Eq k => k -> [(k, v)] -> v
lookupUnsafe key pairs = fromMaybe (error "lookupUnsafe: key not found") (lookup key pairs)

-- | Looks up a key, and gives the missing key as a Left if it is not found.
--
-- Also: lookupOrKey, lookupE, tryLookup, resolve
--
-- >>> lookupEither 'b' [('a', 1), ('b', 2)]
-- Right 2
-- >>> lookupEither 'z' [('a', 1)]
-- Left 'z'
lookupEither :: Eq k => k -> [(k, v)] -> Either k v
lookupEither key pairs = maybe (Left key) Right (lookup key pairs)

-- | Looks up a key, and fails with the given error if it is not found.
--
-- Also: lookupOrErr, lookupNote, lookupRequired, requireKey
--
-- >>> lookupOrFail "missing" 'b' [('a', 1), ('b', 2)]
-- Right 2
-- >>> lookupOrFail "missing" 'z' [('a', 1)]
-- Left "missing"
lookupOrFail :: Eq k => e -> k -> [(k, v)] -> Either e v
lookupOrFail err key pairs = maybe (Left err) Right (lookup key pairs)

-- | Finds all the values associated with a key.
--
-- Also: lookups, findAll, valuesFor, getAll, lookupMany, multiLookup, valuesOf
--
-- >>> lookupAll 'a' [('a', 3), ('b', 2), ('a', 1)]
-- [3,1]
-- >>> lookupAll 'z' [('a', 1)]
-- []
lookupAll :: Eq k => k -> [(k, v)] -> [v]
lookupAll key pairs = [v | (k, v) <- pairs, k == key]

-- | Looks up the list stored under a key, or the empty list if the key is missing.
--
-- Also: lookupOrEmpty, findOrEmpty, getList, entriesFor
--
-- >>> lookupList 'b' [('a', [1]), ('b', [2, 3]), ('b', [4])]
-- [2,3]
-- >>> lookupList 'z' [('a', [1])]
-- []
lookupList :: Eq k => k -> [(k, [v])] -> [v]
lookupList key pairs = fromMaybe [] (lookup key pairs)

-- | Looks up the value of the first key that satisfies a predicate.
--
-- Also: lookupWith, lookupIf, findByKey, lookupWhere, assocIf
--
-- >>> lookupBy even [(1, 'a'), (2, 'b'), (4, 'c')]
-- Just 'b'
-- >>> lookupBy even [(1, 'a')]
-- Nothing
lookupBy :: (k -> Bool) -> [(k, v)] -> Maybe v
lookupBy p pairs = snd <$> find (p . fst) pairs

-- | Finds the first element whose key, as a function gives it, equals the given one.
--
-- Also: findOn, findBy, findById, findByName, lookupByKey
--
-- >>> lookupOn length 2 ["a", "bc", "de"]
-- Just "bc"
-- >>> lookupOn length 5 ["a", "bc"]
-- Nothing
lookupOn :: Eq k => (a -> k) -> k -> [a] -> Maybe a
lookupOn f key xs = find ((== key) . f) xs

-- | Looks up several keys, skipping those that are missing.
--
-- Also: lookupEach, selectValues, valuesAt, getMany
--
-- >>> lookupKeys "cza" [('a', 1), ('b', 2), ('c', 3)]
-- [3,1]
-- >>> lookupKeys "aa" [('a', 1), ('a', 2)]
-- [1,1]
lookupKeys :: Eq k => [k] -> [(k, v)] -> [v]
lookupKeys ks pairs = mapMaybe (`lookup` pairs) ks

-- | Looks up the first key that has a given value: a lookup by the second component.
--
-- Also: lookupKey, lookupByValue, rlookup, inverseLookup, findKey, keyOf, lookupSnd, rassoc
--
-- >>> reverseLookup 2 [('a', 1), ('b', 2), ('c', 2)]
-- Just 'b'
-- >>> reverseLookup 9 [('a', 1)]
-- Nothing
reverseLookup :: Eq v => v -> [(k, v)] -> Maybe k
reverseLookup value pairs = listToMaybe [k | (k, v) <- pairs, v == value]

-- | Finds all the keys that map to a value.
--
-- Also: keysFor, reverseLookupAll, findKeys, keysOf, preimage
--
-- >>> keysWithValue 2 [('a', 1), ('b', 2), ('c', 2)]
-- "bc"
-- >>> keysWithValue 9 [('a', 1)]
-- ""
keysWithValue :: Eq v => v -> [(k, v)] -> [k]
keysWithValue value pairs = [k | (k, v) <- pairs, v == value]

-- | Lists the keys whose values satisfy a predicate.
--
-- Also: keysBy, selectKeys, matchingKeys, keysSatisfying
--
-- >>> keysWhere even [('a', 1), ('b', 2), ('c', 4)]
-- "bc"
-- >>> keysWhere (> 5) [('a', 1)]
-- ""
keysWhere :: (v -> Bool) -> [(k, v)] -> [k]
keysWhere p pairs = [k | (k, v) <- pairs, p v]

-- | Translates a value by a table of replacements, leaving it unchanged if it is not in the table.
--
-- Also: lookupOrSelf, substitute, rename, applySubst, resolveAlias
--
-- >>> translate [('a', 'x'), ('x', 'y')] 'a'
-- 'x'
-- >>> translate [('a', 'x')] 'b'
-- 'b'
translate :: Eq a => [(a, a)] -> a -> a
translate table x = fromMaybe x (lookup x table)

-- | Tests whether an association list contains a key.
--
-- Also: containsKey, memberKey, keyExists, isKey, isBound, inDomain
--
-- >>> hasKey 'b' [('a', 1), ('b', 2)]
-- True
-- >>> hasKey 1 [(2, 1)]
-- False
hasKey :: Eq k => k -> [(k, v)] -> Bool
hasKey key pairs = any ((== key) . fst) pairs

-- | Sets the value of a key, replacing it in place or adding the pair at the end.
--
-- Also: upsert, insertOrReplace, put, setValue, updateAssoc, assign, setVar
--
-- >>> setKey 'a' 9 [('a', 1), ('b', 2)]
-- [('a',9),('b',2)]
-- >>> setKey 'c' 9 [('a', 1), ('b', 2)]
-- [('a',1),('b',2),('c',9)]
setKey :: Eq k => k -> v -> [(k, v)] -> [(k, v)]
setKey key value [] = [(key, value)]
setKey key value ((k, v) : rest)
  | k == key = (key, value) : rest
  | otherwise = (k, v) : setKey key value rest

-- | Adds a key and value at the front of an association list, removing any old binding of the key.
--
-- Also: addToAL, insertKey, bind, extend, addEntry, updateEnv
--
-- >>> insertAssoc 'b' 9 [('a', 1), ('b', 2)]
-- [('b',9),('a',1)]
-- >>> insertAssoc 'c' 9 [('a', 1)]
-- [('c',9),('a',1)]
insertAssoc :: Eq k => k -> v -> [(k, v)] -> [(k, v)]
insertAssoc key value pairs = (key, value) : filter ((/= key) . fst) pairs

-- | Replaces the value of an existing key. A missing key is not added.
--
-- Also: updateValue, updateKey, replaceAssoc, setExisting, changeValue
--
-- >>> replaceValue 'a' 9 [('a', 1), ('b', 2), ('a', 3)]
-- [('a',9),('b',2),('a',9)]
-- >>> replaceValue 'z' 9 [('a', 1)]
-- [('a',1)]
replaceValue :: Eq k => k -> v -> [(k, v)] -> [(k, v)]
replaceValue key value pairs = [(k, if k == key then value else v) | (k, v) <- pairs]

-- | Applies a function to the value at a key.
--
-- Also: adjust, modifyKey, modifyValue, updateWith, adjustAssoc, mapAtKey
--
-- >>> adjustKey (+ 10) 'a' [('a', 1), ('b', 2), ('a', 3)]
-- [('a',11),('b',2),('a',13)]
-- >>> adjustKey (+ 10) 'z' [('a', 1)]
-- [('a',1)]
adjustKey :: Eq k => (v -> v) -> k -> [(k, v)] -> [(k, v)]
adjustKey f key pairs = [(k, if k == key then f v else v) | (k, v) <- pairs]

-- | Inserts a value at a key, combining the new value with the old one if the key is present.
--
-- Also: insertWith, upsertWith, addWith, insertOrCombine, accumulate
--
-- >>> insertAssocWith (++) 'a' "new" [('a', "old"), ('b', "x")]
-- [('a',"newold"),('b',"x")]
-- >>> insertAssocWith (+) 'c' 5 [('a', 1)]
-- [('a',1),('c',5)]
insertAssocWith :: Eq k => (v -> v -> v) -> k -> v -> [(k, v)] -> [(k, v)]
insertAssocWith _ key value [] = [(key, value)]
insertAssocWith f key value ((k, v) : rest)
  | k == key = (k, f value v) : rest
  | otherwise = (k, v) : insertAssocWith f key value rest

-- | Adds one to the count of a key, starting a new key at one.
--
-- Also: increment, incrementKey, bump, addOccurrence, addVote, updateCount
--
-- >>> incrementCount 'a' [('a', 4), ('b', 2)]
-- [('a',5),('b',2)]
-- >>> incrementCount 'c' [('a', 4)]
-- [('a',4),('c',1)]
incrementCount :: (Eq k, Num n) => k -> [(k, n)] -> [(k, n)]
incrementCount key [] = [(key, 1)]
incrementCount key ((k, n) : rest)
  | k == key = (k, n + 1) : rest
  | otherwise = (k, n) : incrementCount key rest

-- | Appends a value to the list stored under a key, starting a new group if the key is missing.
--
-- Also: appendAt, insertMulti, addToBucket, addValue, appendToKey
--
-- >>> addToGroup 'a' 9 [('a', [1, 2]), ('b', [3])]
-- [('a',[1,2,9]),('b',[3])]
-- >>> addToGroup 'c' 9 [('a', [1])]
-- [('a',[1]),('c',[9])]
addToGroup :: Eq k => k -> v -> [(k, [v])] -> [(k, [v])]
addToGroup key value [] = [(key, [value])]
addToGroup key value ((k, vs) : rest)
  | k == key = (k, vs ++ [value]) : rest
  | otherwise = (k, vs) : addToGroup key value rest

-- | Removes every pair with a given key.
--
-- Also: removeKey, delFromAL, deleteAssoc, dissoc, unbind, removeEntry, withoutKey
--
-- >>> deleteKey 'a' [('a', 1), ('b', 2), ('a', 3)]
-- [('b',2)]
-- >>> deleteKey 'z' [('a', 1)]
-- [('a',1)]
deleteKey :: Eq k => k -> [(k, v)] -> [(k, v)]
deleteKey key pairs = filter ((/= key) . fst) pairs

-- | Removes the pairs whose keys are in a list.
--
-- Also: removeKeys, withoutKeys, omit, dropKeys, excludeKeys
--
-- >>> deleteKeys "ca" [('a', 1), ('b', 2), ('c', 3), ('a', 4)]
-- [('b',2)]
-- >>> deleteKeys "" [('a', 1)]
-- [('a',1)]
deleteKeys :: Eq k => [k] -> [(k, v)] -> [(k, v)]
deleteKeys ks pairs = filter ((`notElem` ks) . fst) pairs

-- | Keeps only the pairs whose keys are in a list.
--
-- Also: restrictKeys, selectKeys, pick, onlyKeys, restrict
--
-- >>> keepKeys "ca" [('a', 1), ('b', 2), ('c', 3)]
-- [('a',1),('c',3)]
-- >>> keepKeys "z" [('a', 1)]
-- []
keepKeys :: Eq k => [k] -> [(k, v)] -> [(k, v)]
keepKeys ks pairs = filter ((`elem` ks) . fst) pairs

-- | Looks up a key and removes its pair, giving the value and the remaining pairs.
--
-- Also: lookupDelete, lookupAndRemove, extractKey, takeKey, pluck
--
-- >>> popKey 'b' [('a', 1), ('b', 2), ('b', 3)]
-- Just (2,[('a',1),('b',3)])
-- >>> popKey 'z' [('a', 1)]
-- Nothing
popKey :: Eq k => k -> [(k, v)] -> Maybe (v, [(k, v)])
popKey key pairs = case break ((== key) . fst) pairs of
  (before, (_, v) : after) -> Just (v, before ++ after)
  _ -> Nothing

-- | Applies a function to every value of an association list.
--
-- Also: mapSnd, mapSnds, mapSecond, mapVals, mapAssoc
--
-- >>> mapValues (+ 1) [('a', 1), ('b', 2)]
-- [('a',2),('b',3)]
-- >>> mapValues length [(1, "abc")]
-- [(1,3)]
mapValues :: (a -> b) -> [(k, a)] -> [(k, b)]
mapValues f pairs = map (second f) pairs

-- | Applies a function to every key of an association list.
--
-- Also: mapFst, mapFsts, mapFirst, renameKeys
--
-- >>> mapKeys (+ 1) [(1, 'a'), (2, 'b')]
-- [(2,'a'),(3,'b')]
-- >>> mapKeys length [("abc", 1)]
-- [(3,1)]
mapKeys :: (a -> b) -> [(a, v)] -> [(b, v)]
mapKeys f pairs = map (first f) pairs

-- | Keeps the pairs whose keys satisfy a predicate.
--
-- Also: filterByKey, filterFst, filterOnKey, filterFirst
--
-- >>> filterKeys even [(1, 2), (2, 3), (4, 5)]
-- [(2,3),(4,5)]
-- >>> filterKeys (> 5) [(1, 'a')]
-- []
filterKeys :: (k -> Bool) -> [(k, v)] -> [(k, v)]
filterKeys p pairs = filter (p . fst) pairs

-- | Keeps the pairs whose values satisfy a predicate.
--
-- Also: filterByValue, filterSnd, filterOnValue, filterSecond
--
-- >>> filterValues even [(1, 2), (2, 3), (3, 4)]
-- [(1,2),(3,4)]
-- >>> filterValues (> 5) [('a', 1)]
-- []
filterValues :: (v -> Bool) -> [(k, v)] -> [(k, v)]
filterValues p pairs = filter (p . snd) pairs

-- | Drops the pairs whose value is Nothing, and unwraps the others.
--
-- Also: catMaybesSnd, dropNothings, compact, presentValues, omitNulls
--
-- >>> catMaybeValues [('a', Just 1), ('b', Nothing), ('c', Just 3)]
-- [('a',1),('c',3)]
-- >>> catMaybeValues [(1, Nothing), (2, Just "x")]
-- [(2,"x")]
catMaybeValues :: [(k, Maybe v)] -> [(k, v)]
catMaybeValues pairs = [(k, v) | (k, Just v) <- pairs]

-- | Swaps the keys and values of an association list.
--
-- Also: invert, swapPairs, flipPairs, inverse, reverseAssoc, swapAll, converse
--
-- >>> invertAssoc [('a', 2), ('b', 1)]
-- [(2,'a'),(1,'b')]
-- >>> invertAssoc [(1, 2), (3, 2)]
-- [(2,1),(2,3)]
invertAssoc :: [(k, v)] -> [(v, k)]
invertAssoc pairs = [(v, k) | (k, v) <- pairs]

-- | Inverts a table from keys to lists of values, giving each value the keys that list it.
--
-- Also: invertMulti, invertIndex, invertedIndex, flipGroups, transposeAssoc
--
-- >>> invertGroups [('a', [2, 1]), ('b', [2])]
-- [(2,"ab"),(1,"a")]
-- >>> invertGroups [('a', []), ('b', [3])]
-- [(3,"b")]
invertGroups :: Eq v => [(k, [v])] -> [(v, [k])]
invertGroups groups = [(v, [k | (k, vs) <- groups, v `elem` vs]) | v <- nub (concatMap snd groups)]

-- | Groups the values of pairs by key, with the keys in order of first appearance.
--
-- Also: collect, groupByFst, groupPairs, collate, groupAssoc, gather, groupValues
--
-- >>> groupByKey [('b', 3), ('a', 2), ('b', 1)]
-- [('b',[3,1]),('a',[2])]
-- >>> groupByKey [(1, 'x'), (1, 'x')]
-- [(1,"xx")]
groupByKey :: Eq k => [(k, v)] -> [(k, [v])]
groupByKey pairs = [(key, [v | (k, v) <- pairs, k == key]) | key <- nub (map fst pairs)]

-- | Groups the values of pairs by key, with the keys sorted.
--
-- Also: groupByKey, sortAndGroup, groupByFst, collectByKey, bucket
--
-- >>> groupSort [('b', 3), ('a', 2), ('b', 1)]
-- [('a',[2]),('b',[3,1])]
-- >>> groupSort [(1, 'x'), (1, 'x')]
-- [(1,"xx")]
groupSort :: Ord k => [(k, v)] -> [(k, [v])]
groupSort pairs =
  [(k, map snd grp) | grp@((k, _) : _) <- groupBy ((==) `on` fst) (sortOn fst pairs)]

-- | Groups the values of consecutive pairs that have the same key.
--
-- Also: groupAdjacent, groupConsecutive, runsByKey, collapseKeys
--
-- >>> groupRuns [('a', 1), ('a', 2), ('b', 3), ('a', 4)]
-- [('a',[1,2]),('b',[3]),('a',[4])]
-- >>> groupRuns [(2, 'x'), (1, 'y')]
-- [(2,"x"),(1,"y")]
groupRuns :: Eq k => [(k, v)] -> [(k, [v])]
groupRuns pairs = [(k, map snd grp) | grp@((k, _) : _) <- groupBy ((==) `on` fst) pairs]

-- | Flattens keys with lists of values into one pair for each value.
--
-- Also: flattenAssoc, expand, ungroupByKey, flattenGroups, explode
--
-- >>> ungroup [('a', [1, 2]), ('b', []), ('c', [3])]
-- [('a',1),('a',2),('c',3)]
-- >>> ungroup [(1, "xx")]
-- [(1,'x'),(1,'x')]
ungroup :: [(k, [v])] -> [(k, v)]
ungroup groups = [(k, v) | (k, vs) <- groups, v <- vs]

-- | Sums the values of each key, with the keys in order of first appearance.
--
-- Also: totals, totalByKey, aggregate, consolidate, mergeCounts, sumDuplicates
--
-- >>> sumByKey [('b', 3), ('a', 2), ('b', 1)]
-- [('b',4),('a',2)]
-- >>> sumByKey [('a', 1), ('a', -1)]
-- [('a',0)]
sumByKey :: (Eq k, Num v) => [(k, v)] -> [(k, v)]
sumByKey pairs = [(key, sum [v | (k, v) <- pairs, k == key]) | key <- nub (map fst pairs)]

-- | Sums the values of each key, with the keys sorted.
--
-- Also: sumByKey, totals, aggregate, combineLikeTerms, subtotals
--
-- >>> totalsByKey [('b', 3), ('a', 2), ('b', 1)]
-- [('a',2),('b',4)]
-- >>> totalsByKey [('a', 1), ('a', -1)]
-- [('a',0)]
totalsByKey :: (Ord k, Num v) => [(k, v)] -> [(k, v)]
totalsByKey pairs = [(key, sum [v | (k, v) <- pairs, k == key]) | key <- sort (nub (map fst pairs))]

-- | Combines the values of equal keys with a function, from left to right.
--
-- Also: combineByKey, foldByKey, aggregateWith, fromListWith, mergeDuplicates
--
-- >>> reduceByKey (++) [('b', "x"), ('a', "y"), ('b', "z")]
-- [('b',"xz"),('a',"y")]
-- >>> reduceByKey (-) [('a', 9), ('a', 2), ('a', 1)]
-- [('a',6)]
reduceByKey :: Eq k => (v -> v -> v) -> [(k, v)] -> [(k, v)]
reduceByKey f pairs = [(key, foldl1 f [v | (k, v) <- pairs, k == key]) | key <- nub (map fst pairs)]

-- | Removes pairs with duplicate keys, keeping the first of each.
--
-- Also: nubByKey, nubFst, dedupeKeys, uniqueByKey, distinctByKey
--
-- >>> nubKeys [('b', 1), ('a', 2), ('b', 3)]
-- [('b',1),('a',2)]
-- >>> nubKeys [(1, 'x'), (2, 'x')]
-- [(1,'x'),(2,'x')]
nubKeys :: Eq k => [(k, v)] -> [(k, v)]
nubKeys pairs = nubBy ((==) `on` fst) pairs

-- | Merges two association lists, preferring the first where both have a key.
--
-- Also: unionAssoc, merge, withDefaults, mergeEnv, override, leftBiasedUnion
--
-- >>> mergeAssocs [('b', 1), ('a', 2)] [('a', 9), ('c', 3)]
-- [('b',1),('a',2),('c',3)]
-- >>> mergeAssocs [] [('a', 1)]
-- [('a',1)]
mergeAssocs :: Eq k => [(k, v)] -> [(k, v)] -> [(k, v)]
mergeAssocs xs ys = unionBy ((==) `on` fst) xs ys

-- | Merges two association lists, combining the values of shared keys with a function.
--
-- Also: unionWith, mergeWith, combineAssocs, unionAssocWith
--
-- >>> mergeAssocsWith (-) [('b', 1), ('a', 9)] [('a', 2), ('c', 3)]
-- [('b',1),('a',7),('c',3)]
-- >>> mergeAssocsWith (+) [] [('a', 1)]
-- [('a',1)]
mergeAssocsWith :: Eq k => (v -> v -> v) -> [(k, v)] -> [(k, v)] -> [(k, v)]
mergeAssocsWith f xs ys =
  [(k, maybe v (f v) (lookup k ys)) | (k, v) <- xs] ++ filter ((`notElem` map fst xs) . fst) ys

-- | Joins two association lists on their keys, pairing the values of keys that both have.
--
-- Also: joinByKey, joinOnKey, zipByKey, matchKeys, intersectAssoc
--
-- >>> innerJoin [(1, 'a'), (2, 'b')] [(2, "x"), (3, "y")]
-- [(2,('b',"x"))]
-- >>> innerJoin [(1, 'a')] [(1, "x"), (1, "y")]
-- [(1,('a',"x")),(1,('a',"y"))]
innerJoin :: Eq k => [(k, a)] -> [(k, b)] -> [(k, (a, b))]
innerJoin xs ys = [(k, (x, y)) | (k, x) <- xs, (k', y) <- ys, k == k']

-- | Composes two relations, linking each key of the first to the values that the second gives its
-- value.
--
-- Also: compose, composeAssocs, chain, relationalComposition
--
-- >>> composeRelations [('a', 1), ('b', 2)] [(1, "x"), (1, "y"), (3, "z")]
-- [('a',"x"),('a',"y")]
-- >>> composeRelations [(1, 2)] [(2, 3), (0, 1)]
-- [(1,3)]
composeRelations :: Eq b => [(a, b)] -> [(b, c)] -> [(a, c)]
composeRelations xs ys = [(a, c) | (a, b) <- xs, (b', c) <- ys, b == b']
