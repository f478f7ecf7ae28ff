title: How transceivers, wavelengths and ports change a backbone
description: The experiments of Figures 5 to 8 of Xin, Rouskas and Perros.
command: backbone
options: {routers: 300, ports: 64, connectivity: 0.4}
time: 2s
inputs:
  - name: Figure 5
    options: {wavelengths: 64}
    sweep: {transceivers: [4, 8, 12], routers: 100..1000 by 100}
  - name: Figure 6
    sweep: {transceivers: [4, 8, 12], wavelengths: 32..128 by 16}
  - name: Figure 7
    sweep: {wavelengths: [32, 64, 128], transceivers: 4..24 by 4}
  - name: Figure 8
    options: {wavelengths: 32}
    sweep: {transceivers: [4, 8, 12], ports: 16..64 by 8}
