package io.samd.core.algorithm;

/** Which iterates D-SAMD averages into its output. */
public enum Averaging {
  /** x(1..S), as Algorithm 1 prints it. */
  PRINTED,
  /** x(2..S+1), which is what the analysis covers. */
  POST_STEP;

  /** The name in studies and in JSON. */
  public String id() {
    return this == PRINTED ? "printed" : "post-step";
  }
}
