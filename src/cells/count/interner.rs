use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// Numbers vectors of one width in the order they are first seen. They share one allocation,
/// because freeing a million small ones would stall the page.
pub(super) struct Interner {
    width: usize,
    entries: Vec<i32>,
    ids: HashTable<u32>,
}

impl Interner {
    pub fn new(width: usize) -> Self {
        Self { width, entries: Vec::new(), ids: HashTable::new() }
    }

    pub fn len(&self) -> usize {
        self.ids.len()
    }

    pub fn get(&self, id: usize) -> &[i32] {
        &self.entries[id * self.width..][..self.width]
    }

    pub fn id(&mut self, vector: &[i32]) -> u32 {
        let Self { width, entries, ids } = self;
        let stored = |id: &u32| &entries[*id as usize * *width..][..*width];
        let hash = FxBuildHasher.hash_one(vector);
        // Compared entry by entry: for vectors this short, a call to memcmp costs more.
        if let Some(&id) = ids.find(hash, |id| stored(id).iter().zip(vector).all(|(a, b)| a == b)) {
            return id;
        }
        let id = ids.len() as u32;
        ids.insert_unique(hash, id, |id| FxBuildHasher.hash_one(stored(id)));
        entries.extend_from_slice(vector);
        id
    }
}
