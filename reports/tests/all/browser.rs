//! The pages in a real browser. These need Chromium on the path.

use std::env;
use std::path::Path;
use std::process::Command;

use dsc_reports::{Sheet, Sound};
use serde_json::{Value, json};

use crate::{every_text, version_1};

fn chromium(folder: &Path) -> Command {
    let path = env::var_os("PATH").unwrap();
    let names = ["chromium", "chromium-browser", "google-chrome"];
    let mut programs = env::split_paths(&path).flat_map(|it| names.map(|name| it.join(name)));
    let mut chromium = Command::new(
        programs
            .find(|it| it.is_file())
            .expect("Chromium on the path"),
    );
    chromium.args([
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
    ]);
    chromium.args([
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
    ]);
    // Chromium does not start as root with its sandbox.
    if Command::new("id")
        .arg("-u")
        .output()
        .is_ok_and(|it| it.stdout == b"0\n")
    {
        chromium.arg("--no-sandbox");
    }
    chromium.arg(format!(
        "--user-data-dir={}",
        folder.join("profile").display()
    ));
    chromium
}

/// Opens the page, and gives what `script`, the body of a function, returns there.
fn evaluate(html: &str, script: &str) -> Value {
    let folder = tempfile::tempdir().unwrap();
    let page = folder.path().join("page.html");
    let probe = format!(
        "<script>addEventListener('load', () => {{
            let result;
            try {{ result = (() => {{ {script} }})(); }} catch (error) {{ result = `${{error}}`; }}
            document.documentElement.textContent = `RESULT${{JSON.stringify(result)}}RESULT`;
        }});</script>"
    );
    std::fs::write(&page, html.to_owned() + &probe).unwrap();

    let mut chromium = chromium(folder.path());
    let output = chromium.arg("--dump-dom").arg(&page).output().unwrap();
    let dom = String::from_utf8_lossy(&output.stdout);
    let result = dom
        .split("RESULT")
        .nth(1)
        .and_then(|it| serde_json::from_str(it).ok());
    result.unwrap_or_else(|| panic!("{dom}\n{}", String::from_utf8_lossy(&output.stderr)))
}

#[test]
#[ignore = "needs Chromium"]
fn the_filters_choose_rows() {
    let script = "
        document.querySelector('#cases details').open = true;
        const use = (table, press, words) => {
            const bar = document.querySelector(`[data-for=${table}]`);
            if (!bar.checkVisibility()) throw 'the filters are hidden';
            if (press) bar.querySelector(`[value=${press}]`).click();
            else {
                bar.querySelector('input').value = words;
                bar.querySelector('input').dispatchEvent(new Event('input'));
            }
            const rows = [...document.getElementById(table).tBodies[0].rows];
            const shown = rows.filter(row => row.checkVisibility());
            const name = row => row.textContent.trim().split(/\\s/)[0];
            return shown.length == rows.length ? 'all' : shown.map(name).join(' ');
        };
        return [
            use('clause-table', 'fail'),
            use('clause-table', 'advisory'),
            use('clause-table', '', 'A1/1'),
            document.querySelector('output').value.split(' of ')[0],
            use('clause-table', '', 'no-such-word'),
            use('clause-table', '', ''),
            use('clause-table', 'fail'),
            use('clause-table', 'advisory'),
            use('case-table', '', 'A1/1.3 CLOCK'),
            use('case-table', '', ''),
            use('case-table', 'known-failure'),
        ];";
    let both = "A1/1.3.2 A1/10.4";
    let expected = json!([
        "A1/1.3.2",
        both,
        "A1/1.3.2",
        "Filtered: 1",
        "",
        both,
        "A1/10.4",
        "all",
        "rate@vhf",
        "all",
        "reply@vhf"
    ]);
    assert_eq!(evaluate(&version_1().to_html(), script), expected);
}

#[test]
#[ignore = "needs Chromium"]
fn device_text_stays_text() {
    let hostile = "\"' data-x=1 ></title></pre></svg><script>window.ran=1</script>\
        <img data-x src=x onerror=window.ran=1>{{ 7 }}";
    let script = format!(
        "return {{
            ran: 'ran' in window,
            elements: document.querySelectorAll('[data-x], img').length,
            is_shown: document.body.textContent.includes({}),
            is_local: [...document.links].every(it => /^(#|evidence\\/)/.test(it.getAttribute('href'))),
        }};",
        json!(hostile).to_string().replace('<', "\\x3c")
    );
    let safe = json!({"ran": false, "elements": 0, "is_shown": true, "is_local": true});
    let record = every_text(hostile);
    let report = record.to_html_with(|_| Some(Sound::default()));
    assert_eq!(evaluate(&report, &script), safe);
    let devices = Sheet::side_by_side(&[record, version_1()]).to_html();
    assert_eq!(evaluate(&devices, &script), safe);

    // The same text, not escaped, is caught.
    let open = version_1().to_html().replace("Bench 2", hostile);
    assert_eq!(evaluate(&open, &script)["ran"], true);
}

/// With as many checks and figures as it shows, and each with a long cause.
#[test]
#[ignore = "needs Chromium"]
fn a_survey_is_printed_on_one_page() {
    let mut record = version_1();
    let measured = record.cases.iter().find(|it| !it.measurements.is_empty());
    let mut case = measured.unwrap().clone();
    (case.tags, case.cause) = (vec!["measured".into()], Some("a cause ".repeat(40)));
    case.measurements[0].unit = "Hz".into();
    (record.profile, record.cases) = (Some("survey".into()), vec![case; 12]);
    for key in [
        "MMSI",
        "connection",
        "check of the connection",
        "state of the radio",
    ] {
        record.bench.insert(key.into(), "some words ".repeat(30));
    }
    let folder = tempfile::tempdir().unwrap();
    let [page, paper] = ["page.html", "page.pdf"].map(|it| folder.path().join(it));
    std::fs::write(&page, record.to_html()).unwrap();
    let flag = format!("--print-to-pdf={}", paper.display());
    chromium(folder.path())
        .arg(flag)
        .arg(page)
        .output()
        .unwrap();
    let paper = std::fs::read(paper).unwrap();
    assert_eq!(
        String::from_utf8_lossy(&paper)
            .matches("/Type /Page\n")
            .count(),
        1
    );
}
