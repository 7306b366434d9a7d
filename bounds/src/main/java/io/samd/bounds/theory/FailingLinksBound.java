package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.study.ConstantsSpec;
import java.util.List;

/**
 * When each link fails in each round with chance p, the Euclidean bounds on the spread and on every
 * node's gap hold as they are. λ₂ is then the effective λ₂(p), whose square is the largest
 * eigenvalue of E[W_t²] − 11ᵀ/m.
 */
final class FailingLinksBound extends Theorem {
  private static final List<Hypothesis> HYPOTHESES =
      List.of(
          Hypothesis.SAME_DATA,
          Hypothesis.CONSTANT_STEP,
          Hypothesis.PLAIN_CONSENSUS,
          Hypothesis.EUCLIDEAN,
          Hypothesis.BOUNDED_NOISE,
          Hypothesis.NON_NEGATIVE_WEIGHTS,
          Hypothesis.SHARP_STEP);

  private final Theorem onExactLinks;

  private FailingLinksBound(String id, Theorem onExactLinks) {
    super(
        id,
        onExactLinks.title() + " (failing links)",
        Edition.SHARP,
        onExactLinks.scheme(),
        onExactLinks.quantity());
    this.onExactLinks = onExactLinks;
  }

  static Theorem spread(SamdAnalysis terms) {
    return new FailingLinksBound(terms.id("failing-links-spread"), new SharpSpread(terms));
  }

  static Theorem gap(SamdAnalysis terms) {
    return new FailingLinksBound(terms.id("failing-links-gap"), new SharpGap(terms));
  }

  @Override
  Expr.Named state(Variant variant) {
    return onExactLinks.state(variant);
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return HYPOTHESES;
  }

  @Override
  public boolean concerns(RunFacts c) {
    return !Hypothesis.EXACT_LINKS.holds(c);
  }

  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return onExactLinks.conditions(hiddenConstants);
  }
}
