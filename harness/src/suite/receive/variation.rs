//! Why a device fell short on a vector, though it took the control.
//!
//! The vector differs from its control in what it is about, but also in where it starts, in its
//! ECC, and perhaps in several fields. Each of those is tried alone before one is named.

use dsc_spec_model::m493::{Provision, Symbol, symbols};
use dsc_vectors::{Content, Key, Part, Sent, System, Vector};

use super::blame::{self, Diagnosis};
use super::help::Help;
use super::judge::{Judgement, Outcome};
use super::player::{Player, with_only};
use crate::device::{BenchError, Breakdown, Subject};
use crate::suite::isolate;

/// A vector that the device fell short on.
pub(super) struct Shortfall<'a> {
    pub player: Player<'a>,
    pub vector: &'a Vector,
    pub outcome: &'a Outcome,
    /// Its first control, and how the device did on each.
    pub control: &'a Vector,
    pub judgements: &'a [&'a Judgement],
    /// The parts that the device is known to show.
    pub claims: &'a [Subject],
}

impl Shortfall<'_> {
    /// Whether further cases can tell anything. A hang would be waited out for each.
    fn is_worth_trying(&self) -> bool {
        let is_slow = matches!(self.outcome, Outcome::Breakdown(Breakdown::Hung));
        self.player.may_experiment() && !is_slow
    }

    /// Whether the vector gets through with the help that the device is known to need, or else
    /// when it starts where its control did.
    pub fn needs_only_help(&self) -> Result<bool, BenchError> {
        let [own, good] = [self.vector, self.control].map(|it| self.player.lead_s(it));
        let is_loss = matches!(self.outcome, Outcome::Missed | Outcome::Wrong(_));
        let is_placed = self.vector.air.signal.delay_bits != 0.0;
        if !self.is_worth_trying() || !is_loss || is_placed {
            return Ok(false);
        }
        let is_right = |vector, lead_s| Ok(self.fares(vector, lead_s)? == Some(Outcome::Right));
        if self.player.help.is_some() {
            // A field that is misread once the call gets through is another fault.
            let is_missed = *self.outcome == Outcome::Missed && self.vector.when.is_none();
            return Ok(match self.fares(self.vector, good)? {
                Some(Outcome::Wrong(_)) => is_missed,
                helped => helped == Some(Outcome::Right),
            });
        }
        // Harm that is survived at one moment and not at another is still the harm's doing.
        Ok(own != good
            && is_right(self.vector, good)?
            && (self.vector.when.is_none() || !is_right(self.control, own)?))
    }

    fn fares(&self, vector: &Vector, lead_s: f64) -> Result<Option<Outcome>, BenchError> {
        self.player
            .experiment(vector, lead_s, (self.judgements, self.claims))
    }

    /// The value in the call that the device cannot take, if it is one.
    pub fn culprit(&self) -> Result<Option<Diagnosis>, BenchError> {
        let (vector, context) = (self.vector, self.vector.context);
        let says_where = matches!(self.outcome, Outcome::Wrong(all) if !crate::suite::compare::is_scrambled(all));
        let ([varied], [plain], [Part::Frame(frame)]) = (
            &vector.calls[..],
            &self.control.calls[..],
            &vector.air.parts[..],
        ) else {
            return Ok(None);
        };
        let is_unharmed = frame.words() == varied.content.frame(0).words() && vector.when.is_none();
        if vector.system != System::M493 || says_where || !is_unharmed || !self.is_worth_trying() {
            return Ok(None);
        }
        let pause = if matches!(self.outcome, Outcome::Breakdown(_)) {
            ","
        } else {
            ""
        };
        let symptom = blame::symptom(self.outcome) + pause;
        let clause = |it: Provision| it.clause(context.edition);
        let ecc = varied.content.sequence.ecc();
        let is_known = |symbol: &Symbol| plain.content.sequence.symbols().contains(symbol);
        let of_code = || {
            let cause =
                format!("{symptom} when it holds a certain symbol, in a field or as its ECC");
            Some(Diagnosis::new(
                cause,
                [Provision::TEN_BIT_CODE, Provision::ECC].map(clause),
            ))
        };
        let other = Symbol::masked(if ecc.value() == 41 { 42 } else { 41 });
        if self.fails_with_ecc(plain, ecc)? && !self.fails_with_ecc(varied, other)? {
            let cause = format!("{symptom} when its ECC has a value that has another use too");
            let ends = symbols::EOS.contains(&ecc).then_some(Provision::EOS);
            let clauses = [Provision::ECC].into_iter().chain(ends).map(clause);
            let is_twofold = ends.is_some() || is_known(&ecc) || ecc.value() >= 100;
            return Ok(is_twofold
                .then(|| Diagnosis::new(cause, clauses))
                .or_else(of_code));
        }
        let Some(key) = isolate::culprit(varied, plain, context, |it| self.fails(it))? else {
            let cause = format!("{symptom} for some of its values together, though for none alone");
            let is_varied = varied.meaning.changes_from(&plain.meaning).count() > 1;
            return Ok(is_varied.then(|| Diagnosis::new(cause, blame::of_call(varied, context))));
        };
        let bare = || Sent::legal(Content::new(varied.content.sequence.clone(), None), context);
        let key = match key {
            // Its quadrant may be all that sets a position apart, and that is in the call.
            Key::ENHANCED_POSITION if self.fails(bare())? => Key::POSITION,
            _ => key,
        };
        let field = key.field().and_then(|it| varied.content.field(it));
        for symbol in field
            .into_iter()
            .flatten()
            .filter(|it| !is_known(it) && it.value() < 100)
        {
            if self.fails_with_ecc(plain, *symbol)? {
                return Ok(of_code());
            }
        }
        let cause = match key {
            Key::ENHANCED_POSITION => format!("{symptom} when an expansion follows it"),
            _ => format!(
                "{symptom} for some values of its {}",
                blame::name(Subject::Field(key))
            ),
        };
        let chief = blame::of_focus(key, vector);
        let clauses = chief.into_iter().chain(blame::of_key(key, varied, context));
        Ok(Some(Diagnosis::new(cause, clauses)))
    }

    /// Whether the device falls short in the same way on a call, once that has this ECC.
    fn fails_with_ecc(&self, plain: &Sent, ecc: Symbol) -> Result<bool, BenchError> {
        match plain.content.with_ecc(ecc) {
            Some(content) => self.fails(Sent::legal(content, self.vector.context)),
            None => Ok(false),
        }
    }

    /// The same for any call, which starts where the control did.
    fn fails(&self, sent: Sent) -> Result<bool, BenchError> {
        let (vector, lead_s) = (
            with_only(self.vector, sent),
            self.player.lead_s(self.control),
        );
        let outcome = self.fares(&vector, lead_s)?;
        Ok(outcome.is_some_and(|it| it.is_like(self.outcome)))
    }
}

/// The cause, where it is the moment at which a call starts.
pub(super) fn timing(vector: &Vector, outcome: &Outcome) -> Diagnosis {
    let cause = format!("{} when it starts a little later", blame::symptom(outcome));
    Diagnosis {
        help: Some(Help::AnotherMoment),
        ..Diagnosis::new(cause, blame::cite(vector, &[Provision::DOTS]))
    }
}
