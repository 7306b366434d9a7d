# Section V-C of Nokleby and Bajwa, with the steps that it states.
title: Erdős–Rényi graphs, T = √m, the paper's steps
network: {family: erdos-renyi, nodes: 121, probability: 0.1}
stream: {samples: 11, ratio: 0.5}
problem: {kind: logistic-gaussian, features: 20, variance: 2, redraw: true}
# The paper's b, rounded up until one round fits, and every round that then fits.
algorithm:
  name: d-samd
  batch: &batch ceil(max(1, 0.1*log(m*T)/log(1/lambda2))/rho)
  rounds: &rounds floor(b*rho)
  step: 2.5
compare:
  - {name: ad-samd, batch: *batch, rounds: *rounds, step: 8}
  - {name: centralized-md, step: 0.5}
  - {name: centralized-amd, step: 2}
  - {name: local-md, step: 0.5}
  - {name: local-amd, step: 2}
  - {name: naive-dgd, step: 5}
  - {name: minibatch-dgd, step: 5}
sweep:
  key: network.nodes
  values: [121, 225, 441, 841, 1600]
  tie: {stream.samples: sqrt(m)}
trials: 600
seed: 1
