-- | Trimming, squeezing, words, lines, paragraphs, indentation, wrapping, padding and alignment.
module Whitespace where

import Data.Char (isAlphaNum, isSpace, toLower)
import Data.List (dropWhileEnd, intercalate, isSuffixOf)

-- | Removes the whitespace at both ends of a string.
--
-- Also: strip, trimWhitespace, trimSpaces, stripWhitespace, stripSpaces, trimString
--
-- >>> trim "  a  b \n"
-- "a  b"
-- >>> trim " \t"
-- ""
trim :: String -> String
trim s = dropWhileEnd isSpace (dropWhile isSpace s)

-- | Removes the leading whitespace of a string.
--
-- Also: ltrim, lstrip, trimStart, stripStart, dropSpaces, skipSpaces, stripLeft
--
-- >>> trimLeft " \ta b "
-- "a b "
-- >>> trimLeft "  "
-- ""
trimLeft :: String -> String
trimLeft s = dropWhile isSpace s

-- | Removes the trailing whitespace of a string.
--
-- Also: rtrim, rstrip, trimEnd, stripEnd, dropTrailingSpaces, stripRight
--
-- >>> trimRight " a b \n"
-- " a b"
-- >>> trimRight "  "
-- ""
trimRight :: String -> String
trimRight s = dropWhileEnd isSpace s

-- | Trims a string, and gives Nothing if it is blank.
--
-- Also: trimToMaybe, nonEmptyTrimmed, blankToNothing, notBlank
--
-- >>> nonBlank " a b "
-- Just "a b"
-- >>> map nonBlank [" \n", ""]
-- [Nothing,Nothing]
nonBlank :: String -> Maybe String
nonBlank s
  | all isSpace s = Nothing
  | otherwise = Just (dropWhileEnd isSpace (dropWhile isSpace s))

-- | Removes all the line breaks at the end of a string.
--
-- Also: stripTrailingNewlines, trimNewlines, dropTrailingNewlines, stripEol
--
-- >>> chomp "a\nb \r\n\n"
-- "a\nb "
-- >>> chomp "\na"
-- "\na"
chomp :: String -> String
chomp s = dropWhileEnd (`elem` "\r\n") s

-- | Removes one newline from the end of a string, if there is one.
--
-- Also: chomp, stripNewline, dropTrailingNewline, removeLastNewline
--
-- >>> dropFinalNewline "a\n\n"
-- "a\n"
-- >>> dropFinalNewline "a "
-- "a "
dropFinalNewline :: String -> String
dropFinalNewline s = if "\n" `isSuffixOf` s then init s else s

-- | Ends a string with a newline, unless it already has one.
--
-- Also: ensureTrailingNewline, addFinalNewline, terminateLine, withNewline
--
-- >>> ensureNewline "a"
-- "a\n"
-- >>> ensureNewline "a\n"
-- "a\n"
ensureNewline :: String -> String
ensureNewline s = if "\n" `isSuffixOf` s then s else s ++ "\n"

-- | Whether a string is empty or only whitespace.
--
-- Also: blank, isWhitespace, isBlankLine, isEmptyLine, allSpace
--
-- >>> map isBlank ["", " \t\n"]
-- [True,True]
-- >>> isBlank " a"
-- False
isBlank :: String -> Bool
isBlank s = all isSpace s

-- | Collapses each run of whitespace to one space, and trims the ends.
--
-- Also: normalizeWhitespace, collapseWhitespace, squish, normalizeSpace, oneLine, squeeze
--
-- >>> normalizeSpaces " a \t b\nc "
-- "a b c"
-- >>> normalizeSpaces "  "
-- ""
normalizeSpaces :: String -> String
normalizeSpaces s = unwords (words s)

-- | Collapses each run of whitespace to one space, without trimming the ends.
--
-- Also: collapseSpaces, compressSpaces, squashSpaces, singleSpaces
--
-- >>> squeezeSpaces "  a \t b  "
-- " a b "
-- >>> squeezeSpaces "a\nb"
-- "a b"
squeezeSpaces :: String -> String
squeezeSpaces [] = []
squeezeSpaces (c : cs)
  | isSpace c = ' ' : squeezeSpaces (dropWhile isSpace cs)
  | otherwise = c : squeezeSpaces cs

-- | Removes all the whitespace from a string.
--
-- Also: removeWhitespace, stripSpaces, noSpaces, deleteSpaces, withoutSpaces, noSpace
--
-- >>> removeSpaces " a b\tc\n"
-- "abc"
-- >>> removeSpaces "a-b"
-- "a-b"
removeSpaces :: String -> String
removeSpaces s = filter (not . isSpace) s

-- | Converts Windows and old Mac line endings to Unix newlines.
--
-- Also: normalizeLineEndings, dos2unix, crlfToLf, toUnixNewlines, fixNewlines
--
-- >>> normalizeNewlines "a\r\nb\r\n"
-- "a\nb\n"
-- >>> normalizeNewlines "a\rb\n"
-- "a\nb\n"
normalizeNewlines :: String -> String
normalizeNewlines [] = []
normalizeNewlines ('\r' : '\n' : cs) = '\n' : normalizeNewlines cs
normalizeNewlines ('\r' : cs) = '\n' : normalizeNewlines cs
normalizeNewlines (c : cs) = c : normalizeNewlines cs

-- | Replaces each tab with a number of spaces.
--
-- Also: expandTabs, untabify, detab, replaceTabs
--
-- >>> tabsToSpaces 2 "\ta\tb"
-- "  a  b"
-- >>> tabsToSpaces 0 "a\tb"
-- "ab"
tabsToSpaces :: Int -> String -> String
tabsToSpaces n s = concatMap (\c -> if c == '\t' then replicate n ' ' else [c]) s

-- | A string of a number of spaces.
--
-- Also: blanks, nSpaces, padding, mkSpaces, whitespace
--
-- >>> spaces 3
-- "   "
-- >>> spaces 0
-- ""
spaces :: Int -> String
spaces n = replicate n ' '

-- | Counts the words in a string.
--
-- Also: countWords, numWords, numberOfWords, wc
--
-- >>> wordCount " one two\nthree"
-- 3
-- >>> wordCount " "
-- 0
wordCount :: String -> Int
wordCount s = length (words s)

-- | The first word of a string, or the empty string if it has none.
--
-- Also: headWord, takeWord, firstToken, commandName
--
-- >>> firstWord "  git commit -a"
-- "git"
-- >>> firstWord " "
-- ""
firstWord :: String -> String
firstWord s = takeWhile (not . isSpace) (dropWhile isSpace s)

-- | Splits a string into its first word and the rest, without the whitespace between them.
--
-- Also: breakWord, splitCommand, nextWord, word1, breakOnSpace
--
-- >>> splitFirstWord " say  a  b"
-- ("say","a  b")
-- >>> splitFirstWord "quit"
-- ("quit","")
splitFirstWord :: String -> (String, String)
splitFirstWord s = (word, dropWhile isSpace rest)
  where
    (word, rest) = break isSpace (dropWhile isSpace s)

-- | Splits a string into lower-case words, dropping the punctuation.
--
-- Also: tokenise, normalizedWords, extractWords, toWords, terms
--
-- >>> tokenize "Hello, big-World 2!"
-- ["hello","big","world","2"]
-- >>> tokenize "?"
-- []
tokenize :: String -> [String]
tokenize s = words (map (\c -> if isAlphaNum c then toLower c else ' ') s)

-- | Counts the lines in a string.
--
-- Also: countLines, numLines, numberOfLines, height
--
-- >>> map lineCount ["a b\n\nc", "a\n"]
-- [3,1]
-- >>> lineCount ""
-- 0
lineCount :: String -> Int
lineCount s = length (lines s)

-- | The first line of a string.
--
-- Also: headLine, takeLine, summaryLine, untilNewline
--
-- >>> firstLine "a b\nc\n"
-- "a b"
-- >>> map firstLine ["\na", ""]
-- ["",""]
firstLine :: String -> String
firstLine s = takeWhile (/= '\n') s

-- | Joins lines with newlines, without one at the end.
--
-- Also: unlines', intercalateLines, unlinesNoTrailing, newlineSep, vcat
--
-- >>> joinLines ["a", "", "b"]
-- "a\n\nb"
-- >>> joinLines []
-- ""
joinLines :: [String] -> String
joinLines ls = intercalate "\n" ls

-- | Splits a string into lines that end in either LF or CRLF.
--
-- Also: lines', linesCRLF, universalLines, crlfLines
--
-- >>> splitLines "a\r\nb\nc"
-- ["a","b","c"]
-- >>> splitLines "a \r\n\r\n"
-- ["a ",""]
splitLines :: String -> [String]
splitLines s = map (dropWhileEnd (== '\r')) (lines s)

-- | The lines of a string that are not blank.
--
-- Also: nonEmptyLines, contentLines, significantLines, filledLines
--
-- >>> nonBlankLines "a\n\n  \n b\n"
-- ["a"," b"]
-- >>> nonBlankLines ""
-- []
nonBlankLines :: String -> [String]
nonBlankLines s = filter (not . all isSpace) (lines s)

-- | Drops the blank lines at the start and the end of a list of lines.
--
-- Also: stripBlankLines, trimEmptyLines, dropOuterBlanks
--
-- >>> trimBlankLines ["", "a", "", " b", " "]
-- ["a",""," b"]
-- >>> trimBlankLines [" "]
-- []
trimBlankLines :: [String] -> [String]
trimBlankLines ls = dropWhileEnd (all isSpace) (dropWhile (all isSpace) ls)

-- | Applies a function to each line of a string.
--
-- Also: onLines, eachLine, overLines, perLine, linewise
--
-- >>> mapLines reverse "ab c\nde"
-- "c ba\ned\n"
-- >>> mapLines reverse ""
-- ""
mapLines :: (String -> String) -> String -> String
mapLines f s = unlines (map f (lines s))

-- | Groups lines into paragraphs, which blank lines separate.
--
-- Also: splitOnBlankLines, splitParagraphs, blocks, groupLines, stanzas
--
-- >>> paragraphs ["a", "b", "", " ", "c"]
-- [["a","b"],["c"]]
-- >>> paragraphs [""]
-- []
paragraphs :: [String] -> [[String]]
paragraphs ls = case break (all isSpace) (dropWhile (all isSpace) ls) of
  ([], _) -> []
  (paragraph, rest) -> paragraph : paragraphs rest

-- | Puts a number of spaces before a string.
--
-- Also: indentBy, indentLine, addIndent, prependSpaces
--
-- >>> indent 2 "a"
-- "  a"
-- >>> indent 1 "a\nb"
-- " a\nb"
indent :: Int -> String -> String
indent n s = replicate n ' ' ++ s

-- | Indents each line of a string by a number of spaces, and ends each with a newline.
--
-- Also: indent, indentBlock, indentBy, indentAll, nest
--
-- >>> indentLines 2 "a\nb"
-- "  a\n  b\n"
-- >>> indentLines 2 ""
-- ""
indentLines :: Int -> String -> String
indentLines n s = unlines (map (replicate n ' ' ++) (lines s))

-- | Indents each line of a string by a number of spaces, with no newline at the end.
--
-- Also: indent, indentLines, indentString, nest
--
-- >>> indentBlock 2 "a\nb"
-- "  a\n  b"
-- >>> indentBlock 1 "a\n"
-- " a"
indentBlock :: Int -> String -> String
indentBlock n s = intercalate "\n" (map (replicate n ' ' ++) (lines s))

-- | Indents each of a list of lines by a number of spaces.
--
-- Also: indent, indentLines, indentAll, shiftRight
--
-- >>> indentEach 2 ["a", " b"]
-- ["  a","   b"]
-- >>> indentEach 0 ["a"]
-- ["a"]
indentEach :: Int -> [String] -> [String]
indentEach n ls = map (replicate n ' ' ++) ls

-- | Indents a string by two spaces for each level of depth.
--
-- Also: indent, indentDepth, atLevel, nested
--
-- >>> indentLevel 2 "a"
-- "    a"
-- >>> indentLevel 0 "a"
-- "a"
indentLevel :: Int -> String -> String
indentLevel depth s = replicate (2 * depth) ' ' ++ s

-- | Puts a prefix before each line of a string.
--
-- Also: indentWith, prependLines, commentOut, quoteLines
--
-- >>> prefixLines "> " "a\nb"
-- "> a\n> b\n"
-- >>> prefixLines "# " ""
-- ""
prefixLines :: String -> String -> String
prefixLines prefix s = unlines (map (prefix ++) (lines s))

-- | Counts the whitespace characters at the start of a line.
--
-- Also: indentOf, leadingSpaces, countIndent, indentLevel, getIndent, indentWidth
--
-- >>> indentation "  a b "
-- 2
-- >>> indentation "a "
-- 0
indentation :: String -> Int
indentation s = length (takeWhile isSpace s)

-- | Removes the indentation that all the lines of a string share. Blank lines do not count.
--
-- Also: unindent, stripIndent, trimIndent, removeCommonIndent, outdent
--
-- >>> dedent "  a\n\n    b\n"
-- "a\n\n  b\n"
-- >>> dedent ""
-- ""
dedent :: String -> String
dedent s = unlines (map (drop margin) (lines s))
  where
    margin = minimum (length s : [length lead | (lead, _ : _) <- map (span isSpace) (lines s)])

-- | Wraps words into lines of at most a width. A longer word gets a line of its own.
--
-- Also: wrap, wrapText, wrapWords, wrapLine, fillLines, breakLines
--
-- >>> wordWrap 7 "one two three a"
-- ["one two","three a"]
-- >>> wordWrap 2 "long a b"
-- ["long","a","b"]
-- >>> wordWrap 5 ""
-- []
wordWrap :: Int -> String -> [String]
wordWrap width s = go (words s)
  where
    go (line : w : ws)
      | length line + 1 + length w <= width = go ((line ++ " " ++ w) : ws)
      | otherwise = line : go (w : ws)
    go ws = ws

-- | Pads a string with spaces on the left up to a width, to align it to the right.
--
-- Also: leftPad, lpad, rjust, alignRight, padStart, justifyRight, padL
--
-- >>> padLeft 5 "ab"
-- "   ab"
-- >>> padLeft 2 "abc"
-- "abc"
padLeft :: Int -> String -> String
padLeft width s = replicate (width - length s) ' ' ++ s

-- | Pads a string with spaces on the right up to a width, to align it to the left.
--
-- Also: rightPad, rpad, ljust, alignLeft, padEnd, pad, padTo, padR
--
-- >>> padRight 5 "ab"
-- "ab   "
-- >>> padRight 2 "abc"
-- "abc"
padRight :: Int -> String -> String
padRight width s = s ++ replicate (width - length s) ' '

-- | Pads a string with zeros on the left up to a width.
--
-- Also: zeroPad, zfill, padZero, leadingZeros, zeroFill
--
-- >>> padZeros 4 "1f"
-- "001f"
-- >>> padZeros 2 "123"
-- "123"
padZeros :: Int -> String -> String
padZeros width s = replicate (width - length s) '0' ++ s

-- | Centers a string in a width with spaces. An odd space goes on the right.
--
-- Also: centre, padCenter, alignCenter, centerText, padBoth
--
-- >>> center 5 "ab"
-- " ab  "
-- >>> center 2 "abc"
-- "abc"
center :: Int -> String -> String
center width s = replicate (gap `div` 2) ' ' ++ s ++ replicate (gap - gap `div` 2) ' '
  where
    gap = width - length s

-- | Pads a string with spaces or cuts it, to exactly a width.
--
-- Also: fixedWidth, padOrTruncate, fitTo, fit, exactWidth
--
-- >>> fitWidth 4 "ab"
-- "ab  "
-- >>> fitWidth 2 "abc"
-- "ab"
fitWidth :: Int -> String -> String
fitWidth width s = take width (s ++ repeat ' ')

-- | Pads strings with spaces on the right to the length of the longest.
--
-- Also: padAll, padLines, equalizeWidths, alignLeftAll, sameWidth
--
-- >>> padToLongest ["a", "abc", ""]
-- ["a  ","abc","   "]
-- >>> padToLongest []
-- []
padToLongest :: [String] -> [String]
padToLongest ls = [take width (l ++ repeat ' ') | l <- ls]
  where
    width = maximum (0 : map length ls)
