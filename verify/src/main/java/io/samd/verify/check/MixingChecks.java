package io.samd.verify.check;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.geometry.Vectors;
import io.samd.core.network.MixingMatrix;
import io.samd.core.network.Topology;
import io.samd.verify.Verdict;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Sides;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the analysis asks of W, judged from its entries. Nodes are numbered from 1 in reasons. */
@Internal
public final class MixingChecks {
  private static final double ROUNDING = 1e-9;
  private static final int POWER_STEPS = 60;

  /** The rows of 11ᵀ/m are all alike, and there can be 10⁵ of them. */
  private static final int MOST_UNIFORM_ROWS = 8;

  private interface Entries {
    double get(int i, int j);
  }

  private final int rows;
  private final IntFunction<IntStream> support;
  private final Entries w;
  private final double rounding;

  private MixingChecks(int rows, IntFunction<IntStream> support, Entries w) {
    this(rows, support, w, ROUNDING);
  }

  private MixingChecks(int rows, IntFunction<IntStream> support, Entries w, double rounding) {
    this.rounding = rounding;
    this.rows = rows;
    this.support = support;
    this.w = w;
  }

  public static MixingChecks of(double[][] w) {
    if (w.length == 0 || Arrays.stream(w).anyMatch(row -> row.length != w.length)) {
      throw new InputException("W must be square, with at least one row");
    }
    return new MixingChecks(w.length, i -> IntStream.range(0, w.length), (i, j) -> w[i][j]);
  }

  public static MixingChecks of(MixingMatrix w) {
    return w.isUniform()
        ? new MixingChecks(
            Math.min(w.size(), MOST_UNIFORM_ROWS), i -> IntStream.range(0, w.size()), w::get)
        : new MixingChecks(
            w.size(),
            i -> Arrays.stream(w.columns(), w.rowStarts()[i], w.rowStarts()[i + 1]),
            w::get);
  }

  public MixingChecks withTolerance(double tolerance) {
    return new MixingChecks(rows, support, w, Math.max(ROUNDING, tolerance));
  }

  public Outcome symmetric() {
    return worstRow(
        i -> support.apply(i).mapToDouble(j -> Math.abs(w.get(i, j) - w.get(j, i))).max().orElse(0),
        "difference between a row and its column");
  }

  public Outcome doublyStochastic() {
    return worstRow(
        i ->
            Math.max(
                Math.abs(support.apply(i).mapToDouble(j -> w.get(i, j)).sum() - 1),
                Math.abs(support.apply(i).mapToDouble(j -> w.get(j, i)).sum() - 1)),
        "distance of a row's or a column's sum from 1");
  }

  public Outcome follows(Topology graph) {
    return worstRow(
        i -> {
          Set<Integer> linked =
              Arrays.stream(graph.neighbours(i)).boxed().collect(Collectors.toSet());
          return support
              .apply(i)
              .filter(j -> j != i && !linked.contains(j))
              .mapToDouble(j -> Math.abs(w.get(i, j)))
              .sum();
        },
        "weight on nodes that are not neighbours");
  }

  private Outcome worstRow(IntToDoubleFunction fault, String what) {
    double[] faults =
        IntStream.range(0, rows).mapToDouble(i -> Sides.clip(fault.applyAsDouble(i))).toArray();
    int worst = 0;
    for (int i = 1; i < rows; i++) {
      worst = faults[i] > faults[worst] ? i : worst;
    }
    return Outcome.exact(
        Sides.exact(faults[worst], rounding),
        "The largest " + what + ", in row " + (worst + 1) + ", is");
  }

  /** For a matrix that has not been validated. */
  public static Outcome spectralGap(double[][] w, double tolerance, RandomGenerator random) {
    MixingChecks entries = of(w).withTolerance(tolerance);
    if (entries.symmetric().refuted() || entries.doublyStochastic().refuted()) {
      return Outcome.notApplicable("W is not symmetric and doubly stochastic");
    }
    MixingMatrix matrix;
    try {
      matrix = MixingMatrix.of(tolerance > ROUNDING ? withoutRounding(w) : w);
    } catch (InputException e) {
      return new Outcome(Verdict.REFUTED, Sides.exact(1, 1), 1, false, e.getMessage() + ".");
    }
    return spectralGap(matrix, random);
  }

  /** A symmetric matrix beside W whose rows sum to 1. */
  private static double[][] withoutRounding(double[][] w) {
    double[][] exact = new double[w.length][w.length];
    for (int i = 0; i < w.length; i++) {
      for (int j = 0; j < w.length; j++) {
        exact[i][j] = i == j ? 0 : (w[i][j] + w[j][i]) / 2;
      }
      exact[i][i] = 1 - Arrays.stream(exact[i]).sum();
    }
    // Rounding may have left a diagonal entry that should be 0 just below it.
    double dip =
        IntStream.range(0, w.length)
            .filter(i -> w[i][i] >= 0)
            .mapToDouble(i -> -exact[i][i])
            .reduce(0, Math::max);
    for (int i = 0; i < w.length; i++) {
      exact[i][i] += dip;
      Vectors.scale(exact[i], 1 / (1 + dip));
    }
    return exact;
  }

  /** Power iteration approaches the true λ₂ from below, so it exposes one that is understated. */
  public static Outcome spectralGap(MixingMatrix w, RandomGenerator random) {
    double[][] values = new double[w.size()][];
    Arrays.setAll(values, i -> new double[] {random.nextGaussian()});
    double factor = 0;
    double length = centre(values);
    for (int step = 0; step < POWER_STEPS && length > ROUNDING; step++) {
      values = round(w, values);
      length = centre(values);
      factor = Math.max(factor, length);
    }
    return Outcome.exact(
        Sides.exact(factor - ROUNDING, w.lambda2()),
        "One round multiplied the nodes' disagreement by at most");
  }

  /** Takes out the mean and scales what is left to length 1. Returns the length it had. */
  private static double centre(double[][] values) {
    double mean = Arrays.stream(values).mapToDouble(value -> value[0]).average().orElseThrow();
    double length =
        Math.sqrt(
            Arrays.stream(values)
                .mapToDouble(value -> (value[0] - mean) * (value[0] - mean))
                .sum());
    for (double[] value : values) {
      value[0] = length > 0 ? (value[0] - mean) / length : 0;
    }
    return length;
  }

  /**
   * One round of consensus, written as plainly as possible, for the simulator's faster ones to be
   * compared with.
   */
  public static double[][] round(MixingMatrix w, double[][] values) {
    if (w.isUniform()) {
      return Stream.generate(mean(values)::clone).limit(values.length).toArray(double[][]::new);
    }
    double[][] next = new double[values.length][values[0].length];
    for (int i = 0; i < next.length; i++) {
      for (int at = w.rowStarts()[i]; at < w.rowStarts()[i + 1]; at++) {
        Vectors.addScaled(next[i], w.weights()[at], values[w.columns()[at]]);
      }
    }
    return next;
  }

  public static double[] mean(double[][] values) {
    double[] mean = new double[values[0].length];
    for (double[] value : values) {
      Vectors.addScaled(mean, 1.0 / values.length, value);
    }
    return mean;
  }
}
