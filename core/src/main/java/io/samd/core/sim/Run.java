package io.samd.core.sim;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Consensus;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Environment;
import io.samd.core.algorithm.LinearUpdate;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.io.Limits;
import io.samd.core.network.MixingMatrix;
import io.samd.core.problem.Problem;
import io.samd.core.problem.ProblemSource;
import java.io.Serializable;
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
  private final MixingMatrix mixing;
  private final DataStream stream;
  private final Schedule schedule;
  private final long seed;
  private final Consensus consensus;
  private final @Nullable Algorithm custom;

  private Run(
      ProblemSource problems,
      MixingMatrix mixing,
      DataStream stream,
      Schedule schedule,
      long seed,
      Consensus consensus,
      @Nullable Algorithm custom) {
    this.problems = problems;
    this.mixing = mixing;
    this.stream = stream;
    this.schedule = schedule;
    this.seed = seed;
    this.consensus = consensus;
    this.custom = custom;
  }

  /** A run in which every trial has the same problem. */
  public static Run of(
      Problem problem, MixingMatrix mixing, DataStream stream, Schedule schedule, long seed) {
    return of(ProblemSource.fixed(problem), mixing, stream, schedule, seed);
  }

  /** Refuses a run that cannot happen: b &gt; T, or r &gt; bρ in a scheme that uses the links. */
  public static Run of(
      ProblemSource problems,
      MixingMatrix mixing,
      DataStream stream,
      Schedule schedule,
      long seed) {
    Scheme scheme = schedule.scheme();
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
            ? schedule.consensus().on(mixing, schedule.rounds(), uses)
            : Protocol.PLAIN.on(mixing, 0, uses);
    return new Run(problems, mixing, stream, schedule, seed, consensus, null);
  }

  /** The same run with your implementation in place of the built-in one. */
  public Run withAlgorithm(Algorithm algorithm) {
    return new Run(problems, mixing, stream, schedule, seed, consensus, algorithm);
  }

  /** The same run at another step. */
  public Run withStep(double step) {
    return new Run(problems, mixing, stream, schedule.withStep(step), seed, consensus, custom);
  }

  /** The same run on other random numbers. */
  public Run withSeed(long newSeed) {
    return new Run(problems, mixing, stream, schedule, newSeed, consensus, custom);
  }

  /** Where each trial gets its problem. */
  public ProblemSource problems() {
    return problems;
  }

  /** W. */
  public MixingMatrix mixing() {
    return mixing;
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
    return schedule.scheme().centralized() ? 1 : mixing.size();
  }

  /** The samples behind one learner's gradient. */
  long samplesPerGradient() {
    return schedule.scheme().definition().samplesUsed(schedule.batch())
        * (mixing.size() / learners());
  }

  Algorithm.State start(Problem problem, RandomGenerator random) {
    Schedule perLearner = schedule.withBatch(samplesPerGradient());
    MixingMatrix w =
        schedule.scheme().centralized() ? MixingMatrix.of(new double[][] {{1}}) : mixing;
    Algorithm algorithm = custom == null ? Algorithm.of(schedule.scheme()) : custom;
    return algorithm.start(
        new Environment(problem.mirror(), problem, w, consensus, perLearner, random));
  }
}
