# Sixteen controllers learn to spot a worn pump. Each draws rows at random from one table.
title: Worn pumps, from a synthetic data set
network:
  family: torus
  nodes: 16
stream:
  samples: 5000
  samples-per-second: 50
  link-bits-per-second: 9600   # a gradient is 6 values of 32 bits, so one round a sample
problem:
  kind: data
  file: data/pumps-synthetic.csv
  loss: logistic
  label: state
  positive: worn
  ignore: [id]
  standardize: true
  domain: {ball: 2}
algorithm: {minimize: gap}
trials: 50
seed: 1
