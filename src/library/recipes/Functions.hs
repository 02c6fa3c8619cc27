-- | Applying, composing and iterating functions, and combining predicates and comparisons.
module Functions where

import Data.Foldable (foldl')
import Data.Maybe (fromMaybe)
import Data.Ord (comparing)

-- | Applies a function n times to a value.
--
-- Also: nTimes, applyNTimes, iterateN, times, fpow, repeatedly, composeN, funPow, applyTimes, foldn
--
-- >>> applyN 3 (* 2) 1
-- 8
-- >>> applyN 0 ('a' :) "b"
-- "b"
-- >>> applyN (-1) (+ 1) 5
-- 5
applyN :: Integral n => n -> (a -> a) -> a -> a
applyN n f x
  | n <= 0 = x
  | otherwise = applyN (n - 1) f (f x)

-- | Applies a function twice.
--
-- Also: applyTwice, doTwice, twoTimes, apply2
--
-- >>> twice (* 3) 1
-- 9
-- >>> twice ('a' :) "b"
-- "aab"
twice :: (a -> a) -> a -> a
twice f x = f (f x)

-- | Applies a function three times.
--
-- Also: applyThrice, threeTimes, apply3
--
-- >>> thrice (* 2) 1
-- 8
-- >>> thrice ('a' :) "b"
-- "aaab"
thrice :: (a -> a) -> a -> a
thrice f x = f (f (f x))

-- | Applies a function if the condition is true, and otherwise leaves the value unchanged.
--
-- Also: applyWhen, whenTrue, condApply, conditionally, modifyIf, doIf
--
-- >>> applyIf True (+ 1) 1
-- 2
-- >>> applyIf False reverse "abc"
-- "abc"
applyIf :: Bool -> (a -> a) -> a -> a
applyIf cond f x = if cond then f x else x

-- | Applies a function unless the condition is true.
--
-- Also: applyIfNot, unlessTrue, whenFalse, modifyUnless
--
-- >>> applyUnless False (+ 1) 1
-- 2
-- >>> applyUnless True reverse "abc"
-- "abc"
applyUnless :: Bool -> (a -> a) -> a -> a
applyUnless cond f x = if cond then x else f x

-- | Applies a function to a value only if the value satisfies the predicate.
--
-- Also: applyIf, applyWhen, mapIf, updateIf, transformIf, onlyIf
--
-- >>> modifyWhen even (* 10) 2
-- 20
-- >>> modifyWhen even (* 10) 3
-- 3
modifyWhen :: (a -> Bool) -> (a -> a) -> a -> a
modifyWhen p f x = if p x then f x else x

-- | Applies the first function if the value satisfies the predicate, and the second if not.
--
-- Also: ifF, cond, branch, ifte, applyEither
--
-- >>> applyIfElse even (`div` 2) negate 10
-- 5
-- >>> applyIfElse even (`div` 2) negate 3
-- -3
applyIfElse :: (a -> Bool) -> (a -> b) -> (a -> b) -> a -> b
applyIfElse p f g x = if p x then f x else g x

-- | Composes a list of functions from right to left: the last is applied first.
--
-- Also: compose, composeList, applyAll, composeMany, chain, concatEndo
--
-- >>> composeAll [(+ 1), (* 2)] 5
-- 11
-- >>> composeAll [('a' :), ('b' :), ('c' :)] ""
-- "abc"
-- >>> composeAll [] 5
-- 5
composeAll :: Foldable t => t (a -> a) -> a -> a
composeAll fs x = foldr ($) x fs

-- | Passes a value through a list of functions in order, from left to right.
--
-- Also: pipe, applyAll, thread, applyInOrder, chain, composeLeft, applyMany
--
-- >>> pipeline [(+ 1), (* 2)] 5
-- 12
-- >>> pipeline [('a' :), ('b' :), ('c' :)] ""
-- "cba"
-- >>> pipeline [] 5
-- 5
pipeline :: Foldable t => t (a -> a) -> a -> a
pipeline fs x = foldl' (\acc f -> f acc) x fs

-- | Applies each of the functions to the same value and collects the results.
--
-- Also: flap, applyAll, juxt, pam, mapApply, applyFunctions
--
-- >>> applyEach [(+ 1), (* 2), negate] 5
-- [6,10,-5]
-- >>> applyEach (Just length) "abc"
-- Just 3
applyEach :: Functor f => f (a -> b) -> a -> f b
applyEach fs x = fmap ($ x) fs

-- | Composes a function of one argument with a function of two arguments.
--
-- Also: blackbird, dot, oo, comp2, after2
--
-- >>> compose2 negate (-) 5 3
-- -2
-- >>> compose2 reverse (++) "ab" "cd"
-- "dcba"
compose2 :: (c -> d) -> (a -> b -> c) -> a -> b -> d
compose2 f g x y = f (g x y)

-- | Applies two functions to the same value and combines their results.
--
-- Also: phoenix, lift2, combineWith, converge, applyBoth
--
-- >>> fork (-) maximum minimum [3, 9, 4]
-- 6
-- >>> fork (++) reverse (take 1) "abc"
-- "cbaa"
fork :: (b -> c -> d) -> (a -> b) -> (a -> c) -> a -> d
fork combine f g x = combine (f x) (g x)

-- | Applies a function repeatedly until the value stops changing.
--
-- Also: fixedPoint, converge, untilStable, fixEq, iterateUntilStable, stabilize, untilNoChange
--
-- >>> fixpoint (`div` 2) 100
-- 0
-- >>> fixpoint (min 5 . (+ 1)) 0
-- 5
-- >>> fixpoint (drop 1) "abc"
-- ""
fixpoint :: Eq a => (a -> a) -> a -> a
fixpoint f x
  | next == x = x
  | otherwise = fixpoint f next
  where
    next = f x

-- | Iterates a function until two consecutive values are close enough, and returns the later one.
--
-- Also: fixpointBy, converge, untilConverged, iterateUntilClose, fixedPointBy
--
-- >>> convergeBy (\a b -> a - b < 10) (`div` 2) 100
-- 6
-- >>> convergeBy (==) (drop 1) "abc"
-- ""
convergeBy :: (a -> a -> Bool) -> (a -> a) -> a -> a
convergeBy close f x
  | close x next = next
  | otherwise = convergeBy close f next
  where
    next = f x

-- | Lists the values of an iteration up to and including its fixed point.
--
-- Also: iterateFix, fixpointSteps, convergents, iterateWhileChanging
--
-- >>> iterateToFixpoint (`div` 2) 10
-- [10,5,2,1,0]
-- >>> iterateToFixpoint id 'a'
-- "a"
iterateToFixpoint :: Eq a => (a -> a) -> a -> [a]
iterateToFixpoint f x = x : if next == x then [] else iterateToFixpoint f next
  where
    next = f x

-- | Applies a step until it returns Nothing, and gives the last value reached.
--
-- Also: fixMaybe, untilNothing, whileJust, normalize, rewrite, exhaust
--
-- >>> applyUntilNothing (\n -> if even n then Just (n `div` 2) else Nothing) 40
-- 5
-- >>> applyUntilNothing (`lookup` [(1, 2), (2, 3)]) 7
-- 7
applyUntilNothing :: (a -> Maybe a) -> a -> a
applyUntilNothing f x = maybe x (applyUntilNothing f) (f x)

-- | Iterates a function until it returns Nothing, listing the start and every value after it.
--
-- Also: iterateWhileJust, iterateMay, unfoldMaybe, chain, ancestors
--
-- >>> iterateMaybe (`lookup` [(1, 2), (2, 5)]) 1
-- [1,2,5]
-- >>> iterateMaybe (const Nothing) 'a'
-- "a"
iterateMaybe :: (a -> Maybe a) -> a -> [a]
iterateMaybe f x = x : maybe [] (iterateMaybe f) (f x)

-- | Lists the first n values of an iteration, beginning with the start value.
--
-- Also: takeIterate, iterateTimes, firstIterations, generateN
--
-- >>> iterateN 4 (* 2) 1
-- [1,2,4,8]
-- >>> iterateN 0 (* 2) 1
-- []
iterateN :: Int -> (a -> a) -> a -> [a]
iterateN n f x = take n (iterate f x)

-- | Lists the values of an iteration for as long as they satisfy the predicate.
--
-- Also: takeWhileIterate, generateWhile, unfoldWhile
--
-- >>> iterateWhile (< 20) (* 2) 1
-- [1,2,4,8,16]
-- >>> iterateWhile (< 0) (* 2) 1
-- []
iterateWhile :: (a -> Bool) -> (a -> a) -> a -> [a]
iterateWhile p f x = takeWhile p (iterate f x)

-- | Iterates a function up to and including the first value that satisfies the predicate.
--
-- Also: iterateTo, stepsUntil, untilList, traceUntil
--
-- >>> iterateUntil (> 10) (* 2) 1
-- [1,2,4,8,16]
-- >>> iterateUntil (> 0) (* 2) 1
-- [1]
iterateUntil :: (a -> Bool) -> (a -> a) -> a -> [a]
iterateUntil p f x = x : if p x then [] else iterateUntil p f (f x)

-- | Applies a function while the condition holds, and returns the first value that fails it.
--
-- Also: applyWhile, whileLoop, repeatWhile, loopWhile
--
-- >>> while (< 20) (* 2) 1
-- 32
-- >>> while (< 0) (* 2) 1
-- 1
while :: (a -> Bool) -> (a -> a) -> a -> a
while p f x = if p x then while p f (f x) else x

-- | Counts how often a function must be applied until the predicate holds.
--
-- Also: countSteps, countIterations, iterationsUntil, numSteps
--
-- >>> countUntil (> 10) (* 2) 1
-- 4
-- >>> countUntil null (drop 1) ""
-- 0
countUntil :: (a -> Bool) -> (a -> a) -> a -> Int
countUntil p f x = length (takeWhile (not . p) (iterate f x))

-- | Runs a loop in which Left continues with a new state and Right ends with the result.
--
-- Also: loopEither, untilRight, tailRec, iterateEither, trampoline
--
-- >>> loop (\n -> if n < 10 then Left (n * 2) else Right (show n)) 1
-- "16"
-- >>> loop Right 3
-- 3
loop :: (a -> Either a b) -> a -> b
loop step x = either (loop step) id (step x)

-- | Lists the values of an iteration, stopping before the first one that has been seen already.
--
-- Also: iterateUntilRepeat, iterateUnique, untilCycle, iterateDistinct
--
-- >>> orbit (\n -> n * 2 `mod` 12) 1
-- [1,2,4,8]
-- >>> orbit not True
-- [True,False]
orbit :: Eq a => (a -> a) -> a -> [a]
orbit f start = go [] start
  where
    go seen x
      | x `elem` seen = []
      | otherwise = x : go (x : seen) (f x)

-- | Checks whether a function leaves a value unchanged.
--
-- Also: isFixedPoint, isStable, unchangedBy, invariantUnder
--
-- >>> isFixpoint abs 3
-- True
-- >>> isFixpoint abs (-3)
-- False
-- >>> isFixpoint reverse "aba"
-- True
isFixpoint :: Eq a => (a -> a) -> a -> Bool
isFixpoint f x = f x == x

-- | Checks whether a value satisfies both predicates.
--
-- Also: andP, both, andAlso, conjoin, predAnd, andF
--
-- >>> map (bothHold even (> 2)) [1, 2, 3, 4]
-- [False,False,False,True]
-- >>> bothHold (elem 'a') (elem 'b') "cab"
-- True
bothHold :: (a -> Bool) -> (a -> Bool) -> a -> Bool
bothHold p q x = p x && q x

-- | Checks whether a value satisfies at least one of two predicates.
--
-- Also: orP, orElse, disjoin, predOr, orF
--
-- >>> map (eitherHolds even (> 2)) [1, 2, 3, 4]
-- [False,True,True,True]
-- >>> eitherHolds null (elem 'b') "xyz"
-- False
eitherHolds :: (a -> Bool) -> (a -> Bool) -> a -> Bool
eitherHolds p q x = p x || q x

-- | Checks whether a value satisfies all of the predicates.
--
-- Also: allOf, allPreds, allPass, matchesAll, checkAll, conjunction, andPreds
--
-- >>> satisfiesAll [even, (> 2)] 4
-- True
-- >>> satisfiesAll [even, (> 2)] 2
-- False
-- >>> satisfiesAll [] 1
-- True
satisfiesAll :: Foldable t => t (a -> Bool) -> a -> Bool
satisfiesAll ps x = all ($ x) ps

-- | Checks whether a value satisfies any of the predicates.
--
-- Also: anyOf, anyPred, anyPass, matchesAny, checkAny, disjunction, orPreds
--
-- >>> satisfiesAny [even, (> 2)] 2
-- True
-- >>> satisfiesAny [even, (> 2)] 1
-- False
-- >>> satisfiesAny [] 1
-- False
satisfiesAny :: Foldable t => t (a -> Bool) -> a -> Bool
satisfiesAny ps x = any ($ x) ps

-- | Exclusive or: true if exactly one of the two is true.
--
-- Also: exclusiveOr, exor, boolXor, exactlyOne
--
-- >>> map (xor True) [False, True]
-- [True,False]
-- >>> map (xor False) [False, True]
-- [False,True]
xor :: Bool -> Bool -> Bool
xor a b = a /= b

-- | Logical implication: false only if the first is true and the second is false.
--
-- Also: implication, imply, impl, entails
--
-- >>> map (implies True) [False, True]
-- [False,True]
-- >>> map (implies False) [False, True]
-- [True,True]
implies :: Bool -> Bool -> Bool
implies a b = not a || b

-- | Negated and: true unless both are true.
--
-- Also: notBoth, notAnd, nandGate
--
-- >>> map (nand True) [False, True]
-- [True,False]
-- >>> map (nand False) [False, True]
-- [True,True]
nand :: Bool -> Bool -> Bool
nand a b = not (a && b)

-- | Negated or: true if neither is true.
--
-- Also: neither, notOr, norGate
--
-- >>> map (nor True) [False, True]
-- [False,False]
-- >>> map (nor False) [False, True]
-- [True,False]
nor :: Bool -> Bool -> Bool
nor a b = not (a || b)

-- | Converts True to 1 and False to 0.
--
-- Also: boolToInt, fromBool, b2i, indicator, oneIf, iverson
--
-- >>> boolToNum True
-- 1
-- >>> boolToNum False
-- 0
boolToNum :: Num a => Bool -> a
boolToNum b = if b then 1 else 0

-- | Converts zero to False and any other number to True.
--
-- Also: intToBool, toBool, i2b, isNonZero, truthy
--
-- >>> numToBool 0
-- False
-- >>> map numToBool [1, 2, -1]
-- [True,True,True]
numToBool :: (Eq a, Num a) => a -> Bool
numToBool n = n /= 0

-- | Picks the value of the first true condition, or the default if there is none.
--
-- Also: cond, firstTrue, switch, multiIf, caseOf
--
-- >>> select 'z' [(False, 'a'), (True, 'b'), (True, 'c')]
-- 'b'
-- >>> select 0 [(False, 1)]
-- 0
select :: a -> [(Bool, a)] -> a
select def cases = fromMaybe def (lookup True cases)

-- | Checks whether two values are equal under a projection.
--
-- Also: eqOn, equalOn, equalBy, sameBy, eqBy
--
-- >>> equating length "ab" "cd"
-- True
-- >>> equating abs 1 (-2)
-- False
-- >>> equating abs 2 (-2)
-- True
equating :: Eq b => (a -> b) -> a -> a -> Bool
equating f x y = f x == f y

-- | Reverses an ordering: LT becomes GT and GT becomes LT.
--
-- Also: flipOrdering, reverseOrdering, invertOrd, opposite, negateOrdering
--
-- >>> map invertOrdering [LT, EQ]
-- [GT,EQ]
-- >>> invertOrdering GT
-- LT
invertOrdering :: Ordering -> Ordering
invertOrdering LT = GT
invertOrdering EQ = EQ
invertOrdering GT = LT

-- | Converts an ordering to -1, 0 or 1.
--
-- Also: orderingToInt, fromOrdering, ordToInt, orderingSign
--
-- >>> map orderingToNum [LT, EQ]
-- [-1,0]
-- >>> orderingToNum GT
-- 1
orderingToNum :: Num a => Ordering -> a
orderingToNum LT = -1
orderingToNum EQ = 0
orderingToNum GT = 1

-- | Compares two values by a key, in descending order.
--
-- Also: comparingDown, descending, compareDescending, reverseComparing
--
-- >>> comparingDesc length "a" "bc"
-- GT
-- >>> comparingDesc abs (-3) 2
-- LT
-- >>> comparingDesc abs (-2) 2
-- EQ
comparingDesc :: Ord b => (a -> b) -> a -> a -> Ordering
comparingDesc f x y = comparing f y x

-- | Compares with each comparison in turn, so that the later ones break ties.
--
-- Also: compareMany, chainComparisons, lexicographic, thenCompare, multiCompare
--
-- >>> compareByAll [comparing length, compare] "b" "aa"
-- LT
-- >>> compareByAll [comparing length, compare] "b" "a"
-- GT
-- >>> compareByAll [] 1 2
-- EQ
compareByAll :: [a -> a -> Ordering] -> a -> a -> Ordering
compareByAll cmps x y = foldMap (\cmp -> cmp x y) cmps

-- | Returns the one of two values with the larger key, the second on a tie.
--
-- Also: maxBy, largerBy, greaterOn, maxWith
--
-- >>> maxOn abs (-3) 2
-- -3
-- >>> maxOn length "z" "ab"
-- "ab"
-- >>> maxOn length "b" "a"
-- "a"
maxOn :: Ord b => (a -> b) -> a -> a -> a
maxOn f x y = if f x > f y then x else y

-- | Returns the one of two values with the smaller key, the first on a tie.
--
-- Also: minBy, smallerBy, lesserOn, minWith
--
-- >>> minOn abs (-3) 2
-- 2
-- >>> minOn length "z" "ab"
-- "z"
-- >>> minOn length "b" "a"
-- "b"
minOn :: Ord b => (a -> b) -> a -> a -> a
minOn f x y = if f x <= f y then x else y

-- | Returns the larger of two values by a comparison function, the second on a tie.
--
-- Also: maxWith, largerBy, greaterBy
--
-- >>> maxBy (comparing abs) (-3) 2
-- -3
-- >>> maxBy (comparing length) "b" "a"
-- "a"
maxBy :: (a -> a -> Ordering) -> a -> a -> a
maxBy cmp x y = if cmp x y == GT then x else y

-- | Returns the smaller of two values by a comparison function, the first on a tie.
--
-- Also: minWith, smallerBy, lesserBy
--
-- >>> minBy (comparing abs) (-3) 2
-- 2
-- >>> minBy (comparing length) "b" "a"
-- "b"
minBy :: (a -> a -> Ordering) -> a -> a -> a
minBy cmp x y = if cmp x y == GT then y else x

-- | Chooses the first value if the condition holds, and otherwise the second.
--
-- Also: if', ite, cond, ternary
--
-- >>> ifThenElse True 1 2
-- 1
-- >>> ifThenElse False 1 2
-- 2
ifThenElse :: Bool -> a -> a -> a
ifThenElse condition x y = if condition then x else y

-- | Tests whether two conditions are both true or both false.
--
-- Also: xnor, equiv, biconditional
--
-- >>> iff False False
-- True
-- >>> iff True False
-- False
-- >>> iff True True
-- True
iff :: Bool -> Bool -> Bool
iff p q = p == q

-- | Tests whether at least two of three conditions hold.
--
-- Also: majority, atLeastTwo, twoOfThree
--
-- >>> majority3 True False True
-- True
-- >>> majority3 False False True
-- False
majority3 :: Bool -> Bool -> Bool -> Bool
majority3 p q r = p && q || r && (p || q)

-- | Tests whether a value satisfies neither of two predicates.
--
-- Also: neither, norP
--
-- >>> neitherHolds even (> 5) 3
-- True
-- >>> neitherHolds even (> 5) 7
-- False
neitherHolds :: (a -> Bool) -> (a -> Bool) -> a -> Bool
neitherHolds p q x = not (p x || q x)

-- | Tests whether a value satisfies none of the predicates.
--
-- Also: noneOf, nonePass
--
-- >>> satisfiesNone [even, (> 5)] 3
-- True
-- >>> satisfiesNone [even, (> 5)] 4
-- False
satisfiesNone :: [a -> Bool] -> a -> Bool
satisfiesNone ps x = not (any ($ x) ps)

-- | Composes three functions, applying the last one first.
--
-- Also: composeThree, chain3
--
-- >>> compose3 show (+ 1) (* 2) 5
-- "11"
-- >>> compose3 negate length words "a b"
-- -2
compose3 :: (c -> d) -> (b -> c) -> (a -> b) -> a -> d
compose3 f g h x = f (g (h x))

-- | Reverses the order of three arguments.
--
-- Also: reverseArgs, flipArgs3
--
-- >>> flip3 (,,) 1 2 3
-- (3,2,1)
-- >>> flip3 (\a b c -> a - b * c) 2 3 10
-- 4
flip3 :: (a -> b -> c -> d) -> c -> b -> a -> d
flip3 f z y x = f x y z

-- | Applies a function to three arguments before combining them.
--
-- Also: onThree, lift3On
--
-- >>> on3 (,,) negate 1 2 3
-- (-1,-2,-3)
-- >>> on3 (,,) length "a" "" "bc"
-- (1,0,2)
on3 :: (b -> b -> b -> c) -> (a -> b) -> a -> a -> a -> c
on3 op f x y z = op (f x) (f y) (f z)

-- | Changes the result of a function at one argument.
--
-- Also: extend, update, override, extendEnv
--
-- >>> updateFunction 2 0 (* 10) 2
-- 0
-- >>> updateFunction 2 0 (* 10) 3
-- 30
updateFunction :: Eq a => a -> b -> (a -> b) -> a -> b
updateFunction key value f x = if x == key then value else f x
