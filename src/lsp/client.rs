//! What the server sends, from any thread. Each request gets exactly one response.

use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use lsp_server::{ErrorCode, Notification, Request, RequestId, Response};
use lsp_types::{MessageType, ShowMessageParams};
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde_json::{Value, json};

use super::uri::Uri;
use crate::report::escape;

/// A request that is being worked on.
struct Pending {
    about: Uri,
    cancelled: Arc<AtomicBool>,
}

pub(super) struct Client {
    outbox: Sender<Value>,
    pending: Mutex<FxHashMap<RequestId, Pending>>,
    requests_sent: AtomicI32,
}

impl Client {
    pub fn new(outbox: Sender<Value>) -> Client {
        Client { outbox, pending: Mutex::default(), requests_sent: AtomicI32::new(0) }
    }

    fn send(&self, message: impl Serialize) {
        let mut message = json!(message);
        message["jsonrpc"] = "2.0".into();
        // Sending fails only once the client has gone, which the reading thread sees too.
        _ = self.outbox.send(message);
    }

    fn pending(&self) -> MutexGuard<'_, FxHashMap<RequestId, Pending>> {
        self.pending.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Notes that work on a request starts, and returns the flag that stops it.
    pub fn begin(&self, id: RequestId, about: Uri) -> Arc<AtomicBool> {
        let cancelled = Arc::new(AtomicBool::new(false));
        self.pending().insert(id, Pending { about, cancelled: cancelled.clone() });
        cancelled
    }

    /// Sends the response, unless the request has had one, and stops any work on it.
    pub fn finish(&self, response: Response) {
        let Some(pending) = self.pending().remove(&response.id) else { return };
        pending.cancelled.store(true, Ordering::Relaxed);
        self.respond(response);
    }

    pub fn cancel(&self, id: RequestId, code: ErrorCode) {
        self.finish(Response::new_err(id, code as i32, "the request was cancelled".into()));
    }

    pub fn cancel_where(&self, concerns: impl Fn(&Uri) -> bool, code: ErrorCode) {
        let ids: Vec<_> =
            self.pending().iter().filter(|(_, it)| concerns(&it.about)).map(|(id, _)| id.clone()).collect();
        ids.into_iter().for_each(|id| self.cancel(id, code));
    }

    pub fn respond(&self, response: Response) {
        self.send(response);
    }

    /// The id may be null, or of a kind that the protocol does not allow.
    pub fn refuse(&self, id: impl Serialize, code: ErrorCode, reason: &str) {
        self.send(json!({ "id": id, "error": { "code": code as i32, "message": reason } }));
    }

    pub fn notify(&self, method: &str, parameters: impl Serialize) {
        self.send(Notification::new(method.into(), parameters));
    }

    /// The reply is not waited for. It comes among the client's other messages, with the id that this returns.
    pub fn request(&self, method: &str, parameters: Value) -> RequestId {
        let id = RequestId::from(self.requests_sent.fetch_add(1, Ordering::Relaxed));
        self.send(Request::new(id.clone(), method.into(), parameters));
        id
    }

    pub fn warn(&self, message: &str) {
        let message = format!("scrybe-hs: {}", escape::lines(message));
        self.notify("window/showMessage", ShowMessageParams { typ: MessageType::WARNING, message });
    }
}
