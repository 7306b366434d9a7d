package io.samd.bounds.formula;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes a formula on one line, for this package's parser or for SymPy. */
final class TextPrinter {
  /** Names that mean something else to SymPy. */
  private static final Set<Symbol> TAKEN =
      EnumSet.of(Symbol.UPDATES, Symbol.STEP, Symbol.NORM_CONSTANT, Symbol.HETEROGENEITY);

  private static final int MOST_FLOAT_DIGITS = 2000;

  private final boolean sympy;

  TextPrinter(boolean sympy) {
    this.sympy = sympy;
  }

  static String decimal(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return exponent < -4 || exponent >= 15
        ? value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent
        : value.toPlainString();
  }

  String print(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal(literal.decimal());
    }
    if (expr instanceof Expr.Variable variable) {
      return sympy && TAKEN.contains(variable.symbol())
          ? "Symbol('" + variable.symbol().ascii() + "')"
          : variable.symbol().ascii();
    }
    if (expr instanceof Expr.Named named) {
      return named.name();
    }
    Expr.Operation operation = (Expr.Operation) expr;
    Expr x = operation.first();
    Expr y = operation.last();
    String sign = operation.operator().text;
    return switch (operation.operator()) {
      case ADD, SUBTRACT -> print(x) + " " + sign + " " + print(y, Precedence.PRODUCT);
      case MULTIPLY, DIVIDE -> print(x, Precedence.PRODUCT) + sign + print(y, Precedence.SIGN);
      case NEGATE -> sign + print(x, Precedence.POWER);
      case POWER -> print(x, Precedence.ATOM) + (sympy ? "**" : sign) + print(y, Precedence.ATOM);
      default -> call(operation);
    };
  }

  private String print(Expr expr, Precedence least) {
    return least.brackets(expr) ? "(" + print(expr) + ")" : print(expr);
  }

  /**
   * SymPy works at a float's own precision, so a tiny one needs more digits to survive in 1 + x.
   */
  private String literal(BigDecimal value) {
    int zeros = value.scale() - value.precision();
    return sympy && zeros > 3
        ? "Float('" + decimal(value) + "', " + Math.min(MOST_FLOAT_DIGITS, 20 + zeros) + ")"
        : decimal(value);
  }

  /**
   * To take the root of 1/x, SymPy multiplies x out in search of its sign, and never finishes (1 +
   * γ)**625. So a quotient's two roots are taken apart.
   */
  private String root(Expr radicand) {
    List<Expr> top = new ArrayList<>();
    List<Expr> bottom = new ArrayList<>();
    factors(radicand, top, bottom);
    return bottom.stream().allMatch(factor -> !(factor instanceof Expr.Operation))
        ? "sqrt(" + print(radicand) + ")"
        : "(sqrt(" + print(product(top)) + ")/sqrt(" + print(product(bottom)) + "))";
  }

  private static void factors(Expr expr, List<Expr> top, List<Expr> bottom) {
    if (expr instanceof Expr.Operation product && product.operator() == Operator.MULTIPLY) {
      factors(product.first(), top, bottom);
      factors(product.last(), top, bottom);
    } else if (expr instanceof Expr.Operation quotient && quotient.operator() == Operator.DIVIDE) {
      factors(quotient.first(), top, bottom);
      factors(quotient.last(), bottom, top);
    } else {
      top.add(expr);
    }
  }

  private static Expr product(List<Expr> factors) {
    return factors.stream().reduce(Expr::times).orElse(Expr.ONE);
  }

  private String call(Expr.Operation call) {
    if (sympy && call.operator() == Operator.GEO) {
      Expr sum = call.first().pow(call.last()).minus(Expr.ONE).over(call.first().minus(Expr.ONE));
      return "Piecewise(("
          + print(call.last())
          + ", Eq("
          + print(call.first())
          + ", 1)), ("
          + print(sum)
          + ", True))";
    }
    if (sympy && call.operator() == Operator.SQRT) {
      return root(call.first());
    }
    String name =
        !sympy
            ? call.operator().text
            : switch (call.operator()) {
              case MIN -> "Min";
              case MAX -> "Max";
              case ABS -> "Abs";
              case CEIL -> "ceiling";
              default -> call.operator().text;
            };
    return call.arguments().stream()
        .map(this::print)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
