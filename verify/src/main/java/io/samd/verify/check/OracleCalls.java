package io.samd.verify.check;

import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.geometry.Norm;
import io.samd.core.geometry.Vectors;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.random.RandomGenerator;

/**
 * Whether a user's oracle answers each call as it should, whatever σ it states.
 *
 * <p>A call for a batch of k has the same distribution as the mean of k calls for one sample. So
 * any contest between the two is a fair coin, and Hoeffding's inequality gives a test that holds
 * for all noise.
 */
@Internal
public final class OracleCalls {
  private static final int POINTS = 6;
  private static final double JUNK = 1e30;

  /** A batch must be this much noisier to lose, which forgives a Gaussian shortcut for a sum. */
  private static final double MARGIN = 1.1;

  private static final int FRESH_BATCH = 8;
  private static final int FRESH_PAIRS = 500;

  /** Wide enough for single precision, and narrow enough that continuous noise seldom repeats. */
  private static final double SAME = 1e-6;

  /** Batch sizes, and the pairs that each gets at each point. */
  private static final int[][] BATCHES = {{2, 500}, {16, 500}, {500, 50}};

  private final OracleNoise noise;
  private final RandomGenerator random;
  private final int effort;

  public OracleCalls(OracleNoise noise, int effort, RandomGenerator random) {
    this.noise = noise;
    this.effort = effort;
    this.random = random;
  }

  public Outcome overwrites() {
    for (int point = 0; point < noise.points(); point++) {
      double[] x = noise.point(point);
      double[] into = new double[x.length];
      double junk = JUNK * (1 + Norm.MAX.of(noise.sample(point, 1, random)));
      Arrays.fill(into, junk);
      noise.oracle.sample(x, 1 + point % 3, random, into);
      if (!Arrays.equals(x, noise.point(point))) {
        return refuted("The call" + noise.place(point) + " changed x to " + Probe.show(x) + ".");
      }
      if (Norm.MAX.of(into) > junk / Math.sqrt(JUNK)) {
        return refuted(
            "The array held %s in every coordinate before the call%s, and %s after it, where about %s belongs. The oracle adds to it, or leaves part of it alone."
                .formatted(
                    Numbers.brief(junk),
                    noise.place(point),
                    Probe.show(into),
                    Probe.show(noise.mean(point))));
      }
    }
    return new Outcome(
        Verdict.SUPPORTED,
        Sides.exact(0, 1),
        noise.points(),
        false,
        "It did at all " + noise.points() + " points.");
  }

  /**
   * Which is more often the repeat of an earlier batch: the next batch, or a mean of single
   * samples?
   */
  public Outcome fresh(double falseAlarm) {
    Contest contest = new Contest();
    for (int point = 0; point < POINTS; point++) {
      double[] direction = random.doubles(noise.mirror.dimension(), 0.5, 1).toArray();
      NavigableSet<Double> earlier = new TreeSet<>();
      for (int pair = 0; pair < FRESH_PAIRS * effort; pair++) {
        double[] batch = noise.draw(point, FRESH_BATCH, random);
        double size = Norm.ONE.of(batch) + Norm.ONE.of(noise.mean(point));
        double[] singles = meanOfSingles(point, FRESH_BATCH);
        double window = Math.max(SAME, noise.tolerance) * (size + Norm.ONE.of(singles));
        double value = Vectors.dot(direction, batch);
        contest.add(
            holds(earlier, value, window), holds(earlier, Vectors.dot(direction, singles), window));
        earlier.add(value);
      }
    }
    return contest.outcome(
        falseAlarm,
        "a batch repeated an earlier one, while a mean of single samples did not, %s times; the reverse happened %s times.",
        " The oracle seems to reseed. Draw from the generator that it is given.");
  }

  private static boolean holds(NavigableSet<Double> values, double value, double window) {
    Double nearest = values.ceiling(value - window);
    return nearest != null && nearest <= value + window;
  }

  /** Which is noisier: a batch, or a mean of as many single samples? */
  public Outcome averages(double falseAlarm) {
    Outcome worst = null;
    for (int[] plan : BATCHES) {
      Contest contest = new Contest();
      for (int point = 0; point < POINTS; point++) {
        for (int pair = 0; pair < plan[1] * effort; pair++) {
          double batch = noise.dual.of(noise.draw(point, plan[0], random));
          double singles = noise.dual.of(meanOfSingles(point, plan[0]));
          boolean noisier = batch > MARGIN * singles + noise.allowance(point);
          contest.add(noisier, !noisier && singles > 0);
        }
      }
      Outcome outcome =
          contest.outcome(
              falseAlarm / BATCHES.length,
              "a batch of "
                  + plan[0]
                  + " was noisier than the mean of as many single samples %s times, and not %s times.",
              " The oracle seems to use fewer samples than it is asked for, to use some twice, or to carry something over from its last call.");
      worst = worst == null || outcome.ratio() > worst.ratio() ? outcome : worst;
    }
    return Objects.requireNonNull(worst);
  }

  private double[] meanOfSingles(int point, int count) {
    double[] mean = new double[noise.mirror.dimension()];
    for (int k = 0; k < count; k++) {
      Vectors.addScaled(mean, 1.0 / count, noise.draw(point, 1, random));
    }
    return mean;
  }

  private static Outcome refuted(String reason) {
    return new Outcome(Verdict.REFUTED, null, 1, false, reason);
  }

  /** A sign test. For right code a fault is no likelier than its mirror image. */
  private static final class Contest {
    private long faults;
    private long reverses;
    private long pairs;

    void add(boolean fault, boolean reverse) {
      pairs++;
      faults += fault && !reverse ? 1 : 0;
      reverses += reverse && !fault ? 1 : 0;
    }

    Outcome outcome(double falseAlarm, String counts, String diagnosis) {
      double decided = (double) (faults + reverses);
      Sides sides =
          Sides.exact(
              (double) faults, decided / 2 + Math.sqrt(decided * Math.log(1 / falseAlarm) / 2));
      boolean refuted = sides.ratio() > 1;
      return new Outcome(
          refuted ? Verdict.REFUTED : Verdict.SUPPORTED,
          sides,
          pairs,
          true,
          "Of "
              + Numbers.count(pairs)
              + " pairs: "
              + counts.formatted(Numbers.count(faults), Numbers.count(reverses))
              + (refuted ? diagnosis : ""));
    }
  }
}
