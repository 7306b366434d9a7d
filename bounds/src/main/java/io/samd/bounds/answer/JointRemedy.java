package io.samd.bounds.answer;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Configuration;
import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Requirement;
import io.samd.bounds.theory.Setup;
import io.samd.core.Numbers;
import io.samd.core.algorithm.DataStream;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * Meets all of an edition's conditions at once, since the remedy of one can break another. The
 * least batch that is allowed suits every other condition best, so only ρ and T need a search.
 */
final class JointRemedy {
  private final List<Requirement> requirements;
  private final Setup setup;

  private JointRemedy(List<Requirement> requirements, Setup setup) {
    this.requirements = requirements;
    this.setup = setup;
  }

  /** As in "raise ρ to 4.6 and set b = 32, r = 147"; empty if no such change was found. */
  static Optional<String> of(List<Requirement> all, Edition edition, Configuration c) {
    return new JointRemedy(all.stream().filter(one -> one.edition() == edition).toList(), c.setup())
        .find();
  }

  private Optional<String> find() {
    DataStream stream = setup.stream();
    if (fit(stream).isPresent()) {
      return Optional.of(settings(stream));
    }
    return Stream.concat(
            raise(Lever.RATIO, ratio -> DataStream.of(stream.samples(), ratio)),
            raise(Lever.SAMPLES, samples -> stream.withSamples((long) samples)))
        .reduce((first, second) -> first + "; or " + second);
  }

  private Stream<String> raise(Lever lever, DoubleFunction<DataStream> changed) {
    double start = setup.values().get(lever.symbol());
    return lever
        .nearest(start, value -> value > start && fit(changed.apply(value)).isPresent())
        .stream()
        .mapToObj(value -> "raise " + lever.to(value) + " and " + settings(changed.apply(value)));
  }

  private String settings(DataStream stream) {
    Values fitted = fit(stream).orElseThrow();
    String text =
        "set b = "
            + Numbers.count((long) fitted.get(Symbol.BATCH))
            + ", r = "
            + Numbers.count((long) fitted.get(Symbol.ROUNDS));
    DoublePredicate smoothEnough = lipschitz -> holds(fitted.with(Symbol.LIPSCHITZ, lipschitz));
    double lipschitz = setup.constants().lipschitz();
    return smoothEnough.test(lipschitz)
        ? text
        : text
            + ", M = "
            + Numbers.brief(Lever.LIPSCHITZ.nearest(lipschitz, smoothEnough).orElseThrow());
  }

  /** The values with the least b and its r = ⌊bρ⌋, if they meet every condition at M = 0. */
  private Optional<Values> fit(DataStream stream) {
    Values values = setup.withStream(stream).values().with(Symbol.LIPSCHITZ, 0);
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
