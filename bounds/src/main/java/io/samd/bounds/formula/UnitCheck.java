package io.samd.bounds.formula;

import io.samd.core.Internal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;

/** Finds where a formula would change its meaning if x or ψ were measured in other units. */
@Internal
public final class UnitCheck {
  private final Set<String> faults = new LinkedHashSet<>();

  private UnitCheck() {}

  /** Each fault in a line; none for a formula that is homogeneous and has the wanted unit. */
  public static List<String> faults(Expr expr, Unit wanted) {
    UnitCheck check = new UnitCheck();
    expr.terms().forEach(term -> check.require(term, wanted));
    return List.copyOf(check.faults);
  }

  /** The faults of a limit that is compared with a quantity. */
  public static List<String> faults(Expr limit, Expr quantity) {
    UnitCheck check = new UnitCheck();
    check.require(limit, check.unit(quantity));
    return List.copyOf(check.faults);
  }

  private Unit require(Expr expr, Unit wanted) {
    Unit found = unit(expr);
    if (!found.equals(wanted)) {
      faults.add(describe(expr, found) + " should have [" + wanted + "]");
    }
    return wanted;
  }

  private Unit unit(Expr expr) {
    if (expr instanceof Expr.Named named) {
      return unit(named.body());
    }
    if (!(expr instanceof Expr.Operation operation)) {
      return expr instanceof Expr.Variable variable ? Unit.of(variable.symbol()) : Unit.NONE;
    }
    Expr x = operation.first();
    Expr y = operation.last();
    return switch (operation.operator()) {
      case ADD, SUBTRACT, MIN, MAX -> alike(x, y);
      case MULTIPLY -> unit(x).times(unit(y));
      case DIVIDE -> unit(x).times(unit(y).pow(BigFraction.MINUS_ONE));
      case NEGATE, ABS -> unit(x);
      case SQRT -> unit(x).pow(BigFraction.ONE_HALF);
      case POWER ->
          Decimals.fraction(y).map(power -> unit(x).pow(power)).orElseGet(() -> pure(operation));
      case LOG, EXP, FLOOR, CEIL, GEO -> pure(operation);
    };
  }

  private Unit pure(Expr.Operation operation) {
    operation.arguments().forEach(argument -> require(argument, Unit.NONE));
    return Unit.NONE;
  }

  private Unit alike(Expr x, Expr y) {
    Unit first = unit(x);
    Unit second = unit(y);
    if (!first.equals(second)) {
      faults.add(
          describe(y, second)
              + " does not match "
              + describe(x instanceof Expr.Named ? x : x.terms().get(x.terms().size() - 1), first));
    }
    // After a fault, go on with the longer side's unit, so that one slip is not reported again
    // further out.
    return x.nodes().size() >= y.nodes().size() ? first : second;
  }

  private static String describe(Expr expr, Unit unit) {
    return Notation.TEXT.print(expr) + " [" + unit + "]";
  }
}
