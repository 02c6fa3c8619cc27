-- | Picking characters out of strings, and working word by word or line by line.
module Strings where

import Data.Char (isAlpha, isAlphaNum, isAscii, isDigit, isLower, isPrint, isSpace, isUpper)
import Data.List (find, foldl', intersperse, isInfixOf, nub, sort, sortOn)

-- | Keeps only the digits.
--
-- Also: onlyDigits, digitsOnly, filterDigits, extractDigits
--
-- >>> keepDigits "a1-b23"
-- "123"
-- >>> keepDigits "abc"
-- ""
keepDigits :: String -> String
keepDigits s = filter isDigit s

-- | Removes the digits.
--
-- Also: stripDigits, withoutDigits, filterNumbers
--
-- >>> removeDigits "a1-b23"
-- "a-b"
-- >>> removeDigits "42"
-- ""
removeDigits :: String -> String
removeDigits s = filter (not . isDigit) s

-- | Keeps only the letters.
--
-- Also: onlyLetters, lettersOnly, filterAlpha
--
-- >>> keepLetters "a1-B c"
-- "aBc"
-- >>> keepLetters "42"
-- ""
keepLetters :: String -> String
keepLetters s = filter isAlpha s

-- | Keeps only the letters and digits.
--
-- Also: onlyAlphaNum, alphanumeric, removeSymbols
--
-- >>> keepAlphaNum "a1-B c!"
-- "a1Bc"
-- >>> keepAlphaNum "?"
-- ""
keepAlphaNum :: String -> String
keepAlphaNum s = filter isAlphaNum s

-- | Keeps only the capital letters.
--
-- Also: onlyUpper, uppers, capitals, filterUpper
--
-- >>> keepUpper "HeLLo 1"
-- "HLL"
-- >>> keepUpper "abc"
-- ""
keepUpper :: String -> String
keepUpper s = filter isUpper s

-- | Keeps only the lower-case letters.
--
-- Also: onlyLower, filterLower, lowercaseOnly
--
-- >>> keepLower "HeLLo 1"
-- "eo"
-- >>> keepLower "ABC"
-- ""
keepLower :: String -> String
keepLower s = filter isLower s

-- | Removes the characters that are not ASCII.
--
-- Also: asciiOnly, stripNonAscii
--
-- >>> removeNonAscii "caf\233!"
-- "caf!"
-- >>> removeNonAscii "a b"
-- "a b"
removeNonAscii :: String -> String
removeNonAscii s = filter isAscii s

-- | Removes the characters that cannot be printed.
--
-- Also: stripControl, printableOnly
--
-- >>> keepPrintable "a\tb c\n"
-- "ab c"
-- >>> keepPrintable "ok"
-- "ok"
keepPrintable :: String -> String
keepPrintable s = filter isPrint s

-- | Counts the capital letters.
--
-- Also: uppers, uppercaseCount, countCapitals
--
-- >>> countUpper "HeLLo"
-- 3
-- >>> countUpper "a1"
-- 0
countUpper :: String -> Int
countUpper s = length (filter isUpper s)

-- | Counts the lower-case letters.
--
-- Also: lowers, lowercaseCount, countLowercase
--
-- >>> countLower "HeLLo"
-- 2
-- >>> countLower "A1"
-- 0
countLower :: String -> Int
countLower s = length (filter isLower s)

-- | Counts the letters.
--
-- Also: letterCount, countAlpha, numLetters
--
-- >>> countLetters "Hi, Bob 2"
-- 5
-- >>> countLetters "42"
-- 0
countLetters :: String -> Int
countLetters s = length (filter isAlpha s)

-- | Counts the digits in a string.
--
-- Also: countDigits, digitCount
--
-- >>> countDigitChars "a1b23"
-- 3
-- >>> countDigitChars "abc"
-- 0
countDigitChars :: String -> Int
countDigitChars s = length (filter isDigit s)

-- | Tests whether a string contains a digit.
--
-- Also: containsDigit, hasNumber, anyDigit
--
-- >>> hasDigit "ab1"
-- True
-- >>> hasDigit "ab"
-- False
hasDigit :: String -> Bool
hasDigit s = any isDigit s

-- | Tests whether a string contains a capital letter.
--
-- Also: containsUpper, hasUppercase, hasCapital
--
-- >>> hasUpper "aBc"
-- True
-- >>> hasUpper "ab1"
-- False
hasUpper :: String -> Bool
hasUpper s = any isUpper s

-- | Tests whether a string contains a lower-case letter.
--
-- Also: containsLower, hasLowercase
--
-- >>> hasLower "AbC"
-- True
-- >>> hasLower "AB1"
-- False
hasLower :: String -> Bool
hasLower s = any isLower s

-- | Tests whether a string contains white space.
--
-- Also: containsSpace, hasSpaces
--
-- >>> hasWhitespace "a\tb"
-- True
-- >>> hasWhitespace "ab"
-- False
hasWhitespace :: String -> Bool
hasWhitespace s = any isSpace s

-- | Tests whether a string is one or more letters.
--
-- Also: isWord, allLetters, onlyLetters
--
-- >>> isAlphabetic "aB"
-- True
-- >>> isAlphabetic "a1"
-- False
-- >>> isAlphabetic ""
-- False
isAlphabetic :: String -> Bool
isAlphabetic s = not (null s) && all isAlpha s

-- | Tests whether a string is one or more letters and digits.
--
-- Also: alphanumeric, allAlphaNum
--
-- >>> isAlphanumeric "a1"
-- True
-- >>> isAlphanumeric "a_1"
-- False
-- >>> isAlphanumeric ""
-- False
isAlphanumeric :: String -> Bool
isAlphanumeric s = not (null s) && all isAlphaNum s

-- | Tests whether a string is one or more zeros and ones.
--
-- Also: isBinary, validBinary
--
-- >>> isBinaryString "101"
-- True
-- >>> isBinaryString "12"
-- False
-- >>> isBinaryString ""
-- False
isBinaryString :: String -> Bool
isBinaryString s = not (null s) && all (`elem` "01") s

-- | Finds the first digit in a string.
--
-- Also: firstDigit, firstDigitChar
--
-- >>> findDigit "ab3c4"
-- Just '3'
-- >>> findDigit "ab"
-- Nothing
findDigit :: String -> Maybe Char
findDigit s = find isDigit s

-- | Finds the last digit in a string.
--
-- Also: lastDigit, lastDigitChar
--
-- >>> findLastDigit "ab3c4d"
-- Just '4'
-- >>> findLastDigit "ab"
-- Nothing
findLastDigit :: String -> Maybe Char
findLastDigit s = find isDigit (reverse s)

-- | Puts a space between the characters.
--
-- Also: spacify, spaced, addSpaces
--
-- >>> spaceOut "abc"
-- "a b c"
-- >>> spaceOut "a"
-- "a"
spaceOut :: String -> String
spaceOut s = intersperse ' ' s

-- | Hides all but the last n characters behind asterisks.
--
-- Also: mask, maskify, redact, maskSecret
--
-- >>> maskAllBut 2 "secret"
-- "****et"
-- >>> maskAllBut 4 "abc"
-- "abc"
maskAllBut :: Int -> String -> String
maskAllBut n s = ('*' <$ hidden) ++ shown
  where
    (hidden, shown) = splitAt (length s - n) s

-- | Reverses the order of the words.
--
-- Also: reverseWordOrder, reverseSentence
--
-- >>> reverseWords "one two three"
-- "three two one"
-- >>> reverseWords "hi"
-- "hi"
reverseWords :: String -> String
reverseWords s = unwords (reverse (words s))

-- | Reverses the letters of each word.
--
-- Also: reverseWords, mirrorWords
--
-- >>> reverseEachWord "one two"
-- "eno owt"
-- >>> reverseEachWord "hi"
-- "ih"
reverseEachWord :: String -> String
reverseEachWord s = unwords (map reverse (words s))

-- | Applies a function to each word.
--
-- Also: onWords, eachWord, perWord
--
-- >>> mapWords (take 2) "one two"
-- "on tw"
-- >>> mapWords (++ "!") "a  b"
-- "a! b!"
mapWords :: (String -> String) -> String -> String
mapWords f s = unwords (map f (words s))

-- | Keeps the words that satisfy a predicate.
--
-- Also: keepWords, selectWords
--
-- >>> filterWords ((> 1) . length) "a big cat"
-- "big cat"
-- >>> filterWords (/= "a") "a a"
-- ""
filterWords :: (String -> Bool) -> String -> String
filterWords p s = unwords (filter p (words s))

-- | Removes the given words from a text.
--
-- Also: removeStopWords, withoutWords
--
-- >>> removeWords ["a", "the"] "the cat ate a rat"
-- "cat ate rat"
-- >>> removeWords [] "a b"
-- "a b"
removeWords :: [String] -> String -> String
removeWords unwanted s = unwords (filter (`notElem` unwanted) (words s))

-- | Replaces every occurrence of a whole word.
--
-- Also: substituteWord, swapWord
--
-- >>> replaceWord "the" "a" "the other"
-- "a other"
-- >>> replaceWord "x" "y" "x x"
-- "y y"
replaceWord :: String -> String -> String -> String
replaceWord old new s = unwords [if w == old then new else w | w <- words s]

-- | Keeps the first n words.
--
-- Also: firstWords, truncateWords
--
-- >>> takeWords 2 "a b c"
-- "a b"
-- >>> takeWords 5 "a b"
-- "a b"
takeWords :: Int -> String -> String
takeWords n s = unwords (take n (words s))

-- | Drops the first n words.
--
-- Also: skipWords, afterWords
--
-- >>> dropWords 1 "a b c"
-- "b c"
-- >>> dropWords 5 "a b"
-- ""
dropWords :: Int -> String -> String
dropWords n s = unwords (drop n (words s))

-- | Returns the last word, or the empty string if there is none.
--
-- Also: finalWord, lastName
--
-- >>> lastWord "one two "
-- "two"
-- >>> lastWord ""
-- ""
lastWord :: String -> String
lastWord s = last ("" : words s)

-- | Finds the longest word; the first on a tie.
--
-- Also: findLongestWord, maxWord
--
-- >>> longestWord "a big red cat"
-- "big"
-- >>> longestWord ""
-- ""
longestWord :: String -> String
longestWord s = foldl' (\best w -> if length w > length best then w else best) "" (words s)

-- | Finds the shortest word; the first on a tie.
--
-- Also: findShortestWord, minWord
--
-- >>> shortestWord "one to be"
-- "to"
-- >>> shortestWord ""
-- ""
shortestWord :: String -> String
shortestWord s = concat (take 1 (sortOn length (words s)))

-- | Lists the length of each word.
--
-- Also: lengthsOfWords, wordSizes
--
-- >>> wordLengths "a big cat"
-- [1,3,3]
-- >>> wordLengths ""
-- []
wordLengths :: String -> [Int]
wordLengths s = map length (words s)

-- | Lists the different words in order of first appearance.
--
-- Also: distinctWords, vocabulary
--
-- >>> uniqueWords "b a b c"
-- ["b","a","c"]
-- >>> uniqueWords ""
-- []
uniqueWords :: String -> [String]
uniqueWords s = nub (words s)

-- | Sorts the words of a text.
--
-- Also: alphabetizeWords, orderWords
--
-- >>> sortWords "pear fig kiwi"
-- "fig kiwi pear"
-- >>> sortWords "b a"
-- "a b"
sortWords :: String -> String
sortWords s = unwords (sort (words s))

-- | Tests whether a text contains a whole word.
--
-- Also: hasWord, isWordIn
--
-- >>> containsWord "cat" "a cat sat"
-- True
-- >>> containsWord "cat" "cats"
-- False
containsWord :: String -> String -> Bool
containsWord w s = w `elem` words s

-- | Counts the occurrences of a whole word.
--
-- Also: wordOccurrences, occurrencesOfWord
--
-- >>> countWord "a" "a cat a"
-- 2
-- >>> countWord "x" "xx"
-- 0
countWord :: String -> String -> Int
countWord w s = length (filter (== w) (words s))

-- | Splits a text into lines, and each line into words.
--
-- Also: parseTable, tokenizeLines, toRows
--
-- >>> wordsByLine "a b\nc"
-- [["a","b"],["c"]]
-- >>> wordsByLine ""
-- []
wordsByLine :: String -> [[String]]
wordsByLine s = map words (lines s)

-- | Returns the last line, or the empty string if there is none.
--
-- Also: finalLine, bottomLine
--
-- >>> lastLine "a\nb\n"
-- "b"
-- >>> lastLine ""
-- ""
lastLine :: String -> String
lastLine s = last ("" : lines s)

-- | Keeps the first n lines.
--
-- Also: firstLines, headLines
--
-- >>> takeLines 2 "a\nb\nc"
-- "a\nb\n"
-- >>> takeLines 0 "a"
-- ""
takeLines :: Int -> String -> String
takeLines n s = unlines (take n (lines s))

-- | Drops the first n lines.
--
-- Also: skipLines, dropHeader
--
-- >>> dropLines 1 "a\nb\nc"
-- "b\nc\n"
-- >>> dropLines 3 "a"
-- ""
dropLines :: Int -> String -> String
dropLines n s = unlines (drop n (lines s))

-- | Keeps the last n lines.
--
-- Also: tailLines, takeLastLines
--
-- >>> lastLines 2 "a\nb\nc"
-- "b\nc\n"
-- >>> lastLines 3 "a"
-- "a\n"
lastLines :: Int -> String -> String
lastLines n s = unlines (drop (length ls - n) ls)
  where
    ls = lines s

-- | Keeps the lines that satisfy a predicate.
--
-- Also: keepLines, selectLines
--
-- >>> filterLines (/= "b") "a\nb\nc"
-- "a\nc\n"
-- >>> filterLines null "a"
-- ""
filterLines :: (String -> Bool) -> String -> String
filterLines p s = unlines (filter p (lines s))

-- | Lists the lines that contain a string.
--
-- Also: matchingLines, searchLines
--
-- >>> linesContaining "a" "cat\ndog\nrat"
-- ["cat","rat"]
-- >>> linesContaining "x" "a"
-- []
linesContaining :: String -> String -> [String]
linesContaining needle s = filter (needle `isInfixOf`) (lines s)

-- | Reverses the order of the lines.
--
-- Also: tac, flipLines
--
-- >>> reverseLines "ab\ncd"
-- "cd\nab\n"
-- >>> reverseLines ""
-- ""
reverseLines :: String -> String
reverseLines s = unlines (reverse (lines s))

-- | Sorts the lines of a text.
--
-- Also: sortedLines, orderLines
--
-- >>> sortLines "b\nc\na"
-- "a\nb\nc\n"
-- >>> sortLines ""
-- ""
sortLines :: String -> String
sortLines s = unlines (sort (lines s))

-- | Counts the lines, words and characters of a text.
--
-- Also: wc, wordCount, textStats
--
-- >>> textCounts "a b\nc\n"
-- (2,3,6)
-- >>> textCounts ""
-- (0,0,0)
textCounts :: String -> (Int, Int, Int)
textCounts s = (length (lines s), length (words s), length s)

-- | Finds the line and column, both from one, of an offset into a text.
--
-- Also: offsetToPosition, lineCol
--
-- >>> lineAndColumn 4 "ab\ncd"
-- (2,2)
-- >>> lineAndColumn 0 "ab"
-- (1,1)
lineAndColumn :: Int -> String -> (Int, Int)
lineAndColumn offset s = foldl' step (1, 1) (take offset s)
  where
    step (line, _) '\n' = (line + 1, 1)
    step (line, col) _ = (line, col + 1)

-- | Puts a line of a character under a heading.
--
-- Also: heading, underlineWith
--
-- >>> underline '=' "Hi"
-- "Hi\n=="
-- >>> underline '-' "abc"
-- "abc\n---"
underline :: Char -> String -> String
underline c s = s ++ "\n" ++ replicate (length s) c
