package io.samd.core.network.spectrum;

import io.samd.core.Internal;
import io.samd.core.network.spectrum.Lanczos.Enclosure;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The two ends of the spectrum of a connected W, apart from its eigenvalue 1. Each is given from
 * the outside, so that λ₂ is never understated.
 *
 * <p>Lanczos on W settles well-connected graphs in a few hundred steps. Where it does not, the
 * graph is usually thin enough to factor, and Lanczos on the inverse settles it. Otherwise Lanczos
 * goes on for a fixed amount of work, and the enclosure reached by then is the answer.
 */
@Internal
public final class SpectrumEnds {
  private static final int STEPS_BEFORE_FACTORING = 400;
  private static final double MAX_WORK = 6e9;
  private static final double ROUNDING = 4e-15;

  private final SparseMatrix w;
  private final double tolerance;
  private final Lanczos direct;
  private boolean ordered;
  private @Nullable Elimination pattern;
  private @Nullable Lanczos inverse;
  private @Nullable Enclosure top;
  private @Nullable Enclosure bottom;

  /** For two nodes or more. */
  public SpectrumEnds(SparseMatrix w) {
    this.w = w;
    tolerance = w.columns.length < 5000 ? 1e-14 : w.columns.length < 300_000 ? 1e-11 : 1e-9;
    direct = new Lanczos(w.size(), w::multiply);
  }

  /** The largest magnitude, rounded up. */
  public double magnitude() {
    double second = top().outer();
    // The lower end matters only if it may be the larger, which Gershgorin's discs often rule out.
    boolean dominant = second >= -Math.max(gershgorin(), direct.extreme(-1).outer());
    return (dominant ? second : Math.max(second, -smallest())) + ROUNDING;
  }

  /** The largest eigenvalue, with its sign, rounded up. */
  public double largest() {
    return top().outer() + ROUNDING;
  }

  /** How far {@link #magnitude} may be above the truth. */
  public double slack() {
    double magnitude = magnitude();
    return magnitude
        - Math.max(top().inner(), -(bottom == null ? direct.extreme(-1) : bottom).inner());
  }

  /** The smallest eigenvalue, rounded down. */
  public double smallest() {
    if (bottom == null) {
      Enclosure found = iterate(-1, STEPS_BEFORE_FACTORING);
      if (found.width() > tolerance) {
        found = shiftFromBelow(found);
      }
      bottom = found.width() > Math.max(tolerance, 1e-11) ? iterate(-1, maxSteps()) : found;
    }
    return Math.max(bottom.outer(), gershgorin());
  }

  /** An eigenvector of the second largest eigenvalue: the disagreement that lasts longest. */
  public double[] slowestMode() {
    double gap = 1 - top().inner();
    // A cut needs only the order of the nodes, but the smaller the gap, the closer they lie.
    return inverse == null
        ? direct.topVector(w.size() < 1000 ? 0 : 0.1 * gap)
        : inverse.topVector(0);
  }

  private Enclosure top() {
    if (top == null) {
      Enclosure found = iterate(1, STEPS_BEFORE_FACTORING);
      if (!settled(1, found)) {
        found =
            pattern()
                .flatMap(order -> SparseCholesky.laplacian(w, order))
                .map(this::invert)
                .orElseGet(() -> iterate(1, maxSteps()));
      }
      top =
          settled(1, found)
              ? found
              : new Enclosure(found.inner(), Math.min(found.outer(), 1 - pathBound()));
    }
    return top;
  }

  private Enclosure iterate(int sign, int steps) {
    while (true) {
      if (direct.steps() > 0) {
        Enclosure found = direct.extreme(sign);
        if (settled(sign, found) || direct.steps() >= steps || direct.exhausted()) {
          return found;
        }
      }
      direct.advance();
    }
  }

  /** Near 1 it is the gap that matters, so that must be known to four digits too. */
  private boolean settled(int sign, Enclosure found) {
    return found.width()
        <= Math.min(tolerance, Math.max(1e-15, 1e-4 * Math.abs(1 - sign * found.inner())));
  }

  private int maxSteps() {
    return (int) Math.max(3000, Math.min(100_000, MAX_WORK / (w.columns.length + 6.0 * w.size())));
  }

  private Enclosure invert(SparseCholesky laplacian) {
    Lanczos lanczos = new Lanczos(w.size(), laplacian::solve);
    inverse = lanczos;
    Enclosure found;
    do {
      lanczos.advance();
      Enclosure reciprocal = lanczos.extreme(1);
      found = new Enclosure(1 - 1 / reciprocal.inner(), 1 - 1 / reciprocal.outer());
    } while (!settled(1, found) && !lanczos.exhausted() && lanczos.steps() < maxSteps() / 4);
    return found;
  }

  /**
   * Each shift lies just below the spectrum, and inverting there brings the next one much closer.
   */
  private Enclosure shiftFromBelow(Enclosure start) {
    Enclosure found = start;
    for (int round = 0; round < 12 && found.width() > Math.max(tolerance, 1e-11); round++) {
      double shift = Math.max(found.outer(), gershgorin()) - 1e-12;
      Optional<SparseCholesky> factors =
          pattern().flatMap(order -> SparseCholesky.above(w, order, shift));
      if (factors.isEmpty()) {
        break;
      }
      Lanczos lanczos = new Lanczos(w.size(), factors.get()::solve);
      while (lanczos.steps() < 50 && !lanczos.exhausted()) {
        lanczos.advance();
      }
      Enclosure reciprocal = lanczos.extreme(1);
      found = new Enclosure(shift + 1 / reciprocal.inner(), shift + 1 / reciprocal.outer());
    }
    return found;
  }

  private Optional<Elimination> pattern() {
    if (!ordered) {
      ordered = true;
      pattern = Elimination.of(w).orElse(null);
    }
    return Optional.ofNullable(pattern);
  }

  private double gershgorin() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < w.size(); i++) {
      double edge = 0;
      for (int at = w.starts[i]; at < w.starts[i + 1]; at++) {
        edge += w.columns[at] == i ? w.values[at] : -Math.abs(w.values[at]);
      }
      least = Math.min(least, edge);
    }
    return least;
  }

  /**
   * A floor under the gap that needs no iteration: Σ (x_v − x_0)² ≤ Σ R_v · xᵀ(I − W)x, where R_v
   * is the resistance of a path from node 0 to v. Negative weights have no such floor.
   */
  private double pathBound() {
    double[] resistance = new double[w.size()];
    int[] queue = new int[w.size()];
    double total = 0;
    for (int head = 0, tail = 1; head < tail; head++) {
      int v = queue[head];
      for (int at = w.starts[v]; at < w.starts[v + 1]; at++) {
        int u = w.columns[at];
        if (u != v && w.values[at] < 0) {
          return Double.NEGATIVE_INFINITY;
        }
        if (u != 0 && resistance[u] == 0 && w.values[at] > 0) {
          resistance[u] = resistance[v] + 1 / w.values[at];
          total += resistance[u];
          queue[tail++] = u;
        }
      }
    }
    return 1 / total;
  }
}
