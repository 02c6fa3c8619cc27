-- Mapping over both halves of a pair or an Either.

infixr 3 ***, &&&
infixr 2 `arrow'onEither`, |||
infixr 1 >>>, <<<

class Bifunctor p where
  bimap :: (a -> b) -> (c -> d) -> p a c -> p b d
  first :: (a -> b) -> p a c -> p b c
  second :: (b -> c) -> p a b -> p a c
  bimap f g x = first f (second g x)
  first f x = bimap f id x
  second g x = bimap id g x

instance Bifunctor (,) where
  bimap f g pair = (f (fst pair), g (snd pair))

instance Bifunctor Either where
  bimap f _ (Left x) = Left (f x)
  bimap _ g (Right y) = Right (g y)

class Category cat where
  category'compose :: cat b c -> cat a b -> cat a c

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  arrow'first :: a b c -> a (b, d) (c, d)
  arrow'second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a d e -> a (b, d) (c, e)
  (&&&) :: a b c -> a b d -> a b (c, d)

instance Category (->) where
  category'compose f g = \x -> f (g x)

instance Arrow (->) where
  arr f = f
  arrow'first f = first f
  arrow'second g = second g
  f *** g = bimap f g
  f &&& g = \x -> (f x, g x)

(>>>) :: Category cat => cat a b -> cat b c -> cat a c
f >>> g = category'compose g f

(<<<) :: Category cat => cat b c -> cat a b -> cat a c
f <<< g = category'compose f g

class Arrow a => ArrowChoice a where
  arrow'left :: a b c -> a (Either b d) (Either c d)
  arrow'right :: a b c -> a (Either d b) (Either d c)
  arrow'onEither :: a b c -> a d e -> a (Either b d) (Either c e)
  (|||) :: a b d -> a c d -> a (Either b c) d

instance ArrowChoice (->) where
  arrow'left f = first f
  arrow'right g = second g
  arrow'onEither f g = bimap f g
  f ||| g = either f g
