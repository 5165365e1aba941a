//! Golden vectors for Digital Selective Calling, and the code that loads them.
