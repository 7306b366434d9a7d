package io.samd.core.algorithm;

/** Which iterates D-SAMD averages into its output. */
public enum Averaging {
  /** x(1..S), as Algorithm 1 prints it. */
  PRINTED("printed"),
  /** x(2..S+1), which is what the analysis covers. */
  POST_STEP("post-step");

  private final String id;

  Averaging(String id) {
    this.id = id;
  }

  /** The name in studies and in JSON. */
  public String id() {
    return id;
  }
}
