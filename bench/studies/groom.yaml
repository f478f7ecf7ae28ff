title: The fewest lightpaths
description: >-
  The default solver in 10 s against the baselines. "Reference" is a 30 s annealing on unsplit routes, "HiGHS" had 60 s
  on the plain model with node cuts, and "bound" is the best lower bound from those runs.
command: groom
folder: ${WAVEPLAN_DATA:-../../../shared/data}/topohub
threads: 2
inputs:
  - name: nobel-us, 400
    file: nobel-us.json
    options: {capacity: 400, bidirectional: true}
    reference: {reference: 45, HiGHS: 46, bound: 42}
  - name: nobel-us, 100, duplex
    file: nobel-us.json
    options: {capacity: 100, bidirectional: true, duplex: true}
    reference: {reference: 71, HiGHS: 65, bound: 65}
  - name: cost266, 4000, duplex
    file: cost266.json
    options: {capacity: 4000, duplex: true}
    reference: {reference: 168, HiGHS: 313, bound: 130}
  - name: germany50, 40, duplex
    file: germany50.json
    options: {capacity: 40, bidirectional: true, duplex: true}
    reference: {reference: 122, HiGHS: 684, bound: 71}
  - name: germany50, 10
    file: germany50.json
    options: {capacity: 10, bidirectional: true}
    reference: {reference: 677, HiGHS: 1447, bound: 498}
services:
  - {name: auto, options: {solver: auto}, time: 10s}
  - {name: milp, options: {solver: milp}, time: 60s, threads: 1}
  - direct
