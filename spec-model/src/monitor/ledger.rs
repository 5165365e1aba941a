//! The grounds that a station has for acting, and the matching of what it does against them.

use std::ops::Range;

use super::judgement::{Findings, Flaw, Rule};

/// How long something that is due is waited for beyond its time, or if the text gives it none.
pub(super) const PATIENCE_S: f64 = 120.0;

/// What a text says of one thing that a station might do.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stance {
    Due,
    Allowed,
    Barred,
}

/// A reason to do the thing `W`, or not to.
#[derive(Debug, Clone)]
pub(super) struct Ground<W> {
    pub wanted: W,
    pub stance: Stance,
    pub rule: Rule,
    /// The rule that is likelier to be broken if the thing is not done at all.
    pub blame: Option<Rule>,
    /// The thing, such as "the answer to a test call". If it is barred, the whole complaint.
    pub name: &'static str,
    /// When the ground arose.
    pub since_s: f64,
    /// When the thing may start, and whether each of those bounds is definite. The first also
    /// says whether a bar is.
    pub window_s: Range<f64>,
    pub is_definite: [bool; 2],
    /// When the ground ends. What is still due then has been missed.
    pub until_s: f64,
    /// How often the thing may be done.
    pub uses: u32,
}

impl<W> Ground<W> {
    /// A ground for doing something once, at any time.
    pub fn new(stance: Stance, rule: Rule, name: &'static str, since_s: f64, wanted: W) -> Self {
        Self {
            wanted,
            stance,
            rule,
            blame: None,
            name,
            since_s,
            window_s: f64::NEG_INFINITY..f64::INFINITY,
            is_definite: [true; 2],
            until_s: f64::INFINITY,
            uses: 1,
        }
    }

    pub fn until(self, until_s: f64) -> Self {
        Self { until_s, ..self }
    }

    /// Gives it a window, and waits well beyond that so that a late one is known for what it is.
    pub fn within(self, window_s: Range<f64>) -> Self {
        Self {
            until_s: window_s.end + PATIENCE_S,
            window_s,
            ..self
        }
    }

    pub fn definite(self, is_definite: [bool; 2]) -> Self {
        Self {
            is_definite,
            ..self
        }
    }

    pub fn blaming(self, blame: Option<Rule>) -> Self {
        Self { blame, ..self }
    }

    pub fn times(self, uses: u32) -> Self {
        Self { uses, ..self }
    }

    /// Leaves it allowed, however late, but no longer due.
    pub fn waive(&mut self) {
        if self.stance == Stance::Due {
            self.stance = Stance::Allowed;
            (self.window_s.end, self.until_s) = (f64::INFINITY, f64::INFINITY);
        }
    }

    fn mistimed(&self, start_s: f64, findings: &Findings<'_>) -> Option<Flaw> {
        let doubt_s = findings.subject.doubt_over(start_s - self.since_s);
        let (side, bound, bound_s, is_definite) = match &self.window_s {
            it if start_s + doubt_s < it.start => {
                ("early", "sooner", it.start, self.is_definite[0])
            }
            it if start_s - doubt_s > it.end => ("late", "later", it.end, self.is_definite[1]),
            _ => return None,
        };
        let (name, since_s) = (self.name, self.since_s);
        let flaw = Flaw::new(
            self.rule,
            format_args!("{name} comes too {side}"),
            format_args!(
                "no {bound} than {:.3} s after its cause at {since_s:.3} s",
                bound_s - since_s
            ),
            format_args!("after {:.3} s", start_s - since_s),
        );
        Some(flaw.definite_if(is_definite))
    }
}

/// `Due` if it is, and otherwise `Allowed`.
pub(super) fn due_if(is_due: bool) -> Stance {
    if is_due { Stance::Due } else { Stance::Allowed }
}

/// What is wrong with an act as the thing that a ground is for. `None` if it is another thing
/// altogether.
pub(super) type Fit = Option<Vec<Flaw>>;

#[derive(Debug, Clone)]
pub(super) struct Ledger<W>(Vec<Ground<W>>);

impl<W: Clone> Ledger<W> {
    pub fn new() -> Self {
        Self(Vec::new())
    }

    pub fn add(&mut self, ground: Ground<W>) {
        self.0.push(ground);
    }

    pub fn iter(&self) -> impl Iterator<Item = &Ground<W>> {
        self.0.iter()
    }

    pub fn iter_mut(&mut self) -> impl Iterator<Item = &mut Ground<W>> {
        self.0.iter_mut()
    }

    pub fn withdraw(&mut self, which: impl Fn(&Ground<W>) -> bool) {
        self.0.retain(|it| !which(it));
    }

    pub fn waive(&mut self, which: impl Fn(&Ground<W>) -> bool) {
        self.0
            .iter_mut()
            .filter(|it| which(it))
            .for_each(Ground::waive);
    }

    /// Ends the grounds whose time is over, and charges those that were due.
    pub fn expire(&mut self, now_s: f64, findings: &mut Findings<'_>) {
        let subject = findings.subject;
        let is_over =
            |it: &mut Ground<W>| it.until_s + subject.doubt_over(now_s - it.since_s) < now_s;
        for missed in self
            .0
            .extract_if(.., is_over)
            .filter(|it| it.stance == Stance::Due)
        {
            let flaw = Flaw::new(
                missed.blame.unwrap_or(missed.rule),
                format_args!("{} is missing", missed.name),
                format_args!("{}, due since {:.3} s", missed.name, missed.since_s),
                format_args!("none in {:.0} s", missed.until_s - missed.since_s),
            );
            findings.add(missed.until_s, [flaw]);
        }
    }

    /// Finds the ground for an act that starts at `start_s`, and charges what is wrong with it.
    /// That is the ground that it comes nearest, unless it is wrong for that and fits a later bar.
    pub fn settle(
        &mut self,
        start_s: f64,
        seen: impl Fn() -> String,
        fit: impl Fn(&Ground<W>) -> Fit,
        findings: &mut Findings<'_>,
    ) -> Option<Ground<W>> {
        let is_bar = |it: &Ground<W>| it.stance == Stance::Barred;
        let grounds = self.0.iter().enumerate().filter(|(_, it)| !is_bar(it));
        let candidates = grounds.filter_map(|(at, ground)| {
            let mut flaws = fit(ground)?;
            let wrong = flaws.iter().filter(|it| it.is_definite()).count();
            flaws.extend(ground.mistimed(start_s, findings));
            let is_faulty = flaws.iter().any(Flaw::is_definite);
            let is_early = start_s + 1e-3 < ground.window_s.start;
            // Duties are met in their order, and the latest ground is the likeliest cause of a mistake.
            let turn = if wrong == 0 { at } else { usize::MAX - at };
            Some(((wrong, is_faulty, is_early, ground.stance, turn), at, flaws))
        });
        let nearest = candidates.min_by_key(|it| it.0);
        let is_later = |bar: &Ground<W>| {
            nearest
                .as_ref()
                .is_none_or(|&((wrong, ..), at, _)| wrong > 0 && bar.since_s >= self.0[at].since_s)
        };
        let is_broken =
            |it: &Ground<W>| is_bar(it) && is_later(it) && fit(it).is_some_and(|it| it.is_empty());
        let (at, mut flaws) = match self.0.iter().rposition(is_broken) {
            Some(at) => (at, Vec::new()),
            None => nearest.map(|(_, at, flaws)| (at, flaws))?,
        };
        let ground = self.0[at].clone();
        match ground.stance {
            Stance::Barred => {
                let expected = format!("none, after what happened at {:.3} s", ground.since_s);
                let flaw = Flaw::new(ground.rule, ground.name, expected, seen());
                flaws.push(flaw.definite_if(ground.is_definite[0]));
            }
            Stance::Due => findings.duty_met(),
            Stance::Allowed => {}
        }
        findings.add(start_s, flaws);
        match &mut self.0[at] {
            bar if bar.stance == Stance::Barred => {}
            spent if spent.uses <= 1 => drop(self.0.remove(at)),
            more => (more.uses, more.stance) = (more.uses - 1, Stance::Allowed),
        }
        Some(ground)
    }
}
