package io.samd.verify.claim;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Bound;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Stability;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Problem;
import io.samd.core.sim.Run;
import io.samd.verify.Origin;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * That the run does not blow up. A step that makes it do so breaks the hypotheses of every theorem,
 * or makes their bounds huge, so no other claim would fail.
 */
final class Divergence {
  static final Claim CLAIM =
      new Claim(
          "run/does-not-diverge",
          Origin.DEFINITION,
          "no node's expected gap ends above 10 times what the start and the noise explain",
          Claim.About.STABILITY,
          Divergence::check);

  private static final double FACTOR = 10;

  /** A run that looks divergent gets this many trials, however few the study asks for. */
  private static final int TRIALS_TO_CONFIRM = 200;

  private Divergence() {}

  private static Outcome check(ClaimContext context, Budget budget) {
    double limit = FACTOR * explained(context);
    Measurement gap = Measurement.gap(context);
    if (!(limit > 0)) {
      return Outcome.notApplicable("the run starts at the optimum, and has no noise");
    }
    if (limit >= Math.min(gap.cap(), gap.ceiling().value()) && context.builtIn()) {
      return Outcome.notApplicable("X is too small for the iterates to run away");
    }
    Function<RunFacts, Bound> bound = run -> Bound.of(Real.of(limit));
    Outcome outcome = RunChecks.check(context, gap, bound, budget);
    if (!outcome.refuted() && outcome.ratio() > 1 && budget.mostTrials() < TRIALS_TO_CONFIRM) {
      // The same bet goes on, so this spends no further δ.
      outcome =
          RunChecks.check(
              context, gap, bound, new Budget(1, TRIALS_TO_CONFIRM, budget.falseAlarm()));
    }
    return outcome.refuted()
        ? new Outcome(
            Verdict.REFUTED,
            outcome.sides(),
            outcome.trials(),
            outcome.approximate(),
            "The run diverges. Observed " + outcome.sides() + ". " + remedy(context.runFacts()))
        : outcome;
  }

  private static String remedy(RunFacts run) {
    return Stability.warning(run).orElse("Take a shorter step.");
  }

  /** The gap at the start, and what a stable run can add to it. */
  private static double explained(ClaimContext context) {
    Problem problem = context.problem();
    Run run = context.run();
    Constants own = problem.constants();
    double[] start = problem.mirror().start();
    double step = TrialEnding.largestStep(run);
    // With data that differ, a node may creep toward its own optimum at every update.
    double pull =
        problem.nodeData().identical()
            ? 0
            : IntStream.range(0, context.mixing().size())
                .mapToObj(node -> problem.nodeData().subgradient(node, start))
                .mapToDouble(problem.mirror().norm().dual()::of)
                .max()
                .orElseThrow();
    double creep = step * (double) run.updates() * pull;
    return problem.gap(start)
        + step * Math.pow(own.noise() + 2 * own.lipschitz(), 2) / own.modulus()
        + (own.smoothness() * creep / 2 + own.lipschitz()) * creep;
  }
}
