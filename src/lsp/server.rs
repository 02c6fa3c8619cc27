//! The loop that reads the client's messages. It never waits for anything else.

use std::num::NonZeroUsize;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use lsp_server::{ErrorCode, Notification, Request, RequestId, Response};
use rayon::ThreadPool;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::abilities::Abilities;
use super::actions::{self, APPLY_COMMAND, FILL_COMMAND};
use super::client::Client;
use super::document::Document;
use super::incoming::Incoming;
use super::insight;
use super::parameters::{About, Changes, Cursor, Execution, Opened, Saved, Selection, Versioned};
use super::settings::{Layers, SECTION, Settings};
use super::snapshot::Snapshot;
use super::texts::Texts;
use super::uri::Uri;
use crate::project::thread_pool;

type Refusal = (ErrorCode, String);

pub(super) struct Server {
    client: Arc<Client>,
    abilities: Abilities,
    texts: Texts,
    layers: Layers,
    settings: Settings,
    /// What the user has been told of the settings as they are.
    complaints: Vec<String>,
    /// The latest request for the settings. The answers to earlier ones are out of date.
    pull: Option<RequestId>,
    searches: ThreadPool,
    /// Hovers and runs of examples, which must not queue behind searches.
    quick_work: ThreadPool,
    is_shut_down: bool,
}

impl Server {
    /// Answers the request `initialize`.
    pub fn start(
        client: Arc<Client>,
        id: RequestId,
        parameters: &Value,
        jobs: Option<NonZeroUsize>,
    ) -> Result<Server, String> {
        let mut server = Server {
            client,
            abilities: Abilities::of(&parameters["capabilities"]),
            texts: Texts::default(),
            layers: Layers { initial: parameters["initializationOptions"].clone(), ..Layers::default() },
            settings: Settings::default(),
            complaints: Vec::new(),
            pull: None,
            searches: thread_pool(jobs)?,
            quick_work: thread_pool(NonZeroUsize::new(2))?,
            is_shut_down: false,
        };
        let result = json!({
            "capabilities": server.abilities.offer(),
            "serverInfo": { "name": "scrybe-hs", "version": env!("CARGO_PKG_VERSION") },
        });
        server.client.respond(Response::new_ok(id, result));
        server.settle();
        Ok(server)
    }

    /// Returns whether the client asked for a shutdown before it left.
    pub fn run(mut self, messages: impl Iterator<Item = Incoming>) -> bool {
        for message in messages {
            match message {
                Incoming::Request(request) => {
                    if let Err((code, reason)) = self.on_request(&request) {
                        self.client.refuse(request.id, code, &reason);
                    }
                }
                Incoming::Notification(_) | Incoming::Response(_) if self.is_shut_down => {}
                Incoming::Notification(Notification { method, params }) => {
                    if self.on_notification(&method, &params).is_err() {
                        self.on_missed(&method, &params);
                    }
                }
                Incoming::Response(response) => self.on_response(response),
                Incoming::Broken(broken) => {
                    self.client.refuse(broken.id(), broken.code, &broken.reason);
                    let method = broken.message["method"].as_str().unwrap_or_default();
                    self.on_missed(method, &broken.message["params"]);
                }
            }
        }
        self.stop_work();
        self.is_shut_down
    }

    fn on_request(&mut self, Request { id, method, params }: &Request) -> Result<(), Refusal> {
        let id = id.clone();
        match method.as_str() {
            _ if self.is_shut_down => {
                return Err((ErrorCode::InvalidRequest, "the server has shut down".into()));
            }
            "initialize" => {
                return Err((ErrorCode::InvalidRequest, "the server is initialized already".into()));
            }
            "shutdown" => {
                self.is_shut_down = true;
                self.stop_work();
                self.client.respond(Response::new_ok(id, ()));
            }
            "textDocument/hover" => {
                let About { text_document, rest }: About<Cursor> = read(params)?;
                self.answer(&self.quick_work, id, &text_document.uri, move |it| {
                    insight::hover(it, rest.position)
                });
            }
            "textDocument/codeAction" => {
                let About { text_document, rest }: About<Selection> = read(params)?;
                self.answer(&self.searches, id, &text_document.uri, move |it| actions::list(it, &rest));
            }
            "workspace/executeCommand" if self.abilities.applies_edits => {
                let Execution { command, arguments: (arguments,) } = read(params)?;
                let pool = match command.as_str() {
                    FILL_COMMAND => &self.searches,
                    APPLY_COMMAND => &self.quick_work,
                    _ => return Err((ErrorCode::InvalidParams, format!("there is no command {command}"))),
                };
                let (order, client): (actions::Order, _) = (read(&arguments)?, self.client.clone());
                self.answer(pool, id, &order.uri.clone(), move |it| actions::carry_out(it, order, &client));
            }
            _ => return Err((ErrorCode::MethodNotFound, format!("there is no method {method}"))),
        }
        Ok(())
    }

    fn on_notification(&mut self, method: &str, params: &Value) -> Result<(), Refusal> {
        match method {
            "initialized" => {
                if self.abilities.registers_for_settings {
                    let changes = json!({ "id": SECTION, "method": "workspace/didChangeConfiguration" });
                    self.client.request("client/registerCapability", json!({ "registrations": [changes] }));
                }
                self.pull_settings();
            }
            "workspace/didChangeConfiguration" => {
                match params["settings"].get(SECTION) {
                    Some(section) => {
                        (self.layers.pushed, self.layers.pulled) = (section.clone(), Value::Null)
                    }
                    // What it pushed before may be what has changed.
                    None if self.abilities.answers_for_settings => self.layers.pushed = Value::Null,
                    None => {}
                }
                self.settle();
                self.pull_settings();
            }
            "$/cancelRequest" => self.client.cancel(read(&params["id"])?, ErrorCode::RequestCanceled),
            "textDocument/didOpen" => {
                let Opened { uri, version, text } = read(&params["textDocument"])?;
                self.store(Document::new(uri, version, text.into(), self.abilities.encoding));
            }
            "textDocument/didChange" => {
                let About { text_document, rest }: About<Changes, Versioned> = read(params)?;
                if let Some(old) = self.texts.get(&text_document.uri) {
                    self.store(old.changed(text_document.version, &rest.content_changes));
                }
            }
            "textDocument/didClose" => {
                let closed: About<IgnoredAny> = read(params)?;
                if let Some(document) = self.texts.get(&closed.text_document.uri) {
                    self.texts.remove(&document);
                    self.client.cancel_where(|uri| *uri == document.uri, ErrorCode::ContentModified);
                    self.client.notify(insight::PUBLISH, insight::no_diagnostics(&document));
                }
            }
            "textDocument/didSave" => {
                let About { text_document, rest }: About<Saved> = read(params)?;
                let lost = self.texts.get(&text_document.uri).filter(|document| !document.is_in_step);
                if let Some((lost, text)) = lost.zip(rest.text) {
                    self.store(Document::new(
                        lost.uri.clone(),
                        lost.version,
                        text.into(),
                        self.abilities.encoding,
                    ));
                }
                // The examples of the other open texts may depend on this one.
                self.check_all();
            }
            _ => {}
        }
        Ok(())
    }

    /// After a change that can't be read, an edit to the server's text would garble the editor's.
    fn on_missed(&mut self, method: &str, params: &Value) {
        let named = &params["textDocument"];
        let ("textDocument/didOpen" | "textDocument/didChange", Ok(uri)) =
            (method, read::<Uri>(&named["uri"]))
        else {
            return;
        };
        let old = self.texts.get(&uri);
        if old.as_ref().is_none_or(|old| old.is_in_step) {
            self.client.warn(&format!("a change to {} could not be read; save or reopen it", uri.as_str()));
        }
        let (uri, version) = old.map_or((uri, 0), |old| (old.uri.clone(), old.version));
        let lost = Document::lost(uri, read(&named["version"]).unwrap_or(version), self.abilities.encoding);
        self.client.notify(insight::PUBLISH, insight::no_diagnostics(&lost));
        self.store(lost);
    }

    fn on_response(&mut self, Response { id, response_result }: Response) {
        if self.pull.take_if(|pull| *pull == id).is_some()
            && let Ok(sections) = response_result
        {
            self.layers.pulled = sections[0].clone();
            self.settle();
        }
    }

    /// With no scope, since for a scope the editor may read a file beside the text.
    fn pull_settings(&mut self) {
        if self.abilities.answers_for_settings {
            let items = json!({ "items": [{ "section": SECTION }] });
            self.pull = Some(self.client.request("workspace/configuration", items));
        }
    }

    /// Puts the layers of settings into force.
    fn settle(&mut self) {
        let (settings, complaints) = self.layers.flatten();
        complaints.iter().filter(|it| !self.complaints.contains(it)).for_each(|it| self.client.warn(it));
        self.complaints = complaints;
        if std::mem::replace(&mut self.settings, settings) != settings {
            self.check_all();
        }
    }

    fn stop_work(&mut self) {
        self.client.cancel_where(|_| true, ErrorCode::RequestCanceled);
        self.texts = Texts::default();
    }

    /// Keeps a new version of a text, and drops all work on the old one.
    fn store(&mut self, document: Document) {
        self.client.cancel_where(|uri| *uri == document.uri, ErrorCode::ContentModified);
        self.check(Arc::new(document));
    }

    fn check_all(&mut self) {
        let documents: Vec<_> = self.texts.documents().cloned().collect();
        documents.into_iter().for_each(|document| self.check(document));
    }

    /// Keeps a text, and runs its examples.
    fn check(&mut self, document: Arc<Document>) {
        let outdated = self.texts.insert(document.clone());
        if !document.is_in_step {
            return;
        }
        let (snapshot, client) = (self.snapshot(document, outdated), self.client.clone());
        self.quick_work.spawn(move || {
            if let Some(diagnostics) = snapshot.attempt(insight::diagnostics) {
                client.notify(insight::PUBLISH, diagnostics);
            }
        });
    }

    fn answer<T: Serialize>(
        &self,
        pool: &ThreadPool,
        id: RequestId,
        uri: &Uri,
        work: impl FnOnce(&Snapshot) -> T + Send + 'static,
    ) {
        let Some(document) = self.texts.get(uri).filter(|document| document.is_in_step) else {
            return self.client.respond(Response::new_ok(id, ()));
        };
        let cancelled = self.client.begin(id.clone(), document.uri.clone());
        let (snapshot, client) = (self.snapshot(document, cancelled), self.client.clone());
        pool.spawn(move || {
            client.finish(match snapshot.attempt(work) {
                Some(result) => Response::new_ok(id, result),
                None => {
                    Response::new_err(id, ErrorCode::InternalError as i32, "scrybe-hs has a bug here".into())
                }
            });
        });
    }

    fn snapshot(&self, document: Arc<Document>, cancelled: Arc<AtomicBool>) -> Snapshot {
        Snapshot {
            project: self.texts.project(&document),
            document,
            options: self.settings.options(cancelled),
            verify: self.settings.verify,
            abilities: self.abilities.clone(),
        }
    }
}

fn read<T: DeserializeOwned>(parameters: &Value) -> Result<T, Refusal> {
    Deserialize::deserialize(parameters).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))
}
