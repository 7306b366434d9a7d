package io.samd.core.sim;

import io.samd.core.algorithm.LinearUpdate;
import io.samd.core.algorithm.LinearUpdate.Terms;
import io.samd.core.algorithm.Schedule;
import io.samd.core.problem.Quadratic;
import java.util.Arrays;

/**
 * Whether a run on a quadratic almost surely never touches the boundary of its domain, and so is
 * linear. Every node's iterate must stay inside, even many deviations out in each coordinate.
 */
final class BoundaryCheck {
  private static final double TOUCH_CHANCE = 1e-9;

  /** One coordinate along one group of eigenvectors: the moments of x and of the output o. */
  private static final class Lane {
    /** The means under a gradient of 1 added at every update. */
    double x, o;

    /** The covariances under noise of variance 1. */
    double xx, xo, oo;

    /** x′ = a·x + b·o + push·e, and o′ = weight·x′ + (1 − weight)·o. */
    void step(double a, double b, double push, double weight) {
      double rest = 1 - weight;
      double withOld = a * xo + b * oo;
      xx = a * a * xx + 2 * a * b * xo + b * b * oo + push * push;
      xo = weight * xx + rest * withOld;
      oo = weight * weight * xx + 2 * weight * rest * withOld + rest * rest * oo;
      x = a * x + b * o + push;
      o = weight * x + rest * o;
    }
  }

  private final Run run;
  private final Quadratic problem;
  private final LinearUpdate.Model model;
  private final NetworkModes modes;
  private final double[] curvatures;
  private final double[] optimum;
  private final double noise;
  private final double deviations;
  private final Lane[][] lanes;
  private final double[] largestShift;

  /** A scheme that mixes its iterates projects first, while a node's own gradient is undamped. */
  private final boolean projectsFirst;

  private final double[] earlierSpread;
  private final double[] corner;
  private final double[] projected;

  private BoundaryCheck(Run run, Quadratic problem, LinearUpdate.Model model, NetworkModes modes) {
    this.run = run;
    this.problem = problem;
    this.model = model;
    this.modes = modes;
    curvatures = problem.curvatures();
    optimum = problem.optimum();
    int n = optimum.length;
    noise = problem.noise() / Math.sqrt((double) n * (double) run.samplesPerGradient());
    double looks = (double) run.learners() * (double) run.updates() * n;
    deviations = Math.sqrt(2 * Math.log(2 * looks / TOUCH_CHANCE));
    lanes = new Lane[n][modes.gains().length];
    largestShift = new double[n];
    for (int k = 0; k < n; k++) {
      Arrays.setAll(lanes[k], group -> new Lane());
      for (double[] shift : problem.shifts()) {
        largestShift[k] = Math.max(largestShift[k], Math.abs(shift[k]));
      }
    }
    projectsFirst = model.at(1, 0).iterate().x() != 1;
    earlierSpread = new double[n];
    corner = new double[n];
    projected = new double[n];
  }

  static boolean passes(Run run, Quadratic problem, LinearUpdate.Model model, NetworkModes modes) {
    if (!problem.mirror().domain().bounded()) {
      return true;
    }
    if (model.at(1, 1).memory() != null) {
      return false;
    }
    if (Response.steady(run.schedule())) {
      boolean inside = new BoundaryCheck(run, problem, model, modes).insideAtWorst();
      if (inside || settlesAtOnce(run, problem)) {
        return inside;
      }
    }
    return new BoundaryCheck(run, problem, model, modes).insideThroughout();
  }

  /** Whether the mean never overshoots, so that the last update is the worst one. */
  static boolean settlesAtOnce(Run run, Quadratic problem) {
    return Response.steady(run.schedule())
        && run.schedule().step() * problem.constants().smoothness() <= 1;
  }

  /** With the largest mean and variance of the whole run, which are geometric sums. */
  private boolean insideAtWorst() {
    double step = run.schedule().step();
    for (int group = 0; group < modes.gains().length; group++) {
      Terms terms = model.at(step, modes.gains()[group]).iterate();
      for (int k = 0; k < lanes.length; k++) {
        double ratio = terms.x() + terms.g() * curvatures[k];
        double most = ratio < -1 ? geometricSum(-ratio) : ratio < 0 ? 1 : geometricSum(ratio);
        lanes[k][group].x = terms.g() * most;
        lanes[k][group].xx = terms.g() * terms.g() * geometricSum(ratio * ratio);
      }
    }
    return inside(step);
  }

  private double geometricSum(double ratio) {
    double updates = (double) run.updates();
    return ratio == 1 ? updates : Math.expm1(updates * Math.log(ratio)) / (ratio - 1);
  }

  private boolean insideThroughout() {
    Schedule schedule = run.schedule();
    double[] gains = modes.gains();
    for (long s = 1; s <= run.updates(); s++) {
      double beta = schedule.scheme().definition().stepFactor(s);
      double near = 1 / beta;
      double step = beta * schedule.stepAt(s);
      Terms mixed = model.at(step, 0).iterate();
      Terms unmixed = model.at(step, 1).iterate();
      for (int k = 0; k < lanes.length; k++) {
        for (int group = 0; group < gains.length; group++) {
          double keep = mixed.x() + gains[group] * (unmixed.x() - mixed.x());
          double push = mixed.g() + gains[group] * (unmixed.g() - mixed.g());
          double pull = push * curvatures[k];
          lanes[k][group].step(keep + pull * near, pull * (1 - near), push, near);
        }
      }
      if (!inside(step)) {
        return false;
      }
    }
    return true;
  }

  private boolean inside(double step) {
    for (int k = 0; k < corner.length; k++) {
      Lane mean = lanes[k][0];
      double disagreement = 0;
      double offsets = 0;
      for (int group = 1; group < lanes[k].length; group++) {
        Lane lane = lanes[k][group];
        disagreement = disagreement >= lane.xx ? disagreement : lane.xx;
        offsets += ExactMoments.times(modes.squaredShift(group, k), lane.x * lane.x);
      }
      double spread =
          Math.sqrt(offsets)
              + ExactMoments.times(
                  deviations * noise, Math.sqrt(mean.xx / run.learners() + disagreement));
      if (projectsFirst) {
        earlierSpread[k] = Math.max(earlierSpread[k], spread);
        spread =
            earlierSpread[k] * Math.max(1, step * curvatures[k] - 1)
                + step * (largestShift[k] + deviations * noise);
      }
      corner[k] = Math.abs(ExactMoments.times(curvatures[k] * optimum[k], mean.x)) + spread;
      if (!Double.isFinite(corner[k])) {
        return false;
      }
    }
    System.arraycopy(corner, 0, projected, 0, corner.length);
    problem.mirror().domain().project(projected);
    return Arrays.equals(corner, projected);
  }
}
