-- Values from text.

type ReadS a = String -> [(a, String)]

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readList text = readBracketed reads text

reads :: Read a => ReadS a
reads text = readsPrec 0 text

readEither :: Read a => String -> Either String a
readEither text = case [x | (x, rest) <- reads text, list'all primCharIsSpace rest] of
  [] -> Left "Prelude.read: no parse"
  [x] -> Right x
  _ -> Left "Prelude.read: ambiguous parse"

readMaybe :: Read a => String -> Maybe a
readMaybe text = either (const Nothing) Just (readEither text)

read :: Read a => String -> a
read text = either error id (readEither text)

readParen :: Bool -> ReadS a -> ReadS a
readParen needed inner text =
  let enclosed = [(x, c) | a <- afterChar '(' text, (x, b) <- readParen False inner a, c <- afterChar ')' b]
   in if needed then enclosed else inner text ++ enclosed

afterChar :: Char -> String -> [String]
afterChar _ [] = []
afterChar wanted (c : cs)
  | primEqual c wanted = [cs]
  | primCharIsSpace c = afterChar wanted cs
  | otherwise = []

afterToken :: String -> String -> [String]
afterToken wanted text = [rest | (token, rest) <- lex text, token == wanted]

readBracketed :: ReadS a -> ReadS [a]
readBracketed one text = readParen False (\a -> list'concatMap (readElements one) (afterChar '[' a)) text

readElements :: ReadS a -> ReadS [a]
readElements one text = [([], rest) | rest <- afterChar ']' text] ++ readSomeElements one text

readSomeElements :: ReadS a -> ReadS [a]
readSomeElements one text = do
  (x, a) <- one text
  [([x], b) | b <- afterChar ']' a] ++ [(x : xs, c) | b <- afterChar ',' a, (xs, c) <- readSomeElements one b]

readNames :: [(String, a)] -> ReadS a
readNames names text = readParen False (\a -> [(x, b) | (name, x) <- names, b <- afterToken name a]) text

readApplied :: Read a => String -> (a -> b) -> Int -> ReadS b
readApplied name constructor p text =
  readParen (p > 10) (\a -> [(constructor x, c) | b <- afterToken name a, (x, c) <- readsPrec 11 b]) text

-- `value` gives what a numeral means, if it is one of this type.
readNumber :: Num a => (String -> [a]) -> ReadS a
readNumber value text =
  let positive a = [(x, b) | (token, b) <- lex a, x <- value token]
      negative a = [(negate x, c) | b <- afterToken "-" a, (x, c) <- positive b]
   in readParen False (\a -> positive a ++ negative a) text

digitsValue :: Integer -> String -> Integer
digitsValue base digits = list'foldl' (\n c -> n * base + toInteger (digitToInt c)) 0 digits

integerValue :: String -> [Integer]
integerValue [] = []
integerValue ('0' : c : digits)
  | primCharToLower c == 'x' = [digitsValue 16 digits]
  | primCharToLower c == 'o' = [digitsValue 8 digits]
  | primCharToLower c == 'b' = [digitsValue 2 digits]
integerValue digits = if list'all primCharIsDigit digits then [digitsValue 10 digits] else []

doubleValue :: String -> [Double]
doubleValue token
  | token == "NaN" = [0 / 0]
  | token == "Infinity" = [1 / 0]
  | otherwise = case (integerValue token, span primCharIsDigit token) of
      ([n], _) -> [primDoubleFromRatio n 1]
      (_, ([], _)) -> []
      (_, (whole, '.' : rest)) -> case span primCharIsDigit rest of
        (fraction, scale) -> [decimalValue (whole ++ fraction) (scaleValue scale - genericLength fraction)]
      (_, (whole, scale)) -> [decimalValue whole (scaleValue scale)]

scaleValue :: String -> Integer
scaleValue (_ : '-' : digits) = negate (digitsValue 10 digits)
scaleValue (_ : '+' : digits) = digitsValue 10 digits
scaleValue scale = digitsValue 10 (drop 1 scale)

-- A scale far outside the range of Double is cut, which leaves the result infinite or zero.
decimalValue :: String -> Integer -> Double
decimalValue digits scale
  | scale >= 0 = primDoubleFromRatio (digitsValue 10 digits * 10 ^ min 400 scale) 1
  | otherwise = primDoubleFromRatio (digitsValue 10 digits) (10 ^ min (400 + genericLength digits) (negate scale))

readDigits :: Num a => Integer -> (Char -> Bool) -> ReadS a
readDigits base valid text = case span valid text of
  ([], _) -> []
  (digits, rest) -> [(fromInteger (digitsValue base digits), rest)]

readDec :: (Eq a, Num a) => ReadS a
readDec text = readDigits 10 primCharIsDigit text

readBin :: (Eq a, Num a) => ReadS a
readBin text = readDigits 2 (between '0' '1') text

readOct :: (Eq a, Num a) => ReadS a
readOct text = readDigits 8 isOctDigit text

readHex :: (Eq a, Num a) => ReadS a
readHex text = readDigits 16 isHexDigit text

lex :: ReadS String
lex [] = [([], [])]
lex text@(c : cs)
  | primCharIsSpace c = lex cs
  | primCharIsDigit c = [lexNumeral text]
  | primCharIsAlpha c || c == '_' = [span (\d -> primCharIsAlphaNum d || d == '_' || d == '\'') text]
  | c == '\'' = [(consumed text rest, rest) | (_, rest) <- readCharLiteral text]
  | c == '"' = [(consumed text rest, rest) | (_, rest) <- readStringLiteral text]
  | list'elem c ",;()[]{}`" = [([c], cs)]
  | isOperatorChar c = [span isOperatorChar text]
  | otherwise = []

consumed :: String -> String -> String
consumed text rest = take (list'length text - list'length rest) text

isOperatorChar :: Char -> Bool
isOperatorChar c = (inCategories 11 12 c || inCategories 17 21 c) && not (list'elem c ",;`_'\"")

lexNumeral :: String -> (String, String)
lexNumeral ('0' : c : d : rest)
  | primCharToLower c == 'x' && isHexDigit d = lexMore ['0', c, d] (span isHexDigit rest)
  | primCharToLower c == 'o' && isOctDigit d = lexMore ['0', c, d] (span isOctDigit rest)
lexNumeral text = case span primCharIsDigit text of
  (whole, '.' : d : rest) | primCharIsDigit d -> lexScale (lexMore (whole ++ ['.', d]) (span primCharIsDigit rest))
  other -> lexScale other

lexScale :: (String, String) -> (String, String)
lexScale (number, e : d : rest)
  | primCharToLower e == 'e' && primCharIsDigit d = lexMore (number ++ [e, d]) (span primCharIsDigit rest)
lexScale (number, e : sign : d : rest)
  | primCharToLower e == 'e' && (sign == '-' || sign == '+') && primCharIsDigit d =
      lexMore (number ++ [e, sign, d]) (span primCharIsDigit rest)
lexScale other = other

lexMore :: String -> (String, String) -> (String, String)
lexMore start (more, rest) = (start ++ more, rest)

readLitChar :: ReadS Char
readLitChar [] = []
readLitChar ('\\' : text) = [(c, skipEmptyEscapes rest) | (c, rest) <- readEscape text]
readLitChar (c : rest) = [(c, skipEmptyEscapes rest)]

skipEmptyEscapes :: String -> String
skipEmptyEscapes ('\\' : '&' : rest) = skipEmptyEscapes rest
skipEmptyEscapes text = text

readEscape :: ReadS Char
readEscape [] = []
readEscape text@(c : cs)
  | primCharIsDigit c = readCodePoint (readDec text)
  | primCharToLower c == 'x' = readCodePoint (readHex cs)
  | primCharToLower c == 'o' = readCodePoint (readOct cs)
  | c == '^' = [(chr (ord d - 64), drop 1 cs) | d <- take 1 cs, between '@' '_' d]
  | otherwise = take 1 [(d, rest) | (name, d) <- escapeNames, Just rest <- [stripPrefix name text]]

readCodePoint :: [(Integer, String)] -> [(Char, String)]
readCodePoint numbers = [(chr (fromInteger n), rest) | (n, rest) <- numbers, n <= 1114111]

-- SOH comes before SO, so the first match is the longest.
escapeNames :: [(String, Char)]
escapeNames =
  [(drop 1 (primCharEscape c), c) | c <- '\\' : '\DEL' : enumFromTo '\0' '\US']
    ++ zip (words "\" ' SP BEL BS HT LF VT FF CR") "\"' \a\b\t\n\v\f\r"

readCharLiteral :: ReadS Char
readCharLiteral text = case afterChar '\'' text of
  ['\\' : escape] -> [(c, rest) | (c, '\'' : rest) <- readEscape escape]
  [c : '\'' : rest] | c /= '\'' -> [(c, rest)]
  _ -> []

readStringLiteral :: ReadS String
readStringLiteral text = list'concatMap readQuoted (afterChar '"' text)

readQuoted :: ReadS String
readQuoted ('"' : rest) = [([], rest)]
readQuoted ('\\' : c : rest)
  | c == '&' = readQuoted rest
  | primCharIsSpace c = list'concatMap readQuoted (afterChar '\\' rest)
readQuoted text = [(c : cs, b) | (c, a) <- readLitChar text, (cs, b) <- readQuoted a]

instance Read Int where
  readsPrec _ text = readNumber (\token -> map primIntFromInteger (integerValue token)) text

instance Read Integer where
  readsPrec _ text = readNumber integerValue text

instance Read Double where
  readsPrec _ text = readNumber doubleValue text

instance Read Char where
  readsPrec _ text = readParen False readCharLiteral text
  readList text = readParen False readStringLiteral text ++ readBracketed reads text

instance Read a => Read [a] where
  readsPrec _ text = readList text

instance Read Bool where
  readsPrec _ text = readNames [("False", False), ("True", True)] text

instance Read Ordering where
  readsPrec _ text = readNames [("LT", LT), ("EQ", EQ), ("GT", GT)] text

instance Read a => Read (Maybe a) where
  readsPrec p text = readNames [("Nothing", Nothing)] text ++ readApplied "Just" Just p text

instance (Read a, Read b) => Read (Either a b) where
  readsPrec p text = readApplied "Left" Left p text ++ readApplied "Right" Right p text

instance Read () where
  readsPrec _ text = readParen True (\rest -> [((), rest)]) text

instance (Read a, Read b) => Read (a, b) where
  readsPrec _ text = readParen True (readComma reads reads) text

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readsPrec _ text =
    [((x, y, z), rest) | ((x, (y, z)), rest) <- readParen True (readComma reads (readComma reads reads)) text]

readComma :: ReadS a -> ReadS b -> ReadS (a, b)
readComma one other text = [((x, y), c) | (x, a) <- one text, b <- afterChar ',' a, (y, c) <- other b]
