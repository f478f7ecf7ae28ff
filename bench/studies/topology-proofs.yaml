title: Proofs on eight nodes
description: Every run should end with no gap. Read the seconds.
command: topology
folder: ${WAVEPLAN_DATA:-../../../shared/data}
options: {degree: 2}
seeds: 3
time: 10s
threads: 2
inputs:
  - file: traffic/ring8.csv
    reference: {published: 47, optimum: 36.888889}
  - file: traffic/quasiuniform8.csv
    reference: {published: 72, optimum: 60.454545}
  - file: traffic/disconnected8.csv
    reference: {published: 27.54, optimum: 27.54}
  - file: traffic/danoint.csv
    reference: {published: 65.666667, optimum: 65.666667}
  - file: traffic/uniform8.csv
    reference: {published: 6.667}
services:
  - auto
  - exact
