//! Named texts as a zlib stream, which links and hand-ins are made of.
//!
//! Each field is a line with its name and its length in bytes, then that many bytes, then a line
//! end. A reader passes over fields that it does not know.

use miniz_oxide::{deflate, inflate};

pub(crate) fn pack(fields: &[(&str, &str)]) -> Vec<u8> {
    let mut payload = String::new();
    for (name, value) in fields {
        payload.extend([name, " ", &value.len().to_string(), "\n", value, "\n"]);
    }
    let effort = if payload.len() > 1 << 16 { 1 } else { 6 };
    deflate::compress_to_vec_zlib(payload.as_bytes(), effort)
}

/// The fields, unless the stream is damaged or holds more than `limit` bytes.
pub(crate) fn unpack(packed: &[u8], limit: usize) -> Option<Vec<(String, String)>> {
    let payload = inflate::decompress_to_vec_zlib_with_limit(packed, limit).ok()?;
    let (mut rest, mut fields) = (str::from_utf8(&payload).ok()?, Vec::new());
    while !rest.is_empty() {
        let (head, body) = rest.split_once('\n')?;
        let (name, length) = head.split_once(' ')?;
        let (value, after) = body.split_at_checked(length.parse().ok()?)?;
        rest = after.strip_prefix('\n')?;
        fields.push((name.into(), value.into()));
    }
    Some(fields)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_comes_back_unless_it_is_past_the_limit() {
        let packed = pack(&[("a", "b 1\nc\n"), ("é", "")]);
        let fields = vec![("a".into(), "b 1\nc\n".into()), ("é".into(), String::new())];
        assert_eq!(unpack(&packed, 100), Some(fields));
        assert_eq!(unpack(&packed, 10), None);
    }
}
