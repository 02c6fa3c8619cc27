//! No one message ends the server, or leaves it editing a text that the editor does not have.

use serde_json::{Value, json};

use super::editor::{Editor, framed, usual};
use crate::common::TWICE;

/// Replaces columns of the hole's line with these bytes, which go into the JSON string as they are.
fn replace(editor: &mut Editor, from: u32, to: u32, raw: &[u8]) {
    let range = json!({ "start": { "line": 3, "character": from }, "end": { "line": 3, "character": to } });
    let parameters = json!({
        "textDocument": { "uri": editor.uri, "version": 2 },
        "contentChanges": [{ "range": range, "text": "<RAW>" }],
    });
    let message =
        json!({ "jsonrpc": "2.0", "method": "textDocument/didChange", "params": parameters }).to_string();
    let (before, after) = message.split_once("<RAW>").unwrap();
    editor.write(framed([before.as_bytes(), raw, after.as_bytes()].concat()));
}

fn column_of_hole(editor: &mut Editor) -> Value {
    editor.actions(3)[0]["edit"]["changes"][&editor.uri][0]["range"]["start"]["character"].clone()
}

#[test]
fn text_that_is_not_unicode_keeps_its_width() {
    let cases: [(&[u8], u32, u32); 8] = [
        (br"\ud83d", 1, 3),
        (br"\uDE00\uD83D", 2, 6),
        (br"\ud83d\ud83d\ude00", 3, 7),
        (br"\\ud83d", 6, 6),
        (br"\ud83d\u0041", 2, 4),
        (b"\xED\xA0\xBD", 1, 3),
        (b"\xFF\xE9", 2, 2),
        (b"\xE2\x82 \xC3\xA9", 4, 5),
    ];
    for encoding in ["utf-16", "utf-8"] {
        let mut editor = Editor::with("", usual(json!({ "general": { "positionEncodings": [encoding] } })));
        for (raw, units, bytes) in cases {
            editor.open(&TWICE.replace("= _", "= {-  -} _"));
            replace(&mut editor, 13, 13, raw);
            let width = if encoding == "utf-8" { bytes } else { units };
            assert_eq!(column_of_hole(&mut editor), 17 + width, "{}", raw.escape_ascii());
        }
    }
}

#[test]
fn a_change_may_cut_a_surrogate_pair() {
    let mut editor = Editor::plain("");
    for (from, to, raw, column) in
        [(13, 14, "", 18), (14, 15, "", 18), (14, 14, "a", 20), (14, 15, r"\ude01", 19)]
    {
        editor.open(&TWICE.replace("= _", "= {- 😀 -} _"));
        replace(&mut editor, from, to, raw.as_bytes());
        assert_eq!(column_of_hole(&mut editor), column, "{from}..{to}");
    }
}

#[test]
fn a_broken_body_gets_an_error_under_its_id() {
    let mut editor = Editor::plain(TWICE);
    let deep = format!(r#"{{"id":"deep","method":"x","params":{}"#, "[".repeat(100_000));
    for (body, id, code) in [
        ("", json!(null), -32700),
        ("hello", json!(null), -32700),
        (r#"{"id":71,"method":"textDocument/hover","params":{"position":"#, json!(71), -32700),
        (r#"{"id":"a,}","method":"x","params":{"a":tru}}"#, json!("a,}"), -32700),
        (r#"{"id":72,"method":"unclosed}"#, json!(72), -32700),
        (r#"{"id":73,"result":[{"stubs":"#, json!(null), -32700),
        (&deep, json!("deep"), -32700),
        ("[1,\"shutdown\"]", json!(null), -32600),
        ("7", json!(null), -32600),
        (r#"{"id":74}"#, json!(74), -32600),
        (r#"{"id":75,"method":5}"#, json!(75), -32600),
        (r#"{"id":{},"method":"shutdown"}"#, json!(null), -32600),
        (r#"{"id":99999999999,"method":"shutdown"}"#, json!(99_999_999_999_u64), -32600),
        (r#"{"id":76,"method":"textDocument/codeAction","params":[1]}"#, json!(76), -32602),
    ] {
        editor.write(framed(body));
        assert_eq!(editor.response(id), Err(code), "{body:.80}");
        assert!(editor.hover(3, 10).is_object(), "{body:.80}");
    }
}

#[test]
fn a_message_is_found_behind_a_wrong_header() {
    let mut editor = Editor::plain(TWICE);
    let body = r#"{"jsonrpc":"2.0","id":"sought","method":"unknown"}"#;
    for (header, code) in [
        (format!("content-length:{}\n\n", body.len()), -32601),
        (
            format!("noise\r\n\r\nContent-Length: {}\r\nContent-Type: é\r\nno colon\r\n\r\n", body.len()),
            -32601,
        ),
        ("Content-Type: text/plain\r\n\r\n".into(), -32601),
        ("Content-Length: many\r\n\r\n".into(), -32601),
        ("Content-Length: -1\r\n\r\n".into(), -32601),
        ("Content-Length: 999999999999999\r\n\r\n".into(), -32601),
        (format!("Content-Length: 500\r\n\r\n{{\"cutContent-Length: {}\r\n\r\n", body.len()), -32601),
        (format!("Content-Length: {}\r\n\r\n", body.len() - 3), -32700),
    ] {
        editor.write(header.clone() + body);
        assert_eq!(editor.response("sought"), Err(code), "{header}");
        assert!(editor.hover(3, 10).is_object(), "{header}");
    }
}

#[test]
fn a_body_may_end_with_a_line_ending() {
    let mut editor = Editor::plain(TWICE);
    editor.write(framed("{\r\n\r\n\"id\": 71, \"method\": \"unknown\"\r\n}\r\n"));
    editor.write("Content-Type: application/vscode-jsonrpc; charset=utf-8\r\n");
    assert!(editor.hover(3, 10).is_object());
    assert_eq!(editor.response(71), Err(-32601));
    assert!(editor.inbox.iter().all(|message| message.get("error").is_none()), "{:?}", editor.inbox);
}

#[test]
fn after_an_unreadable_change_nothing_is_offered_until_the_text_comes_whole() {
    let mut editor = Editor::plain(TWICE);
    editor.change(2, json!({ "range": "everywhere", "text": "\n" }));
    assert!(editor.hear("window/showMessage")["message"].as_str().unwrap().contains("save or reopen"));
    replace(&mut editor, 0, 0, b" ");
    assert_eq!(editor.actions(3), [] as [Value; 0]);
    editor.change(3, json!({ "text": TWICE }));
    assert_eq!(column_of_hole(&mut editor), 10);

    let named = json!({ "uri": editor.uri, "version": 4 });
    editor.write(framed(format!(
        r#"{{"method":"textDocument/didChange","params":{{"textDocument":{named},"con"#
    )));
    assert_eq!(editor.actions(3), [] as [Value; 0]);
    let saved = json!({ "textDocument": { "uri": editor.uri }, "text": TWICE.replace("= _", "=  _") });
    editor.tell("textDocument/didSave", saved);
    assert_eq!(column_of_hole(&mut editor), 11);
}

#[test]
fn wrong_notifications_and_stray_responses_change_nothing() {
    let mut editor = Editor::plain(TWICE);
    for method in ["didOpen", "didChange", "didSave", "didClose"].map(|name| format!("textDocument/{name}")) {
        editor.tell(&method, json!({ "textDocument": 1 }));
    }
    for method in ["$/cancelRequest", "workspace/didChangeConfiguration", "$/unknown"] {
        editor.tell(method, json!([]));
    }
    editor.post(json!({ "id": 99, "result": null }));
    assert_eq!(column_of_hole(&mut editor), 10);
}

#[test]
fn the_start_survives_messages_out_of_order() {
    let mut editor = Editor::launch();
    editor.write(framed("{"));
    editor.post(json!({ "id": 99, "result": null }));
    editor.open(TWICE);
    for (method, code) in [("shutdown", -32002), ("initialize", -32602)] {
        let id = editor.send(method, json!(null));
        assert_eq!(editor.response(id), Err(code));
    }
    editor.ask("initialize", json!({ "capabilities": { "textDocument": [], "workspace": 3 } }));
    assert_eq!(editor.hover(3, 10), json!(null));
    editor.open(TWICE);
    assert!(editor.hover(3, 10).is_object());
    editor.tell("exit", json!(null));
    assert_eq!(editor.server.wait().unwrap().code(), Some(1));
}
