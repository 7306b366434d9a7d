package io.samd.core.algorithm;

import io.samd.core.Internal;

/**
 * A scheme's exact model: its update of one coordinate along one eigenvector of W, while no
 * constraint is active. That is x′ = keep·x + push·g, where g is the nodes' own gradient.
 */
@Internal
public record LinearUpdate(double keep, double push) {
  /** The update at step γ_s, where consensus multiplies the eigenvector by {@code gain}. */
  public interface Model {
    LinearUpdate at(double step, double gain);
  }
}
