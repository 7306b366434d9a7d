package io.samd.verify.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.samd.bounds.formula.Symbol;
import io.samd.core.geometry.Norm;
import io.samd.core.io.Json;
import io.samd.verify.search.Genes;
import java.util.Arrays;
import java.util.List;

/**
 * A generated study's problem. L and D each span many decades, σ and M are set against the size of
 * the gradient, and the optimum lies inside the domain, on its boundary or far outside.
 */
final class GeneratedProblem {
  private static final Range SMOOTHNESS = new Range(1e-4, 1e4);
  private static final Range SIZE = new Range(1e-3, 1e3);

  private final StudySpace space;
  private final Genes genes;
  private final String mirror;
  private final String domain;
  private final boolean logistic;
  private final int dimension;
  private final double p;
  private final double smoothness;

  GeneratedProblem(StudySpace space, Genes genes, String mirror) {
    this.space = space;
    this.genes = genes;
    this.mirror = mirror;
    domain = mirror.equals("entropy") ? "simplex" : StudyDial.DOMAIN.choose(genes, space.domains);
    logistic = space.logistic && StudyDial.KIND.unit(genes) > 0.35;
    boolean lineWillDo = !logistic && mirror.equals("euclidean") && !domain.equals("simplex");
    dimension = StudyDial.DIMENSION.choose(genes, lineWillDo ? List.of(1, 2, 3) : List.of(2, 3, 4));
    p =
        switch (mirror) {
          case "euclidean" -> 2;
          case "entropy" -> 1;
          default -> Range.tidy(1.5 + 0.4 * StudyDial.EXPONENT.signed(genes));
        };
    smoothness =
        space
            .ranges
            .getOrDefault(Symbol.SMOOTHNESS, SMOOTHNESS)
            .at(StudyDial.SMOOTHNESS.signed(genes));
  }

  /** α/L, by which steps are measured. */
  double stepUnit() {
    return (mirror.equals("p-norm") ? Range.tidy(p - 1) : 1) / (smoothness > 0 ? smoothness : 1);
  }

  ObjectNode tree() {
    ObjectNode problem = Json.MAPPER.createObjectNode();

    double size = logistic ? Range.tidy(StudyDial.RADIUS.scale(genes, 0.7)) : size();
    if (logistic) {
      logistic(problem);
    } else {
      quadratic(problem, size);
    }
    if (domain.equals("simplex") || domain.equals("unbounded")) {
      problem.put("domain", domain);
    } else {
      problem.putObject("domain").put(domain, size);
    }
    if (mirror.equals("p-norm")) {
      problem.putObject("mirror").put("p-norm", p);
    } else if (mirror.equals("entropy")) {
      problem.put("mirror", mirror);
    }
    return problem;
  }

  /** The radius or half-width; on an unbounded domain, the distance to the optimum. */
  private double size() {
    Range given = space.ranges.get(Symbol.RADIUS);
    if (domain.equals("simplex")) {
      return 1;
    }
    if (given == null) {
      return SIZE.at(StudyDial.RADIUS.signed(genes));
    }
    double farthest =
        switch (domain) {
          case "ball" -> Math.pow(dimension, 1 / p - 0.5);
          case "box" -> Math.pow(dimension, 1 / p);
          default -> 1;
        };
    return Math.sqrt(2) * given.at(StudyDial.RADIUS.signed(genes)) / farthest;
  }

  private void quadratic(ObjectNode problem, double size) {
    problem.put("kind", "quadratic");
    ArrayNode curvatures = problem.putArray("curvatures").add(smoothness);
    for (StudyDial dial : StudyDial.CURVATURES.subList(0, dimension - 1)) {
      curvatures.add(
          Math.min(smoothness, Range.tidy(smoothness * Math.pow(10, -4 * dial.unit(genes)))));
    }
    double[] direction = direction();
    boolean setsRadius = domain.equals("unbounded");
    double length = new Norm(p).of(direction);
    double reach =
        setsRadius ? 1 : StudyDial.REACH.scale(genes, StudyDial.REACH.signed(genes) > 0 ? 3 : 2);
    ArrayNode optimum = problem.putArray("optimum");
    for (double share : direction) {
      double coordinate = length == 0 ? 0 : size * reach * share / length;
      optimum.add(
          setsRadius && space.ranges.containsKey(Symbol.RADIUS)
              ? coordinate
              : Range.tidy(coordinate));
    }
    double slope = size * (smoothness > 0 ? smoothness : 1);
    Range noises = space.ranges.get(Symbol.NOISE);
    if (noises != null) {
      problem.put("noise", noises.at(StudyDial.NOISE.signed(genes)));
    } else {
      boolean noisy = space.alwaysNoisy || StudyDial.NOISY.signed(genes) != 0;
      problem.put("noise", noisy ? Range.tidy(slope * StudyDial.NOISE.scale(genes, 3)) : 0);
    }
    Range lipschitz = space.ranges.get(Symbol.LIPSCHITZ);
    double l1 = 0;
    if (lipschitz != null) {
      l1 = lipschitz.at(StudyDial.LIPSCHITZ.signed(genes)) / Math.pow(dimension, 1 - 1 / p);
    } else if (StudyDial.NONSMOOTH.signed(genes) > 0) {
      l1 = Range.tidy(slope / 10 * StudyDial.LIPSCHITZ.scale(genes, 3));
    }
    if (l1 > 0) {
      problem.put("l1", l1);
    }
  }

  /** The first axis, when no dial is turned. */
  private double[] direction() {
    double[] direction = new double[dimension];
    Arrays.setAll(direction, k -> StudyDial.DIRECTIONS.get(k).signed(genes));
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
      first.add(Range.tidy(StudyDial.CURVATURES.get(k).signed(genes)));
      second.add(Range.tidy(2 * direction[k]));
    }
  }
}
