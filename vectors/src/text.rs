//! Text files, however they were saved.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::FileError;

/// The bytes that have no meaning in Windows-1252, though they have in other code pages.
const LEFT_OUT: [u8; 5] = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

/// Reads a text file of at most `limit` bytes.
pub fn read(path: &Path, limit: usize) -> Result<String, FileError> {
    let file = File::open(path).map_err(|error| unreadable(path.display(), &error))?;
    read_from(path.display(), file, limit)
}

pub(crate) fn read_from(
    name: impl Display,
    input: impl Read,
    limit: usize,
) -> Result<String, FileError> {
    let mut bytes = Vec::new();
    let read = input.take(limit as u64 + 1).read_to_end(&mut bytes);
    if read.map_err(|error| unreadable(&name, &error))? > limit {
        let message = format!("is over the limit of {} MiB", limit >> 20);
        return Err(FileError::new(name, message));
    }
    match doubtful_line(&bytes) {
        Some(line) => {
            let message = "is in a code page that cannot be told; save the file as UTF-8";
            Err(FileError::new(name, message).at(Some(line)))
        }
        None => Ok(decode(&bytes)),
    }
}

/// The first line that Windows-1252 would garble: outside a comment, it has more accented letters
/// in a row than a Western word does, a byte that it leaves out, or some UTF-8.
fn doubtful_line(bytes: &[u8]) -> Option<usize> {
    if Encoding::for_bom(bytes).is_some() || encoding_of(bytes) != WINDOWS_1252 {
        return None;
    }
    let is_doubtful = |line: &[u8]| {
        let text = line.split(|&byte| byte == b'#').next().unwrap_or(line);
        text.windows(3)
            .any(|run| run.iter().all(|it| !it.is_ascii()))
            || text.iter().any(|it| LEFT_OUT.contains(it))
            || text.utf8_chunks().any(|chunk| !chunk.valid().is_ascii())
    };
    let mut lines = bytes.split(|&byte| byte == b'\n');
    lines.position(is_doubtful).map(|index| index + 1)
}

fn unreadable(name: impl Display, error: &io::Error) -> FileError {
    FileError::new(name, format!("cannot be read: {error}"))
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and makes every line end in `\n`.
///
/// Anything else is taken as Windows-1252. Only names and comments hold more than ASCII, so a
/// wrong guess of code page cannot change a verdict.
pub fn decode(bytes: &[u8]) -> String {
    let (text, _, _) = encoding_of(bytes).decode(bytes);
    let text = text.trim_end_matches('\u{1a}');
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // Bytes that Windows-1252 leaves out come through as control characters, which YAML refuses.
    text.replace(LEFT_OUT.map(char::from), "\u{fffd}")
}

fn encoding_of(bytes: &[u8]) -> &'static Encoding {
    match bytes {
        [0, 1..128, 0, 1..128, ..] => UTF_16BE,
        [1..128, 0, 1..128, 0, ..] => UTF_16LE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::plain(b"n: 5\xc2\xb0\n")]
    #[case::mark(b"\xef\xbb\xbfn: 5\xc2\xb0\r\n")]
    #[case::code_page(b"n: 5\xb0\r\x1a")]
    #[case::utf16_marked(b"\xff\xfen\0:\0 \x005\0\xb0\0\r\0\n\0")]
    #[case::utf16_low_first(b"n\0:\0 \x005\0\xb0\0\n\0")]
    #[case::utf16_high_first(b"\0n\0:\0 \x005\0\xb0\0\n")]
    fn every_way_of_saving_gives_one_text(#[case] bytes: &[u8]) {
        assert_eq!(decode(bytes), "n: 5°\n");
    }

    #[test]
    fn a_comment_in_another_code_page_has_no_control_characters() {
        assert_eq!(decode(b"# \x81\x8b"), "# \u{fffd}\u{2039}");
    }

    #[rstest]
    #[case::portuguese(b"a: 1\nname: Esta\xe7\xe3o", None)]
    #[case::cyrillic_comment(b"a: 1 # \xd1\xf3\xe4\xed\xee", None)]
    #[case::cyrillic(b"a: 1\nname: \xd1\xf3\xe4\xed\xee", Some(2))]
    #[case::japanese(b"a: 1\nname: 5\x81\x8b", Some(2))]
    #[case::mixed(b"# 5\xb0\n\nname: M\xc3\xa1laga", Some(3))]
    #[case::utf8("name: Судно".as_bytes(), None)]
    fn a_name_is_not_garbled_in_silence(#[case] bytes: &[u8], #[case] line: Option<usize>) {
        let place = read_from("a", bytes, 100).err().map(|it| it.to_string());
        let place = place.as_deref().and_then(|it| it.split(": ").next());
        assert_eq!(place, line.map(|line| format!("a:{line}")).as_deref());
    }
}
