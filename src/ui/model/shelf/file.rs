//! A shelf in a file.

use super::{Kept, Shelf, Unreadable};
use number_tricks::job::Job;

/// What a file holds that can be used.
#[derive(Clone, Debug, PartialEq)]
pub struct Contents {
    pub shelf: Shelf,
    /// The names of the tricks whose links cannot be opened. They are not on the shelf.
    pub unopened: Vec<String>,
    /// Why only some of the file could be read.
    pub damage: Option<Unreadable>,
}

impl Shelf {
    pub fn export(&self) -> String {
        Self { stamps: Vec::new(), ..self.clone() }.write()
    }

    /// Reads a file in UTF-8, UTF-16 or ANSI. The job checks one trick per step.
    pub fn import(bytes: Vec<u8>) -> Job<Result<Contents, Unreadable>> {
        Job::new(|meter| async move {
            let unicode = decode(&bytes);
            let is_ansi = unicode.is_none();
            let text = unicode.unwrap_or_else(|| bytes.iter().copied().map(char::from).collect());
            let (mut shelf, damage) = match Self::read(text.trim_start_matches('\u{feff}')) {
                Ok(shelf) => (shelf, None),
                Err(cause @ Unreadable::Newer { .. }) => return Err(cause),
                Err(cause) => match Self::rescue(&text) {
                    rescued if rescued == Self::default() => return Err(cause),
                    rescued => (rescued, Some(cause)),
                },
            };
            let mut unopened = Vec::new();
            for kept in std::mem::take(&mut shelf.tricks) {
                match kept.work() {
                    // ANSI may have corrupted the name, but the title in the link is intact.
                    Some(work) if is_ansi => shelf.tricks.push(Kept { name: work.title, ..kept }),
                    Some(_) => shelf.tricks.push(kept),
                    None => unopened.push(kept.name),
                }
                meter.spend(usize::MAX).await;
            }
            Ok(Contents { shelf, unopened, damage })
        })
    }
}

/// The text in UTF-8 or UTF-16. It is `None` for what Notepad calls ANSI, a code page of Windows.
/// JSON starts with an ASCII character, so a zero byte shows UTF-16 even without a mark.
fn decode(bytes: &[u8]) -> Option<String> {
    let unit = match bytes {
        [0xff, 0xfe, ..] | [_, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, ..] => u16::from_be_bytes,
        _ => return String::from_utf8(bytes.into()).ok(),
    };
    let units = Vec::from_iter(bytes.as_chunks().0.iter().map(|&pair| unit(pair)));
    Some(String::from_utf16_lossy(&units))
}
