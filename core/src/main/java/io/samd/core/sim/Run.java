package io.samd.core.sim;

import io.samd.core.InputException;
import io.samd.core.Numbers;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Consensus;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Environment;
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
    stream.requireFeasible(schedule.batch(), scheme.networked() ? schedule.rounds() : 0);
    if (scheme.centralized() && schedule.batch() > Long.MAX_VALUE / mixing.size()) {
      throw new InputException(
          "a batch of "
              + schedule.batch()
              + " from each of "
              + mixing.size()
              + " nodes is too large for one machine to count");
    }
    int learners = scheme.centralized() ? 1 : mixing.size();
    int dimension = problems.representative().dimension();
    Limits.requireMemory(
        "one trial of "
            + Numbers.count(learners)
            + " nodes with "
            + Numbers.count(dimension)
            + " coordinates each",
        (double) learners * dimension * VECTORS_A_NODE * Double.BYTES);
    long updates = stream.samples() / schedule.batch();
    double uses = (double) TYPICAL_TRIALS * (double) updates * dimension;
    Consensus consensus =
        scheme.networked()
            ? Consensus.of(mixing, schedule.rounds(), uses)
            : Consensus.none(scheme.centralized() ? MixingMatrix.of(new double[][] {{1}}) : mixing);
    return new Run(problems, mixing, stream, schedule, seed, consensus, null);
  }

  /** The same run with your implementation in place of the built-in one. */
  public Run withAlgorithm(Algorithm algorithm) {
    return new Run(problems, mixing, stream, schedule, seed, consensus, algorithm);
  }

  public Run withStep(double step) {
    return new Run(problems, mixing, stream, schedule.withStep(step), seed, consensus, custom);
  }

  public Run withSeed(long newSeed) {
    return new Run(problems, mixing, stream, schedule, newSeed, consensus, custom);
  }

  public ProblemSource problems() {
    return problems;
  }

  public MixingMatrix mixing() {
    return mixing;
  }

  public DataStream stream() {
    return stream;
  }

  public Schedule schedule() {
    return schedule;
  }

  public long seed() {
    return seed;
  }

  /** S = ⌊T/b⌋. */
  public long updates() {
    return stream.samples() / schedule.batch();
  }

  /** The machines that keep an iterate: m, or 1 in a centralised scheme. */
  int learners() {
    return consensus.mixing().size();
  }

  /** The samples behind one learner's gradient. Naive DGD discards all of a batch but one. */
  long samplesPerGradient() {
    Scheme scheme = schedule.scheme();
    return scheme == Scheme.NAIVE_DGD
        ? 1
        : Math.multiplyExact(schedule.batch(), scheme.centralized() ? mixing.size() : 1);
  }

  Algorithm.State start(Problem problem, RandomGenerator random) {
    Schedule perLearner =
        new Schedule(
            schedule.scheme(),
            samplesPerGradient(),
            schedule.rounds(),
            schedule.step(),
            schedule.averaging());
    Algorithm algorithm = custom == null ? Algorithm.of(schedule.scheme()) : custom;
    return algorithm.start(
        new Environment(problem.mirror(), problem, consensus, perLearner, random));
  }
}
