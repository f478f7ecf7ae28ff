title: The default topology solver against the reference values
description: >-
  The default budget on two threads for each instance that is too large to prove. "Reference" is a short annealing run routed by
  LP, or a regular graph where that was better.
command: topology
folder: ${WAVEPLAN_DATA:-../../../shared/data}
time: 10s
threads: 2
inputs:
  - file: traffic/dano3mip.csv
    options: {degree: 2}
    reference: {MIPLIB: 664.02, reference: 678.41}
  - file: traffic/quasiuniform18.csv
    options: {degree: 3}
    reference: {reference: 245.02}
  - file: traffic/quasiuniform24.csv
    options: {degree: 2}
    reference: {reference: 712.82}
  - file: traffic/quasiuniform64.csv
    options: {degree: 4}
    reference: {reference: 850.79}
  - file: traffic/quasiuniform160.csv
    options: {degree: 4}
    reference: {reference: 2693.22}
  - file: topohub/nobel-us.json
    options: {degree: 2, bidirectional: true}
    reference: {reference: 944.76}
  - file: topohub/cost266.json
    options: {degree: 3}
    reference: {reference: 17217.00}
  - file: topohub/germany50.json
    options: {degree: 3, bidirectional: true}
    reference: {optimum: 118.666667}
services:
  - auto
