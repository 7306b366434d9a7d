package io.samd.core.problem;

import io.samd.core.Internal;
import java.util.function.BiConsumer;

/** A sampler of every node that can work in place on a part of longer vectors. */
@Internal
public interface SliceSampler extends BiConsumer<double[][], double[][]> {
  /** Each point, and each subgradient, starts at this offset in its node's vector. */
  void sample(double[][] at, double[][] into, int offset);

  @Override
  default void accept(double[][] at, double[][] into) {
    sample(at, into, 0);
  }
}
