title: Exhaustive search against the other converter solvers
description: Run times as in Table 1 of Siregar, Takagi and Zhang, on a stand-in for their Kanto network.
command: converters
folder: ${WAVEPLAN_DATA:-../../../shared/data}
options: {wavelengths: 3, load: 0.008}
threads: 2
inputs:
  - file: japan/kanto82.json
    sweep: {count: [2, 3, 5]}
services: [exhaustive, ga, exact]
