//! Walks a text, and sees through typography: `𝑥` is `x`, `−` is `-`, a zero-width space is nothing.

use super::fault::Span;

/// The plain character that `c` stands for, if it is visible.
#[inline]
pub fn fold(c: char) -> Option<char> {
    if matches!(c, ' '..='~' | '\n') { Some(c) } else { fold_unusual(c) }
}

fn fold_unusual(c: char) -> Option<char> {
    let from = |first: char, place: u32| char::from_u32(first as u32 + place).unwrap_or(c);
    let code = c as u32;
    Some(match c {
        '\0' | '\x1a' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => {
            return None;
        }
        '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}' => return None,
        '\r' | '\x0b' | '\x0c' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        _ if c.is_whitespace() => ' ',
        '‐'..='―' | '−' | '﹣' => '-',
        '‘' | '’' | '′' | '´' | 'ʹ' | 'ʼ' => '\'',
        '“' | '”' | '„' | '«' | '»' => '"',
        '˜' | '∼' => '~',
        'ˆ' => '^',
        '∣' | '¦' | '│' => '|',
        '∗' => '*',
        '。' => '.',
        '、' => ',',
        'ˉ' | '‾' => '¯',
        'ℎ' => 'h',
        'ϕ' => 'φ',
        'ϵ' => 'ε',
        '！'..='～' => from('!', code - 0xFF01),
        // The mathematical alphabets: 13 fonts of Latin, 5 of Greek and 5 of digits.
        '\u{1D400}'..='\u{1D6A3}' => match (code - 0x1D400) % 52 {
            place @ ..26 => from('A', place),
            place => from('a', place - 26),
        },
        '\u{1D6A8}'..='\u{1D7C9}' => match (code - 0x1D6A8) % 58 {
            place @ (..=16 | 18..=24) => from('Α', place),
            place @ 26..=50 => from('α', place - 26),
            52 => 'ε',
            55 => 'φ',
            _ => c,
        },
        '\u{1D7CE}'..='\u{1D7FF}' => from('0', (code - 0x1D7CE) % 10),
        _ => c,
    })
}

/// A place in a text. As an iterator it gives folded characters.
#[derive(Clone)]
pub struct Cursor<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl Iterator for Cursor<'_> {
    type Item = char;

    #[inline]
    fn next(&mut self) -> Option<char> {
        if let Some(&byte @ b' '..=b'~') = self.text.as_bytes().get(self.at) {
            self.at += 1;
            return Some(byte.into());
        }
        self.text[self.at..].chars().find_map(|c| {
            self.at += c.len_utf8();
            fold(c)
        })
    }
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0 }
    }

    pub fn peek(&self) -> Option<char> {
        self.clone().next()
    }

    pub fn sees(&self, wanted: fn(char) -> bool) -> bool {
        self.peek().is_some_and(wanted)
    }

    /// Moves past `expected` if it comes next.
    pub fn eat(&mut self, expected: &str) -> bool {
        let mut ahead = self.clone();
        let found = expected.chars().all(|c| ahead.next() == Some(c));
        if found {
            *self = ahead;
        }
        found
    }

    pub fn eat_while(&mut self, wanted: fn(char) -> bool) -> &'a str {
        let (start, mut ahead) = (self.at, self.clone());
        while ahead.next().is_some_and(wanted) {
            self.at = ahead.at;
        }
        &self.text[start..self.at]
    }

    pub fn skip_spaces(&mut self) {
        self.eat_while(|c| c == ' ');
    }

    /// Moves to the end of the line, but not past it.
    pub fn rest_of_line(&mut self) -> &'a str {
        self.eat_while(|c| c != '\n')
    }

    /// The next character that is not a space, with `\n` for the end of the text.
    pub fn after_spaces(&self) -> char {
        self.clone().find(|&c| c != ' ').unwrap_or('\n')
    }

    pub fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }
}
