-- Searching, grouping and sorting lists, and lists as sets.
-- Which argument a comparison gets first, and which pairs are compared, is as in GHC: a filling may pass
-- a function that is not symmetric or not an order.

infix 5 \\

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup key ((k, v) : rest) = if key == k then Just v else lookup key rest

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x xs = findIndex (\y -> x == y) xs

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x xs = indicesFrom 0 (\y -> x == y) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex p xs = listToMaybe (indicesFrom 0 p xs)

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices p xs = indicesFrom 0 p xs

indicesFrom :: Int -> (a -> Bool) -> [a] -> [Int]
indicesFrom _ _ [] = []
indicesFrom i p (x : xs)
  | p x = i : indicesFrom (primIntAdd i 1) p xs
  | otherwise = indicesFrom (primIntAdd i 1) p xs

isPrefixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf (_ : _) [] = False
isPrefixOf (x : xs) (y : ys) = if x == y then isPrefixOf xs ys else False

isSuffixOf :: Eq a => [a] -> [a] -> Bool
isSuffixOf suffix xs = endsWith suffix xs suffix xs

-- Walks ahead by the length of the suffix, then both lists to their ends.
endsWith :: Eq a => [a] -> [a] -> [a] -> [a] -> Bool
endsWith suffix xs [] ahead = suffix == dropAlong ahead xs
endsWith _ _ (_ : _) [] = False
endsWith suffix xs (_ : counter) (_ : ahead) = endsWith suffix xs counter ahead

dropAlong :: [a] -> [b] -> [b]
dropAlong [] ys = ys
dropAlong (_ : xs) ys = dropAlong xs (drop 1 ys)

isInfixOf :: Eq a => [a] -> [a] -> Bool
isInfixOf part list = isPrefixOf part list || case list of
  [] -> False
  _ : xs -> isInfixOf part xs

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf (_ : _) [] = False
isSubsequenceOf (x : xs) (y : ys) = if x == y then isSubsequenceOf xs ys else isSubsequenceOf (x : xs) ys

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (_ : _) [] = Nothing
stripPrefix (x : xs) (y : ys) = if x == y then stripPrefix xs ys else Nothing

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = (x : takeWhile (same x) xs) : groupBy same (dropWhile (same x) xs)

nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy _ [] = []
nubBy same (x : xs) = x : nubBy same (reject (same x) xs)

delete :: Eq a => a -> [a] -> [a]
delete x xs = deleteBy (==) x xs

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\) :: Eq a => [a] -> [a] -> [a]
xs \\ ys = deleteFirstsBy (==) xs ys

deleteFirstsBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy _ xs [] = xs
deleteFirstsBy same xs (y : ys) = deleteFirstsBy same (deleteBy same y xs) ys

union :: Eq a => [a] -> [a] -> [a]
union xs ys = unionBy (==) xs ys

unionBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs

intersect :: Eq a => [a] -> [a] -> [a]
intersect xs ys = intersectBy (==) xs ys

intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
intersectBy _ [] _ = []
intersectBy _ _ [] = []
intersectBy same xs ys = filter (\x -> list'any (same x) ys) xs

insert :: Ord a => a -> [a] -> [a]
insert x xs = insertBy compare x xs

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy _ x [] = [x]
insertBy order x (y : ys) = case order x y of
  GT -> y : insertBy order x ys
  _ -> x : y : ys

sort :: Ord a => [a] -> [a]
sort xs = sortBy compare xs

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = map snd (sortBy (comparing fst) (map (\x -> let k = key x in primSeq k (k, x)) xs))

-- A stable merge sort of the runs that the list already has.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = mergeRuns order (runs order xs)

runs :: (a -> a -> Ordering) -> [a] -> [[a]]
runs order (x : y : rest) = case order x y of
  GT -> fallingRun order y [x] rest
  _ -> risingRun order y [x] rest
runs _ short = [short]

fallingRun :: (a -> a -> Ordering) -> a -> [a] -> [a] -> [[a]]
fallingRun _ x seen [] = [x : seen]
fallingRun order x seen (y : ys) = case order x y of
  GT -> fallingRun order y (x : seen) ys
  _ -> (x : seen) : runs order (y : ys)

risingRun :: (a -> a -> Ordering) -> a -> [a] -> [a] -> [[a]]
risingRun _ x seen [] = [reverseOnto seen [x]]
risingRun order x seen (y : ys) = case order x y of
  GT -> reverseOnto seen [x] : runs order (y : ys)
  _ -> risingRun order y (x : seen) ys

mergeRuns :: (a -> a -> Ordering) -> [[a]] -> [a]
mergeRuns _ [run] = run
mergeRuns order several = mergeRuns order (mergeNeighbours order several)

mergeNeighbours :: (a -> a -> Ordering) -> [[a]] -> [[a]]
mergeNeighbours order (xs : ys : rest) =
  let both = merge order xs ys in primSeq both (both : mergeNeighbours order rest)
mergeNeighbours _ short = short

merge :: (a -> a -> Ordering) -> [a] -> [a] -> [a]
merge _ [] ys = ys
merge _ xs [] = xs
merge order left@(x : xs) right@(y : ys) = case order x y of
  GT -> y : merge order left ys
  _ -> x : merge order xs right
