# Section V-A of Nokleby and Bajwa, with each step tuned at each size.
title: Complete graphs, T = m, tuned steps
network: {family: complete, nodes: 16}
stream: {samples: 16, ratio: 0.5}
problem: {kind: logistic-gaussian, features: 20, variance: 2, redraw: true}
algorithm: {name: d-samd, batch: 2, rounds: 1, step: tuned}
compare:
  - {name: ad-samd, batch: 2, rounds: 1, step: tuned}
  - {name: centralized-md, step: tuned}
  - {name: centralized-amd, step: tuned}
  - {name: local-md, step: tuned}
  - {name: local-amd, step: tuned}
  - {name: naive-dgd, step: tuned}
  - {name: minibatch-dgd, step: tuned}
sweep:
  key: network.nodes
  values: [16, 32, 64, 128, 256]
  tie: {stream.samples: m}
trials: 1200
seed: 1
