//! When two spellings are one name, and the natural order of names.

/// A number in subscript digits.
pub fn subscript(number: u32) -> String {
    let lower = |digit: u8| char::from_u32('₀' as u32 + u32::from(digit - b'0'));
    number.to_string().bytes().filter_map(lower).collect()
}

/// The spelling that `x1`, `x_1` and `x₁` share.
pub fn canonical(name: &str) -> Box<str> {
    let plain = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => c,
    };
    name.chars().filter(|&c| c != '_').map(plain).collect()
}
