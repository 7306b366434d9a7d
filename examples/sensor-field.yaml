# 64 sensors, each in radio contact with six others, estimate two unknowns from noisy readings.
# A sensor takes two readings in the time that one round of messages needs.
title: Sensor field
network: {family: regular, nodes: 64, degree: 6}
stream: {samples: 100000, ratio: 0.5}
problem:
  kind: quadratic
  curvatures: [1, 0.1]
  optimum: [1, -1]
  noise: 3
  domain: {ball: 2}
algorithm: {name: d-samd, batch: 100, rounds: 24, step: 0.5, averaging: post-step}
trials: 200
seed: 1
