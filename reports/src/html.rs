//! The report for people: `report.html`.

use minijinja::Environment;
use serde_json::json;

use crate::summary::Group;
use crate::{Record, printable};

impl Record {
    /// The text of `report.html`.
    pub fn to_html(&self) -> String {
        let group = |group: &Group<'_>| {
            let first = group.first();
            let clause = |id: &String| json!({"id": id, "summary": first.summary_of(id)});
            let broken: Vec<_> = first.broken.iter().map(clause).collect();
            json!({"count": group.cases.len(), "first": first, "broken": broken})
        };
        let groups: Vec<_> = Group::all(&self.cases).iter().map(group).collect();
        let page = json!({
            "record": self,
            "scope": self.scope(),
            "verdict": self.verdict(),
            "counts": self.counts().to_string(),
            "groups": groups,
        });
        let template = include_str!("../templates/report.html");
        let page = minijinja::value::Serde(page);
        let html = Environment::new().render_named_str("report.html", template, page);
        printable(&html.expect("the template suits every record"))
    }
}
