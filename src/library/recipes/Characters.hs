-- | Classes of characters, letters and their positions, and digits in other bases.
module Characters where

import Data.Char (chr, digitToInt, intToDigit, isAlpha, isAlphaNum, isAsciiLower, isAsciiUpper, isDigit, isHexDigit, isPunctuation, ord, toLower)
import Data.List (elemIndex)
import Numeric (showHex)

-- | Whether a character is a vowel, in either case.
--
-- Also: vowel, isVowelChar, checkVowel
--
-- >>> map isVowel "aEiOu"
-- [True,True,True,True,True]
-- >>> map isVowel "by1"
-- [False,False,False]
isVowel :: Char -> Bool
isVowel c = c `elem` "aeiouAEIOU"

-- | Whether a character is a letter other than a vowel.
--
-- Also: consonant, isConsonantChar, notVowel
--
-- >>> map isConsonant "bYz"
-- [True,True,True]
-- >>> map isConsonant "aE1 "
-- [False,False,False,False]
isConsonant :: Char -> Bool
isConsonant c = isAlpha c && c `notElem` "aeiouAEIOU"

-- | Whether a character is a letter, a digit or an underscore.
--
-- Also: isIdentChar, isIdentifierChar, isNameChar, isAlphaNumOrUnderscore, isIdChar
--
-- >>> map isWordChar "aZ1_"
-- [True,True,True,True]
-- >>> map isWordChar "-' "
-- [False,False,False]
isWordChar :: Char -> Bool
isWordChar c = isAlphaNum c || c == '_'

-- | Whether a character may continue an identifier: a letter, a digit, an underscore or a prime.
--
-- Also: isIdChar, identLetter, isIdentRest, isNameChar, isVarChar
--
-- >>> map isIdentChar "aZ1_'"
-- [True,True,True,True,True]
-- >>> map isIdentChar "-. "
-- [False,False,False]
isIdentChar :: Char -> Bool
isIdentChar c = isAlphaNum c || c `elem` "_'"

-- | Whether a character may start an identifier: a letter or an underscore.
--
-- Also: identStart, isIdStart, isNameStart, isAlphaOrUnderscore, isInitial
--
-- >>> map isIdentStart "aZ_"
-- [True,True,True]
-- >>> map isIdentStart "1'-"
-- [False,False,False]
isIdentStart :: Char -> Bool
isIdentStart c = isAlpha c || c == '_'

-- | Whether a character is one of the ASCII symbols that make up operators.
--
-- Also: isOpChar, isSymbolChar, opLetter, isOperatorSymbol
--
-- >>> map isOperatorChar "+<$."
-- [True,True,True,True]
-- >>> map isOperatorChar "a(,_"
-- [False,False,False,False]
isOperatorChar :: Char -> Bool
isOperatorChar c = c `elem` "!#$%&*+./<=>?@\\^|-~:"

-- | Whether a character ends a line: a line feed or a carriage return.
--
-- Also: isEol, isLineBreak, isEndOfLine, isLineTerminator
--
-- >>> map isNewline "\n\r"
-- [True,True]
-- >>> map isNewline " \ta"
-- [False,False,False]
isNewline :: Char -> Bool
isNewline c = c == '\n' || c == '\r'

-- | Whether a character is a space or a tab.
--
-- Also: isSpaceOrTab, isBlankChar, isHSpace, isInlineSpace
--
-- >>> map isHorizontalSpace " \t"
-- [True,True]
-- >>> map isHorizontalSpace "\n\ra"
-- [False,False,False]
isHorizontalSpace :: Char -> Bool
isHorizontalSpace c = c == ' ' || c == '\t'

-- | Whether a character is a single or a double quote.
--
-- Also: isQuoteChar, isQuoteMark, isStringDelimiter
--
-- >>> map isQuote "'\""
-- [True,True]
-- >>> map isQuote "`a"
-- [False,False]
isQuote :: Char -> Bool
isQuote c = c == '"' || c == '\''

-- | The closing bracket that matches an opening one.
--
-- Also: matchingBracket, closerFor, matchingParen, closeOf
--
-- >>> map closingBracket "([{"
-- [Just ')',Just ']',Just '}']
-- >>> closingBracket ')'
-- Nothing
closingBracket :: Char -> Maybe Char
closingBracket c = lookup c (zip "([{" ")]}")

-- | Whether a character is a letter from a to z, in either case.
--
-- Also: isAsciiAlpha, isLatinLetter, isEnglishLetter
--
-- >>> map isAsciiLetter "aZ"
-- [True,True]
-- >>> map isAsciiLetter "1_\233"
-- [False,False,False]
isAsciiLetter :: Char -> Bool
isAsciiLetter c = isAsciiLower c || isAsciiUpper c

-- | Whether a character is a binary digit, 0 or 1.
--
-- Also: isBinaryDigit, isBit, isBitChar
--
-- >>> map isBinDigit "01"
-- [True,True]
-- >>> map isBinDigit "2a"
-- [False,False]
isBinDigit :: Char -> Bool
isBinDigit c = c == '0' || c == '1'

-- | Removes the punctuation from a string.
--
-- Also: stripPunctuation, dropPunctuation, noPunct, withoutPunctuation
--
-- >>> removePunctuation "Well, it's 5!"
-- "Well its 5"
-- >>> removePunctuation "a+b"
-- "a+b"
removePunctuation :: String -> String
removePunctuation s = filter (not . isPunctuation) s

-- | Replaces each character that is not a letter or a digit with an underscore.
--
-- Also: sanitizeName, toIdentifier, mangle, safeName, sanitise
--
-- >>> sanitize "my file-2.txt"
-- "my_file_2_txt"
-- >>> sanitize "A  b"
-- "A__b"
sanitize :: String -> String
sanitize s = map (\c -> if isAlphaNum c then c else '_') s

-- | The position of a letter of either case in the alphabet, counting from 0.
--
-- Also: letterToInt, charToIndex, alphabetIndex, letterOffset, charToInt, let2int
--
-- >>> map letterIndex "abz"
-- [0,1,25]
-- >>> letterIndex 'C'
-- 2
letterIndex :: Char -> Int
letterIndex c = ord (toLower c) - ord 'a'

-- | The position of a letter of either case in the alphabet, counting from 1.
--
-- Also: alphabetPosition, letterValue, letterNumber, charValue
--
-- >>> map letterPosition "abz"
-- [1,2,26]
-- >>> letterPosition 'C'
-- 3
letterPosition :: Char -> Int
letterPosition c = ord (toLower c) - ord 'a' + 1

-- | The lower-case letter at a position in the alphabet, counting from 0 and wrapping around.
--
-- Also: intToLetter, indexToChar, nthLetter, toLetter, intToChar, int2let
--
-- >>> map indexToLetter [0, 1, 25]
-- "abz"
-- >>> indexToLetter 26
-- 'a'
indexToLetter :: Int -> Char
indexToLetter n = chr (ord 'a' + n `mod` 26)

-- | Moves a letter along the alphabet, wrapping around and keeping its case. Other characters stay.
--
-- Also: shiftChar, rotateChar, rotateLetter, shift
--
-- >>> map (shiftLetter 3) "aZ!"
-- "dC!"
-- >>> shiftLetter (-1) 'a'
-- 'z'
shiftLetter :: Int -> Char -> Char
shiftLetter n c
  | isAsciiLower c = from 'a'
  | isAsciiUpper c = from 'A'
  | otherwise = c
  where
    from base = chr (ord base + (ord c - ord base + n) `mod` 26)

-- | The letters of a spreadsheet column, counting from 1.
--
-- Also: columnLetters, toColumn, intToColumn, columnLabel
--
-- >>> map columnName [1, 26, 27, 703]
-- ["A","Z","AA","AAA"]
-- >>> columnName 0
-- ""
columnName :: Int -> String
columnName n
  | n <= 0 = ""
  | otherwise = columnName q ++ [chr (ord 'A' + r)]
  where
    (q, r) = (n - 1) `divMod` 26

-- | The value of a decimal digit, if the character is one.
--
-- Also: digitToIntMaybe, charToDigit, readDigit, parseDigit, safeDigitToInt
--
-- >>> map digitValue "07"
-- [Just 0,Just 7]
-- >>> digitValue 'a'
-- Nothing
digitValue :: Char -> Maybe Int
digitValue c = if isDigit c then Just (digitToInt c) else Nothing

-- | The value of a hexadecimal digit, if the character is one.
--
-- Also: fromHexDigit, hexCharToInt, unhex, readHexDigit, nibble
--
-- >>> map hexDigitValue "7aF"
-- [Just 7,Just 10,Just 15]
-- >>> hexDigitValue 'g'
-- Nothing
hexDigitValue :: Char -> Maybe Int
hexDigitValue c = if isHexDigit c then Just (digitToInt c) else Nothing

-- | Shows a number in lower-case hexadecimal.
--
-- Also: hex, intToHex, decToHex, showHexadecimal, hexString
--
-- >>> map toHex [0, 10, 255]
-- ["0","a","ff"]
-- >>> toHex (-16)
-- "-10"
toHex :: Integral a => a -> String
toHex n = ['-' | n < 0] ++ showHex (abs (toInteger n)) ""

-- | Shows the low byte of a number as two hexadecimal digits.
--
-- Also: byteToHex, hex2, showByte, toHex2, showHexByte
--
-- >>> map hexByte [0, 10, 255]
-- ["00","0a","ff"]
-- >>> hexByte 258
-- "02"
hexByte :: Integral a => a -> String
hexByte n = map intToDigit [byte `div` 16, byte `mod` 16]
  where
    byte = fromIntegral n `mod` 256

-- | Shows a number in binary.
--
-- Also: toBin, showBinary, intToBinary, decToBin, binaryString
--
-- >>> map toBinary [0, 1, 6]
-- ["0","1","110"]
-- >>> toBinary (-5)
-- "-101"
toBinary :: Integral a => a -> String
toBinary n = ['-' | n < 0] ++ go (abs (toInteger n))
  where
    go k = (if k < 2 then "" else go (k `div` 2)) ++ show (k `mod` 2)

-- | Shows the low bits of a number in binary, with leading zeros up to a width.
--
-- Also: toBinaryPadded, toBitString, paddedBinary, binaryFixed
--
-- >>> showBits 8 6
-- "00000110"
-- >>> showBits 2 6
-- "10"
showBits :: Integral a => Int -> a -> String
showBits width n = reverse [if odd k then '1' else '0' | k <- take width (iterate (`div` 2) n)]

-- | Shows a number in a base from 2 to 36.
--
-- Also: toBase, showBase, toRadix, intToBase
--
-- >>> showInBase 3 11
-- "102"
-- >>> map (showInBase 36) [0, 71, -10]
-- ["0","1z","-a"]
showInBase :: Int -> Int -> String
showInBase base n
  | base < 2 || base > 36 = error "showInBase: base out of range"
  | otherwise = ['-' | n < 0] ++ go n
  where
    go k = (if q == 0 then "" else go q) ++ [(['0' .. '9'] ++ ['a' .. 'z']) !! abs r]
      where
        (q, r) = k `quotRem` base

-- | The number that a string of binary digits stands for. Any character but 1 counts as 0.
--
-- Also: binToDec, binaryToInt, readBinary, parseBinary, fromBin
--
-- >>> fromBinary "110"
-- 6
-- >>> map fromBinary ["", "0001"]
-- [0,1]
fromBinary :: Num a => String -> a
fromBinary s = foldl (\n c -> 2 * n + if c == '1' then 1 else 0) 0 s

-- | The number that a string of hexadecimal digits stands for.
--
-- Also: hexToInt, hexToDec, readHexadecimal, unhex
--
-- >>> fromHex "ff"
-- 255
-- >>> map fromHex ["", "1A"]
-- [0,26]
fromHex :: Num a => String -> a
fromHex s
  | all isHexDigit s = foldl (\n c -> 16 * n + fromIntegral (digitToInt c)) 0 s
  | otherwise = error "fromHex: not a hexadecimal digit"

-- | Reads a number in a base up to 36, if all its digits are valid.
--
-- Also: fromBase, parseBase, fromRadix, readRadix
--
-- >>> readInBase 3 "102"
-- Just 11
-- >>> readInBase 36 "1Z"
-- Just 71
-- >>> map (readInBase 2) ["12", ""]
-- [Nothing,Nothing]
readInBase :: Int -> String -> Maybe Int
readInBase _ "" = Nothing
readInBase base s = foldl (\n d -> base * n + d) 0 <$> mapM (\c -> elemIndex (toLower c) digits) s
  where
    digits = take base (['0' .. '9'] ++ ['a' .. 'z'])

-- | Counts the letters that are not vowels.
--
-- Also: consonantCount, numConsonants
--
-- >>> countConsonants "Apple pie"
-- 4
-- >>> countConsonants "a 1"
-- 0
countConsonants :: String -> Int
countConsonants s = length [c | c <- s, isAlpha c, toLower c `notElem` "aeiou"]

-- | Tests whether a string is one or more hexadecimal digits.
--
-- Also: isHex, isHexadecimal, validHex
--
-- >>> isHexString "1aF"
-- True
-- >>> isHexString "1g"
-- False
-- >>> isHexString ""
-- False
isHexString :: String -> Bool
isHexString s = not (null s) && all isHexDigit s

-- | Lists the code of each character.
--
-- Also: toAscii, ords, stringToCodes, codePoints
--
-- >>> charCodes "Ab"
-- [65,98]
-- >>> charCodes " "
-- [32]
charCodes :: String -> [Int]
charCodes s = map ord s

-- | Makes a string from valid character codes.
--
-- Also: fromAscii, chrs, codesToString
--
-- >>> fromCharCodes [65, 98]
-- "Ab"
-- >>> fromCharCodes [32]
-- " "
fromCharCodes :: [Int] -> String
fromCharCodes codes = map chr codes
