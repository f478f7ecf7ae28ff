title: Converter placement on large networks
description: Two networks of the Internet Topology Zoo, with the busiest link at about 0.6 a wavelength.
command: converters
folder: ${WAVEPLAN_DATA:-../../../shared/data}
options: {wavelengths: 8, count: 20}
threads: 2
time: 10s
inputs:
  - file: zoo/Cogentco.gml
    options: {load: 0.0009}
  - file: zoo/Kdl.gml
    options: {load: 0.000066}
