-- | Rounding, clamping, wrapping, signs, intervals, interpolation, tolerances and safe division.
module Rounding where

import Data.List (sort)

-- | Rounds a number to the given number of decimal places.
--
-- Also: roundN, roundDecimals, roundToPlaces, roundDigits, roundDouble, roundPrecision, toPrecision
--
-- >>> roundTo 2 3.14159
-- 3.14
-- >>> roundTo 1 2.78
-- 2.8
-- >>> roundTo (-2) 1280
-- 1300.0
roundTo :: RealFrac a => Int -> a -> a
roundTo places x = fromInteger (round (x * 10 ^^ places)) / 10 ^^ places

-- | Rounds a number to two decimal places.
--
-- Also: roundTo2, roundTwo, roundCents, roundMoney, twoDecimals, twoDecimalPlaces
--
-- >>> round2 3.14159
-- 3.14
-- >>> round2 2.678
-- 2.68
round2 :: RealFrac a => a -> a
round2 x = fromInteger (round (x * 100)) / 100

-- | Rounds a number to one decimal place.
--
-- Also: roundTo1, roundTenth, oneDecimal, roundToTenths
--
-- >>> round1 3.14159
-- 3.1
-- >>> round1 2.678
-- 2.7
round1 :: RealFrac a => a -> a
round1 x = fromInteger (round (x * 10)) / 10

-- | Cuts a number off after the given number of decimal places, without rounding.
--
-- Also: truncateDecimals, truncN, truncateDigits, truncateDouble, chopDecimals
--
-- >>> truncateTo 2 2.678
-- 2.67
-- >>> truncateTo 1 (-2.78)
-- -2.7
truncateTo :: RealFrac a => Int -> a -> a
truncateTo places x = fromInteger (truncate (x * 10 ^^ places)) / 10 ^^ places

-- | Rounds a number to the given number of significant digits.
--
-- Also: sigFigs, roundSig, significantFigures, toSignificant, roundSigFigs
--
-- >>> roundSignificant 2 1278
-- 1300.0
-- >>> roundSignificant 3 3.14159
-- 3.14
-- >>> roundSignificant 2 0
-- 0.0
roundSignificant :: RealFloat a => Int -> a -> a
roundSignificant _ 0 = 0
roundSignificant n x = fromRational (fromInteger (round (toRational x / unit)) * unit)
  where
    unit = 10 ^^ (floor (logBase 10 (abs x)) + 1 - n)

-- | Rounds to the nearest whole number, with halves going up.
--
-- Also: roundHalfUpward, roundNearest, arithmeticRound, schoolRound
--
-- >>> roundHalfUp 2.5
-- 3
-- >>> roundHalfUp 2.4
-- 2
-- >>> roundHalfUp (-2.5)
-- -2
roundHalfUp :: (RealFrac a, Integral b) => a -> b
roundHalfUp x = floor (x + 0.5)

-- | Rounds to the nearest whole number, with halves going away from zero.
--
-- Also: roundAway, roundAwayFromZero, commercialRound, roundHalfAwayFromZero
--
-- >>> roundHalfAway 2.5
-- 3
-- >>> roundHalfAway (-2.5)
-- -3
-- >>> roundHalfAway 2.4
-- 2
roundHalfAway :: (RealFrac a, Integral b) => a -> b
roundHalfAway x = truncate (x + signum x / 2)

-- | Rounds a fractional number to the nearest multiple of a step.
--
-- Also: snap, quantize, snapToGrid, roundToStep, roundToMultiple
--
-- >>> roundToNearest 0.25 1.3
-- 1.25
-- >>> roundToNearest 5 13
-- 15.0
roundToNearest :: RealFrac a => a -> a -> a
roundToNearest 0 x = x
roundToNearest step x = fromInteger (round (x / step)) * step

-- | Rounds a whole number up to a multiple of a positive number.
--
-- Also: roundUp, alignUp, align, nextMultiple, ceilToMultiple, padToMultiple
--
-- >>> roundUpTo 8 13
-- 16
-- >>> roundUpTo 8 16
-- 16
-- >>> roundUpTo 5 1
-- 5
roundUpTo :: Integral a => a -> a -> a
roundUpTo 0 n = n
roundUpTo m n = (n + m - 1) `div` m * m

-- | Rounds a whole number down to a multiple of a positive number.
--
-- Also: roundDown, alignDown, prevMultiple, floorToMultiple, floorTo
--
-- >>> roundDownTo 8 13
-- 8
-- >>> roundDownTo 5 (-1)
-- -5
roundDownTo :: Integral a => a -> a -> a
roundDownTo 0 n = n
roundDownTo m n = n - n `mod` m

-- | Rounds a whole number to the nearest multiple of another, with halves going up.
--
-- Also: roundToMultiple, roundToNearest, closestMultiple, snapTo
--
-- >>> nearestMultiple 5 13
-- 15
-- >>> nearestMultiple 5 12
-- 10
-- >>> nearestMultiple 10 25
-- 30
nearestMultiple :: Integral a => a -> a -> a
nearestMultiple 0 n = n
nearestMultiple m n = (n + m `div` 2) `div` m * m

-- | How much must be added to a length to reach a multiple of the alignment.
--
-- Also: padding, padLength, alignmentPadding, paddingNeeded
--
-- >>> paddingFor 8 13
-- 3
-- >>> paddingFor 4 16
-- 0
paddingFor :: Integral a => a -> a -> a
paddingFor 0 _ = 0
paddingFor alignment n = (alignment - n `mod` alignment) `mod` alignment

-- | The fractional part of a number, with the sign of the number.
--
-- Also: frac, fracPart, decimalPart, fraction
--
-- >>> fractionalPart 3.25
-- 0.25
-- >>> fractionalPart (-1.75)
-- -0.75
fractionalPart :: RealFrac a => a -> a
fractionalPart x = x - fromInteger (truncate x)

-- | Whether a fractional number is a whole number.
--
-- Also: isInt, isInteger, isIntegral, isWholeNumber
--
-- >>> isWhole 3.0
-- True
-- >>> isWhole 3.5
-- False
isWhole :: RealFrac a => a -> Bool
isWhole x = x == fromInteger (round x)

-- | Whether a floating-point number is neither infinite nor NaN.
--
-- Also: finite, isFiniteNumber, isValidNumber, isRealNumber
--
-- >>> isFinite 1.5
-- True
-- >>> isFinite (1 / 0)
-- False
-- >>> isFinite (0 / 0)
-- False
isFinite :: RealFloat a => a -> Bool
isFinite x = not (isNaN x || isInfinite x)

-- | Restricts a value to lie between a lower and an upper bound.
--
-- Also: clip, constrain, bound, limit, restrict, clampBetween
--
-- >>> clamp 0 10 15
-- 10
-- >>> clamp 0 10 (-3)
-- 0
-- >>> clamp 0 10 7
-- 7
clamp :: Ord a => a -> a -> a -> a
clamp lo hi x = max lo (min hi x)

-- | Restricts a value to a range, given as a pair of bounds.
--
-- Also: clamp, clip, clampRange, constrain, limitTo
--
-- >>> clampTo (0, 10) 15
-- 10
-- >>> clampTo (0, 10) (-3)
-- 0
-- >>> clampTo (0, 10) 7
-- 7
clampTo :: Ord a => (a, a) -> a -> a
clampTo (lo, hi) x = max lo (min hi x)

-- | Clamps a number to the unit interval, from 0 to 1.
--
-- Also: saturate, clampUnit, clip01, clampProbability
--
-- >>> clamp01 1.5
-- 1.0
-- >>> clamp01 (-0.5)
-- 0.0
-- >>> clamp01 0.25
-- 0.25
clamp01 :: (Ord a, Num a) => a -> a
clamp01 x = max 0 (min 1 x)

-- | Clamps a number to the range of a byte, from 0 to 255.
--
-- Also: clamp255, clampColor, clampChannel, saturateByte
--
-- >>> clampByte 300
-- 255
-- >>> clampByte (-5)
-- 0
-- >>> clampByte 17
-- 17
clampByte :: (Ord a, Num a) => a -> a
clampByte x = max 0 (min 255 x)

-- | Subtracts the second number from the first, stopping at zero.
--
-- Also: monus, subClamp, subtractOrZero, truncatedSub, satSub
--
-- >>> saturatingSub 7 3
-- 4
-- >>> saturatingSub 3 7
-- 0
saturatingSub :: (Ord a, Num a) => a -> a -> a
saturatingSub x y = if x > y then x - y else 0

-- | Wraps a whole number around into the range between two bounds, both included.
--
-- Also: wrapAround, wrapRange, wrapBetween, cycleInRange
--
-- >>> wrap 1 12 13
-- 1
-- >>> wrap 1 12 0
-- 12
-- >>> wrap 1 12 5
-- 5
wrap :: Integral a => a -> a -> a -> a
wrap lo hi n
  | hi < lo = lo
  | otherwise = lo + (n - lo) `mod` (hi - lo + 1)

-- | Wraps a fractional number around into a range that includes its lower bound but not its upper.
--
-- Also: wrap, wrapAround, wrapRange, wrapDouble, wrapCoordinate
--
-- >>> wrapFractional 0 10 12.5
-- 2.5
-- >>> wrapFractional (-1) 1 (-1.5)
-- 0.5
wrapFractional :: RealFrac a => a -> a -> a -> a
wrapFractional lo hi x
  | hi <= lo = lo
  | otherwise = x - (hi - lo) * fromInteger (floor ((x - lo) / (hi - lo)))

-- | The remainder counted from 1: a result from 1 to m instead of from 0 to m - 1.
--
-- Also: oneBasedMod, amod, wrapOneBased, modOne
--
-- >>> mod1 12 12
-- 12
-- >>> mod1 13 12
-- 1
-- >>> mod1 0 5
-- 5
mod1 :: Integral a => a -> a -> a
mod1 n 0 = n
mod1 n m = (n - 1) `mod` m + 1

-- | The modulus of fractional numbers, with the sign of the divisor.
--
-- Also: floatMod, realMod, modDouble, modF
--
-- >>> fmod 5.5 2
-- 1.5
-- >>> fmod (-0.5) 2
-- 1.5
fmod :: RealFrac a => a -> a -> a
fmod x 0 = x
fmod x m = x - m * fromInteger (floor (x / m))

-- | The sign of a number as -1, 0 or 1, in any type of number.
--
-- Also: sgn, signOf, signInt, direction
--
-- >>> sign (-2.5)
-- -1
-- >>> sign 0
-- 0
-- >>> sign 7
-- 1
sign :: (Ord a, Num a, Num b) => a -> b
sign x
  | x < 0 = -1
  | x > 0 = 1
  | otherwise = 0

-- | Whether two numbers have the same sign.
--
-- Also: equalSigns, signsMatch, haveSameSign
--
-- >>> sameSign (-2) (-7)
-- True
-- >>> sameSign 2 (-7)
-- False
-- >>> sameSign 0 3
-- False
sameSign :: (Eq a, Num a) => a -> a -> Bool
sameSign x y = signum x == signum y

-- | The magnitude of the first number with the sign of the second.
--
-- Also: withSign, withSignOf, transferSign
--
-- >>> copySign 3 (-7)
-- -3
-- >>> copySign (-3) 7
-- 3
copySign :: (Ord a, Num a) => a -> a -> a
copySign x y = if y < 0 then negate (abs x) else abs x

-- | The absolute difference of two numbers.
--
-- Also: distance, dist, absoluteDifference, delta, diff
--
-- >>> absDiff 3 10
-- 7
-- >>> absDiff 10 4
-- 6
absDiff :: Num a => a -> a -> a
absDiff x y = abs (x - y)

-- | Moves a value towards a target by at most a step, without overshooting.
--
-- Also: approach, stepTowards, moveToward
--
-- >>> moveTowards 3 10 2
-- 5
-- >>> moveTowards 3 10 9
-- 10
-- >>> moveTowards 3 0 8
-- 5
moveTowards :: (Ord a, Num a) => a -> a -> a -> a
moveTowards step target x
  | x < target = min target (x + step)
  | otherwise = max target (x - step)

-- | Whether a value lies between a lower and an upper bound, both included.
--
-- Also: inRange, isBetween, within, inBounds, betweenInclusive
--
-- >>> between 1 5 5
-- True
-- >>> between 1 5 1
-- True
-- >>> between 1 5 6
-- False
-- >>> between 1 5 0
-- False
between :: Ord a => a -> a -> a -> Bool
between lo hi x = lo <= x && x <= hi

-- | Whether a value lies in a range, given as a pair of inclusive bounds.
--
-- Also: between, within, inInterval, inBounds, isInRange, contains
--
-- >>> inRange (1, 5) 5
-- True
-- >>> inRange (1, 5) 1
-- True
-- >>> inRange (1, 5) 6
-- False
-- >>> inRange (1, 5) 0
-- False
inRange :: Ord a => (a, a) -> a -> Bool
inRange (lo, hi) x = lo <= x && x <= hi

-- | Whether a value lies strictly between two bounds.
--
-- Also: betweenExclusive, inOpenInterval, between, inside
--
-- >>> strictlyBetween 1 5 3
-- True
-- >>> strictlyBetween 1 5 5
-- False
-- >>> strictlyBetween 1 5 1
-- False
strictlyBetween :: Ord a => a -> a -> a -> Bool
strictlyBetween lo hi x = lo < x && x < hi

-- | Whether a value is at least the lower bound and below the upper bound.
--
-- Also: inRange, inBounds, betweenHalfOpen, withinRange
--
-- >>> inHalfOpen 1 5 1
-- True
-- >>> inHalfOpen 1 5 5
-- False
-- >>> inHalfOpen 1 5 0
-- False
inHalfOpen :: Ord a => a -> a -> a -> Bool
inHalfOpen lo hi x = lo <= x && x < hi

-- | Whether two closed intervals overlap.
--
-- Also: intervalsOverlap, rangesOverlap, intersects, overlapping, overlap
--
-- >>> overlaps (1, 5) (5, 8)
-- True
-- >>> overlaps (1, 4) (5, 8)
-- False
-- >>> overlaps (6, 9) (1, 2)
-- False
overlaps :: Ord a => (a, a) -> (a, a) -> Bool
overlaps (lo1, hi1) (lo2, hi2) = lo1 <= hi2 && lo2 <= hi1

-- | Whether the first interval contains the whole of the second.
--
-- Also: containsRange, covers, encloses, subsumes
--
-- >>> containsInterval (1, 9) (3, 9)
-- True
-- >>> containsInterval (3, 5) (1, 9)
-- False
-- >>> containsInterval (1, 5) (3, 7)
-- False
containsInterval :: Ord a => (a, a) -> (a, a) -> Bool
containsInterval (lo1, hi1) (lo2, hi2) = lo1 <= lo2 && hi2 <= hi1

-- | The intersection of two closed intervals, or Nothing if they are disjoint.
--
-- Also: intersectRanges, intervalIntersection, rangeIntersection, overlap
--
-- >>> intersectIntervals (1, 5) (3, 8)
-- Just (3,5)
-- >>> intersectIntervals (1, 2) (3, 8)
-- Nothing
intersectIntervals :: Ord a => (a, a) -> (a, a) -> Maybe (a, a)
intersectIntervals (lo1, hi1) (lo2, hi2)
  | lo <= hi = Just (lo, hi)
  | otherwise = Nothing
  where
    lo = max lo1 lo2
    hi = min hi1 hi2

-- | The smallest interval that covers two intervals.
--
-- Also: hull, unionInterval, spanRanges, combineRanges, mergeBounds
--
-- >>> intervalHull (1, 5) (3, 8)
-- (1,8)
-- >>> intervalHull (6, 9) (1, 2)
-- (1,9)
intervalHull :: Ord a => (a, a) -> (a, a) -> (a, a)
intervalHull (lo1, hi1) (lo2, hi2) = (min lo1 lo2, max hi1 hi2)

-- | Sorts closed intervals and merges those that overlap.
--
-- Also: mergeRanges, mergeOverlapping, coalesceIntervals, unionIntervals
--
-- >>> mergeIntervals [(7, 9), (1, 3), (2, 5)]
-- [(1,5),(7,9)]
-- >>> mergeIntervals [(1, 9), (2, 3), (9, 10)]
-- [(1,10)]
mergeIntervals :: Ord a => [(a, a)] -> [(a, a)]
mergeIntervals intervals = go (sort intervals)
  where
    go ((lo1, hi1) : (lo2, hi2) : rest)
      | lo2 <= hi1 = go ((lo1, max hi1 hi2) : rest)
      | otherwise = (lo1, hi1) : go ((lo2, hi2) : rest)
    go rest = rest

-- | Linear interpolation between two values, by a fraction from 0 to 1.
--
-- Also: interpolate, mix, linearInterpolate, blend, tween
--
-- >>> lerp 10 20 0.25
-- 12.5
-- >>> lerp 10 20 0.5
-- 15.0
lerp :: Num a => a -> a -> a -> a
lerp a b t = a + (b - a) * t

-- | How far a value lies from one bound to another, as a fraction from 0 to 1.
--
-- Also: unlerp, invLerp, normalize, fractionBetween, toUnitRange
--
-- >>> inverseLerp 10 20 12.5
-- 0.25
-- >>> inverseLerp 10 20 20
-- 1.0
inverseLerp :: (Eq a, Fractional a) => a -> a -> a -> a
inverseLerp a b x
  | a == b = 0
  | otherwise = (x - a) / (b - a)

-- | Maps a value linearly from one range to another.
--
-- Also: mapRange, rescale, scaleRange, linearMap, convertRange
--
-- >>> remap (0, 10) (100, 200) 2.5
-- 125.0
-- >>> remap (-1, 1) (0, 10) 0
-- 5.0
remap :: (Eq a, Fractional a) => (a, a) -> (a, a) -> a -> a
remap (lo1, hi1) (lo2, hi2) x
  | lo1 == hi1 = lo2
  | otherwise = lo2 + (x - lo1) * (hi2 - lo2) / (hi1 - lo1)

-- | Smooth Hermite interpolation from 0 to 1 as a value goes from one edge to the other.
--
-- Also: smoothStep, easeInOut, hermiteStep
--
-- >>> smoothstep 0 4 1
-- 0.15625
-- >>> smoothstep 0 4 2
-- 0.5
-- >>> smoothstep 0 4 9
-- 1.0
smoothstep :: (Ord a, Fractional a) => a -> a -> a -> a
smoothstep lo hi x
  | x <= lo = 0
  | x >= hi = 1
  | otherwise = t * t * (3 - 2 * t)
  where
    t = (x - lo) / (hi - lo)

-- | A given number of evenly spaced values from a start to an end, both included.
--
-- Also: linearSpace, evenlySpaced, linSpaced, sampleRange
--
-- >>> linspace 0 1 5
-- [0.0,0.25,0.5,0.75,1.0]
-- >>> linspace 2 8 1
-- [2.0]
-- >>> linspace 2 8 0
-- []
linspace :: Fractional a => a -> a -> Int -> [a]
linspace start _ 1 = [start]
linspace start end n =
  [start + (end - start) * fromIntegral i / fromIntegral (n - 1) | i <- [0 .. n - 1]]

-- | Whether two numbers are equal within the given tolerance.
--
-- Also: almostEqual, approxEq, closeTo, isClose, nearlyEqual, withinTolerance
--
-- >>> approxEqual 0.1 1 1.05
-- True
-- >>> approxEqual 0.1 1 1.2
-- False
-- >>> approxEqual 1 3 2
-- True
approxEqual :: (Ord a, Num a) => a -> a -> a -> Bool
approxEqual epsilon x y = abs (x - y) <= epsilon

-- | Whether two floating-point numbers are approximately equal, within a small fixed epsilon.
--
-- Also: approxEqual, approxEq, nearlyEqual, closeEnough, doubleEq, floatEq
--
-- >>> almostEqual (0.1 + 0.2) 0.3
-- True
-- >>> almostEqual 1 1.001
-- False
almostEqual :: (Ord a, Fractional a) => a -> a -> Bool
almostEqual x y = abs (x - y) < 1e-9

-- | Whether two numbers are equal within a tolerance relative to the larger.
--
-- Also: isClose, approxEqualRel, relativeEq, withinRelative
--
-- >>> relativelyClose 0.01 1000 1005
-- True
-- >>> relativelyClose 0.01 0.1 0.105
-- False
relativelyClose :: (Ord a, Num a) => a -> a -> a -> Bool
relativelyClose tolerance x y = abs (x - y) <= tolerance * max (abs x) (abs y)

-- | Whether a floating-point number is approximately zero.
--
-- Also: isNearZero, almostZero, approxZero, isZero
--
-- >>> nearZero 1e-12
-- True
-- >>> nearZero (-0.001)
-- False
nearZero :: (Ord a, Fractional a) => a -> Bool
nearZero x = abs x < 1e-9

-- | Integer division that gives Nothing when the divisor is zero.
--
-- Also: divMaybe, maybeDiv, safeDivide, checkedDiv, tryDiv
--
-- >>> safeDiv 7 2
-- Just 3
-- >>> safeDiv 7 0
-- Nothing
safeDiv :: Integral a => a -> a -> Maybe a
safeDiv _ 0 = Nothing
safeDiv x y = Just (x `div` y)

-- | Fractional division that gives Nothing when the divisor is zero.
--
-- Also: safeDiv, divideMaybe, maybeDivide, safeDivision, tryDivide
--
-- >>> safeDivide 7 2
-- Just 3.5
-- >>> safeDivide 7 0
-- Nothing
safeDivide :: (Eq a, Fractional a) => a -> a -> Maybe a
safeDivide _ 0 = Nothing
safeDivide x y = Just (x / y)

-- | Fractional division that gives zero when the divisor is zero.
--
-- Also: safeDiv, safeDivide, divOrZero, safeRatio
--
-- >>> divideOrZero 7 2
-- 3.5
-- >>> divideOrZero 7 0
-- 0.0
divideOrZero :: (Eq a, Fractional a) => a -> a -> a
divideOrZero _ 0 = 0
divideOrZero x y = x / y

-- | The remainder of a division, or Nothing when the divisor is zero.
--
-- Also: modMaybe, maybeMod, checkedMod
--
-- >>> safeMod 7 4
-- Just 3
-- >>> safeMod 7 0
-- Nothing
safeMod :: Integral a => a -> a -> Maybe a
safeMod _ 0 = Nothing
safeMod x y = Just (x `mod` y)

-- | The quotient of a division that leaves no remainder, or else Nothing.
--
-- Also: divExact, divideEvenly, exactQuotient, evenDiv
--
-- >>> exactDiv 12 4
-- Just 3
-- >>> exactDiv 13 4
-- Nothing
-- >>> exactDiv 1 0
-- Nothing
exactDiv :: Integral a => a -> a -> Maybe a
exactDiv x y
  | y /= 0 && x `mod` y == 0 = Just (x `div` y)
  | otherwise = Nothing

-- | Integer division that rounds up.
--
-- Also: divCeil, divUp, divRoundUp, ceilingDiv, cdiv, pageCount
--
-- >>> ceilDiv 7 3
-- 3
-- >>> ceilDiv 6 3
-- 2
-- >>> ceilDiv (-7) 3
-- -2
ceilDiv :: Integral a => a -> a -> a
ceilDiv _ 0 = error "ceilDiv: division by zero"
ceilDiv x y = x `div` y + if x `mod` y == 0 then 0 else 1

-- | Integer division that rounds to the nearest whole number, with halves going up.
--
-- Also: divRound, divNearest, roundedDiv
--
-- >>> roundDiv 7 3
-- 2
-- >>> roundDiv 8 3
-- 3
-- >>> roundDiv 5 2
-- 3
roundDiv :: Integral a => a -> a -> a
roundDiv _ 0 = error "roundDiv: division by zero"
roundDiv x y = (2 * x + y) `div` (2 * y)

-- | Divides two whole numbers to a fractional result.
--
-- Also: fdiv, floatDiv, divideInts, ratio, realDiv, intDivide
--
-- >>> fractionalDiv 7 2
-- 3.5
-- >>> fractionalDiv 1 4
-- 0.25
fractionalDiv :: (Integral a, Fractional b) => a -> a -> b
fractionalDiv x y = fromIntegral x / fromIntegral y

-- | Splits a total into the given number of nearly equal whole parts, the larger first.
--
-- Also: distribute, divideEvenly, splitAmount, evenShares
--
-- >>> splitEvenly 3 11
-- [4,4,3]
-- >>> splitEvenly 2 6
-- [3,3]
-- >>> splitEvenly 0 6
-- []
splitEvenly :: Integral a => Int -> a -> [a]
splitEvenly parts total = [total `div` n + if i <= total `mod` n then 1 else 0 | i <- [1 .. n]]
  where
    n = fromIntegral parts

-- | The square root of a number, or Nothing if it is negative.
--
-- Also: sqrtMaybe, maybeSqrt, safeRoot
--
-- >>> safeSqrt 6.25
-- Just 2.5
-- >>> safeSqrt (-1)
-- Nothing
safeSqrt :: (Ord a, Floating a) => a -> Maybe a
safeSqrt x
  | x < 0 = Nothing
  | otherwise = Just (sqrt x)
