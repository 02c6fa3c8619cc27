//! Cuts the client's bytes into messages, and finds the next one again after a header that is wrong.

use std::io::{self, BufRead, Write};

use serde_json::Value;

pub(super) fn write(mut output: impl Write, message: &Value) -> io::Result<()> {
    let body = message.to_string();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}

/// The body of each message, up to the end of the input.
pub(super) struct Frames<R> {
    input: R,
    /// The first line of the next header, if the last body ran into it.
    read_ahead: Vec<u8>,
}

impl<R: BufRead> Frames<R> {
    pub fn new(input: R) -> Frames<R> {
        Frames { input, read_ahead: Vec::new() }
    }

    /// Reads through the next empty line, and gives the length that was declared before it.
    fn header(&mut self) -> io::Result<Option<usize>> {
        let mut length = None;
        loop {
            let mut line = std::mem::take(&mut self.read_ahead);
            if line.is_empty() && self.input.read_until(b'\n', &mut line)? == 0 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
            if line.trim_ascii().is_empty() {
                return Ok(length);
            }
            length = length_field(&line).map(|(_, length)| length).or(length);
        }
    }

    /// The length may be missing or too great, so a body also ends with its JSON, or at the next header.
    fn body(&mut self, length: Option<usize>) -> io::Result<Vec<u8>> {
        let (mut body, mut nesting, mut line_start) = (Vec::new(), Nesting::default(), 0);
        while length != Some(body.len()) {
            let mut byte = [0];
            self.input.read_exact(&mut byte)?;
            body.push(byte[0]);
            if matches!(nesting.pass(byte[0]), Some(b'}' | b']')) && nesting.open.is_empty() {
                break;
            }
            if byte[0] == b'\n' {
                if let Some((start, _)) = length_field(&body[line_start..]) {
                    self.read_ahead = body.split_off(line_start + start);
                    break;
                }
                line_start = body.len();
            }
        }
        Ok(body)
    }
}

impl<R: BufRead> Iterator for Frames<R> {
    type Item = Vec<u8>;

    fn next(&mut self) -> Option<Vec<u8>> {
        loop {
            let length = self.header().ok()?;
            let body = self.body(length).ok()?;
            // A line ending after the last body looks like a header with no length.
            if length.is_some() || body.trim_ascii_start().starts_with(b"{") {
                return Some(body);
            }
        }
    }
}

/// Where a `Content-Length` field starts that ends the line, and its value. No line of valid JSON ends so.
fn length_field(line: &[u8]) -> Option<(usize, usize)> {
    const NAME: &[u8] = b"content-length";
    let colon = memchr::memrchr(b':', line)?;
    let start = colon.checked_sub(NAME.len())?;
    line[start..colon].eq_ignore_ascii_case(NAME).then_some(())?;
    Some((start, str::from_utf8(line[colon + 1..].trim_ascii()).ok()?.parse().ok()?))
}

/// Follows the brackets and strings of JSON that may not be valid.
#[derive(Default)]
pub(super) struct Nesting {
    /// What would close each open bracket, the outermost first.
    pub open: Vec<u8>,
    in_string: bool,
    is_escaped: bool,
}

impl Nesting {
    /// Takes the next byte, and gives it back unless it is within a string.
    pub fn pass(&mut self, byte: u8) -> Option<u8> {
        if self.in_string {
            self.in_string = self.is_escaped || byte != b'"';
            self.is_escaped = !self.is_escaped && byte == b'\\';
            return None;
        }
        match byte {
            b'"' => self.in_string = true,
            b'{' => self.open.push(b'}'),
            b'[' => self.open.push(b']'),
            b'}' | b']' => _ = self.open.pop(),
            _ => {}
        }
        Some(byte)
    }
}
