title: The routing evaluators on the papers' topologies
command: route
folder: ../../examples
inputs:
  - file: uniform8.csv
    options: {links: shufflenet8-links.csv}
    reference: {published: 8}
  - file: ring8.csv
    options: {links: ring8-links.csv}
    reference: {published: 47}
  - file: quasiuniform8.csv
    options: {links: quasiuniform8-links.csv}
    reference: {published: 72}
services: [min-hop, flow-deviation, balanced, lp]
