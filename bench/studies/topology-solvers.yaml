title: Every topology solver against the reference values
description: Ten seconds at most for each solver on each instance that all of them take.
command: topology
folder: ${WAVEPLAN_DATA:-../../../shared/data}
options: {degree: 2}
time: 10s
threads: 2
inputs:
  - file: traffic/ring8.csv
    reference: {record: 36.888889}
  - file: traffic/quasiuniform8.csv
    reference: {record: 60.454545}
  - file: traffic/disconnected8.csv
    reference: {record: 27.54}
  - file: traffic/uniform8.csv
    reference: {record: 6.666667}
  - file: traffic/danoint.csv
    reference: {record: 65.666667}
  - file: traffic/dano3mip.csv
    reference: {record: 664.02, reference: 678.41}
  - file: traffic/quasiuniform18.csv
    options: {degree: 3}
    reference: {reference: 245.02}
  - file: traffic/quasiuniform24.csv
    reference: {reference: 712.82}
  - file: traffic/quasiuniform64.csv
    options: {degree: 4}
    reference: {reference: 850.79}
  - file: topohub/nobel-us.json
    options: {bidirectional: true}
    reference: {reference: 944.76}
  - file: topohub/cost266.json
    options: {degree: 3}
    reference: {reference: 17217.00}
services: [auto, exact, milp, ga, ga-flow, greedy, tabu, tabu-regular, tabu-combined]
