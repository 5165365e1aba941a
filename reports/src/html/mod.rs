//! The report for people: `report.html`.
//!
//! The templates lay out what these modules work out. Every list on the page has a bound, and
//! says so when it is reached; `report.json` has the rest.

mod curves;
mod findings;
mod plot;
mod sound;
mod tables;

use minijinja::Environment;
use minijinja::syntax::SyntaxConfig;
use serde_json::{Value, json};

pub use sound::Sound;

use crate::matrix::Matrix;
use crate::standing::Standing;
use crate::summary::Group;
use crate::text::{clip, counted};
use crate::{Case, Counts, Record, Sheet, Verdict, printable};

macro_rules! templates {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../templates/", $name)))),*] };
}

const TEMPLATES: [(&str, &str); 9] = templates!(
    "page.html",
    "parts.html",
    "report.html",
    "findings.html",
    "tables.html",
    "sheet.html",
    "survey.html",
    "style.css",
    "filters.js"
);

impl Record {
    /// The text of `report.html`, with links to the audio of its cases.
    pub fn to_html(&self) -> String {
        self.to_html_with(|_| None)
    }

    /// The same with audio and pictures of it built in. `sound_of` is asked for a few dozen cases
    /// at most, and only for those whose `audio` [is evidence](Case::is_evidence).
    pub fn to_html_with(&self, sound_of: impl FnMut(&Case) -> Option<Sound>) -> String {
        let (groups, untested): (Vec<_>, Vec<_>) = Group::all(&self.cases)
            .into_iter()
            .partition(|group| group.standing() > Standing::Pass);
        let (matrix, counts) = (Matrix::of(self), self.counts());
        let mut documents: Vec<_> = matrix.rows.iter().map(|row| row.document).collect();
        documents.dedup();
        if documents.is_empty() {
            documents.push(self.edition.document().name());
        }
        let standing = match self.verdict() {
            Verdict::Pass if counts.known() > 0 => Standing::Known,
            Verdict::Pass if counts.judged() == 0 => Standing::Informative,
            _ => self.standing(),
        };
        let mut page = json!({
            "device": self.device,
            "bench": self.bench,
            "tool": self.tool,
            "operator": self.operator,
            "seed": self.seed.to_string(),
            "strict": self.strict,
            "complete": self.complete,
            "started": date(&self.started),
            "finished": date(&self.finished),
            "documents": documents,
            "class": self.class_label(),
            "bands": self.bands_label(),
            "standing": standing,
            "result": self.result(),
            "verdict": self.verdict_in_words(&matrix.counts()),
            "remarks": self.remarks(),
            "gaps": matrix.gaps(),
            "case_counts": tally(&counts),
            "clause_counts": tally(&matrix.counts()),
            "findings": findings::list(self, &groups, sound_of),
            "causes": groups.len(),
            "untested": tables::untested(&untested),
            "clauses": tables::clauses(&matrix, &groups),
            "measurements": tables::measurements(self),
            "checklist": tables::checklist(self),
            "cases": tables::cases(self),
            "charts": curves::charts(self),
        });
        if self.profile.as_deref() == Some("survey") {
            page["survey"] = tables::survey(self);
            return render("survey.html", &page);
        }
        render("report.html", &page)
    }

    fn verdict_in_words(&self, clauses: &Counts) -> String {
        let counts = self.counts();
        let (failed, known) = (counts.get(Verdict::Fail), counts.known());
        let mut words = match (self.verdict(), clauses.get(Verdict::Fail)) {
            (Verdict::Fail, 0) => format!("{} failed.", counted(failed, "case")),
            (Verdict::Fail, broken) => {
                let (broken, judged) = (counted(broken, "clause"), counts.judged());
                format!(
                    "The device broke {broken}, in {failed} of {} judged.",
                    counted(judged, "case")
                )
            }
            (Verdict::Error, _) => "The bench failed, which is no fault of the device.".into(),
            _ if known > 0 => "No new failure was found.".into(),
            _ if counts.judged() > 0 => {
                format!(
                    "No failure was found in the {} judged.",
                    counted(counts.judged(), "case")
                )
            }
            _ if self.curves.is_empty() => "No case was judged.".into(),
            _ => "Sensitivity was measured. No limit applies to it.".into(),
        };
        if known > 0 {
            words += &format!(" The device still has {}.", counted(known, "known failure"));
        }
        if !self.complete {
            words += " The run has not reached its last case.";
        }
        words
    }
}

impl Sheet {
    /// As one self-contained page.
    pub fn to_html(&self) -> String {
        render("sheet.html", &json!({"blocks": self.blocks}))
    }
}

fn render(name: &str, page: &Value) -> String {
    let render = || {
        let mut environment = Environment::new();
        environment.set_syntax(
            SyntaxConfig::builder()
                .trim_blocks(true)
                .lstrip_blocks(true)
                .build()?,
        );
        environment.add_filter("clip", |text: String, chars: usize| clip(&text, chars));
        environment.add_filter("counted", |count: usize, noun: String| {
            counted(count, &noun)
        });
        for (name, source) in TEMPLATES {
            environment.add_template(name, source)?;
        }
        environment
            .get_template(name)?
            .render(minijinja::value::Serde(page))
    };
    let html: String = render().expect("the templates suit every record");
    // A slash is harmless, and ids and audio are full of them.
    printable(&html.replace("&#x2f;", "/")) + "\n"
}

fn tally(counts: &Counts) -> Value {
    counts.each().map(|pair| json!(pair)).collect()
}

fn date(rfc_3339: &str) -> String {
    match rfc_3339.strip_suffix('Z') {
        Some(utc) => utc.replacen('T', " ", 1) + " UTC",
        None => rfc_3339.into(),
    }
}

/// The relative address of a file of evidence.
fn link(name: &str) -> Option<String> {
    let encode = |byte: u8| match byte.is_ascii_alphanumeric() || b"/.-_@".contains(&byte) {
        true => char::from(byte).to_string(),
        false => format!("%{byte:02X}"),
    };
    Case::is_evidence(name).then(|| name.bytes().map(encode).collect())
}
