package io.samd.verify;

import com.fasterxml.jackson.annotation.JsonValue;
import io.samd.bounds.theory.Edition;
import io.samd.core.Internal;
import java.util.Locale;

/** Who makes a claim: an {@link Edition}, the user, or the definition of an algorithm. */
@Internal
public enum Origin {
  PRINTED,
  SHARP,
  USER,
  DEFINITION;

  public static Origin of(Edition edition) {
    return edition == Edition.PRINTED ? PRINTED : SHARP;
  }

  /** A finding's {@code edition} in every output. */
  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
