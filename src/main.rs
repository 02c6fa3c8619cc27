//! The `scrybe-hs` command.

fn main() -> std::process::ExitCode {
    scrybe_hs::run_command_line()
}
