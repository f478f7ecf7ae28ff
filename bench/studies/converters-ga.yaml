title: The genetic algorithm of Siregar, Takagi and Zhang
description: >-
  The experiments of the paper's Figures 2, 5 and 6 with its settings, in both encodings, on stand-in networks. At the
  paper's load of 0.01 a link of this Kanto network is overloaded, so the load is 0.008.
command: converters
folder: ${WAVEPLAN_DATA:-../../../shared/data}
options: {wavelengths: 3}
seeds: 20
inputs:
  - name: ibaraki14, 20 generations
    file: japan/ibaraki14.json
    options: {load: 0.1, count: 2}
    set: {population: 20, generations: 20}
    reference: {optimum: 0.034418170}
  - name: kanto82, 60 generations
    file: japan/kanto82.json
    options: {load: 0.008, count: 2}
    set: {generations: 60}
    reference: {optimum: 0.378364111}
  - name: kanto82, 200 generations
    file: japan/kanto82.json
    options: {load: 0.008}
    sweep: {count: [2, 3, 5, 10, 20, 50]}
    reference: {optimum: [0.378364111, 0.366511298, 0.346726627, 0.307272069, 0.253673564, 0.224031383]}
services:
  - name: ga
    options: {solver: ga}
    sweep: {set.encoding: [bits, combination]}
