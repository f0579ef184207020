#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};

fuzz_target!(|data: &[u8]| -> Corpus {
    let (options, text) = lightedge_formats_fuzz::options(data);
    if !text.starts_with(b"<") {
        return Corpus::Reject;
    }
    lightedge_formats_fuzz::read_with(text, &options);
    Corpus::Keep
});
