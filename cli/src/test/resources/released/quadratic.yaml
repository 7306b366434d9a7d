title: A quadratic on a ring
network: {family: ring, nodes: 6}
stream: {samples: 2000, ratio: 0.5}
problem: {kind: quadratic, curvatures: [1, 0.5], optimum: [1, -1], noise: 2, domain: {ball: 3}}
algorithm: {name: d-samd, batch: 40, rounds: 20, step: 0.2, averaging: post-step}
compare:
  - {name: ad-samd, batch: 40, rounds: 20, step: 0.02}
  - {name: centralized-md, batch: 10, step: 0.1}
  - {name: centralized-amd, batch: 40, step: 0.02}
  - {name: local-md, batch: 10, step: tuned}
  - {name: local-amd, batch: 40, step: 0.02}
  - {name: naive-dgd, step: 0.05}
  - {name: minibatch-dgd, batch: 10, step: 0.1}
claims:
  - {name: loose, observe: gap, bound: 10*D^2/(gamma*S)}
trials: 40
seed: 3
