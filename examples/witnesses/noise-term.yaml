# Theorem 1's second term lacks a factor 2D.
# The expected gap is about 26.4, and the theorem allows 0.0894.
title: Theorem 1 fails under noise on a large domain
network: {family: complete, nodes: 2}
stream: {samples: 1000, ratio: 1}
problem: {kind: quadratic, curvatures: [1e-7], optimum: [300000], noise: 1, domain: {ball: 1000}}
algorithm: {name: d-samd, batch: 1, rounds: 1, step: paper, averaging: post-step}
trials: 2000
