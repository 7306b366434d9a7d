package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.core.algorithm.Scheme;
import java.util.List;

/** A bound on every node's gap under the toy scheme. */
final class ToyGap extends Theorem {
  ToyGap() {
    super("toy-gap", "Toy gap", Edition.SHARP, Scheme.TOY, Quantity.GAP);
  }

  @Override
  Expr.Named state(Variant variant) {
    return Expr.define("gap", "\\mathbb{E}[\\mathrm{gap}]", "D^2/(gamma*S) + gamma*sigma^2/b");
  }

  @Override
  public List<Hypothesis> hypotheses() {
    return List.of(Hypothesis.SHARP_STEP);
  }
}
