-- Folds and scans of lists.

instance Foldable [] where
  foldr = list'foldr
  foldl = list'foldl
  foldl' = list'foldl'
  foldr1 = list'foldr1
  foldl1 = list'foldl1
  toList xs = xs
  null = list'null
  length = list'length
  elem = list'elem
  maximum [] = emptyList "maximum"
  maximum (x : xs) = list'foldl' max x xs
  minimum [] = emptyList "minimum"
  minimum (x : xs) = list'foldl' min x xs
  sum xs = list'foldl (+) 0 xs
  product xs = list'foldl (*) 1 xs

list'foldr :: (a -> b -> b) -> b -> [a] -> b
list'foldr _ z [] = z
list'foldr f z (x : xs) = f x (list'foldr f z xs)

list'foldl :: (b -> a -> b) -> b -> [a] -> b
list'foldl _ acc [] = acc
list'foldl f acc (x : xs) = list'foldl f (f acc x) xs

list'foldl' :: (b -> a -> b) -> b -> [a] -> b
list'foldl' _ acc [] = acc
list'foldl' f acc (x : xs) = primSeq acc (list'foldl' f (f acc x) xs)

list'foldr1 :: (a -> a -> a) -> [a] -> a
list'foldr1 _ [] = emptyList "foldr1"
list'foldr1 _ [x] = x
list'foldr1 f (x : xs) = f x (list'foldr1 f xs)

list'foldl1 :: (a -> a -> a) -> [a] -> a
list'foldl1 _ [] = emptyList "foldl1"
list'foldl1 f (x : xs) = list'foldl f x xs

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' _ [] = emptyList "foldl1'"
foldl1' f (x : xs) = list'foldl' f x xs

list'null :: [a] -> Bool
list'null [] = True
list'null (_ : _) = False

list'length :: [a] -> Int
list'length [] = 0
list'length (_ : xs) = primIntAdd 1 (list'length xs)

list'elem :: Eq a => a -> [a] -> Bool
list'elem _ [] = False
list'elem x (y : ys) = if x == y then True else list'elem x ys

list'any :: (a -> Bool) -> [a] -> Bool
list'any _ [] = False
list'any p (x : xs) = if p x then True else list'any p xs

list'all :: (a -> Bool) -> [a] -> Bool
list'all _ [] = True
list'all p (x : xs) = if p x then list'all p xs else False

list'find :: (a -> Bool) -> [a] -> Maybe a
list'find _ [] = Nothing
list'find p (x : xs) = if p x then Just x else list'find p xs

list'concat :: [[a]] -> [a]
list'concat [] = []
list'concat (xs : rest) = xs ++ list'concat rest

list'concatMap :: (a -> [b]) -> [a] -> [b]
list'concatMap _ [] = []
list'concatMap f (x : xs) = f x ++ list'concatMap f xs

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl f acc list = acc : case list of
  [] -> []
  x : xs -> scanl f (f acc x) xs

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' f acc list = primSeq acc $ acc : case list of
  [] -> []
  x : xs -> scanl' f (f acc x) xs

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 f (x : xs) = scanl f x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ z [] = [z]
scanr f z (x : xs) = let rest = scanr f z xs in f x (head rest) : rest

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 f (x : xs) = let rest = scanr1 f xs in f x (head rest) : rest
