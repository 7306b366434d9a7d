package io.samd.core.algorithm;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One trial's consensus, with its scratch space and its own stream of link failures. */
final class Mixer {
  private final Consensus consensus;
  private final RandomGenerator failures;
  private final Consumer<double[][]> single;
  private @Nullable Consumer<double[][]> paired;
  private double[][] messages = {};

  Mixer(Links links, Consensus consensus, int dimension, RandomGenerator random) {
    this.consensus = consensus;
    // Split off at once, so that the failures do not depend on how many samples are drawn.
    this.failures = links.failure() > 0 ? new SplittableRandom(random.nextLong()) : random;
    this.single = consensus.mixer(dimension, failures);
  }

  void mix(double[][] values) {
    single.accept(values);
  }

  void mixTogether(double[][] first, double[][] second) {
    int n = first[0].length;
    if (paired == null) {
      paired = consensus.mixer(2 * n, failures);
      messages = new double[first.length][2 * n];
    }
    for (int i = 0; i < messages.length; i++) {
      System.arraycopy(first[i], 0, messages[i], 0, n);
      System.arraycopy(second[i], 0, messages[i], n, n);
    }
    paired.accept(messages);
    for (int i = 0; i < messages.length; i++) {
      System.arraycopy(messages[i], 0, first[i], 0, n);
      System.arraycopy(messages[i], n, second[i], 0, n);
    }
  }
}
