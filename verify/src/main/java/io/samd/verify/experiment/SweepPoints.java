package io.samd.verify.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.UserFormula;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.StudyFacts;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.LoadedStudy;
import io.samd.core.study.Setting;
import io.samd.core.study.Study;
import io.samd.core.study.SweepSpec;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The study at one point of its sweep: the swept key set, and then each tied key in order. */
final class SweepPoints {

  private final Study swept;
  private final SweepSpec sweep;
  private @Nullable LoadedStudy last;

  SweepPoints(Study swept, SweepSpec sweep) {
    this.swept = swept;
    this.sweep = sweep;
  }

  LoadedStudy at(JsonNode value) {
    Study point = swept.with(sweep.key(), value.toString());
    for (Map.Entry<String, String> tie : sweep.tie().entrySet()) {
      UserFormula formula =
          UserFormula.parse(tie.getValue(), swept.where("sweep") + ": the tie of " + tie.getKey());
      point =
          point.with(
              tie.getKey(),
              written(
                  point,
                  tie.getKey(),
                  formula.evaluate(values(point, formula.expr().symbols())).doubleValue()));
    }
    return build(point);
  }

  /** Reads a file again only when its section has changed since the last point. */
  private LoadedStudy build(Study study) {
    last = LoadedStudy.of(study, last);
    return last;
  }

  /** Builds the network and the problem only for a formula that needs them. */
  private Values values(Study study, Set<Symbol> needed) {
    Values plain = withStated(Values.NONE, study);
    if (plain.known().containsAll(needed)) {
      return plain;
    }
    // The algorithm may not fit the stream until every tie is made.
    Study bare = study.with(Map.of("algorithm", "null", "compare", "null", "sweep", "null"));
    return withStated(StudyFacts.of(build(bare)).values(), study);
  }

  /** Adds what the study gives as plain numbers. */
  private static Values withStated(Values known, Study study) {
    Integer nodes = study.network().nodes();
    Values values =
        nodes == null || known.known().contains(Symbol.NODES)
            ? known
            : known.with(Symbol.NODES, nodes);
    values =
        values
            .with(Symbol.SAMPLES, (double) study.stream().samples())
            .with(Symbol.RATIO, study.stream().ratio());
    AlgorithmSpec algorithm = study.algorithm();
    if (algorithm.batch() instanceof Setting.Fixed batch) {
      values = RunFacts.withBatch(values, study.stream().samples(), (long) batch.value());
    }
    return withFixed(
        withFixed(values, Symbol.ROUNDS, algorithm.rounds()), Symbol.STEP, algorithm.step());
  }

  private static Values withFixed(Values values, Symbol symbol, Setting setting) {
    return setting instanceof Setting.Fixed fixed ? values.with(symbol, fixed.value()) : values;
  }

  /**
   * A batch is rounded up until one round fits, rounds are rounded down, and other counts to the
   * nearest.
   */
  private static String written(Study study, String key, double value) {
    if (key.equals("stream.ratio")) {
      return fraction(value);
    }
    if (!SweepSpec.takesWholeNumbers(key) || !Double.isFinite(value)) {
      return Double.toString(value);
    }
    long nearest = Math.round(value);
    double meant =
        Math.abs(value - (double) nearest) <= 1e-12 * Math.abs(value) ? (double) nearest : value;
    if (key.endsWith(".batch")) {
      return Long.toString(Math.max((long) Math.ceil(meant), study.stream().leastBatch(1)));
    }
    return Long.toString(key.endsWith(".rounds") ? (long) Math.floor(meant) : nearest);
  }

  /**
   * ρ is exact, so a tie of 1/b must be 1/3 and not the decimal just below, which fits no round.
   */
  private static String fraction(double value) {
    Stream<BigFraction> near =
        value > 1e-9 && value < 1e9 ? BigFraction.convergents(value, 20) : Stream.empty();
    return near.takeWhile(one -> one.getDenominator().bitLength() <= 30)
        .filter(one -> Math.abs(one.doubleValue() - value) <= 1e-14 * value)
        .findFirst()
        .map(one -> one.getNumerator() + "/" + one.getDenominator())
        .orElse(Double.toString(value));
  }
}
