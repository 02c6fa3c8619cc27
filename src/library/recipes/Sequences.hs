-- | Well-known sequences and kinds of integers, and simple numerical methods.
module Sequences where

import Data.Char (digitToInt)
import Data.List (group, nub, sort, tails)

-- | Lists the natural numbers endlessly, from zero.
--
-- Also: nats, naturalNumbers
--
-- >>> take 3 naturals
-- [0,1,2]
-- >>> naturals !! 10
-- 10
naturals :: [Integer]
naturals = [0 ..]

-- | Lists the positive square numbers endlessly.
--
-- Also: squares, perfectSquares
--
-- >>> take 4 squareNumbers
-- [1,4,9,16]
-- >>> squareNumbers !! 9
-- 100
squareNumbers :: [Integer]
squareNumbers = [n * n | n <- [1 ..]]

-- | Lists the triangular numbers endlessly, from one.
--
-- Also: triangulars, triangleNumbers, triangles
--
-- >>> take 4 triangularNumbers
-- [1,3,6,10]
-- >>> triangularNumbers !! 9
-- 55
triangularNumbers :: [Integer]
triangularNumbers = scanl1 (+) [1 ..]

-- | Lists the factorials endlessly, from that of zero.
--
-- Also: facts, facs
--
-- >>> take 5 factorials
-- [1,1,2,6,24]
-- >>> factorials !! 6
-- 720
factorials :: [Integer]
factorials = scanl (*) 1 [1 ..]

-- | Lists the powers of two endlessly, from one.
--
-- Also: powers2, twoPowers
--
-- >>> take 4 powersOfTwo
-- [1,2,4,8]
-- >>> powersOfTwo !! 10
-- 1024
powersOfTwo :: [Integer]
powersOfTwo = iterate (* 2) 1

-- | Counts endlessly from a start by a fixed step.
--
-- Also: arithmeticProgression, countFrom, fromStep
--
-- >>> take 3 (arithmeticSequence 1 4)
-- [1,5,9]
-- >>> take 3 (arithmeticSequence 5 (-2))
-- [5,3,1]
arithmeticSequence :: Num a => a -> a -> [a]
arithmeticSequence start step = iterate (+ step) start

-- | Multiplies endlessly from a start by a fixed ratio.
--
-- Also: geometricProgression, geometric
--
-- >>> take 3 (geometricSequence 3 2)
-- [3,6,12]
-- >>> take 3 (geometricSequence 8 0.5)
-- [8.0,4.0,2.0]
geometricSequence :: Num a => a -> a -> [a]
geometricSequence start ratio = iterate (* ratio) start

-- | Computes the nth pentagonal number.
--
-- Also: pent, pentagonalNumber
--
-- >>> pentagonal 2
-- 5
-- >>> pentagonal 4
-- 22
pentagonal :: Integral a => a -> a
pentagonal n = n * (3 * n - 1) `div` 2

-- | Computes the nth hexagonal number.
--
-- Also: hexagonalNumber, hexagon
--
-- >>> hexagonal 2
-- 6
-- >>> hexagonal 4
-- 28
hexagonal :: Num a => a -> a
hexagonal n = n * (2 * n - 1)

-- | Sums the first n triangular numbers.
--
-- Also: tetrahedralNumber, sumOfTriangulars
--
-- >>> tetrahedral 3
-- 10
-- >>> tetrahedral 4
-- 20
tetrahedral :: Integral a => a -> a
tetrahedral n = n * (n + 1) * (n + 2) `div` 6

-- | Tests whether an integer is a triangular number.
--
-- Also: isTriangleNumber, isTriangularNumber
--
-- >>> isTriangular 10
-- True
-- >>> isTriangular 6
-- True
-- >>> isTriangular 8
-- False
isTriangular :: Integral a => a -> Bool
isTriangular n = n `elem` takeWhile (<= n) (scanl (+) 0 [1 ..])

-- | Tests whether an integer is a pentagonal number.
--
-- Also: isPent, isPentagonalNumber
--
-- >>> isPentagonal 22
-- True
-- >>> isPentagonal 5
-- True
-- >>> isPentagonal 10
-- False
isPentagonal :: Integral a => a -> Bool
isPentagonal n = n `elem` takeWhile (<= n) (scanl1 (+) [1, 4 ..])

-- | Tests whether an integer is the product of two consecutive integers.
--
-- Also: isOblong, isHeteromecic
--
-- >>> isPronic 12
-- True
-- >>> isPronic 0
-- True
-- >>> isPronic 10
-- False
isPronic :: Integral a => a -> Bool
isPronic n = n `elem` takeWhile (<= n) [k * (k + 1) | k <- [0 ..]]

-- | Tests whether an integer is a Fibonacci number.
--
-- Also: isFib, isFibo
--
-- >>> isFibonacci 13
-- True
-- >>> isFibonacci 8
-- True
-- >>> isFibonacci 9
-- False
isFibonacci :: Integral a => a -> Bool
isFibonacci n = go 0 1
  where
    go a b = if a >= n then a == n else go b (a + b)

-- | Lists the Fibonacci numbers up to a limit, from zero.
--
-- Also: fibonacciUpTo, fibsBelow
--
-- >>> fibsUpTo 8
-- [0,1,1,2,3,5,8]
-- >>> fibsUpTo 4
-- [0,1,1,2,3]
fibsUpTo :: Integral a => a -> [a]
fibsUpTo limit = takeWhile (<= limit) (go 0 1)
  where
    go a b = a : go b (a + b)

-- | Computes the nth Lucas number, counting from zero.
--
-- Also: lucasNumber, luc
--
-- >>> lucas 0
-- 2
-- >>> lucas 5
-- 11
lucas :: Int -> Integer
lucas n = go n 2 1
  where
    go k a b = if k <= 0 then a else go (k - 1) b (a + b)

-- | Computes the Ackermann function, which grows too fast for a first argument above three.
--
-- Also: ack, ackermannPeter
--
-- >>> ackermann 2 3
-- 9
-- >>> ackermann 0 4
-- 5
ackermann :: Integral a => a -> a -> a
ackermann m n
  | m <= 0 = n + 1
  | n <= 0 = ackermann (m - 1) 1
  | otherwise = ackermann (m - 1) (ackermann m (n - 1))

-- | Describes each run of digits by its length and its digit.
--
-- Also: lookSay, nextLookAndSay
--
-- >>> lookAndSay "1211"
-- "111221"
-- >>> lookAndSay "333"
-- "33"
lookAndSay :: String -> String
lookAndSay s = concat [show (length run) ++ [c] | run@(c : _) <- group s]

-- | Computes the row of Pascal's triangle after the given one.
--
-- Also: nextRow, pascalStep
--
-- >>> nextPascalRow [1, 2, 1]
-- [1,3,3,1]
-- >>> nextPascalRow [1]
-- [1,1]
nextPascalRow :: Num a => [a] -> [a]
nextPascalRow row = zipWith (+) (0 : row) (row ++ [0])

-- | Tests whether an integer has a divisor other than one and itself.
--
-- Also: composite, isCompositeNumber
--
-- >>> isComposite 9
-- True
-- >>> isComposite 7
-- False
-- >>> isComposite 1
-- False
isComposite :: Integral a => a -> Bool
isComposite n = any (\d -> n `mod` d == 0) (takeWhile (\d -> d * d <= n) [2 ..])

-- | Tests whether no square above one divides a positive integer.
--
-- Also: squareFree, squarefree
--
-- >>> isSquareFree 10
-- True
-- >>> isSquareFree 18
-- False
isSquareFree :: Integral a => a -> Bool
isSquareFree n = all (\s -> n `mod` s /= 0) (takeWhile (<= n) [d * d | d <- [2 ..]])

-- | Lists the positive divisors that two integers share.
--
-- Also: commonFactors, sharedDivisors
--
-- >>> commonDivisors 12 18
-- [1,2,3,6]
-- >>> commonDivisors 4 9
-- [1]
commonDivisors :: Integral a => a -> a -> [a]
commonDivisors m n = [d | d <- [1 .. gcd m n], m `mod` d == 0, n `mod` d == 0]

-- | Finds the greatest common divisor of three integers.
--
-- Also: gcdOfThree, hcf3
--
-- >>> gcd3 12 18 8
-- 2
-- >>> gcd3 9 6 15
-- 3
gcd3 :: Integral a => a -> a -> a -> a
gcd3 a b c = gcd a (gcd b c)

-- | Finds the least common multiple of three integers.
--
-- Also: lcmOfThree, lcmThree
--
-- >>> lcm3 2 3 4
-- 12
-- >>> lcm3 5 10 3
-- 30
lcm3 :: Integral a => a -> a -> a -> a
lcm3 a b c = lcm a (lcm b c)

-- | Finds the smallest positive square number above an integer.
--
-- Also: nextPerfectSquare, squareAbove
--
-- >>> nextSquare 10
-- 16
-- >>> nextSquare 16
-- 25
nextSquare :: Integral a => a -> a
nextSquare n = root * root
  where
    root = until (\k -> k * k > n) (+ 1) 1

-- | Expands a numerator over a denominator into a continued fraction.
--
-- Also: cfrac, toContinuedFraction
--
-- >>> continuedFraction 43 19
-- [2,3,1,4]
-- >>> continuedFraction 6 3
-- [2]
continuedFraction :: Integral a => a -> a -> [a]
continuedFraction _ 0 = []
continuedFraction n d = n `div` d : continuedFraction d (n `mod` d)

-- | Tests whether a number reads the same backwards.
--
-- Also: isPalindromic, isPalindrome, palindromic
--
-- >>> isPalindromeNumber 12321
-- True
-- >>> isPalindromeNumber 120
-- False
isPalindromeNumber :: Integer -> Bool
isPalindromeNumber n = show n == reverse (show n)

-- | Multiplies the decimal digits of an integer.
--
-- Also: productOfDigits, multiplyDigits
--
-- >>> digitProduct 234
-- 24
-- >>> digitProduct 105
-- 0
digitProduct :: Integer -> Int
digitProduct n = product (map digitToInt (show (abs n)))

-- | Returns the digit in the tens place.
--
-- Also: tens, tensPlace
--
-- >>> tensDigit 1234
-- 3
-- >>> tensDigit 7
-- 0
tensDigit :: Integral a => a -> a
tensDigit n = abs n `div` 10 `mod` 10

-- | Returns the digit in the hundreds place.
--
-- Also: hundreds, hundredsPlace
--
-- >>> hundredsDigit 1234
-- 2
-- >>> hundredsDigit 57
-- 0
hundredsDigit :: Integral a => a -> a
hundredsDigit n = abs n `div` 100 `mod` 10

-- | Removes the last decimal digit.
--
-- Also: initDigits, removeLastDigit, allButLastDigit
--
-- >>> dropLastDigit 1234
-- 123
-- >>> dropLastDigit 7
-- 0
dropLastDigit :: Integral a => a -> a
dropLastDigit n = n `quot` 10

-- | Puts a decimal digit at the end of a non-negative number.
--
-- Also: pushDigit, addDigit, snocDigit
--
-- >>> appendDigit 12 3
-- 123
-- >>> appendDigit 0 7
-- 7
appendDigit :: Num a => a -> a -> a
appendDigit n d = 10 * n + d

-- | Joins the decimal digits of two non-negative integers.
--
-- Also: concatInts, concatDigits, joinNumbers
--
-- >>> concatNumbers 12 345
-- 12345
-- >>> concatNumbers 7 0
-- 70
concatNumbers :: Integral a => a -> a -> a
concatNumbers m n = m * until (> n) (* 10) 10 + n

-- | Tests whether two numbers have the same digits in any order.
--
-- Also: isDigitPermutation, arePermutations
--
-- >>> sameDigits 125 512
-- True
-- >>> sameDigits 112 122
-- False
sameDigits :: Integer -> Integer -> Bool
sameDigits m n = sort (show m) == sort (show n)

-- | Tests whether no digit of a number occurs twice.
--
-- Also: distinctDigits, uniqueDigits
--
-- >>> hasDistinctDigits 1987
-- True
-- >>> hasDistinctDigits 1981
-- False
hasDistinctDigits :: Integer -> Bool
hasDistinctDigits n = nub (show n) == show n

-- | Tests whether a number of n digits uses each of the digits 1 to n once.
--
-- Also: pandigital, isPandigitalNumber
--
-- >>> isPandigital 2143
-- True
-- >>> isPandigital 124
-- False
isPandigital :: Integer -> Bool
isPandigital n = sort ds == take (length ds) "123456789"
  where
    ds = show n

-- | Estimates the derivative of a function at a point, with a non-zero step.
--
-- Also: deriv, diff, forwardDifference
--
-- >>> derivative 0.5 (^ 2) 3
-- 6.5
-- >>> derivative 1 (* 4) 0
-- 4.0
derivative :: Fractional a => a -> (a -> a) -> a -> a
derivative h f x = (f (x + h) - f x) / h

-- | Estimates a derivative from a non-zero step on either side of a point.
--
-- Also: derivative, deriv, slopeAt
--
-- >>> centralDifference 0.5 (^ 2) 3
-- 6.0
-- >>> centralDifference 1 (^ 3) 0
-- 1.0
centralDifference :: Fractional a => a -> (a -> a) -> a -> a
centralDifference h f x = (f (x + h) - f (x - h)) / (2 * h)

-- | Integrates a function between two bounds with n trapezoids, for a positive n.
--
-- Also: integrate, integration, trapezoid
--
-- >>> integrateTrapezoid 2 (^ 2) 0 2
-- 3.0
-- >>> integrateTrapezoid 4 id 0 4
-- 8.0
integrateTrapezoid :: Fractional a => Int -> (a -> a) -> a -> a -> a
integrateTrapezoid n f a b = h * ((f a + f b) / 2 + sum inner)
  where
    h = (b - a) / fromIntegral n
    inner = [f (a + h * fromIntegral i) | i <- [1 .. n - 1]]

-- | Integrates a function between two bounds by the midpoint rule, in n > 0 steps.
--
-- Also: integrate, integral, riemannSum
--
-- >>> integrateMidpoint 2 (^ 2) 0 2
-- 2.5
-- >>> integrateMidpoint 4 id 0 4
-- 8.0
integrateMidpoint :: Fractional a => Int -> (a -> a) -> a -> a -> a
integrateMidpoint n f a b = h * sum [f (a + h * (fromIntegral i - 0.5)) | i <- [1 .. n]]
  where
    h = (b - a) / fromIntegral n

-- | Improves a guess at a root, given the function and its non-zero derivative.
--
-- Also: newton, newtonRaphson
--
-- >>> newtonStep (\x -> x * x - 4) (* 2) 4
-- 2.5
-- >>> newtonStep (subtract 3) (const 1) 0
-- 3.0
newtonStep :: Fractional a => (a -> a) -> (a -> a) -> a -> a
newtonStep f f' x = x - f x / f' x

-- | Improves a non-zero guess at the square root of a number.
--
-- Also: improve, heronStep, sqrtStep
--
-- >>> improveSqrt 2 1
-- 1.5
-- >>> improveSqrt 9 3
-- 3.0
improveSqrt :: Fractional a => a -> a -> a
improveSqrt x guess = (guess + x / guess) / 2

-- | Slides a kernel along a list and sums the products wherever it fits whole.
--
-- Also: convolve, correlate, fir
--
-- >>> applyKernel [1, -1] [5, 3, 4]
-- [2,-1]
-- >>> applyKernel [1, 2, 1] [1, 2, 3, 4]
-- [8,12]
applyKernel :: Num a => [a] -> [a] -> [a]
applyKernel kernel xs = [sum (zipWith (*) kernel ys) | ys <- take n (tails xs)]
  where
    n = length xs - length kernel + 1
