packages:
  - packages/*
  - adapters/*
  - examples/*
  - test
  - bench
ignoredBuiltDependencies:
  - esbuild
