package io.samd.core.sim;

import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Consensus;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.LinearUpdate;
import io.samd.core.algorithm.Links;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.io.Limits;
import io.samd.core.network.MixingMatrix;
import io.samd.core.problem.Oracle;
import io.samd.core.problem.Problem;
import io.samd.core.problem.ProblemSource;
import java.io.Serializable;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Everything that fixes a simulation. A trial depends on this and on its own index alone. */
public final class Run implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Assumed when weighing set-up costs, since the real count must not change a trial's numbers. */
  private static final int TYPICAL_TRIALS = 50;

  /** The fewest that any scheme keeps: its iterate, query, gradient and output. */
  private static final int VECTORS_A_NODE = 4;

  private final ProblemSource problems;
  private final Links links;
  private final DataStream stream;
  private final Schedule schedule;
  private final long seed;
  private final Consensus consensus;
  private final @Nullable Algorithm custom;
  private final @Nullable Measure measure;
  private final boolean sameData;

  private Run(
      ProblemSource problems,
      Links links,
      DataStream stream,
      Schedule schedule,
      long seed,
      Consensus consensus,
      @Nullable Algorithm custom,
      @Nullable Measure measure,
      boolean sameData) {
    this.problems = problems;
    this.links = links;
    this.stream = stream;
    this.schedule = schedule;
    this.seed = seed;
    this.consensus = consensus;
    this.custom = custom;
    this.measure = measure;
    this.sameData = sameData;
  }

  /** A run in which every trial has the same problem. */
  public static Run of(
      Problem problem, MixingMatrix mixing, DataStream stream, Schedule schedule, long seed) {
    return of(ProblemSource.fixed(problem), mixing, stream, schedule, seed);
  }

  /**
   * Refuses a run that cannot happen: b &gt; T, more rounds than the links have time for, or a
   * domain that the scheme cannot keep to.
   */
  public static Run of(
      ProblemSource problems,
      MixingMatrix mixing,
      DataStream stream,
      Schedule schedule,
      long seed) {
    return of(problems, new Links(mixing, 0), stream, schedule, seed);
  }

  @Internal
  public static Run of(
      ProblemSource problems, Links links, DataStream stream, Schedule schedule, long seed) {
    MixingMatrix mixing = links.mixing();
    Scheme scheme = schedule.scheme();
    Optional<String> refusal = scheme.definition().refusal(problems.representative().mirror());
    if (refusal.isPresent()) {
      throw new InputException(refusal.get());
    }
    stream.requireFeasible(scheme, schedule.batch(), schedule.rounds());
    if (scheme.centralized() && schedule.batch() > Long.MAX_VALUE / mixing.size()) {
      throw new InputException(
          "a batch of %s from each of %s nodes is too large for one machine to count"
              .formatted(schedule.batch(), mixing.size()));
    }
    int learners = scheme.centralized() ? 1 : mixing.size();
    int dimension = problems.representative().dimension();
    Limits.requireMemory(
        "one trial of %s nodes with %s coordinates each"
            .formatted(Numbers.count(learners), Numbers.count(dimension)),
        (double) learners * dimension * VECTORS_A_NODE * Double.BYTES);
    long updates = stream.samples() / schedule.batch();
    double uses = (double) TYPICAL_TRIALS * (double) updates * dimension;
    Consensus consensus =
        scheme.networked()
            ? schedule.consensus().on(links, schedule.rounds(), uses)
            : Protocol.PLAIN.on(links, 0, uses);
    return new Run(problems, links, stream, schedule, seed, consensus, null, null, false);
  }

  /** The same run with your implementation in place of the built-in one. */
  public Run withAlgorithm(Algorithm algorithm) {
    return new Run(
        problems, links, stream, schedule, seed, consensus, algorithm, measure, sameData);
  }

  /** The same run at another, constant, step. */
  public Run withStep(double step) {
    return new Run(
        problems,
        links,
        stream,
        schedule.withStep(step),
        seed,
        consensus,
        custom,
        measure,
        sameData);
  }

  /** The same run on other random numbers. */
  public Run withSeed(long newSeed) {
    return new Run(
        problems, links, stream, schedule, newSeed, consensus, custom, measure, sameData);
  }

  /** The same run, whose summaries also hold this measure of the outputs. */
  @Internal
  public Run withMeasure(Measure newMeasure) {
    return new Run(
        problems, links, stream, schedule, seed, consensus, custom, newMeasure, sameData);
  }

  @Internal
  public Run withLinkFailure(double chance) {
    Links failing = new Links(mixing(), chance);
    Consensus rounds = of(problems, failing, stream, schedule, seed).consensus;
    return new Run(problems, failing, stream, schedule, seed, rounds, custom, measure, sameData);
  }

  /** The same run with every node sampling the nodes' mean objective, as the paper assumes. */
  @Internal
  public Run withSameData() {
    return new Run(problems, links, stream, schedule, seed, consensus, custom, measure, true);
  }

  /** Whether the nodes are made to sample the same objective, whatever the problem says. */
  boolean sameData() {
    return sameData;
  }

  /** The chance that a link fails in a round. */
  @Internal
  public double linkFailure() {
    return links.failure();
  }

  /** Whether {@link #algorithm} is the caller's own. */
  @Internal
  public boolean custom() {
    return custom != null;
  }

  @Internal
  public Algorithm algorithm() {
    return custom == null ? Algorithm.of(schedule.scheme()) : custom;
  }

  @Nullable Measure measure() {
    return measure;
  }

  /** Where each trial gets its problem. */
  public ProblemSource problems() {
    return problems;
  }

  /** W. */
  public MixingMatrix mixing() {
    return links.mixing();
  }

  /** T and ρ. */
  public DataStream stream() {
    return stream;
  }

  /** The scheme and its settings. */
  public Schedule schedule() {
    return schedule;
  }

  /** The seed of every trial's random stream. */
  public long seed() {
    return seed;
  }

  /** S = ⌊T/b⌋. */
  public long updates() {
    return stream.samples() / schedule.batch();
  }

  /** Null for your own implementation, since a model of the built-in one says nothing of it. */
  LinearUpdate.@Nullable Model model() {
    return custom == null ? schedule.scheme().definition().model() : null;
  }

  /** The machines that keep an iterate: m, or 1 in a centralised scheme. */
  int learners() {
    return schedule.scheme().centralized() ? 1 : mixing().size();
  }

  /** The samples behind one learner's gradient. */
  long samplesPerGradient() {
    return schedule.scheme().definition().samplesUsed(schedule.batch())
        * (mixing().size() / learners());
  }

  /** A problem's own oracle, without the nodes' own data that an environment would look for. */
  private record AnyNode(Problem problem) implements Oracle {
    @Override
    public void sample(double[] x, long batch, RandomGenerator random, double[] into) {
      problem.sample(x, batch, random, into);
    }

    @Override
    public BiConsumer<double[][], double[][]> sampler(
        int nodes, long batch, RandomGenerator random) {
      return problem.sampler(nodes, batch, random);
    }
  }

  Consensus consensus() {
    return consensus;
  }

  Algorithm.State start(Problem problem, RandomGenerator random) {
    return algorithm().start(environment(problem, random));
  }

  Environment environment(Problem problem, RandomGenerator random) {
    Links among = links;
    Oracle oracle = sameData ? new AnyNode(problem) : problem;
    if (schedule.scheme().centralized()) {
      among = new Links(MixingMatrix.of(new double[][] {{1}}), 0);
      if (!sameData && !problem.nodeData().identical()) {
        oracle = new PooledNodes(problem.nodeData(), mixing().size(), problem.dimension());
      }
    } else if (!schedule.scheme().networked()) {
      among = new Links(mixing(), 0);
    }
    Schedule perLearner = schedule.withBatch(samplesPerGradient());
    return new Environment(
        problem.mirror(), oracle, among, consensus, perLearner, updates(), random);
  }
}
