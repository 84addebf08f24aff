//! Shows a line of a file with a caret under one column.

use unicode_width::UnicodeWidthStr;

/// How much of a long line is shown on either side of the caret.
const CONTEXT: usize = 100;

/// Line `number` of a text, counted from 1.
pub fn line(text: &str, number: u32) -> Option<String> {
    text.lines()
        .nth((number as usize).checked_sub(1)?)
        .map(|line| line.trim_start_matches('\u{feff}').into())
}

/// A column that counts bytes, as compilers and `serde_json` do, as one that counts characters. Both count from 1,
/// and 0 stays unknown. A byte order mark is no character.
pub fn character(text: &[u8], line: u32, column: u32) -> u32 {
    let index = (line as usize).saturating_sub(1);
    let bytes = text.split(|&byte| byte == b'\n').nth(index).unwrap_or_default();
    let before = &bytes[..bytes.len().min((column as usize).saturating_sub(1))];
    let shown = String::from_utf8_lossy(before);
    let characters = shown.trim_start_matches('\u{feff}').chars().count();
    column - (before.len() - characters) as u32
}

/// Text with its control characters escaped, so that a program cannot steer the terminal.
pub fn printable(text: &str) -> String {
    text.chars()
        .flat_map(|c| {
            c.is_control()
                .then(|| c.escape_default())
                .into_iter()
                .flatten()
                .chain((!c.is_control()).then_some(c))
        })
        .collect()
}

/// Two lines: `text` after its number, and a caret under the character `column` unless that is 0.
pub fn render(text: &str, number: u32, column: u32) -> String {
    let caret = (column as usize).saturating_sub(1);
    let skipped = caret.saturating_sub(CONTEXT);
    let show = |from: usize, count: usize| {
        printable(&text.chars().skip(from).take(count).collect::<String>().replace('\t', "    "))
    };
    let (before, after) = (show(skipped, caret - skipped), show(caret, CONTEXT));
    let start = if skipped > 0 { "…" } else { "" };
    let end = if text.chars().count() > caret + CONTEXT { "…" } else { "" };
    let mut lines = format!("{number:>5} | {start}{before}{after}{end}");
    if column > 0 {
        let indent = start.chars().count() + before.width();
        lines +=
            &format!("\n{:>width$} | {:indent$}^", "", "", width = number.to_string().len().max(5));
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_caret_stays_under_its_column_past_tabs_and_escapes() {
        assert_eq!(render("\t\x1bx = 1;", 7, 3), "    7 |     \\u{1b}x = 1;\n      |           ^");
    }

    #[test]
    fn the_caret_counts_the_cells_of_a_terminal() {
        assert_eq!(render("漢e\u{301}x", 1, 4), "    1 | 漢e\u{301}x\n      |    ^");
    }

    #[test]
    fn bytes_become_characters() {
        let text = "\u{feff}ab\né漢x".as_bytes();
        let columns = [(1, 0), (1, 5), (2, 1), (2, 6), (2, 9), (3, 4)];
        assert_eq!(columns.map(|(line, at)| character(text, line, at)), [0, 2, 1, 3, 6, 4]);
        assert_eq!(character(b"\xe9 \xe9x", 1, 4), 4);
    }
}
