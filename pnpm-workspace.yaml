packages:
  - packages/*
  - examples/*

# Scripts run on the Node 24 that this package installs, whatever the machine has.
allowBuilds:
  node: true
  # swagger-ui-dist's install script, which reports each install to its maker.
  "@scarf/scarf": false

# Any script works on a fresh clone.
verifyDepsBeforeRun: install
shellEmulator: true
updateNotifier: false
permissions:
  arktype:
    skills: false
  tsdown:
    skills: false
