# At its proof's step γ*, Theorem 2's second term is half of what the proof gives.
# A long run on a nearly linear objective exceeds the theorem's bound by about 0.6%.
title: Theorem 2 fails at its own step on a long run
network: {family: complete, nodes: 2}
stream: {samples: 4000, ratio: 1}
problem: {kind: quadratic, curvatures: [1e-6], optimum: [300000], noise: 1, domain: {ball: 1}}
algorithm: {name: ad-samd, batch: 1, rounds: 1, step: paper}
trials: 20000
