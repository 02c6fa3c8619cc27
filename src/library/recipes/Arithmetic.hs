-- | Small arithmetic on two to four numbers, and sums and selections of a list of numbers.
module Arithmetic where

import Data.List (partition, tails)
import Data.Maybe (listToMaybe)

-- | Doubles a number.
--
-- Also: doubleMe, timesTwo, doubleInteger, dbl
--
-- >>> double 4
-- 8
-- >>> double 1.5
-- 3.0
double :: Num a => a -> a
double x = 2 * x

-- | Triples a number.
--
-- Also: timesThree, treble, tripleMe
--
-- >>> triple 4
-- 12
-- >>> triple (-1)
-- -3
triple :: Num a => a -> a
triple x = 3 * x

-- | Multiplies a number by four.
--
-- Also: timesFour, quad
--
-- >>> quadruple 3
-- 12
-- >>> quadruple 0.5
-- 2.0
quadruple :: Num a => a -> a
quadruple x = 4 * x

-- | Halves a number.
--
-- Also: halve, divideByTwo, halfOf
--
-- >>> half 5
-- 2.5
-- >>> half 8
-- 4.0
half :: Fractional a => a -> a
half x = x / 2

-- | Halves an integer, rounding down.
--
-- Also: half, halve, div2
--
-- >>> intHalf 7
-- 3
-- >>> intHalf 8
-- 4
intHalf :: Integral a => a -> a
intHalf n = n `div` 2

-- | Adds one to a number.
--
-- Also: inc, increment, plusOne, add1, successor
--
-- >>> addOne 4
-- 5
-- >>> addOne (-1)
-- 0
addOne :: Num a => a -> a
addOne x = x + 1

-- | Subtracts one from a number.
--
-- Also: dec, decrement, minusOne, sub1, predecessor
--
-- >>> subtractOne 4
-- 3
-- >>> subtractOne 0
-- -1
subtractOne :: Num a => a -> a
subtractOne x = x - 1

-- | Adds three numbers.
--
-- Also: add3, sum3, sumOfThree
--
-- >>> addThree 1 2 4
-- 7
-- >>> addThree 5 (-5) 3
-- 3
addThree :: Num a => a -> a -> a -> a
addThree x y z = x + y + z

-- | Adds four numbers.
--
-- Also: add4, sum4, sumOfFour
--
-- >>> addFour 1 2 4 8
-- 15
-- >>> addFour 5 (-5) 3 0
-- 3
addFour :: Num a => a -> a -> a -> a -> a
addFour a b c d = a + b + c + d

-- | Multiplies three numbers.
--
-- Also: mult, multThree, product3, boxVolume, cuboidVolume
--
-- >>> multiplyThree 2 3 4
-- 24
-- >>> multiplyThree 5 0 3
-- 0
multiplyThree :: Num a => a -> a -> a -> a
multiplyThree x y z = x * y * z

-- | Returns the largest of three values.
--
-- Also: maxThree, maxOfThree, maximum3, largestOfThree
--
-- >>> max3 1 3 2
-- 3
-- >>> max3 'z' 'a' 'b'
-- 'z'
max3 :: Ord a => a -> a -> a -> a
max3 x y z = max x (max y z)

-- | Returns the smallest of three values.
--
-- Also: minThree, minOfThree, minimum3, smallestOfThree
--
-- >>> min3 2 1 3
-- 1
-- >>> min3 'z' 'b' 'a'
-- 'a'
min3 :: Ord a => a -> a -> a -> a
min3 x y z = min x (min y z)

-- | Returns the largest of four values.
--
-- Also: maxFour, maxOfFour, maximum4
--
-- >>> max4 1 4 2 3
-- 4
-- >>> max4 1 2 3 9
-- 9
max4 :: Ord a => a -> a -> a -> a -> a
max4 a b c d = max (max a b) (max c d)

-- | Returns the smallest of four values.
--
-- Also: minFour, minOfFour, minimum4
--
-- >>> min4 3 1 2 4
-- 1
-- >>> min4 5 6 7 2
-- 2
min4 :: Ord a => a -> a -> a -> a -> a
min4 a b c d = min (min a b) (min c d)

-- | Returns the middle one of three values by size.
--
-- Also: middleOfThree, medianOfThree, mid3, middleNumber
--
-- >>> median3 3 1 2
-- 2
-- >>> median3 5 9 1
-- 5
-- >>> median3 4 4 1
-- 4
median3 :: Ord a => a -> a -> a -> a
median3 x y z = max (min x y) (min (max x y) z)

-- | Averages three numbers.
--
-- Also: averageThree, mean3, avg3
--
-- >>> average3 1 2 6
-- 3.0
-- >>> average3 1 1 2.5
-- 1.5
average3 :: Fractional a => a -> a -> a -> a
average3 x y z = (x + y + z) / 3

-- | Tests whether three values are all equal.
--
-- Also: allEqual3, eq3, allSame
--
-- >>> threeEqual 1 1 1
-- True
-- >>> threeEqual 1 1 2
-- False
threeEqual :: Eq a => a -> a -> a -> Bool
threeEqual x y z = x == y && y == z

-- | Tests whether four values are all equal.
--
-- Also: allEqual4, eq4
--
-- >>> fourEqual 1 1 1 1
-- True
-- >>> fourEqual 1 1 2 2
-- False
fourEqual :: Eq a => a -> a -> a -> a -> Bool
fourEqual a b c d = a == b && b == c && c == d

-- | Tests whether three values all differ from each other.
--
-- Also: allDifferent, distinct3, threeDistinct
--
-- >>> threeDifferent 1 2 3
-- True
-- >>> threeDifferent 1 2 1
-- False
threeDifferent :: Eq a => a -> a -> a -> Bool
threeDifferent x y z = x /= y && y /= z && x /= z

-- | Tests whether a number is zero.
--
-- Also: zero, equalsZero
--
-- >>> isZero 0
-- True
-- >>> isZero (-3)
-- False
isZero :: (Eq a, Num a) => a -> Bool
isZero x = x == 0

-- | Tests whether a number is greater than zero.
--
-- Also: positive, aboveZero
--
-- >>> isPositive 3
-- True
-- >>> isPositive 0
-- False
isPositive :: (Ord a, Num a) => a -> Bool
isPositive x = x > 0

-- | Tests whether a number is less than zero.
--
-- Also: negative, belowZero
--
-- >>> isNegative (-3)
-- True
-- >>> isNegative 0
-- False
isNegative :: (Ord a, Num a) => a -> Bool
isNegative x = x < 0

-- | Tests whether a number is zero or greater.
--
-- Also: nonNegative, isNatural, notNegative
--
-- >>> isNonNegative 0
-- True
-- >>> isNonNegative 2
-- True
-- >>> isNonNegative (-1)
-- False
isNonNegative :: (Ord a, Num a) => a -> Bool
isNonNegative x = x >= 0

-- | Replaces a negative number with zero.
--
-- Also: relu, atLeastZero, clampNonNegative, nonNegative
--
-- >>> positivePart 3
-- 3
-- >>> positivePart (-2)
-- 0
positivePart :: (Ord a, Num a) => a -> a
positivePart x = max 0 x

-- | Makes a number negative, keeping its size.
--
-- Also: negAbs, negativeAbs, forceNegative
--
-- >>> makeNegative 3
-- -3
-- >>> makeNegative (-2)
-- -2
makeNegative :: Num a => a -> a
makeNegative x = negate (abs x)

-- | Returns the number that is further from zero; the first on a tie.
--
-- Also: absMax, largerMagnitude
--
-- >>> maxAbs (-5) 3
-- -5
-- >>> maxAbs 1 2
-- 2
maxAbs :: (Ord a, Num a) => a -> a -> a
maxAbs x y = if abs x >= abs y then x else y

-- | Returns the number that is closer to zero; the first on a tie.
--
-- Also: absMin, closerToZero
--
-- >>> minAbs (-5) 3
-- 3
-- >>> minAbs (-1) 2
-- -1
minAbs :: (Ord a, Num a) => a -> a -> a
minAbs x y = if abs x <= abs y then x else y

-- | Tests whether two integers are both even or both odd.
--
-- Also: equalParity, parityMatches
--
-- >>> sameParity 3 7
-- True
-- >>> sameParity 2 4
-- True
-- >>> sameParity 2 5
-- False
sameParity :: Integral a => a -> a -> Bool
sameParity m n = even m == even n

-- | Names the parity of an integer.
--
-- Also: parity, showParity, oddOrEven
--
-- >>> evenOrOdd 4
-- "Even"
-- >>> evenOrOdd 7
-- "Odd"
evenOrOdd :: Integral a => a -> String
evenOrOdd n = if even n then "Even" else "Odd"

-- | Adds the squares of two numbers.
--
-- Also: sumSquares, sumOfSquares, addSquares
--
-- >>> squareSum2 3 4
-- 25
-- >>> squareSum2 1 (-2)
-- 5
squareSum2 :: Num a => a -> a -> a
squareSum2 x y = x * x + y * y

-- | Takes the nth root of a non-negative number, for a positive n.
--
-- Also: root, rootN
--
-- >>> nthRoot 2 9
-- 3.0
-- >>> nthRoot 4 16
-- 2.0
nthRoot :: Floating a => Int -> a -> a
nthRoot n x = x ** recip (fromIntegral n)

-- | Takes the cube root of a number, which may be negative.
--
-- Also: cbrt, root3
--
-- >>> cubeRoot 8
-- 2.0
-- >>> cubeRoot (-8)
-- -2.0
cubeRoot :: Floating a => a -> a
cubeRoot x = signum x * abs x ** (1 / 3)

-- | Takes the logarithm to base two.
--
-- Also: lg, binaryLog, logBase2
--
-- >>> log2 8
-- 3.0
-- >>> log2 0.5
-- -1.0
log2 :: Floating a => a -> a
log2 x = logBase 2 x

-- | Takes the logarithm to base ten.
--
-- Also: commonLog, logBase10
--
-- >>> log10 100
-- 2.0
-- >>> log10 1
-- 0.0
log10 :: Floating a => a -> a
log10 x = logBase 10 x

-- | Computes the discriminant of a quadratic from its three coefficients.
--
-- Also: delta, disc
--
-- >>> discriminant 1 5 6
-- 1
-- >>> discriminant 2 1 3
-- -23
discriminant :: Num a => a -> a -> a -> a
discriminant a b c = b * b - 4 * a * c

-- | Computes the simple interest on a principal at a rate per period.
--
-- Also: interest, interestEarned
--
-- >>> simpleInterest 100 0.25 2
-- 50.0
-- >>> simpleInterest 80 0.5 3
-- 120.0
simpleInterest :: Num a => a -> a -> a -> a
simpleInterest principal rate periods = principal * rate * periods

-- | Grows a principal at a rate per period for zero or more periods.
--
-- Also: futureValue, compound
--
-- >>> compoundInterest 100 0.5 2
-- 225.0
-- >>> compoundInterest 100 0.5 0
-- 100.0
compoundInterest :: Num a => a -> a -> Int -> a
compoundInterest principal rate periods = principal * (1 + rate) ^ periods

-- | Computes the body mass index from kilograms and a positive height in metres.
--
-- Also: bodyMassIndex, calcBmi
--
-- >>> bmi 80 2
-- 20.0
-- >>> bmi 45 1.5
-- 20.0
bmi :: Fractional a => a -> a -> a
bmi weight height = weight / (height * height)

-- | Keeps the even numbers.
--
-- Also: evens, onlyEven, evensOnly, filterEven, removeOdds, noOdds
--
-- >>> keepEvens [1, 2, 4, 7]
-- [2,4]
-- >>> keepEvens [1, 3]
-- []
keepEvens :: Integral a => [a] -> [a]
keepEvens xs = filter even xs

-- | Keeps the odd numbers.
--
-- Also: odds, onlyOdd, oddsOnly, filterOdd, removeEvens
--
-- >>> keepOdds [1, 2, 4, 7]
-- [1,7]
-- >>> keepOdds [2]
-- []
keepOdds :: Integral a => [a] -> [a]
keepOdds xs = filter odd xs

-- | Sums the even numbers.
--
-- Also: sumEven, evenSum, sumOfEvens
--
-- >>> sumEvens [1, 2, 4, 7]
-- 6
-- >>> sumEvens [1]
-- 0
sumEvens :: Integral a => [a] -> a
sumEvens xs = sum (filter even xs)

-- | Sums the odd numbers.
--
-- Also: sumOdd, oddSum, sumOfOdds
--
-- >>> sumOdds [1, 2, 4, 7]
-- 8
-- >>> sumOdds [2]
-- 0
sumOdds :: Integral a => [a] -> a
sumOdds xs = sum (filter odd xs)

-- | Counts the even numbers.
--
-- Also: countEven, evenCount, numEvens
--
-- >>> countEvens [2, 4, 7]
-- 2
-- >>> countEvens [1]
-- 0
countEvens :: Integral a => [a] -> Int
countEvens xs = length (filter even xs)

-- | Counts the odd numbers.
--
-- Also: countOdd, oddCount, numOdds
--
-- >>> countOdds [1, 2, 7]
-- 2
-- >>> countOdds [2]
-- 0
countOdds :: Integral a => [a] -> Int
countOdds xs = length (filter odd xs)

-- | Separates the even numbers from the odd ones.
--
-- Also: evensAndOdds, splitEvenOdd, splitByParity
--
-- >>> partitionEvenOdd [1, 2, 4, 7]
-- ([2,4],[1,7])
-- >>> partitionEvenOdd [3]
-- ([],[3])
partitionEvenOdd :: Integral a => [a] -> ([a], [a])
partitionEvenOdd xs = partition even xs

-- | Sums the numbers above zero.
--
-- Also: positiveSum, sumPositive
--
-- >>> sumPositives [1, -4, 7]
-- 8
-- >>> sumPositives [-1]
-- 0
sumPositives :: (Ord a, Num a) => [a] -> a
sumPositives xs = sum (filter (> 0) xs)

-- | Sums the numbers below zero.
--
-- Also: negativeSum, sumNegative
--
-- >>> sumNegatives [1, -4, -2]
-- -6
-- >>> sumNegatives [1]
-- 0
sumNegatives :: (Ord a, Num a) => [a] -> a
sumNegatives xs = sum (filter (< 0) xs)

-- | Counts the numbers above zero.
--
-- Also: countPositive, numPositives
--
-- >>> countPositives [3, 0, -4, 7]
-- 2
-- >>> countPositives [-1]
-- 0
countPositives :: (Ord a, Num a) => [a] -> Int
countPositives xs = length (filter (> 0) xs)

-- | Counts the numbers below zero.
--
-- Also: countNegative, numNegatives
--
-- >>> countNegatives [3, 0, -4, 7]
-- 1
-- >>> countNegatives [-1, -2]
-- 2
countNegatives :: (Ord a, Num a) => [a] -> Int
countNegatives xs = length (filter (< 0) xs)

-- | Removes the zeros.
--
-- Also: nonZeros, dropZeros, withoutZeros
--
-- >>> removeZeros [0, 1, 0, -2]
-- [1,-2]
-- >>> removeZeros [0]
-- []
removeZeros :: (Eq a, Num a) => [a] -> [a]
removeZeros xs = filter (/= 0) xs

-- | Sums the absolute values.
--
-- Also: absSum, l1Norm, manhattanNorm
--
-- >>> sumAbs [1, -2, 3]
-- 6
-- >>> sumAbs []
-- 0
sumAbs :: Num a => [a] -> a
sumAbs xs = sum (map abs xs)

-- | Sums the cubes of the numbers.
--
-- Also: sumCubes, cubeSum
--
-- >>> sumOfCubes [1, 2, 3]
-- 36
-- >>> sumOfCubes [-2]
-- -8
sumOfCubes :: Num a => [a] -> a
sumOfCubes xs = sum [x * x * x | x <- xs]

-- | Adds and subtracts the numbers in turn, starting with adding.
--
-- Also: altSum, signedSum
--
-- >>> alternatingSum [5, 2, 4]
-- 7
-- >>> alternatingSum [1, 3]
-- -2
alternatingSum :: Num a => [a] -> a
alternatingSum xs = sum (zipWith (*) (cycle [1, -1]) xs)

-- | Doubles every number.
--
-- Also: doubleList, doubles, doubleEach
--
-- >>> doubleAll [1, 2, 5]
-- [2,4,10]
-- >>> doubleAll [-3]
-- [-6]
doubleAll :: Num a => [a] -> [a]
doubleAll xs = map (* 2) xs

-- | Squares every number.
--
-- Also: squares, squareList, squareEach
--
-- >>> squareAll [1, 2, 5]
-- [1,4,25]
-- >>> squareAll [-3]
-- [9]
squareAll :: Num a => [a] -> [a]
squareAll xs = [x * x | x <- xs]

-- | Multiplies every number by a factor.
--
-- Also: scale, scalarMult, scaleVector, multiplyAll
--
-- >>> scaleList 3 [1, 2]
-- [3,6]
-- >>> scaleList 0 [4]
-- [0]
scaleList :: Num a => a -> [a] -> [a]
scaleList k xs = map (k *) xs

-- | Adds two lists element by element, as far as the shorter goes.
--
-- Also: vectorAdd, addVectors, zipSum
--
-- >>> addLists [1, 2] [10, 20]
-- [11,22]
-- >>> addLists [1, 2] [5]
-- [6]
addLists :: Num a => [a] -> [a] -> [a]
addLists xs ys = zipWith (+) xs ys

-- | Subtracts the second list from the first, element by element.
--
-- Also: vectorSub, subVectors, zipDiff
--
-- >>> subtractLists [10, 20] [1, 2]
-- [9,18]
-- >>> subtractLists [1, 2] [5]
-- [-4]
subtractLists :: Num a => [a] -> [a] -> [a]
subtractLists xs ys = zipWith (-) xs ys

-- | Multiplies two lists element by element.
--
-- Also: hadamard, elementwiseProduct, zipProduct
--
-- >>> multiplyLists [2, 3] [4, 5]
-- [8,15]
-- >>> multiplyLists [1, 2] [5]
-- [5]
multiplyLists :: Num a => [a] -> [a] -> [a]
multiplyLists xs ys = zipWith (*) xs ys

-- | Sums the integers from one bound to another inclusive.
--
-- Also: sumFromTo, sumBetween, rangeSum
--
-- >>> sumRange 3 5
-- 12
-- >>> sumRange 5 3
-- 0
sumRange :: Integral a => a -> a -> a
sumRange lo hi = sum [lo .. hi]

-- | Multiplies the integers from one bound to another inclusive.
--
-- Also: rangeProduct, productFromTo
--
-- >>> productRange 3 5
-- 60
-- >>> productRange 5 3
-- 1
productRange :: Integral a => a -> a -> a
productRange lo hi = product [lo .. hi]

-- | Sums a function over the integers from one bound to another inclusive.
--
-- Also: sigma, sumOver, sumFun
--
-- >>> summation (^ 2) 1 3
-- 14
-- >>> summation (* 2) 4 5
-- 18
summation :: (Integral a, Num b) => (a -> b) -> a -> a -> b
summation f lo hi = sum (map f [lo .. hi])

-- | Finds the largest sum of a contiguous segment, which may be empty.
--
-- Also: mss, kadane, maxSegmentSum, maxSequence
--
-- >>> maxSubarraySum [2, -5, 3, -1, 4]
-- 6
-- >>> maxSubarraySum [-1, -2]
-- 0
maxSubarraySum :: (Ord a, Num a) => [a] -> a
maxSubarraySum xs = maximum (scanl (\acc x -> max 0 (acc + x)) 0 xs)

-- | Sums every window of n adjacent numbers.
--
-- Also: slidingSum, movingSum, rollingSum
--
-- >>> windowSums 2 [1, 2, 3, 4]
-- [3,5,7]
-- >>> windowSums 3 [1, 2]
-- []
windowSums :: Num a => Int -> [a] -> [a]
windowSums n xs = zipWith (-) (drop n sums) sums
  where
    sums = scanl (+) 0 xs

-- | Replaces each number with the product of all the others.
--
-- Also: productExceptSelf, productArray
--
-- >>> productOfOthers [2, 3, 4]
-- [12,8,6]
-- >>> productOfOthers [0, 5]
-- [5,0]
productOfOthers :: Num a => [a] -> [a]
productOfOthers xs = zipWith (*) (scanl (*) 1 xs) (drop 1 (scanr (*) 1 xs))

-- | Finds the first two numbers that add up to a target.
--
-- Also: twoSum, findPair, pairSum
--
-- >>> findPairWithSum 9 [2, 4, 7, 5]
-- Just (2,7)
-- >>> findPairWithSum 4 [2, 3]
-- Nothing
findPairWithSum :: (Eq a, Num a) => a -> [a] -> Maybe (a, a)
findPairWithSum target xs = listToMaybe [(x, y) | x : ys <- tails xs, y <- ys, x + y == target]

-- | Finds the smallest natural number that is not in a list.
--
-- Also: minFree, smallestMissing, firstUnused, nextFreeId
--
-- >>> mex [0, 1, 3]
-- 2
-- >>> mex [1, 2]
-- 0
mex :: Integral a => [a] -> a
mex xs = until (`notElem` xs) (+ 1) 0

-- | Lists the values that are absent between the smallest and the largest.
--
-- Also: missing, gaps, missingNumbers
--
-- >>> missingValues [5, 1, 3]
-- [2,4]
-- >>> missingValues "ad"
-- "bc"
missingValues :: (Ord a, Enum a) => [a] -> [a]
missingValues [] = []
missingValues xs = filter (`notElem` xs) [minimum xs .. maximum xs]
