package io.samd.bounds.theory;

import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.InputException;
import io.samd.core.Internal;
import io.samd.core.Numbers;
import io.samd.core.problem.Constants;
import org.jspecify.annotations.Nullable;

/**
 * The sharp gap bound, divided by the same algorithm's bound for one machine with all the data. It
 * compares two guarantees, not two errors, and takes D-SAMD with post-step averaging on both sides.
 */
@Internal
public final class Overhead {
  private Overhead() {}

  public static Bound of(RunFacts c) {
    Bound gap = Theorems.gap(c.postStep());
    if (!gap.applies()) {
      return gap;
    }
    Constants constants = c.constants();
    if (constants.proxRadius() == 0) {
      return Bound.notApplicable(
          "D = 0: the run starts at the optimum, and one machine's bound is 0");
    }
    if (constants.smoothness() == 0 && constants.lipschitz() == 0 && constants.noise() == 0) {
      return Bound.notApplicable("L = M = σ = 0: one machine's bound is 0");
    }
    double samples = (double) c.facts().nodes() * (double) c.facts().stream().samples();
    Theorem theorem = Theorems.best(c, Edition.SHARP, Quantity.GAP).orElseThrow();
    return gap.map(value -> value.over(oneMachine(c.facts(), theorem, samples)));
  }

  /** The bound for one machine that takes these samples one at a time, at its best step. */
  public static Real oneMachine(StudyFacts facts, Theorem theorem, double samples) {
    Values values =
        facts
            .values()
            .with(Symbol.NODES, 1)
            .with(Symbol.LAMBDA2, 0)
            .with(Symbol.BATCH, 1)
            .with(Symbol.ROUNDS, 1)
            .with(Symbol.UPDATES, samples)
            .with(Symbol.UPDATE, samples);
    Variant plain = new Variant(false, false);
    double step = theorem.stepSearch(plain).minimize(values, facts.largestStep(), 1e-7).step();
    return values.with(Symbol.STEP, step).evaluate(theorem.formula(plain));
  }

  public static void requireTarget(double overhead) {
    if (!(overhead > 0 && Double.isFinite(overhead))) {
      throw new InputException("the largest overhead must be a positive number, not " + overhead);
    }
  }

  /** The overhead in plain words, set against a limit if there is one. */
  public static String sentence(Bound overhead, @Nullable Double limit) {
    if (!overhead.applies()) {
      return "The overhead is unknown: " + overhead.failure() + ".";
    }
    String against =
        limit == null
            ? ""
            : (overhead.value().doubleValue() <= limit ? ", within" : ", above")
                + " the limit of "
                + Numbers.brief(limit);
    return "The overhead is "
        + overhead
        + against
        + ". That is the sharp bound on this run's gap, as a multiple of the bound for one machine with all the data.";
  }
}
