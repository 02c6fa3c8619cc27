-- | Pairs and triples, and lists of them.
module Tuples where

import Data.Bifunctor (first, second)
import Data.Tuple (swap)

-- | Applies a function to both components of a pair.
--
-- Also: mapBoth, mapPair, mapTuple, onBoth, pairMap, tmap
--
-- >>> both (+ 1) (1, 5)
-- (2,6)
-- >>> both length ("ab", "c")
-- (2,1)
both :: (a -> b) -> (a, a) -> (b, b)
both f (x, y) = (f x, f y)

-- | Applies a function to the first component of a pair.
--
-- Also: first, onFst, mapFirst, applyFst, overFst
--
-- >>> mapFst (+ 1) (1, 5)
-- (2,5)
-- >>> mapFst length ("ab", 'c')
-- (2,'c')
mapFst :: (a -> c) -> (a, b) -> (c, b)
mapFst f (x, y) = (f x, y)

-- | Applies a function to the second component of a pair.
--
-- Also: second, onSnd, mapSecond, applySnd, overSnd
--
-- >>> mapSnd (+ 1) (1, 5)
-- (1,6)
-- >>> mapSnd length ('c', "ab")
-- ('c',2)
mapSnd :: (b -> c) -> (a, b) -> (a, c)
mapSnd f (x, y) = (x, f y)

-- | Applies one function to the first component of a pair and another to the second.
--
-- Also: bimap, cross, mapTuple, pairMap, mapBoth
--
-- >>> mapPair (+ 1) (* 2) (1, 5)
-- (2,10)
-- >>> mapPair length not ("ab", True)
-- (2,False)
mapPair :: (a -> c) -> (b -> d) -> (a, b) -> (c, d)
mapPair f g (x, y) = (f x, g y)

-- | Applies a pair of functions to a pair of values, component by component.
--
-- Also: cross, apPair, pairApply, mapPair
--
-- >>> applyPair ((+ 1), (* 2)) (1, 5)
-- (2,10)
-- >>> applyPair (length, not) ("ab", True)
-- (2,False)
applyPair :: (a -> c, b -> d) -> (a, b) -> (c, d)
applyPair (f, g) (x, y) = (f x, g y)

-- | Applies two functions to the same value and pairs the results.
--
-- Also: fork, pair, split, applyBoth, tee
--
-- >>> fanout minimum maximum [2, 1, 3]
-- (1,3)
-- >>> fanout length reverse "ab"
-- (2,"ba")
fanout :: (a -> b) -> (a -> c) -> a -> (b, c)
fanout f g x = (f x, g x)

-- | Duplicates a value into a pair.
--
-- Also: dupe, duplicate, twin, diag, double, copy
--
-- >>> dup 1
-- (1,1)
-- >>> dup "a"
-- ("a","a")
dup :: a -> (a, a)
dup x = (x, x)

-- | Pairs a value with the result of a function, which comes second.
--
-- Also: withResult, annotate, graph, pairWith, attach
--
-- >>> toSnd length "abc"
-- ("abc",3)
-- >>> toSnd negate 1
-- (1,-1)
toSnd :: (a -> b) -> a -> (a, b)
toSnd f x = (x, f x)

-- | Pairs a value with the result of a function, which comes first.
--
-- Also: withKey, keyed, decorate, tagWith, keyBy
--
-- >>> toFst length "abc"
-- (3,"abc")
-- >>> toFst negate 1
-- (-1,1)
toFst :: (a -> b) -> a -> (b, a)
toFst f x = (f x, x)

-- | Combines two pairs component by component.
--
-- Also: zipPair, pairwise, liftPair, zipTuple, combinePairs, both2
--
-- >>> zipPairWith (-) (5, 7) (1, 2)
-- (4,5)
-- >>> zipPairWith (++) ("a", "b") ("c", "d")
-- ("ac","bd")
zipPairWith :: (a -> b -> c) -> (a, a) -> (b, b) -> (c, c)
zipPairWith f (x1, y1) (x2, y2) = (f x1 x2, f y1 y2)

-- | Orders a pair so that the smaller component comes first.
--
-- Also: orderPair, minMax, normalizePair, ordered, sort2
--
-- >>> sortPair (3, 1)
-- (1,3)
-- >>> sortPair ('a', 'b')
-- ('a','b')
sortPair :: Ord a => (a, a) -> (a, a)
sortPair (x, y) = if x <= y then (x, y) else (y, x)

-- | Converts a pair to a list of two elements.
--
-- Also: tupleToList, fromPair, unpair, biList, pair2list
--
-- >>> pairToList (1, 2)
-- [1,2]
-- >>> pairToList ('b', 'a')
-- "ba"
pairToList :: (a, a) -> [a]
pairToList (x, y) = [x, y]

-- | Converts a list of exactly two elements to a pair, or gives Nothing.
--
-- Also: listToTuple, toPair, maybePair, exactlyTwo, asPair
--
-- >>> listToPair [1, 2]
-- Just (1,2)
-- >>> listToPair [1]
-- Nothing
-- >>> listToPair [1, 2, 3]
-- Nothing
listToPair :: [a] -> Maybe (a, a)
listToPair [x, y] = Just (x, y)
listToPair _ = Nothing

-- | Converts a list of two elements to a pair, and fails on any other length.
--
-- Also: tuplify, listToTuple, listToPair, toTuple, tuplify2
--
-- >>> toPair [1, 2]
-- (1,2)
-- >>> toPair "ba"
-- ('b','a')
toPair :: [a] -> (a, a)
toPair [x, y] = (x, y)
toPair _ = error "toPair: expected two elements"

-- | Regroups nested pairs to the right.
--
-- Also: assoc, reassociate, assocRight
--
-- >>> assocR ((1, 2), 3)
-- (1,(2,3))
-- >>> assocR (('a', True), "b")
-- ('a',(True,"b"))
assocR :: ((a, b), c) -> (a, (b, c))
assocR ((x, y), z) = (x, (y, z))

-- | Regroups nested pairs to the left.
--
-- Also: unassoc, reassociate, assocLeft
--
-- >>> assocL (1, (2, 3))
-- ((1,2),3)
-- >>> assocL ('a', (True, "b"))
-- (('a',True),"b")
assocL :: (a, (b, c)) -> ((a, b), c)
assocL (x, (y, z)) = ((x, y), z)

-- | Returns the first component of a triple.
--
-- Also: first, fstOf3, first3, fstTriple, sel1
--
-- >>> fst3 (1, 2, 3)
-- 1
-- >>> fst3 ('a', True, "b")
-- 'a'
fst3 :: (a, b, c) -> a
fst3 (x, _, _) = x

-- | Returns the second component of a triple.
--
-- Also: second, sndOf3, second3, middle, sel2
--
-- >>> snd3 (1, 2, 3)
-- 2
-- >>> snd3 ('a', True, "b")
-- True
snd3 :: (a, b, c) -> b
snd3 (_, y, _) = y

-- | Returns the third component of a triple.
--
-- Also: third, thd, trd, trd3, thirdOf3, third3, sel3, getZ
--
-- >>> thd3 (1, 2, 3)
-- 3
-- >>> thd3 ('a', True, "b")
-- "b"
thd3 :: (a, b, c) -> c
thd3 (_, _, z) = z

-- | Applies a function of three arguments to the components of a triple.
--
-- Also: uncurryTriple, applyTriple, untuple3
--
-- >>> uncurry3 (\x y z -> x * y - z) (2, 3, 1)
-- 5
-- >>> uncurry3 zip3 ("a", "b", "c")
-- [('a','b','c')]
uncurry3 :: (a -> b -> c -> d) -> (a, b, c) -> d
uncurry3 f (x, y, z) = f x y z

-- | Turns a function on triples into a function of three arguments.
--
-- Also: curryTriple, curried3, tupled3
--
-- >>> curry3 (\(x, y, z) -> x * y - z) 2 3 1
-- 5
-- >>> curry3 show 1 2 3
-- "(1,2,3)"
curry3 :: ((a, b, c) -> d) -> a -> b -> c -> d
curry3 f x y z = f (x, y, z)

-- | Applies a function to all three components of a triple.
--
-- Also: map3, mapTuple3, all3, tripleMap, both3
--
-- >>> mapTriple (* 2) (1, 2, 3)
-- (2,4,6)
-- >>> mapTriple length ("ab", "", "c")
-- (2,0,1)
mapTriple :: (a -> b) -> (a, a, a) -> (b, b, b)
mapTriple f (x, y, z) = (f x, f y, f z)

-- | Applies a function to the first component of a triple.
--
-- Also: mapFst3, onFst3, mapFirst3
--
-- >>> first3 negate (1, 2, 3)
-- (-1,2,3)
-- >>> first3 length ("ab", 'c', True)
-- (2,'c',True)
first3 :: (a -> d) -> (a, b, c) -> (d, b, c)
first3 f (x, y, z) = (f x, y, z)

-- | Applies a function to the second component of a triple.
--
-- Also: mapSnd3, onSnd3, mapMiddle
--
-- >>> second3 negate (1, 2, 3)
-- (1,-2,3)
-- >>> second3 length ('c', "ab", True)
-- ('c',2,True)
second3 :: (b -> d) -> (a, b, c) -> (a, d, c)
second3 f (x, y, z) = (x, f y, z)

-- | Applies a function to the third component of a triple.
--
-- Also: mapThd3, onThd3, mapThird
--
-- >>> third3 negate (1, 2, 3)
-- (1,2,-3)
-- >>> third3 length ('c', True, "ab")
-- ('c',True,2)
third3 :: (c -> d) -> (a, b, c) -> (a, b, d)
third3 f (x, y, z) = (x, y, f z)

-- | Combines two triples component by component.
--
-- Also: zipTriple, liftTriple, combineTriples, zipTuple3
--
-- >>> zipTripleWith (-) (5, 7, 9) (1, 2, 3)
-- (4,5,6)
-- >>> zipTripleWith max (1, 5, 3) (4, 2, 3)
-- (4,5,3)
zipTripleWith :: (a -> b -> c) -> (a, a, a) -> (b, b, b) -> (c, c, c)
zipTripleWith f (x1, y1, z1) (x2, y2, z2) = (f x1 x2, f y1 y2, f z1 z2)

-- | Converts a triple to a list of three elements.
--
-- Also: tupleToList, fromTriple, tuple3ToList, untriple
--
-- >>> tripleToList (1, 2, 3)
-- [1,2,3]
-- >>> tripleToList ('c', 'a', 'b')
-- "cab"
tripleToList :: (a, a, a) -> [a]
tripleToList (x, y, z) = [x, y, z]

-- | Converts a list of exactly three elements to a triple, or gives Nothing.
--
-- Also: toTriple, listToTuple3, exactlyThree, tuplify3
--
-- >>> listToTriple [1, 2, 3]
-- Just (1,2,3)
-- >>> listToTriple [1, 2]
-- Nothing
-- >>> listToTriple [1, 2, 3, 4]
-- Nothing
listToTriple :: [a] -> Maybe (a, a, a)
listToTriple [x, y, z] = Just (x, y, z)
listToTriple _ = Nothing

-- | Applies a function to the first component of every pair in a list.
--
-- Also: mapFst, mapKeys, mapFirsts, onFirsts
--
-- >>> mapFsts (+ 1) [(1, 5), (2, 6)]
-- [(2,5),(3,6)]
-- >>> mapFsts length [("ab", 'c')]
-- [(2,'c')]
mapFsts :: (a -> c) -> [(a, b)] -> [(c, b)]
mapFsts f pairs = map (first f) pairs

-- | Applies a function to the second component of every pair in a list.
--
-- Also: mapSnd, mapValues, mapSeconds, onSeconds
--
-- >>> mapSnds (+ 1) [(1, 5), (2, 6)]
-- [(1,6),(2,7)]
-- >>> mapSnds length [('c', "ab")]
-- [('c',2)]
mapSnds :: (b -> c) -> [(a, b)] -> [(a, c)]
mapSnds f pairs = map (second f) pairs

-- | Swaps the components of every pair in a list.
--
-- Also: swapPairs, flipPairs, invert, inverse, converse
--
-- >>> swapAll [(1, 'a'), (2, 'b')]
-- [('a',1),('b',2)]
-- >>> swapAll [(1, 2)]
-- [(2,1)]
swapAll :: [(a, b)] -> [(b, a)]
swapAll pairs = map swap pairs

-- | Keeps the pairs whose first component satisfies the predicate.
--
-- Also: filterKeys, filterByFst, filterOnFirst
--
-- >>> filterFst even [(1, 2), (2, 3), (4, 5)]
-- [(2,3),(4,5)]
-- >>> filterFst null [("a", 1)]
-- []
filterFst :: (a -> Bool) -> [(a, b)] -> [(a, b)]
filterFst p pairs = filter (p . fst) pairs

-- | Keeps the pairs whose second component satisfies the predicate.
--
-- Also: filterValues, filterBySnd, filterOnSecond
--
-- >>> filterSnd odd [(1, 2), (2, 3), (4, 5)]
-- [(2,3),(4,5)]
-- >>> filterSnd null [(1, "a")]
-- []
filterSnd :: (b -> Bool) -> [(a, b)] -> [(a, b)]
filterSnd p pairs = filter (p . snd) pairs

-- | Pairs every element with the result of a function on it.
--
-- Also: fmapToSnd, zipMap, annotate, tabulate, withResults, fproduct
--
-- >>> mapToSnd length ["ab", "c"]
-- [("ab",2),("c",1)]
-- >>> mapToSnd negate (Just 1)
-- Just (1,-1)
mapToSnd :: Functor f => (a -> b) -> f a -> f (a, b)
mapToSnd f xs = fmap (\x -> (x, f x)) xs

-- | Pairs every element with its key, which comes first.
--
-- Also: fmapToFst, keyBy, decorate, withKeys, tagWith
--
-- >>> mapToFst length ["ab", "c"]
-- [(2,"ab"),(1,"c")]
-- >>> mapToFst negate (Just 1)
-- Just (-1,1)
mapToFst :: Functor f => (a -> b) -> f a -> f (b, a)
mapToFst f xs = fmap (\x -> (f x, x)) xs

-- | Flattens a list of pairs into a list of their components.
--
-- Also: unpairs, concatPairs, fromPairs, pairsToList
--
-- >>> flattenPairs [(1, 2), (3, 4)]
-- [1,2,3,4]
-- >>> flattenPairs [('b', 'a')]
-- "ba"
flattenPairs :: [(a, a)] -> [a]
flattenPairs pairs = concatMap (\(x, y) -> [x, y]) pairs

-- | Pairs each key with every one of its values.
--
-- Also: expand, flattenGroups, distribute, flattenAssoc, ungroupPairs
--
-- >>> ungroup [(1, "ab"), (2, ""), (3, "c")]
-- [(1,'a'),(1,'b'),(3,'c')]
-- >>> ungroup [('a', [1, 1])]
-- [('a',1),('a',1)]
ungroup :: [(a, [b])] -> [(a, b)]
ungroup groups = [(k, v) | (k, vs) <- groups, v <- vs]

-- | Maps every element to a pair and splits the results into two lists.
--
-- Also: mapAndUnzip, mapUnzip, unzipMap
--
-- >>> unzipWith (`divMod` 10) [12, 34]
-- ([1,3],[2,4])
-- >>> unzipWith (splitAt 1) ["abc"]
-- (["a"],["bc"])
unzipWith :: (a -> (b, c)) -> [a] -> ([b], [c])
unzipWith f xs = unzip (map f xs)

-- | Concatenates the first lists and the second lists of some pairs.
--
-- Also: unzipConcat, concatBoth, mergePairs
--
-- >>> concatUnzip [("ab", [1]), ("c", [2, 3])]
-- ("abc",[1,2,3])
-- >>> concatUnzip [("", "a"), ("b", "")]
-- ("b","a")
concatUnzip :: [([a], [b])] -> ([a], [b])
concatUnzip pairs = (concatMap fst pairs, concatMap snd pairs)

-- | Sums the first components and the second components of a list of pairs.
--
-- Also: sumTuples, sumBoth, totals, addPairs
--
-- >>> sumPairs [(1, 10), (2, 20)]
-- (3,30)
-- >>> sumPairs []
-- (0,0)
sumPairs :: (Num a, Num b) => [(a, b)] -> (a, b)
sumPairs pairs = (sum (map fst pairs), sum (map snd pairs))

-- | Applies an effectful function to the first component of a pair.
--
-- Also: traverseFst, mapFstM, onFstM, firstF
--
-- >>> firstM (\x -> [x, -x]) (1, 'a')
-- [(1,'a'),(-1,'a')]
-- >>> firstM (`lookup` [(1, 'x')]) (2, 'a')
-- Nothing
firstM :: Functor f => (a -> f c) -> (a, b) -> f (c, b)
firstM f (x, y) = fmap (\z -> (z, y)) (f x)

-- | Applies an effectful function to the second component of a pair.
--
-- Also: traverseSnd, mapSndM, onSndM, secondF
--
-- >>> secondM (\x -> [x, -x]) ('a', 1)
-- [('a',1),('a',-1)]
-- >>> secondM (`lookup` [(1, 'x')]) ('a', 2)
-- Nothing
secondM :: Functor f => (b -> f c) -> (a, b) -> f (a, c)
secondM f (x, y) = fmap (\z -> (x, z)) (f y)

-- | Applies an effectful function to both components of a pair.
--
-- Also: traverseBoth, mapPairM, traversePair, bothA
--
-- >>> bothM (`lookup` [(1, 'a'), (2, 'b')]) (2, 1)
-- Just ('b','a')
-- >>> bothM (`lookup` [(1, 'a')]) (1, 3)
-- Nothing
bothM :: Applicative f => (a -> f b) -> (a, a) -> f (b, b)
bothM f (x, y) = (,) <$> f x <*> f y

-- | Runs both actions of a pair and pairs their results.
--
-- Also: bisequence, sequenceTuple, pairM, bothJust, liftPair
--
-- >>> sequencePair (Just 1, Just 'a')
-- Just (1,'a')
-- >>> sequencePair (Just 1, Nothing)
-- Nothing
-- >>> sequencePair ([1, 2], "a")
-- [(1,'a'),(2,'a')]
sequencePair :: Applicative f => (f a, f b) -> f (a, b)
sequencePair (x, y) = (,) <$> x <*> y

-- | Returns the first of four components.
--
-- Also: first4, fstOf4, sel1
--
-- >>> fst4 (1, 2, 3, 4)
-- 1
-- >>> fst4 ('a', 'b', 'c', 'd')
-- 'a'
fst4 :: (a, b, c, d) -> a
fst4 (a, _, _, _) = a

-- | Returns the second of four components.
--
-- Also: second4, sndOf4, sel2
--
-- >>> snd4 (1, 2, 3, 4)
-- 2
-- >>> snd4 ('a', 'b', 'c', 'd')
-- 'b'
snd4 :: (a, b, c, d) -> b
snd4 (_, b, _, _) = b

-- | Returns the third of four components.
--
-- Also: third4, trd4, sel3
--
-- >>> thd4 (1, 2, 3, 4)
-- 3
-- >>> thd4 ('a', 'b', 'c', 'd')
-- 'c'
thd4 :: (a, b, c, d) -> c
thd4 (_, _, c, _) = c

-- | Returns the last of four components.
--
-- Also: fourth, fourth4, sel4
--
-- >>> fth4 (1, 2, 3, 4)
-- 4
-- >>> fth4 ('a', 'b', 'c', 'd')
-- 'd'
fth4 :: (a, b, c, d) -> d
fth4 (_, _, _, d) = d

-- | Applies a function of four arguments to a quadruple.
--
-- Also: applyQuad, uncurryQuad
--
-- >>> uncurry4 (\a b c d -> a - b + c * d) (5, 1, 2, 3)
-- 10
-- >>> uncurry4 (\a b c d -> [d, c, b, a]) (1, 2, 3, 4)
-- [4,3,2,1]
uncurry4 :: (a -> b -> c -> d -> e) -> (a, b, c, d) -> e
uncurry4 f (a, b, c, d) = f a b c d

-- | Passes four arguments to a function of a quadruple.
--
-- Also: curryQuad, curryFour
--
-- >>> curry4 id 1 2 3 4
-- (1,2,3,4)
-- >>> curry4 (\(a, _, _, d) -> a + d) 1 2 3 4
-- 5
curry4 :: ((a, b, c, d) -> e) -> a -> b -> c -> d -> e
curry4 f a b c d = f (a, b, c, d)

-- | Makes a triple of one value.
--
-- Also: triplicate, triple
--
-- >>> dup3 1
-- (1,1,1)
-- >>> dup3 'a'
-- ('a','a','a')
dup3 :: a -> (a, a, a)
dup3 x = (x, x, x)

-- | Keeps the first two components of a triple.
--
-- Also: firstTwo, tripleToPair, init3
--
-- >>> dropThird (1, 2, 3)
-- (1,2)
-- >>> dropThird ('a', True, 0)
-- ('a',True)
dropThird :: (a, b, c) -> (a, b)
dropThird (a, b, _) = (a, b)

-- | Keeps the last two components of a triple.
--
-- Also: lastTwo, tail3
--
-- >>> dropFirst3 (1, 2, 3)
-- (2,3)
-- >>> dropFirst3 (0, 'a', True)
-- ('a',True)
dropFirst3 :: (a, b, c) -> (b, c)
dropFirst3 (_, b, c) = (b, c)

-- | Reverses a triple.
--
-- Also: swap3, reverse3
--
-- >>> reverseTriple (1, 2, 3)
-- (3,2,1)
-- >>> reverseTriple ('a', True, 0)
-- (0,True,'a')
reverseTriple :: (a, b, c) -> (c, b, a)
reverseTriple (a, b, c) = (c, b, a)

-- | Moves the first component of a triple to the end.
--
-- Also: rotate3, shift3
--
-- >>> rotateTriple (1, 2, 3)
-- (2,3,1)
-- >>> rotateTriple ('a', True, 0)
-- (True,0,'a')
rotateTriple :: (a, b, c) -> (b, c, a)
rotateTriple (a, b, c) = (b, c, a)

-- | Puts the components of a triple in ascending order.
--
-- Also: sort3, orderTriple
--
-- >>> sortTriple (3, 1, 2)
-- (1,2,3)
-- >>> sortTriple (2, 2, 1)
-- (1,2,2)
sortTriple :: Ord a => (a, a, a) -> (a, a, a)
sortTriple (a, b, c)
  | a > b = sortTriple (b, a, c)
  | b > c = sortTriple (a, c, b)
  | otherwise = (a, b, c)

-- | Makes a triple of a pair and a value after it.
--
-- Also: flatten3, toTriple, snocPair
--
-- >>> flattenLeft ((1, 2), 3)
-- (1,2,3)
-- >>> flattenLeft (('a', True), 0)
-- ('a',True,0)
flattenLeft :: ((a, b), c) -> (a, b, c)
flattenLeft ((a, b), c) = (a, b, c)

-- | Makes a triple of a value and a pair after it.
--
-- Also: flatten3, toTriple, consPair
--
-- >>> flattenRight (1, (2, 3))
-- (1,2,3)
-- >>> flattenRight ('a', (True, 0))
-- ('a',True,0)
flattenRight :: (a, (b, c)) -> (a, b, c)
flattenRight (a, (b, c)) = (a, b, c)

-- | Adds the two components of a pair.
--
-- Also: sumPair, sumTuple, pairSum
--
-- >>> addPair (1, 2)
-- 3
-- >>> addPair (5, -7)
-- -2
addPair :: Num a => (a, a) -> a
addPair (x, y) = x + y

-- | Multiplies the two components of a pair.
--
-- Also: productPair, mulPair, pairProduct
--
-- >>> multiplyPair (2, 3)
-- 6
-- >>> multiplyPair (5, 0)
-- 0
multiplyPair :: Num a => (a, a) -> a
multiplyPair (x, y) = x * y

-- | Adds the three components of a triple.
--
-- Also: addTriple, sum3
--
-- >>> sumTriple (1, 2, 4)
-- 7
-- >>> sumTriple (5, -7, 0)
-- -2
sumTriple :: Num a => (a, a, a) -> a
sumTriple (x, y, z) = x + y + z

-- | Returns the larger component of a pair.
--
-- Also: greatest, maxPair, larger
--
-- >>> maxOfPair (1, 2)
-- 2
-- >>> maxOfPair ('z', 'a')
-- 'z'
maxOfPair :: Ord a => (a, a) -> a
maxOfPair (x, y) = max x y

-- | Returns the smaller component of a pair.
--
-- Also: least, minPair, smaller
--
-- >>> minOfPair (1, 2)
-- 1
-- >>> minOfPair ('z', 'a')
-- 'a'
minOfPair :: Ord a => (a, a) -> a
minOfPair (x, y) = min x y

-- | Sums the first components.
--
-- Also: sumFst, sumFirsts, sumKeys
--
-- >>> sumFsts [(1, 10), (2, 20)]
-- 3
-- >>> sumFsts [(4, 'a')]
-- 4
sumFsts :: Num a => [(a, b)] -> a
sumFsts pairs = sum (map fst pairs)

-- | Sums the second components.
--
-- Also: sumSnd, sumSeconds, sumValues
--
-- >>> sumSnds [(1, 10), (2, 20)]
-- 30
-- >>> sumSnds [('a', 4)]
-- 4
sumSnds :: Num b => [(a, b)] -> b
sumSnds pairs = sum (map snd pairs)

-- | Pairs one value with each element of a list.
--
-- Also: pairWith, distribute, tagAll
--
-- >>> pairWithEach 0 "ab"
-- [(0,'a'),(0,'b')]
-- >>> pairWithEach 'k' [1]
-- [('k',1)]
pairWithEach :: a -> [b] -> [(a, b)]
pairWithEach x ys = [(x, y) | y <- ys]
