//! The `scrybe-hs` command.

/// A search makes very many small allocations, and a short one is mostly page faults with the system's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    scrybe_hs::run_command_line()
}
