-- | Averages, spreads, quantiles, normalising, weights and percentages.
module Statistics where

import Data.List (group, sort, sortOn, tails)
import Data.Ord (Down (..))

-- | The arithmetic mean of a list of numbers, or 0 if it is empty.
--
-- Also: average, avg, arithmeticMean, meanOf, listAverage, meanList, getAverage
--
-- >>> mean [1, 2, 6]
-- 3.0
-- >>> mean [1, 2]
-- 1.5
-- >>> mean []
-- 0.0
mean :: Fractional a => [a] -> a
mean [] = 0
mean xs = sum xs / fromIntegral (length xs)

-- | The average of a list of numbers, such as Ints, as a fractional number, or 0 if it is empty.
--
-- Also: mean, avg, meanInt, averageOf, genericMean
--
-- >>> average [1, 2, 6]
-- 3.0
-- >>> average [1, 2]
-- 1.5
-- >>> average []
-- 0.0
average :: (Real a, Fractional b) => [a] -> b
average [] = 0
average xs = realToFrac (sum xs) / fromIntegral (length xs)

-- | The mean of a list of numbers, or Nothing if it is empty.
--
-- Also: meanMaybe, safeAverage, averageMaybe, mean, average
--
-- >>> safeMean [1, 2, 6]
-- Just 3.0
-- >>> safeMean []
-- Nothing
safeMean :: Fractional a => [a] -> Maybe a
safeMean [] = Nothing
safeMean xs = Just (sum xs / fromIntegral (length xs))

-- | The average of numbers, such as Ints, as a fractional number, or Nothing for an empty list.
--
-- Also: averageMaybe, safeMean, meanMaybe, maybeAverage, average
--
-- >>> safeAverage [1, 2]
-- Just 1.5
-- >>> safeAverage []
-- Nothing
safeAverage :: (Real a, Fractional b) => [a] -> Maybe b
safeAverage [] = Nothing
safeAverage xs = Just (realToFrac (sum xs) / fromIntegral (length xs))

-- | The average of a list of whole numbers, rounded down, or 0 if it is empty.
--
-- Also: average, mean, intMean, avgInt, floorMean
--
-- >>> intAverage [1, 2, 8]
-- 3
-- >>> intAverage []
-- 0
intAverage :: Integral a => [a] -> a
intAverage [] = 0
intAverage xs = sum xs `div` fromIntegral (length xs)

-- | The average of two numbers, halfway between them.
--
-- Also: avg2, mean2, mid, midpoint, halfway
--
-- >>> average2 1 4
-- 2.5
-- >>> average2 10 20
-- 15.0
average2 :: Fractional a => a -> a -> a
average2 x y = (x + y) / 2

-- | The weighted average of pairs of a value and its weight, or 0 if the weights sum to zero.
--
-- Also: weightedAverage, weightedAvg, wmean, meanWeighted
--
-- >>> weightedMean [(10, 1), (20, 3)]
-- 17.5
-- >>> weightedMean []
-- 0.0
weightedMean :: (Eq a, Fractional a) => [(a, a)] -> a
weightedMean pairs
  | total == 0 = 0
  | otherwise = sum [x * w | (x, w) <- pairs] / total
  where
    total = sum (map snd pairs)

-- | The weighted average from lists of weights and of values, or 0 if the weights sum to zero.
--
-- Also: weightedMean, weightedAvg, averageWithWeights
--
-- >>> weightedAverage [1, 3] [10, 20]
-- 17.5
-- >>> weightedAverage [] []
-- 0.0
weightedAverage :: (Eq a, Fractional a) => [a] -> [a] -> a
weightedAverage weights xs
  | total == 0 = 0
  | otherwise = sum (zipWith (*) weights xs) / total
  where
    total = sum (zipWith const weights xs)

-- | The sum of values, each multiplied by its weight or probability.
--
-- Also: expectedValue, expectation, sumProduct, weightedTotal
--
-- >>> weightedSum [(10, 1), (20, 3)]
-- 70
-- >>> weightedSum [(2, 0.5), (8, 0.25)]
-- 3.0
weightedSum :: Num a => [(a, a)] -> a
weightedSum pairs = sum [x * w | (x, w) <- pairs]

-- | The geometric mean of a list of numbers, or 0 if it is empty.
--
-- Also: geoMean, gmean, geometricAverage
--
-- >>> geometricMean [2, 8]
-- 4.0
-- >>> geometricMean [1, 9]
-- 3.0
geometricMean :: Floating a => [a] -> a
geometricMean [] = 0
geometricMean xs = product xs ** (1 / fromIntegral (length xs))

-- | The harmonic mean of a list of numbers, or 0 if it is empty.
--
-- Also: hmean, harmonicAverage, harmMean
--
-- >>> harmonicMean [1, 4, 4]
-- 2.0
-- >>> harmonicMean [2, 8]
-- 3.2
harmonicMean :: Fractional a => [a] -> a
harmonicMean [] = 0
harmonicMean xs = fromIntegral (length xs) / sum (map recip xs)

-- | The root mean square of a list of numbers, or 0 if it is empty.
--
-- Also: rms, quadraticMean, rmsValue
--
-- >>> rootMeanSquare [1, 7]
-- 5.0
-- >>> rootMeanSquare [-3, 3]
-- 3.0
rootMeanSquare :: Floating a => [a] -> a
rootMeanSquare [] = 0
rootMeanSquare xs = sqrt (sum [x * x | x <- xs] / fromIntegral (length xs))

-- | The median: the middle value in sorted order, or the mean of the two middle values.
--
-- Also: medianOf, middleValue, calcMedian
--
-- >>> median [9, 1, 2]
-- 2.0
-- >>> median [9, 1, 2, 3]
-- 2.5
median :: (Ord a, Fractional a) => [a] -> a
median [] = error "median: empty list"
median xs = (sorted !! ((n - 1) `div` 2) + sorted !! (n `div` 2)) / 2
  where
    sorted = sort xs
    n = length xs

-- | The median of a list of numbers, such as Ints, as a fractional number.
--
-- Also: median, medianInt, genericMedian
--
-- >>> realMedian [9, 1, 2]
-- 2.0
-- >>> realMedian [9, 1, 2, 3]
-- 2.5
realMedian :: (Real a, Fractional b) => [a] -> b
realMedian [] = error "realMedian: empty list"
realMedian xs = realToFrac (sorted !! ((n - 1) `div` 2) + sorted !! (n `div` 2)) / 2
  where
    sorted = sort xs
    n = length xs

-- | The median of a list of numbers, or Nothing if it is empty.
--
-- Also: medianMaybe, maybeMedian, median
--
-- >>> safeMedian [9, 1, 2, 3]
-- Just 2.5
-- >>> safeMedian []
-- Nothing
safeMedian :: (Ord a, Fractional a) => [a] -> Maybe a
safeMedian [] = Nothing
safeMedian xs = Just ((sorted !! ((n - 1) `div` 2) + sorted !! (n `div` 2)) / 2)
  where
    sorted = sort xs
    n = length xs

-- | The middle element in sorted order. Of two middle elements, it is the greater.
--
-- Also: median, medianElement, upperMedian, middleScore
--
-- >>> medianHigh [9, 1, 2]
-- 2
-- >>> medianHigh [9, 1, 2, 3]
-- 3
medianHigh :: Ord a => [a] -> a
medianHigh [] = error "medianHigh: empty list"
medianHigh xs = sort xs !! (length xs `div` 2)

-- | The mode: the most frequent value. Of several, it is the smallest.
--
-- Also: mostCommon, mostFrequent, modeOf
--
-- >>> mode [3, 1, 3, 7]
-- 3
-- >>> mode "abbcc"
-- 'b'
mode :: Ord a => [a] -> a
mode xs = case sortOn (Down . length) (group (sort xs)) of
  (x : _) : _ -> x
  _ -> error "mode: empty list"

-- | All the most frequent values, in ascending order.
--
-- Also: multimode, allModes, mostFrequentValues
--
-- >>> modes [3, 1, 3, 7, 1]
-- [1,3]
-- >>> modes ""
-- ""
modes :: Ord a => [a] -> [a]
modes xs = [x | g@(x : _) <- groups, length g == most]
  where
    groups = group (sort xs)
    most = maximum (0 : map length groups)

-- | The population variance: the mean squared deviation from the mean, or 0 for an empty list.
--
-- Also: var, populationVariance, pvariance, varianceOf
--
-- >>> variance [1, 3, 5, 7]
-- 5.0
-- >>> variance [4]
-- 0.0
variance :: Fractional a => [a] -> a
variance [] = 0
variance xs = sum [(x - m) * (x - m) | x <- xs] / n
  where
    n = fromIntegral (length xs)
    m = sum xs / n

-- | The unbiased sample variance, which divides by n - 1, or 0 for fewer than two values.
--
-- Also: variance, varianceUnbiased, svar, sampleVar
--
-- >>> sampleVariance [1, 3, 5]
-- 4.0
-- >>> sampleVariance [4]
-- 0.0
sampleVariance :: Fractional a => [a] -> a
sampleVariance xs
  | length xs < 2 = 0
  | otherwise = sum [(x - m) * (x - m) | x <- xs] / (n - 1)
  where
    n = fromIntegral (length xs)
    m = sum xs / n

-- | The population standard deviation, or 0 for an empty list.
--
-- Also: standardDeviation, stddev, stdev, sd, std, pstdev
--
-- >>> stdDev [1, 5]
-- 2.0
-- >>> stdDev [2, 2, 8, 8]
-- 3.0
stdDev :: Floating a => [a] -> a
stdDev [] = 0
stdDev xs = sqrt (sum [(x - m) * (x - m) | x <- xs] / n)
  where
    n = fromIntegral (length xs)
    m = sum xs / n

-- | The sample standard deviation, which divides by n - 1, or 0 for fewer than two values.
--
-- Also: stdDev, standardDeviation, stdev, sampleSd
--
-- >>> sampleStdDev [1, 3, 5]
-- 2.0
-- >>> sampleStdDev [4]
-- 0.0
sampleStdDev :: Floating a => [a] -> a
sampleStdDev xs
  | length xs < 2 = 0
  | otherwise = sqrt (sum [(x - m) * (x - m) | x <- xs] / (n - 1))
  where
    n = fromIntegral (length xs)
    m = sum xs / n

-- | The range of a list: its largest value minus its smallest, or 0 if it is empty.
--
-- Also: range, valueRange, peakToPeak, extent
--
-- >>> spread [4, 9, 2]
-- 7
-- >>> spread []
-- 0
spread :: (Ord a, Num a) => [a] -> a
spread [] = 0
spread xs = maximum xs - minimum xs

-- | The sum of the squares of a list of numbers.
--
-- Also: sumSquares, sumSq, squareSum, normSquared, magnitudeSquared
--
-- >>> sumOfSquares [1, 2, 3]
-- 14
-- >>> sumOfSquares []
-- 0
sumOfSquares :: Num a => [a] -> a
sumOfSquares xs = sum [x * x | x <- xs]

-- | The population covariance of two lists of equal length, or 0 if they are empty.
--
-- Also: cov, covar, populationCovariance
--
-- >>> covariance [1, 3] [2, 8]
-- 3.0
-- >>> covariance [1, 3] [4, 2]
-- -1.0
covariance :: Fractional a => [a] -> [a] -> a
covariance xs ys = avg (zipWith (*) (centre xs) (centre ys))
  where
    avg vs = sum vs / fromIntegral (max 1 (length vs))
    centre vs = map (subtract (avg vs)) vs

-- | The Pearson correlation coefficient of two lists of equal length, or 0 if one is constant.
--
-- Also: pearson, corr, pearsonCorrelation, correlationCoefficient
--
-- >>> correlation [1, 2, 3] [6, 4, 2]
-- -1.0
-- >>> correlation [1, 2, 3] [1, 3, 2]
-- 0.5
correlation :: (Eq a, Floating a) => [a] -> [a] -> a
correlation xs ys
  | scale == 0 = 0
  | otherwise = comoment xs ys / scale
  where
    centre vs = map (subtract (sum vs / fromIntegral (length vs))) vs
    comoment us vs = sum (zipWith (*) (centre us) (centre vs))
    scale = sqrt (comoment xs xs * comoment ys ys)

-- | The slope and intercept of the least-squares line through points.
--
-- Also: leastSquares, linearFit, fitLine, bestFitLine
--
-- >>> linearRegression [(0, 1), (1, 3), (2, 5)]
-- (2.0,1.0)
-- >>> linearRegression [(0, 0), (1, 2), (2, 1)]
-- (0.5,0.5)
linearRegression :: (Eq a, Fractional a) => [(a, a)] -> (a, a)
linearRegression points = (slope, my - slope * mx)
  where
    n = fromIntegral (max 1 (length points))
    mx = sum (map fst points) / n
    my = sum (map snd points) / n
    sxx = sum [(x - mx) * (x - mx) | (x, _) <- points]
    slope = if sxx == 0 then 0 else sum [(x - mx) * (y - my) | (x, y) <- points] / sxx

-- | The mean squared error between predicted and actual values.
--
-- Also: mse, meanSquareError, squaredLoss
--
-- >>> meanSquaredError [1, 2] [2, 5]
-- 5.0
-- >>> meanSquaredError [] []
-- 0.0
meanSquaredError :: Fractional a => [a] -> [a] -> a
meanSquaredError xs ys = sum [e * e | e <- errors] / fromIntegral (max 1 (length errors))
  where
    errors = zipWith (-) xs ys

-- | The mean absolute error between predicted and actual values.
--
-- Also: mae, meanAbsError, l1Loss
--
-- >>> meanAbsoluteError [1, 5] [2, 2]
-- 2.0
-- >>> meanAbsoluteError [] []
-- 0.0
meanAbsoluteError :: Fractional a => [a] -> [a] -> a
meanAbsoluteError xs ys = sum (map abs errors) / fromIntegral (max 1 (length errors))
  where
    errors = zipWith (-) xs ys

-- | The quantile for a fraction from 0 to 1, interpolating linearly between the sorted values.
--
-- Also: percentile, quantileOf, interpolatedQuantile
--
-- >>> quantile 0.5 [4, 1, 2, 3]
-- 2.5
-- >>> quantile 0.25 [10, 20, 30]
-- 15.0
-- >>> quantile 1 [4, 1]
-- 4.0
quantile :: RealFrac a => a -> [a] -> a
quantile q xs = case drop i (sort xs) of
  a : b : _ -> a + (b - a) * t
  [a] -> a
  [] -> error "quantile: empty list"
  where
    (i, t) = properFraction (max 0 (min 1 q) * fromIntegral (length xs - 1))

-- | The value at a percentile from 0 to 100, by the nearest rank.
--
-- Also: nearestRank, percentileOf, nthPercentile
--
-- >>> percentile 50 [40, 10, 20, 30]
-- 20
-- >>> percentile 90 [40, 10, 20, 30]
-- 40
-- >>> percentile 0 [40, 10]
-- 10
percentile :: (Real p, Ord a) => p -> [a] -> a
percentile _ [] = error "percentile: empty list"
percentile p xs = sort xs !! max 0 (rank - 1)
  where
    rank = ceiling (toRational (min 100 p) * fromIntegral (length xs) / 100)

-- | Scales numbers so that they sum to 1. If their sum is zero, they stay as they are.
--
-- Also: normalise, normalizeWeights, toProbabilities, proportions, normalizeSum
--
-- >>> normalize [1, 1, 2]
-- [0.25,0.25,0.5]
-- >>> normalize [0, 0]
-- [0.0,0.0]
normalize :: (Eq a, Fractional a) => [a] -> [a]
normalize xs
  | total == 0 = xs
  | otherwise = map (/ total) xs
  where
    total = sum xs

-- | Scales the weights of items so that they sum to 1. If their sum is zero, they stay as they are.
--
-- Also: normalize, normalizeDist, normalizeProbs, toDistribution
--
-- >>> normalizeWeights [('a', 1), ('b', 3)]
-- [('a',0.25),('b',0.75)]
-- >>> normalizeWeights [('a', 0)]
-- [('a',0.0)]
normalizeWeights :: (Eq w, Fractional w) => [(a, w)] -> [(a, w)]
normalizeWeights pairs
  | total == 0 = pairs
  | otherwise = [(x, w / total) | (x, w) <- pairs]
  where
    total = sum (map snd pairs)

-- | Rescales numbers so that the smallest becomes 0 and the largest 1.
--
-- Also: normalize, minMaxScale, rescale, scaleToUnit, featureScale
--
-- >>> minMaxNormalize [10, 15, 30]
-- [0.0,0.25,1.0]
-- >>> minMaxNormalize [4, 4]
-- [0.0,0.0]
minMaxNormalize :: (Ord a, Fractional a) => [a] -> [a]
minMaxNormalize xs = [if hi == lo then 0 else (x - lo) / (hi - lo) | x <- xs]
  where
    lo = minimum xs
    hi = maximum xs

-- | Standardises numbers to a mean of 0 and a standard deviation of 1.
--
-- Also: standardize, standardise, zScore, zNormalize, standardScores
--
-- >>> zScores [1, 5]
-- [-1.0,1.0]
-- >>> zScores [4, 4]
-- [0.0,0.0]
zScores :: (Eq a, Floating a) => [a] -> [a]
zScores xs = [if sd == 0 then 0 else (x - m) / sd | x <- xs]
  where
    n = fromIntegral (length xs)
    m = sum xs / n
    sd = sqrt (sum [(x - m) * (x - m) | x <- xs] / n)

-- | Turns scores into probabilities in proportion to their exponentials.
--
-- Also: softMax, normalizedExponential, logitsToProbs
--
-- >>> softmax [3, 3]
-- [0.5,0.5]
-- >>> softmax [0, 1000]
-- [0.0,1.0]
softmax :: (Ord a, Floating a) => [a] -> [a]
softmax xs = map (/ sum exps) exps
  where
    exps = map (exp . subtract (maximum xs)) xs

-- | The logistic function, which squashes a number to between 0 and 1.
--
-- Also: logistic, expit, invLogit, activation
--
-- >>> sigmoid 0
-- 0.5
-- >>> sigmoid 1000
-- 1.0
sigmoid :: Floating a => a -> a
sigmoid x = 1 / (1 + exp (negate x))

-- | The Shannon entropy of a list of probabilities, in bits.
--
-- Also: shannonEntropy, informationEntropy, entropyBits
--
-- >>> entropy [0.5, 0.5]
-- 1.0
-- >>> entropy [0.5, 0.25, 0.25, 0]
-- 1.5
entropy :: (Ord a, Floating a) => [a] -> a
entropy ps = sum [negate p * logBase 2 p | p <- ps, p > 0]

-- | The averages of all sliding windows of the given size.
--
-- Also: rollingMean, sma, slidingAverage, simpleMovingAverage, rollingAverage
--
-- >>> movingAverage 2 [1, 3, 7, 8]
-- [2.0,5.0,7.5]
-- >>> movingAverage 3 [1, 2]
-- []
movingAverage :: Fractional a => Int -> [a] -> [a]
movingAverage n xs = [sum w / fromIntegral n | n > 0, w <- map (take n) (tails xs), length w == n]

-- | The average of the values so far, at each position of a list.
--
-- Also: cumulativeAverage, runningMean, cumulativeMean
--
-- >>> runningAverage [2, 4, 9]
-- [2.0,3.0,5.0]
-- >>> runningAverage []
-- []
runningAverage :: Fractional a => [a] -> [a]
runningAverage xs = zipWith (/) (scanl1 (+) xs) (iterate (+ 1) 1)

-- | The exponential moving average, where the factor is the weight of each new value.
--
-- Also: ema, ewma, exponentialSmoothing, lowPass
--
-- >>> exponentialMovingAverage 0.25 [4, 8, 1]
-- [4.0,5.0,4.0]
-- >>> exponentialMovingAverage 0.5 []
-- []
exponentialMovingAverage :: Num a => a -> [a] -> [a]
exponentialMovingAverage alpha xs = scanl1 (\acc x -> alpha * x + (1 - alpha) * acc) xs

-- | What percentage a part is of a total, or 0 if the total is zero.
--
-- Also: percent, toPercent, pct, percentOf, asPercentage
--
-- >>> percentage 1 8
-- 12.5
-- >>> percentage 3 0
-- 0.0
percentage :: (Real a, Fractional b) => a -> a -> b
percentage _ 0 = 0
percentage part total = 100 * realToFrac part / realToFrac total

-- | What whole percentage a part is of a total, rounded down, or 0 if the total is zero.
--
-- Also: percent, percentage, percentDone, progressPercent
--
-- >>> intPercentage 2 3
-- 66
-- >>> intPercentage 3 0
-- 0
intPercentage :: Integral a => a -> a -> a
intPercentage _ 0 = 0
intPercentage part total = 100 * part `div` total

-- | The given percentage of an amount.
--
-- Also: applyPercent, takePercent, percentageOf
--
-- >>> percentOf 25 80
-- 20.0
-- >>> percentOf 10 5
-- 0.5
percentOf :: Fractional a => a -> a -> a
percentOf percent amount = amount * percent / 100

-- | The change from an old value to a new one in percent, or 0 if the old one is zero.
--
-- Also: percentageChange, pctChange, growthRate, percentIncrease
--
-- >>> percentChange 80 100
-- 25.0
-- >>> percentChange 100 80
-- -20.0
percentChange :: (Eq a, Fractional a) => a -> a -> a
percentChange 0 _ = 0
percentChange old new = 100 * (new - old) / abs old

-- | Reduces an amount by a percentage.
--
-- Also: discount, percentOff, decreaseByPercent, discountedPrice
--
-- >>> applyDiscount 25 80
-- 60.0
-- >>> applyDiscount 0 80
-- 80.0
applyDiscount :: Fractional a => a -> a -> a
applyDiscount percent amount = amount * (100 - percent) / 100

-- | The fraction of the elements that satisfy a predicate, or 0 for an empty list.
--
-- Also: fractionOf, ratioOf, shareOf, fractionWhere
--
-- >>> proportion even [1, 2, 3, 5]
-- 0.25
-- >>> proportion even []
-- 0.0
proportion :: Fractional b => (a -> Bool) -> [a] -> b
proportion _ [] = 0
proportion p xs = fromIntegral (length (filter p xs)) / fromIntegral (length xs)

-- | Subtracts the mean from every number.
--
-- Also: center, demean, distancesFromAverage
--
-- >>> deviations [1, 2, 6]
-- [-2.0,-1.0,3.0]
-- >>> deviations []
-- []
deviations :: Fractional a => [a] -> [a]
deviations xs = map (subtract m) xs
  where
    m = sum xs / fromIntegral (length xs)

-- | Keeps the numbers above the mean.
--
-- Also: aboveMean, greaterThanAverage
--
-- >>> aboveAverage [1, 2, 6]
-- [6.0]
-- >>> aboveAverage [2, 2]
-- []
aboveAverage :: (Ord a, Fractional a) => [a] -> [a]
aboveAverage xs = filter (> m) xs
  where
    m = sum xs / fromIntegral (length xs)

-- | Keeps the numbers below the mean.
--
-- Also: belowMean, lessThanAverage
--
-- >>> belowAverage [1, 2, 6]
-- [1.0,2.0]
-- >>> belowAverage [2, 2]
-- []
belowAverage :: (Ord a, Fractional a) => [a] -> [a]
belowAverage xs = filter (< m) xs
  where
    m = sum xs / fromIntegral (length xs)

-- | Computes the chi-square statistic of observed against non-zero expected values.
--
-- Also: chisqr, chiSquared
--
-- >>> chiSquare [6, 2] [4, 4]
-- 2.0
-- >>> chiSquare [1, 2] [1, 2]
-- 0.0
chiSquare :: Fractional a => [a] -> [a] -> a
chiSquare observed expected = sum [(o - e) * (o - e) / e | (o, e) <- zip observed expected]

-- | Sums the squared differences of two lists.
--
-- Also: sse, squaredDistance, residualSumOfSquares
--
-- >>> sumSquaredError [1, 2] [3, 5]
-- 13
-- >>> sumSquaredError [1] [1]
-- 0
sumSquaredError :: Num a => [a] -> [a] -> a
sumSquaredError xs ys = sum [(x - y) * (x - y) | (x, y) <- zip xs ys]

-- | Returns the sum and the length of a list.
--
-- Also: sumAndLength, sumLen
--
-- >>> sumAndCount [2, 3, 4]
-- (9,3)
-- >>> sumAndCount []
-- (0,0)
sumAndCount :: Num a => [a] -> (a, Int)
sumAndCount xs = (sum xs, length xs)

-- | Computes the chance of exactly k successes in n trials of chance p.
--
-- Also: binomialPmf, binomialDistribution
--
-- >>> binomialProbability 2 1 0.5
-- 0.5
-- >>> binomialProbability 3 3 0.5
-- 0.125
binomialProbability :: Int -> Int -> Double -> Double
binomialProbability n k p
  | k < 0 || k > n = 0
  | otherwise = ways * p ^ k * (1 - p) ^ (n - k)
  where
    ways = product [fromIntegral (n - k + i) / fromIntegral i | i <- [1 .. k]]

-- | Makes n numbers that are zero but for a one at an index.
--
-- Also: oneHotEncode, basisVector
--
-- >>> oneHot 4 1
-- [0,1,0,0]
-- >>> oneHot 2 0
-- [1,0]
oneHot :: Num a => Int -> Int -> [a]
oneHot n i = [if j == i then 1 else 0 | j <- [0 .. n - 1]]
