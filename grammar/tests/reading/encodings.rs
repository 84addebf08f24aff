//! A file reads the same however it was saved.

use symjit_grammar::decode;

use crate::common::reprint;

const CLEAN: &str =
    "; é 😀\n@s = global [5 x i8] c\"é\n\\5C;\"\ndefine void @f() {\n  ret void\n}\n";

fn read(bytes: &[u8]) -> String {
    decode(bytes).and_then(|text| reprint(&text)).unwrap_or_else(|error| error.to_string())
}

#[test]
fn marks_encodings_and_line_ends_do_not_matter() {
    let expected = reprint(CLEAN).unwrap();
    for mark in ["", "\u{feff}"] {
        for line_end in ["\n", "\r\n", "\r"] {
            for text in [CLEAN, CLEAN.trim_end()] {
                let text = format!("{mark}{}", text.replace('\n', line_end));
                assert_eq!(read(text.as_bytes()), expected);
                for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                    let bytes: Vec<_> = text.encode_utf16().flat_map(unit).collect();
                    assert_eq!(read(&bytes), expected);
                }
            }
        }
    }
}

#[test]
fn stray_bytes_in_strings_and_comments_stay_what_they_are() {
    let text = b"; caf\xe9 \0\n@\"\xfe\" = global [5 x i8] c\"\xe9\\\xff\\\\\x80\"\n@\"\xff\" = global i8 0";
    let expected =
        "@\"\\5CFE\" = global [5 x i8] c\"\\E9\\5C\\FF\\5C\\80\"\n@\"\\5CFF\" = global i8 0\n";
    assert_eq!(read(text), expected);
}

#[test]
fn other_files_are_named() {
    for (bytes, expected) in [
        (
            &b"BC\xc0\xde\x35\x14\0\0"[..],
            "1:1: this is LLVM bitcode, not text; convert it with `llvm-dis",
        ),
        (b"\xde\xc0\x17\x0b\0\0\0\0", "1:1: this is LLVM bitcode"),
        (b"\x7fELF\x02\x01", "1:1: this is compiled machine code"),
        (b"\x1f\x8b\x08\0", "1:1: this is a compressed file"),
        (b"\x89PNG\r\n\x1a\n\0\0", "1:1: this is a binary file"),
        (b"\xff\xfe\0\0;\0\0\0", "1:1: this is UTF-32"),
        (b"\xff\xfe;\0\n\0a\0\0\xd8a\0", "2:2: this is not valid UTF-16"),
        (b"\xff\xfe;\0a", "1:2: this UTF-16 file ends in the middle"),
        (b"\n@caf\xe9 = global i8 0", "2:5: unexpected backslash, or a byte that is not UTF-8"),
    ] {
        assert!(read(bytes).starts_with(expected), "{}", read(bytes));
    }
}
