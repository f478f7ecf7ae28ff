title: One second of auto against one minute of milp
description: The mixed-integer model is what a user would write without Waveplan.
command: topology
folder: ${WAVEPLAN_DATA:-../../../shared/data}
threads: 2
inputs:
  - file: traffic/dano3mip.csv
    options: {degree: 2}
  - file: traffic/quasiuniform18.csv
    options: {degree: 3}
seeds: 3
services:
  - name: auto, 1 s
    options: {solver: auto}
    time: 1s
  - name: milp, 60 s
    options: {solver: milp}
    time: 60s
