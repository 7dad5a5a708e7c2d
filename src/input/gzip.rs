//! Unpacks gzip, never to more than a limit.

use std::io::Read;

use flate2::bufread::GzDecoder;

use super::{InputError, limits};

pub const MAGIC: &[u8] = b"\x1f\x8b";

/// Up to `limit` bytes from the start of the contents. The file may be cut short.
pub fn unpack_start(packed: &[u8], limit: usize) -> Vec<u8> {
    let mut out = Vec::new();
    GzDecoder::new(packed).take(limit as u64).read_to_end(&mut out).ok();
    out
}

/// The contents of all members, end to end, and a warning if other bytes follow them.
pub fn unpack(
    mut packed: &[u8],
    limit: usize,
) -> Result<(Vec<u8>, Option<&'static str>), InputError> {
    let mut out = Vec::new();
    while packed.starts_with(MAGIC) {
        let room = (limit - out.len()) as u64;
        GzDecoder::new(&mut packed).take(room.saturating_add(1)).read_to_end(&mut out).map_err(
            |_| InputError::whole("the gzip file is damaged or cut short; fetch it again"),
        )?;
        if out.len() > limit {
            return Err(limits::too_long(limit));
        }
    }
    // Some archivers pad the last member with zeros.
    let has_more = packed.iter().any(|&byte| byte != 0);
    Ok((out, has_more.then_some("the bytes after the end of the gzip data are skipped")))
}
