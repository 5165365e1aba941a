//! The tags of a vector that the harness acts on.

/// No conformant encoder would make its symbols from its meaning.
pub const RECEIVE_ONLY: &str = "receive-only";

/// Its values are legal, but a sender need not offer them.
pub const OPTIONAL: &str = "optional";

/// It was made by `like_each`, so every type of call has its like.
pub const EACH_CALL: &str = "each-call";
