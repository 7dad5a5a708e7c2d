//! Finds the hand-ins in a text, whatever a platform has wrapped them in.

use crate::formats::{HAND_IN_START, HandIn, letters_and_digits};

/// Each different hand-in, or what is wrong with it.
pub(super) fn hand_ins(text: &str) -> Vec<Result<HandIn, &'static str>> {
    let letters = letters_and_digits(&without_markup(text));
    // Words such as a title's "LaserTank hand-ins" are no hand-in, unless they are all there is.
    let parts: Vec<&str> = letters.split(HAND_IN_START).skip(1).collect();
    let has_version = |part: &&str| part.trim_start_matches(char::is_numeric).starts_with("start");
    let mut found: Vec<_> = parts.iter().copied().filter(has_version).map(HandIn::read).collect();
    if found.is_empty() {
        found.extend(parts.first().map(|part| HandIn::read(part)));
    }
    found.dedup();
    found
}

/// Leaves out HTML's tags and entities, and the escapes of JSON, of mail and of addresses.
fn without_markup(text: &str) -> String {
    let text = text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&");
    let (mut plain, mut rest) = (String::new(), text.as_str());
    while let Some(at) = rest.find(['<', '&', '\\', '=', '%']) {
        plain += &rest[..at];
        rest = &rest[at + markup_length(&rest[at..])..];
    }
    plain + rest
}

/// The length of the markup at the start of a text, or else 1.
fn markup_length(text: &str) -> usize {
    let up_to = |is_inside: fn(char) -> bool, end: char| {
        let after = text[1..].trim_start_matches(is_inside).strip_prefix(end);
        after.map_or(1, |after| text.len() - after.len())
    };
    let is_one_of = |codes: &[&str]| codes.iter().any(|it| text[1..].starts_with(it));
    match text.as_bytes() {
        [b'<', b'/' | b'!' | b'a'..=b'z' | b'A'..=b'Z', ..] => up_to(|it| !"<>".contains(it), '>'),
        [b'&', ..] => up_to(|it| it == '#' || it.is_ascii_alphanumeric(), ';'),
        [b'\\', b'n' | b'r' | b't', ..] => 2,
        [b'=' | b'%', ..] if is_one_of(&["20", "0A", "0D"]) => 3,
        _ => 1,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn work(student: &str) -> HandIn {
        HandIn { student: student.into(), moves: "9D F 7U F 5D F".into(), ..HandIn::default() }
    }

    #[test]
    fn a_hand_in_is_found_in_any_wrapping() {
        let text = work("s1").to_string();
        let cut = |gap: &str| {
            let pieces: Vec<_> =
                text.as_bytes().chunks(7).map(|it| str::from_utf8(it).unwrap()).collect();
            pieces.join(gap)
        };
        for wrapped in [
            format!("Dear Dr A < B,\nmy LaserTank hand-in:\n\n{text}\nThanks > all"),
            format!("<html><title>LaserTank hand-ins</title><p dir=\"ltr\">{}</p>", cut("<br />")),
            cut("</span>\n<span\nclass=\"a1\">")
                .replace(' ', "&nbsp;")
                .replace("span&nbsp;", "span "),
            text.replace('\n', "&lt;br&gt;").replace('-', "&#8209;"),
            cut("=\r\n"),
            cut("\r\n> "),
            cut("\u{ad}").replace('-', "–"),
            text.replace('\n', "\\r\\n"),
            text.replace('\n', "%0A").replace(' ', "%20"),
            text.repeat(2),
        ] {
            assert_eq!(hand_ins(&wrapped), [Ok(work("s1"))], "{wrapped}");
        }
    }

    #[test]
    fn a_report_has_many_and_a_damaged_one_spoils_no_other() {
        let report = format!("{},{:.60},{}", work("s1"), work("s2").to_string(), work("s3"));
        let students: Vec<_> = hand_ins(&report).into_iter().map(|it| it.ok()).collect();
        assert_eq!(students, [Some(work("s1")), None, Some(work("s3"))]);
        assert!(hand_ins("LaserTank hand-in 2 start 00")[0].clone().unwrap_err().contains("newer"));
        assert!(hand_ins("3D F").is_empty());
    }
}
