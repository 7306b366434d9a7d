package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.formula.Symbol;
import io.samd.core.geometry.Norm;
import io.samd.core.io.Json;
import io.samd.verify.search.Genes;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * A generated study's problem. L and D each span many decades, and the optimum lies inside the
 * domain, on its boundary or far outside.
 */
final class GeneratedProblem {
  private static final Range SMOOTHNESS = new Range(1e-4, 1e4);
  private static final Range SIZE = new Range(1e-3, 1e3);
  private static final double CURVATURE_DECADES = 4;

  private enum Shape {
    /** A quadratic whose optimum is placed by its distance. */
    BOWL,
    /** Nearly linear all the way to x*: a Huber problem, or a quadratic with a distant optimum. */
    SLOPE,
    LOGISTIC
  }

  private final StudySpace space;
  private final Genes genes;
  private final Circumstances given;
  private final Shape shape;
  private final int dimension;
  private final double p;
  private final double convexity;
  private final double smoothness;

  GeneratedProblem(StudySpace space, Genes genes, Circumstances given) {
    this.space = space;
    this.genes = genes;
    this.given = given;
    boolean turned = StudyDial.KIND.unit(genes) > 0.35;
    Shape other = space.logistic ? Shape.LOGISTIC : space.reach.wide() ? Shape.SLOPE : Shape.BOWL;
    shape = turned ? other : Shape.BOWL;
    p =
        switch (given.mirror()) {
          case "euclidean" -> 2;
          case "entropy" -> 1;
          default -> Range.tidy(1.5 + 0.4 * StudyDial.EXPONENT.signed(genes));
        };
    convexity = ranged(Symbol.STRONG_CONVEXITY, StudyDial.CONVEXITY, () -> 0);
    smoothness = ranged(Symbol.SMOOTHNESS, StudyDial.SMOOTHNESS, this::freeSmoothness);
    dimension = dimension();
  }

  private double freeSmoothness() {
    return convexity > 0
        ? Math.max(
            convexity,
            Range.tidy(convexity / StudyDial.SMOOTHNESS.fraction(genes, CURVATURE_DECADES)))
        : SMOOTHNESS.at(StudyDial.SMOOTHNESS.signed(genes));
  }

  private int dimension() {
    boolean lineWillDo =
        shape != Shape.LOGISTIC
            && p == 2
            && !on("simplex")
            && (convexity == 0 || convexity == smoothness);
    if (!space.reach.wide()) {
      return StudyDial.DIMENSION.choose(genes, lineWillDo ? List.of(1, 2, 3) : List.of(2, 3, 4));
    }
    long drawn = space.reach.whole(space.coordinates(), StudyDial.DIMENSION.signed(genes));
    return (int) Math.max(lineWillDo ? 1 : 2, drawn);
  }

  double smoothness() {
    return smoothness;
  }

  /** α/L, by which steps are measured. */
  double stepUnit() {
    return (given.mirror().equals("p-norm") ? Range.tidy(p - 1) : 1)
        / (smoothness > 0 ? smoothness : 1);
  }

  ObjectNode tree(Strengths strengths, int nodes) {
    ObjectNode problem = Json.MAPPER.createObjectNode();
    double size;
    if (shape == Shape.LOGISTIC) {
      size = Range.tidy(StudyDial.RADIUS.scale(genes, 0.7));
      logistic(problem);
    } else {
      size = size(strengths);
      separable(problem, size, strengths, nodes);
    }
    if (on("simplex") || on("unbounded")) {
      problem.put("domain", given.domain());
    } else {
      problem.putObject("domain").put(given.domain(), size);
    }
    if (given.mirror().equals("p-norm")) {
      problem.putObject("mirror").put("p-norm", p);
    } else if (given.mirror().equals("entropy")) {
      problem.put("mirror", "entropy");
    }
    return problem;
  }

  /** The radius or half-width; on an unbounded domain, the distance to the optimum. */
  private double size(Strengths strengths) {
    Range radii = space.ranges.get(Symbol.RADIUS);
    if (on("simplex")) {
      return 1;
    }
    if (radii == null) {
      // Where σ is held, the size takes over the job of setting how strong it is.
      double noise = space.reach.wide() ? ranged(Symbol.NOISE, StudyDial.RADIUS, () -> 0) : 0;
      return noise > 0
          ? Range.tidy(noise / strengths.noise())
          : SIZE.at(StudyDial.RADIUS.signed(genes));
    }
    double farthest =
        switch (given.domain()) {
          case "ball" -> Math.pow(dimension, 1 / p - 0.5);
          case "box" -> Math.pow(dimension, 1 / p);
          default -> 1;
        };
    return Math.sqrt(2) * radii.at(StudyDial.RADIUS.signed(genes)) / farthest;
  }

  private void separable(ObjectNode problem, double size, Strengths strengths, int nodes) {
    double l1 = l1(size * strengths.kink());
    double zeta =
        given.unequal() && nodes > 1 && smoothness > 0
            ? ranged(
                Symbol.HETEROGENEITY,
                StudyDial.HETEROGENEITY,
                () -> Range.tidy(size * strengths.heterogeneity()))
            : 0;
    double slope = size * strengths.slope();
    boolean sloping = shape == Shape.SLOPE && smoothness > 0;
    if (sloping && l1 == 0 && zeta == 0 && convexity == 0 && !on("simplex")) {
      huber(problem, size, slope);
    } else {
      double distance =
          on("unbounded")
              ? size
              : sloping
                  ? size + slope / smoothness
                  : size * StudyDial.REACH.scale(genes, StudyDial.REACH.signed(genes) > 0 ? 3 : 2);
      quadratic(problem, toward(direction(), distance), zeta, nodes);
    }
    boolean noisy = space.alwaysNoisy || StudyDial.NOISY.signed(genes) != 0;
    boolean setsSize = space.reach.wide() && !space.ranges.containsKey(Symbol.RADIUS);
    problem.put(
        "noise",
        ranged(
            Symbol.NOISE,
            setsSize ? StudyDial.RADIUS : StudyDial.NOISE,
            () -> noisy ? Range.tidy(size * strengths.noise()) : 0));
    if (l1 > 0) {
      problem.put("l1", l1);
    }
  }

  private double l1(double free) {
    return space.ranges.containsKey(Symbol.LIPSCHITZ)
        ? ranged(Symbol.LIPSCHITZ, StudyDial.LIPSCHITZ, () -> 0) / Math.pow(dimension, 1 - 1 / p)
        : StudyDial.NONSMOOTH.signed(genes) > 0 ? Range.tidy(free) : 0;
  }

  private void quadratic(ObjectNode problem, double[] optimum, double zeta, int nodes) {
    problem.put("kind", "quadratic");
    ArrayNode curvatures = problem.putArray("curvatures").add(smoothness);
    for (int k = 1; k < dimension; k++) {
      double share = StudyDial.nth(StudyDial.CURVATURES, k - 1).fraction(genes, CURVATURE_DECADES);
      boolean flattest = convexity > 0 && k == dimension - 1;
      curvatures.add(
          Math.min(
              smoothness,
              flattest ? convexity : Math.max(convexity, Range.tidy(smoothness * share))));
    }
    if (zeta == 0) {
      Arrays.stream(optimum).forEach(problem.putArray("optimum")::add);
      return;
    }
    double[] shifts = shifts(nodes);
    double spread =
        Math.sqrt(Arrays.stream(shifts).map(shift -> shift * shift).average().orElseThrow());
    ArrayNode optima = problem.putArray("optima");
    for (double shift : shifts) {
      ArrayNode own = optima.addArray().add(optimum[0] + shift / spread * zeta / smoothness);
      Arrays.stream(optimum).skip(1).forEach(own::add);
    }
  }

  /** How the nodes' optima lie about their mean: one apart, by turns, or in two halves. */
  private double[] shifts(int nodes) {
    double[] shifts = new double[nodes];
    int period = StudyDial.SPLIT.choose(genes, List.of(0, 1, nodes / 2));
    Arrays.setAll(shifts, i -> (period == 0 ? i == 0 : i / period % 2 == 0) ? -1 : 0);
    double mean = Arrays.stream(shifts).average().orElseThrow();
    return Arrays.stream(shifts).map(shift -> shift - mean).toArray();
  }

  /** It slopes alike along the coordinates whose direction is turned, and always the first. */
  private void huber(ObjectNode problem, double size, double slope) {
    double[] downhill = Arrays.stream(direction()).map(share -> share > 0.5 ? -1 : 0).toArray();
    downhill[0] = -1;
    double length = new Norm(p).of(downhill);
    double each = Range.tidy(slope / length);
    ArrayNode curvatures = problem.put("kind", "huber").putArray("curvatures");
    Arrays.stream(downhill).forEach(unused -> curvatures.add(smoothness));
    double distance = on("unbounded") ? size : length * (2 * size + each / smoothness);
    Arrays.stream(toward(downhill, distance)).forEach(problem.putArray("optimum")::add);
    problem.put("slope", each);
  }

  private double[] toward(double[] direction, double distance) {
    double length = new Norm(p).of(direction);
    boolean setsRadius = on("unbounded") && space.ranges.containsKey(Symbol.RADIUS);
    return Arrays.stream(direction)
        .map(share -> length == 0 ? 0 : distance * share / length)
        .map(coordinate -> setsRadius ? coordinate : Range.tidy(coordinate))
        .toArray();
  }

  /** The first axis, when no dial is turned. */
  private double[] direction() {
    double[] direction = new double[dimension];
    Arrays.setAll(direction, k -> StudyDial.nth(StudyDial.DIRECTIONS, k).signed(genes));
    direction[0] = 1 - Math.abs(direction[0]);
    return direction;
  }

  /** The last coordinate is the intercept. */
  private void logistic(ObjectNode problem) {
    problem
        .put("kind", "logistic-gaussian")
        .put("variance", Range.tidy(StudyDial.NOISE.scale(genes, 0.7)));
    ArrayNode means = problem.putArray("means");
    ArrayNode first = means.addArray();
    ArrayNode second = means.addArray();
    double[] direction = direction();
    for (int k = 0; k < dimension - 1; k++) {
      first.add(Range.tidy(StudyDial.nth(StudyDial.CURVATURES, k).signed(genes)));
      second.add(Range.tidy(2 * direction[k]));
    }
  }

  private boolean on(String domain) {
    return given.domain().equals(domain);
  }

  private double ranged(Symbol symbol, StudyDial dial, DoubleSupplier free) {
    Range range = space.ranges.get(symbol);
    return range == null ? free.getAsDouble() : range.at(dial.signed(genes));
  }
}
