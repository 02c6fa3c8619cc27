-- Data.Map.Strict: the functions that evaluate the values that they store.

forceValues :: Map k a -> Map k a
forceValues m = map'foldr primSeq m m

forceValueAt :: Ord k => k -> Map k a -> Map k a
forceValueAt k m = maybe m (\v -> primSeq v m) (map'lookup k m)

-- Evaluates the values of the last map at the keys that the other two share.
forceShared :: Ord k => Map k a -> Map k b -> Map k c -> Map k c
forceShared left right m = map'foldr primSeq m (map'intersection m (map'intersection left right))

strictMap'adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
strictMap'adjust f k m = forceValueAt k (map'adjust f k m)

strictMap'adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
strictMap'adjustWithKey f k m = forceValueAt k (map'adjustWithKey f k m)

strictMap'alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
strictMap'alter f k m = forceValueAt k (map'alter f k m)

strictMap'alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
strictMap'alterF f k m = fmap (forceValueAt k) (map'alterF f k m)

strictMap'differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
strictMap'differenceWith f m other = forceShared m other (map'differenceWith f m other)

strictMap'findWithDefault :: Ord k => a -> k -> Map k a -> a
strictMap'findWithDefault fallback k m = map'findWithDefault fallback k m

strictMap'fromAscList :: Eq k => [(k, a)] -> Map k a
strictMap'fromAscList pairs = forceValues (map'fromAscList pairs)

strictMap'fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
strictMap'fromAscListWith f pairs = forceValues (map'fromAscListWith f pairs)

strictMap'fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
strictMap'fromAscListWithKey f pairs = forceValues (map'fromAscListWithKey f pairs)

strictMap'fromDistinctAscList :: [(k, a)] -> Map k a
strictMap'fromDistinctAscList pairs = forceValues (map'fromDistinctAscList pairs)

strictMap'fromList :: Ord k => [(k, a)] -> Map k a
strictMap'fromList pairs = list'foldr primSeq (map'fromList pairs) (seconds pairs)

strictMap'fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
strictMap'fromListWith f pairs = forceValues (map'fromListWith (\new old -> f new $! old) pairs)

strictMap'fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
strictMap'fromListWithKey f pairs = forceValues (map'fromListWithKey (\k new old -> f k new $! old) pairs)

strictMap'fromSet :: (k -> a) -> Set k -> Map k a
strictMap'fromSet f ks = forceValues (map'fromSet f ks)

strictMap'fromArgSet :: Set (Arg k a) -> Map k a
strictMap'fromArgSet args = forceValues (map'fromArgSet args)

strictMap'insert :: Ord k => k -> a -> Map k a -> Map k a
strictMap'insert k v m = primSeq v (map'insert k v m)

strictMap'insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
strictMap'insertLookupWithKey f k v m = strictPair (map'lookup k m) (strictMap'insertWithKey f k v m)

strictMap'insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
strictMap'insertWith f k v m = forceValueAt k (map'insertWith f k v m)

strictMap'insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
strictMap'insertWithKey f k v m = forceValueAt k (map'insertWithKey f k v m)

strictMap'intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
strictMap'intersectionWith f m other = forceValues (map'intersectionWith f m other)

strictMap'intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
strictMap'intersectionWithKey f m other = forceValues (map'intersectionWithKey f m other)

strictMap'map :: (a -> b) -> Map k a -> Map k b
strictMap'map f m = forceValues (map'map f m)

strictMap'mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
strictMap'mapAccum f start m = uncurry (\s new -> (,) s $! forceValues new) (map'mapAccum f start m)

strictMap'mapAccumWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
strictMap'mapAccumWithKey f start m =
  uncurry (\s new -> (,) s $! forceValues new) (map'mapAccumWithKey f start m)

strictMap'mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
strictMap'mapEither f m = uncurry strictPair (bimap forceValues forceValues (map'mapEither f m))

strictMap'mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
strictMap'mapKeysWith combine f m = forceValues (map'mapKeysWith (\new old -> combine new $! old) f m)

strictMap'mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
strictMap'mapMaybe f m = forceValues (map'mapMaybe f m)

strictMap'mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
strictMap'mapMaybeWithKey f m = forceValues (map'mapMaybeWithKey f m)

strictMap'mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
strictMap'mapWithKey f m = forceValues (map'mapWithKey f m)

strictMap'singleton :: k -> a -> Map k a
strictMap'singleton k v = primSeq v (map'singleton k v)

strictMap'traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
strictMap'traverseWithKey f m = fmap forceValues (map'traverseWithKey f m)

strictMap'unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
strictMap'unionWith f m other = forceShared m other (map'unionWith f m other)

strictMap'unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
strictMap'unionWithKey f m other = forceShared m other (map'unionWithKey f m other)

strictMap'unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
strictMap'unionsWith f maps = foldl' (strictMap'unionWith f) (Map []) maps

strictMap'update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
strictMap'update f k m = forceValueAt k (map'update f k m)

strictMap'updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
strictMap'updateWithKey f k m = forceValueAt k (map'updateWithKey f k m)

strictMap'updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
strictMap'updateLookupWithKey f k m = case map'updateLookupWithKey f k m of
  (found, new) -> strictPair found (forceValueAt k new)
