title: Gazen and Ersoy, Table 2
description: Twenty runs with the paper's settings on the one matrix that it prints, routed in its three ways.
command: topology
folder: ../../examples
options: {degree: 2, solver: ga}
seeds: 20
inputs:
  - file: disconnected8.csv
    reference: {published mean: 32.28, published best: 29.32, optimum: 27.54}
services:
  - name: ga
  - name: ga, min-hop only
    set: {deviate: false}
  - name: ga, flow deviation for all
    options: {evaluator: flow-deviation}
