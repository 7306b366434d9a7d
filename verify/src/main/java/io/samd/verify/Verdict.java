package io.samd.verify;

import com.fasterxml.jackson.annotation.JsonValue;

/** What a check made of a claim. The first of these that fits is the verdict. */
public enum Verdict {
  /** A hypothesis of the claim fails. */
  NOT_APPLICABLE("not-applicable"),
  /** A deterministic case exceeds the bound by more than rounding, or the betting test rejects. */
  REFUTED("refuted"),
  /** The bound is so large that nothing could exceed it. */
  VACUOUS("vacuous"),
  /** An upper confidence limit is below the bound. */
  SUPPORTED("supported"),
  /** The trials ran out first, as they will where a bound is attained. */
  INCONCLUSIVE("inconclusive");

  private final String id;

  Verdict(String id) {
    this.id = id;
  }

  /** The name in every output. */
  @JsonValue
  public String id() {
    return id;
  }
}
