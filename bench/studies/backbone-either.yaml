title: Backbone sizes with either access
description: >-
  Table I of Xin, Rouskas and Perros. A lightpath uses whichever home suits.
  The reference is link swaps on mean hops and then layered first fit, on another random set of lightpaths.
command: backbone
options: {transceivers: 12, ports: 64, connectivity: 0.4, access: either}
time: 5s
threads: 2
inputs:
  - name: 32 wavelengths
    options: {wavelengths: 32}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [18, 26, 32, 38, 47, 49, 57, 61, 68, 75]
      reference: [11, 15, 19, 23, 25, 27, 29, 31, 35, 39]
  - name: 64 wavelengths
    options: {wavelengths: 64}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [11, 16, 20, 24, 28, 30, 34, 37, 40, 45]
      reference: [9, 11, 13, 15, 18, 21, 25, 28, 32, 36]
  - name: 128 wavelengths
    options: {wavelengths: 128}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [7, 11, 14, 16, 19, 23, 26, 30, 35, 40]
      reference: [7, 7, 10, 14, 17, 21, 24, 27, 31, 34]
