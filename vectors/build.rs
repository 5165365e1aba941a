//! Rebuilds the crate when a vector file comes or goes, which `include_dir!` alone does not notice.

fn main() {
    println!("cargo::rerun-if-changed=data");
}
