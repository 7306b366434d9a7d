package io.samd.verify.claim;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.PrintedTheorem;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Statement;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.core.algorithm.Schedule;
import io.samd.core.algorithm.Scheme;
import io.samd.verify.Finding;
import io.samd.verify.decide.Budget;
import io.samd.verify.decide.Outcome;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the known erratum behind a refuted printed claim. A refutation that none explains is news,
 * and must not be excused.
 */
@Internal
public final class ErratumAttribution {
  /** What each of Theorem 1's terms lacks, beside the term that its proof gives. */
  private static final Map<Erratum, String> MISSING =
      new EnumMap<>(
          Map.of(
              Erratum.RADIUS, "2*L*(D^2 - Omega^2)/(alpha*S)",
              Erratum.NOISE_TERM, "(2*D - 1)*sqrt(2*(4*M^2 + 2*Delta2)/(alpha*S))",
              Erratum.BIAS_TERM, "Xi*D*(sqrt(2/alpha) - sqrt(alpha/2)/L)"));

  private static final Set<String> PARTS = Set.of("Omega", "Xi", "Delta2");

  private ErratumAttribution() {}

  public static @Nullable Erratum of(
      Claim claim, ClaimContext context, Outcome outcome, Budget budget) {
    if (!outcome.refuted() || !claim.edition().equals(Finding.PRINTED)) {
      return null;
    }
    if (claim.id().equals(Claims.P_NORM_PROX.id())) {
      return Erratum.P_NORM;
    }
    RunFacts c = context.runFacts();
    if (claim.id().equals("theorem-2")) {
      return withinTheProof(c, outcome) ? Erratum.HALVED_TERM : null;
    }
    return claim.id().equals("theorem-1") ? ofTheorem1(claim, context, budget) : null;
  }

  /** Whether Theorem 2's statement fails while the bound that its proof reaches still holds. */
  private static boolean withinTheProof(RunFacts c, Outcome outcome) {
    PrintedTheorem theorem = PrintedTheorem.of(Scheme.AD_SAMD);
    return theorem.atBestStep(c)
        && Objects.requireNonNull(outcome.sides()).observed()
            <= theorem.atAnyStep(c).value().doubleValue();
  }

  /** The averaging if the other rule cures it, and otherwise the term that lacks the most. */
  private static @Nullable Erratum ofTheorem1(Claim claim, ClaimContext context, Budget budget) {
    RunFacts c = context.runFacts();
    Schedule given = c.schedule();
    if (given.averaging() == Averaging.PRINTED) {
      Outcome postStep =
          claim.on(
              context.with(
                  new Schedule(
                      given.scheme(),
                      given.batch(),
                      given.rounds(),
                      given.step(),
                      Averaging.POST_STEP)),
              budget);
      if (!postStep.refuted()) {
        return Erratum.AVERAGING;
      }
    }
    PrintedTheorem theorem = PrintedTheorem.of(Scheme.D_SAMD);
    Expr.Named[] parts =
        Statement.of(c).stream()
            .flatMap(s -> s.formula().definitions().stream())
            .filter(part -> PARTS.contains(part.name()))
            .distinct()
            .toArray(Expr.Named[]::new);
    boolean atBestStep = theorem.atBestStep(c);
    Erratum largest = null;
    Real most = Real.ZERO;
    for (Map.Entry<Erratum, String> term : MISSING.entrySet()) {
      Real missing = c.values().evaluate(Parser.parse(term.getValue(), parts));
      // The proof's bound at other steps shares only the third term with the statement.
      if ((atBestStep || term.getKey() == Erratum.BIAS_TERM) && missing.compareTo(most) > 0) {
        largest = term.getKey();
        most = missing;
      }
    }
    return largest;
  }
}
