//! The bench in real time: its timing, its safety, and what survives an accident.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::process::Command;
use std::time::Duration;

use dsc_reports::Verdict;
use rustix::process::{Pid, Signal, kill_process};

use crate::bench::Attended;
use crate::support::{assert_clean, broken};
use crate::wiring::{Bench, RADIO, REPLIES, RUN, Running, case, measured, wait_for};

#[test]
#[ignore = "needs PulseAudio"]
fn the_stand_in_passes_and_a_known_delay_is_measured() {
    let bench = Bench::new();
    bench.radio(&format!("{RADIO}{REPLIES}"));
    let ids = [
        "answer/test",
        "transmitter/reply",
        "shows/expansion",
        "shows/routine",
        "word/117",
    ];
    let flags = ids.map(|it| format!("--case m493/{it}")).join(" ");
    let (code, record) = bench.undisturbed("--reply-delay-ms 1234 --lean earliest", || {
        bench.run(&flags)
    });
    assert_clean(&record);
    assert!(
        code == 0
            && ids
                .iter()
                .all(|it| case(&record, it).verdict == Verdict::Pass)
    );
    let test = case(&record, "answer/test");
    // The planted delay, and then four units of 50 ms for the channel (A4/3.1.8).
    let error_ms = 1e3 * (measured(test, "delay") - 1.434);
    eprintln!("the delay is {error_ms:.2} ms off");
    assert!(error_ms.abs() < 5.0);
    assert!((measured(case(&record, "transmitter/reply"), "Y tone") - 1300.0).abs() < 1.0);
    let heard = bench.folder.dsc(&format!(
        "decode out/{} --json",
        test.audio.as_ref().unwrap()
    ));
    assert!(heard.stdout.contains("\"from\":\"219876543\""));
    assert!(
        bench
            .text(&format!(
                "out/{}",
                case(&record, "shows/expansion").files[0]
            ))
            .contains("< $CDDSE")
    );
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_late_reply_fails() {
    let bench = Bench::new();
    bench.radio(&format!("{REPLIES}limits: {{vhf_reply_s: {{max_s: 3}}}}\n"));
    let (code, record) = bench.undisturbed("--fault late-reply", || {
        bench.run("--case m493/answer/test")
    });
    assert_eq!((code, broken(&record)), (1, ["A1/8.5"].into()));
    assert!(
        case(&record, "answer/test")
            .cause
            .as_ref()
            .unwrap()
            .contains("too late")
    );
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_wrong_bit_rate_fails_its_own_case_and_no_other() {
    let bench = Bench::new();
    // By a clock that is said to be fast, so is the stand-in.
    bench.radio(&format!("    clock_error_ppm: 200\n{REPLIES}"));
    let flags = "--case m493/answer/test --case m493/transmitter/reply";
    let (code, record) = bench.undisturbed("", || bench.run(flags));
    assert_eq!(
        (code, case(&record, "answer/test").verdict),
        (1, Verdict::Pass)
    );
    assert!((measured(case(&record, "transmitter/reply"), "bit rate") - 1200.24).abs() < 0.01);
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_commanded_radio_sends_the_position_that_it_was_fed() {
    let bench = Bench::new();
    let control = "  can: [position, distress]\n  control: 'echo {action} {arguments} >>controls; sleep 1.2'\n";
    bench.radio(&format!("{RADIO}{control}"));
    let (_, record) = bench.undisturbed("", || bench.run("--case m493/own/attempt"));
    assert_clean(&record);
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_radio_in_distress_is_brought_to_rest_or_else_warned_of() {
    const WARNING: &str = "MAY STILL BE IN DISTRESS";
    let bench = Bench::new();
    let control =
        "  can: [position, distress]\n  control: 'echo {action} >>actions; test ! -e broken'\n";
    bench.radio(&format!("{RADIO}{control}"));
    let _stand_in = bench.simulate("");
    for (resume, is_broken) in [("", true), ("--resume", false)] {
        let _ = ["actions", "broken"].map(|it| fs::remove_file(bench.folder.path(it)));
        let mut run = bench.start(&format!("{RUN} --case m493/own/attempt {resume}"), "log");
        wait_for("the button", || bench.text("actions").contains("distress"));
        std::thread::sleep(Duration::from_millis(300));
        if is_broken {
            bench.folder.write("broken", "");
        }
        run.signal(Signal::INT);
        assert_eq!(run.0.wait().unwrap().code(), Some(2));
        assert_eq!(bench.text("actions").lines().last(), Some("reset"));
        let (log, record) = (bench.text("log"), bench.folder.record());
        assert_eq!(
            record.bench["state of the radio"].contains(WARNING),
            is_broken
        );
        assert_eq!(log.ends_with("!!!\n"), is_broken, "{log}");
        assert_eq!(log.matches(WARNING).count(), 1, "{log}");
    }
}

#[test]
#[ignore = "needs PulseAudio"]
fn an_operator_is_instructed_and_asked() {
    let bench = Bench::new();
    bench.radio("");
    let line =
        "run --device radio.yaml --out out --case m493/call/routine --case m493/shows/routine";
    let (code, record) = bench.undisturbed("", || {
        let mut attended = Attended::start(bench.command(line));
        let code = attended.attend(|prompt| match prompt {
            _ if prompt.contains("Compose and send") => {
                let call = "120 21 73 45 68 90 100 21 98 76 54 30 100 126 90 00 72 126 126 126 117";
                bench.press(&format!("call {{\"symbols\": \"{call}\"}}"));
                ""
            }
            _ if prompt.contains("to rest") => "",
            _ if prompt.contains("no antenna") => "y",
            _ => "n",
        });
        assert!(
            attended.screen.matches("to rest").count() >= 3
                && attended.screen.contains("2 station cases in real time")
        );
        code
    });
    assert_eq!(
        (code, case(&record, "call/routine").verdict),
        (1, Verdict::Pass)
    );
    assert_eq!(
        case(&record, "shows/routine").cause.as_deref(),
        Some("the operator answered no")
    );
}

#[test]
#[ignore = "needs PulseAudio"]
fn nothing_is_lost_to_a_kill_an_interrupt_or_an_unplugged_port() {
    let bench = Bench::new();
    bench.radio(RADIO);
    let flags = "--case m493/shows/alert --case m493/shows/expansion --case m493/shows/routine --case m493/alert";
    let (mut stand_in, mut kept) = (Some(bench.simulate("")), Vec::new());
    for (resume, signal) in [
        ("", Some(Signal::KILL)),
        ("--resume", Some(Signal::INT)),
        ("--resume", None),
    ] {
        let mut run = bench.start(&format!("{RUN} {flags} {resume}"), "log");
        wait_for("a result", || {
            bench.text("log").contains("@vhf: ") && bench.folder.record().cases.len() > kept.len()
        });
        match signal {
            Some(signal) => run.signal(signal),
            None => stand_in = None,
        }
        assert_eq!(
            run.0.wait().unwrap().code(),
            (signal != Some(Signal::KILL)).then_some(2)
        );
        let record = bench.folder.record();
        assert!(!record.complete && kept.iter().all(|it| record.cases.contains(it)));
        kept = record
            .cases
            .into_iter()
            .filter(|it| it.verdict != Verdict::Error)
            .collect();
    }
    assert!(
        stand_in.is_none() && bench.text("log").contains("is lost"),
        "{}",
        bench.text("log")
    );
    let fresh = bench.folder.dsc("run --device sim --out out");
    assert!(fresh.code == 2 && fresh.stderr.contains("--resume"));

    let _stand_in = bench.simulate("");
    bench.run(&format!("{flags} --resume"));
    let record = bench.folder.record();
    assert!(
        record.complete
            && record.cases.len() == 4
            && kept.iter().all(|it| record.cases.contains(it))
    );
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_dropout_is_tried_again_and_never_blamed_on_the_radio() {
    let bench = Bench::new();
    bench.radio(REPLIES);
    // With no radio there, the case would wait two minutes and fail.
    let mut run = bench.start(
        &format!("{RUN} --skip-check --case m493/answer/test"),
        "log",
    );
    wait_for("the start", || bench.text("log").contains("in real time"));
    let player = Pid::from_raw(bench.text("radio.pid").trim().parse().unwrap()).unwrap();
    wait_for("the end", || {
        for signal in [Signal::STOP, Signal::CONT] {
            std::thread::sleep(Duration::from_millis(800));
            if run.0.try_wait().unwrap().is_some() {
                return true;
            }
            let _ = kill_process(player, signal);
        }
        false
    });
    let record = bench.folder.record();
    let test = case(&record, "answer/test");
    assert_eq!(
        (run.0.wait().unwrap().code(), test.verdict),
        (Some(2), Verdict::Error)
    );
    assert_eq!(
        test.timeline
            .iter()
            .filter(|it| it.what.contains("an earlier try"))
            .count(),
        2
    );
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_loopback_gives_its_level_and_latency() {
    let bench = Bench::new();
    bench.describe("radio", [0, 0, 2], "    level_dbfs: -20\n");
    let ran = bench
        .folder
        .dsc("bench loopback --device radio.yaml --confirm-off-air --seconds 1 --json");
    let found: serde_json::Value = serde_json::from_str(&ran.stdout).expect(&ran.stderr);
    assert_eq!(found["level_dbfs"], -20.0);
    assert!(found["latency_ms"].as_f64().unwrap().abs() < 0.5, "{found}");
}

#[test]
#[ignore = "needs PulseAudio"]
fn a_radio_is_fuzzed_and_swept() {
    let bench = Bench::new();
    bench.radio(RADIO);
    let on_radio = |line: &str| {
        let flags = "--device radio.yaml --confirm-off-air --out out";
        let ran = bench.folder.dsc(&format!("{line} {flags}"));
        eprintln!("{}{}", ran.stderr, ran.stdout);
        ran.code
    };
    let (code, record) = bench.undisturbed("", || on_radio("fuzz --cases 20 --seconds 3600"));
    assert_clean(&record);
    assert_eq!(code, 0);

    let (_, record) = bench.undisturbed("", || {
        on_radio("sweep --from -10 --to 20 --step 30 --calls 2")
    });
    let points = &record.curves[0].points;
    assert_eq!([points[0].success, points[1].success], [0.0, 1.0]);
}

/// ALSA's plugin makes the server a sound card. Its plugin `linear` takes whole numbers alone.
#[cfg(sound_card)]
#[rstest::rstest]
#[case("type pulse")]
#[case("type linear slave { pcm { type pulse } format S16_LE }")]
#[ignore = "needs PulseAudio"]
fn a_sound_card_carries_the_loopback(#[case] card: &str) {
    let bench = Bench::with_sink("rate=16000 channels=2");
    bench
        .folder
        .write("asound.conf", format!("pcm.!default {{ {card} }}\n"));
    let audio = "{input: {card: default}, output: {card: default}, rate: 16000, timing_loop: true, buffer_ms: 600}";
    bench.folder.write(
        "radio.yaml",
        format!("radio: {{connection: cable, identity: '219876543', audio: {audio}}}"),
    );
    let mut command =
        bench.command("bench loopback --device radio.yaml --confirm-off-air --seconds 3 --json");
    command.env(
        "PULSE_SERVER",
        format!("unix:{}", bench.folder.path("socket").display()),
    );
    let output = command
        .env("ALSA_CONFIG_PATH", bench.folder.path("asound.conf"))
        .output()
        .unwrap();
    let found: serde_json::Value =
        serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"));
    assert_eq!(found["level_dbfs"], -6.0);
    assert!(found["latency_ms"].as_f64().unwrap().abs() < 0.5, "{found}");
}

#[rstest::rstest]
#[ignore = "needs PulseAudio and rigctld"]
fn rigctld_is_keyed_for_a_call_and_released_however_the_run_ends(
    #[values(false, true)] names_vfo: bool,
) {
    let bench = Bench::new();
    let address = TcpListener::bind("127.0.0.1:0")
        .unwrap()
        .local_addr()
        .unwrap();
    let flags = [
        "-m",
        "1",
        "-P",
        "RIG",
        "-T",
        "127.0.0.1",
        "-t",
        &address.port().to_string(),
    ];
    let _rigctld = Running(
        Command::new("rigctld")
            .args(flags)
            .args(names_vfo.then_some("--vfo"))
            .spawn()
            .expect("rigctld is installed"),
    );
    wait_for("rigctld", || TcpStream::connect(address).is_ok());
    let mut rig = BufReader::new(TcpStream::connect(address).unwrap());
    let mut is_keyed = || {
        let mut answer = String::new();
        rig.get_mut()
            .write_all(if names_vfo {
                &b"t currVFO\n"[..]
            } else {
                b"t\n"
            })
            .and_then(|()| rig.read_line(&mut answer))
            .unwrap();
        answer.trim().parse::<u8>().unwrap() != 0
    };
    bench.radio(&format!("{REPLIES}  ptt: {{rigctld: '{address}'}}\n"));
    bench.describe(
        "loop",
        [0, 0, 2],
        &format!("  ptt: {{rigctld: '{address}'}}\n"),
    );
    let mut check = bench.start(
        "bench loopback --device loop.yaml --confirm-off-air --seconds 1",
        "log",
    );
    wait_for("the key of the loopback", &mut is_keyed);
    check.0.wait().unwrap();
    assert!(!is_keyed());
    // A call on MF/HF lasts seven seconds, which leaves time to end the run within it.
    for (band, signal) in [
        ("vhf", None),
        ("hf", Some(Signal::INT)),
        ("hf", Some(Signal::KILL)),
    ] {
        let mut run = bench.start(
            &format!("{RUN} --skip-check --case m493/answer/test --class a --band {band}"),
            "log",
        );
        wait_for("the key", &mut is_keyed);
        if let Some(signal) = signal {
            run.signal(signal);
            run.0.wait().unwrap();
        }
        wait_for("its release", || !is_keyed());
        assert!(signal.is_some() || run.0.try_wait().unwrap().is_none());
        if signal.is_none() {
            run.signal(Signal::TERM);
            run.0.wait().unwrap();
        }
    }
}
