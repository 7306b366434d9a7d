package io.samd.core.algorithm;

import io.samd.core.InputException;
import java.io.Serializable;

/**
 * An algorithm with every choice made.
 *
 * @param batch b, the samples that a node averages for one update
 * @param rounds r, the consensus rounds for one update
 * @param step γ
 */
public record Schedule(Scheme scheme, long batch, long rounds, double step, Averaging averaging)
    implements Serializable {
  public Schedule {
    if (batch < 1) {
      throw new InputException("the batch b must be at least 1, not " + batch);
    }
    if (rounds < 1) {
      throw new InputException("the rounds r must be at least 1, not " + rounds);
    }
    if (!(step > 0 && Double.isFinite(step))) {
      throw new InputException("the step γ must be a positive number, not " + step);
    }
  }

  public Schedule withStep(double newStep) {
    return new Schedule(scheme, batch, rounds, newStep, averaging);
  }
}
