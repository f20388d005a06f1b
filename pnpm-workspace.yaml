packages:
  - packages/*
  - conformance
  - bench
  - examples
  - docs/tools
