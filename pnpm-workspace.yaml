packages:
  - packages/*
  - conformance
  - bench
  - examples
  - tests
  - tools

# The packages ask for core by version, since npm would pack a `workspace:` range as it stands.
linkWorkspacePackages: true

# Links every package at the root, so that the other folders need not list them.
publicHoistPattern:
  - "@charstar/*"

allowBuilds:
  # Its binary comes as an optional dependency, so its install script is not needed.
  esbuild: false
