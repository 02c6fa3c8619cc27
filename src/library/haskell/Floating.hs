-- Double, and the classes of floating-point numbers.

infixr 8 **

data Double

class Fractional a => Floating a where
  pi :: a
  exp :: a -> a
  log :: a -> a
  sqrt :: a -> a
  sin :: a -> a
  cos :: a -> a
  tan :: a -> a
  asin :: a -> a
  acos :: a -> a
  atan :: a -> a
  sinh :: a -> a
  cosh :: a -> a
  tanh :: a -> a
  asinh :: a -> a
  acosh :: a -> a
  atanh :: a -> a
  (**) :: a -> a -> a
  logBase :: a -> a -> a
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  sqrt x = x ** (1 / 2)
  tan x = sin x / cos x
  tanh x = sinh x / cosh x

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN :: a -> Bool
  isInfinite :: a -> Bool
  isDenormalized :: a -> Bool
  isNegativeZero :: a -> Bool
  isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = case decodeFloat x of
    (m, e) -> if m == 0 then 0 else e + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat k x
    | k == 0 || x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of
        (m, e) -> encodeFloat m (e + max (negate 5000) (min 5000 k))
  atan2 y x
    | x > 0 = atan (y / x)
    | x == 0 && y > 0 = pi / 2
    | x < 0 && y > 0 = pi + atan (y / x)
    | x <= 0 && y < 0 = negate (atan2 (negate y) x)
    | isNegativeZero y && (x < 0 || isNegativeZero x) = negate (atan2 (negate y) x)
    | y == 0 && (x < 0 || isNegativeZero x) = pi
    | x == 0 && y == 0 = y
    | otherwise = x + y

primDoubleAdd :: Double -> Double -> Double
primDoubleSubtract :: Double -> Double -> Double
primDoubleMultiply :: Double -> Double -> Double
primDoubleDivide :: Double -> Double -> Double
primDoublePower :: Double -> Double -> Double
primDoubleNegate :: Double -> Double
primDoubleAbs :: Double -> Double
primDoubleExp :: Double -> Double
primDoubleLog :: Double -> Double
primDoubleSqrt :: Double -> Double
primDoubleSin :: Double -> Double
primDoubleCos :: Double -> Double
primDoubleTan :: Double -> Double
primDoubleAsin :: Double -> Double
primDoubleAcos :: Double -> Double
primDoubleAtan :: Double -> Double
primDoubleSinh :: Double -> Double
primDoubleCosh :: Double -> Double
primDoubleTanh :: Double -> Double
primDoubleAsinh :: Double -> Double
primDoubleAcosh :: Double -> Double
primDoubleAtanh :: Double -> Double
primDoubleTruncate :: Double -> Integer
primDoubleRound :: Double -> Integer
primDoubleFloor :: Double -> Integer
primDoubleCeiling :: Double -> Integer
primDoubleMantissa :: Double -> Integer
primDoubleExponent :: Double -> Int
primDoubleEncode :: Integer -> Int -> Double
primDoubleFromInteger :: Integer -> Double
primDoubleFromRatio :: Integer -> Integer -> Double

instance Num Double where
  (+) = primDoubleAdd
  (-) = primDoubleSubtract
  (*) = primDoubleMultiply
  negate = primDoubleNegate
  abs = primDoubleAbs
  signum x = if primGreater x 0 then 1 else if primLess x 0 then primDoubleNegate 1 else x
  fromInteger = primDoubleFromInteger

instance Real Double where
  toRational x = case decodeFloat x of
    (m, e) -> if e >= 0 then (m * 2 ^ e) :% 1 else m % (2 ^ negate e)

instance Fractional Double where
  (/) = primDoubleDivide
  recip x = primDoubleDivide 1 x
  fromRational (n :% d) = primDoubleFromRatio n d

instance RealFrac Double where
  properFraction x = case primDoubleTruncate x of
    n -> primSeq n (fromInteger n, if primDoubleExponent x >= 0 || x == 0 then 0 else x - fromInteger n)
  truncate x = fromInteger (primDoubleTruncate x)
  round x = fromInteger (primDoubleRound x)
  ceiling x = fromInteger (primDoubleCeiling x)
  floor x = fromInteger (primDoubleFloor x)

instance Floating Double where
  pi = 3.141592653589793
  exp = primDoubleExp
  log = primDoubleLog
  sqrt = primDoubleSqrt
  sin = primDoubleSin
  cos = primDoubleCos
  tan = primDoubleTan
  asin = primDoubleAsin
  acos = primDoubleAcos
  atan = primDoubleAtan
  sinh = primDoubleSinh
  cosh = primDoubleCosh
  tanh = primDoubleTanh
  asinh = primDoubleAsinh
  acosh = primDoubleAcosh
  atanh = primDoubleAtanh
  (**) = primDoublePower

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (negate 1021, 1024)
  decodeFloat x = primSeq x (primDoubleMantissa x, primDoubleExponent x)
  encodeFloat = primDoubleEncode
  isNaN x = primNotEqual x x
  isInfinite x = primEqual (primDoubleAbs x) (primDoubleDivide 1 0)
  isDenormalized x = primNotEqual x 0 && primLess (primDoubleAbs x) 2.2250738585072014e-308
  isNegativeZero x = primEqual x 0 && primLess (primDoubleDivide 1 x) 0
  isIEEE _ = True

instance Enum Double where
  succ x = primDoubleAdd x 1
  pred x = primDoubleSubtract x 1
  toEnum n = fromIntegral n
  fromEnum x = truncate x
  enumFrom x = stepsFrom x 1 0
  enumFromThen x y = stepsFrom x (y - x) 0
  enumFromTo = fractionalFromTo
  enumFromThenTo = fractionalFromThenTo
