title: Entropy along a sweep
network: {family: complete, nodes: 4}
stream: {samples: 200, ratio: 1}
problem: {kind: quadratic, curvatures: [1, 2, 3], optimum: [0.2, 0.3, 0.5], noise: 1, domain: simplex, mirror: entropy}
algorithm: {name: d-samd, batch: 4, rounds: 4, step: 0.1}
sweep: {key: stream.samples, values: [100, 200, 400]}
trials: 10
