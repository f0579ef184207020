use std::io::Write;

use flate2::{Compression, write::GzEncoder};
use lightedge_formats::limits::{LINE_BYTES, NAME_BYTES};

use crate::{check, check_with, graph, options};

const TEXT: &str = "Köln,b,1\r\nb,c,2\r\n";
const EDGES: &str = "Köln>b:1 b>c:2";

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = GzEncoder::new(Vec::new(), Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn encodings_and_gzip_are_told_from_the_bytes() {
    let marked = format!("\u{feff}{TEXT}");
    let packed = gzip(TEXT.as_bytes());
    check(&[
        (marked.clone().into_bytes(), EDGES),
        (utf16(&marked, u16::to_be_bytes), EDGES),
        (utf16(TEXT, u16::to_le_bytes), EDGES),
        (gzip(&utf16(&marked, u16::to_le_bytes)), EDGES),
        ([gzip("Köln,b,1\n".as_bytes()), gzip(b"b,c,2")].concat(), EDGES),
        (b"K\xf6ln,b,1\rb,c,2\r\x1a".to_vec(), EDGES),
        (packed[..packed.len() - 4].to_vec(), "!cut short"),
        (utf16(&marked, u16::to_le_bytes)[..35].to_vec(), "!cut short"),
        (b"K\xc3\xb6ln,b,1\nK\xf6ln,c,2\n".to_vec(), "!line 2|--encoding"),
        (b"\xcc\xee\xf1\xea\xe2\xe0,b,1\n".to_vec(), "!line 1|--encoding"),
    ]);
    check_with(&options(|o| o.encoding = Some("cp1251".into())), &[(b"\xce\xec\xf1\xea,b,1\n", "Омск>b:1")]);
}

#[test]
fn blocks_may_end_anywhere_in_a_line() {
    // Lines of eleven bytes meet the block boundaries at every offset, between CR and LF too.
    let mut text = "ab,cde,17\r\n".repeat(330_000).into_bytes();
    text.extend(b"K\xf6ln,ab,2");
    let graph = graph(text);
    assert_eq!((graph.ends().len(), graph.line(330_000), graph.names().get(2)), (330_001, 330_001, "Köln"));
}

#[test]
fn other_formats_are_named() {
    check(&[
        (&b""[..], "!empty"),
        (b"\x7fELF\x02\x01\x01\0\0\0\0\0", "!binary"),
        (b"PK\x03\x04\x14\0[Content_Types].xml", "!workbook"),
        (b"<?xml version=\"1.0\"?>\n<graphml>\n", "!GraphML"),
        (b"{\"nodes\": [], \"links\": []}", "!empty graph"),
        (b"[[0, 1, 2],\n [1, 2, 3]]", "!JSON"),
        (b"digraph G {\n a -> b\n}", "!DOT"),
        (b"graph [\n node [ id 1 ]\n]", "!GML"),
        (b"*Vertices 2\n*Edges\n1 2\n", "!Pajek"),
        (b"1 First\n2 Second\n#\n1 2\n", "!TGF"),
        (b"graph node 1\n<a> {b} 2\n", "graph>node:1 <a>>{b}:2"),
    ]);
}

#[test]
fn long_lines_and_names_are_refused() {
    check(&[
        (format!("a b 1\n{}", "x".repeat(3 * LINE_BYTES)), "!line 2|limit"),
        (format!("a,b,1\n\"{}", "x\n".repeat(LINE_BYTES)), "!line 2|limit"),
        (format!("a {} 1\n", "x".repeat(NAME_BYTES + 1)), "!limit"),
    ]);
}
