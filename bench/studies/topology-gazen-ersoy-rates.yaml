title: Gazen and Ersoy, mutation and crossover rates
description: The paper's Figure 2 and its remarks on crossover. Each result file has the best, mean and worst of every generation.
command: topology
folder: ../../examples
options: {degree: 2, solver: ga}
seeds: 10
inputs:
  - disconnected8.csv
services:
  - name: ga, by mutation
    sweep: {set.mutation: [0, 0.01, 0.1, 0.5]}
  - name: ga, by crossover
    sweep: {set.crossover: [0, 0.3, 1]}
