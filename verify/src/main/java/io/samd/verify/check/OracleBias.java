package io.samd.verify.check;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Looks for a bias in a user's oracle, against the noise that its samples show. A cautious σ would
 * hide one.
 *
 * <p>Samples that have missed a rare large value look biased too. So where the mean is suspect,
 * more samples are drawn, until the suspicion goes, or even the stated σ cannot explain it, or
 * {@link #MOST_SAMPLES} are spent. Only the last rests on an assumption: that so many samples show
 * half of the variance.
 */
@Internal
public final class OracleBias {
  /** A mean this many standard errors off is suspect. A bias twice as large rarely gets by. */
  private static final double SUSPECT = 4;

  private static final long FEWEST_TO_REFUTE = 1 << 20;
  private static final long MOST_SAMPLES = 1 << 23;
  private static final int MOST_EFFORT = 16;

  /** Batches of one size, at each of the first few points. */
  private record Plan(long batch, int calls, int points) {}

  private static final Plan MAIN = new Plan(256, 256, 6);

  /** Odd and long batches meet faults in how a batch is split. */
  private static final List<Plan> PLANS =
      List.of(
          MAIN, new Plan(1, 1024, Integer.MAX_VALUE), new Plan(3, 512, 6), new Plan(2500, 32, 2));

  /** The noise vectors of many calls, summed as Welford does. */
  private static final class Sums {
    final double[] mean;
    double squares;
    long calls;

    Sums(int dimension) {
      mean = new double[dimension];
    }

    void add(double[] z) {
      calls++;
      for (int k = 0; k < z.length; k++) {
        double change = z[k] - mean[k];
        mean[k] += change / (double) calls;
        squares += change * (z[k] - mean[k]);
      }
    }

    double standardError() {
      return Math.sqrt(squares / (double) (calls - 1) / (double) calls);
    }
  }

  private final OracleNoise noise;
  private final double euclideanSigma;
  private final RandomGenerator random;
  private final int effort;

  public OracleBias(OracleNoise noise, double sigma, int effort, RandomGenerator random) {
    this.noise = noise;
    this.random = random;
    this.effort = Math.min(effort, MOST_EFFORT);
    euclideanSigma =
        sigma * Math.sqrt(noise.mirror.norm().averagingConstant(noise.mirror.dimension()));
  }

  public Outcome check(double falseAlarm) {
    int tests = PLANS.stream().mapToInt(plan -> Math.min(plan.points, noise.points())).sum();
    // Two looks can refute in each test, and the variance is doubled for what was not met.
    double clear = Math.sqrt(4 * Math.log(4 * tests / falseAlarm));
    List<Sides> seen = new ArrayList<>();
    long calls = 0;
    for (Plan plan : PLANS) {
      for (int point = 0; point < Math.min(plan.points, noise.points()); point++) {
        Sums sums = sampled(plan, point, clear);
        calls += sums.calls;
        Sides sides = Sides.exact(excess(sums, point), clear * sums.standardError());
        if (sides.ratio() > 1) {
          return new Outcome(
              Verdict.REFUTED, sides, calls, false, refutation(plan, point, sums, clear));
        }
        seen.add(sides);
      }
    }
    double samples = (double) MAIN.batch * MAIN.calls * effort;
    return new Outcome(
        Verdict.SUPPORTED,
        seen.stream().max((a, b) -> Double.compare(a.ratio(), b.ratio())).orElseThrow(),
        calls,
        true,
        "No bias showed at %s points, in batches of 1 to %s. At %s of them, a bias of %s%% of one sample's observed noise would have."
            .formatted(
                noise.points(),
                PLANS.stream().mapToLong(Plan::batch).max().orElseThrow(),
                MAIN.points,
                Numbers.digits(100 * 2 * SUSPECT / Math.sqrt(samples), 2)));
  }

  private Sums sampled(Plan plan, int point, double clear) {
    Sums sums = new Sums(noise.mirror.dimension());
    draw(sums, plan, point, (long) plan.calls * effort * plan.batch);
    for (long samples : new long[] {FEWEST_TO_REFUTE / 8, FEWEST_TO_REFUTE, MOST_SAMPLES}) {
      boolean proven =
          sums.calls * plan.batch >= FEWEST_TO_REFUTE && beyondSigma(sums, plan, point, clear);
      if (proven || !(excess(sums, point) > SUSPECT * sums.standardError())) {
        break;
      }
      draw(sums, plan, point, samples);
    }
    return sums;
  }

  private void draw(Sums sums, Plan plan, int point, long samples) {
    while (sums.calls * plan.batch < samples) {
      sums.add(noise.draw(point, plan.batch, random));
    }
  }

  private double excess(Sums sums, int point) {
    return Math.max(
        0, Norm.EUCLIDEAN.of(sums.mean) - noise.allowance(point) * Math.sqrt(sums.mean.length));
  }

  private boolean beyondSigma(Sums sums, Plan plan, int point, double clear) {
    return excess(sums, point)
        > clear
            * Math.max(
                sums.standardError(),
                euclideanSigma / Math.sqrt((double) (sums.calls * plan.batch)));
  }

  private String refutation(Plan plan, int point, Sums sums, double clear) {
    double[] observed = noise.mean(point);
    Vectors.addScaled(observed, 1, sums.mean);
    String seen =
        "In batches of %s%s, %s samples average to %s, and should to %s."
            .formatted(
                plan.batch,
                noise.place(point),
                Numbers.count(sums.calls * plan.batch),
                Probe.show(observed),
                Probe.show(noise.mean(point)));
    if (!Double.isFinite(sums.squares)) {
      return seen;
    }
    return seen
        + " That is %s off, and the noise that they show explains %s."
            .formatted(
                Numbers.digits(Norm.EUCLIDEAN.of(sums.mean), 3),
                Numbers.digits(clear * sums.standardError(), 2))
        + (beyondSigma(sums, plan, point, clear)
            ? ""
            : " Only a large value too rare to have been met could make up for it.");
  }
}
