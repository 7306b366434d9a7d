package io.samd.core.algorithm;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm with every choice made.
 *
 * @param scheme the algorithm
 * @param batch b, the samples that a node averages for one update
 * @param rounds r, the consensus rounds for one update
 * @param step γ, or its first value where it varies
 * @param averaging which iterates go into the output, in a scheme that averages them
 * @param consensus how the rounds are spent
 * @param varying null for a constant step
 */
public record Schedule(
    Scheme scheme,
    long batch,
    long rounds,
    double step,
    Averaging averaging,
    @Internal Protocol consensus,
    @Internal @Nullable VaryingStep varying)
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

  /** A schedule with a constant step and plain rounds of consensus. */
  public Schedule(Scheme scheme, long batch, long rounds, double step, Averaging averaging) {
    this(scheme, batch, rounds, step, averaging, Protocol.PLAIN, null);
  }

  /** γ at update s, which counts from 1. An accelerated scheme multiplies it by β_s. */
  public double stepAt(long s) {
    return varying == null ? step : positive(varying, s);
  }

  private static double positive(VaryingStep varying, long s) {
    double value = varying.at(s);
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(
          "the step γ must stay a positive number, but %s is %s at s = %s"
              .formatted(varying.formula(), Numbers.brief(value), s));
    }
    return value;
  }

  /** The same schedule at another, constant, step. */
  public Schedule withStep(double newStep) {
    return new Schedule(scheme, batch, rounds, newStep, averaging, consensus, null);
  }

  @Internal
  public Schedule withVaryingStep(VaryingStep newStep) {
    return new Schedule(scheme, batch, rounds, positive(newStep, 1), averaging, consensus, newStep);
  }

  @Internal
  public Schedule withScheme(Scheme newScheme) {
    return new Schedule(newScheme, batch, rounds, step, averaging, consensus, varying);
  }

  @Internal
  public Schedule withBatch(long newBatch) {
    return new Schedule(scheme, newBatch, rounds, step, averaging, consensus, varying);
  }

  @Internal
  public Schedule withRounds(long newRounds) {
    return new Schedule(scheme, batch, newRounds, step, averaging, consensus, varying);
  }

  @Internal
  public Schedule withAveraging(Averaging newAveraging) {
    return new Schedule(scheme, batch, rounds, step, newAveraging, consensus, varying);
  }

  @Internal
  public Schedule withConsensus(Protocol newConsensus) {
    return new Schedule(scheme, batch, rounds, step, averaging, newConsensus, varying);
  }
}
