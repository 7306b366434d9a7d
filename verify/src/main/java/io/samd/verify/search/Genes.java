package io.samd.verify.search;

import io.samd.core.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A case as a list of dials, which a decoder turns into points or into a study. Every setting is a
 * valid case, and 0 is each dial's simplest, so one generator, one shrinker and one climber serve
 * every claim.
 */
@Internal
public final class Genes {
  private static final int LARGEST = 1000;

  /** Draws within this of 0 become 0, so that about a quarter of the dials are left alone. */
  private static final int DEAD_ZONE = 300;

  private final int[] dials;

  private Genes(int[] dials) {
    this.dials = dials;
  }

  /** The simplest case. */
  public static Genes zero(int size) {
    return new Genes(new int[size]);
  }

  public static Genes random(int size, RandomGenerator random) {
    int[] dials = new int[size];
    for (int index = 0; index < size; index++) {
      int draw = random.nextInt(-LARGEST - DEAD_ZONE, LARGEST + DEAD_ZONE + 1);
      dials[index] = Integer.signum(draw) * Math.max(0, Math.abs(draw) - DEAD_ZONE);
    }
    return new Genes(dials);
  }

  public int size() {
    return dials.length;
  }

  /** From −1 to 1. */
  public double signed(int index) {
    return (double) dials[index] / LARGEST;
  }

  /** From 0 to 1. */
  public double unit(int index) {
    return Math.abs(signed(index));
  }

  /** From 10^−decades to 10^decades. */
  public double scale(int index, double decades) {
    return Math.pow(10, decades * signed(index));
  }

  /** From 1 down to 10^−decades. */
  public double fraction(int index, double decades) {
    return Math.pow(10, -decades * unit(index));
  }

  /** The first option is the simplest. */
  public <T> T choose(int index, List<T> options) {
    return options.get(Math.min(options.size() - 1, (int) (unit(index) * options.size())));
  }

  /** One to four dials turned, by a little or by a lot. */
  Genes mutated(RandomGenerator random) {
    int[] next = dials.clone();
    for (int turns = 1 + random.nextInt(4); turns > 0; turns--) {
      int index = random.nextInt(next.length);
      double width = LARGEST * Math.pow(10, -1.5 * random.nextDouble());
      int turned = next[index] + (int) Math.round(width * random.nextGaussian());
      next[index] = random.nextInt(8) == 0 ? 0 : Math.max(-LARGEST, Math.min(LARGEST, turned));
    }
    return new Genes(next);
  }

  /** With one dial at this setting, or at the end that is nearest to it. */
  public Genes with(int index, double signed) {
    int[] next = dials.clone();
    next[index] = (int) Math.round(LARGEST * Math.max(-1, Math.min(1, signed)));
    return new Genes(next);
  }

  /** As far again past this case as this is from the earlier one. */
  public Genes beyond(Genes earlier) {
    int[] next = new int[dials.length];
    Arrays.setAll(
        next, k -> Math.max(-LARGEST, Math.min(LARGEST, 2 * dials[k] - earlier.dials[k])));
    return new Genes(next);
  }

  Genes scaled(int index, double factor) {
    int[] next = dials.clone();
    next[index] = (int) (factor * next[index]);
    return new Genes(next);
  }

  /** How far the dials are turned in all. */
  long complexity() {
    return Arrays.stream(dials).mapToLong(Math::abs).sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Genes genes && Arrays.equals(dials, genes.dials);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(dials);
  }
}
