//! Decimal numbers, two digits to a symbol with the highest first (A1/T2).

use crate::BadValue;
use crate::m493::Symbol;
use crate::m493::sequence::spell;

/// The number spelt by exactly `width` symbols, at most nine.
pub(crate) fn unpack(symbols: &[Symbol], width: usize) -> Result<u64, BadValue> {
    if symbols.len() != width || symbols.iter().any(|symbol| symbol.value() > 99) {
        let expected = format!("{} digits", 2 * width);
        return Err(BadValue::new(expected, spell(symbols)));
    }
    let append = |number, symbol: &Symbol| number * 100 + u64::from(symbol.value());
    Ok(symbols.iter().fold(0, append))
}

/// The `width` symbols that spell `number`.
pub(crate) fn pack(number: u64, width: usize) -> Vec<Symbol> {
    let pair = |place: u32| Symbol::masked((number / 100u64.pow(place) % 100) as u8);
    (0..width as u32).rev().map(pair).collect()
}

/// Splits a number into groups of so many digits, the highest group first.
pub(crate) fn split<const N: usize>(mut number: u64, widths: [u32; N]) -> [u32; N] {
    let mut groups = [0; N];
    for (group, width) in groups.iter_mut().zip(widths).rev() {
        *group = (number % 10u64.pow(width)) as u32;
        number /= 10u64.pow(width);
    }
    groups
}

/// The reverse of [`split`].
pub(crate) fn join<const N: usize>(groups: [u32; N], widths: [u32; N]) -> u64 {
    let append = |number, (group, width)| number * 10u64.pow(width) + u64::from(group);
    groups.into_iter().zip(widths).fold(0, append)
}

/// The quadrant digit of a point: 0 NE, 1 NW, 2 SE, 3 SW (A1/5.3, A1/8.1.2).
pub(crate) fn quadrant(lat: i32, lon: i32) -> u32 {
    2 * u32::from(lat < 0) + u32::from(lon < 0)
}

/// Gives a latitude and a longitude the signs of their quadrant.
pub(crate) fn signed(quadrant: u32, lat: u32, lon: u32) -> Result<(i32, i32), BadValue> {
    let (lat, lon) = (lat as i32, lon as i32);
    match quadrant {
        0 => Ok((lat, lon)),
        1 => Ok((lat, -lon)),
        2 => Ok((-lat, lon)),
        3 => Ok((-lat, -lon)),
        _ => Err(BadValue::new("a quadrant digit from 0 to 3", quadrant)),
    }
}

/// The letters for the hemispheres of a point.
pub(super) fn hemispheres(lat: i32, lon: i32) -> (char, char) {
    let north_south = if lat < 0 { 'S' } else { 'N' };
    (north_south, if lon < 0 { 'W' } else { 'E' })
}
