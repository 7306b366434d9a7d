package io.samd.core.algorithm;

import io.samd.core.Internal;
import java.io.Serializable;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** A protocol's r rounds on one network, ready to run. Threads share it. */
@Internal
public interface Consensus extends Serializable {
  /** One trial's means of mixing vectors of this length. It allocates nothing once made. */
  Consumer<double[][]> mixer(int dimension, RandomGenerator random);
}
