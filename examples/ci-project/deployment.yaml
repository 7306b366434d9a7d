title: Our deployment
network: {family: torus, rows: 4, columns: 4}
stream: {samples: 100000, ratio: 1}
problem: {kind: quadratic, curvatures: [1, 0.5], optimum: [1, -1], noise: 3, domain: {ball: 2}}
algorithm: {name: ad-samd, batch: 500, rounds: 60}
claims:
  - {name: accurate-enough, observe: gap, bound: 0.01}
