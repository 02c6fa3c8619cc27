-- | The most common string helpers, for strict @Text@.
module Texts where

import Data.Char (isAlphaNum, isDigit, isSpace, isUpper, toLower)
import Data.Maybe (fromMaybe)
import qualified Data.Text as T
import Numeric (showFFloat)
import Text.Read (readMaybe)

-- | Shows a value as text.
--
-- Also: showText, showT, toText, textShow, packShow, show'
--
-- >>> tshow 12
-- "12"
-- >>> tshow (Just True)
-- "Just True"
tshow :: Show a => a -> T.Text
tshow x = T.pack (show x)

-- | Reads a value from text, if it parses.
--
-- Also: readMaybeText, treadMaybe, readT, tread, parseInt, textToInt
--
-- >>> readText (T.pack "12") :: Maybe Int
-- Just 12
-- >>> readText (T.pack "12x") :: Maybe Int
-- Nothing
readText :: Read a => T.Text -> Maybe a
readText t = readMaybe (T.unpack t)

-- | Reads a value from text, or gives a default if it does not parse.
--
-- Also: readDef, readWithDefault, readTextOr, parseOr
--
-- >>> readOr 0 (T.pack "12")
-- 12
-- >>> readOr 7 (T.pack "x")
-- 7
readOr :: Read a => a -> T.Text -> a
readOr def t = fromMaybe def (readMaybe (T.unpack t))

-- | Applies a function on strings to text.
--
-- Also: onString, overString, withString, liftString
--
-- >>> viaString reverse (T.pack "abc")
-- "cba"
-- >>> viaString (take 1) (T.pack "abc")
-- "a"
viaString :: (String -> String) -> T.Text -> T.Text
viaString f t = T.pack (f (T.unpack t))

-- | Gives Nothing for empty text.
--
-- Also: emptyToNothing, textToMaybe, nonEmpty, nullToNothing, maybeText
--
-- >>> nonEmptyText (T.pack " ")
-- Just " "
-- >>> nonEmptyText T.empty
-- Nothing
nonEmptyText :: T.Text -> Maybe T.Text
nonEmptyText t = if T.null t then Nothing else Just t

-- | Trims text, and gives Nothing if it is blank.
--
-- Also: stripToMaybe, blankToNothing, nonEmptyStripped, notBlank
--
-- >>> nonBlank (T.pack " a b ")
-- Just "a b"
-- >>> nonBlank (T.pack " \n")
-- Nothing
nonBlank :: T.Text -> Maybe T.Text
nonBlank t = if T.all isSpace t then Nothing else Just (T.strip t)

-- | Gives a default in place of empty text.
--
-- Also: ifEmpty, defaultIfEmpty, orElse, withDefault
--
-- >>> orDefault (T.pack "none") T.empty
-- "none"
-- >>> orDefault (T.pack "none") (T.pack "a")
-- "a"
orDefault :: T.Text -> T.Text -> T.Text
orDefault def t = if T.null t then def else t

-- | Whether text is empty or only whitespace.
--
-- Also: blank, isWhitespace, isBlankLine, isEmptyLine
--
-- >>> map isBlank [T.empty, T.pack " \t\n"]
-- [True,True]
-- >>> isBlank (T.pack " a")
-- False
isBlank :: T.Text -> Bool
isBlank t = T.all isSpace t

-- | Whether text is one or more digits.
--
-- Also: isNumber, allDigits, isDigits, isNatural
--
-- >>> isNumeric (T.pack "042")
-- True
-- >>> map isNumeric [T.empty, T.pack "-1"]
-- [False,False]
isNumeric :: T.Text -> Bool
isNumeric t = not (T.null t) && T.all isDigit t

-- | Makes the first character upper case and leaves the rest alone.
--
-- Also: capitalise, upperFirst, ucFirst, firstUpper, capitalizeText
--
-- >>> capitalize (T.pack "fooBar baz")
-- "FooBar baz"
-- >>> capitalize T.empty
-- ""
capitalize :: T.Text -> T.Text
capitalize t = T.toUpper (T.take 1 t) <> T.drop 1 t

-- | Makes the first character upper case and the rest lower case.
--
-- Also: capitalize, capitalise, capitalizeWord, properCase
--
-- >>> sentenceCase (T.pack "fooBar BAZ")
-- "Foobar baz"
-- >>> sentenceCase T.empty
-- ""
sentenceCase :: T.Text -> T.Text
sentenceCase t = T.toUpper (T.take 1 t) <> T.toLower (T.drop 1 t)

-- | Makes the first character lower case and leaves the rest alone.
--
-- Also: lowerFirst, decapitalize, lcFirst, firstLower, uncapitalise
--
-- >>> uncapitalize (T.pack "FooBar")
-- "fooBar"
-- >>> uncapitalize T.empty
-- ""
uncapitalize :: T.Text -> T.Text
uncapitalize t = T.toLower (T.take 1 t) <> T.drop 1 t

-- | Whether text starts with an upper-case letter.
--
-- Also: startsWithUpper, startsUpper, isCapitalised, isConstructorName
--
-- >>> isCapitalized (T.pack "Foo")
-- True
-- >>> map isCapitalized [T.pack "fOO", T.empty]
-- [False,False]
isCapitalized :: T.Text -> Bool
isCapitalized t = T.any isUpper (T.take 1 t)

-- | Whether two texts are equal, ignoring case.
--
-- Also: eqIgnoreCase, caseInsensitiveEq, ciEq, equalFold, eqCI
--
-- >>> equalsIgnoreCase (T.pack "Foo") (T.pack "fOO")
-- True
-- >>> equalsIgnoreCase (T.pack "foo") (T.pack "food")
-- False
equalsIgnoreCase :: T.Text -> T.Text -> Bool
equalsIgnoreCase a b = T.toCaseFold a == T.toCaseFold b

-- | Whether the first text occurs in the second, ignoring case.
--
-- Also: containsIgnoreCase, isInfixOfCI, icontains, matchesQuery, containsCI
--
-- >>> isInfixOfIgnoreCase (T.pack "LO w") (T.pack "Hello World")
-- True
-- >>> isInfixOfIgnoreCase (T.pack "hw") (T.pack "Hello World")
-- False
isInfixOfIgnoreCase :: T.Text -> T.Text -> Bool
isInfixOfIgnoreCase needle t = T.toCaseFold needle `T.isInfixOf` T.toCaseFold t

-- | Trims text and converts it to lower case.
--
-- Also: normalise, normalizeKey, canonicalize, cleanInput, normalizeEmail
--
-- >>> normalize (T.pack " Foo  Bar\n")
-- "foo  bar"
-- >>> normalize (T.pack "A-1")
-- "a-1"
normalize :: T.Text -> T.Text
normalize t = T.toLower (T.strip t)

-- | Converts camelCase or PascalCase to snake_case.
--
-- Also: toSnakeCase, snakeCase, camelToUnderscore, underscore, toSnake
--
-- >>> camelToSnake (T.pack "fooBarBaz")
-- "foo_bar_baz"
-- >>> camelToSnake (T.pack "FooBar")
-- "foo_bar"
camelToSnake :: T.Text -> T.Text
camelToSnake t = T.toLower (T.intercalate (T.pack "_") (T.groupBy (\_ c -> not (isUpper c)) t))

-- | Converts camelCase or PascalCase to kebab-case.
--
-- Also: toKebabCase, kebabCase, hyphenate, dasherize
--
-- >>> camelToKebab (T.pack "fooBarBaz")
-- "foo-bar-baz"
-- >>> camelToKebab (T.pack "FooBar")
-- "foo-bar"
camelToKebab :: T.Text -> T.Text
camelToKebab t = T.toLower (T.intercalate (T.pack "-") (T.groupBy (\_ c -> not (isUpper c)) t))

-- | Converts snake_case to camelCase.
--
-- Also: toCamelCase, camelCase, camelize, underscoreToCamel
--
-- >>> snakeToCamel (T.pack "foo_bar_baz")
-- "fooBarBaz"
-- >>> snakeToCamel (T.pack "foo")
-- "foo"
snakeToCamel :: T.Text -> T.Text
snakeToCamel t = start <> T.concat (map upperFirst (T.split (== '_') rest))
  where
    upperFirst w = T.toUpper (T.take 1 w) <> T.drop 1 w
    (start, rest) = T.break (== '_') t

-- | Converts snake_case, kebab-case or separate words to PascalCase.
--
-- Also: pascalCase, snakeToPascal, upperCamelCase, toTypeName
--
-- >>> toPascalCase (T.pack "foo_bar-baz qux")
-- "FooBarBazQux"
-- >>> toPascalCase (T.pack "fooBar")
-- "FooBar"
toPascalCase :: T.Text -> T.Text
toPascalCase t = T.concat [T.toUpper (T.take 1 w) <> T.drop 1 w | w <- T.split (not . isAlphaNum) t]

-- | Makes a URL slug: the runs of letters and digits, in lower case, joined by hyphens.
--
-- Also: slug, toSlug, makeSlug, urlify, anchorName
--
-- >>> slugify (T.pack "Hello, World 2!")
-- "hello-world-2"
-- >>> slugify (T.pack " a_b--c ")
-- "a-b-c"
slugify :: T.Text -> T.Text
slugify t = T.intercalate (T.pack "-") (T.words spaced)
  where
    spaced = T.map (\c -> if isAlphaNum c then toLower c else ' ') t

-- | Replaces each character that is not a letter or a digit with an underscore.
--
-- Also: sanitizeName, toIdentifier, mangle, safeName
--
-- >>> sanitize (T.pack "my file-2.txt")
-- "my_file_2_txt"
-- >>> sanitize (T.pack "A  b")
-- "A__b"
sanitize :: T.Text -> T.Text
sanitize t = T.map (\c -> if isAlphaNum c then c else '_') t

-- | Replaces the first occurrence of one text with another.
--
-- Also: replaceOnce, replaceOne, substituteFirst
--
-- >>> replaceFirst (T.pack "ab") (T.pack "x") (T.pack "cabab")
-- "cxab"
-- >>> replaceFirst (T.pack "z") (T.pack "x") (T.pack "ab")
-- "ab"
replaceFirst :: T.Text -> T.Text -> T.Text -> T.Text
replaceFirst old new t
  | T.null old || T.null rest = t
  | otherwise = before <> new <> T.drop (T.length old) rest
  where
    (before, rest) = T.breakOn old t

-- | Makes several replacements, one after the other.
--
-- Also: replaceAll, replaceEach, substituteAll, applyReplacements, multiReplace
--
-- >>> replaceMany [(T.pack "a", T.pack "b"), (T.pack "bb", T.pack "c")] (T.pack "ab a")
-- "c b"
-- >>> replaceMany [] (T.pack "a")
-- "a"
replaceMany :: [(T.Text, T.Text)] -> T.Text -> T.Text
replaceMany pairs t = foldl step t pairs
  where
    step acc (old, new) = if T.null old then acc else T.replace old new acc

-- | Removes a prefix, if the text has it.
--
-- Also: removePrefix, trimPrefix, stripPrefixOr, withoutPrefix, tryStripPrefix
--
-- >>> dropPrefix (T.pack "ab") (T.pack "ababc")
-- "abc"
-- >>> dropPrefix (T.pack "x") (T.pack "abc")
-- "abc"
dropPrefix :: T.Text -> T.Text -> T.Text
dropPrefix prefix t = fromMaybe t (T.stripPrefix prefix t)

-- | Removes a suffix, if the text has it.
--
-- Also: removeSuffix, trimSuffix, stripSuffixOr, withoutSuffix, tryStripSuffix
--
-- >>> dropSuffix (T.pack ".hs") (T.pack "a.hs.hs")
-- "a.hs"
-- >>> dropSuffix (T.pack ".hs") (T.pack "a.c")
-- "a.c"
dropSuffix :: T.Text -> T.Text -> T.Text
dropSuffix suffix t = fromMaybe t (T.stripSuffix suffix t)

-- | Adds a prefix, unless the text already starts with it.
--
-- Also: addPrefixIfMissing, withPrefix, prependIfMissing, ensureStartsWith
--
-- >>> ensurePrefix (T.pack "/") (T.pack "a")
-- "/a"
-- >>> ensurePrefix (T.pack "/") (T.pack "/a")
-- "/a"
ensurePrefix :: T.Text -> T.Text -> T.Text
ensurePrefix prefix t = if prefix `T.isPrefixOf` t then t else prefix <> t

-- | Adds a suffix, unless the text already ends with it.
--
-- Also: addSuffixIfMissing, withSuffix, appendIfMissing, ensureEndsWith
--
-- >>> ensureSuffix (T.pack "/") (T.pack "a")
-- "a/"
-- >>> ensureSuffix (T.pack "/") (T.pack "a/")
-- "a/"
ensureSuffix :: T.Text -> T.Text -> T.Text
ensureSuffix suffix t = if suffix `T.isSuffixOf` t then t else t <> suffix

-- | Splits text at the first occurrence of a separator, if there is one, and drops the separator.
--
-- Also: splitFirst, breakOnMaybe, cut, splitOnFirst, stripInfix
--
-- >>> splitOnce (T.pack "::") (T.pack "a::b::c")
-- Just ("a","b::c")
-- >>> splitOnce (T.pack "::") (T.pack "a")
-- Nothing
splitOnce :: T.Text -> T.Text -> Maybe (T.Text, T.Text)
splitOnce sep t
  | T.null sep = Just (T.empty, t)
  | otherwise = (,) before <$> T.stripPrefix sep rest
  where
    (before, rest) = T.breakOn sep t

-- | Splits text around the first occurrence of a character. Without one, the second part is empty.
--
-- Also: splitAtChar, breakOnChar, breakDrop, splitFirst
--
-- >>> breakAround ':' (T.pack "a:b:c")
-- ("a","b:c")
-- >>> breakAround ':' (T.pack "a")
-- ("a","")
breakAround :: Char -> T.Text -> (T.Text, T.Text)
breakAround sep t = T.drop 1 <$> T.break (== sep) t

-- | The part of a text from a start index up to, but not including, an end index.
--
-- Also: substring, slice, subText, textRange
--
-- >>> sliceText 1 3 (T.pack "abcde")
-- "bc"
-- >>> sliceText 2 9 (T.pack "abc")
-- "c"
sliceText :: Int -> Int -> T.Text -> T.Text
sliceText start end t = T.drop start (T.take end t)

-- | The character at an index, if there is one.
--
-- Also: indexMaybe, safeIndex, atMay, textAt
--
-- >>> charAt 1 (T.pack "abc")
-- Just 'b'
-- >>> map (`charAt` T.pack "abc") [-1, 3]
-- [Nothing,Nothing]
charAt :: Int -> T.Text -> Maybe Char
charAt i t = if i >= 0 && i < T.length t then Just (T.index t i) else Nothing

-- | The index at which one text first occurs in another.
--
-- Also: findSubstring, substringIndex, textIndex, positionOf
--
-- >>> indexOf (T.pack "bc") (T.pack "abcbc")
-- Just 1
-- >>> indexOf (T.pack "x") (T.pack "abc")
-- Nothing
indexOf :: T.Text -> T.Text -> Maybe Int
indexOf needle t
  | T.null needle = Just 0
  | needle `T.isInfixOf` t = Just (T.length (fst (T.breakOn needle t)))
  | otherwise = Nothing

-- | Collapses each run of whitespace to one space, and trims the ends.
--
-- Also: normalizeWhitespace, collapseWhitespace, squish, oneLine, squeeze
--
-- >>> normalizeSpaces (T.pack " a \t b\nc ")
-- "a b c"
-- >>> normalizeSpaces (T.pack "  ")
-- ""
normalizeSpaces :: T.Text -> T.Text
normalizeSpaces t = T.unwords (T.words t)

-- | Removes all the whitespace from text.
--
-- Also: removeWhitespace, stripSpaces, noSpaces, withoutSpaces
--
-- >>> removeSpaces (T.pack " a b\tc\n")
-- "abc"
-- >>> removeSpaces (T.pack "a-b")
-- "a-b"
removeSpaces :: T.Text -> T.Text
removeSpaces t = T.filter (not . isSpace) t

-- | Removes all the line breaks at the end of a text.
--
-- Also: stripTrailingNewlines, trimNewlines, dropTrailingNewlines, stripEol
--
-- >>> chomp (T.pack "a\nb \r\n\n")
-- "a\nb "
-- >>> chomp (T.pack "\na")
-- "\na"
chomp :: T.Text -> T.Text
chomp t = T.dropWhileEnd (\c -> c == '\n' || c == '\r') t

-- | Counts the words in a text.
--
-- Also: countWords, numWords, numberOfWords
--
-- >>> wordCount (T.pack " one two\nthree")
-- 3
-- >>> wordCount T.empty
-- 0
wordCount :: T.Text -> Int
wordCount t = length (T.words t)

-- | Splits text into its first word and the rest, without the whitespace between them.
--
-- Also: breakWord, splitCommand, nextWord, breakOnSpace
--
-- >>> splitFirstWord (T.pack " say  a  b")
-- ("say","a  b")
-- >>> splitFirstWord (T.pack "quit")
-- ("quit","")
splitFirstWord :: T.Text -> (T.Text, T.Text)
splitFirstWord t = T.stripStart <$> T.break isSpace (T.stripStart t)

-- | Splits text into lower-case words, dropping the punctuation.
--
-- Also: tokenise, normalizedWords, extractWords, terms
--
-- >>> tokenize (T.pack "Hello, big-World 2!")
-- ["hello","big","world","2"]
-- >>> tokenize (T.pack "?")
-- []
tokenize :: T.Text -> [T.Text]
tokenize t = filter (not . T.null) (T.split (not . isAlphaNum) (T.toLower t))

-- | The first line of a text.
--
-- Also: headLine, takeLine, summaryLine, untilNewline
--
-- >>> firstLine (T.pack "a b\nc\n")
-- "a b"
-- >>> firstLine T.empty
-- ""
firstLine :: T.Text -> T.Text
firstLine t = T.takeWhile (/= '\n') t

-- | The lines of a text that are not blank.
--
-- Also: nonEmptyLines, contentLines, significantLines
--
-- >>> nonBlankLines (T.pack "a\n\n  \n b\n")
-- ["a"," b"]
-- >>> nonBlankLines T.empty
-- []
nonBlankLines :: T.Text -> [T.Text]
nonBlankLines t = filter (not . T.all isSpace) (T.lines t)

-- | Joins lines with newlines, without one at the end.
--
-- Also: unlines', intercalateLines, unlinesNoTrailing, newlineSep
--
-- >>> joinLines [T.pack "a", T.pack "b"]
-- "a\nb"
-- >>> joinLines []
-- ""
joinLines :: [T.Text] -> T.Text
joinLines ls = T.intercalate (T.pack "\n") ls

-- | Puts a number of spaces before a text.
--
-- Also: indentBy, indentLine, addIndent, prependSpaces
--
-- >>> indent 2 (T.pack "a")
-- "  a"
-- >>> indent 1 (T.pack "a\nb")
-- " a\nb"
indent :: Int -> T.Text -> T.Text
indent n t = T.replicate n (T.pack " ") <> t

-- | Indents each line of a text by a number of spaces, and ends each with a newline.
--
-- Also: indent, indentBlock, indentText, nest
--
-- >>> indentLines 2 (T.pack "a\nb")
-- "  a\n  b\n"
-- >>> indentLines 2 T.empty
-- ""
indentLines :: Int -> T.Text -> T.Text
indentLines n t = T.unlines (map (T.replicate n (T.pack " ") <>) (T.lines t))

-- | Removes the indentation that all the lines of a text have in common. Blank lines do not count.
--
-- Also: unindent, stripIndent, trimIndent, removeCommonIndent
--
-- >>> dedent (T.pack "  a\n\n    b\n")
-- "a\n\n  b\n"
-- >>> dedent T.empty
-- ""
dedent :: T.Text -> T.Text
dedent t = T.unlines (map (T.drop margin) (T.lines t))
  where
    filled = filter (not . T.all isSpace) (T.lines t)
    margin = minimum (T.length t : map (T.length . T.takeWhile isSpace) filled)

-- | Wraps words into lines of at most a width. A longer word gets a line of its own.
--
-- Also: wrap, wrapText, wrapWords, wrapLine, fillLines
--
-- >>> wordWrap 7 (T.pack "one two three a")
-- ["one two","three a"]
-- >>> wordWrap 2 (T.pack "long a")
-- ["long","a"]
wordWrap :: Int -> T.Text -> [T.Text]
wordWrap width t = go (T.words t)
  where
    go (line : w : ws)
      | T.length line + 1 + T.length w <= width = go (T.unwords [line, w] : ws)
      | otherwise = line : go (w : ws)
    go ws = ws

-- | Pads text with spaces on the left up to a width, to align it to the right.
--
-- Also: leftPad, lpad, rjust, alignRight, padStart
--
-- >>> padLeft 5 (T.pack "ab")
-- "   ab"
-- >>> padLeft 2 (T.pack "abc")
-- "abc"
padLeft :: Int -> T.Text -> T.Text
padLeft width t = T.justifyRight width ' ' t

-- | Pads text with spaces on the right up to a width, to align it to the left.
--
-- Also: rightPad, rpad, ljust, alignLeft, padEnd, pad
--
-- >>> padRight 5 (T.pack "ab")
-- "ab   "
-- >>> padRight 2 (T.pack "abc")
-- "abc"
padRight :: Int -> T.Text -> T.Text
padRight width t = T.justifyLeft width ' ' t

-- | Wraps text in double quotes, without escaping.
--
-- Also: quoted, doubleQuote, dquote, inQuotes, addQuotes
--
-- >>> quote (T.pack "a b")
-- "\"a b\""
-- >>> quote (T.pack "a\"b")
-- "\"a\"b\""
quote :: T.Text -> T.Text
quote t = T.pack "\"" <> t <> T.pack "\""

-- | Wraps text in single quotes, without escaping.
--
-- Also: quote, squote, singleQuoted, squotes
--
-- >>> singleQuote (T.pack "a b")
-- "'a b'"
-- >>> singleQuote (T.pack "it's")
-- "'it's'"
singleQuote :: T.Text -> T.Text
singleQuote t = T.pack "'" <> t <> T.pack "'"

-- | Wraps text in parentheses.
--
-- Also: paren, parenthesize, inParens, wrapParens
--
-- >>> parens (T.pack "a + b")
-- "(a + b)"
-- >>> parens T.empty
-- "()"
parens :: T.Text -> T.Text
parens t = T.pack "(" <> t <> T.pack ")"

-- | Wraps text in parentheses if a condition holds.
--
-- Also: parenIf, maybeParens, parensWhen, wrapIf
--
-- >>> parensIf True (T.pack "a")
-- "(a)"
-- >>> parensIf False (T.pack "a")
-- "a"
parensIf :: Bool -> T.Text -> T.Text
parensIf needed t = if needed then T.pack "(" <> t <> T.pack ")" else t

-- | Removes the double quotes around a text, if it has both.
--
-- Also: stripQuotes, removeQuotes, dequote, trimQuotes
--
-- >>> unquote (T.pack "\"a b\"")
-- "a b"
-- >>> unquote (T.pack "\"a")
-- "\"a"
unquote :: T.Text -> T.Text
unquote t = fromMaybe t (T.stripPrefix (T.pack "\"") t >>= T.stripSuffix (T.pack "\""))

-- | Puts a backslash before each double quote and each backslash.
--
-- Also: escape, escapeText, escapeString, addSlashes
--
-- >>> escapeQuotes (T.pack "a\"b")
-- "a\\\"b"
-- >>> escapeQuotes (T.pack "a\\b")
-- "a\\\\b"
escapeQuotes :: T.Text -> T.Text
escapeQuotes t = T.replace (T.pack "\"") (T.pack "\\\"") (T.replace (T.pack "\\") (T.pack "\\\\") t)

-- | Escapes ampersands, angle brackets and quotes as HTML or XML entities.
--
-- Also: htmlEscape, escapeXml, xmlEscape, encodeEntities
--
-- >>> escapeHtml (T.pack "<a> & b")
-- "&lt;a&gt; &amp; b"
-- >>> escapeHtml (T.pack "\"it's\"")
-- "&quot;it&#39;s&quot;"
escapeHtml :: T.Text -> T.Text
escapeHtml t = T.concatMap escape t
  where
    escape '&' = T.pack "&amp;"
    escape '<' = T.pack "&lt;"
    escape '>' = T.pack "&gt;"
    escape '"' = T.pack "&quot;"
    escape '\'' = T.pack "&#39;"
    escape c = T.singleton c

-- | Joins texts with a comma and a space.
--
-- Also: commaSeparated, commas, joinComma, commaList
--
-- >>> commaSep [T.pack "a", T.pack "b", T.pack "c"]
-- "a, b, c"
-- >>> commaSep []
-- ""
commaSep :: [T.Text] -> T.Text
commaSep ts = T.intercalate (T.pack ", ") ts

-- | Joins the texts that are not empty with a separator.
--
-- Also: intercalateNonEmpty, joinPresent, joinParts
--
-- >>> joinNonEmpty (T.pack "-") [T.pack "a", T.empty, T.pack "b"]
-- "a-b"
-- >>> joinNonEmpty (T.pack "-") []
-- ""
joinNonEmpty :: T.Text -> [T.Text] -> T.Text
joinNonEmpty sep ts = T.intercalate sep (filter (not . T.null) ts)

-- | Lists texts in English, with commas and "and" before the last.
--
-- Also: commaAnd, englishList, andList, toSentence, humanList
--
-- >>> joinWithAnd [T.pack "a", T.pack "b", T.pack "c"]
-- "a, b and c"
-- >>> map joinWithAnd [[], [T.pack "a"]]
-- ["","a"]
joinWithAnd :: [T.Text] -> T.Text
joinWithAnd [] = T.empty
joinWithAnd [x] = x
joinWithAnd [x, y] = x <> T.pack " and " <> y
joinWithAnd (x : xs) = x <> T.pack ", " <> joinWithAnd xs

-- | Shortens text to at most a length, which includes the three dots at its end.
--
-- Also: truncateText, shorten, abbreviate, ellipsis, elide
--
-- >>> ellipsize 6 (T.pack "abcdefgh")
-- "abc..."
-- >>> ellipsize 6 (T.pack "abcdef")
-- "abcdef"
ellipsize :: Int -> T.Text -> T.Text
ellipsize n t
  | T.length t <= n = t
  | otherwise = T.take n (T.take (n - 3) t <> T.pack "...")

-- | Keeps the first characters of a text, and adds three dots if there were more.
--
-- Also: truncateText, shorten, preview, ellipsize, excerpt
--
-- >>> truncateWithDots 3 (T.pack "abcd")
-- "abc..."
-- >>> truncateWithDots 3 (T.pack "abc")
-- "abc"
truncateWithDots :: Int -> T.Text -> T.Text
truncateWithDots n t = if T.length t > n then T.take n t <> T.pack "..." else t

-- | Adds an s to a word unless the count is 1.
--
-- Also: pluralize, pluralise, pluralS, maybePlural
--
-- >>> plural 1 (T.pack "file")
-- "file"
-- >>> plural 0 (T.pack "file")
-- "files"
plural :: Integral a => a -> T.Text -> T.Text
plural n word = if n == 1 then word else T.snoc word 's'

-- | Shows a count and a noun, with an s unless the count is 1.
--
-- Also: pluralize, plural, countOf, showCount, quantify
--
-- >>> countNoun 1 (T.pack "file")
-- "1 file"
-- >>> countNoun 2 (T.pack "file")
-- "2 files"
countNoun :: Int -> T.Text -> T.Text
countNoun n noun = T.unwords [T.pack (show n), if n == 1 then noun else T.snoc noun 's']

-- | Shows a number with leading zeros up to a width.
--
-- Also: showPadded, padNumber, padInt, zeroPadded
--
-- >>> zeroPad 3 7
-- "007"
-- >>> map (zeroPad 3) [1234, -7]
-- ["1234","-07"]
zeroPad :: (Integral a, Show a) => Int -> a -> T.Text
zeroPad width n = sign <> T.justifyRight (width - T.length sign) '0' digits
  where
    (sign, digits) = T.span (== '-') (T.pack (show n))

-- | Shows a number with a fixed number of decimal places.
--
-- Also: toFixed, formatFloat, showDecimals, formatDouble
--
-- >>> showFixed 2 3.14159
-- "3.14"
-- >>> showFixed 3 0.01
-- "0.010"
showFixed :: RealFloat a => Int -> a -> T.Text
showFixed places x = T.pack (showFFloat (Just places) x "")

-- | Reads true or false, in any case.
--
-- Also: readBool, textToBool, toBool, boolFromText
--
-- >>> map parseBool [T.pack "true", T.pack "FALSE"]
-- [Just True,Just False]
-- >>> parseBool (T.pack "yes")
-- Nothing
parseBool :: T.Text -> Maybe Bool
parseBool t = lookup (T.unpack (T.toLower t)) [("true", True), ("false", False)]

-- | Splits key = value at the first equals sign, if there is one, and trims both parts.
--
-- Also: parsePair, parseAssignment, parseSetting, splitKeyValue
--
-- >>> parseKeyValue (T.pack "a = b=c")
-- Just ("a","b=c")
-- >>> parseKeyValue (T.pack "a")
-- Nothing
parseKeyValue :: T.Text -> Maybe (T.Text, T.Text)
parseKeyValue t
  | T.null rest = Nothing
  | otherwise = Just (T.strip key, T.strip (T.drop 1 rest))
  where
    (key, rest) = T.break (== '=') t

-- | Splits text at its commas into trimmed items, dropping the empty ones.
--
-- Also: parseList, commaSplit, splitAndTrim, parseTags, splitCommas
--
-- >>> commaItems (T.pack "a, b c ,d")
-- ["a","b c","d"]
-- >>> commaItems (T.pack " ,a,")
-- ["a"]
commaItems :: T.Text -> [T.Text]
commaItems t = filter (not . T.null) (map T.strip (T.split (== ',') t))

-- | Splits a path at its slashes, dropping the empty segments.
--
-- Also: splitPath, pathComponents, pathParts, segments
--
-- >>> pathSegments (T.pack "/a b//c/")
-- ["a b","c"]
-- >>> pathSegments (T.pack "/")
-- []
pathSegments :: T.Text -> [T.Text]
pathSegments path = filter (not . T.null) (T.split (== '/') path)

-- | Joins two paths or parts of a URL with exactly one slash.
--
-- Also: joinUrl, appendPath, combine, urlJoin
--
-- >>> joinPath (T.pack "a") (T.pack "b/c")
-- "a/b/c"
-- >>> joinPath (T.pack "a/") (T.pack "/b")
-- "a/b"
joinPath :: T.Text -> T.Text -> T.Text
joinPath base path
  | T.null base = path
  | otherwise = T.dropWhileEnd (== '/') base <> T.pack "/" <> T.dropWhile (== '/') path

-- | The last part of a dotted name, without its qualifier.
--
-- Also: unqualified, dropQualifier, stripModule, simpleName, localName
--
-- >>> unqualify (T.pack "Data.Map.insert")
-- "insert"
-- >>> unqualify (T.pack "insert")
-- "insert"
unqualify :: T.Text -> T.Text
unqualify name = T.takeWhileEnd (/= '.') name
