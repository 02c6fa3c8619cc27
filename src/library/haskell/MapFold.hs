-- Data.Map: mapping, folding, filtering, and access by order.

instance Functor (Map k) where
  fmap = map'map

instance Foldable (Map k) where
  foldr = map'foldr
  foldl = map'foldl
  toList = map'elems
  null = map'null
  length = map'size
  maximum m = if map'null m then error "Data.Foldable.maximum (for Data.Map): empty map" else maximum (map'elems m)
  minimum m = if map'null m then error "Data.Foldable.minimum (for Data.Map): empty map" else minimum (map'elems m)

instance Traversable (Map k) where
  traverse f m = map'traverseWithKey (const f) m

map'map :: (a -> b) -> Map k a -> Map k b
map'map f m = map'mapWithKey (\_ v -> f v) m

map'mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
map'mapWithKey f (Map pairs) = Map (mapEntries f pairs)

mapEntries :: (k -> a -> b) -> [(k, a)] -> [(k, b)]
mapEntries _ [] = []
mapEntries f ((k, v) : rest) = (k, f k v) : mapEntries f rest

map'traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
map'traverseWithKey f (Map pairs) = fmap Map (traverse (\(k, v) -> fmap (\w -> (k, w)) (f k v)) pairs)

map'mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
map'mapAccum f start m = mapAccumL f start m

map'mapAccumWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
map'mapAccumWithKey f start m = mapAccumL (\s (k, v) -> f s k v) start (map'mapWithKey (,) m)

map'mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
map'mapKeys f m = map'mapKeysWith const f m

map'mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
map'mapKeysWith combine f (Map pairs) = map'fromListWith combine (map (first f) pairs)

map'mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
map'mapKeysMonotonic f (Map pairs) = map'fromDistinctAscList (map (first f) pairs)

map'foldr :: (a -> b -> b) -> b -> Map k a -> b
map'foldr f z m = list'foldr f z (map'elems m)

map'foldl :: (b -> a -> b) -> b -> Map k a -> b
map'foldl f z m = list'foldl f z (map'elems m)

map'foldr' :: (a -> b -> b) -> b -> Map k a -> b
map'foldr' f z m = foldr' f z (map'elems m)

map'foldl' :: (b -> a -> b) -> b -> Map k a -> b
map'foldl' f z m = list'foldl' f z (map'elems m)

map'foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
map'foldrWithKey f z (Map pairs) = list'foldr (\(k, v) rest -> f k v rest) z pairs

map'foldlWithKey :: (b -> k -> a -> b) -> b -> Map k a -> b
map'foldlWithKey f z (Map pairs) = list'foldl (\acc (k, v) -> f acc k v) z pairs

map'foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
map'foldrWithKey' f z (Map pairs) = foldr' (\(k, v) rest -> f k v rest) z pairs

map'foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
map'foldlWithKey' f z (Map pairs) = list'foldl' (\acc (k, v) -> f acc k v) z pairs

map'foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
map'foldMapWithKey f (Map pairs) = foldMap (\(k, v) -> f k v) pairs

map'filter :: (a -> Bool) -> Map k a -> Map k a
map'filter p (Map pairs) = Map (spine (filter (\(_, v) -> p v) pairs))

map'filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
map'filterWithKey p (Map pairs) = Map (spine (filter (\(k, v) -> p k v) pairs))

map'partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
map'partition p m = map'partitionWithKey (const p) m

map'partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
map'partitionWithKey p m = strictPair (map'filterWithKey p m) (map'filterWithKey (\k v -> not (p k v)) m)

map'mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
map'mapMaybe f m = map'mapMaybeWithKey (const f) m

map'mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
map'mapMaybeWithKey f (Map pairs) = Map (list'foldr (\(k, v) rest -> consEntry k (f k v) $! rest) [] pairs)

map'mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
map'mapEither f m =
  let sides = map'map f m
   in strictPair (map'mapMaybe (either Just (const Nothing)) sides) (map'mapMaybe (either (const Nothing) Just) sides)

map'split :: Ord k => k -> Map k a -> (Map k a, Map k a)
map'split key m =
  primSeq key (strictPair (map'filterWithKey (\k _ -> k < key) m) (map'filterWithKey (\k _ -> k > key) m))

map'splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
map'splitLookup k m = case map'split k m of
  (below, above) -> (below, map'lookup k m, above)

map'lookupMin :: Map k a -> Maybe (k, a)
map'lookupMin (Map pairs) = listToMaybe pairs

map'lookupMax :: Map k a -> Maybe (k, a)
map'lookupMax (Map pairs) = listToMaybe (reverse pairs)

map'findMin :: Map k a -> (k, a)
map'findMin m = fromMaybe (error "Map.findMin: empty map has no minimal element") (map'lookupMin m)

map'findMax :: Map k a -> (k, a)
map'findMax m = fromMaybe (error "Map.findMax: empty map has no maximal element") (map'lookupMax m)

map'deleteMin :: Map k a -> Map k a
map'deleteMin (Map pairs) = Map (drop 1 pairs)

map'deleteMax :: Map k a -> Map k a
map'deleteMax (Map pairs) = Map (zipWith const pairs (drop 1 pairs))

map'minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
map'minViewWithKey m = fmap (\pair -> (pair, map'deleteMin m)) (map'lookupMin m)

map'maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
map'maxViewWithKey m = fmap (\pair -> (pair, map'deleteMax m)) (map'lookupMax m)

map'minView :: Map k a -> Maybe (a, Map k a)
map'minView m = fmap (first snd) (map'minViewWithKey m)

map'maxView :: Map k a -> Maybe (a, Map k a)
map'maxView m = fmap (first snd) (map'maxViewWithKey m)

map'deleteFindMin :: Map k a -> ((k, a), Map k a)
map'deleteFindMin m =
  fromMaybe (error "Map.deleteFindMin: can not return the minimal element of an empty map", Map []) (map'minViewWithKey m)

map'deleteFindMax :: Map k a -> ((k, a), Map k a)
map'deleteFindMax m =
  fromMaybe (error "Map.deleteFindMax: can not return the maximal element of an empty map", Map []) (map'maxViewWithKey m)

map'lookupLT :: Ord k => k -> Map k a -> Maybe (k, a)
map'lookupLT key (Map pairs) = primSeq key (list'find (\(k, _) -> k < key) (reverse pairs))

map'lookupLE :: Ord k => k -> Map k a -> Maybe (k, a)
map'lookupLE key (Map pairs) = primSeq key (list'find (\(k, _) -> k <= key) (reverse pairs))

map'lookupGT :: Ord k => k -> Map k a -> Maybe (k, a)
map'lookupGT key (Map pairs) = primSeq key (list'find (\(k, _) -> k > key) pairs)

map'lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
map'lookupGE key (Map pairs) = primSeq key (list'find (\(k, _) -> k >= key) pairs)

map'lookupIndex :: Ord k => k -> Map k a -> Maybe Int
map'lookupIndex k m = set'lookupIndex k (map'keysSet m)

map'findIndex :: Ord k => k -> Map k a -> Int
map'findIndex k m = fromMaybe (error "Map.findIndex: element is not in the map") (map'lookupIndex k m)

map'elemAt :: Int -> Map k a -> (k, a)
map'elemAt n m = if n < 0 || n >= map'size m then error "Map.elemAt: index out of range" else map'toList m !! n

map'take :: Int -> Map k a -> Map k a
map'take n (Map pairs) = Map (take n pairs)

map'drop :: Int -> Map k a -> Map k a
map'drop n (Map pairs) = Map (drop n pairs)

map'splitAt :: Int -> Map k a -> (Map k a, Map k a)
map'splitAt n m = strictPair (map'take n m) (map'drop n m)
