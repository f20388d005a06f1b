packages:
  - packages/*
  - conformance
  - bench
  - examples
  - tests
  - tools

# Links every package at the root, so that the other folders need not list them.
publicHoistPattern:
  - "@charstar/*"

allowBuilds:
  # Its binary comes as an optional dependency, so its install script is not needed.
  esbuild: false
