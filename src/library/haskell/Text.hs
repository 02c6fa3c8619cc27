-- Data.Text, as a string.

infixr 5 `text'cons`

data Text = Text !String deriving (Eq, Ord)
type StrictText = Text

primCharUpperText :: Char -> String
primCharLowerText :: Char -> String

instance Show Text where
  showsPrec p t = showsPrec p (text'unpack t)

instance Read Text where
  readsPrec p s = map (first text'pack) (readsPrec p s)

instance IsString Text where
  fromString = text'pack

instance Semigroup Text where
  (<>) = text'append

instance Monoid Text where
  mempty = Text []
  mconcat = text'concat

-- A real Text is built at once, so no exception can lie hidden in it.
text'pack :: String -> Text
text'pack s = Text (list'foldr primSeq s s)

text'unpack :: Text -> String
text'unpack (Text s) = s

text'show :: Show a => a -> Text
text'show x = text'pack (show x)

notEmpty :: String -> Text -> String
notEmpty function (Text []) = error ("Data.Text." ++ function ++ ": empty input")
notEmpty _ (Text s) = s

-- The real functions that fail like this work on a stream of characters, and name its module.
streamFault :: String -> a
streamFault message = error ("Data.Text.Internal.Fusion.Common." ++ message)

notEmptyStream :: String -> Text -> String
notEmptyStream function (Text []) = streamFault (function ++ ": Internal error")
notEmptyStream _ (Text s) = s

text'empty :: Text
text'empty = Text []

text'singleton :: Char -> Text
text'singleton c = text'pack [c]

text'copy :: Text -> Text
text'copy t = t

text'cons :: Char -> Text -> Text
text'cons c (Text s) = primSeq c (Text (c : s))

text'snoc :: Text -> Char -> Text
text'snoc (Text s) c = primSeq c (Text (s ++ [c]))

text'append :: Text -> Text -> Text
text'append (Text s) (Text t) = Text (s ++ t)

text'uncons :: Text -> Maybe (Char, Text)
text'uncons (Text []) = Nothing
text'uncons (Text (c : s)) = Just (c, Text s)

text'unsnoc :: Text -> Maybe (Text, Char)
text'unsnoc (Text []) = Nothing
text'unsnoc (Text s) = Just (Text (init s), last s)

text'head :: Text -> Char
text'head (Text []) = streamFault "head: Empty stream"
text'head (Text (c : _)) = c

text'last :: Text -> Char
text'last t = last (notEmpty "last" t)

text'tail :: Text -> Text
text'tail t = Text (tail (notEmpty "tail" t))

text'init :: Text -> Text
text'init t = Text (init (notEmpty "init" t))

text'null :: Text -> Bool
text'null (Text s) = list'null s

text'length :: Text -> Int
text'length (Text s) = list'length s

text'compareLength :: Text -> Int -> Ordering
text'compareLength t n = compare (text'length t) n

text'index :: Text -> Int -> Char
text'index (Text s) n
  | n < 0 = streamFault "index: Negative index"
  | otherwise = fromMaybe (streamFault "index: Index too large") (s !? n)

-- The bytes that UTF-8 takes for the first n characters, or the negated length if there are fewer.
text'measureOff :: Int -> Text -> Int
text'measureOff n (Text s)
  | n < 0 || n > list'length s = negate (list'length s)
  | otherwise = sum [1 + list'length (takeWhile (<= c) "\x80\x800\x10000") | c <- take n s]

text'map :: (Char -> Char) -> Text -> Text
text'map f (Text s) = text'pack (map f s)

text'reverse :: Text -> Text
text'reverse (Text s) = Text (reverse s)

text'intersperse :: Char -> Text -> Text
text'intersperse c (Text s) = text'pack (intersperse c s)

text'intercalate :: Text -> [Text] -> Text
text'intercalate separator ts = text'concat (intersperse separator ts)

text'concat :: [Text] -> Text
text'concat ts = Text (spine (list'concatMap text'unpack ts))

text'concatMap :: (Char -> Text) -> Text -> Text
text'concatMap f (Text s) = text'concat (map f s)

text'replicate :: Int -> Text -> Text
text'replicate n (Text s) = Text (list'concat (replicate n s))

text'transpose :: [Text] -> [Text]
text'transpose ts = map text'pack (transpose (map text'unpack ts))

text'replace :: Text -> Text -> Text -> Text
text'replace old new t =
  primSeq new (text'intercalate new (map Text (splitOnString (notEmpty "replace" old) (text'unpack t))))

text'toUpper :: Text -> Text
text'toUpper (Text s) = Text (list'concatMap primCharUpperText s)

text'toLower :: Text -> Text
text'toLower (Text s) = Text (list'concatMap primCharLowerText s)

text'toCaseFold :: Text -> Text
text'toCaseFold t = text'toLower (text'toUpper t)

text'toTitle :: Text -> Text
text'toTitle (Text s) = Text (titleCase False s)

titleCase :: Bool -> String -> String
titleCase _ [] = []
titleCase inWord (c : cs)
  | not (primCharIsAlpha c) = c : titleCase (inWord && not (primCharIsSpace c)) cs
  | inWord = primCharLowerText c ++ titleCase True cs
  | otherwise = case primCharUpperText c of
      initial : more@(_ : _) -> initial : map primCharToLower more ++ titleCase True cs
      _ -> primCharToTitle c : titleCase True cs

text'justifyLeft :: Int -> Char -> Text -> Text
text'justifyLeft width c (Text s) = text'pack (s ++ replicate (width - list'length s) c)

text'justifyRight :: Int -> Char -> Text -> Text
text'justifyRight width c (Text s) = text'pack (replicate (width - list'length s) c ++ s)

text'center :: Int -> Char -> Text -> Text
text'center width c t = text'justifyRight width c (text'justifyLeft (div (width + text'length t) 2) c t)

text'foldl :: (a -> Char -> a) -> a -> Text -> a
text'foldl f z (Text s) = list'foldl f z s

text'foldl' :: (a -> Char -> a) -> a -> Text -> a
text'foldl' f z (Text s) = list'foldl' f z s

text'foldl1 :: (Char -> Char -> Char) -> Text -> Char
text'foldl1 f t = list'foldl1 f (notEmptyStream "foldl1" t)

text'foldl1' :: (Char -> Char -> Char) -> Text -> Char
text'foldl1' f t = foldl1' f (notEmptyStream "foldl1" t)

text'foldlM' :: Monad m => (a -> Char -> m a) -> a -> Text -> m a
text'foldlM' f z (Text s) = primSeq z (list'foldM (\acc c -> f acc c >>= \next -> return $! next) z s)

text'foldr :: (Char -> a -> a) -> a -> Text -> a
text'foldr f z (Text s) = list'foldr f z s

text'foldr' :: (Char -> a -> a) -> a -> Text -> a
text'foldr' f z t = text'foldl' (flip f) z (text'reverse t)

text'foldr1 :: (Char -> Char -> Char) -> Text -> Char
text'foldr1 f t = list'foldr1 f (notEmptyStream "foldr1" t)

text'any :: (Char -> Bool) -> Text -> Bool
text'any p (Text s) = list'any p s

text'all :: (Char -> Bool) -> Text -> Bool
text'all p (Text s) = list'all p s

text'isAscii :: Text -> Bool
text'isAscii t = text'all isAscii t

text'maximum :: Text -> Char
text'maximum t = maximum (notEmptyStream "maximum" t)

text'minimum :: Text -> Char
text'minimum t = minimum (notEmptyStream "minimum" t)

text'scanl :: (Char -> Char -> Char) -> Char -> Text -> Text
text'scanl f z (Text s) = text'pack (scanl f z s)

text'scanl1 :: (Char -> Char -> Char) -> Text -> Text
text'scanl1 f (Text s) = text'pack (scanl1 f s)

text'scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
text'scanr f z (Text s) = text'pack (scanr f z s)

text'mapAccumL :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
text'mapAccumL f z (Text s) = second text'pack (mapAccumL f z s)

text'unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
text'unfoldr step seed = text'pack (unfoldr step seed)

text'take :: Int -> Text -> Text
text'take n (Text s) = Text (take n s)

text'drop :: Int -> Text -> Text
text'drop n (Text s) = Text (drop n s)

text'takeEnd :: Int -> Text -> Text
text'takeEnd n t = text'reverse (text'take n (text'reverse t))

text'dropEnd :: Int -> Text -> Text
text'dropEnd n t = text'reverse (text'drop n (text'reverse t))

text'takeWhile :: (Char -> Bool) -> Text -> Text
text'takeWhile p (Text s) = Text (spine (takeWhile p s))

text'dropWhile :: (Char -> Bool) -> Text -> Text
text'dropWhile p (Text s) = Text (dropWhile p s)

text'takeWhileEnd :: (Char -> Bool) -> Text -> Text
text'takeWhileEnd p t = text'reverse (text'takeWhile p (text'reverse t))

text'dropWhileEnd :: (Char -> Bool) -> Text -> Text
text'dropWhileEnd p t = text'reverse (text'dropWhile p (text'reverse t))

text'dropAround :: (Char -> Bool) -> Text -> Text
text'dropAround p t = text'dropWhile p (text'dropWhileEnd p t)

text'strip :: Text -> Text
text'strip t = text'dropAround primCharIsSpace t

text'stripStart :: Text -> Text
text'stripStart t = text'dropWhile primCharIsSpace t

text'stripEnd :: Text -> Text
text'stripEnd t = text'dropWhileEnd primCharIsSpace t

text'splitAt :: Int -> Text -> (Text, Text)
text'splitAt n t = strictPair (text'take n t) (text'drop n t)

text'span :: (Char -> Bool) -> Text -> (Text, Text)
text'span p t = strictPair (text'takeWhile p t) (text'dropWhile p t)

text'spanM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)
text'spanM p t = liftM (\n -> text'splitAt n t) (countWhileM p 0 (text'unpack t))

text'spanEndM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)
text'spanEndM p t = liftM (\n -> (text'dropEnd n t, text'takeEnd n t)) (countWhileM p 0 (reverse (text'unpack t)))

countWhileM :: Monad m => (Char -> m Bool) -> Int -> String -> m Int
countWhileM _ n [] = return n
countWhileM p n (c : cs) = p c >>= \holds -> if holds then countWhileM p (n + 1) cs else return n

text'break :: (Char -> Bool) -> Text -> (Text, Text)
text'break p t = text'span (not . p) t

text'breakOn :: Text -> Text -> (Text, Text)
text'breakOn needle (Text s) =
  primSeq (notEmpty "breakOn" needle) (bimap Text Text (breakOnString (text'unpack needle) s))

breakOnString :: String -> String -> (String, String)
breakOnString _ [] = ([], [])
breakOnString needle s@(c : cs)
  | isPrefixOf needle s = ([], s)
  | otherwise = case breakOnString needle cs of
      (before, after) -> (c : before, after)

text'breakOnEnd :: Text -> Text -> (Text, Text)
text'breakOnEnd needle t =
  swap (bimap text'reverse text'reverse (text'breakOn (text'reverse needle) (text'reverse t)))

text'breakOnAll :: Text -> Text -> [(Text, Text)]
text'breakOnAll needle t =
  let pieces = splitOnString (notEmpty "breakOnAll" needle) (text'unpack t)
      starts = scanl1 (\start n -> start + text'length needle + n) (map list'length pieces)
   in map (\start -> text'splitAt start t) (init starts)

text'splitOn :: Text -> Text -> [Text]
text'splitOn separator (Text s) = map Text (splitOnString (notEmpty "splitOn" separator) s)

splitOnString :: String -> String -> [String]
splitOnString separator s = primSeq separator $ case breakOnString separator s of
  (piece, []) -> [piece]
  (piece, rest) -> piece : splitOnString separator (dropAlong separator rest)

text'split :: (Char -> Bool) -> Text -> [Text]
text'split p t = case text'break p t of
  (piece, Text []) -> [piece]
  (piece, Text (_ : rest)) -> piece : text'split p (Text rest)

text'chunksOf :: Int -> Text -> [Text]
text'chunksOf n t = if text'null t || n <= 0 then [] else text'take n t : text'chunksOf n (text'drop n t)

text'count :: Text -> Text -> Int
text'count needle (Text s) = list'length (splitOnString (notEmpty "count" needle) s) - 1

text'group :: Text -> [Text]
text'group t = text'groupBy (==) t

text'groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
text'groupBy same (Text s) = map text'pack (groupBy same s)

text'inits :: Text -> [Text]
text'inits (Text s) = map Text (inits s)

text'tails :: Text -> [Text]
text'tails (Text s) = map Text (tails s)

text'initsNE :: Text -> NonEmpty Text
text'initsNE t = nonEmpty'fromList (text'inits t)

text'tailsNE :: Text -> NonEmpty Text
text'tailsNE t = nonEmpty'fromList (text'tails t)

text'lines :: Text -> [Text]
text'lines (Text s) = map Text (lines s)

text'words :: Text -> [Text]
text'words (Text s) = map Text (words s)

text'unlines :: [Text] -> Text
text'unlines ts = Text (spine (unlines (map text'unpack ts)))

text'unwords :: [Text] -> Text
text'unwords ts = Text (spine (unwords (map text'unpack ts)))

text'isPrefixOf :: Text -> Text -> Bool
text'isPrefixOf (Text part) (Text s) = isPrefixOf part s

text'isSuffixOf :: Text -> Text -> Bool
text'isSuffixOf (Text part) (Text s) = isSuffixOf part s

text'isInfixOf :: Text -> Text -> Bool
text'isInfixOf (Text part) t = isInfixOf part (text'unpack t)

text'stripPrefix :: Text -> Text -> Maybe Text
text'stripPrefix (Text part) (Text s) = fmap Text (stripPrefix part s)

text'stripSuffix :: Text -> Text -> Maybe Text
text'stripSuffix part t = fmap text'reverse (text'stripPrefix (text'reverse part) (text'reverse t))

text'commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
text'commonPrefixes (Text s) (Text t) = case list'length (takeWhile id (zipWith (==) s t)) of
  n -> if n == 0 then Nothing else Just (Text (take n s), Text (drop n s), Text (drop n t))

text'filter :: (Char -> Bool) -> Text -> Text
text'filter p (Text s) = Text (spine (filter p s))

text'partition :: (Char -> Bool) -> Text -> (Text, Text)
text'partition p t = (text'filter p t, text'filter (not . p) t)

text'find :: (Char -> Bool) -> Text -> Maybe Char
text'find p (Text s) = list'find p s

text'findIndex :: (Char -> Bool) -> Text -> Maybe Int
text'findIndex p (Text s) = findIndex p s

text'elem :: Char -> Text -> Bool
text'elem c (Text s) = list'elem c s

text'zip :: Text -> Text -> [(Char, Char)]
text'zip (Text s) (Text t) = zip s t

text'zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
text'zipWith f (Text s) (Text t) = text'pack (zipWith f s t)
