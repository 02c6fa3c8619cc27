-- Values as text.

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x []
  showList xs rest = showListWith (showsPrec 0) xs rest

primIntegerShow :: Integer -> String
primDoubleShow :: Double -> String
primDoubleDigits :: Double -> String
primDoublePoint :: Double -> Int
primCharEscape :: Char -> String

shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith showOne (x : xs) rest =
  '[' : showOne x (list'foldr (\y after -> ',' : showOne y after) (']' : rest) xs)

-- An empty escape keeps a numeric one from running into a digit, and \SO from reading as \SOH.
showLitChar :: Char -> ShowS
showLitChar c rest
  | primGreater c '\DEL' = primCharEscape c ++ separateFrom primCharIsDigit rest
  | primEqual c '\SO' = primCharEscape c ++ separateFrom (primEqual 'H') rest
  | otherwise = primCharEscape c ++ rest

separateFrom :: (Char -> Bool) -> ShowS
separateFrom _ [] = []
separateFrom clashes (c : cs) = if clashes c then '\\' : '&' : c : cs else c : cs

showQuoted :: String -> ShowS
showQuoted [] rest = '"' : rest
showQuoted (c : cs) rest
  | primEqual c '"' = '\\' : '"' : showQuoted cs rest
  | otherwise = showLitChar c (showQuoted cs rest)

instance Show Int where
  showsPrec p n rest = primSeq p (showsPrec p (primIntToInteger n) rest)
  show n = primIntegerShow (primIntToInteger n)

instance Show Integer where
  showsPrec p n rest
    | primLess n 0 && primGreater p 6 = '(' : primIntegerShow n ++ ')' : rest
    | otherwise = primIntegerShow n ++ rest
  show = primIntegerShow

instance Show Double where
  showsPrec p x rest
    | (primLess x 0 || isNegativeZero x) && primGreater p 6 = '(' : primDoubleShow x ++ ')' : rest
    | otherwise = primDoubleShow x ++ rest
  show = primDoubleShow

instance Show Char where
  showsPrec _ c rest = if primEqual c '\'' then "'\\''" ++ rest else '\'' : primCharEscape c ++ '\'' : rest
  showList text rest = '"' : showQuoted text rest

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base toDigit n rest
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | n < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show n)
  | otherwise =
      let digit = toDigit (fromIntegral (rem n base))
       in primSeq digit (if n < base then digit : rest else showIntAtBase base toDigit (quot n base) (digit : rest))

showHex :: (Integral a, Show a) => a -> ShowS
showHex n rest = showIntAtBase 16 intToDigit n rest

showOct :: (Integral a, Show a) => a -> ShowS
showOct n rest = showIntAtBase 8 intToDigit n rest

showBin :: Integral a => a -> ShowS
showBin n rest = showIntAtBase 2 intToDigit (toInteger n) rest

-- It rounds the shortest decimal digits, not the binary value, and a tie goes to the even digit.
showFFloat :: RealFloat a => Maybe Int -> a -> ShowS
showFFloat places x rest
  | isNaN x = "NaN" ++ rest
  | x < 0 || isNegativeZero x = '-' : showFFloat places (negate x) rest
  | isInfinite x = "Infinity" ++ rest
  | otherwise =
      let digits = primDoubleDigits (realToFrac x)
          exactPlaces = list'length digits - primDoublePoint (realToFrac x)
          wanted = if x == 0 then maybe 1 (max 0) places else maybe (max 1 exactPlaces) (max 0) places
          scaled = primIntegerShow (round ((digitsValue 10 digits % 1) * 10 ^^ (wanted - exactPlaces)))
          padded = replicate (wanted + 1 - list'length scaled) '0' ++ scaled
       in case splitAt (list'length padded - wanted) padded of
            (whole, []) -> whole ++ rest
            (whole, fraction) -> whole ++ '.' : fraction ++ rest
