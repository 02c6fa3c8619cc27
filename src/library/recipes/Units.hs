-- | Conversions of units and colours, and clock and calendar arithmetic on plain numbers.
module Units where

import Data.Char (digitToInt, intToDigit, isDigit, isHexDigit)
import Data.List (intercalate)
import Numeric (showFFloat)

-- | Converts a temperature from Celsius to Fahrenheit.
--
-- Also: toFahrenheit, cToF, c2f, fahrenheit
--
-- >>> celsiusToFahrenheit 100
-- 212.0
-- >>> celsiusToFahrenheit 0
-- 32.0
celsiusToFahrenheit :: Fractional a => a -> a
celsiusToFahrenheit c = c * 9 / 5 + 32

-- | Converts a temperature from Fahrenheit to Celsius.
--
-- Also: toCelsius, fToC, f2c, celsius
--
-- >>> fahrenheitToCelsius 212
-- 100.0
-- >>> fahrenheitToCelsius 32
-- 0.0
fahrenheitToCelsius :: Fractional a => a -> a
fahrenheitToCelsius f = (f - 32) * 5 / 9

-- | Converts a temperature from Celsius to Kelvin.
--
-- Also: toKelvin, cToK, c2k
--
-- >>> celsiusToKelvin 0
-- 273.15
-- >>> celsiusToKelvin 100
-- 373.15
celsiusToKelvin :: Fractional a => a -> a
celsiusToKelvin c = c + 273.15

-- | Converts a temperature from Kelvin to Celsius.
--
-- Also: fromKelvin, kToC, k2c
--
-- >>> kelvinToCelsius 273.15
-- 0.0
-- >>> kelvinToCelsius 0
-- -273.15
kelvinToCelsius :: Fractional a => a -> a
kelvinToCelsius k = k - 273.15

-- | Converts miles to kilometres.
--
-- Also: milesToKilometers, toKilometers, mphToKmh
--
-- >>> milesToKm 1
-- 1.609344
-- >>> milesToKm 2
-- 3.218688
milesToKm :: Fractional a => a -> a
milesToKm miles = miles * 1.609344

-- | Converts kilometres to miles.
--
-- Also: kilometersToMiles, toMiles, kmhToMph
--
-- >>> kmToMiles 1.609344
-- 1.0
-- >>> round (kmToMiles 100)
-- 62
kmToMiles :: Fractional a => a -> a
kmToMiles km = km / 1.609344

-- | Converts feet to metres.
--
-- Also: feetToMetres, ftToM, fromFeet
--
-- >>> feetToMeters 1
-- 0.3048
-- >>> feetToMeters 2
-- 0.6096
feetToMeters :: Fractional a => a -> a
feetToMeters feet = feet * 0.3048

-- | Converts metres to feet.
--
-- Also: metresToFeet, mToFt, toFeet
--
-- >>> metersToFeet 0.3048
-- 1.0
-- >>> round (metersToFeet 100)
-- 328
metersToFeet :: Fractional a => a -> a
metersToFeet meters = meters / 0.3048

-- | Converts inches to centimetres.
--
-- Also: inchToCm, inchesToCentimeters, fromInches
--
-- >>> inchesToCm 1
-- 2.54
-- >>> inchesToCm 2
-- 5.08
inchesToCm :: Fractional a => a -> a
inchesToCm inches = inches * 2.54

-- | Converts centimetres to inches.
--
-- Also: cmToInch, centimetersToInches, toInches
--
-- >>> cmToInches 2.54
-- 1.0
-- >>> cmToInches 5.08
-- 2.0
cmToInches :: Fractional a => a -> a
cmToInches cm = cm / 2.54

-- | Converts pounds to kilograms.
--
-- Also: lbsToKg, lbToKg, poundsToKilograms
--
-- >>> poundsToKg 1
-- 0.45359237
-- >>> round (poundsToKg 220)
-- 100
poundsToKg :: Fractional a => a -> a
poundsToKg pounds = pounds * 0.45359237

-- | Converts kilograms to pounds.
--
-- Also: kgToLbs, kgToLb, kilogramsToPounds
--
-- >>> kgToPounds 0.45359237
-- 1.0
-- >>> round (kgToPounds 100)
-- 220
kgToPounds :: Fractional a => a -> a
kgToPounds kg = kg / 0.45359237

-- | Converts a gain in decibels to a linear amplitude.
--
-- Also: dbToLinear, fromDecibels, dbToGain, dbToAmp
--
-- >>> dbToAmplitude 20
-- 10.0
-- >>> dbToAmplitude 0
-- 1.0
dbToAmplitude :: Floating a => a -> a
dbToAmplitude db = 10 ** (db / 20)

-- | Converts a linear amplitude to a gain in decibels.
--
-- Also: linearToDb, toDecibels, gainToDb, ampToDb
--
-- >>> amplitudeToDb 10
-- 20.0
-- >>> amplitudeToDb 1
-- 0.0
amplitudeToDb :: Floating a => a -> a
amplitudeToDb amplitude = 20 * logBase 10 amplitude

-- | The frequency in hertz of a MIDI note number.
--
-- Also: midiToFreq, noteToFrequency, mtof, midiToHz
--
-- >>> midiToFrequency 69
-- 440.0
-- >>> midiToFrequency 57
-- 220.0
midiToFrequency :: (Real a, Floating b) => a -> b
midiToFrequency note = 440 * 2 ** ((realToFrac note - 69) / 12)

-- | Shows a number of bytes as a human-readable size, in steps of 1024.
--
-- Also: humanSize, showBytes, humanReadableSize, prettyBytes, formatFileSize
--
-- >>> formatBytes 512
-- "512 B"
-- >>> formatBytes 1536
-- "1.5 KB"
-- >>> formatBytes 1048576
-- "1.0 MB"
formatBytes :: Integral a => a -> String
formatBytes n
  | n < 1024 = show (toInteger n) ++ " B"
  | otherwise = go (fromIntegral n / 1024 :: Double) "KB" ["MB", "GB", "TB", "PB"]
  where
    go size _ (unit : units) | size >= 1024 = go (size / 1024) unit units
    go size unit _ = showFFloat (Just 1) size (' ' : unit)

-- | Shows red, green and blue from 0 to 255 as a hexadecimal colour code.
--
-- Also: colorToHex, toHexColor, hexColor, showColor
--
-- >>> rgbToHex (255, 128, 0)
-- "#ff8000"
-- >>> rgbToHex (1, 2, 3)
-- "#010203"
rgbToHex :: Integral a => (a, a, a) -> String
rgbToHex (r, g, b) = '#' : concatMap (hex . max 0 . min 255 . fromIntegral) [r, g, b]
  where
    hex c = map intToDigit [c `div` 16, c `mod` 16]

-- | Parses a colour code of six hexadecimal digits, after an optional hash, to red, green and blue.
--
-- Also: parseHexColor, parseColor, fromHexColor, readColor
--
-- >>> hexToRgb "#ff8000"
-- Just (255,128,0)
-- >>> hexToRgb "010203"
-- Just (1,2,3)
-- >>> hexToRgb "#12"
-- Nothing
hexToRgb :: Num a => String -> Maybe (a, a, a)
hexToRgb s = case dropWhile (== '#') s of
  ds@[r1, r2, g1, g2, b1, b2] | all isHexDigit ds -> Just (byte r1 r2, byte g1 g2, byte b1 b2)
  _ -> Nothing
  where
    byte hi lo = fromIntegral (digitToInt hi * 16 + digitToInt lo)

-- | Packs red, green and blue from 0 to 255 into one 24-bit number.
--
-- Also: rgbToInt, packColor, fromRgb, encodeColor
--
-- >>> packRgb (1, 2, 3)
-- 66051
-- >>> packRgb (255, 0, 0)
-- 16711680
packRgb :: Num a => (a, a, a) -> a
packRgb (r, g, b) = r * 65536 + g * 256 + b

-- | Splits a 24-bit colour into red, green and blue.
--
-- Also: intToRgb, unpackColor, toRgb, decodeColor
--
-- >>> unpackRgb 66051
-- (1,2,3)
-- >>> unpackRgb 16711680
-- (255,0,0)
unpackRgb :: Integral a => a -> (a, a, a)
unpackRgb n = (n `div` 65536 `mod` 256, n `div` 256 `mod` 256, n `mod` 256)

-- | The perceived brightness of a colour, as a weighted sum of red, green and blue.
--
-- Also: luminance, grayscale, toGray, brightness, rgbToGray
--
-- >>> round (luma (255, 0, 0))
-- 76
-- >>> round (luma (0, 255, 0))
-- 150
luma :: Fractional a => (a, a, a) -> a
luma (r, g, b) = 0.299 * r + 0.587 * g + 0.114 * b

-- | Inverts a colour of red, green and blue from 0 to 255.
--
-- Also: invertRgb, negativeColor, complementColor
--
-- >>> invertColor (255, 128, 0)
-- (0,127,255)
-- >>> invertColor (0, 0, 0)
-- (255,255,255)
invertColor :: Num a => (a, a, a) -> (a, a, a)
invertColor (r, g, b) = (255 - r, 255 - g, 255 - b)

-- | Blends two colours, by a fraction from 0 for the first to 1 for the second.
--
-- Also: blendColors, lerpColor, interpolateColor, lerp3
--
-- >>> mixColors 0.25 (0, 0, 1) (1, 0, 0)
-- (0.25,0.0,0.75)
-- >>> mixColors 0.5 (0, 1, 1) (1, 0, 1)
-- (0.5,0.5,1.0)
mixColors :: Num a => a -> (a, a, a) -> (a, a, a) -> (a, a, a)
mixColors t (r1, g1, b1) (r2, g2, b2) = (mix r1 r2, mix g1 g2, mix b1 b2)
  where
    mix a b = a + (b - a) * t

-- | Converts a colour channel from the range 0 to 1 to a byte from 0 to 255.
--
-- Also: toByte, floatToByte, toChannel, to255
--
-- >>> unitToByte 1
-- 255
-- >>> unitToByte 0.2
-- 51
-- >>> unitToByte (-3)
-- 0
unitToByte :: (RealFrac a, Integral b) => a -> b
unitToByte x = round (255 * max 0 (min 1 x))

-- | Converts a colour channel from a byte to the range 0 to 1.
--
-- Also: fromByte, byteToFloat, normalizeChannel, from255
--
-- >>> byteToUnit 255
-- 1.0
-- >>> byteToUnit 51
-- 0.2
byteToUnit :: (Integral a, Fractional b) => a -> b
byteToUnit n = fromIntegral n / 255

-- | Converts hue in degrees, saturation and value to red, green and blue from 0 to 1.
--
-- Also: hsv2rgb, fromHsv, hsbToRgb
--
-- >>> hsvToRgb (120, 1, 1)
-- (0.0,1.0,0.0)
-- >>> hsvToRgb (30, 1, 0.5)
-- (0.5,0.25,0.0)
hsvToRgb :: RealFrac a => (a, a, a) -> (a, a, a)
hsvToRgb (h, s, v) = (channel 5, channel 3, channel 1)
  where
    wrap x = x - 6 * fromInteger (floor (x / 6))
    channel n = let k = wrap (n + h / 60) in v - v * s * max 0 (minimum [k, 4 - k, 1])

-- | Splits a number of seconds into hours, minutes and seconds.
--
-- Also: toHMS, splitSeconds, secondsToTime, fromSeconds, hoursMinutesSeconds
--
-- >>> secondsToHMS 3725
-- (1,2,5)
-- >>> secondsToHMS 90000
-- (25,0,0)
secondsToHMS :: Integral a => a -> (a, a, a)
secondsToHMS n = (n `div` 3600, n `div` 60 `mod` 60, n `mod` 60)

-- | The total seconds in hours, minutes and seconds.
--
-- Also: toSeconds, timeToSeconds, fromHMS, totalSeconds
--
-- >>> hmsToSeconds 1 2 5
-- 3725
-- >>> hmsToSeconds 0 10 0
-- 600
hmsToSeconds :: Num a => a -> a -> a -> a
hmsToSeconds h m s = h * 3600 + m * 60 + s

-- | The total seconds in a triple of hours, minutes and seconds.
--
-- Also: toSeconds, hmsToSeconds, fromHMS, totalSeconds
--
-- >>> timeToSeconds (1, 2, 5)
-- 3725
-- >>> timeToSeconds (0, 10, 0)
-- 600
timeToSeconds :: Num a => (a, a, a) -> a
timeToSeconds (h, m, s) = h * 3600 + m * 60 + s

-- | The minutes since midnight for a pair of hours and minutes.
--
-- Also: toMinutes, minutesSinceMidnight, totalMinutes, minuteOfDay
--
-- >>> timeToMinutes (2, 5)
-- 125
-- >>> timeToMinutes (0, 45)
-- 45
timeToMinutes :: Num a => (a, a) -> a
timeToMinutes (h, m) = h * 60 + m

-- | Adds minutes to a time of hours and minutes, wrapping around at midnight.
--
-- Also: addTime, advanceClock, plusMinutes, shiftTime
--
-- >>> addMinutes 45 (9, 30)
-- (10,15)
-- >>> addMinutes 20 (23, 50)
-- (0,10)
-- >>> addMinutes (-1) (0, 0)
-- (23,59)
addMinutes :: Integral a => a -> (a, a) -> (a, a)
addMinutes n (h, m) = ((h * 60 + m + n) `mod` 1440) `divMod` 60

-- | Converts an hour of the 24-hour clock to the 12-hour clock.
--
-- Also: hour12, toTwelveHour, clockHour
--
-- >>> to12Hour 15
-- 3
-- >>> to12Hour 0
-- 12
-- >>> to12Hour 12
-- 12
to12Hour :: Integral a => a -> a
to12Hour h = (h + 11) `mod` 12 + 1

-- | Shows a duration in seconds as HH:MM:SS.
--
-- Also: formatDuration, formatTime, showTime, formatSeconds, showHMS
--
-- >>> formatHMS 3725
-- "01:02:05"
-- >>> formatHMS 59
-- "00:00:59"
formatHMS :: Integral a => a -> String
formatHMS seconds = ['-' | seconds < 0] ++ intercalate ":" (map pad [h, m, s])
  where
    (minutes, s) = abs (toInteger seconds) `divMod` 60
    (h, m) = minutes `divMod` 60
    pad x = ['0' | x < 10] ++ show x

-- | Shows seconds as MM:SS, or minutes as HH:MM.
--
-- Also: formatTime, showTime, formatClock, formatMinutes, showMinSec, formatHHMM
--
-- >>> formatMMSS 125
-- "02:05"
-- >>> formatMMSS 3600
-- "60:00"
formatMMSS :: Integral a => a -> String
formatMMSS seconds = ['-' | seconds < 0] ++ pad m ++ ":" ++ pad s
  where
    (m, s) = abs (toInteger seconds) `divMod` 60
    pad x = ['0' | x < 10] ++ show x

-- | Parses a time of day written as HH:MM to hours and minutes.
--
-- Also: parseTime, readTime, parseHHMM, parseTimeOfDay
--
-- >>> parseClock "09:30"
-- Just (9,30)
-- >>> parseClock "24:00"
-- Nothing
-- >>> parseClock "noon"
-- Nothing
parseClock :: String -> Maybe (Int, Int)
parseClock s = case span isDigit s of
  (h, ':' : m@[_, _]) | length h `elem` [1, 2] && all isDigit m -> valid (read h) (read m)
  _ -> Nothing
  where
    valid h m = if h < 24 && m < 60 then Just (h, m) else Nothing

-- | Whether a year is a leap year in the Gregorian calendar.
--
-- Also: leapYear, isLeap, leap
--
-- >>> isLeapYear 2024
-- True
-- >>> isLeapYear 2023
-- False
-- >>> isLeapYear 1900
-- False
-- >>> isLeapYear 2000
-- True
isLeapYear :: Integral a => a -> Bool
isLeapYear year = year `mod` 4 == 0 && (year `mod` 100 /= 0 || year `mod` 400 == 0)

-- | The number of days in a year.
--
-- Also: yearLength, daysOfYear, yearDays
--
-- >>> daysInYear 2024
-- 366
-- >>> daysInYear 1900
-- 365
daysInYear :: Integral a => a -> Int
daysInYear year
  | year `mod` 4 == 0 && (year `mod` 100 /= 0 || year `mod` 400 == 0) = 366
  | otherwise = 365

-- | The number of days in a month, given the year and the month from 1 to 12.
--
-- Also: monthLength, lastDayOfMonth, monthDays, daysOfMonth
--
-- >>> daysInMonth 2024 2
-- 29
-- >>> daysInMonth 2023 2
-- 28
-- >>> daysInMonth 2023 4
-- 30
-- >>> daysInMonth 2023 8
-- 31
daysInMonth :: Integral a => a -> Int -> Int
daysInMonth year month
  | month == 2 = if leap then 29 else 28
  | month `elem` [4, 6, 9, 11] = 30
  | otherwise = 31
  where
    leap = year `mod` 4 == 0 && (year `mod` 100 /= 0 || year `mod` 400 == 0)

-- | Whether a year, a month and a day make a date of the Gregorian calendar.
--
-- Also: validDate, isDate, checkDate, dateExists
--
-- >>> isValidDate 2024 2 29
-- True
-- >>> isValidDate 2023 2 29
-- False
-- >>> isValidDate 2023 13 1
-- False
isValidDate :: Integral a => a -> Int -> Int -> Bool
isValidDate year month day = month >= 1 && month <= 12 && day >= 1 && day <= lengths !! (month - 1)
  where
    leap = year `mod` 4 == 0 && (year `mod` 100 /= 0 || year `mod` 400 == 0)
    lengths = [31, if leap then 29 else 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

-- | The number of a day within its year, from the year, month and day, counting from 1.
--
-- Also: ordinalDay, dayNumber, yearDay
--
-- >>> dayOfYear 2023 3 1
-- 60
-- >>> dayOfYear 2024 12 31
-- 366
dayOfYear :: Integral a => a -> Int -> Int -> Int
dayOfYear year month day = sum (take (month - 1) lengths) + day
  where
    leap = year `mod` 4 == 0 && (year `mod` 100 /= 0 || year `mod` 400 == 0)
    lengths = [31, if leap then 29 else 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

-- | The day of the week for a year, month and day, from 0 for Sunday to 6 for Saturday.
--
-- Also: weekday, weekdayOf, zeller, weekDayNumber
--
-- >>> dayOfWeek 2000 1 1
-- 6
-- >>> dayOfWeek 2024 3 3
-- 0
-- >>> dayOfWeek 1970 1 1
-- 4
dayOfWeek :: Integral a => a -> a -> a -> a
dayOfWeek year month day = (day + (13 * m - 1) `div` 5 + y + leapDays) `mod` 7
  where
    (y, m) = if month < 3 then (year - 1, month + 10) else (year, month - 2)
    leapDays = y `div` 4 - y `div` 100 + y `div` 400

-- | The quarter of the year, from 1 to 4, in which a month falls.
--
-- Also: quarter, monthToQuarter, quarterOfYear
--
-- >>> quarterOf 3
-- 1
-- >>> quarterOf 4
-- 2
-- >>> quarterOf 12
-- 4
quarterOf :: Integral a => a -> a
quarterOf month = (month + 2) `div` 3

-- | Adds months to a pair of a year and a month from 1 to 12.
--
-- Also: shiftMonth, plusMonths, advanceMonths
--
-- >>> addMonths 3 (2023, 11)
-- (2024,2)
-- >>> addMonths (-1) (2024, 1)
-- (2023,12)
addMonths :: Integral a => a -> (a, a) -> (a, a)
addMonths n (year, month) = (year + q, r + 1)
  where
    (q, r) = (month - 1 + n) `divMod` 12

-- | The English name of a month from 1 to 12, or Nothing for any other number.
--
-- Also: monthToName, showMonth, nameOfMonth
--
-- >>> monthName 1
-- Just "January"
-- >>> monthName 13
-- Nothing
monthName :: Int -> Maybe String
monthName month = lookup month (zip [1 ..] names)
  where
    names =
      words "January February March April May June July August September October November December"

-- | Converts degrees Fahrenheit to kelvins.
--
-- Also: fToK, f2k
--
-- >>> fahrenheitToKelvin 32
-- 273.15
-- >>> fahrenheitToKelvin 212
-- 373.15
fahrenheitToKelvin :: Fractional a => a -> a
fahrenheitToKelvin f = (f - 32) * 5 / 9 + 273.15

-- | Converts kilometres per hour to metres per second.
--
-- Also: kmhToMs, toMetersPerSecond
--
-- >>> kmhToMps 36
-- 10.0
-- >>> kmhToMps 90
-- 25.0
kmhToMps :: Fractional a => a -> a
kmhToMps v = v / 3.6

-- | Converts metres per second to kilometres per hour.
--
-- Also: msToKmh, toKilometersPerHour
--
-- >>> mpsToKmh 10
-- 36.0
-- >>> mpsToKmh 25
-- 90.0
mpsToKmh :: Fractional a => a -> a
mpsToKmh v = v * 3.6

-- | Converts minutes to seconds, or hours to minutes.
--
-- Also: hoursToMinutes, minutes
--
-- >>> minutesToSeconds 2
-- 120
-- >>> minutesToSeconds 0.5
-- 30.0
minutesToSeconds :: Num a => a -> a
minutesToSeconds m = m * 60

-- | Converts hours to seconds.
--
-- Also: hours, hoursInSeconds
--
-- >>> hoursToSeconds 2
-- 7200
-- >>> hoursToSeconds 0.5
-- 1800.0
hoursToSeconds :: Num a => a -> a
hoursToSeconds h = h * 3600

-- | Converts days to seconds.
--
-- Also: days, daysInSeconds
--
-- >>> daysToSeconds 1
-- 86400
-- >>> daysToSeconds 7
-- 604800
daysToSeconds :: Num a => a -> a
daysToSeconds d = d * 86400

-- | Converts seconds to microseconds.
--
-- Also: seconds, toMicroseconds, secToMicro
--
-- >>> secondsToMicros 2
-- 2000000
-- >>> secondsToMicros 0
-- 0
secondsToMicros :: Num a => a -> a
secondsToMicros s = s * 1000000

-- | Converts seconds to milliseconds, or milliseconds to microseconds.
--
-- Also: toMilliseconds, millisToMicros
--
-- >>> secondsToMillis 2
-- 2000
-- >>> secondsToMillis 0.5
-- 500.0
secondsToMillis :: Num a => a -> a
secondsToMillis s = s * 1000

-- | Splits minutes into hours and minutes.
--
-- Also: toHoursAndMinutes, minutesToTime
--
-- >>> minutesToHM 135
-- (2,15)
-- >>> minutesToHM 59
-- (0,59)
minutesToHM :: Integral a => a -> (a, a)
minutesToHM total = total `divMod` 60

-- | Finds the century of a year.
--
-- Also: centuryFromYear, yearToCentury
--
-- >>> century 1900
-- 19
-- >>> century 2001
-- 21
century :: Integral a => a -> a
century year = (year + 99) `div` 100

-- | Tests whether hours and minutes are a time on a 24-hour clock.
--
-- Also: validTime, isTime
--
-- >>> isValidTime 23 59
-- True
-- >>> isValidTime 24 0
-- False
-- >>> isValidTime 5 60
-- False
isValidTime :: Int -> Int -> Bool
isValidTime h m = h >= 0 && h < 24 && m >= 0 && m < 60

-- | Counts the full years from one date to another, each as year, month and day.
--
-- Also: age, yearsBetween
--
-- >>> ageOn (2000, 6, 15) (2020, 6, 14)
-- 19
-- >>> ageOn (2000, 6, 15) (2020, 6, 15)
-- 20
ageOn :: (Int, Int, Int) -> (Int, Int, Int) -> Int
ageOn (y1, m1, d1) (y2, m2, d2)
  | (m2, d2) < (m1, d1) = y2 - y1 - 1
  | otherwise = y2 - y1

-- | Turns a score out of 100 into a grade from A to F.
--
-- Also: grade, getGrade, scoreToGrade
--
-- >>> letterGrade 90
-- 'A'
-- >>> letterGrade 75
-- 'C'
-- >>> letterGrade 59
-- 'F'
letterGrade :: (Ord a, Num a) => a -> Char
letterGrade score
  | score >= 90 = 'A'
  | score >= 80 = 'B'
  | score >= 70 = 'C'
  | score >= 60 = 'D'
  | otherwise = 'F'
