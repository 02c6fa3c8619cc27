-- | Graphs as edge lists, adjacency lists and successor functions.
module Graphs where

import Data.List (nub, partition, sort, union, (\\))
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Maybe (fromMaybe)
import Data.Set (Set)
import qualified Data.Set as Set

-- | Lists the vertices of an edge list in order of first appearance.
--
-- Also: nodes, allNodes, nodesOf, vertexList, endpoints
--
-- >>> vertices [(3, 1), (2, 3), (1, 4)]
-- [3,1,2,4]
-- >>> vertices [('a', 'a')]
-- "a"
vertices :: Eq a => [(a, a)] -> [a]
vertices edges = nub (concat [[u, v] | (u, v) <- edges])

-- | Lists the vertices of an edge list in ascending order.
--
-- Also: vertices, nodes, allNodes, vertexSet
--
-- >>> sortedVertices [(3, 1), (2, 3), (1, 4)]
-- [1,2,3,4]
-- >>> sortedVertices [('a', 'a')]
-- "a"
sortedVertices :: Ord a => [(a, a)] -> [a]
sortedVertices edges = sort (nub (map fst edges ++ map snd edges))

-- | Lists the nodes that the edges from a node lead to.
--
-- Also: neighbors, children, adjacent, outNeighbours, succs, targets
--
-- >>> successors 1 [(1, 2), (3, 1), (1, 4)]
-- [2,4]
-- >>> successors 2 [(1, 2)]
-- []
successors :: Eq a => a -> [(a, a)] -> [a]
successors node edges = [v | (u, v) <- edges, u == node]

-- | Lists the nodes that have an edge to a node.
--
-- Also: parents, inNeighbours, preds, incoming, dependents
--
-- >>> predecessors 1 [(2, 1), (1, 3), (4, 1)]
-- [2,4]
-- >>> predecessors 1 [(1, 2)]
-- []
predecessors :: Eq a => a -> [(a, a)] -> [a]
predecessors node edges = [u | (u, v) <- edges, v == node]

-- | Lists the neighbours of a node in an undirected graph.
--
-- Also: neighbors, adjacentNodes, adjacentTo, connectedTo, friendsOf
--
-- >>> neighbours 1 [(1, 2), (3, 1), (2, 3), (1, 4)]
-- [2,3,4]
-- >>> neighbours 5 [(1, 2)]
-- []
neighbours :: Eq a => a -> [(a, a)] -> [a]
neighbours node edges = [if u == node then v else u | (u, v) <- edges, u == node || v == node]

-- | Tests whether an undirected edge joins two nodes.
--
-- Also: adjacent, hasEdge, isEdge, areNeighbours, directlyConnected
--
-- >>> areAdjacent [(1, 2), (2, 3)] 2 1
-- True
-- >>> areAdjacent [(1, 2), (2, 3)] 1 3
-- False
areAdjacent :: Eq a => [(a, a)] -> a -> a -> Bool
areAdjacent edges u v = (u, v) `elem` edges || (v, u) `elem` edges

-- | Counts the edges at a node of an undirected graph. A loop counts twice.
--
-- Also: nodeDegree, vertexDegree, valence, deg
--
-- >>> degree 1 [(1, 2), (3, 1), (2, 3)]
-- 2
-- >>> degree 1 [(1, 1), (1, 2)]
-- 3
degree :: Eq a => a -> [(a, a)] -> Int
degree node edges = length (filter (== node) (map fst edges ++ map snd edges))

-- | Counts the edges that enter a node.
--
-- Also: indegree, fanIn, countIncoming, numParents
--
-- >>> inDegree 1 [(2, 1), (3, 1), (1, 4)]
-- 2
-- >>> inDegree 1 [(1, 2)]
-- 0
inDegree :: Eq a => a -> [(a, a)] -> Int
inDegree node edges = length (filter ((== node) . snd) edges)

-- | Counts the edges that leave a node.
--
-- Also: outdegree, fanOut, countOutgoing, numChildren
--
-- >>> outDegree 1 [(1, 2), (1, 3), (4, 1)]
-- 2
-- >>> outDegree 2 [(1, 2)]
-- 0
outDegree :: Eq a => a -> [(a, a)] -> Int
outDegree node edges = length (filter ((== node) . fst) edges)

-- | Lists the nodes with no incoming edge.
--
-- Also: roots, startNodes, entryPoints, initialNodes
--
-- >>> sources [(1, 2), (1, 3), (4, 3), (2, 5)]
-- [1,4]
-- >>> sources [(1, 2), (2, 1)]
-- []
sources :: Eq a => [(a, a)] -> [a]
sources edges = nub [u | (u, _) <- edges, u `notElem` map snd edges]

-- | Lists the nodes with no outgoing edge.
--
-- Also: leaves, endNodes, terminals, deadEnds
--
-- >>> sinks [(1, 2), (1, 3), (4, 3), (2, 5)]
-- [3,5]
-- >>> sinks [(1, 2), (2, 1)]
-- []
sinks :: Eq a => [(a, a)] -> [a]
sinks edges = nub [v | (_, v) <- edges, v `notElem` map fst edges]

-- | Removes a node's edges from an edge list.
--
-- Also: removeVertex, deleteNode, deleteVertex, withoutNode
--
-- >>> removeNode 2 [(1, 2), (2, 3), (3, 1)]
-- [(3,1)]
-- >>> removeNode 9 [(1, 2)]
-- [(1,2)]
removeNode :: Eq a => a -> [(a, a)] -> [(a, a)]
removeNode node edges = [(u, v) | (u, v) <- edges, u /= node, v /= node]

-- | Keeps the edges that have both ends among the given nodes.
--
-- Also: inducedSubgraph, restrictGraph, edgesWithin, restrictTo
--
-- >>> subgraph [1, 2] [(1, 2), (2, 3), (2, 1)]
-- [(1,2),(2,1)]
-- >>> subgraph [1] [(1, 2)]
-- []
subgraph :: Eq a => [a] -> [(a, a)] -> [(a, a)]
subgraph nodes edges = [(u, v) | (u, v) <- edges, u `elem` nodes, v `elem` nodes]

-- | Makes a graph undirected by adding the reverse of every edge.
--
-- Also: undirected, symmetrize, bidirectional, addReverseEdges
--
-- >>> symmetricClosure [(1, 2), (2, 3)]
-- [(1,2),(2,3),(2,1),(3,2)]
-- >>> symmetricClosure [(1, 2), (2, 1), (3, 3)]
-- [(1,2),(2,1),(3,3)]
symmetricClosure :: Eq a => [(a, a)] -> [(a, a)]
symmetricClosure edges = edges `union` [(v, u) | (u, v) <- edges]

-- | Adds an edge for every path, giving the transitive closure of a relation.
--
-- Also: closure, transClosure, reachability, trancl
--
-- >>> transitiveClosure [(1, 2), (2, 3), (3, 4)]
-- [(1,2),(2,3),(3,4),(1,3),(2,4),(1,4)]
-- >>> transitiveClosure [(1, 2), (2, 1)]
-- [(1,2),(2,1),(1,1),(2,2)]
transitiveClosure :: Eq a => [(a, a)] -> [(a, a)]
transitiveClosure edges
  | null new = edges
  | otherwise = transitiveClosure (edges ++ new)
  where
    new = nub [(a, d) | (a, b) <- edges, (c, d) <- edges, b == c] \\ edges

-- | Tests whether a relation is symmetric: every edge has its reverse.
--
-- Also: symmetric, isUndirected, isSymmetricRelation
--
-- >>> isSymmetric [(1, 2), (2, 1), (3, 3)]
-- True
-- >>> isSymmetric [(1, 2), (2, 3)]
-- False
isSymmetric :: Eq a => [(a, a)] -> Bool
isSymmetric edges = and [(v, u) `elem` edges | (u, v) <- edges]

-- | Tests whether a relation is transitive.
--
-- Also: transitive, isTransitiveRelation, transitivelyClosed
--
-- >>> isTransitive [(1, 2), (2, 3), (1, 3)]
-- True
-- >>> isTransitive [(1, 2), (2, 3)]
-- False
isTransitive :: Eq a => [(a, a)] -> Bool
isTransitive edges = and [(a, d) `elem` edges | (a, b) <- edges, (c, d) <- edges, b == c]

-- | Turns an edge list into an adjacency list, with an entry for every node.
--
-- Also: toAdjacency, fromEdges, buildGraph, edgesToAdjacency
--
-- >>> adjacencyList [(1, 2), (1, 3), (2, 3)]
-- [(1,[2,3]),(2,[3]),(3,[])]
-- >>> adjacencyList [('b', 'a')]
-- [('b',"a"),('a',"")]
adjacencyList :: Eq a => [(a, a)] -> [(a, [a])]
adjacencyList edges =
  [(node, [v | (u, v) <- edges, u == node]) | node <- nub (map fst edges ++ map snd edges)]

-- | Builds the adjacency map of an undirected graph from its edges.
--
-- Also: buildGraph, fromEdges, mkGraph, adjacencyMap, toUndirected
--
-- >>> undirectedGraph [(1, 2), (1, 3)]
-- fromList [(1,[2,3]),(2,[1]),(3,[1])]
-- >>> undirectedGraph [('b', 'a')]
-- fromList [('a',"b"),('b',"a")]
undirectedGraph :: Ord a => [(a, a)] -> Map a [a]
undirectedGraph edges =
  Map.fromListWith (++) (concat [[(u, [v]), (v, [u])] | (u, v) <- reverse edges])

-- | Builds the adjacency matrix of a directed graph whose nodes are 0 to n - 1.
--
-- Also: toMatrix, edgesToMatrix, adjMatrix
--
-- >>> adjacencyMatrix 3 [(0, 1), (1, 2)]
-- [[0,1,0],[0,0,1],[0,0,0]]
-- >>> adjacencyMatrix 1 [(0, 0)]
-- [[1]]
adjacencyMatrix :: Int -> [(Int, Int)] -> [[Int]]
adjacencyMatrix n edges = [[fromEnum ((u, v) `elem` edges) | v <- [0 .. n - 1]] | u <- [0 .. n - 1]]

-- | Reverses every edge of an adjacency list.
--
-- Also: reverseGraph, invertGraph, reverseEdges, flipGraph
--
-- >>> transposeGraph [(1, [2, 3]), (2, [3]), (3, [])]
-- [(1,[]),(2,[1]),(3,[1,2])]
-- >>> transposeGraph [('a', "b")]
-- [('a',""),('b',"a")]
transposeGraph :: Eq a => [(a, [a])] -> [(a, [a])]
transposeGraph graph =
  [(v, [u | (u, vs) <- graph, v `elem` vs]) | v <- nub (map fst graph ++ concatMap snd graph)]

-- | Tests whether each node of a list has an edge to the next.
--
-- Also: isWalk, validPath, isValidRoute, followsEdges
--
-- >>> isPath [(1, 2), (2, 3)] [1, 2, 3]
-- True
-- >>> isPath [(1, 2), (2, 3)] [1, 3]
-- False
-- >>> isPath [(1, 2), (2, 3)] [2, 1]
-- False
isPath :: Eq a => [(a, a)] -> [a] -> Bool
isPath edges path = all (`elem` edges) (zip path (drop 1 path))

-- | Sums the weights along a path, or gives Nothing if an edge is missing.
--
-- Also: pathWeight, pathLength, routeCost, totalDistance
--
-- >>> pathCost [('a', 'b', 2), ('b', 'c', 5)] "abc"
-- Just 7
-- >>> pathCost [('a', 'b', 2), ('b', 'c', 5)] "ac"
-- Nothing
pathCost :: (Eq a, Num w) => [(a, a, w)] -> [a] -> Maybe w
pathCost edges path = sum <$> traverse (`lookup` weights) (zip path (drop 1 path))
  where
    weights = [((u, v), w) | (u, v, w) <- edges]

-- | Lists the nodes reachable from a start by a successor function, depth first.
--
-- Also: depthFirst, reachable, depthFirstSearch, explore, preorder
--
-- >>> dfs (\n -> filter (< 6) [2 * n, 2 * n + 1]) 1
-- [1,2,4,5,3]
-- >>> dfs (\n -> [(n + 1) `mod` 3]) 1
-- [1,2,0]
dfs :: Eq a => (a -> [a]) -> a -> [a]
dfs next start = go [] [start]
  where
    go _ [] = []
    go seen (x : stack)
      | x `elem` seen = go seen stack
      | otherwise = x : go (x : seen) (next x ++ stack)

-- | Lists the nodes reachable from a start by a successor function, breadth first.
--
-- Also: breadthFirst, reachable, breadthFirstSearch, levelOrder, flood
--
-- >>> bfs (\n -> filter (< 6) [2 * n, 2 * n + 1]) 1
-- [1,2,3,4,5]
-- >>> bfs (\n -> [(n + 1) `mod` 3]) 1
-- [1,2,0]
bfs :: Eq a => (a -> [a]) -> a -> [a]
bfs next start = go [] [start]
  where
    go _ [] = []
    go seen (x : queue)
      | x `elem` seen = go seen queue
      | otherwise = x : go (x : seen) (queue ++ next x)

-- | Lists the nodes reachable from a start in an edge list, depth first, the start included.
--
-- Also: dfs, reachableFrom, depthFirst, descendants
--
-- >>> reachable [(1, 2), (1, 3), (2, 4), (5, 1)] 1
-- [1,2,4,3]
-- >>> reachable [(1, 2), (2, 1)] 2
-- [2,1]
reachable :: Eq a => [(a, a)] -> a -> [a]
reachable edges start = reverse (visit [] start)
  where
    visit seen x
      | x `elem` seen = seen
      | otherwise = foldl visit (x : seen) [v | (u, v) <- edges, u == x]

-- | Lists the nodes reachable from a start in an edge list, breadth first, the start included.
--
-- Also: bfs, reachable, reachableFrom, breadthFirst
--
-- >>> bfsEdges [(1, 2), (1, 3), (2, 4), (5, 1)] 1
-- [1,2,3,4]
-- >>> bfsEdges [(1, 2), (2, 1)] 2
-- [2,1]
bfsEdges :: Eq a => [(a, a)] -> a -> [a]
bfsEdges edges start = go [] [start]
  where
    go _ [] = []
    go seen (x : queue)
      | x `elem` seen = go seen queue
      | otherwise = x : go (x : seen) (queue ++ [v | (u, v) <- edges, u == x])

-- | Traverses an adjacency list depth first from a start node.
--
-- Also: dfs, reachable, depthFirstSearch, dfsOrder
--
-- >>> depthFirst [(1, [2, 3]), (2, [4]), (5, [1])] 1
-- [1,2,4,3]
-- >>> depthFirst [(1, [2]), (2, [1])] 2
-- [2,1]
depthFirst :: Eq a => [(a, [a])] -> a -> [a]
depthFirst graph start = reverse (visit [] start)
  where
    visit seen x
      | x `elem` seen = seen
      | otherwise = foldl visit (x : seen) (fromMaybe [] (lookup x graph))

-- | Traverses an adjacency list breadth first from a start node.
--
-- Also: bfs, reachable, breadthFirstSearch, bfsOrder
--
-- >>> breadthFirst [(1, [2, 3]), (2, [4]), (5, [1])] 1
-- [1,2,3,4]
-- >>> breadthFirst [(1, [2]), (2, [1])] 2
-- [2,1]
breadthFirst :: Eq a => [(a, [a])] -> a -> [a]
breadthFirst graph start = go [] [start]
  where
    go _ [] = []
    go seen (x : queue)
      | x `elem` seen = go seen queue
      | otherwise = x : go (x : seen) (queue ++ fromMaybe [] (lookup x graph))

-- | Collects the set of nodes reachable from a start by a successor function.
--
-- Also: reachable, floodFill, closure, explore, component
--
-- >>> reachableSet (\n -> [(n + 2) `mod` 6]) 4
-- fromList [0,2,4]
-- >>> reachableSet (const []) 'a'
-- fromList "a"
reachableSet :: Ord a => (a -> [a]) -> a -> Set a
reachableSet next start = visit Set.empty start
  where
    visit seen x
      | Set.member x seen = seen
      | otherwise = foldl visit (Set.insert x seen) (next x)

-- | Collects the set of nodes reachable from a start in an adjacency map, the start included.
--
-- Also: reachable, transitiveDeps, component, descendants
--
-- >>> reachableFrom (Map.fromList [(1, [2]), (2, [3, 1]), (4, [1])]) 1
-- fromList [1,2,3]
-- >>> reachableFrom Map.empty 'a'
-- fromList "a"
reachableFrom :: Ord a => Map a [a] -> a -> Set a
reachableFrom graph start = visit Set.empty start
  where
    visit seen x
      | Set.member x seen = seen
      | otherwise = foldl visit (Set.insert x seen) (Map.findWithDefault [] x graph)

-- | Extends a list of nodes with everything that a successor function reaches from them.
--
-- Also: saturate, closeUnder, reachableFromAll, epsilonClosure
--
-- >>> closure (\n -> [n `div` 2]) [5, 12]
-- [5,12,2,6,1,3,0]
-- >>> closure (const []) "ab"
-- "ab"
closure :: Eq a => (a -> [a]) -> [a] -> [a]
closure next xs
  | null new = xs
  | otherwise = closure next (xs ++ new)
  where
    new = nub (concatMap next xs) \\ xs

-- | Lists the nodes by their distance from a start, one list for each level.
--
-- Also: levels, layers, frontiers, bfsLayers
--
-- >>> bfsLevels (\n -> filter (< 6) [2 * n, 2 * n + 1]) 1
-- [[1],[2,3],[4,5]]
-- >>> bfsLevels (\n -> [(n + 1) `mod` 3]) 0
-- [[0],[1],[2]]
bfsLevels :: Eq a => (a -> [a]) -> a -> [[a]]
bfsLevels next start = go [start] [start]
  where
    go _ [] = []
    go seen level = level : go (new ++ seen) new
      where
        new = nub (concatMap next level) \\ seen

-- | Maps each node reachable from a start to the number of steps that it takes to get there.
--
-- Also: bfsDistances, distancesFrom, distanceMap, depths
--
-- >>> distances (\n -> filter (< 6) [n + 1, 2 * n]) 1
-- fromList [(1,0),(2,1),(3,2),(4,2),(5,3)]
-- >>> distances (const []) 'a'
-- fromList [('a',0)]
distances :: Ord a => (a -> [a]) -> a -> Map a Int
distances next start = go 0 Map.empty [start]
  where
    go _ seen [] = seen
    go depth seen level = go (depth + 1) (Map.union seen new) (concatMap next (Map.keys new))
      where
        new = Map.fromList [(x, depth) | x <- level, Map.notMember x seen]

-- | Tests whether a directed path leads from one node to another.
--
-- Also: isReachable, pathExists, canReach, connected, reaches
--
-- >>> hasPath [(1, 2), (2, 1), (2, 3)] 1 3
-- True
-- >>> hasPath [(1, 2), (2, 1), (2, 3)] 3 1
-- False
-- >>> hasPath [] 1 1
-- True
hasPath :: Eq a => [(a, a)] -> a -> a -> Bool
hasPath edges from to = go [] [from]
  where
    go _ [] = False
    go seen (x : stack)
      | x `elem` seen = go seen stack
      | otherwise = x == to || go (x : seen) ([v | (u, v) <- edges, u == x] ++ stack)

-- | Lists all the paths without repeated nodes from one node to another.
--
-- Also: paths, simplePaths, findPaths, routes, pathsBetween
--
-- >>> allPaths [(1, 2), (2, 3), (1, 3), (2, 1)] 1 3
-- [[1,2,3],[1,3]]
-- >>> allPaths [(1, 2)] 2 1
-- []
allPaths :: Eq a => [(a, a)] -> a -> a -> [[a]]
allPaths edges from to
  | from == to = [[to]]
  | otherwise = [from : path | (u, v) <- edges, u == from, path <- allPaths rest v to]
  where
    rest = filter ((/= from) . fst) edges

-- | Finds a path with the fewest edges from one node to another in an edge list.
--
-- Also: findPath, bfsPath, route, pathBetween
--
-- >>> shortestPath [(1, 2), (2, 3), (3, 4), (2, 4)] 1 4
-- Just [1,2,4]
-- >>> shortestPath [(1, 2), (2, 1)] 1 3
-- Nothing
shortestPath :: Eq a => [(a, a)] -> a -> a -> Maybe [a]
shortestPath edges from to = go [] [(from, [])]
  where
    go _ [] = Nothing
    go seen ((x, path) : queue)
      | x == to = Just (reverse (x : path))
      | x `elem` seen = go seen queue
      | otherwise = go (x : seen) (queue ++ [(v, x : path) | (u, v) <- edges, u == x])

-- | Searches breadth first for a shortest path from a start to a node that satisfies a goal.
--
-- Also: bfs, shortestPath, findPath, solve, search
--
-- >>> searchPath (\n -> [n + 1, 3 * n]) (== 10) 1
-- Just [1,3,9,10]
-- >>> searchPath (\n -> [(n + 1) `mod` 3]) (> 5) 0
-- Nothing
searchPath :: Eq a => (a -> [a]) -> (a -> Bool) -> a -> Maybe [a]
searchPath next isGoal start = go [] [(start, [])]
  where
    go _ [] = Nothing
    go seen ((x, path) : queue)
      | isGoal x = Just (reverse (x : path))
      | x `elem` seen = go seen queue
      | otherwise = go (x : seen) (queue ++ [(y, x : path) | y <- next x])

-- | Counts the fewest steps from one node to another by a successor function.
--
-- Also: distance, minSteps, shortestPathLength, hops, bfsDistance
--
-- >>> shortestDistance (\n -> [n + 1, 3 * n]) 1 10
-- Just 3
-- >>> shortestDistance (\n -> [(n + 1) `mod` 3]) 0 5
-- Nothing
shortestDistance :: Eq a => (a -> [a]) -> a -> a -> Maybe Int
shortestDistance next from to = go [] [(from, 0)]
  where
    go _ [] = Nothing
    go seen ((x, steps) : queue)
      | x == to = Just steps
      | x `elem` seen = go seen queue
      | otherwise = go (x : seen) (queue ++ [(y, steps + 1) | y <- next x])

-- | Maps each reachable node to the least cost of getting there from a start. No weight may be
-- negative.
--
-- Also: shortestPaths, shortestDistances, minCosts, cheapestCosts
--
-- >>> dijkstra (\n -> [(m, (m - n) ^ 2) | m <- [n + 1 .. 3]]) 0
-- fromList [(0,0),(1,1),(2,2),(3,3)]
-- >>> dijkstra (\n -> [(1 - n, 5)]) 0
-- fromList [(0,0),(1,5)]
dijkstra :: (Ord a, Ord w, Num w) => (a -> [(a, w)]) -> a -> Map a w
dijkstra next start = go Map.empty (Set.singleton (0, start))
  where
    go done queue = case Set.minView queue of
      Nothing -> done
      Just ((cost, x), rest)
        | Map.member x done -> go done rest
        | otherwise ->
            go (Map.insert x cost done) (foldr Set.insert rest [(cost + w, y) | (y, w) <- next x])

-- | Tests whether a directed graph has a cycle.
--
-- Also: isCyclic, containsCycle, detectCycle, hasLoop, cyclic
--
-- >>> hasCycle [(1, 2), (2, 3), (3, 1), (3, 4)]
-- True
-- >>> hasCycle [(1, 2), (2, 3), (1, 3)]
-- False
-- >>> hasCycle [(1, 1)]
-- True
hasCycle :: Eq a => [(a, a)] -> Bool
hasCycle [] = False
hasCycle edges = rest == edges || hasCycle rest
  where
    rest = filter ((`elem` map snd edges) . fst) edges

-- | Orders the nodes of an edge list so that every edge points forward, or gives Nothing if there
-- is a cycle.
--
-- Also: topoSort, topSort, tsort, topologicalOrder, linearize
--
-- >>> topologicalSort [(3, 1), (2, 3), (2, 4)]
-- Just [2,3,4,1]
-- >>> topologicalSort [(1, 2), (2, 1)]
-- Nothing
topologicalSort :: Eq a => [(a, a)] -> Maybe [a]
topologicalSort edges = go (nub (map fst edges ++ map snd edges))
  where
    go [] = Just []
    go nodes = case partition (`elem` [v | (u, v) <- edges, u `elem` nodes]) nodes of
      (_, []) -> Nothing
      (blocked, ready) -> (ready ++) <$> go blocked

-- | Orders items so that each comes after its dependencies, or gives Nothing if there is a cycle.
-- Dependencies without an entry are ignored.
--
-- Also: topoSort, resolveDependencies, buildOrder, installOrder, schedule
--
-- >>> dependencyOrder [('a', "bc"), ('b', "c"), ('c', "")]
-- Just "cba"
-- >>> dependencyOrder [('a', "b"), ('b', "a")]
-- Nothing
dependencyOrder :: Eq a => [(a, [a])] -> Maybe [a]
dependencyOrder [] = Just []
dependencyOrder deps = case partition (any (`elem` map fst deps) . snd) deps of
  (_, []) -> Nothing
  (blocked, ready) -> (map fst ready ++) <$> dependencyOrder blocked

-- | Splits the nodes of an undirected graph into its connected components.
--
-- Also: components, clusters, islands, connectedGroups
--
-- >>> connectedComponents [1, 2, 3, 4, 5] [(1, 3), (4, 3), (2, 5)]
-- [[1,3,4],[2,5]]
-- >>> connectedComponents "ab" []
-- ["a","b"]
connectedComponents :: Eq a => [a] -> [(a, a)] -> [[a]]
connectedComponents [] _ = []
connectedComponents nodes@(node : _) edges = inside : connectedComponents outside edges
  where
    (inside, outside) = partition (`elem` visit [] node) nodes
    visit seen x
      | x `elem` seen = seen
      | otherwise = foldl visit (x : seen) (adjacent x)
    adjacent x = [v | (u, v) <- edges, u == x] ++ [u | (u, v) <- edges, v == x]

-- | Follows the links from child to parent, listing the ancestors of a node, the nearest first. It
-- stops at a cycle.
--
-- Also: parentChain, pathToRoot, followLinks, lineage
--
-- >>> ancestors [('c', 'b'), ('b', 'a'), ('d', 'a')] 'c'
-- "ba"
-- >>> ancestors [('b', 'a')] 'a'
-- ""
ancestors :: Eq a => [(a, a)] -> a -> [a]
ancestors parents node = case lookup node parents of
  Just parent -> parent : ancestors (filter ((/= node) . fst) parents) parent
  Nothing -> []
