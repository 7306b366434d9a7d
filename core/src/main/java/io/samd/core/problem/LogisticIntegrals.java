package io.samd.core.problem;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.special.Erf;

/**
 * Expectations of softplus and its two derivatives at a Gaussian margin t ~ N(mean, deviation²), to
 * about 10⁻¹².
 *
 * <p>A narrow Gaussian takes the trapezoid rule, which converges geometrically on analytic
 * integrands. A wide one sees softplus as the kink max(t, 0), so that part is integrated in closed
 * form and only the rest numerically.
 */
final class LogisticIntegrals {
  private static final double NARROW = 1;
  private static final double SPACING = 0.5;
  private static final int REACH = 16;
  private static final double[] BELL =
      IntStream.rangeClosed(0, REACH).mapToDouble(k -> SPACING * density(k * SPACING)).toArray();

  /** Gauss–Legendre panels over t ≥ 0. Past the last, the rest is below 10⁻¹⁴. */
  private static final double[] PANELS = {0, 2.5, 6, 10, 15, 22, 33};

  private static final int ORDER = 12;
  private static final double[] POINTS = new double[(PANELS.length - 1) * ORDER];
  private static final double[] SOFTPLUS_REST = new double[POINTS.length];
  private static final double[] SIGMOID_REST = new double[POINTS.length];
  private static final double[] SLOPE = new double[POINTS.length];

  static {
    // GaussIntegratorFactory would first spend half a second on its high-precision tables.
    GaussIntegrator rule = new GaussIntegrator(new LegendreRuleFactory().getRule(ORDER));
    for (int panel = 0, at = 0; panel + 1 < PANELS.length; panel++) {
      double halfWidth = (PANELS[panel + 1] - PANELS[panel]) / 2;
      for (int k = 0; k < ORDER; k++, at++) {
        double t = PANELS[panel] + halfWidth * (1 + rule.getPoint(k));
        double weight = halfWidth * rule.getWeight(k);
        POINTS[at] = t;
        SOFTPLUS_REST[at] = weight * softplus(-t);
        SIGMOID_REST[at] = weight * -sigmoid(-t);
        SLOPE[at] = weight * slope(t);
      }
    }
  }

  private LogisticIntegrals() {}

  static double meanSoftplus(double mean, double deviation) {
    if (deviation <= NARROW) {
      return trapezoid(LogisticIntegrals::softplus, mean, deviation);
    }
    double z = mean / deviation;
    return mean * below(z) + deviation * density(z) + rest(SOFTPLUS_REST, 1, mean, deviation);
  }

  static double meanSigmoid(double mean, double deviation) {
    return deviation <= NARROW
        ? trapezoid(LogisticIntegrals::sigmoid, mean, deviation)
        : below(mean / deviation) + rest(SIGMOID_REST, -1, mean, deviation);
  }

  static double meanSlope(double mean, double deviation) {
    return deviation <= NARROW
        ? trapezoid(LogisticIntegrals::slope, mean, deviation)
        : rest(SLOPE, 1, mean, deviation);
  }

  static double sigmoid(double t) {
    return 1 / (1 + Math.exp(-t));
  }

  private static double softplus(double t) {
    return Math.max(t, 0) + Math.log(1 + Math.exp(-Math.abs(t)));
  }

  private static double slope(double t) {
    return sigmoid(t) * sigmoid(-t);
  }

  private static double trapezoid(DoubleUnaryOperator function, double mean, double deviation) {
    double sum = 0;
    for (int k = -REACH; k <= REACH; k++) {
      sum += BELL[Math.abs(k)] * function.applyAsDouble(mean + deviation * k * SPACING);
    }
    return sum;
  }

  /**
   * The integral of a function that is even (parity 1) or odd (parity −1), from its weights at t ≥
   * 0.
   */
  private static double rest(double[] weights, int parity, double mean, double deviation) {
    double sum = 0;
    for (int k = 0; k < POINTS.length; k++) {
      sum +=
          weights[k]
              * (density((POINTS[k] - mean) / deviation)
                  + parity * density((POINTS[k] + mean) / deviation));
    }
    return sum / deviation;
  }

  private static double density(double z) {
    return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  private static double below(double z) {
    return Double.isNaN(z) ? z : Erf.erfc(-z / Math.sqrt(2)) / 2;
  }
}
