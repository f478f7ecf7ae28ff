title: Genetic algorithm against annealing
description: Congestion of the 8-node matrix of Gazen and Ersoy, by the number of transceivers at each node.
command: topology
seeds: 3
inputs:
  - file: disconnected8.csv
    sweep: {degree: 2..4}
    reference: {published: [29.32, ~, ~]}
# Steps give the same table on every machine. A short time budget would favour whatever runs once Java is warm.
services:
  - {name: auto, options: {solver: auto}, steps: 3000}
  - {name: ga, options: {solver: ga}, steps: 100}
