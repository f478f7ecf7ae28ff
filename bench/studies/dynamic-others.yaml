title: Policies for calls that come and go, on networks that played no part in tuning
command: dynamic
folder: ${WAVEPLAN_DATA:-../../../shared/data}/spectrum
options: {calls: 50000}
inputs:
  - name: germany50, duplex carriers
    file: germany50.csv
    options: {modes: modes-carriers.csv, slots: 160, duplex: true, rates: "100,400", erlangs: 290}
  - name: jpn48, fixed grid
    file: jpn48.csv
    options: {slots: 40, erlangs: 360}
services:
  - auto
  - name: ksp-ff, 50 by hops
    options: {policy: ksp-ff}
    set: {paths: 50, order: hops}
  - name: mscl, 10 by slots
    options: {policy: mscl}
    set: {paths: 10, order: slots}
