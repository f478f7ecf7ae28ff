title: The genetic algorithm of Xin, Rouskas and Perros
description: Their Table I, which is the mean over ten sets of lightpaths. Each seed draws another set.
command: backbone
options: {transceivers: 12, ports: 64, connectivity: 0.4}
threads: 2
inputs:
  - name: 32 wavelengths
    options: {wavelengths: 32}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [18, 26, 32, 38, 47, 49, 57, 61, 68, 75]
  - name: 64 wavelengths
    options: {wavelengths: 64}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [11, 16, 20, 24, 28, 30, 34, 37, 40, 45]
  - name: 128 wavelengths
    options: {wavelengths: 128}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [7, 11, 14, 16, 19, 23, 26, 30, 35, 40]
services:
  - name: ga, either
    options: {solver: ga, rwa: sdfr, access: either}
  - name: ga, alternate
    options: {solver: ga, rwa: sdfr, access: alternate}
