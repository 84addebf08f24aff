//! Reading a page of the manual.
//!
//! In a `console` block, each line that starts with `$ ` is a command, and the lines after it are what it prints. A line
//! of `...` stands for any lines, and `...` within a line for any text.

const ANYTHING: &str = "...";

/// Each command, with what it prints.
pub fn steps(page: &str) -> Vec<String> {
    let shown: String = blocks(page, "console").collect();
    format!("\n{shown}").split("\n$ ").skip(1).map(String::from).collect()
}

/// The contents of each fenced block in a language.
pub fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    page.split("```")
        .skip(1)
        .step_by(2)
        .filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

fn without_times(line: &str) -> String {
    let words: Vec<_> = line.split(' ').collect();
    let is_time = |index: usize| {
        words[index].parse::<f64>().is_ok() && matches!(words.get(index + 1), Some(&("s" | "s,")))
    };
    (0..words.len())
        .map(|index| if is_time(index) { "TIME" } else { words[index] })
        .collect::<Vec<_>>()
        .join(" ")
}

fn line_matches(pattern: &str, line: &str) -> bool {
    let Some((start, rest)) = pattern.split_once(ANYTHING) else { return pattern == line };
    line.strip_prefix(start).is_some_and(|line| {
        (0..=line.len())
            .filter_map(|skipped| line.get(skipped..))
            .any(|end| line_matches(rest, end))
    })
}

pub fn lines_match(patterns: &[&str], lines: &[&str]) -> bool {
    match (patterns, lines) {
        ([ANYTHING, rest @ ..], _) => {
            (0..=lines.len()).any(|skipped| lines_match(rest, &lines[skipped..]))
        }
        ([pattern, patterns @ ..], [line, lines @ ..]) => {
            line_matches(&without_times(pattern), &without_times(line))
                && lines_match(patterns, lines)
        }
        _ => patterns.is_empty() && lines.is_empty(),
    }
}
