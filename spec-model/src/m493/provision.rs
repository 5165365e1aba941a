//! The provisions that code cites, since their numbers differ between editions.

use super::Edition;
use crate::{Band, Clause};

/// One provision of M.493, under whatever number an edition gives it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Provision(&'static str, &'static str);

macro_rules! provisions {
    ($($(#[$doc:meta])* $name:ident = $id_10:literal, $id_16:literal;)*) => {
        impl Provision {
            $($(#[$doc])* pub const $name: Self = Self($id_10, $id_16);)*

            #[cfg(test)]
            const ALL: &[Self] = &[$(Self::$name),*];
        }
    };
}

provisions! {
    /// How a symbol becomes ten bits.
    TEN_BIT_CODE = "A1/1.1.1", "A1/1.1.1";
    /// The DX and RX copies.
    DIVERSITY = "A1/1.2.1", "A1/1.2.1";
    /// Tones and rate on MF/HF.
    HF_MODEM = "A1/1.3.1", "A1/1.3.1";
    /// Tones and rate on VHF.
    VHF_MODEM = "A1/1.3.2", "A1/1.3.2";
    /// How far an MF/HF station may be off frequency.
    HF_TUNING = "A1/1.3.3", "A1/1.3.3";
    /// Which tone is which bit.
    TONE_SENSE = "A1/1.4", "A1/1.4";
    /// That character timing comes from the phasing, not the dots.
    DOTS = "A1/3.1", "A1/3.1";
    /// The phasing characters.
    PHASING = "A1/3.2", "A1/3.2";
    /// When phasing is achieved.
    PHASING_RULE = "A1/3.3", "A1/3.3";
    /// The 200-bit dot pattern.
    LONG_DOTS = "A1/3.4.1", "A1/3.4.1";
    /// The 20-bit dot pattern.
    SHORT_DOTS = "A1/3.4.2", "A1/3.4.2";
    /// The format specifiers.
    FORMAT = "A1/4.1", "A1/4.1";
    /// How often the format specifier must be seen.
    FORMAT_RULE = "A1/4.2", "A1/4.2";
    /// The coding of an identity.
    IDENTITY = "A1/5.2", "A1/5.2";
    /// The coding of an area.
    AREA = "A1/5.3", "A1/5.3";
    /// The category.
    CATEGORY = "A1/6.1", "A1/6";
    /// The sender's identity.
    SELF_ID = "A1/7.1", "A1/7.1";
    /// The messages of a distress alert.
    ALERT = "A1/8.1", "A1/8.1";
    /// The nature of distress.
    NATURE = "A1/8.1.1", "A1/8.1.1";
    /// The coding of a position.
    POSITION = "A1/8.1.2", "A1/8.1.2";
    /// The coding of a time.
    TIME = "A1/8.1.3", "A1/8.1.3";
    /// The follow-up mode.
    FOLLOW_UP = "A1/8.1.4", "A1/8.1.4";
    /// The messages of relays and distress acknowledgements.
    RELAY = "A1/8.3", "A1/8.2";
    /// The identity of the casualty.
    CASUALTY = "A1/8.3", "A1/8.2.1";
    /// The messages of all other calls.
    OTHER_CALLS = "A1/8.2", "A1/8.3";
    /// The two telecommands.
    TELECOMMANDS = "A1/8.2.1", "A1/8.3.1";
    /// The frequency or channel elements.
    FREQUENCY = "A1/8.2.2", "A1/8.3.2";
    /// A position in place of the frequencies.
    SHIP_POSITION = "A1/8.2.2.3", "A1/8.3.2.3";
    /// The telephone number.
    NUMBER = "A1/8.2.3.1", "A1/8.3.3";
    /// The end of sequence.
    EOS = "A1/9", "A1/9";
    /// What the ECC is for.
    ERROR_CHECK = "A1/10.1", "A1/10.1";
    /// How the ECC is formed.
    ECC = "A1/10.2", "A1/10.2";
    /// Calls that follow each other with no gap.
    ATTEMPT = "A1/11.1", "A1/11.1";
    /// Which symbols are assigned.
    ASSIGNED = "A1/T3", "A1/T3";
}

impl Provision {
    /// The tones and rate of `band`.
    pub const fn modem(band: Band) -> Self {
        match band {
            Band::Vhf => Self::VHF_MODEM,
            Band::Hf => Self::HF_MODEM,
        }
    }

    /// The clause of `edition` that holds the provision.
    pub const fn clause(self, edition: Edition) -> Clause {
        let id = match edition {
            Edition::E10 => self.0,
            Edition::E16 => self.1,
        };
        Clause::new(edition.document(), id)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_provision_is_in_the_register() {
        for provision in Provision::ALL {
            for &edition in Edition::ALL {
                let clause = provision.clause(edition);
                assert_eq!(edition.document().clause(clause.id()), Some(clause));
                assert_eq!(clause.coverage(), crate::Coverage::Automatic);
            }
        }
    }
}
