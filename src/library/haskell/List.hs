-- Building lists and taking them apart.

infixl 9 !!, !?
infixr 5 ++

type List = []

emptyList :: String -> a
emptyList function = error ("Prelude." ++ function ++ ": empty list")

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter p (x : xs) = if p x then x : filter p xs else filter p xs

reject :: (a -> Bool) -> [a] -> [a]
reject _ [] = []
reject p (x : xs) = if p x then reject p xs else x : reject p xs

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition p (x : xs) = if p x then (x : filter p xs, reject p xs) else (filter p xs, x : reject p xs)

singleton :: a -> [a]
singleton x = [x]

head :: [a] -> a
head [] = emptyList "head"
head (x : _) = x

tail :: [a] -> [a]
tail [] = emptyList "tail"
tail (_ : xs) = xs

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

unsnoc :: [a] -> Maybe ([a], a)
unsnoc [] = Nothing
unsnoc (x : xs) = Just $ case xs of
  [] -> ([], x)
  _ -> (x : init xs, last xs)

last :: [a] -> a
last [] = emptyList "last"
last [x] = x
last (_ : xs) = last xs

init :: [a] -> [a]
init [] = emptyList "init"
init [_] = []
init (x : xs) = x : init xs

(!!) :: [a] -> Int -> a
xs !! n = if primLess n 0 then error "Prelude.!!: negative index" else elementAt xs n

elementAt :: [a] -> Int -> a
elementAt [] _ = error "Prelude.!!: index too large"
elementAt (x : xs) n = if primEqual n 0 then x else elementAt xs (primIntSubtract n 1)

(!?) :: [a] -> Int -> Maybe a
xs !? n = if primLess n 0 then Nothing else listToMaybe (drop n xs)

compareLength :: [a] -> Int -> Ordering
compareLength list n
  | primLess n 0 = GT
  | otherwise = case list of
      [] -> if primEqual n 0 then EQ else LT
      _ : xs -> compareLength xs (primIntSubtract n 1)

reverse :: [a] -> [a]
reverse xs = reverseOnto xs []

reverseOnto :: [a] -> [a] -> [a]
reverseOnto [] acc = acc
reverseOnto (x : xs) acc = reverseOnto xs (x : acc)

take :: Int -> [a] -> [a]
take n list
  | primLessOrEqual n 0 = []
  | otherwise = case list of
      [] -> []
      x : xs -> x : take (primIntSubtract n 1) xs

drop :: Int -> [a] -> [a]
drop n list
  | primLessOrEqual n 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (primIntSubtract n 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n xs = if primLessOrEqual n 0 then ([], xs) else primSeq xs (take n xs, drop n xs)

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile p (x : xs) = if p x then x : takeWhile p xs else []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ [] = []
dropWhile p (x : xs) = if p x then dropWhile p xs else x : xs

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd p (x : xs) = let rest = dropWhileEnd p xs in if p x && list'null rest then [] else x : rest

span :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span p (x : xs) = if p x then (x : takeWhile p xs, dropWhile p xs) else ([], x : xs)

break :: (a -> Bool) -> [a] -> ([a], [a])
break p xs = span (\x -> not (p x)) xs

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let next = f x in primSeq next (x : iterate' f next)

repeat :: a -> [a]
repeat x = x : repeat x

replicate :: Int -> a -> [a]
replicate n x = if primLessOrEqual n 0 then [] else x : replicate (primIntSubtract n 1) x

cycle :: [a] -> [a]
cycle [] = emptyList "cycle"
cycle xs = xs ++ cycle xs

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step seed = case step seed of
  Nothing -> []
  Just (x, next) -> x : unfoldr step next

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (x : xs) = x : eachAfter separator xs

eachAfter :: a -> [a] -> [a]
eachAfter _ [] = []
eachAfter separator (x : xs) = separator : x : eachAfter separator xs

intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (xs : rest) = xs ++ allAfter separator rest

allAfter :: [a] -> [[a]] -> [a]
allAfter _ [] = []
allAfter separator (xs : rest) = separator ++ xs ++ allAfter separator rest

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

inits :: [a] -> [[a]]
inits list = [] : case list of
  [] -> []
  x : xs -> map (\ys -> x : ys) (inits xs)

tails :: [a] -> [[a]]
tails list = list : case list of
  [] -> []
  _ : xs -> tails xs

inits1 :: [a] -> [NonEmpty a]
inits1 xs = map nonEmpty'fromList (tail (inits xs))

tails1 :: [a] -> [NonEmpty a]
tails1 xs = mapMaybe nonEmpty'nonEmpty (tails xs)

subsequences :: [a] -> [[a]]
subsequences xs = [] : properSubsequences xs

properSubsequences :: [a] -> [[a]]
properSubsequences [] = []
properSubsequences (x : xs) = [x] : list'concatMap (\ys -> [ys, x : ys]) (properSubsequences xs)

permutations :: [a] -> [[a]]
permutations xs = xs : movingEach xs []

-- For each element in turn: the orders in which it is the last one to have left its place.
movingEach :: [a] -> [a] -> [[a]]
movingEach [] _ = []
movingEach (x : xs) before =
  list'concatMap (\order -> placedBefore x order xs) (permutations before) ++ movingEach xs (x : before)

placedBefore :: a -> [a] -> [a] -> [[a]]
placedBefore _ [] _ = []
placedBefore x (y : ys) after = (x : y : ys ++ after) : map (\zs -> y : zs) (placedBefore x ys after)

genericLength :: Num i => [a] -> i
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake :: Integral i => i -> [a] -> [a]
genericTake n _ | n <= 0 = []
genericTake _ [] = []
genericTake n (x : xs) = x : genericTake (n - 1) xs

genericDrop :: Integral i => i -> [a] -> [a]
genericDrop n xs | n <= 0 = xs
genericDrop _ [] = []
genericDrop n (_ : xs) = genericDrop (n - 1) xs

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n xs = if n <= 0 then ([], xs) else primSeq xs (genericTake n xs, genericDrop n xs)

genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = error "List.genericIndex: index too large."
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = error "List.genericIndex: negative argument."

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = genericTake n (repeat x)

instance Semigroup [a] where
  (<>) = (++)
  stimes n xs
    | n < 0 = error "stimes: [], negative multiplier"
    | otherwise = list'concat (genericReplicate n xs)

instance Monoid [a] where
  mempty = []
  mconcat = list'concat

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = list'concatMap (\f -> map f xs) fs
  liftA2 f xs ys = list'concatMap (\x -> map (f x) ys) xs

instance Monad [] where
  xs >>= f = list'concatMap f xs

instance MonadFail [] where
  fail _ = []

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []

instance Traversable [] where
  traverse _ [] = pure []
  traverse f (x : xs) = liftA2 (:) (f x) (traverse f xs)
