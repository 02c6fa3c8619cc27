-- | Quoting, escaping, joining, truncating and plurals; showing numbers, sizes, times and tables.
module Formatting where

import Data.Char (intToDigit, isAlpha)
import Data.List (dropWhileEnd, intercalate, isSuffixOf, transpose)
import Numeric (showFFloat)

-- | Wraps a string in double quotes, without escaping.
--
-- Also: quoted, doubleQuote, dquote, inQuotes, addQuotes, enquote
--
-- >>> quote "a b"
-- "\"a b\""
-- >>> quote "a\"b"
-- "\"a\"b\""
quote :: String -> String
quote s = "\"" ++ s ++ "\""

-- | Wraps a string in single quotes, without escaping.
--
-- Also: quote, squote, singleQuoted, squotes, inQuotes
--
-- >>> singleQuote "a b"
-- "'a b'"
-- >>> singleQuote "it's"
-- "'it's'"
singleQuote :: String -> String
singleQuote s = "'" ++ s ++ "'"

-- | Wraps a string in backticks.
--
-- Also: backquote, inlineCode, ticks, code, backticked
--
-- >>> backticks "map"
-- "`map`"
-- >>> backticks ""
-- "``"
backticks :: String -> String
backticks s = "`" ++ s ++ "`"

-- | Wraps a string in parentheses.
--
-- Also: paren, parenthesize, inParens, wrapParens, addParens, parenthesise
--
-- >>> parens "a + b"
-- "(a + b)"
-- >>> parens "a"
-- "(a)"
parens :: String -> String
parens s = "(" ++ s ++ ")"

-- | Wraps a string in square brackets.
--
-- Also: bracket, squareBrackets, inBrackets, bracketed
--
-- >>> brackets "a b"
-- "[a b]"
-- >>> brackets ""
-- "[]"
brackets :: String -> String
brackets s = "[" ++ s ++ "]"

-- | Wraps a string in curly braces.
--
-- Also: curly, curlies, inBraces, braced
--
-- >>> braces "a b"
-- "{a b}"
-- >>> braces ""
-- "{}"
braces :: String -> String
braces s = "{" ++ s ++ "}"

-- | Wraps a string in parentheses if a condition holds.
--
-- Also: parenIf, maybeParens, parensWhen, optParens, wrapIf
--
-- >>> parensIf True "a"
-- "(a)"
-- >>> parensIf False "a"
-- "a"
parensIf :: Bool -> String -> String
parensIf needed s = if needed then "(" ++ s ++ ")" else s

-- | Wraps a string in an opening and a closing HTML or XML tag.
--
-- Also: wrapTag, htmlTag, element, inTag, xmlElement
--
-- >>> tag "b" "hi"
-- "<b>hi</b>"
-- >>> tag "td" ""
-- "<td></td>"
tag :: String -> String -> String
tag name body = "<" ++ name ++ ">" ++ body ++ "</" ++ name ++ ">"

-- | Wraps a string in an ANSI color code and a reset.
--
-- Also: colourise, withColor, ansi, color, sgr, paint
--
-- >>> colorize 31 "no"
-- "\ESC[31mno\ESC[0m"
-- >>> colorize 1 ""
-- "\ESC[1m\ESC[0m"
colorize :: Int -> String -> String
colorize code s = "\ESC[" ++ show code ++ "m" ++ s ++ "\ESC[0m"

-- | Removes the ANSI escape sequences, such as colors, from a string.
--
-- Also: stripColors, removeAnsi, stripEscapes, uncolor, stripAnsiCodes
--
-- >>> stripAnsi "\ESC[1;31mno\ESC[0m way"
-- "no way"
-- >>> stripAnsi "a[1m"
-- "a[1m"
stripAnsi :: String -> String
stripAnsi [] = []
stripAnsi ('\ESC' : '[' : cs) = stripAnsi (drop 1 (dropWhile (not . isAlpha) cs))
stripAnsi (c : cs) = c : stripAnsi cs

-- | Puts a backslash before each double quote and each backslash.
--
-- Also: escape, escapeString, escapeDoubleQuotes, addSlashes
--
-- >>> escapeQuotes "a\"b"
-- "a\\\"b"
-- >>> escapeQuotes "a\\b\n"
-- "a\\\\b\n"
escapeQuotes :: String -> String
escapeQuotes s = concatMap (\c -> if c `elem` "\"\\" then ['\\', c] else [c]) s

-- | Escapes quotes, backslashes, newlines, carriage returns and tabs as in a string literal.
--
-- Also: escape, escapeJson, escapeLiteral, escapeSpecial
--
-- >>> escapeString "a\nb\t"
-- "a\\nb\\t"
-- >>> escapeString "\"\\"
-- "\\\"\\\\"
escapeString :: String -> String
escapeString s = concatMap escape s
  where
    escape '"' = "\\\""
    escape '\\' = "\\\\"
    escape '\n' = "\\n"
    escape '\r' = "\\r"
    escape '\t' = "\\t"
    escape c = [c]

-- | Puts a backslash before each of the given special characters.
--
-- Also: escapeWith, backslashEscape, escapeSpecial, escapeAny
--
-- >>> escapeChars "*_" "a*b_c"
-- "a\\*b\\_c"
-- >>> escapeChars "" "a*"
-- "a*"
escapeChars :: [Char] -> String -> String
escapeChars special s = concatMap (\c -> if c `elem` special then ['\\', c] else [c]) s

-- | Escapes ampersands, angle brackets and quotes as HTML or XML entities.
--
-- Also: htmlEscape, escapeXml, xmlEscape, encodeEntities, htmlEncode
--
-- >>> escapeHtml "<a> & b"
-- "&lt;a&gt; &amp; b"
-- >>> escapeHtml "\"it's\""
-- "&quot;it&#39;s&quot;"
escapeHtml :: String -> String
escapeHtml s = concatMap escape s
  where
    escape '&' = "&amp;"
    escape '<' = "&lt;"
    escape '>' = "&gt;"
    escape '"' = "&quot;"
    escape '\'' = "&#39;"
    escape c = [c]

-- | Quotes a string as one argument for a POSIX shell.
--
-- Also: shellEscape, escapeShell, quoteArg, shQuote
--
-- >>> shellQuote "a b"
-- "'a b'"
-- >>> shellQuote "it's"
-- "'it'\\''s'"
shellQuote :: String -> String
shellQuote s = "'" ++ concatMap (\c -> if c == '\'' then "'\\''" else [c]) s ++ "'"

-- | Wraps a string in single quotes and doubles those inside, as in SQL.
--
-- Also: quoteSql, sqlString, quoteLiteral, escapeSql
--
-- >>> sqlQuote "it's"
-- "'it''s'"
-- >>> sqlQuote ""
-- "''"
sqlQuote :: String -> String
sqlQuote s = "'" ++ concatMap (\c -> if c == '\'' then "''" else [c]) s ++ "'"

-- | Quotes a CSV field if it has a comma, a quote or a line break, and doubles its quotes.
--
-- Also: csvEscape, csvField, quoteField, quoteCsv
--
-- >>> map escapeCsv ["a b", "a,b"]
-- ["a b","\"a,b\""]
-- >>> escapeCsv "a\"b"
-- "\"a\"\"b\""
escapeCsv :: String -> String
escapeCsv s
  | any (`elem` ",\"\r\n") s = "\"" ++ concatMap (\c -> if c == '"' then "\"\"" else [c]) s ++ "\""
  | otherwise = s

-- | Joins strings with a comma and a space.
--
-- Also: commaSeparated, commas, joinComma, commaList, joinWithCommas
--
-- >>> commaSep ["a", "b", "c"]
-- "a, b, c"
-- >>> commaSep []
-- ""
commaSep :: [String] -> String
commaSep xs = intercalate ", " xs

-- | Shows values with a comma and a space between them.
--
-- Also: showCommaSep, showItems, showMany, listToString
--
-- >>> showCommas [1, 2, 3]
-- "1, 2, 3"
-- >>> showCommas [True]
-- "True"
showCommas :: Show a => [a] -> String
showCommas xs = intercalate ", " (map show xs)

-- | Shows values with spaces between them.
--
-- Also: showWords, spaceSep, showRow, unwordsShow
--
-- >>> showSpaced [1, 2, 3]
-- "1 2 3"
-- >>> showSpaced [True]
-- "True"
showSpaced :: Show a => [a] -> String
showSpaced xs = unwords (map show xs)

-- | Joins strings with commas, in parentheses.
--
-- Also: showTuple, argList, parenList, showArgs
--
-- >>> tupled ["a", "b"]
-- "(a, b)"
-- >>> tupled []
-- "()"
tupled :: [String] -> String
tupled xs = "(" ++ intercalate ", " xs ++ ")"

-- | Joins the strings that are not empty with a separator.
--
-- Also: intercalateNonEmpty, joinPresent, joinParts, joinSkippingEmpty
--
-- >>> joinNonEmpty ", " ["a", "", "b"]
-- "a, b"
-- >>> joinNonEmpty "-" ["", ""]
-- ""
joinNonEmpty :: String -> [String] -> String
joinNonEmpty sep xs = intercalate sep (filter (not . null) xs)

-- | Lists strings in English, with commas and "and" before the last.
--
-- Also: commaAnd, englishList, andList, toSentence, humanList
--
-- >>> joinWithAnd ["a", "b", "c"]
-- "a, b and c"
-- >>> map joinWithAnd [[], ["a"]]
-- ["","a"]
joinWithAnd :: [String] -> String
joinWithAnd [] = ""
joinWithAnd [x] = x
joinWithAnd [x, y] = x ++ " and " ++ y
joinWithAnd (x : xs) = x ++ ", " ++ joinWithAnd xs

-- | Lists alternatives in English, with commas and "or" before the last.
--
-- Also: commaOr, orList, alternatives, showExpected
--
-- >>> joinWithOr ["a", "b", "c"]
-- "a, b or c"
-- >>> map joinWithOr [[], ["a"]]
-- ["","a"]
joinWithOr :: [String] -> String
joinWithOr [] = ""
joinWithOr [x] = x
joinWithOr [x, y] = x ++ " or " ++ y
joinWithOr (x : xs) = x ++ ", " ++ joinWithOr xs

-- | Puts each item on a line of its own, after a dash.
--
-- Also: bullets, itemize, markdownList, unorderedList
--
-- >>> bulletList ["a", "b"]
-- "- a\n- b\n"
-- >>> bulletList []
-- ""
bulletList :: [String] -> String
bulletList items = unlines (map ("- " ++) items)

-- | Puts a number and a dot before each item, counting from 1.
--
-- Also: numbered, numberItems, enumerateItems, orderedList
--
-- >>> numberedList ["a", "b"]
-- ["1. a","2. b"]
-- >>> numberedList []
-- []
numberedList :: [String] -> [String]
numberedList items = [show i ++ ". " ++ item | (i, item) <- zip [1 :: Int ..] items]

-- | Shortens a string to at most a length, which includes the three dots at its end.
--
-- Also: truncateString, shorten, abbreviate, ellipsis, elide, truncateTo
--
-- >>> ellipsize 6 "abcdefgh"
-- "abc..."
-- >>> ellipsize 6 "abcdef"
-- "abcdef"
-- >>> ellipsize 2 "abc"
-- ".."
ellipsize :: Int -> String -> String
ellipsize n s
  | length s <= n = s
  | otherwise = take n (take (n - 3) s ++ "...")

-- | Keeps the first characters of a string, and adds three dots if there were more.
--
-- Also: truncateString, shorten, preview, ellipsize, excerpt, clip
--
-- >>> truncateWithDots 3 "abcd"
-- "abc..."
-- >>> truncateWithDots 3 "abc"
-- "abc"
truncateWithDots :: Int -> String -> String
truncateWithDots n s = if length s > n then take n s ++ "..." else s

-- | Adds an s to a word unless the count is 1.
--
-- Also: pluralize, pluralise, pluralS, maybePlural
--
-- >>> plural 1 "file"
-- "file"
-- >>> map (`plural` "file") [0, 2]
-- ["files","files"]
plural :: Integral a => a -> String -> String
plural n word = if n == 1 then word else word ++ "s"

-- | Shows a count and a noun, with an s unless the count is 1.
--
-- Also: pluralize, plural, countOf, showCount, quantify
--
-- >>> countNoun 1 "file"
-- "1 file"
-- >>> map (`countNoun` "file") [0, 2]
-- ["0 files","2 files"]
countNoun :: Int -> String -> String
countNoun n noun = show n ++ " " ++ noun ++ if n == 1 then "" else "s"

-- | Shows a count with the singular or the plural form of a noun.
--
-- Also: pluralize, pluralWith, inflect, singularOrPlural
--
-- >>> countWith 1 "child" "children"
-- "1 child"
-- >>> countWith 0 "child" "children"
-- "0 children"
countWith :: Int -> String -> String -> String
countWith n one many = show n ++ " " ++ if n == 1 then one else many

-- | The plural of a regular English noun.
--
-- Also: pluralise, toPlural, pluralOf, pluralForm
--
-- >>> map pluralize ["file", "box", "match"]
-- ["files","boxes","matches"]
-- >>> map pluralize ["entry", "key"]
-- ["entries","keys"]
pluralize :: String -> String
pluralize word
  | endsIn ["s", "x", "z", "ch", "sh"] = word ++ "es"
  | endsIn ["y"] && not (endsIn ["ay", "ey", "oy", "uy"]) = init word ++ "ies"
  | otherwise = word ++ "s"
  where
    endsIn suffixes = any (`isSuffixOf` word) suffixes

-- | Shows a number as an English ordinal, with st, nd, rd or th.
--
-- Also: showOrdinal, ordinalize, toOrdinal, nth
--
-- >>> map ordinal [1, 2, 3, 4]
-- ["1st","2nd","3rd","4th"]
-- >>> map ordinal [11, 21, 112]
-- ["11th","21st","112th"]
ordinal :: (Integral a, Show a) => a -> String
ordinal n
  | abs n `mod` 100 `elem` [11, 12, 13] = show n ++ "th"
  | otherwise = case abs n `mod` 10 of
      1 -> show n ++ "st"
      2 -> show n ++ "nd"
      3 -> show n ++ "rd"
      _ -> show n ++ "th"

-- | Shows a Boolean as yes or no.
--
-- Also: showYesNo, boolToYesNo, showBool, yesOrNo, boolToWord
--
-- >>> yesNo True
-- "yes"
-- >>> yesNo False
-- "no"
yesNo :: Bool -> String
yesNo b = if b then "yes" else "no"

-- | Shows the value in a Maybe, or nothing at all.
--
-- Also: maybeShow, showOptional, showOrEmpty, maybeToString
--
-- >>> showMaybe (Just 3)
-- "3"
-- >>> showMaybe (Nothing :: Maybe Int)
-- ""
showMaybe :: Show a => Maybe a -> String
showMaybe m = maybe "" show m

-- | Shows a number with leading zeros up to a width.
--
-- Also: showPadded, padNumber, padInt, zeroPadded, showZeroPadded
--
-- >>> zeroPad 3 7
-- "007"
-- >>> map (zeroPad 3) [1234, -7]
-- ["1234","-07"]
zeroPad :: (Integral a, Show a) => Int -> a -> String
zeroPad width n = sign ++ replicate (width - length (show n)) '0' ++ digits
  where
    (sign, digits) = span (== '-') (show n)

-- | Shows a number with at least two digits.
--
-- Also: pad2, show2, showTwoDigits, leadingZero
--
-- >>> map twoDigits [0, 7]
-- ["00","07"]
-- >>> map twoDigits [12, 123]
-- ["12","123"]
twoDigits :: (Integral a, Show a) => a -> String
twoDigits n = if n >= 0 && n < 10 then '0' : show n else show n

-- | Shows a number with its sign, a plus if it is positive.
--
-- Also: withSign, showDelta, signed, showWithSign
--
-- >>> map showWithPlus [3, -3]
-- ["+3","-3"]
-- >>> showWithPlus 0
-- "0"
showWithPlus :: (Num a, Ord a, Show a) => a -> String
showWithPlus n = if n > 0 then '+' : show n else show n

-- | Shows a number with commas between the thousands.
--
-- Also: commify, addCommas, thousandsSep, formatThousands, groupDigits, formatNumber
--
-- >>> withCommas 1234567
-- "1,234,567"
-- >>> map withCommas [0, 999, -1000]
-- ["0","999","-1,000"]
withCommas :: Integral a => a -> String
withCommas n = ['-' | n < 0] ++ reverse (go (reverse (show (abs (toInteger n)))))
  where
    go (a : b : c : rest@(_ : _)) = a : b : c : ',' : go rest
    go digits = digits

-- | Shows a number with a fixed number of decimal places.
--
-- Also: toFixed, formatFloat, showDecimals, formatDouble, showRounded
--
-- >>> showFixed 2 3.14159
-- "3.14"
-- >>> showFixed 3 0.01
-- "0.010"
showFixed :: RealFloat a => Int -> a -> String
showFixed places x = showFFloat (Just places) x ""

-- | Shows a number with two decimal places.
--
-- Also: twoDecimals, formatPrice, showAmount, format2, showMoney
--
-- >>> showTwoDecimals 3.14159
-- "3.14"
-- >>> showTwoDecimals 5
-- "5.00"
showTwoDecimals :: RealFloat a => a -> String
showTwoDecimals x = showFFloat (Just 2) x ""

-- | Shows a fraction as a percentage with one decimal place.
--
-- Also: formatPercent, percentage, asPercent, showPct
--
-- >>> showPercent 0.256
-- "25.6%"
-- >>> showPercent 1
-- "100.0%"
showPercent :: RealFloat a => a -> String
showPercent x = showFFloat (Just 1) (100 * x) "%"

-- | Shows an amount of cents with a decimal point.
--
-- Also: formatCents, showMoney, formatMoney, centsToString
--
-- >>> showCents 1205
-- "12.05"
-- >>> map showCents [0, -50]
-- ["0.00","-0.50"]
showCents :: Integral a => a -> String
showCents n = ['-' | n < 0] ++ show whole ++ "." ++ ['0' | cents < 10] ++ show cents
  where
    (whole, cents) = abs (toInteger n) `divMod` 100

-- | Shows a number of bytes in units of 1024, as KB, MB and so on.
--
-- Also: humanSize, showSize, formatSize, prettyBytes, humanReadableSize
--
-- >>> map formatBytes [512, 1536]
-- ["512 B","1.5 KB"]
-- >>> formatBytes 1048576
-- "1.0 MB"
formatBytes :: Integral a => a -> String
formatBytes n
  | toInteger n < 1024 = show (toInteger n) ++ " B"
  | otherwise = go (fromIntegral n / 1024 :: Double) "KB" ["MB", "GB", "TB", "PB"]
  where
    go x _ (next : units) | x >= 1024 = go (x / 1024) next units
    go x unit _ = showFFloat (Just 1) x (' ' : unit)

-- | Shows seconds as hours, minutes and seconds, HH:MM:SS.
--
-- Also: formatTime, secondsToHMS, showClock, formatSeconds, hhmmss
--
-- >>> formatHMS 3725
-- "01:02:05"
-- >>> map formatHMS [0, 90000]
-- ["00:00:00","25:00:00"]
formatHMS :: (Integral a, Show a) => a -> String
formatHMS seconds = ['-' | seconds < 0] ++ intercalate ":" (map pad [h, m, s])
  where
    (minutes, s) = abs seconds `divMod` 60
    (h, m) = minutes `divMod` 60
    pad n = ['0' | n < 10] ++ show n

-- | Shows seconds as minutes and seconds, M:SS.
--
-- Also: showMinSec, formatDuration, showTrackLength, minutesSeconds
--
-- >>> formatMinSec 125
-- "2:05"
-- >>> map formatMinSec [0, 3600]
-- ["0:00","60:00"]
formatMinSec :: (Integral a, Show a) => a -> String
formatMinSec seconds = ['-' | seconds < 0] ++ show m ++ ":" ++ ['0' | s < 10] ++ show s
  where
    (m, s) = abs seconds `divMod` 60

-- | Shows seconds as days, hours, minutes and seconds, leaving out the parts that are zero.
--
-- Also: showDuration, humanDuration, prettyDuration, formatElapsed, showUptime
--
-- >>> formatDuration 3725
-- "1h 2m 5s"
-- >>> map formatDuration [0, 86460]
-- ["0s","1d 1m"]
formatDuration :: (Integral a, Show a) => a -> String
formatDuration 0 = "0s"
formatDuration seconds = ['-' | seconds < 0] ++ unwords [show n ++ unit | (n, unit) <- parts, n > 0]
  where
    (minutes, s) = abs seconds `divMod` 60
    (hours, m) = minutes `divMod` 60
    (d, h) = hours `divMod` 24
    parts = [(d, "d"), (h, "h"), (m, "m"), (s, "s")]

-- | Shows a year, a month and a day as an ISO date, YYYY-MM-DD.
--
-- Also: showDate, isoDate, formatYMD, dateString
--
-- >>> formatDate 2021 3 9
-- "2021-03-09"
-- >>> formatDate 987 12 31
-- "0987-12-31"
formatDate :: Int -> Int -> Int -> String
formatDate year month day = intercalate "-" [pad 4 year, pad 2 month, pad 2 day]
  where
    pad width n = replicate (width - length (show n)) '0' ++ show n

-- | Shows red, green and blue bytes as a hexadecimal color.
--
-- Also: toHexColor, hexColor, showColor, colorToHex
--
-- >>> rgbToHex 255 128 0
-- "#ff8000"
-- >>> rgbToHex 1 2 3
-- "#010203"
rgbToHex :: Int -> Int -> Int -> String
rgbToHex r g b = '#' : [intToDigit (d `mod` 16) | n <- [r, g, b], d <- [n `div` 16, n]]

-- | Lays out rows of cells as lines, with the columns aligned to the left and a space apart.
--
-- Also: formatTable, tabulate, renderTable, columnize, showTable
--
-- >>> alignColumns [["a", "bcd"], ["ef", "g"]]
-- ["a  bcd","ef g"]
-- >>> alignColumns []
-- []
alignColumns :: [[String]] -> [String]
alignColumns rows = map (dropWhileEnd (== ' ') . unwords . zipWith pad widths) rows
  where
    widths = map (maximum . map length) (transpose rows)
    pad width cell = take width (cell ++ repeat ' ')

-- | Shows a grid of values, a row on each line and spaces between the values.
--
-- Also: showMatrix, renderGrid, showBoard, showRows
--
-- >>> showGrid [[1, 2], [3, 40]]
-- "1 2\n3 40\n"
-- >>> showGrid [[True]]
-- "True\n"
showGrid :: Show a => [[a]] -> String
showGrid rows = unlines (map (unwords . map show) rows)
