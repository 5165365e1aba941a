//! The letters of a name, which M.825 shares (its A1/T1).

use crate::m493::Symbol;

/// The characters by symbol. Symbol 10 has none.
const ALPHABET: &[u8] = b"0123456789\0ABCDEFGHIJKLMNOPQRSTUVWXYZ.,-/ ";

/// The text, if every symbol is a letter.
pub(crate) fn read(symbols: &[Symbol]) -> Option<String> {
    let character = |symbol: &Symbol| {
        let byte = ALPHABET.get(usize::from(symbol.value()));
        byte.filter(|&&byte| byte != 0)
            .map(|&byte| char::from(byte))
    };
    symbols.iter().map(character).collect()
}

/// The symbols, if every character has one.
pub(crate) fn write(text: &str) -> Option<Vec<Symbol>> {
    let letter = |byte| {
        let index = ALPHABET.iter().position(|&it| it == byte && it != 0)?;
        Some(Symbol::masked(index as u8))
    };
    text.bytes().map(letter).collect()
}
