package io.samd.bounds.plan;

import io.samd.bounds.formula.CompiledFormula;
import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Parser;
import io.samd.bounds.formula.Symbol;
import io.samd.bounds.formula.Values;
import io.samd.core.algorithm.VaryingStep;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A study's formula in s, with every other symbol fixed. It travels to other machines as text. */
final class FormulaStep implements VaryingStep {
  private static final long serialVersionUID = 1L;

  private final String formula;
  private final EnumMap<Symbol, Double> fixed = new EnumMap<>(Symbol.class);
  private transient volatile @Nullable ThreadLocal<DoubleUnaryOperator> compiled;

  FormulaStep(String formula, Expr parsed, Values values) {
    this.formula = formula;
    parsed.symbols().stream()
        .filter(symbol -> symbol != Symbol.UPDATE)
        .forEach(symbol -> fixed.put(symbol, values.get(symbol)));
  }

  @Override
  public double at(long s) {
    ThreadLocal<DoubleUnaryOperator> step = compiled;
    if (step == null) {
      step = ThreadLocal.withInitial(this::compile);
      compiled = step;
    }
    return step.get().applyAsDouble((double) s);
  }

  private DoubleUnaryOperator compile() {
    Values values = Values.NONE;
    for (Map.Entry<Symbol, Double> entry : fixed.entrySet()) {
      values = values.with(entry.getKey(), entry.getValue());
    }
    return new CompiledFormula(Parser.parse(formula), Symbol.UPDATE).at(values);
  }

  @Override
  public String formula() {
    return formula;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FormulaStep step
        && formula.equals(step.formula)
        && fixed.equals(step.fixed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(formula, fixed);
  }

  @Override
  public String toString() {
    return formula + " at " + fixed;
  }
}
