package io.samd.core.sim;

import io.samd.core.Internal;
import java.io.Serializable;

/** A caller's score of one node's output, such as its held-out accuracy. Threads share it. */
@Internal
@FunctionalInterface
public interface Measure extends Serializable {
  double of(double[] output);
}
