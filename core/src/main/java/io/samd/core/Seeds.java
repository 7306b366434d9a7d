package io.samd.core;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;

/** Independent random streams from one seed. */
@Internal
public final class Seeds {
  private static final RandomGeneratorFactory<RandomGenerator> FACTORY =
      RandomGeneratorFactory.of("L64X128MixRandom");

  private Seeds() {}

  /** The stream of one trial. Reported trials count up from 0, and tuning down from −1. */
  public static RandomGenerator trial(long seed, long index) {
    return FACTORY.create(scramble(scramble(seed) + index));
  }

  /** The stream for what a study draws once, at an index that no trial reaches. */
  public static RandomGenerator setUp(long seed) {
    return trial(seed, Long.MIN_VALUE);
  }

  /** The stream that chooses a data set's held-out rows. */
  public static RandomGenerator heldOutRows(long seed) {
    return trial(seed, Long.MIN_VALUE + 1);
  }

  /** The stream that deals a data set's rows to the nodes. */
  public static RandomGenerator dealtRows(long seed) {
    return trial(seed, Long.MIN_VALUE + 2);
  }

  private static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
