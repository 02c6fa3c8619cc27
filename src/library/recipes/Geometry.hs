-- | Angles, points, vectors, distances, shapes and polynomials.
module Geometry where

import Data.List (foldl')

-- | Converts an angle from degrees to radians.
--
-- Also: toRadians, radians, deg2rad, degreesToRadians, toRad
--
-- >>> degToRad 180
-- 3.141592653589793
-- >>> degToRad 0
-- 0.0
degToRad :: Floating a => a -> a
degToRad degrees = degrees * pi / 180

-- | Converts an angle from radians to degrees.
--
-- Also: toDegrees, degrees, rad2deg, radiansToDegrees, toDeg
--
-- >>> radToDeg pi
-- 180.0
-- >>> radToDeg (pi / 2)
-- 90.0
radToDeg :: Floating a => a -> a
radToDeg radians = radians * 180 / pi

-- | Wraps an angle in degrees into the range from 0 up to 360.
--
-- Also: normalizeAngle, wrapDegrees, wrap360, normalizeHeading
--
-- >>> normalizeDegrees 370
-- 10.0
-- >>> normalizeDegrees (-90)
-- 270.0
normalizeDegrees :: RealFrac a => a -> a
normalizeDegrees angle = angle - 360 * fromInteger (floor (angle / 360))

-- | Wraps an angle in radians into the range from 0 up to two pi.
--
-- Also: normalizeAngle, wrapAngle, wrapRadians, mod2pi
--
-- >>> normalizeRadians (-pi)
-- 3.141592653589793
-- >>> normalizeRadians (2 * pi)
-- 0.0
normalizeRadians :: RealFloat a => a -> a
normalizeRadians angle = angle - 2 * pi * fromInteger (floor (angle / (2 * pi)))

-- | The shortest signed turn from one angle to another, in degrees from -180 up to 180.
--
-- Also: angleDiff, deltaAngle, shortestTurn, headingDifference
--
-- >>> angleDifference 350 10
-- 20.0
-- >>> angleDifference 90 45
-- -45.0
angleDifference :: RealFrac a => a -> a -> a
angleDifference from to = to - from - 360 * fromInteger (floor ((to - from + 180) / 360))

-- | The angle of a 2D vector from the x axis, in radians.
--
-- Also: angleOf, heading, direction, argV
--
-- >>> vectorAngle (0, 2)
-- 1.5707963267948966
-- >>> vectorAngle (3, 0)
-- 0.0
vectorAngle :: RealFloat a => (a, a) -> a
vectorAngle (x, y) = atan2 y x

-- | Converts a radius and an angle in radians to Cartesian coordinates.
--
-- Also: polarToCartesian, polarToRect, toCartesian, pointOnCircle
--
-- >>> fromPolar 2 0
-- (2.0,0.0)
-- >>> snd (fromPolar 3 (pi / 2))
-- 3.0
fromPolar :: Floating a => a -> a -> (a, a)
fromPolar r angle = (r * cos angle, r * sin angle)

-- | Converts a point to polar coordinates: its radius and its angle in radians.
--
-- Also: cartesianToPolar, rectToPolar, polar
--
-- >>> toPolar (2, 0)
-- (2.0,0.0)
-- >>> toPolar (0, 3)
-- (3.0,1.5707963267948966)
toPolar :: RealFloat a => (a, a) -> (a, a)
toPolar (x, y) = (sqrt (x * x + y * y), atan2 y x)

-- | Adds two 2D vectors or points, component by component.
--
-- Also: addPoints, vadd, addVec, addPairs, translate, addPos, move
--
-- >>> addV (1, 2) (10, 20)
-- (11,22)
-- >>> addV (3, 4) (-1, 0)
-- (2,4)
addV :: Num a => (a, a) -> (a, a) -> (a, a)
addV (x1, y1) (x2, y2) = (x1 + x2, y1 + y2)

-- | Subtracts the second 2D vector or point from the first.
--
-- Also: subPoints, vsub, subVec, subPairs, diffPoints
--
-- >>> subV (10, 20) (1, 2)
-- (9,18)
-- >>> subV (3, 4) (5, 4)
-- (-2,0)
subV :: Num a => (a, a) -> (a, a) -> (a, a)
subV (x1, y1) (x2, y2) = (x1 - x2, y1 - y2)

-- | Multiplies a 2D vector by a scalar.
--
-- Also: scale, scalePoint, vscale, scalarMult, mulSV, scaleVec
--
-- >>> scaleV 3 (1, 2)
-- (3,6)
-- >>> scaleV (-1) (4, 5)
-- (-4,-5)
scaleV :: Num a => a -> (a, a) -> (a, a)
scaleV k (x, y) = (k * x, k * y)

-- | The dot product of two 2D vectors.
--
-- Also: dot, dotProduct, dotV, innerProduct
--
-- >>> dot2 (1, 2) (3, 4)
-- 11
-- >>> dot2 (1, 0) (0, 5)
-- 0
dot2 :: Num a => (a, a) -> (a, a) -> a
dot2 (x1, y1) (x2, y2) = x1 * x2 + y1 * y2

-- | The cross product of two 2D vectors, which is their determinant.
--
-- Also: cross, crossProduct, det2, perpDot, wedge
--
-- >>> cross2 (1, 2) (3, 4)
-- -2
-- >>> cross2 (1, 0) (0, 5)
-- 5
cross2 :: Num a => (a, a) -> (a, a) -> a
cross2 (x1, y1) (x2, y2) = x1 * y2 - y1 * x2

-- | The length of a 2D vector.
--
-- Also: norm, vectorLength, magV, vlen, mag
--
-- >>> magnitude (3, 4)
-- 5.0
-- >>> magnitude (0, -2)
-- 2.0
magnitude :: Floating a => (a, a) -> a
magnitude (x, y) = sqrt (x * x + y * y)

-- | Scales a 2D vector to length 1. The zero vector stays as it is.
--
-- Also: normalize, unitVector, normalise, unit, signorm
--
-- >>> normalizeV (3, 4)
-- (0.6,0.8)
-- >>> normalizeV (0, 0)
-- (0.0,0.0)
normalizeV :: (Eq a, Floating a) => (a, a) -> (a, a)
normalizeV (x, y)
  | len == 0 = (x, y)
  | otherwise = (x / len, y / len)
  where
    len = sqrt (x * x + y * y)

-- | Rotates a point counterclockwise about the origin by an angle in radians.
--
-- Also: rotate, rotateV, rotate2D, rotateVector
--
-- >>> rotatePoint 0 (1, 2)
-- (1.0,2.0)
-- >>> snd (rotatePoint (pi / 2) (3, 0))
-- 3.0
rotatePoint :: Floating a => a -> (a, a) -> (a, a)
rotatePoint angle (x, y) = (x * cos angle - y * sin angle, x * sin angle + y * cos angle)

-- | Rotates a 2D vector a quarter turn counterclockwise, with the y axis pointing up.
--
-- Also: perp, rotate90, rotateLeft, turnLeft, rotateCCW
--
-- >>> perpendicular (1, 2)
-- (-2,1)
-- >>> perpendicular (1, 0)
-- (0,1)
perpendicular :: Num a => (a, a) -> (a, a)
perpendicular (x, y) = (negate y, x)

-- | The point halfway between two points.
--
-- Also: midPoint, middle, halfway, centerOf
--
-- >>> midpoint (0, 2) (3, 6)
-- (1.5,4.0)
-- >>> midpoint (-1, -1) (1, 1)
-- (0.0,0.0)
midpoint :: Fractional a => (a, a) -> (a, a) -> (a, a)
midpoint (x1, y1) (x2, y2) = ((x1 + x2) / 2, (y1 + y2) / 2)

-- | Interpolates linearly between two points, by a fraction from 0 to 1.
--
-- Also: lerp, lerp2, interpolatePoints, pointBetween
--
-- >>> lerpPoint (0, 10) (4, 20) 0.25
-- (1.0,12.5)
-- >>> lerpPoint (0, 10) (4, 20) 0.5
-- (2.0,15.0)
lerpPoint :: Num a => (a, a) -> (a, a) -> a -> (a, a)
lerpPoint (x1, y1) (x2, y2) t = (x1 + (x2 - x1) * t, y1 + (y2 - y1) * t)

-- | The Euclidean distance between two points in the plane.
--
-- Also: dist, euclideanDistance, distance2D, pointDistance, euclidean
--
-- >>> distance (1, 1) (4, 5)
-- 5.0
-- >>> distance (2, 3) (2, 1)
-- 2.0
distance :: Floating a => (a, a) -> (a, a) -> a
distance (x1, y1) (x2, y2) = sqrt (dx * dx + dy * dy)
  where
    dx = x2 - x1
    dy = y2 - y1

-- | The Euclidean distance between two points with whole coordinates.
--
-- Also: distance, dist, euclideanDistance, straightLineDistance
--
-- >>> intDistance (1, 1) (4, 5)
-- 5.0
-- >>> intDistance (2, 3) (2, 1)
-- 2.0
intDistance :: (Integral a, Floating b) => (a, a) -> (a, a) -> b
intDistance (x1, y1) (x2, y2) = sqrt (dx * dx + dy * dy)
  where
    dx = fromIntegral (x2 - x1)
    dy = fromIntegral (y2 - y1)

-- | The squared distance between two points in the plane.
--
-- Also: distSq, squaredDistance, sqDist, dist2, quadrance
--
-- >>> distanceSquared (1, 1) (4, 5)
-- 25
-- >>> distanceSquared (2, 3) (2, 1)
-- 4
distanceSquared :: Num a => (a, a) -> (a, a) -> a
distanceSquared (x1, y1) (x2, y2) = (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1)

-- | The Manhattan distance between two points in the plane.
--
-- Also: manhattanDistance, taxicab, l1Distance, cityBlock, gridDistance
--
-- >>> manhattan (1, 1) (4, 5)
-- 7
-- >>> manhattan (2, -3) (0, 1)
-- 6
manhattan :: Num a => (a, a) -> (a, a) -> a
manhattan (x1, y1) (x2, y2) = abs (x1 - x2) + abs (y1 - y2)

-- | The Chebyshev distance between two points: the larger of the differences along the axes.
--
-- Also: chebyshevDistance, chessboardDistance, kingDistance, maxDistance
--
-- >>> chebyshev (1, 1) (4, 5)
-- 4
-- >>> chebyshev (7, 0) (0, 1)
-- 7
chebyshev :: (Ord a, Num a) => (a, a) -> (a, a) -> a
chebyshev (x1, y1) (x2, y2) = max (abs (x1 - x2)) (abs (y1 - y2))

-- | The great-circle distance in kilometres between two pairs of latitude and longitude in degrees.
--
-- Also: haversineDistance, greatCircleDistance, geoDistance, distanceKm
--
-- >>> round (haversine (0, 0) (0, 90))
-- 10008
-- >>> round (haversine (50, 8) (51, 8))
-- 111
haversine :: RealFloat a => (a, a) -> (a, a) -> a
haversine (lat1, lon1) (lat2, lon2) = 2 * 6371 * asin (sqrt (min 1 h))
  where
    rad d = d * pi / 180
    hav d = sin (rad d / 2) ** 2
    h = hav (lat2 - lat1) + cos (rad lat1) * cos (rad lat2) * hav (lon2 - lon1)

-- | Adds two 3D vectors, component by component.
--
-- Also: add3, vadd, addVec3, addTriples, addPoints3
--
-- >>> addV3 (1, 2, 3) (10, 20, 30)
-- (11,22,33)
-- >>> addV3 (1, 1, 1) (0, -1, 2)
-- (1,0,3)
addV3 :: Num a => (a, a, a) -> (a, a, a) -> (a, a, a)
addV3 (x1, y1, z1) (x2, y2, z2) = (x1 + x2, y1 + y2, z1 + z2)

-- | Subtracts the second 3D vector from the first.
--
-- Also: sub3, vsub, subVec3, subTriples
--
-- >>> subV3 (10, 20, 30) (1, 2, 3)
-- (9,18,27)
-- >>> subV3 (1, 1, 1) (0, 1, 2)
-- (1,0,-1)
subV3 :: Num a => (a, a, a) -> (a, a, a) -> (a, a, a)
subV3 (x1, y1, z1) (x2, y2, z2) = (x1 - x2, y1 - y2, z1 - z2)

-- | Multiplies a 3D vector by a scalar.
--
-- Also: scale3, vscale, scaleVec3, scalarMult
--
-- >>> scaleV3 2 (1, 2, 3)
-- (2,4,6)
-- >>> scaleV3 (-1) (1, 0, 3)
-- (-1,0,-3)
scaleV3 :: Num a => a -> (a, a, a) -> (a, a, a)
scaleV3 k (x, y, z) = (k * x, k * y, k * z)

-- | The dot product of two 3D vectors.
--
-- Also: dot, dotProduct, dotV3, innerProduct
--
-- >>> dot3 (1, 2, 3) (4, 5, 6)
-- 32
-- >>> dot3 (1, 0, 0) (0, 1, 0)
-- 0
dot3 :: Num a => (a, a, a) -> (a, a, a) -> a
dot3 (x1, y1, z1) (x2, y2, z2) = x1 * x2 + y1 * y2 + z1 * z2

-- | The cross product of two 3D vectors.
--
-- Also: cross, crossProduct, vectorProduct, crossV3
--
-- >>> cross3 (1, 0, 0) (0, 1, 0)
-- (0,0,1)
-- >>> cross3 (1, 2, 3) (4, 5, 6)
-- (-3,6,-3)
cross3 :: Num a => (a, a, a) -> (a, a, a) -> (a, a, a)
cross3 (x1, y1, z1) (x2, y2, z2) = (y1 * z2 - z1 * y2, z1 * x2 - x1 * z2, x1 * y2 - y1 * x2)

-- | The length of a 3D vector.
--
-- Also: magnitude, norm3, vectorLength, length3
--
-- >>> magnitude3 (1, 2, 2)
-- 3.0
-- >>> magnitude3 (2, -3, 6)
-- 7.0
magnitude3 :: Floating a => (a, a, a) -> a
magnitude3 (x, y, z) = sqrt (x * x + y * y + z * z)

-- | Scales a 3D vector to length 1. The zero vector stays as it is.
--
-- Also: normalize, normalize3, unitVector, normalise
--
-- >>> normalizeV3 (3, 0, 4)
-- (0.6,0.0,0.8)
-- >>> normalizeV3 (0, 0, 0)
-- (0.0,0.0,0.0)
normalizeV3 :: (Eq a, Floating a) => (a, a, a) -> (a, a, a)
normalizeV3 (x, y, z)
  | len == 0 = (x, y, z)
  | otherwise = (x / len, y / len, z / len)
  where
    len = sqrt (x * x + y * y + z * z)

-- | The Euclidean distance between two points in space.
--
-- Also: distance, dist3, distance3D, euclideanDistance
--
-- >>> distance3 (1, 1, 1) (2, 3, 3)
-- 3.0
-- >>> distance3 (0, 0, 0) (2, -3, 6)
-- 7.0
distance3 :: Floating a => (a, a, a) -> (a, a, a) -> a
distance3 (x1, y1, z1) (x2, y2, z2) = sqrt (sum [d * d | d <- [x2 - x1, y2 - y1, z2 - z1]])

-- | The Manhattan distance between two points in space.
--
-- Also: manhattan, manhattanDistance, manhattan3D, taxicab3
--
-- >>> manhattan3 (1, 1, 1) (2, 3, 4)
-- 6
-- >>> manhattan3 (0, 0, 0) (2, -3, 6)
-- 11
manhattan3 :: Num a => (a, a, a) -> (a, a, a) -> a
manhattan3 (x1, y1, z1) (x2, y2, z2) = abs (x1 - x2) + abs (y1 - y2) + abs (z1 - z2)

-- | The dot product of two vectors given as lists.
--
-- Also: dot, scalarProduct, innerProduct, sumProduct
--
-- >>> dotProduct [1, 2, 3] [4, 5, 6]
-- 32
-- >>> dotProduct [] []
-- 0
dotProduct :: Num a => [a] -> [a] -> a
dotProduct xs ys = sum (zipWith (*) xs ys)

-- | The Euclidean length of a vector given as a list.
--
-- Also: magnitude, l2Norm, vectorLength, euclideanNorm
--
-- >>> norm [3, 4]
-- 5.0
-- >>> norm [1, -2, 2]
-- 3.0
norm :: Floating a => [a] -> a
norm xs = sqrt (sum [x * x | x <- xs])

-- | Scales a vector given as a list to length 1. The zero vector stays as it is.
--
-- Also: normalize, normalizeVector, l2Normalize, normalise
--
-- >>> unitVector [3, 4]
-- [0.6,0.8]
-- >>> unitVector [0, 0]
-- [0.0,0.0]
unitVector :: (Eq a, Floating a) => [a] -> [a]
unitVector xs
  | len == 0 = xs
  | otherwise = map (/ len) xs
  where
    len = sqrt (sum [x * x | x <- xs])

-- | The Euclidean distance between two vectors given as lists.
--
-- Also: distance, euclidean, l2Distance, dist
--
-- >>> euclideanDistance [1, 1] [4, 5]
-- 5.0
-- >>> euclideanDistance [0, 0, 0] [1, 2, 2]
-- 3.0
euclideanDistance :: Floating a => [a] -> [a] -> a
euclideanDistance xs ys = sqrt (sum [d * d | d <- zipWith (-) xs ys])

-- | The Manhattan distance between two vectors given as lists: the sum of absolute differences.
--
-- Also: manhattan, l1Distance, taxicabDistance, sumAbsDiff
--
-- >>> manhattanDistance [1, 5] [4, 1]
-- 7
-- >>> manhattanDistance [0, 0, 0] [1, 2, 2]
-- 5
manhattanDistance :: Num a => [a] -> [a] -> a
manhattanDistance xs ys = sum [abs (x - y) | (x, y) <- zip xs ys]

-- | The cosine of the angle between two vectors, or 0 if one of them is zero.
--
-- Also: cosineSim, cosSim, cosine, similarity
--
-- >>> cosineSimilarity [3, 4] [5, 0]
-- 0.6
-- >>> cosineSimilarity [1, 0] [0, 2]
-- 0.0
cosineSimilarity :: (Eq a, Floating a) => [a] -> [a] -> a
cosineSimilarity xs ys
  | size == 0 = 0
  | otherwise = dot xs ys / size
  where
    dot us vs = sum (zipWith (*) us vs)
    size = sqrt (dot xs xs * dot ys ys)

-- | The length of the hypotenuse of a right triangle with the given legs.
--
-- Also: hypot, pythagoras, diagonal
--
-- >>> hypotenuse 3 4
-- 5.0
-- >>> hypotenuse 5 12
-- 13.0
hypotenuse :: Floating a => a -> a -> a
hypotenuse a b = sqrt (a * a + b * b)

-- | The area of a circle with the given radius.
--
-- Also: areaOfCircle, areaCircle, diskArea
--
-- >>> circleArea 1
-- 3.141592653589793
-- >>> circleArea 2
-- 12.566370614359172
circleArea :: Floating a => a -> a
circleArea r = pi * r * r

-- | The circumference of a circle with the given radius.
--
-- Also: circlePerimeter, circleCircumference, perimeter
--
-- >>> circumference 0.5
-- 3.141592653589793
-- >>> circumference 1
-- 6.283185307179586
circumference :: Floating a => a -> a
circumference r = 2 * pi * r

-- | The volume of a sphere with the given radius.
--
-- Also: volumeOfSphere, ballVolume, volumeSphere
--
-- >>> round (sphereVolume 10)
-- 4189
-- >>> sphereVolume 0
-- 0.0
sphereVolume :: Floating a => a -> a
sphereVolume r = 4 / 3 * pi * r * r * r

-- | The area of a triangle from the lengths of its three sides, by Heron's formula.
--
-- Also: heron, heronArea, areaOfTriangle
--
-- >>> triangleArea 3 4 5
-- 6.0
-- >>> triangleArea 5 5 6
-- 12.0
triangleArea :: Floating a => a -> a -> a -> a
triangleArea a b c = sqrt (s * (s - a) * (s - b) * (s - c))
  where
    s = (a + b + c) / 2

-- | The area of a simple polygon from its vertices, by the shoelace formula.
--
-- Also: shoelace, areaOfPolygon, area
--
-- >>> polygonArea [(0, 0), (0, 3), (3, 0)]
-- 4.5
-- >>> polygonArea [(1, 1), (3, 1), (3, 4), (1, 4)]
-- 6.0
polygonArea :: Fractional a => [(a, a)] -> a
polygonArea points = abs (sum (zipWith cross points (drop 1 points ++ points))) / 2
  where
    cross (x1, y1) (x2, y2) = x1 * y2 - x2 * y1

-- | The length of the path through a list of points.
--
-- Also: polylineLength, totalDistance, routeLength
--
-- >>> pathLength [(0, 0), (3, 4), (3, 6)]
-- 7.0
-- >>> pathLength []
-- 0.0
pathLength :: Floating a => [(a, a)] -> a
pathLength points = sum (zipWith dist points (drop 1 points))
  where
    dist (x1, y1) (x2, y2) = sqrt ((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1))

-- | The average of a list of points, or the origin if it is empty.
--
-- Also: center, centerOfMass, meanPoint, barycenter, averagePoint
--
-- >>> centroid [(0, 0), (3, 0), (0, 6)]
-- (1.0,2.0)
-- >>> centroid []
-- (0.0,0.0)
centroid :: Fractional a => [(a, a)] -> (a, a)
centroid points = (sum (map fst points) / n, sum (map snd points) / n)
  where
    n = fromIntegral (max 1 (length points))

-- | The lowest and the highest corner of the smallest rectangle around some points.
--
-- Also: bounds, bbox, extents, getBounds
--
-- >>> boundingBox [(1, 5), (4, 2), (3, 3)]
-- ((1,2),(4,5))
-- >>> boundingBox [(1, 2)]
-- ((1,2),(1,2))
boundingBox :: Ord a => [(a, a)] -> ((a, a), (a, a))
boundingBox [] = error "boundingBox: no points"
boundingBox points = ((minimum xs, minimum ys), (maximum xs, maximum ys))
  where
    (xs, ys) = unzip points

-- | Whether a point lies in the rectangle from a lowest to a highest corner, edges included.
--
-- Also: pointInRect, inBox, insideRect, inBounds, rectContains
--
-- >>> inRectangle (0, 0) (4, 2) (4, 1)
-- True
-- >>> inRectangle (0, 0) (4, 2) (1, 3)
-- False
inRectangle :: Ord a => (a, a) -> (a, a) -> (a, a) -> Bool
inRectangle (x1, y1) (x2, y2) (x, y) = x1 <= x && x <= x2 && y1 <= y && y <= y2

-- | Whether a point lies in the circle with a centre and a radius, edge included.
--
-- Also: pointInCircle, insideCircle, withinRadius, withinDistance
--
-- >>> inCircle (1, 1) 5 (4, 5)
-- True
-- >>> inCircle (1, 1) 5 (5, 5)
-- False
inCircle :: (Ord a, Num a) => (a, a) -> a -> (a, a) -> Bool
inCircle (cx, cy) r (x, y) = r >= 0 && (x - cx) * (x - cx) + (y - cy) * (y - cy) <= r * r

-- | Whether three points lie on one straight line.
--
-- Also: areCollinear, isCollinear, onSameLine
--
-- >>> collinear (0, 1) (1, 3) (2, 5)
-- True
-- >>> collinear (0, 1) (1, 3) (2, 4)
-- False
collinear :: (Eq a, Num a) => (a, a) -> (a, a) -> (a, a) -> Bool
collinear (x1, y1) (x2, y2) (x3, y3) = (x2 - x1) * (y3 - y1) == (y2 - y1) * (x3 - x1)

-- | Evaluates a polynomial at a point, with the constant coefficient first.
--
-- Also: horner, polyEval, evalPolynomial, evaluate
--
-- >>> evalPoly [1, 2, 3] 10
-- 321
-- >>> evalPoly [] 10
-- 0
evalPoly :: Num a => [a] -> a -> a
evalPoly coeffs x = foldr (\c acc -> c + x * acc) 0 coeffs

-- | Evaluates a polynomial at a point by Horner's rule, with the leading coefficient first.
--
-- Also: polyval, evalPoly, evalPolynomial, polyEval
--
-- >>> horner [1, 2, 3] 10
-- 123
-- >>> horner [2, 0, -1] 3
-- 17
horner :: Num a => [a] -> a -> a
horner coeffs x = foldl' (\acc c -> acc * x + c) 0 coeffs

-- | Adds two polynomials, with the constant coefficients first.
--
-- Also: polyAdd, addPolynomials, plusPoly, addCoefficients
--
-- >>> addPoly [1, 2, 3] [10, 20]
-- [11,22,3]
-- >>> addPoly [] [4]
-- [4]
addPoly :: Num a => [a] -> [a] -> [a]
addPoly [] ys = ys
addPoly xs [] = xs
addPoly (x : xs) (y : ys) = x + y : addPoly xs ys

-- | Multiplies two polynomials given as lists of coefficients.
--
-- Also: polyMul, convolve, multiplyPolynomials, convolution, polyMult
--
-- >>> mulPoly [1, 2] [3, 4, 5]
-- [3,10,13,10]
-- >>> mulPoly [1, 2] []
-- []
mulPoly :: Num a => [a] -> [a] -> [a]
mulPoly _ [] = []
mulPoly xs ys = foldr (\x acc -> add (map (x *) ys) (0 : acc)) [] xs
  where
    add (a : as) (b : bs) = a + b : add as bs
    add as bs = as ++ bs

-- | The derivative of a polynomial, with the constant coefficient first.
--
-- Also: derivative, differentiate, polyDeriv, diffPoly
--
-- >>> derivePoly [5, 3, 4, 2]
-- [3,8,6]
-- >>> derivePoly [5]
-- []
derivePoly :: Num a => [a] -> [a]
derivePoly coeffs = zipWith (*) (iterate (+ 1) 1) (drop 1 coeffs)

-- | The real roots of the quadratic equation with the coefficients a, b and c.
--
-- Also: solveQuadratic, roots, quadratic, realRoots
--
-- >>> quadraticRoots 1 (-5) 6
-- [2.0,3.0]
-- >>> quadraticRoots 1 2 1
-- [-1.0]
-- >>> quadraticRoots 1 0 1
-- []
quadraticRoots :: (Ord a, Floating a) => a -> a -> a -> [a]
quadraticRoots a b c
  | a == 0 = [-c / b | b /= 0]
  | d < 0 = []
  | d == 0 = [-b / (2 * a)]
  | otherwise = [(-b - sqrt d) / (2 * a), (-b + sqrt d) / (2 * a)]
  where
    d = b * b - 4 * a * c

-- | Computes the area of a rectangle.
--
-- Also: areaOfRectangle, rectArea, area
--
-- >>> rectangleArea 3 4
-- 12
-- >>> rectangleArea 2.5 2
-- 5.0
rectangleArea :: Num a => a -> a -> a
rectangleArea width height = width * height

-- | Computes the perimeter of a rectangle.
--
-- Also: perimeter, rectPerimeter
--
-- >>> rectanglePerimeter 3 4
-- 14
-- >>> rectanglePerimeter 1 1
-- 4
rectanglePerimeter :: Num a => a -> a -> a
rectanglePerimeter width height = 2 * (width + height)

-- | Computes the area of a trapezoid from its parallel sides and its height.
--
-- Also: trapeziumArea, areaOfTrapezoid
--
-- >>> trapezoidArea 3 5 2
-- 8.0
-- >>> trapezoidArea 1 2 1
-- 1.5
trapezoidArea :: Fractional a => a -> a -> a -> a
trapezoidArea a b height = (a + b) * height / 2

-- | Computes the surface area of a sphere from its radius.
--
-- Also: sphereSurface, surfaceOfSphere
--
-- >>> sphereArea 1
-- 12.566370614359172
-- >>> sphereArea 0.5
-- 3.141592653589793
sphereArea :: Floating a => a -> a
sphereArea r = 4 * pi * r * r

-- | Computes the volume of a cylinder from its radius and height.
--
-- Also: volumeOfCylinder, cylinder
--
-- >>> cylinderVolume 1 2
-- 6.283185307179586
-- >>> cylinderVolume 2 1
-- 12.566370614359172
cylinderVolume :: Floating a => a -> a -> a
cylinderVolume r height = pi * r * r * height

-- | Computes the volume of a cone from its radius and height.
--
-- Also: volumeOfCone, cone
--
-- >>> coneVolume 1 3
-- 3.141592653589793
-- >>> coneVolume 2 3
-- 12.566370614359172
coneVolume :: Floating a => a -> a -> a
coneVolume r height = pi * r * r * height / 3

-- | Computes the surface area of a box from its three sides.
--
-- Also: surfaceArea, cuboidArea
--
-- >>> boxSurfaceArea 2 3 4
-- 52
-- >>> boxSurfaceArea 1 1 1
-- 6
boxSurfaceArea :: Num a => a -> a -> a -> a
boxSurfaceArea l w h = 2 * (l * w + w * h + h * l)

-- | Finds the slope of the line through two points, or Nothing if it is vertical.
--
-- Also: gradient, lineSlope
--
-- >>> slope (0, 0) (2, 1)
-- Just 0.5
-- >>> slope (1, 0) (1, 5)
-- Nothing
slope :: (Eq a, Fractional a) => (a, a) -> (a, a) -> Maybe a
slope (x1, y1) (x2, y2)
  | x1 == x2 = Nothing
  | otherwise = Just ((y2 - y1) / (x2 - x1))

-- | Reverses a vector.
--
-- Also: negV, opposite, turnAround, negatePair
--
-- >>> negateV (1, -2)
-- (-1,2)
-- >>> negateV (0, 3)
-- (0,-3)
negateV :: Num a => (a, a) -> (a, a)
negateV (x, y) = (-x, -y)

-- | Turns a vector a quarter turn clockwise, with y pointing up.
--
-- Also: turnRight, rotateCW
--
-- >>> rotateVectorRight (0, 1)
-- (1,0)
-- >>> rotateVectorRight (2, 3)
-- (3,-2)
rotateVectorRight :: Num a => (a, a) -> (a, a)
rotateVectorRight (x, y) = (y, -x)

-- | Mirrors a point in the x axis.
--
-- Also: mirrorX, flipY
--
-- >>> reflectX (1, 2)
-- (1,-2)
-- >>> reflectX (3, -4)
-- (3,4)
reflectX :: Num a => (a, a) -> (a, a)
reflectX (x, y) = (x, -y)

-- | Mirrors a point in the y axis.
--
-- Also: mirrorY, flipX
--
-- >>> reflectY (1, 2)
-- (-1,2)
-- >>> reflectY (-3, 4)
-- (3,4)
reflectY :: Num a => (a, a) -> (a, a)
reflectY (x, y) = (-x, y)

-- | Moves every point by an offset.
--
-- Also: translate, shiftPoints, moveAll
--
-- >>> translatePoints (1, 2) [(0, 0), (3, 4)]
-- [(1,2),(4,6)]
-- >>> translatePoints (-1, 0) [(1, 1)]
-- [(0,1)]
translatePoints :: Num a => (a, a) -> [(a, a)] -> [(a, a)]
translatePoints (dx, dy) points = [(x + dx, y + dy) | (x, y) <- points]

-- | Tells whether three points turn left (GT), turn right (LT) or are in line (EQ).
--
-- Also: ccw, turnDirection
--
-- >>> orientation (0, 0) (1, 0) (1, 1)
-- GT
-- >>> orientation (0, 0) (1, 0) (1, -1)
-- LT
-- >>> orientation (0, 0) (1, 1) (2, 2)
-- EQ
orientation :: (Ord a, Num a) => (a, a) -> (a, a) -> (a, a) -> Ordering
orientation (x1, y1) (x2, y2) (x3, y3) = compare ((x2 - x1) * (y3 - y1)) ((y2 - y1) * (x3 - x1))

-- | Measures the way round a closed polygon.
--
-- Also: perimeter, circuitLength
--
-- >>> polygonPerimeter [(0, 0), (3, 0), (3, 4)]
-- 12.0
-- >>> polygonPerimeter []
-- 0.0
polygonPerimeter :: Floating a => [(a, a)] -> a
polygonPerimeter points = sum (zipWith side points (drop 1 points ++ take 1 points))
  where
    side (x1, y1) (x2, y2) = sqrt ((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1))
