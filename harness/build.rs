//! Lets the tests that need field recordings show as ignored where there are none.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=DSC_FIELD_DATA");
    println!("cargo::rustc-check-cfg=cfg(field_data)");
    if std::env::var_os("DSC_FIELD_DATA").is_some_and(|folder| !folder.is_empty()) {
        println!("cargo::rustc-cfg=field_data");
    }
}
