package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Set;

/** Values for some of the symbols, at which formulas are evaluated. Immutable. */
@Internal
public final class Values {
  public static final Values NONE = new Values(new EnumMap<>(Symbol.class));

  private final EnumMap<Symbol, Double> values;

  private Values(EnumMap<Symbol, Double> values) {
    this.values = values;
  }

  public Values with(Symbol symbol, double value) {
    EnumMap<Symbol, Double> copy = new EnumMap<>(values);
    copy.put(symbol, value);
    return new Values(copy);
  }

  public Set<Symbol> known() {
    return Collections.unmodifiableSet(values.keySet());
  }

  public double get(Symbol symbol) {
    Double value = values.get(symbol);
    if (value == null) {
      throw new IllegalStateException(symbol.ascii() + " has no value");
    }
    return value;
  }

  public Real evaluate(Expr expr) {
    return evaluate(expr, new IdentityHashMap<>());
  }

  private Real evaluate(Expr expr, IdentityHashMap<Expr, Real> parts) {
    if (expr instanceof Expr.Operation operation) {
      Real first = evaluate(operation.first(), parts);
      Operator operator = operation.operator();
      return operator.apply(first, operator.arity == 1 ? first : evaluate(operation.last(), parts));
    }
    if (expr instanceof Expr.Variable variable) {
      return Real.of(get(variable.symbol()));
    }
    if (expr instanceof Expr.Named named) {
      Real value = parts.get(named);
      if (value == null) {
        value = evaluate(named.body(), parts);
        parts.put(named, value);
      }
      return value;
    }
    return ((Expr.Literal) expr).value();
  }
}
