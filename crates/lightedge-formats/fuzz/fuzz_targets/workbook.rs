//! An archive is read as it is. Other input is a workbook's parts between zero bytes, which are packed here,
//! since no change to an archive would get past its checksums.
#![no_main]

use std::io::{Cursor, Write};

use libfuzzer_sys::{Corpus, fuzz_target};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

/// Each part is its path, a line break and its text.
fn pack(parts: &[u8]) -> Option<Vec<u8>> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for part in parts.split(|&byte| byte == 0) {
        let (path, text) = part.split_at(part.iter().position(|&byte| byte == b'\n')?);
        let path = str::from_utf8(path).ok().filter(|path| path.contains('/'))?;
        archive.start_file(path, SimpleFileOptions::default()).ok()?;
        archive.write_all(&text[1..]).ok()?;
    }
    Some(archive.finish().ok()?.into_inner())
}

fuzz_target!(|data: &[u8]| -> Corpus {
    let (options, bytes) = lightedge_formats_fuzz::options(data);
    let Some(file) = (if bytes.starts_with(b"PK") { Some(bytes.to_vec()) } else { pack(bytes) }) else {
        return Corpus::Reject;
    };
    lightedge_formats_fuzz::read_with(&file, &options);
    Corpus::Keep
});
