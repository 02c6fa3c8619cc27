-- | Reading numbers, flags, fields and other small formats; validating and comparing strings.
module Parsing where

import Data.Char (digitToInt, isAlpha, isAlphaNum, isDigit, isSpace, toLower)
import Data.Function (on)
import Data.List (dropWhileEnd, find, groupBy, isPrefixOf, tails)
import Data.Maybe (fromMaybe, mapMaybe)
import Numeric (readHex)
import Text.Read (readMaybe)

-- | Reads a value, or gives a default if the string does not parse.
--
-- Also: readDef, readWithDefault, readOrDefault, parseOr, readDefault
--
-- >>> readOr 0 "12"
-- 12
-- >>> map (readOr 7) ["12x", ""]
-- [7,7]
readOr :: Read a => a -> String -> a
readOr def s = fromMaybe def (readMaybe s)

-- | Reads a natural number: one or more digits and nothing else.
--
-- Also: readNat, parseNatural, readUnsigned, parseDigits, readNonNegative
--
-- >>> parseNat "042"
-- Just 42
-- >>> map parseNat ["-1", " 1", ""]
-- [Nothing,Nothing,Nothing]
parseNat :: (Integral a, Read a) => String -> Maybe a
parseNat s = if all isDigit s then readMaybe s else Nothing

-- | Reads the number at the start of a string, and gives the rest too.
--
-- Also: leadingInt, takeNumber, spanNumber, readIntPrefix, lexNumber
--
-- >>> leadingNumber "12px 3"
-- Just (12,"px 3")
-- >>> leadingNumber "px"
-- Nothing
leadingNumber :: String -> Maybe (Int, String)
leadingNumber s = case span isDigit s of
  ([], _) -> Nothing
  (digits, rest) -> Just (read digits, rest)

-- | Reads a hexadecimal number, if the whole string is one.
--
-- Also: readHexMaybe, hexToInt, fromHex, parseHexadecimal
--
-- >>> map parseHex ["ff", "1A"]
-- [Just 255,Just 26]
-- >>> map parseHex ["fg", ""]
-- [Nothing,Nothing]
parseHex :: Integral a => String -> Maybe a
parseHex s = case readHex s of
  [(n, "")] -> Just n
  _ -> Nothing

-- | Reads the numbers that whitespace separates, skipping any other word.
--
-- Also: parseInts, readNumbers, parseNumbers, toInts
--
-- >>> readInts "1 -2\n30"
-- [1,-2,30]
-- >>> readInts "a 4 5b"
-- [4]
readInts :: (Integral a, Read a) => String -> [a]
readInts s = mapMaybe readMaybe (words s)

-- | Reads the numbers that commas separate, skipping any other field.
--
-- Also: parseIntList, commaSeparatedInts, parseCommaList, readCsvInts
--
-- >>> readCommaInts "1,-2, 30"
-- [1,-2,30]
-- >>> readCommaInts ""
-- []
readCommaInts :: (Integral a, Read a) => String -> [a]
readCommaInts s = mapMaybe readMaybe (words (map (\c -> if c == ',' then ' ' else c) s))

-- | The numbers that the runs of digits in a string stand for.
--
-- Also: numbersIn, findNumbers, extractInts, allNumbers
--
-- >>> extractNumbers "v12-3, x40"
-- [12,3,40]
-- >>> extractNumbers "none"
-- []
extractNumbers :: (Integral a, Read a) => String -> [a]
extractNumbers s = map read (words (map (\c -> if isDigit c then c else ' ') s))

-- | Reads true or false, in any case.
--
-- Also: readBool, stringToBool, toBool, boolFromString
--
-- >>> map parseBool ["true", "FALSE"]
-- [Just True,Just False]
-- >>> parseBool "yes"
-- Nothing
parseBool :: String -> Maybe Bool
parseBool s = lookup (map toLower s) [("true", True), ("false", False)]

-- | Reads a flag: true, yes, on or 1, and false, no, off or 0, in any case.
--
-- Also: parseBool, readFlag, parseSwitch, envBool
--
-- >>> map parseFlag ["Yes", "1", "off"]
-- [Just True,Just True,Just False]
-- >>> parseFlag "maybe"
-- Nothing
parseFlag :: String -> Maybe Bool
parseFlag s
  | map toLower s `elem` ["true", "yes", "on", "1"] = Just True
  | map toLower s `elem` ["false", "no", "off", "0"] = Just False
  | otherwise = Nothing

-- | Whether an answer is y or yes, in any case.
--
-- Also: isAffirmative, confirmed, saidYes, isConfirmation
--
-- >>> map isYes ["y", "YES"]
-- [True,True]
-- >>> map isYes ["no", "yeah", ""]
-- [False,False,False]
isYes :: String -> Bool
isYes s = map toLower s `elem` ["y", "yes"]

-- | The value of an enumeration that shows as a string, ignoring case.
--
-- Also: readEnum, enumFromString, fromName, lookupEnum
--
-- >>> parseEnum "lt" :: Maybe Ordering
-- Just LT
-- >>> parseEnum "no" :: Maybe Bool
-- Nothing
parseEnum :: (Bounded a, Enum a, Show a) => String -> Maybe a
parseEnum s = find (\x -> map toLower (show x) == map toLower s) [minBound .. maxBound]

-- | Splits key=value at the first equals sign, if there is one.
--
-- Also: parsePair, parseAssignment, parseEnvVar, parseBinding, keyValue
--
-- >>> parseKeyValue "a=b=c"
-- Just ("a","b=c")
-- >>> map parseKeyValue ["a=", "a"]
-- [Just ("a",""),Nothing]
parseKeyValue :: String -> Maybe (String, String)
parseKeyValue s = case break (== '=') s of
  (key, _ : value) -> Just (key, value)
  _ -> Nothing

-- | Splits key=value at the first equals sign. Without one, the value is empty.
--
-- Also: splitPair, breakOnEquals, splitAssignment, parseOption
--
-- >>> splitKeyValue "a=b=c"
-- ("a","b=c")
-- >>> splitKeyValue "a"
-- ("a","")
splitKeyValue :: String -> (String, String)
splitKeyValue s = (key, drop 1 rest)
  where
    (key, rest) = break (== '=') s

-- | Splits a line at the first colon into a name and a value, both trimmed.
--
-- Also: parseField, parseHeaderLine, splitHeader, parseProperty
--
-- >>> parseHeader "Host: a:80 "
-- Just ("Host","a:80")
-- >>> parseHeader "Host"
-- Nothing
parseHeader :: String -> Maybe (String, String)
parseHeader s = case break (== ':') s of
  (name, _ : value) -> Just (trim name, trim value)
  _ -> Nothing
  where
    trim = dropWhileEnd isSpace . dropWhile isSpace

-- | Reads two values with a separator between them.
--
-- Also: readPair, parseRange, parsePoint, parseDimensions, parseCoord
--
-- >>> parsePair 'x' "80x24" :: Maybe (Int, Int)
-- Just (80,24)
-- >>> parsePair ',' "80" :: Maybe (Int, Int)
-- Nothing
parsePair :: (Read a, Read b) => Char -> String -> Maybe (a, b)
parsePair sep s = (,) <$> readMaybe before <*> readMaybe (drop 1 after)
  where
    (before, after) = break (== sep) s

-- | Reads a time of day, HH:MM, as hours and minutes.
--
-- Also: parseClock, parseHourMinute, readTime, parseHHMM
--
-- >>> parseTime "09:30"
-- Just (9,30)
-- >>> map parseTime ["24:00", "1:60", "9"]
-- [Nothing,Nothing,Nothing]
parseTime :: String -> Maybe (Int, Int)
parseTime s = case (readMaybe hours, readMaybe (drop 1 minutes)) of
  (Just h, Just m) | h `elem` [0 .. 23] && m `elem` [0 .. 59] -> Just (h, m)
  _ -> Nothing
  where
    (hours, minutes) = break (== ':') s

-- | Reads a number with a unit of s, m, h or d as seconds.
--
-- Also: readDuration, durationToSeconds, parseInterval, parseTimeout
--
-- >>> map parseDuration ["45s", "2m", "1h"]
-- [Just 45,Just 120,Just 3600]
-- >>> map parseDuration ["2x", "m"]
-- [Nothing,Nothing]
parseDuration :: String -> Maybe Int
parseDuration s = (*) <$> readMaybe digits <*> lookup unit units
  where
    units = [("s", 1), ("m", 60), ("h", 3600), ("d", 86400)]
    (digits, unit) = span isDigit s

-- | Splits a string at its commas into trimmed items, dropping the empty ones.
--
-- Also: parseList, commaSplit, splitAndTrim, parseTags, splitCommas
--
-- >>> commaItems "a, b c ,d"
-- ["a","b c","d"]
-- >>> commaItems " ,a,"
-- ["a"]
commaItems :: String -> [String]
commaItems s = case break (== ',') (dropWhile (\c -> c == ',' || isSpace c) s) of
  ([], _) -> []
  (item, rest) -> dropWhileEnd isSpace item : commaItems rest

-- | Splits a line of CSV into fields, which may be quoted and have doubled quotes inside.
--
-- Also: splitCsv, csvFields, parseCsvRow, splitFields
--
-- >>> parseCsvLine "a,\"b,c\",,d"
-- ["a","b,c","","d"]
-- >>> parseCsvLine "\"a\"\"b\""
-- ["a\"b"]
parseCsvLine :: String -> [String]
parseCsvLine s = go False "" s
  where
    go _ field [] = [reverse field]
    go True field ('"' : '"' : cs) = go True ('"' : field) cs
    go quoted field ('"' : cs) = go (not quoted) field cs
    go False field (',' : cs) = reverse field : go False "" cs
    go quoted field (c : cs) = go quoted (c : field) cs

-- | Splits a string into words, keeping what is in double quotes together.
--
-- Also: shellWords, quotedWords, wordsQuoted, splitCommandLine, tokenizeArgs
--
-- >>> splitArgs "cp \"a b\"  c"
-- ["cp","a b","c"]
-- >>> splitArgs " "
-- []
splitArgs :: String -> [String]
splitArgs s = case dropWhile isSpace s of
  [] -> []
  '"' : cs -> let (arg, rest) = break (== '"') cs in arg : splitArgs (drop 1 rest)
  cs -> let (arg, rest) = break isSpace cs in arg : splitArgs rest

-- | Removes the double quotes around a string, if it has both.
--
-- Also: stripQuotes, removeQuotes, dequote, trimQuotes, dropQuotes
--
-- >>> unquote "\"a b\""
-- "a b"
-- >>> map unquote ["a", "\"a", "\""]
-- ["a","\"a","\""]
unquote :: String -> String
unquote ('"' : cs@(_ : _)) | last cs == '"' = init cs
unquote s = s

-- | Replaces backslash escapes with the characters that they stand for.
--
-- Also: unescapeString, decodeEscapes, processEscapes, unbackslash
--
-- >>> unescape "a\\nb\\t"
-- "a\nb\t"
-- >>> unescape "\\\"\\\\n"
-- "\"\\n"
unescape :: String -> String
unescape [] = []
unescape ('\\' : c : cs) = fromMaybe c (lookup c (zip "nrt" "\n\r\t")) : unescape cs
unescape (c : cs) = c : unescape cs

-- | Removes a comment that starts with a hash from a line, and the whitespace before it.
--
-- Also: removeComment, dropComment, uncomment, stripHashComment
--
-- >>> stripComment "a = 1  # one"
-- "a = 1"
-- >>> map stripComment ["# all", " a"]
-- [""," a"]
stripComment :: String -> String
stripComment s = dropWhileEnd isSpace (takeWhile (/= '#') s)

-- | Whether a line is a comment: it starts with a hash, after any whitespace.
--
-- Also: isCommentLine, commentLine, startsWithHash
--
-- >>> map isComment ["# a", "  #"]
-- [True,True]
-- >>> map isComment ["a # b", ""]
-- [False,False]
isComment :: String -> Bool
isComment s = "#" `isPrefixOf` dropWhile isSpace s

-- | Removes the HTML or XML tags from a string.
--
-- Also: stripHtml, removeTags, htmlToText, dropTags
--
-- >>> stripTags "<p>a <b>b</b></p>"
-- "a b"
-- >>> stripTags "a > b"
-- "a > b"
stripTags :: String -> String
stripTags [] = []
stripTags ('<' : cs) = stripTags (drop 1 (dropWhile (/= '>') cs))
stripTags (c : cs) = c : stripTags cs

-- | Whether a command-line argument is an option: a dash and at least one more character.
--
-- Also: isFlag, isSwitch, looksLikeFlag, isOptionArg
--
-- >>> map isOption ["-v", "--help"]
-- [True,True]
-- >>> map isOption ["-", "a-b", ""]
-- [False,False,False]
isOption :: String -> Bool
isOption ('-' : _ : _) = True
isOption _ = False

-- | Whether a string is one or more digits.
--
-- Also: isNumber, allDigits, isDigits, isNatural, isNum
--
-- >>> isNumeric "042"
-- True
-- >>> map isNumeric ["", "-1", "1.5"]
-- [False,False,False]
isNumeric :: String -> Bool
isNumeric s = not (null s) && all isDigit s

-- | Whether a string is an integer: digits after an optional minus sign.
--
-- Also: isInt, isIntegerString, isSignedNumber, looksLikeInt
--
-- >>> map isInteger ["42", "-1"]
-- [True,True]
-- >>> map isInteger ["", "-", "1.5"]
-- [False,False,False]
isInteger :: String -> Bool
isInteger ('-' : digits@(_ : _)) = all isDigit digits
isInteger s = not (null s) && all isDigit s

-- | Whether a string is an identifier: letters, digits and underscores, with no digit first.
--
-- Also: isValidIdentifier, isValidName, isIdent, validName
--
-- >>> map isIdentifier ["a1", "_b_c"]
-- [True,True]
-- >>> map isIdentifier ["1a", "a-b", ""]
-- [False,False,False]
isIdentifier :: String -> Bool
isIdentifier [] = False
isIdentifier (c : cs) = (isAlpha c || c == '_') && all (\x -> isAlphaNum x || x == '_') cs

-- | Whether a string looks like an email address: a name, one at sign and a dotted domain.
--
-- Also: isValidEmail, validEmail, validateEmail, looksLikeEmail
--
-- >>> isEmail "a.b@example.org"
-- True
-- >>> map isEmail ["a@b", "@b.c", "a@b@c.d", "a@b."]
-- [False,False,False,False]
isEmail :: String -> Bool
isEmail s = case break (== '@') s of
  (_ : _, _ : domain@(_ : _)) ->
    '.' `elem` drop 1 (init domain) && '@' `notElem` domain && not (any isSpace s)
  _ -> False

-- | Whether the parentheses in a string are balanced.
--
-- Also: isBalanced, balanced, parensMatch, checkParens, validParentheses
--
-- >>> balancedParens "(a (b)) ()"
-- True
-- >>> map balancedParens [")(", "(()"]
-- [False,False]
balancedParens :: String -> Bool
balancedParens s = all (>= 0) depths && last depths == 0
  where
    depths = scanl (+) 0 [fromEnum (c == '(') - fromEnum (c == ')') | c <- s]

-- | Whether a string matches a wildcard pattern, where * is any text and ? any character.
--
-- Also: wildcardMatch, matchGlob, matchesPattern, matchWildcard, glob
--
-- >>> map (globMatch "*.h?") ["a.hs", ".hi"]
-- [True,True]
-- >>> map (globMatch "*.h?") ["a.h", "a.hsc"]
-- [False,False]
globMatch :: String -> String -> Bool
globMatch [] s = null s
globMatch ('*' : ps) s = any (globMatch ps) (tails s)
globMatch (p : ps) (c : cs) = (p == '?' || p == c) && globMatch ps cs
globMatch _ [] = False

-- | Compares strings in natural order, with runs of digits as numbers.
--
-- Also: compareNatural, naturalOrder, alphanumCompare, humanCompare
--
-- >>> naturalCompare "file2" "file10"
-- LT
-- >>> map (naturalCompare "b1") ["a2", "b1"]
-- [GT,EQ]
naturalCompare :: String -> String -> Ordering
naturalCompare a b = compare (key a) (key b)
  where
    key s = map chunk (groupBy ((==) `on` isDigit) s)
    chunk run = if all isDigit run then Left (read run :: Integer) else Right run

-- | Reads each line as integers separated by spaces.
--
-- Also: parseMatrix, readMatrix, parseRows
--
-- >>> readRows "1 2\n3 4"
-- Just [[1,2],[3,4]]
-- >>> readRows "1 x"
-- Nothing
readRows :: String -> Maybe [[Int]]
readRows s = traverse (traverse readMaybe . words) (lines s)

-- | Reads one value from each line.
--
-- Also: readLines, parseLines
--
-- >>> readEachLine "1\n2" :: Maybe [Int]
-- Just [1,2]
-- >>> readEachLine "1\nx" :: Maybe [Int]
-- Nothing
readEachLine :: Read a => String -> Maybe [a]
readEachLine s = traverse readMaybe (lines s)

-- | Reads each line as a row of single digits, skipping other characters.
--
-- Also: parseGrid, parseDigits
--
-- >>> digitGrid "12\n34"
-- [[1,2],[3,4]]
-- >>> digitGrid "9"
-- [[9]]
digitGrid :: String -> [[Int]]
digitGrid s = [[digitToInt c | c <- line, isDigit c] | line <- lines s]

-- | Sums the words of a string that are integers.
--
-- Also: stringSum, sumWords, sumInts
--
-- >>> sumNumbers "1 20 x -3"
-- 18
-- >>> sumNumbers ""
-- 0
sumNumbers :: String -> Int
sumNumbers s = sum (mapMaybe readMaybe (words s))
