package io.samd.verify.claim;

import io.samd.bounds.formula.Real;
import io.samd.core.Internal;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.geometry.Norm;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import io.samd.core.sim.Trial;
import io.samd.verify.Origin;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Inequality;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.SequentialTest;
import io.samd.verify.decide.Sides;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;

/**
 * What an implementation of D-SAMD or AD-SAMD must do, and no bound can tell. None of these depends
 * on the order in which it queries the oracle or draws its random numbers.
 */
@Internal
public final class AlgorithmClaims {
  private static final double ROUNDING = 1e-9;
  private static final int STEPS_COMPARED = 8;

  private static final Claim FEASIBLE =
      new Claim(
          "algorithm/feasible",
          Origin.DEFINITION,
          "every iterate, query and output lies in X, up to rounding",
          Claim.About.STEPS,
          (s, budget) -> feasible(s));

  private static final Claim STEPS =
      new Claim(
          "algorithm/steps",
          Origin.DEFINITION,
          "with exact gradients, the iterates and outputs are the paper's, up to rounding",
          Claim.About.STEPS,
          (s, budget) -> compare(s, 0));

  private static final Claim CONSENSUS =
      new Claim(
          "algorithm/consensus",
          Origin.DEFINITION,
          "an error in one node's first gradient reaches the others through W^r, up to rounding",
          Claim.About.STEPS,
          (s, budget) -> compare(s, TrialEnding.gradientSize(s.problem()) + s.constants().noise()));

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

  public static final List<Claim> ALL =
      List.of(FEASIBLE, STEPS, CONSENSUS, EXACT_GAP_ABOVE, EXACT_GAP_BELOW);

  private AlgorithmClaims() {}

  private static Outcome feasible(ClaimContext context) {
    MirrorMap mirror = context.mirror();
    if (!mirror.domain().bounded()) {
      return Outcome.notApplicable("the domain X is unbounded");
    }
    double outside = 0;
    for (Trial trial = Trial.start(context.run(), 0); trial.advance(); ) {
      Algorithm.State state = trial.state();
      for (double[][] points : List.of(state.iterates(), state.queries(), state.outputs())) {
        for (double[] point : points) {
          double[] projected = point.clone();
          mirror.domain().project(projected);
          outside = Math.max(outside, Sides.clip(Norm.MAX.distance(point, projected)));
        }
      }
    }
    return Outcome.exact(
        Sides.exact(outside, ROUNDING * mirror.domain().diameter(Norm.MAX, mirror.dimension())),
        "The farthest point lay outside X by");
  }

  /** Runs both implementations on the smooth part, whose steps rounding cannot tip over a kink. */
  private static Outcome compare(ClaimContext context, double error) {
    Schedule schedule = context.runFacts().schedule();
    Algorithm builtIn = Algorithm.of(schedule.scheme());
    List<double[][]> seen =
        path(
            context,
            Objects.requireNonNullElse(context.manner().implementation(), builtIn),
            error,
            0);
    Sides nearest = null;
    // The first query may be any node's.
    for (int node = 0; node < (error == 0 ? 1 : context.mixing().size()); node++) {
      Sides sides = difference(context, seen, path(context, builtIn, error, node));
      nearest = nearest == null || sides.ratio() < nearest.ratio() ? sides : nearest;
      if (nearest.ratio() <= 1) {
        break;
      }
    }
    return Outcome.exact(
        Objects.requireNonNull(nearest),
        "Up to update " + seen.size() / 2 + ", the largest difference was");
  }

  /**
   * The iterates and outputs after each step, when the query numbered {@code wrong} has an error.
   */
  private static List<double[][]> path(
      ClaimContext context, Algorithm algorithm, double error, int wrong) {
    Problem problem = context.problem();
    Schedule schedule = context.runFacts().schedule();
    AtomicInteger queries = new AtomicInteger();
    Oracle exact =
        (x, batch, random, into) -> {
          System.arraycopy(problem.smoothGradient(x), 0, into, 0, x.length);
          if (queries.getAndIncrement() == wrong) {
            // The same error in the node's mean, however the batch is split over queries.
            into[0] += error * (double) schedule.batch() / (double) batch;
          }
        };
    Algorithm.State state =
        algorithm.start(
            Environment.of(problem.mirror(), exact, context.mixing(), schedule, context.random()));
    List<double[][]> path = new ArrayList<>();
    for (long s = 1; s <= Math.min(STEPS_COMPARED, context.runFacts().updates()); s++) {
      state.step(s);
      for (double[][] points : List.of(state.iterates(), state.outputs())) {
        path.add(Arrays.stream(points).map(double[]::clone).toArray(double[][]::new));
      }
    }
    return path;
  }

  private static Sides difference(
      ClaimContext context, List<double[][]> seen, List<double[][]> expected) {
    Schedule schedule = context.runFacts().schedule();
    Constants constants = context.problem().constants();
    double size =
        schedule.step() * (TrialEnding.gradientSize(context.problem()) + constants.noise());
    double growth = 1;
    Sides worst = Sides.exact(0, 0);
    for (int k = 0; k < expected.size(); k++) {
      if (k % 2 == 0) {
        double beta = schedule.scheme().definition().stepFactor(k / 2 + 1);
        growth *= 1 + beta * schedule.step() * constants.smoothness() / constants.modulus();
      }
      double apart = seen.get(k).length == expected.get(k).length ? 0 : Double.POSITIVE_INFINITY;
      for (int i = 0; i < Math.min(seen.get(k).length, expected.get(k).length); i++) {
        size = Math.max(size, Norm.MAX.of(expected.get(k)[i]));
        apart = Math.max(apart, Sides.clip(Norm.MAX.distance(seen.get(k)[i], expected.get(k)[i])));
      }
      Sides sides = Sides.exact(apart, ROUNDING * growth * size);
      worst = sides.ratio() >= worst.ratio() ? sides : worst;
    }
    return worst;
  }

  private static Outcome againstExact(
      ClaimContext context, Budget budget, DoubleUnaryOperator measure, double bound) {
    Run run = context.run();
    Optional<double[]> exact = ExactMoments.of(run).map(ExactMoments::nodeGaps);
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
        ClaimContext::atNode);
  }
}
