//! The `dsc-conformance` command.

fn main() -> std::process::ExitCode {
    dsc_conformance::cli::main()
}
