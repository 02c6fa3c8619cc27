//! The loop that reads the client's messages. It never waits for anything else.

use std::num::NonZeroUsize;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, RequestId, Response};
use lsp_types::notification::PublishDiagnostics;
use lsp_types::{
    CodeActionParams, DidChangeTextDocumentParams, DidCloseTextDocumentParams, DidOpenTextDocumentParams,
    ExecuteCommandParams, HoverParams, PublishDiagnosticsParams, Uri,
};
use rayon::ThreadPool;
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::{Value, from_value};

use super::actions::{self, FillArguments};
use super::client::Client;
use super::document::{Document, Encoding};
use super::insight;
use super::snapshot::{Abilities, Settings, Snapshot};
use crate::project::{Project, thread_pool};

struct Open {
    document: Arc<Document>,
    /// Stops the run of its examples that is under way.
    outdated: Arc<AtomicBool>,
}

pub(super) struct Server {
    client: Arc<Client>,
    /// By URI.
    open: FxHashMap<String, Open>,
    settings: Settings,
    abilities: Abilities,
    encoding: Encoding,
    searches: ThreadPool,
    /// Hovers and runs of examples, which must not queue behind searches.
    quick_work: ThreadPool,
    is_shut_down: bool,
}

impl Server {
    pub fn new(
        connection: &Connection,
        initialization: &Value,
        encoding: Encoding,
        jobs: Option<NonZeroUsize>,
    ) -> Result<Server, String> {
        let mut server = Server {
            client: Arc::new(Client::new(connection)),
            open: FxHashMap::default(),
            settings: Settings::default(),
            abilities: Abilities::of(&initialization["capabilities"]),
            encoding,
            searches: thread_pool(jobs)?,
            quick_work: thread_pool(NonZeroUsize::new(2))?,
            is_shut_down: false,
        };
        server.configure(&initialization["initializationOptions"]);
        Ok(server)
    }

    /// Returns whether the client asked for a shutdown before it left.
    pub fn run(mut self, connection: &Connection) -> bool {
        for message in &connection.receiver {
            match message {
                Message::Request(request) => {
                    let id = request.id.clone();
                    if let Err((code, message)) = self.on_request(request) {
                        self.client.respond(Response::new_err(id, code as i32, message));
                    }
                }
                Message::Notification(notification) if notification.method == "exit" => break,
                // A notification has no reply in which to report that it was malformed.
                Message::Notification(notification) => _ = self.on_notification(notification),
                Message::Response(_) => {}
            }
        }
        self.client.cancel_where(|_| true, ErrorCode::RequestCanceled);
        self.open.values().for_each(|open| open.outdated.store(true, Ordering::Relaxed));
        self.is_shut_down
    }

    fn on_request(&mut self, Request { id, method, params }: Request) -> Result<(), (ErrorCode, String)> {
        let invalid = |error: serde_json::Error| (ErrorCode::InvalidParams, error.to_string());
        match method.as_str() {
            _ if self.is_shut_down => {
                return Err((ErrorCode::InvalidRequest, "the server has shut down".into()));
            }
            "shutdown" => {
                self.is_shut_down = true;
                self.client.cancel_where(|_| true, ErrorCode::RequestCanceled);
                self.client.respond(Response::new_ok(id, ()));
            }
            "textDocument/hover" => {
                let at = from_value::<HoverParams>(params).map_err(invalid)?.text_document_position_params;
                self.answer(&self.quick_work, id, &at.text_document.uri, move |it| {
                    insight::hover(it, at.position)
                });
            }
            "textDocument/codeAction" => {
                let CodeActionParams { text_document, range, context, .. } =
                    from_value(params).map_err(invalid)?;
                self.answer(&self.searches, id, &text_document.uri, move |it| {
                    actions::list(it, range, &context)
                });
            }
            "workspace/executeCommand" => {
                let ExecuteCommandParams { command, arguments, .. } = from_value(params).map_err(invalid)?;
                if command != actions::FILL_COMMAND {
                    return Err((ErrorCode::InvalidParams, format!("there is no command {command}")));
                }
                let (arguments,): (FillArguments,) = from_value(arguments.into()).map_err(invalid)?;
                let (uri, client) = (arguments.uri.clone(), self.client.clone());
                self.answer(&self.searches, id, &uri, move |it| {
                    actions::fill_slowly(it, &arguments, &client)
                });
            }
            _ => return Err((ErrorCode::MethodNotFound, format!("there is no method {method}"))),
        }
        Ok(())
    }

    fn on_notification(&mut self, Notification { method, params }: Notification) -> serde_json::Result<()> {
        match method.as_str() {
            "$/cancelRequest" => {
                self.client.cancel(from_value(params["id"].clone())?, ErrorCode::RequestCanceled)
            }
            "textDocument/didOpen" => {
                let opened = from_value::<DidOpenTextDocumentParams>(params)?.text_document;
                self.store(Arc::new(Document::new(
                    opened.uri,
                    opened.version,
                    opened.text.into(),
                    self.encoding,
                )));
            }
            "textDocument/didChange" => {
                let DidChangeTextDocumentParams { text_document, content_changes } = from_value(params)?;
                if let Some(old) = self.forget(&text_document.uri) {
                    let changes = content_changes.iter();
                    self.store(
                        changes
                            .fold(old, |text, change| Arc::new(text.changed(text_document.version, change))),
                    );
                }
            }
            "textDocument/didClose" => {
                let uri = from_value::<DidCloseTextDocumentParams>(params)?.text_document.uri;
                self.forget(&uri);
                self.client.notify::<PublishDiagnostics>(PublishDiagnosticsParams::new(
                    uri,
                    Vec::new(),
                    None,
                ));
            }
            // The examples of the other open texts may depend on this one.
            "textDocument/didSave" => {
                let documents: Vec<_> = self.open.values().map(|open| open.document.clone()).collect();
                documents.into_iter().for_each(|document| self.store(document));
            }
            "workspace/didChangeConfiguration" => self.configure(&params["settings"]["scrybe-hs"]),
            _ => {}
        }
        Ok(())
    }

    fn configure(&mut self, settings: &Value) {
        match from_value(settings.clone()) {
            _ if settings.is_null() => {}
            Ok(settings) => self.settings = settings,
            Err(error) => self.client.warn(&format!("the settings are ignored: {error}")),
        }
    }

    /// Drops a text, and all work on it.
    fn forget(&mut self, uri: &Uri) -> Option<Arc<Document>> {
        let open = self.open.remove(uri.as_str())?;
        open.outdated.store(true, Ordering::Relaxed);
        self.client.cancel_where(|other| other == uri, ErrorCode::ContentModified);
        Some(open.document)
    }

    /// Keeps a text, and runs its examples.
    fn store(&mut self, document: Arc<Document>) {
        let outdated = Arc::new(AtomicBool::new(false));
        let open = Open { document: document.clone(), outdated: outdated.clone() };
        if let Some(old) = self.open.insert(document.uri.as_str().into(), open) {
            old.outdated.store(true, Ordering::Relaxed);
        }
        let (snapshot, client) = (self.snapshot(&document, outdated), self.client.clone());
        self.quick_work.spawn(move || {
            if let Some(diagnostics) = attempt(&snapshot, insight::diagnostics) {
                client.notify::<PublishDiagnostics>(diagnostics);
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
        let Some(open) = self.open.get(uri.as_str()) else {
            return self.client.respond(Response::new_ok(id, ()));
        };
        let snapshot = self.snapshot(&open.document, self.client.begin(id.clone(), uri.clone()));
        let client = self.client.clone();
        pool.spawn(move || {
            client.finish(match attempt(&snapshot, work) {
                Some(result) => Response::new_ok(id, result),
                None => {
                    Response::new_err(id, ErrorCode::InternalError as i32, "scrybe-hs has a bug here".into())
                }
            });
        });
    }

    fn snapshot(&self, document: &Arc<Document>, cancelled: Arc<AtomicBool>) -> Snapshot {
        Snapshot {
            document: document.clone(),
            project: Project::with_overlay(self.open.values().map(|open| open.document.source.clone())),
            options: self.settings.options(cancelled),
            verify: self.settings.verify,
            abilities: self.abilities,
        }
    }
}

/// The result of work that is still wanted. A bug that one text brings out must not end the whole session.
fn attempt<T>(snapshot: &Snapshot, work: impl FnOnce(&Snapshot) -> T) -> Option<T> {
    if snapshot.is_cancelled() {
        return None;
    }
    catch_unwind(AssertUnwindSafe(|| work(snapshot))).ok().filter(|_| !snapshot.is_cancelled())
}
