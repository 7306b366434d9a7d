package io.samd.bounds.answer;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Hypothesis;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.bounds.theory.Theorem;
import io.samd.core.Numbers;
import io.samd.core.algorithm.DataStream;
import io.samd.core.problem.Constants;
import io.samd.core.study.ConstantsSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Meets all of an edition's conditions at once, since the remedy of one can break another. The
 * least batch that is allowed suits every other condition best, so only ρ and T need a search.
 */
final class JointRemedy {
  private final Theorem theorem;
  private final RunFacts run;
  private final StudyFacts facts;
  private final List<Requirement> requirements;
  private final long roundsByTrace;

  private JointRemedy(Theorem theorem, ConstantsSpec.Corollary hidden, RunFacts run) {
    this.theorem = theorem;
    this.run = run;
    facts = run.facts();
    // The step is chosen last, and so is the averaging.
    requirements =
        theorem.conditions(hidden).stream()
            .filter(one -> !one.quantity().equals(Expr.of(Symbol.STEP)))
            .toList();
    roundsByTrace =
        requirements.stream()
            .filter(one -> one.quantity().equals(Expr.of(Symbol.TRACE)))
            .flatMapToDouble(
                one ->
                    AdjustableQuantity.ROUNDS
                        .nearest(1, r -> one.holds(run.values().with(Symbol.ROUNDS, r)))
                        .stream())
            .mapToLong(rounds -> (long) rounds)
            .findAny()
            .orElse(0);
  }

  /** As in "raise ρ to 4.6 and set b = 32, r = 147"; empty if no such change was found. */
  static Optional<String> of(Theorem theorem, ConstantsSpec.Corollary hidden, RunFacts c) {
    return new JointRemedy(theorem, hidden, c).find();
  }

  private Optional<String> find() {
    boolean roundsAllowed = roundsByTrace == 0 || Hypothesis.SEMIDEFINITE_AVERAGING.holds(run);
    if (holds(run.values()) && roundsAllowed) {
      return Optional.of(lastSettings(run).replaceFirst("^,", "set"));
    }
    DataStream stream = facts.stream();
    if (fit(stream).isPresent()) {
      return Optional.of(settings(stream));
    }
    return Stream.concat(fasterLinks(stream).stream(), moreData(stream).stream())
        .map("raise "::concat)
        .reduce((first, second) -> first + "; or " + second)
        .or(() -> both(stream));
  }

  private Optional<String> fasterLinks(DataStream stream) {
    return AdjustableQuantity.RATIO
        .nearest(stream.ratio(), ratio -> fit(at(stream, ratio)).isPresent())
        .stream()
        .mapToObj(
            ratio -> AdjustableQuantity.RATIO.to(ratio) + " and " + settings(at(stream, ratio)))
        .findAny();
  }

  private static DataStream at(DataStream stream, double ratio) {
    return ratio == stream.ratio() ? stream : DataStream.of(stream.samples(), ratio);
  }

  private Optional<String> moreData(DataStream stream) {
    return leastSamples(stream)
        .mapToObj(
            samples ->
                AdjustableQuantity.SAMPLES.to(samples)
                    + " and "
                    + settings(stream.withSamples((long) samples)))
        .findAny();
  }

  /** The fewest samples that the fastest links would need, and then the links that those need. */
  private Optional<String> both(DataStream stream) {
    return leastSamples(at(stream, AdjustableQuantity.RATIO.furthest()))
        .boxed()
        .findAny()
        .flatMap(
            samples ->
                fasterLinks(stream.withSamples(samples.longValue()))
                    .map(
                        links -> "raise " + AdjustableQuantity.SAMPLES.to(samples) + ", " + links));
  }

  private DoubleStream leastSamples(DataStream stream) {
    return AdjustableQuantity.SAMPLES
        .nearest(
            (double) stream.samples(),
            samples -> fit(stream.withSamples((long) samples)).isPresent())
        .stream();
  }

  private String settings(DataStream stream) {
    Values fitted = fit(stream).orElseThrow();
    long batch = (long) fitted.get(Symbol.BATCH);
    long rounds = (long) fitted.get(Symbol.ROUNDS);
    String text = "set b = " + Numbers.count(batch) + ", r = " + Numbers.count(rounds);
    Constants constants = facts.constants();
    double lipschitz =
        AdjustableQuantity.LIPSCHITZ
            .nearest(constants.lipschitz(), value -> holds(fitted.with(Symbol.LIPSCHITZ, value)))
            .orElseThrow();
    if (lipschitz != constants.lipschitz()) {
      text += ", M = " + Numbers.brief(lipschitz);
    }
    Constants smoother =
        new Constants(
            constants.smoothness(),
            lipschitz,
            constants.noise(),
            constants.proxRadius(),
            constants.modulus(),
            constants.normConstant());
    return text
        + lastSettings(
            RunFacts.of(
                facts.withStream(stream).withConstants(smoother),
                run.schedule().withBatch(batch).withRounds(rounds)));
  }

  /** The averaging and the step, where the run's own would fail with the new batch and rounds. */
  private String lastSettings(RunFacts changed) {
    if (theorem.edition() == Edition.PRINTED) {
      return Hypothesis.PAPER_STEP.holds(changed)
          ? ""
          : ", γ = " + Numbers.brief(BestStep.rounded(facts.largestStep()));
    }
    boolean forgets =
        theorem.conditions(changed, ConstantsSpec.Corollary.UNIT).stream()
            .filter(one -> one.limit().symbols().contains(Symbol.INITIAL_GAP))
            .allMatch(one -> one.holds(changed.values()));
    RunFacts averaged = forgets ? changed : changed.postStep();
    return (BestStep.condition(theorem, averaged).met()
            ? ""
            : ", γ = " + Numbers.brief(BestStep.rounded(BestStep.of(theorem, averaged))))
        + (forgets ? "" : ", averaging: post-step");
  }

  /**
   * Values that meet every condition at M = 0: with the run's own b if it will do, or the least.
   */
  private Optional<Values> fit(DataStream stream) {
    Values values = facts.withStream(stream).values().with(Symbol.LIPSCHITZ, 0);
    long leastRounds = Math.max(roundsByTrace, least(Symbol.ROUNDS, values));
    long least = Math.max(least(Symbol.BATCH, values), stream.leastBatch(leastRounds));
    // A smaller batch allows a larger M, so only a smooth problem keeps its own.
    long own = facts.constants().lipschitz() == 0 ? run.schedule().batch() : least;
    return LongStream.of(own, least)
        .filter(batch -> batch >= least && batch <= stream.samples())
        .mapToObj(batch -> withBatch(values, stream, batch))
        .filter(this::holds)
        .findFirst();
  }

  /** The rounds are all that fit, or the least that bring tr(A) down, which are even if need be. */
  private Values withBatch(Values values, DataStream stream, long batch) {
    long rounds = roundsByTrace > 0 ? roundsByTrace : stream.mostRounds(batch);
    return facts
        .network()
        .withRounds(values.with(Symbol.BATCH, (double) batch), run.schedule().consensus(), rounds);
  }

  /** By the limits that do not themselves depend on the batch. */
  private long least(Symbol symbol, Values values) {
    return requirements.stream()
        .filter(one -> one.atLeast() && one.quantity().equals(Expr.of(symbol)))
        .filter(one -> !one.limit().symbols().contains(Symbol.BATCH))
        .mapToLong(one -> (long) one.limit(values).ceil().doubleValue())
        .reduce(1, Math::max);
  }

  private boolean holds(Values values) {
    return requirements.stream().allMatch(one -> one.holds(values));
  }
}
