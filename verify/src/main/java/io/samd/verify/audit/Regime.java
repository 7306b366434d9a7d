package io.samd.verify.audit;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.bounds.theory.RunFacts;
import java.util.List;
import java.util.stream.Stream;

/**
 * The kind of case that a run is. A bound can be tight in one kind and false in another, so a
 * search keeps its best case of each.
 *
 * @param term which of the bound's terms is the largest
 * @param agreeing whether the rounds of one update all but give the exact mean
 * @param overshooting whether the step is too long for gradient descent to converge
 */
record Regime(
    int term, boolean manyNodes, boolean longRun, boolean agreeing, boolean overshooting) {
  private static final int MANY_NODES = 16;
  private static final int LONG_RUN = 128;
  private static final double AGREEING = 0.02;
  private static final int MOST_TERMS = 8;

  static Regime of(Expr bound, RunFacts run) {
    Values values = run.values();
    List<Expr> terms = terms(bound);
    int largest = 0;
    Real most = Real.ZERO;
    for (int k = 0; k < terms.size(); k++) {
      Real value = values.evaluate(terms.get(k));
      if (value.isFinite() && value.compareTo(most) > 0) {
        largest = k;
        most = value;
      }
    }
    return new Regime(
        largest,
        run.facts().nodes() > MANY_NODES,
        run.updates() > LONG_RUN,
        Math.pow(values.get(Symbol.LAMBDA2), (double) run.schedule().rounds()) < AGREEING,
        run.schedule().step() * values.get(Symbol.SMOOTHNESS) > 2 * values.get(Symbol.MODULUS));
  }

  /** The parts of its sums and maxima, multiplied out as long as they stay few. */
  static List<Expr> terms(Expr formula) {
    if (formula instanceof Expr.Named named) {
      return terms(named.body());
    }
    if (!(formula instanceof Expr.Operation operation)) {
      return List.of(formula);
    }
    List<Expr> first = terms(operation.first());
    Expr last = operation.last();
    return switch (operation.operator()) {
      case ADD, MAX -> Stream.concat(first.stream(), terms(last).stream()).toList();
      case DIVIDE -> first.stream().map(term -> term.over(last)).toList();
      case MULTIPLY -> {
        List<Expr> second = terms(last);
        yield first.size() * second.size() > MOST_TERMS
            ? List.of(formula)
            : first.stream().flatMap(term -> second.stream().map(term::times)).toList();
      }
      default -> List.of(formula);
    };
  }
}
