package io.samd.bounds.theory;

import com.fasterxml.jackson.annotation.JsonValue;
import io.samd.bounds.formula.Unit;
import io.samd.core.Internal;
import io.samd.core.study.Goal;

/** What a theorem bounds. */
@Internal
public enum Quantity {
  /** The root mean square of the largest distance between two nodes' iterates. */
  SPREAD("spread", "the spread", Unit.LENGTH),
  /** The expected gap of every node. */
  GAP("gap", "every node's gap", Unit.VALUE),
  /** The mean over nodes of the expected gap, which says nothing of any one node. */
  MEAN_GAP("meanGap", "the mean gap over nodes", Unit.VALUE);

  private final String key;
  private final String words;

  @SuppressWarnings("ImmutableEnumChecker") // A record of immutable fractions.
  final Unit unit;

  Quantity(String key, String words, Unit unit) {
    this.key = key;
    this.words = words;
    this.unit = unit;
  }

  /** The gap that a study with this goal is planned and judged by. */
  public static Quantity soughtBy(Goal goal) {
    return goal == Goal.MEAN_BOUND ? MEAN_GAP : GAP;
  }

  /** Its name in a sentence. */
  public String words() {
    return words;
  }

  /** Its name in JSON, and in {@code --formula}. */
  @JsonValue
  public String key() {
    return key;
  }
}
