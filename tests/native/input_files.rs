//! However a file was saved, it gives the same text, or a message that names what it is.

use lasertank::game::{Board, Moves};
use lasertank::input::{decode, decode_with_warning, grouped};
use lasertank::player::Source;

/// `1 -2 0` and a line end, packed by Python's gzip module under the name a.cnf.
const PACKED: &[u8] = b"\x1f\x8b\x08\x08\x00\x00\x00\x00\x02\xff\x61\x2e\x63\x6e\x66\x00\x33\x54\
    \xd0\x35\x52\x30\xe0\x02\x00\x3c\x36\x79\xf0\x07\x00\x00\x00";

fn text_of(bytes: &[u8]) -> Result<String, String> {
    decode(bytes.to_vec(), 1 << 20).map_err(|error| error.message)
}

#[test]
fn every_unicode_encoding_gives_the_same_text_with_or_without_a_mark() {
    for text in ["(A ∨ ¬𝑥) ∧\r\nB", "¬p", "3D 2F U\n", "U"] {
        for saved in [text.to_owned(), format!("\u{feff}{text}")] {
            let files: [Vec<u8>; 5] = [
                saved.bytes().collect(),
                saved.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                saved.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                saved.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                saved.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for file in files {
                assert_eq!(text_of(&file).as_deref(), Ok(text), "{file:?}");
            }
        }
    }
}

#[test]
fn windows_1252_is_read_but_never_garbles_utf_8() {
    assert_eq!(text_of(b"\xacA \xb7 B\x92 \x96\xe9\x1a").unwrap(), "¬A · B’ –é");
    assert_eq!(text_of(&["a ∨ ¬b # caf".as_bytes(), b"\xe9"].concat()).unwrap(), "a ∨ ¬b # café");
}

#[test]
fn gzip_members_are_joined_and_padding_is_skipped() {
    assert_eq!(text_of(&[PACKED, PACKED, &[0; 9]].concat()).unwrap(), "1 -2 0\n1 -2 0\n");
}

#[test]
fn bytes_after_the_end_of_gzip_are_skipped_with_a_warning() {
    let read = |tail: &[u8]| decode_with_warning([PACKED, tail].concat(), 100).unwrap();
    assert_eq!(read(&[0; 9]), ("1 -2 0\n".into(), None));
    for tail in [&b"\n"[..], b"\x1f", b"\0\0<html>"] {
        let (text, warning) = read(tail);
        assert!(text == "1 -2 0\n" && warning.unwrap().contains("after the end"));
    }
}

#[test]
fn a_text_is_a_board_or_a_formula_by_what_it_can_be_read_as() {
    let kind = |text: &str| Source::sniff(text.into()).kind();
    for board in [".>.G", ">F", "G\n>", "####\n#>G#\n####", ">..\n.G", "###\n###\n.>X", "..G"] {
        assert_eq!(kind(board), "board", "{board}");
    }
    for formula in ["F>G", "F\nG", "####\n####\na & b", "####\n####\nF", "##\n##\na & & b", ""] {
        assert_eq!(kind(formula), "formula", "{formula}");
    }
}

#[test]
fn damaged_gzip_is_refused() {
    for length in 2..PACKED.len() {
        assert!(text_of(&PACKED[..length]).unwrap_err().contains("cut short"), "{length}");
    }
    for place in PACKED.len() - 15..PACKED.len() {
        let mut file = PACKED.to_vec();
        file[place] ^= 1;
        assert!(text_of(&file).unwrap_err().contains("damaged"), "{place}");
    }
}

#[test]
fn unpacking_stops_at_the_limit() {
    assert!(decode(PACKED.to_vec(), 7).is_ok());
    assert!(decode(PACKED.to_vec(), 6).unwrap_err().message.contains("limit of 6 bytes"));
    // With no trailer, only a reader that stops early names the limit.
    let body = miniz_oxide::deflate::compress_to_vec(&vec![b' '; 3 << 20], 1);
    assert!(text_of(&[&PACKED[..16], &body].concat()).unwrap_err().contains("limit of 1 MB"));
}

#[test]
fn other_formats_are_refused_by_name() {
    for (file, name) in [
        (&b"\xfd7zXZ\0\0"[..], "xz"),
        (b"BZh91AY&SY", "bzip2"),
        (b"PK\x03\x04\x14\0", "zip"),
        (b"%PDF-1.7\n", "PDF"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0\0\0\x01\0\x08", "binary"),
        (b"\xff\xfea\0\0\xd8", "UTF-16"),
    ] {
        assert!(text_of(file).unwrap_err().contains(name), "{name}");
    }
}

#[test]
fn numbers_are_grouped_in_threes() {
    assert_eq!([0, 999, 13_772, 1_000_005].map(grouped), ["0", "999", "13,772", "1,000,005"]);
}

#[test]
fn a_message_spells_out_a_control_character() {
    let text = ">\x1b[2J";
    for error in [text.parse::<Board>().unwrap_err(), text[1..].parse::<Moves>().unwrap_err()] {
        assert!(error.message.contains("U+001B"), "{error}");
        assert!(!format!("{error}{}", error.excerpt(text)).contains('\x1b'));
    }
}
