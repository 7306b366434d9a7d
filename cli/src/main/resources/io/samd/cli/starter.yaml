# A samd study. It runs as it is:
#   samd plan study.yaml      which settings give the least error, and what is it?
#   samd report study.yaml    the same with charts, the bounds and their tests, as a report
# Paths are relative to this file. `samd init --schema` prints every key.
title: My study

network:
  family: regular       # complete ring path star grid torus hypercube regular erdos-renyi geometric
  nodes: 16             # m
  degree: 6             # only for the regular family
  weights: metropolis   # or lazy-metropolis, max-degree, fastest
  # For your own network, replace family, nodes and degree with
  #   file: network.graphml
  # link-failure: 0.2   # the chance that a link fails in a round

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
  #   standardize: true
  #   intercept: true
  #   test: 0.2         # hold rows out, to get an accuracy or an RMSE
  #   node: sensor      # the column that says which node sees each row; without it, all see all

algorithm:
  minimize: gap         # auto seeks the least real error; bound seeks the best guarantee
  name: auto            # or d-samd, ad-samd, minibatch-dgd, exact-diffusion, ...
  batch: auto           # b: a number, auto, or a formula such as sqrt(T/m)
  rounds: auto          # r, at most b * rho
  step: auto            # gamma: a number, auto, or a formula such as 1/(s+10)

# compare:              # baselines to simulate beside it
#   - {name: centralized-md, step: tuned}
# claims:               # your own bounds, for samd verify to test
#   - {name: close-enough, observe: gap, bound: 3 * sigma * D / sqrt(m * T)}

trials: 100
seed: 1
