package io.samd.bounds.plan;

/**
 * The sharp bound in plain doubles, and its least value by exhaustion. Shares no code with the
 * planner.
 */
record BruteForce(
    int m,
    double lambda2,
    long samples,
    int hundredths,
    double smoothness,
    double lipschitz,
    double noise,
    double radius) {
  String study() {
    return """
        network: {nodes: %d, lambda2: %s}
        stream: {samples: %d, ratio: %s}
        constants: {smoothness: %s, lipschitz: %s, noise: %s, prox-radius: %s}
        """
        .formatted(m, lambda2, samples, hundredths / 100.0, smoothness, lipschitz, noise, radius);
  }

  private static double geo(double logRatio, double terms) {
    return logRatio < 1e-200 ? terms : Math.expm1(terms * logRatio) / Math.expm1(logRatio);
  }

  double gap(boolean accelerated, long batch, long rounds, double step) {
    double b = (double) batch;
    double s = (double) Math.floorDiv(samples, batch);
    double mu = Math.pow(lambda2, (double) rounds);
    double g = accelerated ? s * step / 2 : step;
    double logKappa = Math.log1p(g * smoothness * mu);
    double drift = lipschitz == 0 ? 0 : lipschitz * Math.sqrt(m) * geo(logKappa, s - 1);
    double q =
        Math.min(
            Math.sqrt(8) * radius,
            Math.sqrt(2)
                * g
                * mu
                * (drift + noise * Math.sqrt((m - 1) * geo(2 * logKappa, s - 1) / b)));
    double slope =
        noise * Math.sqrt((1 + (m - 1) * mu * mu) / (m * b)) + 2 * lipschitz + smoothness * q;
    double e =
        step * slope * slope / (2 * (1 - step * smoothness))
            + smoothness * q * q / 2
            + 2 * lipschitz * q;
    return accelerated
        ? 4 * radius * radius / (step * (s + 1) * (s + 1))
            + e * s * (2 * s * s + 9 * s + 13) / (6 * (s + 1) * (s + 1))
        : radius * radius / (step * s) + e;
  }

  /** Over steps 10% apart, and then 0.5% apart around the best of them. */
  double least(boolean accelerated, long batch, long rounds) {
    double limit = 1 / (2 * smoothness);
    double least = Double.POSITIVE_INFINITY;
    double best = limit;
    // Below this step, the first term alone is above what was found.
    double updates = (double) Math.floorDiv(samples, batch) + 1;
    for (double step = limit;
        radius * radius / (step * (accelerated ? updates * updates / 4 : updates)) < least;
        step /= 1.1) {
      double gap = gap(accelerated, batch, rounds, step);
      if (gap < least) {
        least = gap;
        best = step;
      }
    }
    for (double step = Math.min(limit, best * 1.1); step > best / 1.1; step /= 1.005) {
      least = Math.min(least, gap(accelerated, batch, rounds, step));
    }
    return least;
  }

  /** Over every batch up to 500, and then batches 0.2% apart. */
  double least(boolean accelerated) {
    double least = Double.POSITIVE_INFINITY;
    for (long batch = 1; batch <= samples; batch += Math.max(1, batch / 500)) {
      long full = samples / (samples / batch);
      if (full * hundredths >= 100) {
        least = Math.min(least, least(accelerated, full, full * hundredths / 100));
      }
    }
    return least;
  }

  double oneMachine(boolean accelerated) {
    return new BruteForce(1, 0, m * samples, 100, smoothness, lipschitz, noise, radius)
        .least(accelerated, 1, 1);
  }
}
