package io.samd.bounds.theory;

import com.fasterxml.jackson.annotation.JsonValue;
import io.samd.core.Internal;

/** Whose bounds and conditions are meant. */
public enum Edition {
  /** The paper's, to the letter, errors included. */
  PRINTED("printed"),
  /** This project's own, which are not peer-reviewed. */
  SHARP("sharp");

  /** To be said wherever samd's own bounds are shown. */
  @Internal
  public static final String PROVENANCE =
      "samd's bounds (the sharp edition) are this project's own work, and are not peer-reviewed.";

  private final String id;

  Edition(String id) {
    this.id = id;
  }

  /**
   * The name on the command line and in JSON.
   *
   * @return {@code printed} or {@code sharp}
   */
  @JsonValue
  public String id() {
    return id;
  }
}
