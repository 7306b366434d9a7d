package io.samd.verify.claim;

import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Quantity;
import io.samd.bounds.theory.Theorem;

/** The claim that one of samd's theorems would make if its bound were smaller. */
public final class ScaledBound {
  private ScaledBound() {}

  /** A bound on the spread is claimed of its square, and that is what is scaled. */
  public static Claim of(Theorem theorem, double factor) {
    Claim claim = TheoremClaims.of(theorem).get(0);
    boolean squared = theorem.quantity() == Quantity.SPREAD;
    return new Claim(
        claim.id(),
        claim.origin(),
        claim.statement(),
        claim.about(),
        (context, budget) ->
            RunChecks.check(
                context,
                switch (theorem.quantity()) {
                  case SPREAD -> Measurement.spread(context, 2, true);
                  case GAP -> Measurement.gap(context);
                  case MEAN_GAP -> Measurement.meanGap(context);
                },
                run ->
                    theorem
                        .at(run)
                        .map(
                            bound -> (squared ? bound.times(bound) : bound).times(Real.of(factor))),
                budget),
        claim.formula());
  }
}
