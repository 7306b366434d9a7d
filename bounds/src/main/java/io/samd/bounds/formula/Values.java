package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Values for some of the symbols, at which formulas are evaluated. Immutable. */
@Internal
public final class Values {
  public static final Values NONE = new Values(new EnumMap<>(Symbol.class));

  private final EnumMap<Symbol, ToDoubleFunction<Values>> values;

  private Values(EnumMap<Symbol, ToDoubleFunction<Values>> values) {
    this.values = values;
  }

  public Values with(Symbol symbol, double value) {
    return deriving(symbol, unused -> value);
  }

  /** The symbol follows the others as they change, and costs nothing until it is asked for. */
  public Values deriving(Symbol symbol, ToDoubleFunction<Values> rule) {
    EnumMap<Symbol, ToDoubleFunction<Values>> copy = new EnumMap<>(values);
    copy.put(symbol, rule);
    return new Values(copy);
  }

  public Set<Symbol> known() {
    return Collections.unmodifiableSet(values.keySet());
  }

  public double get(Symbol symbol) {
    ToDoubleFunction<Values> value = values.get(symbol);
    if (value == null) {
      throw new IllegalStateException(symbol.ascii() + " has no value");
    }
    return value.applyAsDouble(this);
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
