packages:
  - packages/*
  - adapters/*
  - examples/*
  - test
  - test/nest11
  - bench
ignoredBuiltDependencies:
  - esbuild
  - '@apollo/protobufjs'
