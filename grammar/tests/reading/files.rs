//! The driver for the `.ll` files, whose comments say what is expected.
//!
//! In `accepted/`, about what is printed:
//! - `; CHECK: text`: it holds this text, after that of the previous check.
//! - `; NOT: text`: it does not hold this text.
//! - `; UNCHANGED`: it is all that follows the next empty line.
//! - `; NOT LLVM`: `llvm-as` need not accept it.
//!
//! In `refused/`, `; ---` separates cases, and `; ERROR at column N: message` follows the line at fault.

use crate::common::{files, reprint};

#[test]
fn accepted_files_print_as_they_say() {
    for (name, text) in files("accepted") {
        let printed = reprint(&text).unwrap_or_else(|error| panic!("{name}:{error}"));
        let mut rest = printed.as_str();
        for line in text.lines() {
            if let Some(wanted) = line.strip_prefix("; CHECK: ") {
                let found = rest.split_once(wanted);
                rest = found.unwrap_or_else(|| panic!("{name}: no `{wanted}` in:\n{rest}")).1;
            } else if let Some(unwanted) = line.strip_prefix("; NOT: ") {
                assert!(!printed.contains(unwanted), "{name}: `{unwanted}` in:\n{printed}");
            } else if line == "; UNCHANGED" {
                assert_eq!(printed, text.split_once("\n\n").unwrap().1, "{name}");
                rest = "";
            }
        }
        assert!(rest.len() < printed.len(), "{name} expects nothing");
    }
}

#[test]
fn refused_files_get_their_messages() {
    for (name, text) in files("refused") {
        for case in text.split("; ---\n") {
            let mut lines = case.lines().enumerate();
            let expected = lines.find_map(|(above, line)| {
                Some(format!("{above}:{}", line.strip_prefix("; ERROR at column ")?))
            });
            let found = reprint(case).err().map(|error| error.to_string());
            assert!(expected.is_some() && found == expected, "{name}: got {found:?} for:\n{case}");
        }
    }
}
