title: Fewest slots
description: Five networks without protection, and four with dedicated and with shared backups.
command: spectrum
folder: ${WAVEPLAN_DATA:-../../../shared/data}/spectrum
threads: 2
time: 10s
services: [auto, first-fit]
inputs:
  - name: nsfnet, none
    file: [nsfnet.csv, nsfnet-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: none}
    reference: {plain eviction search: 130}
  - name: cost239, none
    file: [cost239.csv, cost239-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: none}
    reference: {plain eviction search: 150}
  - name: usnet, none
    file: [usnet.csv, usnet-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: none}
    reference: {plain eviction search: 235}
  - name: jpn48, none
    file: [jpn48.csv, jpn48-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: none}
    reference: {plain eviction search: 1203}
  - name: germany50, none
    file: [germany50.csv, germany50-demands.csv]
    options: {modes: modes-carriers.csv, duplex: true, protection: none}
    reference: {plain eviction search: 128}
  - name: nsfnet, dedicated
    file: [nsfnet.csv, nsfnet-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: dedicated}
    reference: {plain eviction search: 380}
  - name: cost239, dedicated
    file: [cost239.csv, cost239-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: dedicated}
    reference: {plain eviction search: 355}
  - name: usnet, dedicated
    file: [usnet.csv, usnet-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: dedicated}
    reference: {plain eviction search: 495}
  - name: germany50, dedicated
    file: [germany50.csv, germany50-demands.csv]
    options: {modes: modes-carriers.csv, duplex: true, protection: dedicated}
    reference: {plain eviction search: 322}
  - name: nsfnet, shared
    file: [nsfnet.csv, nsfnet-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: shared}
    reference: {plain eviction search: 220}
  - name: cost239, shared
    file: [cost239.csv, cost239-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: shared}
    reference: {plain eviction search: 212}
  - name: usnet, shared
    file: [usnet.csv, usnet-demands.csv]
    options: {modes: modes-per-slot.csv, guard: 1, protection: shared}
    reference: {plain eviction search: 336}
  - name: germany50, shared
    file: [germany50.csv, germany50-demands.csv]
    options: {modes: modes-carriers.csv, duplex: true, protection: shared}
    reference: {plain eviction search: 237}
