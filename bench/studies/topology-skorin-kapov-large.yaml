title: Skorin-Kapov and Labourdette, the settings of Tables 2 and 3
description: The paper's matrices of 18 and 24 nodes are not available. These are stand-ins, so only the order of the strategies can be compared.
command: topology
folder: ${WAVEPLAN_DATA:-../../../shared/data}
seeds: 3
inputs:
  - file: traffic/quasiuniform18.csv
    options: {degree: 3}
    set: {candidates: 6, tenure: 4, iterations: 30, restarts: 3}
  - file: traffic/quasiuniform24.csv
    options: {degree: 2}
    set: {candidates: 4, tenure: 4, iterations: 10, restarts: 1}
services:
  - tabu
  - name: tabu-combined
    options: {solver: tabu-combined}
    sweep: {set.restart: [arbitrary, regular]}
  - tabu-regular
