# Frozen: studies in format 1 must go on reading as these do. Add files; never edit these.
formatVersion: 1
title: Format 1
network: {file: links.csv, nodes: 3, format: edge-list, largest-component: true, weights: lazy-metropolis}
stream: {samples: 1e4, samples-per-second: 100, link-bits-per-second: 1600, bits-per-value: 16, values-per-message: 3}
problem:
  kind: data
  file: rows.csv
  loss: hinge
  label: class
  positive: yes
  ignore: [id]
  categorical: zone
  missing: [-999]
  header: true
  standardize: true
  intercept: true
  l1: 1/100
  domain: {box: 2}
  mirror: {p-norm: 1.5}
constants:
  smoothness: 1
  lipschitz: 2
  noise: 3
  prox-radius: 4
  modulus: 0.5
  norm-constant: 6
  corollary: {batch-min: 2, batch-max: 3, ratio: 4, samples: 5, nonsmooth: 6}
algorithm: {name: d-samd, batch: sqrt(T), rounds: 2, step: paper, averaging: post-step}
compare:
  - {name: local-md, label: Alone, step: tuned}
claims:
  - {name: mine, observe: spread-squared, bound: sigma^2 / b, when: r >= 2}
sweep:
  key: stream.samples
  values: [100, 1e3]
  tie: {algorithm.batch: T / 10}
trials: 7
seed: -3
