title: dano3mip in a minute
description: MIPLIB's open problem, against its best known value and HiGHS on the plain model after 60 s.
command: topology
folder: ${WAVEPLAN_DATA:-../../../shared/data}
seeds: 3
time: 60s
threads: 2
inputs:
  - file: traffic/dano3mip.csv
    options: {degree: 2}
    reference: {MIPLIB: 664.02, MILP: 976.67}
services:
  - auto
