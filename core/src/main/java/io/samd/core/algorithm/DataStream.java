package io.samd.core.algorithm;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** What reaches each node: T samples, and ρ communication rounds a sample. ρ is exact. */
public final class DataStream implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final BigInteger LARGEST = BigInteger.valueOf(Long.MAX_VALUE);

  private final long samples;
  private final BigFraction ratio;

  private DataStream(long samples, BigFraction ratio) {
    this.samples = samples;
    this.ratio = ratio;
  }

  /** Reads the ratio as the decimal it prints as, since in doubles 100 × 0.29 is below 29. */
  public static DataStream of(long samples, double ratio) {
    if (!Double.isFinite(ratio)) {
      throw new InputException("the ratio ρ must be a positive number, not " + ratio);
    }
    BigDecimal decimal = BigDecimal.valueOf(ratio);
    BigDecimal scaled = decimal.setScale(Math.max(0, decimal.scale()));
    return of(samples, new BigFraction(scaled.unscaledValue(), BigInteger.TEN.pow(scaled.scale())));
  }

  @Internal
  public static DataStream of(long samples, BigFraction ratio) {
    if (samples < 1) {
      throw new InputException("the samples T must be at least 1, not " + samples);
    }
    if (ratio.signum() <= 0) {
      throw new InputException("the ratio ρ must be positive, not " + ratio.doubleValue());
    }
    return new DataStream(samples, ratio);
  }

  /** T. */
  public long samples() {
    return samples;
  }

  /** ρ, rounded to a double. */
  public double ratio() {
    return ratio.doubleValue();
  }

  /** The same ratio with another T. */
  public DataStream withSamples(long newSamples) {
    return of(newSamples, ratio);
  }

  /** ⌊bρ⌋, the rounds that fit in one batch. */
  public long mostRounds(long batch) {
    BigInteger top = ratio.getNumerator().multiply(BigInteger.valueOf(batch));
    return top.divide(ratio.getDenominator()).min(LARGEST).longValue();
  }

  /** The rounds that fit in one batch, for a scheme that sends so many vectors in each. */
  @Internal
  public long mostRounds(Scheme scheme, long batch) {
    return scheme.networked() ? mostRounds(batch) / scheme.definition().vectors() : Long.MAX_VALUE;
  }

  @Internal
  public long leastBatch(Scheme scheme, long rounds) {
    return scheme.networked() ? sending(scheme).leastBatch(rounds) : 1;
  }

  @Internal
  public void requireFeasible(Scheme scheme, long batch, long rounds) {
    int vectors = scheme.definition().vectors();
    requireFeasible(batch, vectors == 1 ? rounds : 0);
    if (rounds > mostRounds(scheme, batch)) {
      throw new InputException(
          "%sr > bρ: %s sends %s vectors a round, so a batch of %s at ratio %s has time for r = %s; r = %s needs a batch of at least %s"
              .formatted(
                  vectors,
                  scheme.id(),
                  vectors,
                  batch,
                  Numbers.brief(ratio()),
                  mostRounds(scheme, batch),
                  rounds,
                  leastBatch(scheme, rounds)));
    }
  }

  /** The stream whose ratio counts the scheme's own rounds. */
  private DataStream sending(Scheme scheme) {
    int vectors = scheme.definition().vectors();
    return vectors == 1 ? this : new DataStream(samples, ratio.divide(vectors));
  }

  /** ⌈r/ρ⌉, the smallest batch that leaves time for these rounds. */
  public long leastBatch(long rounds) {
    BigInteger top = ratio.getDenominator().multiply(BigInteger.valueOf(rounds));
    BigInteger bottom = ratio.getNumerator();
    return top.add(bottom).subtract(BigInteger.ONE).divide(bottom).min(LARGEST).longValue();
  }

  /** Refuses a run that cannot happen: b &gt; T, or r &gt; bρ. */
  public void requireFeasible(long batch, long rounds) {
    if (batch > samples) {
      throw new InputException(
          "b > T: a batch of %s is more than the %s samples that a node sees"
              .formatted(batch, samples));
    }
    if (rounds > mostRounds(batch)) {
      throw new InputException(
          "r > bρ: %s %s not fit in a batch of %s at ratio %s, which has time for %s; %s a batch of at least %s"
              .formatted(
                  rounds,
                  rounds == 1 ? "round does" : "rounds do",
                  batch,
                  Numbers.brief(ratio()),
                  mostRounds(batch),
                  rounds == 1 ? "it needs" : "they need",
                  leastBatch(rounds)));
    }
  }

  @Override
  public String toString() {
    return "T = " + samples + ", ρ = " + ratio;
  }
}
