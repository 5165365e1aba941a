//! The properties that the cargo-fuzz targets check. proptest checks the same ones, briefly, in
//! the ordinary test run.
//!
//! Each is a function of one input: raw bytes where the real input is, and else a type that
//! `arbitrary` makes from them.

pub mod audio;
pub mod calls;
pub mod files;
pub mod framing;
mod input;
pub mod relatives;
pub mod stations;

/// Makes a fuzz target of a property. Built without cargo-fuzz, it replays the files that it is
/// given, so that a finding can be looked at in a debugger.
#[macro_export]
macro_rules! target {
    ($property:path) => {
        #[cfg(fuzzing)]
        libfuzzer_sys::fuzz_target!(|bytes: &[u8]| $crate::check($property, bytes));

        #[cfg(not(fuzzing))]
        fn main() -> std::io::Result<()> {
            let mut paths = std::env::args_os().skip(1);
            paths.try_for_each(|path| {
                std::fs::read(path).map(|bytes| $crate::check($property, &bytes))
            })
        }
    };
}

/// Checks a property on the input that these bytes stand for.
pub fn check<'a, T: arbitrary::Arbitrary<'a>>(property: fn(T), bytes: &'a [u8]) {
    if let Ok(input) = T::arbitrary_take_rest(arbitrary::Unstructured::new(bytes)) {
        property(input);
    }
}

#[cfg(test)]
mod tests;
