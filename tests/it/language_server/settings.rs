//! Settings from the initialization options, and those that the editor pushes or is asked for.

use serde_json::{Value, json};

use super::editor::{Editor, titles, usual};
use crate::common::{DOUBTFUL, TWICE};

/// It has a hole only with `stubs`, and two fillings unless `alternatives` is 0.
fn stub() -> String {
    DOUBTFUL.replace("= _", "= undefined")
}

fn fillings(editor: &mut Editor) -> usize {
    let cursor = json!({ "line": 4, "character": 12 });
    let parameters =
        json!({ "textDocument": { "uri": editor.uri }, "range": { "start": cursor, "end": cursor } });
    let actions = editor.ask("textDocument/codeAction", parameters);
    titles(actions.as_array().unwrap()).iter().filter(|title| title.starts_with("Fill")).count()
}

fn push(editor: &mut Editor, settings: Value) {
    editor.tell("workspace/didChangeConfiguration", json!({ "settings": settings }));
}

/// The id of the server's next request for the settings.
fn pull(editor: &mut Editor) -> Value {
    let mut request = editor.wait(|message| message["method"] == "workspace/configuration");
    assert_eq!(request["params"], json!({ "items": [{ "section": "scrybe-hs" }] }));
    request["id"].take()
}

fn answer(editor: &mut Editor, section: Value) {
    let id = pull(editor);
    editor.post(json!({ "id": id, "result": [section] }));
}

fn asking(text: &str, options: Value) -> Editor {
    Editor::configured(text, usual(json!({ "workspace": { "configuration": true } })), options)
}

#[test]
fn pushed_settings_lie_over_the_initialization_options() {
    let mut editor = Editor::configured(&stub(), usual(json!({})), json!({ "stubs": true }));
    push(&mut editor, json!({ "scrybe-hs": { "alternatives": 0, "stubs": null } }));
    assert_eq!(fillings(&mut editor), 1);
    for for_others in [json!(null), json!({ "haskell": {} })] {
        push(&mut editor, for_others);
        assert_eq!(fillings(&mut editor), 1);
    }
    push(&mut editor, json!({ "scrybe-hs": { "stubs": false } }));
    assert_eq!(fillings(&mut editor), 0);
    push(&mut editor, json!({ "scrybe-hs": {} }));
    assert!(fillings(&mut editor) > 1);
}

#[test]
fn settings_are_asked_for_at_the_start_and_after_each_change() {
    let mut editor = asking(&stub(), json!({ "stubs": true }));
    answer(&mut editor, json!({ "alternatives": 0 }));
    assert_eq!(fillings(&mut editor), 1);

    push(&mut editor, json!(null));
    let id = pull(&mut editor);
    editor.post(json!({ "id": id, "error": { "code": -32603, "message": "not now" } }));
    assert_eq!(fillings(&mut editor), 1);

    push(&mut editor, json!(null));
    let outdated = pull(&mut editor);
    push(&mut editor, json!(null));
    answer(&mut editor, json!(null));
    editor.post(json!({ "id": outdated, "result": [{ "stubs": false }] }));
    assert!(fillings(&mut editor) > 1);

    push(&mut editor, json!({ "scrybe-hs": { "alternatives": 0 } }));
    answer(&mut editor, json!(null));
    assert_eq!(fillings(&mut editor), 1);
}

#[test]
fn the_server_registers_for_changes_where_it_may() {
    let capabilities = json!({ "workspace": { "didChangeConfiguration": { "dynamicRegistration": true } } });
    let registered = Editor::with(TWICE, capabilities).hear("client/registerCapability");
    assert_eq!(registered["registrations"][0]["method"], "workspace/didChangeConfiguration");
}

#[test]
fn a_wrong_setting_is_named_once_and_costs_only_itself() {
    let options = json!({ "stubs": true, "alternatives": 0, "timeout": "long" });
    let mut editor = Editor::configured(&stub(), usual(json!({})), options);
    assert!(editor.hear("window/showMessage")["message"].as_str().unwrap().contains("`timeout`"));
    push(&mut editor, json!({ "scrybe-hs": [] }));
    assert_eq!(fillings(&mut editor), 1);
    assert!(editor.inbox.iter().all(|message| message["method"] != "window/showMessage"));
}

#[test]
fn only_the_editor_turns_verify_on() {
    // With no GHC to be found, a filling that had to be verified is not offered.
    let verifies = |editor: &mut Editor| !titles(&editor.actions(3)).contains(&"Fill (sure) with [x, x]");
    let mut editor = asking(TWICE, json!(null));
    answer(&mut editor, json!({ "verify": true }));
    assert!(verifies(&mut editor));
    push(&mut editor, json!(null));
    answer(&mut editor, json!({}));
    editor.folder.write(".vscode/settings.json", r#"{ "scrybe-hs": { "verify": true } }"#);
    assert!(!verifies(&mut editor));

    editor.folder.write("scrybe-hs.toml", "verify = true\n");
    let arguments = json!([{ "uri": editor.uri, "version": 1, "offset": TWICE.find('_') }]);
    editor.ask("workspace/executeCommand", json!({ "command": "scrybe-hs.fill", "arguments": arguments }));
    let outcome =
        editor.wait(|it| it["method"] == "workspace/applyEdit" || it["method"] == "window/showMessage");
    assert!(!outcome.to_string().contains("`ghc`"), "{outcome}");
}
