-- Actions that only print, as the text that they would print. Nothing here does any I/O.

data IO a = IO'Printed String (IO a) | IO'Done a | IO'Failed String

instance Functor IO where
  fmap f action = action >>= \x -> IO'Done (f x)

instance Applicative IO where
  pure x = IO'Done x
  function <*> action = function >>= \f -> fmap f action
  first *> second = first >>= \_ -> second

instance Monad IO where
  action >>= next = case action of
    IO'Printed text rest -> IO'Printed text (rest >>= next)
    IO'Done x -> next x
    IO'Failed why -> IO'Failed why

instance MonadFail IO where
  fail why = IO'Failed why

instance Alternative IO where
  empty = IO'Failed "mzero"
  action <|> other = case action of
    IO'Printed text rest -> IO'Printed text (rest <|> other)
    IO'Done x -> IO'Done x
    IO'Failed _ -> other

instance MonadPlus IO

instance Semigroup a => Semigroup (IO a) where
  first <> second = liftA2 (<>) first second

instance Monoid a => Monoid (IO a) where
  mempty = IO'Done mempty

putStr :: String -> IO ()
putStr text = IO'Printed text (IO'Done ())

putStrLn :: String -> IO ()
putStrLn text = putStr (io'line text)

putChar :: Char -> IO ()
putChar c = putStr [c]

print :: Show a => a -> IO ()
print x = putStrLn (show x)

textIO'putStr :: Text -> IO ()
textIO'putStr text = putStr (text'unpack text)

textIO'putStrLn :: Text -> IO ()
textIO'putStrLn text = putStrLn (text'unpack text)

io'line :: String -> String
io'line text = text ++ "\n"

io'eachLine :: Foldable t => (a -> String) -> t a -> String
io'eachLine display xs = foldr (\x rest -> display x ++ '\n' : rest) [] xs

-- All that GHCi prints for an action, given how it prints the result.
io'output :: Maybe (a -> String) -> IO a -> String
io'output display (IO'Printed text rest) = text ++ io'output display rest
io'output display (IO'Done x) = maybe [] (\f -> io'line (f x)) display
io'output _ (IO'Failed why) = error ("user error (" ++ why ++ ")")

io'result :: IO a -> a
io'result (IO'Printed _ rest) = io'result rest
io'result (IO'Done x) = x
io'result (IO'Failed why) = error ("user error (" ++ why ++ ")")
