# Section V-B of Nokleby and Bajwa, with each step tuned at each size.
title: 6-regular graphs, T = m, tuned steps
network: {family: regular, nodes: 16, degree: 6}
stream: {samples: 16, ratio: 0.5}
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
  values: [16, 32, 64, 128, 256, 512]
  tie: {stream.samples: m}
trials: 600
seed: 1
