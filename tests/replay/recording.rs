//! What a search records, as the page gets it.

use serde_json::Value as Json;

use crate::scratch::Scratch;

/// The recording in the page of a run, which must end as it does without one.
fn record(dir: &Scratch, words: &str, status: i32) -> Json {
    dir.symjit(&format!("run {words}"), status);
    dir.symjit(&format!("run {words} --report page.html"), status);
    let page = dir.read("page.html");
    let data = serde_json::Deserializer::from_str(&page[page.find("{\"title\":").unwrap()..]);
    let recording =
        data.into_iter::<Json>().next().unwrap().unwrap()["runs"][0]["recording"].take();
    let nodes = recording["nodes"].as_array().unwrap();
    for (index, node) in nodes.iter().enumerate() {
        let is_inner = ["start", "fork", "branch", "schedule", "loop", "merge"]
            .iter()
            .any(|kind| node["kind"] == *kind);
        assert_eq!(nodes.iter().any(|other| other["parent"] == index), is_inner, "{node}");
        assert!(
            node["parent"].as_u64().map_or(index == 0, |parent| parent < index as u64),
            "{node}"
        );
    }
    recording
}

fn of_kind<'a>(recording: &'a Json, kind: &str) -> Vec<&'a Json> {
    recording["nodes"].as_array().unwrap().iter().filter(|node| node["kind"] == kind).collect()
}

fn variable<'a>(node: &'a Json, name: &str) -> &'a Json {
    let found = node["variables"].as_array().unwrap().iter().find(|it| it["name"] == name);
    found.unwrap_or_else(|| panic!("no `{name}` in {node}"))
}

#[test]
fn a_node_has_its_variables_condition_terms_and_example() {
    let Some(dir) = Scratch::with(&["tree.c"]) else { return };
    let recording = record(&dir, "tree.c --keep-going", 1);
    let at = |line: u32| {
        *of_kind(&recording, "error").iter().find(|node| node["stack"][0]["line"] == line).unwrap()
    };
    let error = at(19);
    assert_eq!(error["example"], serde_json::json!([{ "name": "x", "value": "9" }]));
    assert_eq!(error["path_condition"].as_array().unwrap().len(), 2);
    assert_eq!(
        (&variable(error, "table[0]")["value"], &variable(error, "half")["value"]),
        (&"1".into(), &"0.5".into())
    );
    let sum = variable(error, "table[1]");
    assert_eq!(sum["value"], "x + 1");
    assert_eq!(recording["terms"][sum["term"].as_u64().unwrap() as usize]["label"], "+");
    // The inner calls have had an `own` too.
    assert_eq!(variable(at(9), "own")["value"], "2");
    assert_eq!(of_kind(&recording, "infeasible")[0]["edge"], "x < 3");
}

#[test]
fn matched_and_merged_paths_link_to_where_they_go_on() {
    let Some(dir) = Scratch::with(&["converging.c", "endless.c", "lost_update.c"]) else { return };
    for (words, leaf, target) in [
        ("endless.c", "matched", "fork"),
        ("converging.c", "merged", "merge"),
        ("lost_update.c --check div", "matched", "schedule"),
    ] {
        let recording = record(&dir, words, 0);
        let linked =
            |node: &&Json| Some(&recording["nodes"][node["link"].as_u64()? as usize]["kind"]);
        let leaves = of_kind(&recording, leaf);
        assert!(
            !leaves.is_empty()
                && leaves.iter().all(|leaf| linked(leaf).is_some_and(|kind| kind == target)),
            "{words}"
        );
    }
}

#[test]
fn every_kind_of_domain_can_be_recorded() {
    let Some(dir) = Scratch::with(&["tree.c", "lost_update.c"]) else { return };
    for words in
        ["tree.c --domain concolic", "tree.c --domain interval", "lost_update.c --domain sign"]
    {
        assert_eq!(of_kind(&record(&dir, words, 1), "error").len(), 1, "{words}");
    }
}

#[test]
fn a_full_recording_still_has_the_way_to_each_error() {
    let dir = Scratch::with(&["bits.ll"]).unwrap();
    let recording = record(&dir, "bits.ll --entry faulty --merge off --search bfs --keep-going", 1);
    assert!(recording["nodes"].as_array().unwrap().len() < 1500);
    assert!(recording["left_out"][0].as_str().unwrap().contains("more states are left out"));
    let errors = of_kind(&recording, "error");
    assert_eq!(errors.len(), 2);
    for error in errors {
        let way = std::iter::successors(Some(error), |node| {
            Some(&recording["nodes"][node["parent"].as_u64()? as usize])
        });
        assert_eq!(way.filter(|node| node["kind"] == "fork").count(), 10);
    }
    dir.symjit("run bits.ll --report page.html --jobs 2", 2).has(&["`--jobs 1`"]);
}
