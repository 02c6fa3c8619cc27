-- Functors, applicative functors and monads.

infixl 4 <$>, <$, $>, <$!>, <*>, <*, *>, <**>
infixl 3 <|>
infixl 1 >>, >>=, <&>
infixr 1 =<<, >=>, <=<

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ xs = fmap (\_ -> x) xs

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  fs <*> xs = liftA2 id fs xs
  liftA2 f xs ys = fmap f xs <*> ys
  xs *> ys = (id <$ xs) <*> ys
  xs <* ys = liftA2 const xs ys

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  action >> next = action >>= \_ -> next
  return x = pure x

class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some :: f a -> f [a]
  many :: f a -> f [a]
  some action = let several = liftA2 (:) action (several <|> pure []) in several
  many action = let several = liftA2 (:) action several <|> pure [] in several

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus xs ys = xs <|> ys

(<$>) :: Functor f => (a -> b) -> f a -> f b
f <$> xs = fmap f xs

(<&>) :: Functor f => f a -> (a -> b) -> f b
xs <&> f = fmap f xs

($>) :: Functor f => f a -> b -> f b
xs $> y = y <$ xs

void :: Functor f => f a -> f ()
void xs = () <$ xs

functor'unzip :: Functor f => f (a, b) -> (f a, f b)
functor'unzip pairs = (fmap fst pairs, fmap snd pairs)

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
xs <**> fs = liftA2 (\x f -> f x) xs fs

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f xs = pure f <*> xs

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f xs ys zs = liftA2 f xs ys <*> zs

optional :: Alternative f => f a -> f (Maybe a)
optional action = fmap Just action <|> pure Nothing

guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty

when :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()

unless :: Applicative f => Bool -> f () -> f ()
unless condition action = if condition then pure () else action

forever :: Applicative f => f a -> f b
forever action = action *> forever action

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< action = action >>= f

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
(>=>) f g x = f x >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
(<=<) g f x = f x >>= g

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> action = action >>= \x -> return $! f x

join :: Monad m => m (m a) -> m a
join nested = nested >>= id

ap :: Monad m => m (a -> b) -> m a -> m b
ap fs xs = fs >>= \f -> liftM f xs

liftM :: Monad m => (a -> r) -> m a -> m r
liftM f xs = xs >>= \x -> return (f x)

liftM2 :: Monad m => (a -> b -> r) -> m a -> m b -> m r
liftM2 f xs ys = xs >>= \x -> liftM (f x) ys

liftM3 :: Monad m => (a -> b -> c -> r) -> m a -> m b -> m c -> m r
liftM3 f xs ys zs = xs >>= \x -> liftM2 (f x) ys zs

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter p xs = xs >>= \x -> if p x then return x else mzero

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM _ [] = pure []
filterM p (x : xs) = liftA2 (\keep rest -> if keep then x : rest else rest) (p x) (filterM p xs)

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM f z xs = list'foldM f z (toList xs)

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ f z xs = foldM f z xs >> return ()

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM f xs = fmap unzip (traverse f xs)

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM f xs ys = sequenceA (zipWith f xs ys)

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ f xs ys = sequenceA_ (zipWith f xs ys)

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM n action = sequenceA (replicate n action)

replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ n action = sequenceA_ (replicate n action)

instance Functor ((->) r) where
  fmap f g = \x -> f (g x)

instance Applicative ((->) r) where
  pure x = \_ -> x
  f <*> g = \x -> f x (g x)
  liftA2 combine f g = \x -> combine (f x) (g x)

instance Monad ((->) r) where
  f >>= next = \x -> next (f x) x

newtype Identity a = Identity {runIdentity :: a} deriving (Eq, Ord)

instance Show a => Show (Identity a) where
  showsPrec p (Identity x) = showParen (p > 10) (showString "Identity " . showsPrec 11 x)

instance Functor Identity where
  fmap f (Identity x) = Identity (f x)

instance Applicative Identity where
  pure x = Identity x
  (Identity f) <*> (Identity x) = Identity (f x)

instance Monad Identity where
  (Identity x) >>= f = f x

instance Foldable Identity where
  foldr f z (Identity x) = f x z

instance Traversable Identity where
  traverse f (Identity x) = fmap Identity (f x)

newtype Const a b = Const {getConst :: a}

instance Eq a => Eq (Const a b) where
  (Const x) == (Const y) = x == y

instance Ord a => Ord (Const a b) where
  compare (Const x) (Const y) = compare x y

instance Show a => Show (Const a b) where
  showsPrec p (Const x) = showParen (p > 10) (showString "Const " . showsPrec 11 x)

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  (Const x) <*> (Const y) = Const (mappend x y)
