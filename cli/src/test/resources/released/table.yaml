title: A table on a star
network: {family: star, nodes: 5}
stream: {samples: 400, ratio: 1}
problem: {kind: data, file: table.csv, loss: logistic, standardize: true, domain: {ball: 2}}
algorithm: {name: d-samd, batch: 20, rounds: 20, step: 0.3, averaging: post-step}
trials: 32
