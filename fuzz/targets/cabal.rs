#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| scrybe_hs_fuzz::cabal(bytes));
