//! Lets the tests that need field recordings show as ignored where there are none, and says
//! whether the build has sound cards.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=DSC_FIELD_DATA");
    println!("cargo::rustc-check-cfg=cfg(field_data)");
    println!("cargo::rustc-check-cfg=cfg(sound_card)");
    let system = std::env::var("CARGO_CFG_TARGET_OS").unwrap_or_default();
    if cfg!(feature = "sound-card") || ["macos", "windows"].contains(&system.as_str()) {
        println!("cargo::rustc-cfg=sound_card");
    }
    if std::env::var_os("DSC_FIELD_DATA").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=field_data");
    }
}
