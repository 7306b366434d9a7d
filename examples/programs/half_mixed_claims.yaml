# Two guesses at how far apart half_mixed.py's nodes end, on smooth problems. An update shrinks
# their disagreement by the factor (1 + lambda2^r)/2 at least, and adds the noise of one batch.
# The first guess sums that over all updates, and is true. The second forgets all but the last.
algorithm: minibatch-dgd
ranges: {m: [2, 8], S: [1, 40], M: 0}
claims:
  - name: noise-adds-up
    observe: spread-squared
    bound: 2*(m - 1)*gamma^2*sigma^2/(b*(4/(1 + lambda2^r)^2 - 1))
    when: gamma <= 1/L
  - name: only-the-last-batch-counts
    observe: spread-squared
    bound: 2*(m - 1)*gamma^2*sigma^2*(1 + lambda2^r)^2/(4*b)
    when: gamma <= 1/L
