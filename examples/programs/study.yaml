title: Eight nodes on a ring
network: {family: ring, nodes: 8}
stream: {samples: 400, ratio: 1}
problem: {kind: quadratic, curvatures: [1, 0.5], optimum: [1, -1], noise: 2, domain: {ball: 2}}
algorithm: {name: ad-samd, batch: 20, rounds: 10, step: 0.05}
trials: 100
