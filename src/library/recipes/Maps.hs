-- | Maps and sets: building, counting, inverting, merging and querying.
module Maps where

import Data.Foldable (toList)
import Data.List (sortOn)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe, listToMaybe, mapMaybe)
import Data.Ord (Down (..))
import Data.Set (Set)
import qualified Data.Set as Set

-- | Counts how often each element occurs, as a map from element to count.
--
-- Also: histogram, counts, tally, countOccurrences, freqMap, counter, toMultiset
--
-- >>> frequencies "banana"
-- fromList [('a',3),('b',1),('n',2)]
-- >>> frequencies [2, 1, 2]
-- fromList [(1,1),(2,2)]
frequencies :: (Ord a, Num n) => [a] -> Map a n
frequencies xs = Map.fromListWith (+) [(x, 1) | x <- xs]

-- | Counts the elements by the key that a function gives them.
--
-- Also: frequenciesBy, histogramBy, tallyBy, countOn, groupCount
--
-- >>> countBy even [1, 2, 3]
-- fromList [(False,2),(True,1)]
-- >>> countBy length ["ab", "c", "de"]
-- fromList [(1,1),(2,2)]
countBy :: Ord k => (a -> k) -> [a] -> Map k Int
countBy f xs = Map.fromListWith (+) [(f x, 1) | x <- xs]

-- | Counts how often each word occurs in a text.
--
-- Also: wordCount, wordFrequencies, countWords, wordFreq, wordHistogram
--
-- >>> wordCounts "to be or not to be"
-- fromList [("be",2),("not",1),("or",1),("to",2)]
-- >>> wordCounts ""
-- fromList []
wordCounts :: String -> Map String Int
wordCounts text = Map.fromListWith (+) [(w, 1) | w <- words text]

-- | Groups elements into a map by a key function, keeping their order in each group.
--
-- Also: groupByKey, groupOn, classify, bucketBy, groupToMap, categorize, partitionBy
--
-- >>> groupMapBy even [1, 2, 3, 4]
-- fromList [(False,[1,3]),(True,[2,4])]
-- >>> groupMapBy length ["de", "c", "ab"]
-- fromList [(1,["c"]),(2,["de","ab"])]
groupMapBy :: Ord k => (a -> k) -> [a] -> Map k [a]
groupMapBy f xs = Map.fromListWith (++) [(f x, [x]) | x <- reverse xs]

-- | Collects pairs into a map from each key to all its values, in order.
--
-- Also: groupPairs, fromListMulti, groupByFst, collect, multiMap, groupByKey
--
-- >>> toMultiMap [('b', 1), ('a', 2), ('b', 3)]
-- fromList [('a',[2]),('b',[1,3])]
-- >>> toMultiMap [(1, 'x'), (1, 'x')]
-- fromList [(1,"xx")]
toMultiMap :: Ord k => [(k, v)] -> Map k [v]
toMultiMap pairs = Map.fromListWith (++) [(k, [v]) | (k, v) <- reverse pairs]

-- | Collects pairs into a map from each key to all its values, the latest first.
--
-- Also: toMultiMap, groupPairs, fromListMulti, buildMap, accumulate
--
-- >>> collectPairs [('b', 1), ('a', 2), ('b', 3)]
-- fromList [('a',[2]),('b',[3,1])]
-- >>> collectPairs [(1, 'x'), (1, 'x')]
-- fromList [(1,"xx")]
collectPairs :: Ord k => [(k, v)] -> Map k [v]
collectPairs pairs = Map.fromListWith (++) [(k, [v]) | (k, v) <- pairs]

-- | Collects pairs into a map from each key to the set of its values.
--
-- Also: groupToSets, fromRelation, relationToMap, collectSets
--
-- >>> toSetMap [('b', 3), ('a', 2), ('b', 1)]
-- fromList [('a',fromList [2]),('b',fromList [1,3])]
-- >>> toSetMap [(1, 'x'), (1, 'x')]
-- fromList [(1,fromList "x")]
toSetMap :: (Ord k, Ord v) => [(k, v)] -> Map k (Set v)
toSetMap pairs = Map.fromListWith Set.union [(k, Set.singleton v) | (k, v) <- pairs]

-- | Builds a map of elements by the key that a function gives them. The last element with a key
-- wins.
--
-- Also: keyBy, associateBy, toMapBy, fromListOn, mapBy, byId
--
-- >>> indexBy length ["ab", "c", "de"]
-- fromList [(1,"c"),(2,"de")]
-- >>> indexBy negate [1, 2]
-- fromList [(-2,2),(-1,1)]
indexBy :: Ord k => (a -> k) -> [a] -> Map k a
indexBy f xs = Map.fromList [(f x, x) | x <- xs]

-- | Builds a map from a list of keys and a function that computes each value.
--
-- Also: tabulate, associateWith, mapFromKeys, fromFunction, memoTable
--
-- >>> fromKeys length ["ab", "c"]
-- fromList [("ab",2),("c",1)]
-- >>> fromKeys (* 10) [2, 1, 2]
-- fromList [(1,10),(2,20)]
fromKeys :: Ord k => (k -> v) -> [k] -> Map k v
fromKeys f ks = Map.fromList [(k, f k) | k <- ks]

-- | Builds a map from a list of keys and a list of values.
--
-- Also: fromLists, zipToMap, fromKeysAndValues, mkMap
--
-- >>> zipMap "ba" [1, 2, 3]
-- fromList [('a',2),('b',1)]
-- >>> zipMap "aa" [1, 2]
-- fromList [('a',2)]
zipMap :: Ord k => [k] -> [v] -> Map k v
zipMap ks vs = Map.fromList (zip ks vs)

-- | Turns a list into a map from index to element, counting from zero.
--
-- Also: listToMap, toIndexedMap, enumerateMap, byIndex
--
-- >>> indexedMap "bab"
-- fromList [(0,'b'),(1,'a'),(2,'b')]
-- >>> indexedMap [7]
-- fromList [(0,7)]
indexedMap :: [a] -> Map Int a
indexedMap xs = Map.fromList (zip [0 ..] xs)

-- | Maps each element to its index in the list. The last occurrence wins.
--
-- Also: indexMap, indexTable, assignIds, numbering, elementIndices
--
-- >>> positionMap "cab"
-- fromList [('a',1),('b',2),('c',0)]
-- >>> positionMap "aba"
-- fromList [('a',2),('b',1)]
positionMap :: Ord a => [a] -> Map a Int
positionMap xs = Map.fromList (zip xs [0 ..])

-- | Turns a grid into a map from (row, column) to cell.
--
-- Also: toGridMap, fromRows, indexGrid, coordMap, parseGrid
--
-- >>> gridToMap ["ab", "cd"]
-- fromList [((0,0),'a'),((0,1),'b'),((1,0),'c'),((1,1),'d')]
-- >>> gridToMap [[], [7]]
-- fromList [((1,0),7)]
gridToMap :: [[a]] -> Map (Int, Int) a
gridToMap rows =
  Map.fromList [((r, c), x) | (r, row) <- zip [0 ..] rows, (c, x) <- zip [0 ..] row]

-- | Turns a grid into a map from (x, y) to cell, where x is the column.
--
-- Also: toGridMap, fromRows, pointMap, coordMap, parseGrid
--
-- >>> gridToMapXY ["ab", "cd"]
-- fromList [((0,0),'a'),((0,1),'c'),((1,0),'b'),((1,1),'d')]
-- >>> gridToMapXY [[], [7]]
-- fromList [((0,1),7)]
gridToMapXY :: [[a]] -> Map (Int, Int) a
gridToMapXY rows =
  Map.fromList [((x, y), cell) | (y, row) <- zip [0 ..] rows, (x, cell) <- zip [0 ..] row]

-- | Adds one to the count of a key, starting a new key at one.
--
-- Also: incrementKey, bump, incr, addCount, countOne, addOccurrence
--
-- >>> increment 'a' (Map.fromList [('a', 4), ('b', 2)])
-- fromList [('a',5),('b',2)]
-- >>> increment 'c' (Map.fromList [('a', 4)])
-- fromList [('a',4),('c',1)]
increment :: (Ord k, Num n) => k -> Map k n -> Map k n
increment key counts = Map.insertWith (+) key 1 counts

-- | Subtracts one from the count of a key, removing the key when none is left.
--
-- Also: decrementKey, decr, removeOne, takeOne, removeOccurrence
--
-- >>> decrement 'a' (Map.fromList [('a', 4), ('b', 1)])
-- fromList [('a',3),('b',1)]
-- >>> decrement 'b' (Map.fromList [('a', 4), ('b', 1)])
-- fromList [('a',4)]
-- >>> decrement 'z' (Map.fromList [('a', 4)])
-- fromList [('a',4)]
decrement :: (Ord k, Ord n, Num n) => k -> Map k n -> Map k n
decrement key counts = Map.update (\n -> if n > 1 then Just (n - 1) else Nothing) key counts

-- | Adds a value to the front of the list stored under a key.
--
-- Also: consAt, addToKey, multiInsert, pushValue, prependAt
--
-- >>> insertMulti 'a' 9 (Map.fromList [('a', [1, 2])])
-- fromList [('a',[9,1,2])]
-- >>> insertMulti 'b' 9 (Map.fromList [('a', [1])])
-- fromList [('a',[1]),('b',[9])]
insertMulti :: Ord k => k -> v -> Map k [v] -> Map k [v]
insertMulti key value m = Map.insertWith (++) key [value] m

-- | Adds a value to the end of the list stored under a key.
--
-- Also: insertAppend, addToGroup, appendValue, snocAt, addToBucket
--
-- >>> appendAt 'a' 9 (Map.fromList [('a', [1, 2])])
-- fromList [('a',[1,2,9])]
-- >>> appendAt 'b' 9 (Map.fromList [('a', [1])])
-- fromList [('a',[1]),('b',[9])]
appendAt :: Ord k => k -> v -> Map k [v] -> Map k [v]
appendAt key value m = Map.insertWith (flip (++)) key [value] m

-- | Adds a value to the set stored under a key.
--
-- Also: addToSet, insertSetMap, addMember, addRelation, addEdge
--
-- >>> insertIntoSet 'a' 1 (Map.fromList [('a', Set.fromList [2])])
-- fromList [('a',fromList [1,2])]
-- >>> insertIntoSet 'b' 1 Map.empty
-- fromList [('b',fromList [1])]
insertIntoSet :: (Ord k, Ord v) => k -> v -> Map k (Set v) -> Map k (Set v)
insertIntoSet key value m = Map.insertWith Set.union key (Set.singleton value) m

-- | Inserts a value only if the key is not yet in the map.
--
-- Also: insertIfMissing, putIfAbsent, insertNew, setDefault, insertKeep
--
-- >>> insertIfAbsent 'a' 9 (Map.fromList [('a', 1)])
-- fromList [('a',1)]
-- >>> insertIfAbsent 'b' 9 (Map.fromList [('a', 1)])
-- fromList [('a',1),('b',9)]
insertIfAbsent :: Ord k => k -> v -> Map k v -> Map k v
insertIfAbsent key value m = Map.insertWith (\_ old -> old) key value m

-- | Inserts a new key, or gives Nothing if the key already exists.
--
-- Also: tryInsert, insertFresh, safeInsert, insertMaybe, declare
--
-- >>> insertUnique 'b' 9 (Map.fromList [('a', 1)])
-- Just (fromList [('a',1),('b',9)])
-- >>> insertUnique 'a' 9 (Map.fromList [('a', 1)])
-- Nothing
insertUnique :: Ord k => k -> v -> Map k v -> Maybe (Map k v)
insertUnique key value m
  | Map.member key m = Nothing
  | otherwise = Just (Map.insert key value m)

-- | Inserts a list of pairs into a map, overwriting the old values.
--
-- Also: insertMany, insertList, putAll, extendEnv, addAll
--
-- >>> insertAll [('a', 9), ('c', 3)] (Map.fromList [('a', 1), ('b', 2)])
-- fromList [('a',9),('b',2),('c',3)]
-- >>> insertAll [('a', 1), ('a', 2)] Map.empty
-- fromList [('a',2)]
insertAll :: Ord k => [(k, v)] -> Map k v -> Map k v
insertAll pairs m = Map.fromList pairs `Map.union` m

-- | Deletes a list of keys from a map.
--
-- Also: deleteAll, removeKeys, deleteMany, omit, dropKeys
--
-- >>> deleteKeys "az" (Map.fromList [('a', 1), ('b', 2)])
-- fromList [('b',2)]
-- >>> deleteKeys "" (Map.fromList [('a', 1)])
-- fromList [('a',1)]
deleteKeys :: Ord k => [k] -> Map k v -> Map k v
deleteKeys ks m = foldr Map.delete m ks

-- | Keeps only the entries of a map whose keys are in a list.
--
-- Also: keepKeys, pick, restrictTo, onlyKeys, subMap
--
-- >>> selectKeys "az" (Map.fromList [('a', 1), ('b', 2)])
-- fromList [('a',1)]
-- >>> selectKeys "" (Map.fromList [('a', 1)])
-- fromList []
selectKeys :: Ord k => [k] -> Map k v -> Map k v
selectKeys ks m = Map.restrictKeys m (Set.fromList ks)

-- | Applies a function to the value at a key, starting from a default if the key is missing.
--
-- Also: updateWithDefault, modifyDefault, alterDefault, upsert, adjustOrInsert
--
-- >>> adjustWithDefault (* 2) 5 'a' (Map.fromList [('a', 1)])
-- fromList [('a',2)]
-- >>> adjustWithDefault (* 2) 5 'b' (Map.fromList [('a', 1)])
-- fromList [('a',1),('b',10)]
adjustWithDefault :: Ord k => (v -> v) -> v -> k -> Map k v -> Map k v
adjustWithDefault f def key m = Map.alter (Just . f . fromMaybe def) key m

-- | Moves a value from an old key to a new one. A missing key changes nothing.
--
-- Also: moveKey, changeKey, rekey, replaceKey
--
-- >>> renameKey 'a' 'c' (Map.fromList [('a', 1), ('b', 2)])
-- fromList [('b',2),('c',1)]
-- >>> renameKey 'z' 'a' (Map.fromList [('a', 1)])
-- fromList [('a',1)]
renameKey :: Ord k => k -> k -> Map k v -> Map k v
renameKey old new m = case Map.lookup old m of
  Just v -> Map.insert new v (Map.delete old m)
  Nothing -> m

-- | Looks up a key and deletes it, giving the value and the remaining map.
--
-- Also: lookupDelete, lookupAndRemove, extract, takeKey
--
-- >>> popKey 'a' (Map.fromList [('a', 1), ('b', 2)])
-- Just (1,fromList [('b',2)])
-- >>> popKey 'z' (Map.fromList [('a', 1)])
-- Nothing
popKey :: Ord k => k -> Map k v -> Maybe (v, Map k v)
popKey key m = do
  v <- Map.lookup key m
  pure (v, Map.delete key m)

-- | Swaps the keys and values of a map. Of keys with the same value, the greatest wins.
--
-- Also: invert, reverseMap, flipMap, swapMap, inverse
--
-- >>> invertMap (Map.fromList [('a', 2), ('b', 1)])
-- fromList [(1,'b'),(2,'a')]
-- >>> invertMap (Map.fromList [('a', 1), ('b', 1)])
-- fromList [(1,'b')]
invertMap :: Ord v => Map k v -> Map v k
invertMap m = Map.fromList [(v, k) | (k, v) <- Map.toList m]

-- | Inverts a map, giving each value the list of all its keys.
--
-- Also: invertMap, invertMulti, keysByValue, reverseIndex, preimages, swapDict
--
-- >>> groupKeysByValue (Map.fromList [('a', 1), ('b', 2), ('c', 1)])
-- fromList [(1,"ac"),(2,"b")]
-- >>> groupKeysByValue (Map.fromList [(1, 'x')])
-- fromList [('x',[1])]
groupKeysByValue :: Ord v => Map k v -> Map v [k]
groupKeysByValue m = Map.fromListWith (++) [(v, [k]) | (k, v) <- Map.toDescList m]

-- | Inverts a map of lists, giving each value the keys that list it.
--
-- Also: invertedIndex, reverseEdges, transposeGraph, dependents, reverseDeps
--
-- >>> invertMultiMap (Map.fromList [('a', [1, 2]), ('b', [2])])
-- fromList [(1,"a"),(2,"ab")]
-- >>> invertMultiMap (Map.fromList [('a', []), ('b', [3])])
-- fromList [(3,"b")]
invertMultiMap :: Ord v => Map k [v] -> Map v [k]
invertMultiMap m = Map.fromListWith (++) [(v, [k]) | (k, vs) <- Map.toDescList m, v <- vs]

-- | Flattens a map of lists into one pair for each value.
--
-- Also: multiMapToList, toPairs, ungroup, edgeList, allEntries
--
-- >>> flattenMultiMap (Map.fromList [('a', [2, 1]), ('b', []), ('c', [3])])
-- [('a',2),('a',1),('c',3)]
-- >>> flattenMultiMap (Map.fromList [(1, "xx")])
-- [(1,'x'),(1,'x')]
flattenMultiMap :: Map k [v] -> [(k, v)]
flattenMultiMap m = [(k, v) | (k, vs) <- Map.toList m, v <- vs]

-- | Flattens a nested map into a map with pairs as keys.
--
-- Also: uncurryMap, flattenNested, unnest, joinKeys
--
-- >>> flattenMap (Map.fromList [('a', Map.fromList [(1, "x"), (2, "y")]), ('b', Map.empty)])
-- fromList [(('a',1),"x"),(('a',2),"y")]
-- >>> flattenMap (Map.singleton 1 (Map.singleton 2 3))
-- fromList [((1,2),3)]
flattenMap :: (Ord a, Ord b) => Map a (Map b v) -> Map (a, b) v
flattenMap m = Map.fromList [((a, b), v) | (a, inner) <- Map.toList m, (b, v) <- Map.toList inner]

-- | Looks up a value in a map of maps by an outer and an inner key.
--
-- Also: lookup2, nestedLookup, getIn, deepLookup
--
-- >>> lookupNested 'a' 1 (Map.singleton 'a' (Map.singleton 1 "x"))
-- Just "x"
-- >>> lookupNested 'a' 2 (Map.singleton 'a' (Map.singleton 1 "x"))
-- Nothing
lookupNested :: (Ord a, Ord b) => a -> b -> Map a (Map b v) -> Maybe v
lookupNested outer inner m = Map.lookup outer m >>= Map.lookup inner

-- | Inserts a value into a map of maps under an outer and an inner key.
--
-- Also: insert2, nestedInsert, setIn, deepInsert
--
-- >>> insertNested 'a' 2 "y" (Map.singleton 'a' (Map.fromList [(1, "x"), (2, "old")]))
-- fromList [('a',fromList [(1,"x"),(2,"y")])]
-- >>> insertNested 'b' 1 "z" Map.empty
-- fromList [('b',fromList [(1,"z")])]
insertNested :: (Ord a, Ord b) => a -> b -> v -> Map a (Map b v) -> Map a (Map b v)
insertNested outer inner value m = Map.insertWith Map.union outer (Map.singleton inner value) m

-- | Looks up several keys in a map, skipping those that are missing.
--
-- Also: lookupAll, lookupKeys, valuesAt, getMany
--
-- >>> lookupMany "bza" (Map.fromList [('a', 1), ('b', 2)])
-- [2,1]
-- >>> lookupMany "aa" (Map.fromList [('a', 1)])
-- [1,1]
lookupMany :: Ord k => [k] -> Map k v -> [v]
lookupMany ks m = mapMaybe (`Map.lookup` m) ks

-- | Looks up a key in a map, and fails with the given error if it is not found.
--
-- Also: lookupEither, lookupOrErr, lookupNote, requireKey
--
-- >>> lookupOrFail "missing" 'a' (Map.fromList [('a', 1)])
-- Right 1
-- >>> lookupOrFail "missing" 'z' (Map.fromList [('a', 1)])
-- Left "missing"
lookupOrFail :: Ord k => e -> k -> Map k v -> Either e v
lookupOrFail err key m = maybe (Left err) Right (Map.lookup key m)

-- | Finds the first key of a map that has a given value.
--
-- Also: reverseLookup, findKey, keyOf, lookupByValue
--
-- >>> lookupKey 2 (Map.fromList [('a', 1), ('b', 2), ('c', 2)])
-- Just 'b'
-- >>> lookupKey 9 (Map.fromList [('a', 1)])
-- Nothing
lookupKey :: Eq v => v -> Map k v -> Maybe k
lookupKey value m = listToMaybe (Map.keys (Map.filter (== value) m))

-- | Finds all the keys of a map that have a given value.
--
-- Also: keysFor, findKeys, reverseLookupAll, preimage, keysOf
--
-- >>> keysWithValue 2 (Map.fromList [('a', 1), ('b', 2), ('c', 2)])
-- "bc"
-- >>> keysWithValue 9 (Map.fromList [('a', 1)])
-- ""
keysWithValue :: Eq v => v -> Map k v -> [k]
keysWithValue value m = Map.keys (Map.filter (== value) m)

-- | Finds the key with the largest value, the first if several tie.
--
-- Also: argMax, maxKeyByValue, mostFrequent, winner, mostCommon
--
-- >>> keyOfMax (Map.fromList [('a', 1), ('b', 5), ('c', 5)])
-- Just 'b'
-- >>> keyOfMax (Map.empty :: Map Char Int)
-- Nothing
keyOfMax :: Ord v => Map k v -> Maybe k
keyOfMax m = fst <$> listToMaybe (sortOn (Down . snd) (Map.toList m))

-- | Finds the key with the smallest value, the first if several tie.
--
-- Also: argMin, minKeyByValue, leastFrequent, cheapest, leastCommon
--
-- >>> keyOfMin (Map.fromList [('a', 5), ('b', 1), ('c', 1)])
-- Just 'b'
-- >>> keyOfMin (Map.empty :: Map Char Int)
-- Nothing
keyOfMin :: Ord v => Map k v -> Maybe k
keyOfMin m = fst <$> listToMaybe (sortOn snd (Map.toList m))

-- | Lists the entries of a map by value, the largest first.
--
-- Also: sortByValueDesc, ranking, leaderboard, byFrequency, sortedCounts
--
-- >>> rankByValue (Map.fromList [('a', 1), ('b', 5), ('c', 3)])
-- [('b',5),('c',3),('a',1)]
-- >>> rankByValue (Map.fromList [('a', 1), ('b', 1)])
-- [('a',1),('b',1)]
rankByValue :: Ord v => Map k v -> [(k, v)]
rankByValue m = sortOn (Down . snd) (Map.toList m)

-- | Takes the n entries of a map with the largest values.
--
-- Also: mostCommon, topK, topEntries, mostFrequent, highestScores
--
-- >>> topN 2 (Map.fromList [('a', 1), ('b', 5), ('c', 3)])
-- [('b',5),('c',3)]
-- >>> topN 5 (Map.fromList [('a', 1), ('b', 1)])
-- [('a',1),('b',1)]
topN :: Ord v => Int -> Map k v -> [(k, v)]
topN n m = take n (sortOn (Down . snd) (Map.toList m))

-- | Divides each value by the total, so that the values sum to one. With a total of zero the map is
-- unchanged.
--
-- Also: toProbabilities, proportions, distribution, relativeFrequencies
--
-- >>> normalize (Map.fromList [('a', 1), ('b', 3)])
-- fromList [('a',0.25),('b',0.75)]
-- >>> normalize (Map.fromList [('a', 0)])
-- fromList [('a',0.0)]
normalize :: (Eq v, Fractional v) => Map k v -> Map k v
normalize m
  | total == 0 = m
  | otherwise = Map.map (/ total) m
  where
    total = sum m

-- | Expands a map of counts into a list that repeats each key as often as its count.
--
-- Also: fromCounts, fromHistogram, multisetToList, elements
--
-- >>> expandCounts (Map.fromList [('a', 2), ('b', 0), ('c', 1)])
-- "aac"
-- >>> expandCounts (Map.fromList [(7, 3)])
-- [7,7,7]
expandCounts :: Map a Int -> [a]
expandCounts counts = concat [replicate n x | (x, n) <- Map.toList counts]

-- | Removes an element from a set if it is there, and inserts it if not.
--
-- Also: toggleMember, flipMembership, toggleSelection, insertOrDelete
--
-- >>> toggle 2 (Set.fromList [1, 2])
-- fromList [1]
-- >>> toggle 3 (Set.fromList [1, 2])
-- fromList [1,2,3]
toggle :: Ord a => a -> Set a -> Set a
toggle x set
  | Set.member x set = Set.delete x set
  | otherwise = Set.insert x set

-- | Gives the elements that are in exactly one of two sets.
--
-- Also: symDiff, xorSets, exclusiveOr, setXor
--
-- >>> symmetricDifference (Set.fromList [1, 2]) (Set.fromList [2, 3])
-- fromList [1,3]
-- >>> symmetricDifference (Set.fromList "a") (Set.fromList "a")
-- fromList ""
symmetricDifference :: Ord a => Set a -> Set a -> Set a
symmetricDifference a b = Set.union a b `Set.difference` Set.intersection a b

-- | Intersects a list of sets. No sets give the empty set.
--
-- Also: intersectAll, commonElements, intersectMany, bigIntersection
--
-- >>> intersections [Set.fromList "abc", Set.fromList "bcd", Set.fromList "ac"]
-- fromList "c"
-- >>> intersections ([] :: [Set Int])
-- fromList []
intersections :: Ord a => [Set a] -> Set a
intersections [] = Set.empty
intersections (set : sets) = foldr Set.intersection set sets

-- | Maps each element of a set to a set, and unites the results.
--
-- Also: concatMapSet, flatMapSet, bindSet, setConcatMap
--
-- >>> unionMap (\x -> Set.fromList [x, x + 1]) (Set.fromList [1, 2, 5])
-- fromList [1,2,3,5,6]
-- >>> unionMap Set.fromList (Set.fromList ["ba", "c"])
-- fromList "abc"
unionMap :: Ord b => (a -> Set b) -> Set a -> Set b
unionMap f set = Set.unions (map f (Set.toList set))

-- | Maps a partial function over a set, keeping the Just results.
--
-- Also: setMapMaybe, filterMapSet, mapMaybe
--
-- >>> mapMaybeSet (`lookup` [(1, 'b'), (3, 'a')]) (Set.fromList [1, 2, 3])
-- fromList "ab"
-- >>> mapMaybeSet listToMaybe (Set.fromList ["", "ab", "ac"])
-- fromList "a"
mapMaybeSet :: Ord b => (a -> Maybe b) -> Set a -> Set b
mapMaybeSet f set = Set.fromList (mapMaybe f (Set.toList set))

-- | Collects the elements of a container, such as the values of a map, in a set.
--
-- Also: valueSet, elemsSet, setOf, fromFoldable, distinctValues
--
-- >>> toSet (Map.fromList [('a', 2), ('b', 1), ('c', 2)])
-- fromList [1,2]
-- >>> toSet (Just 'x')
-- fromList "x"
toSet :: (Foldable t, Ord a) => t a -> Set a
toSet xs = Set.fromList (toList xs)

-- | Lists the keys whose values satisfy a predicate.
--
-- Also: keysWhere, keysSatisfying, findKeys
--
-- >>> keysWhereValue even (Map.fromList [('a', 1), ('b', 2)])
-- "b"
-- >>> keysWhereValue (> 0) (Map.fromList [(1, 5), (2, 6)])
-- [1,2]
keysWhereValue :: (v -> Bool) -> Map k v -> [k]
keysWhereValue p m = Map.keys (Map.filter p m)

-- | Merges two maps, adding the values of keys that both have.
--
-- Also: mergeCounts, sumMaps, unionSum
--
-- >>> addCounts (Map.singleton 'a' 1) (Map.singleton 'a' 2)
-- fromList [('a',3)]
-- >>> addCounts (Map.singleton 'a' 1) (Map.singleton 'b' 2)
-- fromList [('a',1),('b',2)]
addCounts :: (Ord k, Num v) => Map k v -> Map k v -> Map k v
addCounts m1 m2 = Map.unionWith (+) m1 m2

-- | Looks up the count of a key, which is zero if it is absent.
--
-- Also: getCount, lookupOrZero
--
-- >>> countOf 'a' (Map.singleton 'a' 2)
-- 2
-- >>> countOf 'b' (Map.singleton 'a' 2)
-- 0
countOf :: (Ord k, Num v) => k -> Map k v -> v
countOf k m = Map.findWithDefault 0 k m

-- | Looks up the list at a key, which is empty if the key is absent.
--
-- Also: lookupList, lookupMulti
--
-- >>> valuesAt 1 (Map.singleton 1 "ab")
-- "ab"
-- >>> valuesAt 2 (Map.singleton 1 "ab")
-- ""
valuesAt :: Ord k => k -> Map k [v] -> [v]
valuesAt k m = Map.findWithDefault [] k m

-- | Looks up a value's replacement, or keeps the value if it has none.
--
-- Also: substitute, rename, resolveAlias
--
-- >>> lookupOrSelf (Map.singleton 'a' 'x') 'a'
-- 'x'
-- >>> lookupOrSelf (Map.singleton 'a' 'x') 'b'
-- 'b'
lookupOrSelf :: Ord a => Map a a -> a -> a
lookupOrSelf m x = Map.findWithDefault x x m

-- | Lists the keys that two maps share.
--
-- Also: sharedKeys, keysInBoth
--
-- >>> commonKeys (Map.fromList [(1, 'a'), (2, 'b')]) (Map.singleton 2 'c')
-- [2]
-- >>> commonKeys (Map.singleton 1 'a') (Map.singleton 2 'a')
-- []
commonKeys :: Ord k => Map k a -> Map k b -> [k]
commonKeys m1 m2 = Map.keys (Map.intersection m1 m2)

-- | Lists those of the keys that a map lacks.
--
-- Also: absentKeys, unknownKeys
--
-- >>> missingKeys [1, 2, 3] (Map.singleton 2 'a')
-- [1,3]
-- >>> missingKeys "a" (Map.singleton 'a' 0)
-- ""
missingKeys :: Ord k => [k] -> Map k v -> [k]
missingKeys ks m = filter (`Map.notMember` m) ks

-- | Returns one more than the largest key, or zero for an empty map.
--
-- Also: nextId, freshKey
--
-- >>> nextKey (Map.fromList [(1, 'a'), (5, 'b')])
-- 6
-- >>> nextKey Map.empty
-- 0
nextKey :: Num k => Map k v -> k
nextKey m = maybe 0 ((+ 1) . fst) (Map.lookupMax m)
