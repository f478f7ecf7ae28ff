title: Policies for calls that come and go, in the published setting
description: >-
  The references are from Doherty, Matzner, Sadeghi, Bayvel and Beghelli, "Reinforcement Learning for Dynamic Resource
  Allocation in Optical Networks: Hype or Hope?".
command: dynamic
folder: ${WAVEPLAN_DATA:-../../../shared/data}/spectrum
options: {modes: modes-per-slot.csv, slots: 100, guard: 1, rates: 25..100, holding-cap: 2, warm-up: 3000}
inputs:
  - file: nsfnet.csv
    options: {erlangs: 250}
    reference: {first fit: 0.0500, learning agent: 0.0400, first fit on 50 routes: 0.0233}
  - file: cost239.csv
    options: {erlangs: 600}
    reference: {first fit: 0.0669, learning agent: 0.0575, first fit on 50 routes: 0.0261}
  - file: usnet.csv
    options: {erlangs: 400}
    reference: {first fit: 0.0279, learning agent: 0.0220, first fit on 50 routes: 0.0023}
services:
  - auto
  - ksp-ff
  - ff-ksp
  - name: ksp-ff, 50 by hops
    options: {policy: ksp-ff}
    set: {paths: 50, order: hops}
  - mscl
  - name: mscl, 10 by slots
    options: {policy: mscl}
    set: {paths: 10, order: slots}
