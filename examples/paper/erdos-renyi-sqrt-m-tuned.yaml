# Section V-C of Nokleby and Bajwa, with each step tuned at each size.
title: Erdős–Rényi graphs, T = √m, tuned steps
network: {family: erdos-renyi, nodes: 121, probability: 0.1}
stream: {samples: 11, ratio: 0.5}
problem: {kind: logistic-gaussian, features: 20, variance: 2, redraw: true}
# The paper's b, rounded up until one round fits, and every round that then fits.
algorithm:
  name: d-samd
  batch: &batch ceil(max(1, 0.1*log(m*T)/log(1/lambda2))/rho)
  rounds: &rounds floor(b*rho)
  step: tuned
compare:
  - {name: ad-samd, batch: *batch, rounds: *rounds, step: tuned}
  - {name: centralized-md, step: tuned}
  - {name: centralized-amd, step: tuned}
  - {name: local-md, step: tuned}
  - {name: local-amd, step: tuned}
  - {name: naive-dgd, step: tuned}
  - {name: minibatch-dgd, step: tuned}
sweep:
  key: network.nodes
  values: [121, 225, 441, 841, 1600]
  tie: {stream.samples: sqrt(m)}
trials: 600
seed: 1
