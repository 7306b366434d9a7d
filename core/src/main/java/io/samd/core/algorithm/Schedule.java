package io.samd.core.algorithm;

import io.samd.core.InputException;
import io.samd.core.Internal;
import java.io.Serializable;

/**
 * An algorithm with every choice made.
 *
 * @param scheme the algorithm
 * @param batch b, the samples that a node averages for one update
 * @param rounds r, the consensus rounds for one update
 * @param step γ
 * @param averaging which iterates go into the output, in a scheme that averages them
 * @param consensus how the rounds are spent
 */
public record Schedule(
    Scheme scheme,
    long batch,
    long rounds,
    double step,
    Averaging averaging,
    @Internal Protocol consensus)
    implements Serializable {
  @Internal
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

  /** A schedule with plain rounds of consensus. */
  public Schedule(Scheme scheme, long batch, long rounds, double step, Averaging averaging) {
    this(scheme, batch, rounds, step, averaging, Protocol.PLAIN);
  }

  /** The same schedule at another step. */
  public Schedule withStep(double newStep) {
    return new Schedule(scheme, batch, rounds, newStep, averaging, consensus);
  }

  @Internal
  public Schedule withBatch(long newBatch) {
    return new Schedule(scheme, newBatch, rounds, step, averaging, consensus);
  }
}
