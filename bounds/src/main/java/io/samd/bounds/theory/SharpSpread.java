package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Operator;
import io.samd.bounds.formula.Parser;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import java.util.List;

/**
 * The sharp bound E[a_s²] ≤ Q_s², on D-SAMD's iterates and on each of AD-SAMD's three sequences.
 */
@Internal
public final class SharpSpread {
  static final Expr.Named MU = Expr.define("mu", "\\mu", "lambda2^r");

  /** No two points of a bounded X are further apart. */
  static final Expr DIAMETER = Parser.parse("sqrt(8)*D");

  static final List<Hypothesis> HYPOTHESES =
      List.of(
          Hypothesis.BOUNDED_NOISE,
          Hypothesis.EUCLIDEAN_OR_EXACT,
          Hypothesis.NON_NEGATIVE_WEIGHTS,
          Hypothesis.SHARP_STEP);

  private static final SharpSpread PLAIN = new SharpSpread("gamma");
  private static final SharpSpread ACCELERATED = new SharpSpread("s*gamma/2");

  /** The largest step taken before update s. */
  final Expr.Named step;

  final Expr drift;
  private final Expr.Named onBounded;
  private final Expr.Named onUnbounded;

  private SharpSpread(String largestStep) {
    step = Expr.define("g", "\\hat g", largestStep);
    Expr.Named kappa = Expr.define("kappa", "\\kappa", "1 + g*L*mu", step, MU);
    drift =
        Parser.parse(
            "sqrt(2)*g*mu * (M*sqrt(m)*geo(kappa, s - 1) + sigma*sqrt((m - 1)*geo(kappa^2, s - 1)/b))",
            step,
            MU,
            kappa);
    onBounded = new Expr.Named("Q", "Q_s", Expr.apply(Operator.MIN, DIAMETER, drift));
    onUnbounded = new Expr.Named("Q", "Q_s", drift);
  }

  static SharpSpread of(Scheme scheme) {
    return scheme.accelerated() ? ACCELERATED : PLAIN;
  }

  Expr.Named formula(boolean bounded) {
    return bounded ? onBounded : onUnbounded;
  }

  /** Q_s. */
  public static Bound spread(RunFacts c, long s) {
    return Hypothesis.under(
        HYPOTHESES, c, of(c.schedule().scheme()).formula(c.facts().bounded()), c.valuesAt(s));
  }
}
