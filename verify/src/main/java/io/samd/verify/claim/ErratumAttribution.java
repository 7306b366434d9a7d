package io.samd.verify.claim;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Real;
import io.samd.bounds.theory.Erratum;
import io.samd.bounds.theory.PrintedTheorem;
import io.samd.bounds.theory.RunFacts;
import io.samd.bounds.theory.Statement;
import io.samd.bounds.theory.Theorems;
import io.samd.core.Internal;
import io.samd.core.algorithm.Averaging;
import io.samd.verify.Origin;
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
    if (!outcome.refuted() || claim.origin() != Origin.PRINTED) {
      return null;
    }
    if (claim.id().equals(Claims.P_NORM_PROX.id())) {
      return Erratum.P_NORM;
    }
    RunFacts c = context.runFacts();
    PrintedTheorem theorem =
        Theorems.paper(c.schedule().scheme()).filter(it -> it.id().equals(claim.id())).orElse(null);
    if (theorem == null) {
      return null;
    }
    if (theorem.errata().contains(Erratum.HALVED_TERM)) {
      // The statement fails, while the bound that its proof reaches still holds.
      double observed = Objects.requireNonNull(outcome.sides()).observed();
      return theorem.atBestStep(c) && observed <= theorem.atAnyStep(c).value().doubleValue()
          ? Erratum.HALVED_TERM
          : null;
    }
    // The averaging is at fault if the other rule cures it.
    if (c.schedule().averaging() == Averaging.PRINTED
        && !claim.on(context.with(c.postStep().schedule()), budget).refuted()) {
      return Erratum.AVERAGING;
    }
    return largestMissingTerm(theorem, c);
  }

  private static @Nullable Erratum largestMissingTerm(PrintedTheorem theorem, RunFacts c) {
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
