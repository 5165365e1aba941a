//! An adapter as a decoder and as an encoder, for the cases that take no time.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use dsc_spec_model::Band;
use dsc_spec_model::m493::{
    Class, Context, Deframed, Deframer, Edition, Frame, Identity, Lane, Place, Symbol, parse,
    symbols,
};
use dsc_vectors::{Air, Part, Sent, Signal, System};

use super::link::{packet_of, symbols_of};
use super::{Body, Level, VirtualLink};
use crate::device::{
    BenchError, Breakdown, Decoder, Emission, Encoder, Heard, Link, LinkError, Made, Role,
    Stimulus, What, feature,
};

/// Virtual seconds that a program has, after the air falls silent, to report a call.
const PATIENCE_S: f64 = 5.0;

#[derive(Clone)]
pub(crate) struct AdapterCases {
    pub link: Arc<Mutex<VirtualLink>>,
    pub class: Class,
}

impl AdapterCases {
    fn link(&self) -> MutexGuard<'_, VirtualLink> {
        self.link.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn listen(&self, stimulus: &Stimulus<'_>, heard: &mut Heard) -> Result<(), LinkError> {
        let mut link = self.link();
        let mut role = Role::usual(stimulus.system, stimulus.context, self.class);
        // A station that reports only its own calls is given the identity that is called.
        for (is_group, to) in addresses(stimulus.air) {
            *(if is_group {
                &mut role.group
            } else {
                &mut role.identity
            }) = Some(to);
        }
        link.reset(&role)?;
        let span_s = match stimulus.samples {
            Some(samples) => link.send_audio(samples)?,
            None => link.send(stimulus.air, None)?,
        };
        let until_s = span_s.end + PATIENCE_S;
        loop {
            let events = link.advance(until_s)?;
            if events.is_empty() {
                return Ok(());
            }
            heard
                .reports
                .extend(events.into_iter().filter_map(|event| match event.what {
                    What::Report(report) => Some(report),
                    _ => None,
                }));
            if heard.reports.len() > 10_000 {
                return Err(Breakdown::Flooded.into());
            }
        }
    }
}

impl Decoder for AdapterCases {
    fn hear(&self, stimulus: &Stimulus<'_>) -> Result<Heard, BenchError> {
        let mut heard = Heard::default();
        match self.listen(stimulus, &mut heard) {
            Err(LinkError::Bench(error)) => return Err(error),
            Err(LinkError::Device(breakdown)) => heard.breakdown = Some(breakdown),
            Ok(()) | Err(LinkError::Unable(_) | LinkError::Spoilt(_)) => {}
        }
        let log = self.link().recording().log;
        heard.output = log
            .lines()
            .filter(|it| !it.starts_with('>') && !it.contains("\"done\""))
            .collect::<Vec<_>>()
            .join("\n");
        Ok(heard)
    }

    fn rate(&self) -> u32 {
        self.link().rate()
    }

    fn is_shared(&self) -> bool {
        true
    }

    fn obstacle(&self, air: &Air) -> Option<&'static str> {
        let link = self.link();
        let is_clean = air.signal == Signal::default() && air.bits().is_some();
        let is_whole = |part: &Part| match part {
            Part::Frame(frame) => survives_as_symbols(frame),
            _ => packet_of(part).is_some(),
        };
        match link.level() {
            _ if !link.abilities().has(feature::CALLS)
                && !link.abilities().has(feature::OWN_CALLS) =>
            {
                Some("the adapter does not report the calls that it receives")
            }
            _ if !link.abilities().has(feature::CALLS) && is_for_several(air) => {
                Some("the calls are for different stations, and the adapter reports only its own")
            }
            Level::Bits if !is_clean => Some("the case needs audio, and the adapter takes bits"),
            Level::Symbols if !is_clean || !air.parts.iter().all(is_whole) => {
                Some("the case needs bits or audio, and the adapter takes symbols")
            }
            _ => None,
        }
    }
}

/// The address of each call on air, and whether it is a group's.
fn addresses(air: &Air) -> Vec<(bool, Identity)> {
    let calls = Deframer::decode(air.parts.iter().filter_map(Part::bits).flatten());
    let address = |call: &Deframed| {
        // An address is read alike in every edition and band.
        let fields = parse(&call.symbols, Context::new(Edition::default(), Band::Vhf)).fields;
        Some((fields.format == Some(symbols::GROUP), fields.to?))
    };
    calls.iter().filter_map(address).collect()
}

fn is_for_several(air: &Air) -> bool {
    let all = addresses(air);
    all.iter()
        .any(|a| all.iter().any(|b| a.0 == b.0 && a.1 != b.1))
}

/// Whether symbols and an ECC say all that there is to say of a frame.
fn survives_as_symbols(frame: &Frame) -> bool {
    let rebuilt = || {
        let signal = symbols_of(frame)?;
        let Emission::Symbols(content, ecc) = signal.emission(0).ok()? else {
            return None;
        };
        let mut rebuilt = content.frame(frame.dots().len());
        for lane in Lane::BOTH {
            *rebuilt.word_mut(lane, Place::Ecc)? = Symbol::new(ecc?)?.word();
        }
        Some(rebuilt)
    };
    matches!(frame.dots().len(), 20 | 200) && rebuilt().as_ref() == Some(frame)
}

impl Encoder for AdapterCases {
    fn encode(&self, call: &Sent, system: System, context: Context) -> Result<Made, BenchError> {
        let mut link = self.link();
        let body = Body::Encode {
            call: serde_json::to_value(&call.meaning).unwrap_or_default(),
        };
        let told = link
            .reset(&Role::usual(system, context, self.class))
            .and_then(|_| link.tell(body));
        let mut made = Made {
            output: link.recording().log,
            ..Made::default()
        };
        match told {
            Err(LinkError::Bench(error)) => return Err(error),
            Err(LinkError::Device(breakdown)) => made.breakdown = Some(breakdown),
            Err(LinkError::Unable(_) | LinkError::Spoilt(_)) => made.declined = true,
            Ok(()) => {}
        }
        made.emissions
            .extend(
                link.take_events()
                    .into_iter()
                    .filter_map(|event| match event.what {
                        What::Transmission(emission, _) => Some(emission),
                        _ => None,
                    }),
            );
        Ok(made)
    }
}
