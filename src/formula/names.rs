//! When two spellings are one name, and the natural order of names.

use rustc_hash::FxHashMap;

/// Numbers strings in the order in which they are met.
#[derive(Default)]
pub struct Index(FxHashMap<Box<str>, usize>);

impl Index {
    pub fn get(&self, key: &str) -> Option<usize> {
        self.0.get(key).copied()
    }

    /// The number of `key`, which is the next one if it is new.
    pub fn number(&mut self, key: &str) -> usize {
        self.get(key).unwrap_or_else(|| {
            self.0.insert(key.into(), self.0.len());
            self.0.len() - 1
        })
    }
}

/// A number in subscript digits.
pub fn subscript(number: u32) -> String {
    lowered(&number.to_string())
}

fn lowered(digits: &str) -> String {
    let lower = |digit: u8| char::from_u32('₀' as u32 + u32::from(digit - b'0'));
    digits.bytes().filter_map(lower).collect()
}

/// A name of letters and then a number, with the number as a subscript. Any other stays as it is.
pub fn with_subscript(name: String) -> String {
    let (stem, rest) = name.split_at(name.find(|c: char| !c.is_alphabetic()).unwrap_or(name.len()));
    let digits = rest.strip_prefix('_').unwrap_or(rest).trim_matches(['{', '}']);
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    if is_number && !stem.is_empty() { format!("{stem}{}", lowered(digits)) } else { name }
}

/// What a subscript character is on the line.
pub fn raised(c: char) -> Option<char> {
    match c {
        '₀'..='₉' => Some(char::from(b'0' + (c as u32 - '₀' as u32) as u8)),
        'ᵢ' => Some('i'),
        'ⱼ' => Some('j'),
        'ₖ' => Some('k'),
        'ₘ' => Some('m'),
        'ₙ' => Some('n'),
        _ => None,
    }
}

/// The spelling that `x1`, `x_1` and `x₁` share. `x_1_2` and `x_12` stay apart.
pub fn canonical(name: &str) -> Box<str> {
    let mut plain = String::with_capacity(name.len());
    let mut was_low = false;
    for c in name.chars().filter(|c| !matches!(c, '{' | '}')) {
        let low = raised(c);
        if low.is_some() && !was_low {
            plain.push('_');
        }
        was_low = low.is_some() || was_low && c == ',';
        let c = low.unwrap_or(c);
        let stem = plain.strip_suffix('_');
        if c.is_ascii_digit() && stem.is_some_and(|stem| stem.ends_with(char::is_alphabetic)) {
            plain.pop();
        }
        plain.push(c);
    }
    plain.into()
}

/// Bytes that sort canonical names as a dictionary does, with numbers by value: A, a, B, x2, x10.
pub fn sort_key(name: &str) -> Vec<u8> {
    let mut key = Vec::with_capacity(2 * name.len() + 6);
    for run in name.as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()) {
        if run[0].is_ascii_digit() {
            let digits = &run[run.iter().take_while(|&&digit| digit == b'0').count()..];
            key.push(b'0');
            key.extend((digits.len() as u32).to_be_bytes());
            key.extend(digits);
        } else {
            key.extend(run.iter().map(u8::to_ascii_lowercase));
        }
    }
    key.push(0);
    key.extend(name.bytes());
    key
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_index_numbers_each_string_once() {
        let mut index = Index::default();
        assert_eq!(["b", "a", "b"].map(|key| index.number(key)), [0, 1, 0]);
        assert_eq!((index.get("a"), index.get("c")), (Some(1), None));
    }

    #[test]
    fn only_a_number_that_follows_letters_is_lowered() {
        let shown = |names: &str| {
            names.split(' ').map(|it| with_subscript(it.into())).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(shown("x1 x_12 β_{30} größe7"), "x₁ x₁₂ β₃₀ größe₇");
        assert_eq!(shown("x x₁ x_1_2 x1y x_ _1 x_i"), "x x₁ x_1_2 x1y x_ _1 x_i");
    }
}
