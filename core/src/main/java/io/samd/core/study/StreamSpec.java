package io.samd.core.study;

import io.samd.core.algorithm.DataStream;
import org.hipparchus.fraction.BigFraction;

/**
 * A stream as a study gives it.
 *
 * @param rate ρ; or, if {@code perValue}, the values that a link carries for each sample
 */
record StreamSpec(long samples, BigFraction rate, boolean perValue) {
  /** A round sends one gradient, which is {@code dimension} values. */
  DataStream resolve(int dimension) {
    return DataStream.of(samples, perValue ? rate.divide(dimension) : rate);
  }
}
