-- QuickCheck's modifiers. `Form::Modified` says which values of each are generated.

newtype QuickCheck'Large a = QuickCheck'Large {quickCheck'getLarge :: a} deriving (Eq, Ord, Show)
newtype QuickCheck'Negative a = QuickCheck'Negative {quickCheck'getNegative :: a} deriving (Eq, Ord, Show)
newtype QuickCheck'NonEmptyList a = QuickCheck'NonEmpty {quickCheck'getNonEmpty :: [a]} deriving (Eq, Ord, Show)
newtype QuickCheck'NonNegative a = QuickCheck'NonNegative {quickCheck'getNonNegative :: a} deriving (Eq, Ord, Show)
newtype QuickCheck'NonPositive a = QuickCheck'NonPositive {quickCheck'getNonPositive :: a} deriving (Eq, Ord, Show)
newtype QuickCheck'NonZero a = QuickCheck'NonZero {quickCheck'getNonZero :: a} deriving (Eq, Ord, Show)
newtype QuickCheck'OrderedList a = QuickCheck'Ordered {quickCheck'getOrdered :: [a]} deriving (Eq, Ord, Show)
newtype QuickCheck'Positive a = QuickCheck'Positive {quickCheck'getPositive :: a} deriving (Eq, Ord, Show)
newtype QuickCheck'Small a = QuickCheck'Small {quickCheck'getSmall :: a} deriving (Eq, Ord, Show)
newtype QuickCheck'SortedList a = QuickCheck'Sorted {quickCheck'getSorted :: [a]} deriving (Eq, Ord, Show)
