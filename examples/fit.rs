//! Fits the prior on checkouts of Haskell projects. See `docs/fitting.md`.

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    scrybe_hs::run_fitting()
}
