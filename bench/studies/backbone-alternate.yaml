title: Backbone sizes with alternate access
description: >-
  Table I of Xin, Rouskas and Perros. A router's lightpaths use its two homes in turn.
  The reference is link swaps on mean hops and then layered first fit, on another random set of lightpaths.
command: backbone
options: {transceivers: 12, ports: 64, connectivity: 0.4, access: alternate}
time: 5s
threads: 2
inputs:
  - name: 32 wavelengths
    options: {wavelengths: 32}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [18, 26, 32, 38, 47, 49, 57, 61, 68, 75]
      reference: [14, 18, 22, 28, 30, 30, 32, 36, 36, 40]
  - name: 64 wavelengths
    options: {wavelengths: 64}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [11, 16, 20, 24, 28, 30, 34, 37, 40, 45]
      reference: [12, 15, 18, 20, 22, 22, 26, 30, 34, 37]
  - name: 128 wavelengths
    options: {wavelengths: 128}
    sweep: {routers: 100..1000 by 100}
    reference:
      paper's mean: [7, 11, 14, 16, 19, 23, 26, 30, 35, 40]
      reference: [8, 10, 12, 14, 18, 21, 24, 28, 32, 35]
