//! The texts that the client has open.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use rustc_hash::FxHashMap;

use super::document::Document;
use super::uri::Uri;
use crate::project::Project;

struct Open {
    document: Arc<Document>,
    /// Stops the run of its examples that is under way.
    outdated: Arc<AtomicBool>,
}

impl Drop for Open {
    fn drop(&mut self) {
        self.outdated.store(true, Ordering::Relaxed);
    }
}

#[derive(Default)]
pub(super) struct Texts(FxHashMap<Uri, Open>);

impl Texts {
    /// A client may spell one file in several ways. The document has the spelling that it was opened with.
    pub fn get(&self, uri: &Uri) -> Option<Arc<Document>> {
        let open =
            self.0.get(uri).or_else(|| self.0.values().find(|open| open.document.uri.is_same_file(uri)));
        open.map(|open| open.document.clone())
    }

    /// Returns the flag that is set once this version is replaced or removed.
    pub fn insert(&mut self, document: Arc<Document>) -> Arc<AtomicBool> {
        let outdated = Arc::new(AtomicBool::new(false));
        self.0.insert(document.uri.clone(), Open { document, outdated: outdated.clone() });
        outdated
    }

    pub fn remove(&mut self, document: &Document) {
        self.0.remove(&document.uri);
    }

    pub fn documents(&self) -> impl Iterator<Item = &Arc<Document>> {
        self.0.values().map(|open| &open.document)
    }

    /// The project as seen from one text, with every open file's text standing in for it.
    pub fn project(&self, subject: &Arc<Document>) -> Project {
        let files = self.documents().filter(|document| document.is_in_step && document.uri.is_file());
        Project::with_overlay(files.chain([subject]).map(|document| document.source.clone()))
    }
}
