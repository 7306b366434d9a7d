package io.samd.core.algorithm;

import io.samd.core.Internal;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The ways to spend r rounds on agreeing. */
@Internal
public enum Protocol {
  PLAIN(PlainRounds::of, PlainRounds::gain, null),
  CHEBYSHEV(ChebyshevRounds::of, ChebyshevRounds::gain, ChebyshevRounds.ON_FAILING_LINKS);

  interface Factory {
    Consensus on(Links links, long rounds, double uses);
  }

  interface Gain {
    double at(double eigenvalue, long rounds, double lo, double hi);
  }

  @SuppressWarnings("ImmutableEnumChecker")
  private final Factory factory;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Gain gain;

  private final @Nullable String onFailingLinks;

  Protocol(Factory factory, Gain gain, @Nullable String onFailingLinks) {
    this.factory = factory;
    this.gain = gain;
    this.onFailingLinks = onFailingLinks;
  }

  /** The name in studies and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * About {@code uses} coordinates will be mixed in all, which says what set-up pays for itself.
   */
  public Consensus on(Links links, long rounds, double uses) {
    return factory.on(links, rounds, uses);
  }

  /** What is wrong with the protocol on links that fail with this chance; empty if nothing is. */
  public Optional<String> warning(double linkFailure) {
    return Optional.ofNullable(linkFailure > 0 ? onFailingLinks : null);
  }

  /** What r rounds multiply an eigenvector by, where [lo, hi] holds every eigenvalue but the 1. */
  public double gain(double eigenvalue, long rounds, double lo, double hi) {
    return gain.at(eigenvalue, rounds, lo, hi);
  }
}
