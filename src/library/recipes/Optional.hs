-- | Maybe and Either, conversions between them, and lists of them.
module Optional where

import Control.Applicative ((<|>))
import Data.Either (lefts, partitionEithers, rights)
import Data.Foldable (asum)
import Data.Maybe (catMaybes, fromMaybe, isNothing, listToMaybe, mapMaybe)

-- | Converts a Maybe to an Either, with the given error for Nothing.
--
-- Also: note, maybeToRight, toEither, orError, justOr, explain, okOr
--
-- >>> maybeToEither "missing" (Just 1)
-- Right 1
-- >>> maybeToEither "missing" Nothing
-- Left "missing"
maybeToEither :: e -> Maybe a -> Either e a
maybeToEither err m = maybe (Left err) Right m

-- | Converts an Either to a Maybe, discarding the error.
--
-- Also: hush, rightToMaybe, getRight, maybeRight, rightMay, toMaybe
--
-- >>> eitherToMaybe (Right 1)
-- Just 1
-- >>> eitherToMaybe (Left "bad")
-- Nothing
eitherToMaybe :: Either e a -> Maybe a
eitherToMaybe e = either (const Nothing) Just e

-- | Returns the Left value, or Nothing for a Right.
--
-- Also: getLeft, maybeLeft, leftMay, getError, errorOf
--
-- >>> leftToMaybe (Left "bad")
-- Just "bad"
-- >>> leftToMaybe (Right 1)
-- Nothing
leftToMaybe :: Either a b -> Maybe a
leftToMaybe e = either Just (const Nothing) e

-- | Turns a Just into a Left, and Nothing into a Right with the given value.
--
-- Also: errorOr, failIfJust, justToLeft, leftOr
--
-- >>> maybeToLeft 1 (Just "bad")
-- Left "bad"
-- >>> maybeToLeft 1 Nothing
-- Right 1
maybeToLeft :: b -> Maybe a -> Either a b
maybeToLeft def m = maybe (Right def) Left m

-- | Wraps a value in Just if the condition is true, and otherwise gives Nothing.
--
-- Also: toMaybe, boolToMaybe, justWhen, whenMaybe, maybeIf, thenJust
--
-- >>> justIf True 1
-- Just 1
-- >>> justIf False 1
-- Nothing
justIf :: Bool -> a -> Maybe a
justIf cond x = if cond then Just x else Nothing

-- | Wraps a value in Just if it satisfies the predicate.
--
-- Also: ensure, guarded, justIf, predToMaybe, satisfying, fromPredicate, toMaybe
--
-- >>> keepIf even 2
-- Just 2
-- >>> keepIf even 3
-- Nothing
keepIf :: (a -> Bool) -> a -> Maybe a
keepIf p x = if p x then Just x else Nothing

-- | Gives Nothing if the value satisfies the predicate, and Just the value if not.
--
-- Also: justUnless, rejectIf, dropIf, nothingWhen
--
-- >>> nothingIf null ""
-- Nothing
-- >>> nothingIf (== 0) 3
-- Just 3
nothingIf :: (a -> Bool) -> a -> Maybe a
nothingIf p x = if p x then Nothing else Just x

-- | Gives Nothing for an empty list, and Just the list otherwise.
--
-- Also: nullToNothing, nonEmptyMaybe, nothingIfEmpty, notEmpty, nonNull
--
-- >>> emptyToNothing ""
-- Nothing
-- >>> emptyToNothing [1, 2]
-- Just [1,2]
emptyToNothing :: [a] -> Maybe [a]
emptyToNothing [] = Nothing
emptyToNothing xs = Just xs

-- | Returns the value in a Just, or mempty for Nothing.
--
-- Also: maybeToMonoid, fromMaybeEmpty, orMempty, maybeMempty
--
-- >>> orEmpty (Just "ab")
-- "ab"
-- >>> orEmpty (Nothing :: Maybe String)
-- ""
orEmpty :: Monoid a => Maybe a -> a
orEmpty m = fromMaybe mempty m

-- | Returns the first Maybe if it is a Just, and otherwise the second.
--
-- Also: firstJust, orMaybe, fallback, maybeOr, alt
--
-- >>> orElse (Just 1) (Just 2)
-- Just 1
-- >>> orElse Nothing (Just 2)
-- Just 2
-- >>> orElse Nothing Nothing
-- Nothing
orElse :: Maybe a -> Maybe a -> Maybe a
orElse a b = a <|> b

-- | Returns the first Just in a list.
--
-- Also: firstJusts, coalesce, firstMaybe, firstSome, firstOf
--
-- >>> firstJust [Nothing, Just 1, Just 2]
-- Just 1
-- >>> firstJust [Nothing]
-- Nothing
firstJust :: Foldable t => t (Maybe a) -> Maybe a
firstJust ms = asum ms

-- | Returns the last Just in a list.
--
-- Also: lastMaybe, latestJust, lastSome, lastDefined
--
-- >>> lastJust [Just 1, Just 2, Nothing]
-- Just 2
-- >>> lastJust [Nothing]
-- Nothing
lastJust :: [Maybe a] -> Maybe a
lastJust ms = asum (reverse ms)

-- | Returns the first Just that a function gives for the elements of a list.
--
-- Also: firstJust, findJust, findMaybe, firstMatch, pick, tryPick
--
-- >>> findMap (`lookup` [(2, 'b'), (3, 'c')]) [1, 3, 2]
-- Just 'c'
-- >>> findMap (`lookup` [(2, 'b')]) [1]
-- Nothing
findMap :: (a -> Maybe b) -> [a] -> Maybe b
findMap f xs = listToMaybe (mapMaybe f xs)

-- | Tries each function on a value in turn and returns the first Just.
--
-- Also: firstMatch, tryAll, firstSuccess, applyFirst, tryRules
--
-- >>> tryEach [lookup 1, lookup 2, lookup 3] [(3, 'c'), (2, 'b')]
-- Just 'b'
-- >>> tryEach [listToMaybe] ""
-- Nothing
tryEach :: [a -> Maybe b] -> a -> Maybe b
tryEach fs x = listToMaybe (mapMaybe ($ x) fs)

-- | Returns all the values if every element is a Just, and otherwise Nothing.
--
-- Also: allJusts, sequenceMaybe, allOrNothing, collectMaybes, flipMaybe
--
-- >>> allJust [Just 1, Just 2]
-- Just [1,2]
-- >>> allJust [Just 1, Nothing]
-- Nothing
allJust :: [Maybe a] -> Maybe [a]
allJust ms = sequence ms

-- | Takes the values of the leading Justs, up to the first Nothing.
--
-- Also: takeJusts, whileJust, leadingJusts, untilNothing
--
-- >>> takeWhileJust [Just 1, Just 2, Nothing, Just 3]
-- [1,2]
-- >>> takeWhileJust [Nothing, Just 'a']
-- ""
takeWhileJust :: [Maybe a] -> [a]
takeWhileJust (Just x : ms) = x : takeWhileJust ms
takeWhileJust _ = []

-- | Maps over a list until the function returns Nothing, and gives the results and the rest.
--
-- Also: spanJust, spanMap, mapWhileJust
--
-- >>> spanMaybe (`lookup` [(1, 'a'), (2, 'b')]) [1, 2, 3, 1]
-- ("ab",[3,1])
-- >>> spanMaybe listToMaybe ["ab", "c"]
-- ("ac",[])
spanMaybe :: (a -> Maybe b) -> [a] -> ([b], [a])
spanMaybe _ [] = ([], [])
spanMaybe f (x : xs) = case f x of
  Nothing -> ([], x : xs)
  Just y -> let (ys, rest) = spanMaybe f xs in (y : ys, rest)

-- | Splits a list into the results of a function and the elements for which it gives Nothing.
--
-- Also: partitionJust, splitMaybe, partitionMap
--
-- >>> partitionMaybe (`lookup` [(1, 'a'), (2, 'b')]) [1, 3, 2, 4]
-- ("ab",[3,4])
-- >>> partitionMaybe listToMaybe ["", "cd"]
-- ("c",[""])
partitionMaybe :: (a -> Maybe b) -> [a] -> ([b], [a])
partitionMaybe f xs = partitionEithers [maybe (Right x) Left (f x) | x <- xs]

-- | Combines two Maybes with a function if both are Just, and otherwise keeps the one present.
--
-- Also: combineMaybes, unionMaybeWith, mergeMaybe, maybeCombine, appendMaybe
--
-- >>> mergeMaybes (-) (Just 5) (Just 2)
-- Just 3
-- >>> mergeMaybes (-) (Just 5) Nothing
-- Just 5
-- >>> mergeMaybes (-) Nothing (Just 2)
-- Just 2
mergeMaybes :: (a -> a -> a) -> Maybe a -> Maybe a -> Maybe a
mergeMaybes f (Just x) (Just y) = Just (f x y)
mergeMaybes _ a b = a <|> b

-- | Returns the smaller of two optional values, ignoring a Nothing.
--
-- Also: maybeMin, minJust, earliest, minOptional
--
-- >>> minMaybe (Just 5) (Just 2)
-- Just 2
-- >>> minMaybe (Just 5) Nothing
-- Just 5
-- >>> minMaybe Nothing (Just 2)
-- Just 2
minMaybe :: Ord a => Maybe a -> Maybe a -> Maybe a
minMaybe (Just x) (Just y) = Just (min x y)
minMaybe a b = a <|> b

-- | Pairs the values of two Maybes if both are Just.
--
-- Also: bothJust, pairMaybe, maybePair, bothMaybe
--
-- >>> zipMaybe (Just 1) (Just 'a')
-- Just (1,'a')
-- >>> zipMaybe (Just 1) Nothing
-- Nothing
zipMaybe :: Maybe a -> Maybe b -> Maybe (a, b)
zipMaybe a b = (,) <$> a <*> b

-- | Prepends an optional value to a list.
--
-- Also: maybeCons, mcons, prependMaybe, addMaybe
--
-- >>> consMaybe (Just 1) [2, 3]
-- [1,2,3]
-- >>> consMaybe Nothing "ab"
-- "ab"
consMaybe :: Maybe a -> [a] -> [a]
consMaybe m xs = maybe xs (: xs) m

-- | Updates a value with an optional argument, and leaves it unchanged for Nothing.
--
-- Also: whenJust, maybeApply, withMaybe, applyWhenJust, maybeUpdate
--
-- >>> applyMaybe take (Just 2) "abc"
-- "ab"
-- >>> applyMaybe take Nothing "abc"
-- "abc"
applyMaybe :: (a -> b -> b) -> Maybe a -> b -> b
applyMaybe f m y = maybe y (`f` y) m

-- | Applies a function that may fail, and keeps the original value if it does.
--
-- Also: orSame, applyOrKeep, orOriginal, attempt, tryRewrite
--
-- >>> tryApply (`lookup` [(1, 10)]) 1
-- 10
-- >>> tryApply (`lookup` [(1, 10)]) 2
-- 2
tryApply :: (a -> Maybe a) -> a -> a
tryApply f x = fromMaybe x (f x)

-- | Keeps the pairs whose second component is a Just, and unwraps it.
--
-- Also: catSndMaybes, dropNothings, catMaybesSnd, filterJust, presentValues
--
-- >>> catMaybeValues [(1, Just 'a'), (2, Nothing), (3, Just 'c')]
-- [(1,'a'),(3,'c')]
-- >>> catMaybeValues [('a', Nothing)]
-- []
catMaybeValues :: [(k, Maybe v)] -> [(k, v)]
catMaybeValues pairs = [(k, v) | (k, Just v) <- pairs]

-- | Counts the Justs in a list.
--
-- Also: numJusts, countJust, countPresent, countDefined
--
-- >>> countJusts [Just 5, Nothing, Just 7]
-- 2
-- >>> countJusts [Nothing]
-- 0
countJusts :: [Maybe a] -> Int
countJusts ms = length (catMaybes ms)

-- | Returns the value in a Just, and fails with the given message on Nothing.
--
-- Also: fromJustNote, expect, fromJustMsg, orDie, unwrap
--
-- >>> expectJust "no port" (Just 80)
-- 80
-- >>> expectJust "no name" (Just "ab")
-- "ab"
expectJust :: String -> Maybe a -> a
expectJust msg m = fromMaybe (error ("expectJust: " ++ msg)) m

-- | Applies a function to the Left value of an Either.
--
-- Also: mapError, first, onLeft, mapErr, leftMap, withError
--
-- >>> mapLeft length (Left "bad")
-- Left 3
-- >>> mapLeft negate (Right 1)
-- Right 1
mapLeft :: (a -> c) -> Either a b -> Either c b
mapLeft f (Left x) = Left (f x)
mapLeft _ (Right y) = Right y

-- | Applies a function to the Right value of an Either.
--
-- Also: second, onRight, rightMap, mapSuccess
--
-- >>> mapRight length (Right "ab")
-- Right 2
-- >>> mapRight negate (Left 1)
-- Left 1
mapRight :: (b -> c) -> Either a b -> Either a c
mapRight f e = fmap f e

-- | Applies one function to a Left and another to a Right, keeping the side.
--
-- Also: bimap, mapEither, bimapEither, eitherMap
--
-- >>> mapBoth length negate (Left "bad")
-- Left 3
-- >>> mapBoth length negate (Right 1 :: Either String Int)
-- Right (-1)
mapBoth :: (a -> c) -> (b -> d) -> Either a b -> Either c d
mapBoth f _ (Left x) = Left (f x)
mapBoth _ g (Right y) = Right (g y)

-- | Swaps Left and Right.
--
-- Also: flipEither, mirror, invertEither, flipE
--
-- >>> swapEither (Left 1)
-- Right 1
-- >>> swapEither (Right 'a')
-- Left 'a'
swapEither :: Either a b -> Either b a
swapEither e = either Right Left e

-- | Returns the value of an Either whose two sides have the same type.
--
-- Also: mergeEither, unEither, collapse, untag, codiagonal
--
-- >>> fromEither (Left 1)
-- 1
-- >>> fromEither (Right 'a')
-- 'a'
fromEither :: Either a a -> a
fromEither e = either id id e

-- | Returns the Right value, or makes one from the Left with a function.
--
-- Also: recover, fromRightWith, handleLeft, getOrElse, rightOr
--
-- >>> valueOr length (Left "bad")
-- 3
-- >>> valueOr negate (Right 1)
-- 1
valueOr :: (e -> a) -> Either e a -> a
valueOr f e = either f id e

-- | Returns the Right value, and fails on a Left.
--
-- Also: fromRight', unsafeFromRight, unwrap, forceEither, getRight
--
-- >>> expectRight (Right 1)
-- 1
-- >>> expectRight (Right "ab")
-- "ab"
expectRight :: Either e a -> a
expectRight (Right x) = x
expectRight (Left _) = error "expectRight: got a Left"

-- | Succeeds if the condition is true, and otherwise gives the error.
--
-- Also: guardEither, ensure, check, assert, boolToEither, unlessError
--
-- >>> require True "bad"
-- Right ()
-- >>> require False "bad"
-- Left "bad"
require :: Bool -> e -> Either e ()
require cond err = if cond then Right () else Left err

-- | Returns the value as a Right if it satisfies the predicate, and otherwise the error.
--
-- Also: ensure, rightIf, fromPredicate, checkThat, predToEither
--
-- >>> validate even "odd" 2
-- Right 2
-- >>> validate even "odd" 3
-- Left "odd"
validate :: (a -> Bool) -> e -> a -> Either e a
validate p err x = if p x then Right x else Left err

-- | Maps every element to an Either and separates the Lefts from the Rights.
--
-- Also: mapEither, partitionMap, splitWith, partitionEithersWith
--
-- >>> partitionWith (\n -> if even n then Left n else Right (show n)) [1, 2, 3, 4]
-- ([2,4],["1","3"])
-- >>> partitionWith Left "ab"
-- ("ab",[])
partitionWith :: (a -> Either b c) -> [a] -> ([b], [c])
partitionWith f xs = partitionEithers (map f xs)

-- | Returns all the errors if there are any, and otherwise all the results.
--
-- Also: validateAll, accumulateErrors, sequenceEithers, collectEithers, allOrErrors
--
-- >>> collectErrors [Right 1, Left "a", Left "b"]
-- Left ["a","b"]
-- >>> collectErrors [Right 1, Right 2]
-- Right [1,2]
collectErrors :: [Either e a] -> Either [e] [a]
collectErrors es = case partitionEithers es of
  ([], xs) -> Right xs
  (errs, _) -> Left errs

-- | Returns all the results, or the first error.
--
-- Also: sequenceEither, collectRights, rightsOrError, allOrFirstError
--
-- >>> allRights [Right 1, Left "a", Left "b"]
-- Left "a"
-- >>> allRights [Right 1, Right 2]
-- Right [1,2]
allRights :: [Either e a] -> Either e [a]
allRights es = sequence es

-- | Returns the first Right value in a list, if there is one.
--
-- Also: firstSuccess, findRight, firstOk
--
-- >>> firstRight [Left "a", Right 1, Right 2]
-- Just 1
-- >>> firstRight [Left "a"]
-- Nothing
firstRight :: [Either e a] -> Maybe a
firstRight es = listToMaybe (rights es)

-- | Returns the first Left value in a list, if there is one.
--
-- Also: firstError, findLeft, firstFailure
--
-- >>> firstLeft [Right 1, Left "a", Left "b"]
-- Just "a"
-- >>> firstLeft [Right 1]
-- Nothing
firstLeft :: [Either e a] -> Maybe e
firstLeft es = listToMaybe (lefts es)

-- | Returns the first Either if it is a Right, and otherwise the second.
--
-- Also: orElse, altEither, eitherOr, fallback
--
-- >>> orElseEither (Right 1) (Right 2)
-- Right 1
-- >>> orElseEither (Left "a") (Right 2)
-- Right 2
-- >>> orElseEither (Left "a") (Left "b")
-- Left "b"
orElseEither :: Either e a -> Either e a -> Either e a
orElseEither (Left _) b = b
orElseEither a _ = a

-- | Sums the values that are present.
--
-- Also: sumMaybes, sumPresent
--
-- >>> sumJusts [Just 1, Nothing, Just 4]
-- 5
-- >>> sumJusts [Nothing]
-- 0
sumJusts :: Num a => [Maybe a] -> a
sumJusts ms = sum (catMaybes ms)

-- | Sums the values, or gives Nothing if any is missing.
--
-- Also: sumMaybes, maybeSum
--
-- >>> sumIfAllJust [Just 1, Just 4]
-- Just 5
-- >>> sumIfAllJust [Just 1, Nothing]
-- Nothing
sumIfAllJust :: Num a => [Maybe a] -> Maybe a
sumIfAllJust ms = sum <$> sequence ms

-- | Adds two numbers if both are present.
--
-- Also: maybeAdd, addMaybe, safeAdd
--
-- >>> addMaybes (Just 1) (Just 2)
-- Just 3
-- >>> addMaybes (Just 1) Nothing
-- Nothing
addMaybes :: Num a => Maybe a -> Maybe a -> Maybe a
addMaybes mx my = (+) <$> mx <*> my

-- | Multiplies two numbers if both are present.
--
-- Also: maybeMul, mulMaybe
--
-- >>> multiplyMaybes (Just 3) (Just 2)
-- Just 6
-- >>> multiplyMaybes Nothing (Just 1)
-- Nothing
multiplyMaybes :: Num a => Maybe a -> Maybe a -> Maybe a
multiplyMaybes mx my = (*) <$> mx <*> my

-- | Makes a triple of three values if all are present.
--
-- Also: allThree, tripleMaybe
--
-- >>> zipMaybe3 (Just 1) (Just 2) (Just 3)
-- Just (1,2,3)
-- >>> zipMaybe3 (Just 1) Nothing (Just 3)
-- Nothing
zipMaybe3 :: Maybe a -> Maybe b -> Maybe c -> Maybe (a, b, c)
zipMaybe3 ma mb mc = (,,) <$> ma <*> mb <*> mc

-- | Splits an optional pair into two optional values.
--
-- Also: splitMaybe, funzip
--
-- >>> unzipMaybe (Just (1, 'a'))
-- (Just 1,Just 'a')
-- >>> unzipMaybe Nothing
-- (Nothing,Nothing)
unzipMaybe :: Maybe (a, b) -> (Maybe a, Maybe b)
unzipMaybe m = (fst <$> m, snd <$> m)

-- | Counts the missing values.
--
-- Also: countMissing, numNothings
--
-- >>> countNothings [Just 1, Nothing, Nothing]
-- 2
-- >>> countNothings [Just 1]
-- 0
countNothings :: [Maybe a] -> Int
countNothings ms = length (filter isNothing ms)

-- | Replaces each missing value with a default.
--
-- Also: fromMaybes, fillMissing, withDefaults
--
-- >>> fillNothings 0 [Just 1, Nothing]
-- [1,0]
-- >>> fillNothings '_' [Nothing, Just 'a']
-- "_a"
fillNothings :: a -> [Maybe a] -> [a]
fillNothings def ms = map (fromMaybe def) ms

-- | Replaces each missing value with the one before it, starting from a default.
--
-- Also: forwardFill, carryForward
--
-- >>> fillForward 0 [Nothing, Just 2, Nothing]
-- [0,2,2]
-- >>> fillForward 0 [Just 1, Just 3]
-- [1,3]
fillForward :: a -> [Maybe a] -> [a]
fillForward def ms = drop 1 (scanl fromMaybe def ms)

-- | Applies a function to a Right, and gives Nothing for a Left.
--
-- Also: eitherMaybe, onRight
--
-- >>> mapRightMaybe (+ 1) (Right 2)
-- Just 3
-- >>> mapRightMaybe (+ 1) (Left "no")
-- Nothing
mapRightMaybe :: (b -> c) -> Either a b -> Maybe c
mapRightMaybe f e = either (const Nothing) (Just . f) e

-- | Counts the Left values.
--
-- Also: countErrors, numFailures
--
-- >>> countLefts [Left 'a', Right 1, Left 'b']
-- 2
-- >>> countLefts [Right 1]
-- 0
countLefts :: [Either a b] -> Int
countLefts es = length (lefts es)

-- | Counts the Right values.
--
-- Also: countSuccesses, numRights
--
-- >>> countRights [Left 'a', Right 1, Left 'b']
-- 1
-- >>> countRights [Left 1]
-- 0
countRights :: [Either a b] -> Int
countRights es = length (rights es)
