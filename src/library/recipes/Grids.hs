-- | Matrices and grids as lists of lists, and coordinates on them.
module Grids where

import Data.List (transpose)
import Data.Maybe (listToMaybe)

-- | Gives the number of rows and columns of a grid.
--
-- Also: shape, size, dims, matrixSize, gridSize
--
-- >>> dimensions ["abc", "def"]
-- (2,3)
-- >>> dimensions []
-- (0,0)
dimensions :: [[a]] -> (Int, Int)
dimensions [] = (0, 0)
dimensions rows@(row : _) = (length rows, length row)

-- | Gives the width and height of a grid.
--
-- Also: dimensions, gridSize, imageSize, boardSize, extent
--
-- >>> widthAndHeight ["abc", "def"]
-- (3,2)
-- >>> widthAndHeight []
-- (0,0)
widthAndHeight :: [[a]] -> (Int, Int)
widthAndHeight [] = (0, 0)
widthAndHeight rows@(row : _) = (length row, length rows)

-- | Tests whether all rows have the same length.
--
-- Also: isMatrix, validMatrix, wellFormed, sameLengths, uniformRows
--
-- >>> isRectangular ["abc", "def"]
-- True
-- >>> isRectangular ["ab", "c"]
-- False
-- >>> isRectangular []
-- True
isRectangular :: [[a]] -> Bool
isRectangular [] = True
isRectangular (row : rows) = all ((== length row) . length) rows

-- | Tests whether a matrix has as many columns as rows.
--
-- Also: isSquareMatrix, squareMatrix, isSquareGrid
--
-- >>> isSquare ["ab", "cd"]
-- True
-- >>> isSquare ["abc", "def"]
-- False
-- >>> isSquare ["ab", "c"]
-- False
isSquare :: [[a]] -> Bool
isSquare rows = all ((== length rows) . length) rows

-- | Makes a grid of so many rows and columns, filled with one value.
--
-- Also: replicate2D, emptyGrid, constantMatrix, fillGrid, emptyBoard, blank
--
-- >>> makeGrid 2 3 '.'
-- ["...","..."]
-- >>> makeGrid 0 2 1
-- []
makeGrid :: Int -> Int -> a -> [[a]]
makeGrid height width x = replicate height (replicate width x)

-- | Builds a grid of so many rows and columns from a function of the (row, column) position.
--
-- Also: tabulate, buildMatrix, mkMatrix, gridFromFunction
--
-- >>> generateGrid 2 3 (\(r, c) -> 10 * r + c)
-- [[0,1,2],[10,11,12]]
-- >>> generateGrid 1 2 id
-- [[(0,0),(0,1)]]
generateGrid :: Int -> Int -> ((Int, Int) -> a) -> [[a]]
generateGrid height width f = [[f (r, c) | c <- [0 .. width - 1]] | r <- [0 .. height - 1]]

-- | Makes the identity matrix of size n.
--
-- Also: identity, eye, unitMatrix, idMatrix
--
-- >>> identityMatrix 3
-- [[1,0,0],[0,1,0],[0,0,1]]
-- >>> identityMatrix 0
-- []
identityMatrix :: Num a => Int -> [[a]]
identityMatrix n = [[if r == c then 1 else 0 | c <- [1 .. n]] | r <- [1 .. n]]

-- | Gets the cell at (row, column), or Nothing out of bounds.
--
-- Also: getCell, safeIndex2D, lookupGrid, gridAt, safeGet, elementAt
--
-- >>> cellAt (1, 0) ["ab", "cd"]
-- Just 'c'
-- >>> cellAt (0, 2) ["ab", "cd"]
-- Nothing
-- >>> cellAt (-1, 0) ["ab", "cd"]
-- Nothing
cellAt :: (Int, Int) -> [[a]] -> Maybe a
cellAt (r, c) rows = lookup r (zip [0 ..] rows) >>= lookup c . zip [0 ..]

-- | Gets the cell at (x, y), where x is the column, or Nothing out of bounds.
--
-- Also: getCell, getPixel, tileAt, lookupGrid, safeGet
--
-- >>> cellAtXY (1, 0) ["ab", "cd"]
-- Just 'b'
-- >>> cellAtXY (0, 2) ["ab", "cd"]
-- Nothing
-- >>> cellAtXY (-1, 0) ["ab", "cd"]
-- Nothing
cellAtXY :: (Int, Int) -> [[a]] -> Maybe a
cellAtXY (x, y) rows = lookup y (zip [0 ..] rows) >>= lookup x . zip [0 ..]

-- | Replaces the cell at (row, column). Out of bounds, the grid is unchanged.
--
-- Also: updateGrid, replace2D, setAt2D, updateMatrix, placeAt, updateBoard
--
-- >>> setCell (1, 0) 'x' ["ab", "cd"]
-- ["ab","xd"]
-- >>> setCell (2, 0) 'x' ["ab", "cd"]
-- ["ab","cd"]
setCell :: (Int, Int) -> a -> [[a]] -> [[a]]
setCell pos new rows =
  [[if (r, c) == pos then new else x | (c, x) <- zip [0 ..] row] | (r, row) <- zip [0 ..] rows]

-- | Replaces the cell at (x, y), where x is the column. Out of bounds, the grid is unchanged.
--
-- Also: setCell, setPixel, setTile, updateGrid, replace2D
--
-- >>> setCellXY (1, 0) 'x' ["ab", "cd"]
-- ["ax","cd"]
-- >>> setCellXY (2, 0) 'x' ["ab", "cd"]
-- ["ab","cd"]
setCellXY :: (Int, Int) -> a -> [[a]] -> [[a]]
setCellXY pos new rows =
  [[if (x, y) == pos then new else v | (x, v) <- zip [0 ..] row] | (y, row) <- zip [0 ..] rows]

-- | Replaces the element at a row and a column. Out of bounds, the matrix is unchanged.
--
-- Also: setCell, setElem, updateMatrix, replace2D, setAt2D
--
-- >>> setEntry 1 0 9 [[1, 2], [3, 4]]
-- [[1,2],[9,4]]
-- >>> setEntry 0 5 9 [[1, 2], [3, 4]]
-- [[1,2],[3,4]]
setEntry :: Int -> Int -> a -> [[a]] -> [[a]]
setEntry i j new rows =
  [[if r == i && c == j then new else x | (c, x) <- zip [0 ..] row] | (r, row) <- zip [0 ..] rows]

-- | Applies a function to the cell at (row, column).
--
-- Also: updateCell, adjustCell, modifyAt2D, mapCell
--
-- >>> modifyCell (1, 0) negate [[1, 2], [3, 4]]
-- [[1,2],[-3,4]]
-- >>> modifyCell (0, 5) negate [[1, 2], [3, 4]]
-- [[1,2],[3,4]]
modifyCell :: (Int, Int) -> (a -> a) -> [[a]] -> [[a]]
modifyCell pos f rows =
  [[if (r, c) == pos then f x else x | (c, x) <- zip [0 ..] row] | (r, row) <- zip [0 ..] rows]

-- | Gets the column at an index, skipping rows that are too short.
--
-- Also: getColumn, col, nthColumn, columnAt, extractColumn
--
-- >>> column 1 ["abc", "def"]
-- "be"
-- >>> column 1 ["a", "bc"]
-- "c"
-- >>> column (-1) ["ab"]
-- ""
column :: Int -> [[a]] -> [a]
column i rows = [x | row <- rows, (c, x) <- zip [0 ..] row, c == i]

-- | Gets the main diagonal of a matrix, from the top left.
--
-- Also: diag, mainDiagonal, getDiagonal, leadingDiagonal
--
-- >>> diagonal ["abc", "def", "ghi"]
-- "aei"
-- >>> diagonal ["ab", "cd", "ef"]
-- "ad"
diagonal :: [[a]] -> [a]
diagonal rows = [x | (i, row) <- zip [0 ..] rows, x <- take 1 (drop i row)]

-- | Gets the diagonal of a matrix from the top right to the bottom left.
--
-- Also: secondaryDiagonal, counterDiagonal, otherDiagonal, antiDiag
--
-- >>> antiDiagonal ["abc", "def", "ghi"]
-- "ceg"
-- >>> antiDiagonal ["abc", "def"]
-- "ce"
antiDiagonal :: [[a]] -> [a]
antiDiagonal rows = [x | (i, row) <- zip [0 ..] rows, x <- take 1 (drop i (reverse row))]

-- | Lists all the diagonals that run down and to the left, starting at the top left corner.
--
-- Also: antiDiagonals, allDiagonals, diags, skewDiagonals
--
-- >>> diagonals ["abc", "def", "ghi"]
-- ["a","bd","ceg","fh","i"]
-- >>> diagonals ["abc", "def"]
-- ["a","bd","ce","f"]
diagonals :: [[a]] -> [[a]]
diagonals rows = foldr (\row rest -> merge row ([] : rest)) [] rows
  where
    merge (x : xs) (d : ds) = (x : d) : merge xs ds
    merge xs [] = map pure xs
    merge [] ds = ds

-- | Rotates a grid a quarter turn clockwise.
--
-- Also: rotateRight, rotate90, rotateCW, rotateMatrix, turnRight
--
-- >>> rotateClockwise ["abc", "def"]
-- ["da","eb","fc"]
-- >>> rotateClockwise [[1, 2], [3, 4]]
-- [[3,1],[4,2]]
rotateClockwise :: [[a]] -> [[a]]
rotateClockwise rows = transpose (reverse rows)

-- | Rotates a grid a quarter turn counterclockwise.
--
-- Also: rotateLeft, rotateCCW, rotate270, rotateAnticlockwise, turnLeft
--
-- >>> rotateCounterclockwise ["abc", "def"]
-- ["cf","be","ad"]
-- >>> rotateCounterclockwise [[1, 2], [3, 4]]
-- [[2,4],[1,3]]
rotateCounterclockwise :: [[a]] -> [[a]]
rotateCounterclockwise rows = reverse (transpose rows)

-- | Rotates a grid by half a turn.
--
-- Also: halfTurn, upsideDown, flipBoth, rotateTwice
--
-- >>> rotate180 ["abc", "def"]
-- ["fed","cba"]
-- >>> rotate180 [[1, 2], [3, 4]]
-- [[4,3],[2,1]]
rotate180 :: [[a]] -> [[a]]
rotate180 rows = reverse (map reverse rows)

-- | Cuts out the part of a grid that starts at (row, column) and has the size (height, width).
--
-- Also: submatrix, crop, subGrid, window, region
--
-- >>> subMatrix (1, 0) (2, 2) ["abc", "def", "ghi"]
-- ["de","gh"]
-- >>> subMatrix (0, 1) (1, 5) ["abc", "def"]
-- ["bc"]
subMatrix :: (Int, Int) -> (Int, Int) -> [[a]] -> [[a]]
subMatrix (r, c) (height, width) rows = map (take width . drop c) (take height (drop r rows))

-- | Removes one row and one column from a matrix.
--
-- Also: minorMatrix, removeRowCol, deleteRowAndColumn, cofactorMatrix
--
-- >>> minor 0 1 ["abc", "def", "ghi"]
-- ["df","gi"]
-- >>> minor 1 5 ["ab", "cd"]
-- ["ab"]
minor :: Int -> Int -> [[a]] -> [[a]]
minor i j rows = [[x | (c, x) <- zip [0 ..] row, c /= j] | (r, row) <- zip [0 ..] rows, r /= i]

-- | Pads all rows on the right to the length of the longest.
--
-- Also: padGrid, makeRectangular, equalizeRows, fillRows
--
-- >>> padRows '.' ["a", "bcd", ""]
-- ["a..","bcd","..."]
-- >>> padRows 0 [[1, 2], [3]]
-- [[1,2],[3,0]]
padRows :: a -> [[a]] -> [[a]]
padRows filler rows = [take width (row ++ repeat filler) | row <- rows]
  where
    width = maximum (0 : map length rows)

-- | Surrounds a grid with a border of one value.
--
-- Also: frame, surround, padBorder, withBorder
--
-- >>> addBorder '#' ["ab", "cd"]
-- ["####","#ab#","#cd#","####"]
-- >>> addBorder 0 [[1]]
-- [[0,0,0],[0,1,0],[0,0,0]]
addBorder :: a -> [[a]] -> [[a]]
addBorder x rows = [edge] ++ [x : row ++ [x] | row <- rows] ++ [edge]
  where
    edge = replicate (2 + maximum (0 : map length rows)) x

-- | Pairs each cell of a grid with its (row, column) position.
--
-- Also: withCoords, enumerate2D, indexGrid, cells, zipWithCoords, assocs
--
-- >>> indexedCells ["ab", "cd"]
-- [((0,0),'a'),((0,1),'b'),((1,0),'c'),((1,1),'d')]
-- >>> indexedCells [[], [7]]
-- [((1,0),7)]
indexedCells :: [[a]] -> [((Int, Int), a)]
indexedCells rows = [((r, c), x) | (r, row) <- zip [0 ..] rows, (c, x) <- zip [0 ..] row]

-- | Pairs each cell of a grid with its (x, y) position, where x is the column.
--
-- Also: withCoords, enumerate2D, indexGrid, pixels, zipWithCoords
--
-- >>> indexedCellsXY ["ab", "cd"]
-- [((0,0),'a'),((1,0),'b'),((0,1),'c'),((1,1),'d')]
-- >>> indexedCellsXY [[], [7]]
-- [((0,1),7)]
indexedCellsXY :: [[a]] -> [((Int, Int), a)]
indexedCellsXY rows = [((x, y), cell) | (y, row) <- zip [0 ..] rows, (x, cell) <- zip [0 ..] row]

-- | Maps a function over a grid, giving it each cell's (row, column) position too.
--
-- Also: imap2D, mapWithPosition, mapGridWithIndex, imapGrid
--
-- >>> mapWithCoords (\(r, _) x -> r + x) [[10, 20], [30, 40]]
-- [[10,20],[31,41]]
-- >>> mapWithCoords const ["ab"]
-- [[(0,0),(0,1)]]
mapWithCoords :: ((Int, Int) -> a -> b) -> [[a]] -> [[b]]
mapWithCoords f rows = [[f (r, c) x | (c, x) <- zip [0 ..] row] | (r, row) <- zip [0 ..] rows]

-- | Finds the (row, column) positions of all cells that satisfy a predicate.
--
-- Also: findIndices2D, findCells, coordsWhere, locateAll
--
-- >>> findPositions even [[1, 2], [4, 5]]
-- [(0,1),(1,0)]
-- >>> findPositions (== '#') ["..#"]
-- [(0,2)]
findPositions :: (a -> Bool) -> [[a]] -> [(Int, Int)]
findPositions p rows = [(r, c) | (r, row) <- zip [0 ..] rows, (c, x) <- zip [0 ..] row, p x]

-- | Finds the (row, column) position of the first cell with a given value.
--
-- Also: elemIndex2D, locate, findInGrid, positionOf, findCell
--
-- >>> findPosition 'x' ["..x", "x.."]
-- Just (0,2)
-- >>> findPosition 'x' ["ab"]
-- Nothing
findPosition :: Eq a => a -> [[a]] -> Maybe (Int, Int)
findPosition target rows =
  listToMaybe [(r, c) | (r, row) <- zip [0 ..] rows, (c, x) <- zip [0 ..] row, x == target]

-- | Combines two grids cell by cell.
--
-- Also: zipWith2D, zipMatrixWith, elementwise, zipGrids
--
-- >>> zipGridsWith (-) [[5, 6], [7, 8]] [[1, 1], [2, 3]]
-- [[4,5],[5,5]]
-- >>> zipGridsWith max ["az"] ["mm", "nn"]
-- ["mz"]
zipGridsWith :: (a -> b -> c) -> [[a]] -> [[b]] -> [[c]]
zipGridsWith f xss yss = zipWith (zipWith f) xss yss

-- | Adds two matrices.
--
-- Also: matrixAdd, matAdd, matrixSum, addMatrix
--
-- >>> addMatrices [[1, 2], [3, 4]] [[10, 20], [30, 40]]
-- [[11,22],[33,44]]
-- >>> addMatrices [[1]] [[-1]]
-- [[0]]
addMatrices :: Num a => [[a]] -> [[a]] -> [[a]]
addMatrices a b = zipWith (zipWith (+)) a b

-- | Multiplies every element of a matrix by a scalar.
--
-- Also: scalarMultiply, matScale, scalarMult, scale
--
-- >>> scaleMatrix 3 [[1, 2], [3, 4]]
-- [[3,6],[9,12]]
-- >>> scaleMatrix 0 [[5]]
-- [[0]]
scaleMatrix :: Num a => a -> [[a]] -> [[a]]
scaleMatrix k rows = map (map (k *)) rows

-- | Multiplies two matrices.
--
-- Also: matMul, mmult, matrixProduct, matrixMultiply, multMatrix
--
-- >>> multiplyMatrices [[1, 2], [3, 4]] [[5, 6], [7, 8]]
-- [[19,22],[43,50]]
-- >>> multiplyMatrices [[1, 2, 3]] [[4], [5], [6]]
-- [[32]]
multiplyMatrices :: Num a => [[a]] -> [[a]] -> [[a]]
multiplyMatrices a b = [[sum (zipWith (*) row col) | col <- transpose b] | row <- a]

-- | Multiplies a matrix by a column vector.
--
-- Also: matVec, mulMatVec, applyMatrix, matrixVectorProduct, linearMap
--
-- >>> multiplyVector [[1, 2], [3, 4]] [5, 6]
-- [17,39]
-- >>> multiplyVector [[1, 0, 2]] [3, 4, 5]
-- [13]
multiplyVector :: Num a => [[a]] -> [a] -> [a]
multiplyVector rows v = map (sum . zipWith (*) v) rows

-- | Sums the main diagonal of a matrix.
--
-- Also: trace, diagonalSum, sumDiagonal, tr
--
-- >>> matrixTrace [[1, 2], [3, 5]]
-- 6
-- >>> matrixTrace []
-- 0
matrixTrace :: Num a => [[a]] -> a
matrixTrace rows = sum [x | (i, row) <- zip [0 ..] rows, x <- take 1 (drop i row)]

-- | Computes the determinant of a square matrix by expanding along the first row.
--
-- Also: det, matrixDeterminant, laplaceExpansion
--
-- >>> determinant [[1, 2], [3, 4]]
-- -2
-- >>> determinant [[2, 0, 1], [1, 3, 2], [1, 1, 4]]
-- 18
determinant :: Num a => [[a]] -> a
determinant [] = 1
determinant (row : rows) =
  sum [(-1) ^ i * x * determinant (map (without i) rows) | (i, x) <- zip [0 ..] row]
  where
    without i xs = take i xs ++ drop (i + 1) xs

-- | Sums each column of a matrix.
--
-- Also: sumColumns, colSums, columnTotals, sumVectors
--
-- >>> columnSums [[1, 2, 3], [10, 20, 30]]
-- [11,22,33]
-- >>> columnSums [[1], [2, 3]]
-- [3,3]
columnSums :: Num a => [[a]] -> [a]
columnSums rows = map sum (transpose rows)

-- | Shows a matrix with a row on each line and spaces between the cells.
--
-- Also: showGrid, renderMatrix, prettyMatrix, formatGrid
--
-- >>> showMatrix [[1, 2], [3, 4]]
-- "1 2\n3 4\n"
-- >>> showMatrix [[True]]
-- "True\n"
showMatrix :: Show a => [[a]] -> String
showMatrix rows = unlines (map (unwords . map show) rows)

-- | Lists all the positions of a grid with so many rows and columns, row by row.
--
-- Also: allCoords, gridPositions, allCells, indices2D, grid
--
-- >>> coordinates 2 3
-- [(0,0),(0,1),(0,2),(1,0),(1,1),(1,2)]
-- >>> coordinates 0 3
-- []
coordinates :: Integral a => a -> a -> [(a, a)]
coordinates height width = [(r, c) | r <- [0 .. height - 1], c <- [0 .. width - 1]]

-- | Lists all the (x, y) positions of a grid of size (width, height), row by row.
--
-- Also: allCoords, coordinates, gridPoints, allPositions
--
-- >>> coordinatesXY (3, 2)
-- [(0,0),(1,0),(2,0),(0,1),(1,1),(2,1)]
-- >>> coordinatesXY (0, 2)
-- []
coordinatesXY :: Integral a => (a, a) -> [(a, a)]
coordinatesXY (width, height) = [(x, y) | y <- [0 .. height - 1], x <- [0 .. width - 1]]

-- | Tests whether a position lies in a grid whose size is given as a pair, counting from zero.
--
-- Also: inside, onBoard, withinBounds, isValidPosition, inGrid
--
-- >>> inBounds (3, 2) (2, 0)
-- True
-- >>> inBounds (3, 2) (0, 2)
-- False
-- >>> inBounds (3, 2) (-1, 0)
-- False
inBounds :: (Ord a, Num a) => (a, a) -> (a, a) -> Bool
inBounds (width, height) (x, y) = x >= 0 && x < width && y >= 0 && y < height

-- | Tests whether a position lies within a width and a height, counting from zero.
--
-- Also: inBounds, inside, withinBounds, validCoord, inGrid
--
-- >>> onBoard 3 2 (2, 0)
-- True
-- >>> onBoard 3 2 (0, 2)
-- False
-- >>> onBoard 3 2 (-1, 0)
-- False
onBoard :: (Ord a, Num a) => a -> a -> (a, a) -> Bool
onBoard width height (x, y) = x >= 0 && x < width && y >= 0 && y < height

-- | Tests whether a (row, column) position is a cell of a grid.
--
-- Also: inBounds, validPosition, isInside, hasCell
--
-- >>> inGrid ["abc", "def"] (1, 2)
-- True
-- >>> inGrid ["abc", "def"] (2, 1)
-- False
-- >>> inGrid ["abc", "def"] (0, -1)
-- False
inGrid :: [[a]] -> (Int, Int) -> Bool
inGrid rows (r, c) = r >= 0 && r < length rows && c >= 0 && c < length (rows !! r)

-- | Lists the four orthogonal neighbours of a position, an axis at a time.
--
-- Also: neighbors, neighbors4, adjacent, orthogonalNeighbours, vonNeumann
--
-- >>> neighbours4 (0, 0)
-- [(-1,0),(1,0),(0,-1),(0,1)]
-- >>> neighbours4 (2, 5)
-- [(1,5),(3,5),(2,4),(2,6)]
neighbours4 :: Num a => (a, a) -> [(a, a)]
neighbours4 (x, y) = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]

-- | Lists the four orthogonal neighbours of a position, the greater first on each axis.
--
-- Also: neighbours, neighbors, neighbors4, adjacent, cardinalNeighbours
--
-- >>> adjacentCells (0, 0)
-- [(1,0),(-1,0),(0,1),(0,-1)]
-- >>> adjacentCells (2, 5)
-- [(3,5),(1,5),(2,6),(2,4)]
adjacentCells :: Num a => (a, a) -> [(a, a)]
adjacentCells (x, y) = [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]

-- | Lists the eight neighbours of a position, diagonals included.
--
-- Also: neighbors, neighbors8, surrounding, mooreNeighbourhood, adjacent, around
--
-- >>> neighbours8 (0, 0)
-- [(-1,-1),(-1,0),(-1,1),(0,-1),(0,1),(1,-1),(1,0),(1,1)]
-- >>> neighbours8 (2, 5)
-- [(1,4),(1,5),(1,6),(2,4),(2,6),(3,4),(3,5),(3,6)]
neighbours8 :: (Eq a, Num a) => (a, a) -> [(a, a)]
neighbours8 (x, y) = [(x + dx, y + dy) | dx <- [-1, 0, 1], dy <- [-1, 0, 1], (dx, dy) /= (0, 0)]

-- | Lists the orthogonal neighbours of a position that lie in a grid of the given size.
--
-- Also: validNeighbors, neighborsInBounds, boundedNeighbours, adjacentInGrid
--
-- >>> neighboursWithin (3, 3) (0, 0)
-- [(1,0),(0,1)]
-- >>> neighboursWithin (3, 2) (1, 1)
-- [(0,1),(2,1),(1,0)]
neighboursWithin :: (Ord a, Num a) => (a, a) -> (a, a) -> [(a, a)]
neighboursWithin (width, height) (x, y) =
  filter inside [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)]
  where
    inside (i, j) = i >= 0 && i < width && j >= 0 && j < height

-- | Lists those of the eight neighbours of a position that lie in a grid of the given size.
--
-- Also: validNeighbors, neighbors8InBounds, boundedNeighbours, surroundingCells
--
-- >>> neighbours8Within (3, 3) (0, 0)
-- [(0,1),(1,0),(1,1)]
-- >>> neighbours8Within (3, 2) (1, 1)
-- [(0,0),(0,1),(1,0),(2,0),(2,1)]
neighbours8Within :: Integral a => (a, a) -> (a, a) -> [(a, a)]
neighbours8Within (width, height) (x, y) =
  [(i, j) | i <- near x width, j <- near y height, (i, j) /= (x, y)]
  where
    near n size = [max 0 (n - 1) .. min (size - 1) (n + 1)]

-- | Gives the lowest and highest corners of the smallest rectangle around some points.
--
-- Also: bounds, extent, boundingRect, minMaxCoords
--
-- >>> boundingBox [(1, 5), (3, 2), (2, 7)]
-- Just ((1,2),(3,7))
-- >>> boundingBox ([] :: [(Int, Int)])
-- Nothing
boundingBox :: (Ord a, Ord b) => [(a, b)] -> Maybe ((a, b), (a, b))
boundingBox [] = Nothing
boundingBox points = Just ((minimum xs, minimum ys), (maximum xs, maximum ys))
  where
    (xs, ys) = unzip points

-- | Turns a (row, column) position into an index in a flat grid of the given width.
--
-- Also: coordToIndex, linearIndex, flatIndex, rowMajor
--
-- >>> toIndex 4 (2, 1)
-- 9
-- >>> toIndex 4 (0, 3)
-- 3
toIndex :: Num a => a -> (a, a) -> a
toIndex width (r, c) = r * width + c

-- | Turns an (x, y) position into an index in a flat grid of the given width.
--
-- Also: coordToIndex, linearIndex, pixelIndex, posToIndex
--
-- >>> toIndexXY 4 (2, 1)
-- 6
-- >>> toIndexXY 4 (0, 3)
-- 12
toIndexXY :: Num a => a -> (a, a) -> a
toIndexXY width (x, y) = y * width + x

-- | Applies a function to every cell.
--
-- Also: gridMap, map2D, mapMatrix, deepMap
--
-- >>> mapGrid (+ 1) [[1, 2], [3]]
-- [[2,3],[4]]
-- >>> mapGrid even [[1], [2]]
-- [[False],[True]]
mapGrid :: (a -> b) -> [[a]] -> [[b]]
mapGrid f rows = map (map f) rows

-- | Mirrors a grid from left to right.
--
-- Also: reverseRows, mirror, reverseEach, flipH
--
-- >>> flipHorizontal ["ab", "cd"]
-- ["ba","dc"]
-- >>> flipHorizontal [[1, 2, 3]]
-- [[3,2,1]]
flipHorizontal :: [[a]] -> [[a]]
flipHorizontal rows = map reverse rows

-- | Sums each row.
--
-- Also: sumRows, sums, rowTotals
--
-- >>> rowSums [[1, 2], [3, 4]]
-- [3,7]
-- >>> rowSums [[], [5]]
-- [0,5]
rowSums :: Num a => [[a]] -> [a]
rowSums rows = map sum rows

-- | Sums all the cells.
--
-- Also: sumMatrix, sum2D, sumNested
--
-- >>> sumGrid [[1, 2], [3, 4]]
-- 10
-- >>> sumGrid [[], [5]]
-- 5
sumGrid :: Num a => [[a]] -> a
sumGrid rows = sum (map sum rows)

-- | Counts the cells that satisfy a predicate.
--
-- Also: countGrid, count2D
--
-- >>> countCells (== '#') ["#.", "##"]
-- 3
-- >>> countCells even [[1], [3]]
-- 0
countCells :: (a -> Bool) -> [[a]] -> Int
countCells p rows = length (concatMap (filter p) rows)

-- | Applies a function to each column.
--
-- Also: onColumns, byColumns
--
-- >>> mapColumns reverse ["ab", "cd"]
-- ["cd","ab"]
-- >>> mapColumns (scanl1 (+)) [[1, 2], [3, 4]]
-- [[1,2],[4,6]]
mapColumns :: ([a] -> [b]) -> [[a]] -> [[b]]
mapColumns f rows = transpose (map f (transpose rows))

-- | Removes the column at an index.
--
-- Also: removeColumn, dropColumn
--
-- >>> deleteColumn 1 ["abc", "def"]
-- ["ac","df"]
-- >>> deleteColumn 0 [[1, 2]]
-- [[2]]
deleteColumn :: Int -> [[a]] -> [[a]]
deleteColumn i rows = [take i row ++ drop (i + 1) row | row <- rows]

-- | Puts two grids side by side.
--
-- Also: sideBySide, hcat, joinHorizontally, augment
--
-- >>> beside ["ab", "cd"] ["x", "y"]
-- ["abx","cdy"]
-- >>> beside [[1]] [[2]]
-- [[1,2]]
beside :: [[a]] -> [[a]] -> [[a]]
beside left right = zipWith (++) left right

-- | Tests whether a matrix equals its transpose.
--
-- Also: isSymmetric, symmetric
--
-- >>> isSymmetricMatrix [[1, 2], [2, 3]]
-- True
-- >>> isSymmetricMatrix [[1, 2], [3, 4]]
-- False
isSymmetricMatrix :: Eq a => [[a]] -> Bool
isSymmetricMatrix rows = rows == transpose rows

-- | Subtracts the second matrix from the first.
--
-- Also: matrixSub, subMatrices
--
-- >>> subtractMatrices [[5, 6]] [[1, 3]]
-- [[4,3]]
-- >>> subtractMatrices [[1], [2]] [[1], [5]]
-- [[0],[-3]]
subtractMatrices :: Num a => [[a]] -> [[a]] -> [[a]]
subtractMatrices xss yss = zipWith (zipWith (-)) xss yss

-- | Makes the multiplication table from 1 to n.
--
-- Also: timesTable, multTable
--
-- >>> multiplicationTable 2
-- [[1,2],[2,4]]
-- >>> multiplicationTable 3
-- [[1,2,3],[2,4,6],[3,6,9]]
multiplicationTable :: Int -> [[Int]]
multiplicationTable n = [[i * j | j <- [1 .. n]] | i <- [1 .. n]]

-- | Lists the four positions that touch a position at its corners.
--
-- Also: diagonalNeighbors, corners
--
-- >>> diagonalNeighbours (0, 0)
-- [(-1,-1),(-1,1),(1,-1),(1,1)]
-- >>> diagonalNeighbours (2, 5)
-- [(1,4),(1,6),(3,4),(3,6)]
diagonalNeighbours :: Num a => (a, a) -> [(a, a)]
diagonalNeighbours (x, y) = [(x + dx, y + dy) | dx <- [-1, 1], dy <- [-1, 1]]

-- | Lists the six positions that share a face with one in space.
--
-- Also: neighbors6, neighbours3D
--
-- >>> neighbours6 (0, 0, 0)
-- [(-1,0,0),(0,-1,0),(0,0,-1),(1,0,0),(0,1,0),(0,0,1)]
-- >>> length (neighbours6 (1, 2, 3))
-- 6
neighbours6 :: Num a => (a, a, a) -> [(a, a, a)]
neighbours6 (x, y, z) = concat [[(x + d, y, z), (x, y + d, z), (x, y, z + d)] | d <- [-1, 1]]

-- | Wraps a position around the edges of a grid of positive size.
--
-- Also: wrapAround, torus, wrapCoords
--
-- >>> wrapPosition (3, 4) (3, -1)
-- (0,3)
-- >>> wrapPosition (3, 4) (1, 2)
-- (1,2)
wrapPosition :: Integral a => (a, a) -> (a, a) -> (a, a)
wrapPosition (width, height) (x, y) = (x `mod` width, y `mod` height)

-- | Reads an arrow character as a step in x and y, with y pointing up.
--
-- Also: toOffset, charToDirection
--
-- >>> arrowToOffset '^'
-- (0,1)
-- >>> arrowToOffset '<'
-- (-1,0)
-- >>> arrowToOffset 'x'
-- (0,0)
arrowToOffset :: Char -> (Int, Int)
arrowToOffset '^' = (0, 1)
arrowToOffset 'v' = (0, -1)
arrowToOffset '<' = (-1, 0)
arrowToOffset '>' = (1, 0)
arrowToOffset _ = (0, 0)
