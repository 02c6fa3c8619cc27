-- Data.Map, as a list of pairs in strictly ascending order of key: building, looking up and combining.

infixl 9 `map'at`, `map'atMaybe`, `map'without`

data Map k a = Map ![(k, a)] deriving (Eq, Ord)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec p m = showParen (p > 10) (showString "fromList " . shows (map'toList m))

instance Ord k => Semigroup (Map k a) where
  (<>) = map'union
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (Map k a) where
  mempty = Map []

map'empty :: Map k a
map'empty = Map []

map'singleton :: k -> a -> Map k a
map'singleton k v = primSeq k (Map [(k, v)])

map'fromList :: Ord k => [(k, a)] -> Map k a
map'fromList pairs = map'fromListWithKey (\_ new _ -> new) pairs

map'fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
map'fromListWith f pairs = map'fromListWithKey (\_ new old -> f new old) pairs

map'fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
map'fromListWithKey f pairs = map'fromAscListWithKey f (sortBy (\(j, _) (k, _) -> compare j k) pairs)

map'fromAscList :: Eq k => [(k, a)] -> Map k a
map'fromAscList pairs = map'fromAscListWithKey (\_ new _ -> new) pairs

map'fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
map'fromAscListWith f pairs = map'fromAscListWithKey (\_ new old -> f new old) pairs

map'fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
map'fromAscListWithKey f pairs = map'fromDistinctAscList (combineNeighbours f pairs)

combineNeighbours :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineNeighbours f ((j, old) : (k, new) : rest)
  | j == k = combineNeighbours f ((k, f k new old) : rest)
  | otherwise = (j, old) : combineNeighbours f ((k, new) : rest)
combineNeighbours _ short = short

map'fromDistinctAscList :: [(k, a)] -> Map k a
map'fromDistinctAscList pairs = Map (list'foldr (\(k, _) rest -> primSeq k rest) pairs pairs)

map'fromSet :: (k -> a) -> Set k -> Map k a
map'fromSet f (Set ks) = Map (map (\k -> (k, f k)) ks)

map'fromArgSet :: Set (Arg k a) -> Map k a
map'fromArgSet (Set args) = Map (map (\(Arg k v) -> (k, v)) args)

map'toList :: Map k a -> [(k, a)]
map'toList (Map pairs) = pairs

map'assocs :: Map k a -> [(k, a)]
map'assocs (Map pairs) = pairs

map'toAscList :: Map k a -> [(k, a)]
map'toAscList (Map pairs) = pairs

map'toDescList :: Map k a -> [(k, a)]
map'toDescList (Map pairs) = reverse pairs

map'keys :: Map k a -> [k]
map'keys (Map pairs) = firsts pairs

map'elems :: Map k a -> [a]
map'elems (Map pairs) = seconds pairs

map'keysSet :: Map k a -> Set k
map'keysSet (Map pairs) = Set (firsts pairs)

map'argSet :: Map k a -> Set (Arg k a)
map'argSet (Map pairs) = Set (map (\(k, v) -> Arg k v) pairs)

map'null :: Map k a -> Bool
map'null (Map pairs) = list'null pairs

map'size :: Map k a -> Int
map'size (Map pairs) = list'length pairs

map'lookup :: Ord k => k -> Map k a -> Maybe a
map'lookup k (Map pairs) = primSeq k (ascendingLookup k pairs)

ascendingLookup :: Ord k => k -> [(k, a)] -> Maybe a
ascendingLookup _ [] = Nothing
ascendingLookup key ((k, v) : rest) = case compare key k of
  LT -> Nothing
  EQ -> Just v
  GT -> ascendingLookup key rest

map'atMaybe :: Ord k => Map k a -> k -> Maybe a
map'atMaybe m k = map'lookup k m

map'at :: Ord k => Map k a -> k -> a
map'at m k = fromMaybe (error "Map.!: given key is not an element in the map") (map'lookup k m)

map'findWithDefault :: Ord k => a -> k -> Map k a -> a
map'findWithDefault fallback k m = fromMaybe fallback (map'lookup k m)

map'member :: Ord k => k -> Map k a -> Bool
map'member k m = isJust (map'lookup k m)

map'notMember :: Ord k => k -> Map k a -> Bool
map'notMember k m = isNothing (map'lookup k m)

map'insert :: Ord k => k -> a -> Map k a -> Map k a
map'insert k v m = map'insertWith const k v m

map'insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
map'insertWith f k v (Map pairs) = primSeq k (Map (ascendingInsert f k v pairs))

ascendingInsert :: Ord k => (a -> a -> a) -> k -> a -> [(k, a)] -> [(k, a)]
ascendingInsert _ key new [] = [(key, new)]
ascendingInsert f key new ((k, v) : rest) = case compare key k of
  LT -> (key, new) : (k, v) : rest
  EQ -> (key, f new v) : rest
  GT -> (k, v) : ascendingInsert f key new rest

map'insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
map'insertWithKey f k v m = map'insertWith (f k) k v m

map'insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
map'insertLookupWithKey f k v m = strictPair (map'lookup k m) (map'insertWithKey f k v m)

map'alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
map'alter f k (Map pairs) = primSeq k (Map (ascendingAlter f k pairs))

-- It is strict up to the key, so that `f` is called at once.
ascendingAlter :: Ord k => (Maybe a -> Maybe a) -> k -> [(k, a)] -> [(k, a)]
ascendingAlter f key [] = consEntry key (f Nothing) []
ascendingAlter f key ((k, v) : rest) = case compare key k of
  LT -> consEntry key (f Nothing) ((k, v) : rest)
  EQ -> consEntry k (f (Just v)) rest
  GT -> (:) (k, v) $! ascendingAlter f key rest

consEntry :: k -> Maybe a -> [(k, a)] -> [(k, a)]
consEntry _ Nothing rest = rest
consEntry k (Just v) rest = (k, v) : rest

map'alterF :: (Ord k, Functor f) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
map'alterF f k m = fmap (\new -> map'alter (const new) k m) (f $! map'lookup k m)

map'delete :: Ord k => k -> Map k a -> Map k a
map'delete k m = map'alter (const Nothing) k m

map'adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
map'adjust f k m = map'alter (fmap f) k m

map'adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
map'adjustWithKey f k m = map'adjust (f (storedKey k m)) k m

-- Keys may be equal and yet differ.
storedKey :: Ord k => k -> Map k a -> k
storedKey k m = maybe k fst (map'lookupGE k m)

map'update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
map'update f k m = map'alter (maybe Nothing f) k m

map'updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
map'updateWithKey f k m = map'update (f (storedKey k m)) k m

map'updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
map'updateLookupWithKey f k m =
  let new = map'updateWithKey f k m in strictPair (map'lookup k new <|> map'lookup k m) new

map'union :: Ord k => Map k a -> Map k a -> Map k a
map'union m other = map'unionWithKey (\_ v _ -> v) m other

map'unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
map'unionWith f m other = map'unionWithKey (\_ v w -> f v w) m other

map'unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
map'unionWithKey f (Map left) (Map right) = Map (ascendingMerge f left right)

ascendingMerge :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> [(k, a)] -> [(k, a)]
ascendingMerge _ [] right = right
ascendingMerge _ left [] = left
ascendingMerge f left@((j, v) : xs) right@((k, w) : ys) = case compare j k of
  LT -> (j, v) : ascendingMerge f xs right
  EQ -> (j, f j v w) : ascendingMerge f xs ys
  GT -> (k, w) : ascendingMerge f left ys

map'unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
map'unions maps = foldl' map'union (Map []) maps

map'unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
map'unionsWith f maps = foldl' (map'unionWith f) (Map []) maps

map'difference :: Ord k => Map k a -> Map k b -> Map k a
map'difference m other = map'filterWithKey (\k _ -> map'notMember k other) m

map'without :: Ord k => Map k a -> Map k b -> Map k a
map'without m other = map'difference m other

map'differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
map'differenceWith f m other = map'mapMaybeWithKey (\k v -> maybe (Just v) (f v) (map'lookup k other)) m

map'intersection :: Ord k => Map k a -> Map k b -> Map k a
map'intersection m other = map'filterWithKey (\k _ -> map'member k other) m

map'intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
map'intersectionWith f m other = map'intersectionWithKey (const f) m other

map'intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
map'intersectionWithKey f m other = map'mapMaybeWithKey (\k v -> fmap (f k v) (map'lookup k other)) m

map'disjoint :: Ord k => Map k a -> Map k b -> Bool
map'disjoint m other = map'null (map'intersection m other)

map'restrictKeys :: Ord k => Map k a -> Set k -> Map k a
map'restrictKeys m ks = map'filterWithKey (\k _ -> set'member k ks) m

map'withoutKeys :: Ord k => Map k a -> Set k -> Map k a
map'withoutKeys m ks = map'filterWithKey (\k _ -> set'notMember k ks) m

map'compose :: Ord b => Map b c -> Map a b -> Map a c
map'compose outer inner =
  primSeq inner (if map'null outer then Map [] else map'mapMaybe (map'atMaybe outer) inner)

map'isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
map'isSubmapOf m other = map'isSubmapOfBy (==) m other

map'isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
map'isSubmapOfBy same m other =
  map'size m <= map'size other && list'all (\(k, v) -> maybe False (same v) (map'lookup k other)) (map'toList m)

map'isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
map'isProperSubmapOf m other = map'size m < map'size other && map'isSubmapOf m other
