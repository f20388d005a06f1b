packages:
  - packages/*
  - conformance
  - bench
  - examples
