package io.samd.verify.claim;

import io.samd.bounds.formula.Real;
import io.samd.core.Internal;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import io.samd.verify.Origin;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Inequality;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.SequentialTest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** An implementation's expected gaps are those of the scheme that it claims to be. */
@Internal
public final class AlgorithmClaims {
  private static final Claim EXACT_GAP_ABOVE =
      new Claim(
          "algorithm/exact-gap/upper",
          Origin.DEFINITION,
          "on a quadratic, every node's E[gap] is at most the exact one",
          Claim.About.GAP,
          (s, budget) -> againstExact(s, budget, share -> share, 1));

  /**
   * The bet tests only upper bounds, so it is put on a falling function of the gap. For a quadratic
   * form Y in Gaussians with mean 1, E[exp(−Y/2)] is largest for χ²₁, where it is 1/√2.
   */
  private static final Claim EXACT_GAP_BELOW =
      new Claim(
          "algorithm/exact-gap/lower",
          Origin.DEFINITION,
          "on a quadratic, no node's E[gap] is below the exact one: E[exp(−gap/(2·exact))] ≤ 1/√2",
          Claim.About.GAP,
          (s, budget) -> againstExact(s, budget, share -> Math.exp(-share / 2), Math.sqrt(0.5)));

  public static final List<Claim> ALL = List.of(EXACT_GAP_ABOVE, EXACT_GAP_BELOW);

  private AlgorithmClaims() {}

  private static Outcome againstExact(
      ClaimContext context, Budget budget, DoubleUnaryOperator measure, double bound) {
    Run run = context.run();
    Optional<double[]> exact =
        ExactMoments.of(context.loaded().run(run.schedule())).map(ExactMoments::nodeGaps);
    double noticeable = 1e-12 * context.problem().gap(context.mirror().start());
    if (context.deterministic()
        || exact.isEmpty()
        || context.problem().minimum() != 0
        || Arrays.stream(exact.get()).anyMatch(gap -> !(gap > noticeable))) {
      return Outcome.notApplicable(
          "the exact gap is known only on a noisy quadratic with no active constraint");
    }
    return SequentialTest.decide(
        Inequality.of(Real.of(bound * (1 + 1e-6)), Inequality.Ceiling.NONE, false),
        budget,
        index -> {
          double[] gaps = Trial.start(run, index).finish().gaps();
          Arrays.setAll(gaps, i -> measure.applyAsDouble(gaps[i] / exact.get()[i]));
          return gaps;
        },
        context::atNode);
  }
}
