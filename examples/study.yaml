title: Genetic algorithm against annealing
description: Congestion of the 8-node matrix of Gazen and Ersoy, by the number of transceivers at each node.
command: topology
seeds: 3
time: 300ms
inputs:
  - file: disconnected8.csv
    sweep: {degree: 2..4}
    reference: {published: [29.32, ~, ~]}
services:
  - auto
  - ga
