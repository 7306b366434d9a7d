# Algorithm 1 averages x(1..S), and the analysis covers x(2..S+1).
# The gap is 10.005 (0 with averaging: post-step), and the theorem allows 0.283.
title: Theorem 1 fails when the first iterate is poor
network: {family: complete, nodes: 2}
stream: {samples: 10, ratio: 1}
problem: {kind: quadratic, curvatures: [1], optimum: [101], noise: 0, domain: {ball: 1}}
algorithm: {name: d-samd, batch: 1, rounds: 1, step: paper, averaging: printed}
