package io.samd.bounds.theory;

import com.fasterxml.jackson.annotation.JsonValue;
import io.samd.bounds.formula.Unit;
import io.samd.core.Internal;

/** What a theorem bounds. */
@Internal
public enum Quantity {
  /** The root mean square of the largest distance between two nodes' iterates. */
  SPREAD("spread", Unit.LENGTH),
  /** The expected gap of every node. */
  GAP("gap", Unit.VALUE);

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable fractions.
  final Unit unit;

  Quantity(String key, Unit unit) {
    this.key = key;
    this.unit = unit;
  }

  /** Its name in JSON, and in {@code --formula}. */
  @JsonValue
  public String key() {
    return key;
  }
}
