package io.samd.core.data;

import io.samd.core.Internal;
import java.util.Locale;

/** The cost of predicting t = a·x for a row whose label is y. Classes are y = ±1. */
@Internal
public enum Loss {
  /** ln(1 + exp(−yt)). */
  LOGISTIC,
  /** ½(t − y)². */
  SQUARES,
  /** max(0, 1 − yt). */
  HINGE;

  /** The name in a study. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
