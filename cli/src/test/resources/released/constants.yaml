title: Constants alone, all on auto
network: {nodes: 64, lambda2: 0.71}
stream: {samples: 100000, ratio: 0.5}
constants: {smoothness: 1, noise: 3, prox-radius: 1.5}
