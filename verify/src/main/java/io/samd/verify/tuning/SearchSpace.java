package io.samd.verify.tuning;

import io.samd.bounds.plan.AlgorithmResolver;
import io.samd.core.InputException;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.DataStream;
import io.samd.core.algorithm.Protocol;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.core.problem.Constants;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The settings that a study leaves open. A move that asks to change what the study fixes leaves it
 * as it is, so a search need not know what that is.
 */
final class SearchSpace {
  /** A schedule that every study with a problem can run. */
  static final Schedule ALONE = new Schedule(Scheme.LOCAL_MD, 1, 1, 1, Averaging.POST_STEP);

  /** Steps lie on a grid with this many notches to a doubling, so that searches meet again. */
  static final int DOUBLING = 8;

  /** Rounds that leave less disagreement than e to this power change no gap. */
  private static final double LOG_AGREED = -12;

  /** Below this many updates, the samples that fill no batch are worth saving. */
  private static final int FEW_UPDATES = 100;

  private static final int MOST_NOTCHES = 300 * DOUBLING;

  private final LoadedStudy loaded;
  private final AlgorithmSpec spec;
  private final Testbed testbed;
  private final Predicate<Scheme> wanted;
  private String refusal = "no scheme can run on these links";

  SearchSpace(LoadedStudy loaded, AlgorithmSpec spec, Testbed testbed, Predicate<Scheme> wanted) {
    this.loaded = loaded;
    this.spec = spec;
    this.testbed = testbed;
    this.wanted = wanted;
  }

  SearchSpace on(Testbed other) {
    return new SearchSpace(loaded, spec, other, wanted);
  }

  Testbed testbed() {
    return testbed;
  }

  static boolean open(Setting setting) {
    return setting instanceof Setting.Auto || setting instanceof Setting.Tuned;
  }

  boolean freeStep() {
    return open(spec.step());
  }

  /** For each scheme and protocol that can run: the longest batch, and a cautious step. */
  List<Schedule> starts() {
    List<Schedule> starts = new ArrayList<>();
    Averaging averaging = Objects.requireNonNullElse(spec.averaging(), Averaging.POST_STEP);
    for (Scheme scheme : schemes()) {
      for (Protocol protocol : protocols(scheme)) {
        Schedule like =
            new Schedule(scheme, 1, 1, cautiousStep(), averaging).withConsensus(protocol);
        // A formula for the rounds or the step may have no value at the longest batch.
        Stream.iterate((double) stream().samples(), batch -> batch >= 1, batch -> batch / 4)
            .flatMap(batch -> at(like, batch, Long.MAX_VALUE, 0).stream())
            .findFirst()
            .ifPresent(starts::add);
      }
    }
    return starts;
  }

  /** A start with a few hundred updates, whose cost stands for that of its scheme. */
  Schedule typical(Schedule start) {
    return withBatch(start, 1 / 256.0, 0).orElse(start);
  }

  /** Why the last settings that could not run were refused. */
  String refusal() {
    return refusal;
  }

  private List<Scheme> schemes() {
    if (spec.scheme() != null) {
      return List.of(spec.scheme());
    }
    // A study that fixes the rounds or their protocol means its nodes to talk.
    boolean talks = !open(spec.rounds()) || spec.consensus() != null;
    return Stream.of(Scheme.values())
        .filter(wanted)
        .filter(scheme -> scheme.networked() || !talks)
        .filter(
            scheme ->
                scheme.definition().refusal(testbed.problems().representative().mirror()).isEmpty())
        .toList();
  }

  private List<Protocol> protocols(Scheme scheme) {
    if (spec.consensus() != null) {
      return List.of(spec.consensus());
    }
    if (!scheme.networked() || loaded.network().lambda2() == 0) {
      return List.of(Protocol.PLAIN);
    }
    return Stream.of(Protocol.values())
        .filter(protocol -> protocol.warning(loaded.network().linkFailure()).isEmpty())
        .toList();
  }

  private double cautiousStep() {
    Constants constants = testbed.problems().representative().constants();
    double push =
        constants.lipschitz() + constants.noise() / Math.sqrt((double) stream().samples());
    double step =
        constants.modulus() / (2 * constants.smoothness() + push / constants.proxRadius());
    return step > 0 && Double.isFinite(step) ? step : 1;
  }

  /** The step moved by so many notches. */
  Optional<Schedule> withStep(Schedule from, int notches) {
    return freeStep() ? step(from, notches).map(from::withStep) : Optional.empty();
  }

  /** The batch scaled, with all the rounds that then fit, and the step moved. */
  Optional<Schedule> withBatch(Schedule from, double factor, int notches) {
    return at(from, factor * (double) from.batch(), Long.MAX_VALUE, notches);
  }

  /** The same with no more rounds than before. */
  Optional<Schedule> keepingRounds(Schedule from, double factor, int notches) {
    return at(from, factor * (double) from.batch(), from.rounds(), notches);
  }

  Stream<Schedule> underEachProtocol(Schedule from) {
    return protocols(from.scheme()).stream().map(from::withConsensus);
  }

  Optional<Schedule> withOtherAveraging(Schedule from) {
    return Stream.of(Averaging.values())
        .filter(other -> spec.averaging() == null && from.scheme().definition().averages())
        .filter(other -> other != from.averaging())
        .findFirst()
        .map(from::withAveraging);
  }

  /** The nearest settings that can run, with at most these rounds. */
  Optional<Schedule> at(Schedule like, double batch, long rounds, int notches) {
    Scheme scheme = like.scheme();
    try {
      AlgorithmSpec pinned =
          spec.withScheme(scheme).withAveraging(like.averaging()).withConsensus(like.consensus());
      long size = open(spec.batch()) ? wholeBatch(scheme, batch) : given(pinned).batch();
      pinned = pinned.withBatch(new Setting.Fixed((double) size));
      long exchanges =
          open(spec.rounds()) ? fittingRounds(scheme, size, rounds) : given(pinned).rounds();
      stream().requireFeasible(scheme, size, exchanges);
      if (freeStep()) {
        return step(like, notches)
            .map(step -> like.withBatch(size).withRounds(exchanges).withStep(step));
      }
      pinned = pinned.withRounds(new Setting.Fixed((double) exchanges));
      return Optional.of(AlgorithmResolver.resolve(loaded, pinned).schedule());
    } catch (InputException e) {
      refusal = String.valueOf(e.getMessage());
      return Optional.empty();
    }
  }

  /** What the study's numbers or formulas give for the batch and the rounds. */
  private Schedule given(AlgorithmSpec pinned) {
    AlgorithmSpec stepped = pinned.withStep(new Setting.Fixed(cautiousStep()));
    return AlgorithmResolver.resolve(
            loaded, open(pinned.rounds()) ? stepped.withRounds(new Setting.Fixed(1)) : stepped)
        .schedule();
  }

  /** A batch near this size that wastes neither time on the links nor samples at the end. */
  private long wholeBatch(Scheme scheme, double size) {
    long samples = stream().samples();
    long leastRounds = spec.rounds() instanceof Setting.Fixed fixed ? (long) fixed.value() : 1;
    long batch = Math.max(Math.round(size), stream().leastBatch(scheme, leastRounds));
    if (scheme.networked() && open(spec.rounds())) {
      batch = stream().leastBatch(scheme, Math.max(1, stream().mostRounds(scheme, batch)));
    }
    long updates = Math.max(1, samples / batch);
    return updates < FEW_UPDATES ? samples / updates : batch;
  }

  private long fittingRounds(Scheme scheme, long batch, long wanted) {
    if (!scheme.networked()) {
      return 1;
    }
    long enough = (long) Math.ceil(LOG_AGREED / Math.log(loaded.network().effectiveLambda2()));
    return Math.max(1, Math.min(Math.min(wanted, enough), stream().mostRounds(scheme, batch)));
  }

  /** Rounded to three digits, so that what is printed is what was run. */
  private static Optional<Double> step(Schedule from, int notches) {
    long notch = Math.round(DOUBLING * Math.log(from.step()) / Math.log(2)) + notches;
    if (Math.abs(notch) > MOST_NOTCHES) {
      return Optional.empty();
    }
    BigDecimal step = BigDecimal.valueOf(StrictMath.pow(2, (double) notch / DOUBLING));
    return Optional.of(step.round(new MathContext(3)).doubleValue());
  }

  private DataStream stream() {
    return testbed.stream();
  }
}
