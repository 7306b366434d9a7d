package io.samd.verify.search;

import io.samd.core.Internal;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Local search over {@link Genes}: uphill to a large ratio, and back toward a simple case. */
@Internal
public final class Climber {
  private Climber() {}

  /**
   * Keeps every mutation that scores no less, so that it crosses plateaus. It evaluates {@code
   * steps} + 1 cases.
   */
  public static Genes climb(
      Genes from, ToDoubleFunction<Genes> score, int steps, RandomGenerator random) {
    Genes best = from;
    double height = score.applyAsDouble(from);
    for (int step = 0; step < steps; step++) {
      Genes next = best.mutated(random);
      double reached = score.applyAsDouble(next);
      if (reached >= height) {
        best = next;
        height = reached;
      }
    }
    return best;
  }

  /**
   * Turns dials toward 0 while the case stays {@code interesting}, asking at most {@code steps}
   * times.
   */
  public static Genes simplify(Genes from, Predicate<Genes> interesting, int steps) {
    Genes best = from;
    int left = steps;
    for (double factor : new double[] {0, 0, 0.5, 0.5, 0}) {
      for (int index = 0; index < best.size() && left > 0; index++) {
        if (best.signed(index) != 0) {
          left--;
          Genes next = best.scaled(index, factor);
          best = interesting.test(next) ? next : best;
        }
      }
    }
    return best;
  }
}
