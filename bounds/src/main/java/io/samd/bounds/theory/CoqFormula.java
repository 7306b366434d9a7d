package io.samd.bounds.theory;

import io.samd.bounds.formula.Expr;
import io.samd.bounds.formula.Operator;
import io.samd.bounds.formula.Symbol;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Prints a formula as a {@code Formula} of proofs/Statements.v: its value, and the conditions under
 * which Coq's arithmetic agrees with Java's. The proofs trust this class, so it brackets every
 * operation, simplifies nothing, and refuses what it does not know.
 */
final class CoqFormula {
  private static final Set<Symbol> WHOLE =
      Set.of(Symbol.NODES, Symbol.BATCH, Symbol.ROUNDS, Symbol.UPDATES, Symbol.UPDATE);

  private final Set<String> conditions = new LinkedHashSet<>();

  private CoqFormula() {}

  static String print(Expr formula) {
    CoqFormula printer = new CoqFormula();
    StringBuilder text = new StringBuilder();
    Set<String> names = new HashSet<>();
    for (Expr.Named part : formula.definitions()) {
      if (!names.add(part.name())) {
        throw new IllegalArgumentException("two different parts are named " + part.name());
      }
      text.append("let %s := %s in\n".formatted(printer.real(part), printer.real(part.body())));
    }
    String value = printer.real(formula);
    String defined =
        printer.conditions.isEmpty() ? "True" : String.join(" /\\ ", printer.conditions);
    return text + "{| value := %s;\n   defined := %s |}".formatted(value, defined);
  }

  private String real(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      BigDecimal decimal = literal.decimal();
      return decimal.scale() <= 0
          ? decimal.toPlainString()
          : "(%s / 1%s)".formatted(decimal.unscaledValue(), "0".repeat(decimal.scale()));
    }
    if (expr instanceof Expr.Variable variable) {
      return name(variable.symbol());
    }
    // The prime keeps a part from hiding a symbol of the same name.
    return expr instanceof Expr.Named part ? part.name() + "'" : real((Expr.Operation) expr);
  }

  private String real(Expr.Operation operation) {
    String first = real(operation.first());
    Expr last = operation.last();
    return switch (operation.operator()) {
      case ADD -> "(%s + %s)".formatted(first, real(last));
      case SUBTRACT -> "(%s - %s)".formatted(first, real(last));
      case MULTIPLY -> "(%s * %s)".formatted(first, real(last));
      case DIVIDE -> "(%s / %s)".formatted(first, provided("0 <> %s", real(last)));
      case POWER -> "(%s ^ %s)".formatted(first, whole(last));
      case SQRT -> "(sqrt %s)".formatted(provided("0 <= %s", first));
      case MIN -> "(Rmin %s %s)".formatted(first, real(last));
      case GEO -> "(geo %s %s)".formatted(first, whole(last));
      default -> throw new IllegalArgumentException("the Coq model has no " + operation.operator());
    };
  }

  private String provided(String condition, String term) {
    conditions.add(condition.replace("%s", term));
    return term;
  }

  /** An exponent or a number of terms, in Coq's natural numbers. */
  private String whole(Expr expr) {
    if (expr instanceof Expr.Literal literal && literal.decimal().scale() <= 0) {
      return literal.decimal().toPlainString();
    }
    if (expr instanceof Expr.Variable variable && WHOLE.contains(variable.symbol())) {
      return name(variable.symbol());
    }
    if (expr instanceof Expr.Operation product && product.operator() == Operator.MULTIPLY) {
      return "(%s * %s)".formatted(whole(product.first()), whole(product.last()));
    }
    if (expr instanceof Expr.Operation difference && difference.operator() == Operator.SUBTRACT) {
      String from = whole(difference.first());
      String taken = whole(difference.last());
      conditions.add("(%s <= %s)%%nat".formatted(taken, from));
      return "(%s - %s)".formatted(from, taken);
    }
    throw new IllegalArgumentException("Coq needs a whole number as an exponent or a count");
  }

  private static String name(Symbol symbol) {
    return switch (symbol) {
      case UPDATES -> "updates"; // S is Coq's successor.
      case TRACE -> "trA";
      case NODES, BATCH, ROUNDS, UPDATE, LAMBDA2, STEP -> symbol.greek();
      case SMOOTHNESS, LIPSCHITZ, NOISE, RADIUS, MODULUS, NORM_CONSTANT -> symbol.greek();
      case INITIAL_GAP, HETEROGENEITY -> symbol.greek();
      default -> throw new IllegalArgumentException("the Coq model has no " + symbol.ascii());
    };
  }
}
