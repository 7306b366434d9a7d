title: Logistic regression on a grid
network: {family: grid, rows: 2, columns: 3, weights: lazy-metropolis}
stream: {samples: 600, ratio: 1}
problem: {kind: logistic-gaussian, variance: 2, features: 3, domain: {ball: 4}}
algorithm: {name: ad-samd, batch: 30, rounds: 30, step: 0.02}
trials: 32
