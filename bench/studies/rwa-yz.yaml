title: Fewest wavelengths, sets Y and Z
description: Random networks (Y) and tori (Z) of about 100 nodes from Noronha, Resende and Ribeiro's benchmark.
command: rwa
folder: ${WAVEPLAN_DATA:-../../../shared/data}/rwa
threads: 2
time: 30s
services: [auto, best-fit-decreasing, first-fit, sdfr]
inputs:
  - {name: Y.3.20.1, file: [Y.3_seed=1.net, Y.3.20_seed=1.trf], reference: {published: 29, leaderboard: 28}}
  - {name: Y.3.60.4, file: [Y.3_seed=4.net, Y.3.60_seed=4.trf], reference: {published: 79, leaderboard: 78}}
  - {name: Y.3.100.5, file: [Y.3_seed=5.net, Y.3.100_seed=5.trf], reference: {published: 135, leaderboard: 129}}
  - {name: Y.4.20.5, file: [Y.4_seed=5.net, Y.4.20_seed=5.trf], reference: {published: 19, leaderboard: 18}}
  - {name: Y.4.60.1, file: [Y.4_seed=1.net, Y.4.60_seed=1.trf], reference: {published: 52, leaderboard: 50}}
  - {name: Y.4.100.1, file: [Y.4_seed=1.net, Y.4.100_seed=1.trf], reference: {published: 85, leaderboard: 81}}
  - {name: Y.5.40.3, file: [Y.5_seed=3.net, Y.5.40_seed=3.trf], reference: {published: 23, leaderboard: 22}}
  - {name: Y.5.100.1, file: [Y.5_seed=1.net, Y.5.100_seed=1.trf], reference: {published: 57, leaderboard: 55}}
  - {name: Z.4x25.60, file: [Z.4x25.net, Z.4x25.60.trf], reference: {published: 193, leaderboard: 192}}
  - {name: Z.6x17.40, file: [Z.6x17.net, Z.6x17.40.trf], reference: {published: 85, leaderboard: 84}}
  - {name: Z.8x13.80, file: [Z.8x13.net, Z.8x13.80.trf], reference: {published: 130, leaderboard: 129}}
  - {name: Z.10x10.20, file: [Z.10x10.net, Z.10x10.20.trf], reference: {published: 28, leaderboard: 28}}
  - {name: Z.10x10.100, file: [Z.10x10.net, Z.10x10.100.trf], reference: {published: 134, leaderboard: 131}}
