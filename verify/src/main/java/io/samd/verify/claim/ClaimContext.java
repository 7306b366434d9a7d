package io.samd.verify.claim;

import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Internal;
import io.samd.core.Progress;
import io.samd.core.Seeds;
import io.samd.core.algorithm.Algorithm;
import io.samd.core.algorithm.Schedule;
import io.samd.core.data.DataProblem;
import io.samd.core.geometry.MirrorMap;
import io.samd.core.network.MixingMatrix;
import io.samd.core.problem.Constants;
import io.samd.core.problem.Problem;
import io.samd.core.problem.ProblemSource;
import io.samd.core.sim.ExactMoments;
import io.samd.core.sim.Run;
import io.samd.core.study.LoadedStudy;
import io.samd.verify.check.OracleChecks;
import io.samd.verify.check.OracleNoise;
import io.samd.verify.check.PointwiseClaim;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import io.samd.verify.decide.Workers;
import io.samd.verify.program.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A study as claims see it. It keeps its trials, so that claims share them. It belongs to one
 * thread.
 */
@Internal
public final class ClaimContext {
  /** Kept trials take at most 64 MB. */
  private static final long MOST_KEPT_NUMBERS = 8_000_000;

  private static final int NUMBERS_OF_OVERHEAD = 16;
  private static final double PROBE_WORK = 3e7;
  private static final int FEWEST_PROBES = 10;

  /**
   * How to look.
   *
   * @param implementation a user's, in place of the built-in one
   * @param searching whether this is one of many generated cases, where a quick verdict will do
   */
  @Internal
  public record Manner(
      Workers workers, Progress progress, @Nullable Algorithm implementation, boolean searching) {}

  private final LoadedStudy loaded;
  private final RunFacts runFacts;
  private final Manner manner;
  private final List<TrialEnding> kept = new ArrayList<>();
  private @Nullable Run run;
  private @Nullable OracleNoise noise;
  private double largestGap = Double.NaN;
  private final Map<Boolean, Optional<Floor>> floors = new HashMap<>();
  private boolean soughtExactMoments;
  private Optional<ExactMoments> exactMoments = Optional.empty();
  private @Nullable Tails tails;
  private @Nullable WorstSlope worstSlope;

  public ClaimContext(LoadedStudy loaded, Schedule schedule, Manner manner) {
    this.loaded = loaded;
    this.runFacts = RunFacts.of(StudyFacts.of(loaded), schedule);
    this.manner = manner;
  }

  ClaimContext with(Schedule schedule) {
    return new ClaimContext(loaded, schedule, manner);
  }

  public LoadedStudy loaded() {
    return loaded;
  }

  public RunFacts runFacts() {
    return runFacts;
  }

  /** Those that the study states, which may be wrong. */
  Constants constants() {
    return runFacts.constants();
  }

  Manner manner() {
    return manner;
  }

  public Problem problem() {
    return loaded.problem().orElseThrow().representative();
  }

  MirrorMap mirror() {
    return problem().mirror();
  }

  MixingMatrix mixing() {
    return loaded.network().mixing().orElseThrow();
  }

  boolean redrawn() {
    return loaded.problem().map(ProblemSource::redrawn).orElse(false);
  }

  /** Goes by the problem's own σ, never by one that the study states. */
  boolean noiseless() {
    return problem().constants().noise() == 0 && !redrawn() && loaded.noiseBounded();
  }

  /** Whether every trial is the same. A program may toss coins of its own. */
  public boolean deterministic() {
    return noiseless() && loaded.linkFailure() == 0 && !runsProgram();
  }

  boolean runsProgram() {
    return manner.implementation() instanceof Program;
  }

  /** The stream that picks points, apart from any trial's. */
  RandomGenerator random() {
    return Seeds.trial(loaded.study().seed(), Long.MIN_VALUE + 1);
  }

  Run run() {
    if (run == null) {
      Run builtIn = loaded.run(runFacts.schedule());
      Algorithm implementation = manner.implementation();
      run = implementation == null ? builtIn : builtIn.withAlgorithm(implementation);
    }
    return run;
  }

  OracleNoise noise() {
    if (noise == null) {
      noise = new OracleNoise(mirror(), problem(), problem()::subgradient, random());
    }
    return noise;
  }

  OracleChecks oracle() {
    return new OracleChecks(
        noise(),
        constants().noise(),
        constants().normConstant(),
        noiseless(),
        loaded.study().seed(),
        manner.workers());
  }

  double largestGap() {
    if (Double.isNaN(largestGap)) {
      largestGap = problem().largestGap();
    }
    return largestGap;
  }

  /** Whether the algorithm is samd's own, and not a user's. */
  boolean builtIn() {
    return manner.implementation() == null;
  }

  Optional<ExactMoments> exactMoments() {
    if (!soughtExactMoments) {
      soughtExactMoments = true;
      exactMoments = ExactMoments.of(run());
    }
    return exactMoments;
  }

  Tails tails() {
    if (tails == null) {
      tails = problem() instanceof DataProblem data ? Tails.of(data, mixing().size()) : Tails.NONE;
    }
    return tails;
  }

  Optional<Floor> floor(boolean mean) {
    return floors.computeIfAbsent(mean, unused -> Floor.of(this, mean));
  }

  WorstSlope worstSlope() {
    if (worstSlope == null) {
      worstSlope = new WorstSlope(this);
    }
    return worstSlope;
  }

  Outcome check(PointwiseClaim claim) {
    // One probe of a data set reads all of it, several times over.
    double cost =
        problem() instanceof DataProblem data
            ? (double) data.entries()
            : 20.0 * mirror().dimension();
    return claim.search(
        (int) Math.max(FEWEST_PROBES, Math.min(PointwiseClaim.PROBES, PROBE_WORK / cost)),
        random());
  }

  <T> LongFunction<T> ahead(Budget budget, LongFunction<T> trial) {
    return manner.workers().ahead(deterministic() ? 1 : budget.mostTrials(), trial);
  }

  /** The trials' endings, for a caller that counts up from 0. */
  LongFunction<TrialEnding> endings(Budget budget) {
    Run shared = run();
    LongFunction<TrialEnding> fresh = ahead(budget, index -> new TrialEnding(shared, index));
    long most = MOST_KEPT_NUMBERS / (2L * shared.mixing().size() + NUMBERS_OF_OVERHEAD);
    return index -> {
      if (index < kept.size()) {
        return kept.get((int) index);
      }
      TrialEnding ending = fresh.apply(index);
      if ((index + 1) % Budget.LEAST_TRIALS == 0) {
        manner.progress().update("verifying: trials", index + 1, budget.mostTrials());
      }
      if (index < most) {
        kept.add(ending);
      }
      return ending;
    };
  }

  String atNode(int node) {
    return " at node " + loaded().network().names().get(node);
  }
}
