//! A client of the language server, for the tests to speak through.

use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};

use crate::common::{BINARY, Folder};

pub struct Editor {
    pub folder: Folder,
    pub server: Child,
    /// Of the text that the other methods are about.
    pub uri: String,
    /// The server's capabilities.
    pub offered: Value,
    /// What has come while something else was awaited.
    pub inbox: Vec<Value>,
    output: BufReader<ChildStdout>,
    requests: i32,
}

/// These capabilities, and the two that every editor of today has.
pub fn usual(mut capabilities: Value) -> Value {
    capabilities["textDocument"]["codeAction"]["codeActionLiteralSupport"] =
        json!({ "codeActionKind": { "valueSet": [] } });
    capabilities["workspace"]["applyEdit"] = true.into();
    capabilities
}

pub fn titles(actions: &[Value]) -> Vec<&str> {
    actions.iter().map(|action| action["title"].as_str().unwrap()).collect()
}

pub fn framed(body: impl AsRef<[u8]>) -> Vec<u8> {
    [format!("Content-Length: {}\r\n\r\n", body.as_ref().len()).as_bytes(), body.as_ref()].concat()
}

impl Editor {
    /// The server finds no GHC, which shows when it tries to verify.
    pub fn launch() -> Editor {
        let folder = Folder::new();
        let mut command = folder.command(BINARY, ["lsp", "--jobs", "1"]);
        command.env("PATH", folder.path()).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut server = command.spawn().unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let uri = format!("file://{}/A.hs", folder.path().display());
        Editor { folder, server, uri, offered: Value::Null, inbox: Vec::new(), output, requests: 0 }
    }

    /// Opens A.hs with this text, which is never saved.
    pub fn configured(text: &str, capabilities: Value, options: Value) -> Editor {
        let mut editor = Editor::launch();
        let parameters = json!({ "capabilities": capabilities, "initializationOptions": options });
        editor.offered = editor.ask("initialize", parameters)["capabilities"].take();
        editor.tell("initialized", json!({}));
        editor.open(text);
        editor
    }

    pub fn with(text: &str, capabilities: Value) -> Editor {
        Editor::configured(text, capabilities, Value::Null)
    }

    pub fn plain(text: &str) -> Editor {
        Editor::with(text, usual(json!({})))
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.server.stdin.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub fn post(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        self.write(framed(message.to_string()));
    }

    pub fn tell(&mut self, method: &str, parameters: Value) {
        self.post(json!({ "method": method, "params": parameters }));
    }

    pub fn send(&mut self, method: &str, parameters: Value) -> i32 {
        self.requests += 1;
        self.post(json!({ "id": self.requests, "method": method, "params": parameters }));
        self.requests
    }

    fn receive(&mut self) -> Value {
        let mut header = String::new();
        while !header.ends_with("\r\n\r\n") {
            assert!(self.output.read_line(&mut header).unwrap() > 0, "the server has gone");
        }
        let mut body = vec![0; header.strip_prefix("Content-Length: ").unwrap().trim().parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        let message: Value = serde_json::from_slice(&body).unwrap();
        assert_eq!(message["jsonrpc"], "2.0");
        message
    }

    pub fn wait(&mut self, is_awaited: impl Fn(&Value) -> bool) -> Value {
        loop {
            if let Some(index) = self.inbox.iter().position(&is_awaited) {
                return self.inbox.remove(index);
            }
            let message = self.receive();
            self.inbox.push(message);
        }
    }

    /// The result, or the error's code.
    pub fn response(&mut self, id: impl Into<Value>) -> Result<Value, i64> {
        let id = id.into();
        let mut response = self.wait(|it| it.get("id") == Some(&id) && it.get("method").is_none());
        response["error"]["code"].as_i64().map_or_else(|| Ok(response["result"].take()), Err)
    }

    /// The parameters of the server's next notification or request of this method.
    pub fn hear(&mut self, method: &str) -> Value {
        self.wait(|message| message["method"] == method)["params"].take()
    }

    pub fn ask(&mut self, method: &str, parameters: Value) -> Value {
        let id = self.send(method, parameters);
        self.response(id).unwrap()
    }

    pub fn open(&mut self, text: &str) {
        let document = json!({ "uri": self.uri, "languageId": "haskell", "version": 1, "text": text });
        self.tell("textDocument/didOpen", json!({ "textDocument": document }));
    }

    pub fn change(&mut self, version: i32, change: Value) {
        let document = json!({ "uri": self.uri, "version": version });
        self.tell("textDocument/didChange", json!({ "textDocument": document, "contentChanges": [change] }));
    }

    pub fn hover(&mut self, line: u32, character: u32) -> Value {
        let position = json!({ "line": line, "character": character });
        self.ask("textDocument/hover", json!({ "textDocument": { "uri": self.uri }, "position": position }))
    }

    /// The actions with the cursor at the start of a line.
    pub fn actions(&mut self, line: u32) -> Vec<Value> {
        self.actions_in(line, json!({ "diagnostics": [] }))
    }

    pub fn actions_in(&mut self, line: u32, context: Value) -> Vec<Value> {
        let cursor = json!({ "line": line, "character": 0 });
        let range = json!({ "start": cursor, "end": cursor });
        let parameters = json!({ "textDocument": { "uri": self.uri }, "range": range, "context": context });
        self.ask("textDocument/codeAction", parameters).as_array().cloned().unwrap_or_default()
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        self.server.kill().ok();
        self.server.wait().ok();
    }
}
