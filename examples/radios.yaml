# 24 radios beside a road learn to tell a vehicle from wind and rain. Each hears only its own
# corner of the site. The places and the readings are synthetic.
title: Roadside radios, from synthetic readings
network:
  file: data/radios-places.csv
  range: 90                  # metres
  link-failure: 0.2
stream:
  samples: 1800              # half an hour
  samples-per-second: 1
  link-bits-per-second: 48   # a model is 6 values of 16 bits, so one round in two seconds
  bits-per-value: 16
problem:
  kind: data
  file: data/radios-synthetic.csv
  node: sensor
  label: heard
  positive: vehicle
  loss: logistic
  standardize: true
  intercept: true
  l2: 0.001
  test: 0.2
algorithm: {minimize: gap}
claims:
  - {name: good-enough, observe: gap, bound: 0.002}
trials: 50
seed: 1
