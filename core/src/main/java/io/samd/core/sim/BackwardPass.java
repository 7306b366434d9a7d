package io.samd.core.sim;

import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.LinearUpdate;
import io.samd.core.algorithm.LinearUpdate.Terms;
import io.samd.core.algorithm.Schedule;
import java.util.Arrays;

/**
 * Many {@link Response}s of a run whose updates differ from each other. It carries the last
 * output's derivatives back through the run, which takes a third of the arithmetic of carrying
 * covariances forward. A lane is one gain with one curvature.
 */
final class BackwardPass {
  /** A lane whose derivatives are below this has forgotten all earlier updates. */
  private static final double FORGOTTEN = 1e-60;

  private static final int UPDATES_BETWEEN_SWEEPS = 64;

  private final Schedule schedule;
  private final LinearUpdate.Model model;
  private final Response[] responses;
  private final int[] lane;
  private final double[] gain;
  private final double[] curvature;
  private final double[] byIterate;
  private final double[] byMemory;
  private final double[] byOutput;
  private final double[] drift;
  private final double[] variance;
  private int active;

  private BackwardPass(
      Schedule schedule, LinearUpdate.Model model, double[] gains, double[] curvatures) {
    this.schedule = schedule;
    this.model = model;
    active = gains.length * curvatures.length;
    responses = new Response[active];
    lane = new int[active];
    gain = new double[active];
    curvature = new double[active];
    byIterate = new double[active];
    byMemory = new double[active];
    byOutput = new double[active];
    drift = new double[active];
    variance = new double[active];
    Arrays.setAll(lane, l -> l);
    Arrays.setAll(gain, l -> gains[l / curvatures.length]);
    Arrays.setAll(curvature, l -> curvatures[l % curvatures.length]);
    Arrays.fill(byOutput, 1);
  }

  /** One response for each gain and curvature, with the curvature varying fastest. */
  static Response[] run(
      Schedule schedule,
      LinearUpdate.Model model,
      double[] gains,
      double[] curvatures,
      long updates) {
    BackwardPass pass = new BackwardPass(schedule, model, gains, curvatures);
    for (long s = updates; s >= 1 && pass.active > 0; s--) {
      pass.undo(s);
      // A varying step may be unstable early on, and magnify what had seemed forgotten.
      if (s % UPDATES_BETWEEN_SWEEPS == 0 && schedule.varying() == null) {
        pass.retireForgotten();
      }
    }
    while (pass.active > 0) {
      pass.retire(pass.active - 1);
    }
    return pass.responses;
  }

  private void undo(long s) {
    double beta = schedule.scheme().definition().stepFactor(s);
    boolean averages = schedule.scheme().definition().averages();
    // The output becomes (1 − weight)·output + fresh·x(s+1) + (weight − fresh)·x(s).
    double weight = averages ? 1 / (double) s : 1 / beta;
    double fresh = averages && schedule.averaging() == Averaging.PRINTED ? 0 : weight;
    double step = beta * schedule.stepAt(s);
    LinearUpdate unmixed = model.at(step, 1);
    LinearUpdate mixed = model.at(step, 0);
    if (mixed.memory() == null) {
      undo(mixed.iterate(), unmixed.iterate(), 1 / beta, weight, fresh);
    } else {
      undoWithMemory(mixed, unmixed, 1 / beta, weight, fresh);
    }
  }

  /** The oracle is queried at near·x + (1 − near)·output. */
  private void undo(Terms mixed, Terms unmixed, double near, double weight, double fresh) {
    double keep = mixed.x(), keepByGain = unmixed.x() - keep;
    double push = mixed.g(), pushByGain = unmixed.g() - push;
    double stale = weight - fresh, old = 1 - weight, far = 1 - near;
    for (int l = 0; l < active; l++) {
      double output = byOutput[l];
      double next = byIterate[l] + fresh * output;
      double w = next * (push + pushByGain * gain[l]);
      double query = w * curvature[l];
      byIterate[l] = next * (keep + keepByGain * gain[l]) + stale * output + near * query;
      byOutput[l] = old * output + far * query;
      drift[l] += w;
      variance[l] += w * w;
    }
  }

  private void undoWithMemory(
      LinearUpdate mixed, LinearUpdate unmixed, double near, double weight, double fresh) {
    Terms x0 = mixed.iterate(), x1 = unmixed.iterate();
    Terms u0 = mixed.memoryOrNone(), u1 = unmixed.memoryOrNone();
    for (int l = 0; l < active; l++) {
      double output = byOutput[l];
      double next = byIterate[l] + fresh * output;
      double nextUnmixed = next * gain[l], nextMixed = next - nextUnmixed;
      double memoryUnmixed = byMemory[l] * gain[l], memoryMixed = byMemory[l] - memoryUnmixed;
      double w =
          nextMixed * x0.g() + nextUnmixed * x1.g() + memoryMixed * u0.g() + memoryUnmixed * u1.g();
      double query = w * curvature[l];
      byIterate[l] =
          nextMixed * x0.x()
              + nextUnmixed * x1.x()
              + memoryMixed * u0.x()
              + memoryUnmixed * u1.x()
              + (weight - fresh) * output
              + near * query;
      byMemory[l] =
          nextMixed * x0.u() + nextUnmixed * x1.u() + memoryMixed * u0.u() + memoryUnmixed * u1.u();
      byOutput[l] = (1 - weight) * output + (1 - near) * query;
      drift[l] += w;
      variance[l] += w * w;
    }
  }

  /** Also retires the lanes that have overflowed. */
  private void retireForgotten() {
    for (int l = active - 1; l >= 0; l--) {
      double size = Math.abs(byIterate[l]) + Math.abs(byMemory[l]) + Math.abs(byOutput[l]);
      if (size < FORGOTTEN) {
        byIterate[l] = 0;
        byOutput[l] = 0;
      }
      if (size < FORGOTTEN || Double.isNaN(size)) {
        retire(l);
      }
    }
  }

  private void retire(int l) {
    responses[lane[l]] = new Response(byIterate[l] + byOutput[l], drift[l], variance[l]);
    active--;
    lane[l] = lane[active];
    for (double[] values :
        new double[][] {gain, curvature, byIterate, byMemory, byOutput, drift, variance}) {
      values[l] = values[active];
    }
  }
}
