package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Real;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Unit;
import io.samd.bounds.formula.Values;
import io.samd.core.Internal;
import io.samd.core.algorithm.Scheme;
import java.util.List;
import java.util.Optional;

/**
 * What Theorems 1 and 2 share: a statement that holds at a step γ*, and the proof's bound at any
 * other.
 */
@Internal
public abstract class PrintedTheorem extends Theorem {
  /** How close to γ* a step must be to count as γ*. */
  private static final double SAME_STEP = 1e-9;

  /** Ξ_s, Δ_s², the stated gap, the proof's gap at any step, and γ*. */
  record Formulas(
      Expr.Named xi, Expr.Named delta2, Expr.Named gap, Expr.Named proofGap, Expr.Named step) {}

  private final int number;
  private final Formulas formulas;
  private final List<Erratum> varianceErrata;
  private final List<Erratum> proofErrata;

  PrintedTheorem(
      int number,
      Scheme scheme,
      Formulas formulas,
      List<Erratum> varianceErrata,
      List<Erratum> proofErrata) {
    super("theorem-" + number, "Theorem " + number, Edition.PRINTED, scheme, Quantity.GAP);
    this.number = number;
    this.formulas = formulas;
    this.varianceErrata = varianceErrata;
    this.proofErrata = proofErrata;
  }

  /** The name of the corollary that gives its conditions. */
  public String corollary() {
    return "Corollary " + number;
  }

  @Override
  Expr.Named state(Variant variant) {
    return formulas.gap;
  }

  @Override
  Expr claimed(RunFacts c) {
    return atBestStep(c) ? formulas.gap : formulas.proofGap;
  }

  @Override
  public List<Statement> statements(Variant variant) {
    Statement xi = part("xi", "bias Ξ", formulas.xi, Unit.GRADIENT);
    Statement delta2 = part("delta2", "variance Δ²", formulas.delta2, Unit.SQUARED_GRADIENT);
    Statement gap = part("gap", "gap as stated", formulas.gap, Unit.VALUE);
    Statement step = part("step", "its step γ*", formulas.step, Unit.STEP);
    Statement proof = part("proofGap", "its proof's gap at any γ", formulas.proofGap, Unit.VALUE);
    return List.of(
        xi,
        delta2.with(varianceErrata, delta2.value()),
        gap.with(errata(), this::statement),
        step.with(varianceErrata, this::bestStepInSetting),
        proof.with(proofErrata, this::atAnyStep));
  }

  private Bound bestStepInSetting(RunFacts c) {
    return Hypothesis.firstFailure(Hypothesis.PAPER_SETTING, c)
        .map(Bound::notApplicable)
        .orElseGet(() -> bestStep(c.values()));
  }

  private Statement part(String key, String what, Expr.Named formula, Unit unit) {
    return Statement.part(key, id(), title() + ": " + what, formula, unit);
  }

  @Override
  public Optional<String> remark(RunFacts c) {
    return failure(c).isPresent() || atBestStep(c)
        ? Optional.empty()
        : Optional.of(
            "The paper claims its stated gap only at its step γ*; at this run's step, what it claims is its proof's gap.");
  }

  /** The formula of {@link #atAnyStep}. */
  public Expr proofFormula() {
    return formulas.proofGap;
  }

  /** The statement's right-hand side, which is claimed only {@link #atBestStep}. */
  public Bound statement(RunFacts c) {
    return Hypothesis.under(hypotheses(), c, formulas.gap);
  }

  /** The proof's bound just before it is minimised over γ. */
  public Bound atAnyStep(RunFacts c) {
    return Hypothesis.under(hypotheses(), c, formulas.proofGap);
  }

  public boolean atBestStep(RunFacts c) {
    // At the root, the formula returns the step it was given. Only a near miss needs the search.
    double given = Math.log(c.schedule().step());
    if (Math.abs(c.values().evaluate(formulas.step).log() - given) <= SAME_STEP) {
      return true;
    }
    double above = stepFrom(c.values(), Math.exp(given + SAME_STEP)).log();
    double below = stepFrom(c.values(), Math.exp(given - SAME_STEP)).log();
    return above <= given + SAME_STEP && below >= given - SAME_STEP;
  }

  /** γ*, from every symbol but γ. For AD-SAMD it is the one root of γ = γ*(Δ²(γ)). */
  public Bound bestStep(Values values) {
    if (values.get(Symbol.RADIUS) == 0) {
      return Bound.notApplicable("D = 0, so the proof's best step is 0");
    }
    Real highest = stepFrom(values, 0);
    if (!highest.isFinite()) {
      return Bound.notApplicable("L = M = σ = 0, so the proof's best step is infinite");
    }
    double high = highest.log();
    if (Math.abs(stepFrom(values, highest.doubleValue()).log() - high) < 1e-15) {
      return Bound.of(highest);
    }
    double low = Math.log(Double.MIN_NORMAL);
    while (high - low > 1e-14 * Math.max(1, Math.abs(high))) {
      double middle = (low + high) / 2;
      if (stepFrom(values, Math.exp(middle)).log() > middle) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Bound.of(Real.of(low).exp());
  }

  private Real stepFrom(Values values, double step) {
    return values.with(Symbol.STEP, step).evaluate(formulas.step);
  }
}
