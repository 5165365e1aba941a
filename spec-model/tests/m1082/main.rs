//! The two stations of the telephone service, run against each other.

mod figures;
mod loss;
mod pair;
