package io.samd.reports.markup;

import com.fasterxml.jackson.annotation.JsonValue;
import io.samd.core.Internal;
import java.util.Locale;

/** How an answer or a verdict is coloured. Its words always say the same. */
@Internal
public enum Tone {
  GOOD,
  CAUTION,
  BAD,
  NEUTRAL;

  @JsonValue
  String role() {
    return name().toLowerCase(Locale.ROOT);
  }
}
