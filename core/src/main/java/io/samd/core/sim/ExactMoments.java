package io.samd.core.sim;

import io.samd.core.Internal;
import io.samd.core.algorithm.LinearUpdate;
import io.samd.core.algorithm.Schedule;
import io.samd.core.geometry.Domain;
import io.samd.core.geometry.MirrorMaps;
import io.samd.core.geometry.Norm;
import io.samd.core.problem.Quadratic;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Each node's expected gap on a quadratic, with no sampling.
 *
 * <p>While no constraint is active every built-in scheme is linear, and in the eigenbases of W and
 * of the Hessian it splits into tiny recursions. After W's eigenvectors this costs m·n·log S, or
 * m·n·S where the step changes along the run, as an accelerated one does.
 */
public final class ExactMoments {
  private static final int MOST_NODES = 2000;

  private final Run run;
  private final Quadratic problem;
  private final NetworkModes modes;
  private final double[] curvatures;
  private final double noiseVariance;

  /** By group of eigenvectors, and then by coordinate. */
  private final Response[][] responses;

  /** The nodes' mean expected output, less the minimiser. */
  private final double[] miss;

  /** ∇ψ at the minimiser, which is 0 unless the domain holds it back. */
  private final double[] slope;

  private ExactMoments(
      Run run, Quadratic problem, NetworkModes modes, double noiseVariance, long updates) {
    this.run = run;
    this.problem = problem;
    this.modes = modes;
    this.noiseVariance = noiseVariance;
    curvatures = problem.curvatures();
    responses = responses(run, modes.gains(), curvatures, updates);
    double[] optimum = problem.optimum();
    double[] minimizer = problem.minimizer();
    slope = problem.smoothGradient(minimizer);
    miss = new double[optimum.length];
    // The two forms are equal. The second keeps its digits when the optimum is far outside.
    Arrays.setAll(
        miss,
        k ->
            minimizer[k] == optimum[k]
                ? times(-optimum[k], responses[0][k].start())
                : times(-curvatures[k] * optimum[k], responses[0][k].drift()) - minimizer[k]);
  }

  /**
   * Empty unless the scheme has an exact model, as your own implementation never does, and the run
   * is linear: a Euclidean quadratic with no l1 term, over links that never fail, on all of ℝⁿ or
   * in a ball or box that a trial touches with a chance below 10⁻⁹. Also empty on overflow, and
   * past 2000 nodes unless the graph is complete.
   */
  public static Optional<ExactMoments> of(Run run) {
    return quadratic(run)
        .flatMap(problem -> solve(run, problem, noiseVariance(run, problem)))
        .filter(moments -> Double.isFinite(moments.meanGap()));
  }

  /**
   * The mean gap for a search: infinite on overflow, and with rounding counted as noise. Without
   * that, a noiseless run would seem to survive an instability that wrecks it in practice.
   */
  @Internal
  public static OptionalDouble meanGapForSearch(Run run) {
    return quadratic(run)
        .flatMap(
            problem -> {
              double rounding =
                  Math.ulp(Norm.MAX.of(problem.smoothGradient(problem.mirror().start())));
              return solve(run, problem, noiseVariance(run, problem) + rounding * rounding);
            })
        .map(
            moments ->
                OptionalDouble.of(
                    Double.isNaN(moments.meanGap()) ? Double.POSITIVE_INFINITY : moments.meanGap()))
        .orElse(OptionalDouble.empty());
  }

  /**
   * Roughly the most nanoseconds that {@link #meanGapForSearch} takes, once W is decomposed. It
   * depends on the run alone, so a search that budgets by it repeats exactly. Infinite if the run
   * is not linear; a finite value does not promise that the run stays clear of the boundary.
   */
  @Internal
  public static double work(Run run) {
    return quadratic(run).map(problem -> work(run, problem)).orElse(Double.POSITIVE_INFINITY);
  }

  private static double work(Run run, Quadratic problem) {
    double updates = (double) run.updates();
    double groups = NetworkModes.groups(run);
    double lanes = groups * distinct(problem.curvatures()).length;
    double n = problem.dimension();
    double m = NetworkModes.decomposes(run) ? run.learners() : 1;
    double setUp = 2000 + 40 * m + 10 * groups * n + problem.shifts().length * m * (n + 2);
    double responses =
        Response.steady(run.schedule())
            ? 20 * lanes * Math.log(2 * updates) / Math.log(2)
            : updates * (30 + 3 * lanes);
    boolean stepsThrough =
        problem.mirror().domain().bounded() && !BoundaryCheck.settlesAtOnce(run, problem);
    return setUp + responses + (stepsThrough ? updates * (50 + 8 * groups * n) : 0);
  }

  private static Optional<Quadratic> quadratic(Run run) {
    if (run.model() == null
        || !(run.problems().representative() instanceof Quadratic problem)
        || run.problems().redrawn()
        || problem.l1() > 0
        || !MirrorMaps.isEuclidean(problem.mirror())
        || problem.mirror().domain() instanceof Domain.Simplex
        || (run.linkFailure() > 0 && run.schedule().scheme().networked())
        || (run.learners() > MOST_NODES && NetworkModes.decomposes(run))) {
      return Optional.empty();
    }
    return Optional.of(run.sameData() ? problem.withoutShifts() : problem);
  }

  private static double noiseVariance(Run run, Quadratic problem) {
    return problem.noise()
        * problem.noise()
        / problem.dimension()
        / (double) run.samplesPerGradient();
  }

  private static Optional<ExactMoments> solve(Run run, Quadratic problem, double noiseVariance) {
    NetworkModes modes = new NetworkModes(run, problem);
    return BoundaryCheck.passes(run, problem, Objects.requireNonNull(run.model()), modes)
        ? Optional.of(new ExactMoments(run, problem, modes, noiseVariance, run.updates()))
        : Optional.empty();
  }

  private static Response[][] responses(
      Run run, double[] gains, double[] curvatures, long updates) {
    Schedule schedule = run.schedule();
    LinearUpdate.Model model = Objects.requireNonNull(run.model());
    double[] distinct = distinct(curvatures);
    Response[] lanes;
    if (Response.steady(schedule)) {
      lanes = new Response[gains.length * distinct.length];
      Arrays.setAll(
          lanes,
          l ->
              Response.bySquaring(
                  model.at(schedule.step(), gains[l / distinct.length]),
                  distinct[l % distinct.length],
                  schedule.averaging(),
                  updates));
    } else {
      lanes = BackwardPass.run(schedule, model, gains, distinct, updates);
    }
    Response[][] responses = new Response[gains.length][curvatures.length];
    for (int k = 0; k < curvatures.length; k++) {
      int place = Arrays.binarySearch(distinct, curvatures[k]);
      for (int group = 0; group < gains.length; group++) {
        responses[group][k] = lanes[group * distinct.length + place];
      }
    }
    return responses;
  }

  private static double[] distinct(double[] values) {
    return Arrays.stream(values).distinct().sorted().toArray();
  }

  /** An input of 0 has no effect, even where the response to it has overflowed. */
  static double times(double input, double response) {
    return input == 0 ? 0 : input * response;
  }

  /** E[gap] at the end, as a mean over the nodes. */
  public double meanGap() {
    double gap = 0;
    for (int k = 0; k < miss.length; k++) {
      double scatter = 0;
      for (int group = 0; group < responses.length; group++) {
        Response response = responses[group][k];
        scatter +=
            times(modes.count(group) * noiseVariance, response.variance())
                + times(modes.squaredShift(group, k), response.drift() * response.drift());
      }
      gap +=
          times(curvatures[k] / 2, miss[k] * miss[k] + scatter / run.learners())
              + slope[k] * miss[k];
    }
    return Math.max(0, gap);
  }

  /** E[gap] at the end, node by node. */
  public double[] nodeGaps() {
    return Arrays.stream(nodeMeans(curvatures, slope)).map(gap -> Math.max(0, gap)).toArray();
  }

  /** The expected squared distance from each node's last output to the minimiser. */
  @Internal
  public double[] nodeDistancesSquared() {
    double[] twos = new double[miss.length];
    Arrays.fill(twos, 2);
    return nodeMeans(twos, new double[miss.length]);
  }

  /** Each node's mean of Σ second[k]·d[k]²/2 + first[k]·d[k], where d is its output less x*. */
  private double[] nodeMeans(double[] second, double[] first) {
    double[] byGroup = new double[responses.length];
    for (int group = 0; group < byGroup.length; group++) {
      for (int k = 0; k < miss.length; k++) {
        byGroup[group] += times(second[k] / 2 * noiseVariance, responses[group][k].variance());
      }
    }
    double[] means = modes.nodeVariances(byGroup);
    for (int k = 0; k < miss.length; k++) {
      int coordinate = k;
      double[] offsets = modes.nodeOffsets(k, group -> responses[group][coordinate].drift());
      for (int i = 0; i < means.length; i++) {
        double d = miss[k] + offsets[i];
        means[i] += d * (second[k] * d / 2 + first[k]);
      }
    }
    return means;
  }

  /** The largest of {@link #nodeGaps}. */
  public double worstNodeGap() {
    return Arrays.stream(nodeGaps()).max().orElseThrow();
  }

  /**
   * An allowance for rounding in any of these gaps: in x*, in W's eigenvalues, and over S updates.
   */
  @Internal
  public double gapError() {
    double[] output = problem.minimizer();
    Arrays.setAll(output, k -> output[k] + miss[k]);
    return problem.gapError(output)
        + (1e-9 + 4 * Math.ulp(1.0) * (double) run.updates()) * worstNodeGap();
  }

  /** {@link #meanGap} by round, at the rounds of a simulated curve. */
  public Map<Long, Double> curve() {
    Map<Long, Double> curve = new LinkedHashMap<>();
    for (long round : Task.checkpoints(run.updates())) {
      ExactMoments then =
          round == run.updates()
              ? this
              : new ExactMoments(run, problem, modes, noiseVariance, round);
      curve.put(round, then.meanGap());
    }
    return Collections.unmodifiableMap(curve);
  }
}
