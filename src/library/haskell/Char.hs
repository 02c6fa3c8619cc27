-- Characters and strings.

data Char
type String = [Char]
type FilePath = [Char]
data GeneralCategory = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter | NonSpacingMark | SpacingCombiningMark | EnclosingMark | DecimalNumber | LetterNumber | OtherNumber | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote | OtherPunctuation | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol | Space | LineSeparator | ParagraphSeparator | Control | Format | Surrogate | PrivateUse | NotAssigned deriving (Eq, Ord, Show, Enum, Bounded)

class IsString a where
  fromString :: String -> a

instance IsChar a => IsString [a] where
  fromString text = fromChars text

-- Stands for GHC's constraint `a ~ Char`.
class IsChar a where
  fromChars :: String -> [a]

instance IsChar Char where
  fromChars text = text

primCharToInt :: Char -> Int
primCharFromInt :: Int -> Char
primCharCategory :: Char -> Int
primCharIsSpace :: Char -> Bool
primCharIsUpper :: Char -> Bool
primCharIsLower :: Char -> Bool
primCharIsAlpha :: Char -> Bool
primCharIsAlphaNum :: Char -> Bool
primCharIsDigit :: Char -> Bool
primCharToUpper :: Char -> Char
primCharToLower :: Char -> Char
primCharToTitle :: Char -> Char

ord :: Char -> Int
ord = primCharToInt

chr :: Int -> Char
chr = primCharFromInt

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (primCharCategory c)

-- The bounds are positions in GeneralCategory.
inCategories :: Int -> Int -> Char -> Bool
inCategories low high c = case primCharCategory c of
  n -> primLessOrEqual low n && primLessOrEqual n high

between :: Char -> Char -> Char -> Bool
between low high c = if primLessOrEqual low c then primLessOrEqual c high else False

isSpace :: Char -> Bool
isSpace = primCharIsSpace

isUpper :: Char -> Bool
isUpper = primCharIsUpper

isLower :: Char -> Bool
isLower = primCharIsLower

-- Unicode's properties, which also take in circled letters, Roman numerals and modifiers.
isUpperCase :: Char -> Bool
isUpperCase c = inCategories 0 0 c || inRanges "\x2160\x216F\x24B6\x24CF\x1F130\x1F149\x1F150\x1F169\x1F170\x1F189" c

isLowerCase :: Char -> Bool
isLowerCase c =
  primCharIsLower c
    || inRanges "\xAA\xAA\xBA\xBA\x2B0\x2B8\x2C0\x2C1\x2E0\x2E4\x345\x345\x37A\x37A\x10FC\x10FC" c
    || inRanges "\x1D2C\x1D6A\x1D78\x1D78\x1D9B\x1DBF\x2071\x2071\x207F\x207F\x2090\x209C\x2170\x217F" c
    || inRanges "\x24D0\x24E9\x2C7C\x2C7D\xA69C\xA69D\xA770\xA770\xA7F2\xA7F4\xA7F8\xA7F9\xAB5C\xAB5F" c
    || inRanges "\xAB69\xAB69\x10780\x10780\x10783\x10785\x10787\x107B0\x107B2\x107BA\x1E030\x1E06D" c

-- The string holds the first and the last character of each range, in order.
inRanges :: String -> Char -> Bool
inRanges (low : high : others) c = low <= c && (c <= high || inRanges others c)
inRanges _ _ = False

isAlpha :: Char -> Bool
isAlpha = primCharIsAlpha

isLetter :: Char -> Bool
isLetter = primCharIsAlpha

isAlphaNum :: Char -> Bool
isAlphaNum = primCharIsAlphaNum

isDigit :: Char -> Bool
isDigit = primCharIsDigit

isOctDigit :: Char -> Bool
isOctDigit c = between '0' '7' c

isHexDigit :: Char -> Bool
isHexDigit c = primCharIsDigit c || between 'a' 'f' c || between 'A' 'F' c

isMark :: Char -> Bool
isMark c = inCategories 5 7 c

isNumber :: Char -> Bool
isNumber c = inCategories 8 10 c

isPunctuation :: Char -> Bool
isPunctuation c = inCategories 11 17 c

isSymbol :: Char -> Bool
isSymbol c = inCategories 18 21 c

isSeparator :: Char -> Bool
isSeparator c = inCategories 22 24 c

isControl :: Char -> Bool
isControl c = primEqual (primCharCategory c) 25

isPrint :: Char -> Bool
isPrint c = primLessOrEqual (primCharCategory c) 22

isAscii :: Char -> Bool
isAscii c = primLess c '\128'

isLatin1 :: Char -> Bool
isLatin1 c = primLess c '\256'

isAsciiUpper :: Char -> Bool
isAsciiUpper c = between 'A' 'Z' c

isAsciiLower :: Char -> Bool
isAsciiLower c = between 'a' 'z' c

toUpper :: Char -> Char
toUpper = primCharToUpper

toLower :: Char -> Char
toLower = primCharToLower

toTitle :: Char -> Char
toTitle = primCharToTitle

digitToInt :: Char -> Int
digitToInt c
  | primCharIsDigit c = primIntSubtract (primCharToInt c) 48
  | between 'a' 'f' c = primIntSubtract (primCharToInt c) 87
  | between 'A' 'F' c = primIntSubtract (primCharToInt c) 55
  | otherwise = error ("Char.digitToInt: not a digit " ++ show c)

intToDigit :: Int -> Char
intToDigit n
  | primLess n 0 || primGreater n 15 = error ("Char.intToDigit: not a digit " ++ show n)
  | primLess n 10 = primCharFromInt (primIntAdd n 48)
  | otherwise = primCharFromInt (primIntAdd n 87)

lines :: String -> [String]
lines [] = []
lines text = firstLine text : laterLines text

firstLine :: String -> String
firstLine [] = []
firstLine (c : cs) = if primEqual c '\n' then [] else c : firstLine cs

laterLines :: String -> [String]
laterLines [] = []
laterLines (c : cs) = if primEqual c '\n' then lines cs else laterLines cs

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

words :: String -> [String]
words [] = []
words (c : cs) = if primCharIsSpace c then words cs else (c : firstWord cs) : laterWords cs

firstWord :: String -> String
firstWord [] = []
firstWord (c : cs) = if primCharIsSpace c then [] else c : firstWord cs

laterWords :: String -> [String]
laterWords [] = []
laterWords (c : cs) = if primCharIsSpace c then words cs else laterWords cs

unwords :: [String] -> String
unwords [] = []
unwords (word : rest) = word ++ spaced rest

spaced :: [String] -> String
spaced [] = []
spaced (word : rest) = ' ' : word ++ spaced rest
