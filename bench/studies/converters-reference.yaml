title: Converter placement, proven optima
description: >-
  The default solver on the Delaunay networks of city offices in Ibaraki and Kanto, with 3 wavelengths. They are
  stand-ins for the networks of Siregar, Takagi and Zhang, whose sites are not available.
command: converters
folder: ${WAVEPLAN_DATA:-../../../shared/data}
options: {wavelengths: 3}
threads: 2
inputs:
  - file: japan/ibaraki14.json
    options: {load: 0.1}
    sweep: {count: [0, 2, 5, 14]}
    reference: {optimum: [0.052526022, 0.034418170, 0.024174522, 0.020220556]}
  - file: japan/kanto82.json
    options: {load: 0.008}
    sweep: {count: [0, 2, 3, 5, 10, 20, 50, 82]}
    reference:
      best known: [0.423166191, 0.378364111, 0.366511298, 0.346726627, 0.307272069, 0.253673564, 0.224031383, 0.223133006]
