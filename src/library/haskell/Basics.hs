-- Functions, booleans, pairs and errors.

infixr 9 .
infixr 3 &&
infixr 2 ||
infixl 1 &
infixr 0 $, $!, `seq`
infixl 0 `on`

data Bool = False | True deriving (Show, Enum, Bounded)
data Ordering = LT | EQ | GT deriving (Eq, Ord, Show, Enum, Bounded)
data Void

primSeq :: a -> b -> b
primError :: [Char] -> a

seq :: a -> b -> b
seq = primSeq

error :: [Char] -> a
error = primError

errorWithoutStackTrace :: [Char] -> a
errorWithoutStackTrace = primError

undefined :: a
undefined = primError "Prelude.undefined"

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g x = f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($) :: (a -> b) -> a -> b
f $ x = f x

($!) :: (a -> b) -> a -> b
f $! x = primSeq x (f x)

(&) :: a -> (a -> b) -> b
x & f = f x

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine f x y = combine (f x) (f y)

applyWhen :: Bool -> (a -> a) -> a -> a
applyWhen condition f x = if condition then f x else x

fix :: (a -> a) -> a
fix f = let x = f x in x

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not False = True
not True = False

(&&) :: Bool -> Bool -> Bool
False && _ = False
True && y = y

(||) :: Bool -> Bool -> Bool
False || y = y
True || _ = True

bool :: a -> a -> Bool -> a
bool no yes condition = if condition then yes else no

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

absurd :: Void -> a
absurd v = primSeq v undefined

vacuous :: Functor f => f Void -> f a
vacuous xs = fmap absurd xs

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Show Void where
  showsPrec _ v = absurd v

-- GHC's hints to its optimiser, which change no value.
exts'lazy :: a -> a
exts'lazy x = x

exts'inline :: a -> a
exts'inline x = x

exts'oneShot :: (a -> b) -> a -> b
exts'oneShot f = f

-- GHC may deny that any two pointers are equal, so sound code copes with always being told so.
exts'samePointer :: a -> a -> Bool
exts'samePointer _ _ = False

exts'isTrue :: Bool -> Bool
exts'isTrue x = x
