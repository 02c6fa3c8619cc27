-- | Digits, number bases and bits.
module Digits where

import Data.Bits (Bits, clearBit, popCount, setBit, shiftL, shiftR, testBit, xor, (.&.), (.|.))
import Data.Char (chr, digitToInt, intToDigit, isDigit, isHexDigit, isOctDigit, ord, toUpper)
import Data.List (elemIndex, foldl')
import Numeric (showHex, showOct)

-- | The decimal digits of a number, most significant first, ignoring its sign.
--
-- Also: toDigits, digitsOf, intToDigits, numberToDigits, splitDigits, digitList, getDigits
--
-- >>> digits 1203
-- [1,2,0,3]
-- >>> digits 0
-- [0]
-- >>> digits (-45)
-- [4,5]
digits :: Integral a => a -> [a]
digits n = map (fromIntegral . digitToInt) (show (abs (toInteger n)))

-- | Splits a whole number into a list of its decimal digits as Ints, ignoring its sign.
--
-- Also: digits, toDigits, integerToDigits, decimalDigits, digitsOf, numToList
--
-- >>> intDigits 1203
-- [1,2,0,3]
-- >>> intDigits 0
-- [0]
-- >>> intDigits (-45)
-- [4,5]
intDigits :: Integral a => a -> [Int]
intDigits n = map digitToInt (show (abs (toInteger n)))

-- | Converts a positive number to a list of its digits. Zero and negative numbers have none.
--
-- Also: digits, digs, intToList, positiveDigits, splitNumber
--
-- >>> toDigits 1203
-- [1,2,0,3]
-- >>> toDigits 0
-- []
-- >>> toDigits (-45)
-- []
toDigits :: Integral a => a -> [a]
toDigits n
  | n <= 0 = []
  | otherwise = toDigits (n `div` 10) ++ [n `mod` 10]

-- | The decimal digits of a positive number in reverse order, least significant first.
--
-- Also: toDigitsRev, revDigits, reversedDigits, digitsLE, littleEndianDigits
--
-- >>> digitsRev 1203
-- [3,0,2,1]
-- >>> digitsRev 0
-- []
digitsRev :: Integral a => a -> [a]
digitsRev n
  | n <= 0 = []
  | otherwise = n `mod` 10 : digitsRev (n `div` 10)

-- | Builds a number from its decimal digits, most significant first.
--
-- Also: unDigits, digitsToInt, digitsToNumber, listToInt, joinDigits, fromDecimal, concatDigits
--
-- >>> fromDigits [1, 2, 0, 3]
-- 1203
-- >>> fromDigits []
-- 0
fromDigits :: Num a => [a] -> a
fromDigits ds = foldl' (\acc d -> acc * 10 + d) 0 ds

-- | Combines a list of decimal digits into a number of another type, such as Integer.
--
-- Also: fromDigits, unDigits, digitsToNum, listToInteger, digitsValue
--
-- >>> digitsToInteger [1, 2, 0, 3]
-- 1203
-- >>> digitsToInteger []
-- 0
digitsToInteger :: (Integral a, Num b) => [a] -> b
digitsToInteger ds = foldl' (\acc d -> acc * 10 + fromIntegral d) 0 ds

-- | Builds a number from its decimal digits in reverse order, least significant first.
--
-- Also: unDigitsRev, fromRevDigits, fromDigitsLE, fromReversedDigits
--
-- >>> fromDigitsRev [3, 0, 2, 1]
-- 1203
-- >>> fromDigitsRev []
-- 0
fromDigitsRev :: Num a => [a] -> a
fromDigitsRev ds = foldr (\d acc -> acc * 10 + d) 0 ds

-- | The digits of a number in the given base, most significant first, ignoring its sign.
--
-- Also: digits, toDigitsBase, digitsInBase, toRadix, decToBase, baseDigits
--
-- >>> toBase 2 6
-- [1,1,0]
-- >>> toBase 16 254
-- [15,14]
-- >>> toBase 8 0
-- [0]
toBase :: Integral a => a -> a -> [a]
toBase base n
  | base < 2 = error "toBase: base below 2"
  | n `quot` base == 0 = [abs n]
  | otherwise = toBase base (n `quot` base) ++ [abs (n `rem` base)]

-- | The digits of a positive number in the given base, least significant first.
--
-- Also: digitsRev, toBaseLE, digitsRevBase, toRadixRev, baseExpansion
--
-- >>> toBaseRev 2 6
-- [0,1,1]
-- >>> toBaseRev 16 254
-- [14,15]
-- >>> toBaseRev 8 0
-- []
toBaseRev :: Integral a => a -> a -> [a]
toBaseRev base n
  | base < 2 = error "toBaseRev: base below 2"
  | n <= 0 = []
  | otherwise = n `mod` base : toBaseRev base (n `div` base)

-- | The value of a list of digits in the given base, most significant first.
--
-- Also: unDigits, fromDigitsBase, fromRadix, baseToDec, digitsToNumber, baseToInt
--
-- >>> fromBase 2 [1, 1, 0]
-- 6
-- >>> fromBase 16 [15, 14]
-- 254
fromBase :: Num a => a -> [a] -> a
fromBase base ds = foldl' (\acc d -> acc * base + d) 0 ds

-- | The value of a list of digits in the given base, least significant first.
--
-- Also: unDigitsRev, fromBaseLE, fromRadixRev, fromDigitsRevBase
--
-- >>> fromBaseRev 2 [0, 1, 1]
-- 6
-- >>> fromBaseRev 16 [14, 15]
-- 254
fromBaseRev :: Num a => a -> [a] -> a
fromBaseRev base ds = foldr (\d acc -> acc * base + d) 0 ds

-- | Counts the decimal digits of a number, ignoring its sign.
--
-- Also: countDigits, digitCount, numberOfDigits, intLength, numLength, decimalWidth
--
-- >>> numDigits 1203
-- 4
-- >>> numDigits 0
-- 1
-- >>> numDigits (-45)
-- 2
numDigits :: Integral a => a -> Int
numDigits n = length (show (abs (toInteger n)))

-- | Counts the digits of a number in the given base, ignoring its sign.
--
-- Also: countDigitsBase, digitCountInBase, numDigits, lengthInBase
--
-- >>> numDigitsBase 2 8
-- 4
-- >>> numDigitsBase 16 255
-- 2
-- >>> numDigitsBase 10 0
-- 1
numDigitsBase :: Integral a => a -> a -> Int
numDigitsBase base n
  | base < 2 = error "numDigitsBase: base below 2"
  | n `quot` base == 0 = 1
  | otherwise = 1 + numDigitsBase base (n `quot` base)

-- | The sum of the decimal digits of a number, ignoring its sign.
--
-- Also: sumDigits, sumOfDigits, digitalSum, crossSum, addDigits, digitsSum
--
-- >>> digitSum 1293
-- 15
-- >>> digitSum (-45)
-- 9
digitSum :: Integral a => a -> a
digitSum 0 = 0
digitSum n = abs (n `rem` 10) + digitSum (n `quot` 10)

-- | Sums the digits of a number again and again until a single digit is left.
--
-- Also: digitRoot, repeatedDigitSum, reduceDigits, singleDigitSum
--
-- >>> digitalRoot 1293
-- 6
-- >>> digitalRoot 99
-- 9
-- >>> digitalRoot 0
-- 0
digitalRoot :: Integral a => a -> a
digitalRoot 0 = 0
digitalRoot n = 1 + (abs n - 1) `mod` 9

-- | Reverses the decimal digits of a number, keeping its sign.
--
-- Also: reverseInt, reverseNumber, reverseInteger, revNum, mirrorNumber
--
-- >>> reverseDigits 1230
-- 321
-- >>> reverseDigits (-45)
-- -54
reverseDigits :: Integral a => a -> a
reverseDigits n = go 0 n
  where
    go acc 0 = acc
    go acc m = go (acc * 10 + m `rem` 10) (m `quot` 10)

-- | The last decimal digit of a number, ignoring its sign.
--
-- Also: onesDigit, unitsDigit, leastSignificantDigit, rightmostDigit, getLastDigit
--
-- >>> lastDigit 1203
-- 3
-- >>> lastDigit (-47)
-- 7
lastDigit :: Integral a => a -> a
lastDigit n = abs (n `rem` 10)

-- | The first decimal digit of a number, ignoring its sign.
--
-- Also: leadingDigit, mostSignificantDigit, leftmostDigit
--
-- >>> firstDigit 7203
-- 7
-- >>> firstDigit (-45)
-- 4
firstDigit :: Integral a => a -> a
firstDigit n = until (< 10) (`div` 10) (abs n)

-- | The decimal digit at a position, counted from the right and from zero.
--
-- Also: nthDigit, getDigit, digitAtPlace, extractDigit
--
-- >>> digitAt 0 1273
-- 3
-- >>> digitAt 2 1273
-- 2
-- >>> digitAt 5 1273
-- 0
digitAt :: Integral a => Int -> a -> a
digitAt i n
  | i < 0 || n == 0 = 0
  | i == 0 = abs (n `rem` 10)
  | otherwise = digitAt (i - 1) (n `quot` 10)

-- | Converts a string to the list of the decimal digits in it, skipping other characters.
--
-- Also: parseDigits, readDigits, toDigits, digitsOfString, extractDigits
--
-- >>> stringToDigits "1203"
-- [1,2,0,3]
-- >>> stringToDigits "4-5 a"
-- [4,5]
stringToDigits :: String -> [Int]
stringToDigits s = map digitToInt (filter isDigit s)

-- | The value of a decimal digit character, or Nothing for any other character.
--
-- Also: charToDigit, readDigit, parseDigit, safeDigitToInt, digitValue, charToInt
--
-- >>> digitToIntMaybe '7'
-- Just 7
-- >>> digitToIntMaybe 'a'
-- Nothing
digitToIntMaybe :: Char -> Maybe Int
digitToIntMaybe c
  | isDigit c = Just (digitToInt c)
  | otherwise = Nothing

-- | The value of a hexadecimal digit character, or Nothing for any other character.
--
-- Also: fromHexDigit, hexCharToInt, hexValue, unhexDigit, parseHexDigit, hexToNibble
--
-- >>> hexDigitValue 'b'
-- Just 11
-- >>> hexDigitValue '7'
-- Just 7
-- >>> hexDigitValue 'g'
-- Nothing
hexDigitValue :: Char -> Maybe Int
hexDigitValue c
  | isHexDigit c = Just (digitToInt c)
  | otherwise = Nothing

-- | Shows a number as a binary string.
--
-- Also: toBin, showBinary, intToBinary, decToBin, binaryString, toBitString, dec2bin
--
-- >>> toBinary 6
-- "110"
-- >>> toBinary 0
-- "0"
-- >>> toBinary (-2)
-- "-10"
toBinary :: Integral a => a -> String
toBinary n = ['-' | n < 0] ++ go (abs (toInteger n))
  where
    go m = if m < 2 then show m else go (m `div` 2) ++ show (m `mod` 2)

-- | Shows the lowest bits of a number as a binary string of a fixed width, padded with zeros.
--
-- Also: showBits, toBinaryFixed, paddedBinary, toBinN, bitString, showBinaryWidth
--
-- >>> toBinaryPadded 5 6
-- "00110"
-- >>> toBinaryPadded 4 (-2)
-- "1110"
toBinaryPadded :: Integral a => Int -> a -> String
toBinaryPadded width n =
  reverse [if odd m then '1' else '0' | m <- take width (iterate (`div` 2) n)]

-- | Reads a binary string of zeros and ones as a number.
--
-- Also: binToDec, binaryToInt, binToInt, readBinary, parseBinary, binaryToDecimal, bin2dec
--
-- >>> fromBinary "1101"
-- 13
-- >>> fromBinary ""
-- 0
fromBinary :: Num a => String -> a
fromBinary s = foldl' (\acc c -> acc * 2 + if c == '1' then 1 else 0) 0 s

-- | Parses a binary string, or gives Nothing if it is empty or has another character than 0 and 1.
--
-- Also: readBinaryMaybe, fromBinary, binToInt, binaryToDecimal, readBinMaybe
--
-- >>> parseBinary "1101"
-- Just 13
-- >>> parseBinary "12"
-- Nothing
-- >>> parseBinary ""
-- Nothing
parseBinary :: Num a => String -> Maybe a
parseBinary s
  | not (null s) && all (`elem` "01") s = Just (foldl' step 0 s)
  | otherwise = Nothing
  where
    step acc c = acc * 2 + fromIntegral (digitToInt c)

-- | Shows a number as a lower-case hexadecimal string.
--
-- Also: hex, intToHex, decToHex, toHexString, showHexadecimal, dec2hex
--
-- >>> toHex 254
-- "fe"
-- >>> toHex 10
-- "a"
-- >>> toHex (-16)
-- "-10"
toHex :: Integral a => a -> String
toHex n = ['-' | n < 0] ++ showHex (abs (toInteger n)) ""

-- | Shows a number as an upper-case hexadecimal string.
--
-- Also: toHex, intToHex, showHexUpper, decToHex, upperHex
--
-- >>> toHexUpper 254
-- "FE"
-- >>> toHexUpper 10
-- "A"
toHexUpper :: Integral a => a -> String
toHexUpper n = ['-' | n < 0] ++ map toUpper (showHex (abs (toInteger n)) "")

-- | Shows a number in hexadecimal, padded with zeros to at least the given width.
--
-- Also: showHexPadded, padHex, hexPad, paddedHex, showHexN, hexFixed
--
-- >>> toHexPadded 4 254
-- "00fe"
-- >>> toHexPadded 1 254
-- "fe"
toHexPadded :: Integral a => Int -> a -> String
toHexPadded width n = ['-' | n < 0] ++ replicate (width - length s) '0' ++ s
  where
    s = showHex (abs (toInteger n)) ""

-- | Shows the lowest byte of a number as two hexadecimal digits.
--
-- Also: hexByte, showHex2, toHex2, showByte, hex2
--
-- >>> byteToHex 254
-- "fe"
-- >>> byteToHex 10
-- "0a"
byteToHex :: Integral a => a -> String
byteToHex n = map intToDigit [byte `div` 16, byte `mod` 16]
  where
    byte = fromIntegral n `mod` 256

-- | Encodes a list of bytes as a hexadecimal string, two digits for each.
--
-- Also: hexEncode, encodeHex, toHexString, hexlify, showBytes, base16
--
-- >>> bytesToHex [1, 171, 255]
-- "01abff"
-- >>> bytesToHex []
-- ""
bytesToHex :: Integral a => [a] -> String
bytesToHex bytes = [intToDigit (d `mod` 16) | b <- map fromIntegral bytes, d <- [b `div` 16, b]]

-- | Decodes a hexadecimal string to a list of bytes, or gives Nothing if it is malformed.
--
-- Also: hexDecode, decodeHex, unhex, unhexlify, parseHexBytes
--
-- >>> hexToBytes "01abFF"
-- Just [1,171,255]
-- >>> hexToBytes "abc"
-- Nothing
hexToBytes :: Num a => String -> Maybe [a]
hexToBytes [] = Just []
hexToBytes (hi : lo : rest)
  | isHexDigit hi && isHexDigit lo = (byte :) <$> hexToBytes rest
  where
    byte = fromIntegral (digitToInt hi * 16 + digitToInt lo)
hexToBytes _ = Nothing

-- | Reads a hexadecimal string as a number.
--
-- Also: hexToInt, hexToDec, hexToInteger, readHexadecimal, hexToDecimal, hex2dec
--
-- >>> fromHex "fe"
-- 254
-- >>> fromHex "1A"
-- 26
fromHex :: Num a => String -> a
fromHex s
  | all isHexDigit s = foldl' (\acc c -> acc * 16 + fromIntegral (digitToInt c)) 0 s
  | otherwise = error "fromHex: not a hexadecimal digit"

-- | Parses a hexadecimal string, or gives Nothing if it is empty or malformed.
--
-- Also: readHexMaybe, hexToInt, fromHexMaybe, hexToDec, safeReadHex
--
-- >>> parseHex "fE"
-- Just 254
-- >>> parseHex "1g"
-- Nothing
-- >>> parseHex ""
-- Nothing
parseHex :: Num a => String -> Maybe a
parseHex s
  | not (null s) && all isHexDigit s = Just (foldl' step 0 s)
  | otherwise = Nothing
  where
    step acc c = acc * 16 + fromIntegral (digitToInt c)

-- | Shows a number as an octal string.
--
-- Also: toOct, intToOctal, decToOct, showOctal
--
-- >>> toOctal 493
-- "755"
-- >>> toOctal 8
-- "10"
toOctal :: Integral a => a -> String
toOctal n = ['-' | n < 0] ++ showOct (abs (toInteger n)) ""

-- | Reads an octal string as a number.
--
-- Also: octToInt, octToDec, octalToDecimal, readOctal, parseOctal
--
-- >>> fromOctal "755"
-- 493
-- >>> fromOctal "10"
-- 8
fromOctal :: Num a => String -> a
fromOctal s
  | all isOctDigit s = foldl' (\acc c -> acc * 8 + fromIntegral (digitToInt c)) 0 s
  | otherwise = error "fromOctal: not an octal digit"

-- | Shows a number in a base from 2 to 36, with lower-case letters for the digits above 9.
--
-- Also: showBase, toBaseString, intToBase, showRadix, toBase, convertBase
--
-- >>> showInBase 2 6
-- "110"
-- >>> showInBase 36 71
-- "1z"
-- >>> showInBase 3 (-5)
-- "-12"
showInBase :: Integral a => Int -> a -> String
showInBase base n
  | base < 2 || base > 36 = error "showInBase: base out of range"
  | otherwise = ['-' | n < 0] ++ go (abs (toInteger n))
  where
    go m =
      let (q, r) = m `divMod` toInteger base
       in (if q > 0 then go q else "") ++ [(['0' .. '9'] ++ ['a' .. 'z']) !! fromInteger r]

-- | Parses a string in a base up to 36, or gives Nothing if it is empty or has an invalid digit.
--
-- Also: parseBase, readBase, fromBaseString, readRadix, parseIntBase
--
-- >>> readInBase 2 "110"
-- Just 6
-- >>> readInBase 36 "1z"
-- Just 71
-- >>> readInBase 8 "19"
-- Nothing
readInBase :: Num a => Int -> String -> Maybe a
readInBase _ [] = Nothing
readInBase base s = foldl' step 0 <$> traverse value s
  where
    step acc d = acc * fromIntegral base + fromIntegral d
    value c = elemIndex (toUpper c) (take base (['0' .. '9'] ++ ['A' .. 'Z']))

-- | The binary digits of a number as zeros and ones, most significant first, ignoring its sign.
--
-- Also: toBinary, toBin, intToBits, decToBin, bits, binaryDigits, intToBin
--
-- >>> toBits 6
-- [1,1,0]
-- >>> toBits 0
-- [0]
toBits :: (Integral a, Num b) => a -> [b]
toBits n
  | n `quot` 2 == 0 = [fromIntegral (n `mod` 2)]
  | otherwise = toBits (n `quot` 2) ++ [fromIntegral (n `mod` 2)]

-- | The binary digits of a positive number as a list of zeros and ones, least significant first.
--
-- Also: int2bin, toBitsLE, toBinaryRev, bitsRev, intToBits
--
-- >>> toBitsRev 6
-- [0,1,1]
-- >>> toBitsRev 0
-- []
toBitsRev :: Integral a => a -> [a]
toBitsRev n = map (`mod` 2) (takeWhile (> 0) (iterate (`div` 2) n))

-- | The lowest bits of a number as a fixed-width list of zeros and ones, most significant first.
--
-- Also: toBitsN, toBinaryFixed, intToBits, paddedBits, fixedBits
--
-- >>> toBitsPadded 5 6
-- [0,0,1,1,0]
-- >>> toBitsPadded 2 6
-- [1,0]
toBitsPadded :: Integral a => Int -> a -> [a]
toBitsPadded width n = reverse (map (`mod` 2) (take width (iterate (`div` 2) n)))

-- | The number for a list of binary digits, most significant first.
--
-- Also: bitsToInt, binToDec, fromBinary, binaryToInt, binToInt, binaryToDecimal
--
-- >>> fromBits [1, 1, 0, 1]
-- 13
-- >>> fromBits []
-- 0
fromBits :: Num a => [a] -> a
fromBits bs = foldl' (\acc b -> acc * 2 + b) 0 bs

-- | The number for a list of binary digits, least significant first.
--
-- Also: bin2int, fromBitsLE, bitsToInt, fromBinaryRev
--
-- >>> fromBitsRev [1, 1, 0, 1]
-- 11
-- >>> fromBitsRev []
-- 0
fromBitsRev :: Num a => [a] -> a
fromBitsRev bs = foldr (\b acc -> acc * 2 + b) 0 bs

-- | Converts a Bool to a number: 1 for True and 0 for False.
--
-- Also: fromBool, boolToNum, boolToBit, indicator, b2i, iverson
--
-- >>> boolToInt True
-- 1
-- >>> boolToInt False
-- 0
boolToInt :: Num a => Bool -> a
boolToInt b = if b then 1 else 0

-- | Reads a list of Bools as a binary number, most significant bit first.
--
-- Also: bitsToInt, fromBits, fromBools, packBits, boolListToInt, binToDec
--
-- >>> boolsToInt [True, True, False]
-- 6
-- >>> boolsToInt []
-- 0
boolsToInt :: Num a => [Bool] -> a
boolsToInt bs = foldl' (\acc b -> acc * 2 + if b then 1 else 0) 0 bs

-- | Reads a list of Bools as a binary number, least significant bit first.
--
-- Also: bitsToInt, fromBitsLE, fromBools, packBits, flagsToMask
--
-- >>> boolsToIntLE [True, True, False]
-- 3
-- >>> boolsToIntLE [False, False, True]
-- 4
boolsToIntLE :: Num a => [Bool] -> a
boolsToIntLE bs = foldr (\b acc -> acc * 2 + if b then 1 else 0) 0 bs

-- | The bits of a positive number as a list of Bools, most significant first.
--
-- Also: toBits, intToBits, toBools, toBinary, toBoolList
--
-- >>> intToBools 6
-- [True,True,False]
-- >>> intToBools 0
-- []
intToBools :: Integral a => a -> [Bool]
intToBools n = reverse (map odd (takeWhile (> 0) (iterate (`div` 2) n)))

-- | The bits of a positive number as a list of Bools, least significant first.
--
-- Also: toBitsLE, intToBits, toBools, bitsOf, unpackBits
--
-- >>> intToBoolsLE 6
-- [False,True,True]
-- >>> intToBoolsLE 0
-- []
intToBoolsLE :: Integral a => a -> [Bool]
intToBoolsLE n = map odd (takeWhile (> 0) (iterate (`div` 2) n))

-- | The lowest bits of a number as a list of Bools of a fixed width, most significant first.
--
-- Also: toBits, toBitsN, intToBits, unpackBits, toBitVector
--
-- >>> toBoolsPadded 4 3
-- [False,False,True,True]
-- >>> toBoolsPadded 2 6
-- [True,False]
toBoolsPadded :: Integral a => Int -> a -> [Bool]
toBoolsPadded width n = reverse (map odd (take width (iterate (`div` 2) n)))

-- | Shows a list of Bools as a string of ones and zeros.
--
-- Also: bitsToString, boolsToString, toBitString, showBools
--
-- >>> showBits [True, True, False]
-- "110"
-- >>> showBits []
-- ""
showBits :: [Bool] -> String
showBits bs = [if b then '1' else '0' | b <- bs]

-- | Splits a positive number into its bytes, in big-endian order.
--
-- Also: toBytesBE, integerToBytes, intToBytes, toOctets, i2osp
--
-- >>> toBytes 258
-- [1,2]
-- >>> toBytes 65536
-- [1,0,0]
-- >>> toBytes 0
-- []
toBytes :: (Integral a, Num b) => a -> [b]
toBytes n =
  reverse [fromInteger (m `mod` 256) | m <- takeWhile (> 0) (iterate (`div` 256) (toInteger n))]

-- | Combines bytes into a number, in big-endian order.
--
-- Also: fromBytesBE, bytesToInt, bytesToInteger, fromOctets, os2ip
--
-- >>> fromBytes [1, 2]
-- 258
-- >>> fromBytes [1, 0, 0]
-- 65536
fromBytes :: (Integral a, Num b) => [a] -> b
fromBytes bytes = foldl' (\acc b -> acc * 256 + fromIntegral b) 0 bytes

-- | Combines bytes into a number, in little-endian order.
--
-- Also: bytesToIntLE, fromLittleEndian, decodeLE, littleEndian
--
-- >>> fromBytesLE [1, 2]
-- 513
-- >>> fromBytesLE [0, 0, 1]
-- 65536
fromBytesLE :: (Integral a, Num b) => [a] -> b
fromBytesLE bytes = foldr (\b acc -> acc * 256 + fromIntegral b) 0 bytes

-- | The number of bits needed to write a positive number in binary.
--
-- Also: numBits, bitWidth, bitsNeeded, significantBits, binaryLength
--
-- >>> bitLength 255
-- 8
-- >>> bitLength 256
-- 9
-- >>> bitLength 0
-- 0
bitLength :: Integral a => a -> Int
bitLength n = length (takeWhile (> 0) (iterate (`div` 2) n))

-- | Sets or clears the bit at an index, according to a Bool.
--
-- Also: setBitTo, putBit, writeBit, changeBit, updateBit
--
-- >>> assignBit 1 True (4 :: Int)
-- 6
-- >>> assignBit 2 False (5 :: Int)
-- 1
assignBit :: Bits a => Int -> Bool -> a -> a
assignBit i b x
  | i < 0 = x
  | b = setBit x i
  | otherwise = clearBit x i

-- | The bit of a number at an index, as 0 or 1.
--
-- Also: bitAt, nthBit, bitValue, readBit
--
-- >>> getBit 2 (4 :: Int)
-- 1
-- >>> getBit 1 (5 :: Int)
-- 0
getBit :: (Bits a, Num a) => Int -> a -> a
getBit i x = if i >= 0 && testBit x i then 1 else 0

-- | Extracts a field of bits from a number, given its offset and its width.
--
-- Also: bitField, getBits, bitSlice, sliceBits
--
-- >>> extractBits 4 4 (171 :: Int)
-- 10
-- >>> extractBits 1 3 (171 :: Int)
-- 5
extractBits :: (Bits a, Num a) => Int -> Int -> a -> a
extractBits offset width x = shiftR x (max 0 offset) .&. (shiftL 1 (max 0 width) - 1)

-- | The indices of the bits that are set in a positive number, lowest first.
--
-- Also: setBits, bitIndices, onePositions, maskToList
--
-- >>> bitPositions 13
-- [0,2,3]
-- >>> bitPositions 0
-- []
bitPositions :: Integral a => a -> [Int]
bitPositions n = [i | (i, m) <- zip [0 ..] (takeWhile (> 0) (iterate (`div` 2) n)), odd m]

-- | Combines flags into one mask with bitwise or.
--
-- Also: orBits, bitwiseOr, orAll, flagsToMask
--
-- >>> combineFlags [1, 4, 5 :: Int]
-- 5
-- >>> combineFlags [2, 8 :: Int]
-- 10
combineFlags :: (Bits a, Num a) => [a] -> a
combineFlags flags = foldl' (.|.) 0 flags

-- | The number of bits in which two numbers differ.
--
-- Also: hammingDistance, hamming, differingBits, bitDiff
--
-- >>> bitDistance 1 (4 :: Int)
-- 2
-- >>> bitDistance 15 (8 :: Int)
-- 3
bitDistance :: Bits a => a -> a -> Int
bitDistance x y = popCount (x `xor` y)

-- | Converts a binary number to its reflected Gray code.
--
-- Also: grayCode, binaryToGray, grayEncode, gray
--
-- >>> toGray (2 :: Int)
-- 3
-- >>> toGray (7 :: Int)
-- 4
toGray :: Bits a => a -> a
toGray n = n `xor` shiftR n 1

-- | Reads the lowest bits of a number as a signed number in two's complement.
--
-- Also: signExtend, fromTwosComplement, asSigned, unsignedToSigned
--
-- >>> toSigned 8 255
-- -1
-- >>> toSigned 8 127
-- 127
-- >>> toSigned 4 8
-- -8
toSigned :: Integral a => Int -> a -> a
toSigned width n = fromInteger ((toInteger n + size `div` 2) `mod` size - size `div` 2)
  where
    size = 2 ^ max 0 width

-- | Writes a positive number in Roman numerals.
--
-- Also: roman, romanNumeral, intToRoman, showRoman, toRomanNumeral
--
-- >>> toRoman 1994
-- "MCMXCIV"
-- >>> toRoman 8
-- "VIII"
-- >>> toRoman 0
-- ""
toRoman :: Int -> String
toRoman n = case dropWhile ((> n) . fst) (zip values symbols) of
  (value, symbol) : _ -> symbol ++ toRoman (n - value)
  [] -> ""
  where
    values = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1]
    symbols = words "M CM D CD C XC L XL X IX V IV I"

-- | The letters that name a spreadsheet column, counting from 1.
--
-- Also: toColumnName, columnLabel, intToColumn, excelColumn, numberToLetters
--
-- >>> columnName 1
-- "A"
-- >>> columnName 26
-- "Z"
-- >>> columnName 28
-- "AB"
columnName :: Int -> String
columnName n
  | n <= 0 = ""
  | otherwise = columnName q ++ [chr (ord 'A' + r)]
  where
    (q, r) = (n - 1) `divMod` 26

-- | The number of a spreadsheet column from its letters, counting from 1.
--
-- Also: fromColumnName, columnToInt, columnIndex, lettersToNumber
--
-- >>> columnNumber "A"
-- 1
-- >>> columnNumber "AB"
-- 28
columnNumber :: String -> Int
columnNumber s = foldl' (\acc c -> acc * 26 + ord (toUpper c) - ord 'A' + 1) 0 s

-- | Tests whether flags contain every bit of a mask.
--
-- Also: hasFlag, allBitsSet, testMask
--
-- >>> hasFlags 7 5
-- True
-- >>> hasFlags 6 5
-- False
hasFlags :: Int -> Int -> Bool
hasFlags flags mask = flags .&. mask == mask

-- | Makes a number whose lowest n bits are set.
--
-- Also: bitMask, mask, lowBits
--
-- >>> lowBitMask 3
-- 7
-- >>> lowBitMask 8
-- 255
lowBitMask :: Int -> Int
lowBitMask n = 1 `shiftL` n - 1

-- | Keeps only the lowest set bit.
--
-- Also: lowbit, lsb, isolateLowestBit
--
-- >>> lowestSetBit 12
-- 4
-- >>> lowestSetBit 7
-- 1
lowestSetBit :: Int -> Int
lowestSetBit n = n .&. negate n

-- | Combines numbers with bitwise exclusive or.
--
-- Also: xorSum, nimSum, xorList
--
-- >>> xorAll [1, 2, 7]
-- 4
-- >>> xorAll [5, 5]
-- 0
xorAll :: [Int] -> Int
xorAll xs = foldl' xor 0 xs

-- | Computes the bit that makes the number of ones even.
--
-- Also: parity, evenParity
--
-- >>> parityBit [1, 0, 1, 1]
-- 1
-- >>> parityBit [1, 1]
-- 0
parityBit :: [Int] -> Int
parityBit bits = sum bits `mod` 2

-- | Swaps the zeros and ones of a binary string.
--
-- Also: invertBits, onesComplement, complementBits
--
-- >>> flipBits "1001"
-- "0110"
-- >>> flipBits "11"
-- "00"
flipBits :: String -> String
flipBits s = [if c == '0' then '1' else '0' | c <- s]

-- | Decodes a non-negative Gray code.
--
-- Also: grayToBinary, grayDecode
--
-- >>> fromGray 6
-- 4
-- >>> fromGray 2
-- 3
fromGray :: Int -> Int
fromGray n = foldl' xor 0 (takeWhile (> 0) (iterate (`shiftR` 1) n))

-- | Splits a byte into its high and low four bits.
--
-- Also: nibbles, toNibbles
--
-- >>> splitNibbles 171
-- (10,11)
-- >>> splitNibbles 15
-- (0,15)
splitNibbles :: Integral a => a -> (a, a)
splitNibbles byte = byte `divMod` 16

-- | Joins a high and a low byte into a 16-bit number.
--
-- Also: makeWord, combineBytes, word16
--
-- >>> joinBytes 1 2
-- 258
-- >>> joinBytes 0 255
-- 255
joinBytes :: Num a => a -> a -> a
joinBytes hi lo = hi * 256 + lo
