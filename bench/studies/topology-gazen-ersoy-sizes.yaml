title: Gazen and Ersoy, time by size
description: The paper's Figure 3, on stand-in matrices. Read the seconds, which are for 100 generations and the final routing.
command: topology
folder: ${WAVEPLAN_DATA:-../../../shared/data}
options: {degree: 2}
steps: 100
inputs:
  - traffic/quasiuniform8.csv
  - traffic/quasiuniform18.csv
  - traffic/quasiuniform24.csv
  - traffic/quasiuniform64.csv
services:
  - ga
