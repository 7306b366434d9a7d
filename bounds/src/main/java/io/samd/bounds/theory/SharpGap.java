package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Parser;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Scheme;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The sharp bound on every node's expected gap. Q_s is taken at s = S. */
@Internal
public final class SharpGap {
  /** To be said wherever the sharp edition is shown. */
  public static final String PROVENANCE =
      "The sharp edition is this project's own work, not the paper's, and is not peer-reviewed.";

  // α and C are 1 in the Euclidean set-up, and otherwise μ = Q = 0, so one formula serves both.
  private static final Expr.Named NU =
      Expr.define("nu", "\\nu", "sigma*sqrt(C*(1 + (m - 1)*mu^2)/(m*b))", SharpSpread.MU);
  private static final String ERROR =
      "gamma*(nu + 2*M + L*Q)^2/(2*(alpha - gamma*L)) + L*Q^2/2 + 2*M*Q";
  private static final String D_SAMD = "D^2/(gamma*S) + e";
  private static final String AD_SAMD =
      "4*D^2/(gamma*(S + 1)^2) + e*(S*(2*S^2 + 9*S + 13)/(6*(S + 1)^2))";
  private static final Expr FIRST_ITERATE = Parser.parse("gap1/S");

  private record Case(Scheme scheme, boolean bounded) {}

  private static final Map<Case, Expr.Named> FORMULAS = new ConcurrentHashMap<>();

  private SharpGap() {}

  /** For AD-SAMD, or for D-SAMD's post-step average. */
  public static Expr.Named formula(Scheme scheme, boolean bounded) {
    return FORMULAS.computeIfAbsent(
        new Case(scheme, bounded),
        unused -> {
          Expr.Named error =
              Expr.define("e", "e", ERROR, NU, SharpSpread.of(scheme).formula(bounded));
          return Expr.define(
              "gap", "\\mathbb{E}[\\mathrm{gap}]", scheme.accelerated() ? AD_SAMD : D_SAMD, error);
        });
  }

  /** For D-SAMD's printed average, which has x(1) in it. */
  static Expr.Named printedAverage(boolean bounded) {
    Expr.Named postStep = formula(Scheme.D_SAMD, bounded);
    return new Expr.Named(postStep.name(), postStep.latex(), postStep.body().plus(FIRST_ITERATE));
  }

  static boolean averagesFirstIterate(RunFacts c) {
    return !c.accelerated() && c.schedule().averaging() == Averaging.PRINTED;
  }

  /** The bound on the run's own output, which for the printed average needs ψ(x(1)) − ψ*. */
  public static Bound gap(RunFacts c) {
    Bound postStep = postStep(c);
    if (!postStep.applies() || !averagesFirstIterate(c)) {
      return postStep;
    }
    return c.facts().initialGap().isEmpty()
        ? Bound.notApplicable("the printed average needs ψ(x(1)) − ψ*, which is unknown")
        : postStep.map(value -> value.plus(c.values().evaluate(FIRST_ITERATE)));
  }

  /** The bound on the run's own output where it is known, and otherwise the post-step one. */
  public static Bound known(RunFacts c) {
    return c.facts().initialGap().isPresent() ? gap(c) : postStep(c);
  }

  /** The bound with D-SAMD taken to average after its steps, whatever the schedule says. */
  public static Bound postStep(RunFacts c) {
    return Hypothesis.under(
        SharpSpread.HYPOTHESES, c, formula(c.schedule().scheme(), c.facts().bounded()), c.values());
  }

  /** Says so if the bound is above the gap that the run starts with. */
  public static Optional<String> promisesNothing(RunFacts c) {
    Bound gap = known(c);
    return c.facts().initialGap().stream()
        .filter(start -> gap.applies() && gap.value().doubleValue() > start)
        .mapToObj(
            start ->
                "The sharp gap bound promises no progress: the run starts at a gap of "
                    + Numbers.brief(start)
                    + ".")
        .findAny();
  }

  /** Why no step at all would make the sharp bounds apply. */
  public static Optional<String> obstacle(RunFacts c) {
    return Hypothesis.firstFailure(
        List.of(
            Hypothesis.BOUNDED_NOISE,
            Hypothesis.EUCLIDEAN_OR_EXACT,
            Hypothesis.NON_NEGATIVE_WEIGHTS),
        c);
  }

  /** Why the sharp bounds do not apply to this very run. */
  public static Optional<String> failedHypothesis(RunFacts c) {
    return Hypothesis.firstFailure(SharpSpread.HYPOTHESES, c);
  }
}
