package io.samd.core.study;

import io.samd.core.Internal;
import java.util.Locale;

/** What the settings that a study leaves to {@code auto} are chosen to minimise. */
@Internal
public enum Goal {
  /** The bound that holds for every node. */
  BOUND,
  /** The bound on the mean over nodes. */
  MEAN_BOUND,
  /** The expected gap on the study's own problem. */
  GAP;

  /** The name in studies and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
