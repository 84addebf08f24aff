//! Shows a line of a file with a caret under one column.

/// How much of a long line is shown on either side of the caret.
const CONTEXT: usize = 100;

/// Line `number` of a text, counted from 1.
pub fn line(text: &str, number: u32) -> Option<String> {
    text.lines().nth((number as usize).checked_sub(1)?).map(String::from)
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

/// Two lines: `text` after its number, and a caret under `column` unless that is 0.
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
        let indent = start.chars().count() + before.chars().count();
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
}
