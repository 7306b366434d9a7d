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
 * @param agreement the nodes agree well enough once λ₂^r is below one over this
 * @param largestBatch b₁, above which there are too few updates
 */
record SamdAnalysis(
    Scheme scheme,
    String spreadId,
    String gapId,
    Expr.Named longestStep,
    String sum,
    String agreement,
    Expr.Named largestBatch) {
  static final Expr.Named MU = Expr.define("mu", "\\mu", "lambda2^r");

  /** The id of a theorem that comes once for each of the two schemes. */
  String id(String theorem) {
    return theorem + "/" + scheme.id();
  }

  /** The bound on the gap, from the error of one update. */
  Expr.Named gap(Variant variant, Expr.Named error) {
    return Expr.define("gap", "\\mathbb{E}[\\mathrm{gap}]", sum(variant), error);
  }

  /** The same for the mean over nodes. */
  Expr.Named meanGap(Variant variant, Expr.Named error) {
    return Expr.define(
        "meanGap", "\\frac{1}{m}\\sum_i \\mathbb{E}[\\mathrm{gap}_i]", sum(variant), error);
  }

  /** The printed average pays for x(1). */
  String sum(Variant variant) {
    return variant.printedAverage() && scheme.definition().averages() ? sum + " + gap1/S" : sum;
  }

  /** r₀, the rounds that bring λ₂^r down to one over this. */
  static Expr.Named roundsFor(String agreement) {
    return Expr.define("r0", "r_0", "max(1, log(" + agreement + ")/log(1/lambda2))");
  }

  List<Requirement> conditions() {
    return SharpConditions.of(roundsFor(agreement), largestBatch);
  }
}
