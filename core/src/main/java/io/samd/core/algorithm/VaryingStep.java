package io.samd.core.algorithm;

import io.samd.core.Internal;
import java.io.Serializable;

/** A step that changes along the run. Two with the same formula and values are equal. */
@Internal
public interface VaryingStep extends Serializable {
  /** γ at update s, which counts from 1. */
  double at(long s);

  /** The text that gives this step in a study. */
  String formula();
}
