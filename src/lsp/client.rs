//! What the server sends, from any thread. Each request gets exactly one response.

use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, RequestId, Response};
use lsp_types::notification::ShowMessage;
use lsp_types::{MessageType, ShowMessageParams, Uri};
use rustc_hash::FxHashMap;

use crate::report::escape;

/// A request that is being worked on.
struct Pending {
    about: Uri,
    cancelled: Arc<AtomicBool>,
}

pub(super) struct Client {
    send: Box<dyn Fn(Message) + Send + Sync>,
    pending: Mutex<FxHashMap<RequestId, Pending>>,
    requests_sent: AtomicI32,
}

impl Client {
    pub fn new(connection: &Connection) -> Client {
        let sender = connection.sender.clone();
        // Sending fails only once the client has gone, which the reading thread sees too.
        let send = Box::new(move |message| _ = sender.send(message));
        Client { send, pending: Mutex::default(), requests_sent: AtomicI32::new(0) }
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
        (self.send)(response.into());
    }

    pub fn notify<N: lsp_types::notification::Notification>(&self, parameters: N::Params) {
        (self.send)(Notification::new(N::METHOD.into(), parameters).into());
    }

    /// The reply is not waited for: the editor itself tells its user of a failure.
    pub fn request<R: lsp_types::request::Request>(&self, parameters: R::Params) {
        let id = self.requests_sent.fetch_add(1, Ordering::Relaxed);
        (self.send)(Request::new(id.into(), R::METHOD.into(), parameters).into());
    }

    pub fn warn(&self, message: &str) {
        let message = format!("scrybe-hs: {}", escape::lines(message));
        self.notify::<ShowMessage>(ShowMessageParams { typ: MessageType::WARNING, message });
    }
}
