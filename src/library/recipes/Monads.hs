-- | Conditions, loops and list functions over Functor, Applicative, Alternative and Monad.
module Monads where

import Control.Applicative (Alternative, empty, (<|>))
import Control.Monad (filterM, foldM, guard, unless, when, zipWithM, zipWithM_)
import Data.Foldable (asum)
import Data.Maybe (catMaybes)

-- | Runs one of two actions, depending on a monadic condition.
--
-- Also: ifThenElseM, condM, branchM, mif
--
-- >>> ifM (Just True) (Just 1) Nothing
-- Just 1
-- >>> ifM [False, True] "ab" "c"
-- "cab"
ifM :: Monad m => m Bool -> m a -> m a -> m a
ifM cond yes no = do
  ok <- cond
  if ok then yes else no

-- | Runs an action if a monadic condition is true.
--
-- Also: mwhen, whenTrueM, onlyIfM, doIfM
--
-- >>> whenM ("a", True) ("b", ())
-- ("ab",())
-- >>> whenM ("a", False) ("b", ())
-- ("a",())
whenM :: Monad m => m Bool -> m () -> m ()
whenM cond action = do
  ok <- cond
  when ok action

-- | Runs an action if a monadic condition is false.
--
-- Also: munless, whenNotM, whenFalseM, ifNotM
--
-- >>> unlessM ("a", False) ("b", ())
-- ("ab",())
-- >>> unlessM ("a", True) ("b", ())
-- ("a",())
unlessM :: Monad m => m Bool -> m () -> m ()
unlessM cond action = do
  ok <- cond
  unless ok action

-- | Runs an action on the value in a Just, and does nothing for Nothing.
--
-- Also: onJust, ifJust, forMaybe_, withJust, whenSome
--
-- >>> whenJust (Just 1) (\n -> (show n, ()))
-- ("1",())
-- >>> whenJust Nothing Left
-- Right ()
whenJust :: Applicative f => Maybe a -> (a -> f ()) -> f ()
whenJust m f = maybe (pure ()) f m

-- | Runs an action on the result of another, if that result is a Just.
--
-- Also: onJustM, ifJustM, withJustM
--
-- >>> whenJustM ("a", Just 1) (\n -> (show n, ()))
-- ("a1",())
-- >>> whenJustM (Right Nothing) Left
-- Right ()
whenJustM :: Monad m => m (Maybe a) -> (a -> m ()) -> m ()
whenJustM action f = action >>= maybe (pure ()) f

-- | Returns the value in a Just, or runs the fallback action for Nothing.
--
-- Also: onNothing, fromMaybeA, orElseDo, orThrow, ifNothing
--
-- >>> whenNothing (Just 1) (Left "missing")
-- Right 1
-- >>> whenNothing Nothing [1, 2]
-- [1,2]
whenNothing :: Applicative f => Maybe a -> f a -> f a
whenNothing m fallback = maybe fallback pure m

-- | Runs an action on a Left value, and does nothing for a Right.
--
-- Also: onLeft, ifLeft, onError, whenError
--
-- >>> whenLeft (Left 1) (\n -> (show n, ()))
-- ("1",())
-- >>> whenLeft (Right 1) Left
-- Right ()
whenLeft :: Applicative f => Either a b -> (a -> f ()) -> f ()
whenLeft e f = either f (const (pure ())) e

-- | Runs an action on a Right value, and does nothing for a Left.
--
-- Also: onRight, ifRight, onSuccess, whenOk
--
-- >>> whenRight (Right 1) (\n -> (show n, ()))
-- ("1",())
-- >>> whenRight (Left 1) Left
-- Right ()
whenRight :: Applicative f => Either a b -> (b -> f ()) -> f ()
whenRight e f = either (const (pure ())) f e

-- | Runs an action if the condition is true and returns Just its result, and otherwise Nothing.
--
-- Also: optionalIf, maybeWhen, justWhenM, runIf
--
-- >>> whenMaybe True [1, 2]
-- [Just 1,Just 2]
-- >>> whenMaybe False (Left "bad")
-- Right Nothing
whenMaybe :: Applicative f => Bool -> f a -> f (Maybe a)
whenMaybe cond action = if cond then Just <$> action else pure Nothing

-- | Runs the default action or the function, depending on a monadic Maybe.
--
-- Also: caseMaybeM, mmaybe, withMaybeM
--
-- >>> maybeM [0] (\n -> [n, -n]) [Just 1, Nothing]
-- [1,-1,0]
-- >>> maybeM (Left "missing") Right (Right Nothing)
-- Left "missing"
maybeM :: Monad m => m b -> (a -> m b) -> m (Maybe a) -> m b
maybeM def f action = action >>= maybe def f

-- | Unwraps a monadic Maybe, running the default action for Nothing.
--
-- Also: whenNothingM, onNothingM, orDefaultM, getOrElseM
--
-- >>> fromMaybeM ("d", 0) ("a", Just 1)
-- ("a",1)
-- >>> fromMaybeM ("d", 0) ("a", Nothing)
-- ("ad",0)
fromMaybeM :: Monad m => m a -> m (Maybe a) -> m a
fromMaybeM def action = action >>= maybe def pure

-- | Runs one of two functions, depending on a monadic Either.
--
-- Also: caseEitherM, meither, withEitherM
--
-- >>> eitherM show (replicate 2) [Left 1, Right 'a']
-- "1aa"
-- >>> eitherM (const Nothing) Just (Just (Right 2))
-- Just 2
eitherM :: Monad m => (a -> m c) -> (b -> m c) -> m (Either a b) -> m c
eitherM f g action = action >>= either f g

-- | Runs the second action only if the first returns Nothing.
--
-- Also: orMaybeM, fallbackM, altM, firstOfM
--
-- >>> orElseM ("a", Just 1) ("b", Just 2)
-- ("a",Just 1)
-- >>> orElseM ("a", Nothing) ("b", Just 2)
-- ("ab",Just 2)
orElseM :: Monad m => m (Maybe a) -> m (Maybe a) -> m (Maybe a)
orElseM action fallback = action >>= maybe fallback (pure . Just)

-- | Passes the result of an action on to the next if it is a Just, and otherwise returns Nothing.
--
-- Also: andThenM, chainMaybe, thenMaybe, maybeBind
--
-- >>> bindMaybeM ("a", Just 1) (\n -> ("b", Just (n + 1)))
-- ("ab",Just 2)
-- >>> bindMaybeM [Nothing, Just 1] (\n -> [Just n, Just (-n)])
-- [Nothing,Just 1,Just (-1)]
bindMaybeM :: Monad m => m (Maybe a) -> (a -> m (Maybe b)) -> m (Maybe b)
bindMaybeM action f = action >>= maybe (pure Nothing) f

-- | Monadic and: runs the second condition only if the first is true.
--
-- Also: andM, and2M, bothM, andThenM
--
-- >>> andAlsoM ("a", True) ("b", False)
-- ("ab",False)
-- >>> andAlsoM ("a", False) ("b", True)
-- ("a",False)
-- >>> andAlsoM (Just True) (Just True)
-- Just True
andAlsoM :: Monad m => m Bool -> m Bool -> m Bool
andAlsoM a b = do
  ok <- a
  if ok then b else pure False

-- | Monadic or: runs the second condition only if the first is false.
--
-- Also: orM, orElseM, eitherTrueM
--
-- >>> or2M ("a", False) ("b", True)
-- ("ab",True)
-- >>> or2M ("a", True) ("b", False)
-- ("a",True)
-- >>> or2M (Just False) (Just False)
-- Just False
or2M :: Monad m => m Bool -> m Bool -> m Bool
or2M a b = do
  ok <- a
  if ok then pure True else b

-- | Checks whether all monadic conditions are true, stopping at the first false one.
--
-- Also: allTrueM, conjunctionM, sequenceAnd
--
-- >>> andM [("a", True), ("b", False), ("c", True)]
-- ("ab",False)
-- >>> andM [Just True, Just True]
-- Just True
andM :: Monad m => [m Bool] -> m Bool
andM [] = pure True
andM (cond : conds) = do
  ok <- cond
  if ok then andM conds else pure False

-- | Checks whether any monadic condition is true, stopping at the first true one.
--
-- Also: anyTrueM, disjunctionM, sequenceOr
--
-- >>> orM [("a", False), ("b", True), ("c", False)]
-- ("ab",True)
-- >>> orM [Just False, Just False]
-- Just False
orM :: Monad m => [m Bool] -> m Bool
orM [] = pure False
orM (cond : conds) = do
  ok <- cond
  if ok then pure True else orM conds

-- | Checks whether all elements satisfy a monadic predicate, stopping at the first that does not.
--
-- Also: everyM, forallM, checkAllM
--
-- >>> allM (\n -> ([n], even n)) [2, 3, 4]
-- ([2,3],False)
-- >>> allM (Just . even) [2, 4]
-- Just True
allM :: Monad m => (a -> m Bool) -> [a] -> m Bool
allM _ [] = pure True
allM p (x : xs) = do
  ok <- p x
  if ok then allM p xs else pure False

-- | Checks whether any element satisfies a monadic predicate, stopping at the first that does.
--
-- Also: existsM, someM, checkAnyM
--
-- >>> anyM (\n -> ([n], even n)) [1, 2, 3]
-- ([1,2],True)
-- >>> anyM (Just . even) [1, 3]
-- Just False
anyM :: Monad m => (a -> m Bool) -> [a] -> m Bool
anyM _ [] = pure False
anyM p (x : xs) = do
  ok <- p x
  if ok then pure True else anyM p xs

-- | Finds the first element that satisfies a monadic predicate.
--
-- Also: firstM, searchM, findFirstM
--
-- >>> findM (\n -> ([n], even n)) [1, 2, 4]
-- ([1,2],Just 2)
-- >>> findM (Just . even) [1, 3]
-- Just Nothing
findM :: Monad m => (a -> m Bool) -> [a] -> m (Maybe a)
findM _ [] = pure Nothing
findM p (x : xs) = do
  ok <- p x
  if ok then pure (Just x) else findM p xs

-- | Runs a monadic function on each element until it returns a Just.
--
-- Also: findMapM, findJustM, firstMatchM, pickM
--
-- >>> firstJustM (\n -> ([n], lookup n [(2, 'b'), (3, 'c')])) [1, 2, 3]
-- ([1,2],Just 'b')
-- >>> firstJustM (const (Right Nothing)) "ab"
-- Right Nothing
firstJustM :: Monad m => (a -> m (Maybe b)) -> [a] -> m (Maybe b)
firstJustM _ [] = pure Nothing
firstJustM f (x : xs) = f x >>= maybe (firstJustM f xs) (pure . Just)

-- | Runs the actions in order until one returns a Just.
--
-- Also: firstJustsM, firstJustM, tryInOrder, coalesceM
--
-- >>> firstSuccessM [("a", Nothing), ("b", Just 1), ("c", Just 2)]
-- ("ab",Just 1)
-- >>> firstSuccessM [Right Nothing]
-- Right Nothing
firstSuccessM :: Monad m => [m (Maybe a)] -> m (Maybe a)
firstSuccessM [] = pure Nothing
firstSuccessM (action : actions) = action >>= maybe (firstSuccessM actions) (pure . Just)

-- | Maps a monadic function over a list and concatenates the results.
--
-- Also: concatForM, flatMapM, flatTraverse, mapConcatM, concatTraverse
--
-- >>> concatMapM (\n -> Just [n, -n]) [1, 2]
-- Just [1,-1,2,-2]
-- >>> concatMapM (`lookup` [(1, "ab")]) [1, 2]
-- Nothing
concatMapM :: Applicative f => (a -> f [b]) -> [a] -> f [b]
concatMapM f xs = concat <$> traverse f xs

-- | Maps a monadic function over a list and keeps the Just results.
--
-- Also: forMaybeM, traverseMaybe, wither, filterMapM, mapMaybeA
--
-- >>> mapMaybeM (\n -> ([n], lookup n [(1, 'a'), (3, 'c')])) [1, 2, 3]
-- ([1,2,3],"ac")
-- >>> mapMaybeM Left [1, 2]
-- Left 1
mapMaybeM :: Applicative f => (a -> f (Maybe b)) -> [a] -> f [b]
mapMaybeM f xs = catMaybes <$> traverse f xs

-- | Splits a list into the elements that satisfy a monadic predicate and those that do not.
--
-- Also: partitionA, splitM, separateM
--
-- >>> partitionM (Just . even) [1, 2, 3, 4]
-- Just ([2,4],[1,3])
-- >>> partitionM (\n -> (show n, n < 2)) [1, 2]
-- ("12",([1],[2]))
partitionM :: Monad m => (a -> m Bool) -> [a] -> m ([a], [a])
partitionM _ [] = pure ([], [])
partitionM p (x : xs) = do
  ok <- p x
  (yes, no) <- partitionM p xs
  pure (if ok then (x : yes, no) else (yes, x : no))

-- | Takes the leading elements that satisfy a monadic predicate.
--
-- Also: takeWhileA, prefixM, mtakeWhile
--
-- >>> takeWhileM (\n -> ([n], n < 3)) [1, 2, 3, 1]
-- ([1,2,3],[1,2])
-- >>> takeWhileM (Just . even) [2, 4]
-- Just [2,4]
takeWhileM :: Monad m => (a -> m Bool) -> [a] -> m [a]
takeWhileM _ [] = pure []
takeWhileM p (x : xs) = do
  ok <- p x
  if ok then (x :) <$> takeWhileM p xs else pure []

-- | Drops the leading elements that satisfy a monadic predicate.
--
-- Also: skipWhileM, dropWhileA, mdropWhile
--
-- >>> dropWhileM (\n -> ([n], n < 3)) [1, 2, 3, 1]
-- ([1,2,3],[3,1])
-- >>> dropWhileM (Just . even) [2, 4]
-- Just []
dropWhileM :: Monad m => (a -> m Bool) -> [a] -> m [a]
dropWhileM _ [] = pure []
dropWhileM p (x : xs) = do
  ok <- p x
  if ok then dropWhileM p xs else pure (x : xs)

-- | Counts the elements that satisfy a monadic predicate.
--
-- Also: countIfM, countByM, howManyM
--
-- >>> countM (Just . even) [2, 3, 4]
-- Just 2
-- >>> countM (\n -> (show n, n > 5)) [1, 2]
-- ("12",0)
countM :: Applicative f => (a -> f Bool) -> [a] -> f Int
countM p xs = length <$> filterM p xs

-- | Maps a monadic function over the elements and combines the results in a monoid.
--
-- Also: mconcatMapM, foldMapA, mconcatForM, foldForM
--
-- >>> foldMapM (Just . show) [1, 2, 3]
-- Just "123"
-- >>> foldMapM (`lookup` [(1, "a")]) [1, 2]
-- Nothing
foldMapM :: (Foldable t, Monad m, Monoid b) => (a -> m b) -> t a -> m b
foldMapM f xs = foldM (\acc x -> (acc <>) <$> f x) mempty xs

-- | Maps a monadic function over a list while threading an accumulator from left to right.
--
-- Also: mapAccumM, mapAndFoldM, statefulMapM, forAccumM
--
-- >>> mapAccumLM (\s x -> Just (s + x, s)) 0 [1, 2, 3]
-- Just (6,[0,1,3])
-- >>> mapAccumLM (\s x -> ([x], (s + 1, s))) 0 "ab"
-- ("ab",(2,[0,1]))
mapAccumLM :: Monad m => (s -> a -> m (s, b)) -> s -> [a] -> m (s, [b])
mapAccumLM _ s [] = pure (s, [])
mapAccumLM f s (x : xs) = do
  (next, y) <- f s x
  (final, ys) <- mapAccumLM f next xs
  pure (final, y : ys)

-- | Folds a list with a monadic function and returns the start and every value after it.
--
-- Also: scanlM, mscanl, runningFoldM
--
-- >>> scanM (\acc x -> Just (acc - x)) 10 [1, 2]
-- Just [10,9,7]
-- >>> scanM (\_ x -> Left x) 0 "ab"
-- Left 'a'
scanM :: Monad m => (b -> a -> m b) -> b -> [a] -> m [b]
scanM _ acc [] = pure [acc]
scanM f acc (x : xs) = do
  next <- f acc x
  (acc :) <$> scanM f next xs

-- | Maps a monadic function over the elements of a list and their indices.
--
-- Also: mapWithIndexM, itraverse, iforM, forWithIndex, traverseWithIndex
--
-- >>> imapM (\i x -> Just (replicate i x)) "abc"
-- Just ["","b","cc"]
-- >>> imapM (\i x -> ([i], x)) "ab"
-- ([0,1],"ab")
imapM :: Applicative f => (Int -> a -> f b) -> [a] -> f [b]
imapM f xs = zipWithM f [0 ..] xs

-- | Runs an action for each element of a list and its index, discarding the results.
--
-- Also: iforM_, itraverse_, forWithIndex_, forEachIndexed
--
-- >>> imapM_ (\i x -> (replicate i x, ())) "abc"
-- ("bcc",())
-- >>> imapM_ (\i x -> Left (i, x)) "ab"
-- Left (0,'a')
imapM_ :: Applicative f => (Int -> a -> f b) -> [a] -> f ()
imapM_ f xs = zipWithM_ f [0 ..] xs

-- | Passes a value through a list of monadic functions, from left to right.
--
-- Also: composeM, pipelineM, concatM, applyAllM, composeKleisli
--
-- >>> chainM [Just . (+ 1), Just . (* 2)] 5
-- Just 12
-- >>> chainM [Right, Left, Right . negate] 5
-- Left 5
chainM :: (Foldable t, Monad m) => t (a -> m a) -> a -> m a
chainM fs x = foldM (\acc f -> f acc) x fs

-- | Applies a monadic function n times, feeding each result into the next step.
--
-- Also: iterateM, nTimesM, iterateNM, timesM, nestM
--
-- >>> applyNM 3 (Just . (* 2)) 1
-- Just 8
-- >>> applyNM 2 (\n -> [n, n + 1]) 0
-- [0,1,1,2]
-- >>> applyNM (-1) Left 5
-- Right 5
applyNM :: Monad m => Int -> (a -> m a) -> a -> m a
applyNM n f x
  | n <= 0 = pure x
  | otherwise = f x >>= applyNM (n - 1) f

-- | Applies a monadic function repeatedly until the value satisfies the predicate.
--
-- Also: untilM, loopUntilM, repeatUntilM, stepUntil
--
-- >>> iterateUntilM (> 5) (\n -> ([n], n * 2)) 1
-- ([1,2,4],8)
-- >>> iterateUntilM even (const Nothing) 2
-- Just 2
iterateUntilM :: Monad m => (a -> Bool) -> (a -> m a) -> a -> m a
iterateUntilM p f x
  | p x = pure x
  | otherwise = f x >>= iterateUntilM p f

-- | Applies a monadic function repeatedly until the value stops changing.
--
-- Also: fixedPointM, convergeM, untilStableM, fixM
--
-- >>> fixpointM (\n -> ([n], n `div` 2)) 4
-- ([4,2,1,0],0)
-- >>> fixpointM (`lookup` [(1, 2)]) 1
-- Nothing
fixpointM :: (Monad m, Eq a) => (a -> m a) -> a -> m a
fixpointM f x = do
  next <- f x
  if next == x then pure x else fixpointM f next

-- | Runs a monadic loop in which Left continues with a new state and Right ends with the result.
--
-- Also: tailRecM, untilRightM, iterateEitherM
--
-- >>> loopM (\n -> ([n], if n < 3 then Left (n + 1) else Right (show n))) 1
-- ([1,2,3],"3")
-- >>> loopM (Just . Right) 1
-- Just 1
loopM :: Monad m => (a -> m (Either a b)) -> a -> m b
loopM step x = step x >>= either (loopM step) pure

-- | Builds a list from a seed with a monadic step, until the step returns Nothing.
--
-- Also: unfoldM, generateM, munfoldr
--
-- >>> unfoldrM (\n -> Just (if n > 0 then Just (n * 10, n - 1) else Nothing)) 3
-- Just [30,20,10]
-- >>> unfoldrM Left 1
-- Left 1
unfoldrM :: Monad m => (s -> m (Maybe (a, s))) -> s -> m [a]
unfoldrM f seed = do
  step <- f seed
  case step of
    Nothing -> pure []
    Just (x, next) -> (x :) <$> unfoldrM f next

-- | Repeats an action while a monadic condition is true.
--
-- Also: while, whileLoop, loopWhile, repeatWhile
--
-- >>> whileM_ ("c", False) ("b", ())
-- ("c",())
-- >>> whileM_ (Right True) (Left "stop")
-- Left "stop"
whileM_ :: Monad m => m Bool -> m a -> m ()
whileM_ cond body = do
  ok <- cond
  when ok (body >> whileM_ cond body)

-- | Repeats an action while a monadic condition is true, and collects the results.
--
-- Also: collectWhile, repeatWhileM, loopWhileM
--
-- >>> take 3 (whileM [False, True] "a")
-- ["","a","aa"]
-- >>> whileM (Right True) (Left "stop")
-- Left "stop"
whileM :: Monad m => m Bool -> m a -> m [a]
whileM cond body = do
  ok <- cond
  if ok then (:) <$> body <*> whileM cond body else pure []

-- | Repeats an action until its result satisfies the predicate, and returns that result.
--
-- Also: iterateUntil, retryUntil, untilM, doUntil, pollUntil
--
-- >>> repeatUntil even ("a", 2)
-- ("a",2)
-- >>> take 3 (repeatUntil even [2, 1, 4])
-- [2,2,2]
repeatUntil :: Monad m => (a -> Bool) -> m a -> m a
repeatUntil p action = do
  x <- action
  if p x then pure x else repeatUntil p action

-- | Repeats an action until it returns a Just.
--
-- Also: untilJustM, retryUntilJust, repeatUntilJust, poll
--
-- >>> untilJust ("a", Just 1)
-- ("a",1)
-- >>> take 3 (untilJust [Just 1, Nothing, Just 2])
-- [1,1,1]
untilJust :: Monad m => m (Maybe a) -> m a
untilJust action = action >>= maybe (untilJust action) pure

-- | Repeats an action until it returns Nothing, and collects the values.
--
-- Also: whileJust, untilNothing, collectJusts, drain
--
-- >>> take 3 (unfoldM [Nothing, Just 'a'])
-- ["","a","aa"]
-- >>> unfoldM (Left "stop")
-- Left "stop"
unfoldM :: Monad m => m (Maybe a) -> m [a]
unfoldM action = action >>= maybe (pure []) (\x -> (x :) <$> unfoldM action)

-- | Runs an action up to n times, until it returns a Just.
--
-- Also: retryN, retryMaybe, attempts, tryNTimes, withRetries
--
-- >>> retry 3 ("a", Nothing)
-- ("aaa",Nothing)
-- >>> retry 3 ("a", Just 1)
-- ("a",Just 1)
-- >>> retry 0 ("a", Just 1)
-- ("",Nothing)
retry :: Monad m => Int -> m (Maybe a) -> m (Maybe a)
retry n action
  | n <= 0 = pure Nothing
  | otherwise = action >>= maybe (retry (n - 1) action) (pure . Just)

-- | Returns the value if it satisfies the predicate, and otherwise fails with empty.
--
-- Also: ensure, pureIf, satisfying, guardBy, partial
--
-- >>> guarded even 2 :: Maybe Int
-- Just 2
-- >>> guarded even 3 :: [Int]
-- []
guarded :: Alternative f => (a -> Bool) -> a -> f a
guarded p x = if p x then pure x else empty

-- | Fails with empty unless a monadic condition is true.
--
-- Also: mguard, ensureM, assertM
--
-- >>> guardM (Just True)
-- Just ()
-- >>> guardM [True, False, True]
-- [(),()]
guardM :: (Monad m, Alternative m) => m Bool -> m ()
guardM cond = cond >>= guard

-- | Lifts a Maybe into any Alternative, with empty for Nothing.
--
-- Also: hoistMaybe, maybeToAlternative, maybeToMonadPlus, maybeZero, afromMaybe
--
-- >>> liftMaybe (Just 1) :: [Int]
-- [1]
-- >>> liftMaybe Nothing :: [Int]
-- []
liftMaybe :: Alternative f => Maybe a -> f a
liftMaybe m = maybe empty pure m

-- | Returns the value in a Just, or fails in the monad with the given message.
--
-- Also: failMaybe, orFail, noteM, justOrFail
--
-- >>> maybeToFail "missing" (Just 1) :: [Int]
-- [1]
-- >>> maybeToFail "missing" Nothing :: Maybe Int
-- Nothing
maybeToFail :: MonadFail m => String -> Maybe a -> m a
maybeToFail msg m = maybe (fail msg) pure m

-- | Returns a Right value, or fails in the monad with the message in the Left.
--
-- Also: failLeft, liftEither, orFail, rightOrFail, failEither
--
-- >>> eitherToFail (Right 1) :: [Int]
-- [1]
-- >>> eitherToFail (Left "bad") :: Maybe Int
-- Nothing
eitherToFail :: MonadFail m => Either String a -> m a
eitherToFail e = either fail pure e

-- | Maps every element to an alternative and chooses among them.
--
-- Also: altMap, foldMapA, msumMap, choiceMap
--
-- >>> asumMap (`lookup` [(2, 'b'), (3, 'c')]) [1, 3, 2]
-- Just 'c'
-- >>> asumMap show [1, 23]
-- "123"
asumMap :: Alternative f => (a -> f b) -> [a] -> f b
asumMap f xs = asum (map f xs)

-- | Tries an alternative, and falls back to a default value.
--
-- Also: withDefault, orPure, optionalOr, defaultTo
--
-- >>> option 0 (Just 1)
-- Just 1
-- >>> option 0 Nothing
-- Just 0
-- >>> option 0 [1, 2]
-- [1,2,0]
option :: Alternative f => a -> f a -> f a
option def action = action <|> pure def

-- | Tries two alternatives, and tags the result of the first Left and of the second Right.
--
-- Also: eitherP, eitherOf, alternatively
--
-- >>> eitherA (Just 1) (Just 'a')
-- Just (Left 1)
-- >>> eitherA [1] "a"
-- [Left 1,Right 'a']
eitherA :: Alternative f => f a -> f b -> f (Either a b)
eitherA a b = Left <$> a <|> Right <$> b

-- | Maps a function through two nested functors.
--
-- Also: ffmap, mapNested, deepMap, map2, fmapfmap
--
-- >>> fmap2 (+ 1) [Just 1, Nothing]
-- [Just 2,Nothing]
-- >>> fmap2 negate [[1, 2], [3]]
-- [[-1,-2],[-3]]
fmap2 :: (Functor f, Functor g) => (a -> b) -> f (g a) -> f (g b)
fmap2 f xs = fmap (fmap f) xs

-- | Runs two actions and passes both results to a monadic function.
--
-- Also: bindM2, liftJoin2, joinM2
--
-- >>> bind2 replicate [1, 2] "ab"
-- "abaabb"
-- >>> bind2 lookup (Just 1) (Just [(1, 'a')])
-- Just 'a'
bind2 :: Monad m => (a -> b -> m c) -> m a -> m b -> m c
bind2 f ma mb = do
  a <- ma
  b <- mb
  f a b

-- | Runs an action on a value for its effect, and returns the value.
--
-- Also: tapM, passThrough, tee, returning
--
-- >>> tap (\n -> (show n, ())) 1
-- ("1",1)
-- >>> tap (`lookup` [(1, 'a')]) 2
-- Nothing
tap :: Functor f => (a -> f b) -> a -> f a
tap f x = x <$ f x

-- | Runs the actions and sums their results.
--
-- Also: sumA, sumResults
--
-- >>> sumM [Just 1, Just 2]
-- Just 3
-- >>> sumM [Just 1, Nothing]
-- Nothing
sumM :: (Applicative f, Num a) => [f a] -> f a
sumM actions = sum <$> sequenceA actions

-- | Runs the actions and joins their lists.
--
-- Also: concatA, sequenceConcat
--
-- >>> concatM [Just "ab", Just "c"]
-- Just "abc"
-- >>> concatM [Just "a", Nothing]
-- Nothing
concatM :: Applicative f => [f [a]] -> f [a]
concatM actions = concat <$> sequenceA actions

-- | Runs two actions and pairs their results.
--
-- Also: pairM, zipA, tupled
--
-- >>> pairA (Just 1) (Just 'a')
-- Just (1,'a')
-- >>> pairA [1, 2] "a"
-- [(1,'a'),(2,'a')]
pairA :: Applicative f => f a -> f b -> f (a, b)
pairA fa fb = (,) <$> fa <*> fb

-- | Runs two actions and puts the first result in front of the second.
--
-- Also: consM, liftCons
--
-- >>> consA (Just 1) (Just [2])
-- Just [1,2]
-- >>> consA "ab" ["c"]
-- ["ac","bc"]
consA :: Applicative f => f a -> f [a] -> f [a]
consA fx fxs = (:) <$> fx <*> fxs

-- | Maps a function through three functors.
--
-- Also: fffmap, thriceLifted, map3
--
-- >>> fmap3 (+ 1) [Just [1, 2]]
-- [Just [2,3]]
-- >>> fmap3 not [[[True]], []]
-- [[[False]],[]]
fmap3 :: (Functor f, Functor g, Functor h) => (a -> b) -> f (g (h a)) -> f (g (h b))
fmap3 f x = fmap (fmap (fmap f)) x
