#![no_main]

use lightedge_formats::Format;

libfuzzer_sys::fuzz_target!(|data: &[u8]| lightedge_formats_fuzz::read(data, Format::Phylip));
