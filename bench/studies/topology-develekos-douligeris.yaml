title: Develekos and Douligeris, both cases
description: Ten runs with the paper's settings on its two matrices. The series best in each result file is the load of the evolved flows.
command: topology
folder: ../../examples
options: {degree: 2}
seeds: 10
inputs:
  - file: ring8.csv
    reference: {published: 47, optimum: 36.888889}
  - file: quasiuniform8.csv
    reference: {published: 72, optimum: 60.454545}
services:
  - ga-flow
