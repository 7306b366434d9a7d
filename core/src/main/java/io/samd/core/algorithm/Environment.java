package io.samd.core.algorithm;

import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.MixingMatrix;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** What an algorithm may use in one trial. It belongs to that trial's thread. */
public final class Environment {
  private final MirrorMap mirror;
  private final Oracle oracle;
  private final MixingMatrix mixing;
  private final Schedule schedule;
  private final RandomGenerator random;
  private final BiConsumer<double[][], double[][]> sampler;
  private final Consumer<double[][]> mixer;

  @Internal
  public Environment(
      MirrorMap mirror,
      Oracle oracle,
      MixingMatrix mixing,
      Consensus consensus,
      Schedule schedule,
      RandomGenerator random) {
    this.mirror = mirror;
    this.oracle = oracle;
    this.mixing = mixing;
    this.schedule = schedule;
    this.random = random;
    this.sampler =
        oracle instanceof Problem problem
            ? problem.nodeData().sampler(mixing.size(), schedule.batch(), random)
            : oracle.sampler(mixing.size(), schedule.batch(), random);
    this.mixer = consensus.mixer(mirror.dimension(), random);
  }

  /** An environment for driving an algorithm by hand, with any oracle. */
  public static Environment of(
      MirrorMap mirror,
      Oracle oracle,
      MixingMatrix mixing,
      Schedule schedule,
      RandomGenerator random) {
    Consensus consensus = schedule.consensus().on(mixing, schedule.rounds(), 1);
    return new Environment(mirror, oracle, mixing, consensus, schedule, random);
  }

  /** m, or 1 in a centralised scheme. */
  public int nodes() {
    return mixing.size();
  }

  /** The domain and its prox mapping. */
  public MirrorMap mirror() {
    return mirror;
  }

  /** The oracle that {@link #sample} draws from. */
  public Oracle oracle() {
    return oracle;
  }

  /** W. */
  public MixingMatrix mixing() {
    return mixing;
  }

  /** The settings. Its batch counts the samples behind one gradient. */
  public Schedule schedule() {
    return schedule;
  }

  /** The trial's one random stream. */
  public RandomGenerator random() {
    return random;
  }

  /** A new copy of x(1) for every node. */
  public double[][] startingPoints() {
    double[] start = mirror.start();
    double[][] points = new double[nodes()][];
    Arrays.setAll(points, i -> start.clone());
    return points;
  }

  /** A new zero vector for every node. */
  public double[][] zeros() {
    return new double[nodes()][mirror.dimension()];
  }

  /** Writes θᵢ, node i's mini-batch subgradient at {@code at[i]}, into {@code into[i]}. */
  public void sample(double[][] at, double[][] into) {
    sampler.accept(at, into);
  }

  /** Replaces the nodes' values by what r rounds of consensus make of them. */
  public void mix(double[][] values) {
    mixer.accept(values);
  }
}
