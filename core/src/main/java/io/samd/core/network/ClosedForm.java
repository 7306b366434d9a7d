package io.samd.core.network;

import java.util.Optional;

/** The spectrum of a family whose edges all have one weight w, so that W = I − wL. */
record ClosedForm(double lambda2, double lambdaMin) {
  static Optional<ClosedForm> of(FamilyMember member, Weights weights) {
    int m = member.nodes();
    if (m <= 3 || weights == Weights.FASTEST) {
      return Optional.empty();
    }
    int shorter = Math.min(member.rows(), member.columns());
    int longer = m / shorter;
    int dimension = Integer.numberOfTrailingZeros(m);
    double share = weights == Weights.LAZY_METROPOLIS ? 0.5 : 1;
    return switch (member.family()) {
      case COMPLETE -> Optional.of(new ClosedForm(1 - share, 1 - share));
      case RING -> of(share / 3, ring(m, 1), ring(m, m / 2));
      case PATH -> of(share / 3, ring(2 * m, 1), ring(2 * m, m - 1));
      case STAR -> of(share / m, 1, m);
      case HYPERCUBE -> of(share / (dimension + 1), 2, 2 * dimension);
      case TORUS ->
          shorter < 3
              ? Optional.empty()
              : of(
                  share / 5,
                  ring(longer, 1),
                  ring(shorter, shorter / 2) + ring(longer, longer / 2));
      default -> Optional.empty();
    };
  }

  /** From the smallest positive and the largest eigenvalue of the Laplacian L. */
  private static Optional<ClosedForm> of(double weight, double smallest, double largest) {
    double least = 1 - weight * largest;
    double magnitude = Math.max(1 - weight * smallest, -least);
    return Optional.of(new ClosedForm(magnitude + 4e-16, Math.abs(least) < 1e-15 ? 0 : least));
  }

  /** The k-th Laplacian eigenvalue of a ring. A path's are those of a ring twice as long. */
  private static double ring(int nodes, int k) {
    return 4 * Math.pow(Math.sin(Math.PI * k / nodes), 2);
  }
}
