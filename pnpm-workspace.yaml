packages:
  - packages/*
  - adapters/*
  - examples/*
  - test
  - test/nest11
  - test/others
  - test/lowest
  - bench
# Its testing entry imports this package, and does not declare it.
packageExtensions:
  '@angular/platform-server':
    peerDependencies:
      '@angular/platform-browser-dynamic': '*'
ignoredBuiltDependencies:
  - esbuild
  - '@apollo/protobufjs'
