package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Parser;
import io.samd.core.study.ConstantsSpec;
import java.util.ArrayList;
import java.util.List;

/**
 * The spread and every node's gap on a bounded domain, when the nodes' gradients differ by ζ in
 * root mean square. M + ζ takes the place of M in the spread. The gap gains a bias that more data
 * does not remove, since each node follows its own weighting of the nodes' objectives.
 */
final class UnequalDataBound extends Theorem {
  private static final String PUSH = "(M + zeta)";
  private static final String BIAS = "sqrt(8*(m - 1))*D*mu*zeta";

  private static final List<Hypothesis> HYPOTHESES =
      List.of(
          Hypothesis.BOUNDED_FOR_UNEQUAL_DATA,
          Hypothesis.BOUNDED_HETEROGENEITY,
          Hypothesis.CONSTANT_STEP,
          Hypothesis.PLAIN_CONSENSUS,
          Hypothesis.EUCLIDEAN,
          Hypothesis.NON_NEGATIVE_WEIGHTS,
          Hypothesis.SHARP_STEP);

  /** The links that a statement is for. AD-SAMD's bias doubles when they fail. */
  enum OnLinks {
    ANY,
    EXACT,
    FAILING
  }

  private final SamdAnalysis terms;
  private final OnLinks links;
  private final int biasFactor;

  private UnequalDataBound(
      String id,
      String title,
      Quantity quantity,
      SamdAnalysis terms,
      OnLinks links,
      int biasFactor) {
    super(terms.id(id), title, Edition.SHARP, terms.scheme(), quantity);
    this.terms = terms;
    this.links = links;
    this.biasFactor = biasFactor;
  }

  static Theorem spread(SamdAnalysis terms) {
    String title = "Spread of the iterates (unequal data)";
    return new UnequalDataBound(
        "unequal-data-spread", title, Quantity.SPREAD, terms, OnLinks.ANY, 0);
  }

  static Theorem gap(SamdAnalysis terms, OnLinks links, int biasFactor) {
    boolean failing = links == OnLinks.FAILING;
    return new UnequalDataBound(
        failing ? "unequal-data-failing-links-gap" : "unequal-data-gap",
        "Gap (unequal data" + (failing ? ", failing links)" : ")"),
        Quantity.GAP,
        terms,
        links,
        biasFactor);
  }

  @Override
  Expr.Named state(Variant variant) {
    Expr.Named spread = SharpSpread.spread(terms, true, PUSH);
    if (quantity() == Quantity.SPREAD) {
      return spread;
    }
    Expr.Named gap = terms.gap(variant, SharpGap.error(SharpGap.NU, spread));
    Expr bias = Parser.parse(biasFactor == 1 ? BIAS : biasFactor + "*" + BIAS, SamdAnalysis.MU);
    return new Expr.Named(gap.name(), gap.latex(), gap.body().plus(bias));
  }

  @Override
  public List<Hypothesis> hypotheses() {
    List<Hypothesis> all = new ArrayList<>(HYPOTHESES);
    if (links == OnLinks.EXACT) {
      all.add(Hypothesis.EXACT_LINKS);
    }
    return all;
  }

  @Override
  public boolean concerns(RunFacts c) {
    return !Hypothesis.SAME_DATA.holds(c)
        && (links == OnLinks.ANY || Hypothesis.EXACT_LINKS.holds(c) == (links == OnLinks.EXACT));
  }

  /** ζ acts through λ₂^r alone, so a ζ above σ only asks for more rounds. */
  @Override
  public List<Requirement> conditions(ConstantsSpec.Corollary hiddenConstants) {
    return quantity() == Quantity.SPREAD
        ? List.of()
        : SharpConditions.of(
            SamdAnalysis.roundsFor(terms.agreement() + "*max(1, zeta/sigma)"),
            terms.largestBatch());
  }
}
