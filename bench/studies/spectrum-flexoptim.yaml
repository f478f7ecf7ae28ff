title: FlexOptim
description: Nine small instances whose demands state their own slots and reach.
command: spectrum
folder: ${WAVEPLAN_DATA:-../../../shared/data}/spectrum/flexoptim
options: {duplex: true}
threads: 2
time: 10s
services: [auto, first-fit]
inputs:
  - {name: spain-15, file: [spain.csv, spain-15.csv], reference: {optimum: 16}}
  - {name: spain-20, file: [spain.csv, spain-20.csv], reference: {optimum: 23}}
  - {name: spain-25, file: [spain.csv, spain-25.csv], reference: {optimum: 30}}
  - {name: nsf-30, file: [nsf.csv, nsf-30.csv], reference: {optimum: 49}}
  - {name: nsf-40, file: [nsf.csv, nsf-40.csv], reference: {optimum: 54}}
  - {name: nsf-50, file: [nsf.csv, nsf-50.csv], reference: {optimum: 61}}
  - {name: german-40, file: [german.csv, german-40.csv], reference: {optimum: 30}}
  - {name: german-50, file: [german.csv, german-50.csv], reference: {optimum: 36}}
  - {name: german-60, file: [german.csv, german-60.csv], reference: {optimum: 56}}
