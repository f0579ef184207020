//! Results as Markdown, a column for each graph.

#[derive(Default)]
pub struct Table {
    columns: Vec<String>,
    /// The label, whether it holds ratios, and a value for each column.
    rows: Vec<(String, bool, Vec<f64>)>,
}

impl Table {
    pub fn column(&mut self, name: &str) {
        eprintln!("{name}...");
        self.columns.push(name.into());
    }

    pub fn time(&mut self, label: &str, seconds: f64) {
        self.push(format!("{label}, ms"), false, seconds * 1000.0);
    }

    /// How many times as long the other took.
    pub fn ratio(&mut self, label: &str, ours: f64, theirs: f64) {
        self.push(label.into(), true, theirs / ours);
    }

    fn push(&mut self, label: String, is_ratio: bool, value: f64) {
        match self.rows.iter_mut().find(|row| row.0 == label) {
            Some(row) => row.2.push(value),
            None => self.rows.push((label, is_ratio, vec![value])),
        }
    }

    pub fn print(&self) {
        for (ratios, title, last) in
            [(true, "Times as fast", " Geometric mean |"), (false, "Median times", "")]
        {
            println!("\n| {title} | {} |{last}", self.columns.join(" | "));
            println!("|---|{}", "--:|".repeat(self.columns.len() + usize::from(ratios)));
            for (label, _, values) in self.rows.iter().filter(|row| row.1 == ratios) {
                let mean = (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp();
                let cell = |value: &f64| {
                    if ratios {
                        format!("{value:.2}×")
                    } else {
                        format!("{value:.*}", if *value < 10.0 { 2 } else { 1 })
                    }
                };
                let cells = Vec::from_iter(values.iter().chain(ratios.then_some(&mean)).map(cell));
                println!("| {label} | {} |", cells.join(" | "));
            }
        }
    }
}
