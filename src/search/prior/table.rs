//! Fitted numbers by key. A row of their text has the parts of a key, then the number, with tabs between.
//!
//! The build script has this file too, and lays the table out. It may use only `std`.

use std::borrow::Cow;

/// The hash of one column (FNV-1a). The table holds no text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Key(u32);

impl Key {
    pub const fn of(text: &str) -> Key {
        Key(0x811c_9dc5).more(text)
    }

    /// The key of the text so far, followed by this.
    pub const fn more(mut self, text: &str) -> Key {
        let mut at = 0;
        while at < text.len() {
            self.0 = (self.0 ^ text.as_bytes()[at] as u32).wrapping_mul(0x0100_0193);
            at += 1;
        }
        self
    }
}

/// Never 0, which marks an empty place.
fn hash(columns: impl IntoIterator<Item = Key>) -> u32 {
    let mix =
        |hash: u64, key: Key| (hash.rotate_left(29) ^ u64::from(key.0)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    ((columns.into_iter().fold(0, mix) >> u32::BITS) as u32).max(1)
}

/// Open addressing, at most half full.
#[derive(Clone)]
pub struct Table(pub Cow<'static, [(u32, f32)]>);

impl Table {
    /// Lines that start with `#` are comments.
    #[cfg_attr(not(feature = "fit"), allow(dead_code))]
    pub fn parse(text: &str) -> Table {
        let rows =
            text.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.rsplit_once('\t'));
        let mut table = Table(vec![(0, 0.0); (2 * rows.clone().count()).next_power_of_two()].into());
        for (columns, number) in rows {
            let hash = hash(columns.split('\t').map(Key::of));
            let place = table.place(hash);
            table.0.to_mut()[place] = (hash, number.parse().unwrap_or(0.0));
        }
        table
    }

    fn place(&self, hash: u32) -> usize {
        let mut place = hash as usize & (self.0.len() - 1);
        while self.0[place].0 != hash && self.0[place].0 != 0 {
            place = (place + 1) & (self.0.len() - 1);
        }
        place
    }

    pub fn get<const N: usize>(&self, columns: [Key; N]) -> Option<f32> {
        let (hash, number) = self.0[self.place(hash(columns))];
        (hash != 0).then_some(number)
    }
}
