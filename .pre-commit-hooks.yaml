# Each hook runs as one process, since the tool uses every core itself and a hole may depend on another file.
- id: scrybe-hs
  name: scrybe-hs
  description: Suggests fillings for Haskell holes as a diff, and fails while a hole is left.
  entry: scrybe-hs fill --check --force-exclude
  language: rust
  files: \.l?hs$
  require_serial: true

- id: scrybe-hs-write
  name: scrybe-hs (write)
  description: Fills Haskell holes in place.
  entry: scrybe-hs fill --write --force-exclude
  language: rust
  files: \.l?hs$
  require_serial: true

- id: scrybe-hs-test
  name: scrybe-hs (test)
  description: Runs the examples in Haskell comments, without GHC.
  entry: scrybe-hs test --quiet --force-exclude
  # pre-commit hides the output of a hook that passes, and with it the count of skipped examples.
  verbose: true
  language: rust
  files: \.l?hs$
  require_serial: true

- id: scrybe-hs-system
  name: scrybe-hs
  description: As scrybe-hs, but runs the binary on PATH instead of building one.
  entry: scrybe-hs fill --check --force-exclude
  language: system
  files: \.l?hs$
  require_serial: true
