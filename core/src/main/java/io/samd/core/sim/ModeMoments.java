package io.samd.core.sim;

import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.LinearUpdate;
import io.samd.core.algorithm.Schedule;

/**
 * One coordinate of one eigenvector of W, on a quadratic: the exact mean and covariance of the pair
 * (iterate, output), both measured from the optimum.
 */
final class ModeMoments {
  private final double curvature;
  private final double gain;
  private final double noiseVariance;
  double iterateMean;
  double outputMean;
  double iterateVariance;
  double outputVariance;
  private double covariance;

  ModeMoments(double start, double curvature, double noiseVariance, double gain) {
    this.iterateMean = start;
    this.outputMean = start;
    this.curvature = curvature;
    this.noiseVariance = noiseVariance;
    this.gain = gain;
  }

  void step(LinearUpdate.Model model, Schedule schedule, long s) {
    boolean accelerated = schedule.scheme().accelerated();
    double beta = schedule.scheme().definition().stepFactor(s);
    LinearUpdate update = model.at(beta * schedule.step(), gain);
    double push = -update.iterate().g();
    // x′ = xx·x + xo·o − push·ξ, with the oracle queried at x/β + (1 − 1/β)·o.
    double xx = update.iterate().x() - push * curvature / beta;
    double xo = -push * curvature * (1 - 1 / beta);
    // o′ = ox·x + oo·o − fresh·push·ξ, where fresh is the output's weight on x′.
    double weight = accelerated ? 1 / beta : 1.0 / (double) s;
    double fresh = accelerated || schedule.averaging() == Averaging.POST_STEP ? weight : 0;
    double ox = fresh * xx + (weight - fresh);
    double oo = fresh * xo + (1 - weight);
    double noise = push * push * noiseVariance;

    double nextMean = xx * iterateMean + xo * outputMean;
    outputMean = ox * iterateMean + oo * outputMean;
    iterateMean = nextMean;
    double nextIterateVariance = between(xx, xo, xx, xo) + noise;
    double nextCovariance = between(xx, xo, ox, oo) + fresh * noise;
    outputVariance = between(ox, oo, ox, oo) + fresh * fresh * noise;
    iterateVariance = nextIterateVariance;
    covariance = nextCovariance;
  }

  /** Cov(a·x + b·o, c·x + d·o). */
  private double between(double a, double b, double c, double d) {
    return a * c * iterateVariance + (a * d + b * c) * covariance + b * d * outputVariance;
  }

  /** The variance's share of the expected gap. */
  double noiseGap() {
    return curvature * outputVariance / 2;
  }

  /** The mean's share of the expected gap. */
  double biasGap() {
    return curvature * outputMean * outputMean / 2;
  }
}
