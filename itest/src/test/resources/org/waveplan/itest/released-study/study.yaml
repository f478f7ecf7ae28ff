command: topology
options: {degree: 2}
steps: 2
seeds: 2
inputs: [traffic.csv]
services: [ga, greedy]
