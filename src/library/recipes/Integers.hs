-- | Divisibility, primes, modular arithmetic, integer roots and logarithms, counting and sequences.
module Integers where

import Data.List (foldl', group)

-- | Whether the first number divides the second without a remainder.
--
-- Also: isDivisorOf, isFactorOf, isFactor, dividesEvenly, isDivisor
--
-- >>> divides 3 12
-- True
-- >>> divides 12 3
-- False
-- >>> divides 0 5
-- False
divides :: Integral a => a -> a -> Bool
divides d n = if d == 0 then n == 0 else n `mod` d == 0

-- | Whether the first number is divisible by the second, that is, a multiple of it.
--
-- Also: divisibleBy, isMultipleOf, isDivisible, multipleOf, divisible, isMultiple
--
-- >>> isDivisibleBy 12 3
-- True
-- >>> isDivisibleBy 3 12
-- False
-- >>> isDivisibleBy 5 0
-- False
isDivisibleBy :: Integral a => a -> a -> Bool
isDivisibleBy n d = if d == 0 then n == 0 else n `mod` d == 0

-- | All positive divisors of a positive number, in ascending order.
--
-- Also: factors, divisorsOf, factorsOf, allDivisors, getDivisors, dividers
--
-- >>> divisors 12
-- [1,2,3,4,6,12]
-- >>> divisors 1
-- [1]
-- >>> divisors 0
-- []
divisors :: Integral a => a -> [a]
divisors n = [d | d <- [1 .. n], n `mod` d == 0]

-- | The positive divisors of a number, without the number itself.
--
-- Also: properFactors, aliquotParts, divisors, factors
--
-- >>> properDivisors 12
-- [1,2,3,4,6]
-- >>> properDivisors 1
-- []
properDivisors :: Integral a => a -> [a]
properDivisors n = [d | d <- [1 .. n `div` 2], n `mod` d == 0]

-- | The pairs of factors whose product is the number, the smaller first.
--
-- Also: divisorPairs, factorisations, productPairs
--
-- >>> factorPairs 12
-- [(1,12),(2,6),(3,4)]
-- >>> factorPairs 9
-- [(1,9),(3,3)]
factorPairs :: Integral a => a -> [(a, a)]
factorPairs n = [(d, n `div` d) | d <- takeWhile (\k -> k <= n `div` k) [1 ..], n `mod` d == 0]

-- | Counts the positive divisors of a positive number.
--
-- Also: countDivisors, divisorCount, numFactors, tau, numberOfDivisors, numberOfFactors
--
-- >>> numDivisors 12
-- 6
-- >>> numDivisors 7
-- 2
numDivisors :: Integral a => a -> Int
numDivisors n = length [d | d <- [1 .. n], n `mod` d == 0]

-- | The sum of all positive divisors of a positive number.
--
-- Also: divisorSum, sumOfDivisors, sigma, sumFactors
--
-- >>> sumDivisors 12
-- 28
-- >>> sumDivisors 7
-- 8
sumDivisors :: Integral a => a -> a
sumDivisors n = sum [d | d <- [1 .. n], n `mod` d == 0]

-- | Whether a number is prime, by trial division.
--
-- Also: prime, checkPrime, primality, isPrimeNumber, testPrime
--
-- >>> isPrime 2
-- True
-- >>> isPrime 9
-- False
-- >>> isPrime 1
-- False
-- >>> isPrime 97
-- True
isPrime :: Integral a => a -> Bool
isPrime n = n > 1 && all (\d -> n `mod` d /= 0) (takeWhile (\d -> d <= n `div` d) [2 ..])

-- | The infinite list of prime numbers.
--
-- Also: allPrimes, primeNumbers, primeList, sieve
--
-- >>> take 6 primes
-- [2,3,5,7,11,13]
-- >>> primes !! 24
-- 97
primes :: Integral a => [a]
primes = ps
  where
    ps = 2 : filter prime [3, 5 ..]
    prime n = all (\p -> n `mod` p /= 0) (takeWhile (\p -> p * p <= n) ps)

-- | The prime numbers up to and including a limit.
--
-- Also: primesTo, sieve, eratosthenes, primesUntil, listPrimes
--
-- >>> primesUpTo 13
-- [2,3,5,7,11,13]
-- >>> primesUpTo 1
-- []
primesUpTo :: Integral a => a -> [a]
primesUpTo n = sieve [2 .. n]
  where
    sieve (p : xs) | p <= n `div` p = p : sieve [x | x <- xs, x `mod` p /= 0]
    sieve xs = xs

-- | The smallest prime greater than a number.
--
-- Also: primeAfter, succPrime, followingPrime
--
-- >>> nextPrime 7
-- 11
-- >>> nextPrime 24
-- 29
-- >>> nextPrime (-3)
-- 2
nextPrime :: Integral a => a -> a
nextPrime n = until prime (+ 1) (max 2 (n + 1))
  where
    prime m = all (\d -> m `mod` d /= 0) (takeWhile (\d -> d <= m `div` d) [2 ..])

-- | The prime factors of a number in ascending order, with repeats.
--
-- Also: factorize, factorise, factors, primeFactorization, primeDecomposition, factor
--
-- >>> primeFactors 60
-- [2,2,3,5]
-- >>> primeFactors 13
-- [13]
-- >>> primeFactors 1
-- []
primeFactors :: Integral a => a -> [a]
primeFactors n = go 2 n
  where
    go d m
      | d > m `div` d = [m | m > 1]
      | m `mod` d == 0 = d : go d (m `div` d)
      | otherwise = go (d + 1) m

-- | The prime factors of a number, each paired with its exponent.
--
-- Also: factorize, factorise, primeFactorsMult, primeFactorization, factorMultiplicities
--
-- >>> primePowers 360
-- [(2,3),(3,2),(5,1)]
-- >>> primePowers 1
-- []
primePowers :: Integral a => a -> [(a, Int)]
primePowers n = [(p, length ps) | ps@(p : _) <- group (go 2 n)]
  where
    go d m
      | d > m `div` d = [m | m > 1]
      | m `mod` d == 0 = d : go d (m `div` d)
      | otherwise = go (d + 1) m

-- | The smallest prime factor of a number. A number below 2 is returned unchanged.
--
-- Also: leastDivisor, smallestDivisor, smallestPrimeFactor, minFactor, firstFactor
--
-- >>> smallestFactor 35
-- 5
-- >>> smallestFactor 13
-- 13
smallestFactor :: Integral a => a -> a
smallestFactor n = go 2
  where
    go d
      | d > n `div` d = n
      | n `mod` d == 0 = d
      | otherwise = go (d + 1)

-- | How many times a factor divides a number.
--
-- Also: valuation, timesDivisible, factorCount, padicValuation
--
-- >>> multiplicity 2 40
-- 3
-- >>> multiplicity 3 40
-- 0
multiplicity :: Integral a => a -> a -> Int
multiplicity p n
  | p < 2 || n == 0 || n `mod` p /= 0 = 0
  | otherwise = 1 + multiplicity p (n `div` p)

-- | Whether two numbers have no common factor but 1.
--
-- Also: isCoprime, areCoprime, relativelyPrime, relPrime
--
-- >>> coprime 8 15
-- True
-- >>> coprime 6 15
-- False
coprime :: Integral a => a -> a -> Bool
coprime a b = gcd a b == 1

-- | Euler's totient: how many numbers from 1 to n are coprime to n.
--
-- Also: phi, eulerPhi, eulerTotient, countCoprimes
--
-- >>> totient 10
-- 4
-- >>> totient 13
-- 12
-- >>> totient 1
-- 1
totient :: Integral a => a -> a
totient n = sum [1 | k <- [1 .. n], gcd n k == 1]

-- | The greatest common divisor of all numbers in a list.
--
-- Also: gcdAll, gcds, gcdOf, gcdMany, listGcd
--
-- >>> gcdList [12, 18, 30]
-- 6
-- >>> gcdList []
-- 0
gcdList :: Integral a => [a] -> a
gcdList xs = foldl' gcd 0 xs

-- | The least common multiple of all numbers in a list.
--
-- Also: lcmAll, lcms, lcmOf, lcmMany, listLcm
--
-- >>> lcmList [4, 6, 10]
-- 60
-- >>> lcmList []
-- 1
lcmList :: Integral a => [a] -> a
lcmList xs = foldl' lcm 1 xs

-- | The extended Euclidean algorithm: the gcd g, with x and y such that a * x + b * y is g.
--
-- Also: egcd, extGcd, extendedEuclid, gcdExt, xgcd, bezout
--
-- >>> extendedGcd 240 46
-- (2,-9,47)
-- >>> extendedGcd 5 0
-- (5,1,0)
extendedGcd :: Integral a => a -> a -> (a, a, a)
extendedGcd a 0 = (abs a, signum a, 0)
extendedGcd a b = (g, y, x - a `div` b * y)
  where
    (g, x, y) = extendedGcd b (a `mod` b)

-- | Reduces a fraction, given as numerator and denominator, to its lowest terms.
--
-- Also: simplifyFraction, lowestTerms, reduce, simplify, normalizeFraction, reduceRatio
--
-- >>> reduceFraction (6, 8)
-- (3,4)
-- >>> reduceFraction (2, -4)
-- (-1,2)
reduceFraction :: Integral a => (a, a) -> (a, a)
reduceFraction (0, 0) = (0, 0)
reduceFraction (n, d) = (n `div` g, d `div` g)
  where
    g = if d < 0 then negate (gcd n d) else gcd n d

-- | Modular exponentiation: a base to a power, modulo a number, by repeated squaring.
--
-- Also: modPow, modExp, expMod, powerMod, modularPower, fastPowMod
--
-- >>> powMod 2 10 1000
-- 24
-- >>> powMod 3 200 13
-- 9
-- >>> powMod 5 0 1
-- 0
powMod :: (Integral a, Integral b) => a -> b -> a -> a
powMod b e m
  | e < 0 = error "powMod: negative exponent"
  | m == 0 = error "powMod: zero modulus"
  | e == 0 = 1 `mod` m
  | even e = powMod (r * r) (e `div` 2) m
  | otherwise = r * powMod r (e - 1) m `mod` m
  where
    r = b `mod` m

-- | The multiplicative inverse of a number modulo another, or Nothing if there is none.
--
-- Also: modInv, invMod, inverseMod, modularInverse, recipMod
--
-- >>> modInverse 3 11
-- Just 4
-- >>> modInverse 4 10
-- Nothing
modInverse :: Integral a => a -> a -> Maybe a
modInverse a m
  | m > 0 && gcd a m == 1 = Just (go m (a `mod` m) 0 1 `mod` m)
  | otherwise = Nothing
  where
    go _ 0 x _ = x
    go r s x y = go s (r `mod` s) y (x - r `div` s * y)

-- | The multiplicative inverse of a number modulo another that is coprime to it.
--
-- Also: modInv, modInverse, inverseMod, modularInverse, multInverse
--
-- >>> invMod 3 11
-- 4
-- >>> invMod 7 26
-- 15
invMod :: Integral a => a -> a -> a
invMod a m
  | m > 0 && gcd a m == 1 = go m (a `mod` m) 0 1 `mod` m
  | otherwise = error "invMod: no inverse"
  where
    go _ 0 x _ = x
    go r s x y = go s (r `mod` s) y (x - r `div` s * y)

-- | Adds two numbers modulo the first argument.
--
-- Also: modAdd, plusMod, modularAdd
--
-- >>> addMod 7 5 4
-- 2
-- >>> addMod 10 3 4
-- 7
addMod :: Integral a => a -> a -> a -> a
addMod 0 _ _ = error "addMod: zero modulus"
addMod m a b = (a + b) `mod` m

-- | Multiplies two numbers modulo the first argument, without overflow.
--
-- Also: modMul, timesMod, modularMultiply, multMod
--
-- >>> mulMod 7 5 4
-- 6
-- >>> mulMod 10 3 4
-- 2
mulMod :: Integral a => a -> a -> a -> a
mulMod 0 _ _ = error "mulMod: zero modulus"
mulMod m a b = fromInteger (toInteger a * toInteger b `mod` toInteger m)

-- | The integer square root, rounded down.
--
-- Also: intSqrt, integerSqrt, floorSqrt, squareRoot, sqrtInt, integerSquareRoot
--
-- >>> isqrt 16
-- 4
-- >>> isqrt 24
-- 4
-- >>> isqrt 0
-- 0
isqrt :: Integral a => a -> a
isqrt n
  | n < 0 = error "isqrt: negative number"
  | n < 2 = n
  | otherwise = until (\x -> x <= n `div` x) (\x -> (x + n `div` x) `div` 2) (n `div` 2)

-- | Whether a number is a perfect square.
--
-- Also: isPerfectSquare, perfectSquare, isSquareNumber
--
-- >>> isSquare 49
-- True
-- >>> isSquare 50
-- False
-- >>> isSquare 0
-- True
-- >>> isSquare (-4)
-- False
isSquare :: Integral a => a -> Bool
isSquare n = n >= 0 && root * root == m
  where
    m = toInteger n
    root = until (\x -> x * x <= m) (\x -> (x + m `div` x) `div` 2) m

-- | The square root of a perfect square, or Nothing for any other number.
--
-- Also: perfectSqrt, sqrtMaybe, exactSquareRoot, maybeSqrt
--
-- >>> exactSqrt 49
-- Just 7
-- >>> exactSqrt 50
-- Nothing
exactSqrt :: Integral a => a -> Maybe a
exactSqrt n
  | n >= 0 && root * root == m = Just (fromInteger root)
  | otherwise = Nothing
  where
    m = toInteger n
    root = until (\x -> x * x <= m) (\x -> (x + m `div` x) `div` 2) m

-- | The integer k-th root of a number, rounded down.
--
-- Also: iroot, intRoot, nthRoot, floorRoot, kthRoot
--
-- >>> integerRoot 3 27
-- 3
-- >>> integerRoot 3 63
-- 3
-- >>> integerRoot 2 100
-- 10
integerRoot :: Integral a => Int -> a -> a
integerRoot k n
  | k < 1 || n < 0 = error "integerRoot: argument out of range"
  | n < 2 = n
  | toInteger (r + 1) ^ k <= toInteger n = r + 1
  | otherwise = r
  where
    r = 2 * integerRoot k (fromInteger (toInteger n `div` 2 ^ k))

-- | The integer logarithm to base 2, rounded down. It is 0 for numbers below 2.
--
-- Also: log2, intLog2, floorLog2, integerLog2, lg, highestBit
--
-- >>> ilog2 8
-- 3
-- >>> ilog2 1023
-- 9
-- >>> ilog2 1
-- 0
ilog2 :: (Integral a, Num b) => a -> b
ilog2 n
  | n < 2 = 0
  | otherwise = 1 + ilog2 (n `div` 2)

-- | The integer logarithm to base 2, rounded up. It is 0 for numbers below 2.
--
-- Also: log2Ceil, clog2, ceilingLog2, log2Up, bitsFor
--
-- >>> ceilLog2 8
-- 3
-- >>> ceilLog2 9
-- 4
-- >>> ceilLog2 1
-- 0
ceilLog2 :: Integral a => a -> Int
ceilLog2 n = length (takeWhile (< toInteger n) (iterate (* 2) 1))

-- | The integer logarithm of a number to the given base, rounded down.
--
-- Also: intLog, integerLog, integerLogBase, floorLog, ilogBase
--
-- >>> ilog 10 1000
-- 3
-- >>> ilog 3 80
-- 3
-- >>> ilog 10 9
-- 0
ilog :: (Integral a, Num b) => a -> a -> b
ilog base n
  | base < 2 = error "ilog: base below 2"
  | n < base = 0
  | otherwise = 1 + ilog base (n `div` base)

-- | Whether a number is a power of two.
--
-- Also: isPowerOf2, isPow2, powerOfTwo, isPower2
--
-- >>> isPowerOfTwo 64
-- True
-- >>> isPowerOfTwo 12
-- False
-- >>> isPowerOfTwo 1
-- True
-- >>> isPowerOfTwo 0
-- False
isPowerOfTwo :: Integral a => a -> Bool
isPowerOfTwo n = n > 0 && until odd (`div` 2) n == 1

-- | Whether a number is a power of the given base, which is at least 2.
--
-- Also: isPower, powerOf, isPowerOfBase, isExactPower
--
-- >>> isPowerOf 3 81
-- True
-- >>> isPowerOf 3 18
-- False
-- >>> isPowerOf 5 1
-- True
isPowerOf :: Integral a => a -> a -> Bool
isPowerOf base n
  | base > 1 && n > 1 && n `mod` base == 0 = isPowerOf base (n `div` base)
  | otherwise = n == 1

-- | The smallest power of two that is at least the number.
--
-- Also: nextPow2, nextPowerOf2, ceilPow2, roundUpToPowerOfTwo, ceilingPowerOfTwo
--
-- >>> nextPowerOfTwo 9
-- 16
-- >>> nextPowerOfTwo 8
-- 8
-- >>> nextPowerOfTwo 0
-- 1
nextPowerOfTwo :: Integral a => a -> a
nextPowerOfTwo n = fromInteger (until (>= toInteger n) (* 2) 1)

-- | The largest power of two that is at most the number, or 0 if there is none.
--
-- Also: prevPow2, floorPow2, largestPowerOfTwo, highestPowerOf2, roundDownToPowerOfTwo
--
-- >>> prevPowerOfTwo 15
-- 8
-- >>> prevPowerOfTwo 16
-- 16
-- >>> prevPowerOfTwo 0
-- 0
prevPowerOfTwo :: Integral a => a -> a
prevPowerOfTwo n
  | n < 1 = 0
  | otherwise = until (> n `div` 2) (* 2) 1

-- | The infinite list of the powers of a number, starting at 1.
--
-- Also: powersOf, powerSeries, successivePowers
--
-- >>> take 5 (powers 2)
-- [1,2,4,8,16]
-- >>> take 3 (powers 10)
-- [1,10,100]
powers :: Num a => a -> [a]
powers x = iterate (* x) 1

-- | Squares a number: multiplies it by itself.
--
-- Also: sq, sqr, squared
--
-- >>> square 5
-- 25
-- >>> square (-3)
-- 9
square :: Num a => a -> a
square x = x * x

-- | Raises a number to the third power.
--
-- Also: cubed, thirdPower, pow3
--
-- >>> cube 2
-- 8
-- >>> cube (-3)
-- -27
cube :: Num a => a -> a
cube x = x * x * x

-- | The factorial: the product of the numbers from 1 to n.
--
-- Also: fact, fac, factorialOf
--
-- >>> factorial 5
-- 120
-- >>> factorial 0
-- 1
factorial :: Integral a => a -> a
factorial n = product [1 .. n]

-- | The factorial of a whole number as another type of number, such as Integer or Double.
--
-- Also: factorial, fact, fac, bigFactorial
--
-- >>> genericFactorial 5
-- 120
-- >>> genericFactorial 0
-- 1
genericFactorial :: (Integral a, Num b) => a -> b
genericFactorial n = product (map fromIntegral [1 .. n])

-- | The factorial of a number, or Nothing if it is negative.
--
-- Also: factorialMaybe, maybeFactorial, safeFact
--
-- >>> safeFactorial 5
-- Just 120
-- >>> safeFactorial (-1)
-- Nothing
safeFactorial :: Integral a => a -> Maybe a
safeFactorial n
  | n < 0 = Nothing
  | otherwise = Just (product [1 .. n])

-- | The double factorial: the product of every second number from n down to 1 or 2.
--
-- Also: semifactorial, factorial2, doubleFact
--
-- >>> doubleFactorial 7
-- 105
-- >>> doubleFactorial 6
-- 48
-- >>> doubleFactorial 0
-- 1
doubleFactorial :: Integral a => a -> a
doubleFactorial n = product [n, n - 2 .. 1]

-- | The binomial coefficient: the number of ways to choose k things out of n.
--
-- Also: binomial, nCr, binom, nChooseK, binomialCoefficient, combinations, comb
--
-- >>> choose 5 2
-- 10
-- >>> choose 6 3
-- 20
-- >>> choose 2 5
-- 0
choose :: Integral a => a -> a -> a
choose n k
  | k < 0 || k > n = 0
  | otherwise = foldl' (\acc i -> acc * (n - i + 1) `div` i) 1 [1 .. min k (n - k)]

-- | The number of ordered selections, or permutations, of k things out of n.
--
-- Also: nPr, numPermutations, perm, arrangements, countPermutations
--
-- >>> fallingFactorial 5 2
-- 20
-- >>> fallingFactorial 6 3
-- 120
-- >>> fallingFactorial 2 5
-- 0
fallingFactorial :: Integral a => a -> a -> a
fallingFactorial n k = product [n - k + 1 .. n]

-- | The multinomial coefficient: the number of ways to split things into groups of the given sizes.
--
-- Also: multinomialCoefficient, multinom, distinctArrangements
--
-- >>> multinomial [2, 3]
-- 10
-- >>> multinomial [1, 2, 2]
-- 30
multinomial :: Integral a => [a] -> a
multinomial ks = fromInteger (fact (sum ks) `div` product (map fact ks))
  where
    fact k = product [1 .. toInteger k]

-- | The rows of Pascal's triangle, as an infinite list.
--
-- Also: pascal, pascalsTriangle, pascalRows, binomialTable
--
-- >>> take 4 pascalTriangle
-- [[1],[1,1],[1,2,1],[1,3,3,1]]
-- >>> pascalTriangle !! 4
-- [1,4,6,4,1]
pascalTriangle :: Num a => [[a]]
pascalTriangle = iterate (\row -> zipWith (+) (0 : row) (row ++ [0])) [1]

-- | A row of Pascal's triangle, counting from 0: all binomial coefficients of n.
--
-- Also: binomials, binomialRow, pascal, binomialCoefficients
--
-- >>> pascalRow 4
-- [1,4,6,4,1]
-- >>> pascalRow 0
-- [1]
pascalRow :: Integral a => a -> [a]
pascalRow n
  | n < 0 = []
  | otherwise = scanl (\acc k -> acc * (n - k + 1) `div` k) 1 [1 .. n]

-- | The n-th Catalan number, counting from 0.
--
-- Also: catalanNumber, nthCatalan, countBinaryTrees
--
-- >>> catalan 3
-- 5
-- >>> catalan 5
-- 42
-- >>> catalan 0
-- 1
catalan :: Integral a => a -> a
catalan n = foldl' (\acc k -> acc * (4 * k - 2) `div` (k + 1)) 1 [1 .. n]

-- | The n-th Fibonacci number, starting from 0 and 1.
--
-- Also: fibonacci, nthFib, fibo, fastFib, nthFibonacci
--
-- >>> fib 10
-- 55
-- >>> fib 1
-- 1
-- >>> fib 0
-- 0
fib :: (Integral a, Num b) => a -> b
fib n = go n 0 1
  where
    go k a b = if k <= 0 then a else go (k - 1) b (a + b)

-- | The infinite list of Fibonacci numbers, starting from 0 and 1.
--
-- Also: fibonaccis, fibonacci, fibonacciSequence, fibList, fibSeq
--
-- >>> take 8 fibs
-- [0,1,1,2,3,5,8,13]
-- >>> fibs !! 10
-- 55
fibs :: Num a => [a]
fibs = go 0 1
  where
    go a b = a : go b (a + b)

-- | The n-th triangular number: the sum of the numbers from 1 to n.
--
-- Also: triangle, triangleNumber, sumTo, sumUpTo, gaussSum, triangularNumber
--
-- >>> triangular 4
-- 10
-- >>> triangular 100
-- 5050
-- >>> triangular 0
-- 0
triangular :: Integral a => a -> a
triangular n = n * (n + 1) `div` 2

-- | The n-th harmonic number: the sum of the reciprocals from 1 to n.
--
-- Also: harmonicNumber, harmonicSum, harmonicSeries
--
-- >>> harmonic 2
-- 1.5
-- >>> harmonic 1
-- 1.0
-- >>> harmonic 0
-- 0.0
harmonic :: (Integral a, Fractional b) => a -> b
harmonic n = sum [1 / fromIntegral k | k <- [1 .. n]]

-- | The Collatz sequence from a positive number down to 1: halve if even, else triple and add one.
--
-- Also: hailstone, collatzSequence, collatzChain, collatzSeq
--
-- >>> collatz 6
-- [6,3,10,5,16,8,4,2,1]
-- >>> collatz 1
-- [1]
collatz :: Integral a => a -> [a]
collatz n
  | n < 1 = []
  | n == 1 = [1]
  | even n = n : collatz (n `div` 2)
  | otherwise = n : collatz (3 * n + 1)

-- | The partitions of a number: all ways to write it as a sum of positive parts, largest first.
--
-- Also: partitions, intPartitions, sumPartitions, partitionsOf
--
-- >>> integerPartitions 4
-- [[4],[3,1],[2,2],[2,1,1],[1,1,1,1]]
-- >>> integerPartitions 0
-- [[]]
integerPartitions :: Integral a => a -> [[a]]
integerPartitions n = go n n
  where
    go _ 0 = [[]]
    go limit m = [k : rest | k <- reverse [1 .. min limit m], rest <- go k (m - k)]
