//! Unpacks gzip (RFC 1952), never to more than a limit.

use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF as FLAT;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress};

use super::{InputError, limits};

pub const MAGIC: &[u8] = b"\x1f\x8b";

/// The contents of all members, end to end.
pub fn unpack(mut packed: &[u8], limit: usize) -> Result<Vec<u8>, InputError> {
    let damaged = || InputError::whole("the gzip file is damaged or cut short; fetch it again");
    let mut inflater = Box::<DecompressorOxide>::default();
    let (mut out, mut end) = (Vec::new(), 0);
    // Some archivers pad the last member with zeros.
    while packed.iter().any(|&byte| byte != 0) {
        packed = after_header(packed).ok_or_else(damaged)?;
        let start = end;
        inflater.init();
        loop {
            let (status, read, written) = decompress(&mut inflater, packed, &mut out, end, FLAT);
            packed = packed.get(read..).ok_or_else(damaged)?;
            end += written;
            match status {
                _ if end > limit => return Err(limits::too_long(limit)),
                TINFLStatus::Done => break,
                TINFLStatus::HasMoreOutput if out.len() <= limit => {
                    let size = (out.len() * 2).max(1 << 12).min(limit.saturating_add(1));
                    out.reserve_exact(size - out.len());
                    out.resize(size, 0);
                }
                _ => return Err(damaged()),
            }
        }
        let trailer = [crc32(&out[start..end]), (end - start) as u32].map(u32::to_le_bytes);
        packed = packed.strip_prefix(trailer.as_flattened()).ok_or_else(damaged)?;
    }
    out.truncate(end);
    Ok(out)
}

fn after_header(member: &[u8]) -> Option<&[u8]> {
    const DEFLATE: u8 = 8;
    const CHECKSUM: u8 = 2;
    const EXTRA: u8 = 4;
    const NAME: u8 = 8;
    const COMMENT: u8 = 16;
    let (&[DEFLATE, flags, ..], mut rest) = member.strip_prefix(MAGIC)?.split_first_chunk::<8>()?
    else {
        return None;
    };
    if flags & EXTRA != 0 {
        let (&length, extra) = rest.split_first_chunk()?;
        rest = extra.get(u16::from_le_bytes(length).into()..)?;
    }
    for text in [NAME, COMMENT] {
        if flags & text != 0 {
            rest = &rest[rest.iter().position(|&byte| byte == 0)? + 1..];
        }
    }
    if flags & CHECKSUM != 0 { rest.get(2..) } else { Some(rest) }
}

/// By a table of 1 KB, where the usual crate would add 16 KB that do not compress to the page.
fn crc32(bytes: &[u8]) -> u32 {
    static TABLE: std::sync::LazyLock<[u32; 256]> = std::sync::LazyLock::new(|| {
        let shift = |crc: u32, _| (crc >> 1) ^ ((crc & 1) * 0xEDB8_8320);
        std::array::from_fn(|byte| (0..8).fold(byte as u32, shift))
    });
    let table = &*TABLE;
    !bytes.iter().fold(!0, |crc: u32, &byte| table[usize::from(crc as u8 ^ byte)] ^ (crc >> 8))
}
