package io.samd.core.sim;

import io.samd.core.Seeds;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.Links;
import io.samd.core.algorithm.Protocol;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import io.samd.core.problem.SliceSampler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Several trials run as one, whose vectors hold theirs end to end. The JIT vectorises only long
 * loops, so this makes consensus about three times as fast. Each trial keeps its own random stream
 * and its own arithmetic, and so has the very bits that it has alone.
 */
final class Lockstep {
  /** Longer vectors gain nothing more. */
  private static final int LONG_ENOUGH = 256;

  /** The most numbers in one vector for every node, which bounds the memory that this adds. */
  private static final int MOST_VALUES = 1 << 19;

  private final int dimension;
  private final List<Environment> environments = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Algorithm.State wide;
  private long completed;

  private Lockstep(Run run, long first, int count) {
    dimension = run.problems().representative().dimension();
    for (long index = first; index < first + count; index++) {
      RandomGenerator random = Seeds.trial(run.seed(), index);
      Problem problem = run.problems().draw(random);
      problems.add(problem);
      environments.add(run.environment(problem, random));
    }
    Environment one = environments.get(0);
    wide =
        run.algorithm()
            .start(
                new Environment(
                    RepeatedMap.of(one.mirror(), count),
                    new InTurn(environments),
                    new Links(one.mixing(), 0),
                    run.consensus(),
                    one.schedule(),
                    one.updates(),
                    one.random()));
  }

  /**
   * How many of the run's trials are best run together. They must share their links, so none may
   * fail. The scheme must treat each coordinate by itself but for its prox mapping, as any with an
   * exact model does. A protocol that is not plain may need a projection as well.
   */
  static int width(Run run) {
    Problem problem = run.problems().representative();
    if (run.model() == null
        || !run.schedule().scheme().networked()
        || run.linkFailure() > 0
        || (run.schedule().consensus() != Protocol.PLAIN
            && !RepeatedMap.byCoordinate(problem.mirror()))) {
      return 1;
    }
    int n = problem.dimension();
    return Math.max(1, Math.min(LONG_ENOUGH, MOST_VALUES / run.mixing().size()) / n);
  }

  /** Advancing one of these advances all, so look at each before any goes further. */
  static List<Trial> start(Run run, long first, int count) {
    if (count == 1) {
      return List.of(Trial.start(run, first));
    }
    Lockstep all = new Lockstep(run, first, count);
    return IntStream.range(0, count)
        .mapToObj(lane -> new Trial(run, all.problems.get(lane), all.new Lane(lane)))
        .toList();
  }

  private static void copy(double[][] from, int at, double[][] to, int toAt, int length) {
    for (int i = 0; i < from.length; i++) {
      System.arraycopy(from[i], at, to[i], toAt, length);
    }
  }

  /** Samples each trial's part of the vectors from that trial's own oracle. */
  private record InTurn(List<Environment> trials) implements Oracle {
    @Override
    public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
      throw new IllegalStateException("trials in lockstep sample through Environment.sample");
    }

    @Override
    public BiConsumer<double[][], double[][]> sampler(
        int nodes, long batch, RandomGenerator random) {
      double[][] points = trials.get(0).zeros();
      double[][] gradients = trials.get(0).zeros();
      int n = points[0].length;
      return (at, into) -> {
        for (int lane = 0; lane < trials.size(); lane++) {
          if (trials.get(lane).sampler() instanceof SliceSampler inPlace) {
            inPlace.sample(at, into, lane * n);
          } else {
            copy(at, lane * n, points, 0, n);
            trials.get(lane).sample(points, gradients);
            copy(gradients, 0, into, lane * n, n);
          }
        }
      };
    }
  }

  /** One trial's part of the state. */
  private final class Lane implements Algorithm.State {
    private final int lane;

    Lane(int lane) {
      this.lane = lane;
    }

    @Override
    public void step(long s) {
      if (s > completed) {
        wide.step(++completed);
      }
    }

    @Override
    public double[][] iterates() {
      return own(wide.iterates());
    }

    @Override
    public double[][] queries() {
      return own(wide.queries());
    }

    @Override
    public double[][] outputs() {
      return own(wide.outputs());
    }

    private double[][] own(double[][] all) {
      double[][] own = new double[all.length][dimension];
      copy(all, lane * dimension, own, 0, dimension);
      return own;
    }
  }
}
