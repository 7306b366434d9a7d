# The workload behind the manual's speed figures: 123 million samples of 20 features.
title: Speed benchmark
network: {family: regular, nodes: 256, degree: 6}
stream: {samples: 2400, ratio: 0.5}
problem: {kind: logistic-gaussian, features: 20, variance: 2, redraw: true}
algorithm: {name: d-samd, batch: 12, rounds: 6, step: 0.05}
trials: 200
seed: 1
