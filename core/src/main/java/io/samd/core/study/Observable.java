package io.samd.core.study;

import io.samd.core.Internal;

/** What a user's claim bounds the expectation of, at the end of a run. */
@Internal
public enum Observable {
  GAP("gap"),
  SPREAD("spread"),
  SPREAD_SQUARED("spread-squared");

  private final String id;

  Observable(String id) {
    this.id = id;
  }

  /** The name in studies and in JSON. */
  public String id() {
    return id;
  }
}
