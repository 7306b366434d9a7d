package io.samd.verify.claim;

import io.samd.bounds.theory.Edition;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Theorem;
import io.samd.bounds.theory.Variant;
import io.samd.core.Internal;
import io.samd.verify.Origin;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import java.util.List;

/** What a registered theorem claims. A new theorem needs no edit here. */
@Internal
public final class TheoremClaims {
  private TheoremClaims() {}

  /** The paper states its bounds on the spread for both E[a] and E[a²]. */
  public static List<Claim> of(Theorem theorem) {
    if (theorem.quantity() != Quantity.SPREAD) {
      return List.of(gap(theorem));
    }
    return theorem.edition() == Edition.PRINTED
        ? List.of(spread(theorem, 1), spread(theorem, 2))
        : List.of(spread(theorem, 2));
  }

  private static Claim gap(Theorem theorem) {
    boolean mean = theorem.quantity() == Quantity.MEAN_GAP;
    return new Claim(
        theorem.id(),
        Origin.of(theorem.edition()),
        (mean ? "the nodes' mean" : "every node's") + " expected gap is at most " + whose(theorem),
        mean ? Claim.About.MEAN_GAP : Claim.About.GAP,
        (context, budget) -> {
          Measurement gap = mean ? Measurement.meanGap(context) : Measurement.gap(context);
          Outcome outcome = RunChecks.check(context, gap, theorem::at, budget);
          return outcome.sides() == null
              ? outcome
              : theorem.remark(context.runFacts()).map(outcome::adding).orElse(outcome);
        },
        run -> theorem.formula(Variant.of(run)));
  }

  private static Claim spread(Theorem theorem, int power) {
    return new Claim(
        theorem.id() + (power == 1 ? "/first-moment" : "/second-moment"),
        Origin.of(theorem.edition()),
        (power == 1 ? "E[a] is at most " : "E[a²] is at most the square of ")
            + whose(theorem)
            + ", where a is the nodes' spread at the end, in each sequence that they keep",
        Claim.About.SPREAD,
        (context, budget) -> checkSpread(theorem, power, context, budget));
  }

  private static Outcome checkSpread(
      Theorem theorem, int power, ClaimContext context, Budget budget) {
    // The paper's X is compact. Without a diameter, even a bound of 10⁴⁰ would pass.
    if (theorem.edition() == Edition.PRINTED && !context.loaded().bounded()) {
      return Outcome.notApplicable("the domain X is unbounded");
    }
    return RunChecks.check(
        context,
        Measurement.spread(context, power, true),
        run -> theorem.at(run).map(q -> power == 1 ? q : q.times(q)),
        budget);
  }

  private static String whose(Theorem theorem) {
    return theorem.edition() == Edition.PRINTED ? "the paper's bound" : "samd's bound";
  }
}
