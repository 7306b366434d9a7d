# Twelve sites on a ring agree on how to split a budget four ways, from noisy readings of each share.
# The entropy mirror map keeps every site's shares positive and summing to 1.
# The paper leaves this case open, and samd has a bound for it.
title: Shares on the simplex
network: {family: ring, nodes: 12}
stream: {samples: 200000, ratio: 1}
problem:
  kind: quadratic
  curvatures: [1, 1, 0.5, 0.5]
  optimum: [0.6, 0.25, 0.1, 0.05]
  noise: 2
  mirror: entropy
algorithm: {name: d-samd, averaging: post-step}
trials: 100
seed: 1
