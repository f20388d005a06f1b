packages:
  - packages/*
  - conformance
  - bench
  - examples
  - docs/tools
  - release

allowBuilds:
  # Its binary comes as an optional dependency, so its install script is not needed.
  esbuild: false
