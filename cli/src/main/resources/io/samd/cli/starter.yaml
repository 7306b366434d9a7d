# A samd study. It runs as it is:
#   samd check study.yaml     are the order-optimal conditions met?
#   samd report study.yaml    the conditions, the bounds and a simulation, as a report
# Paths are relative to this file. `samd init --schema` prints every key.
title: My study

network:
  family: regular       # complete ring path star grid torus hypercube regular erdos-renyi geometric
  nodes: 16             # m
  degree: 6             # only for the regular family
  weights: metropolis   # or lazy-metropolis, max-degree, fastest
  # For your own network, replace family, nodes and degree with
  #   file: network.graphml

stream:
  samples: 100_000      # T, the samples that each node sees
  ratio: 1/2            # rho, the communication rounds for each sample
  # Or replace ratio with the rates themselves:
  #   samples-per-second: 100
  #   link-bits-per-second: 9600
  #   bits-per-value: 32

problem:
  kind: quadratic       # the sum over k of curvatures[k] (x[k] - optimum[k])^2 / 2
  curvatures: [1, 0.1]
  optimum: [1, -1]
  noise: 3              # sigma, of one sample's gradient
  domain: {ball: 2}     # or {box: 1}, simplex, unbounded
  # For your own data, replace kind, curvatures, optimum and noise with
  #   kind: data
  #   file: data.csv    # a table, whose last column is the label, or LIBSVM
  #   loss: logistic    # or squares, hinge

algorithm:
  name: ad-samd         # or d-samd, auto
  batch: auto           # b: a number, auto, or a formula such as sqrt(T/m)
  rounds: auto          # r, at most b * rho
  step: auto            # gamma: also paper (the proof's step) or tuned (by simulation)

# compare:              # baselines to simulate beside it
#   - {name: centralized-md, step: tuned}
# claims:               # your own bounds, for samd verify to test
#   - {name: close-enough, observe: gap, bound: 3 * sigma * D / sqrt(m * T)}

trials: 100
seed: 1
