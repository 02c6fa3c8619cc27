//! The server uses each optional part of the protocol if, and only if, the client has declared it.

use serde_json::{Value, json};

use super::editor::{Editor, titles, usual};
use crate::common::{HOPELESS, TWICE};

const CONTRADICTION: &str =
    "module A where\n\nf :: Int -> Int\nf x = _\n-- assert f 1 == 1\n-- assert f 1 == 2\n";

fn keys(object: &Value) -> Vec<&str> {
    let mut keys: Vec<_> = object.as_object().unwrap().keys().map(String::as_str).collect();
    keys.sort_unstable();
    keys
}

#[test]
fn an_action_has_only_the_declared_fields() {
    let mut editor = Editor::plain(TWICE);
    let action = editor.actions(3).remove(0);
    assert_eq!((keys(&action), keys(&action["edit"])), (vec!["edit", "kind", "title"], vec!["changes"]));
    editor.change(2, json!({ "text": CONTRADICTION }));
    assert!(!titles(&editor.actions(3)).contains(&"Fill the hole"));

    let capabilities = json!({
        "textDocument": { "codeAction": { "isPreferredSupport": true, "disabledSupport": true } },
        "workspace": { "workspaceEdit": { "documentChanges": true } },
    });
    let mut editor = Editor::with(TWICE, usual(capabilities));
    let action = editor.actions(3).remove(0);
    assert_eq!((&action["isPreferred"], keys(&action["edit"])), (&json!(true), vec!["documentChanges"]));
    assert_eq!(
        action["edit"]["documentChanges"][0]["textDocument"],
        json!({ "uri": editor.uri, "version": 1 })
    );
    editor.change(2, json!({ "text": CONTRADICTION }));
    assert!(editor.actions(3)[0]["disabled"]["reason"].is_string());
}

#[test]
fn without_literals_an_action_is_a_command() {
    let mut editor = Editor::with(TWICE, json!({ "workspace": { "applyEdit": true } }));
    assert_eq!(editor.offered["codeActionProvider"], true);
    let command = editor.actions(3).remove(0);
    assert_eq!(keys(&command), ["arguments", "command", "title"]);
    assert!(
        editor.offered["executeCommandProvider"]["commands"]
            .as_array()
            .unwrap()
            .contains(&command["command"])
    );
    editor.ask("workspace/executeCommand", command.clone());
    assert_eq!(editor.hear("workspace/applyEdit")["edit"]["changes"][&editor.uri][0]["newText"], "[x, x]");

    editor.change(2, json!({ "text": format!("\n{TWICE}") }));
    editor.ask("workspace/executeCommand", command);
    assert!(editor.hear("window/showMessage")["message"].as_str().unwrap().contains("has changed"));
}

#[test]
fn without_apply_edit_there_is_no_command() {
    let mut capabilities = usual(json!({}));
    capabilities["workspace"]["applyEdit"] = false.into();
    let mut editor = Editor::configured(HOPELESS, capabilities, json!({ "timeout": 1.1 }));
    assert_eq!(editor.offered.get("executeCommandProvider"), None);
    assert!(editor.actions(3).iter().all(|action| action.get("command").is_none()));
    let arguments = json!([{ "uri": editor.uri, "version": 1, "offset": 0 }]);
    let id = editor
        .send("workspace/executeCommand", json!({ "command": "scrybe-hs.fill", "arguments": arguments }));
    assert_eq!(editor.response(id), Err(-32601));
}

#[test]
fn a_client_that_declares_nothing_is_asked_nothing() {
    let mut editor = Editor::with(TWICE, json!({}));
    editor.tell("workspace/didChangeConfiguration", json!({ "settings": null }));
    assert_eq!(editor.actions(3), [] as [Value; 0]);
    assert!(editor.inbox.iter().all(|message| message.get("id").is_none()), "{:?}", editor.inbox);
}

#[test]
fn a_hover_comes_in_the_clients_first_format() {
    for (formats, field, value) in [
        (json!(["markdown", "plaintext"]), "kind", "markdown"),
        (json!(["html", "plaintext", "markdown"]), "kind", "plaintext"),
        (json!(null), "language", "text"),
    ] {
        let mut editor =
            Editor::with(TWICE, json!({ "textDocument": { "hover": { "contentFormat": formats } } }));
        let contents = editor.hover(3, 10)["contents"].take();
        assert_eq!((keys(&contents), &contents[field]), (vec![field, "value"], &json!(value)));
    }
}

#[test]
fn diagnostics_have_only_the_declared_fields() {
    for is_declared in [false, true] {
        let declared = json!({ "relatedInformation": is_declared, "versionSupport": is_declared });
        let capabilities = json!({ "textDocument": { "publishDiagnostics": declared } });
        let mut editor = Editor::with(&TWICE.replace('_', "[x]"), capabilities);
        let published = editor.hear("textDocument/publishDiagnostics");
        assert_eq!(published.get("version"), is_declared.then_some(&json!(1)));
        let mut expected = vec!["message", "range", "relatedInformation", "severity", "source"];
        expected.retain(|key| is_declared || *key != "relatedInformation");
        assert_eq!(keys(&published["diagnostics"][0]), expected);
    }
}

#[test]
fn only_the_kinds_that_are_asked_for_are_listed() {
    let mut editor =
        Editor::plain(&TWICE.replace("a -> [a]", "Maybe a -> [Maybe a]").replace("-- assert", "--"));
    assert_eq!(titles(&editor.actions_in(3, json!({ "only": ["refactor"] }))), ["Split on x"]);
    assert_eq!(editor.actions_in(3, json!({ "only": ["ref", "refactor.rewrite.other"] })), [] as [Value; 0]);
}
