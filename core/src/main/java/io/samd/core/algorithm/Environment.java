package io.samd.core.algorithm;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.MixingMatrix;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;

/** What an algorithm may use in one trial. It belongs to that trial's thread. */
public final class Environment {
  /** Stands in where nodes differ, since sampling the pooled data would look far too good. */
  private static final Oracle NO_SINGLE_ORACLE =
      (x, batch, random, into) -> {
        throw new InputException(
            "the nodes' data differ, so they have no common oracle; call Environment.sample");
      };

  private final MirrorMap mirror;
  private final Oracle oracle;
  private final Links links;
  private final Schedule schedule;
  private final long updates;
  private final RandomGenerator random;
  private final BiConsumer<double[][], double[][]> sampler;
  private final Mixer mixer;

  @Internal
  public Environment(
      MirrorMap mirror,
      Oracle oracle,
      Links links,
      Consensus consensus,
      Schedule schedule,
      long updates,
      RandomGenerator random) {
    this.mirror = mirror;
    this.links = links;
    this.schedule = schedule;
    this.updates = updates;
    this.random = random;
    this.mixer = new Mixer(links, consensus, mirror.dimension(), random);
    if (oracle instanceof Problem problem) {
      this.oracle = problem.nodeData().identical() ? problem : NO_SINGLE_ORACLE;
      this.sampler = problem.nodeData().sampler(nodes(), schedule.batch(), random);
    } else {
      this.oracle = oracle;
      this.sampler = oracle.sampler(nodes(), schedule.batch(), random);
    }
  }

  private Environment(
      Environment other, Oracle oracle, BiConsumer<double[][], double[][]> sampler) {
    this.mirror = other.mirror;
    this.links = other.links;
    this.schedule = other.schedule;
    this.updates = other.updates;
    this.random = other.random;
    this.mixer = other.mixer;
    this.oracle = oracle;
    this.sampler = sampler;
  }

  /** An environment for driving an algorithm by hand, with any oracle. */
  public static Environment of(
      MirrorMap mirror,
      Oracle oracle,
      MixingMatrix mixing,
      Schedule schedule,
      RandomGenerator random) {
    Links links = new Links(mixing, 0);
    Consensus consensus = schedule.consensus().on(links, schedule.rounds(), 1);
    return new Environment(mirror, oracle, links, consensus, schedule, 0, random);
  }

  /** The same trial with other gradients. It shares this one's links and their failures. */
  @Internal
  public Environment withSampler(Oracle newOracle, BiConsumer<double[][], double[][]> newSampler) {
    return new Environment(this, newOracle, newSampler);
  }

  /** S, or 0 in an environment that is driven by hand. */
  @Internal
  public long updates() {
    return updates;
  }

  @Internal
  public double linkFailure() {
    return links.failure();
  }

  /** m, or 1 in a centralised scheme. */
  public int nodes() {
    return links.mixing().size();
  }

  /** The domain and its prox mapping. */
  public MirrorMap mirror() {
    return mirror;
  }

  /**
   * The oracle that {@link #sample} draws from. Where the nodes' data differ, it refuses to sample.
   */
  public Oracle oracle() {
    return oracle;
  }

  /** W. */
  public MixingMatrix mixing() {
    return links.mixing();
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

  /** What carries out {@link #sample}. */
  @Internal
  public BiConsumer<double[][], double[][]> sampler() {
    return sampler;
  }

  /** Replaces the nodes' values by what r rounds of consensus make of them. */
  public void mix(double[][] values) {
    mixer.mix(values);
  }

  /** Mixes two vectors that travel in one message, and so meet the same link failures. */
  @Internal
  public void mixTogether(double[][] first, double[][] second) {
    mixer.mixTogether(first, second);
  }
}
