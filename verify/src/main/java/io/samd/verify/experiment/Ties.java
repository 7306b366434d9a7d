package io.samd.verify.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.UserFormula;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.Setup;
import io.samd.core.study.AlgorithmSpec;
import io.samd.core.study.Scenario;
import io.samd.core.study.Setting;
import io.samd.core.study.Study;
import io.samd.core.study.SweepSpec;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The study at one point of its sweep: the swept key set, and then each tied key in order. */
final class Ties {
  private static final Set<Symbol> CONSTANTS =
      EnumSet.of(
          Symbol.SMOOTHNESS,
          Symbol.LIPSCHITZ,
          Symbol.NOISE,
          Symbol.RADIUS,
          Symbol.MODULUS,
          Symbol.NORM_CONSTANT,
          Symbol.INITIAL_GAP);

  private final Study swept;
  private final SweepSpec sweep;
  private @Nullable Scenario last;

  Ties(Study swept, SweepSpec sweep) {
    this.swept = swept;
    this.sweep = sweep;
  }

  Scenario at(JsonNode value) {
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
  private Scenario build(Study study) {
    last = Scenario.of(study, last);
    return last;
  }

  /** Builds the network and the problem only for a formula that needs them. */
  private Values values(Study study, Set<Symbol> needed) {
    Values values = Values.NONE;
    Integer nodes = study.network().nodes();
    if (!Collections.disjoint(needed, CONSTANTS)
        || needed.contains(Symbol.LAMBDA2)
        || (nodes == null && needed.contains(Symbol.NODES))) {
      // The algorithm may not fit the stream until every tie is made.
      values =
          Setup.of(
                  build(
                      study.with(Map.of("algorithm", "null", "compare", "null", "sweep", "null"))))
              .values();
    } else if (nodes != null) {
      values = values.with(Symbol.NODES, nodes);
    }
    values =
        values
            .with(Symbol.SAMPLES, (double) study.stream().samples())
            .with(Symbol.RATIO, study.stream().ratio());
    AlgorithmSpec algorithm = study.algorithm();
    return withFixed(
        withFixed(
            withFixed(values, Symbol.BATCH, algorithm.batch()), Symbol.ROUNDS, algorithm.rounds()),
        Symbol.STEP,
        algorithm.step());
  }

  private static Values withFixed(Values values, Symbol symbol, Setting setting) {
    return setting instanceof Setting.Fixed fixed ? values.with(symbol, fixed.value()) : values;
  }

  /**
   * A batch is rounded up until one round fits, rounds are rounded down, and other counts to the
   * nearest.
   */
  private static String written(Study study, String key, double value) {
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
}
