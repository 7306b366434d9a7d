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
 * samd's bound on a run's gap, divided by the same theorem's bound for one machine with all the
 * data. It compares two guarantees, not two errors. The run keeps its own averaging, and the one
 * machine averages after its steps.
 */
@Internal
public final class Overhead {
  private Overhead() {}

  /** By the bound on every node's gap. */
  public static Bound of(RunFacts c) {
    return of(c, Quantity.GAP);
  }

  /** By the bound that {@link Theorems#judged} names for the wanted gap. */
  public static Bound of(RunFacts c, Quantity wanted) {
    Quantity quantity = Theorems.judged(c, wanted);
    Bound gap = Theorems.known(c, quantity);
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
    Theorem theorem = Theorems.best(c, Edition.SHARP, quantity).orElseThrow();
    return gap.map(value -> value.over(oneMachine(c.facts(), theorem, samples)));
  }

  /** The bound for one machine that takes these samples one at a time, at its best step. */
  public static Real oneMachine(StudyFacts facts, Theorem theorem, double samples) {
    Values values =
        facts
            .values()
            .with(Symbol.NODES, 1)
            .with(Symbol.LAMBDA2, 0)
            .with(Symbol.TRACE, 1)
            .with(Symbol.HETEROGENEITY, 0)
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
  public static String sentence(RunFacts c, Quantity wanted, @Nullable Double limit) {
    Bound overhead = of(c, wanted);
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
        + ". That is samd's bound on "
        + Theorems.judged(c, wanted).words()
        + (Theorems.bound(c, Edition.SHARP, Theorems.judged(c, wanted)).applies()
            ? ""
            : " with averaging: post-step")
        + ", as a multiple of the bound for one machine with all the data.";
  }
}
