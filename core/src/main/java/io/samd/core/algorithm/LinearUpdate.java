package io.samd.core.algorithm;

import io.samd.core.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A scheme's exact model: its update of one coordinate along one eigenvector of W, while no
 * constraint is active. It is linear in the iterate x, the nodes' own gradient g, and the one
 * further vector u that a scheme may carry from update to update, which starts at 0.
 *
 * @param iterate the next x
 * @param memory the next u; null if the scheme carries none
 */
@Internal
public record LinearUpdate(Terms iterate, @Nullable Terms memory) {
  /** The coefficients of x, u and g. */
  public record Terms(double x, double u, double g) {}

  /**
   * The update at step γ_s, where consensus multiplies the eigenvector by {@code gain}. An update
   * mixes once, so every coefficient must be affine in the gain.
   */
  public interface Model {
    LinearUpdate at(double step, double gain);
  }

  /** The next u, which stays 0 in a scheme that carries none. */
  public Terms memoryOrNone() {
    return memory == null ? new Terms(0, 0, 0) : memory;
  }

  /** x′ = keep·x + push·g. */
  LinearUpdate(double keep, double push) {
    this(new Terms(keep, 0, push), null);
  }
}
