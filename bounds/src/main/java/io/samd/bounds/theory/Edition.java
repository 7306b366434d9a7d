package io.samd.bounds.theory;

import com.fasterxml.jackson.annotation.JsonValue;

/** Whose bounds and conditions are meant. */
public enum Edition {
  /** The paper's, to the letter, errors included. */
  PRINTED("printed"),
  /** This project's own, which are not peer-reviewed. */
  SHARP("sharp");

  private final String id;

  Edition(String id) {
    this.id = id;
  }

  /** The name on the command line and in JSON. */
  @JsonValue
  public String id() {
    return id;
  }
}
