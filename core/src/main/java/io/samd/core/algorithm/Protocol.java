package io.samd.core.algorithm;

import io.samd.core.Internal;
import io.samd.core.network.MixingMatrix;
import java.util.Locale;

/** The ways to spend r rounds on agreeing. */
@Internal
public enum Protocol {
  PLAIN(PlainRounds::of, PlainRounds::gain);

  interface Factory {
    Consensus on(MixingMatrix mixing, long rounds, double uses);
  }

  interface Gain {
    double at(double eigenvalue, long rounds, double lo, double hi);
  }

  @SuppressWarnings("ImmutableEnumChecker")
  private final Factory factory;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Gain gain;

  Protocol(Factory factory, Gain gain) {
    this.factory = factory;
    this.gain = gain;
  }

  /** The name in studies and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * About {@code uses} coordinates will be mixed in all, which says what set-up pays for itself.
   */
  public Consensus on(MixingMatrix mixing, long rounds, double uses) {
    return factory.on(mixing, rounds, uses);
  }

  /** What r rounds multiply an eigenvector by, where [lo, hi] holds every eigenvalue but the 1. */
  public double gain(double eigenvalue, long rounds, double lo, double hi) {
    return gain.at(eigenvalue, rounds, lo, hi);
  }
}
