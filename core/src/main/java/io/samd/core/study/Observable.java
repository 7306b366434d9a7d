package io.samd.core.study;

import io.samd.core.Internal;
import java.util.Locale;

/** What a user's claim bounds the expectation of, at the end of a run. */
@Internal
public enum Observable {
  GAP,
  MEAN_GAP,
  DISTANCE_SQUARED,
  SPREAD,
  SPREAD_SQUARED;

  /** The name in studies and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
