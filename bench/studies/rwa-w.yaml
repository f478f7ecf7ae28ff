title: Fewest wavelengths, set W
description: The realistic networks of Noronha, Resende and Ribeiro's benchmark.
command: rwa
folder: ${WAVEPLAN_DATA:-../../../shared/data}/rwa
threads: 2
time: 3s
services: [auto, best-fit-decreasing, first-fit, sdfr]
inputs:
  - {name: ATT, file: [ATT.net, ATT.trf], reference: {best known: 20}}
  - {name: ATT2, file: [ATT2.net, ATT2.trf], reference: {best known: 113}}
  - {name: brasil, file: [brasil.net, brasil.trf], reference: {best known: 48}}
  - {name: EON, file: [EON.net, EON.trf], reference: {best known: 22}}
  - {name: Finland, file: [Finland.net, Finland.trf], reference: {best known: 46}}
  - {name: NSF.1, file: [NSF.net, NSF.1.trf], reference: {best known: 22}}
  - {name: NSF.3, file: [NSF.net, NSF.3.trf], reference: {best known: 22}}
  - {name: NSF.12, file: [NSF.net, NSF.12.trf], reference: {best known: 38}}
  - {name: NSF.48, file: [NSF.net, NSF.48.trf], reference: {best known: 41}}
  - {name: NSF2.1, file: [NSF2.net, NSF2.1.trf], reference: {best known: 21}}
  - {name: NSF2.3, file: [NSF2.net, NSF2.3.trf], reference: {best known: 21}}
  - {name: NSF2.12, file: [NSF2.net, NSF2.12.trf], reference: {best known: 35}}
  - {name: NSF2.48, file: [NSF2.net, NSF2.48.trf], reference: {best known: 39}}
