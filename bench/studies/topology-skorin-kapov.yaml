title: Skorin-Kapov and Labourdette, Table 1
description: The four strategies with the paper's settings, on the two of its five matrices that are known, and the other regular graphs.
command: topology
folder: ../../examples
options: {degree: 2}
seeds: 5
inputs:
  - file: uniform8.csv
    reference: {published: 6.667, published on ShuffleNet: 8.0}
  - file: disconnected8.csv
    reference: {published: 27.54, published on ShuffleNet: 33.35}
services:
  - greedy
  - tabu
  - name: tabu-combined
    options: {solver: tabu-combined}
    sweep: {set.restart: [arbitrary, regular]}
  - name: tabu-regular
    options: {solver: tabu-regular}
    sweep: {set.graph: [shufflenet, de-bruijn, manhattan, gemnet, kautz]}
