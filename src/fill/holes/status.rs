//! What has become of a hole.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    Filled,
    Timeout,
    /// Every filling has been tried.
    Impossible,
    Contradictory,
    NoExamples,
    Unsupported,
    IllTyped,
    /// The best filling is probably a coincidence.
    Uncertain,
}

impl Status {
    /// As the JSON report spells it.
    pub fn name(self) -> &'static str {
        match self {
            Status::Filled => "filled",
            Status::Timeout => "timeout",
            Status::Impossible => "impossible",
            Status::Contradictory => "contradictory",
            Status::NoExamples => "no-examples",
            Status::Unsupported => "unsupported",
            Status::IllTyped => "ill-typed",
            Status::Uncertain => "uncertain",
        }
    }
}
