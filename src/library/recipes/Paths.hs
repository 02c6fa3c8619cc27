-- | File paths, extensions, URLs, qualified names and versions, as plain strings.
module Paths where

import Data.Char (chr, digitToInt, intToDigit, isAlphaNum, isAscii, isDigit, isHexDigit, ord, toUpper)
import Data.List (dropWhileEnd, intercalate, isPrefixOf, isSuffixOf, stripPrefix)
import Data.Maybe (fromMaybe)

-- | The file name of a path: what follows the last slash.
--
-- Also: basename, takeFileName, getFileName, lastSegment, stripDirectory
--
-- >>> fileName "src/lib/a.hs"
-- "a.hs"
-- >>> map fileName ["a", "a/"]
-- ["a",""]
fileName :: FilePath -> String
fileName path = reverse (takeWhile (/= '/') (reverse path))

-- | The directory of a path: what precedes the last slash, or a dot if there is none.
--
-- Also: dirname, takeDirectory, parentDir, directoryOf, getDirectory
--
-- >>> dirName "src/lib/a.hs"
-- "src/lib"
-- >>> map dirName ["a", "/a"]
-- [".","/"]
dirName :: FilePath -> FilePath
dirName path = case dropWhileEnd (/= '/') path of
  "" -> "."
  "/" -> "/"
  dir -> init dir

-- | The file name of a path, without its directory and its last extension.
--
-- Also: takeBaseName, stem, fileStem, nameWithoutExtension
--
-- >>> baseName "src/a.tar.gz"
-- "a.tar"
-- >>> baseName "v1.0/README"
-- "README"
baseName :: FilePath -> String
baseName path = if '.' `elem` name then init (dropWhileEnd (/= '.') name) else name
  where
    name = reverse (takeWhile (/= '/') (reverse path))

-- | The extension of a path, without the dot, or the empty string.
--
-- Also: getExtension, fileExtension, ext, extensionOf, fileType
--
-- >>> extension "a.tar.gz"
-- "gz"
-- >>> map extension ["a", "v1.0/a"]
-- ["",""]
extension :: FilePath -> String
extension path = case break (`elem` "./") (reverse path) of
  (ext, '.' : _) -> reverse ext
  _ -> ""

-- | The extension of a path, with the dot, or the empty string.
--
-- Also: getExtension, fileExtension, extname, suffix
--
-- >>> takeExtension "a.tar.gz"
-- ".gz"
-- >>> map takeExtension ["a", "v1.0/a"]
-- ["",""]
takeExtension :: FilePath -> String
takeExtension path = case break (`elem` "./") (reverse path) of
  (ext, '.' : _) -> '.' : reverse ext
  _ -> ""

-- | Removes the last extension of a path.
--
-- Also: stripExtension, removeExtension, withoutExtension, dropExt, noExt
--
-- >>> dropExtension "src/a.tar.gz"
-- "src/a.tar"
-- >>> dropExtension "v1.0/a"
-- "v1.0/a"
dropExtension :: FilePath -> FilePath
dropExtension path = case dropWhile (`notElem` "./") (reverse path) of
  '.' : rest -> reverse rest
  _ -> path

-- | Splits a path before the dot of its last extension.
--
-- Also: splitExt, splitext, nameAndExtension
--
-- >>> splitExtension "src/a.tar.gz"
-- ("src/a.tar",".gz")
-- >>> splitExtension "v1.0/a"
-- ("v1.0/a","")
splitExtension :: FilePath -> (FilePath, String)
splitExtension path = case break (`elem` "./") (reverse path) of
  (ext, '.' : rest) -> (reverse rest, '.' : reverse ext)
  _ -> (path, "")

-- | Replaces the extension of a path, or adds one. The new one may start with a dot.
--
-- Also: changeExtension, setExtension, withExtension, swapExtension
--
-- >>> replaceExtension "o" "src/a.b.c"
-- "src/a.b.o"
-- >>> replaceExtension ".txt" "v1.0/a"
-- "v1.0/a.txt"
replaceExtension :: String -> FilePath -> FilePath
replaceExtension ext path = stem ++ "." ++ dropWhile (== '.') ext
  where
    stem = case dropWhile (`notElem` "./") (reverse path) of
      '.' : rest -> reverse rest
      _ -> path

-- | Whether a path has an extension, given with or without its dot.
--
-- Also: isExtensionOf, hasExt, endsWithExtension, matchesExtension
--
-- >>> map (`hasExtension` "a.hs") ["hs", ".hs"]
-- [True,True]
-- >>> hasExtension "hs" "a.lhs"
-- False
hasExtension :: String -> FilePath -> Bool
hasExtension ext path = ('.' : dropWhile (== '.') ext) `isSuffixOf` path

-- | Joins two paths or parts of a URL with exactly one slash.
--
-- Also: combine, appendPath, joinUrl, pathJoin, urlJoin
--
-- >>> joinPath "a" "b/c"
-- "a/b/c"
-- >>> [joinPath "a/" "/b", joinPath "" "b"]
-- ["a/b","b"]
joinPath :: FilePath -> FilePath -> FilePath
joinPath "" path = path
joinPath dir path = dropWhileEnd (== '/') dir ++ "/" ++ dropWhile (== '/') path

-- | Splits a path at its slashes, dropping the empty segments.
--
-- Also: splitPath, pathComponents, pathParts, splitDirectories, segments
--
-- >>> pathSegments "/a b//c/"
-- ["a b","c"]
-- >>> pathSegments "/"
-- []
pathSegments :: FilePath -> [String]
pathSegments path = case break (== '/') (dropWhile (== '/') path) of
  ([], _) -> []
  (segment, rest) -> segment : pathSegments rest

-- | Ends a path with a slash, unless it already has one.
--
-- Also: ensureTrailingSlash, withTrailingSlash, ensureSlash, asDirectory
--
-- >>> addTrailingSlash "a/b"
-- "a/b/"
-- >>> addTrailingSlash "a/"
-- "a/"
addTrailingSlash :: FilePath -> FilePath
addTrailingSlash path = if "/" `isSuffixOf` path then path else path ++ "/"

-- | Removes the slashes at the end of a path or a URL.
--
-- Also: stripTrailingSlash, removeTrailingSlash, trimSlash, noTrailingSlash
--
-- >>> dropTrailingSlash "/a/b//"
-- "/a/b"
-- >>> map dropTrailingSlash ["a", "/"]
-- ["a",""]
dropTrailingSlash :: FilePath -> FilePath
dropTrailingSlash path = dropWhileEnd (== '/') path

-- | Starts a path with a slash, unless it already has one.
--
-- Also: ensureLeadingSlash, withLeadingSlash, rooted, makeAbsolute
--
-- >>> addLeadingSlash "a/b"
-- "/a/b"
-- >>> map addLeadingSlash ["/a", ""]
-- ["/a","/"]
addLeadingSlash :: FilePath -> FilePath
addLeadingSlash path = if "/" `isPrefixOf` path then path else '/' : path

-- | Replaces the backslashes in a path with forward slashes.
--
-- Also: toUnixPath, toPosixPath, normalizeSlashes, fixSeparators
--
-- >>> toForwardSlashes "a\\b\\c"
-- "a/b/c"
-- >>> toForwardSlashes "a/b"
-- "a/b"
toForwardSlashes :: FilePath -> FilePath
toForwardSlashes path = map (\c -> if c == '\\' then '/' else c) path

-- | Whether the file name of a path starts with a dot.
--
-- Also: isDotFile, isHiddenFile, hidden
--
-- >>> map isHidden [".git", "a/.b"]
-- [True,True]
-- >>> map isHidden ["a.b", ".a/b", ""]
-- [False,False,False]
isHidden :: FilePath -> Bool
isHidden path = "." `isSuffixOf` takeWhile (/= '/') (reverse path)

-- | Makes a path relative to a directory. A path outside it stays as it is.
--
-- Also: makeRelative, stripDir, relativePath, stripRoot
--
-- >>> relativeTo "/a" "/a/b/c"
-- "b/c"
-- >>> map (relativeTo "/a/") ["/a/b", "/ab/c"]
-- ["b","/ab/c"]
relativeTo :: FilePath -> FilePath -> FilePath
relativeTo dir path = fromMaybe path (stripPrefix (dropWhileEnd (== '/') dir ++ "/") path)

-- | Replaces the tilde at the start of a path with the home directory.
--
-- Also: expandHome, expandUser, tildeExpand, resolveHome
--
-- >>> map (expandTilde "/home/a") ["~/b", "~"]
-- ["/home/a/b","/home/a"]
-- >>> expandTilde "/home/a" "~b"
-- "~b"
expandTilde :: FilePath -> FilePath -> FilePath
expandTilde home "~" = home
expandTilde home ('~' : '/' : rest) = home ++ "/" ++ rest
expandTilde _ path = path

-- | Whether a string starts with http:// or https://.
--
-- Also: isHttpUrl, isRemote, isExternalLink, isAbsoluteUrl, looksLikeUrl
--
-- >>> map isUrl ["http://a", "https://a"]
-- [True,True]
-- >>> map isUrl ["httpd", "ftp://a"]
-- [False,False]
isUrl :: String -> Bool
isUrl s = any (`isPrefixOf` s) ["http://", "https://"]

-- | Removes the scheme, such as https://, from a URL.
--
-- Also: stripScheme, stripProtocol, removeProtocol, withoutScheme
--
-- >>> dropScheme "https://example.org/a"
-- "example.org/a"
-- >>> dropScheme "example.org:80"
-- "example.org:80"
dropScheme :: String -> String
dropScheme url = fromMaybe url (stripPrefix "://" (dropWhile (`notElem` ":/") url))

-- | The host name of a URL, without user or port.
--
-- Also: hostname, getDomain, extractHost, domainOf, hostOf
--
-- >>> urlHost "https://me@example.org:80/a"
-- "example.org"
-- >>> urlHost "example.org?q"
-- "example.org"
urlHost :: String -> String
urlHost url = takeWhile (/= ':') (reverse (takeWhile (/= '@') (reverse authority)))
  where
    afterScheme = fromMaybe url (stripPrefix "://" (dropWhile (`notElem` ":/") url))
    authority = takeWhile (`notElem` "/?#") afterScheme

-- | Joins keys and values into a query string, without escaping.
--
-- Also: queryString, buildQuery, toQueryString, encodeParams, formatParams
--
-- >>> renderQuery [("a", "1"), ("b", "2")]
-- "a=1&b=2"
-- >>> renderQuery []
-- ""
renderQuery :: [(String, String)] -> String
renderQuery params = intercalate "&" [key ++ "=" ++ value | (key, value) <- params]

-- | Splits a query string into keys and values, without unescaping.
--
-- Also: parseQueryString, queryParams, parseParams, parseForm
--
-- >>> parseQuery "a=1&b=2=3&c"
-- [("a","1"),("b","2=3"),("c","")]
-- >>> parseQuery ""
-- []
parseQuery :: String -> [(String, String)]
parseQuery "" = []
parseQuery query = (key, drop 1 value) : parseQuery (drop 1 rest)
  where
    (param, rest) = break (== '&') query
    (key, value) = break (== '=') param

-- | Percent-encodes the ASCII characters that are not safe in a URL. Characters beyond ASCII stay.
--
-- Also: percentEncode, escapeUrl, encodeUri, urlEscape
--
-- >>> urlEncode "a b/c"
-- "a%20b%2Fc"
-- >>> urlEncode "a-b_1.~"
-- "a-b_1.~"
urlEncode :: String -> String
urlEncode s = concatMap encode s
  where
    encode c
      | isAlphaNum c || c `elem` "-_.~" || not (isAscii c) = [c]
      | otherwise = '%' : map (toUpper . intToDigit) [ord c `div` 16, ord c `mod` 16]

-- | Decodes the percent escapes in a URL, each as one character, and a plus as a space.
--
-- Also: percentDecode, unescapeUrl, decodeUri, urlUnescape
--
-- >>> urlDecode "a%20b%2Fc+d"
-- "a b/c d"
-- >>> urlDecode "5%zz%"
-- "5%zz%"
urlDecode :: String -> String
urlDecode [] = []
urlDecode ('%' : a : b : cs)
  | isHexDigit a && isHexDigit b = chr (16 * digitToInt a + digitToInt b) : urlDecode cs
urlDecode ('+' : cs) = ' ' : urlDecode cs
urlDecode (c : cs) = c : urlDecode cs

-- | The last part of a dotted name, without its qualifier.
--
-- Also: unqualified, dropQualifier, stripModule, simpleName, localName, shortName
--
-- >>> unqualify "Data.Map.insert"
-- "insert"
-- >>> unqualify "insert"
-- "insert"
unqualify :: String -> String
unqualify name = reverse (takeWhile (/= '.') (reverse name))

-- | Splits a dotted name at its last dot into the qualifier and the name.
--
-- Also: splitQualifiedName, splitModuleName, breakQualified, splitLastDot
--
-- >>> splitQualified "Data.Map.insert"
-- ("Data.Map","insert")
-- >>> splitQualified "insert"
-- ("","insert")
splitQualified :: String -> (String, String)
splitQualified name = (reverse (drop 1 prefix), reverse base)
  where
    (base, prefix) = break (== '.') (reverse name)

-- | Puts a qualifier and a dot before a name, unless the qualifier is empty.
--
-- Also: qualifiedName, fullName, withNamespace, addQualifier
--
-- >>> qualify "Data.Map" "insert"
-- "Data.Map.insert"
-- >>> qualify "" "insert"
-- "insert"
qualify :: String -> String -> String
qualify "" name = name
qualify prefix name = prefix ++ "." ++ name

-- | Replaces the dots in a module name with slashes.
--
-- Also: dotsToSlashes, modulePath, packageToPath, moduleNameToPath
--
-- >>> moduleToPath "Data.Map.Strict"
-- "Data/Map/Strict"
-- >>> moduleToPath "Main"
-- "Main"
moduleToPath :: String -> FilePath
moduleToPath name = map (\c -> if c == '.' then '/' else c) name

-- | Shows the numbers of a version with dots between them.
--
-- Also: renderVersion, formatVersion, versionString, dotted, showIp
--
-- >>> showVersion [1, 20, 3]
-- "1.20.3"
-- >>> showVersion [4]
-- "4"
showVersion :: Show a => [a] -> String
showVersion parts = intercalate "." (map show parts)

-- | Reads a version of numbers with dots between them.
--
-- Also: readVersion, versionParts, parseDotted, versionFromString
--
-- >>> parseVersion "1.20.3"
-- Just [1,20,3]
-- >>> map parseVersion ["1.x", "1.", ""]
-- [Nothing,Nothing,Nothing]
parseVersion :: String -> Maybe [Int]
parseVersion s = case span isDigit s of
  (digits@(_ : _), "") -> Just [read digits]
  (digits@(_ : _), '.' : rest) -> (read digits :) <$> parseVersion rest
  _ -> Nothing

-- | Compares two version strings number by number.
--
-- Also: compareVersion, versionCompare, cmpVersion, versionOrder
--
-- >>> compareVersions "1.9" "1.10"
-- LT
-- >>> map (compareVersions "2.0") ["1.9.9", "2.0", "2.0.1"]
-- [GT,EQ,LT]
compareVersions :: String -> String -> Ordering
compareVersions a b = compare (numbers a) (numbers b)
  where
    numbers s = map read (words (map (\c -> if isDigit c then c else ' ') s)) :: [Integer]
