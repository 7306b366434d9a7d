# Each node has an optimum of its own, and the goal is the best point for all of them together.
title: Eight nodes that disagree
network: {family: ring, nodes: 8}
stream: {samples: 20_000, ratio: 1/5}
problem:
  kind: quadratic
  curvatures: [1, 0.5]
  optima: [[3, 0], [2, 1], [1, 2], [0, 1], [-1, 0], [0, -1], [1, -2], [2, -1]]
  noise: 1
algorithm: {name: gradient-tracking, batch: 20, rounds: 2, step: 0.2}
compare:
  - {name: exact-diffusion, batch: 20, rounds: 4, step: 0.2}
  - {name: minibatch-dgd, batch: 20, rounds: 4, step: 0.2}
  - {name: minibatch-dgd, batch: 20, rounds: 4, step: 1/(0.5*(s+3)), label: DGD with a falling step}
  - {name: d-samd, batch: 20, rounds: 4, step: 0.2}
  - {name: centralized-md, batch: 20, step: 0.2}
trials: 100
