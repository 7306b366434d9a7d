# Two guesses at D-SAMD's gap on smooth problems, for `samd audit --claims`.
# The first is true. The second forgets that poor mixing leaves more noise, and is not.
algorithm: d-samd
averaging: post-step
ranges: {m: [2, 16], S: [1, 50], M: 0, L: [0.01, 100]}
claims:
  - name: exact-averaging
    observe: gap
    bound: D^2/(gamma*S) + gamma*sigma^2/(m*b)
    when: gamma <= 1/(2*L)
    ranges: {lambda2: 0}
  - name: any-network
    observe: gap
    bound: D^2/(gamma*S) + gamma*sigma^2/(m*b)
    when: gamma <= 1/(2*L)
