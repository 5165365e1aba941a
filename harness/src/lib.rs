//! A conformance harness for marine Digital Selective Calling.

pub mod signal;
