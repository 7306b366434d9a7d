package io.samd.bounds.answer;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.Numbers;
import io.samd.core.algorithm.DataStream;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Meets all of an edition's conditions at once, since the remedy of one can break another. The
 * least batch that is allowed suits every other condition best, so only ρ and T need a search.
 */
final class JointRemedy {
  private final List<Requirement> requirements;
  private final StudyFacts facts;

  private JointRemedy(List<Requirement> requirements, StudyFacts facts) {
    this.requirements = requirements;
    this.facts = facts;
  }

  /** As in "raise ρ to 4.6 and set b = 32, r = 147"; empty if no such change was found. */
  static Optional<String> of(List<Requirement> all, Edition edition, RunFacts c) {
    List<Requirement> own = all.stream().filter(one -> one.edition() == edition).toList();
    return own.isEmpty() ? Optional.empty() : new JointRemedy(own, c.facts()).find();
  }

  private Optional<String> find() {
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
    String text =
        "set b = "
            + Numbers.count((long) fitted.get(Symbol.BATCH))
            + ", r = "
            + Numbers.count((long) fitted.get(Symbol.ROUNDS));
    DoublePredicate smoothEnough = lipschitz -> holds(fitted.with(Symbol.LIPSCHITZ, lipschitz));
    double lipschitz = facts.constants().lipschitz();
    return smoothEnough.test(lipschitz)
        ? text
        : text
            + ", M = "
            + Numbers.brief(
                AdjustableQuantity.LIPSCHITZ.nearest(lipschitz, smoothEnough).orElseThrow());
  }

  /** The values with the least b and its r = ⌊bρ⌋, if they meet every condition at M = 0. */
  private Optional<Values> fit(DataStream stream) {
    Values values = facts.withStream(stream).values().with(Symbol.LIPSCHITZ, 0);
    long batch =
        Math.max(least(Symbol.BATCH, values), stream.leastBatch(least(Symbol.ROUNDS, values)));
    Values fitted =
        values
            .with(Symbol.BATCH, (double) batch)
            .with(Symbol.ROUNDS, (double) stream.mostRounds(batch));
    return batch <= stream.samples() && holds(fitted) ? Optional.of(fitted) : Optional.empty();
  }

  private long least(Symbol symbol, Values values) {
    return requirements.stream()
        .filter(one -> one.atLeast() && one.quantity().equals(Expr.of(symbol)))
        .mapToLong(one -> (long) one.limit(values).ceil().doubleValue())
        .reduce(1, Math::max);
  }

  private boolean holds(Values values) {
    return requirements.stream().allMatch(one -> one.holds(values));
  }
}
