# The paper's headline: AD-SAMD stays order-optimal on slower links than D-SAMD does.
# At each link rate the planner picks b, r and the step, so its sharp bound is a prediction.
title: How slow may the links be?
network: {family: regular, nodes: 64, degree: 6}
stream: {samples: 100000, ratio: 0.5}
problem:
  kind: quadratic
  # Curvatures on every scale keep the problem from being strongly convex at any horizon that the
  # run reaches. That is the hard case, which the bounds are about.
  curvatures: [1, 1e-1, 1e-2, 1e-3, 1e-4, 1e-5]
  optimum: [0.8, 0.8, 0.8, 0.8, 0.8, 0.8]
  noise: 3
  domain: {ball: 2}
algorithm: {name: d-samd, averaging: post-step}
compare:
  - {name: ad-samd}
sweep:
  key: stream.ratio
  values: [1, 0.3, 0.1, 0.03, 0.01, 0.003, 0.001, 0.0003]
trials: 200
seed: 1
