package io.samd.core.network;

import io.samd.core.network.spectrum.Spectrum;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The spectrum of a family whose edges all have one weight w, so that W = I − wL.
 *
 * @param laplacian the k-th eigenvalue of L, whose smallest positive one is at k = 1
 * @param fastest the k of the largest
 */
record ClosedForm(int nodes, double weight, IntToDoubleFunction laplacian, int fastest) {
  static Optional<ClosedForm> of(FamilyMember member, Weights weights) {
    int m = member.nodes();
    if (m <= 3 || weights == Weights.FASTEST) {
      return Optional.empty();
    }
    int shorter = Math.min(member.rows(), member.columns());
    int longer = m / shorter;
    int dimension = Integer.numberOfTrailingZeros(m);
    double share = weights == Weights.LAZY_METROPOLIS ? 0.5 : 1;
    return Optional.ofNullable(
        switch (member.family()) {
          case COMPLETE -> new ClosedForm(m, share / m, k -> m, 1);
          case RING -> new ClosedForm(m, share / 3, k -> ring(m, k), m / 2);
          case PATH -> new ClosedForm(m, share / 3, k -> ring(2 * m, k), m - 1);
          case STAR -> new ClosedForm(m, share / m, k -> k < m - 1 ? 1 : m, m - 1);
          case HYPERCUBE ->
              new ClosedForm(m, share / (dimension + 1), k -> 2 * Integer.bitCount(k), m - 1);
          case TORUS ->
              shorter < 3
                  ? null
                  : new ClosedForm(
                      m,
                      share / 5,
                      k -> ring(shorter, k / longer) + ring(longer, k % longer),
                      shorter / 2 * longer + longer / 2);
          default -> null;
        });
  }

  double lambda2() {
    double magnitude = Math.max(eigenvalue(1), -eigenvalue(fastest));
    return fastest == 1 ? magnitude : magnitude + 4e-16;
  }

  double lambdaMin() {
    return eigenvalue(fastest);
  }

  Spectrum spectrum() {
    return Spectrum.whole(
        nodes,
        this::lambdaMin,
        () -> eigenvalue(1) + (fastest == 1 ? 0 : 4e-16),
        () -> IntStream.range(1, nodes).mapToDouble(this::eigenvalue).toArray());
  }

  private double eigenvalue(int k) {
    double value = 1 - weight * laplacian.applyAsDouble(k);
    // Rounding must not make an eigenvalue of 0 look negative, nor a complete graph's inexact.
    return Math.abs(value) < 1e-15 ? 0 : Math.abs(value - 0.5) < 2e-16 ? 0.5 : value;
  }

  /** The k-th Laplacian eigenvalue of a ring. A path's are those of a ring twice as long. */
  private static double ring(int nodes, int k) {
    return 4 * Math.pow(Math.sin(Math.PI * Math.min(k, nodes - k) / nodes), 2);
  }
}
