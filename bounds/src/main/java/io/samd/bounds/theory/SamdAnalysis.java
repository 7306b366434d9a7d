package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;
import java.util.List;

/**
 * D-SAMD and AD-SAMD share samd's proofs. These are the terms in which they differ.
 *
 * @param spreadId the claim id of the paper's lemma on the spread, and {@code gapId} of its theorem
 * @param longestStep ĝ, the longest step taken before update s
 * @param sum the gap after S updates that each add the error e
 * @param leastRounds r₀, after which the nodes agree well enough
 * @param largestBatch b₁, above which there are too few updates
 */
record SamdAnalysis(
    Scheme scheme,
    String spreadId,
    String gapId,
    Expr.Named longestStep,
    String sum,
    Expr.Named leastRounds,
    Expr.Named largestBatch) {
  static final Expr.Named MU = Expr.define("mu", "\\mu", "lambda2^r");

  /** The bound on the gap, from the error of one update. */
  Expr.Named gap(Variant variant, Expr.Named error) {
    boolean first = variant.printedAverage() && scheme.definition().averages();
    return Expr.define("gap", "\\mathbb{E}[\\mathrm{gap}]", first ? sum + " + gap1/S" : sum, error);
  }

  /** These balance the bound's terms, and do not depend on the units of x or ψ. */
  List<Requirement> conditions() {
    return List.of(
        condition("rounds", "enough rounds", "r >= r0"),
        condition("batch-min", "time to agree", "b >= r0/rho"),
        condition("batch-max", "enough updates", "b <= b1"),
        condition("ratio", "fast enough links", "rho >= r0/b1"),
        condition("samples", "enough data", "b1 >= 1"),
        condition("nonsmooth", "smooth enough", "M <= sigma/sqrt(m*b)"));
  }

  Requirement condition(String id, String meaning, String inequality) {
    return Requirement.of(id, Edition.SHARP, meaning, inequality, leastRounds, largestBatch);
  }
}
