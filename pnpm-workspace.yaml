packages:
  - packages/*
  - adapters/*
  - examples/*
  - test
  - test/versions/*
  - site
  - bench
# They import these packages, and do not always declare them.
packageExtensions:
  '@angular/animations':
    peerDependencies:
      '@angular/common': '*'
  '@angular/core@<20':
    peerDependencies:
      '@angular/compiler': '*'
  '@angular/platform-server':
    peerDependencies:
      '@angular/platform-browser-dynamic': '*'
ignoredBuiltDependencies:
  - esbuild
  - '@apollo/protobufjs'
