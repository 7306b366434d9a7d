formatVersion: 1
title: Witness against prox-lipschitz/p-norm (printed)
network: {family: complete, nodes: 2}
stream: {samples: 1, ratio: 1}
problem:
  kind: quadratic
  curvatures: [1, 1]
  optimum: [1, 0]
  noise: 0
  domain: {ball: 1}
  mirror: {p-norm: 1.5}
algorithm: {name: d-samd, batch: 1, rounds: 1, step: 0.25, averaging: printed}
seed: 597031839
