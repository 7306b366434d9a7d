package io.samd.core.network.spectrum;

import io.samd.core.Internal;
import io.samd.core.network.spectrum.Lanczos.Enclosure;

/**
 * λ₂(p), the factor by which a round shrinks disagreement in root mean square when each link fails
 * with chance p, and leaves its weight on the diagonal. It is never rounded down.
 *
 * <p>With q = 1 − p, Λ = I − W and Λ₂ the Laplacian of the squared link weights, λ₂(p)² is the
 * largest eigenvalue of E[W_t²] = (I − qΛ)² + 2pq Λ₂ on the vectors that sum to zero.
 */
@Internal
public final class FailingLinks {
  private static final double MAX_WORK = 1e9;
  private static final double ROUNDING = 4e-15;

  private FailingLinks() {}

  /**
   * For link weights from 0 to {@code heaviest}, so that Λ₂ ⪯ heaviest · Λ. It is λ₂(p) itself when
   * all links have that weight.
   */
  public static double atMost(Spectrum spectrum, double heaviest, double p) {
    double q = 1 - p;
    double square = 0;
    // The bound is convex in Λ's eigenvalue, so it is largest at an end.
    for (double x : new double[] {1 - spectrum.highest(), 1 - spectrum.lowest()}) {
      square = Math.max(square, (1 - q * x) * (1 - q * x) + 2 * p * q * heaviest * x);
    }
    return Math.sqrt(square) + ROUNDING;
  }

  /** For any W of two nodes or more. */
  public static double lambda2(SparseMatrix w, Spectrum spectrum, double p) {
    double lightest = Double.POSITIVE_INFINITY;
    double heaviest = 0;
    double[] squared = new double[w.values.length];
    for (int i = 0; i < w.size(); i++) {
      double sum = 0;
      int diagonal = 0;
      for (int at = w.starts[i]; at < w.starts[i + 1]; at++) {
        if (w.columns[at] == i) {
          diagonal = at;
        } else {
          lightest = Math.min(lightest, w.values[at]);
          heaviest = Math.max(heaviest, w.values[at]);
          squared[at] = -w.values[at] * w.values[at];
          sum -= squared[at];
        }
      }
      squared[diagonal] = sum;
    }
    double bound = lightest < 0 ? Double.POSITIVE_INFINITY : atMost(spectrum, heaviest, p);
    return lightest == heaviest
        ? bound
        : Math.min(bound, iterate(w, new SparseMatrix(w.starts, w.columns, squared), p));
  }

  private static double iterate(SparseMatrix w, SparseMatrix squared, double p) {
    double q = 1 - p;
    double[] once = new double[w.size()];
    double[] noise = new double[w.size()];
    Lanczos lanczos =
        new Lanczos(
            w.size(),
            (x, into) -> {
              // I − qΛ = pI + qW.
              w.multiply(x, once);
              for (int i = 0; i < x.length; i++) {
                once[i] = p * x[i] + q * once[i];
              }
              w.multiply(once, into);
              squared.multiply(x, noise);
              for (int i = 0; i < x.length; i++) {
                into[i] = p * once[i] + q * into[i] + 2 * p * q * noise[i];
              }
            });
    double tolerance = w.columns.length < 5000 ? 1e-14 : 1e-10;
    double steps =
        Math.max(300, Math.min(20_000, MAX_WORK / (3.0 * w.columns.length + 8.0 * w.size())));
    Enclosure found;
    do {
      lanczos.advance();
      found = lanczos.extreme(1);
    } while (found.width() > tolerance && !lanczos.exhausted() && lanczos.steps() < steps);
    return Math.sqrt(found.outer()) + ROUNDING;
  }
}
