title: A backbone for 10,000 routers
command: backbone
options: {routers: 10000, transceivers: 12, ports: 256, wavelengths: 128}
time: 15s
threads: 2
inputs:
  - name: 120,000 lightpaths
    sweep: {access: [either, alternate]}
