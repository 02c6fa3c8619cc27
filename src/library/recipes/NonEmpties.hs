-- | Lists that are never empty.
module NonEmpties where

import Data.Foldable (foldl', maximumBy, minimumBy)
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NE
import Data.Maybe (fromMaybe)
import Data.Ord (comparing)
import Data.Semigroup (sconcat)

-- | Appends an element to a list, which makes it non-empty.
--
-- Also: snoc, snoc1, endWith, appendElement
--
-- >>> snocList [1, 2] 3
-- 1 :| [2,3]
-- >>> snocList [] 'a'
-- 'a' :| ""
snocList :: [a] -> a -> NonEmpty a
snocList xs x = foldr NE.cons (x :| []) xs

-- | Appends an element to the end of a non-empty list.
--
-- Also: snoc, neSnoc, append1, pushBack, addLast
--
-- >>> snocNE (1 :| [2]) 3
-- 1 :| [2,3]
-- >>> snocNE ('a' :| "") 'b'
-- 'a' :| "b"
snocNE :: NonEmpty a -> a -> NonEmpty a
snocNE (x :| xs) y = x :| (xs ++ [y])

-- | Splits a non-empty list into its initial elements and its last.
--
-- Also: unsnoc, initLast, splitLast, neUnsnoc
--
-- >>> unsnocNE (1 :| [2, 3])
-- ([1,2],3)
-- >>> unsnocNE ('a' :| "")
-- ("",'a')
unsnocNE :: NonEmpty a -> ([a], a)
unsnocNE xs = (NE.init xs, NE.last xs)

-- | Appends a list to a non-empty list.
--
-- Also: appendl, extend, neAppendList, addAll
--
-- >>> appendList (1 :| [2]) [3, 4]
-- 1 :| [2,3,4]
-- >>> appendList ('a' :| "") ""
-- 'a' :| ""
appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| (xs ++ ys)

-- | Prepends a list to a non-empty list.
--
-- Also: appendr, prepend, nePrependList, consAll
--
-- >>> prependList [1, 2] (3 :| [4])
-- 1 :| [2,3,4]
-- >>> prependList "" ('a' :| "b")
-- 'a' :| "b"
prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList xs ys = foldr NE.cons ys xs

-- | Converts a list to a non-empty list, with a default element if it is empty.
--
-- Also: fromListOr, toNonEmptyDef, nonEmptyWithDefault, orSingleton
--
-- >>> nonEmptyOr 0 [1, 2]
-- 1 :| [2]
-- >>> nonEmptyOr 0 []
-- 0 :| []
nonEmptyOr :: a -> [a] -> NonEmpty a
nonEmptyOr def xs = fromMaybe (def :| []) (NE.nonEmpty xs)

-- | Converts a list to a non-empty list, or gives the error if it is empty.
--
-- Also: requireNonEmpty, toNonEmptyEither, nonEmptyOrError, ensureNonEmpty
--
-- >>> nonEmptyEither "empty" [1, 2]
-- Right (1 :| [2])
-- >>> nonEmptyEither "empty" []
-- Left "empty"
nonEmptyEither :: e -> [a] -> Either e (NonEmpty a)
nonEmptyEither err xs = maybe (Left err) Right (NE.nonEmpty xs)

-- | Applies a function on non-empty lists to a list, or gives Nothing if it is empty.
--
-- Also: onNonEmpty, withNonEmpty, safely, liftNonEmpty
--
-- >>> viaNonEmpty NE.last [1, 2, 3]
-- Just 3
-- >>> viaNonEmpty NE.head ""
-- Nothing
viaNonEmpty :: (NonEmpty a -> b) -> [a] -> Maybe b
viaNonEmpty f xs = f <$> NE.nonEmpty xs

-- | Runs an action on a list if it is not empty.
--
-- Also: whenNotNull, unlessEmpty, forNonEmpty_, ifNonEmpty
--
-- >>> whenNonEmpty [1, 2] Left
-- Left (1 :| [2])
-- >>> whenNonEmpty [] Left
-- Right ()
whenNonEmpty :: Applicative f => [a] -> (NonEmpty a -> f ()) -> f ()
whenNonEmpty xs f = maybe (pure ()) f (NE.nonEmpty xs)

-- | Applies a function to the first element of a non-empty list.
--
-- Also: modifyHead, onHead, mapFirst, overHead, updateTop
--
-- >>> mapHead negate (1 :| [2, 3])
-- -1 :| [2,3]
-- >>> mapHead succ ('a' :| "")
-- 'b' :| ""
mapHead :: (a -> a) -> NonEmpty a -> NonEmpty a
mapHead f (x :| xs) = f x :| xs

-- | Applies a function to the last element of a non-empty list.
--
-- Also: modifyLast, onLast, overLast, updateLast
--
-- >>> mapLast negate (1 :| [2, 3])
-- 1 :| [2,-3]
-- >>> mapLast succ ('a' :| "")
-- 'b' :| ""
mapLast :: (a -> a) -> NonEmpty a -> NonEmpty a
mapLast f (x :| []) = f x :| []
mapLast f (x :| y : ys) = NE.cons x (mapLast f (y :| ys))

-- | Maps every element of a non-empty list to a semigroup and combines the results.
--
-- Also: sconcatMap, concatMapNE, foldMapNE, reduceMap
--
-- >>> foldMap1 show (1 :| [2, 3])
-- "123"
-- >>> foldMap1 (\n -> n :| [-n]) (1 :| [2])
-- 1 :| [-1,2,-2]
foldMap1 :: Semigroup m => (a -> m) -> NonEmpty a -> m
foldMap1 f xs = sconcat (fmap f xs)

-- | Folds a non-empty list from the left, starting with its first element.
--
-- Also: foldl1NE, foldl1', fold1, reduceLeft
--
-- >>> reduce (-) (10 :| [2, 3])
-- 5
-- >>> reduce max ('a' :| "")
-- 'a'
reduce :: (a -> a -> a) -> NonEmpty a -> a
reduce f (x :| xs) = foldl' f x xs

-- | Joins the elements of a non-empty list with a separator.
--
-- Also: sintercalate, intercalateNE, joinWith, sepBy1
--
-- >>> intercalate1 ", " ("a" :| ["b", "c"])
-- "a, b, c"
-- >>> intercalate1 ", " ("a" :| [])
-- "a"
intercalate1 :: Semigroup m => m -> NonEmpty m -> m
intercalate1 sep xs = sconcat (NE.intersperse sep xs)

-- | Returns the element of a non-empty list with the largest key.
--
-- Also: maximumOn, argmax, maxBy, bestBy
--
-- >>> maximumOn1 abs (1 :| [-3, 2])
-- -3
-- >>> maximumOn1 length ("z" :| ["ab"])
-- "ab"
maximumOn1 :: Ord b => (a -> b) -> NonEmpty a -> a
maximumOn1 f xs = maximumBy (comparing f) xs

-- | Returns the element of a non-empty list with the smallest key.
--
-- Also: minimumOn, argmin, minBy, cheapestBy
--
-- >>> minimumOn1 abs (2 :| [1, -3])
-- 1
-- >>> minimumOn1 length ("ab" :| ["z"])
-- "z"
minimumOn1 :: Ord b => (a -> b) -> NonEmpty a -> a
minimumOn1 f xs = minimumBy (comparing f) xs

-- | Groups the elements by a key into non-empty lists, in ascending order of the keys.
--
-- Also: groupByKey, groupOnKey, classify, bucketBy
--
-- >>> groupWithKey even [1, 2, 3, 4]
-- [(False,1 :| [3]),(True,2 :| [4])]
-- >>> groupWithKey length ["ab", "c"]
-- [(1,"c" :| []),(2,"ab" :| [])]
groupWithKey :: Ord k => (a -> k) -> [a] -> [(k, NonEmpty a)]
groupWithKey f xs = [(f (NE.head g), g) | g <- NE.groupAllWith f xs]

-- | Collects the values of each key into a non-empty list, in ascending order of the keys.
--
-- Also: groupSort, groupByFst, collectByKey, groupAssoc
--
-- >>> groupPairs [(2, 'b'), (1, 'c'), (2, 'a')]
-- [(1,'c' :| ""),(2,'b' :| "a")]
-- >>> groupPairs [('a', 1), ('a', 1)]
-- [('a',1 :| [1])]
groupPairs :: Ord k => [(k, v)] -> [(k, NonEmpty v)]
groupPairs pairs = [(fst (NE.head g), fmap snd g) | g <- NE.groupAllWith fst pairs]

-- | Splits a list at every separator. There is always at least one piece.
--
-- Also: splitOn, split, splitNE, splitOn1
--
-- >>> splitOnNE ',' "a,,bc"
-- "a" :| ["","bc"]
-- >>> splitOnNE ',' ""
-- "" :| []
splitOnNE :: Eq a => a -> [a] -> NonEmpty [a]
splitOnNE sep xs = case break (== sep) xs of
  (piece, []) -> piece :| []
  (piece, _ : rest) -> NE.cons piece (splitOnNE sep rest)

-- | Moves the first element of a non-empty list to the end.
--
-- Also: rotate, rotateLeft, cycleNext, roundRobin
--
-- >>> rotateNE (1 :| [2, 3])
-- 2 :| [3,1]
-- >>> rotateNE ('a' :| "")
-- 'a' :| ""
rotateNE :: NonEmpty a -> NonEmpty a
rotateNE (x :| []) = x :| []
rotateNE (x :| y : ys) = y :| (ys ++ [x])
