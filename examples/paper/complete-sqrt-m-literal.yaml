# Section V-A of Nokleby and Bajwa, with the steps that it states.
title: Complete graphs, T = √m, the paper's steps
network: {family: complete, nodes: 16}
stream: {samples: 4, ratio: 0.5}
problem: {kind: logistic-gaussian, features: 20, variance: 2, redraw: true}
algorithm: {name: d-samd, batch: 2, rounds: 1, step: 5}
compare:
  - {name: ad-samd, batch: 2, rounds: 1, step: 20}
  - {name: centralized-md, step: 0.5}
  - {name: centralized-amd, step: 2}
  - {name: local-md, step: 0.5}
  - {name: local-amd, step: 2}
  - {name: naive-dgd, step: 5}
  - {name: minibatch-dgd, step: 5}
sweep:
  key: network.nodes
  values: [16, 36, 64, 121, 256, 529, 1024]
  tie: {stream.samples: sqrt(m)}
trials: 2400
seed: 1
