//! The report for a CI system: `junit.xml`.

use quick_junit::{NonSuccessKind, Report, TestCase, TestCaseStatus, TestSuite};

use crate::standing::Standing;
use crate::terminal::evidence;
use crate::{Case, Record, Verdict, printable};

impl Record {
    /// The text of `junit.xml`. JUnit has no advisory: it shows as skipped, as does whatever else
    /// is neither a pass nor a new failure, with its verdict in the message.
    pub fn to_junit(&self) -> String {
        let name = format!("{} ({})", self.device.name, self.scope());
        let mut suite = TestSuite::new(printable(&name));
        suite.add_test_cases(self.cases.iter().map(test_case));
        if self.verdict() == Verdict::NotTested {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Error);
            status.set_message("the run stopped early, or tested nothing");
            let mut test = TestCase::new("run", status);
            test.set_classname("dsc-conformance");
            suite.add_test_case(test);
        }
        let mut report = Report::new("dsc-conformance");
        report.add_test_suite(suite);
        report.to_string().expect("writing to memory cannot fail")
    }
}

fn test_case(case: &Case) -> TestCase {
    let standing = Standing::of(case);
    let mut status = match standing {
        Standing::Pass => TestCaseStatus::success(),
        Standing::Fail => TestCaseStatus::non_success(NonSuccessKind::Failure),
        Standing::Error => TestCaseStatus::non_success(NonSuccessKind::Error),
        _ => TestCaseStatus::skipped(),
    };
    if let Some(reason) = case.known_reason() {
        status.set_message(printable(&format!("known failure: {reason}")));
    } else if let Some(cause) = &case.cause {
        status.set_message(printable(&format!("{}: {cause}", case.verdict)));
    }
    if !case.broken.is_empty() {
        status.set_type(printable(&case.broken.join(", ")));
    }
    if standing >= Standing::Advisory {
        status.set_description(evidence(case).join("\n"));
    }
    let clause = case.clauses.first().map_or("", String::as_str);
    let mut test = TestCase::new(printable(&case.id), status);
    // Jenkins takes all before the last dot for a package.
    let class = format!(
        "{} {}",
        case.document.replace('.', ""),
        clause.replace('.', "_")
    );
    test.set_classname(printable(&class));
    if let Some(output) = &case.output {
        test.set_system_out(printable(output));
    }
    test
}
