-- | Enum and Bounded.
module Enumerations where

import Data.Char (toLower)
import Data.List (find)

-- | Lists all the values of a bounded enumeration.
--
-- Also: universe, enumerate, enumAll, allEnums, everything, boundedEnum
--
-- >>> allValues :: [Bool]
-- [False,True]
-- >>> allValues :: [Ordering]
-- [LT,EQ,GT]
allValues :: (Bounded a, Enum a) => [a]
allValues = [minBound .. maxBound]

-- | Returns the next value, wrapping around from the last to the first.
--
-- Also: next, succWrap, csucc, nextEnum, cycleNext, rotate, turnRight
--
-- >>> cyclicSucc LT
-- EQ
-- >>> cyclicSucc GT
-- LT
-- >>> cyclicSucc True
-- False
cyclicSucc :: (Eq a, Bounded a, Enum a) => a -> a
cyclicSucc x = if x == maxBound then minBound else succ x

-- | Returns the previous value, wrapping around from the first to the last.
--
-- Also: prev, predWrap, cpred, prevEnum, cyclePrev, previous, turnLeft
--
-- >>> cyclicPred GT
-- EQ
-- >>> cyclicPred LT
-- GT
-- >>> cyclicPred False
-- True
cyclicPred :: (Eq a, Bounded a, Enum a) => a -> a
cyclicPred x = if x == minBound then maxBound else pred x

-- | Returns the next value, or Nothing for the last.
--
-- Also: succMay, safeSucc, maybeSucc, nextMaybe, trySucc
--
-- >>> succMaybe LT
-- Just EQ
-- >>> succMaybe GT
-- Nothing
succMaybe :: (Eq a, Bounded a, Enum a) => a -> Maybe a
succMaybe x = if x == maxBound then Nothing else Just (succ x)

-- | Returns the previous value, or Nothing for the first.
--
-- Also: predMay, safePred, maybePred, prevMaybe, tryPred
--
-- >>> predMaybe GT
-- Just EQ
-- >>> predMaybe LT
-- Nothing
predMaybe :: (Eq a, Bounded a, Enum a) => a -> Maybe a
predMaybe x = if x == minBound then Nothing else Just (pred x)

-- | Returns the next value, but stays at the last.
--
-- Also: succSafe, saturatingSucc, succClamped, increase, promote
--
-- >>> boundedSucc LT
-- EQ
-- >>> boundedSucc GT
-- GT
boundedSucc :: (Eq a, Bounded a, Enum a) => a -> a
boundedSucc x = if x == maxBound then x else succ x

-- | Returns the previous value, but stays at the first.
--
-- Also: predSafe, saturatingPred, predClamped, decrease, demote
--
-- >>> boundedPred GT
-- EQ
-- >>> boundedPred LT
-- LT
boundedPred :: (Eq a, Bounded a, Enum a) => a -> a
boundedPred x = if x == minBound then x else pred x

-- | Converts an Int to an enumeration value, or gives Nothing if it is out of range.
--
-- Also: toEnumMay, safeToEnum, maybeToEnum, intToEnum, fromInt
--
-- >>> toEnumMaybe 2 :: Maybe Ordering
-- Just GT
-- >>> toEnumMaybe 2 :: Maybe Bool
-- Nothing
-- >>> toEnumMaybe (-1) :: Maybe Bool
-- Nothing
toEnumMaybe :: (Bounded a, Enum a) => Int -> Maybe a
toEnumMaybe n
  | n >= fromEnum (minBound `asTypeOf` x) && n <= fromEnum (maxBound `asTypeOf` x) = Just x
  | otherwise = Nothing
  where
    x = toEnum n

-- | Moves a value n steps along its enumeration.
--
-- Also: succN, addEnum, offset, advance, stepBy
--
-- >>> shiftEnum 3 'a'
-- 'd'
-- >>> shiftEnum (-2) GT
-- LT
shiftEnum :: Enum a => Int -> a -> a
shiftEnum n x = toEnum (fromEnum x + n)

-- | Counts the steps from the first value to the second.
--
-- Also: enumDiff, stepsBetween, distance, offsetFrom
--
-- >>> enumDistance 'a' 'd'
-- 3
-- >>> enumDistance GT LT
-- -2
enumDistance :: Enum a => a -> a -> Int
enumDistance from to = fromEnum to - fromEnum from

-- | Converts a value to the one at the same position in another enumeration.
--
-- Also: castEnum, enumToEnum, coerceEnum, reEnum
--
-- >>> convertEnum True :: Ordering
-- EQ
-- >>> convertEnum 'a' :: Int
-- 97
convertEnum :: (Enum a, Enum b) => a -> b
convertEnum x = toEnum (fromEnum x)

-- | Cycles endlessly through all the values, starting from the given one.
--
-- Also: enumCycle, cyclicEnumFrom, enumFromWrap, rotationFrom
--
-- >>> take 5 (cycleFrom EQ)
-- [EQ,GT,LT,EQ,GT]
-- >>> take 3 (cycleFrom True)
-- [True,False,True]
cycleFrom :: (Bounded a, Enum a) => a -> [a]
cycleFrom x = [x .. maxBound] ++ cycle [minBound .. maxBound]

-- | Lists the values from one to another inclusive, counting up or down as needed.
--
-- Also: range, fromTo, between, enumFromToAny, inclusiveRange
--
-- >>> enumBetween 1 4
-- [1,2,3,4]
-- >>> enumBetween 'c' 'a'
-- "cba"
-- >>> enumBetween 2 2
-- [2]
enumBetween :: (Ord a, Enum a) => a -> a -> [a]
enumBetween from to
  | from <= to = [from .. to]
  | otherwise = [from, pred from .. to]

-- | Lists all the values except the given one.
--
-- Also: others, allExcept, allBut, complement
--
-- >>> otherValues EQ
-- [LT,GT]
-- >>> otherValues True
-- [False]
otherValues :: (Eq a, Bounded a, Enum a) => a -> [a]
otherValues x = filter (/= x) [minBound .. maxBound]

-- | Inverts a function on an enumeration: finds the first value that it maps to the given result.
--
-- Also: inverse, invert, reverseLookup, parseEnum, decodeEnum, fromName
--
-- >>> inverseMap show "EQ" :: Maybe Ordering
-- Just EQ
-- >>> inverseMap not True
-- Just False
-- >>> inverseMap show "maybe" :: Maybe Bool
-- Nothing
inverseMap :: (Bounded a, Enum a, Eq b) => (a -> b) -> b -> Maybe a
inverseMap f y = find ((== y) . f) [minBound .. maxBound]

-- | Finds the enumeration value that is shown as the given name.
--
-- Also: parseEnum, enumFromString, fromName, lookupEnum
--
-- >>> readEnum "GT" :: Maybe Ordering
-- Just GT
-- >>> readEnum "true" :: Maybe Bool
-- Nothing
readEnum :: (Bounded a, Enum a, Show a) => String -> Maybe a
readEnum name = find ((== name) . show) [minBound .. maxBound]

-- | Finds the enumeration value with the given name, ignoring case.
--
-- Also: parseEnum, readEnumCI, enumFromString, fromName
--
-- >>> readEnumIgnoreCase "tRUE" :: Maybe Bool
-- Just True
-- >>> readEnumIgnoreCase "le" :: Maybe Ordering
-- Nothing
readEnumIgnoreCase :: (Bounded a, Enum a, Show a) => String -> Maybe a
readEnumIgnoreCase name = find ((== map toLower name) . map toLower . show) [minBound .. maxBound]

-- | Pairs every value of an enumeration with the result of a function on it.
--
-- Also: enumTable, graph, functionTable, toTable
--
-- >>> tabulate not
-- [(False,True),(True,False)]
-- >>> tabulate (== EQ)
-- [(LT,False),(EQ,True),(GT,False)]
tabulate :: (Bounded a, Enum a) => (a -> b) -> [(a, b)]
tabulate f = [(x, f x) | x <- [minBound .. maxBound]]
