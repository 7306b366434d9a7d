# Theorem 1 has Ω² = 2D/α where its proof has D², which is larger on a large domain.
# The gap is 199.61 (49.90 with averaging: post-step), and the theorem allows 28.28.
title: Theorem 1 fails on a large domain
network: {family: complete, nodes: 2}
stream: {samples: 10, ratio: 1}
problem: {kind: quadratic, curvatures: [1], optimum: [100], noise: 0, domain: {ball: 100}}
algorithm: {name: d-samd, batch: 1, rounds: 1, step: paper, averaging: printed}
