//! The HTML report in a headless browser, and `--dot` in Graphviz.

#[path = "../support/mod.rs"]
mod support;

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;
use support::{find, symjit};

/// Markup, and what a template, JSON or Graphviz could take for syntax.
const AWKWARD: &str = r#"</script><img src=x><!--<script> {data} &lt; \N ""#;

/// Runs symjit in a directory with a flag such as `--report`, and gives the file that it wrote.
fn written(directory: &Path, arguments: &str, flag: &str) -> String {
    let out = tempfile::tempdir().unwrap();
    let file = out.path().join("out");
    let mut command = symjit();
    command
        .current_dir(directory)
        .args(arguments.split(' '))
        .args(["--solver", "embedded", flag])
        .arg(&file);
    let output = command.output().unwrap();
    fs::read_to_string(file).unwrap_or_else(|_| panic!("{output:?}"))
}

fn lesson(arguments: &str, flag: &str) -> String {
    written(&Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/lessons"), arguments, flag)
}

fn of_files(files: &[(&str, &str)], flag: &str) -> String {
    let directory = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::write(directory.path().join(name), text).unwrap();
    }
    written(directory.path(), &format!("run {}", files[0].0), flag)
}

/// The text between the first `start` and the next `end`.
fn between<'a>(text: &'a str, start: &str, end: &str) -> Option<&'a str> {
    Some(text.split_once(start)?.1.split_once(end)?.0)
}

fn data(page: &str) -> Value {
    serde_json::from_str(between(page, r#"id="data">"#, "</script>").unwrap()).unwrap()
}

/// Opens a page, and runs one of the scenarios of `scenarios.js` on it.
fn browse(page: &str, scenario: &str) {
    let Some(chromium) = find("chromium") else { return };
    let directory = tempfile::tempdir().unwrap();
    let file = directory.path().join("page.html");
    let watch =
        "<script>const problems = []; onerror = (message) => problems.push(message);</script>";
    let play =
        format!("<script>{}\nplay({scenario});</script></body>", include_str!("scenarios.js"));
    fs::write(
        &file,
        page.replacen("<body>", &format!("<body>{watch}"), 1).replacen("</body>", &play, 1),
    )
    .unwrap();

    let mut command = Command::new(chromium);
    command.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-sync",
    ]);
    command.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--window-size=1600,900",
    ]);
    command.arg(format!("--user-data-dir={}", directory.path().join("profile").display()));
    // Chromium does not start as root with its sandbox on.
    if Command::new("id").arg("-u").output().is_ok_and(|id| id.stdout == b"0\n") {
        command.arg("--no-sandbox");
    }
    let output =
        command.arg("--dump-dom").arg(format!("file://{}", file.display())).output().unwrap();
    let dom = String::from_utf8_lossy(&output.stdout);
    assert_eq!(
        between(&dom, "data-outcome=\"", "\""),
        Some("passed"),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}

/// A program whose function, input and message are all called `AWKWARD`, and whose source is said to be `file`.
fn awkward_program(file: &str) -> String {
    let name: String = AWKWARD.bytes().map(|byte| format!("\\{byte:02X}")).collect();
    format!(
        r#"@text = constant [{size} x i8] c"{name}\00"
declare i32 @symjit_int(ptr)
declare void @symjit_fail(ptr)
define void @"{name}"() {{
  %x = call i32 @symjit_int(ptr @text)
  %"{name}" = icmp eq i32 %x, 7
  br i1 %"{name}", label %bad, label %good
bad:
  call void @symjit_fail(ptr @text)
  unreachable
good:
  ret void
}}
define i32 @main() !dbg !1 {{
  call void @"{name}"(), !dbg !2
  ret i32 0, !dbg !2
}}
!0 = !DIFile(filename: "{file}", directory: ".")
!1 = distinct !DISubprogram(name: "main", file: !0, line: 1)
!2 = !DILocation(line: 1, column: 1, scope: !1)
!3 = !DIFile(filename: "unused.c", directory: ".")
"#,
        size = AWKWARD.len() + 1
    )
}

#[test]
fn counterparts_light_up_in_all_four_panes() {
    browse(&lesson("run memory.ll", "--report"), "counterparts");
}

#[test]
fn keys_walk_the_execution_tree() {
    browse(&lesson("run terms.ll --keep-going", "--report"), "walking");
}

#[test]
fn a_path_goes_on_through_a_matched_state() {
    browse(&lesson("run endless.ll", "--report"), "cycles");
}

#[test]
fn a_comparison_shows_each_step_and_where_precision_was_lost() {
    browse(
        &lesson("compare intervals.ll --domains sign,interval --thresholds none", "--report"),
        "comparison",
    );
}

#[test]
fn each_round_of_refinement_is_shown() {
    browse(&lesson("run intervals.ll --domain predicates", "--report"), "refinement");
}

#[test]
fn program_text_stays_text() {
    let page = of_files(&[("a.ll", &awkward_program("a.c")), ("a.c", AWKWARD)], "--report");
    assert_eq!(page.matches("</script").count(), 2);
    assert!(!page.contains("<img") && !page.contains("<!--"));
    assert_eq!(data(&page)["sources"][0]["lines"][0], AWKWARD);
    browse(&page, "escaping");
}

#[test]
fn only_sources_of_the_users_functions_are_embedded() {
    let program = awkward_program("notes.txt");
    let page = of_files(
        &[("a.ll", &program), ("notes.txt", "for my eyes"), ("unused.c", "for my eyes")],
        "--report",
    );
    assert_eq!(data(&page)["sources"], Value::Array(Vec::new()));
    assert!(!page.contains("for my eyes"));
    assert!(data(&page)["left_out"][0].as_str().unwrap().contains("notes.txt is not shown"));
}

#[test]
fn a_standard_library_is_folded_away_and_its_source_not_looked_for() {
    let program = r#"
define void @dependency() !dbg !4 {
  ret void, !dbg !5
}
define void @shim() {
  ret void
}
define i32 @main() !dbg !1 {
  ret i32 0, !dbg !2
}
!0 = !DIFile(filename: "a.rs", directory: ".")
!1 = distinct !DISubprogram(name: "main", file: !0, line: 1)
!2 = !DILocation(line: 1, column: 1, scope: !1)
!3 = !DIFile(filename: "src/lib.rs", directory: "/rust/deps/crate")
!4 = distinct !DISubprogram(name: "dependency", file: !3, line: 1)
!5 = !DILocation(line: 1, column: 1, scope: !4)
"#;
    let page = of_files(
        &[("a.ll", program), ("a.rs", "fn main() {}"), ("lib.rs", "for my eyes")],
        "--report",
    );
    assert!(!page.contains("for my eyes"));
    let groups =
        [0, 1, 2].map(|index| data(&page)["stages"][0]["functions"][index]["group"].clone());
    assert_eq!(groups, ["library", "library", "own"]);
}

#[test]
fn a_large_program_is_capped_and_the_page_says_so() {
    let stores = "  store volatile i32 1, ptr @g\n".repeat(4_100);
    let program = format!("@g = global i32 0\ndefine i32 @main() {{\n{stores}  ret i32 0\n}}\n");
    browse(&of_files(&[("a.ll", &program)], "--report"), "capped");
}

/// The drawing that Graphviz makes of a graph, without a warning.
fn drawn(graph: &str) -> Option<String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, graph).unwrap();
    let output = Command::new(find("dot")?).arg("-Tsvg").arg(file.path()).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
    Some(String::from_utf8(output.stdout).unwrap())
}

#[test]
fn graphviz_draws_the_blocks_and_every_state() {
    let Some(drawing) = drawn(&lesson("run endless.ll", "--dot")) else { return };
    let recorded = data(&lesson("run endless.ll", "--report"));
    let nodes = recorded["runs"][0]["recording"]["nodes"].as_array().unwrap();
    let links = nodes.iter().filter(|node| !node["link"].is_null()).count();
    assert!(links > 0 && drawing.contains("abs.choose"));
    let edges =
        drawing.lines().filter(|line| line.starts_with("<title>") && line.contains("&gt;r0s"));
    assert_eq!(edges.count(), nodes.len() - 1 + links);
}

#[test]
fn graphviz_takes_program_text_as_text() {
    let Some(drawing) = drawn(&of_files(&[("a.ll", &awkward_program("a.c"))], "--dot")) else {
        return;
    };
    assert!(drawing.contains(r"{data} &amp;lt; \N &quot;"), "{drawing}");
}
