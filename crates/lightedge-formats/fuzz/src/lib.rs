//! What the fuzz targets share.

use lightedge_formats::{
    DecimalMark, EdgeList, ForestReport, Format, Number, Options, Output, read_forest, read_graph,
};

/// The options that an input's first byte stands for, and the rest of the input.
pub fn options(data: &[u8]) -> (Options, &[u8]) {
    let (&bits, rest) = data.split_first().unwrap_or((&0, &[]));
    let mut options = Options::default();
    options.skip_invalid = bits & 1 == 1;
    options.header = [None, None, Some(true), Some(false)][usize::from(bits >> 1 & 3)];
    options.decimal =
        [None, None, Some(DecimalMark::Point), Some(DecimalMark::Comma)][usize::from(bits >> 3 & 3)];
    let columns: &[&str] = [&[][..], &[], &["2", "1"], &["from", "to", "4"]][usize::from(bits >> 5 & 3)];
    options.columns = columns.iter().map(|&name| name.into()).collect();
    (options, rest)
}

/// Reads a graph in `format`, or by the first byte's choice in whatever format it seems to have.
pub fn read(data: &[u8], format: Format) {
    let (mut options, text) = options(data);
    options.format = data.first().filter(|&&bits| bits >= 128).map(|_| format);
    read_with(text, &options);
}

/// Reads a graph, and holds the outcome to what any outcome must keep.
pub fn read_with(text: &[u8], options: &Options) {
    match read_graph(text, options) {
        Ok(graph) => assert_round_trip(&graph),
        Err(error) => assert!(!error.to_string().contains(char::is_control)),
    }
}

/// Whatever was read can be written in every form, and reads back as the same edges.
fn assert_round_trip(graph: &EdgeList) {
    let edges: Vec<u32> = (0..graph.ends().len() as u32).collect();
    let report = ForestReport::new(graph, &edges, Number::scaled(0, 0), 1, false);
    if graph.names().len() > 500 {
        return;
    }
    for output in [Output::Table, Output::Dot, Output::Csv, Output::Json] {
        let mut written = Vec::new();
        report.write(output, &mut written).unwrap();
        if matches!(output, Output::Csv | Output::Json) {
            let answer = read_forest(&written[..], graph.names(), &Options::default()).unwrap();
            assert_eq!(answer.edges().ends().len(), edges.len());
            for (edge, ends) in graph.ends().iter().enumerate() {
                assert_eq!(answer.ends(edge), ends.map(Some));
                assert_eq!(answer.stated_line(edge), Some(graph.line(edge)));
                assert!(answer.edges().weights().get(edge).is_close_to(graph.weights().get(edge), 0.0));
            }
        }
    }
}
