//! Every number of the search that is set by hand, with its reason. All others are fitted: see `prior`.

/// How many times more than the examples need a filling may use, of steps or of room. Also how many
/// terms that do the same are worth a look: later ones are mostly the first with padding.
pub const SLACK: usize = 4;
/// Ways to do one thing, such as giving a fold its list, beyond which the others are left out.
pub const MOST_CHOICES: usize = 12;
/// The length of any list of the best so far: literals, tests, fillings, probes.
pub const MOST_KEPT: usize = 48;

/// Leaves room for a filling's own binders, since a set of variables is one word.
pub const MOST_LOCALS: usize = 28;
/// Nested data types would else give ever larger types without end.
pub const DEEPEST_TYPE: u32 = 5;
/// Each polymorphic function is tried at each of them.
pub const MOST_TYPES: usize = 72;
/// How many type constructors that the signature lacks one call may bring in.
pub const FARTHEST_CALL: u32 = 4;
/// The bits that it takes to name one of the functions that a hole with no `USE` line may call.
pub const USUAL_BREADTH: u32 = 7;
/// A longer string fills a line, and is no piece of anything.
pub const LONGEST_LITERAL: usize = 80;
/// Tried whatever the examples are. The prior says how likely each is.
pub const USUAL_NUMBERS: [i64; 9] = [0, 1, 2, 3, 4, 5, 10, 100, -1];
/// The ends of the ranges of characters, which an example need not show.
pub const USUAL_LETTERS: &str = "aAz0 ";

/// In constructors. Anything larger is taken to be endless.
pub const LARGEST_VALUE: usize = 100_000;
/// In constructors. Each step of a search takes time in proportion, so a shorter example does better.
pub const LONG_EXAMPLE: usize = 400;
/// A number up to this may be a length, and so counts as that many constructors.
pub const SMALL_COUNT: usize = 32;
/// For each constructor of an example. A quadratic function takes about as many on the sizes that people type.
pub const STEPS_PER_PART: u64 = 300;
/// For each constructor of an example: enough to guess each element of a list either way.
pub const GUESSES_PER_PART: u32 = 24;

/// More rows seldom tell more terms apart, and each takes time for every term.
pub const WIDEST_BANK: usize = 24;
/// A banked term has its arguments in place, and hardly a function takes more.
pub const MOST_ARGUMENTS: usize = 4;
/// Remembered calls: 12 MB.
pub const LARGEST_MEMO: usize = 1 << 19;
/// In bits. Banks come no sooner to a higher-order function, since a sketch finds its lambda with less work.
pub const EARLIEST_LAMBDA: u32 = 7;
/// In bits. No bank gets this far unless it has run out of terms.
pub const DEAREST_TERM: u32 = 80;

/// The share of literals that come from the code or the examples. Public code has no examples to count it on.
pub const SHARE_AT_HAND: f32 = 0.25;
/// In bits. A function that is so much rarer at a type than at others is not tried there.
pub const UNHEARD_OF: f32 = 5.0;
/// In bits. Explicit recursion under a `USE` line is to lose against anything that the line suggests.
pub const LAST_RESORT: f32 = 12.0;

/// In bits. A solution that costs more for each row only spells the rows out.
pub const DEAREST_PER_ROW: u32 = 12;
/// Each further test multiplies the work of planning a conditional.
pub const LONGEST_CHAIN: u32 = 3;

/// Work outside the evaluator, in units of about one of its steps, as profiles show it.
pub mod work {
    /// Running a candidate on the rows of a bank.
    pub const CANDIDATE: u64 = 8;
    /// Making something that lasts: a production, a goal, a row.
    pub const OBJECT: u64 = 40;
    /// Making a sketch or a bank.
    pub const SKETCH: u64 = 150;
    /// Parsing and typing a recipe.
    pub const RECIPE: u64 = 8000;
    /// One turn of a tactic, after which the queue may prefer another.
    pub const TURN: u64 = 2000;
    /// Between two meetings of the shards. A search that ends sooner is not worth copying.
    pub const ROUND: u64 = 3_000_000;
    /// How long to look for a better filling when the best is as likely wrong as right: about a second, and less
    /// where there are fewer functions than usual.
    pub const PATIENCE: u64 = 30_000_000;
}

/// Most machines have as many cores, and each shard holds a copy of the banks.
pub const SHARDS: usize = 4;
/// In bytes. With what the allocator keeps, a process then stays under 500 MB.
pub const MOST_MEMORY: usize = 240 << 20;
/// In bits. What each lesser merit or fault of a question counts, beside the bit that an even split tells.
pub const SIDE_CONCERN: f32 = 0.3;
/// In bits. A filling that is so much less likely than the best is still worth a question.
pub const RIVAL_MARGIN: u32 = 4;
