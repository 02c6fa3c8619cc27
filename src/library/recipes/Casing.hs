-- | Upper and lower case, comparisons that ignore case, and styles of identifiers.
module Casing where

import Data.Char (isAlpha, isAlphaNum, isLower, isUpper, toLower, toUpper)
import Data.List (groupBy, intercalate, isInfixOf, isPrefixOf, sortOn, stripPrefix)
import Data.Maybe (fromMaybe)

-- | Converts a string to lower case.
--
-- Also: lower, toLowerCase, strToLower, downcase, lowerString, toLowerStr, makeLowerCase
--
-- >>> lowercase "Hello World"
-- "hello world"
-- >>> lowercase "AB1"
-- "ab1"
lowercase :: String -> String
lowercase s = map toLower s

-- | Converts a string to upper case.
--
-- Also: upper, toUpperCase, strToUpper, upcase, upperString, toUpperStr, makeUpperCase
--
-- >>> uppercase "Hello World"
-- "HELLO WORLD"
-- >>> uppercase "ab1"
-- "AB1"
uppercase :: String -> String
uppercase s = map toUpper s

-- | Makes the first character upper case and leaves the rest alone.
--
-- Also: capitalise, upperFirst, ucFirst, firstUpper, upcaseFirst, capFirst, headToUpper
--
-- >>> capitalize "fooBar baz"
-- "FooBar baz"
-- >>> capitalize ""
-- ""
capitalize :: String -> String
capitalize [] = []
capitalize (c : cs) = toUpper c : cs

-- | Makes the first character upper case and the rest lower case.
--
-- Also: capitalize, capitalise, capitalized, capitalizeWord, properCase
--
-- >>> sentenceCase "fooBar BAZ"
-- "Foobar baz"
-- >>> sentenceCase ""
-- ""
sentenceCase :: String -> String
sentenceCase [] = []
sentenceCase (c : cs) = toUpper c : map toLower cs

-- | Makes the first character lower case and leaves the rest alone.
--
-- Also: lowerFirst, decapitalize, lcFirst, firstLower, uncapitalise, downcaseFirst, headToLower
--
-- >>> uncapitalize "FooBar"
-- "fooBar"
-- >>> map uncapitalize ["URL", ""]
-- ["uRL",""]
uncapitalize :: String -> String
uncapitalize [] = []
uncapitalize (c : cs) = toLower c : cs

-- | Makes the first letter of each word upper case and leaves the rest alone.
--
-- Also: capitaliseWords, titleCase, ucWords, capitalizeAll, capWords
--
-- >>> capitalizeWords "the old BBC"
-- "The Old BBC"
-- >>> capitalizeWords " a  b"
-- "A B"
capitalizeWords :: String -> String
capitalizeWords s = unwords [toUpper c : cs | c : cs <- words s]

-- | Makes the first letter of each word upper case and the rest lower case.
--
-- Also: toTitleCase, titleize, titlecase, properCase, capitalizeWords
--
-- >>> titleCase "the old BBC"
-- "The Old Bbc"
-- >>> titleCase ""
-- ""
titleCase :: String -> String
titleCase s = unwords [toUpper c : map toLower cs | c : cs <- words s]

-- | Swaps upper and lower case in a string.
--
-- Also: toggleCase, invertCase, flipCase, switchCase, alternateCase, toAlternatingCase
--
-- >>> swapCase "Hello World"
-- "hELLO wORLD"
-- >>> swapCase "a1B"
-- "A1b"
swapCase :: String -> String
swapCase s = map (\c -> if isUpper c then toLower c else toUpper c) s

-- | Whether a string starts with an upper-case letter.
--
-- Also: startsWithUpper, startsUpper, isCapitalised, isConstructorName, beginsWithCapital
--
-- >>> map isCapitalized ["Foo", "FOO"]
-- [True,True]
-- >>> map isCapitalized ["fOO", "1", ""]
-- [False,False,False]
isCapitalized :: String -> Bool
isCapitalized [] = False
isCapitalized (c : _) = isUpper c

-- | Whether a string starts with a lower-case letter.
--
-- Also: startsLower, isUncapitalized, isVariableName, beginsWithLower
--
-- >>> map startsWithLower ["foo", "fOO"]
-- [True,True]
-- >>> map startsWithLower ["Foo", "1", ""]
-- [False,False,False]
startsWithLower :: String -> Bool
startsWithLower [] = False
startsWithLower (c : _) = isLower c

-- | Whether a string has letters, and all of them are upper case.
--
-- Also: isAllCaps, allUpper, isUppercase, allCaps
--
-- >>> isAllUpper "HTTP 2"
-- True
-- >>> map isAllUpper ["Http", "2", ""]
-- [False,False,False]
isAllUpper :: String -> Bool
isAllUpper s = any isUpper s && not (any isLower s)

-- | Whether two strings are equal, ignoring case.
--
-- Also: eqIgnoreCase, caseInsensitiveEq, ciEq, iequals, equalFold, eqCI
--
-- >>> equalsIgnoreCase "Foo" "fOO"
-- True
-- >>> map (equalsIgnoreCase "foo") ["food", "fo"]
-- [False,False]
equalsIgnoreCase :: String -> String -> Bool
equalsIgnoreCase a b = map toLower a == map toLower b

-- | Compares two strings, ignoring case.
--
-- Also: caseInsensitiveCompare, compareCI, ciCompare, compareNoCase
--
-- >>> compareIgnoreCase "a" "B"
-- LT
-- >>> map (compareIgnoreCase "Foo") ["fOO", "bar"]
-- [EQ,GT]
compareIgnoreCase :: String -> String -> Ordering
compareIgnoreCase a b = compare (map toLower a) (map toLower b)

-- | Whether the first string occurs in the second, ignoring case.
--
-- Also: containsIgnoreCase, isInfixOfCI, icontains, matchesQuery, containsCI
--
-- >>> isInfixOfIgnoreCase "LO w" "Hello World"
-- True
-- >>> isInfixOfIgnoreCase "hw" "Hello World"
-- False
isInfixOfIgnoreCase :: String -> String -> Bool
isInfixOfIgnoreCase needle s = map toLower needle `isInfixOf` map toLower s

-- | Whether the second string starts with the first, ignoring case.
--
-- Also: startsWithIgnoreCase, isPrefixOfCI, hasPrefixCI, istartsWith
--
-- >>> isPrefixOfIgnoreCase "hE" "Hello"
-- True
-- >>> isPrefixOfIgnoreCase "lo" "Hello"
-- False
isPrefixOfIgnoreCase :: String -> String -> Bool
isPrefixOfIgnoreCase prefix s = map toLower prefix `isPrefixOf` map toLower s

-- | Whether a string is in a list, ignoring case.
--
-- Also: elemCI, memberIgnoreCase, ciElem, oneOfIgnoreCase
--
-- >>> elemIgnoreCase "Get" ["PUT", "GET"]
-- True
-- >>> elemIgnoreCase "ge" ["PUT", "GET"]
-- False
elemIgnoreCase :: String -> [String] -> Bool
elemIgnoreCase s xs = map toLower s `elem` map (map toLower) xs

-- | Looks up a key in an association list, ignoring case.
--
-- Also: lookupCI, lookupHeader, ciLookup, caseInsensitiveLookup, getHeader
--
-- >>> lookupIgnoreCase "Host" [("a", 1), ("HOST", 2), ("Host", 3)]
-- Just 2
-- >>> lookupIgnoreCase "b" [("a", 1)]
-- Nothing
lookupIgnoreCase :: String -> [(String, a)] -> Maybe a
lookupIgnoreCase key pairs = lookup (map toLower key) [(map toLower k, v) | (k, v) <- pairs]

-- | Sorts strings alphabetically, ignoring case.
--
-- Also: sortCI, sortCaseInsensitive, sortAlphabetically, alphabetize
--
-- >>> sortIgnoreCase ["c", "B", "a"]
-- ["a","B","c"]
-- >>> sortIgnoreCase ["b", "B", "A"]
-- ["A","b","B"]
sortIgnoreCase :: [String] -> [String]
sortIgnoreCase xs = sortOn (map toLower) xs

-- | Converts camelCase or PascalCase to snake_case.
--
-- Also: toSnakeCase, snakeCase, camelToUnderscore, underscore, toSnake, uncamel
--
-- >>> camelToSnake "fooBarBaz"
-- "foo_bar_baz"
-- >>> map camelToSnake ["FooBar", "userID", ""]
-- ["foo_bar","user_i_d",""]
camelToSnake :: String -> String
camelToSnake [] = []
camelToSnake (c : cs) = toLower c : concatMap (\x -> if isUpper x then ['_', toLower x] else [x]) cs

-- | Converts camelCase to snake_case, keeping a run of capitals together.
--
-- Also: camelToSnake, snakeCase, underscore, snakify
--
-- >>> toSnakeCase "userID"
-- "user_id"
-- >>> map toSnakeCase ["HTTPServer", "utf8Text", ""]
-- ["http_server","utf8_text",""]
toSnakeCase :: String -> String
toSnakeCase (a : b : cs)
  | startsWord = toLower a : '_' : toSnakeCase (b : cs)
  | otherwise = toLower a : toSnakeCase (b : cs)
  where
    startsWord = isAlphaNum a && isUpper b && (not (isUpper a) || any isLower (take 1 cs))
toSnakeCase s = map toLower s

-- | Converts camelCase or PascalCase to kebab-case.
--
-- Also: toKebabCase, kebabCase, hyphenate, dasherize, camelToHyphen, spinalCase
--
-- >>> camelToKebab "fooBarBaz"
-- "foo-bar-baz"
-- >>> map camelToKebab ["FooBar", ""]
-- ["foo-bar",""]
camelToKebab :: String -> String
camelToKebab [] = []
camelToKebab (c : cs) = toLower c : concatMap (\x -> if isUpper x then ['-', toLower x] else [x]) cs

-- | Converts camelCase to lower-case words joined by a separator.
--
-- Also: camelToSeparated, uncamelWith, fromCamelCase, decamelize
--
-- >>> camelTo '.' "fooBarBaz"
-- "foo.bar.baz"
-- >>> camelTo ' ' "FooBar"
-- "foo bar"
camelTo :: Char -> String -> String
camelTo _ [] = []
camelTo sep (c : cs) = toLower c : concatMap (\x -> if isUpper x then [sep, toLower x] else [x]) cs

-- | Splits a camelCase name into its words, before each capital.
--
-- Also: splitCamel, camelWords, splitOnUpper, splitOnCapitals, camelToWords
--
-- >>> splitCamelCase "fooBarBaz"
-- ["foo","Bar","Baz"]
-- >>> map splitCamelCase ["AnID", ""]
-- [["An","I","D"],[]]
splitCamelCase :: String -> [String]
splitCamelCase s = groupBy (\_ c -> not (isUpper c)) s

-- | Converts snake_case to camelCase.
--
-- Also: toCamelCase, camelCase, camelize, underscoreToCamel, toCamel
--
-- >>> snakeToCamel "foo_bar_baz"
-- "fooBarBaz"
-- >>> map snakeToCamel ["a__b", "a_", ""]
-- ["aB","a_",""]
snakeToCamel :: String -> String
snakeToCamel [] = []
snakeToCamel ('_' : c : cs) = snakeToCamel (toUpper c : cs)
snakeToCamel (c : cs) = c : snakeToCamel cs

-- | Converts kebab-case to camelCase.
--
-- Also: hyphenToCamel, dashToCamel, camelize, toCamelCase
--
-- >>> kebabToCamel "foo-bar-baz"
-- "fooBarBaz"
-- >>> map kebabToCamel ["a--b", "a_b", ""]
-- ["aB","a_b",""]
kebabToCamel :: String -> String
kebabToCamel [] = []
kebabToCamel ('-' : c : cs) = kebabToCamel (toUpper c : cs)
kebabToCamel (c : cs) = c : kebabToCamel cs

-- | Converts snake_case, kebab-case or separate words to PascalCase.
--
-- Also: pascalCase, snakeToPascal, upperCamelCase, kebabToPascal, toTypeName
--
-- >>> toPascalCase "foo_bar-baz qux"
-- "FooBarBazQux"
-- >>> map toPascalCase ["fooBar", ""]
-- ["FooBar",""]
toPascalCase :: String -> String
toPascalCase s = concat [toUpper c : cs | c : cs <- words spaced]
  where
    spaced = map (\c -> if isAlphaNum c then c else ' ') s

-- | Replaces hyphens with underscores.
--
-- Also: dashesToUnderscores, hyphenToUnderscore, undash, underscorize
--
-- >>> kebabToSnake "dry-run-mode"
-- "dry_run_mode"
-- >>> kebabToSnake "A b-"
-- "A b_"
kebabToSnake :: String -> String
kebabToSnake s = map (\c -> if c == '-' then '_' else c) s

-- | Makes a URL slug: the runs of letters and digits, in lower case, joined by hyphens.
--
-- Also: slug, toSlug, makeSlug, urlify, anchorName
--
-- >>> slugify "Hello, World 2!"
-- "hello-world-2"
-- >>> slugify " a_b--c "
-- "a-b-c"
slugify :: String -> String
slugify s = intercalate "-" (words (map (\c -> if isAlphaNum c then toLower c else ' ') s))

-- | Drops the prefix of a record field's name and makes the next letter lower case.
--
-- Also: fieldLabel, stripFieldPrefix, unprefix, jsonFieldName, dropPrefixLower
--
-- >>> dropFieldPrefix "user" "userFirstName"
-- "firstName"
-- >>> map (dropFieldPrefix "user") ["age", "user"]
-- ["age",""]
dropFieldPrefix :: String -> String -> String
dropFieldPrefix prefix s = case fromMaybe s (stripPrefix prefix s) of
  [] -> []
  c : cs -> toLower c : cs

-- | The first letter of each word, in upper case.
--
-- Also: acronym, abbreviate, firstLetters, toInitials, getInitials
--
-- >>> initials "domain name System"
-- "DNS"
-- >>> initials ""
-- ""
initials :: String -> String
initials s = [toUpper c | c : _ <- words s]

-- | Shows a value in lower case.
--
-- Also: lowerShow, showLowercase, showLowered, constructorName
--
-- >>> showLower True
-- "true"
-- >>> showLower (Just LT)
-- "just lt"
showLower :: Show a => a -> String
showLower x = map toLower (show x)

-- | Keeps only the letters, in lower case.
--
-- Also: normalize, normalise, cleanText
--
-- >>> lowerLetters "Hi, Bob 2!"
-- "hibob"
-- >>> lowerLetters "42"
-- ""
lowerLetters :: String -> String
lowerLetters s = map toLower (filter isAlpha s)

-- | Keeps only the letters, in upper case.
--
-- Also: normalize, prepare, canonicalize
--
-- >>> upperLetters "Hi, Bob 2!"
-- "HIBOB"
-- >>> upperLetters "42"
-- ""
upperLetters :: String -> String
upperLetters s = map toUpper (filter isAlpha s)
